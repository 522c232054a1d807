"""Zip files, opened within the limits. Workbooks are zip files too."""

import gzip
import io
import struct
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from typing import IO

from auditor.errors import AuditorError
from auditor.readers import limits

ZIP_MAGIC = b"PK"
OFFICE_97_MAGIC = b"\xd0\xcf\x11\xe0"
_GZIP_MAGIC = b"\x1f\x8b"
FETCH_AGAIN = "Download or save it again."
_ENCRYPTED = 0x1
_LONGEST_TRAILER = 66_000
_DIRECTORY_BYTES_PER_MEMBER = 1_000
_DAMAGE = (
    zipfile.BadZipFile,
    gzip.BadGzipFile,
    zlib.error,
    struct.error,
    EOFError,
    ValueError,
    OverflowError,
    RuntimeError,
)
_PARTS_OF_A_DOCUMENT = frozenset({"[content_types].xml", "_rels/.rels", "mimetype", "xl/workbook.xml"})
_TOO_MANY = "Pack only the workbooks."


@contextmanager
def damage_reported() -> Iterator[None]:
    try:
        yield
    except _DAMAGE as error:
        raise AuditorError("The file is damaged or cut short.", FETCH_AGAIN) from error


def open_zip(stream: IO[bytes]) -> zipfile.ZipFile:
    with damage_reported():
        # zipfile loads the whole directory before its members can be counted.
        limits.check(_directory_bytes(stream) // _DIRECTORY_BYTES_PER_MEMBER, limits.MEMBERS, "members", _TOO_MANY)
        archive = zipfile.ZipFile(stream)
    limits.check(len(archive.filelist), limits.MEMBERS, "members", _TOO_MANY)
    return archive


def is_document(archive: zipfile.ZipFile) -> bool:
    """Whether this is one Office or OpenDocument file, as opposed to an archive of files."""
    return not _PARTS_OF_A_DOCUMENT.isdisjoint(map(str.lower, archive.namelist()))


def is_archive(stream: IO[bytes]) -> bool:
    """Whether it is a zip file of other files. Most documents tell by their first member, without their directory."""
    head = stream.read(limits.HEAD_BYTES)
    first = head[30:][: int.from_bytes(head[26:28], "little")].decode("latin-1").lower()
    if not head.startswith(ZIP_MAGIC) or first in _PARTS_OF_A_DOCUMENT:
        return False
    return zipfile.is_zipfile(stream) and not is_document(open_zip(stream))


def open_member(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> IO[bytes]:
    if member.flag_bits & _ENCRYPTED:
        raise AuditorError("The file is encrypted.", "Unpack it with its password, and give the unpacked files.")
    # Only for these two methods does zipfile bound what a read unpacks.
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise AuditorError("It is packed by an unusual method.", "Unpack the archive, and give the unpacked files.")
    with damage_reported():
        return archive.open(member)


def read_member(archive: zipfile.ZipFile, member: zipfile.ZipInfo, at_most: int | None = None) -> bytes:
    """The member's bytes, never more than it declares. The caller judges the declared size."""
    with open_member(archive, member) as stream, damage_reported():
        return stream.read(at_most or member.file_size + 1)


def gunzip(data: bytes) -> bytes:
    """The data itself, unless it is a gzip file."""
    if not data.startswith(_GZIP_MAGIC):
        return data
    with damage_reported(), gzip.GzipFile(fileobj=io.BytesIO(data)) as stream:
        limit = limits.most_bytes(stream.read(limits.HEAD_BYTES))
        stream.seek(0)
        unpacked = stream.read(limit + 1)
    if len(unpacked) > limit:
        cause = f"Once unpacked, it holds more than the limit of {limit // limits.MB} MB."
        raise limits.LimitError(cause, "Split it, or cut it to the rows on waste and the national totals.")
    return unpacked


def _directory_bytes(stream: IO[bytes]) -> int:
    stream.seek(max(0, stream.seek(0, io.SEEK_END) - _LONGEST_TRAILER))
    tail = stream.read()
    end = tail.rfind(b"PK\x05\x06")
    if end < 0:
        raise zipfile.BadZipFile
    zip64 = tail.rfind(b"PK\x06\x06", max(0, end - 76), end)
    return struct.unpack_from("<Q", tail, zip64 + 40)[0] if zip64 >= 0 else struct.unpack_from("<L", tail, end + 12)[0]

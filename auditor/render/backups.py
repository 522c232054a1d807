"""Backups: a file that may hold someone's work is copied to `earlier` before another takes its name.

Two signs show that a file is still as auditor wrote it, and where both are lost it is only copied needlessly:

- An Excel or Word file carries a seal, a digest of its parts. Any program that saves it again breaks the seal.
- CSV, JSON and the like have no room for one, so their hashes are listed in a file in the same folder.
"""

import hashlib
import io
import json
import re
import zipfile
from collections.abc import Collection, Mapping
from contextlib import suppress
from datetime import datetime
from itertools import count
from pathlib import Path

from auditor.errors import AuditorError
from auditor.readers.own_files import EARLIER
from auditor.wording import listing

HASHES = ".auditor-hashes.json"
_PROPERTIES, _END = "docProps/core.xml", b"</cp:coreProperties>"
_SEAL = re.compile(rb"<dc:identifier>(\w+)</dc:identifier>")
_SECOND = 10**9


def sealed(document: bytes) -> bytes:
    """Also fixes the dates of the parts, so that the same result gives the same bytes."""
    packed = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(document)) as source, zipfile.ZipFile(packed, "w") as target:
        for name in source.namelist():
            content = source.read(name)
            if name == _PROPERTIES:
                content = content.replace(_END, b"<dc:identifier>%s</dc:identifier>%s" % (_digest(source), _END))
            target.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return packed.getvalue()


def with_hashes(folder: Path, written: Mapping[str, bytes]) -> bytes:
    """The folder's list of hashes, renewed for the files just written there. Empty if none of them needs it."""
    new = {name: hashlib.sha256(content).hexdigest() for name, content in written.items() if not is_sealed(content)}
    return json.dumps(_hashes(folder) | new, indent=1).encode() if new else b""


def _hashes(folder: Path) -> dict[str, str]:
    with suppress(OSError, ValueError, TypeError):
        return dict(json.loads((folder / HASHES).read_bytes()))
    return {}


def _is_unedited(path: Path, content: bytes, saved: int) -> bool:
    digest = hashlib.sha256(content)
    # Release 0.1.0 put the hash into the fraction of a second of the file's time, in steps of 100 nanoseconds.
    is_of_old_release = saved % _SECOND == int.from_bytes(digest.digest()) % 10**7 * 100
    return _hashes(path.parent).get(path.name) == digest.hexdigest() or is_sealed(content) or is_of_old_release


def backups_needed(files: Mapping[Path, bytes]) -> dict[Path, bytes]:
    """What must be saved before `files` are written, by the paths of the copies."""
    copies = {}
    for path, new in files.items():
        if not path.is_file():
            continue
        try:
            old, saved = path.read_bytes(), path.stat().st_mtime_ns
            if old != new and not (_is_unedited(path, old, saved) and _kind(path, old) == _kind(path, new)):
                copies[backup_path(path, old, saved)] = old
        except OSError as fault:
            cause = f"It cannot be read, and may hold your work: {fault.strerror or fault}."
            raise AuditorError(cause, "Close it in Excel or Word and run again.", str(path)) from fault
    return copies


def backup_message(copies: Collection[object]) -> str:
    files = "files that were there are" if len(copies) > 1 else "file that was there is"
    return f"The {files} kept as {listing(map(str, copies))}."


def backup_path(path: Path, content: bytes, saved: int) -> Path:
    when = datetime.fromtimestamp(max(saved, 0) // _SECOND)
    stem = f"{path.stem}-{when:%Y-%m-%d-%H%M}-{hashlib.sha256(content).hexdigest()[:6]}"
    places = (path.parent / EARLIER / f"{stem}{f'-{n}' if n > 1 else ''}{path.suffix}" for n in count(1))
    # Someone may have worked in an earlier copy too.
    return next(place for place in places if not place.exists() or (place.is_file() and place.read_bytes() == content))


def _kind(path: Path, content: bytes) -> bytes:
    """A workbook's first sheet, or a table's first column. An untouched findings.xlsx may still hold a review."""
    if path.suffix.lower() == ".csv":
        return content[:100].decode("utf-8-sig", "replace").partition(",")[0].encode()
    with suppress(zipfile.BadZipFile, KeyError), zipfile.ZipFile(io.BytesIO(content)) as archive:
        return b"".join(re.findall(rb'<sheet name="([^"]*)"', archive.read("xl/workbook.xml"))[:1])
    return b""


def is_sealed(content: bytes) -> bool:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive, archive.open(_PROPERTIES) as properties:
            seal = _SEAL.search(properties.read(10_000))
            return seal is not None and seal[1] == _digest(archive) and archive.testzip() is None
    except Exception:  # Whatever is wrong with it, it is not as we wrote it.
        return False


def _digest(archive: zipfile.ZipFile) -> bytes:
    parts = sorted(
        (part.filename, part.CRC, part.file_size) for part in archive.filelist if part.filename != _PROPERTIES
    )
    return hashlib.sha256(repr(parts).encode()).hexdigest()[:16].encode()

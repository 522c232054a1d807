"""Never replace an Excel or Word file that someone has worked in without keeping it.

A file that auditor writes carries a seal, a digest of its parts. Any program that saves it again breaks the seal.
"""

import hashlib
import io
import re
import zipfile
from collections.abc import Iterable, Mapping
from datetime import datetime
from pathlib import Path

from auditor.errors import AuditorError

EARLIER = "earlier"
_PROPERTIES, _END = "docProps/core.xml", b"</cp:coreProperties>"
_SEAL = re.compile(rb"<dc:identifier>(\w+)</dc:identifier>")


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


def copies_to_keep(folder: Path, names: Iterable[str]) -> dict[str, bytes]:
    """Of the files about to be written, the Excel and Word files that were edited, under the names of their copies."""
    copies = {}
    for path in (folder / name for name in names if name.endswith((".xlsx", ".docx"))):
        if (content := _edited(path)) is not None:
            saved = datetime.fromtimestamp(path.stat().st_mtime)
            mark = hashlib.sha256(content).hexdigest()[:6]
            copies[f"{EARLIER}/{path.stem}-{saved:%Y-%m-%d-%H%M}-{mark}{path.suffix}"] = content
    return copies


def is_edited(path: Path) -> bool:
    """Whether there is a file, and it is not just as auditor wrote it."""
    return _edited(path) is not None


def kept_message(copies: Mapping[str, bytes]) -> str:
    return f"Your edited {'files are' if len(copies) > 1 else 'file is'} kept as {' and '.join(copies)}."


def _edited(path: Path) -> bytes | None:
    try:
        content = path.read_bytes() if path.is_file() else None
    except OSError as fault:
        cause = f"It cannot be read, and may hold your work: {fault.strerror or fault}."
        raise AuditorError(cause, "Close it in Excel or Word and run again.", str(path)) from fault
    return None if content is None or _is_sealed(content) else content


def _is_sealed(content: bytes) -> bool:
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

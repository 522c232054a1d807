"""Writing outputs whole or not at all, and keeping an Excel or Word file that someone has worked in.

Such a file carries a seal, a digest of its parts. Any program that saves it again breaks the seal.
"""

import csv
import errno
import hashlib
import io
import os
import re
import secrets
import zipfile
from collections.abc import Collection, Iterable, Mapping
from contextlib import suppress
from datetime import datetime
from pathlib import Path

from auditor.errors import AuditorError

_DEVICES = re.compile(r"CON|PRN|AUX|NUL|COM\d|LPT\d", re.IGNORECASE)
_UNCHANGED = "The earlier files there are unchanged."


def safe_name(text: str) -> str:
    """One component of a path, whatever `text` holds: no separator, no dot, no Windows device."""
    name = re.sub(r"[^A-Za-z0-9_-]+", "_", text).strip("_-")[:60] or "unnamed"
    return f"{name}_" if _DEVICES.fullmatch(name) else name


def csv_bytes(rows: Iterable[Iterable[object]]) -> bytes:
    buffer = io.StringIO()
    csv.writer(buffer).writerows(rows)
    text = buffer.getvalue()
    # Excel needs the byte-order mark for other characters than ASCII; other programs are better off without it.
    return text.encode("ascii" if text.isascii() else "utf-8-sig")


def write_file(path: Path, content: bytes | str, *, inputs: Iterable[Path] = ()) -> None:
    """Write one file, unless it is one of `inputs`."""
    write_files(path.parent, {path.name: content}, inputs=inputs)


def write_files(folder: Path, files: Mapping[str, bytes | str], *, inputs: Iterable[Path] = ()) -> None:
    """Write all the files or none, text as UTF-8. Other files in the folder stay. A name may lead into a subfolder."""
    contents = {folder / name: text.encode() if isinstance(text, str) else text for name, text in files.items()}
    sources = list(inputs)
    mark = secrets.token_hex(4)
    new_folders: list[Path] = []
    target = folder
    try:
        for target in contents:
            _refuse_if_taken(target, sources)
        for target, content in contents.items():
            new_folders += [parent for parent in reversed(target.parents) if not parent.exists()]
            target.parent.mkdir(parents=True, exist_ok=True)
            with _beside(target, mark, "new").open("xb") as stream:
                stream.write(content)
                stream.flush()
                # A network drive may admit that it is full only now.
                os.fsync(stream.fileno())
        _swap_in(list(contents), mark)
    except BaseException as fault:
        for path in contents:
            _remove(_beside(path, mark, "new"))
        for path in reversed(new_folders):
            with suppress(OSError):
                path.rmdir()
        if isinstance(fault, OSError):
            raise _explain(fault, target) from fault
        raise


def _beside(path: Path, mark: str, role: str) -> Path:
    return path.with_name(f".{path.name}.{mark}.{role}")


def _remove(path: Path) -> None:
    with suppress(OSError):
        path.unlink()


def _refuse_if_taken(target: Path, inputs: list[Path]) -> None:
    if target.is_dir():
        raise AuditorError("This is a folder, so no file can take its name.", "Choose another name.", str(target))
    if not target.exists():
        return
    if not target.is_file():
        raise AuditorError("This is a device or a pipe.", "Name an ordinary file.", str(target))
    if any(source.exists() and target.samefile(source) for source in inputs):
        raise AuditorError("This is an input, which is never overwritten.", "Choose another name.", str(target))
    # Only Windows locks an open file. Elsewhere the lock file is the sole sign of edits that are not yet saved.
    name = target.name
    word_locks = (f"~${name[1:]}", f"~${name[2:]}") if target.suffix == ".docx" else ()
    for lock in (f"~${name}", f".~lock.{name}#", *word_locks):
        if target.with_name(lock).exists():
            remedy = f"Close it and run again; if it is not open, delete the hidden file {lock} beside it."
            raise AuditorError("It is open in an office program.", f"{remedy} {_UNCHANGED}", str(target))


def _swap_in(targets: list[Path], mark: str) -> None:
    """Move the old files aside and the new ones in; put everything back if a step fails or is interrupted."""
    earlier = [target for target in targets if target.exists()]
    try:
        for target in earlier:
            try:
                target.replace(_beside(target, mark, "old"))
            except PermissionError as fault:
                remedy = f"Close it in Excel, Word or the PDF viewer and run again. {_UNCHANGED}"
                raise AuditorError("It is open in another program, or protected.", remedy, str(target)) from fault
        for target in targets:
            _beside(target, mark, "new").replace(target)
    except BaseException:
        for target in targets:
            if target not in earlier:
                _remove(target)
            elif _beside(target, mark, "old").exists():
                _beside(target, mark, "old").replace(target)
        raise
    for target in earlier:
        _remove(_beside(target, mark, "old"))


def _explain(fault: OSError, target: Path) -> AuditorError:
    if fault.errno in (errno.ENOSPC, errno.EDQUOT):
        cause, remedy = "The disk is full.", "Free some space, or choose another folder."
    elif isinstance(fault, (FileExistsError, NotADirectoryError)):
        cause, remedy = "A file stands where its folder should be.", "Choose another folder."
    else:
        cause, remedy = f"It cannot be written: {fault.strerror or fault}.", "Choose another folder."
    return AuditorError(cause, f"{remedy} {_UNCHANGED}", str(target))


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


def kept_message(copies: Collection[str]) -> str:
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

"""Writing outputs whole or not at all, under one rule for every command.

An input is never replaced. Any other file that auditor did not write, or that was edited since, is first copied aside.
"""

import csv
import errno
import io
import os
import re
import secrets
import time
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path

from auditor.errors import AuditorError, too_long
from auditor.readers import is_among_inputs
from auditor.readers.own_files import EARLIER
from auditor.render.backups import HASHES, backup_path, backups_needed, is_sealed, with_hashes

_DEVICES = re.compile(r"CON|PRN|AUX|NUL|COM\d|LPT\d", re.IGNORECASE)
_LEFTOVER = re.compile(r"\.(.+)\.([0-9a-f]{8})\.(old|new)")
_UNCHANGED = "The earlier files there are unchanged."
# Windows' codes for "access denied" and "used by another process".
_HELD = (5, 32)
_PATIENCE_SECONDS = 2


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


class SavedMeanwhileError(AuditorError):
    """A file is no longer as it was read, so writing over it would lose someone's work."""


def require_free(folder: Path, names: Iterable[str], inputs: Iterable[Path] = ()) -> None:
    """Raise what `write_files` would for a file that is open, or is an input."""
    try:
        for name in names:
            refuse_if_taken(folder / name, inputs)
    except OSError as fault:
        raise _explain(fault, folder) from fault


def write_files(
    folder: Path,
    files: Mapping[str, bytes | str],
    *,
    inputs: Iterable[Path] = (),
    replacing: Mapping[str, bytes | None] | None = None,
) -> list[str]:
    """Write all the files or none, text as UTF-8. Other files in the folder stay. A name may lead into a subfolder.

    `inputs` are the files and folders that were read. Returns the copies that were made, as paths within `folder`.
    `replacing` has what some of the old files must still hold, or None for one that must still be absent.
    """
    contents = {folder / name: text.encode() if isinstance(text, str) else text for name, text in files.items()}
    sources = list(inputs)
    mark = secrets.token_hex(4)
    new_folders: list[Path] = []
    target = folder
    try:
        for target in contents:
            refuse_if_taken(target, sources)
        copies = backups_needed(contents)
        contents |= copies
        for target, content in contents.items():
            new_folders += [parent for parent in reversed(target.parents) if not parent.exists()]
            target.parent.mkdir(parents=True, exist_ok=True)
            with _temporary(target, mark, "new").open("xb") as stream:
                stream.write(content)
                stream.flush()
                # A network drive may admit that it is full only now.
                os.fsync(stream.fileno())
        _swap_in(list(contents), mark, {folder / name: old for name, old in (replacing or {}).items()})
    except BaseException as fault:
        for path in contents:
            _remove(_temporary(path, mark, "new"))
        for path in reversed(new_folders):
            with suppress(OSError):
                path.rmdir()
        if isinstance(fault, OSError):
            raise _explain(fault, target) from fault
        raise
    _note_hashes({path: content for path, content in contents.items() if path not in copies}, mark)
    return [copy.relative_to(folder).as_posix() for copy in copies]


def _note_hashes(written: Mapping[Path, bytes], mark: str) -> None:
    for folder in {path.parent for path in written}:
        if hashes := with_hashes(folder, {path.name: written[path] for path in written if path.parent == folder}):
            # The files are in place, and a list that is out of date costs only a needless backup.
            with suppress(OSError):
                (draft := _temporary(folder / HASHES, mark, "new")).write_bytes(hashes)
                draft.replace(folder / HASHES)


def clear_leftovers(folder: Path) -> None:
    """Remove what a killed run left, while no other can be writing. An edited file that it moved aside is kept."""
    for path in [*folder.glob(".*"), *folder.glob(f"{EARLIER}/.*")]:
        if left := _LEFTOVER.fullmatch(path.name):
            name = Path(left[1])
            with suppress(OSError):
                if left[3] == "old" and name.suffix in (".xlsx", ".docx") and not is_sealed(old := path.read_bytes()):
                    (folder / EARLIER).mkdir(exist_ok=True)
                    path.replace(backup_path(folder / name, old, path.stat().st_mtime_ns))
                else:
                    path.unlink()


def _temporary(path: Path, mark: str, role: str) -> Path:
    return path.with_name(f".{path.name}.{mark}.{role}")


def _remove(path: Path) -> None:
    with suppress(OSError):
        path.unlink()


def refuse_if_taken(target: Path, inputs: Iterable[Path]) -> None:
    if target.is_dir():
        raise AuditorError("This is a folder, so no file can take its name.", "Choose another name.", str(target))
    if not target.exists():
        return
    if not target.is_file():
        raise AuditorError("This is a device or a pipe.", "Name an ordinary file.", str(target))
    if is_among_inputs(target, inputs):
        raise AuditorError("This is an input, which is never overwritten.", "Choose another name.", str(target))
    # Only Windows locks an open file. Elsewhere the lock file is the sole sign of edits that are not yet saved.
    name = target.name
    word_locks = (f"~${name[1:]}", f"~${name[2:]}") if target.suffix == ".docx" else ()
    for lock in (f"~${name}", f".~lock.{name}#", *word_locks):
        if target.with_name(lock).exists():
            remedy = f"Close it and run again; if it is not open, delete the hidden file {lock} beside it."
            raise AuditorError("It is open in an office program.", f"{remedy} {_UNCHANGED}", str(target))


def _swap_in(targets: list[Path], mark: str, expected: Mapping[Path, bytes | None]) -> None:
    """Move the old files aside and the new ones in; put everything back if a step fails or is interrupted."""
    earlier = [target for target in targets if target.exists()]
    begun: list[Path] = []
    try:
        for target in earlier:
            try:
                _move(target, _temporary(target, mark, "old"))
            except PermissionError as fault:
                remedy = f"Close it in Excel, Word or the PDF viewer and run again. {_UNCHANGED}"
                raise AuditorError("It is open in another program, or protected.", remedy, str(target)) from fault
        for target in targets:
            # Compared only once it is out of every other program's reach.
            old = _temporary(target, mark, "old").read_bytes() if target in earlier and target in expected else None
            if target in expected and (old != expected[target] or target.exists()):
                raise SavedMeanwhileError("It was saved during the run.", f"Run again. {_UNCHANGED}", str(target))
            begun.append(target)
            _move(_temporary(target, mark, "new"), target)
    except BaseException:
        for target in targets:
            if target in begun and target not in earlier:
                _remove(target)
            elif _temporary(target, mark, "old").exists() and (target in begun or not target.exists()):
                _move(_temporary(target, mark, "old"), target)
        raise
    for target in earlier:
        _remove(_temporary(target, mark, "old"))


def _move(source: Path, target: Path) -> None:
    """On Windows, a virus scanner, the search index or OneDrive holds a fresh file for a moment."""
    deadline = time.monotonic() + _PATIENCE_SECONDS
    while True:
        try:
            source.replace(target)
            return
        except PermissionError as fault:
            if getattr(fault, "winerror", 0) not in _HELD or target.exists() or time.monotonic() > deadline:
                raise
            time.sleep(0.05)


def _explain(fault: OSError, target: Path) -> AuditorError:
    if fault.errno in (errno.ENOSPC, errno.EDQUOT):
        cause, remedy = "The disk is full.", "Free some space, or choose another folder."
    elif isinstance(fault, (FileExistsError, NotADirectoryError)):
        cause, remedy = "A file stands where its folder should be.", "Choose another folder."
    elif isinstance(fault, FileNotFoundError) and (long := too_long(fault.filename)):
        cause, remedy = long.cause, long.remedy
    else:
        cause, remedy = f"It cannot be written: {fault.strerror or fault}.", "Choose another folder."
    return AuditorError(cause, f"{remedy} {_UNCHANGED}", str(target))

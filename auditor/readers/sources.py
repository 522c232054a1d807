"""From the paths that a user gave to the files behind them, through folders and archives."""

import os
import re
import shutil
import tempfile
import unicodedata
import zipfile
from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterable
from contextlib import ExitStack
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path, PurePath, PurePosixPath
from typing import IO

from auditor.errors import AuditorError, too_long
from auditor.facts.records import Notice
from auditor.readers import archives, limits, own_files
from auditor.readers.reading import NotInputError, notice_of

SPREADSHEETS = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods", ".csv", ".csv.gz", ".tsv", ".tsv.gz")
_DOCUMENTS = (".pdf", ".doc", ".docx", ".ppt", ".pptx", ".htm", ".html", ".md", ".png", ".jpg", ".yaml", ".yml")
_LITTER = ("__MACOSX", "Thumbs.db", "desktop.ini")
_SPLIT = "Give the workbooks themselves, or smaller archives."


@dataclass(frozen=True)
class Source:
    name: str
    read: Callable[[], bytes]
    # Whether the user named it, as opposed to its lying in a folder or an archive.
    named: bool
    size: int = 0
    folder: str = ""


@dataclass
class _Allowance:
    """What one archive and those inside it have used of the limits."""

    members: int = 0
    unpacked: int = 0

    def spend(self, members: list[zipfile.ZipInfo]) -> None:
        self.members += len(members)
        self.unpacked += sum(member.file_size for member in members)
        limits.check(self.members, limits.MEMBERS, "members", _SPLIT)
        limits.check_bytes(self.unpacked, limits.ARCHIVE_BYTES, _SPLIT)


@dataclass
class Finder:
    """Collects sources. They can be read until `stack`, which holds the archives open, is closed."""

    stack: ExitStack
    sources: list[Source] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)

    def find(self, paths: Iterable[str | os.PathLike[str]]) -> None:
        files: dict[Path, bool] = {}
        for path in map(Path, paths):
            try:
                named = not path.is_dir()
                for file in [_existing(path)] if named else self._tables_in(path):
                    files[file] = named or files.get(file, False)
            except (AuditorError, OSError) as error:
                self.notices.append(notice_of(error, _printable(str(path))))
        for file, name in short_names(list(files)).items():
            self.add(file, name, files[file])

    def add(self, file: Path, name: str, named: bool) -> None:
        self._guarded(name, named, partial(self._add_file, file, name, named))

    def _guarded(self, name: str, named: bool, add: Callable[[], None]) -> None:
        before = len(self.sources)
        try:
            if not named and name.lower().endswith(_DOCUMENTS):
                raise NotInputError("It is no workbook or table.")
            add()
        except (AuditorError, OSError) as error:
            del self.sources[before:]
            self.notices.append(notice_of(error, name, expected=named))

    def _tables_in(self, folder: Path) -> list[Path]:
        files = self.files_in(folder)
        if all(file.name.lower().endswith(_DOCUMENTS) for file in files):
            raise AuditorError("The folder holds no workbook or table.", "Give the folder with the CRT or CRF files.")
        return files

    def files_in(self, folder: Path) -> list[Path]:
        def report(error: OSError) -> None:
            self.notices.append(notice_of(error, _printable(str(error.filename))))

        files: list[Path] = []
        visited: set[Path] = set()
        for parent, folders, names in os.walk(folder, onerror=report, followlinks=True):
            here = Path(parent).resolve()
            if here in visited:
                folders.clear()
                continue
            visited.add(here)
            for name in folders:
                if name.startswith("."):
                    self._pass_over(name, "It is a hidden folder.")
            folders[:] = sorted(name for name in folders if not is_litter(name))
            siblings = set(names)
            files += [here / name for name in sorted(names) if self._is_wanted(here / name, siblings, name)]
        return files

    def _is_wanted(self, path: PurePath, siblings: Collection[str], name: str) -> bool:
        """Litter and reports go without a word, and any other file that is left out gets a note."""
        if own_files.is_report(path, siblings):
            return False
        if earlier := own_files.name_before_backup(path):
            self._pass_over(name, f"It is the copy of {earlier} that was kept when that file was replaced.")
        elif re.match(r"\.[^_~]", path.name) and is_spreadsheet(path.name):
            self._pass_over(name, "It is a hidden file.")
        return not (earlier or is_litter(path.name))

    def _pass_over(self, name: str, why: str) -> None:
        self.notices.append(notice_of(NotInputError(why), _printable(name), expected=False))

    def _add_file(self, path: Path, name: str, named: bool) -> None:
        if path.exists() and not path.is_file():
            raise NotInputError("It is a device or a pipe, not a file.", "Save its content to a file.")
        with path.open("rb") as stream:
            is_archive = archives.is_archive(stream)
        if is_archive:
            self._add_archive(self.stack.enter_context(path.open("rb")), name, _Allowance(), depth=1)
        else:
            self.sources.append(Source(name, partial(_read_file, path), named, path.stat().st_size, str(path.parent)))

    def _add_archive(self, stream: IO[bytes], name: str, allowance: _Allowance, depth: int) -> None:
        limits.check(depth, limits.NESTING, "archives inside one another", _SPLIT)
        archive = archives.open_zip(stream)
        allowance.spend(archive.filelist)
        members = [(_printable(member.filename).replace("\\", "/"), member) for member in archive.filelist]
        siblings = defaultdict(set)
        for file in (PurePosixPath(path) for path, _ in members):
            siblings[file.parent].add(file.name)
        members = [
            (path, member)
            for path, member in members
            if _is_content(path)
            and self._is_wanted(file := PurePosixPath(path), siblings[file.parent], f"{name}/{path}")
        ]
        if all(path.lower().endswith(_DOCUMENTS) for path, _ in members):
            raise NotInputError("The archive holds no workbook or table.", "Give the one with the CRT or CRF files.")
        for path, member in sorted(members, key=lambda pair: pair[0]):
            inner = f"{name}/{path}"
            self._guarded(inner, False, partial(self._add_member, archive, member, inner, allowance, depth))

    def _add_member(
        self, archive: zipfile.ZipFile, member: zipfile.ZipInfo, name: str, allowance: _Allowance, depth: int
    ) -> None:
        if not is_spreadsheet(name) and archives.read_member(archive, member, at_most=2) == archives.ZIP_MAGIC:
            # A nameless temporary file: no name from an archive ever becomes a path.
            copy = self.stack.enter_context(tempfile.TemporaryFile())  # noqa: SIM115
            with archives.open_member(archive, member) as stream, archives.damage_reported():
                shutil.copyfileobj(stream, copy)
            if not archives.is_document(archives.open_zip(copy)):
                self._add_archive(copy, name, allowance, depth + 1)
                return
            copy.close()
        self.sources.append(Source(name, _Member(archive, member), False, member.file_size, name.rpartition("/")[0]))


def _existing(path: Path) -> Path:
    if not path.exists():
        raise too_long(path) or AuditorError("There is no such file or folder.", "Check the spelling of the path.")
    return path.parent.resolve() / path.name


def _read_file(path: Path) -> bytes:
    with path.open("rb") as stream:
        limits.check_bytes(path.stat().st_size, limits.most_bytes(stream.read(limits.HEAD_BYTES)), "Split it.")
    return path.read_bytes()


@dataclass(frozen=True)
class _Member:
    archive: zipfile.ZipFile
    member: zipfile.ZipInfo

    def __call__(self) -> bytes:
        head = archives.read_member(self.archive, self.member, at_most=limits.HEAD_BYTES)
        limits.check_bytes(self.member.file_size, limits.most_bytes(head), "Split it.")
        return archives.read_member(self.archive, self.member)

    def __reduce__(self) -> tuple[object, ...]:
        """A worker cannot share the open archive, so it is sent the bytes."""
        try:
            return partial, (bytes, self())
        except (AuditorError, OSError) as error:
            return partial, (_raise, error)


def _raise(error: Exception) -> bytes:
    raise error


def short_names(files: list[Path]) -> dict[Path, str]:
    """Each file's name, with as many of its folders as it takes to tell it from the others."""
    names: dict[Path, str] = {}
    for depth in range(1, max((len(file.parts) for file in files), default=0) + 1):
        endings = {file: "/".join(file.parts[-depth:]) for file in files if file not in names}
        counts = Counter(endings.values())
        names |= {file: _printable(ending) for file, ending in endings.items() if counts[ending] == 1}
    return {file: names[file] for file in files}


def _printable(name: str) -> str:
    return unicodedata.normalize("NFC", name.encode("utf-8", "replace").decode("utf-8"))


def is_spreadsheet(name: str) -> bool:
    return name.lower().endswith(SPREADSHEETS)


def is_litter(name: str) -> bool:
    return name in _LITTER or (name.startswith(("~$", ".")) and name != "..")


def _is_content(member: str) -> bool:
    return not member.endswith("/") and not any(map(is_litter, PurePosixPath(member).parent.parts))

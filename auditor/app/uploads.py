"""The copies of a review's files. Each lies in a folder named by its hash, so that no name picks a path."""

import hashlib
import io
import re
import secrets
import shutil
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path, PurePosixPath
from typing import IO, Annotated

from pydantic import Field

from auditor.errors import AuditorError
from auditor.facts.records import Record
from auditor.facts.tables import REPORT_ENDINGS
from auditor.readers import archives, limits, own_files
from auditor.readers.parse_cache import CACHE_FOLDER, cache_files
from auditor.readers.sources import is_litter, is_spreadsheet, short_names
from auditor.render.output import safe_name
from auditor.review import form
from auditor.review.record import RECORD_FILE
from auditor.wording import replace_control_characters

FILES, FACTS = "files", CACHE_FOLDER
_ENDING = re.compile(r"(\.(csv|tsv)\.gz|\.(xls[xmb]?|ods|csv|tsv|txt|zip|docx?|odt|rtf|pdf|ya?ml|sqlite))$", re.I)
_OF_A_REVIEW = re.compile(r"audit\.json|review\.sqlite|(findings|questions).*\.xlsx")
_LONGEST_NAME = 200
_SMALLER = "Give the workbooks themselves, or smaller archives."


class Upload(Record):
    name: str
    """For showing only."""
    sha256: Annotated[str, Field(pattern=r"^[0-9a-f]{64}$")]
    folder: str = ""
    """The dropped folder in which it lay; empty if it was picked itself."""

    def path(self, folder: Path) -> Path:
        last = self.name.rpartition("/")[2]
        ending = found[0] if (found := _ENDING.search(last)) else ""
        return folder / FILES / self.sha256[:16] / (safe_name(last.removesuffix(ending)) + ending.lower())

    def copy_over(self, source: Path, target: Path) -> None:
        """From one review's folder to another's, with the facts that were read from it."""
        for file in (self.path(source), *cache_files(self.sha256, source / FACTS)):
            (copy := target / file.relative_to(source)).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(file, copy)


def store(folder: Path, files: Iterable[tuple[str, IO[bytes]]]) -> list[Upload]:
    """Copy the files into a review's folder. A name holds the file's path within a dropped folder."""
    wanted = list(_wanted([(_parts(name), stream) for each in files for name, stream in _unpacked(*each)]))
    limits.check(len(wanted), limits.MEMBERS, "files", _SMALLER)
    names = short_names([Path(*parts) for parts in dict.fromkeys(parts for parts, _ in wanted)])
    uploads = [
        _copy(folder, stream, names[Path(*parts)][-_LONGEST_NAME:], "/".join(parts[:-1])) for parts, stream in wanted
    ]
    if not uploads:
        raise AuditorError("No file came.", "Drop the submission's zip archive, its folder or its workbooks.")
    return sorted(dict.fromkeys(uploads), key=lambda upload: upload.name)


def _unpacked(name: str, stream: IO[bytes]) -> list[tuple[str, IO[bytes]]]:
    """A zip archive of a review's files, of replies or of a report counts as a dropped folder."""
    with suppress(AuditorError):
        if archives.is_archive(stream):
            archive = archives.open_zip(stream)
            members = [member for member in archive.filelist if not member.is_dir()]
            names = [_parts(member.filename)[-1].lower() for member in members]
            has_tables = any(is_spreadsheet(each) or each.endswith(".zip") for each in names)
            if any(
                _OF_A_REVIEW.fullmatch(each) or (each.endswith(REPORT_ENDINGS) and not has_tables) for each in names
            ):
                limits.check_bytes(sum(member.file_size for member in members), limits.DOWNLOAD_BYTES, _SMALLER)
                return [(f"{name}/{m.filename}", io.BytesIO(archives.read_member(archive, m))) for m in members]
    stream.seek(0)
    return [(name, stream)]


def _parts(name: str) -> tuple[str, ...]:
    parts = (part.replace(":", "_") for part in re.split(r"[/\\]", replace_control_characters(name)))
    return tuple(part for part in parts if part.strip(". ")) or ("unnamed",)


def _wanted(files: list[tuple[tuple[str, ...], IO[bytes]]]) -> Iterator[tuple[tuple[str, ...], IO[bytes]]]:
    """Of a colleague's folder, the files that hold the review count, and its reports and kept facts do not."""
    reviews = {parts[:-1] for parts, _ in files if parts[-1] in (RECORD_FILE, "audit.json")}
    for parts, stream in files:
        is_report = parts[:-1] in reviews and own_files.is_report(PurePosixPath(*parts), [RECORD_FILE])
        is_spare = parts[-2:-1] in ((FACTS,), (own_files.EARLIER,)) and parts[:-2] in reviews
        is_spare |= parts[-3:-1] == (FILES, own_files.EARLIER) and parts[:-3] in reviews
        is_left_out = is_report or is_spare or any(map(is_litter, parts))
        if len(parts) == 1 or parts[-1] in (RECORD_FILE, form.FINDINGS_FILE) or not is_left_out:
            yield parts, stream


def _copy(folder: Path, stream: IO[bytes], name: str, came_in: str) -> Upload:
    (folder / FILES).mkdir(parents=True, exist_ok=True)
    draft, digest, size = folder / FILES / f".{secrets.token_hex(8)}", hashlib.sha256(), 0
    try:
        with draft.open("xb") as copy:
            while block := stream.read(limits.MB):
                if not size:
                    limit = limits.ARCHIVE_BYTES if block.startswith(archives.ZIP_MAGIC) else limits.FILE_BYTES
                    limit = limits.REPORT_BYTES if block.startswith(b"%PDF") else limit
                if (size := size + len(block)) > limit:
                    raise limits.LimitError(
                        f"It holds more than the limit of {limit // limits.MB:,} MB.", _SMALLER, name
                    )
                digest.update(block)
                copy.write(block)
        upload = Upload(name=name, sha256=digest.hexdigest(), folder=came_in)
        upload.path(folder).parent.mkdir(exist_ok=True)
        draft.replace(upload.path(folder))
    finally:
        draft.unlink(missing_ok=True)
    return upload

"""A national inventory report, from PDF or Word files. docs/inventory-report.md says what is read."""

import gzip
import hashlib
from collections.abc import Iterable, Sequence
from contextlib import suppress
from functools import cached_property
from pathlib import Path

from auditor.errors import AuditorError
from auditor.facts.records import Notice
from auditor.readers import archives, limits
from auditor.readers.parse_cache import CACHE_FOLDER, readers_digest, write_cached
from auditor.readers.reading import notice_of
from auditor.readers.report.blocks import Block, ReportFile, blocks_of
from auditor.readers.report.index import Index
from auditor.readers.report.tables import PrintedSeries, series_in
from auditor.readers.report.word import word_lines
from auditor.readers.sources import short_names
from auditor.wording import counted, year_spans

PDF_MAGIC = b"%PDF"
_RECOGNISE = "Ask for the original file, or have its text recognised (OCR) in a PDF program."
# A cover and a few blank pages are usual.
_USUAL_SHARE_WITHOUT_TEXT = 0.1


class Report:
    """The files of one report. A block is known by its position in `blocks`."""

    def __init__(self, files: Sequence[ReportFile] = (), notices: Sequence[Notice] = ()) -> None:
        self.files = list({file.sha256: file for file in files}.values())
        self.notices = [*notices, *(notice for file in self.files for notice in _unread_pages(file))]
        self.blocks: list[Block] = [block for file in self.files for block in file.blocks]
        self.file_of: list[ReportFile] = [file for file in self.files for _ in file.blocks]

    @cached_property
    def index(self) -> Index:
        return Index(self.blocks)

    @cached_property
    def series(self) -> list[list[PrintedSeries]]:
        """Table by table, the rows and columns of numbers under years."""
        return [
            found
            for at, block in enumerate(self.blocks)
            if (found := series_in(at, block, self.file_of[at].mark_of(block)))
        ]

    def keep_in(self, review: Path) -> None:
        for file in self.files:
            if not (place := review / _cache_name(file.sha256)).exists():
                write_cached(place, gzip.compress(file.model_dump_json().encode(), 1))


def read_report(paths: Iterable[Path], reviews: Sequence[Path] = ()) -> Report:
    """A file that cannot be read becomes a notice. One that is kept in a folder of `reviews` is not read again."""
    files, notices = [], []
    for path, name in short_names(list(dict.fromkeys(paths))).items():
        try:
            files.append(read_file(path, name, reviews))
        except (AuditorError, OSError) as error:
            notices.append(notice_of(error, name))
    return Report(files, notices)


def read_file(path: Path, name: str, reviews: Sequence[Path] = ()) -> ReportFile:
    if not path.is_file():
        raise AuditorError("There is no such file.", "Give each PDF or Word file of the report by its own path.")
    limits.check_bytes(path.stat().st_size, limits.REPORT_BYTES, "Split it, and give each part.")
    data = path.read_bytes()
    sha256 = hashlib.sha256(data).hexdigest()
    for review in reviews:
        with suppress(OSError, ValueError, AuditorError):
            kept = ReportFile.model_validate_json(archives.gunzip((review / _cache_name(sha256)).read_bytes()))
            return kept.model_copy(update={"name": name})
    if PDF_MAGIC in data[: limits.HEAD_BYTES]:
        from auditor.readers.report.pdf import pdf_lines

        (lines, pages), is_letter = pdf_lines(data), False
    else:
        (lines, is_letter), pages = word_lines(data), None
    if not lines:
        raise AuditorError("The report holds no text. It may be a scan, which holds only pictures.", _RECOGNISE)
    is_letter = is_letter or any(line.text.startswith("End of the questions.") for line in lines)
    return ReportFile(name=name, sha256=sha256, pages=pages, is_letter=is_letter, blocks=blocks_of(lines))


def _cache_name(sha256: str) -> str:
    return f"{CACHE_FOLDER}/{sha256[:32]}-report-{readers_digest()[:12]}.json.gz"


def _unread_pages(file: ReportFile) -> list[Notice]:
    pages = set(range(1, (file.pages or 0) + 1))
    empty = pages - {line.page for block in file.blocks for line in block.lines}
    if len(empty) <= max(1, _USUAL_SHARE_WITHOUT_TEXT * len(pages)):
        return []
    cause = f"No text was found on {counted(len(empty), 'page')}, which may be scans: {year_spans(empty)}."
    return [Notice(severity="warning", cause=cause, remedy=_RECOGNISE, file=file.name)]

"""Reading a findings.xlsx that comes back: sorted, filtered, with columns and rows added, moved or removed."""

import hashlib
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from pydantic import ValidationError

from auditor.engine import statuses as form
from auditor.engine.statuses import Stamp
from auditor.errors import AuditorError, describe
from auditor.facts.records import InputFile
from auditor.readers import limits
from auditor.readers.grids import open_book
from auditor.readers.grids.sheet import Book, Sheet, address
from auditor.readers.labels import plain, show
from auditor.review.rows import Row, RowsError, find_header, read_rows

__all__ = ["AnswerFile", "Row", "RowsError", "read_answers"]

_GIVE = "Give the findings.xlsx that auditor wrote, with your statuses and answers in it."


@dataclass(frozen=True)
class AnswerFile:
    source: InputFile
    rows: list[Row]
    taken_in: list[InputFile]
    """The answers files whose entries were written into this one."""


def read_answers(path: Path, name: str = "") -> AnswerFile:
    """Raises RowsError for entries that a person must mend, and AuditorError for a file that cannot be read."""
    name = name or path.name
    try:
        if not path.is_file():
            raise AuditorError("There is no such file.", _GIVE)
        limits.check_bytes(path.stat().st_size, limits.FILE_BYTES, _GIVE)
        data = path.read_bytes()
        rows, taken_in = _read(open_book(data), name)
    except OSError as error:
        raise RowsError(
            f"It cannot be read: {error.strerror or error}.", "Close it in other programs.", name
        ) from error
    except RowsError:
        raise
    except AuditorError as error:
        raise AuditorError(error.cause, error.remedy, name, error.sheet, error.cell) from error
    return AnswerFile(InputFile(file=name, sha256=hashlib.sha256(data).hexdigest()), rows, taken_in)


def _read(book: Book, name: str) -> tuple[list[Row], list[InputFile]]:
    about, record, findings, others = (
        _sheet(book, title) for title in (form.ABOUT_SHEET, form.RECORD_SHEET, form.FINDINGS_SHEET, form.OTHER_SHEET)
    )
    stated = {plain(about.at(row, 0)): row for row in range(len(about.rows))}
    if form.VERSION_LABEL in stated:
        _require_known_version(about, stated[form.VERSION_LABEL], name)
    party = show(about.at(stated[form.PARTY_LABEL], 1)) if form.PARTY_LABEL in stated else ""
    if not findings.rows:
        findings = _renamed(book, others.name) or findings
    if find_header(findings) is None:
        raise AuditorError(f'It has no sheet "{form.FINDINGS_SHEET}" with the columns id and status.', _GIVE)
    sheets = [findings, others] if others.rows else [findings]
    taken_in = [InputFile(file=file, sha256=digest) for digest, file in _records(record, form.FILE_LABEL)]
    return read_rows(sheets, name, party, dict(_stamps(record))), taken_in


def _sheet(book: Book, title: str) -> Sheet:
    names = [name for name in book.names if plain(name) == plain(title)][:1]
    sheet = next(book.sheets(names, formats=True)) if names else Sheet(title)
    if sheet.fault:
        raise AuditorError(sheet.fault.cause, sheet.fault.remedy, sheet=sheet.name)
    return sheet


def _renamed(book: Book, but: str) -> Sheet | None:
    sheets = book.sheets([name for name in book.names if name != but], formats=True)
    return next((sheet for sheet in sheets if find_header(sheet) is not None), None)


def _require_known_version(about: Sheet, row: int, name: str) -> None:
    version = show(about.at(row, 1))
    if version and version not in map(str, range(1, form.FORMAT_VERSION + 1)):
        cause = f"Its format is version {version}, and this auditor reads up to version {form.FORMAT_VERSION}."
        raise RowsError(describe(cause, "Install a newer auditor.", name, about.name, address(row, 1)))


def _records(record: Sheet, label: str) -> list[tuple[str, str]]:
    rows = (row for row in range(len(record.rows)) if record.at(row, 0) == label)
    return [(show(record.at(row, 1)), show(record.at(row, 2))) for row in rows]


def _stamps(record: Sheet) -> Iterator[tuple[str, Stamp]]:
    for finding, text in _records(record, form.STAMP_LABEL):
        try:
            yield finding, Stamp.model_validate_json(text)
        except ValidationError:
            continue  # The row's own fingerprint and years stand in.

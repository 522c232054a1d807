"""Reading one file, of whatever kind."""

import codecs
import hashlib

from auditor.errors import AuditorError
from auditor.facts.records import Notice
from auditor.readers.archives import GZIP_MAGIC, gunzip
from auditor.readers.bulk import read_download
from auditor.readers.flat import own_sheets, read_flat
from auditor.readers.grids import open_book
from auditor.readers.grids.sheet import LOST_RESULT
from auditor.readers.outcome import NotInputError, Outcome, OwnOutputError, notice_of
from auditor.readers.sources import Source, is_spreadsheet
from auditor.readers.workbook import read_workbook
from auditor.readers.workbook.catalogue import names_a_table


def read_source(source: Source) -> Outcome:
    try:
        data = source.read()
        outcome = _read(data, source.name)
    except (AuditorError, OSError) as error:
        expected = source.named or (is_spreadsheet(source.name) and not isinstance(error, OwnOutputError))
        return Outcome(source.name, notices=[notice_of(error, source.name, expected)])
    outcome.sha256 = hashlib.sha256(data).hexdigest()
    return outcome


def _read(data: bytes, name: str) -> Outcome:
    if data.removeprefix(codecs.BOM_UTF8).startswith(b"row,check,value,submission,"):
        raise OwnOutputError("It is an output of auditor expectations.", "Give the submission itself.")
    if download := read_download(data, name):
        return download
    book = open_book(gunzip(data) if data.startswith(GZIP_MAGIC) else data)
    if "Findings" in book.names and not names_a_table(book):
        raise OwnOutputError("It is a file of findings.", "Give it with --answers.")
    tables = read_workbook(book, name) if names_a_table(book) or not own_sheets(book) else None
    flat = read_flat(book, name) if own_sheets(book) or not tables else None
    outcome = tables or flat
    if not outcome:
        raise NotInputError(
            'It is no submission: it has no waste table of the CRT or CRF, and no header with "party" and a measure.',
            "Give the Party's workbooks, or a flat table.",
        )
    if tables and flat:
        outcome.facts += flat.facts
        outcome.notices += flat.notices
    outcome.notices += _lost_results(outcome)
    return outcome


def _lost_results(outcome: Outcome) -> list[Notice]:
    lost = [fact for fact in outcome.facts if fact.text.endswith(LOST_RESULT) and fact.file == outcome.file]
    return [
        Notice(
            severity="warning",
            cause=f"The file does not hold the result of this formula. Such cells, which count as text: {len(lost)}.",
            remedy="Open it in Excel or LibreOffice, recalculate, and save it as .xlsx.",
            file=first.file,
            sheet=first.sheet,
            cell=first.cell,
            party=first.party,
        )
        for first in lost[:1]
    ]

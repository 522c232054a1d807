"""The files that this program writes and that are no input. An extract and a parameter sheet are input."""

import codecs
import re
from collections.abc import Collection
from pathlib import PurePath

from auditor.readers.grids.sheet import Book
from auditor.readers.reading import OwnOutputError

# The folder in which a file is backed up before another takes its name.
EARLIER = "earlier"
# The first sheet of report-tables.xlsx.
OUTLINE_SHEET = "Tables of the document"
_BACKUP = re.compile(r"(.*)-\d{4}-\d\d-\d\d-\d{4}-[0-9a-f]{6}(?:-\d+)?(\.\w+)?")
_REPORT = ("report.html", "report.pdf")
_OF_A_REVIEW = (
    *("audit.json", "findings.xlsx", "questions.docx", "review-findings.docx", "qaqc-record.docx", *_REPORT),
    *("questions.xlsx", "from-the-report.xlsx"),
    *("landfill-parameters.xlsx", "uncertainties.xlsx", "report-tables.docx", "report-tables.xlsx"),
    *(f"review.sqlite{ending}" for ending in ("", "-journal", "-wal", "-shm")),
)
# A file that only this program writes, and the names of those that it writes beside it.
_WRITTEN_BESIDE = {
    "audit.json": _OF_A_REVIEW,
    "review.sqlite": _OF_A_REVIEW,
    "comparison.json": ("comparison.json", "comparison.xlsx", *_REPORT),
    "suite.json": ("suite.json", "result.json", "index.html"),
}
_FIRST_LINES = {b"row,check,value,submission,": "expectations", b"scenario,year,quantity,value,unit": "model"}


def is_report(path: PurePath, siblings: Collection[str]) -> bool:
    """Whether the file's name and place show it to be a report, or the backup of one."""
    if backup := name_before_backup(path):
        return any(backup in names for names in _WRITTEN_BESIDE.values())
    return any(path.name in names and sign in siblings for sign, names in _WRITTEN_BESIDE.items())


def name_before_backup(path: PurePath) -> str:
    """The name that a file had before it was copied aside; empty for any other file."""
    backup = _BACKUP.fullmatch(path.name) if path.parent.name == EARLIER else None
    return "".join(backup.groups("")) if backup else ""


def refuse_own_table(data: bytes) -> None:
    for line, command in _FIRST_LINES.items():
        if data[:100].removeprefix(codecs.BOM_UTF8).startswith(line):
            raise OwnOutputError(f"It is an output of auditor {command}.", "Give the submission itself.")


def refuse_own_book(book: Book) -> None:
    if {"Parties by rule", "Findings"} <= set(book.names):
        raise OwnOutputError("It is an output of auditor compare.", "Give the submissions themselves.")
    if OUTLINE_SHEET in book.names:
        raise OwnOutputError("It holds the tables for an inventory document.", "Give the submission itself.")
    if "Findings" in book.names or {"Questions", "Record"} <= set(book.names):
        raise OwnOutputError("It is a file of findings.", "Give it with --answers.")

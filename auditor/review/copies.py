"""The copies that a sync program leaves in a review's folder when two computers have changed the same file.

Each program names them in its own way and language, so they are known by what they hold.
"""

from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from auditor.errors import AuditorError
from auditor.readers.grids import open_book
from auditor.review import form
from auditor.review.answer_files import AnswerFile, bytes_of, parse_answers, read_answers
from auditor.review.record import RECORD_FILE, is_record

# The endings of files that another program is still writing.
_UNFINISHED = (".tmp", ".part", ".partial", ".crdownload")


def possible_copies(folder: Path) -> list[Path]:
    ours = (RECORD_FILE, form.FINDINGS_FILE, form.FORM_FILE)
    found = sorted({*folder.glob("[!~.]*.xlsx*"), *folder.glob("[!~.]*.sqlite*")})
    return [path for path in found if path.name not in ours and path.suffix not in _UNFINISHED]


def read_copy(path: Path) -> AnswerFile | None:
    """None unless the file is a record or a workbook of findings."""
    if (data := bytes_of(path)) and is_record(data):
        return replace(read_answers(path), via="copy", place=RECORD_FILE)
    names: set[str] = set()
    with suppress(AuditorError):
        names = set(open_book(data).names) if data else names
    if data and names >= {form.FINDINGS_SHEET, form.ABOUT_SHEET}:
        return replace(parse_answers(data, path, f"{path.parent.name}/{path.name}"), via="copy", place=path.name)
    return None


def copies_in(folder: Path) -> list[AnswerFile]:
    return list(filter(None, map(read_copy, possible_copies(folder))))

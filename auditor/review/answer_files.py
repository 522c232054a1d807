"""Reading what comes back: a findings.xlsx, however sorted or rearranged, a Party's reply, or a review's folder."""

import hashlib
import html
import io
import json
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime
from pathlib import Path
from typing import Literal

from auditor.engine.statuses import STATUSES, Entry, Seen, Stamp, entry_digest
from auditor.errors import AuditorError, describe
from auditor.facts.records import InputFile
from auditor.readers import archives, limits
from auditor.readers.grids import open_book
from auditor.readers.grids.sheet import Book, Sheet, address
from auditor.readers.labels import plain, show
from auditor.readers.own_files import is_report
from auditor.readers.rich_text import link_suffix, plain_text
from auditor.readers.sources import SPREADSHEETS
from auditor.readers.word import read_word
from auditor.review import form
from auditor.review.entries import timestamp
from auditor.review.letters import Reply, read_letter
from auditor.review.points import check_years, years_in
from auditor.review.record import RECORD_FILE, ReviewRecord
from auditor.review.rows import Cells, Origin, Row, RowsError, cell_content, code, find_header, read_rows, read_table
from auditor.review.table_edits import Edit, read_table_edits
from auditor.wording import listing

__all__ = ["AnswerFile", "RowsError", "read_answers", "read_review"]

_GIVE = "Give a findings.xlsx, questions.docx or questions.xlsx that auditor wrote, or the folder of a review."
_OTHER_DOCUMENTS = (".doc", ".odt", ".rtf", ".pdf")
_PROPERTIES_BYTES = 100_000


@dataclass(frozen=True)
class Listing:
    """A sheet of `form.LISTED` as it came back."""

    rows: list[Cells]
    written: dict[str, list[str]]
    """For the digest of each row that the program wrote, the entries behind it."""
    numbers: list[int]
    """Of `rows`, in the sheet."""


@dataclass(frozen=True)
class AnswerFile:
    source: InputFile
    party: str = ""
    submission: int | None = None
    author: str = ""
    at: str = ""
    version: int = form.VERSION
    state: str = ""
    """Tells apart the files that were written at different stages of a review."""
    rows: list[Row] = field(default_factory=list)
    deleted: list[Stamp] = field(default_factory=list)
    """Of the rows that were written and are missing."""
    listed: dict[str, Listing] = field(default_factory=dict)
    history: list[Entry] = field(default_factory=list)
    replies: list[Reply] = field(default_factory=list)
    edits: list[Edit] = field(default_factory=list)
    is_table: bool = False
    """Whether it is a review-findings.docx, which only the team works in."""
    sightings: dict[str, Seen] = field(default_factory=dict)
    """By id, the findings as they stood when `edits` were made, where the file's own folder tells."""
    heading: str = ""
    """Names the Party in a letter that has no marks."""
    taken_in: list[InputFile] = field(default_factory=list)
    """The answers files whose entries were written into a file of format 1."""
    via: Literal["folder", "copy", "app", "path"] = "path"
    """As one of the review's own files, as a copy that lies beside them, dropped on the app, or by its path."""
    place: str = ""
    base: str = ""
    """The stage at which the program wrote it. Saves of one file have the same `via`, `place` and `base`."""
    warnings: list[str] = field(default_factory=list)
    encoding: str = ""
    """That of a text file, if it is not Unicode."""


def is_review(path: Path) -> bool:
    """Whether this is the folder of a review, or one of the two files that hold one."""
    try:
        if path.is_dir():
            return (path / RECORD_FILE).is_file() or all(
                (path / n).is_file() for n in (form.FINDINGS_FILE, "audit.json")
            )
    except OSError:
        return False
    return path.name == RECORD_FILE or (path.name.startswith("findings") and path.suffix == ".xlsx")


def holds_more(path: Path) -> bool:
    """Whether a review's folder also holds files that may be a submission."""
    files = (each for each in path.rglob("*") if each.name.lower().endswith((*SPREADSHEETS, ".zip")))
    return any(not each.name.startswith(("~", ".")) and not is_report(each, [RECORD_FILE]) for each in files)


def read_answers(path: Path) -> AnswerFile:
    """Raises RowsError for entries that a person must mend, and AuditorError for a file that cannot be read."""
    if path.is_dir() or ".sqlite" in path.name:
        return _read_folder(path)
    if (data := bytes_of(path)) is None:
        raise AuditorError("There is no such file.", _GIVE, path.name)
    return parse_answers(data, path, path.name)


def read_review(path: Path) -> list[AnswerFile]:
    """As `read_answers`; of a folder, also what was typed into its table of findings after its last run."""
    file, table = read_answers(path), path / form.TABLE_FILE
    if not path.is_dir() or (data := bytes_of(table)) is None:
        return [file]
    edited = None
    with suppress(AuditorError):
        edited = read_table_edits(document) if (document := read_word(data)) else None
    if not edited or not (edited.edits or edited.others):
        return [file]
    sightings = {row.id: row.stamp.seen for row in file.rows if row.stamp.seen}
    typed = parse_answers(data, table, f"{path.resolve().name}/{table.name}")
    return [file, replace(typed, history=file.history, sightings=sightings)]


def bytes_of(path: Path) -> bytes | None:
    try:
        if not path.is_file():
            return None
        limits.check_bytes(path.stat().st_size, limits.FILE_BYTES, _GIVE)
        return path.read_bytes()
    except FileNotFoundError:
        return None
    except OSError as error:
        cause = f"It cannot be read: {error.strerror or error}."
        raise RowsError(cause, "Close it in other programs.", path.name) from error
    except AuditorError as error:
        raise RowsError(error.cause, error.remedy, path.name) from error


def parse_answers(data: bytes, path: Path, name: str) -> AnswerFile:
    author, at = _last_saved(data, path)
    file = AnswerFile(InputFile(file=name, sha256=hashlib.sha256(data).hexdigest()), author=author, at=at)
    file = replace(file, place=entry_digest(str(path.resolve())))
    try:
        if path.suffix.lower() in _OTHER_DOCUMENTS:
            raise AuditorError("Answers are not read from this kind of file.", "Open it, and save it as .docx.")
        if document := read_word(data):
            if table := read_table_edits(document):
                return replace(file, party=table.party, edits=table.edits, replies=table.others, is_table=True)
            letter = read_letter(document)
            return replace(file, party=letter.party, heading=letter.heading, replies=letter.replies)
        return _read_book(open_book(data), file)
    except RowsError:
        raise
    except AuditorError as error:
        raise AuditorError(error.cause, error.remedy, name, error.sheet, error.cell) from error


def _read_folder(path: Path) -> AnswerFile:
    record = ReviewRecord(path) if path.is_dir() else ReviewRecord(path.parent, path.name)
    history = [entry for entry in record.entries() if entry.kind != "setting"]
    sheet = path / form.FINDINGS_FILE
    if (data := bytes_of(sheet)) is not None:
        file = parse_answers(data, sheet, f"{path.resolve().name}/{sheet.name}")
        return replace(file, history=history + file.history)
    if (data := bytes_of(record.path)) is None:
        raise AuditorError("It holds no review.", _GIVE, str(path))
    party = next((entry.seen.party for entry in history if entry.seen), "")
    source = InputFile(file=path.name, sha256=hashlib.sha256(data).hexdigest())
    submission = max((entry.seen.submission or 0 for entry in history if entry.seen), default=0)
    return AnswerFile(source, party, submission or None, at=timestamp(), history=history)


def _last_saved(data: bytes, path: Path) -> tuple[str, str]:
    """By whom and when, as an office program notes it; else by the file's date."""
    properties = ""
    with suppress(AuditorError, KeyError), archives.open_zip(io.BytesIO(data)) as archive:
        part = archives.read_member(archive, archive.getinfo("docProps/core.xml"), _PROPERTIES_BYTES)
        properties = part.decode("utf-8", "replace")
    who = re.search(r":lastModifiedBy[^>/]*>([^<]+)<", properties)
    # auditor's own files are dated 2000, so that the same result gives the same bytes.
    when = re.search(r":modified[^>]*>(20(?!00)\d\d-\d\d-\d\dT\d\d:\d\d:\d\d)", properties)
    at = f"{when[1]}Z" if when else timestamp()
    with suppress(OSError, ValueError):
        at = at if when else timestamp(datetime.fromtimestamp(path.stat().st_mtime, UTC))
    return html.unescape(who[1]).strip() if who else "", at


def _read_book(book: Book, file: AnswerFile) -> AnswerFile:
    name = file.source.file
    about, record, findings, others = (
        _sheet(book, title) for title in (form.ABOUT_SHEET, form.RECORD_SHEET, form.FINDINGS_SHEET, form.OTHER_SHEET)
    )
    stamps = dict(_stamps(record))
    origin = _origin(about, name, any(stamp.seen is None for stamp in stamps.values()))
    file = replace(file, party=origin.party, submission=origin.submission, version=origin.version)
    file = replace(file, encoding=book.encoding)
    file = replace(file, state=next((state for state, _ in _records(record, form.STATE_LABEL)), ""))
    if not findings.rows and (questions := _sheet(book, form.QUESTIONS_SHEET)).rows and not stamps:
        return replace(file, replies=list(_form_replies(book, questions, record, name)))
    if not findings.rows:
        findings = _renamed(book, others.name) or findings
    if find_header(findings) is None:
        cause = f'It has no sheet "{form.FINDINGS_SHEET}" with the columns id and status.'
        if findings.rows or stamps:
            raise RowsError(cause, "Give the columns id, status and answer their names back.", name)
        raise AuditorError(cause, _GIVE)
    rows = read_rows(map(_with_notes_as_remarks, [findings, others] if others.rows else [findings]), origin, stamps)
    present = {row.id for row in rows}
    missing = [stamp for finding, stamp in stamps.items() if finding not in present and stamp.seen]
    written = dict(_records(record, form.LISTED_LABEL))
    sheets = {each: _sheet(book, each.sheet) for each in form.LISTED}
    return replace(
        file,
        rows=rows,
        base=file.state,
        warnings=list(_unread_sheets(book, (findings.name, others.name), rows, name)),
        # Whoever deletes the whole sheet of other answers does so to hide them, not to drop them.
        deleted=[stamp for stamp in missing if others.rows or stamp.question_of_rule is None],
        listed={
            each.kind: _listing(each, sheet, written.get(each.sheet, ""), name)
            for each, sheet in sheets.items()
            if sheet.rows
        },
        history=list(_history(_sheet(book, form.HISTORY_SHEET))),
        taken_in=[InputFile(file=source, sha256=digest) for digest, source in _records(record, form.FILE_LABEL)],
    )


def _unread_sheets(book: Book, read: tuple[str, ...], rows: list[Row], name: str) -> Iterator[str]:
    """A warning for each further sheet of findings, such as a copy, that holds entries of its own."""
    by_id = {row.id: row for row in rows}
    unread = book.sheets([title for title in book.names if title not in (*read, form.HISTORY_SHEET)])
    for sheet in [_sheet(book, each.name) for each in unread if find_header(each) is not None]:
        table = read_table(sheet, find_header(sheet) or 0, form.COLUMNS)[1]
        typed = [
            str(number)
            for number, cells in table.items()
            if not (row := by_id.get(code(cells.get("id", ""))))
            or any(
                entry_digest(cells[column]) not in (row.digest(column), row.as_written(column), entry_digest("open"))
                for column in cells.keys() & form.KINDS.keys()
            )
        ]
        if typed:
            cause = f"This sheet is not read, but it holds entries that {read[0]} lacks, in row {listing(typed[:10])}."
            yield describe(cause, f"Copy them into the sheet {read[0]}.", name, sheet.name)


def _origin(about: Sheet, name: str, has_old_stamps: bool) -> Origin:
    rows = {plain(about.at(row, 0)): row for row in range(len(about.rows))}
    stated = {label: show(about.at(row, 1)) for label, row in rows.items()}
    version = stated.get(form.VERSION_LABEL) or str(1 if has_old_stamps else form.VERSION)
    if version not in map(str, range(1, form.VERSION + 1)):
        cause = f"Its format is version {version}, and this auditor reads up to version {form.VERSION}."
        cell = address(rows[form.VERSION_LABEL], 1)
        raise RowsError(describe(cause, "Install a newer auditor.", name, about.name, cell))
    # Format 1 has the submission only in its heading.
    year = re.search(r"\b\d{4}\b", stated.get(form.SUBMISSION_LABEL) or next(iter(rows), ""))
    return Origin(name, stated.get(form.PARTY_LABEL, ""), int(year[0]) if year else None, int(version))


def _sheet(book: Book, title: str) -> Sheet:
    names = [name for name in book.names if plain(name) == plain(title)][:1]
    sheet = next(book.sheets(names, formats=True)) if names else Sheet(title)
    if sheet.fault:
        raise AuditorError(sheet.fault.cause, sheet.fault.remedy, sheet=sheet.name)
    return sheet if title in (form.ABOUT_SHEET, form.RECORD_SHEET, form.HISTORY_SHEET) else _as_seen(sheet)


def _as_seen(sheet: Sheet) -> Sheet:
    """With each cell's text as its format shows it, and the address of its link."""
    runs = sheet.runs()
    struck = {cell for cell, parts in runs.items() if not plain_text(parts).strip()}
    # People strike out a whole row to mark it as done. Only the header tells the column of the ids.
    header = find_header(sheet) or 0
    ids = {column for column, title in enumerate(sheet.rows[header] if sheet.rows else ()) if plain(title) == "id"}
    done = {row for row, column in struck if column in ids}
    sheet.rows = [list(row) for row in sheet.rows]
    for cell, parts in runs.items():
        if not (cell in struck and cell[0] in done):
            sheet.put(*cell, plain_text(parts))
    for cell, target in sheet.links().items():
        if isinstance(text := sheet.at(*cell), str):
            sheet.put(*cell, text + link_suffix(text, target))
    return sheet


def _notes(sheet: Sheet) -> list[tuple[int, str]]:
    """Comments, text boxes and pictures, each with the number of its row."""
    return [(row + 1, text) for (row, _), text in sorted([*sheet.comments().items(), *sheet.drawings()])]


def _with_notes_as_remarks(sheet: Sheet) -> Sheet:
    """A note on a finding's row is for the review team, as a comment in the team's own Word file is."""
    header = find_header(sheet)
    if header is not None and "private_remark" in (titles := [plain(title) for title in sheet.rows[header]]):
        keys = [column for column, title in enumerate(titles) if title in ("id", "message", "question")]
        for number, text in _notes(sheet):
            cell = number - 1, titles.index("private_remark")
            is_finding = number > header + 1 and any(sheet.at(number - 1, column) for column in keys)
            if is_finding and text not in show(sheet.at(*cell)):
                sheet.put(*cell, f"{show(sheet.at(*cell))}\n{text}")
    return sheet


def _renamed(book: Book, but: str) -> Sheet | None:
    sheets = book.sheets([name for name in book.names if name != but], formats=True)
    return next((_as_seen(sheet) for sheet in sheets if find_header(sheet) is not None), None)


def _records(record: Sheet, label: str) -> list[tuple[str, str]]:
    rows = (row for row in range(len(record.rows)) if record.at(row, 0) == label)
    return [(show(record.at(row, 1)), show(record.at(row, 2))) for row in rows]


def _stamps(record: Sheet) -> Iterator[tuple[str, Stamp]]:
    for finding, text in _records(record, form.STAMP_LABEL):
        with suppress(ValueError):  # The row's own fingerprint and years stand in.
            yield finding, Stamp.model_validate_json(text)


def _history(sheet: Sheet) -> Iterator[Entry]:
    """A row that is spoilt is passed over. The sheet Findings then stands in for it."""
    if (header := find_header(sheet, "details", ("text",))) is None:
        return
    rows = read_table(sheet, header, form.HISTORY_COLUMNS)[1].values()
    for cells in sorted(rows, key=lambda cells: show(cells.get("number", "")).zfill(9)):
        with suppress(ValueError, TypeError):
            visible = {"value": show(cells.get("text", "")), "author": show(cells.get("who", ""))}
            parts = (show(cells[column])[1:-1] for column in cells if column.startswith(form.CONTINUED))
            entry = Entry.model_validate(visible | json.loads("".join(parts) or show(cells.get("details", ""))))
            if entry.kind != "status" or entry.value in STATUSES:
                yield entry


def _listing(listed: form.Listed, sheet: Sheet, written: str, name: str) -> Listing:
    ours = (*listed.typed, *listed.computed)
    header = next((row for row in (find_header(sheet, key, ours) for key in listed.typed) if row is not None), 0)
    columns, rows = read_table(sheet, header, ours)
    if lacking := [column for column in listed.typed if column not in columns]:
        raise RowsError(f"It has no column {listing(lacking)}.", "Restore its header.", name, sheet.name)
    typed = {number: {key: cells[key] for key in listed.typed if key in cells} for number, cells in rows.items()}
    problems = []
    for number, cells in typed.items():
        try:
            if cells and listed is form.EARLIER:
                _check_earlier(cells)
        except AuditorError as error:
            problems.append(describe(error.cause, error.remedy, name, sheet.name, f"row {number}"))
    if problems:
        raise RowsError.of(problems)
    behind: dict[str, list[str]] = {}
    for digest, _, entry in (pair.partition(":") for pair in written.split()):
        behind.setdefault(digest, []).extend(filter(None, [entry]))
    return Listing([cells for cells in typed.values() if cells], behind, [n for n in typed if typed[n]])


def _check_earlier(cells: Cells) -> None:
    if "recommendation" not in cells and "id" not in cells:
        raise AuditorError("This row has no recommendation.", "Write it in that column, or delete the row.")
    check_years(cells, "years")
    check_years(cells, "raised_in")
    if plain(cells.get("verdict", "")) not in ("", *form.VERDICTS):
        remedy = f"The verdicts are {listing(form.VERDICTS)}."
        raise AuditorError(f'Unknown verdict "{show(cells["verdict"])[:60]}".', remedy)


def _form_replies(book: Book, sheet: Sheet, record: Sheet, name: str) -> Iterator[Reply]:
    """From a questions.xlsx. The Party cannot be asked to mend a row, so nothing in it stops a run."""
    if (header := find_header(sheet)) is None:
        raise RowsError("It has no columns id and answer.", "Give them their names back.", name, sheet.name)
    written = {finding: digests.split() for finding, digests in _records(record, form.ASKED_LABEL)}
    questions = {}
    for number, cells in read_table(sheet, header, form.QUESTION_COLUMNS)[1].items():
        finding, text = code(cells.pop("id", "")), {column: show(content) for column, content in cells.items()}
        if not finding or (written and finding not in written):
            yield Reply(" | ".join(filter(None, (finding, *text.values()))))
            continue
        about = Reply("", finding, tuple(years_in(text.get("years", ""))), asked=text.get("question", ""))
        questions[number] = about
        for column, words in text.items():
            if column == "answer":
                yield replace(about, text=words, where="answer")
            elif column not in form.QUESTION_COLUMNS:
                yield replace(about, text=f"{column}: {words}", where="beside")
            elif written and entry_digest(words) not in written[finding]:
                yield replace(about, text=words, where="changed")
    yield from (replace(questions.get(number, Reply("")), text=text) for number, text in _notes(sheet))
    ours = (sheet.name, form.ABOUT_SHEET, form.RECORD_SHEET)
    for added in map(_as_seen, book.sheets([title for title in book.names if title not in ours], formats=True)):
        columns = sorted({column for _, column, _ in added.filled()})
        rows = ([show(cell_content(added.at(row, column))) for column in columns] for row in range(len(added.rows)))
        lines = [" | ".join(cells).rstrip(" |") for cells in rows if any(cells)] + [text for _, text in _notes(added)]
        if lines:
            yield Reply("\n".join([f"Sheet {added.name}:", *lines]))

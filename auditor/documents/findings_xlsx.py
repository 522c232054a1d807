"""findings.xlsx, the working file of a review. docs/answers.md describes the format."""

import hashlib
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from textwrap import shorten

from xlsxwriter.format import Format
from xlsxwriter.worksheet import Worksheet

from auditor.bundled import COMPILER, REVIEWER
from auditor.documents.corrections_sheets import add_corrections
from auditor.documents.threads import worked_below
from auditor.engine.result import Finding
from auditor.engine.statuses import OWN_RULE, OWN_TITLE, STATUSES, Entry, Stamp, UnmatchedAnswer, entry_digest
from auditor.facts import scope
from auditor.facts.records import SEVERITIES
from auditor.render import findings_view as view
from auditor.render.excel import HEADER, TYPE_HERE, Book, Column, add_notes, finished, put
from auditor.result import Audit
from auditor.review import form
from auditor.review.following import Findings
from auditor.review.form import COLUMNS
from auditor.review.numbers import NUMBERS, given, numbers
from auditor.review.recommendations import drafts
from auditor.review.state import State, as_text
from auditor.subjects.landfill.view.recomputation import add_recomputation
from auditor.wording import year_spans
from auditor.yaml_files import load_beside

_WORDS = load_beside(__file__)
_WIDTHS = _WORDS["widths"]
# Everything else is text, or Excel would take the id 001234567890 for a number and an answer "- see" for a formula.
_NUMBER_FORMATS = {"number": "0_W", "reviews": "0_W", "effect_kt_co2e": "#,##0.0##"}
_COLOURS = {"error": "#B3261E", "warning": "#8A5A00", "resolved": "#1B6E3C", "accepted": "#1B6E3C"}
_FILES_NAMED, _ROOM_FOR_OWN_ROWS, _LONGEST_PASSAGE = 3, 500, 500
_GONE = "This finding no longer arises."
_DATE = re.compile(r"\d{4}-\d\d-\d\d")

_TYPED_INTO = ("status", "answer", "follow_up", "action", "private_remark", "recommendation")
# Hidden, for they are the other role's.
_UNUSED = {
    REVIEWER: ("action",),
    COMPILER: ("follow_up", "draft_recommendation", "recommendation", "issue_type", "review_number"),
}

_HOW_TO = _WORDS["how_to"]
_RECOMPUTATION = (
    "recomputation",
    "The sheets on landfills hold live formulas. Change a yellow cell to see its effect; no report uses it.",
)


@dataclass(frozen=True)
class _Line:
    entries: dict[str, object]
    added: dict[str, str | float]
    stamp: Stamp

    def stamped(self) -> Stamp:
        """With a digest of each cell that a person may change, and without words, which a deleted row would leave."""
        own = self.stamp.question_of_rule is None
        columns = (*form.KINDS, "thread", *(form.POINT_COLUMNS if own else ()))
        entries = {name: self.entries.get(name) for name in columns} | self.added
        if entries["status"] == "open":
            del entries["status"]
        written = {name: entry_digest(entry) for name, entry in entries.items() if isinstance(entry, str | float)}
        seen = self.stamp.seen and self.stamp.seen.model_copy(update={"message": "", "question": ""})
        marks = {name: mark for name, mark in written.items() if mark}
        return self.stamp.model_copy(update={"written": marks, "seen": seen})


def findings_workbook(audit: Audit) -> bytes:
    book, made = Book(f"Findings: {view.heading(audit)}"), Findings(audit)
    findings = [_line(made, finding, number) for number, finding in enumerate(audit.findings, start=1)]
    others = [*_consequences(made), *(_unmatched(answer, audit) for answer in audit.unmatched_answers)]
    added = list(dict.fromkeys(name for line in (*findings, *others) for name in line.added))
    table_numbers, drafted = numbers(audit), drafts(audit)
    for line, finding in zip(findings, audit.findings, strict=True):
        line.entries.update(draft_number=table_numbers[finding.id], draft_recommendation=drafted.get(finding.id))
    _add_table(book, form.FINDINGS_SHEET, findings, added, audit)
    if others:
        _add_table(book, form.OTHER_SHEET, others, added, audit)
    records = [add_corrections(book, audit)]
    records += [_add_earlier(book, audit), *([_add_unplaced(book, audit)] if audit.unplaced_text else [])]
    add_recomputation(book, audit)
    if len(audit.sectors) > 1 and (rows := audit.key_categories):
        keys = ([row.name, row.gas, ", ".join(row.criteria), row.table_7, row.latest_kt_co2e] for row in rows)
        texts = (Column("category", 70), Column("gas", 18), Column("key by", 60, wrap=True), Column("Table 7"))
        book.table("Key categories", [*texts, Column("kt CO2 eq", 14, "#,##0.0")], keys)
    if audit.history:
        _add_history(book, audit)
    add_about(book, audit, (*_HOW_TO, _RECOMPUTATION) if "waste" in audit.sectors else _HOW_TO)
    records += [
        (form.STAMP_LABEL, str(line.entries["id"]), line.stamped().model_dump_json(exclude_defaults=True))
        for line in (*findings, *others)
    ]
    add_record(book, audit, records)
    return finished(book)


def _line(made: Findings, finding: Finding, number: int | None, remark: str = "") -> _Line:
    own = finding.rule == OWN_RULE
    remarks = (remark, *finding.stamp.conflicts, finding.reopened, view.link(finding))
    entries = finding.model_dump(include=set(COLUMNS)) | {
        "number": number,
        form.SECTOR: finding.sector,
        "years": year_spans(finding.years),
        "auditor_remark": " ".join(filter(None, ("Minor point." if finding.minor else "", *remarks))),
        "cells": _typed_cells(finding) if own else _cells(finding),
        "rule": finding.title if own and finding.title != OWN_TITLE else finding.rule,
        "report_passages": "\n".join(
            f"{each.place}: {shorten(each.text, _LONGEST_PASSAGE)}" for each in finding.passages
        ),
        "rule_basis": finding.basis,
        "also_explains": ", ".join(dict.fromkeys(other.rule for other in finding.consequences)),
    }
    stamp = finding.stamp
    if not (own or stamp.seen):
        stamp = Stamp(seen=made.seen(finding), question_of_rule=entry_digest(finding.question))
    return _Line(entries | _threaded(finding), finding.added_columns, stamp)


def _threaded(finding: Finding | UnmatchedAnswer) -> dict[str, object]:
    """The cells to type into hold the present round. The thread is shown once there is an earlier one."""
    follow_up, answer = view.this_round(finding)
    rounds = [f"{label}: {text}" for label, text in view.spoken(finding) if label != "Recommendation"]
    cells = {
        "question": finding.question,
        "recommendation": finding.recommendation,
        "answer": answer,
        "follow_up": follow_up,
        "action": "\n\n".join(view.actions(finding)),
        "private_remark": "\n\n".join(view.remarks(finding)),
        "thread": "\n".join(rounds) if any(post.is_follow_up for post in view.exchange(finding)) else "",
    }
    return {column: _shortened(text) for column, text in cells.items()}


def _shortened(text: str) -> str:
    return text if len(text) <= form.LONGEST_CELL else text[: form.LONGEST_CELL] + form.REST


def _consequences(made: Findings) -> Iterator[_Line]:
    """Those that someone worked on while they were findings of their own."""
    for number, finding in enumerate(made.audit.findings, start=1):
        for other in worked_below(finding):
            yield _line(made, other, None, f"It now follows from finding {number}.")


def _unmatched(answer: UnmatchedAnswer, audit: Audit) -> _Line:
    # The id changes when the Party renames a row of its own.
    alike = [
        f" Finding {number} may be the same point."
        for number, finding in enumerate(audit.findings, start=1)
        if (finding.rule, finding.category, finding.gas) == (answer.rule, answer.category, answer.gas)
    ]
    entries = answer.model_dump(include=set(COLUMNS)) | {
        "years": year_spans(answer.years),
        form.SECTOR: answer.sector,
        "auditor_remark": _GONE + "".join(alike[:1])
        if answer.is_checked
        else "Its sector was not checked in this run.",
        "fingerprint": answer.stamp.seen and answer.stamp.seen.basis.fingerprint,
    }
    return _Line(entries | _threaded(answer), answer.added_columns, answer.stamp)


def _cells(finding: Finding) -> str:
    """A line for each file; a row with thirty would be taller than the screen."""
    lines = [f"{cells} in {file}" for file, cells in view.by_file(finding.cells).items()]
    if len(lines) > _FILES_NAMED + 1:
        lines[_FILES_NAMED:] = [f"and {len(lines) - _FILES_NAMED} more files, listed in report.html"]
    return "\n".join(lines)


def _typed_cells(finding: Finding) -> str:
    return "\n".join(" in ".join(filter(None, (view.address(cell), cell.file))) for cell in finding.cells)


def columns_of(headers: Iterable[str]) -> list[Column]:
    return [Column(header, _WIDTHS[header], _NUMBER_FORMATS.get(header, "@"), wrap=True) for header in headers]


def typed_into(book: Book) -> Format:
    return book.format(**TYPE_HERE, valign="top", text_wrap=True, num_format="@")


def _add_table(book: Book, name: str, lines: list[_Line], added: list[str], audit: Audit) -> None:
    columns = [*columns_of(COLUMNS), *(Column(header, 24, wrap=True) for header in added)]
    rows = [[*map((line.entries | {"party": audit.party}).get, COLUMNS), *map(line.added.get, added)] for line in lines]
    sheet = book.table(name, columns, rows)
    sheet.freeze_panes(1, 1)
    hidden = [*_UNUSED[audit.role], *([] if audit.report else ["report_passages"])]
    if len({*audit.sectors, *(line.entries[form.SECTOR] for line in lines)}) == 1:
        hidden.append(form.SECTOR)
    for column in map(COLUMNS.index, hidden):
        sheet.set_column(column, column, columns[column].width, None, {"hidden": True})
    sheet.print_area(0, 0, len(lines), COLUMNS.index("answer"))
    for row, line in enumerate(lines, start=1):
        put(sheet, row, 0, line.entries.get("number"), book.format(valign="top", align="center"))
        for header in _TYPED_INTO:
            put(sheet, row, COLUMNS.index(header), line.entries[header], typed_into(book))
        for column, header in enumerate(added, start=len(COLUMNS)):
            _restore_date(book, sheet, row, column, line.added.get(header))
    for header, choices in (("status", STATUSES), ("severity", SEVERITIES)):
        _offer(book, sheet, COLUMNS, header, choices, len(lines) + _ROOM_FOR_OWN_ROWS)


def _restore_date(book: Book, sheet: Worksheet, row: int, column: int, entry: object) -> None:
    if isinstance(entry, str) and _DATE.fullmatch(entry) and entry > "1901":
        with suppress(ValueError):
            style = book.format(valign="top", align="left", num_format="yyyy-mm-dd")
            sheet.write_datetime(row, column, date.fromisoformat(entry), style)


def _offer(
    book: Book, sheet: Worksheet, columns: Sequence[str], header: str, choices: Sequence[str], last_row: int
) -> None:
    """A drop-down, and a colour for some of its choices."""
    cells = (1, columns.index(header), last_row, columns.index(header))
    refusal = {"error_title": f"Unknown {header}", "error_message": f"Choose one of: {', '.join(choices)}."}
    sheet.data_validation(*cells, {"validate": "list", "source": list(choices), **refusal})
    for choice in filter(_COLOURS.get, choices):
        style = book.format(bold=True, font_color=_COLOURS[choice])
        sheet.conditional_format(*cells, {"type": "cell", "criteria": "==", "value": f'"{choice}"', "format": style})


def add_listed(book: Book, listed: form.Listed, rows: Sequence[tuple[str, Mapping[str, object]]]) -> tuple[str, ...]:
    """Each row comes with the entry behind it, if any. Returns the sheet's line for `add_record`."""
    headers = (*listed.typed, *listed.computed)
    sheet = book.table(listed.sheet, columns_of(headers), [[*map(cells.get, headers)] for _, cells in rows])
    if "verdict" in headers:
        _offer(book, sheet, headers, "verdict", form.VERDICTS, len(rows) + _ROOM_FOR_OWN_ROWS)
    return form.LISTED_LABEL, listed.sheet, " ".join(f"{listed.digest(cells)}:{entry}" for entry, cells in rows)


def _add_earlier(book: Book, audit: Audit) -> tuple[str, ...]:
    rows = [
        (each.entry, each.model_dump() | {"years": year_spans(each.years), "raised_in": year_spans(each.raised_in)})
        for each in audit.earlier_review
    ]
    for (_, cells), each in zip(rows, audit.earlier_review, strict=True):
        cells["then"] = " ".join(filter(None, (each.then, each.question)))
    return add_listed(book, form.EARLIER, rows)


def _add_unplaced(book: Book, audit: Audit) -> tuple[str, ...]:
    rows = [
        (each.entry, each.model_dump() | {"who": each.author, "when": each.at[:10]}) for each in audit.unplaced_text
    ]
    return add_listed(book, form.UNPLACED, rows)


def _add_history(book: Book, audit: Audit) -> None:
    """The whole record, so that this file alone carries the review. In plain view, for it holds what is private."""
    state = State(audit, audit.history)
    names = {case.key: name for name, case in state.points().items()}

    def row(number: int, entry: Entry) -> list[object]:
        key = state.case_of(entry.seen).key if entry.seen else ""
        fate = "undone" if entry.id in state.undone else "replaced" if entry.id in state.replaced else ""
        is_text = isinstance(entry.value, str)
        details = entry.model_dump_json(exclude={"author", *["value"] * is_text}, exclude_defaults=True)
        cells = entry.value.values() if isinstance(entry.value, dict) else [entry.value]
        text = "; ".join(as_text(cell) for cell in cells if cell is not None and not isinstance(cell, dict))
        if entry.kind == NUMBERS:
            text = "; ".join(f"{cells['number']}: {name}" for name, cells in given([entry]).items())
        when = entry.at[:16].replace("T", " ")
        whole, size = entry.model_dump_json(exclude_defaults=True), form.LONGEST_CELL
        # Between bars, for a space at either end of a cell is not read.
        parts = [f"|{whole[at : at + size]}|" for at in range(0, len(whole), size)] if len(whole) > size else []
        about = [number, when, entry.author, names.get(key, key), entry.slot, _shortened(text), entry.file, fate]
        return [*about, "" if parts else details, *parts]

    rows = [row(*each) for each in enumerate(audit.history, start=1)]
    *shown, details = form.HISTORY_COLUMNS
    hidden = [details, *(f"{form.CONTINUED} {n}" for n in range(1, max(map(len, rows)) - len(shown)))]
    columns = [*columns_of(shown), *(Column(header, _WIDTHS[details], "@") for header in hidden)]
    sheet = book.table(form.HISTORY_SHEET, columns, [cells + [""] * (len(columns) - len(cells)) for cells in rows])
    sheet.set_column(len(shown), len(columns) - 1, None, None, {"hidden": True})
    sheet.set_tab_color(_COLOURS["error"])


def add_about(book: Book, audit: Audit, notes: Iterable[tuple[str, str]]) -> None:
    marks = {form.PARTY_LABEL: audit.party, form.SUBMISSION_LABEL: audit.submission, form.VERSION_LABEL: form.VERSION}
    stated = [(label, str(value)) for label, value in marks.items() if value]
    add_notes(
        book,
        form.ABOUT_SHEET,
        view.heading(audit),
        [*notes, ("scope", f"The checks cover {scope.in_words(audit.sectors)}."), *stated],
    )


def add_record(book: Book, audit: Audit, records: Iterable[Sequence[str]]) -> None:
    """On a sheet of its own and by id, so that no sorting can part a record from its row."""
    sheet = book.workbook.add_worksheet(form.RECORD_SHEET)
    put(sheet, 0, 0, "By this record auditor tells what has changed. Please leave it as it is.", book.format(**HEADER))
    state = hashlib.sha256("".join(entry.id for entry in audit.history).encode()).hexdigest()[:16]
    for row, record in enumerate([*records, (form.STATE_LABEL, f"s{state}")], start=1):
        for column, text in enumerate(record):
            put(sheet, row, column, text, book.format(num_format="@"))
    sheet.set_column(0, 2, 24)
    sheet.hide()

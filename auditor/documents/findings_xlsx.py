"""findings.xlsx, the working file of a review. docs/answers.md describes the format."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from datetime import date

from xlsxwriter.worksheet import Worksheet

from auditor.engine import statuses as form
from auditor.engine.result import Finding
from auditor.engine.statuses import COLUMNS, OWN_RULE, OWN_TITLE, STATUSES, Stamp, UnmatchedAnswer, entry_digest
from auditor.facts.records import SEVERITIES
from auditor.render import findings_view as view
from auditor.render.excel import HEADER, TYPE_HERE, Book, Column, add_notes, finished, put
from auditor.result import Audit
from auditor.subjects.landfill.view.recomputation import add_recomputation
from auditor.wording import year_spans

_WIDTHS = {
    **{"number": 10, "id": 14, "severity": 10, "category": 11, "years": 11, "message": 46, "question": 36},
    **{"status": 10, "answer": 40, "auditor_remark": 26, "effect_kt_co2e": 17, "significant": 13, "cells": 90},
    **{"rule": 26, "item": 22, "gas": 7, "also_explains": 30, "rule_basis": 46, "party": 8, "fingerprint": 14},
}
# Everything else is text, or Excel would take the id 001234567890 for a number and an answer "- see" for a formula.
_NUMBER_FORMATS = {"number": "0", "effect_kt_co2e": "#,##0.0##"}
_COLOURS = {"error": "#B3261E", "warning": "#8A5A00", "resolved": "#1B6E3C", "accepted": "#1B6E3C"}
_FILES_NAMED, _ROOM_FOR_OWN_ROWS = 3, 500
_DATE = re.compile(r"\d{4}-\d\d-\d\d")

_HOW_TO = (
    ("status", "open: not yet dealt with. asked: sent to the Party. answered: the Party has replied."),
    ("", "resolved: the point is settled. accepted: the figure stands, for the reason in the answer."),
    ("", "Resolved and accepted findings no longer fail the check, until their figures change or more years are hit."),
    ("answer", "The Party's reply, or your own reason."),
    ("question", "You may reword it. Your wording goes into questions.docx and the reports."),
    ("your own points", "Add a row below the last: leave its id empty and write a message or a question."),
    ("your own columns", "Add any. You may also sort, filter and move columns. Keep the columns id and fingerprint."),
    ("bringing it back", "Save, close, and run the same audit again. For a copy kept elsewhere, add --answers FILE."),
    (
        "recomputation",
        "The other sheets hold live formulas. Change a yellow cell to see its effect; no report uses it.",
    ),
)


@dataclass(frozen=True)
class _Line:
    entries: dict[str, object]
    added: dict[str, str | float]
    stamp: Stamp

    def stamped(self) -> Stamp:
        """With a digest of each entry that a person may change."""
        own = self.stamp.question_of_rule is None
        columns = [name for name in COLUMNS if own or name in ("status", "answer", "question")]
        entries = {name: self.entries.get(name) for name in columns} | self.added
        if entries["status"] == "open":
            del entries["status"]
        written = {name: entry_digest(entry) for name, entry in entries.items() if isinstance(entry, str | float)}
        return self.stamp.model_copy(update={"written": {name: mark for name, mark in written.items() if mark}})


def findings_workbook(audit: Audit) -> bytes:
    book = Book(f"Findings: {view.heading(audit)}")
    findings = [_line(finding, number) for number, finding in enumerate(audit.findings, start=1)]
    others = [*_consequences(audit), *(_unmatched(answer, audit) for answer in audit.unmatched_answers)]
    added = list(dict.fromkeys(name for line in (*findings, *others) for name in line.added))
    _add_table(book, form.FINDINGS_SHEET, findings, added, audit.party)
    if others:
        _add_table(book, form.OTHER_SHEET, others, added, audit.party)
    add_recomputation(book, audit)
    marks = ((form.PARTY_LABEL, audit.party), (form.VERSION_LABEL, str(form.FORMAT_VERSION)))
    add_notes(book, form.ABOUT_SHEET, view.heading(audit), [*_HOW_TO, *marks])
    _add_record(book, [*findings, *others], audit)
    return finished(book)


def _line(finding: Finding, number: int | None, remark: str = "") -> _Line:
    own = finding.rule == OWN_RULE
    entries = finding.model_dump(include=set(COLUMNS)) | {
        "number": number,
        "years": year_spans(finding.years),
        "auditor_remark": " ".join(filter(None, (remark, finding.reopened))),
        "cells": _typed_cells(finding) if own else _cells(finding),
        "rule": finding.title if own and finding.title != OWN_TITLE else finding.rule,
        "rule_basis": finding.basis,
        "also_explains": ", ".join(dict.fromkeys(other.rule for other in finding.consequences)),
    }
    question = finding.question if finding.question_of_rule is None else finding.question_of_rule
    stamp = Stamp(basis=finding.figures_behind, closure=finding.closure, question_of_rule=entry_digest(question))
    return _Line(entries, finding.added_columns, Stamp() if own else stamp)


def _consequences(audit: Audit) -> Iterator[_Line]:
    """Those that someone worked on while they were findings of their own."""
    for number, finding in enumerate(audit.findings, start=1):
        for other in finding.consequences:
            if other.status != "open" or other.answer or other.added_columns or other.closure or other.question_of_rule:
                yield _line(other, None, f"It now follows from finding {number}.")


def _unmatched(answer: UnmatchedAnswer, audit: Audit) -> _Line:
    # The id changes when the Party renames a row of its own.
    alike = [
        f" Finding {number} may be the same point."
        for number, finding in enumerate(audit.findings, start=1)
        if (finding.rule, finding.category, finding.gas) == (answer.rule, answer.category, answer.gas)
    ]
    entries = answer.model_dump(include=set(COLUMNS)) | {
        "years": year_spans(answer.years),
        "auditor_remark": "This finding no longer arises." + "".join(alike[:1]),
        "fingerprint": answer.stamp.basis.fingerprint,
    }
    return _Line(entries, answer.added_columns, answer.stamp)


def _cells(finding: Finding) -> str:
    """A line for each file; a row with thirty would be taller than the screen."""
    lines = [f"{cells} in {file}" for file, cells in view.by_file(finding.cells).items()]
    if len(lines) > _FILES_NAMED + 1:
        lines[_FILES_NAMED:] = [f"and {len(lines) - _FILES_NAMED} more files, listed in report.html"]
    return "\n".join(lines)


def _typed_cells(finding: Finding) -> str:
    return "\n".join(" in ".join(filter(None, (view.address(cell), cell.file))) for cell in finding.cells)


def _add_table(book: Book, name: str, lines: list[_Line], added: list[str], party: str) -> None:
    columns = [Column(header, _WIDTHS[header], _NUMBER_FORMATS.get(header, "@"), wrap=True) for header in COLUMNS]
    columns += [Column(header, 24, wrap=True) for header in added]
    rows = [[*map((line.entries | {"party": party}).get, COLUMNS), *map(line.added.get, added)] for line in lines]
    sheet = book.table(name, columns, rows)
    sheet.freeze_panes(1, 1)
    sheet.print_area(0, 0, len(lines), COLUMNS.index("answer"))
    typed = book.format(**TYPE_HERE, valign="top", text_wrap=True, num_format="@")
    for row, line in enumerate(lines, start=1):
        put(sheet, row, 0, line.entries.get("number"), book.format(valign="top", align="center"))
        for header in ("status", "answer"):
            put(sheet, row, COLUMNS.index(header), line.entries[header], typed)
        for column, header in enumerate(added, start=len(COLUMNS)):
            _restore_date(book, sheet, row, column, line.added.get(header))
    for header, choices in (("status", STATUSES), ("severity", SEVERITIES)):
        _offer(book, sheet, header, choices, len(lines) + _ROOM_FOR_OWN_ROWS)


def _restore_date(book: Book, sheet: Worksheet, row: int, column: int, entry: object) -> None:
    if isinstance(entry, str) and _DATE.fullmatch(entry) and entry > "1901":
        with suppress(ValueError):
            style = book.format(valign="top", align="left", num_format="yyyy-mm-dd")
            sheet.write_datetime(row, column, date.fromisoformat(entry), style)


def _offer(book: Book, sheet: Worksheet, header: str, choices: tuple[str, ...], last_row: int) -> None:
    """A drop-down, and a colour for some of its choices."""
    cells = (1, COLUMNS.index(header), last_row, COLUMNS.index(header))
    refusal = {"error_title": f"Unknown {header}", "error_message": f"Choose one of: {', '.join(choices)}."}
    sheet.data_validation(*cells, {"validate": "list", "source": list(choices), **refusal})
    for choice in filter(_COLOURS.get, choices):
        style = book.format(bold=True, font_color=_COLOURS[choice])
        sheet.conditional_format(*cells, {"type": "cell", "criteria": "==", "value": f'"{choice}"', "format": style})


def _add_record(book: Book, lines: list[_Line], audit: Audit) -> None:
    """On a sheet of its own and by id, so that no sorting can part it from its row."""
    sheet = book.workbook.add_worksheet(form.RECORD_SHEET)
    put(sheet, 0, 0, "By this record auditor tells what has changed. Please leave it as it is.", book.format(**HEADER))
    records = [
        *(
            (form.STAMP_LABEL, line.entries["id"], line.stamped().model_dump_json(exclude_defaults=True))
            for line in lines
        ),
        *((form.FILE_LABEL, source.sha256, source.file) for source in audit.answer_files),
    ]
    for row, record in enumerate(records, start=1):
        for column, text in enumerate(record):
            put(sheet, row, column, text, book.format(num_format="@"))
    sheet.set_column(0, 2, 24)
    sheet.hide()

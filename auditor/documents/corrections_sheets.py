"""The sheets of findings.xlsx on corrections: the one to type into, and the workings as live formulas."""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress

from xlsxwriter.utility import xl_col_to_name
from xlsxwriter.worksheet import Worksheet

from auditor.render import corrections_view as view
from auditor.render.excel import KT, TYPE_HERE, Book, Column, Formula, Table, Typed, put
from auditor.result import Audit
from auditor.review import form
from auditor.review.corrections import suggestions
from auditor.subjects.corrections.change import ALL_INPUTS, LABELS
from auditor.subjects.corrections.result import Correction, CorrectionsTogether
from auditor.subjects.corrections.workings import DECAY, RESULTS, ROWS, TYPED, Line, Place, Term
from auditor.yaml_files import load_beside

SUGGESTED = "Suggested corrections"
_TYPED = form.CORRECTIONS.typed
_WIDTHS = dict(zip(_TYPED, (14, 12, 18, 24, 7, 16, 12, 16, 60), strict=True))
_ROOM = 200
_LAYOUT = load_beside(__file__)
_HINTS, _TEXTS = _LAYOUT["hints"], _LAYOUT["widths_of_texts"]
_SHEETS = {
    TYPED: "Correction summary",
    RESULTS: "Correction results",
    ROWS: "Correction workings",
    DECAY: "Correction decay",
}
_INPUTS = [f"{name}{suffix}" for name in (*ALL_INPUTS, "composition") for suffix in ("", " corrected")]
_LAST = ("oxidation corrected", "emitted corrected")
_ORDER = {
    TYPED: ("correction", "change", "typed", "value", "outcome", "notes"),
    RESULTS: ("correction", "year", "original", "corrected", "difference", "threshold", "significant"),
    ROWS: (
        *("correction", "row", "gas", "year", "emitted", "recovered", "oxidation", "generated", "whole"),
        *(name for name in _INPUTS if name not in _LAST),
        *("capacity", "modelled", "modelled corrected", "generated corrected", "recovery corrected", *_LAST),
        *("gwp", "original", "corrected"),
    ),
    DECAY: (
        *("correction", "row", "waste", "year", *_INPUTS, "whole", "stock before", "stock before corrected"),
        *(f"{name}{suffix}" for suffix in ("", " corrected") for name in ("deposited", "left", "methane")),
    ),
}
_HEADS = LABELS | _LAYOUT["headings"]
_BINDING = {"+": 1, "-": 1, "*": 2, "/": 2}
_PERCENTAGE = re.compile(r"-?[\d.]+%")


def add_corrections(book: Book, audit: Audit) -> tuple[str, ...]:
    """Returns the line for the hidden sheet, as `add_listed` does."""
    listed = form.CORRECTIONS
    sheet = _add_rows(book, listed.sheet, [each.typed for each in audit.corrections])
    for column, header in enumerate(_TYPED):
        rule = {"validate": "list", "source": _choices(), "show_error": False} if header == "measure" else {}
        if header in _HINTS:
            sheet.data_validation(1, column, _ROOM, column, {"validate": "any", "input_message": _HINTS[header]} | rule)
    if offered := suggestions(audit):
        effects = [[view.outcome(each)] for each in offered]
        _add_rows(book, SUGGESTED, [each.typed for each in offered], effects)
    if audit.corrections:
        _Sheets(audit).write(book)
    return form.LISTED_LABEL, listed.sheet, " ".join(f"{listed.digest(c.typed)}:{c.entry}" for c in audit.corrections)


def _choices() -> list[str]:
    """Excel's list has room for 255 characters, so the rarest inputs must be typed."""
    return [name for name in ALL_INPUTS if not name.startswith("protein_") and not name.endswith("_factor")]


def _add_rows(
    book: Book, name: str, rows: Sequence[Mapping[str, str | float]], effects: Sequence[list[str]] = ()
) -> Worksheet:
    columns = [Column(head, _WIDTHS[head], "General" if head == "value" else "@", head != "value") for head in _TYPED]
    columns += [Column("effect, if you copy the row into Corrections", 60, wrap=True)] * bool(effects)
    cells = [[*map(row.get, _TYPED), *(effects[at] if effects else ())] for at, row in enumerate(rows)]
    sheet = book.table(name, columns, cells)
    for at, row in enumerate(rows if not effects else (), start=1):
        value, look = _value_cell(row.get("value", ""))
        put(sheet, at, _TYPED.index("value"), value, book.format(**TYPE_HERE, valign="top", num_format=look))
    return sheet


def _value_cell(value: str | float) -> tuple[str | float, str]:
    """75% comes from a spreadsheet as text, and goes back as the number that it was."""
    if isinstance(value, str) and _PERCENTAGE.fullmatch(value):
        with suppress(ValueError):
            if f"{float(value[:-1]):.10g}%" == value:
                return float(value[:-1]) / 100, "0.0##%"
    return value, "General"


def _column(name: str) -> Column:
    plain = name.removesuffix(" corrected")
    head = _HEADS.get(plain, plain) + ", corrected" * (plain != name)
    head = head[0].upper() + head[1:] if plain != "k" else head.capitalize()
    if name in _TEXTS:
        return Column(head, _TEXTS[name], wrap=True)
    return Column(head, 7, "0") if name == "year" else Column(head, 15, KT if "kt CO" in head else "#,##0.000###")


class _Sheets:
    """The lines of all corrections, one below the other."""

    def __init__(self, audit: Audit) -> None:
        self._audit, self._found = audit, view.every(audit)
        self._tables = {}
        for table, order in _ORDER.items():
            used = {name for each in self._found for line in each.workings.tables.get(table, ()) for name in line.cells}
            names = [name for name in order if name in used or name == "correction" or table in (TYPED, RESULTS)]
            self._tables[table] = Table(_SHEETS[table], {name: _column(name) for name in names})
        self._letters = {
            table: {name: xl_col_to_name(at) for at, name in enumerate(sheet.columns)}
            for table, sheet in self._tables.items()
        }
        self._rows: dict[str, list[dict[str, object]]] = {table: [] for table in _ORDER}
        # Where the lines of the present correction begin; and for each of its changes, the line with its value.
        self._starts: dict[str, int] = {}
        self._values: list[int] = []

    def write(self, book: Book) -> None:
        numbers = [each.number for each in self._audit.corrections]
        for found in self._found:
            self._starts = {table: len(rows) for table, rows in self._rows.items()}
            self._values = [*map(numbers.index, [found.number] if isinstance(found, Correction) else found.numbers)]
            self._rows[TYPED].append(self._summary(found))
            for table in (RESULTS, ROWS, DECAY):
                lines = found.workings.tables.get(table, ())
                self._rows[table] += [self._row(line) | {"correction": view.name(found)} for line in lines]
        for table, rows in self._rows.items():
            if rows:
                self._tables[table].write(book, rows)

    def _summary(self, found: Correction | CorrectionsTogether) -> dict[str, object]:
        row: dict[str, object] = {"correction": view.name(found), "outcome": view.outcome(found)}
        row["notes"] = " ".join(view.remarks(found))
        if not isinstance(found, Correction):
            return row | {"change": view.title(found)}
        row |= {"change": found.description, "value": found.value}
        for line in found.workings.tables.get(TYPED, ()):
            row |= self._row(line)
            if isinstance(typed := _value_cell(found.typed["value"])[0], float):
                row["typed"] = Formula(_link(found, self._values[0] + 2, typed), typed)
        return row

    def _row(self, line: Line) -> dict[str, object]:
        row: dict[str, object] = {}
        for name, entry in line.cells.items():
            if isinstance(entry, Term) and (entry.place or entry.operation):
                row[name] = Formula(f"={self._formula(entry, line.table)}", entry.value)
            else:
                row[name] = Typed(entry.value) if isinstance(entry, Term) else entry
        difference, threshold = row.get("difference"), row.get("threshold")
        if isinstance(difference, Formula) and isinstance(threshold, Typed) and isinstance(threshold.value, float):
            verdict = view.SIGNIFICANT[abs(float(difference.value)) > threshold.value]
            row["significant"] = Formula('=IF(ABS({difference})>{threshold},"yes","no")', verdict)
        return row

    def _formula(self, term: Term, table: str, binding: int = 0) -> str:
        if term.place:
            return self._address(term.place, table)
        if not term.operation:
            return f"({term.value:.15g})" if term.value < 0 else f"{term.value:.15g}"
        if (own := _BINDING.get(term.operation)) is None:
            return f"{term.operation}({','.join(self._formula(each, table) for each in term.operands)})"
        left, right = term.operands
        text = self._formula(left, table, own) + term.operation + self._formula(right, table, own + 1)
        return f"({text})" if own < binding else text

    def _address(self, place: Place, seen_from: str) -> str:
        index = self._values[place.line] if place.table == TYPED else self._starts[place.table] + place.line
        sheet = "" if place.table == seen_from else f"'{_SHEETS[place.table]}'!"
        return f"{sheet}{self._letters[place.table][place.column]}{index + 2}"


def _link(correction: Correction, row: int, typed: float) -> str:
    """The value in the sheet Corrections, as long as that row is this correction's and has not been sorted away."""
    cell = {name: f"{form.CORRECTIONS.sheet}!{xl_col_to_name(at)}{row}" for at, name in enumerate(_TYPED)}
    names = ("category", "measure", "gas", "years", "unit")
    words = "".join(
        f"{own:.15g}" if isinstance(own := correction.typed.get(name, ""), float) else own for name in names
    )
    text = words.replace('"', '""').replace("{", "{{").replace("}", "}}")
    return (
        f'=IF({"&".join(map(cell.__getitem__, names))}="{text}",{cell["value"]},{typed:.15g})'
        if len(text) < 250
        else f"={typed:.15g}"
    )

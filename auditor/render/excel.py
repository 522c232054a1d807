"""Excel files in which text stays text and a number stays a number, and formulas with the names of columns."""

import io
import math
import textwrap
import zipfile
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from numbers import Real
from typing import Any

import xlsxwriter
from xlsxwriter.format import Format
from xlsxwriter.utility import xl_col_to_name
from xlsxwriter.worksheet import Worksheet

from auditor.bundled import PROGRAM
from auditor.render.backups import sealed
from auditor.wording import replace_control_characters

HEADER = {"bold": True, "font_color": "#FFFFFF", "bg_color": "#17405C", "text_wrap": True, "valign": "vcenter"}
_LONGEST_TEXT = 32_767
_LINE_POINTS, _TALLEST_ROW = 15, 409


@dataclass(frozen=True)
class Formula:
    """The only way to write a formula. `value` is what a program shows that does not recalculate."""

    text: str
    value: float | str = ""


@dataclass(frozen=True)
class Column:
    header: str
    width: float = 12
    number_format: str = "General"
    wrap: bool = False


class Book:
    """A workbook in memory. `workbook` is XlsxWriter's, for whatever is not offered here."""

    def __init__(self, title: str = "") -> None:
        self._buffer = io.BytesIO()
        options = {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False}
        self.workbook = xlsxwriter.Workbook(self._buffer, options)
        # A fixed date, so that the same result gives the same bytes.
        about = {"title": replace_control_characters(title), "comments": f"Made by {PROGRAM}"}
        self.workbook.set_properties(about | {"created": datetime(2000, 1, 1)})
        self._formats: dict[frozenset[tuple[str, Any]], Format] = {}

    def format(self, **properties: Any) -> Format:
        key = frozenset(properties.items())
        if key not in self._formats:
            self._formats[key] = self.workbook.add_format(properties)
        return self._formats[key]

    def wide_sheet(self, name: str) -> Worksheet:
        sheet = self.workbook.add_worksheet(name)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        sheet.set_footer(f"&L{PROGRAM}&RPage &P of &N")
        return sheet

    def table(self, name: str, columns: Sequence[Column], rows: Iterable[Sequence[object]]) -> Worksheet:
        """A sheet with its header in row 1, frozen, filtered and repeated in print."""
        sheet = self.wide_sheet(name)
        formats = [self.format(valign="top", text_wrap=c.wrap, num_format=c.number_format) for c in columns]
        for index, column in enumerate(columns):
            sheet.set_column(index, index, column.width, formats[index])
            put(sheet, 0, index, column.header, self.format(**HEADER))
        last = 0
        for last, row in enumerate(rows, start=1):
            for index, (value, style) in enumerate(zip(row, formats, strict=True)):
                put(sheet, last, index, value, style)
            fit_row(sheet, last, columns, row)
        sheet.freeze_panes(1, 0)
        sheet.autofilter(0, 0, last, len(columns) - 1)
        sheet.repeat_rows(0)
        return sheet

    def to_bytes(self) -> bytes:
        self.workbook.close()
        return self._buffer.getvalue()


def fit_row(sheet: Worksheet, row: int, columns: Sequence[Column], cells: Sequence[object]) -> None:
    """LibreOffice shows wrapped text in rows of one line unless the file says how tall they are."""
    lines = (
        sum(len(textwrap.wrap(line, int(column.width) - 1)) or 1 for line in cell[:2000].splitlines())
        for column, cell in zip(columns, cells, strict=True)
        if column.wrap and isinstance(cell, str)
    )
    if (tallest := max(lines, default=1)) > 1:
        sheet.set_row(row, min(tallest * _LINE_POINTS + 3, _TALLEST_ROW))


def put(sheet: Worksheet, row: int, column: int, value: object, style: Format | None = None) -> None:
    """Write one cell. Use this and never `sheet.write`, which takes "{=...}" for a formula whatever its options."""
    if isinstance(value, Formula):
        sheet.write_formula(row, column, value.text, style, value.value)
    elif isinstance(value, bool):
        sheet.write_string(row, column, "yes" if value else "no", style)
    elif isinstance(value, Real) and math.isfinite(value):
        sheet.write_number(row, column, float(value), style)
    elif value is None or isinstance(value, Real) or str(value) == "":
        sheet.write_blank(row, column, None, style)
    else:
        sheet.write_string(row, column, _cell_text(str(value)), style)


def _cell_text(text: str) -> str:
    text = replace_control_characters(text)
    if len(text) >= _LONGEST_TEXT:
        return text[: _LONGEST_TEXT - 1] + "…"
    # XlsxWriter copies text between these two tags into the file as markup.
    return f"{text} " if text.startswith("<r>") and text.endswith("</r>") else text


TYPE_HERE = {"bg_color": "#FFF8DC", "border": 1, "border_color": "#D9D9D9"}
KT, SHARE = "#,##0.000", "0.000#"
_NOTES = (Column("", 20), Column("", 115, wrap=True))


@dataclass(frozen=True)
class Typed:
    """An input, which the user is invited to change."""

    value: float | str | None


@dataclass(frozen=True)
class Table:
    """A sheet whose formulas name their columns: "={tonnage}*{mcf}" becomes "=D7*E7" in row 7."""

    name: str
    columns: Mapping[str, Column]

    def letter(self, column: str) -> str:
        return xl_col_to_name(list(self.columns).index(column))

    def cell(self, column: str, index: int) -> str:
        """For use on another sheet. `index` counts the rows under the header from 0."""
        return f"'{self.name}'!${self.letter(column)}${index + 2}"

    def span(self, column: str, first: int, last: int) -> str:
        return f"{self.cell(column, first)}:${self.letter(column)}${last + 2}"

    def local_span(self, column: str, first: int, last: int) -> str:
        return f"{self.letter(column)}${first + 2}:{self.letter(column)}{last + 2}"

    def sum_of_year(self, column: str) -> str:
        """A formula for another table that has a column "year" too."""
        years, amounts = (f"'{self.name}'!{letter}:{letter}" for letter in map(self.letter, ("year", column)))
        return f"=SUMIF({years},{{year}},{amounts})"

    def write(self, book: Book, rows: Sequence[Mapping[str, object]], frozen: int = 1) -> Worksheet:
        """Formulas refer to other rows by position, so the sheet offers no sorting."""
        sheet = book.wide_sheet(self.name)
        for position, column in enumerate(self.columns.values()):
            sheet.set_column(position, position, column.width)
            put(sheet, 0, position, column.header, book.format(**HEADER, **_alignment(column)))
        sheet.repeat_rows(0)
        headers = [Column("", column.width - 1, wrap=True) for column in self.columns.values()]
        fit_row(sheet, 0, headers, [column.header for column in self.columns.values()])
        sheet.freeze_panes(1, frozen)
        letters = {name: self.letter(name) for name in self.columns}
        for index, row in enumerate(rows):
            here = {name: f"{letter}{index + 2}" for name, letter in letters.items()}
            fit_row(sheet, index + 1, list(self.columns.values()), [row.get(name) for name in self.columns])
            for position, (name, column) in enumerate(self.columns.items()):
                value = row.get(name)
                look = _alignment(column) | (TYPE_HERE if isinstance(value, Typed) else {})
                style = book.format(**look, valign="top", text_wrap=column.wrap, num_format=column.number_format)
                if isinstance(value, Formula):
                    value = Formula(value.text.format(**here), value.value)
                put(sheet, index + 1, position, value.value if isinstance(value, Typed) else value, style)
        return sheet


def _alignment(column: Column) -> dict[str, object]:
    return {"align": "left", "indent": 1} if column.number_format == "General" else {"align": "right"}


def finished(book: Book) -> bytes:
    """Sealed, and with rows that still grow as someone types: XlsxWriter pins every height that it is given."""
    packed = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(book.to_bytes())) as source, zipfile.ZipFile(packed, "w") as target:
        for name in source.namelist():
            part = source.read(name)
            target.writestr(
                name, part.replace(b' customHeight="1"', b"") if name.startswith("xl/worksheets/") else part
            )
    return sealed(packed.getvalue())


def add_notes(book: Book, name: str, title: str, notes: Iterable[tuple[str, str]]) -> Worksheet:
    sheet = book.wide_sheet(name)
    sheet.hide_gridlines(2)
    for position, column in enumerate(_NOTES):
        sheet.set_column(position, position, column.width)
    put(sheet, 0, 0, title, book.format(bold=True, font_size=14))
    put(sheet, 1, 0, f"Made by {PROGRAM}")
    for row, (label, text) in enumerate(notes, start=2):
        put(sheet, row, 0, label, book.format(bold=True, valign="top"))
        put(sheet, row, 1, text, book.format(text_wrap=True, valign="top"))
        fit_row(sheet, row, _NOTES, (label, text))
    return sheet

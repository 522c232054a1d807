"""Excel files in which text stays text and a number stays a number."""

import io
import math
import textwrap
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime
from numbers import Real
from typing import Any

import xlsxwriter
from xlsxwriter.format import Format
from xlsxwriter.worksheet import Worksheet

from auditor.render.text import harmless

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
        self.workbook.set_properties({"title": harmless(title), "created": datetime(2000, 1, 1)})
        self._formats: dict[frozenset[tuple[str, Any]], Format] = {}

    def format(self, **properties: Any) -> Format:
        key = frozenset(properties.items())
        if key not in self._formats:
            self._formats[key] = self.workbook.add_format(properties)
        return self._formats[key]

    def table(self, name: str, columns: Sequence[Column], rows: Iterable[Sequence[object]]) -> Worksheet:
        """A sheet with its header in row 1, frozen, filtered and repeated in print."""
        sheet = self.workbook.add_worksheet(name)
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
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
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
    text = harmless(text)
    if len(text) >= _LONGEST_TEXT:
        return text[: _LONGEST_TEXT - 1] + "…"
    # XlsxWriter copies text between these two tags into the file as markup.
    return f"{text} " if text.startswith("<r>") and text.endswith("</r>") else text

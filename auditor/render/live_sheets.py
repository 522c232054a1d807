"""What the workbooks that people work in share: their colours, and formulas with the names of columns."""

import io
import zipfile
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from xlsxwriter.utility import xl_col_to_name
from xlsxwriter.worksheet import Worksheet

from auditor.render.edited_files import sealed
from auditor.render.excel import HEADER, Book, Column, Formula, fit_row, put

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
        sheet = book.workbook.add_worksheet(self.name)
        for position, column in enumerate(self.columns.values()):
            sheet.set_column(position, position, column.width)
            put(sheet, 0, position, column.header, book.format(**HEADER, **_alignment(column)))
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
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
            is_sheet = name.startswith("xl/worksheets/")
            target.writestr(
                name, source.read(name).replace(b' customHeight="1"', b"") if is_sheet else source.read(name)
            )
    return sealed(packed.getvalue())


def add_notes(book: Book, name: str, title: str, notes: Iterable[tuple[str, str]]) -> Worksheet:
    sheet = book.workbook.add_worksheet(name)
    sheet.hide_gridlines(2)
    for position, column in enumerate(_NOTES):
        sheet.set_column(position, position, column.width)
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)
    put(sheet, 0, 0, title, book.format(bold=True, font_size=14))
    for row, (label, text) in enumerate(notes, start=2):
        put(sheet, row, 0, label, book.format(bold=True, valign="top"))
        put(sheet, row, 1, text, book.format(text_wrap=True, valign="top"))
        fit_row(sheet, row, _NOTES, (label, text))
    return sheet

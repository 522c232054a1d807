"""Find the tables and cells of the IPCC's waste spreadsheet by their labels."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from auditor.errors import AuditorError
from auditor.readers.entries import read_entry
from auditor.readers.grids.sheet import LOST_RESULT, Position, Sheet, address, lost_result
from auditor.readers.labels import show, squeezed
from auditor.yaml_files import load_beside

LABELS = load_beside(__file__)
RESTORE = "Restore it as the IPCC's spreadsheet has it."
_YEARS = range(1800, 2201)


class Number(NamedTuple):
    value: float
    sheet: str
    cell: str


def content_at(sheet: Sheet, row: int, column: int) -> object:
    # Where the spreadsheet's formulas show 0 it is a true one, for none of those that are read gives a key.
    content = sheet.at(row, column)
    return 0.0 if content == lost_result("…") else content


def number_at(sheet: Sheet, row: int, column: int) -> Number:
    """An empty cell is 0, as it is to the spreadsheet's formulas."""
    content, cell = content_at(sheet, row, column), address(row, column)
    value = read_entry(content, "activity", "kt", ".").value if isinstance(content, float) else None
    if value is not None or content == "":
        return Number(value or 0.0, sheet.name, cell)
    if show(content).endswith(LOST_RESULT):
        remedy = "Open it in Excel or LibreOffice, recalculate, and save it."
        raise AuditorError("The file does not hold the result of this formula.", remedy, "", sheet.name, cell)
    raise AuditorError(f'"{show(content)[:80]}" is no number.', "Enter a number.", "", sheet.name, cell)


def labelled(sheet: Sheet, pattern: str) -> Iterator[Position]:
    """The cells whose letters and digits match, from the top."""
    for row, column, content in sheet.filled():
        if isinstance(content, str) and re.fullmatch(pattern, squeezed(content)):
            yield row, column


def find(sheet: Sheet, pattern: str, label: str) -> Position:
    if found := next(labelled(sheet, pattern), None):
        return found
    raise AuditorError(f'The label "{label}" was not found.', RESTORE, sheet=sheet.name)


@dataclass(frozen=True)
class Yearly:
    """A table with the years down."""

    sheet: Sheet
    # The row of the word "Year", and its column.
    top: int
    left: int
    rows: dict[int, int]

    @staticmethod
    def on(sheet: Sheet) -> "Yearly":
        top, left = find(sheet, "year", "Year")
        rows: dict[int, int] = {}
        for row in range(top + 1, len(sheet.rows)):
            content = sheet.at(row, left)
            if isinstance(content, str) and content.endswith(LOST_RESULT):
                number_at(sheet, row, left)
            if isinstance(content, float) and content.is_integer() and int(content) in _YEARS:
                if rows and content != max(rows) + 1:
                    cause = f"The year {show(content)} follows {max(rows)}."
                    raise AuditorError(cause, "Give each year one row.", "", sheet.name, address(row, left))
                rows[int(content)] = row
        if not rows:
            raise AuditorError('No year stands under "Year".', RESTORE, "", sheet.name, address(top, left))
        return Yearly(sheet, top, left, rows)

    def column(self, pattern: str) -> int | None:
        """The first whose heading matches."""
        first = min(self.rows.values())
        return next((column for row, column in labelled(self.sheet, pattern) if row < first), None)

    def number(self, year: int, column: int) -> Number:
        if year not in self.rows:
            raise AuditorError(f"The sheet has no row for {year}.", RESTORE, sheet=self.sheet.name)
        return number_at(self.sheet, self.rows[year], column)

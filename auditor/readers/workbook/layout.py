"""The terms in which a reporting table is described, and finding its frame on a sheet.

All patterns apply to `labels.plain` text. Merged cells play no part.
"""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from auditor.errors import AuditorError
from auditor.facts.keys import parse_keys
from auditor.readers.grids.sheet import Position, Sheet
from auditor.readers.labels import plain, show

AS_PUBLISHED = "Keep the headings and row labels as the reporting tool wrote them."
_CORNER_GOES_ON = re.compile(r"(greenhouse gas source )?(and )?(sink )?categories")
_BELOW_THE_ROWS = re.compile(
    r"\s*(\(\d+\)\s*\S|notes?\s*:|documentation box|additional information|table \d\S* +sectoral)", re.IGNORECASE
)
_DEEPEST_HEADER = 12
# Further right, a side box may stand beside the footnotes.
_NEAREST_COLUMNS = 3


class Row(NamedTuple):
    row: int
    category: str
    item: str = ""
    # Set where the row, not the column, says what is measured.
    measure: str = ""


class Label(NamedTuple):
    row: int
    plain: str
    text: str


Requirement = Callable[[Row, str], bool]


def never(row: Row, era: str) -> bool:
    return False


def always(row: Row, era: str) -> bool:
    return True


@dataclass(frozen=True)
class Column:
    # Searched in the column's headings, joined from the top down. A column takes the first description that fits.
    heading: str
    # Empty for a column that is known and not read.
    measure: str = ""
    gas: str = ""
    unit: str = ""
    # Whether a cell must be filled, given its row and the era.
    required: Requirement = never
    # The last step of `item`.
    part: str = ""


@dataclass(frozen=True)
class Field:
    """A figure that stands to the right of its own label, outside the rows and columns."""

    label: str
    measure: str
    category: str
    unit: str = ""
    gas: str = ""
    item: str = ""


@dataclass(frozen=True, eq=False)
class Layout:
    table: str
    # The sheet's name, reduced to letters and digits.
    sheet: str
    # Says which of the labels are rows of interest, and what they are.
    rows: Callable[[list[Label]], Iterator[Row]] = lambda labels: iter(())
    columns: tuple[Column, ...] = ()
    fields: tuple[Field, ...] = ()
    # The heading of the labels' column.
    corner: str = "greenhouse gas source"
    # How many columns the labels spread over; the last filled one counts.
    label_columns: int = 1
    # Whether each column is a year, which the one description in `columns` applies to.
    by_year: bool = False
    # For a waste table, which is read to the last cell: its category, and the title that it is known by.
    category: str = ""
    title: str = ""


@dataclass(frozen=True)
class Frame:
    top: int
    left: int
    first_row: int
    # The first row below the body, and the first column right of it.
    bottom: int
    right: int
    # For each column that has a heading of its own, the headings above it, from the top down.
    headings: dict[int, list[str]]
    # For each column, the last heading in the header's lowest row at or before it, where the units stand.
    units: dict[int, str]
    labels: list[Label]


def find_frame(sheet: Sheet, corner: str, label_columns: int = 1) -> Frame:
    if (found := find_corner(sheet, corner)) is None:
        raise AuditorError(f'The table\'s heading "{corner.upper()}" was not found.', AS_PUBLISHED)
    top, left = found
    labels = _labels(sheet, top, range(left, left + label_columns))
    bottom = next((label.row for label in labels if _ends_table(sheet, label, left + label_columns)), len(sheet.rows))
    heading = plain(sheet.at(top, left))
    body = [
        label
        for label in labels
        if label.row < bottom and label.plain != heading and not _CORNER_GOES_ON.fullmatch(label.plain)
    ]
    first_row = min(body[0].row if body else bottom, top + _DEEPEST_HEADER)
    header = [[plain(content) for content in row] for row in sheet.rows[top:first_row]]
    header = [row for row in header if any(row)]
    width = max(map(len, header))
    header = [row + [""] * (width - len(row)) for row in header]
    # A side box may start above the header.
    beside = (column for _, column, content in sheet.filled(0, first_row) if is_box_heading(content))
    right = min((column for column in beside if left + label_columns < column < width), default=width)
    header = [row for row in header if any(row[left:right])]
    columns = range(left + label_columns, right)
    return Frame(top, left, first_row, bottom, right, _headings(header, columns), _units(header[-1], columns), body)


def find_corner(sheet: Sheet, corner: str) -> Position | None:
    for row, column, content in sheet.filled():
        if isinstance(content, str) and re.match(corner, plain(content)):
            return row, column
    return None


def is_box_heading(content: object) -> bool:
    return isinstance(content, str) and plain(content).rstrip(": ") == "additional information"


def is_figure(content: object) -> bool:
    text = show(content)
    return not isinstance(content, str) or bool(parse_keys(text) or re.fullmatch(r"[-+]?\d[\d.,eE+\- ]*", text))


def _ends_table(sheet: Sheet, label: Label, first_column: int) -> bool:
    """A Party may start a row of its own with "(1)" or "Note:". Unlike a footnote, it has figures beside it."""
    if not _BELOW_THE_ROWS.match(label.text):
        return False
    beside = (sheet.at(label.row, column) for column in range(first_column, first_column + _NEAREST_COLUMNS))
    return not any(map(is_figure, beside))


def _labels(sheet: Sheet, top: int, columns: range) -> list[Label]:
    labels = []
    for row in range(top + 1, len(sheet.rows)):
        for column in reversed(columns):
            if (content := sheet.at(row, column)) != "":
                labels.append(Label(row, plain(content), show(content)))
                break
    return labels


def _headings(header: list[list[str]], columns: range) -> dict[int, list[str]]:
    """A heading spans the empty cells to its right, until a heading at its level or above starts."""
    headings = {}
    before = [""] * len(header)
    for column in columns:
        own = [row[column] for row in header]
        first = next((level for level, text in enumerate(own) if text and text != before[level]), None)
        if first is not None:
            before = before[:first] + own[first:]
            headings[column] = [text for text in before if text]
    return headings


def _units(row: list[str], columns: range) -> dict[int, str]:
    units, current = {}, ""
    for column in columns:
        units[column] = current = row[column] or current
    return units

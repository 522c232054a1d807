"""The terms in which a reporting table is described, and finding its frame on a sheet.

All patterns apply to `labels.plain` text. Headings are placed without regard to merged cells, which may be lost.
"""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

from auditor.errors import AuditorError
from auditor.facts import tables
from auditor.facts.categories import is_under
from auditor.facts.keys import parse_keys
from auditor.readers import limits, units
from auditor.readers.grids.sheet import Position, Sheet
from auditor.readers.labels import plain, show, visible

AS_PUBLISHED = "Keep the headings and row labels as the reporting tool wrote them."
_CORNER_GOES_ON = re.compile(r"(greenhouse gas source )?(and )?(sink )?categories")
_NOTE = re.compile(r"\s*(\(\d+\)\s*\S|notes?\s*:)", re.IGNORECASE)
_NEXT_PART = re.compile(r"\s*(documentation box|additional information|table \d\S* +sectoral)", re.IGNORECASE)
_UNIT = re.compile(r"%|\(%\)|(kt )?co2 equivalents? \(.*\)|\((tj|k ha/yr|\w+ ?/ ?\w+[^()]*)\)|kg n2o-n/kg n")
# Besides units, these stand only in the lowest row of a header.
_LOWEST_HEADINGS = ("method applied", "l")
_TRANSLATIONS = {
    "French": re.compile(r"cat[ée]gories? de sources? (et|ou) de puits|tableau \d.*(sectoriel|d[ée]chets)"),
    "Spanish": re.compile(r"categor[ií]as? de fuentes y sumideros|(cuadro|tabla) \d.*(sectorial|desechos|residuos)"),
}
# In place of the eras of a column that a template may or may not print.
OPTIONAL = ("any",)
TITLE_ROWS = 60
# The trend tables have no column for an earlier year, even where the Party files workbooks from 1986.
FIRST_TREND_YEAR = 1990
_DEEPEST_HEADER = 12
# Further right, a side box may stand beside the footnotes.
_NEAREST_COLUMNS = 3


class Row(NamedTuple):
    row: int
    category: str
    item: str = ""
    # Set where the row, not the column, says what is measured.
    measure: str = ""
    # Whether another row has the better claim to the category.
    is_second: bool = False


class Label(NamedTuple):
    row: int
    plain: str
    text: str


class LabelledRow(NamedTuple):
    """The first row whose label starts with this pattern."""

    label: str
    category: str
    item: str = ""
    measure: str = ""
    # Whether every template prints it.
    is_printed: bool = False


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
    # The eras whose template prints it; all, if none is named.
    eras: tuple[str, ...] = ()
    # The template's unit, where the sheet has another in its place.
    printed_unit: str = ""
    # The categories in whose rows the template greys the cell, so that it is not required.
    greyed: tuple[str, ...] = ()
    greyed_in_crt: tuple[str, ...] = ()
    # Set where the figure holds for this category, whatever its row.
    category: str = ""
    # What a column of percentages holds, in Gg, if one of its numbers is above 100.
    measure_if_mass: str = ""

    def is_required(self, row: Row, era: str) -> bool:
        greyed = self.greyed + self.greyed_in_crt if era == tables.CRT else self.greyed
        return self.required(row, era) and not (greyed and is_under(row.category, *greyed))

    def is_printed(self, era: str) -> bool:
        return bool(self.measure) and (not self.eras or era in self.eras)


@dataclass(frozen=True)
class Field:
    """A figure that stands to the right of its own label, outside the rows and columns."""

    label: str
    measure: str
    category: str
    unit: str = ""
    gas: str = ""
    item: str = ""
    # Whether every template prints it.
    is_printed: bool = True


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
    # Whether it stands below another table, on the sheet of that title.
    is_lower_table: bool = False
    # Fits each cell of the template's header, units apart. Without it, no heading is known to be a user's.
    headings: str = ""
    # The categories for which an era's template prints a row.
    printed_rows: Callable[[str], Sequence[str]] = lambda era: ()


@dataclass(frozen=True)
class Frame:
    top: int
    left: int
    first_row: int
    # The first row below the body, and the first column right of it.
    bottom: int
    right: int
    # The columns right of the labels, the header's rows that hold anything, and their plain texts.
    columns: range
    header_rows: list[int]
    header: tuple[tuple[str, ...], ...]
    labels: list[Label]
    # What someone typed under the corner, beside the header.
    notes: list[Position]

    @cached_property
    def headings(self) -> dict[int, list[str]]:
        return spanned_headings(self.header, self.columns)


def check_sheet(sheet: Sheet) -> None:
    if sheet.fault:
        raise sheet.fault
    if sum(map(len, sheet.rows)) > limits.TABLE_CELLS:
        filled = sum(len(row) - row.count("") for row in sheet.rows)
        limits.check(filled, limits.TABLE_CELLS, "filled cells", "Move your own data to another sheet.")


def find_frame(sheet: Sheet, layout: Layout) -> Frame:
    if (found := find_corner(sheet, layout.corner)) is None:
        refuse_translation(sheet)
        raise AuditorError(f'The table\'s heading "{layout.corner.upper()}" was not found.', AS_PUBLISHED)
    top, left = found
    first_column = left + layout.label_columns
    heading = plain(sheet.at(top, left))
    labels = _labels(sheet, top, range(left, first_column))
    labels = [label for label in labels if label.plain != heading and not _CORNER_GOES_ON.fullmatch(label.plain)]
    header_end = _header_end(sheet, top, first_column, labels)
    notes = [(label.row, left) for label in labels if label.row < header_end]
    labels = labels[len(notes) :]
    bottom = _bottom(sheet, layout, labels, first_column)
    body = [label for label in labels if label.row < bottom]
    first_row = min(body[0].row if body else bottom, top + _DEEPEST_HEADER)
    texts = {
        row: [plain(content) for content in sheet.rows[row]] for row in range(top, min(first_row, len(sheet.rows)))
    }
    width = max(len(row) for row in texts.values() if any(row))
    # A side box may start above the header.
    beside = (column for _, column, content in sheet.filled(0, first_row) if is_box_heading(content))
    right = min((column for column in beside if first_column < column < width), default=width)
    rows = [row for row, contents in texts.items() if any(contents[left:right])]
    header = tuple((*texts[row], *[""] * (width - len(texts[row]))) for row in rows)
    return Frame(top, left, first_row, bottom, right, range(first_column, right), rows, header, body, notes)


def find_corner(sheet: Sheet, corner: str, stop: int | None = None) -> Position | None:
    for row, column, content in sheet.filled(0, stop):
        if isinstance(content, str) and re.match(corner, plain(content)):
            return row, column
    return None


def other_language(sheet: Sheet) -> str | None:
    texts = (plain(content) for _, _, content in sheet.filled(0, TITLE_ROWS))
    return next((name for text in texts for name, pattern in _TRANSLATIONS.items() if pattern.match(text)), None)


def refuse_translation(sheet: Sheet) -> None:
    if language := other_language(sheet):
        cause = f"It is a reporting table in {language}, and only the English ones are read."
        raise AuditorError(cause, "Export the tables in English, or type the figures into a flat table.")


@lru_cache(maxsize=1024)
def is_unit(text: str) -> bool:
    return bool(_UNIT.fullmatch(text)) or units.is_mass(text.strip("()[]"))


def _header_end(sheet: Sheet, top: int, first_column: int, labels: list[Label]) -> int:
    """The row below the header's units. A label above it is a note, and does not start the body."""
    end, labelled = top + 1, {label.row for label in labels[:_DEEPEST_HEADER]}
    for row in range(top + 1, min(top + _DEEPEST_HEADER, len(sheet.rows))):
        contents = [content for content in sheet.rows[row][first_column:] if content != ""]
        if row in labelled and any(map(is_figure, sheet.rows[row][first_column:][: _NEAREST_COLUMNS * 2])):
            break
        if any(is_unit(text) or text in _LOWEST_HEADINGS for text in map(plain, contents)):
            end = row + 1
    return end


def _bottom(sheet: Sheet, layout: Layout, labels: list[Label], first_column: int) -> int:
    """Footnotes end a table, but a note that has rows of the table below it does not."""

    def is_bare(label: Label) -> bool:
        """A Party may start a row of its own with "(1)" or "Note:". Unlike a footnote, it has figures beside it."""
        return not any(map(is_figure, sheet.rows[label.row][first_column : first_column + _NEAREST_COLUMNS]))

    end = next((label.row for label in labels if _NEXT_PART.match(label.text) and is_bare(label)), len(sheet.rows))
    labels = [label for label in labels if label.row < end]
    if not (notes := [label.row for label in labels if _NOTE.match(label.text) and is_bare(label)]):
        return end
    below = [row for row in range(notes[0] + 1, end) if any(sheet.rows[row][first_column:])]
    if layout.category and below:
        # Figures further down than the template's last row are someone's workings, unless the note interrupts them.
        standard = {row.row for row in layout.rows(labels) if not row.item}
        following = {row + 1 for row in notes if any(map(is_figure, sheet.rows[row - 1][first_column:]))}
        below = [row for row in below if row in standard or (row in following and not is_bare(Label(row, "", "")))]
    return next((row for row in notes if row > max(below, default=0)), end)


def is_box_heading(content: object) -> bool:
    return isinstance(content, str) and plain(content).rstrip(": ") == "additional information"


def is_figure(content: object) -> bool:
    return not isinstance(content, str) or _is_typed_figure(content)


@lru_cache(maxsize=4096)
def _is_typed_figure(content: str) -> bool:
    text = show(content)
    return bool(parse_keys(text) or re.fullmatch(r"[-+]?\d[\d.,eE+\- ]*", text))


def _labels(sheet: Sheet, top: int, columns: range) -> list[Label]:
    labels = []
    for row, contents in enumerate(sheet.rows[top + 1 :], top + 1):
        for content in reversed(contents[columns.start : columns.stop]):
            if content != "" and (texts := label_texts(content)):
                labels.append(Label(row, *texts))
                break
    return labels


@lru_cache(maxsize=4096, typed=True)
def label_texts(content: object) -> tuple[str, str] | None:
    return None if isinstance(content, str) and not visible(content) else (plain(content), show(content))


def spanned_headings(header: Sequence[Sequence[str]], columns: Iterable[int]) -> dict[int, list[str]]:
    """For each column that has a heading of its own, the headings above it, from the top down.

    A heading spans the empty cells to its right, until a heading at its level or above starts.
    """
    headings = {}
    before = [""] * len(header)
    for column in columns:
        own = [row[column] for row in header]
        first = next((level for level, text in enumerate(own) if text and text != before[level]), None)
        if first is not None:
            before = before[:first] + own[first:]
        if any(own):
            headings[column] = [text for text in before if text]
    return headings

"""A sheet as a grid of contents, whatever the file format."""

import re
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cache, cached_property, lru_cache
from typing import Any, Protocol

from auditor.errors import AuditorError
from auditor.readers.labels import visible
from auditor.readers.rich_text import Run, plain_text

# Row and column, from 0.
Position = tuple[int, int]
# The rows and the columns of a merged cell.
Range = tuple[range, range]
LOST_RESULT = "(a formula with no stored result)"


class Percentage(float):
    """A number that the spreadsheet shows as a percentage: 0.15, shown as 15%."""


@dataclass
class Sheet:
    name: str
    # A float, a text, "" where empty, or rarely a date or truth value. Errors and formulas without a result are text.
    rows: list[list[Any]] = field(default_factory=list)
    # Loaded on demand, as few sheets' comments are of interest.
    comments: Callable[[], dict[Position, str]] = dict
    merged: Callable[[], Sequence[Range]] = list
    # Only of the cells whose format changes what they say.
    runs: Callable[[], dict[Position, list[Run]]] = dict
    links: Callable[[], dict[Position, str]] = dict
    # The text of each text box, or a name for a picture, at its top left corner.
    drawings: Callable[[], list[tuple[Position, str]]] = list
    # Why the sheet could not be read, while others of its file could.
    fault: AuditorError | None = None
    # The decimal mark to assume for numbers typed as text, where none of them shows it.
    usual_mark: str = "."
    # Set for a text file, in which a stray delimiter moves cells.
    delimiter: str = ""

    def at(self, row: int, column: int) -> Any:
        """The content of a cell; "" if it is empty, holds only spaces or lies outside the grid."""
        try:
            content = self.rows[row][column]
        except IndexError:
            return ""
        return "" if isinstance(content, str) and not visible(content) else content

    def figure(self, row: int, column: int) -> Any:
        """The same, with digits typed as text as they are shown: a raised or struck digit is no part of a number."""
        content = self.at(row, column)
        is_typed = isinstance(content, str) and content.rstrip()[-1:].isdigit() and not content[:1].isalpha()
        return plain_text(self._runs[row, column]) if is_typed and (row, column) in self._runs else content

    @cached_property
    def _runs(self) -> dict[Position, list[Run]]:
        return self.runs()

    def filled(self, start: int = 0, stop: int | None = None) -> Iterator[tuple[int, int, Any]]:
        for row, contents in enumerate(self.rows[start:stop], start):
            for column, content in enumerate(contents):
                if content != "" and not (isinstance(content, str) and not visible(content)):
                    yield row, column, content

    def put(self, row: int, column: int, content: Any) -> None:
        self.rows.extend([] for _ in range(row + 1 - len(self.rows)))
        self.rows[row].extend([""] * (column + 1 - len(self.rows[row])))
        self.rows[row][column] = content


class Book(Protocol):
    names: list[str]
    # When it was last saved, in ISO 8601; "" if the file does not say.
    saved: str
    # The name of a text file's encoding, if that is not Unicode.
    encoding: str = ""
    hidden: Collection[str] = ()

    def sheets(self, names: Sequence[str], formats: bool = False) -> Iterator[Sheet]:
        """Load sheets. Dates and percentages are certain to be told from plain numbers only with `formats`."""


@contextmanager
def fault_recorded(sheet: Sheet) -> Iterator[None]:
    try:
        yield
    except AuditorError as error:
        sheet.rows, sheet.fault = [], error


def shows_percent(number_format: str) -> bool:
    """Whether the format multiplies by 100, which a quoted or escaped sign does not."""
    return "%" in re.sub(r'"[^"]*"|[\\_*].', "", number_format)


def encrypted() -> AuditorError:
    return AuditorError("The workbook is encrypted.", "Open it with its password, and save a copy without one.")


def lost_result(formula: str) -> str:
    return f"={formula} {LOST_RESULT}"


@lru_cache(maxsize=8192)
def address(row: int, column: int) -> str:
    return f"{letters(column)}{row + 1}"


def position(cell: str) -> Position:
    name = cell.rstrip("0123456789")
    if not name.isalpha() or len(name) > 3 or not int(cell[len(name) :]):
        raise ValueError(f"{cell} is no cell")
    column = 0
    for letter in name.upper():
        column = column * 26 + ord(letter) - ord("A") + 1
    return int(cell[len(name) :]) - 1, column - 1


@cache
def letters(column: int) -> str:
    before, last = divmod(column, 26)
    return (letters(before - 1) if before else "") + chr(ord("A") + last)

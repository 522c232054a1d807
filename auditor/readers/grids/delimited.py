"""The one reader of text with commas, semicolons or tabs. Rows are numbered as Excel shows them."""

import csv
import io
import re
import sys
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import TYPE_CHECKING

from auditor.errors import AuditorError
from auditor.readers import limits
from auditor.readers.grids.sheet import Book, Sheet

if TYPE_CHECKING:
    from _csv import Reader

_DELIMITERS = "\t;,|"
_ANNOUNCED = re.compile(rb'"?sep=([\t;,|])"?[;,\t]*(?:\r\n|\r|\n)')
_NUMBER = re.compile(r"^-?\d[\d.,]*$")
_SAMPLE_BYTES = 50_000


class DelimitedBook(Book):
    def __init__(self, utf8: bytes, encoding: str) -> None:
        self.names, self.saved, self.encoding = [""], "", encoding
        announced = _ANNOUNCED.match(utf8)
        text = _without_empty_end(utf8[announced.end() if announced else 0 :])
        delimiter = announced[1].decode() if announced else max(_DELIMITERS, key=lambda one: _fitness(text, one))
        # Semicolons are the sign of a region that writes decimal commas, and 1.234 for a thousand and more.
        usual_mark = "" if delimiter == ";" else "."
        self._sheet = Sheet("", _rows(text, delimiter), usual_mark=usual_mark, delimiter=delimiter)

    def sheets(self, names: Sequence[str], formats: bool = False) -> Iterator[Sheet]:
        return iter([self._sheet] if names else [])


def _without_empty_end(text: bytes) -> bytes:
    """Excel may write a million lines of bare delimiters below a table."""
    end = re.compile(rb"[\r\n\x1a]").search(text, len(text.rstrip(b",;\t\r\n \x1a")))
    return text[: end.start()] if end else text


def split(text: bytes, delimiter: str, strict: bool = False) -> "Reader":
    lines = io.TextIOWrapper(io.BytesIO(text), encoding="utf-8", errors="replace", newline="")
    return csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=strict)


def _fitness(text: bytes, delimiter: str) -> int:
    """How many cells the delimiter yields that hold no stronger delimiter themselves."""
    rows = [row for row in islice(split(text[:_SAMPLE_BYTES], delimiter), 200) if len(row) > 1]
    return sum(bool(cell) and not re.search("[;\t]", cell.strip()) for row in rows for cell in row)


def _rows(text: bytes, delimiter: str) -> list[list[str]]:
    is_extract = limits.is_extract(text)
    most_rows, most_cells = (limits.EXTRACT_ROWS, limits.EXTRACT_CELLS) if is_extract else (limits.ROWS, limits.CELLS)
    # Counted before any line is split. A delimiter inside quotation marks counts too.
    limits.check(text.count(delimiter.encode()), most_cells, "cells", "Split it.")
    rows: list[list[str]] = []
    cells = 0
    for row in records(text, delimiter):
        # Most cells of a long table repeat, and need not be held twice.
        rows.append(list(map(sys.intern, row)))
        cells += len(row)
        if len(rows) > most_rows or cells > most_cells:
            limits.check(len(rows), most_rows, "rows", "Split it.")
            limits.check(cells, most_cells, "cells", "Split it.")
    return rows


def records(text: bytes, delimiter: str) -> Iterator[list[str]]:
    """The rows of what `as_utf8` gave, one by one."""
    count = line = 0
    try:
        for row in (reader := split(text, delimiter)):
            count += 1
            if reader.line_num > line + 1 and _holds_rows(row, delimiter):
                raise AuditorError(
                    f"A quotation mark in row {count}, perhaps a ditto mark, is never closed in that row, "
                    "and joins the rows below it into one cell.",
                    "Write the entry out in place of the mark, or close the quotation.",
                )
            line = reader.line_num
            yield row
    except csv.Error as error:
        raise _open_quote(count + 1) from error
    if text.count(b'"') % 2 and _ends_inside_quotes(text, delimiter):
        raise _open_quote(count)


def _holds_rows(row: list[str], delimiter: str) -> bool:
    """Whether a cell of several lines is no text, but the end of its row and the start of the next ones."""
    for column, cell in enumerate(row):
        first, *others = cell.replace("\r", "\n").split("\n")
        if others and first.startswith(delimiter) and cell.count(delimiter) >= len(row) - 1:
            return True
        start = [_NUMBER.sub("0", one) for one in row[:column]]
        for line in others:
            cells = [_NUMBER.sub("0", one.strip()) for one in line.split(delimiter)[:column]]
            is_alike = len(cells) == column > 1 and [one == "0" for one in cells] == [one == "0" for one in start]
            if is_alike and ("0" in cells or cells[0] == start[0] != ""):
                return True
    return False


def _ends_inside_quotes(text: bytes, delimiter: str) -> bool:
    try:
        for _ in split(text, delimiter, strict=True):
            pass
    except csv.Error:
        return True
    return False


def _open_quote(row: int) -> AuditorError:
    cause = f"A quotation mark in row {row} or above is never closed, or the file is cut short."
    return AuditorError(cause, "Close the quotation, or save the file again.")

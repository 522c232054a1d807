"""The series that a table prints: its rows under years, or its columns beside years."""

import re
from bisect import bisect
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import groupby, pairwise
from typing import NamedTuple

import numpy as np

from auditor.readers.numbers import parse_number
from auditor.readers.report.blocks import Block, Cell, Line

_YEAR = re.compile(r"(?:FY ?)?(19[5-9]\d|20[0-4]\d)(?:\D{0,3}|\s*\([^()]*\))")
_FOOTNOTE = re.compile(r"(?<=\d)\s*(?:[*†]+|\(\w\)|[a-z]\)?|[⁰¹²³⁴-⁹⁽⁾ᵃᵇᶜᵈ]+)$")
_KEYS = re.compile(r"(?:(?:NO|NE|NA|IE|C|FX)[,/ ]*)+|[-–—]")


class Printed(NamedTuple):
    value: float
    # The worth of its last digit.
    step: float
    text: str
    # Its row, in its block.
    line: int = 0


@dataclass
class PrintedSeries:
    block: int
    label: str
    figures: dict[int, Printed] = field(default_factory=dict)


# The cells of one table are looked at several times.
@lru_cache(maxsize=4096)
def printed(text: str, mark: str, line: int = 0) -> Printed | None:
    """None if it is no number. One in brackets is below zero."""
    bare = re.sub(r"^\((.*)\)$", r"-\1", _FOOTNOTE.sub("", text)).replace("‑", "-")
    if not re.match(r"\W{0,2}\d", bare) or (value := parse_number(bare, mark)) is None:
        return None
    digits = re.sub(r"\D", "", re.split("[eE]", bare)[0])
    decimals = len(re.split(r"[.,]", bare)[-1].rstrip("% ")) if re.search("[.,]", bare) else 0
    return Printed(value, abs(value) / int(digits) if value else 10.0**-decimals, text, line)


def year_of(cell: Cell) -> int:
    return int(found[1]) if (found := _YEAR.fullmatch(cell.text)) else 0


def is_entry(cell: Cell) -> bool:
    """A number, or what stands in for one."""
    return bool(_KEYS.fullmatch(cell.text) or printed(cell.text, "."))


def names_years(line: Line) -> bool:
    """Whether it is a header. Figures that only look like years seldom all do, and in order."""
    years = [year for year in map(year_of, line.cells) if year]
    others = [cell for cell in line.cells if not year_of(cell) and printed(cell.text, ".")]
    runs = sorted(set(years), reverse=years[:1] > years[1:2])
    return len(runs) > 1 and not others and list(dict.fromkeys(years)) == runs


def series_in(at: int, block: Block, mark: str) -> list[PrintedSeries]:
    """A series that goes on under further years, with the same label, is one."""
    if block.kind != "table":
        return []
    found: dict[object, list[PrintedSeries]] = {}
    for key, label, year, cell, line in [*_across(block.lines)] or _down(block.lines):
        if figure := printed(cell.text, mark, line):
            same = found.setdefault(key, [])
            if not same or year in same[-1].figures:
                same.append(PrintedSeries(at, label))
            same[-1].figures[year] = figure
    return [_with_rounding(each) for same in found.values() for each in same if len(each.figures) > 1]


def _with_rounding(series: PrintedSeries) -> PrintedSeries:
    """Where most whole numbers end in zeros, those are taken for rounding."""
    zeros = {
        year: len(digits) - len(digits.rstrip("0"))
        for year, figure in series.figures.items()
        if figure.step > 0.9 and (digits := f"{figure.value:.0f}").strip("-0")
    }
    if 2 * np.count_nonzero(list(zeros.values())) > len(series.figures):
        series.figures |= {year: series.figures[year]._replace(step=10.0**count) for year, count in zeros.items()}
    return series


# What tells a series from the others, its label, a year, that year's cell, and the cell's row.
_Entry = tuple[object, str, int, Cell, int]


def _across(lines: list[Line]) -> Iterator[_Entry]:
    headers = [at for at, line in enumerate(lines) if names_years(line)]
    for start, end in pairwise([*headers, len(lines)]):
        heads, seen = lines[start].cells, Counter[str]()
        # Rows of one label are told apart by the last row that had only a label.
        section = ""
        for at, cells in _aligned(lines, range(start + 1, end), heads):
            entries = {column: cell for column, cell in cells.items() if year_of(heads[column])}
            first = min((cell.left for cell in entries.values()), default=np.inf)
            label = " ".join(cell.text for cell in lines[at].cells if cell.left < first)
            section = label if len(lines[at].cells) == 1 else section
            seen[label] += 1
            for column, cell in sorted(entries.items()):
                yield (section, label, seen[label]), label, year_of(heads[column]), cell, at


def _down(lines: list[Line]) -> Iterator[_Entry]:
    dated = [bool(year_of(line.cells[0])) and len(line.cells) > 1 for line in lines]
    above: list[Line] = []
    for is_dated, group in groupby(range(len(lines)), dated.__getitem__):
        rows = list(group)
        if not is_dated:
            above = [lines[at] for at in rows[-4:] if len(lines[at].cells) > 1 and not is_entry(lines[at].cells[-1])]
            continue
        heads = _columns([lines[at] for at in rows if lines[at].page == lines[rows[0]].page])
        aligned = _aligned(lines, rows, heads)
        # A long series may stand in two halves, side by side, each with its years.
        dates = [
            column
            for column in range(len(heads))
            if not column or (rows[2:] and all(year_of(cells[column]) for _, cells in aligned if column in cells))
        ]
        labels = [" ".join(text for line in above for text in head_of(head, heads, line)) for head in heads]
        for date, end in pairwise([*dates, len(heads)]):
            for at, cells in aligned:
                for column in range(date + 1, end):
                    if column in cells and date in cells and (year := year_of(cells[date])):
                        yield (column - date, labels[column]), labels[column], year, cells[column], at


def head_of(cell: Cell, row: Sequence[Cell], header: Line) -> list[str]:
    """The heading that stands above a cell of a row, if any."""
    return [header.cells[head].text for own, head in _paired(row, header.cells).items() if row[own] == cell]


def _columns(lines: list[Line]) -> list[Cell]:
    """The extents in which numbers stand, from left to right."""
    columns: list[Cell] = []
    for cell in sorted((cell for line in lines for cell in line.cells if is_entry(cell)), key=lambda cell: cell.left):
        if columns and cell.left < columns[-1].right:
            columns[-1] = columns[-1]._replace(right=max(columns[-1].right, cell.right))
        else:
            columns.append(cell)
    return columns


def _paired(cells: Sequence[Cell], heads: Sequence[Cell]) -> dict[int, int]:
    """One to one, and so in order, for a number may stand nearer to the next heading than to its own."""
    from scipy.optimize import linear_sum_assignment

    own, other = (np.array([cell.left + cell.right for cell in each]) for each in (cells, heads))
    return dict(
        zip(*(side.tolist() for side in linear_sum_assignment(np.subtract.outer(own, other) ** 2)), strict=True)
    )


def _aligned(lines: list[Line], rows: Sequence[int], heads: Sequence[Cell]) -> list[tuple[int, dict[int, Cell]]]:
    """Each row with its entries by column. Columns may stand elsewhere on the next page."""
    found = []
    for _, group in groupby(rows, lambda at: lines[at].page):
        on_page = list(group)
        columns = _columns([lines[at] for at in on_page])
        paired, lefts = _paired(columns, heads), [column.left for column in columns]
        for at in on_page:
            places = [(bisect(lefts, cell.left) - 1, cell) for cell in lines[at].cells if is_entry(cell)]
            # Two entries in one column show that columns ran together, so the row cannot be trusted.
            is_sound = len(dict(places)) == len(places)
            found.append((at, {paired[own]: cell for own, cell in places if own in paired and is_sound}))
    return found

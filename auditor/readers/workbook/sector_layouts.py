"""The layouts of the tables of all sectors but waste, and where on a sheet each table stands."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from auditor.facts.inventory import GENERAL
from auditor.readers.grids.sheet import Position, Sheet
from auditor.readers.labels import plain
from auditor.readers.workbook.category_labels import ANY_GAS
from auditor.readers.workbook.layout import Column, Frame, Label, Layout, is_figure, label_texts
from auditor.readers.workbook.outline import Step
from auditor.yaml_files import load_shipped

# What the labels' column says beside the header.
_IN_HEADER = re.compile(
    r"(greenhouse gas source )?(and )?(sink )?categories"
    r"|land-use category|from:|year|inventory \d+|indicators:|consumption"
)
_END = re.compile(
    r"\s*(\((\d+|[a-c])\)\s*\S|notes?\b|documenta?t?ion box|additional information|use the following)", re.I
)
_DEEPEST_HEADER, _TOP_ROWS, _LEFT_COLUMNS = 6, 12, 4
_BOX = "additional information"


@dataclass(frozen=True, eq=False)
class SectorLayout(Layout):
    sector: str = ""
    # The category that all rows lie under, and the first step of all items.
    root: str = ""
    item: str = ""
    # The gas of the whole sheet.
    gas: str = ""
    steps: tuple[Step, ...] = ()
    # Set where only one era has the sheet under this name.
    era: str = ""
    # Whether it may be absent, and may stand right of the main table.
    is_side_table: bool = False
    # Of several texts in the labels' columns, the first counts, unless those to the left only name groups.
    label_is_last: bool = False
    # Whether the corner is the first row's label, with the header above it.
    starts_with_row: bool = False
    # Whether the rows are animals by indicator by climate region, as in Table 3.B(a).
    is_manure_matrix: bool = False


@cache
def described() -> dict[str, Any]:
    return load_shipped(Path(__file__).with_name("sector_tables.yaml"))


@cache
def layouts_of(sectors: tuple[str, ...]) -> tuple[SectorLayout, ...]:
    """Waste has layouts of its own, and alone it needs none of these."""
    others = [sector for sector in sectors if sector != "waste"]
    return tuple(layout for sector in (*others, GENERAL) for layout in _layouts(sector)) if others else ()


@cache
def _layouts(sector: str) -> list[SectorLayout]:
    return [layout_of(sector, **entry) for entry in described()[sector]]


def layout_of(sector: str, /, steps: Any = (), columns: Any = (), **given: Any) -> SectorLayout:
    def pattern(text: str) -> str:
        for name, words in {**described()["headings"], "gas": rf"(?P<gas>{ANY_GAS})\b"}.items():
            text = text.replace(f"{{{name}}}", words)
        return text

    listed = [one for entry in steps for one in (described()["steps"][entry] if isinstance(entry, str) else [entry])]
    given["steps"] = tuple(Step(**one | {"label": pattern(one["label"])}) for one in listed)
    given["columns"] = tuple(
        Column(**one | {"heading": pattern(one["heading"]), "eras": (*one.get("eras", ()),)}) for one in columns
    )
    return SectorLayout(sector=sector, **given)


def frames(sheet: Sheet, layouts: list[SectorLayout]) -> Iterator[tuple[SectorLayout, Frame]]:
    """Each table on the sheet. It ends where the next starts, below it or to its right."""
    found = [(corner, layout) for layout in layouts for corner in _corners(sheet, layout)]
    corners = [corner for corner, _ in found]
    for (top, left), layout in found:
        below = min((row for row, column in corners if row > top and column == left), default=len(sheet.rows))
        yield layout, _frame(sheet, layout, top, left, below, [column for _, column in corners if column > left])


def _corners(sheet: Sheet, layout: SectorLayout) -> Iterator[Position]:
    fits = re.compile(layout.corner).match
    # A side table starts beside the main table's header, or below it among the labels.
    for row, contents in enumerate(sheet.rows):
        searched = contents if layout.is_side_table and row < _TOP_ROWS else contents[:_LEFT_COLUMNS]
        for column, text in enumerate(searched):
            if text and isinstance(text, str) and fits(plain(text)):
                yield row, column


def _frame(sheet: Sheet, layout: SectorLayout, top: int, left: int, below: int, others: list[int]) -> Frame:
    width = max(map(len, sheet.rows[max(0, top - 2) : top + _DEEPEST_HEADER]))
    boxes = [column for _, column, text in sheet.filled(max(0, top - 2), top + 1) if plain(text).startswith(_BOX)]
    right = min((column for column in (*others, *boxes) if column > left), default=width)
    labels: list[Label] = []
    for row in range(top + (not layout.starts_with_row), below):
        contents = sheet.rows[row]
        texts = [text for text in contents[left : left + layout.label_columns] if text != ""]
        # A row's year is a figure. Summary 2 of the CRT sets the labels of its last rows beside their figures.
        texts = [text for text in texts if layout.by_year or not is_figure(text)]
        if not texts and labels and not layout.root:
            texts = [text for text in contents[left:right] if text != "" and plain(text).startswith("total co2")]
        if not texts or not (label := label_texts(texts[-1 if layout.label_is_last else 0])):
            continue
        if not labels and (sheet.at(row, left) == "" or _IN_HEADER.fullmatch(plain(contents[left]))):
            continue
        if _END.match(label[1]) and not any(is_figure(text) for text in contents[left + 1 : min(right, left + 4)]):
            below = row
            break
        labels.append(Label(row, *label))
    first_row = min(labels[0].row if labels else below, top + _DEEPEST_HEADER)
    while top and _is_header_row(sheet, top - 1, left, right):
        top -= 1
    rows = [row for row in range(top, first_row) if any(sheet.rows[row][left + 1 : right])]
    header = tuple(tuple(plain(sheet.at(row, column)) for column in range(right)) for row in rows)
    return Frame(top, left, first_row, below, right, range(left + 1, right), rows, header, labels, [])


def _is_header_row(sheet: Sheet, row: int, left: int, right: int) -> bool:
    """Some headers start above the corner. The last column may hold the stamp."""
    cells = {column: content for _, column, content in sheet.filled(row, row + 1) if left <= column < right - 1}
    return bool(cells) and left not in cells and not any(map(is_figure, cells.values()))

"""A piece of a Party's table, rebuilt from the facts. Only the HTML report shows it; it is no part of the JSON."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import takewhile
from typing import NamedTuple

import pandas as pd

from auditor.engine.result import Finding
from auditor.facts import categories, measures, tables
from auditor.facts.fact import COLUMNS, Fact
from auditor.facts.records import Cell
from auditor.groups import grouped
from auditor.readers.grids.sheet import position
from auditor.reference.gwp import gwps
from auditor.render.pages import capital
from auditor.result import Audit
from auditor.wording import number

_ADDRESS = re.compile(r"([A-Z]{1,3})(\d+)")
_ROWS, _COLUMNS, _PIECES = 8, 11, 3
_LONGEST_ENTRY, _SHEETS_KEPT = 160, 16
# Remarks share a cell, or a row, with the figures that they are about.
_REMARKS = ("comment", "documentation", "era", "unrecognised", "unread")
# The columns of the waste tables. Their other measures stand in a box, one to a row, which is a table of its own.
_IN_COLUMNS = {
    *("activity", "mcf", "docf", "doc_quantity", "ief", "emissions", "emissions_co2e"),
    *("sludge_removed", "effluent_nitrogen", *measures.RECOVERY),
}


@dataclass(frozen=True)
class ExcerptColumn:
    letter: str
    heading: str
    unit: str


@dataclass(frozen=True)
class ExcerptRow:
    number: int
    label: str
    entries: dict[str, str]
    """What the cells hold, by column letter."""


@dataclass(frozen=True)
class Excerpt:
    file: str
    sheet: str
    columns: list[ExcerptColumn]
    rows: list[ExcerptRow]
    marked: list[str]
    """The cells that the finding cites, such as F11."""
    likely: str
    """The cell that is most likely at fault, if it is in this piece."""
    year: str = ""
    """The inventory year, unless the piece shows several."""
    note: str = ""


class _Placed(NamedTuple):
    fact: Fact
    row: int
    column: int
    letter: str
    in_box: bool


class _Entry(NamedTuple):
    row: int
    column: int
    letter: str
    shown: str
    unit: str
    # What may head a row or a column.
    year: str
    name: str
    figure: str
    # The figure without its gas and unit, for a column in which these differ by row.
    measure: str


def cut_excerpts(audit: Audit, facts: pd.DataFrame) -> dict[str, list[Excerpt]]:
    """By the id of the finding. A cell that is not among `facts` gets no excerpt."""
    sheets = {cell.sheet for finding in audit.findings for cell in _cited(finding)}
    own = facts[facts["sheet"].isin(sheets)]
    own = own[own["party"].eq(audit.party) & ~own["measure"].isin(_REMARKS)]
    if audit.submission:
        own = own[own["submission"].fillna(audit.submission).eq(audit.submission)]
    positions = own.groupby(["file", "sheet"]).indices

    # A whole inventory cites hundreds of sheets, which would not fit into memory as objects.
    @lru_cache(_SHEETS_KEPT)
    def cells_of(file: str, sheet: str) -> dict[str, _Placed]:
        return _placed(own.iloc[positions.get((file, sheet), [])])

    by_sheet = sorted(audit.findings, key=lambda finding: [(cell.file, cell.sheet) for cell in finding.cells[:1]])
    return {finding.id: _pieces(finding, cells_of, audit) for finding in by_sheet}


def _cited(finding: Finding) -> list[Cell]:
    return list(dict.fromkeys([*finding.cells[:1], *(evidence.place for evidence in finding.evidence)]))


def _pieces(finding: Finding, cells_of: Callable[[str, str], dict[str, _Placed]], audit: Audit) -> list[Excerpt]:
    cited = _cited(finding)
    groups: dict[tuple[str, str, bool], list[Cell]] = defaultdict(list)
    for cell in cited:
        is_wanted = len(groups) < _PIECES or any(group[:2] == (cell.file, cell.sheet) for group in groups)
        if is_wanted and (placed := cells_of(cell.file, cell.sheet).get(cell.cell)):
            groups[cell.file, cell.sheet, placed.in_box].append(cell)
    pieces = []
    for (file, sheet, in_box), cells in list(groups.items())[:_PIECES]:
        entries = cells_of(file, sheet)
        marked = [entries[cell.cell] for cell in cells]
        window = _window([entry for entry in entries.values() if entry.in_box == in_box], marked)
        likely = cells[0].cell if cells[0] == cited[0] else ""
        names, note = [cell.cell for cell in cells], _in_mass_of_gas(audit, cells, entries)
        pieces.append(Excerpt(file, sheet, *_lay_out(window), names, likely, _shared(window, ["year"]), note))
    return pieces


def _in_mass_of_gas(audit: Audit, cells: list[Cell], entries: dict[str, _Placed]) -> str:
    """Table 8 is in CO2 eq, while a finding on a recalculation speaks of the gas."""
    compared = audit.recalculations
    if compared is None or not compared.table_8_gwps:
        return ""
    for cell in cells:
        fact = entries[cell.cell].fact
        if fact.measure == "previous_co2e" and fact.gas in ("CH4", "N2O") and fact.value and not pd.isna(fact.value):
            gwp = gwps(compared.table_8_gwps).of(fact.gas)
            return (
                f"This table is in CO2 eq. At a GWP of {number(gwp)}, the {number(fact.value, 5)} kt CO2 eq in "
                f"{cell.cell} are {number(fact.value / gwp)} kt of {fact.gas}."
            )
    return ""


def _placed(facts: pd.DataFrame) -> dict[str, _Placed]:
    cells: dict[str, _Placed] = {}
    for fact in map(Fact._make, zip(*(facts[name].tolist() for name in COLUMNS), strict=True)):
        # A cell that the waste sector reads too has two facts.
        if (fact.cell not in cells or fact.measure == "activity") and (address := _ADDRESS.fullmatch(fact.cell)):
            in_box = fact.table in tables.BACKGROUND and fact.measure not in _IN_COLUMNS
            # Table 9 lists IE below NE, under other headings.
            in_box |= fact.table == tables.EXPLANATIONS and fact.item.startswith("IE")
            in_box |= fact.measure == "national_total"
            cells[fact.cell] = _Placed(fact, int(address[2]), _column(address[1]), address[1], in_box)
    return cells


@cache
def _column(letter: str) -> int:
    return position(f"{letter}1")[1]


def _entry(placed: _Placed, in_row: list[_Placed]) -> _Entry:
    """The steps of the item that the whole row shares name the row. The others, such as a pool, head the column."""
    fact, separator = placed.fact, categories.ITEM_SEPARATOR
    steps = fact.item.split(separator)
    shared = len(steps)
    if all(other.fact.category == fact.category for other in in_row):
        levels = zip(*(other.fact.item.split(separator) for other in in_row), strict=False)
        shared = len(list(takewhile(lambda names: len(set(names)) == 1, levels)))
    if steps[-1] in measures.N2O_PARTS or fact.measure == "composition":
        shared = min(shared, len(steps) - 1)
    figure = measures.label(fact.measure, fact.gas, fact.typed_unit or fact.unit)
    figure = ", ".join(filter(None, (figure, *steps[shared:])))
    name = f"{fact.category} {separator.join(steps[:shared]) or categories.NAMES.get(fact.category, '')}".strip()
    if fact.table in (tables.KEY_CATEGORIES, tables.EXPLANATIONS):
        # These two lists have a row for each category and gas.
        item = fact.item if fact.table == tables.KEY_CATEGORIES else ""
        name, figure = " ".join(filter(None, (fact.category, item, fact.gas))), measures.label(fact.measure)
    return _Entry(
        row=placed.row,
        column=placed.column,
        letter=placed.letter,
        shown=_as_in_the_cell(fact),
        unit=fact.typed_unit or fact.unit,
        year="" if pd.isna(fact.year) else str(fact.year),
        name=capital(name),
        figure=capital(figure),
        measure=capital(", ".join((measures.label(fact.measure), *steps[shared:][-1:]))),
    )


def _as_in_the_cell(fact: Fact) -> str:
    if fact.text == measures.BLANK or (fact.measure, fact.text) == ("key_category", "no"):
        return ""
    if pd.isna(fact.value):
        # For an explanation, `typed` is the Party's wording of the category, from another column.
        text = (fact.typed if fact.measure != "explanation" else "") or fact.keys or fact.text
        return text if len(text) <= _LONGEST_ENTRY else f"{text[:_LONGEST_ENTRY]}…"
    try:
        return number(float(fact.typed) if fact.typed else fact.value, 5)
    except ValueError:
        return fact.typed


def _window(cells: list[_Placed], marked: list[_Placed]) -> list[_Entry]:
    if marked[0].fact.table not in (*tables.WASTE_TABLES, tables.FLAT, tables.EXPLANATIONS):
        cells = _same_table(cells, marked)
    rows: dict[int, list[_Placed]] = {
        row: [] for row in _nearest({cell.row for cell in cells}, [cell.row for cell in marked], _ROWS)
    }
    for cell in (cell for cell in cells if cell.row in rows):
        rows[cell.row].append(cell)
    columns = _nearest({cell.column for row in rows.values() for cell in row}, [e.column for e in marked], _COLUMNS)
    return sorted(_entry(cell, row) for row in rows.values() for cell in row if cell.column in columns)


def _same_table(cells: list[_Placed], marked: list[_Placed]) -> list[_Placed]:
    """A side table shares the rows of the main one, beyond an empty column and its own labels."""
    filled = {cell.column for cell in cells}
    first, last = min(cell.column for cell in marked), max(cell.column for cell in marked)
    while filled & {first - 1, first - 2}:
        first -= 1
    while filled & {last + 1, last + 2}:
        last += 1
    return [cell for cell in cells if first <= cell.column <= last]


def _nearest(candidates: set[int], marked: list[int], count: int) -> set[int]:
    """The marked ones, and their neighbours up to `count`."""
    by_distance = sorted(candidates, key=lambda n: (min(abs(n - mark) for mark in marked), n))
    return set(by_distance[: max(count, len(set(marked)))])


def _lay_out(window: list[_Entry]) -> tuple[list[ExcerptColumn], list[ExcerptRow]]:
    """Whatever changes down a column labels the rows, and the rest heads the columns: that fits every table."""
    rows, columns = list(grouped(window, lambda e: e.row).values()), list(grouped(window, lambda e: e.letter).values())
    down = [
        part
        for part in ("year", "name", "figure")
        if any(len({getattr(entry, part) for entry in column}) > 1 for column in columns)
    ] or ["name"]
    by_year = "year" not in down and len({entry.year for entry in window}) > 1
    by_name = "name" not in down and len({entry.name for entry in window}) > 1

    def unit(entries: list[_Entry]) -> str:
        return _shared(entries, ["unit"]) if len({entry.unit for entry in entries if entry.unit}) == 1 else ""

    def row_label(entries: list[_Entry]) -> str:
        own_unit = unit(entries) if "figure" in down else ""
        return _shared(entries, down) + (f" ({own_unit})" if own_unit not in ("", measures.FRACTION, "factor") else "")

    def head(entries: list[_Entry]) -> ExcerptColumn:
        figure = _shared(entries, ["figure"]) or _shared(entries, ["measure"])
        own_unit = unit(entries) if figure or "figure" not in down else ""
        if by_year:
            return ExcerptColumn(entries[0].letter, _shared(entries, ["year"]), f"{figure}, {own_unit}".strip(", "))
        return ExcerptColumn(entries[0].letter, figure or (_shared(entries, ["name"]) if by_name else ""), own_unit)

    return (
        [head(column) for column in sorted(columns, key=lambda column: column[0].column)],
        [ExcerptRow(row[0].row, row_label(row), {entry.letter: entry.shown for entry in row}) for row in rows],
    )


def _shared(entries: list[_Entry], parts: Iterable[str]) -> str:
    """The parts on which all entries agree. A label that fits only some cells of a row would mislead."""
    values = ({getattr(entry, part) for entry in entries} - {""} for part in parts)
    return ", ".join(value.pop() for value in values if len(value) == 1)

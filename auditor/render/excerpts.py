"""A piece of a Party's table, rebuilt from the facts. Only the HTML report shows it; it is no part of the JSON."""

import re
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

import pandas as pd

from auditor.engine.result import Finding
from auditor.facts import categories, measures, tables
from auditor.facts.fact import COLUMNS, Fact
from auditor.facts.records import Cell
from auditor.readers.grids.sheet import position
from auditor.reference.gwp import gwps
from auditor.result import Audit
from auditor.wording import number

_ADDRESS = re.compile(r"([A-Z]{1,3})(\d+)")
_ROWS, _COLUMNS, _PIECES = 8, 11, 3
_LONGEST_ENTRY = 160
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


class _Entry(NamedTuple):
    fact: Fact
    row: int
    column: int
    letter: str
    in_box: bool
    shown: str
    unit: str
    # What may head a row or a column.
    year: str
    name: str
    figure: str


def cut_excerpts(audit: Audit, facts: pd.DataFrame) -> dict[str, list[Excerpt]]:
    """By the id of the finding. A cell that is not among `facts` gets no excerpt."""
    own = facts[facts["party"].eq(audit.party) & ~facts["measure"].isin(_REMARKS)]
    if audit.submission:
        own = own[own["submission"].fillna(audit.submission).eq(audit.submission)]
    positions = own.groupby(["file", "sheet"]).indices

    @cache
    def entries_of(file: str, sheet: str) -> dict[str, _Entry]:
        return _entries(own.iloc[positions.get((file, sheet), [])])

    return {finding.id: _pieces(finding, entries_of, audit) for finding in audit.findings}


def _pieces(finding: Finding, entries_of: Callable[[str, str], dict[str, _Entry]], audit: Audit) -> list[Excerpt]:
    cited = list(dict.fromkeys([*finding.cells[:1], *(evidence.place for evidence in finding.evidence)]))
    groups = defaultdict(list)
    for cell in cited:
        if entry := entries_of(cell.file, cell.sheet).get(cell.cell):
            groups[cell.file, cell.sheet, entry.in_box].append(cell)
    pieces = []
    for (file, sheet, in_box), cells in list(groups.items())[:_PIECES]:
        entries = entries_of(file, sheet)
        marked = [entries[cell.cell] for cell in cells]
        window = _window([entry for entry in entries.values() if entry.in_box == in_box], marked)
        likely = cells[0].cell if cells[0] == cited[0] else ""
        names, note = [cell.cell for cell in cells], _in_mass_of_gas(audit, cells, entries)
        pieces.append(Excerpt(file, sheet, *_lay_out(window), names, likely, _shared(window, ["year"]), note))
    return pieces


def _in_mass_of_gas(audit: Audit, cells: list[Cell], entries: dict[str, _Entry]) -> str:
    """Table 8 is in CO2 eq, while a finding on a recalculation speaks of the gas."""
    compared = audit.recalculations
    if compared is None or not compared.table_8_gwps:
        return ""
    for cell in cells:
        fact = entries[cell.cell].fact
        if fact.measure == "previous_co2e" and fact.gas != "CO2" and fact.value and not pd.isna(fact.value):
            gwp = gwps(compared.table_8_gwps).of(fact.gas)
            return (
                f"This table is in CO2 eq. At a GWP of {number(gwp)}, the {number(fact.value, 5)} kt CO2 eq in "
                f"{cell.cell} are {number(fact.value / gwp)} kt of {fact.gas}."
            )
    return ""


def _entries(facts: pd.DataFrame) -> dict[str, _Entry]:
    entries: dict[str, _Entry] = {}
    for fact in map(Fact._make, facts[COLUMNS].itertuples(index=False)):
        if address := _ADDRESS.fullmatch(fact.cell):
            entries.setdefault(fact.cell, _entry(fact, int(address[2]), address[1]))
    return entries


def _entry(fact: Fact, row: int, letter: str) -> _Entry:
    item, figure = fact.item, measures.label(fact.measure, fact.gas)
    path, _, last = item.rpartition(categories.ITEM_SEPARATOR)
    if last in measures.N2O_PARTS or fact.measure == "composition":
        item, figure = path, f"{figure}, {last}"
    name = f"{fact.category} {item or categories.NAMES.get(fact.category, '')}".strip()
    if fact.table in (tables.KEY_CATEGORIES, tables.EXPLANATIONS):
        # These two lists have a row for each category and gas.
        name, figure = f"{fact.category} {fact.gas}".strip(), measures.label(fact.measure)
    in_box = fact.table in tables.BACKGROUND and fact.measure not in _IN_COLUMNS
    # Table 9 lists IE below NE, under other headings.
    in_box |= fact.table == tables.EXPLANATIONS and item.startswith("IE")
    return _Entry(
        fact=fact,
        row=row,
        column=position(f"{letter}1")[1],
        letter=letter,
        in_box=in_box or fact.category == categories.NATIONAL,
        shown=_as_in_the_cell(fact),
        unit=fact.typed_unit or fact.unit,
        year="" if pd.isna(fact.year) else str(fact.year),
        name=name,
        figure=figure[:1].upper() + figure[1:],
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


def _window(entries: list[_Entry], marked: list[_Entry]) -> list[_Entry]:
    rows = _nearest({entry.row for entry in entries}, [entry.row for entry in marked], _ROWS)
    entries = [entry for entry in entries if entry.row in rows]
    columns = _nearest({e.column for e in entries}, [e.column for e in marked], _COLUMNS)
    return sorted((e for e in entries if e.column in columns), key=lambda e: (e.row, e.column))


def _nearest(candidates: set[int], marked: list[int], count: int) -> set[int]:
    """The marked ones, and their neighbours up to `count`."""
    by_distance = sorted(candidates, key=lambda n: (min(abs(n - mark) for mark in marked), n))
    return set(by_distance[: max(count, len(set(marked)))])


def _lay_out(window: list[_Entry]) -> tuple[list[ExcerptColumn], list[ExcerptRow]]:
    """Whatever changes down a column labels the rows, and the rest heads the columns: that fits every table."""
    rows, columns = _grouped(window, lambda e: e.row), _grouped(window, lambda e: e.letter)
    down = [
        part
        for part in ("year", "name", "figure")
        if any(len({getattr(entry, part) for entry in column}) > 1 for column in columns)
    ] or ["name"]
    by_year = "year" not in down and len({entry.year for entry in window}) > 1

    def unit(entries: list[_Entry]) -> str:
        return _shared(entries, ["unit"]) if len({entry.unit for entry in entries if entry.unit}) == 1 else ""

    def row_label(entries: list[_Entry]) -> str:
        own_unit = unit(entries) if "figure" in down else ""
        return _shared(entries, down) + (f" ({own_unit})" if own_unit not in ("", measures.FRACTION, "factor") else "")

    def head(entries: list[_Entry]) -> ExcerptColumn:
        figure, own_unit = ("", "") if "figure" in down else (_shared(entries, ["figure"]), unit(entries))
        if by_year:
            return ExcerptColumn(entries[0].letter, _shared(entries, ["year"]), f"{figure}, {own_unit}".strip(", "))
        return ExcerptColumn(entries[0].letter, figure, own_unit)

    return (
        [head(column) for column in sorted(columns, key=lambda column: column[0].column)],
        [ExcerptRow(row[0].row, row_label(row), {entry.letter: entry.shown for entry in row}) for row in rows],
    )


def _grouped(entries: list[_Entry], key: Callable[[_Entry], Hashable]) -> list[list[_Entry]]:
    groups = defaultdict(list)
    for entry in entries:
        groups[key(entry)].append(entry)
    return list(groups.values())


def _shared(entries: list[_Entry], parts: Iterable[str]) -> str:
    """The parts on which all entries agree. A label that fits only some cells of a row would mislead."""
    values = ({getattr(entry, part) for entry in entries} - {""} for part in parts)
    return ", ".join(value.pop() for value in values if len(value) == 1)

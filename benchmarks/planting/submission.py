"""A real submission as cells that can be retyped."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import pandas as pd

from auditor.facts import categories, tables
from auditor.facts.measures import BLANK, RECOVERY
from auditor.readers.entries import read_entry

# What a cell holds, as typed: a number or notation keys.
Content = float | str
# New contents, by the cell's position in the facts.
Edits = dict[int, Content]
AMOUNTS = ("emissions", "activity", "effluent_nitrogen", "sludge_removed", *RECOVERY)
FULL_SERIES = 10
_N2O_BESIDE_CH4 = {25: 298, 28: 265}


class Cell(NamedTuple):
    position: int
    year: int
    table: str
    category: str
    item: str
    measure: str
    gas: str
    content: Content
    file: str
    sheet: str
    cell: str

    @property
    def row(self) -> tuple[str, str]:
        return self.category, self.item

    @property
    def place(self) -> tuple[str, str, str]:
        return self.file, self.sheet, self.cell


def number(content: Content | None) -> float:
    """A key or an absent cell counts as 0 in a sum."""
    return content if isinstance(content, float) else 0.0


def rows_above(row: tuple[str, str], gas: str = "") -> Iterator[tuple[str, str]]:
    """The row and all that sum it. Biogenic CO2 stops where it is shown."""
    above: tuple[str, str] | None = row
    while above:
        yield above
        is_left_out = gas == "CO2" and above[0] in categories.BIOGENIC and not above[1]
        above = None if is_left_out else categories.parent_row(*above)


class Submission:
    def __init__(self, facts: pd.DataFrame) -> None:
        self.facts = facts.reset_index(drop=True)
        self.name = f"{facts['party'].iloc[0]}-{facts['submission'].iloc[0]}"
        self.is_crt = facts.loc[facts["measure"].eq("era"), "text"].iloc[0] == tables.CRT
        entered = self.facts[self.facts["value"].notna() | self.facts["keys"].ne("") | self.facts["text"].eq(BLANK)]
        self.cells = {
            fact.Index: Cell(
                *(fact.Index, fact.year, fact.table, fact.category, fact.item, fact.measure, fact.gas),
                fact.keys if pd.isna(fact.value) else float(fact.typed),
                *(fact.file, fact.sheet, fact.cell),
            )
            for fact in entered.itertuples()
        }
        self._by_meaning = {cell[1:7]: cell for cell in self.cells.values()}
        self.waste_cells = [cell for cell in self.cells.values() if cell.table in tables.WASTE_TABLES]
        self.is_full_series = len({cell.year for cell in self.waste_cells}) >= FULL_SERIES

    def find(self, year: int, table: str, row: tuple[str, str], measure: str, gas: str = "") -> Cell | None:
        return self._by_meaning.get((year, table, *row, measure, gas))

    def amount(self, year: int, table: str, row: tuple[str, str], measure: str, gas: str = "") -> float:
        cell = self.find(year, table, row, measure, gas)
        return number(cell.content if cell else None)

    @cached_property
    def gwps(self) -> dict[str, int]:
        year = self.waste_cells[0].year
        weighted = self.amount(year, tables.SUMMARY, ("5", ""), "emissions_co2e", "CH4")
        methane = round(weighted / self.amount(year, tables.SECTORAL, ("5", ""), "emissions", "CH4"))
        return {"CO2": 1, "CH4": methane, "N2O": _N2O_BESIDE_CH4[methane]}

    def threshold(self, year: int) -> float:
        """Decision 18/CMA.1, annex, paragraph 32."""
        return min(0.0005 * self.amount(year, tables.SUMMARY, (categories.NATIONAL, ""), "national_total"), 500)

    @cached_property
    def inputs(self) -> list[Cell]:
        """The amounts that a person types, from which the reporting software derives totals and factors."""
        amounts = [cell for cell in self.waste_cells if cell.measure in AMOUNTS and cell.content != ""]
        amounts = [cell for cell in amounts if cell.table in tables.BACKGROUND or cell.category == "5.E"]
        totals = {
            (cell.year, *row, cell.measure, cell.gas) for cell in amounts for row in list(rows_above(cell.row))[1:]
        }
        return [cell for cell in amounts if (cell.year, *cell.row, cell.measure, cell.gas) not in totals]

    def next_below(self, cell: Cell, among_inputs: bool) -> Cell | None:
        """The next cell of the column; with `among_inputs`, the next that a person can type in."""
        return self._below[among_inputs].get(cell.position)

    @cached_property
    def _below(self) -> list[dict[int, Cell]]:
        following = []
        for cells in (self.waste_cells, self.inputs):
            columns = defaultdict(list)
            for cell in cells:
                columns[cell.file, cell.sheet, cell.cell.rstrip("0123456789"), cell.measure].append(cell)
            pairs = (pair for column in columns.values() for pair in pairwise(column))
            following.append({upper.position: lower for upper, lower in pairs})
        return following

    def retyped(self, edits: Edits) -> pd.DataFrame:
        """The facts that the reader would give for workbooks with these cells changed."""
        facts = self.facts.copy()
        entries = [
            read_entry(content, facts.at[position, "measure"], facts.at[position, "typed_unit"], ".")
            for position, content in edits.items()
        ]
        for column in ("value", "keys", "text", "typed") if edits else ():
            changed = pd.Series([getattr(entry, column) for entry in entries], list(edits), facts[column].dtype)
            facts.loc[changed.index, column] = changed
        return facts

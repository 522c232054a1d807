"""The emission cells of the rows that sum no others, and the figures that belong beside each."""

from typing import NamedTuple

import numpy as np
import pandas as pd

from auditor.engine.filing import Entry, Filing
from auditor.engine.stages import Reported, kept
from auditor.facts import categories, tables
from auditor.facts.measures import GREENHOUSE_GASES, N2O_PARTS

# Where the 2006 Guidelines give a method. They give none for the N2O of industrial wastewater.
_HAS_METHOD = {
    "CO2": ("5.C.1.b", "5.C.2.b"),
    "CH4": ("5.A", "5.B", "5.C", "5.D.1", "5.D.2"),
    "N2O": ("5.B.1", "5.C", "5.D.1"),
}


class Emission(NamedTuple):
    id: int
    filing: int
    year: int
    category: str
    item: str
    gas: str
    amount: float
    keys: str

    @property
    def row(self) -> str:
        """The item without the column of N2O."""
        path, _, last = self.item.rpartition(categories.ITEM_SEPARATOR)
        return path if last in N2O_PARTS else self.item

    @property
    def of_plants(self) -> bool:
        return self.item != self.row and self.item.endswith("plants")

    @property
    def source(self) -> str:
        """Its row of Table 5, such as 5.C.2."""
        return ".".join(self.category.split(".")[:3])

    @property
    def activity_measure(self) -> str:
        return "effluent_nitrogen" if self.gas == "N2O" and self.category.startswith("5.D") else "activity"

    def activity(self, filing: Filing) -> Entry | None:
        return None if self.of_plants else filing.entry(self.year, self.category, self.activity_measure, self.row)


@kept
def detailed_emissions(stage: Reported) -> pd.DataFrame:
    """A parent's keys only repeat its children's."""
    rows = stage.figures.select("emissions", gas=GREENHOUSE_GASES, under=categories.MAIN)
    rows = rows[rows["table"].ne(tables.TRENDS)]
    places = rows[["filing", "year", "category", "item", "gas"]].to_numpy().tolist()
    ancestors = {place: _rows_above(*place) for place in set(zip(rows["category"], rows["item"], strict=True))}
    totals = {(filing, year, *above, gas) for filing, year, *row, gas in places for above in ancestors[tuple(row)]}
    return rows[np.array([tuple(place) not in totals for place in places], dtype=bool)]


def _rows_above(category: str, item: str) -> list[tuple[str, str]]:
    above = categories.parent_row(category, item)
    return [above, *_rows_above(*above)] if above else []


def listed(rows: pd.DataFrame) -> list[Emission]:
    return list(map(Emission._make, zip(*(rows[name].tolist() for name in Emission._fields), strict=True)))


def has_method(rows: pd.DataFrame) -> pd.Series:
    covered = pd.Series(False, rows.index)
    for gas, branches in _HAS_METHOD.items():
        related = [code for code in rows["category"].unique() if any(categories.are_related(code, b) for b in branches)]
        covered |= rows["gas"].eq(gas) & rows["category"].isin(related)
    # Parties list cremation under incineration, but the Guidelines have no factor for it.
    return covered & ~rows["item"].isin([item for item in rows["item"].unique() if "cremat" in item.casefold()])

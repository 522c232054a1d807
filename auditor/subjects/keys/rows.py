"""The emission cells of the rows that sum no others, and the figures that belong beside each."""

from functools import cache
from typing import NamedTuple

import numpy as np
import pandas as pd

from auditor.engine.filing import Entry, Filing
from auditor.engine.stages import Reported, cached_per_stage
from auditor.facts import categories, tables
from auditor.facts.figures import tuples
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


@cached_per_stage
def detailed_emissions(stage: Reported) -> pd.DataFrame:
    """A parent's keys only repeat its children's."""
    rows = stage.figures.select("emissions", gas=GREENHOUSE_GASES, under=categories.MAIN)
    rows = rows[rows["table"].ne(tables.TRENDS)]
    places = tuples(rows, "filing", "year", "category", "item", "gas")
    totals = {
        (filing, year, *above, gas) for filing, year, *row, gas in places for above in categories.rows_above(*row)
    }
    return rows[np.array([place not in totals for place in places], dtype=bool)]


def listed(rows: pd.DataFrame) -> list[Emission]:
    return list(map(Emission._make, tuples(rows, *Emission._fields)))


def has_method(rows: pd.DataFrame) -> pd.Series:
    return pd.Series([_has_method(*row) for row in tuples(rows, "category", "item", "gas")], rows.index, bool)


@cache
def _has_method(category: str, item: str, gas: str) -> bool:
    covered = any(categories.are_related(category, branch) for branch in _HAS_METHOD.get(gas, ()))
    # Parties list cremation under incineration, but the Guidelines have no factor for it.
    return covered and "cremat" not in item.casefold()

"""The emission cells of the rows that sum no others, and the figures that belong beside each."""

import re
from functools import cache
from typing import NamedTuple

import numpy as np
import pandas as pd

from auditor.engine.filing import Entry, Filing
from auditor.engine.stages import Reported, cached_per_stage
from auditor.facts import categories, equations, tables
from auditor.facts.equations import activity_item, equation
from auditor.facts.figures import tuples
from auditor.facts.inventory import audited, is_in_depth, of_all_sectors
from auditor.reference.values import reference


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
    def source(self) -> str:
        """What the threshold applies to: in waste the category on the third level of the tree, elsewhere the row."""
        return ".".join(self.category.split(".")[:3]) if is_in_depth() else categories.label(self.category, self.item)

    @property
    def activity_measure(self) -> str:
        return equation(self.category, self.gas).activity or "activity"

    def beside(self, filing: Filing, measure: str = "") -> Entry | None:
        """Its activity data, or another figure of its row."""
        return filing.entry(self.year, self.category, measure or self.activity_measure, activity_item(self.item))


def sector_tables() -> tuple[str, ...]:
    """The sectoral and background tables of the sectors that are audited."""
    return *audited("table"), *audited("background")


@cached_per_stage
def detailed_emissions(stage: Reported) -> pd.DataFrame:
    """A parent's keys only repeat its children's."""
    rows = stage.figures.select("emissions", gas=audited("gases"), under=audited("main"))
    return most_detailed(rows[rows["table"].ne(tables.TRENDS) & in_judged_year(stage, rows)])


def in_judged_year(stage: Reported, rows: pd.DataFrame) -> pd.Series:
    """A sector of thousands of rows has its keys judged in the latest year. The series show where they change."""
    return rows["year"].eq(stage.of_filing(rows, lambda filing: stage.span(filing)[1])) | is_in_depth()


def most_detailed(rows: pd.DataFrame) -> pd.DataFrame:
    """Without the rows that sum another of them."""
    places = tuples(rows, "category", "item", "filing", "year", "measure", "gas")
    above = categories.rows_above if is_in_depth() else categories.rows_including
    totals = {(*row, *rest) for category, item, *rest in places for row in above(category, item)}
    return rows[np.array([place not in totals for place in places], dtype=bool)]


def in_use(stage: Reported, rows: pd.DataFrame) -> pd.DataFrame:
    """Drop the figures of rows that hold keys or zeros for both their activity and their methane."""
    figures = stage.figures
    activity, methane = figures.find(rows, "activity"), figures.find(rows, "emissions", gas="CH4")
    is_idle = (figures.take("keys", activity, "") != "") | (figures.take("amount", activity, np.nan) == 0)
    return rows[~is_idle | (np.abs(figures.take("amount", methane, np.nan)) > 0)]


def listed(rows: pd.DataFrame) -> list[Emission]:
    return list(map(Emission._make, tuples(rows, *Emission._fields)))


def at_default_factor(stage: Reported, cell: Emission) -> float:
    """The kt of gas that the row's activity data give at the IPCC's default factor; NaN without either."""
    activity = cell.beside(stage.filings[cell.filing])
    own = reference(stage.profile.edition, cell.category, gas=cell.gas, item=cell.item)
    if activity is None or equation(cell.category, cell.gas).delayed:
        return np.nan
    return activity.amount * own.default.value * own.to_mass


def is_delayed(rows: pd.DataFrame) -> pd.Series:
    """Whether the emissions come from the activity of earlier years."""
    return pd.Series([equation(*row).delayed for row in tuples(rows, "category", "gas")], rows.index, bool)


def has_method(rows: pd.DataFrame) -> pd.Series:
    return pd.Series([_has_method(*row) for row in tuples(rows, "category", "item", "gas")], rows.index, bool)


@cache
def _has_method(category: str, item: str, gas: str) -> bool:
    is_exempt = any(re.search(row, f"{gas} {category} {item}", re.I) for row in of_all_sectors("rows_without_method"))
    return equations.has_method(category, gas) and categories.is_in_total(item, gas) and not is_exempt

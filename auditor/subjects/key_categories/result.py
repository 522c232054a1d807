"""The key categories, and how they were identified."""

from typing import Literal

from auditor.facts.records import Record

# A category, an item and a gas.
Place = tuple[str, str, str]
Criterion = Literal[
    "level",
    "trend",
    "base-year level",
    "level without LULUCF",
    "trend without LULUCF",
    "base-year level without LULUCF",
]


class Estimate(Record):
    """One row of an analysis. Removals are below zero."""

    category: str
    item: str = ""
    gas: str
    name: str
    base_kt_co2e: float | None
    """Null where the files do not give this row for the base year."""
    latest_kt_co2e: float

    @property
    def place(self) -> Place:
        return self.category, self.item, self.gas


class KeyCategory(Estimate):
    """Every row of the analysis is listed, key or not."""

    level: bool = False
    """Whether it is key by its level in the latest year, with LULUCF."""
    trend: bool = False
    """Whether it is key by its trend since the base year, with LULUCF."""
    criteria: list[Criterion] = []
    """All the assessments by which it is key."""
    shares: dict[Criterion, float] = {}
    """Its contribution to each assessment that was made, from 0 to 1."""
    table_7: str | None = None
    """The marks in Table 7: "L", "T", "L,T", "yes" or "no". Null where the table has no such row."""

    @property
    def is_key(self) -> bool:
        return self.level or self.trend or bool(self.criteria) or (not self.shares and self.table_7 == "yes")


class KeyCategoryAnalysis(Record):
    basis: Literal["calculated", "Table 7"]
    """Without the whole inventory nothing is calculated, and `level` and `trend` repeat the marks of Table 7."""
    base_year: int | None
    year: int
    threshold: float
    coarser: list[Literal["level", "trend"]]
    """The assessments for which the files give some rows of Table 7 only as a total, which was taken in their place."""


class UncertaintyRow(Estimate):
    """Columns E to M of the 2006 IPCC Guidelines, volume 1, table 3.2. Null where the team has entered nothing."""

    activity: float | None
    """Half of the 95% confidence interval, in percent, as entered."""
    factor: float | None
    combined: float | None
    variance: float | None
    """Its contribution to the square of `total_percent`."""
    sensitivity_a: float | None
    sensitivity_b: float | None
    trend_from_factor: float | None
    trend_from_activity: float | None
    trend_variance: float | None
    """Its contribution to the square of `trend_points`."""


class Uncertainty(Record):
    """Of the net emissions of the audited sectors, by Approach 1. No total is given while a row is missing."""

    base_year: int | None
    year: int
    rows: list[UncertaintyRow]
    missing: int
    """The number of rows that lack one of their two uncertainties."""
    total_percent: float | None
    base_year_percent: float | None
    """With the same uncertainties as in the latest year."""
    trend_points: float | None
    """In percentage points of the change since the base year."""

"""The key categories and the uncertainty, with the rows that they rest on."""

from typing import Literal

from auditor.facts.records import Record

# A category, an item and a gas.
Place = tuple[str, str, str]
WITHOUT = " without LULUCF"


class Estimate(Record):
    category: str
    item: str
    gas: str
    name: str
    base_kt_co2e: float | None
    """Null where the files do not give this row for the base year."""
    latest_kt_co2e: float

    @property
    def place(self) -> Place:
        return self.category, self.item, self.gas

    @property
    def size(self) -> float:
        return abs(self.latest_kt_co2e)


class KeyCategory(Estimate):
    """Every row with emissions or removals is listed, key or not."""

    level: bool
    """Whether it is key by its level in the latest year, with LULUCF."""
    trend: bool
    """Whether it is key by its trend since the base year, with LULUCF."""
    is_key: bool
    criteria: list[str] = []
    """The assessments by which it is key: "level", "trend" and "base-year level", each also "... without LULUCF"."""
    shares: dict[str, float] = {}
    """Its contribution to each assessment, from 0 to 1."""
    table_7: str | None = None
    """The marks in Table 7: "L", "T", "L,T", "yes" or "no". Null where the table has no such row."""


class KeyCategoryAnalysis(Record):
    basis: Literal["calculated", "Table 7"]
    """Without the whole inventory nothing is calculated, and `level` and `trend` repeat the marks of Table 7."""
    base_year: int | None
    year: int
    threshold: float
    coarser: list[str]
    """Of "level" and "trend", those for which the files give some rows of Table 7 only as a total."""


class UncertaintyRow(Estimate):
    """Columns E to H and M of the 2006 IPCC Guidelines, volume 1, table 3.2, in percent or its square."""

    activity: float | None
    factor: float | None
    combined: float | None
    variance: float | None
    trend_variance: float | None


class Uncertainty(Record):
    """Of the net emissions of the audited sectors, by Approach 1. The totals are null while any row is `missing`."""

    base_year: int | None
    year: int
    rows: list[UncertaintyRow]
    missing: int
    total_percent: float | None
    base_year_percent: float | None
    trend_points: float | None

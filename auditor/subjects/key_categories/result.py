"""The key categories, and how they were identified."""

from typing import Literal

from auditor.facts.records import Record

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
    """Null where the submission lacks the base year."""
    latest_kt_co2e: float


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
    has_rows_of_table_7: bool
    """False where the submission gives some of those rows only as a total, which was then assessed in their place."""

"""What changed since the previous submission."""

from typing import Literal

from auditor.facts.records import Cell, Record, Severity


class Recalculation(Record):
    """One emission in kt of gas. A notation key counts as 0, and is quoted."""

    year: int
    category: str
    gas: str
    previous: float
    previous_keys: str = ""
    latest: float
    latest_keys: str = ""
    effect_kt_co2e: float
    """The rise, in the GWPs of the audited submission; 0 where nothing changed."""
    significant: bool | None
    cells: list[Cell]
    """The latest figure, then the previous one."""
    previous_in_table_8: float | None = None
    """Given where Table 8 has another figure than the previous filing."""

    @property
    def place(self) -> tuple[int, str, str]:
        return self.year, self.category, self.gas


class Movement(Record):
    previous: float
    latest: float
    moved: bool


class Breakdown(Record):
    """Emissions are activity x factor - recovery, in kt. Null where either filing has no number for the activity."""

    year: int
    category: str
    gas: str
    emissions: Movement
    activity: Movement | None
    factor: Movement | None
    recovery: Movement


class FindingChange(Record):
    id: str
    """The finding's id in this audit or, if it is gone, in the previous one."""
    status: Literal["new", "still there", "gone"]
    rule: str
    title: str
    severity: Severity
    category: str
    item: str = ""
    gas: str
    years: list[int]
    caveat: str = ""
    """Why the other submission could not have shown this finding, where that is so."""


class Recalculations(Record):
    baseline: Literal["filing", "Table 8"]
    """Where the previous figures come from."""
    previous_submission: int | None = None
    table_8_gwps: str = ""
    """The report whose GWPs turned Table 8's previous figures into mass of gas; empty without such figures."""
    figures: list[Recalculation]
    """Every emission that was compared, changed or not."""
    breakdowns: list[Breakdown] = []
    findings: list[FindingChange] = []
    """The findings of both submissions; empty unless the baseline is a filing."""

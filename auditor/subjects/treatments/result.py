"""Tier 1 with defaults for the categories other than landfills."""

from auditor.facts.records import Cell, Record


class Treatment(Record):
    """One gas of one kind of treatment in one year, in kt of that gas. Every estimate is a screening figure."""

    year: int
    category: str
    waste: str = ""
    """The kind of waste, for incineration and open burning; "plants" for the N2O of wastewater plants."""
    gas: str
    submitted: float | None
    estimate: float | None = None
    low: float | None = None
    high: float | None = None
    """With the factor at the ends of its range."""
    activity_kt: float | None = None
    factor: float | None = None
    factor_unit: str = ""
    source: str = ""
    missing: list[str] = []
    """The inputs for lack of which the estimate is null."""
    remark: str = ""
    cells: list[Cell] = []
    """Those of the activity data."""

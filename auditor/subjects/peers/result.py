"""Where the Party stands among others."""

from auditor.facts.records import Cell, Record


class PeerValue(Record):
    party: str
    year: int
    value: float
    cells: list[Cell]
    """Every cell behind the value."""


class PeerComparison(Record):
    category: str
    figure: str
    unit: str
    own: PeerValue
    peers: list[PeerValue]
    """Ascending by value."""
    median: float | None
    """Null with too few peers."""
    score: float | None
    """The distance from the median in robust standard deviations, on a log scale."""
    outlier: bool

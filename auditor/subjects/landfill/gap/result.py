"""How the submitted methane differs from first-order decay, and what would close the gap."""

from typing import Literal

from auditor.facts.records import Cell, Record

GapKind = Literal["none", "level", "trend", "level and trend", "single years", "too few years"]


class SiteGap(Record):
    """kt CH4 emitted by one type of site, as a mean over the years in which the tables give it."""

    site: str
    years: list[int]
    submitted: float
    recomputed: float


class Closer(Record):
    """One input, at the value that brings decay nearest to the submitted series while all others stay."""

    name: str
    """A measure; or `filled`, for the deposits of the years that were filled."""
    material: str = ""
    site: str = ""
    year: int | None = None
    """Null if it changes in every year, in proportion. `used` and `needed` are then those of the last year."""
    used: float
    needed: float
    remaining: float
    """The size of the gap that is left."""
    low: float | None = None
    high: float | None = None
    """The IPCC's range; for one year's deposit, half to twice the mean of the years beside it."""
    is_slip: bool = False
    """It was typed outside that range, and a value within it would close at least half of the gap."""
    is_known: bool = False
    """The supplied figure, `used`, differs in `year` from that of the tables, `needed`. It may close less than half."""
    cells: list[Cell] = []


class Gap(Record):
    years: list[int]
    """Those that are compared: they have their own deposit and recovery, on a history that is not too thin."""
    kind: GapKind
    size: float
    """The root mean square of submitted less decay, as a share of that of submitted."""
    level: float | None
    """Submitted over decay, summed over the years."""
    first_ratio: float | None
    last_ratio: float | None
    odd_years: list[int] = []
    """For the kind "single years", those that hold the gap."""
    sites: list[SiteGap] = []
    """Empty unless the tables give emissions for several types of site."""
    closers: list[Closer] = []
    """Those that close at least half of the gap at a possible value; known differences, then a slip, then the best."""

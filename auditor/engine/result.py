"""Findings, and the rules behind them."""

from typing import Literal

from pydantic import Field
from pydantic.json_schema import SkipJsonSchema

from auditor.engine.statuses import CLOSED, Post, Stamp, Status
from auditor.facts.records import Cell, Principle, Record, Severity


class Evidence(Record):
    """One cell behind a finding, with what it holds."""

    place: Cell
    year: int | None
    what: str
    reported: str


class Point(Record):
    year: int
    value: float


class ChartYear(Record):
    year: int
    value: float | None
    keys: str = ""
    """What the cell holds in place of a number."""
    beside: float | None = None


class Chart(Record):
    """The quantity that a finding speaks of. It has each of the finding's years, with or without a number."""

    title: str
    unit: str
    years: list[ChartYear]
    beside: str = ""
    """The name of the second series, where there is one."""
    limits: list[float] = []


class Explanation(Record):
    """The Party's own words on the cell: from Table 9, a documentation box or a cell comment."""

    place: Cell
    text: str


class Passage(Record):
    """A quotation from the inventory report."""

    file: str
    page: int | None
    """Counted from the first page of the PDF. Null for a Word file, which has no fixed pages."""
    section: str = ""
    """The heading under which it stands."""
    text: str
    # For the app: its position in the report, and the rows that are meant if it is a table.
    block: SkipJsonSchema[int] = Field(0, exclude=True)
    rows: SkipJsonSchema[tuple[int, ...]] = Field((), exclude=True)

    @property
    def where(self) -> str:
        return f"page {self.page}" if self.page else f'section "{self.section}"' if self.section else "first section"

    @property
    def place(self) -> str:
        return f"{self.file}, {self.where}"


class Finding(Record):
    id: str
    """From the rule, Party, category, item, measure, gas and an event's first year, so it survives a resubmission."""
    fingerprint: str
    """Changes with the figures behind the finding."""
    rule: str
    title: str
    severity: Severity
    minor: bool = False
    """Whether it is a minor point: a note that stays out of the letter unless the reviewer takes it up."""
    principle: Principle | None = None
    basis: str = ""
    """The provision or IPCC section that the Party is held to, in the instrument of its filing."""
    sector: str = "waste"
    """The sector whose review it belongs to: energy, ippu, agriculture, lulucf or waste; or general."""
    category: str
    item: str = ""
    measure: str
    gas: str
    years: list[int]
    cells: list[Cell]
    """Every cell involved, in all years. The first is the likely one, in the year that the message quotes."""
    message: str
    question: str
    effect_kt_co2e: float | None = None
    """The size of the effect in the year that the message quotes; never negative."""
    effect_conditional: bool = False
    """Whether the effect rests on an assumption, which the message states."""
    effect_latest_kt_co2e: float | None = None
    """Its size in the latest year, or for a recalculation in the latest year compared; null if that is not affected."""
    effect_base_kt_co2e: float | None = None
    """The same for the base year."""
    direction: Literal["underestimate", "overestimate"] | None = None
    significant: bool | None = None
    """Whether the effect exceeds the Party's threshold; null without an effect or a threshold."""
    threshold_kt_co2e: float | None = None
    """The threshold of significance in the year that the message quotes."""
    evidence: list[Evidence] = []
    """The cells of the year that the message quotes, the likely one first."""
    series: list[Point] = []
    """The reported figure over all years, in `series_unit`."""
    series_unit: str = ""
    chart: Chart | None = None
    """Null for a consequence, for a single year, and where no year has a number."""
    covers: list[str] = []
    """The main categories of its own row, of the figures that it rests on, and of its consequences."""
    explanations: list[Explanation] = []
    passages: list[Passage] = []
    """Up to three from the inventory report that bear on the finding. They change none of its other fields."""
    consequences: list["Finding"] = []
    status: Status = "open"
    answer: str = ""
    reopened: str = ""
    """Why a finding that was resolved or accepted is open again."""
    added_columns: dict[str, str | float] = {}
    """What was typed into columns that someone added to findings.xlsx."""
    thread: list[Post] = []
    """The questions, answers and private remarks, in their order. `question` is the first question."""
    recommendation: str = ""
    issue_type: str = ""
    review_number: str = ""
    """Its number in the review report, such as W.1."""
    former_ids: list[str] = []
    """The findings whose status and answers have followed their lead cell to this one."""
    split_from: str = ""
    """The closed finding that held this one's figures too, and with which it is closed."""
    responds_to: list[str] = []
    """For a recalculation, the points of an earlier review that it answers."""

    # The role is known only once the review's folder is, so the message is written for both.
    message_to_compiler: SkipJsonSchema[str] = Field("", exclude=True)
    # Higher comes first, also among the findings of other sectors.
    order: SkipJsonSchema[tuple[float, ...]] = Field((), exclude=True)
    # For findings.xlsx alone, and no part of the JSON.
    year_fingerprints: dict[int, str] = Field({}, exclude=True)
    is_mandatory: SkipJsonSchema[bool | None] = Field(None, exclude=True)
    remedy: SkipJsonSchema[str] = Field("", exclude=True)
    effect_at_own_limit: SkipJsonSchema[bool] = Field(False, exclude=True)
    stamp: Stamp = Field(Stamp(), exclude=True)

    @property
    def is_closed(self) -> bool:
        """Resolved or accepted, for the figures as they are now."""
        return self.status in CLOSED

    @property
    def is_left_out(self) -> bool:
        """A minor point that is open, and that nobody has asked, reworded or followed up."""
        is_taken_up = any(post.kind == "question" and not post.replaced for post in self.thread)
        return self.minor and self.status == "open" and not is_taken_up


class NotRun(Record):
    rule: str
    reason: str


class RuleSummary(Record):
    """A rule that was in force, for the reader who asks why."""

    rule: str
    title: str
    checks: str = ""
    """What the rule checks, in neutral words. The title names the problem."""
    principle: Principle
    why: str
    remedy: str
    source: str
    figures_checked: int
    figures_flagged: int

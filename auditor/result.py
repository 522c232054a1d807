"""What the Party reported, in brief: trends, completeness, and the yardsticks that apply to it."""

from typing import Literal

from pydantic import Field, InstanceOf
from pydantic.json_schema import SkipJsonSchema

from auditor.engine.result import Finding, NotRun, RuleSummary
from auditor.engine.statuses import EarlierPoint, Entry, UnmatchedAnswer, UnplacedText
from auditor.facts.records import Document, InputFile, Notice, Record
from auditor.subjects.corrections.result import Correction, CorrectionsTogether
from auditor.subjects.corrections.submitted import Submitted
from auditor.subjects.cross_checks.result import CrossCheck
from auditor.subjects.key_categories.result import KeyCategory, KeyCategoryAnalysis, Uncertainty
from auditor.subjects.keys.result import Coverage, Unreported
from auditor.subjects.landfill.fitted.result import Fitted
from auditor.subjects.landfill.gap.result import Gap
from auditor.subjects.landfill.result import Decay, LandfillYear, MassBalanceYear
from auditor.subjects.peers.result import PeerComparison
from auditor.subjects.recalculations.result import Recalculations
from auditor.subjects.report.result import Proposal, ReportPart, ReportRow, TextFigure
from auditor.subjects.series.result import Trend
from auditor.subjects.treatments.result import Treatment


class Yardsticks(Record):
    gwp_ch4: float
    gwp_n2o: float
    gwp_source: str
    threshold_kt_co2e: float | None
    """The threshold of significance in the latest year."""
    threshold_source: str
    uses_mass_balance: bool
    """Whether the Party says that it used the mass balance; if not, a gap against it is no fault."""


class Audit(Record):
    party: str
    party_name: str
    submission: int | None
    profile: str
    role: Literal["reviewer", "compiler"] = "reviewer"
    """For a compiler, each finding's `question` says what the team itself should do."""
    era: str
    """The reporting tables: CRT, CRF or CRF-1996; empty for a flat table."""
    years: list[int]
    """The years that have their own workbook or rows, as opposed to a column in a trend table."""
    sectors: list[str] = ["waste"]
    """The sectors that were audited, in the order of the inventory."""
    sectors_without_figures: list[str] = []
    """Those that were chosen too, but of which the input has nothing."""
    inputs: list[InputFile]
    yardsticks: Yardsticks
    findings: list[Finding]
    """In the order in which a reviewer should read them."""
    not_run: list[NotRun]
    rules: list[RuleSummary]
    landfill_methane: list[LandfillYear]
    mass_balance: list[MassBalanceYear]
    decay: Decay | None = None
    decay_gap: Gap | None = None
    """Null where no year can be compared."""
    fitted: Fitted | None = None
    treatments: list[Treatment] = []
    """Tier 1 for the categories other than landfills."""
    trends: list[Trend]
    inventory_totals: list[Trend] = []
    """Each sector's total, and the national totals without and with LULUCF. Empty in an audit of waste alone."""
    completeness: list[Coverage]
    unreported: list[Unreported] = []
    key_categories: list[KeyCategory] = []
    key_category_analysis: KeyCategoryAnalysis | None = None
    """Null without the whole inventory and without Table 7."""
    uncertainty: Uncertainty | None = None
    cross_checks: list[CrossCheck] = []
    recalculations: Recalculations | None = None
    peers: list[PeerComparison] = []
    report: list[ReportPart] = []
    """The files of the inventory report that were read."""
    report_rows: list[ReportRow] = []
    report_figures: list[TextFigure] = []
    """Emissions in the report's running text. One that differs is a finding only once it is accepted."""
    proposed_parameters: list[Proposal] = []
    notices: list[Notice] = []
    unmatched_answers: list[UnmatchedAnswer] = []
    """Statuses and answers whose finding no longer arises."""
    answer_files: list[InputFile] = []
    """The files given with --answers whose entries this audit holds."""
    earlier_review: list[EarlierPoint] = []
    """The recommendations and questions of earlier reviews, and what has become of them."""
    unplaced_text: list[UnplacedText] = []
    corrections: list[Correction] = []
    """The reviewer's technical corrections, each on its own. They change no other field."""
    corrections_together: list[CorrectionsTogether] = []
    # What a correction is computed from, and the rows that the findings imply. No part of the JSON.
    submitted_figures: SkipJsonSchema[InstanceOf[Submitted]] = Field(Submitted(), exclude=True, repr=False)
    implied_corrections: SkipJsonSchema[list[dict[str, str | float]]] = Field([], exclude=True, repr=False)
    # For findings.xlsx alone, and no part of the JSON.
    history: list[Entry] = Field([], exclude=True)


class AuditDocument(Document):
    audits: list[Audit]
    notices: list[Notice] = []

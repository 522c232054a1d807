"""The review across Parties, for one year of each. What cannot be computed is null."""

from typing import Literal

from auditor.engine.result import Point
from auditor.facts.keys import WITHHELD
from auditor.facts.records import Cell, Document, InputFile, Notice, Record, Severity
from auditor.subjects.landfill.result import Basis as CalculatedBasis
from auditor.subjects.landfill.result import Carbon, Repair

Status = Literal["reported", "zero", "no data"]
Basis = Literal["per_person", "per_tonne"]
Estimate = Literal["submitted", "calculated", "revised", "decay"]
Pattern = Literal["gradual", "rapid rise", "rapid fall", "rapid rise and fall", "scattered years"]
RecoveryStatus = Literal["reported", "partly known", "none", "unknown"]
Burning = Literal["here", "under energy", "elsewhere", "not occurring", "not estimated", "zero", "no data"]


class Emission(Record):
    category: str
    gas: str
    status: Status
    keys: str = ""
    """The notation keys, or other text, that stand in place of a number."""
    kt: float | None = None
    """For "Aggregate F-gases", in CO2 eq with the Party's own GWPs."""
    kg_per_person: float | None = None
    kg_co2e_per_person: float | None = None
    cell: Cell | None = None

    @property
    def is_withheld(self) -> bool:
        """There is an amount, and the Party does not give it."""
        return not WITHHELD.isdisjoint(self.keys.split(","))


class Total(Record):
    """A category's greenhouse gases together, or its printed total where it gives no single gas."""

    category: str
    kt_co2e: float
    kg_co2e_per_person: float | None


class Estimates(Record):
    submitted: float | None = None
    calculated: float | None = None
    revised: float | None = None
    decay: float | None = None
    decay_low: float | None = None
    decay_high: float | None = None


class Landfill(Record):
    """Methane from 5.A."""

    method: str
    """As the Party names it."""
    method_group: str
    landfilled_kt: float | None
    kt: Estimates
    per_person: Estimates
    """In kg."""
    per_tonne: Estimates
    """In kg for each tonne landfilled in the year."""
    published: bool = False
    """The figures per capita and per tonne were given in the input, and are not recomputed."""
    default_tonnage: bool = False
    """The Party gave no usable tonnage, so it rests on regional defaults."""
    screening: bool = False
    """Revised rests on a default for the tonnage, DOC or MCF."""
    caveat: str = ""
    """Why the mass balance cannot stand for the year, where that is so."""
    decay_caveat: str = ""
    """Why no finding could rest on the year's decay figure, where that is so."""
    missing: list[str] = []
    """The inputs for lack of which calculated is null."""
    calculated_basis: CalculatedBasis | None = None
    """An implied DOC shows what the method changes. It cannot confirm the level."""
    calculated_low_kt: float | None = None
    calculated_high_kt: float | None = None
    calculated_carbon: Carbon | None = None
    doc_range: tuple[float, float] | None = None
    """Of an implied DOC, as a mean over the types of site."""
    loose_fit: bool = False
    revised_carbon: Carbon | None = None
    repairs: list[Repair] = []


class EmissionChange(Record):
    """Emissions in CO2 eq against the base year."""

    base_year: int | None
    """Null for a published ratio."""
    base_kt_co2e: float | None = None
    kt_co2e: float | None = None
    ratio: float | None = None
    ratio_per_person: float | None = None
    pattern: Pattern | None = None
    index: list[Point] = []
    """Emissions per capita, with the base year as 1."""


class ImpliedFactor(Record):
    """As the Party's table prints it."""

    category: str
    item: str
    gas: str
    value: float
    unit: str
    kt_co2e: float | None
    """The emissions of its row."""
    cell: Cell


class Recovery(Record):
    """Landfill methane recovered. The share is of R + E / (1 - OX)."""

    flared_kt: float | None
    energy_kt: float | None
    recovered_kt: float | None
    share: float | None
    keys: str = ""
    status: RecoveryStatus = "reported"
    """Where it is "partly known", the amount and the share are the least. Where it is "unknown", they are null."""
    flared_keys: str = ""
    energy_keys: str = ""


class Incineration(Record):
    reported: Burning
    partly_elsewhere: bool = False
    """There are numbers under waste, and a row that says IE."""
    municipal_keys: str = ""
    """The keys in the row for non-biogenic municipal waste."""
    keys: str = ""
    """The keys of all rows. C or FX with "no data" means that the amount is withheld."""
    allocation: str = ""
    """Where the Party says that it includes the emissions, from Table 9."""
    burned_kt: float | None = None
    kg_co2e_per_person: float | None = None


class BriefFinding(Record):
    id: str
    rule: str
    severity: Severity
    category: str
    years: list[int]
    message: str
    question: str
    cell: Cell | None
    effect_kt_co2e: float | None


class ComparedParty(Record):
    party: str
    party_name: str
    submission: int | None
    year: int
    profile: str
    population_thousands: float | None
    population_source: str
    emissions: list[Emission]
    totals: list[Total]
    methods: dict[str, str]
    """The methods named for each main category, over all gases."""
    landfill: Landfill
    trend: EmissionChange | None
    """Of the comparison's `trend_category`."""
    sector_trends: dict[str, EmissionChange] = {}
    """By sector, for those other than waste. LULUCF has no ratios, because its total may change its sign."""
    factors: list[ImpliedFactor] = []
    """Of the sectors other than waste."""
    recovery: Recovery | None
    incineration: Incineration
    findings: list[BriefFinding]
    """Of all the submission's years, without their consequences."""
    not_run: list[str]


class LeftOut(Record):
    party: str
    party_name: str
    submission: int | None
    kind: Literal["no data", "other submission", "counted twice"]
    reason: str


class Average(Record):
    """One category and gas over all Parties. Means are over the entries that are not zero."""

    category: str
    gas: str
    reported: int
    zero: int
    no_data: int
    kg_per_person: float | None
    median_kg_per_person: float | None
    kg_co2e_per_person: float | None
    share: float | None
    """Of the sum of the category's means in CO2 eq."""


class Spread(Record):
    """One estimate of landfill methane over the Parties that have it, zeros included."""

    basis: Basis
    estimate: Estimate
    parties: int
    mean: float
    median: float
    standard_deviation: float | None


class Regression(Record):
    slope: float
    intercept: float
    r_squared: float
    adjusted_r_squared: float
    p: float


class Agreement(Record):
    """One scatter plot: the estimate `y` against the estimate `x`."""

    basis: Basis
    x: Estimate
    y: Estimate
    parties: list[str]
    agreeing: list[str]
    regression: Regression | None


class MethodGroup(Record):
    name: str
    parties: list[str]
    per_person: float | None
    """The mean of submitted landfill methane, in kg; so is `per_tonne`."""
    per_tonne: float | None


class RuleTally(Record):
    """A rule that found something, and the Parties by their most severe finding."""

    rule: str
    title: str
    error: list[str]
    warning: list[str]
    note: list[str]


class Comparison(Document):
    year: int
    """The latest of the Parties' years."""
    latest_of_each: bool = False
    """Whether the Parties are shown in different years, each in its own latest."""
    sectors: list[str] = ["waste"]
    """Without waste, the fields on landfills and incineration hold nothing."""
    gwp_ch4: float
    gwp_n2o: float
    gwp_source: str
    agreement_tolerance: float
    """Two estimates agree if they differ by at most this share of the larger."""
    recovery_limit: float | None
    trend_category: str
    parties: list[ComparedParty]
    left_out: list[LeftOut]
    remarks: list[str]
    averages: list[Average]
    method_groups: list[MethodGroup]
    method_p: dict[Basis, float | None]
    """One-way analysis of variance of submitted methane between the groups of methods."""
    spreads: list[Spread]
    agreements: list[Agreement]
    rules: list[RuleTally]
    inputs: list[InputFile]
    notices: list[Notice] = []

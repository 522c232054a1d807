"""The estimates of landfill methane, and how the mass balance came about."""

from typing import Literal

from pydantic import Field

from auditor.facts.records import Cell, Record

DepositOrigin = Literal["sheet", "tables", "backfilled", "interpolated", "carried on"]
RecoveryOrigin = Literal["reported", "none", "interpolated", "assumed", "unknown"]
Basis = Literal["stated", "implied"]
CarbonOrigin = Literal["stated", "decomposability", "stored carbon", "fit", "default"]


class LandfillYear(Record):
    """kt CH4 emitted by 5.A. What cannot be computed is null."""

    year: int
    submitted: float | None
    calculated: float | None = None
    calculated_basis: Basis | None = None
    """Whether the Party states its DOC, or its tables imply it. An implied value cannot confirm the level."""
    calculated_low: float | None = None
    calculated_high: float | None = None
    """With an implied DOC at each end of its range. Both equal calculated where the basis is stated."""
    revised: float | None = None
    decay: float | None = None
    decay_low: float | None = None
    decay_high: float | None = None
    spreadsheet: float | None = None
    """The result in the IPCC's waste spreadsheet, where one was given."""
    fitted: float | None = None
    """By the decay model that best reproduces the Party's own series. It tests the series' shape, not its level."""


class Parameter(Record):
    """An input of an estimate, with its origin."""

    name: str
    category: str
    value: float
    unit: str
    origin: str
    """One of: reported, supplied (beside the tables), derived (from other figures), implied (by them), default."""
    source: str
    cells: list[Cell] = []
    low: float | None = None
    high: float | None = None
    """The range of an implied DOC."""


class Repair(Record):
    """One step from calculated to revised. The cap on recovery is one, with the measure `recovered`."""

    measure: str
    category: str
    before: float | None
    """Null where the input was missing."""
    after: float
    unit: str
    why: str
    source: str
    effect_kt_ch4: float | None
    """The change of the estimate; null for a step before which no estimate was possible."""
    cells: list[Cell] = []


class Step(Record):
    """A line in the account of the gap. Each estimate is the one before it plus the changes between them."""

    kind: Literal["submitted", "method", "calculated", "baseline", "repair", "revised"]
    """`method` and `repair` are changes. `baseline` stands in for calculated where an input had to be filled."""
    label: str
    kt_ch4: float


class Carbon(Record):
    """The carbon content of the year's waste."""

    doc: float
    """The mean over the types of site, weighted by their tonnage."""
    origin: CarbonOrigin
    """That of the type of site with the most waste; for an implied value, the most among those that are implied."""


class MassBalanceYear(Record):
    """The workings of Tier 1 for one year.

    `baseline` plus the effects of the repairs is revised. It is calculated where that exists, and otherwise the
    Party's figures with only the missing inputs filled.
    """

    year: int
    calculated: float | None
    revised: float | None
    baseline: float | None
    calculated_basis: Basis | None = None
    calculated_low: float | None = None
    calculated_high: float | None = None
    calculated_carbon: Carbon | None = None
    revised_carbon: Carbon | None = None
    loose_fit: bool = False
    """Whether an implied DOC comes from a fit whose error is above the limit of landfill-model-unexplained."""
    account: list[Step] = []
    """Submitted, the change of method, calculated, each repair that has an effect, and revised."""
    missing: list[str] = []
    """The inputs for lack of which calculated is null."""
    missing_for_revised: list[str] = []
    calculated_inputs: list[Parameter] = []
    baseline_inputs: list[Parameter] = []
    """Only where calculated is null and a repair changes the baseline."""
    revised_inputs: list[Parameter] = []
    """For each type of site: activity, mcf, doc, docf, methane_fraction, recovered (before the cap) and oxidation."""
    repairs: list[Repair] = []
    recovery_limit: float | None = None
    """The cap on recovery, as a share of generation."""
    other_recovery_limits: dict[str, float] = {}
    """The types of site to which a case of the rule gives another cap than that of the one that recovers most."""
    calculated_is_capped: bool = False
    """Whether calculated has these caps too, as under tufts-2003. Otherwise it takes off at most all the generation."""
    recovery_capped: bool = False
    """Whether revised takes off less than the reported recovery."""
    screening: bool = False
    """Whether revised rests on a default for the tonnage, DOC or MCF."""
    caveat: str = ""
    """Why the mass balance cannot stand for this year, where that is so."""
    population_thousands: float | None = None
    landfilled_kt: float | None = None
    """With the population, the divisors of the figures a head and a tonne; both are the revised ones."""


class Deposit(Record):
    year: int
    landfilled_kt: float | None
    """Null where the reported tonnage is impossible."""
    origin: DepositOrigin
    """The first two are the Party's own figures; the other years were filled."""


class Stream(Record):
    """One material at one type of site, with a value for each year of the history."""

    site: str
    material: str
    """Empty for bulk waste."""
    inputs: dict[str, list[float]]
    """By measure: activity (all the site's waste), composition, doc, docf, mcf, k, delay_months, methane_fraction
    and oxidation. An impossible value is 0 here, and the years that it touches have no estimate."""


class DecayParameter(Record):
    """An input over the years in which it has one origin."""

    name: str
    materials: list[str]
    """Empty if it holds for all the waste."""
    sites: list[str]
    """Empty if it holds for every type of site that is in use in those years."""
    years: list[int]
    least: float
    most: float
    """The smallest and the largest value in those years."""
    low: float | None
    high: float | None
    """The 95% range in the last of those years; null if the draws leave it fixed."""
    unit: str
    origin: str
    """One of: reported, derived (from the other figures of the Party), default."""
    source: str
    cells: list[Cell] = []
    """Those of the last year."""


class ImpliedPotential(Record):
    """The methane that a tonne of waste must yield in the end, in kg, for the submitted figure to be right."""

    reported_generation: float
    """Recovery plus emissions before oxidation."""
    implied: float
    modelled: float
    ipcc_low: float
    ipcc_high: float
    """From the lowest and highest regional DOC, at the Party's types of site."""
    ipcc_edition: str = ""
    """The edition of that regional DOC."""
    implied_doc: float
    """The DOC that would give it, with the default DOCf and methane fraction."""


class DecayYear(Record):
    year: int
    submitted: float | None
    emitted: float | None = None
    low: float | None = None
    high: float | None = None
    generated: float | None = None
    generated_by_material: dict[str, float] = {}
    oxidised: float | None = None
    recovered: float | None = None
    """No more than was generated."""
    recovered_before_cap: float | None = None
    oxidation: float | None = None
    """The oxidation factor, as a mean over the types of site."""
    recovery: RecoveryOrigin = "unknown"
    """`none`: the Party reports none. `assumed`: it withholds or omits the figure, and 0 is used."""
    filled_share: float | None = None
    """The share of generation that comes from filled years."""
    thin: bool = False
    """Almost all of it does."""
    comparable: bool = False
    """The year has its own data and a history that is not thin, so a finding may rest on it."""
    caveat: str = ""
    """What a reader must know before using the year's figure, or why there is none."""
    submitted_without_deposits: float = 0
    """The part of submitted from types of site for which no deposit is known, which the estimate lacks."""
    carbon_stored_kt: float | None = None
    """Carbon that never decomposes, accumulated since the first year."""
    potential: ImpliedPotential | None = None
    released_so_far: float | None = None
    """The reported emissions and recovery of all years up to this one."""
    ceiling: float | None = None
    """The methane that all degradable carbon deposited up to this year could give; null if the history is thin."""


class Swing(Record):
    """The emission with one input at each end of its range, and all others central."""

    name: str
    at_low: float
    at_high: float


class Decay(Record):
    missing: list[str] = []
    """The inputs for lack of which there is no estimate at all."""
    form: Literal["2006", "good practice"] = "2006"
    """In the Good Practice Guidance of 2000, decay starts in the year of deposit."""
    screening: bool = True
    """Whether it rests on a default (the delay aside), on filled years, or on a changing parameter with gaps."""
    exact: bool = False
    """Whether nothing at all was filled in."""
    filled_in: list[str] = []
    """What the Party did not give, in words."""
    history: list[Deposit] = []
    backfill: str = ""
    """What the years before the first known deposit were scaled by."""
    half_life_years: float | None = None
    """The mean over the materials, weighted by their carbon."""
    parameters: list[DecayParameter] = []
    streams: list[Stream] = Field([], exclude=True, repr=False)
    """For those who rerun the model. They are left out of the audit document, which they would swamp."""
    years: list[DecayYear] = []
    """Each year with a reported emission; without any, each year with a reported deposit."""
    draws: int = 0
    tornado_year: int | None = None
    tornado: list[Swing] = []
    """The widest swing first."""

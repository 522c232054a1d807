"""What a case for the European outlook may state."""

from typing import Annotated, Any

from pydantic import Field, PlainValidator, ValidationInfo, ValidatorFunctionWrapHandler, WrapValidator

from auditor.methods.decay import DEFAULT_DELAY_MONTHS
from auditor.methods.outlook import EQUATIONS
from auditor.models import fields
from auditor.models.fields import Amount, Case, Name, Number, Part, Positive, Share, Text, Whole, Year, one_of, setting
from auditor.models.tables import Positives, Shares, Timeline, timeline_of
from auditor.reference import landfill, parties
from auditor.reference.editions import edition
from auditor.reference.gwp import REPORTS
from auditor.reference.papers import OUTLOOK, OUTLOOK_SOURCE
from auditor.reference.population import population

MATERIALS = OUTLOOK["materials"]
DEGRADABLE = [name for name, material in MATERIALS.items() if "half_life" in material]
_DOCF = landfill.parameter(edition("ipcc-2006"), "docf")
IPCC_DOCF, IPCC_SOURCE = _DOCF.value, _DOCF.source
Material = Annotated[str, one_of(MATERIALS)]
Degradable = Annotated[str, one_of(DEGRADABLE)]


def _in_paper(place: str) -> str:
    return f"{OUTLOOK_SOURCE}, {place}"


def _population(entry: object, info: ValidationInfo) -> Timeline:
    if not (isinstance(entry, dict) and set(entry) == {"party"}):
        return timeline_of(entry, info, fields.as_positive)
    code = parties.find(str(entry["party"])) or ""
    known = {year: population(code, year) for year in range(fields.FIRST_YEAR, fields.LAST_YEAR)}
    if not any(known.values()):
        raise ValueError(
            f"The UN's figures have no {entry['party']}. Give a three-letter code, or the figures by year."
        )
    return Timeline({year: thousands for year, thousands in known.items() if thousands})


class Coefficients(Part):
    a1: Number = Field(ge=-10, le=10)
    a2: Number = Field(ge=-10, le=10)
    a3: Number = Field(0, ge=-0.5, le=0.5)


def _name_or_coefficients(entry: object, as_coefficients: ValidatorFunctionWrapHandler) -> Any:
    if isinstance(entry, dict):
        return as_coefficients(entry)
    if str(entry) not in EQUATIONS:
        raise ValueError(f"There is no equation {entry}. {fields.choose(entry, EQUATIONS)}")
    return str(entry)


class Generation(Part):
    waste: Positives
    population: Annotated[Timeline, PlainValidator(_population)]
    consumption: Positives | None = None
    category_consumption: Positives | None = None
    value_added: Positives | None = None
    # Coefficients, or the name of an equation.
    equation: Annotated[Coefficients, WrapValidator(_name_or_coefficients)]
    fit_from: Year | None = None
    dummy_years: list[Year] = Field(default_factory=list)
    trend_years: int = setting(
        OUTLOOK["trend_years"], "The trend fades over", _in_paper("section 3.2"), "years", ge=0, le=1000
    )
    from_last_observation: bool = setting(
        False, "Projection starts from the last observation", _in_paper("section 3.1")
    )
    earlier_growth: Share = setting(
        OUTLOOK["earlier_growth"], "Yearly growth in waste per capita before the data", _in_paper("Table 3.4"), "%"
    )


class GivenLandfill(Part):
    mcf: Shares = setting(Timeline.constant(1), "MCF", _in_paper("Annex I, managed landfills"))
    doc: dict[Degradable, Share] = Field(default_factory=dict)
    half_life: dict[Degradable, Positive] = Field(default_factory=dict)
    docf: Share = setting(IPCC_DOCF, "DOCf", IPCC_SOURCE)
    methane_fraction: Share = setting(OUTLOOK["methane_fraction"], "Methane in the gas", _in_paper("Annex I"), "%")
    delay_months: Amount = setting(DEFAULT_DELAY_MONTHS, "Delay", _in_paper("Annex II"), "months")
    oxidation: Share = setting(OUTLOOK["oxidation"], "Oxidation", _in_paper("Annex I"), "%")
    recovery: Shares = setting(Timeline.constant(0), "Methane recovered, before the cap", "none given", "%")
    recovery_cap: Share = setting(OUTLOOK["recovery_cap"], "Cap on recovery", _in_paper("section 5.5.2"), "%")

    @property
    def docs(self) -> dict[str, float]:
        """The paper's Annex I prints those of the 1996 Guidelines."""
        return {name: doc.value for name, doc in landfill.doc_by_material(edition("ipcc-1996")).items()} | self.doc

    @property
    def half_lives(self) -> dict[str, float]:
        return {name: MATERIALS[name]["half_life"] for name in DEGRADABLE} | self.half_life


class OutlookScenario(Part):
    description: Text = ""
    consumption: Positives | None = None
    landfilled: Shares | None = None
    incinerated: Shares | None = None
    recovery: Shares | None = None
    recovery_cap: Share | None = None
    meet_targets: bool = False


class OutlookCase(Case):
    first_year: Year = OUTLOOK["first_year"]
    last_year: Year
    generation: Generation
    composition: Annotated[dict[Material, Share], Whole] = setting(..., "Composition", "", "%")
    landfilled: Shares = setting(..., "Landfilled", "", "%")
    incinerated: Shares = setting(Timeline.constant(0), "Incinerated", "none given", "%")
    landfill: GivenLandfill = GivenLandfill()
    derogation_years: int = Field(0, ge=0, le=OUTLOOK["derogation"]["most_years"])
    gwp: Annotated[str, one_of(REPORTS)] = setting("SAR", "Global warming potentials", _in_paper("Table 5.1"))
    scenarios: dict[Name, OutlookScenario] = Field(default_factory=dict)

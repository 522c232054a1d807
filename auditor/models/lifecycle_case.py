"""What a case for the life-cycle calculator may state."""

from typing import Annotated, Self

from pydantic import BeforeValidator, Field, model_validator

from auditor.methods.mass_balance import DAYS_A_YEAR
from auditor.models import fields
from auditor.models.fields import Amount, Case, Name, Part, Positive, Share, Text, Whole, Year, one_of, setting
from auditor.models.outlook_case import IPCC_DOCF, IPCC_SOURCE
from auditor.reference.gwp import REPORTS
from auditor.reference.papers import LIFECYCLE, LIFECYCLE_SOURCE

MATERIALS = LIFECYCLE["materials"]
ORGANIC = ("food", "garden")
BIOLOGICAL = ("composting", "digestion")
DRY = tuple(name for name in LIFECYCLE["recycling"] if name not in BIOLOGICAL)
ROUTES = (
    *("scattered", "open_burning", "wild_dump", "controlled_dump", "sanitary_landfill"),
    *("stabilisation", "mbt", "mbs", "incineration"),
)
WATER_CONTENTS = ("low", "high")
_ANNEX = f"{LIFECYCLE_SOURCE}, Annex VI"


class Quantity(Part):
    """The waste, in one of the three ways of section 5.1."""

    tonnes_per_year: Positive | None = None
    kg_per_person_year: Positive | None = None
    kg_per_person_day: Positive | None = None
    inhabitants: Positive | None = None

    @model_validator(mode="after")
    def _one_way(self) -> Self:
        if sum(map(bool, (self.tonnes_per_year, self.kg_per_person_year, self.kg_per_person_day))) != 1:
            raise ValueError(
                "The amount is not clear. Give one of tonnes_per_year, kg_per_person_year and kg_per_person_day."
            )
        if not self.tonnes_per_year and not self.inhabitants:
            raise ValueError("An amount per capita needs the number of people. Add inhabitants.")
        return self

    @property
    def tonnes(self) -> float:
        per_person = self.kg_per_person_year or DAYS_A_YEAR * (self.kg_per_person_day or 0)
        return self.tonnes_per_year or per_person * (self.inhabitants or 0) / 1000


class LandfillGas(Part):
    collected: Share
    treatment: Annotated[dict[Annotated[str, one_of(("vented", "flared", "electricity"))], Share], Whole]


class Incinerator(Part):
    electrical_efficiency: Share = LIFECYCLE["incinerator"]["electrical_efficiency"]
    thermal_efficiency: Share = LIFECYCLE["incinerator"]["thermal_efficiency"]

    @model_validator(mode="after")
    def _no_energy_made(self) -> Self:
        if self.electrical_efficiency + self.thermal_efficiency > 1 + 1e-9:
            raise ValueError("The two efficiencies exceed 100% together. Lower one of them.")
        return self


class Strategy(Part):
    description: Text = ""
    recycling: dict[Annotated[str, one_of((*DRY, *ORGANIC))], Share] = Field(default_factory=dict)
    organic: Annotated[dict[Annotated[str, one_of(BIOLOGICAL)], Share], Whole] = Field(default_factory=dict)
    disposal: Annotated[dict[Annotated[str, one_of(ROUTES)], Share], Whole]
    landfill_gas: LandfillGas | None = None
    incinerator: Incinerator = Incinerator()

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if any(self.recycling.get(name) for name in ORGANIC) and not self.organic:
            raise ValueError("Food or garden waste is recycled, but not said how. Add `organic: {composting: 100%}`.")
        if self.disposal.get("sanitary_landfill") and not self.landfill_gas:
            example = "landfill_gas: {collected: 50%, treatment: {flared: 100%}}"
            raise ValueError(f"A sanitary landfill needs its gas system. Add, for example, `{example}`.")
        return self


Outputs = Annotated[dict[Annotated[str, one_of(("fuel", "metals", "impurities", "landfill", "losses"))], Share], Whole]


class Stabilisation(Part):
    methane_reduction: Share = setting(..., "less methane than from untreated waste", "", "%")


class Mbt(Stabilisation):
    outputs: Outputs = setting(..., "outputs", "", "%")


class Mbs(Part):
    outputs: Outputs = setting(..., "outputs", "", "%")


class Plants(Part):
    """The manual prints none of these figures, so they have no default."""

    stabilisation: Stabilisation | None = None
    mbt: Mbt | None = None
    mbs: Mbs | None = None


def _composition(entry: object) -> object:
    if isinstance(entry, str) and entry not in LIFECYCLE["compositions"]:
        raise ValueError(f"There is no default {entry}. {fields.choose(entry, LIFECYCLE['compositions'])}")
    return LIFECYCLE["compositions"][entry] if isinstance(entry, str) else entry


def _cost(entry: object) -> tuple[float, float]:
    ends = [fields.as_amount(end) for end in (entry if isinstance(entry, list) else [entry])]
    if len(ends) not in (1, 2):
        raise ValueError("Expected a cost or a range. Write it as 20 or [15, 25].")
    return min(ends), max(ends)


Composition = Annotated[dict[Annotated[str, one_of(MATERIALS)], Share], Whole, BeforeValidator(_composition)]
Cost = Annotated[tuple[float, float], BeforeValidator(_cost)]


class LifecycleCase(Case):
    year: Year
    waste: Quantity
    composition: Composition = setting(..., "Composition", "", "%")
    water_content: Annotated[str, one_of(WATER_CONTENTS)] = setting(..., "Water content", "")
    electricity_g_co2_per_kwh: Amount = setting(..., "Electricity", "", "g CO2/kWh")
    gwp: Annotated[str, one_of(REPORTS)] = setting("AR5", "Global warming potentials", "those of today's inventories")
    docf: Share = setting(IPCC_DOCF, "DOCf", IPCC_SOURCE)
    methane_fraction: Share = setting(0.5, "Methane in landfill gas", IPCC_SOURCE, "%")
    oxidation: Share = setting(LIFECYCLE["oxidation"], "Oxidation at covered landfills", _ANNEX, "%")
    plants: Plants = Plants()
    costs: dict[Annotated[str, one_of(LIFECYCLE["costs"])], Cost] = Field(default_factory=dict)
    status_quo: Strategy
    scenarios: dict[Name, Strategy] = Field(default_factory=dict)

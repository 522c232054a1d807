"""What `auditor template` writes for one Party. It is no part of the JSON."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from auditor.engine.filing import Filing
from auditor.engine.rulebook import Rulebook
from auditor.facts.measures import CLIMATES
from auditor.facts.records import Cell
from auditor.methods.decay import DEFAULT_DELAY_MONTHS
from auditor.methods.mass_balance import DAYS_A_YEAR
from auditor.reference import decay, landfill, population
from auditor.reference.landfill import Default, Region
from auditor.subjects.landfill.decay.given import climate_zones

# The reference tables give these no range, so the sheet shows what the audit accepts.
_RULE_FOR = {
    "docf": "docf-out-of-range",
    "methane_fraction": "methane-fraction-out-of-range",
    "oxidation": "oxidation-out-of-range",
}
_REGIONAL: dict[str, Callable[[Region, str], float | None]] = {
    "doc": lambda region, _: region.doc,
    "composition": lambda region, material: region.composition.get(material),
    "fraction_landfilled": lambda region, _: region.fraction_landfilled,
    "waste_generation_rate": lambda region, _: region.generation_t_per_person_year * 1000 / DAYS_A_YEAR,
}


class Figure(NamedTuple):
    measure: str
    category: str = "5.A"
    item: str = ""
    # None holds for all years.
    year: int | None = None


class Guide(NamedTuple):
    """A default and its range. It stands beside the value and never in its place."""

    source: str = ""
    value: float | None = None
    low: float | None = None
    high: float | None = None


@dataclass(frozen=True)
class SheetRow:
    figure: Figure
    guide: Guide
    # As it was read, from `place`; None for a row that is to be filled in.
    value: float | str | None = None
    place: Cell | None = None


@dataclass(frozen=True)
class SheetYear:
    year: int
    sites: list[str]
    # Whether recovery is given for all sites together, and so is shared out by what each generates.
    pooled_recovery: bool


@dataclass(frozen=True)
class ParameterSheet:
    party: str
    party_name: str
    profile: str
    rows: list[SheetRow]
    years: list[SheetYear]
    # By figure, without a year: what Tier 1 takes where none is given.
    defaults: dict[Figure, float]
    recovery_limit: float
    # The flat tables among the inputs, whose figures the audit still needs to be given.
    typed_files: list[str]


class Guides:
    def __init__(self, filing: Filing, rulebook: Rulebook) -> None:
        self._filing, self._rulebook, self._profile = filing, rulebook, rulebook.profile
        self._zones, self._climate = climate_zones(filing)

    def of(self, figure: Figure) -> Guide:
        measure, site, material, year = figure
        if measure == "mcf" and site != "5":
            return _guide(self._profile.mcf(site, self._filing.party.annex_i))
        if measure == "doc" and material:
            default = self._profile.doc_by_material().get(material)
            return _guide(default) if default else Guide()
        if measure in _REGIONAL:
            return self._regional(measure, material)
        if measure in _RULE_FOR:
            return self._with_range_of_rule(measure)
        if measure == "k":
            return self._decay_rate(material)
        if measure == "delay_months":
            return Guide(decay.decay_rate(decay.BULK, *self._zones).source, DEFAULT_DELAY_MONTHS)
        if measure == "population" and year:
            thousands = population.population(self._filing.party.code, year, self._filing.submission)
            return Guide(population.SOURCE, thousands) if thousands else Guide()
        return Guide()

    def _regional(self, measure: str, material: str) -> Guide:
        of_region, own = _REGIONAL[measure], self._filing.region
        regions = list(landfill.regions().values())
        values = [value for region in regions if (value := of_region(region, material)) is not None]
        if not values:
            return Guide()
        meaning = f"Default for {own.name}; range of all regions" if own else "Range of the regional defaults"
        default = of_region(own, material) if own else None
        return Guide(f"{meaning}. {regions[0].source}", default, min(values), max(values))

    def _with_range_of_rule(self, measure: str) -> Guide:
        default, rule = self._profile.default(measure), self._rulebook.rules[_RULE_FOR[measure]]
        return Guide(f"{default.source}; range of the rule {rule.name}", default.value, rule.low or 0.0, rule.high)

    def _decay_rate(self, material: str) -> Guide:
        default, own = decay.decay_rate(material, *self._zones), self._zones[0]
        spans = f"; range for {self._climate}" if len(self._zones) > 1 else ""
        others = ", ".join(f"{zone} {decay.decay_rate(material, zone).value:g}" for zone in CLIMATES if zone != own)
        return _guide(default)._replace(source=f"Default for a {own} climate ({others}){spans}. {default.source}")


def _guide(default: Default) -> Guide:
    return Guide(default.source, default.value, default.low, default.high)

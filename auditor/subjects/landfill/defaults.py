"""What stands in for a landfill figure that a Party does not give, each with its source."""

from functools import cached_property

from auditor.engine.filing import Filing
from auditor.facts import categories
from auditor.facts.measures import CLIMATES, INDUSTRIAL, MUNICIPAL
from auditor.methods.mass_balance import DAYS_A_YEAR
from auditor.reference import decay, landfill
from auditor.reference.editions import Default
from auditor.reference.landfill import Region
from auditor.reference.profile import Profile
from auditor.subjects.landfill.sites import KINDS

OF_THE_PROFILE = ("docf", "methane_fraction", "oxidation")


class Defaults:
    def __init__(self, filing: Filing, profile: Profile, region: Region | None) -> None:
        self._filing, self._profile, self.region = filing, profile, region

    def of(self, site: str, measure: str, material: str = "") -> Default | None:
        if measure in (*OF_THE_PROFILE, "delay_months"):
            return self._profile.default(measure, material)
        if measure == "mcf":
            return self._profile.mcf(site, self._filing.party.annex_i)
        if measure == "doc" and material:
            return self.carbon.get(material)
        if measure == "k":
            return decay.decay_rate(self._profile.edition, material, *self.climate[0])
        region = self.region
        if region is None or (found := in_region(region, measure, material)) is None:
            return None
        return Default(f"default for {region.name}, {found.source}", found.value)

    @cached_property
    def carbon(self) -> dict[str, Default]:
        """DOC, for the materials that degrade."""
        mixed = {MUNICIPAL: self.of("", "doc"), INDUSTRIAL: landfill.parameter(self._profile.edition, "industrial_doc")}
        return self._profile.doc_by_material() | {name: default for name, default in mixed.items() if default}

    @cached_property
    def climate(self) -> tuple[list[str], str]:
        return climate_zones(self._filing)


def in_region(region: Region, measure: str, material: str = "") -> Default | None:
    share, yearly = region.composition.get(material), region.generation
    return {
        "doc": region.doc,
        "composition": None if share is None else Default(region.composition_source, share),
        "fraction_landfilled": region.fraction_landfilled,
        "waste_generation_rate": Default(yearly.source, yearly.value * (1000 / DAYS_A_YEAR)),
    }.get(measure)


def climate_zones(filing: Filing) -> tuple[list[str], str]:
    """The zones that the Party may lie in, the central one first, and how a sentence names them."""
    for year in reversed(filing.all_years):
        for code in (*KINDS, "5", categories.NATIONAL):
            stated = filing.entry(year, code, "climate")
            if stated and stated.text in CLIMATES:
                return [stated.text], f"a {stated.text} climate"
    belt = filing.party.climate_belt or (decay.climate_belt_of(filing.region.whole) if filing.region else "")
    belts = [belt] if belt else ["temperate", "tropical"]
    zones = [f"{name} {moisture}" for name in belts for moisture in ("wet", "dry")]
    return zones, f"a {belt} climate, wet or dry" if belt else "any climate"

"""Each parameter by kind of site, material and year: the Party's where given, else the default."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from auditor.facts.measures import MATERIALS
from auditor.methods import decay as method
from auditor.methods.decay import Series
from auditor.reference import decay as defaults
from auditor.reference import landfill
from auditor.reference.decay import BULK
from auditor.reference.landfill import Default
from auditor.subjects.landfill.decay.given import Given, climate_zones, is_a_composition
from auditor.subjects.landfill.decay.history import History
from auditor.subjects.landfill.inputs import DEFAULT, DERIVED, Input, from_default

# The ends of an input's 95% range, for a material and a value.
Range = Callable[[str, Input], tuple[float, float]]
_NO_CARBON = "DOC or the waste composition, or the Party's IPCC region (the measure region) for their defaults"


class Missing(Exception):
    """An input that has no default."""


@dataclass(frozen=True)
class Quantity:
    """All by kind of site, material and year. One that holds for all the waste has BULK as its only material."""

    materials: list[str]
    inputs: list[list[list[Input]]]
    # An impossible value is 0 here.
    central: Series
    low: Series
    high: Series
    impossible: NDArray[np.bool_]


class Parameters:
    """`quantities` holds them by measure. Bulk waste is one material that makes up all of the waste."""

    def __init__(self, given: Given, history: History) -> None:
        self._given, self._years, self._sites = given, history.years, history.sites
        self._profile, self._region = given.stage.profile, given.filing.region
        self._zones, self._climate = climate_zones(given.filing)
        # The 1996 tables went with the Good Practice Guidance, which knows no delay.
        self.good_practice = self._profile.doc_table == "doc_1996" and not given.has("delay_months", ("", *MATERIALS))
        self._compositions = self._choose_compositions()
        self.materials = self._degradable() if self._compositions else [BULK]
        whole = [BULK]
        self.quantities = {
            "composition": self._shares(),
            "doc": self._quantity("doc", self.materials, self._doc, self._doc_range),
            "docf": self._quantity("docf", self.materials, self._of_profile("docf"), _spread("docf")),
            "mcf": self._quantity("mcf", whole, self._mcf, _mcf_range),
            "k": self._quantity("k", self.materials, self._k, self._k_range),
            "delay_months": self._quantity("delay_months", self.materials, self._delay),
            "methane_fraction": self._quantity(
                "methane_fraction", whole, self._of_profile("methane_fraction"), _spread("methane_fraction")
            ),
            "oxidation": self._quantity("oxidation", whole, self._of_profile("oxidation"), _oxidation_range),
        }

    def _choose_compositions(self) -> dict[str, list[dict[str, Input]]]:
        """By kind of site; empty for bulk waste."""
        given, region = self._given, self._region
        own = {site: shares for site in self._sites if (shares := given.composition(self._years, site))}
        by_material = given.has("doc", MATERIALS) or given.has("k", MATERIALS)
        if not own and (region is None or ((given.has("doc") or given.has("k")) and not by_material)):
            return {}
        if len(own) == len(self._sites):
            return own
        if region is None:
            raise Missing("the waste composition for every kind of site")
        source = f"default for {region.name}, {region.source}"
        regional = {material: Input(share, DEFAULT, source) for material, share in region.composition.items()}
        return {site: own.get(site, [regional] * len(self._years)) for site in self._sites}

    def _degradable(self) -> list[str]:
        years = [shares for by_year in self._compositions.values() for shares in by_year]
        present = {material for shares in years for material, share in shares.items() if share.value}
        has_carbon = [name for name in MATERIALS if name in self._carbon or self._given.has("doc", [name])]
        if found := [material for material in has_carbon if material in present]:
            return found
        raise Missing("a degradable material in the waste composition")

    @cached_property
    def _carbon(self) -> dict[str, Default]:
        return self._profile.doc_by_material()

    def _quantity(
        self, measure: str, materials: list[str], series: Callable[[str, str], list[Input]], ends: Range | None = None
    ) -> Quantity:
        inputs = [[series(site, material) for material in materials] for site in self._sites]

        def numbers(material: str, by_year: list[Input]) -> list[tuple[float, ...]]:
            # Most years share one object, so each is worked out once.
            distinct = {id(found): found for found in by_year}
            worked = {key: row(material, found) for key, found in distinct.items()}
            return [worked[id(found)] for found in by_year]

        def row(material: str, found: Input) -> tuple[float, ...]:
            if not self._given.is_possible(measure, found):
                return 0.0, 0.0, 0.0, 1.0
            return found.value, *(ends(material, found) if ends else (found.value, found.value)), 0.0

        table = np.array([list(map(numbers, materials, by_material)) for by_material in inputs])
        central, low, high, impossible = np.moveaxis(table, -1, 0)
        return Quantity(materials, inputs, central, low, high, impossible > 0)

    def _own(self, site: str, measure: str, material: str) -> list[Input] | None:
        """The Party's figure for the material, else for all the waste."""
        for_material = self._given.series(self._years, site, measure, material) if material else None
        return for_material or self._given.series(self._years, site, measure)

    def _always(self, value: Input) -> list[Input]:
        return [value] * len(self._years)

    def _shares(self) -> Quantity:
        if not self._compositions:
            everything = self._always(Input(1.0, DERIVED, "bulk waste"))
            return self._quantity("composition", [BULK], lambda site, material: everything)

        def share(site: str, material: str) -> list[Input]:
            return [
                shares.get(material) or replace(next(iter(shares.values())), value=0.0, entries=())
                for shares in self._compositions[site]
            ]

        found = self._quantity("composition", self.materials, share)
        faulty = [[[not is_a_composition(shares) for shares in self._compositions[site]]] for site in self._sites]
        return replace(found, impossible=found.impossible | np.array(faulty))

    def _doc(self, site: str, material: str) -> list[Input]:
        total = self._given.series(self._years, site, "doc")
        if material == BULK:
            if total:
                return total
            if self._region is None:
                raise Missing(_NO_CARBON)
            region = self._region
            return self._always(Input(region.doc, DEFAULT, f"default for {region.name}, {region.source}"))
        if own := self._given.series(self._years, site, "doc", material):
            return own
        if material not in self._carbon:
            return self._always(Input(0.0, DEFAULT, "taken as inert"))
        if total and not self._given.has("doc", MATERIALS):
            return [self._scaled(material, *year) for year in zip(total, self._compositions[site], strict=True)]
        return self._always(from_default(self._carbon[material]))

    def _scaled(self, material: str, total: Input, shares: dict[str, Input]) -> Input:
        """The Party's DOC of the mixed waste sets the amount of carbon, and the composition only its pace."""
        if not self._given.is_possible("doc", total):
            return total
        composed = sum(shares[name].value * default.value for name, default in self._carbon.items() if name in shares)
        value = min(self._carbon[material].value * total.value / composed, 1.0) if composed > 0 else 0.0
        return Input(value, DERIVED, "the defaults, scaled to the Party's DOC of mixed waste", total.entries)

    def _doc_range(self, material: str, found: Input) -> tuple[float, float]:
        if by_material := landfill.doc_by_material().get(material):
            return _in_proportion(found, by_material)
        mixed = defaults.doc_of_mixed_waste(self._region.name) if self._region else defaults.doc_across_regions()
        return _in_proportion(found, mixed)

    def _mcf(self, site: str, _material: str) -> list[Input]:
        default = self._profile.mcf(site, self._given.filing.party.annex_i)
        return self._own(site, "mcf", BULK) or self._always(from_default(default))

    def _k(self, site: str, material: str) -> list[Input]:
        default = defaults.decay_rate(material, *self._zones)
        assumed = f" (assumed; the range is for {self._climate})" if len(self._zones) > 1 else ""
        source = f"default for a {self._zones[0]} climate{assumed}, {default.source}"
        return self._own(site, "k", material) or self._always(Input(default.value, DEFAULT, source))

    def _k_range(self, material: str, found: Input) -> tuple[float, float]:
        # A k of the Party's own has settled the climate.
        zones = self._zones if found.origin == DEFAULT else self._zones[:1]
        return _in_proportion(found, defaults.decay_rate(material, *zones))

    def _delay(self, site: str, material: str) -> list[Input]:
        default = Input(method.DEFAULT_DELAY_MONTHS, DEFAULT, defaults.decay_rate(BULK, *self._zones).source)
        if self.good_practice:
            default = replace(default, value=method.FROM_YEAR_OF_DEPOSIT)
        return self._own(site, "delay_months", material) or self._always(default)

    def _of_profile(self, measure: str) -> Callable[[str, str], list[Input]]:
        default = self._always(from_default(self._profile.default(measure)))
        return lambda site, material: self._own(site, measure, material) or default


def _in_proportion(found: Input, default: Default) -> tuple[float, float]:
    """The default's range, scaled to the value that is used."""
    scale = found.value / default.value
    return (default.low or default.value) * scale, (default.high or default.value) * scale


def _spread(measure: str) -> Range:
    share = defaults.spread(measure)
    return lambda _, found: (found.value * (1 - share), found.value * (1 + share))


def _mcf_range(_material: str, found: Input) -> tuple[float, float]:
    return _in_proportion(found, defaults.mcf_nearest(found.value))


def _oxidation_range(_material: str, found: Input) -> tuple[float, float]:
    return found.value, max(found.value, defaults.highest_oxidation() if found.origin == DEFAULT else 0.0)

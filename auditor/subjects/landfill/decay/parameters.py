"""Each parameter by kind of site, material and year: the Party's where given, else the default."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache, partial

import numpy as np
from numpy.typing import NDArray

from auditor.facts.measures import WASTES
from auditor.methods import decay as method
from auditor.methods.decay import Series
from auditor.reference import decay as defaults
from auditor.reference import landfill
from auditor.reference.decay import BULK
from auditor.reference.editions import Default
from auditor.subjects.landfill.decay.history import History
from auditor.subjects.landfill.inputs import DEFAULT, DERIVED, INERT, Composition, Input, Inputs
from auditor.subjects.landfill.sites import LANDFILLS

# The ends of an input's 95% range, for a kind of site, a material and a value.
Range = Callable[[str, str, Input], tuple[float, float]]
_NO_CARBON = "DOC or the waste composition, or the country's IPCC region (the measure region) for their defaults"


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

    def __init__(self, inputs: Inputs, history: History) -> None:
        self._inputs, self._years, self._sites = inputs, history.years, history.sites
        self._region, self.carbon = inputs.defaults.region, inputs.defaults.carbon
        self._zones, self._climate = inputs.defaults.climate
        self._series = cache(partial(inputs.series, self._years))
        profile = inputs.stage.profile
        self._edition = profile.edition
        self.spread = partial(defaults.spread, profile.edition)
        self.good_practice = profile.decay_from_year_of_deposit and not inputs.has("delay_months", ("", *WASTES))
        self._compositions = self._choose_compositions()
        self.materials = self._degradable() if self._compositions else [BULK]
        self.quantities = {
            "composition": self._shares(),
            "doc": self._quantity(self.materials, self._doc, self._doc_range),
            "docf": self._parameter("docf", self.materials, self._docf_range),
            "mcf": self._parameter("mcf", self.materials if inputs.has("mcf", WASTES) else [BULK], self._mcf_range),
            "k": self._parameter("k", self.materials, self._k_range),
            "delay_months": self._parameter("delay_months", self.materials),
            "methane_fraction": self._parameter("methane_fraction", [BULK], self._methane_range),
            "oxidation": self._parameter("oxidation", [BULK], self._oxidation_range),
        }

    def _choose_compositions(self) -> dict[str, list[Composition]]:
        """By kind of site; empty for bulk waste."""
        inputs = self._inputs
        own = {site: shares for site in self._sites if (shares := inputs.compositions(self._years, site))}
        by_material = inputs.has("doc", WASTES) or inputs.has("k", WASTES)
        if not own and (self._region is None or ((inputs.has("doc") or inputs.has("k")) and not by_material)):
            return {}
        regional = {name: share for name in WASTES if (share := inputs.default(LANDFILLS, "composition", name))}
        if len(own) < len(self._sites) and not regional:
            raise Missing("the waste composition for every type of site")
        return {site: own.get(site, [Composition(regional)] * len(self._years)) for site in self._sites}

    def _degradable(self) -> list[str]:
        distinct = {id(found): found.shares for by_year in self._compositions.values() for found in by_year}
        present = {material for shares in distinct.values() for material, share in shares.items() if share.value}
        has_carbon = [name for name in WASTES if name in self.carbon or self._inputs.has("doc", [name])]
        if found := [material for material in has_carbon if material in present]:
            return found
        raise Missing("a degradable material in the waste composition")

    def _quantity(
        self, materials: list[str], series: Callable[[str, str], list[Input]], ends: Range | None = None
    ) -> Quantity:
        inputs = [[series(site, material) for material in materials] for site in self._sites]

        def numbers(site: str, material: str, by_year: list[Input]) -> list[tuple[float, ...]]:
            # Most years share one object, so each is worked out once.
            distinct = {id(found): found for found in by_year}
            worked = {key: row(site, material, found) for key, found in distinct.items()}
            return [worked[id(found)] for found in by_year]

        def row(site: str, material: str, found: Input) -> tuple[float, ...]:
            if not found.possible:
                return 0.0, 0.0, 0.0, 1.0
            return found.value, *(ends(site, material, found) if ends else (found.value, found.value)), 0.0

        table = np.array(
            [list(map(partial(numbers, site), materials, own)) for site, own in zip(self._sites, inputs, strict=True)]
        )
        central, low, high, impossible = np.moveaxis(table, -1, 0)
        return Quantity(materials, inputs, central, low, high, impossible > 0)

    def _parameter(self, measure: str, materials: list[str], ends: Range | None = None) -> Quantity:
        """The Party's figure for the material, else for all the waste, else the default."""

        def series(site: str, material: str) -> list[Input]:
            own = self._series(site, measure, material) or self._series(site, measure, BULK)
            return own or self._always(self._default(site, measure, material))

        return self._quantity(materials, series, ends)

    def _default(self, site: str, measure: str, material: str) -> Input:
        default = self._inputs.default(site, measure, material)
        if default is None:
            # Only the DOC of mixed waste can lack one.
            raise Missing(_NO_CARBON)
        if measure == "k":
            assumed = f" (assumed; the range is for {self._climate})" if len(self._zones) > 1 else ""
            return replace(default, source=f"default for a {self._zones[0]} climate{assumed}, {default.source}")
        if measure == "delay_months" and self.good_practice:
            return replace(default, value=method.FROM_YEAR_OF_DEPOSIT)
        return default

    def _always(self, value: Input) -> list[Input]:
        return [value] * len(self._years)

    def _shares(self) -> Quantity:
        if not self._compositions:
            everything = self._always(Input(1.0, DERIVED, "bulk waste"))
            return self._quantity([BULK], lambda site, material: everything)

        def share(site: str, material: str) -> list[Input]:
            return [
                found.shares.get(material) or replace(next(iter(found.shares.values())), value=0.0, entries=())
                for found in self._compositions[site]
            ]

        found = self._quantity(self.materials, share)
        faulty = [[[not each.possible for each in self._compositions[site]]] for site in self._sites]
        # Beside the Party's DOC of mixed waste, the composition sets only the pace.
        spread = 0.0 if self._inputs.has("doc") and not self._inputs.has("doc", WASTES) else self.spread("composition")
        degradable = np.maximum(found.central.sum(axis=1, keepdims=True), np.finfo(float).eps)
        low, high = found.central * (1 - spread), found.central * np.clip(1 / degradable, 1, 1 + spread)
        return replace(found, low=low, high=high, impossible=found.impossible | np.array(faulty))

    def _doc(self, site: str, material: str) -> list[Input]:
        if own := self._series(site, "doc", material):
            return own
        if material != BULK and material not in self.carbon:
            return self._always(INERT)
        total = self._series(site, "doc", BULK)
        if total and not any(self._series(site, "doc", name) for name in WASTES):
            years = zip(total, self._compositions[site], strict=True)
            return [self._scaled(material, doc, found.shares) for doc, found in years]
        return self._always(self._default(site, "doc", material))

    def _scaled(self, material: str, total: Input, shares: dict[str, Input]) -> Input:
        """The Party's DOC of the mixed waste sets the amount of carbon, and the composition only its pace."""
        if not total.possible:
            return total
        composed = sum(shares[name].value * default.value for name, default in self.carbon.items() if name in shares)
        value = min(self.carbon[material].value * total.value / composed, 1.0) if composed > 0 else 0.0
        return Input(value, DERIVED, "the defaults, scaled to the inventory's DOC of mixed waste", total.entries)

    def _doc_range(self, _site: str, material: str, found: Input) -> tuple[float, float]:
        if by_material := defaults.doc_ranges(self._edition).get(material):
            return _in_proportion(found, by_material)
        if self.spread("doc"):
            return self._spread_of("doc", found)
        if self._region:
            return _in_proportion(found, defaults.doc_of_mixed_waste(self._edition, self._region))
        return _in_proportion(found, defaults.doc_across_regions(self._edition))

    def _docf_range(self, _site: str, material: str, found: Input) -> tuple[float, float]:
        default = landfill.parameter(self._edition, "docf", material)
        has_range = found.origin == DEFAULT and default.high
        return _in_proportion(found, default) if has_range else self._spread_of("docf", found)

    def _k_range(self, _site: str, material: str, found: Input) -> tuple[float, float]:
        # A k of the Party's own has settled the climate.
        zones = self._zones if found.origin == DEFAULT else self._zones[:1]
        return _in_proportion(found, defaults.decay_rate(self._edition, material, *zones))

    def _mcf_range(self, site: str, _material: str, found: Input) -> tuple[float, float]:
        return _in_proportion(found, defaults.mcf_nearest(self._edition, site, found.value))

    def _methane_range(self, _site: str, _material: str, found: Input) -> tuple[float, float]:
        return self._spread_of("methane_fraction", found)

    def _oxidation_range(self, _site: str, _material: str, found: Input) -> tuple[float, float]:
        covered = landfill.parameter(self._edition, "oxidation_under_cover").value
        return found.value, max(found.value, covered if found.origin == DEFAULT else 0.0)

    def _spread_of(self, measure: str, found: Input) -> tuple[float, float]:
        share = self.spread(measure)
        return found.value * (1 - share), found.value * (1 + share)


def _in_proportion(found: Input, default: Default) -> tuple[float, float]:
    """The default's range, scaled to the value that is used."""
    scale = found.value / default.value
    return (default.low or default.value) * scale, (default.high or default.value) * scale

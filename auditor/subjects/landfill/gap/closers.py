"""For each input of the decay model, the value that would bring its result nearest to the submitted series."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from auditor.methods import decay as method
from auditor.methods.decay import Series
from auditor.subjects.landfill.result import Decay, DecayYear

_COARSE = np.geomspace(1 / 20, 20, 25)
_FINE = np.geomspace(_COARSE[0] / _COARSE[1], _COARSE[1] / _COARSE[0], 21)


@dataclass(frozen=True)
class ParameterChange:
    """One input, and the emissions that it gives at any value."""

    name: str
    used: float
    needed: float
    emitted_at: Callable[[float], Series]
    material: str = ""
    site: str = ""
    year: int | None = None


class Rerun:
    """The model on its central values. Inputs are by kind of site, material and year; results are for `rows`."""

    def __init__(self, decay: Decay, rows: list[DecayYear]) -> None:
        self.sites = list(dict.fromkeys(stream.site for stream in decay.streams))
        self.materials = list(dict.fromkeys(stream.material for stream in decay.streams))
        self._history = decay.history
        self._at = [row.year - decay.history[0].year for row in rows]
        shape = (len(self.sites), len(self.materials), -1)
        self.inputs = {
            name: np.array([stream.inputs[name] for stream in decay.streams]).reshape(shape)[..., : self._at[-1] + 1]
            for name in decay.streams[0].inputs
        }
        self.submitted, self.recovered, self._oxidation = np.array(
            [(row.submitted, row.recovered_before_cap, row.oxidation) for row in rows], dtype=float
        ).T
        self._waste = self.inputs["activity"] * self.inputs["composition"]
        self._carbon = method.decomposable_carbon(self._waste, *(self.inputs[name] for name in ("doc", "docf", "mcf")))
        self.generated = self._generated(self._carbon)
        self._total = self.generated.sum(axis=(0, 1))

    def in_years(self, name: str) -> Series:
        return self.inputs[name][..., self._at]

    @cached_property
    def emitted(self) -> Series:
        return self._emitted(self._total)

    def size(self, emitted: Series) -> float:
        return float(np.linalg.norm(self.submitted - emitted) / np.linalg.norm(self.submitted))

    def level_only(self) -> Series:
        """The emissions with all generation scaled by the best factor."""
        change = self._scaled("", 1.0, self._total)
        return change.emitted_at(change.needed)

    def scaled(self, factor: float, site: str = "") -> Series:
        """The emissions with the generation of one kind of site, or of all, multiplied."""
        part = self.generated[self.sites.index(site)].sum(axis=0) if site else self._total
        return self._emitted(self._total + part * (factor - 1))

    def changes(self, with_delay: bool) -> Iterator[ParameterChange]:
        everything = np.ones(self._carbon.shape[:2], bool)
        for name in ("doc", "docf", "methane_fraction"):
            yield self._scaled(name, self._typical(name, everything), self._total)
        for position, material in enumerate(self.materials if len(self.materials) > 1 else ()):
            own = everything & (np.arange(len(self.materials)) == position)
            for name in ("doc", "docf"):
                yield self._scaled(name, self._typical(name, own), self.generated[own].sum(axis=0), material=material)
        for position, site in enumerate(self.sites):
            own = everything & (np.arange(len(self.sites)) == position)[:, None]
            yield self._scaled("mcf", self._typical("mcf", own), self.generated[own].sum(axis=0), site=site)
        yield from self._of_the_gas()
        yield from self._of_the_deposits()
        yield from self._of_the_pace("k")
        if with_delay:
            yield next(self._of_the_pace("delay_months"))

    def _generated(self, carbon: Series, **factors: Series) -> Series:
        k, delay = (method.compact(self.inputs[name])[0] * factors.get(name, 1.0) for name in ("k", "delay_months"))
        decomposed = method.carbon_decomposed(carbon, k, delay)[..., self._at]
        return method.methane_generated(decomposed, self.in_years("methane_fraction"))

    def _emitted(self, generated: Series) -> Series:
        return method.methane_fate(generated, self.recovered, self._oxidation)[0]

    def _typical(self, name: str, streams: np.ndarray) -> float:
        """Its mean in the last year in which those streams take waste. DOC of all materials is that of all waste."""
        waste, values = self._waste[streams], self.inputs[name][streams]
        if not (years := np.flatnonzero(waste.sum(axis=0))).size:
            return 0.0
        last = years[-1]
        if name == "doc" and streams.all():
            return float(waste[:, last] @ values[:, last] / self.inputs["activity"][:, 0, last].sum())
        weights = waste[:, last] * (1.0 if name == "doc" else self.inputs["doc"][streams][:, last])
        return float(np.average(values[:, last], weights=weights)) if weights.any() else 0.0

    def _scaled(self, name: str, used: float, part: Series, material: str = "", site: str = "") -> ParameterChange:
        """An input to which `part` of the generation is proportional."""
        factor = 1 + _slope(part * (1 - self._oxidation), self._shortfall)

        def emitted_at(value: float) -> Series:
            return self._emitted(self._total + part * (value / used - 1 if used else 0.0))

        return ParameterChange(name, used, used * factor, emitted_at, material, site)

    @cached_property
    def _shortfall(self) -> Series:
        """Without the floor at 0, which would hide how far recovery exceeds generation."""
        return np.asarray(self.submitted - (self._total - self.recovered) * (1 - self._oxidation))

    def _of_the_gas(self) -> Iterator[ParameterChange]:
        escaping = np.maximum(self._total - self.recovered, 0)
        oxidation = 1 - _slope(escaping, self.submitted)
        yield ParameterChange("oxidation", float(self._oxidation[-1]), oxidation, lambda value: escaping * (1 - value))
        if last := float(self.recovered[-1]):
            factor = 1 - _slope(self.recovered * (1 - self._oxidation), self._shortfall)

            def emitted_at(value: float) -> Series:
                return method.methane_fate(self._total, self.recovered * value / last, self._oxidation)[0]

            yield ParameterChange("recovered", last, last * factor, emitted_at)

    def _of_the_deposits(self) -> Iterator[ParameterChange]:
        origins = np.array([deposit.origin for deposit in self._history[: self._at[-1] + 1]])
        tonnage = self.inputs["activity"][:, 0].sum(axis=0)
        if (filled := ~np.isin(origins, ("sheet", "tables")) & (tonnage > 0)).any():
            part = self._generated(self._carbon * filled).sum(axis=(0, 1))
            yield self._scaled("filled", float(tonnage[filled].mean()), part)
        if (typed := np.flatnonzero((origins == "sheet") & (tonnage > 0))).size:
            yield self._of_one_deposit(typed, tonnage)

    def _of_one_deposit(self, typed: NDArray[np.intp], tonnage: Series) -> ParameterChange:
        """The year whose deposit mends most: all of it, or that of one kind of site or material."""
        generated = self._generated(self._carbon * np.eye(len(tonnage))[typed, None, None, :])
        parts = np.concatenate([generated.sum((1, 2))[:, None], generated.sum(2), generated.sum(1)], axis=1)
        masses = np.vstack([tonnage, self.inputs["activity"][:, 0], self._waste.sum(axis=0)])[:, typed].T
        terms = parts * (1 - self._oxidation)
        squares = np.square(terms).sum(axis=-1)
        factors = np.divide(terms @ self._shortfall, squares, out=np.zeros_like(squares), where=squares > 0).clip(-1)
        left = np.square(self._shortfall - terms * factors[..., None]).sum(axis=-1)
        best = int(left.min(axis=1).argmin())
        # Sites with like waste fit alike. Of those, the one that brings the tonnage back in line is meant.
        beside = tonnage[max(typed[best] - 1, 0) : typed[best] + 2 : 2].mean()
        out_of_line = np.abs(tonnage[typed[best]] + masses[best] * factors[best] - beside)
        alike = left[best] <= left[best].min() + 1e-4 * self._shortfall @ self._shortfall
        at = best, int(np.where(alike, out_of_line, np.inf).argmin())
        used, mass = float(tonnage[typed[at[0]]]), float(masses[at])

        def emitted_at(value: float) -> Series:
            return self._emitted(self._total + parts[at] * ((value - used) / mass if mass else 0.0))

        year = self._history[typed[at[0]]].year
        return ParameterChange("activity", used, used + mass * float(factors[at]), emitted_at, year=year)

    def _of_the_pace(self, name: str) -> Iterator[ParameterChange]:
        """For all materials and then for each, by a coarse search and a fine one."""
        count, base = len(self.materials), self.generated.sum(axis=0)
        groups = np.vstack([np.ones(count), np.eye(count)][: 1 + (count > 1)])

        def moved(factors: Series) -> Series:
            """By factor, material and year."""
            return np.asarray(self._generated(self._carbon, **{name: factors[:, None, :, None]}).sum(axis=1) - base)

        def best(changes: Series) -> NDArray[np.intp]:
            return np.asarray(np.square(self._emitted(self._total + changes) - self.submitted).sum(axis=-1).argmin(0))

        coarse = _COARSE[best(groups @ moved(_COARSE[:, None]))]
        factors = [coarse[0] * _FINE[best(moved(coarse[0] * _FINE[:, None]).sum(axis=1))]]
        if count > 1:
            factors += list(coarse[1:] * _FINE[best(moved(coarse[1:] * _FINE[:, None]))])
        for group, factor, material in zip(groups, factors, ["", *self.materials], strict=False):
            used = self._typical(name, np.broadcast_to(group > 0, self._carbon.shape[:2]))

            def emitted_at(value: float, group: Series = group, used: float = used) -> Series:
                return self._emitted(self._total + group @ moved(np.array([[value / used if used else 1.0]]))[0])

            # At the end of the search, no value in reach is the best.
            if _COARSE[0] < factor < _COARSE[-1] or not material:
                yield ParameterChange(name, used, used * float(factor), emitted_at, material)


def _slope(term: Series, target: Series) -> float:
    """The least-squares multiple of `term` that gives `target`."""
    return float(term @ target / (term @ term)) if term @ term > 0 else 0.0

"""Run first-order decay on a history and its parameters: on central values, and on draws."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from auditor.methods import decay as method
from auditor.methods import uncertainty
from auditor.methods.decay import Series, compact, share_of
from auditor.subjects.landfill.decay.history import History
from auditor.subjects.landfill.decay.parameters import Parameters
from auditor.subjects.landfill.recovery import Recovery
from auditor.subjects.landfill.sites import LANDFILLS

# The order is that of the columns of the draws, so a change here changes every range a little.
_PARAMETERS = ("doc", "docf", "mcf", "k", "methane_fraction", "oxidation", "composition")
UNCERTAIN = ("activity", "filled", *_PARAMETERS, "recovered")
_SITES, _MATERIALS = -3, -2


@dataclass(frozen=True)
class Run:
    """By draw and reported year."""

    emitted: Series
    oxidised: Series
    recovered: Series
    # The mean over the kinds of site.
    oxidation: Series
    by_material: Series


class Model:
    """Arrays are by kind of site, material and year, after an axis for the draws. Results are for `years` only."""

    def __init__(self, history: History, parameters: Parameters, recovery: dict[int, Recovery]) -> None:
        self.history, self.quantities = history, parameters.quantities
        self._spread = parameters.spread
        self.years = list(recovery)
        self._at = np.array([history.years.index(year) for year in self.years])
        self._waste, self._filled = history.waste[:, None, :], history.filled[:, None, :]
        self._recovered = np.maximum([found.total for found in recovery.values()], 0)
        self._recovered_by_site = np.array(
            [[found.at(site) * (site != LANDFILLS) for found in recovery.values()] for site in history.sites]
        )

    @cached_property
    def central(self) -> Run:
        return self.run(np.zeros((1, len(UNCERTAIN))))

    def run(self, scores: Series) -> Run:
        score = {name: scores[:, column, None, None, None] for column, name in enumerate(UNCERTAIN)}
        # Filled years carry the range of the tonnage a second time.
        tonnage, filled = (self._factor("activity", score[name]) for name in ("activity", "filled"))
        doc, docf, mcf, k, methane_fraction, oxidation, shares = (
            self._drawn(name, score[name]) for name in _PARAMETERS
        )
        waste = self._waste * tonnage * np.where(self._filled, filled, 1.0)
        deposited = method.decomposable_carbon(waste, shares * doc, docf, mcf)
        decomposed = method.carbon_decomposed(deposited, k, self._value("delay_months"))
        generated = method.methane_generated(decomposed[..., self._at], self._in_years(methane_fraction))
        by_site = generated.sum(axis=_MATERIALS)
        mean_oxidation = self._mean_oxidation(by_site, self._in_years(oxidation)[:, :, 0])
        recovered = self._recovered * self._factor("recovered", score["recovered"][:, 0, 0])
        fate = method.methane_fate(by_site.sum(axis=1), recovered, mean_oxidation)
        return Run(*fate, mean_oxidation, generated.sum(axis=_SITES))

    @cached_property
    def filled_share(self) -> Series:
        """The share of each year's generation that comes from filled years."""
        carbon = method.decomposable_carbon(self._waste, self._doc, self._value("docf"), self._value("mcf"))
        part, whole = (self._decayed(mass, self._value("methane_fraction")) for mass in (carbon * self._filled, carbon))
        return np.clip(share_of(part, whole), 0, 1)

    @cached_property
    def waste_decayed(self) -> tuple[Series, Series]:
        """The kt of waste whose carbon decomposes in each year, and its mean MCF. Generation over the first is L0."""
        waste = self._waste * share_of(self._doc, self._doc.sum(axis=_MATERIALS, keepdims=True))
        decayed = self._decayed(waste)
        return decayed, share_of(self._decayed(waste * self._value("mcf")), decayed)

    @cached_property
    def carbon_stored(self) -> Series:
        stored = method.carbon_stored(self._waste, self._doc, self._value("docf"), self._value("mcf"))
        return np.cumsum(stored.sum(axis=(_SITES, _MATERIALS)))[self._at]

    @cached_property
    def ceiling(self) -> Series:
        """With DOC at the top of its range, and every atom of that carbon turned into methane."""
        carbon = self._value("composition") * np.minimum(self.quantities["doc"].high, 1)
        return np.asarray(method.methane_ceiling(self._waste, carbon, 1.0).sum(axis=(_SITES, _MATERIALS))[self._at])

    @cached_property
    def half_life(self) -> float | None:
        carbon, k = self._waste * self._doc, self.quantities["k"].central
        weights = np.where(k > 0, carbon, 0.0)
        return float(np.average(method.half_life(np.where(k > 0, k, 1.0)), weights=weights)) if weights.any() else None

    @cached_property
    def _doc(self) -> Series:
        """Each material's carbon, as a share of all the waste."""
        return self.quantities["composition"].central * self.quantities["doc"].central

    def _decayed(self, deposited: Series, weight: Series | float = 1.0) -> Series:
        decomposed = method.carbon_decomposed(deposited, self._value("k"), self._value("delay_months"))
        return np.asarray((decomposed * weight).sum(axis=(_SITES, _MATERIALS))[self._at])

    def _mean_oxidation(self, generated: Series, oxidation: Series) -> Series:
        """Weighted by what each kind of site does not recover. Recovery that names no kind is shared out evenly."""
        left = np.maximum(generated - self._recovered_by_site, 0)
        weights = np.where(left.any(axis=1, keepdims=True), left, 1.0)
        return np.asarray((weights * oxidation).sum(axis=1) / weights.sum(axis=1))

    def _value(self, name: str) -> Series:
        return compact(self.quantities[name].central)[0]

    def _factor(self, name: str, scores: Series) -> Series:
        return uncertainty.value_at(scores, 1.0, 1 - self._spread(name), 1 + self._spread(name))

    def _drawn(self, name: str, scores: Series) -> Series:
        found = self.quantities[name]
        central, low, high = compact(found.central, found.low, found.high)
        return uncertainty.value_at(scores, central, low, high, most=np.inf if name == "k" else 1.0)

    def _in_years(self, values: Series) -> Series:
        return values if values.shape[-1] == 1 else values[..., self._at]

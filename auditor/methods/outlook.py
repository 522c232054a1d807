"""The European outlook for municipal waste (Skovgaard and others, 2007).

Generation is fitted to population and economic activity (section 3.1), with T in years from the last observation:

    log w = a0 + a1 (s log A1 + (1 - s) log A2) + a2 log pop + a3 T + d Dummy

In its treatment and carbon (sections 4 and 5), masses are in kt. Waste is by material and year, and a property of the
materials is a column.
"""

from collections.abc import Mapping
from dataclasses import dataclass, fields

import numpy as np

from auditor.methods import decay
from auditor.methods.decay import Series, share_of
from auditor.methods.mass_balance import CH4_PER_CARBON, capped_recovery
from auditor.methods.treatments import CO2_PER_CARBON
from auditor.reference.papers import OUTLOOK

# Regressors that agree more closely than this cannot be told apart.
_COLLINEAR = 1e-8


@dataclass(frozen=True)
class Restriction:
    """A row of Table 3.1. None is free; `per_person` ties a2 to 1 - a1."""

    a1: float | None = None
    a2: float | None = None
    a3: float | None = None
    s: float | None = 1.0
    per_person: bool = False

    @property
    def needs_activity(self) -> bool:
        return self.a1 != 0


EQUATIONS = {name: Restriction(**row) for name, row in OUTLOOK["equations"].items()}


@dataclass(frozen=True)
class Drivers:
    """What explains the waste of each year. An activity that the equation does not use may be all ones."""

    years: Series
    population: Series
    consumption: Series
    value_added: Series
    dummy: Series

    def at(self, chosen: np.ndarray) -> "Drivers":
        return Drivers(*(getattr(self, field.name)[chosen] for field in fields(self)))


@dataclass(frozen=True)
class Fit:
    a0: float
    a1: float
    a2: float
    a3: float
    s: float
    d: float
    last_year: float
    # Of log w.
    residuals: Series
    r_squared: float | None
    durbin_watson: float | None


class CannotFit(ValueError):
    """The observations do not determine the free coefficients."""


def fit(waste: Series, drivers: Drivers, restriction: Restriction) -> Fit:
    """Least squares on the logarithms, with s kept between 0 and 1."""
    if not len(waste):
        raise CannotFit("it needs an observed year")
    found = _least_squares(waste, drivers, restriction, restriction.s)
    if 0 <= found.s <= 1:
        return found
    # The error is convex in a1 s and a1 (1 - s), so the best admissible fit lies on the boundary.
    ends = (_least_squares(waste, drivers, restriction, s) for s in (0.0, 1.0))
    return min(ends, key=lambda end: float(end.residuals @ end.residuals))


def project(found: Fit, drivers: Drivers, trend_years: int, from_last_observation: bool = False) -> Series:
    """The waste of each year. The trend fades in equal steps over the `trend_years` after the last observation."""
    elapsed = drivers.years - found.last_year
    fading = np.clip(elapsed, 0, trend_years)
    time = np.minimum(elapsed, 0) + fading - fading * (fading - 1) / (2 * max(trend_years, 1))
    activity = found.s * np.log(drivers.consumption) + (1 - found.s) * np.log(drivers.value_added)
    level = found.a0 + (found.residuals[-1] if from_last_observation else 0)
    population = np.log(drivers.population)
    return np.exp(level + found.a1 * activity + found.a2 * population + found.a3 * time + found.d * drivers.dummy)


def category_consumption(shares: Series, share_years: Series, total: Series, years: Series) -> Series:
    """Consumption of a category of goods, whose share goes on changing at its past mean rate (section 3.1.1)."""
    rate = np.log(shares[-1] / shares[0]) / max(share_years[-1] - share_years[0], 1)
    share = np.interp(years, share_years, shares) * np.exp(rate * np.maximum(years - share_years[-1], 0))
    return total * np.minimum(share, 1)


def _least_squares(waste: Series, drivers: Drivers, restriction: Restriction, s: float | None) -> Fit:
    first, second, population = np.log([drivers.consumption, drivers.value_added, drivers.population])
    tied = population if restriction.per_person else 0
    columns = {"a2": population, "a3": drivers.years - drivers.years[-1], "d": drivers.dummy}
    columns |= {"a1 s": first, "a1 (1-s)": second} if s is None else {"a1": s * first + (1 - s) * second - tied}
    stated = {
        "a1": restriction.a1,
        "a2": 1.0 if restriction.per_person else restriction.a2,
        "a3": restriction.a3,
        "d": None if drivers.dummy.any() else 0.0,
    }
    known = {name: value for name, value in stated.items() if value is not None}
    target = np.log(waste) - sum(value * columns[name] for name, value in known.items())
    known |= _solve(target, {name: column for name, column in columns.items() if name not in known})
    rest = np.log(waste) - sum(value * columns[name] for name, value in known.items())
    if s is None:
        known["a1"] = known["a1 s"] + known["a1 (1-s)"]
        s = known["a1 s"] / known["a1"] if known["a1"] else np.inf
    a2 = 1 - known["a1"] if restriction.per_person else known["a2"]
    residuals = rest - rest.mean()
    statistics = _statistics(np.log(waste), residuals)
    return Fit(rest.mean(), known["a1"], a2, known["a3"], s, known["d"], drivers.years[-1], residuals, *statistics)


def _solve(target: Series, free: dict[str, Series]) -> dict[str, float]:
    if not free:
        return {}
    if len(target) < len(free) + 2:
        raise CannotFit(f"it needs at least {len(free) + 2} observed years")
    # Centred and scaled, for logarithms of slow series are nearly constant.
    design = np.column_stack([column - column.mean() for column in free.values()])
    scale = np.linalg.norm(design, axis=0)
    if scale.min() < _COLLINEAR or np.linalg.matrix_rank(design / scale, _COLLINEAR) < len(free):
        raise CannotFit("its drivers are constant or move in step over the observed years")
    solution = np.linalg.lstsq(design / scale, target - target.mean())[0] / scale
    return dict(zip(free, solution.tolist(), strict=True))


def _statistics(logs: Series, residuals: Series) -> tuple[float | None, float | None]:
    error, spread = float(residuals @ residuals), float(np.var(logs) * len(logs))
    r_squared = 1 - error / spread if spread > _COLLINEAR**2 else None
    return r_squared, float(np.sum(np.diff(residuals) ** 2)) / error if error > _COLLINEAR**2 else None


@dataclass(frozen=True)
class Treatment:
    landfilled: Series
    incinerated: Series
    recycled: Series


@dataclass(frozen=True)
class Landfill:
    doc: Series
    k: Series
    docf: float
    mcf: Series
    methane_fraction: float
    delay_months: float
    oxidation: float
    # Shares of the methane generated.
    recovery: Series
    recovery_cap: float


@dataclass(frozen=True)
class LandfillCarbon:
    """Where the carbon goes in each year, in kt C. `deposited` is the sum of the rest."""

    deposited: Series
    emitted_as_methane: Series
    oxidised_in_cover: Series
    burned_after_recovery: Series
    co2_in_landfill_gas: Series
    # The part that an MCF below 1 keeps from the anaerobic decay. It is booked in the year of deposit.
    decayed_in_air: Series
    # Negative once more decays than arrives.
    added_to_stock: Series

    @property
    def methane_generated(self) -> Series:
        return (self.emitted_as_methane + self.oxidised_in_cover + self.burned_after_recovery) * CH4_PER_CARBON

    @property
    def co2(self) -> Series:
        from_methane = self.oxidised_in_cover + self.burned_after_recovery
        return (from_methane + self.co2_in_landfill_gas + self.decayed_in_air) * CO2_PER_CARBON


def treatment(waste: Series, landfilled: Series, incinerated: Series) -> Treatment:
    """Material recovery is what is neither landfilled nor burned (section 4.1.3)."""
    return Treatment(waste * landfilled, waste * incinerated, waste * np.maximum(0, 1 - landfilled - incinerated))


def directive_limit(years: Series, targets: Mapping[int, float], reference: float) -> Series:
    """The biodegradable waste that may be landfilled in each year (Table 4.1); infinite before the first target."""
    limit = np.full(len(years), np.inf)
    for year, share in sorted(targets.items()):
        limit[years >= year] = share * reference
    return limit


def within_limit(treated: Treatment, biodegradable: Series, limit: Series) -> Treatment:
    """Send biodegradable waste above the limit to material recovery; the rest stays as it was (section 4.1.1)."""
    degradable = treated.landfilled * biodegradable
    total = degradable.sum(axis=0)
    diverted = degradable * share_of(np.maximum(0, total - limit), total)
    return Treatment(treated.landfilled - diverted, treated.incinerated, treated.recycled + diverted)


def landfill_carbon(waste: Series, carbon: Series, site: Landfill) -> LandfillCarbon:
    """The four sources of section 5.2, and what closes the balance. `carbon` is all carbon, by wet weight."""
    anaerobic = decay.decomposable_carbon(waste, site.doc, site.docf, site.mcf)
    aerobic = decay.decomposable_carbon(waste, site.doc, site.docf, 1 - site.mcf)
    decomposed = decay.carbon_decomposed(anaerobic, site.k, site.delay_months).sum(axis=0)
    generated = decay.methane_generated(decomposed, site.methane_fraction)
    recovery = capped_recovery(site.recovery * generated, generated, site.recovery_cap)
    emitted, oxidised, recovered = decay.methane_fate(generated, recovery, site.oxidation)
    lasting = waste * (carbon - site.doc * site.docf)
    return LandfillCarbon(
        deposited=(waste * carbon).sum(axis=0),
        emitted_as_methane=emitted / CH4_PER_CARBON,
        oxidised_in_cover=oxidised / CH4_PER_CARBON,
        burned_after_recovery=recovered / CH4_PER_CARBON,
        co2_in_landfill_gas=decomposed * (1 - site.methane_fraction),
        decayed_in_air=aerobic.sum(axis=0),
        added_to_stock=(lasting + anaerobic).sum(axis=0) - decomposed,
    )


def incineration_co2(waste: Series, carbon: Series) -> Series:
    """All the carbon burns (section 5.5.4)."""
    return (waste * carbon).sum(axis=0) * CO2_PER_CARBON


def recycling_emissions(waste: Series, factors: Series) -> Series:
    """One gas from material recovery (Table 5.2)."""
    return (waste * factors).sum(axis=0)

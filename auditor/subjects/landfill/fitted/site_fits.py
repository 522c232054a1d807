"""Fit each kind of site, or say why not."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from auditor.engine.stages import Repaired, cached_per_stage
from auditor.facts.measures import MATERIALS
from auditor.methods.decay import Series, methane_fate
from auditor.methods.departures import Explained, explain
from auditor.reference.decay import BULK, decay_rate
from auditor.subjects.landfill.fitted.series import SiteSeries, history_as_filed, site_series
from auditor.subjects.landfill.sites import uses_mass_balance
from auditor.wording import listing, year_spans

YEAR_RULE, MISFIT_RULE = "landfill-year-unexplained", "landfill-model-unexplained"
# A model has up to six parameters, so fewer years would fit whatever they held.
LEAST_YEARS = 10
# Of the deposits, the share that may be interpolated.
_MOST_FILLED = 0.2
# With a larger error, the years from a fall that no decay allows are left out.
_COLLAPSED = 0.06


@dataclass(frozen=True)
class SiteFit:
    series: SiteSeries
    explained: Explained
    # Of a fit that sets nothing aside.
    error: float
    # The position from which the series is no decay at all, and was left out.
    collapse: int | None = None

    @cached_property
    def oxidation(self) -> Series:
        return np.asarray(self.explained.observed.oxidations[self.explained.fit.oxidation])

    @cached_property
    def emitted(self) -> Series:
        """By the model, with the Party's recovery."""
        return methane_fate(self.explained.modelled, self.series.recovered, self.oxidation)[0]

    @cached_property
    def residuals(self) -> Series:
        implied, modelled = self.series.observed.generated[self.explained.fit.oxidation], self.explained.modelled
        return np.asarray(implied / np.where(modelled > 0, modelled, np.nan) - 1)

    @property
    def fits(self) -> bool:
        return self.explained.fit.error <= _limit(self.series.inputs.stage, MISFIT_RULE)


@cached_per_stage
def site_fits(stage: Repaired, filing_number: int) -> dict[str, SiteFit]:
    """By kind of site. `fit.explained.fit.model.generated(deposits)` runs a model on other deposits."""
    least, fits = _limit(stage, YEAR_RULE), {}
    wanted = [series for series in site_series(stage, filing_number) if not why_not(series)]
    unrepaired = wanted and history_as_filed(wanted[0])
    for series in wanted:
        fits[series.site] = repaired = _fit(series, least)
        # A rule may take a true tonnage for a slip, as in a site's first year. The methane then shows which was used.
        if unrepaired and (as_filed := _fit(replace(series, history=unrepaired), least)).error < repaired.error / 2:
            fits[series.site] = as_filed
    return fits


def why_not(series: SiteSeries) -> str:
    """Why a kind of site cannot be fitted; empty if it can."""
    usable = ~np.isnan(series.observed.emitted)
    if usable.sum() >= LEAST_YEARS:
        if series.filled.mean() <= _MOST_FILLED:
            return ""
        return f"The amount of waste is not given for {year_spans(np.array(series.years)[series.filled].tolist())}."
    if any(uses_mass_balance(series.inputs.stage, series.inputs.filing, year) for year in series.years):
        return "The inventory states that it uses the mass balance method, not first-order decay."
    if withheld := {year: keys for year, keys in series.withheld.items() if year in series.emitting}:
        keys = listing(sorted(set().union(*withheld.values())))
        return f"All or part of recovery is reported as {keys} for {year_spans(withheld)}, so generation is not known."
    return (
        f"A fit needs {LEAST_YEARS} years of data on waste, emissions and recovery, but the files have {usable.sum()}."
    )


def fastest_rate(series: SiteSeries) -> float:
    """The highest k of any material: the IPCC's for the climate, or the Party's own."""
    inputs, materials = series.inputs, (BULK, *MATERIALS)
    own = (inputs.given(series.years[-1], series.site, "k", material) for material in materials)
    edition, zones = inputs.stage.profile.edition, inputs.defaults.climate[0]
    defaults = (decay_rate(edition, material, *zones) for material in materials)
    return max(*(each.high or each.value for each in defaults), *(each.value for each in own if each))


def over_least(series: SiteSeries) -> Series:
    """Each year's generation over the least that decay leaves of the year before, on the kindest oxidation factor."""
    generated = series.observed.generated
    shares = (generated[:, 1:] / generated[:, :-1]).max(axis=0)
    return np.concatenate([[np.nan], shares / np.exp(-fastest_rate(series))])


def _fit(series: SiteSeries, least: float) -> SiteFit:
    observed = series.observed
    found = SiteFit(series, *explain(observed, least))
    if found.explained.fit.error <= _COLLAPSED:
        return found
    odd = found.explained.positions("year")
    too_fast = np.flatnonzero(over_least(series) < 1).tolist()
    fall = next((at for at in too_fast if at not in odd and at - 1 not in odd), 0)
    if np.isfinite(observed.emitted[:fall]).sum() < LEAST_YEARS:
        return found
    earlier = replace(observed, emitted=np.where(np.arange(len(series.years)) < fall, observed.emitted, np.nan))
    before = SiteFit(series, explain(earlier, least)[0], found.error, fall)
    return before if before.fits else found


def _limit(stage: Repaired, rule: str) -> float:
    """A rule that a user left with a lower limit alone is read by that one."""
    found = stage.rules[rule]
    return abs(found.high if found.high is not None else found.low or 0.0)

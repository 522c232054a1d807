"""The submitted methane against the decay model that is fitted to it."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from auditor.engine.fields import Fields, described
from auditor.engine.filing import Entry, Filing, ids_of
from auditor.engine.indicators import Measurement, indicator
from auditor.engine.stages import Repaired, cached_per_stage
from auditor.facts.measures import RECOVERY
from auditor.methods.departures import Departure
from auditor.subjects.landfill.decay import decay
from auditor.subjects.landfill.fitted.series import SiteSeries, site_series
from auditor.subjects.landfill.fitted.site_fits import LEAST_YEARS, SiteFit, fastest_rate, over_least, site_fits

_DEPOSITS = ("activity", "waste_generation_rate")
_NEEDS_FIT = f"{LEAST_YEARS} years of landfill methane with their tonnage, and recovery that is not confidential"
# One slip in a steady series shows in three years.
_FEW_YEARS = 3


class AgainstFit(Fields):
    emitted: float = described("The kt CH4 reported.")
    expected: float = described("The kt CH4 that decay leads to.")
    modelled: float = described("The same, for the chart: in every year in which the emissions are the figure judged.")
    error: float = described("The root mean square of the fit's residuals, as a share of generation.")
    recovers: bool = described("Whether any recovery is reported.")


class Departing(AgainstFit):
    methane_year: int = described("The year whose methane departs from the model.")
    suspect: str = described("The figure that looks odd: emissions, recovery or deposit.")
    recovered: float = described("The kt CH4 recovered in that year.")
    beside: float = described("The mean of that figure in the year before and the year after.")


class Change(AgainstFit):
    change: float = described("The change in emissions from the year before, as a share.")
    modelled_change: float = described("The same by the model.")


class Fall(AgainstFit):
    fall_year: int = described("The year of the fall.")
    before: float = described("The kt CH4 generated in the year before it.")
    generated: float = described("The kt CH4 generated in the year of the fall.")
    generated_in_year: float = described("The kt CH4 generated in this row's year.")
    fastest_fall: float = described("The share that the fastest decay takes off in a year.")
    before_year: int = described("The year before the fall.")
    change: float = described("The change in generation, as a share.")


@indicator(needs=_NEEDS_FIT, starts_from=_DEPOSITS, fields=Departing)
def year_over_fit(stage: Repaired) -> Iterator[Measurement]:
    """A year's landfill methane over the model fitted to the other years, less 1; 0 unless it stands out."""
    return (row for fit in _judged(stage) for row in _departures(fit, ("year", "deposit")))


@indicator(needs=_NEEDS_FIT, starts_from=_DEPOSITS, fields=Departing)
def break_against_fit(stage: Repaired) -> Iterator[Measurement]:
    """A lasting step in landfill methane that the fitted model does not have, as a share; 0 unless it stands out."""
    return (row for fit in _judged(stage) for row in _departures(fit, ("break",)))


@indicator(needs=_NEEDS_FIT, starts_from=_DEPOSITS, fields=Change)
def error_of_fit(stage: Repaired) -> Iterator[Measurement]:
    """The root mean square of the residuals of the best decay model, as a share of generation."""
    return (row for fit in _judged(stage) for row in _whole(fit, fit.explained.fit.error, by_step=False))


@indicator(needs=_NEEDS_FIT, starts_from=_DEPOSITS, fields=Change)
def irregularity_of_fit(stage: Repaired) -> Iterator[Measurement]:
    """The root mean square of the yearly jumps in generation that the deposits do not explain, as a share."""
    return (row for fit in _judged(stage) for row in _whole(fit, fit.explained.irregularity, by_step=True))


@indicator(
    needs="landfill methane, its recovery and the tonnage for two consecutive years", starts_from=_DEPOSITS, fields=Fall
)
def generation_over_least(stage: Repaired, filing: Filing) -> Iterator[Measurement]:
    """Methane generated, over the least that the fastest decay would leave of the year before."""
    # The inventories of that time mostly used the mass balance, and seldom say so.
    if decay(stage, filing.number).form != "good practice":
        yield from (row for series in site_series(stage, filing.number) for row in _yearly_falls(series))


@cached_per_stage
def _judged(stage: Repaired) -> list[SiteFit]:
    """Where the Party gives its whole model, the recomputation judges the series, and no fit is needed."""
    screened = (filing.number for filing in stage.filings if decay(stage, filing.number).screening)
    return [fit for number in screened for fit in site_fits(stage, number).values()]


def _departures(fit: SiteFit, kinds: tuple[str, ...]) -> Iterator[Measurement]:
    series, explained = fit.series, fit.explained
    # A fall that no decay allows has its own rule.
    own = [each for each in explained.departures if each.kind != "break" or each.at not in _falls(series)]
    found = {each.shows_at: each for each in own if each.kind in kinds}
    for at in np.flatnonzero(~np.isnan(explained.observed.emitted)).tolist():
        usual = Measurement(_emission(series, at).id, 0.0, Departing(modelled=fit.emitted[at]))
        yield _departure(fit, found[at]) if at in found else usual


def _departure(fit: SiteFit, departure: Departure) -> Measurement:
    series, at = fit.series, departure.shows_at
    year, emission = series.years[at], _emission(series, at)
    gap = fit.explained.gap(departure)
    expected = max(emission.amount - gap * (1 - fit.oxidation[at]), 0.0)
    fields = Departing(methane_year=year, emitted=emission.amount, expected=expected, error=fit.explained.fit.error)
    lead, recovery, deposit = emission, series.recovery(year), series.deposit(year - 1)
    fields.suspect, fields.modelled, fields.recovered = "emissions", expected, series.recovered[at]
    if departure.kind == "deposit" and deposit:
        (lead, fields.beside), fields.suspect = _oddest(series, deposit, by_share=True), "deposit"
    elif departure.kind == "year" and recovery:
        odd, beside = _oddest(series, recovery, by_share=False)
        if _recovery_is_to_blame(series, emission, odd.amount - beside, gap):
            lead, fields.beside, fields.suspect = odd, beside, "recovery"
    if lead is not emission:
        fields.modelled = np.nan
    before = [series.emission(year - 1), *series.recovery(year - 1)] if departure.kind == "break" else []
    return Measurement(
        lead.id,
        emission.amount / expected - 1 if expected else 1.0,
        fields,
        expected={emission.id: expected},
        # Either side of a break may be right, and so may the emission where another figure is the odd one.
        directed=lead is emission and departure.kind != "break",
        cites=ids_of(emission, *recovery, *before, *(deposit if departure.kind != "year" else ())),
        shows=ids_of(*deposit),
    )


def _beside(series: SiteSeries, entry: Entry) -> float:
    """The mean of the same cell in the year before and the year after."""
    column, filing = series.inputs.stage.figures.column, series.inputs.filing
    year, category, measure, gas = (column(name)[entry.id] for name in ("year", "category", "measure", "gas"))
    others = [filing.entry(int(year) + step, category, measure, gas=gas) for step in (-1, 1)]
    amounts = [other.amount if other.is_number else 0.0 for other in others if other]
    return sum(amounts) / len(amounts) if amounts else entry.amount


def _recovery_is_to_blame(series: SiteSeries, emission: Entry, spike: float, gap: float) -> bool:
    """Its spike is as large as the gap and unlike its other years, while the emission has none."""
    spikes = np.abs(np.diff(series.recovered, 2)) / 2
    usual = np.median(spikes[spikes > 0]) if (spikes > 0).sum() > _FEW_YEARS else 0.0
    emission_moves = (emission.amount - _beside(series, emission)) / gap > 1 / 2
    return bool(2 / 3 < spike / gap < 3 / 2 and abs(spike) > 2 * usual and not emission_moves)


def _oddest(series: SiteSeries, entries: list[Entry], by_share: bool) -> tuple[Entry, float]:
    """The entry that lies farthest from the years beside it, and their mean."""

    def distance(pair: tuple[Entry, float]) -> float:
        own, beside = pair[0].amount, pair[1]
        return abs(own - beside) / (max(own, beside, 1e-12) if by_share else 1)

    return max(((entry, _beside(series, entry)) for entry in entries), key=distance)


def _whole(fit: SiteFit, value: float, by_step: bool) -> Iterator[Measurement]:
    """One value for all years, each ranked by its own gap or step. A collapse is left to the rule on falls."""
    series, counted, own = fit.series, fit.explained.counted.tolist(), fit.series.observed.emitted
    if fit.collapse is not None or len(_falls(series)) > 1:
        return
    for before, at in pairwise([*counted[:1], *counted]):
        fields = Change(emitted=own[at], expected=fit.emitted[at], modelled=fit.emitted[at], recovers=series.recovers)
        fields.change, fields.modelled_change = (kt[at] / kt[before] - 1 for kt in (own, fit.emitted))
        fields.error = fit.explained.fit.error
        gap = (fields.change - fields.modelled_change) * own[before] if by_step else own[at] - fit.emitted[at]
        size, shows = gap * series.inputs.filing.gwps.ch4, ids_of(*_recovery_cells(series, series.years[at]))
        yield Measurement(_emission(series, at).id, value, fields, size=size, shows=shows)


def _falls(series: SiteSeries) -> list[int]:
    return [at for at, ratio in _ratios(series).items() if ratio < 1]


def _ratios(series: SiteSeries) -> dict[int, float]:
    """By position. The step into one odd year, or out of it, is left to the rule on such years."""
    fit = site_fits(series.inputs.stage, series.inputs.filing.number).get(series.site)
    odd = fit.explained.positions("year") if fit else []
    ratios = over_least(series)
    return {at: float(ratios[at]) for at in np.flatnonzero(~np.isnan(ratios)).tolist() if not {at, at - 1} & set(odd)}


def _yearly_falls(series: SiteSeries) -> Iterator[Measurement]:
    """A collapse is one event, which lasts to the end of the series."""
    fit = site_fits(series.inputs.stage, series.inputs.filing.number).get(series.site)
    collapse = fit.collapse if fit and fit.collapse is not None else len(series.years)
    yield from (_fall(series, fit, at, at, ratio) for at, ratio in _ratios(series).items() if at < collapse)
    for at in range(collapse, len(series.years)):
        if not np.isnan(series.observed.emitted[at]):
            yield _fall(series, fit, collapse, at, over_least(series)[collapse])


def _fall(series: SiteSeries, fit: SiteFit | None, start: int, at: int, ratio: float) -> Measurement:
    """The row for the position `at` of a fall at `start`."""
    observed, year, emission = series.observed, series.years[start], _emission(series, at)
    pairs = observed.generated[:, start - 1 : start + 1]
    choice = (pairs[:, 1] / pairs[:, 0]).argmax()
    before, generated = pairs[choice]
    # A model that has set the fall aside knows more than the limit does.
    if fit and start == fit.collapse:
        short = fit.emitted[at] - observed.emitted[at]
    elif fit and at in fit.explained.positions("break"):
        short = -fit.explained.gap(Departure("break", at)) * (1 - fit.oxidation[at])
    else:
        short = max(generated / ratio - generated, 0) * (1 - observed.oxidations[choice, at])
    fields = Fall(
        fall_year=year, before_year=year - 1, before=before, generated=generated, change=generated / before - 1
    )
    fields.emitted, fields.expected = emission.amount, emission.amount + short
    fields.generated_in_year, fields.fastest_fall = observed.generated[choice, at], -np.expm1(-fastest_rate(series))
    fields.recovers = bool(observed.recovered[start - 1 : start + 1].any())
    cells = ids_of(series.emission(year - 1), *series.recovery(year), *series.recovery(year - 1))
    shows = (*ids_of(series.emission(year)), *cells, *ids_of(*_recovery_cells(series, year)))
    cites, expected = cells if at == start else (), {emission.id: fields.expected}
    return Measurement(emission.id, ratio, fields, expected=expected, directed=False, cites=cites, shows=shows)


def _recovery_cells(series: SiteSeries, year: int) -> list[Entry | None]:
    """Numbers or keys."""
    return [series.inputs.filing.entry(year, series.site, measure, gas="CH4") for measure in RECOVERY]


def _emission(series: SiteSeries, at: int) -> Entry:
    return series.inputs.filing.entries(series.years[at], series.site, "emissions", gas="CH4")[0]

"""The submitted methane against the decay model that is fitted to it."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from auditor.engine.filing import Entry
from auditor.engine.indicators import Measured, Measurement, gathered, indicator
from auditor.engine.stages import Repaired, cached_per_stage, thresholds
from auditor.facts.measures import RECOVERY
from auditor.methods.departures import Departure
from auditor.subjects.landfill.decay import decay
from auditor.subjects.landfill.fitted.series import SiteSeries, site_series
from auditor.subjects.landfill.fitted.site_fits import LEAST_YEARS, SiteFit, fastest_rate, over_least, site_fits
from auditor.wording import listing, number, year_spans

_DEPOSITS = ("activity", "waste_generation_rate")
_NEEDS_FIT = f"{LEAST_YEARS} years of landfill methane with their tonnage, and recovery that is not withheld"
# Generation within this share of a fixed multiple of the same year's deposit is that of the mass balance.
_IN_PROPORTION = 0.02
_STEPS_NAMED = 3
# One slip in a steady series shows in three years.
_FEW_YEARS = 3

_OF_A_DEPARTURE = {
    "methane_year": 0,
    "emitted": np.nan,
    "expected": np.nan,
    "recovered": np.nan,
    "error": np.nan,
    "suspect": "emissions",
    "beside": np.nan,
    "modelled": np.nan,
}
_OF_A_FALL = {
    "generated_in_year": np.nan,
    **dict.fromkeys(("before", "generated", "change", "fastest_fall", "fastest_k"), np.nan),
    "before_year": 0,
    "fall_year": 0,
    "recovers": False,
    "afterwards": "",
    "gap_over_threshold": np.inf,
}
_OF_A_SERIES = {
    "span": "",
    "worst_year": 0,
    "emitted": np.nan,
    "fitted": np.nan,
    "error": np.nan,
    "recovers": False,
    "follows_tonnage": False,
    "gap_over_threshold": np.inf,
    "changes": "",
    "modelled": np.nan,
}


@indicator(needs=_NEEDS_FIT, starts_from=_DEPOSITS)
def year_over_fit(stage: Repaired) -> Measured:
    """A year's landfill methane over the model fitted to the other years, less 1; 0 unless it stands out."""
    found = [row for fit in _judged(stage) for row in _departures(fit, ("year", "deposit"))]
    measured = gathered(stage, found, _OF_A_DEPARTURE)
    # Where the recovery or the tonnage is the odd figure, the emission may well be right.
    return replace(measured, directed=measured.rows["suspect"].eq("emissions"))


@indicator(needs=_NEEDS_FIT, starts_from=_DEPOSITS)
def break_against_fit(stage: Repaired) -> Measured:
    """A lasting step in landfill methane that the fitted model does not have, as a share; 0 unless it stands out."""
    found = [row for fit in _judged(stage) for row in _departures(fit, ("break",))]
    return gathered(stage, found, _OF_A_DEPARTURE, directed=False)


@indicator(needs=_NEEDS_FIT, starts_from=_DEPOSITS)
def error_of_fit(stage: Repaired) -> Measured:
    """The root mean square of the residuals of the best decay model, as a share of generation."""
    found = [row for fit in _judged(stage) for row in _whole(fit, fit.explained.fit.error)]
    return gathered(stage, found, _OF_A_SERIES)


@indicator(needs=_NEEDS_FIT, starts_from=_DEPOSITS)
def irregularity_of_fit(stage: Repaired) -> Measured:
    """The root mean square of the yearly jumps in generation that the deposits do not explain, as a share."""
    found = [row for fit in _judged(stage) for row in _whole(fit, fit.explained.irregularity)]
    return gathered(stage, found, _OF_A_SERIES)


@indicator(needs="landfill methane, its recovery and the tonnage for two years running", starts_from=_DEPOSITS)
def generation_over_least(stage: Repaired) -> Measured:
    """Methane generated, over the least that the fastest decay would leave of the year before."""
    found = [
        row
        for filing in stage.filings
        # The inventories of that time mostly used the mass balance, and seldom say so.
        if decay(stage, filing.number).form != "good practice"
        for series in site_series(stage, filing.number)
        for row in _yearly_falls(series)
    ]
    return gathered(stage, found, _OF_A_FALL, directed=False)


@cached_per_stage
def _judged(stage: Repaired) -> list[SiteFit]:
    """Where the Party gives its whole model, the recomputation judges the series, and no fit is needed."""
    return [
        fit
        for filing in stage.filings
        if decay(stage, filing.number).screening
        for fit in site_fits(stage, filing.number).values()
    ]


def _departures(fit: SiteFit, kinds: tuple[str, ...]) -> Iterator[Measurement]:
    series, explained = fit.series, fit.explained
    # A fall that no decay allows has its own rule.
    own = [each for each in explained.departures if each.kind != "break" or each.at not in _falls(series)]
    found = {each.shows_at: each for each in own if each.kind in kinds}
    for at in np.flatnonzero(~np.isnan(explained.observed.emitted)).tolist():
        usual = Measurement(_emission(series, at).id, 0.0, {"modelled": fit.emitted[at]})
        yield _departure(fit, found[at]) if at in found else usual


def _departure(fit: SiteFit, departure: Departure) -> Measurement:
    series, at = fit.series, departure.shows_at
    year, emission = series.years[at], _emission(series, at)
    gap = fit.explained.gap(departure)
    expected = max(emission.amount - gap * (1 - fit.oxidation[at]), 0.0)
    fields: dict[str, Any] = {
        "methane_year": year,
        "emitted": emission.amount,
        "expected": expected,
        "recovered": series.recovered[at],
        "error": fit.explained.fit.error,
    }
    lead, recovery, deposit = emission, series.recovery(year), series.deposit(year - 1)
    if departure.kind == "deposit" and deposit:
        lead, beside = _oddest(series, deposit, by_share=True)
        fields |= {"suspect": "deposit", "beside": beside}
    elif departure.kind == "year" and recovery:
        odd, beside = _oddest(series, recovery, by_share=False)
        if _recovery_is_to_blame(series, emission, odd.amount - beside, gap):
            lead = odd
            fields |= {"suspect": "recovery", "beside": beside}
    if lead is emission:
        fields["modelled"] = expected
    before = [series.emission(year - 1), *series.recovery(year - 1)] if departure.kind == "break" else []
    return Measurement(
        lead.id,
        emission.amount / expected - 1 if expected else 1.0,
        fields,
        effect=(emission.amount - expected) * series.inputs.filing.gwps.ch4,
        cites=_ids(emission, *recovery, *before, *(deposit if departure.kind != "year" else ())),
        shows=_ids(*deposit),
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


def _whole(fit: SiteFit, value: float) -> list[Measurement]:
    """The same row for each year of a series. One that collapses is left to the rule on falls."""
    series, explained = fit.series, fit.explained
    if fit.collapse is not None or len(_falls(series)) > 1:
        return []
    counted, emitted = explained.counted, series.observed.emitted
    worst = int(np.where(explained.levels == 0, np.abs(emitted - fit.emitted), -1).argmax())
    by_deposit = explained.implied[counted] / explained.observed.deposits[counted]
    steps = sorted(counted[1:][np.argsort(-np.abs(explained.changes))[:_STEPS_NAMED]].tolist())
    fields = {
        "span": year_spans(series.years[counted[0] : counted[-1] + 1]),
        "worst_year": series.years[worst],
        "emitted": emitted[worst],
        "fitted": fit.emitted[worst],
        "error": explained.fit.error,
        "recovers": series.recovers,
        "follows_tonnage": bool(by_deposit.std() < _IN_PROPORTION * by_deposit.mean()),
        "gap_over_threshold": _over_threshold(series, worst, emitted[worst] - fit.emitted[worst]),
        "changes": listing(_change(fit, step) for step in steps),
    }
    shows = _ids(_emission(series, worst), *_recovery_cells(series, series.years[counted[-1]]))
    return [
        Measurement(_emission(series, at).id, value, fields | {"modelled": fit.emitted[at]}, shows=shows)
        for at in counted.tolist()
    ]


def _change(fit: SiteFit, at: int) -> str:
    counted = fit.explained.counted
    before = counted[np.searchsorted(counted, at) - 1]
    own, modelled = (kt[at] / kt[before] - 1 for kt in (fit.series.observed.emitted, fit.emitted))
    return f"{own:+.1%} in {fit.series.years[at]} (decay: {modelled:+.1%})"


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
    collapse = fit.collapse if fit else None
    rate, ratios = fastest_rate(series), _ratios(series)
    yield from (
        _fall(series, fit, at, ratio, rate) for at, ratio in ratios.items() if collapse is None or at < collapse
    )
    if fit is None or collapse is None:
        return
    years = [at for at in np.flatnonzero(~np.isnan(series.observed.emitted)).tolist() if at >= collapse]
    fall, short = (
        _fall(series, fit, collapse, over_least(series)[collapse], rate),
        fit.emitted - series.observed.emitted,
    )
    fields = {**fall.fields, "afterwards": _afterwards(fit, years)}
    for at in years:
        # With an effect for these two alone, the finding leads with one of the years that it quotes.
        effect = short[at] * series.inputs.filing.gwps.ch4 if at in (collapse, years[-1]) else np.nan
        of_year = fields if at == collapse else fields | {"generated_in_year": series.observed.generated[0, at]}
        own = replace(fall, fact=_emission(series, at).id, fields=of_year, effect=effect)
        yield own if at == collapse else replace(own, cites=(), shows=())


def _fall(series: SiteSeries, fit: SiteFit | None, at: int, ratio: float, rate: float) -> Measurement:
    observed, year = series.observed, series.years[at]
    pairs = observed.generated[:, at - 1 : at + 1]
    choice = (pairs[:, 1] / pairs[:, 0]).argmax()
    before, generated = pairs[choice]
    # A model that has set the fall aside knows more than the limit does.
    if fit and at == fit.collapse:
        short = fit.emitted[at] - observed.emitted[at]
    elif fit and at in fit.explained.positions("break"):
        short = -fit.explained.gap(Departure("break", at)) * (1 - fit.oxidation[at])
    else:
        short = max(generated / ratio - generated, 0) * (1 - observed.oxidations[choice, at])
    fields = {
        "before": before,
        "before_year": year - 1,
        "fall_year": year,
        "generated": generated,
        "generated_in_year": generated,
        "change": generated / before - 1,
        "fastest_k": rate,
        "fastest_fall": -np.expm1(-rate),
        "recovers": bool(observed.recovered[at - 1 : at + 1].any()),
        "gap_over_threshold": _over_threshold(series, at, short),
    }
    return Measurement(
        _emission(series, at).id,
        ratio,
        fields,
        effect=short * series.inputs.filing.gwps.ch4,
        cites=_ids(series.emission(year - 1), *series.recovery(year), *series.recovery(year - 1)),
        shows=_ids(*_recovery_cells(series, year)),
    )


def _afterwards(fit: SiteFit, positions: list[int]) -> str:
    """How a series goes on after its collapse, and where the model of the earlier years would have led."""
    series, (first, *later), last = fit.series, positions, positions[-1]
    generated, years = series.observed.generated[0], series.years
    falls = [years[at] for at in _falls(series) if at > first]
    rises = [years[at] for at in later if generated[at] > generated[at - 1] and not series.waste[at - 1]]
    moves = (
        falls and f"falls too fast again in {year_spans(falls)}",
        rises and f"rises without deposits in {year_spans(rises)}",
    )
    return f"It {', and '.join(map(str, filter(None, moves)))}. " * any(moves) + (
        f"Decay fitted to the years before {years[first]} gives {number(fit.emitted[last], 3)} kt as emitted in "
        f"{years[last]}, where {number(series.observed.emitted[last])} kt is reported."
    )


def _over_threshold(series: SiteSeries, at: int, kt_ch4: float) -> float:
    """Infinite without a threshold, for then nothing shows the amount to be small."""
    filing = series.inputs.filing
    threshold = thresholds(series.inputs.stage, filing)[series.years[at]]
    return np.inf if np.isnan(threshold) else abs(kt_ch4) * filing.gwps.ch4 / threshold


def _recovery_cells(series: SiteSeries, year: int) -> list[Entry | None]:
    """Numbers or keys."""
    return [series.inputs.filing.entry(year, series.site, measure, gas="CH4") for measure in RECOVERY]


def _emission(series: SiteSeries, at: int) -> Entry:
    return series.inputs.filing.entries(series.years[at], series.site, "emissions", gas="CH4")[0]


def _ids(*entries: Entry | None) -> tuple[int, ...]:
    return tuple(entry.id for entry in entries if entry)

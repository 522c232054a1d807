"""Steps in activity data, recovery and implied factors."""

import math
from collections.abc import Iterator

import numpy as np

from auditor.engine.filing import Filing, is_positive, recovery
from auditor.engine.indicators import Measured, Measurement, gathered, indicator
from auditor.engine.stages import Reported
from auditor.facts import categories
from auditor.facts.figures import is_under, tuples
from auditor.facts.measures import GREENHOUSE_GASES, RECOVERY
from auditor.subjects.series.steps import amounts, steps
from auditor.subjects.series.terms import Source, Terms, at_stake, basis_of, every_source, from_to, split, terms_of

# No rule could want a smaller step sized.
_WORTH_SIZING = 1.05
# The year after a spike is within this factor of the year before it.
_RETURNED = 1.1


@indicator(needs="activity data or recovery in two consecutive years")
def activity_step(stage: Reported) -> Measured:
    """The factor, up or down, by which activity data or recovery differs from the year before."""
    figures, rows = stage.figures, amounts(stage)
    rows = steps(stage, rows[rows["measure"].ne("emissions")])
    growth, step = rows["amount"] / rows["before"], (rows["amount"] - rows["before"]).abs()
    value = np.maximum(growth, 1 / growth)
    is_recovery, landfilled = rows["measure"].isin(RECOVERY), is_under(rows, "5.A") & rows["measure"].eq("activity")
    # Landfills emit from old deposits, so their step is sized against all the waste landfilled, not against emissions.
    now, then = (
        figures.take("amount", figures.find(rows, "activity", category="5.A", item="", year=year), np.nan)
        for year in (rows["year"], rows["before_year"])
    )
    places = tuples(rows, "filing", "before_year", "year", "category", "item", "measure")
    sized = [
        _sized(stage.filings[filing], *place) if factor >= _WORTH_SIZING else (0.0, 0.0, ())
        for factor, (filing, *place) in zip(value, places, strict=True)
    ]
    effect, stake = (np.where(landfilled, np.nan, [each[at] for each in sized]) for at in (0, 1))
    threshold = stage.threshold(rows)
    parents = {(*place[:3:2], *(categories.parent_row(*place[3:5]) or ()), place[5]) for place in places}
    # A total of unlike wastes may move without its emissions.
    is_total = np.array([(*place[:3:2], *place[3:]) in parents for place in places], dtype=bool)
    stake = np.where(is_total, np.abs(effect), stake)
    return Measured(
        rows.assign(
            kind=np.select([is_recovery, landfilled], ["recovery", "landfilled"], "activity"),
            # Waste that only moved between kinds of site leaves the total alone.
            share_of_landfilled=np.fmin(step, np.abs(now - then)) / np.fmax(now, then),
            change=growth - 1,
            followed=~(np.abs(effect) < stake / 2),
            stake_over_threshold=np.where(stake == 0, 0.0, np.nan_to_num(stake / threshold, nan=np.inf)),
        ),
        value=value,
        effect=np.where(np.abs(effect) < stake / 2, np.nan, effect),
        directed=False,
        corrected=rows["amount"] / rows["slip"],
        shows=[each[2] for each in sized],
    )


def _sized(
    filing: Filing, first: int, year: int, category: str, item: str, measure: str
) -> tuple[float, float, tuple[int, ...]]:
    """In kt CO2 eq: the change of emissions that the step made, and what it would have made had they followed."""
    gas = "CH4" if measure in RECOVERY else ""
    one, other = (filing.entries(each, category, measure, item, gas)[0].amount for each in (first, year))
    step = abs(other - one)
    if measure in RECOVERY:
        # Gas that is now used and no longer flared leaves the emissions as they were.
        then, now = (sum(entry.amount for entry in recovery(filing, each, category, item)) for each in (first, year))
        step = min(step, max((now - then) * math.copysign(1, other - one), 0.0))
    stake = step * at_stake(filing, first, category, item, measure)
    if measure in RECOVERY or measure == "sludge_removed" or math.isnan(stake):
        return stake, stake, ()
    effect, shows = 0.0, []
    for gas in GREENHOUSE_GASES:
        before, after = (terms_of(filing, each, (category, item, gas)) for each in (first, year))
        if before and after and basis_of(category, gas) == measure:
            # No more than the change that was reported, so that a slip in the activity data alone moves nothing.
            low, high = sorted((0.0, after.generated - before.generated))
            effect += min(max(split(before, after).activity, low), high) * filing.gwps.of(gas)
            shows += [after.emitted.id, before.emitted.id]
    return effect, stake, tuple(shows)


@indicator(needs="activity data and emissions in two consecutive years, outside landfills")
def factor_step(stage: Reported) -> Measured:
    """The factor, up or down, by which the implied emission factor of a row differs from the year before."""
    found = (step for each in every_source(stage) for step in _factor_steps(*each))
    defaults = {"before_year": 0, "change": 0.0, "factors": "", "activity_change": 0.0, "mirrors_activity": False}
    return gathered(stage, found, defaults, directed=False)


def _factor_steps(filing: Filing, source: Source, years: dict[int, Terms]) -> Iterator[Measurement]:
    category, item, gas = source
    factors = {year: terms.factor for year, terms in years.items() if terms.basis}
    for year, factor in factors.items():
        earlier, before, after = factors.get(year - 2, math.nan), years.get(year - 1), years[year]
        if not (before and before.basis and after.basis and 0 < factor < math.inf and 0 < before.factor < math.inf):
            continue
        growth, moved = factor / before.factor, after.basis.amount / before.basis.amount
        if 1 / _RETURNED < factor / earlier < _RETURNED and not 1 / _RETURNED < before.factor / earlier < _RETURNED:
            continue
        if 1 / _WORTH_SIZING < growth < _WORTH_SIZING:
            if year == max(factors):
                yield Measurement(after.emitted.id, max(growth, 1 / growth), {"measure": "ief"})
            continue
        now, then = (filing.entry(each, category, "ief", item, gas) for each in (year, year - 1))
        printed = (now, then) if now and then and is_positive(now) and is_positive(then) else ()
        fields = {
            "measure": "ief",
            "before_year": year - 1,
            "change": growth - 1,
            "factors": from_to(source, printed[1], printed[0]) if printed else "",
            "activity_change": moved - 1,
            # Emissions stayed while the activity data moved: the question is about those.
            "mirrors_activity": abs(math.log(growth * moved)) < abs(math.log(growth)) / 2,
        }
        cells = (*(entry.id for entry in printed), after.emitted.id, *after.inputs, before.emitted.id, *before.inputs)
        effect = min(abs(split(before, after).factor), max(before.generated, after.generated)) * filing.gwps.of(gas)
        yield Measurement(cells[0], max(growth, 1 / growth), fields, effect, cites=cells[1:])

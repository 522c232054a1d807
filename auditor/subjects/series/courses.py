"""What shows only over many years: a factor that drifts, figures that follow a formula, a source that appears."""

import math
from collections.abc import Iterator
from itertools import groupby, pairwise, product

import numpy as np

from auditor.engine.filing import Entry, Filing, is_positive, keys_of, shown
from auditor.engine.indicators import Measured, Measurement, gathered, indicator
from auditor.engine.stages import Reported, thresholds
from auditor.facts import categories, tables
from auditor.facts.measures import factor_unit
from auditor.subjects.series.steps import SERIES, amounts, steps
from auditor.subjects.series.terms import Source, Terms, at_stake, sources
from auditor.wording import number

_FEWEST_YEARS_OF_DRIFT = 10
# Steps that agree so closely were calculated. Those of amounts with three digits may agree by chance.
_SAME, _ROUND = 1e-5, ".3g"


@indicator(needs=f"activity data and emissions in years at least {_FEWEST_YEARS_OF_DRIFT} apart, outside landfills")
def factor_drift(stage: Reported) -> Measured:
    """The factor, up or down, by which a row's implied emission factor in the latest year differs from its first."""
    found = (
        each
        for filing in stage.filings
        for source, years in sources(stage, filing).items()
        for each in _drift(filing, source, years, stage.span(filing)[1])
    )
    defaults = {"first_year": 0, "change": 0.0, "factors": "", "in_one_step": 0.0, "recovers": False}
    return gathered(stage, found, defaults, directed=False)


def _drift(filing: Filing, source: Source, years: dict[int, Terms], latest: int) -> Iterator[Measurement]:
    category, item, gas = source
    factors = {year: terms.factor for year, terms in years.items() if 0 < terms.factor < math.inf}
    if latest not in factors or latest - (first := min(factors)) < _FEWEST_YEARS_OF_DRIFT:
        return
    before, after, growth = years[first], years[latest], factors[latest] / factors[first]
    moves = [math.log(factors[year] / factors[year - 1]) for year in factors if year - 1 in factors]
    recovers = bool(before.recovered or after.recovered)
    printed = [filing.entry(year, category, "ief", item, gas) for year in (first, latest)]
    ends = [entry for entry in printed if entry and is_positive(entry)]
    words = f", from {' to '.join(number(entry.amount, 3) for entry in ends)} {factor_unit(category, gas)}"
    fields = {
        "measure": "ief",
        "first_year": first,
        "change": growth - 1,
        # The tables differ in whether their printed factor is before recovery.
        "factors": words * (len(ends) == len(printed) and not recovers),
        "in_one_step": max((move / math.log(growth) for move in moves), default=0.0) if growth != 1 else 0.0,
        "recovers": recovers,
    }
    # Recovery keeps its share.
    effect = min(after.emitted.amount * abs(1 - 1 / growth), max(before.emitted.amount, after.emitted.amount))
    cells = [*(entry.id for entry in reversed(ends)), after.emitted.id, *after.inputs, before.emitted.id]
    cited = (*cells[1:], *before.inputs)
    yield Measurement(cells[0], max(growth, 1 / growth), fields, effect * filing.gwps.of(gas), cited)


@indicator(needs="activity data or recovery of the reporting tables in consecutive years")
def steps_by_formula(stage: Reported) -> Measured:
    """The number of consecutive steps by which activity data or recovery change by the very same amount or rate."""
    rows = amounts(stage)
    # A parameter sheet fills its early years in just this way.
    rows = rows[rows["measure"].ne("emissions") & (rows["amount"] > 0) & rows["table"].isin(tables.BACKGROUND)]
    places = rows.sort_values([*SERIES, "year"])[[*SERIES, "year", "amount", "id"]].to_numpy().tolist()
    found = (
        each
        for (filing, *figure), series in groupby(places, lambda place: place[: len(SERIES)])
        for each in _longest_run(stage, stage.filings[filing], figure, [place[len(SERIES) :] for place in series])
    )
    return gathered(
        stage, found, {"first_year": 0, "last_year": 0, "course": "", "step": "", "stake_over_threshold": 0.0}
    )


def _longest_run(stage: Reported, filing: Filing, figure: list[str], series: list[list]) -> Iterator[Measurement]:
    """`series` holds a year, an amount and its fact."""
    runs: list[tuple[list[tuple[list, list]], float, bool]] = []
    for is_rate, (before, own) in product((True, False), pairwise(series)):
        if own[0] != before[0] + 1 or math.isclose(own[1], before[1], rel_tol=_SAME):
            continue
        size = own[1] / before[1] - 1 if is_rate else own[1] - before[1]
        if runs and runs[-1][0][-1][1] is before and math.isclose(size, runs[-1][1], rel_tol=_SAME):
            runs[-1][0].append((before, own))
        else:
            runs.append(([(before, own)], size, is_rate))
    runs = [run for run in runs if any(end[1] != float(format(end[1], _ROUND)) for _, end in run[0])]
    if not runs:
        return
    pairs, size, is_rate = max(runs, key=lambda run: len(run[0]))
    (first_year, _, _), (last_year, amount, _) = pairs[0][0], pairs[-1][1]
    by = f"{number(abs(size) * 100)}%" if is_rate else f"{number(abs(size))} kt"
    share = amount * at_stake(filing, last_year, *figure) / thresholds(stage, filing)[last_year]
    fields = {
        "first_year": first_year,
        "last_year": last_year,
        "course": f"{'grows' if size > 0 else 'falls'} by exactly {by} a year",
        "step": f"{'+' if size > 0 else '-'}{by}",
        "stake_over_threshold": math.inf if math.isnan(share) else share,
    }
    for (_, _, before), (_, _, own) in pairs:
        yield Measurement(own, len(pairs), fields, cites=(before,))


@indicator(needs="emissions outside landfills in consecutive years")
def emissions_on_appearing(stage: Reported) -> Measured:
    """Where a source was NO until a year, that year's emissions as a share of their highest in the next five years."""
    found = (
        each
        for filing in stage.filings
        for source, years in sources(stage, filing).items()
        for each in _appearance(filing, source, years)
    )
    return gathered(stage, found, {"before_year": 0, "before": ""}, directed=False)


def _appearance(filing: Filing, source: Source, years: dict[int, Terms]) -> Iterator[Measurement]:
    (category, item, gas), first = source, min(years)
    before, emitted = filing.entry(first - 1, category, "emissions", item, gas), years[first].emitted
    if before is None or categories.is_under(category, "5.A"):
        return
    if keys_of(before) != {"NO"}:
        yield Measurement(emitted.id, 0.0)
        return
    # What only moved from another row leaves their category as it was.
    then, now = (
        _total(filing.entry(year, categories.main_category(category), "emissions", gas=gas))
        for year in (first - 1, first)
    )
    highest = max(terms.emitted.amount for year, terms in years.items() if year <= first + 5)
    effect = min(emitted.amount, max(now - then, 0.0)) * filing.gwps.of(gas)
    fields = {"before_year": first - 1, "before": shown(before, "kt")}
    yield Measurement(emitted.id, emitted.amount / highest, fields, effect, (before.id,))


def _total(entry: Entry | None) -> float:
    return entry.amount if entry and is_positive(entry) else 0.0


@indicator(needs="the protein eaten in two consecutive years", starts_from=("protein",))
def protein_step(stage: Reported) -> Measured:
    """The change of the protein eaten against the year before, as a share."""
    rows = steps(stage, stage.figures.select("protein").sort_values("year", kind="stable", ignore_index=True))
    growth = rows["amount"] / rows["before"]
    emitted = stage.figures.take("amount", stage.figures.find(rows, "emissions", category="5.D.1", gas="N2O"), np.nan)
    # As a share of the higher figure, so that a slip gives no more than the row emits.
    effect = emitted * stage.gwp(rows.assign(gas="N2O")) * (1 - np.minimum(growth, 1 / growth))
    return Measured(rows, value=growth - 1, effect=effect, directed=False)

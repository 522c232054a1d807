"""What shows only over many years: a factor that drifts, figures that follow a formula, a source that appears."""

import math
from collections.abc import Iterator
from itertools import groupby, pairwise
from typing import NamedTuple

import numpy as np

from auditor.engine.filing import Entry, Filing, is_positive, keys_of, shown
from auditor.engine.indicators import Measured, Measurement, gathered, indicator
from auditor.engine.stages import Reported, thresholds
from auditor.facts import categories, tables
from auditor.facts.figures import tuples
from auditor.subjects.series.steps import SERIES, amounts, steps
from auditor.subjects.series.terms import Source, Terms, at_stake, every_source, from_to
from auditor.wording import number

_FEWEST_YEARS_OF_DRIFT = 10
# Steps that agree so closely were calculated. Those of amounts with three digits may agree by chance.
_SAME, _ROUND = 1e-5, ".3g"


@indicator(needs=f"activity data and emissions in years at least {_FEWEST_YEARS_OF_DRIFT} apart, outside landfills")
def factor_drift(stage: Reported) -> Measured:
    """The factor, up or down, by which a row's implied emission factor in the latest year differs from its first."""
    found = (drift for each in every_source(stage) for drift in _drift(stage, *each))
    defaults = {"first_year": 0, "change": 0.0, "factors": "", "in_one_step": 0.0, "recovers": False}
    return gathered(stage, found, defaults, directed=False)


def _drift(stage: Reported, filing: Filing, source: Source, years: dict[int, Terms]) -> Iterator[Measurement]:
    (category, item, gas), latest = source, stage.span(filing)[1]
    factors = {year: terms.factor for year, terms in years.items() if 0 < terms.factor < math.inf}
    if latest not in factors or latest - (first := min(factors)) < _FEWEST_YEARS_OF_DRIFT:
        return
    before, after, growth = years[first], years[latest], factors[latest] / factors[first]
    moves = [math.log(factors[year] / factors[year - 1]) for year in factors if year - 1 in factors]
    recovers = bool(before.recovered or after.recovered)
    printed = [filing.entry(year, category, "ief", item, gas) for year in (first, latest)]
    ends = [entry for entry in printed if entry and is_positive(entry)]
    fields = {
        "measure": "ief",
        "first_year": first,
        "change": growth - 1,
        # The tables differ in whether their printed factor is before recovery.
        "factors": from_to(source, *ends) if ends == printed and not recovers else "",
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
    places = tuples(rows.sort_values([*SERIES, "year"]), *SERIES, "year", "amount", "id")
    found: list[Measurement] = []
    for (filing, *figure), own in groupby(places, lambda place: place[: len(SERIES)]):
        series = [_Point(*place[len(SERIES) :]) for place in own]
        runs = [run for is_rate in (True, False) for run in _runs(series, is_rate) if not run.is_round]
        if runs:
            found += _by_formula(stage, stage.filings[filing], figure, max(runs, key=lambda run: len(run.points)))
    defaults = {"first_year": 0, "last_year": 0, "course": "", "step": "", "stake_over_threshold": 0.0}
    return gathered(stage, found, defaults)


class _Point(NamedTuple):
    year: int
    amount: float
    fact: int


class _Run(NamedTuple):
    """Consecutive years that all change by `size`, a rate or an amount."""

    points: list[_Point]
    size: float
    is_rate: bool

    @property
    def is_round(self) -> bool:
        return all(point.amount == float(format(point.amount, _ROUND)) for point in self.points[1:])


def _runs(series: list[_Point], is_rate: bool) -> list[_Run]:
    runs: list[_Run] = []
    for before, own in pairwise(series):
        if own.year != before.year + 1 or math.isclose(own.amount, before.amount, rel_tol=_SAME):
            continue
        size = own.amount / before.amount - 1 if is_rate else own.amount - before.amount
        if runs and runs[-1].points[-1] is before and math.isclose(size, runs[-1].size, rel_tol=_SAME):
            runs[-1].points.append(own)
        else:
            runs.append(_Run([before, own], size, is_rate))
    return runs


def _by_formula(stage: Reported, filing: Filing, figure: list[str], run: _Run) -> Iterator[Measurement]:
    first, last = run.points[0], run.points[-1]
    by = f"{number(abs(run.size) * 100)}%" if run.is_rate else f"{number(abs(run.size))} kt"
    share = last.amount * at_stake(filing, last.year, *figure) / thresholds(stage, filing)[last.year]
    fields = {
        "first_year": first.year,
        "last_year": last.year,
        "course": f"{'grows' if run.size > 0 else 'falls'} by exactly {by} a year",
        "step": f"{'+' if run.size > 0 else '-'}{by}",
        "stake_over_threshold": math.inf if math.isnan(share) else share,
    }
    for before, own in pairwise(run.points):
        yield Measurement(own.fact, len(run.points) - 1, fields, cites=(before.fact,))


@indicator(needs="emissions outside landfills in consecutive years")
def emissions_on_appearing(stage: Reported) -> Measured:
    """Where a source was NO until a year, that year's emissions as a share of their highest in the next five years."""
    found = (start for each in every_source(stage) for start in _appearance(*each))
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

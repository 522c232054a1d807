"""Steps in emissions a head (Ackerman, Moomaw and Taylor, 2003, section III.A), each split by what moved."""

from typing import NamedTuple

import numpy as np
import pandas as pd

from auditor.engine.columns import is_biogenic_co2, row_co2e
from auditor.engine.filing import Filing
from auditor.engine.indicators import Measured, indicator
from auditor.engine.stages import Repaired, Reported, cached_per_stage
from auditor.facts import categories
from auditor.facts.figures import tuples
from auditor.facts.measures import GREENHOUSE_GASES
from auditor.subjects import population
from auditor.subjects.landfill.fitted.site_fits import explained_steps
from auditor.subjects.series.steps import steps
from auditor.subjects.series.terms import Terms, basis_of, sources_in, split
from auditor.wording import listing, number

_FIRST_YEARS = _LAST_YEARS = 3
# A trend is new if it is so many times as fast as in so many years before it.
_FASTER, _YEARS_BEFORE = 1.5, 5
# A smaller change is not worth splitting.
_WORTH_SPLITTING = 0.05
# The share of a change that makes one term its driver, and the share below which a term goes unnamed.
_MAINLY, _MENTIONED = 0.7, 0.05


class _Driven(NamedTuple):
    # activity, factor, generation (at landfills), recovery or several; empty if the tables do not tell.
    driver: str = ""
    split: str = ""
    shows: tuple[int, ...] = ()
    # At landfills, the larger of the changes of generation and of recovery, as a share.
    term_step: float = np.inf


@cached_per_stage
def _emission_series(stage: Reported) -> pd.DataFrame:
    """Emissions by gas, or in CO2 eq where that is all there is, with the `gwp` that turns each into CO2 eq."""
    by_gas = stage.figures.select("emissions", gas=GREENHOUSE_GASES, under=categories.SECTOR, derived=True)
    by_gas = by_gas[~is_biogenic_co2(by_gas)]
    totals = stage.figures.select("emissions_co2e", gas="", under=categories.SECTOR)
    totals = totals[row_co2e(stage, totals).isna()]
    return pd.concat([by_gas.assign(gwp=stage.gwp(by_gas)), totals.assign(gwp=1.0)], ignore_index=True)


def _change_a_head(stage: Repaired, rows: pd.DataFrame, of_base_year: bool = False) -> Measured:
    """Compare `amount` with `before`, by the Party's population in both years, else the reference, else none."""
    earlier = rows.assign(year=rows["before_year"])
    own, reference = (
        population.of_rows(count, stage, rows) / population.of_rows(count, stage, earlier)
        for count in (population.sound, population.reference)
    )
    growth = np.where(np.isnan(own), reference, own)
    value = rows["amount"] / (rows["before"] * np.nan_to_num(growth, nan=1.0)) - 1
    change = rows["amount"] / rows["before"] - 1
    places = tuples(rows, "filing", "before_year", "year", "category", "item", "gas")
    driven = [
        _driven(stage, stage.filings[filing], *place) if abs(own) >= _WORTH_SPLITTING else _Driven()
        for own, (filing, *place) in zip(value, places, strict=True)
    ]
    rows = rows.assign(
        basis=np.where(np.isnan(growth), "", " per person"),
        change=change,
        per_head=[
            f" ({own:+,.0%} per person)" * (abs(own - whole) >= 0.01) for own, whole in zip(value, change, strict=True)
        ],
        driver=np.array([each.driver for each in driven], dtype=object),
        term_step=np.array([each.term_step for each in driven], dtype=float),
        split=np.array([each.split for each in driven], dtype=object),
    )
    return Measured(
        rows,
        value=value,
        effect=(rows["amount"] - rows["before"]) * rows["gwp"],
        directed=False,
        shows=[each.shows for each in driven],
        is_base=True if of_base_year else None,
    )


def _driven(stage: Reported, filing: Filing, first: int, year: int, category: str, item: str, gas: str) -> _Driven:
    found = [(source, years) for source, years in sources_in(stage, filing, category, item).items() if source[2] == gas]
    pairs = [(source, years[first], years[year]) for source, years in found if first in years and year in years]
    ends = [filing.entry(each, category, "emissions", item, gas) for each in (first, year)]
    whole = ends[1].amount - ends[0].amount if ends[0] and ends[1] else 0.0
    known = [
        (source, before, after)
        for source, before, after in pairs
        if (before.basis and after.basis) or (not basis_of(source[0], gas) and (before.recovered or after.recovered))
    ]
    parts = {"activity": 0.0, "factor": 0.0, "generation": 0.0, "recovery": 0.0}
    for _, before, after in known:
        change = split(before, after)
        parts["activity"] += change.activity
        parts["recovery"] += change.recovery
        parts["factor" if after.basis else "generation"] += change.factor
    if not whole or abs(sum(parts.values()) / whole - 1) > 1 - _MAINLY:
        return _Driven()
    _, before, after = max(known, key=lambda each: abs(each[2].emitted.amount - each[1].emitted.amount))
    moved = (after.generated / before.generated, after.recovery / before.recovery if before.recovery else np.inf)
    term_step = np.inf if after.basis else max(abs(ratio - 1) for ratio in moved)
    main = max(parts, key=lambda name: parts[name] / whole)
    # Where the terms work against each other, no one of them is the cause.
    driver = main if _MAINLY <= parts[main] / whole <= 1 / (1 - _MAINLY) else "several"
    named = [
        f"{_term(name, before, after, len(known) == 1)} for {'+' * (kt > 0)}{number(kt, 3)} kt"
        for name, kt in sorted(parts.items(), key=lambda part: -abs(part[1]))
        if abs(kt / whole) >= _MENTIONED
    ]
    sentence = listing(named).replace(
        " for ", " account for " if named[0].startswith("activity") else " accounts for ", 1
    )
    return _Driven(driver, sentence, (*after.inputs, *before.inputs), term_step)


def _term(name: str, before: Terms, after: Terms, with_amounts: bool) -> str:
    words = {"activity": "activity data", "factor": "the implied factor", "generation": "the methane generated"}
    if not with_amounts:
        return words.get(name, name)
    if name == "factor":
        return f"{words[name]} ({after.factor / before.factor - 1:+.0%}{', before recovery' * bool(after.recovered)})"
    one, other = (
        terms.basis.amount
        if name == "activity" and terms.basis
        else terms.recovery
        if name == "recovery"
        else terms.generated
        for terms in (before, after)
    )
    return f"{words.get(name, name)} ({number(one)} to {number(other)} kt)"


@indicator(needs="emissions in two consecutive years")
def yearly_change_a_head(stage: Repaired) -> Measured:
    """The change in emissions a head against the year before, as a share."""
    rows = steps(stage, _emission_series(stage))
    places = tuples(rows, "filing", "category", "year")
    fitted = np.array([(code, year) in explained_steps(stage, filing) for filing, code, year in places], dtype=bool)
    return _change_a_head(stage, rows.assign(fit_explains=fitted & rows["gas"].eq("CH4") & rows["item"].eq("")))


@indicator(needs="emissions in each of the last four years")
def change_over_last_years(stage: Repaired) -> Measured:
    """The change in a main category's emissions a head over the last three years, as a share."""
    figures, rows = stage.figures, _emission_series(stage)
    latest = stage.of_filing(rows, lambda filing: stage.span(filing)[1])
    rows = rows[rows["category"].isin(categories.MAIN) & rows["item"].eq("") & rows["year"].eq(latest)]
    ids = [figures.same_figure(rows, year=rows["year"] - back) for back in range(_LAST_YEARS + 1)]
    amounts = np.array([figures.take("amount", found, np.nan) for found in ids])
    moves = np.diff(np.log(np.where(amounts > 0, amounts, np.nan)), axis=0)
    earlier = figures.same_figure(rows, year=rows["year"] - _LAST_YEARS - _YEARS_BEFORE)
    pace = np.log(figures.take("amount", earlier, np.nan) / amounts[-1]) / _YEARS_BEFORE
    rows = rows.assign(
        keeps_pace=pace / moves.mean(axis=0) > 1 / _FASTER,
        before_year=rows["year"] - _LAST_YEARS,
        before_id=ids[-1],
        before=amounts[-1],
        in_one_step=(moves / moves.sum(axis=0)).max(axis=0),
    )
    return _change_a_head(stage, rows[np.isfinite(rows["in_one_step"])])


@indicator(needs="emissions in the base year and in one of the three years after it")
def change_after_base_year(stage: Repaired) -> Measured:
    """The change in emissions a head from the base year to each of the three years after it, as a share."""
    rows = _emission_series(stage)
    rows = rows[
        rows["category"].isin([categories.SECTOR, *categories.MAIN]) & rows["item"].eq("") & (rows["amount"] > 0)
    ]
    rows = rows.assign(before_year=stage.of_filing(rows, lambda filing: stage.span(filing)[0]))
    rows = rows[(rows["year"] - rows["before_year"]).between(1, _FIRST_YEARS)]
    before_id = stage.figures.same_figure(rows, year=rows["before_year"])
    rows = rows.assign(before_id=before_id, before=stage.figures.take("amount", before_id, np.nan))
    return _change_a_head(stage, rows[rows["before"] > 0], of_base_year=True)

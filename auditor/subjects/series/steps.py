"""Steps from one year to the next, told apart from the return after a spike."""

import numpy as np
import pandas as pd

from auditor.engine.columns import is_biogenic_co2, power_of_ten, row_co2e
from auditor.engine.indicators import Measured, indicator
from auditor.engine.stages import Repaired, Reported, kept
from auditor.facts import categories
from auditor.facts.categories import lineage
from auditor.facts.figures import ABSENT
from auditor.facts.measures import GREENHOUSE_GASES
from auditor.subjects import population

# How near the years around a spike must be to each other, and the spike to a power of ten.
_STEADY = 1.5
_SLIP_TOLERANCE = 0.25
_RETURNED = 1.1
_USUAL_BASE_YEAR = 1990
_FIRST_YEARS = 3


def steps(stage: Reported, rows: pd.DataFrame) -> pd.DataFrame:
    """Set each positive amount beside the year before: `before`, `before_id` and `before_year`.

    `slip` is the power of ten by which the year stands out from both sides, or at an end of the series from the two
    years next to it; `enclosed` says that it was both sides. A spike gives one row, in its own year.
    """
    rows = rows[rows["amount"] > 0]
    ids = {offset: stage.figures.same_figure(rows, year=rows["year"] + offset) for offset in (-2, -1, 1, 2)}
    near = {offset: pd.Series(stage.figures.take("amount", found, np.nan), rows.index) for offset, found in ids.items()}
    near = {offset: amounts.where(amounts > 0) for offset, amounts in near.items()}
    amount = rows["amount"]

    def slip_of(middle: pd.Series, one: pd.Series, other: pd.Series) -> pd.Series:
        return power_of_ten(middle / np.sqrt(one * other), _SLIP_TOLERANCE).where(_factor(one, other) <= _STEADY)

    enclosed = slip_of(amount, near[-1], near[1])
    first = slip_of(amount, near[1], near[2]).where(near[-1].isna())
    last = slip_of(amount, near[-1], near[-2]).where(near[1].isna())
    after_first = slip_of(near[-1], amount, near[1]).where(near[-2].isna()).notna()
    after_spike = slip_of(near[-1], near[-2], amount).notna() | (
        (_factor(amount, near[-2]) < _RETURNED)
        & (_factor(near[-1], near[-2]) >= _factor(amount, near[-1]) / _RETURNED)
        & (_factor(near[-1], near[-2]) > _RETURNED**2)
    )
    starts = first.notna()
    rows = rows.assign(
        before=near[-1].mask(starts, near[1]),
        before_id=np.where(starts, ids[1], ids[-1]),
        before_year=rows["year"] + np.where(starts, 1, -1),
        after_id=np.where(enclosed.notna(), ids[1], ABSENT),
        slip=enclosed.fillna(first).fillna(last),
        enclosed=enclosed.notna(),
    )
    # The totals above a spike come back with it, whatever else moved in them.
    spiked = _totals_above(rows[enclosed.notna()])
    keys = zip(rows["filing"], rows["before_year"], rows["category"], rows["measure"], rows["gas"], strict=True)
    after_spike |= np.array([key in spiked for key in keys], dtype=bool)
    return rows[rows["before"].notna() & ~after_first & ~after_spike]


def _totals_above(rows: pd.DataFrame) -> set[tuple]:
    spikes = rows[["filing", "year", "category", "measure", "gas"]].to_numpy().tolist()
    return {(filing, year, code, *figure) for filing, year, own, *figure in spikes for code in lineage(own)[1:]}


def _factor(one: pd.Series, other: pd.Series) -> pd.Series:
    return np.maximum(one / other, other / one)


@kept
def _emission_series(stage: Reported) -> pd.DataFrame:
    """Emissions by gas, or in CO2 eq where that is all there is, with the `gwp` that turns each into CO2 eq."""
    by_gas = stage.figures.select("emissions", gas=GREENHOUSE_GASES, under="5", derived=True)
    by_gas = by_gas[~is_biogenic_co2(by_gas)]
    totals = stage.figures.select("emissions_co2e", gas="", under="5")
    totals = totals[row_co2e(stage, totals).isna()]
    return pd.concat([by_gas.assign(gwp=stage.gwp(by_gas)), totals.assign(gwp=1.0)], ignore_index=True)


def _change_a_head(stage: Repaired, rows: pd.DataFrame) -> Measured:
    """Compare `amount` with `before`, by the Party's population in both years, else the reference, else none."""
    earlier = rows.assign(year=rows["before_year"])
    growth = pd.Series(
        population.of_rows(population.sound, stage, rows) / population.of_rows(population.sound, stage, earlier),
        rows.index,
    )
    growth = growth.fillna(
        pd.Series(
            population.of_rows(population.reference, stage, rows)
            / population.of_rows(population.reference, stage, earlier),
            rows.index,
        )
    )
    expected = rows["before"] * growth.fillna(1.0)
    return Measured(
        rows.assign(basis=np.where(growth.isna(), "", " per person")),
        value=rows["amount"] / expected - 1,
        effect=(rows["amount"] - expected) * rows["gwp"],
        directed=False,
    )


@indicator(needs="emissions in two consecutive years")
def yearly_change_a_head(stage: Repaired) -> Measured:
    """The change in emissions a head against the year before, as a share."""
    return _change_a_head(stage, steps(stage, _emission_series(stage)))


@indicator(needs="emissions in the base year and in one of the three years after it")
def change_after_base_year(stage: Repaired) -> Measured:
    """The change in emissions a head from the base year to each of the three years after it, as a share."""
    rows = _emission_series(stage)
    rows = rows[rows["category"].isin(["5", *categories.MAIN]) & rows["item"].eq("") & (rows["amount"] > 0)]
    series = ["filing", "category", "measure", "gas"]
    first = rows.groupby(series)["year"].transform("min")
    # Parties in transition may have a base year from 1985; a series that starts before that is a model's history.
    rows = rows.assign(before_year=first.where(first.between(1985, _USUAL_BASE_YEAR), _USUAL_BASE_YEAR))
    rows = rows[(rows["year"] - rows["before_year"]).between(1, _FIRST_YEARS)]
    before_id = stage.figures.same_figure(rows, year=rows["before_year"])
    rows = rows.assign(before_id=before_id, before=stage.figures.take("amount", before_id, np.nan))
    return _change_a_head(stage, rows[rows["before"] > 0])

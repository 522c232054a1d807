"""Holes, copies and steps in the series of activity data and emissions."""

import numpy as np
import pandas as pd

from auditor.engine.columns import co2e_per_unit, row_co2e
from auditor.engine.indicators import Measured, indicator
from auditor.engine.stages import Reported, kept
from auditor.facts import tables
from auditor.facts.figures import ABSENT, has_key, is_under
from auditor.facts.measures import GREENHOUSE_GASES, PROTEIN_FACTORS, RECOVERY
from auditor.subjects.series.steps import steps
from auditor.wording import year_spans

_SERIES = ["filing", "category", "item", "measure", "gas"]
_ACTIVITY = ("activity", "sludge_removed", "effluent_nitrogen")
_BEHIND_EFFLUENT = ("population", "protein", *PROTEIN_FACTORS)
# With fewer of its years than this share, a submission is a sample of years, and holes mean nothing.
_DENSE = 0.7


@kept
def _emissions_and_activity(stage: Reported) -> pd.DataFrame:
    rows = stage.figures.select("emissions", *_ACTIVITY, *RECOVERY, gas=("", *GREENHOUSE_GASES), under="5")
    return rows.sort_values("year", kind="stable").reset_index(drop=True)


@indicator(needs="emissions in two or more years")
def dropped_estimate(stage: Reported) -> Measured:
    """1 where emissions are NE although an earlier year has a number and no later one does; otherwise 0."""
    rows = _emissions_and_activity(stage)
    rows = rows[rows["measure"].eq("emissions")]
    last_ids = rows["id"].where(rows["amount"] > 0).groupby([rows[name] for name in _SERIES]).transform("last")
    rows = stage.figures.attach(rows, "last", last_ids.fillna(ABSENT).to_numpy("int64"))
    last_year = stage.figures.take("year", rows["last_id"], 0)
    dropped = has_key(rows["keys"], "NE") & ~has_key(rows["keys"], "NO", "IE") & (rows["year"] > last_year)
    judged = rows["last_id"].ne(ABSENT) & (rows["year"] > rows.groupby(_SERIES)["year"].transform("min"))
    effect = -rows["last"] * co2e_per_unit(stage, rows)
    return Measured(rows.assign(last_year=last_year), value=dropped.astype(float).where(judged), effect=effect)


@indicator(needs="DOCf or the box of Table 5.D, in two or more years", starts_from=("docf", *_BEHIND_EFFLUENT))
def dropped_parameter(stage: Reported) -> Measured:
    """1 where a parameter is a key, though it is in use and another year has a number; otherwise 0."""
    figures = stage.figures
    rows = figures.select("docf", *_BEHIND_EFFLUENT, table=tables.BACKGROUND).sort_values("year", kind="stable")
    landfilled = figures.find(rows, "activity")
    effluent = figures.find(rows, "emissions", category="5.D", item="", gas="N2O")
    rows = rows[figures.take("amount", np.where(rows["measure"].eq("docf"), landfilled, effluent), np.nan) > 0]
    series = [rows[name] for name in _SERIES]
    numbers = rows["id"].where(rows["amount"] > 0).groupby(series)
    rows = figures.attach(rows, "other", numbers.ffill().fillna(numbers.bfill()).fillna(ABSENT).to_numpy("int64"))
    dropped = rows["keys"].ne("") & ~has_key(rows["keys"], "C")
    judged = rows["other_id"].ne(ABSENT) & (rows.groupby(_SERIES)["year"].transform("size") > 1)
    return Measured(
        rows.assign(other_year=figures.take("year", rows["other_id"], 0)), value=dropped.astype(float).where(judged)
    )


@indicator(needs="three or more years, most of them consecutive")
def hole_in_series(stage: Reported) -> Measured:
    """1 for a year that is missing, or that has a key between two years with numbers; otherwise 0."""
    rows = pd.concat([_keys_between_numbers(stage), _missing_years(stage)], ignore_index=True)
    return Measured(rows, value=rows["value"], effect=rows["effect"])


def _keys_between_numbers(stage: Reported) -> pd.DataFrame:
    rows = _emissions_and_activity(stage)
    for name, offset in (("before", -1), ("after", 1)):
        rows = stage.figures.attach(rows, name, stage.figures.same_figure(rows, year=rows["year"] + offset))
    rows = rows[(rows["before"] > 0) & (rows["after"] > 0)]
    hole = rows["keys"].ne("") & ~has_key(rows["keys"], "C", "IE")
    effect = -(rows["before"] + rows["after"]) / 2 * co2e_per_unit(stage, rows)
    return rows.assign(value=hole.astype(float), whole_year=False, missing="", effect=effect.where(hole))


def _missing_years(stage: Reported) -> pd.DataFrame:
    """A row for each year from the first to the last, which cites the nearest emission before it."""
    rows = _emissions_and_activity(stage)
    rows = rows[rows["measure"].eq("emissions") & rows["table"].ne(tables.TRENDS)]
    rows = rows.sort_values(["category", "amount"], ascending=[True, False]).drop_duplicates(["filing", "year"])
    spans = [rows.iloc[:0].assign(value=0.0, missing="")]
    for _, years in rows.groupby("filing"):
        span = range(years["year"].min(), years["year"].max() + 1)
        holes = sorted(set(span) - set(years["year"]))
        # Typed rows often give the base year and then a run; a hole counts there if most of a decade is present.
        if len(years) >= 3 and len(years) >= (_DENSE if len(span) > 12 else 0.5) * len(span):
            every_year = years.set_index("year").sort_index().reindex(span, method="ffill").reset_index()
            spans.append(
                every_year.assign(value=every_year["year"].isin(holes).astype(float), missing=year_spans(holes))
            )
    return pd.concat(spans).assign(whole_year=True, category="5", item="", gas="")


@indicator(needs="activity data in two consecutive years")
def years_unchanged(stage: Reported) -> Measured:
    """The number of consecutive years that hold the very same activity value."""
    rows = _emissions_and_activity(stage)
    rows = rows[
        rows["measure"].isin(_ACTIVITY) & (rows["amount"] > 0) & ~stage.figures.column("for_all_years")[rows["id"]]
    ]
    rows = rows.sort_values([*_SERIES, "year"])
    earlier = rows.groupby(_SERIES)[["year", "amount"]].shift()
    follows = earlier["year"].eq(rows["year"] - 1)
    run = (~(follows & earlier["amount"].eq(rows["amount"]))).cumsum()
    length = run.groupby(run).transform("size")
    return Measured(rows.assign(count=length), value=length.where(follows | (length > 1)))


@indicator(needs="activity data or recovery in two consecutive years")
def activity_step(stage: Reported) -> Measured:
    """The factor, up or down, by which activity data or recovery differs from the year before."""
    figures = stage.figures
    rows = _emissions_and_activity(stage)
    rows = steps(stage, rows[rows["measure"].ne("emissions")])
    growth = rows["amount"] / rows["before"]
    is_recovery, landfilled = rows["measure"].isin(RECOVERY), is_under(rows, "5.A") & rows["measure"].eq("activity")
    # Landfills emit from old deposits, so their step is sized against all the waste landfilled, not against emissions.
    totals = [
        figures.take("amount", figures.find(rows, "activity", category="5.A", item="", year=year), np.nan)
        for year in (rows["year"], rows["before_year"])
    ]
    following = row_co2e(stage, rows, year=rows["before_year"]) * (growth - 1)
    recovered = (rows["amount"] - rows["before"]) * co2e_per_unit(stage, rows)
    return Measured(
        rows.assign(
            kind=np.select([is_recovery, landfilled], ["recovery", "landfilled"], "activity"),
            share_of_landfilled=(rows["amount"] - rows["before"]).abs() / np.fmax(*totals),
        ),
        value=np.maximum(growth, 1 / growth),
        effect=recovered.where(is_recovery, following.mask(landfilled)),
        directed=False,
        corrected=rows["amount"] / rows["slip"],
    )

"""Holes and copies in the series of activity data and emissions."""

import numpy as np
import pandas as pd

from auditor.engine.columns import co2e_per_unit
from auditor.engine.indicators import Measured, indicator
from auditor.engine.stages import Reported
from auditor.facts import tables
from auditor.facts.figures import ABSENT, has_key, is_under
from auditor.facts.measures import N2O_PARTS, PROTEIN_FACTORS
from auditor.subjects.series.steps import ACTIVITY, SERIES, amounts, series_of
from auditor.subjects.series.terms import at_stake
from auditor.wording import year_spans

_BEHIND_EFFLUENT = ("population", "protein", *PROTEIN_FACTORS)
# With fewer of its years than this share, a submission is a sample of years, and holes mean nothing.
_DENSE = 0.7


@indicator(needs="emissions in two or more years")
def dropped_estimate(stage: Reported) -> Measured:
    """1 where emissions are NE although an earlier year has a number and no later one does; otherwise 0."""
    rows = amounts(stage)
    rows = rows[rows["measure"].eq("emissions")]
    series = series_of(stage, rows)
    last_ids = rows["id"].where(rows["amount"] > 0).groupby(series).transform("last")
    rows = stage.figures.attach(rows, "last", last_ids.fillna(ABSENT).to_numpy("int64"))
    last_year = stage.figures.take("year", rows["last_id"], 0)
    dropped = has_key(rows["keys"], "NE") & ~has_key(rows["keys"], "NO", "IE") & (rows["year"] > last_year)
    judged = rows["last_id"].ne(ABSENT) & (rows["year"] > rows["year"].groupby(series).transform("min"))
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
    series = series_of(stage, rows)
    numbers = rows["id"].where(rows["amount"] > 0).groupby(series)
    rows = figures.attach(rows, "other", numbers.ffill().fillna(numbers.bfill()).fillna(ABSENT).to_numpy("int64"))
    dropped = rows["keys"].ne("") & ~has_key(rows["keys"], "C")
    judged = rows["other_id"].ne(ABSENT) & (rows["year"].groupby(series).transform("size") > 1)
    return Measured(
        rows.assign(other_year=figures.take("year", rows["other_id"], 0)), value=dropped.astype(float).where(judged)
    )


@indicator(needs="three or more years, most of them consecutive")
def hole_in_series(stage: Reported) -> Measured:
    """1 for a year that is missing, or that has a key between two years with numbers; otherwise 0."""
    rows = pd.concat([_keys_between_numbers(stage), _missing_years(stage)], ignore_index=True)
    return Measured(rows, value=rows["value"], effect=rows["effect"])


def _keys_between_numbers(stage: Reported) -> pd.DataFrame:
    rows = amounts(stage)
    for name, offset in (("before", -1), ("after", 1)):
        rows = stage.figures.attach(rows, name, stage.figures.same_figure(rows, year=rows["year"] + offset))
    rows = rows[(rows["before"] > 0) & (rows["after"] > 0)]
    hole = rows["keys"].ne("") & ~has_key(rows["keys"], "C", "IE")
    lacking = ((rows["before"] + rows["after"]) / 2).where(hole)
    holes = rows.loc[hole, ["filing", "year", "category", "item", "measure", "gas"]]
    weights = [at_stake(stage.filings[at], year - 1, *row) for at, year, *row in holes.to_numpy().tolist()]
    small = lacking * pd.Series(weights, holes.index, dtype=float).reindex(rows.index) <= stage.threshold(rows)
    effect = -lacking * co2e_per_unit(stage, rows)
    return rows.assign(value=hole.astype(float), whole_year=False, missing="", small=small, effect=effect)


def _missing_years(stage: Reported) -> pd.DataFrame:
    """A row for each year from the first to the last, which cites the nearest emission before it."""
    rows = amounts(stage)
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
    return pd.concat(spans).assign(whole_year=True, small=False, category="5", item="", gas="")


@indicator(needs="activity data in two consecutive years")
def years_unchanged(stage: Reported) -> Measured:
    """The number of consecutive years with the very same activity data or protein, or emission where there is none."""
    # A parameter sheet may give one protein figure for all years.
    rows = pd.concat([amounts(stage), stage.figures.select("protein", table=tables.BACKGROUND)], ignore_index=True)
    unbased = stage.figures.take("amount", stage.figures.find(rows, "activity"), np.nan)
    unbased = np.isnan(unbased) & rows["measure"].eq("emissions") & is_under(rows, "5.D.1", "5.D.2", "5.D.3", "5.E")
    unbased &= (
        rows["table"].ne(tables.TRENDS)
        & ~rows["item"].str.endswith(N2O_PARTS)
        & ~(is_under(rows, "5.D") & rows["gas"].eq("N2O"))
    )
    rows = rows[
        (rows["measure"].isin([*ACTIVITY, "protein"]) | unbased)
        & (rows["amount"] > 0)
        & ~stage.figures.column("for_all_years")[rows["id"]]
    ]
    rows = rows.sort_values([*SERIES, "year"])
    earlier = rows[["year", "amount"]].groupby(series_of(stage, rows)).shift()
    follows = earlier["year"].eq(rows["year"] - 1)
    run = (~(follows & earlier["amount"].eq(rows["amount"]))).cumsum()
    length = run.groupby(run).transform("size")
    span = {f"{end}_year": rows["year"].groupby(run).transform(end) for end in ("first", "last")}
    return Measured(rows.assign(count=length, **span), value=length.where(follows | (length > 1)))


@indicator(needs="activity data or recovery in three or more years")
def years_of_interruption(stage: Reported) -> Measured:
    """For activity data and recovery, the length of each run of keys between two numbers; 0 for a number."""
    rows = amounts(stage)
    rows = rows[rows["measure"].ne("emissions") & (rows["keys"].ne("") | (rows["amount"] > 0))]
    series = series_of(stage, rows)
    numbers = rows["id"].where(rows["amount"] > 0).groupby(series)
    for name, ids in (("after", numbers.bfill()), ("before", numbers.ffill())):
        rows = stage.figures.attach(rows, name, ids.fillna(ABSENT).to_numpy("int64"))
    first, last = (stage.figures.take("year", rows[f"{name}_id"], 0) for name in ("before", "after"))
    # A sample of years may lack the others of the run.
    given = rows["year"].groupby([series, first]).transform("size")
    length = np.maximum(last - first - 1, 0)
    judged = (first > 0) & (last > 0) & (given > length) & ~has_key(rows["keys"], "C", "IE")
    return Measured(rows.assign(before_year=first, after_year=last), value=np.where(judged, length, np.nan))

"""Years without a number: before a series starts, within it, and after it ends."""

import numpy as np
import pandas as pd

from auditor.engine.fields import Fields, described
from auditor.engine.indicators import Measured, indicator
from auditor.engine.series import EMISSIONS, Cells, by_line, series_of
from auditor.engine.stages import Reported
from auditor.facts import categories, tables
from auditor.facts.equations import equation
from auditor.facts.figures import ABSENT, has_key
from auditor.facts.inventory import is_in_depth
from auditor.facts.resolve import DERIVED
from auditor.subjects.keys.reasons import reason_for
from auditor.subjects.keys.rows import listed
from auditor.subjects.series import lines
from auditor.subjects.series.detector import at
from auditor.wording import year_spans

# With fewer of its years than this share, a submission is a sample of years, and missing ones mean nothing.
_DENSE = 0.7
_YEARS_OF_GROWTH = 5


class Gap(Fields):
    before: float = described("The nearest number before the year.")
    before_year: int = described("Its year.")
    after: float = described("The nearest number after the year.")
    after_year: int = described("Its year.")


class Dropped(Gap):
    explained: bool = described("Whether Table 9 or a comment on the cell gives a reason for the NE.")


class Hole(Gap):
    whole_year: bool = described("Whether the submission has no figures at all for the year.")
    missing: str = described("All such years.")


class OtherYear(Fields):
    other: float = described("The number of the nearest year that has one.")
    other_year: int = described("That year.")


class Start(Fields):
    before: str = described("What the year before holds.")
    before_year: int = described("That year.")


def _between(stage: Reported, measures: tuple[str, ...]) -> tuple[Cells, pd.DataFrame]:
    """Each cell with the fields of `Gap`. `is_gap` says that it holds a key which stands for no amount at all."""
    grid, found = series_of(stage).grid, lines.figure_detector(stage)
    is_printed = (
        (grid.take("table", "") != DERIVED) & ~grid.take("for_all_years", False) & grid.take("may_count", False)
    )
    chosen = lines.judged(stage, measures) & is_printed
    if not is_in_depth():
        chosen &= ~grid.is_total.any(axis=1, keepdims=True) & ~found.is_intermittent
    cells = lines.screened(chosen, ~found.is_number & (found.gaps[0] != ABSENT))
    rows = lines.rows_at(stage, cells)
    for name, columns in zip(("before", "after"), found.gaps, strict=True):
        rows = stage.figures.attach(rows, name, grid.ids[cells.moved_to(columns[cells])])
        rows[f"{name}_year"] = stage.figures.take("year", rows[f"{name}_id"], 0)
    return cells, rows.assign(is_gap=rows["keys"].ne("") & ~has_key(rows["keys"], "C", "FX", "IE"))


def _size(stage: Reported, cells: Cells) -> np.ndarray:
    """The kt CO2 eq that rest on the smaller of the numbers on either side."""
    found = lines.figure_detector(stage)
    sides = [cells.moved_to(columns[cells]) for columns in found.gaps]
    return np.asarray(np.fmin(*(lines.size_of(stage, side, found.values[side]) for side in sides)))


@indicator(needs="emissions in two or more years", fields=Dropped)
def dropped_estimate(stage: Reported) -> Measured:
    """1 where emissions are NE although an earlier year has a number and no later one does; otherwise 0."""
    _, rows = _between(stage, ("emissions",))
    rows = rows[rows["before_id"].ne(ABSENT)]
    dropped = has_key(rows["keys"], "NE") & ~has_key(rows["keys"], "NO", "IE") & rows["after_id"].eq(ABSENT)
    reasons = np.full(len(rows), ABSENT)
    reasons[dropped] = [reason_for(stage, cell).fact for cell in listed(rows[dropped])]
    # With a reason, the earlier figure may be that of another source.
    expected = [(rows["id"], rows["before"].where(reasons == ABSENT))]
    rows = rows.assign(explained=reasons != ABSENT)
    return Measured(rows, value=dropped, expected=expected, conditional=True, explanation=reasons)


@indicator(needs="a parameter in two or more years", starts_from=lines.PARAMETERS, fields=OtherYear)
def dropped_parameter(stage: Reported) -> Measured:
    """1 where a parameter is a key, though it is in use and another year has a number; otherwise 0."""
    series = series_of(stage)
    cells, rows = _between(stage, lines.PARAMETERS)
    position, resting, _ = series.resting_on(cells)
    emits = np.bincount(position, series.emissions[resting] > 0, len(rows)) > 0
    # A closed site emits, and needs no parameters for waste that it no longer takes.
    activity = stage.figures.find(rows, "activity")
    in_use = np.where(activity == ABSENT, emits, stage.figures.take("amount", activity, np.nan) > 0)
    other = rows["before_id"].where(rows["before_id"].ne(ABSENT), rows["after_id"]).to_numpy()
    rows = stage.figures.attach(rows.drop(columns=["before_id", "after_id"]), "other", other)
    rows = rows.assign(other_year=stage.figures.take("year", other, 0))[in_use & (other != ABSENT)]
    return Measured(rows, value=rows["keys"].ne("") & ~has_key(rows["keys"], "C", "FX"))


@indicator(needs="three or more years, most of them consecutive", fields=Hole)
def hole_in_series(stage: Reported) -> Measured:
    """1 for a year that is missing, or that has a key between two years with numbers; otherwise 0."""
    cells, rows = _between(stage, ("emissions", *lines.INPUTS))
    # In waste, `years_of_interruption` takes the longer gaps.
    chosen = (rows["after_year"] - rows["before_year"]).between(2, 2 if is_in_depth() else 4).to_numpy()
    rows = rows[chosen].assign(size=_size(stage, cells.only(chosen)), whole_year=False, missing="")
    rows = pd.concat([rows, _missing_years(stage)], ignore_index=True).fillna({"before_year": 0, "after_year": 0})
    # NO may be a computed zero, which the years beside it cannot size.
    is_lacking = rows["is_gap"] & rows["measure"].eq("emissions") & ~rows["whole_year"] & rows["keys"].ne("NO")
    expected = [(rows["id"].where(is_lacking, ABSENT), (rows["before"] + rows["after"]) / 2)]
    rows = rows.assign(small=rows["size"] <= stage.threshold(rows))
    return Measured(rows, value=rows["is_gap"], expected=expected, size=rows["size"])


def _missing_years(stage: Reported) -> pd.DataFrame:
    """A row for each year from the first to the last, which cites the nearest emission before it."""
    grid = series_of(stage).grid
    is_main = by_line(grid.places, lambda place: categories.is_main(place.category) and not place.item)
    chosen = lines.judged(stage, ("emissions",))
    rows = lines.rows_at(stage, lines.screened(chosen, is_main[:, None] | ~(chosen & is_main[:, None]).any(axis=0)))
    rows = rows[~rows["table"].isin([tables.TRENDS, DERIVED])]
    rows = rows.sort_values(["category", "amount"], ascending=[True, False]).drop_duplicates(["filing", "year"])
    spans = [rows.iloc[:0].assign(is_gap=False, missing="")]
    for _, years in rows.groupby("filing"):
        span = range(years["year"].min(), years["year"].max() + 1)
        holes = sorted(set(span) - set(years["year"]))
        # Typed rows often give the base year and then a run; a hole counts there if most of a decade is present.
        if len(years) >= 3 and len(years) >= (_DENSE if len(span) > 12 else 0.5) * len(span):
            every_year = years.set_index("year").sort_index().reindex(span, method="ffill").reset_index()
            spans.append(every_year.assign(is_gap=every_year["year"].isin(holes), missing=year_spans(holes)))
    rows = pd.concat(spans)
    sectors = [categories.lineage(code)[-1] for code in rows["category"]]
    return rows.assign(whole_year=True, category=np.array(sectors, object), item="", gas="")


@indicator(needs="activity data or recovery in three or more years", fields=Gap)
def years_of_interruption(stage: Reported) -> Measured:
    """For activity data and recovery, the length of each run of keys between two numbers; 0 for a number."""
    cells, rows = _between(stage, lines.INPUTS)
    length = rows["after_year"] - rows["before_year"] - 1
    # A sample of years may lack the others of the run.
    given = rows["year"].groupby([cells.lines, rows["before_year"], rows["after_year"]]).transform("size")
    chosen = (rows["before_id"].ne(ABSENT) & rows["after_id"].ne(ABSENT) & (given == length)).to_numpy()
    rows = rows[chosen]
    return Measured(rows, value=length[chosen] * rows["is_gap"], size=_size(stage, cells.only(chosen)))


@indicator(needs="emissions that are not delayed, in consecutive years", fields=Start)
def emissions_on_appearing(stage: Reported) -> Measured:
    """Where a source was NO or NA until a year, its emissions then, as a share of their highest within five years."""
    grid, found = series_of(stage).grid, lines.figure_detector(stage)
    is_prompt = by_line(grid.places, lambda place: not equation(place.category, place.gas).delayed)
    chosen = lines.judged(stage, ("emissions",)) & ~grid.is_total & is_prompt[:, None]
    cells = Cells.where(chosen & found.is_number & (found.gaps[0] == ABSENT) & (found.before != ABSENT))
    cells = cells.only(grid.years[cells.columns] - grid.years[found.before[cells]] == 1)
    before = grid.ids[cells.moved_to(found.before[cells])]
    keys, year = stage.figures.take("keys", before, ""), grid.years[cells.columns]
    soon = np.where(grid.years <= year[:, None] + _YEARS_OF_GROWTH, np.abs(found.values[cells.lines]), 0.0)
    rows = lines.rows_at(stage, cells, before=keys, before_id=before, before_year=year - 1)
    return Measured(
        rows,
        value=np.isin(keys, ["NO", "NA", "NA,NO"]) * np.abs(found.values[cells]) / np.nan_to_num(soon).max(axis=1),
        expected=[(rows["id"], 0.0)],
        size=np.where(lines.is_reallocated(stage, cells, found.before[cells]), 0.0, np.nan),
        directed=False,
    )


@indicator(needs="emissions in consecutive years", fields=OtherYear)
def emissions_on_ending(stage: Reported) -> Measured:
    """Where a key follows a source's last number, that number as a share of the highest in the five years before."""
    grid, found = series_of(stage).grid, lines.figure_detector(stage)
    follows = at(found.is_number & ~grid.is_total, found.before, False) & ~found.is_intermittent
    chosen = lines.judged(stage, EMISSIONS) & follows & (found.gaps[1] == ABSENT)
    cells = lines.screened(chosen, ~found.is_number)
    last, year = cells.moved_to(found.before[cells]), grid.years[cells.columns]
    recent = np.where(grid.years >= year[:, None] - _YEARS_OF_GROWTH, np.abs(found.values[cells.lines]), 0.0)
    rows = lines.rows_at(
        stage, cells, other=found.values[last], other_id=grid.ids[last], other_year=grid.years[last.columns]
    )
    has_ended = rows["keys"].ne("") & ~has_key(rows["keys"], "C", "FX", "NE")
    return Measured(
        rows,
        value=np.where(has_ended, np.abs(found.values[last]) / np.nan_to_num(recent).max(axis=1, initial=0.0), 0.0),
        # With IE, the emissions are said to be elsewhere in the total.
        expected=[(rows["id"], rows["other"].mask(has_key(rows["keys"], "IE")))],
        size=np.where(lines.is_reallocated(stage, cells, last.columns), 0.0, np.nan),
        shows=lines.totals_above(stage, cells),
        directed=False,
    )

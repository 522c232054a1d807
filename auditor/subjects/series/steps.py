"""Steps from one year to the next: in activity data, recovery, parameters, implied factors and emissions."""

import numpy as np
import pandas as pd

from auditor.engine.effects import effects
from auditor.engine.fields import Fields, described
from auditor.engine.indicators import Measured, indicator
from auditor.engine.series import EMISSIONS, Cells, series_of
from auditor.engine.stages import Repaired, Reported
from auditor.facts import categories
from auditor.facts.figures import ABSENT
from auditor.facts.measures import RECOVERY
from auditor.subjects.series import changes
from auditor.subjects.series.changes import Change, EmissionChange, FactorChange
from auditor.subjects.series.detector import Detector
from auditor.subjects.series.lines import (
    INPUTS,
    emissions_moved,
    factor_detector,
    figure_detector,
    is_delayed,
    is_reallocated,
    judged,
    main_row,
    of_lines,
    rows_at,
    size_of,
    span_columns,
)

_NEEDS = "in two years that are at most ten years apart"


class Step(Fields):
    times_usual: float = described(
        "The step over the one that three quarters of the series' steps keep to. "
        "It is 0 within a trend or within rounding, and infinite in a short series."
    )
    has_scatter: bool = described("Whether the series is long enough to show its usual step.")
    in_a_trend: bool = described("Whether the steps on either side are like this one.")
    slip: float = described("The power of ten by which the year stands out from the years beside it.")
    enclosed: bool = described("Whether that is on both sides.")


class ParameterStep(Step, Change):
    pass


class InputStep(Step, Change):
    kind: str = described("activity, recovery, or landfilled for activity data whose emissions come later.")
    followed: bool = described("Whether the emissions moved by at least half of what the step implies.")


class FactorStep(Step, FactorChange):
    activity_change: float = described("The change of the activity data in the same years, as a share.")
    mirrors_activity: bool = described("Whether the activity data moved the other way, by at least half as much.")


class EmissionStep(Step, EmissionChange):
    pass


def _step_fields(found: Detector, cells: Cells) -> dict[str, np.ndarray]:
    slip = found.slips[cells]
    return {
        "times_usual": np.where(slip > 0, np.inf, found.times_usual[cells]),
        "has_scatter": found.has_scatter[cells.lines, 0],
        "in_a_trend": found.in_a_trend[cells],
        "slip": slip,
        "enclosed": (slip > 0) & found.is_enclosed[cells],
    }


def _growth(found: Detector, cells: Cells) -> np.ndarray:
    """The factor by which a figure grows per year. A slip counts whole, however long the gap."""
    whole = found.levels[cells] - found.levels[cells.moved_to(found.compared[cells])]
    return np.asarray(np.exp(np.where(found.slips[cells] > 0, whole, found.steps[cells])))


def _steps(stage: Reported, measures: tuple[str, ...]) -> tuple[Cells, np.ndarray, pd.DataFrame]:
    """The cells that have a year to compare with, the columns of those years, and their rows."""
    found, grid = figure_detector(stage), series_of(stage).grid
    cells = Cells.where(judged(stage, measures) & (found.compared != ABSENT))
    before, fields = found.compared[cells], _step_fields(found, cells)
    # A row that only a few workbooks give is held against the scatter of its category in the trend table.
    above = Cells(cells.lines.copy(), cells.columns)
    while (is_short := (above.lines != ABSENT) & ~found.has_scatter[above.lines, 0]).any():
        above.lines[is_short] = grid.parents[above.lines[is_short]]
    borrows = (above.lines != cells.lines) & (above.lines != ABSENT) & ~(fields["slip"] > 0)
    times = np.where(found.in_a_trend[above], 0.0, np.abs(found.steps[cells]) / found.usual_step[above.lines, 0])
    fields["times_usual"] = np.where(borrows, np.minimum(times, fields["times_usual"]), fields["times_usual"])
    # A source that opens or closes may well have a tenth of a full year.
    is_latest = cells.columns == span_columns(stage, of_lines(stage, cells, "filing"))[1]
    fields["slip"] = np.where((fields["slip"] == 0.1) & ~fields["enclosed"] & ~is_latest, np.nan, fields["slip"])
    after = np.where(fields["enclosed"], grid.ids[cells.moved_to(found.after[cells])], ABSENT)
    return cells, before, rows_at(stage, cells, **changes.compared(stage, cells, before), **fields, after_id=after)


def _is_reallocated(stage: Reported, cells: Cells, before: np.ndarray) -> np.ndarray:
    """A figure that is in another row for a single year is more likely in the wrong one."""
    return is_reallocated(stage, cells, before) & ~figure_detector(stage).is_spike[cells]


@indicator(needs=f"activity data or recovery {_NEEDS}", fields=InputStep)
def activity_step(stage: Reported) -> Measured:
    """The factor, up or down, by which activity data or recovery change per year."""
    grid = series_of(stage).grid
    cells, before, rows = _steps(stage, INPUTS)
    # The figures of one term act together: load and sludge, or flaring and energy recovery.
    expected = [(grid.ids[each], np.nan_to_num(grid.amounts[each.moved_to(before)])) for each in _term(stage, cells)]
    together, alone = np.abs(effects(stage, expected)), size_of(stage, cells, rows["amount"] - rows["before"])
    implied = np.where(_is_reallocated(stage, cells, before), 0.0, np.fmin(together, alone))
    moved = emissions_moved(stage, cells, before)
    followed = ~(np.abs(moved) < np.minimum(together, alone) / 2)
    is_recovery, growth = rows["measure"].isin(RECOVERY), _growth(figure_detector(stage), cells)
    main = rows["category"].map(categories.main_category)
    totals = [
        stage.figures.take(
            "amount", stage.figures.find(rows, "activity", category=main, item="", year=rows[year]), np.nan
        )
        for year in ("year", "before_year")
    ]
    return Measured(
        rows.assign(
            kind=np.select([is_recovery, is_delayed(stage)[cells.lines]], ["recovery", "landfilled"], "activity"),
            followed=followed,
            share_of_landfilled=(rows["amount"] - rows["before"]).abs() / np.fmax(*totals),
        ),
        value=np.maximum(growth, 1 / growth),
        expected=[(np.where(followed, facts, ABSENT), amounts) for facts, amounts in expected],
        moved=moved.clip(-alone, alone),
        size=implied,
        arises_below=main_row(stage, cells, before).lines != cells.lines,
        directed=False,
        corrected=rows["amount"] / rows["slip"],
        shows=_emissions_beside(stage, cells, before),
    )


def _term(stage: Reported, cells: Cells) -> list[Cells]:
    """The cells that make up each one's term of the equation."""
    series = series_of(stage)
    at, (lines, _), _ = series.resting_on(cells)
    is_recovery = np.isin(of_lines(stage, cells, "measure"), RECOVERY)[at]
    found = []
    for name in ("activity", "deduction", *RECOVERY):
        own, wanted = np.full(len(cells.lines), ABSENT), is_recovery == (name in RECOVERY)
        np.maximum.at(own, at[wanted], series.terms[name][lines[wanted]])
        found.append(Cells(own, cells.columns))
    return found


def _emissions_beside(stage: Reported, cells: Cells, before: np.ndarray) -> list[tuple[int, ...]]:
    series = series_of(stage)
    at, rows, _ = series.resting_on(cells)
    at, rows = at[series.gwp[rows.lines] > 0], rows.only(series.gwp[rows.lines] > 0)
    shown: list[tuple[int, ...]] = [()] * len(before)
    both = changes.as_tuples(*(series.ids("emissions", *each) for each in (rows, rows.moved_to(before[at]))))
    for position, ids in zip(at.tolist(), both, strict=True):
        shown[position] += ids
    return shown


@indicator(needs=f"protein consumption {_NEEDS}", starts_from=("protein",), fields=ParameterStep)
def protein_step(stage: Reported) -> Measured:
    """The change of protein consumption per year, as a share."""
    cells, before, rows = _steps(stage, ("protein",))
    return Measured(
        rows,
        value=_growth(figure_detector(stage), cells) - 1,
        expected=[(rows["id"], rows["before"])],
        moved=emissions_moved(stage, cells, before),
        directed=False,
    )


@indicator(needs=f"activity data and emissions {_NEEDS}, outside landfills", fields=FactorStep)
def factor_step(stage: Reported) -> Measured:
    """The factor, up or down, by which the implied emission factor of a row changes per year."""
    found, series = factor_detector(stage), series_of(stage)
    cells = Cells.where((found.compared != ABSENT) & (series.factor > 0))
    before, growth = found.compared[cells], _growth(found, cells)
    activity = series.net_activity[cells] / series.net_activity[cells.moved_to(before)]
    whole = series.factor[cells] / series.factor[cells.moved_to(before)]
    mirrors = np.log(activity) / np.log(whole) < -0.5
    fields = _step_fields(found, cells) | {"activity_change": activity - 1, "mirrors_activity": mirrors}
    return changes.of_factors(stage, cells, before, np.maximum(growth, 1 / growth), fields)


@indicator(needs=f"emissions {_NEEDS}", fields=EmissionStep)
def yearly_change_a_head(stage: Repaired) -> Measured:
    """The change of emissions per capita and year, as a share."""
    cells, before, rows = _steps(stage, EMISSIONS)
    growth = _growth(figure_detector(stage), cells)
    years = np.where(rows["slip"] > 0, 1, rows["year"] - rows["before_year"])
    size = np.where(_is_reallocated(stage, cells, before), 0.0, np.nan)
    return changes.of_emissions(
        stage, cells, rows, growth, years, size=size, arises_below=main_row(stage, cells, before).lines != cells.lines
    )

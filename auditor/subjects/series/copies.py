"""Figures that repeat the year before, or follow a formula."""

import numpy as np

from auditor.engine.fields import Fields, described
from auditor.engine.indicators import Measured, indicator
from auditor.engine.series import Cells, series_of
from auditor.engine.stages import Reported
from auditor.facts import tables
from auditor.subjects.series.detector import FEWEST_YEARS, quantile
from auditor.subjects.series.lines import (
    ACTIVITY,
    INPUTS,
    figure_detector,
    judged,
    of_lines,
    rows_at,
    size_of,
    span_columns,
)
from auditor.wording import number

# A series moves if this share of its years differ from the year before.
_MOVES = 0.7
_LONGEST_REPEAT = 3
# Where the usual step is fewer half units of the last digit than this, two years may agree by chance.
_BY_CHANCE = 100
# Steps between figures with fewer digits may agree by chance.
_FEWEST_DIGITS = 4
# For ranking alone: the yearly movement, as a share, that a series is taken to hide if it shows none of its own.
_LEAST_MOVEMENT = 0.02
_FACTOR_MOVES = 0.005


class Run(Fields):
    first_year: int = described("The first year of the run.")
    last_year: int = described("Its last year.")
    to_the_end: bool = described("Whether that is the latest year.")


class Repeat(Run):
    usual_step: float = described("The amount by which the series usually moves in a year.")
    alone: bool = described("Whether the rest of the row moved, and with it the implied factor.")


class Formula(Run):
    course: str = described("The formula, in words.")
    step: str = described("The yearly step, with its sign and unit.")


def _typed(stage: Reported, measures: tuple[str, ...]) -> np.ndarray:
    """The figures that a person types: those that sum no others."""
    grid = series_of(stage).grid
    is_own = ~grid.is_total & (grid.take("table", "") != tables.TRENDS)
    return np.asarray(judged(stage, measures) & figure_detector(stage).is_number & is_own)


def _run_fields(stage: Reported, cells: Cells, first: np.ndarray, last: np.ndarray) -> dict[str, np.ndarray]:
    years, latest = series_of(stage).grid.years, span_columns(stage, of_lines(stage, cells, "filing"))[1]
    return {"first_year": years[first], "last_year": years[last], "to_the_end": last == latest}


def _hidden(stage: Reported, cells: Cells, first: np.ndarray) -> np.ndarray:
    """The kt CO2 eq by which emissions may have moved unseen since the run began. The true figures are not known."""
    found = figure_detector(stage)
    moves = np.where(found.yearly_steps == 0, np.nan, np.abs(found.yearly_steps))
    usual = np.fmax(quantile(moves, 0.5), _LEAST_MOVEMENT)[cells.lines]
    share = np.minimum(usual * np.sqrt(cells.columns - first), 1.0)
    return size_of(stage, cells, share * found.values[cells])


@indicator(needs="activity data in two consecutive years", fields=Run)
def years_unchanged(stage: Reported) -> Measured:
    """The number of consecutive years with the very same activity data, or emissions where there are none."""
    found, series = figure_detector(stage), series_of(stage)
    # A parameter sheet may well hold its early years constant.
    chosen = _typed(stage, ACTIVITY) & series.grid.take("may_count", False)
    lines = series.terms["emissions"]
    chosen[lines] |= _typed(stage, ("emissions",))[lines] & np.isnan(series.net_activity) & ~series.is_delayed[:, None]
    cells = Cells.where(chosen & (~np.isnan(found.yearly_steps) | (found.copies[1] > found.copies[0])))
    first, last = (end[cells] for end in found.copies)
    rows = rows_at(stage, cells, **_run_fields(stage, cells, first, last))
    is_rounding = 2 * found.rounding[cells] >= _LEAST_MOVEMENT * np.sqrt(last - first)
    return Measured(rows, value=np.where(is_rounding, 1, last - first + 1), size=_hidden(stage, cells, first))


@indicator(needs=f"a series of {FEWEST_YEARS} years or more that changes in most years", fields=Repeat)
def repeats_last_year(stage: Reported) -> Measured:
    """1 where a figure is the very same as in the year before, in a series that otherwise moves; otherwise 0."""
    found, series = figure_detector(stage), series_of(stage)
    steps, moving = (
        mask.sum(axis=1, keepdims=True) for mask in (found.yearly_steps**2 >= 0, found.yearly_steps**2 > 0)
    )
    is_moving = (steps >= FEWEST_YEARS - 1) & (moving >= _MOVES * steps)
    cells = Cells.where(_typed(stage, ("emissions", *INPUTS)) & is_moving & ~np.isnan(found.yearly_steps))
    first, last = (end[cells] for end in found.copies)
    # The steps on either side say more of the missing one than those of long ago.
    around = np.abs(np.diff(found.values, axis=1, prepend=np.nan, append=np.nan))
    usual = np.fmax(around[cells.lines, first], around[cells.lines, last + 1])
    usual = np.fmax(usual, quantile(np.abs(found.yearly_steps), 0.5)[cells.lines] * np.abs(found.values[cells]))
    is_chance = usual < _BY_CHANCE * found.precision[cells]
    is_repeat = (cells.columns > first) & (last - first < _LONGEST_REPEAT) & ~is_chance
    at, resting, _ = series.resting_on(cells)
    factors = series.factor[resting] / series.factor[resting.moved_to(resting.columns - 1)]
    alone = np.bincount(at, np.abs(factors - 1) > _FACTOR_MOVES, len(first)) > 0
    rows = rows_at(
        stage,
        cells,
        **_run_fields(stage, cells, first, last),
        usual_step=usual,
        alone=alone & np.isin(of_lines(stage, cells, "measure"), ("emissions", "activity")),
        first_id=series.grid.ids[cells.moved_to(first)],
    )
    size = size_of(stage, cells, usual)
    return Measured(rows, value=is_repeat & (size != 0), size=size)


@indicator(needs="activity data or recovery of the reporting tables in consecutive years", fields=Formula)
def steps_by_formula(stage: Reported) -> Measured:
    """The number of consecutive steps by which activity data or recovery change by the very same amount or rate."""
    found, grid = figure_detector(stage), series_of(stage).grid
    # A parameter sheet fills its early years in just this way.
    chosen = _typed(stage, INPUTS) & (grid.take("table", "") != tables.FLAT) & (np.abs(found.yearly_steps) > 0)
    cells = Cells.where(chosen & (np.abs(found.values) >= 10**_FEWEST_DIGITS * found.precision))
    by_rate, by_amount = (np.array([end[cells] for end in found.formulas(as_rate)]) for as_rate in (True, False))
    is_rate = np.diff(by_rate, axis=0)[0] >= np.diff(by_amount, axis=0)[0]
    first, last = np.where(is_rate, by_rate, by_amount)
    earlier = cells.moved_to(cells.columns - 1)
    sizes = np.where(is_rate, 100 * np.expm1(found.steps[cells]), found.values[cells] - found.values[earlier])
    steps = [
        f"{number(abs(size))}{'%' if rate else ' kt'}" if count else ""
        for size, rate, count in zip(sizes, is_rate, last - first, strict=True)
    ]
    rows = rows_at(stage, cells, **_run_fields(stage, cells, first - 1, last), before_id=grid.ids[earlier]).assign(
        course=[
            f"{'grows' if size > 0 else 'falls'} by exactly {step} per year"
            for size, step in zip(sizes, steps, strict=True)
        ],
        step=[f"{'+' if size > 0 else '-'}{step}" for size, step in zip(sizes, steps, strict=True)],
    )
    return Measured(rows, value=last - first + 1, size=_hidden(stage, cells, first - 1))

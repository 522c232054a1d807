"""Figures that repeat the year before, or follow a formula."""

from string import ascii_uppercase

import numpy as np
import pandas as pd

from auditor.engine.fields import Fields, described
from auditor.engine.indicators import Measured, indicator
from auditor.engine.series import Cells, by_line, series_of
from auditor.engine.stages import Reported
from auditor.facts import categories, tables
from auditor.facts.figures import ABSENT
from auditor.facts.inventory import audited, is_in_depth
from auditor.facts.measures import label
from auditor.subjects.series import lines
from auditor.subjects.series.detector import FEWEST_YEARS, previous, quantile
from auditor.subjects.series.lines import ACTIVITY, FLOWS, INPUTS, figure_detector, of_lines, rows_at, size_of
from auditor.wording import number

# A series moves if this share of its years differ from the year before.
_MOVES = 0.7
_LONGEST_REPEAT = 3
# A series that repeats a figure more often was counted in coarse units.
_MOST_REPEATS = 3
# Where the usual step is fewer half units of the last digit than this, two years may agree by chance.
_BY_CHANCE = 100
# Figures with fewer digits, and the steps between them, may agree by chance.
_FEWEST_DIGITS = 4
# For ranking alone: the yearly movement, as a share, that a series is taken to hide if it shows none of its own.
_LEAST_MOVEMENT = 0.02
_FACTOR_MOVES, _SAME_FACTOR = 0.005, 1e-6


class Run(Fields):
    first_year: int = described("The first year of the run.")
    last_year: int = described("Its last year.")
    to_the_end: bool = described("Whether that is the latest year.")


class Repeat(Run):
    usual_step: float = described("The amount by which the series usually moves in a year.")
    between: str = described("Words on the years between the two, if these have the same figure too.")
    repeats: int = described("How often the series repeats a figure. A run of years counts once.")
    alone: bool = described("Whether no other figure of the row is repeated with it.")


class Formula(Run):
    course: str = described("The formula, in words.")
    step: str = described("The yearly step, with its sign and unit.")


class Twin(Fields):
    twin: str = described("The other figure, in words.")


def _typed(stage: Reported, measures: tuple[str, ...]) -> np.ndarray:
    """The figures that a person types: those that sum no others."""
    grid = series_of(stage).grid
    is_own = ~grid.is_total & (grid.take("table", "") != tables.TRENDS)
    return np.asarray(lines.judged(stage, measures) & figure_detector(stage).is_number & is_own)


def _run_fields(stage: Reported, cells: Cells, first: np.ndarray, last: np.ndarray) -> dict[str, np.ndarray]:
    years, latest = series_of(stage).grid.years, lines.span_columns(stage, of_lines(stage, cells, "filing"))[1]
    return {"first_year": years[first], "last_year": years[last], "to_the_end": last == latest}


def _hidden(stage: Reported, cells: Cells, first: np.ndarray) -> np.ndarray:
    """The kt CO2 eq by which emissions may have moved unseen since the run began. The true figures are not known."""
    found = figure_detector(stage)
    moves = np.where(found.yearly_steps == 0, np.nan, np.abs(found.yearly_steps))
    usual = np.fmax(quantile(moves, 0.5), _LEAST_MOVEMENT)[cells.lines]
    return size_of(stage, cells, np.minimum(usual * np.sqrt(cells.columns - first), 1.0) * found.values[cells])


@indicator(needs="activity data in two consecutive years", fields=Run)
def years_unchanged(stage: Reported) -> Measured:
    """The number of consecutive years with the very same activity data, or emissions where there are none."""
    found, series = figure_detector(stage), series_of(stage)
    # A parameter sheet may well hold its early years constant.
    chosen = _typed(stage, ACTIVITY) & series.grid.take("may_count", False)
    own = series.terms["emissions"]
    chosen[own] |= _typed(stage, ("emissions",))[own] & np.isnan(series.net_activity) & ~series.is_delayed[:, None]
    cells = Cells.where(chosen & (~np.isnan(found.yearly_steps) | (found.copies[1] > found.copies[0])))
    first, last = (end[cells] for end in found.copies)
    rows = rows_at(stage, cells, **_run_fields(stage, cells, first, last))
    is_rounding = 2 * found.rounding[cells] >= _LEAST_MOVEMENT * np.sqrt(last - first)
    return Measured(rows, value=np.where(is_rounding, 1, last - first + 1), size=_hidden(stage, cells, first))


@indicator(needs=f"a series of {FEWEST_YEARS} years or more that changes in most years", fields=Repeat)
def repeats_last_year(stage: Reported) -> Measured:
    """1 where a figure is the very same as in the year before, in a series that otherwise moves; otherwise 0."""
    found, series = figure_detector(stage), series_of(stage)
    is_same = found.copies[0] < np.arange(found.values.shape[1])
    steps, same = (mask.sum(axis=1, keepdims=True) for mask in (~np.isnan(found.yearly_steps), is_same))
    is_moving = (steps >= FEWEST_YEARS - 1) & (steps - same >= _MOVES * steps)
    # Early years are often held constant.
    has_moved = np.arange(is_same.shape[1]) - previous(is_same | np.isnan(found.yearly_steps)) >= FEWEST_YEARS
    is_moving = is_moving | (has_moved & (not is_in_depth()))
    chosen = _typed(stage, ("emissions", *INPUTS, *FLOWS)) & is_moving & ~np.isnan(found.yearly_steps)
    returns = found.same_as != ABSENT
    repeats = (returns | (found.copies[0] == np.arange(returns.shape[1]) - 1)).sum(axis=1)
    cells = lines.screened(chosen, returns | is_same)
    first, last = (end[cells] for end in found.copies)
    run = _run_fields(stage, cells, first, last)
    # The steps on either side say more of the missing one than those of long ago.
    around = np.abs(np.diff(found.values, axis=1, prepend=np.nan, append=np.nan))
    usual = np.fmax(around[cells.lines, first], around[cells.lines, last + 1])
    usual = np.fmax(usual, quantile(np.abs(found.yearly_steps), 0.5)[cells.lines] * np.abs(found.values[cells]))
    is_chance = usual < _BY_CHANCE * found.precision[cells]
    is_repeat = (cells.columns > first) & (last - first < _LONGEST_REPEAT)
    hidden, is_return = usual, np.zeros(len(first), bool)
    moved, scatter = _factor_moved(stage, cells)
    is_term = np.isin(of_lines(stage, cells, "measure"), ("emissions", "activity"))
    alone = is_term & (moved > _FACTOR_MOVES)
    if not is_in_depth():
        amounts, is_pair = np.abs(found.values[cells]), last - first == 1
        is_return = returns[cells] & _has_digits(amounts)
        # Where a repeat is rare, any change of the factor will do, and so will a row without one.
        alone |= is_term & is_pair & ((repeats[cells.lines] == 1) | has_moved[cells]) & ~(moved <= _SAME_FACTOR)
        alone &= ~is_return & ~_repeats_with_its_row(stage, cells, is_repeat)
        hidden = np.minimum(usual * np.sqrt(np.maximum(cells.columns - first, 1)), amounts)
        # A steady factor tells what the figure should have been.
        is_steady = (scatter < found.usual_step[cells.lines, 0] / 2) & (moved > 0)
        hidden = np.where(alone, np.fmax(np.minimum(moved, 1) * amounts, hidden * ~is_steady), hidden)
        is_coarse = (repeats[cells.lines] > _MOST_REPEATS) & ~(alone & is_pair)
        is_repeat = (is_repeat | is_return | ((cells.columns > first) & run["to_the_end"])) & ~is_coarse
        first = np.where(is_return, found.same_as[cells], first)
        run["first_year"] = series.grid.years[first]
    between = np.where(~is_return & (cells.columns - first > 1), " and in every year between", "").astype(object)
    fields = {"usual_step": usual, "repeats": repeats[cells.lines], "between": between, "alone": alone}
    rows = rows_at(stage, cells, **run, **fields, first_id=series.grid.ids[cells.moved_to(first)])
    size = size_of(stage, cells, hidden)
    return Measured(rows, value=is_repeat & ~is_chance & (size != 0), size=size, shows=lines.totals_above(stage, cells))


def _repeats_with_its_row(stage: Reported, cells: Cells, is_repeat: np.ndarray) -> np.ndarray:
    """A row of a workbook holds several carbon pools, or the stages of an F-gas."""
    sheet, cell, item = (pd.Series(of_lines(stage, cells, name)) for name in ("sheet", "cell", "item"))
    in_row = item.groupby([cells.columns, sheet, cell.str.lstrip(ascii_uppercase), is_repeat])
    return np.asarray(in_row.transform("nunique") > 1)


def _factor_moved(stage: Reported, cells: Cells) -> tuple[np.ndarray, np.ndarray]:
    """The least share by which the implied factors that rest on each cell changed, and their usual step."""
    series, (moved, scatter) = series_of(stage), np.full((2, len(cells.lines)), np.nan)
    at, resting, _ = series.resting_on(cells)
    np.fmin.at(moved, at, np.abs(series.factor[resting] / series.factor[resting.moved_to(resting.columns - 1)] - 1))
    np.fmin.at(scatter, at, lines.factor_detector(stage).usual_step[resting.lines, 0])
    return moved, scatter


@indicator(needs="emissions, or production and trade, in several years", fields=Twin)
def years_as_another_series(stage: Reported) -> Measured:
    """The number of different figures that a series has in common with another, in the same years."""
    grid = series_of(stage).grid
    cells = Cells.where(_typed(stage, ("emissions", *FLOWS)) & _has_digits(grid.amounts))
    # Trade is compared within its row, and emissions with those of their gas. Any other figure may be shared.
    kinds = by_line(
        grid.places, lambda place: str(place[:3] if place.measure in FLOWS else (place.filing, place.gas)), ""
    )
    same = pd.DataFrame(
        {"kind": pd.factorize(kinds)[0][cells.lines], "year": cells.columns, "amount": grid.amounts[cells]}
    )
    twins = pd.Series(cells.lines).groupby([same[name] for name in same]).transform("max").to_numpy()
    count = same["amount"].groupby([cells.lines, twins]).transform("nunique").to_numpy()
    branches = by_line(grid.places, lambda place: categories.branch(place.category), "")
    # The parts of one category may well be equal shares of it, and so may the uses that land is converted to.
    is_apart = (branches[cells.lines] != branches[twins]) & (not audited("signed"))
    is_apart |= np.isin(of_lines(stage, cells, "measure"), FLOWS)
    is_twin = (twins != cells.lines) & is_apart
    chosen = is_twin | (cells.columns == len(grid.years) - 1)
    cells, twins, count = cells.only(chosen), twins[chosen], (count * is_twin)[chosen]
    names = [
        f"{label(place.measure, place.gas)} of {categories.label(*place[1:3])}"
        for place in map(grid.places.__getitem__, twins)
    ]
    rows = rows_at(stage, cells, twin=np.array(names, object), twin_id=grid.ids[twins, cells.columns])
    return Measured(rows, value=count, size=size_of(stage, cells, grid.amounts[cells]))


def _has_digits(amounts: np.ndarray) -> np.ndarray:
    """Whether each has so many significant digits that it does not recur by chance."""
    mantissas = amounts / 10 ** np.floor(np.log10(np.abs(amounts)))
    return np.asarray(np.abs(mantissas - mantissas.round(_FEWEST_DIGITS - 2)) > 1e-9)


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

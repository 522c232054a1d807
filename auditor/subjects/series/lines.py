"""Which figures are judged as series, and what their changes do to emissions."""

from collections.abc import Collection

import numpy as np
import pandas as pd

from auditor.engine.effects import effects
from auditor.engine.series import EMISSIONS, Cells, Place, by_line, matches, series_of
from auditor.engine.stages import Reported, cached_per_stage
from auditor.facts import categories
from auditor.facts.equations import EQUATIONS, counts_in_total, equation, is_audited
from auditor.facts.figures import ABSENT, has_key
from auditor.facts.measures import RECOVERY
from auditor.facts.resolve import DERIVED, is_material
from auditor.subjects.series.detector import Detector

ACTIVITY = tuple({"activity", *(name for each in EQUATIONS for name in (each.activity, each.deduction))} - {""})
PARAMETERS = tuple({name for each in EQUATIONS for name in each.parameters})
INPUTS = (*ACTIVITY, *RECOVERY)


@cached_per_stage
def figure_detector(stage: Reported) -> Detector:
    """On the lines of the grid. A figure that was given once for all years makes no series."""
    grid = series_of(stage).grid
    keys = pd.Series(grid.take("keys", "").ravel())
    # A withheld year is a missing one, and any other key ends a series.
    ends = (keys.ne("") & ~has_key(keys, "C", "FX")).to_numpy().reshape(grid.ids.shape)
    values = np.where(grid.take("for_all_years", False), np.nan, grid.amounts)
    return Detector(values, grid.years, grid.precision, ends)


@cached_per_stage
def factor_detector(stage: Reported) -> Detector:
    """On the implied factor of each series that sums no others. Where there is none, on what the row generates."""
    series = series_of(stage)
    grid, has_factor = series.grid, (series.factor > 0).any(axis=1, keepdims=True)
    is_own = judged(stage, ("emissions",))[series.terms["emissions"]] & ~grid.is_total[series.terms["emissions"]]
    values = np.where(is_own, np.where(has_factor, series.factor, series.generated), np.nan)
    rounding = grid.precision[series.terms["emissions"]] / np.abs(series.generated)
    rounding += np.where(has_factor, grid.precision[series.terms["activity"]] / series.net_activity, 0.0)
    has_ended = np.isnan(values) & (grid.ids[series.terms["emissions"]] != ABSENT)
    return Detector(values, grid.years, rounding * np.abs(values), has_ended)


@cached_per_stage
def judged(stage: Reported, measures: Collection[str]) -> np.ndarray:
    """The cells of the grid that hold one of these measures, in the audited sectors."""
    series = series_of(stage)
    grid = series.grid
    places = pd.DataFrame(grid.places, columns=Place._fields)
    wanted = [
        place.measure in measures
        and is_audited(place.category)
        # Of supplied activity data, only deposits feed an estimate year by year.
        and (place.may_count or equation(place.category, "").delayed)
        and counts_in_total(place.category, place.gas)
        and not (place.measure == "emissions_co2e" and place.gas)
        for place in grid.places
    ]
    # A material's tonnage moves with each new waste analysis. Their total is judged.
    lines = np.append(np.array(wanted, bool) & ~is_material(places).to_numpy(), False)
    cells = lines[:, None] & (grid.ids != ABSENT)
    is_emission = np.append(places["measure"].isin(EMISSIONS), False)
    cells &= is_emission[:, None] | (grid.take("table", "") != DERIVED)
    # A total in CO2 eq counts only where that is all there is.
    for place, line in zip(series.places, series.terms["emissions"], strict=False):
        if place.gas:
            cells[grid.line(place._replace(measure="emissions_co2e", gas=""))] &= np.isnan(grid.amounts[line])
    return cells


def rows_at(stage: Reported, cells: Cells, **fields: np.ndarray) -> pd.DataFrame:
    return stage.figures.rows(series_of(stage).grid.ids[cells], **fields)


def of_lines(stage: Reported, cells: Cells, name: str) -> np.ndarray:
    """The filing, category, item, measure or gas of cells of the grid."""
    return stage.figures.take(name, series_of(stage).grid.ids[cells], ABSENT if name == "filing" else "")


def span_columns(stage: Reported, filings: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The columns of each filing's base year and latest year; ABSENT for a base year that no filing has."""
    years = pd.Index(series_of(stage).grid.years)
    base, latest = (years.get_indexer([stage.span(filing)[end] for filing in stage.filings]) for end in (0, 1))
    return base[filings], latest[filings]


@cached_per_stage
def is_delayed(stage: Reported) -> np.ndarray:
    """The lines of the grid that hold activity data whose emissions come in later years."""
    places = series_of(stage).grid.places
    return by_line(places, lambda place: place.measure == "activity" and equation(place.category, "").delayed)


def emissions_moved(stage: Reported, cells: Cells, before: np.ndarray) -> np.ndarray:
    """The kt CO2 eq by which the emissions that rest on each cell differ from those in the column `before`."""
    series = series_of(stage)
    at, rows, _ = series.resting_on(cells)
    now, then = (np.nan_to_num(series.emissions[each]) for each in (rows, rows.moved_to(before[at])))
    return np.bincount(at, np.nan_to_num((now - then) * series.gwp[rows.lines]), len(before))


def size_of(stage: Reported, cells: Cells, difference: np.ndarray) -> np.ndarray:
    """The kt CO2 eq that rest on such a difference in each cell; NaN if its row says nothing of its emissions.

    Activity data with delayed emissions are sized by the row's highest emissions over its highest activity.
    """
    grid, highest = series_of(stage).grid, _highest_emissions(stage)[cells.lines]
    size = np.abs(effects(stage, [(grid.ids[cells], np.nan_to_num(grid.amounts[cells]) + np.abs(difference))]))
    delayed = highest * np.abs(difference) / np.fmax.reduce(grid.amounts, axis=1)[cells.lines]
    return np.where(is_delayed(stage)[cells.lines], delayed, np.where(np.isnan(size), 0 * highest, size))


@cached_per_stage
def _highest_emissions(stage: Reported) -> np.ndarray:
    """For each line of the grid, the most kt CO2 eq that its row generates of any gas in any year."""
    series, highest = series_of(stage), dict[tuple, float]()
    most = np.nan_to_num(np.fmax.reduce(series.generated, axis=1) * series.gwp)
    for place, generated in zip(series.places, most.tolist(), strict=False):
        highest[place[:3]] = max(highest.get(place[:3], 0.0), generated)
    return by_line(series.grid.places, lambda place: highest.get(place[:3], np.nan), np.nan)


def main_row(stage: Reported, cells: Cells, before: np.ndarray) -> Cells:
    """The most detailed row that makes at least half of each total's change. The question belongs there."""
    grid, lines = series_of(stage).grid, cells.lines.copy()
    whole, open_rows = grid.amounts[cells] - grid.amounts[cells.moved_to(before)], np.arange(len(lines))
    while len(open_rows):
        at, child = matches(lines[open_rows], grid.parents)
        at = open_rows[at]
        is_main = (grid.amounts[child, cells.columns[at]] - grid.amounts[child, before[at]]) / whole[at] >= 0.5
        lines[at[is_main]], open_rows = child[is_main], np.unique(at[is_main])
    return Cells(lines, cells.columns)


def is_reallocated(stage: Reported, cells: Cells, before: np.ndarray) -> np.ndarray:
    """Whether the rows beside it take up most of a change, so that their category stays as it was."""
    grid = series_of(stage).grid
    own = np.nan_to_num(grid.amounts[cells]) - np.nan_to_num(grid.amounts[cells.moved_to(before)])
    # What leaves a main category is not reallocated.
    is_inside = by_line(grid.places, lambda place: place[1:3] != (categories.main_category(place.category), ""))
    found, above = np.zeros(len(own), bool), cells
    while is_inside[above.lines].any():
        above = Cells(np.where(is_inside[above.lines], grid.parents[above.lines], ABSENT), cells.columns)
        share = (grid.amounts[above] - grid.amounts[above.moved_to(before)]) / own
        found |= (share > -0.5) & (share < 0.25)
    return found

"""Which figures are judged as series, and what their changes do to emissions."""

from collections.abc import Collection

import numpy as np
import pandas as pd

from auditor.engine.effects import effects
from auditor.engine.series import EMISSIONS, Cells, Place, by_line, is_mixture, matches, series_of
from auditor.engine.stages import Reported, cached_per_stage
from auditor.facts import categories
from auditor.facts.equations import EQUATIONS, counts_in_total, equation, is_audited
from auditor.facts.figures import ABSENT, has_key
from auditor.facts.inventory import audited, is_in_depth
from auditor.facts.measures import RECOVERY
from auditor.facts.resolve import DERIVED, is_material
from auditor.subjects.series.detector import Detector

ACTIVITY = tuple({"activity", *(name for each in EQUATIONS for name in (each.activity, each.deduction))} - {""})
PARAMETERS = tuple({name for each in EQUATIONS for name in each.parameters})
FLOWS = ("production", "imports", "exports")
INPUTS = (*ACTIVITY, *RECOVERY)
# Outside waste, a row is judged if its emissions reach this share of the threshold of significance in some year.
_WORTH_JUDGING = 0.1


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
    grid, has_factor = series.grid, (np.abs(series.factor) > 0).any(axis=1, keepdims=True)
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
        and categories.is_in_total(place.item, place.gas)
        and (place.measure != "emissions_co2e" or is_mixture(place))
        for place in grid.places
    ]
    # A material's tonnage moves with each new waste analysis. Their total is judged.
    lines = np.append(np.array(wanted, bool) & ~is_material(places).to_numpy(), False)
    if not is_in_depth():
        thresholds, has_slip = (
            stage.threshold(places.assign(year=0)),
            (figure_detector(stage).slips[:-1] > 0).any(axis=1),
        )
        lines[:-1] &= ~(_highest_emissions(stage)[:-1] < _WORTH_JUDGING * thresholds) | has_slip
    cells = lines[:, None] & (grid.ids != ABSENT)
    is_emission = np.append(places["measure"].isin(EMISSIONS), False)
    cells &= is_emission[:, None] | (grid.take("table", "") != DERIVED)
    # A total in CO2 eq counts only where that is all there is.
    for place, line in zip(series.places, series.terms["emissions"], strict=False):
        if place.gas and "emissions_co2e" in measures:
            for gas in {"", "HFCs", "PFCs"} - {place.gas}:
                cells[grid.line(place._replace(measure="emissions_co2e", gas=gas))] &= np.isnan(grid.amounts[line])
    return cells


def screened(chosen: np.ndarray, stands_out: np.ndarray) -> Cells:
    """Outside waste the cells are too many to describe each. Those that stand out are, and those of the last year."""
    is_last = np.arange(chosen.shape[1]) == chosen.shape[1] - 1
    return Cells.where(chosen & (stands_out | is_last | is_in_depth()))


def rows_at(stage: Reported, cells: Cells, **fields: np.ndarray) -> pd.DataFrame:
    return stage.figures.rows(series_of(stage).grid.ids[cells], **fields)


def totals_above(stage: Reported, cells: Cells) -> list[tuple[int, ...]]:
    """Outside waste, the total that each figure goes into and its category's emissions, as evidence."""
    if is_in_depth():
        return [()] * len(cells.lines)
    grid, rows = series_of(stage).grid, rows_at(stage, cells)
    gas = rows["gas"].replace("", audited("gases")[0])
    totals = grid.ids[grid.parents[cells.lines], cells.columns], stage.figures.find(rows, "emissions", item="", gas=gas)
    printed = [np.where(stage.figures.take("table", ids, "") == DERIVED, ABSENT, ids).tolist() for ids in totals]
    return list(zip(*printed, strict=True))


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

    A figure that is no term of its year's equation is sized by the row's highest emissions over its highest amount.
    """
    grid, highest = series_of(stage).grid, _highest_emissions(stage)[cells.lines]
    is_apart = is_delayed(stage)[cells.lines] | np.isin(of_lines(stage, cells, "measure"), audited("other_series"))
    size = np.abs(effects(stage, [(grid.ids[cells], np.nan_to_num(grid.amounts[cells]) + np.abs(difference))]))
    in_proportion = highest * np.abs(difference) / _highest_amount(stage)[cells.lines]
    return np.where(is_apart, in_proportion, np.where(np.isnan(size), 0 * highest, size))


@cached_per_stage
def _highest_amount(stage: Reported) -> np.ndarray:
    """Of each line of the grid. A row's production, imports and exports share theirs."""
    grid = series_of(stage).grid
    kinds = by_line(grid.places, lambda place: str(place[:3] if place.measure in FLOWS else place), "")
    return np.asarray(pd.Series(np.fmax.reduce(grid.amounts, axis=1)).groupby(kinds).transform("max"))


@cached_per_stage
def _highest_emissions(stage: Reported) -> np.ndarray:
    """For each line of the grid, the most kt CO2 eq that its row generates of any gas in any year."""
    series, highest = series_of(stage), dict[tuple, float]()
    most = np.nan_to_num(np.fmax.reduce(np.abs(series.generated), axis=1) * series.gwp)
    for place, generated in zip(series.places, most.tolist(), strict=False):
        highest[place[:3]] = max(highest.get(place[:3], 0.0), generated)
    for place, amounts in zip(series.grid.places, series.grid.amounts, strict=False):
        if place.measure == "reference_emissions":
            # The reference approach is in no total.
            highest[place[:3]] = np.fmax.reduce(np.abs(amounts)) * stage.profile.priority.conditional_weight
    return by_line(series.grid.places, lambda place: highest.get(place[:3], np.nan), np.nan)


def emissions_of_row(stage: Reported, facts: np.ndarray) -> np.ndarray:
    """For each figure, the most kt CO2 eq that its row generates."""
    return np.asarray(_highest_emissions(stage)[series_of(stage).grid.cells_of(facts).lines])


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
    found, above, is_inside = np.zeros(len(own), bool), cells, _is_inside_branch(stage)
    usual = figure_detector(stage).usual_step[:, 0]
    while is_inside[above.lines].any():
        above = Cells(np.where(is_inside[above.lines], grid.parents[above.lines], ABSENT), cells.columns)
        share = (grid.amounts[above] - grid.amounts[above.moved_to(before)]) / own
        # A total that usually moves by more than this change may stay as it was by chance.
        by_chance = (usual[above.lines] * np.abs(grid.amounts[above]) > np.abs(own)) & (not is_in_depth())
        is_own = of_lines(stage, above, "category") == of_lines(stage, cells, "category")
        found |= (share > -0.5) & (share < 0.25) & (is_own | ~by_chance)
    return found


@cached_per_stage
def _is_inside_branch(stage: Reported) -> np.ndarray:
    """What leaves its branch is not reallocated."""
    places = series_of(stage).grid.places
    return by_line(places, lambda place: place[1:3] != (categories.branch(place.category), ""))

"""Changes over several years that no single step makes."""

import numpy as np

from auditor.engine.fields import Fields, described
from auditor.engine.indicators import Measured, indicator
from auditor.engine.series import EMISSIONS, Cells, series_of
from auditor.engine.stages import Repaired, Reported
from auditor.facts import categories
from auditor.facts.figures import ABSENT
from auditor.subjects.series import changes
from auditor.subjects.series.changes import EmissionChange, FactorChange
from auditor.subjects.series.detector import Detector
from auditor.subjects.series.lines import factor_detector, figure_detector, judged, of_lines, rows_at, span_columns

_FEWEST_YEARS = 10
_FIRST_YEARS = _LAST_YEARS = 3
# A trend is new if it is so many times as fast as in so many years before it.
_FASTER, _YEARS_BEFORE = 1.5, 5


class Drift(Fields):
    in_one_step: float = described("The share of the change that its largest yearly step makes.")


class FactorDrift(Drift, FactorChange):
    pass


class RecentTrend(Drift, EmissionChange):
    keeps_pace: bool = described(f"Whether the pace was much the same in the {_YEARS_BEFORE} years before.")


def _in_one_step(found: Detector, cells: Cells, first: np.ndarray) -> np.ndarray:
    whole = found.levels[cells] - found.levels[cells.moved_to(first)]
    columns = np.arange(found.levels.shape[1])
    within = (columns > first[:, None]) & (columns <= cells.columns[:, None])
    return np.asarray(np.nan_to_num(found.yearly_steps[cells.lines] / whole[:, None] * within).max(axis=1))


def _years_back(stage: Reported, cells: Cells, count: int) -> np.ndarray:
    years = series_of(stage).grid.years
    columns = np.searchsorted(years, years[cells.columns] - count)
    return np.where(years[columns] == years[cells.columns] - count, columns, ABSENT)


@indicator(needs=f"activity data and emissions at least {_FEWEST_YEARS} years apart", fields=FactorDrift)
def factor_drift(stage: Reported) -> Measured:
    """The factor, up or down, by which a row's implied emission factor in the latest year differs from its first."""
    found, series = factor_detector(stage), series_of(stage)
    has_factor, years = found.is_number & (np.abs(series.factor) > 0) & ~found.is_signed, series.grid.years
    filings = np.array([place.filing for place in series.places], "int64")
    cells = Cells(np.arange(len(filings)), span_columns(stage, filings)[1])
    first = has_factor.argmax(axis=1)[cells.lines]
    chosen = has_factor[cells] & (years[cells.columns] - years[first] >= _FEWEST_YEARS)
    cells, first = cells.only(chosen), first[chosen]
    growth = series.factor[cells] / series.factor[cells.moved_to(first)]
    fields = {"in_one_step": _in_one_step(found, cells, first)}
    return changes.of_factors(stage, cells, first, np.maximum(growth, 1 / growth), fields)


def _main_categories(stage: Reported) -> Cells:
    cells = Cells.where(judged(stage, EMISSIONS) & figure_detector(stage).is_number)
    rows = zip(of_lines(stage, cells, "category"), of_lines(stage, cells, "item"), strict=True)
    return cells.only(np.array([code == categories.main_category(code) and not item for code, item in rows], bool))


@indicator(needs="emissions in each of the last four years", fields=RecentTrend)
def change_over_last_years(stage: Repaired) -> Measured:
    """The change in a main category's emissions per capita over the last three years, as a share."""
    found, cells = figure_detector(stage), _main_categories(stage)
    is_whole = [found.is_number[cells.moved_to(_years_back(stage, cells, back + 1))] for back in range(_LAST_YEARS)]
    is_latest = cells.columns == span_columns(stage, of_lines(stage, cells, "filing"))[1]
    cells = cells.only(is_latest & np.all(is_whole, axis=0))
    first, earlier = (_years_back(stage, cells, back) for back in (_LAST_YEARS, _LAST_YEARS + _YEARS_BEFORE))
    now, then, long_ago = (found.levels[cells.moved_to(columns)] for columns in (cells.columns, first, earlier))
    rows = rows_at(
        stage,
        cells,
        **changes.compared(stage, cells, first),
        in_one_step=_in_one_step(found, cells, first),
        keeps_pace=((then - long_ago) / _YEARS_BEFORE) / ((now - then) / _LAST_YEARS) > 1 / _FASTER,
    )
    return changes.of_emissions(stage, cells, rows, np.exp(now - then))


@indicator(needs="emissions in the base year and in one of the three years after it", fields=EmissionChange)
def change_after_base_year(stage: Repaired) -> Measured:
    """The change in a main category's emissions per capita from the base year to each of the next three, as a share."""
    found, cells, years = figure_detector(stage), _main_categories(stage), series_of(stage).grid.years
    base = span_columns(stage, of_lines(stage, cells, "filing"))[0]
    since = years[cells.columns] - years[base]
    chosen = found.is_number[cells.moved_to(base)] & (since >= 1) & (since <= _FIRST_YEARS)
    cells, base = cells.only(chosen), base[chosen]
    rows = rows_at(stage, cells, **changes.compared(stage, cells, base))
    growth = np.exp(found.levels[cells] - found.levels[cells.moved_to(base)])
    return changes.of_emissions(stage, cells, rows, growth, is_base=True)

"""How far each figure may be off because it was rounded.

One figure does not show that: 0.5 may be exact, and 0.10 loses its zero in a cell. So a figure is taken to be as coarse
as the finest of those that were printed with it, in its series, its column, its table or its workbook.
"""

import numpy as np
import pandas as pd

from auditor.engine.stages import Reported, cached_per_stage
from auditor.facts import tables
from auditor.facts.figures import half_units, period
from auditor.facts.resolve import ADDITIVE, DERIVED

# Parameters are chosen, and so are exact.
ROUNDED = (*ADDITIVE, "emissions_co2e", "ief", "national_total")
# So many different numbers do not all end early by chance. Fewer whole numbers are round, and count to two decimals.
_TELLING, _OF_ROUND_FIGURES = 6, 0.005
# Rounding can have made a zero where another figure is no more than so many half units.
_NEARLY_ZERO = 20


def half_unit(stage: Reported, *facts: np.ndarray | pd.Series | int) -> np.ndarray:
    """The most by which rounding may have changed each of these figures, added up over the arguments."""
    return np.asarray(sum(_precision(stage)[0][np.asarray(each, "int64")] for each in facts))


def is_rounded_to_zero(stage: Reported, facts: np.ndarray | pd.Series) -> np.ndarray:
    """Whether each figure is a zero that may stand for a small amount."""
    found = stage.figures.take("amount", facts, np.nan) == 0
    zeros = np.asarray(facts, "int64")[found]
    shows_decimals = np.array([typed[1:4] in (".00", ",00") for typed in stage.figures.column("typed")[zeros]], bool)
    found[found] = shows_decimals | _precision(stage)[1][zeros]
    return np.asarray(found)


@cached_per_stage
def _precision(stage: Reported) -> tuple[np.ndarray, np.ndarray]:
    """By id, the half unit, and whether rounding nearly removes other figures. ABSENT gives 0 and False."""
    figures = stage.figures
    is_amount = figures.all["measure"].isin(ROUNDED).to_numpy() & ~np.isnan(figures.column("amount"))
    ids = np.flatnonzero(is_amount & (figures.column("table") != DERIVED))
    rows = figures.all[["filing", "year", "table", "measure", "gas", "typed_unit"]].take(ids)
    amounts = np.abs(figures.column("amount")[ids])
    # The digits are those that were typed, whatever the unit.
    unit = rows.groupby(["measure", "typed_unit"]).ngroup().to_numpy()
    sample = ids[pd.Series(amounts).groupby(unit).idxmax().to_numpy("int64")]
    scales = np.abs(figures.column("amount")[sample] / pd.to_numeric(figures.column("typed")[sample], errors="coerce"))
    scale = np.where(np.isfinite(scales) & (scales > 0), scales, 1.0)[unit]

    table, is_flat = pd.factorize(rows["table"])[0], rows["table"].eq(tables.FLAT).to_numpy()
    column, year = rows.groupby(["table", "measure", "gas"]).ngroup().to_numpy(), period(rows)
    is_repeat = rows["table"].isin([tables.SUMMARY, tables.TRENDS, tables.RECALCULATIONS]).to_numpy()
    # Each kind of group, and the different numbers that it needs. A flat table need not print its rows alike.
    groups: list[tuple[np.ndarray, np.ndarray, np.ndarray | int]] = [
        (figures.series[ids], table, np.where(is_flat, 1, _TELLING)),
        (rows["filing"].to_numpy(), column, _TELLING),
        (year, column, _TELLING),
        (year, table, _TELLING),
        (year, is_repeat, np.where(is_flat, np.inf, 1)),
    ]
    typed, own = amounts / scale, half_units(amounts / scale)
    half, hides = np.zeros(len(figures.all) + 1), np.zeros(len(figures.all) + 1, bool)
    for outer, inner, fewest in groups:
        shared, count, smallest = _shared(typed, own, pd.factorize(outer * (inner.max(initial=0) + 1) + inner)[0])
        half[ids] = np.maximum(half[ids], np.where(count >= fewest, shared * scale, 0.0))
        hides[ids] |= (count >= np.minimum(fewest, _TELLING)) & (smallest <= _NEARLY_ZERO * shared)
    for total in np.flatnonzero(is_amount & (figures.column("table") == DERIVED)):
        half[total] = half[list(figures.column("parts")[total])].sum()
    # The margin keeps a gap of exactly half a unit within it, whatever floating point makes of it.
    return half * (1 + 1e-9), hides


@np.errstate(all="ignore")
def _shared(typed: np.ndarray, own: np.ndarray, group: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """For each figure, the half unit that its group shows, and that group's count of numbers and smallest number."""
    magnitude = 10.0 ** np.floor(np.log10(typed))
    finest, digits, smallest = (np.full(group.max(initial=0) + 1, start) for start in (0.5, np.inf, np.inf))
    np.minimum.at(finest, group, own)
    np.fmin.at(digits, group, own / magnitude)
    np.minimum.at(smallest, group[typed > 0], typed[typed > 0])
    coarse = (finest[group] > 0) & (typed > 0)
    different = pd.DataFrame({"group": group[coarse], "typed": typed[coarse]}).drop_duplicates()
    count = np.bincount(different["group"], minlength=len(finest))[group]
    # A table keeps to a number of decimals, or to a number of significant digits.
    shared = np.fmax(finest[group], np.minimum(digits[group] * magnitude, own))
    return np.where((count < _TELLING) & (shared >= 0.5), _OF_ROUND_FIGURES, shared), count, smallest[group]

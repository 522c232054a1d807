"""The effect of a finding: the change in reported emissions if the doubted figures were as expected."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from auditor.engine.series import Cells, series_of
from auditor.engine.stages import Reported
from auditor.facts.measures import RECOVERY

# For each finding, a fact and the amount that is expected of it.
Doubt = tuple[np.ndarray, np.ndarray]


@np.errstate(all="ignore")
def effects(stage: Reported, doubts: Sequence[Doubt]) -> np.ndarray:
    """kt CO2 eq reported too much (positive) or too little; NaN where the row's equation does not tell.

    The doubts of one finding act together. A notation key counts as 0, and no row falls below zero unless it may.
    """
    count, series = len(doubts[0][0]), series_of(stage)
    facts, expected = (np.concatenate(side) for side in zip(*doubts, strict=True))
    known = np.flatnonzero(stage.figures.take("may_count", facts, False) & np.isfinite(expected))
    finding, facts, expected = known % max(count, 1), facts[known], expected[known]
    reported = np.nan_to_num(stage.figures.column("amount")[facts])
    cells, excess = series.grid.cells_of(facts), reported - expected

    at, rows, term = series.resting_on(cells)
    at, rows, term = at[term != "emissions"], rows.only(term != "emissions"), term[term != "emissions"]
    # At a landfill, the cover would have oxidised a part of the methane that is recovered.
    oxidation = np.zeros(len(at))
    if stage.figures.has_any("oxidation"):
        stated = stage.figures.find(stage.figures.rows(facts[at]), "oxidation", inherit=True)
        oxidation = stage.figures.take("amount", stated, np.nan)
        oxidation = np.where(series.is_delayed[rows.lines] & (oxidation >= 0) & (oxidation < 1), oxidation, 0.0)
    escaping, factor = series.generated[rows] - series.recovery[rows] * oxidation, series.factor[rows]
    terms = [term == "activity", term == "deduction", np.isin(term, RECOVERY)]
    mass = excess[at] * np.select(terms, [factor, -factor, oxidation - 1], escaping / reported[at])

    (owner, *place), row = np.unique([finding[at], *rows], axis=1, return_inverse=True)
    rows = Cells(*place)
    most = np.where(series.is_signed[rows.lines], np.inf, np.maximum(series.emissions[rows], 0.0))
    indirect = np.minimum(_sums(row.ravel(), mass, len(owner)), most) * series.gwp[rows.lines]
    return _sums(np.append(finding, owner), np.append(excess * series.gwp_in_grid[cells.lines], indirect), count)


def _sums(groups: np.ndarray, amounts: np.ndarray, count: int) -> np.ndarray:
    """NaN for a group without any number."""
    known = np.isfinite(amounts)
    return np.where(np.bincount(groups, known, count), np.bincount(groups[known], amounts[known], count), np.nan)


def emissions_resting_on(stage: Reported, facts: np.ndarray | pd.Series) -> np.ndarray:
    """The kt CO2 eq by which emissions would change if each of these figures were zero."""
    return np.abs(effects(stage, [(np.asarray(facts, "int64"), np.zeros(len(facts)))]))

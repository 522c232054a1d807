"""The effect of a finding: the change in reported emissions if the doubted figures were as expected."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from auditor.engine.series import gwp_in_total, series_of
from auditor.engine.stages import Reported
from auditor.facts.measures import RECOVERY

_EMISSIONS = ("emissions", "emissions_co2e")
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
    places, figure = series.grid.places_of(facts)

    gwps = np.array([gwp_in_total(stage, place) if place.measure in _EMISSIONS else np.nan for place in places])
    direct = pd.Series((reported - expected) * gwps[figure], finding)

    links = [
        (number, line, term)
        for number, place in enumerate(places)
        for line, term in series.resting_on(place)
        if term != "emissions"
    ]
    linked = pd.DataFrame(links, columns=["figure", "line", "term"]).astype({"figure": "int64", "line": "int64"})
    linked = linked.merge(pd.DataFrame({"figure": figure, "at": np.arange(len(facts))}))
    at, line, term = (linked[name].to_numpy() for name in ("at", "line", "term"))
    column = series.grid.columns(stage.figures.column("year")[facts[at]])
    excess, factor = (reported - expected)[at], series.factor[line, column]
    # At a landfill, the cover would have oxidised a part of the methane that is recovered.
    stated = stage.figures.find(stage.figures.rows(facts[at]), "oxidation", inherit=True)
    oxidation = stage.figures.take("amount", stated, np.nan)
    oxidation = np.where(series.is_delayed[line] & (oxidation >= 0) & (oxidation < 1), oxidation, 0.0)
    escaping = series.generated[line, column] - series.recovery[line, column] * oxidation
    mass = np.select(
        [term == "activity", term == "deduction", np.isin(term, RECOVERY)],
        [excess * factor, -excess * factor, -excess * (1 - oxidation)],
        escaping * excess / reported[at],
    )
    by_row = pd.Series(np.where(np.isfinite(mass), mass, np.nan)).groupby([finding[at], line, column]).sum(min_count=1)
    finding, line, column = (by_row.index.get_level_values(level).to_numpy("int64") for level in range(3))
    most = np.where(series.is_signed[line], np.inf, np.maximum(series.emissions[line, column], 0.0))
    indirect = pd.Series(np.minimum(by_row.to_numpy(), most) * series.gwp[line], finding)

    return pd.concat([direct, indirect]).groupby(level=0).sum(min_count=1).reindex(range(count)).to_numpy(float)


def emissions_resting_on(stage: Reported, facts: np.ndarray | pd.Series) -> np.ndarray:
    """The kt CO2 eq by which emissions would change if each of these figures were zero."""
    return np.abs(effects(stage, [(np.asarray(facts, "int64"), np.zeros(len(facts)))]))

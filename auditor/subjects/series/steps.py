"""Steps from one year to the next, told apart from the return after a spike."""

import numpy as np
import pandas as pd

from auditor.engine.columns import power_of_ten
from auditor.engine.stages import Reported, cached_per_stage
from auditor.facts import categories
from auditor.facts.figures import ABSENT, tuples
from auditor.facts.measures import GREENHOUSE_GASES, RECOVERY
from auditor.facts.resolve import is_material

SERIES = ["filing", "category", "item", "measure", "gas"]
ACTIVITY = ("activity", "sludge_removed", "effluent_nitrogen")
# How near the years around a spike must be to each other, and the spike to a power of ten.
_STEADY = 1.5
_SLIP_TOLERANCE = 0.25
_RETURNED = 1.1
# A series swings widely if a quarter of its steps are larger than this. A tenfold year is then no sign of a slip.
_SWINGS = 1.6
_FEWEST_STEPS = 10
# A step is part of a trend if those beside it go the same way, and are at least this share of it.
_TREND = 0.6


@cached_per_stage
def amounts(stage: Reported) -> pd.DataFrame:
    """Emissions, activity data and recovery, in the order of the years."""
    rows = stage.figures.select("emissions", *ACTIVITY, *RECOVERY, gas=("", *GREENHOUSE_GASES), under=categories.SECTOR)
    # A material's tonnage moves with each new waste analysis. Their total is judged.
    rows = rows[~is_material(rows)]
    return rows.sort_values("year", kind="stable", ignore_index=True)


def series_of(stage: Reported, rows: pd.DataFrame) -> np.ndarray:
    """One number for the rows of each series. Grouping by it is far quicker than by the five columns."""
    return stage.figures.series[np.asarray(rows["id"])]


def steps(stage: Reported, rows: pd.DataFrame) -> pd.DataFrame:
    """Set each positive amount beside the year before: `before`, `before_id` and `before_year`.

    `slip` is the power of ten by which the year stands out from both sides, or at an end of the series from the two
    years next to it; `enclosed` says that it was both sides. A spike gives one row, in its own year. `times_usual`
    is the step over the series' median step, both as logarithms. `in_a_trend` says that the steps beside it are alike.
    """
    rows = rows[rows["amount"] > 0]
    ids = {offset: stage.figures.same_figure(rows, year=rows["year"] + offset) for offset in (-2, -1, 1, 2)}
    near = {offset: stage.figures.take("amount", found, np.nan) for offset, found in ids.items()}
    near = {offset: np.where(found > 0, found, np.nan) for offset, found in near.items()}
    amount = rows["amount"].to_numpy()
    sizes = pd.Series(np.log(_factor(amount, near[-1]))).groupby(series_of(stage, rows))
    is_long = (sizes.transform("count") >= _FEWEST_STEPS).to_numpy()
    swings = is_long & (sizes.transform("quantile", 0.75).to_numpy() > np.log(_SWINGS))

    def slip_of(middle: np.ndarray, one: np.ndarray, other: np.ndarray) -> np.ndarray:
        power = power_of_ten(middle / np.sqrt(one * other), _SLIP_TOLERANCE)
        return np.where((_factor(one, other) <= _STEADY) & ~(swings & (_factor(power, 1.0) < 50)), power, np.nan)

    enclosed = slip_of(amount, near[-1], near[1])
    first = np.where(np.isnan(near[-1]), slip_of(amount, near[1], near[2]), np.nan)
    last = np.where(np.isnan(near[1]), slip_of(amount, near[-1], near[-2]), np.nan)
    after_first = np.isnan(near[-2]) & (slip_of(near[-1], amount, near[1]) > 0)
    after_spike = (slip_of(near[-1], near[-2], amount) > 0) | (
        (_factor(amount, near[-2]) < _RETURNED)
        & (_factor(near[-1], near[-2]) >= _factor(amount, near[-1]) / _RETURNED)
        & (_factor(near[-1], near[-2]) > _RETURNED**2)
    )
    # The lesser of the steps on either side over this one, for growth by a factor and for growth by an amount.
    alike = [
        np.fmin(
            *(
                (scale(later) - scale(earlier)) / (scale(amount) - scale(near[-1]))
                for earlier, later in ((near[-2], near[-1]), (amount, near[1]))
            )
        )
        for scale in (np.log, np.positive)
    ]
    before = np.where(first > 0, near[1], near[-1])
    rows = rows.assign(
        before=before,
        before_id=np.where(first > 0, ids[1], ids[-1]),
        before_year=rows["year"] + np.where(first > 0, 1, -1),
        after_id=np.where(enclosed > 0, ids[1], ABSENT),
        slip=np.fmax(np.fmax(enclosed, first), last),
        enclosed=enclosed > 0,
        in_a_trend=is_long & (np.fmax(*alike) >= _TREND),
        times_usual=np.where(is_long, np.log(_factor(amount, before)) / sizes.transform("median"), np.inf),
    )
    # The totals above a spike come back with it, whatever else moved in them.
    if spiked := _totals_above(rows[enclosed > 0]):
        keys = zip(rows["filing"], rows["before_year"], rows["category"], rows["measure"], rows["gas"], strict=True)
        after_spike |= np.array([key in spiked for key in keys], dtype=bool)
    return rows[(before > 0) & ~after_first & ~after_spike]


def _totals_above(rows: pd.DataFrame) -> set[tuple]:
    spikes = tuples(rows, "filing", "year", "category", "measure", "gas")
    return {
        (filing, year, code, *figure) for filing, year, own, *figure in spikes for code in categories.lineage(own)[1:]
    }


def _factor(one: np.ndarray, other: np.ndarray | float) -> np.ndarray:
    return np.asarray(np.maximum(one / other, other / one))

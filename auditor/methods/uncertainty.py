"""Uncertainty: error propagation, and Monte Carlo over 95% ranges with a column of normal scores for each input."""

from functools import cache
from statistics import NormalDist

import numpy as np

from auditor.methods.decay import Series
from auditor.methods.mass_balance import Array

DRAWS = 1000
_SEED = 2006
_TAIL = 0.025
_END_OF_RANGE = NormalDist().inv_cdf(1 - _TAIL)


@cache
def latin_hypercube(inputs: int) -> Series:
    """Seeded scores. Each input takes every one of the DRAWS equally likely values once, in an order of its own."""
    quantiles = np.array([NormalDist().inv_cdf((step + 0.5) / DRAWS) for step in range(DRAWS)])
    # Unlike Generator, RandomState gives the same numbers in every version of NumPy.
    random = np.random.RandomState(_SEED)
    scores = np.column_stack([random.permutation(quantiles) for _ in range(inputs)])
    scores.flags.writeable = False
    return scores


def one_at_a_time(inputs: int) -> Series:
    """Scores for a tornado chart: each input in turn at the low end of its range, then each at the high end."""
    return np.vstack([-np.eye(inputs), np.eye(inputs)]) * _END_OF_RANGE


def value_at(scores: Series, central: Array, low: Array, high: Array, most: float = np.inf) -> Series:
    """Two halves of a normal distribution, with `central` as the median and 2.5% beyond each end of the range."""
    reach = scores / _END_OF_RANGE
    moved = central + np.minimum(reach, 0) * (central - low) + np.maximum(reach, 0) * (high - central)
    return np.asarray(np.clip(moved, 0, most))


def interval(results: Series) -> tuple[Series, Series]:
    """The ends of the central 95% of the draws, which run along the first axis."""
    low, high = np.quantile(results, [_TAIL, 1 - _TAIL], axis=0)
    return low, high


@np.errstate(all="ignore")
def propagate(base: Series, latest: Series, activity: Series, factor: Series) -> dict[str, Series]:
    """Columns G, H and M of table 3.2 (2006 IPCC Guidelines, volume 1), as half of the 95% interval, in percent.

    The errors of a factor are the same in both years; those of activity data are independent.
    """
    combined = np.hypot(activity, factor)
    type_a = 100 * np.abs((0.01 * latest + latest.sum()) / (0.01 * base + base.sum()) - latest.sum() / base.sum())
    type_b = np.abs(latest / base.sum())
    trend_variance = (type_a * factor) ** 2 + (type_b * activity * np.sqrt(2)) ** 2
    return {"combined": combined, "variance": (combined * latest / latest.sum()) ** 2, "trend_variance": trend_variance}

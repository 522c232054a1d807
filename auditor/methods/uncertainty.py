"""Monte Carlo over 95% ranges. Scores are standard normal deviates, one column for each uncertain input."""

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

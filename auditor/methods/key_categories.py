"""Key categories by Approach 1 (2006 IPCC Guidelines, volume 1, section 4.3.1). Removals are below zero."""

import numpy as np

from auditor.methods.decay import Series


def shares(amounts: Series) -> Series:
    """Each absolute amount as a share of their sum. Of emissions, that is the level assessment (equation 4.1)."""
    return np.asarray(np.abs(amounts) / (np.abs(amounts).sum() or 1))


def trend_assessment(base: Series, latest: Series) -> Series:
    """Equation 4.2, multiplied out so that it also gives equation 4.3 for a base year of zero."""
    total_trend = (latest.sum() - base.sum()) / abs(base.sum())
    return np.asarray(np.abs(latest - base - np.abs(base) * total_trend) / np.abs(base).sum())


def is_key(shares: Series, threshold: float) -> np.ndarray:
    """The largest categories, down to the one with which the threshold is reached."""
    order = np.argsort(-shares, kind="stable")
    before = np.cumsum(shares[order])[np.argsort(order)] - shares
    return np.asarray((shares > 0) & (before.round(12) < threshold))

"""Uncertainty by Approach 1 (2006 IPCC Guidelines, volume 1, table 3.2).

Uncertainties are half of the 95% confidence interval, in percent. As in the table, the errors of a factor are the same
in both years, and those of activity data are independent.
"""

from typing import NamedTuple

import numpy as np

from auditor.methods.decay import Series


class Columns(NamedTuple):
    """Columns G to M. The root of the sum of H is the uncertainty of the total, and that of M is the trend's."""

    combined: Series
    variance: Series
    sensitivity_a: Series
    sensitivity_b: Series
    trend_from_factor: Series
    trend_from_activity: Series
    trend_variance: Series


@np.errstate(all="ignore")
def propagate(base: Series, latest: Series, activity: Series, factor: Series) -> Columns:
    combined = np.hypot(activity, factor)
    variance = (combined * latest / latest.sum()) ** 2
    sensitivity_a = 100 * np.abs(
        (0.01 * latest + latest.sum()) / (0.01 * base + base.sum()) - latest.sum() / base.sum()
    )
    sensitivity_b = np.abs(latest / base.sum())
    from_factor, from_activity = sensitivity_a * factor, sensitivity_b * activity * np.sqrt(2)
    trend_variance = from_factor**2 + from_activity**2
    return Columns(combined, variance, sensitivity_a, sensitivity_b, from_factor, from_activity, trend_variance)

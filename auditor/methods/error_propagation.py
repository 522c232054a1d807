"""Uncertainty by Approach 1 (2006 IPCC Guidelines, volume 1, table 3.2), as half of the 95% interval, in percent."""

import numpy as np

from auditor.methods.decay import Series


@np.errstate(all="ignore")
def propagate(base: Series, latest: Series, activity: Series, factor: Series) -> dict[str, Series]:
    """Columns G, H and M. The errors of a factor are the same in both years; those of activity data are independent."""
    combined = np.hypot(activity, factor)
    type_a = 100 * np.abs((0.01 * latest + latest.sum()) / (0.01 * base + base.sum()) - latest.sum() / base.sum())
    type_b = np.abs(latest / base.sum())
    trend_variance = (type_a * factor) ** 2 + (type_b * activity * np.sqrt(2)) ** 2
    return {"combined": combined, "variance": (combined * latest / latest.sum()) ** 2, "trend_variance": trend_variance}

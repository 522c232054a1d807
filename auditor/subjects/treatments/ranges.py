"""Implied factors against the ends of their ranges."""

import numpy as np
import pandas as pd

from auditor.engine.columns import is_biogenic_co2
from auditor.engine.indicators import Measured, indicator
from auditor.engine.rule_rows import rows_by_limits
from auditor.engine.stages import Reported
from auditor.facts.figures import is_under
from auditor.reference.treatments import wastewater
from auditor.subjects.treatments.rows import comparable_factors
from auditor.subjects.wastewater.box import KINDS

_RANGE_RULE = "ief-out-of-range"


@indicator(needs="an emission factor", starts_from=("ief", "activity", "effluent_nitrogen"))
def emission_factor(stage: Reported) -> Measured:
    """The factor, in its table's unit, unless its emissions and its activity data cover different waste."""
    rows = comparable_factors(stage).assign(edition=stage.profile.edition.name)
    biogenic = is_biogenic_co2(rows)
    return Measured(
        rows.assign(biogenic_co2=biogenic),
        value=rows["factor"],
        proportional=(rows["own_emissions"] * stage.gwp(rows)).mask(biogenic),
    )


@indicator(needs="a factor for composting or wastewater", starts_from=("ief",))
def distance_from_bound(stage: Reported) -> Measured:
    """The distance of a factor from the nearer end of its IPCC range, as a share of that end."""
    rows = stage.figures.select("ief", under=("5.B.1", "5.D"), numbers=True)
    judged = {
        fact: (value, trial.bounds.low, trial.bounds.high)
        for trial in rows_by_limits(stage.rules[_RANGE_RULE], stage)
        for fact, value in zip(trial["id"].tolist(), trial["value"].tolist(), strict=True)
    }
    ranges = np.array([judged.get(fact, (np.nan,) * 3) for fact in rows["id"].tolist()], float).reshape(-1, 3)
    factor, low, high = (pd.Series(column, rows.index) for column in ranges.T)
    for code, kind in KINDS.items():
        methane = is_under(rows, code) & rows["gas"].eq("CH4")
        factor = factor.mask(methane, rows["amount"])
        high = high.mask(methane, wastewater(stage.profile.edition, "capacity")[kind].value)
    to_low, to_high = ((factor / end - 1).abs() for end in (low, high))
    rows = stage.figures.beside(rows, "emitted", "emissions", gas=rows["gas"])
    return Measured(
        rows.assign(
            factor=factor,
            end=np.where(to_low < to_high, "lower", "upper"),
            # The whole emission rests on the factor, but how much of it is in doubt is not known.
            matters=~(rows["emitted"] * stage.gwp(rows) <= stage.threshold(rows)),
        ),
        value=np.fmin(to_low, to_high),
    )

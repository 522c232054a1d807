"""Views of the comparison of emission factors with their reference values."""

import numpy as np
import pandas as pd

from auditor.engine.effects import effects, emissions_resting_on
from auditor.engine.fields import described
from auditor.engine.indicators import AT_LIMIT, Measured, indicator
from auditor.engine.stages import Reported
from auditor.facts.equations import counts_in_total
from auditor.facts.figures import tuples
from auditor.subjects.defaults.comparison import compare, is_for_wet_weight
from auditor.subjects.defaults.factors import ROW, SAME, Factor, at_factor, citing, factors, national_factors, widest
from auditor.wording import higher_or_lower

STARTS = ("ief", "activity", "effluent_nitrogen")
_NEAR_WET = 0.02
CITED = ("emitted", "effluent", "base")


class InRange(Factor):
    biogenic_co2: bool = described("Whether the emissions count in no total.")
    edition: str = described("The edition of the Guidelines that the profile follows.")


@indicator(needs="an emission factor", starts_from=STARTS, fields=InRange)
def emission_factor(stage: Reported) -> Measured:
    """The factor, in its table's unit, unless its emissions and its activity data cover different things."""
    rows = factors(stage)
    uncounted = [not counts_in_total(*row) for row in tuples(rows, "category", "gas")]
    rows = rows.assign(biogenic_co2=uncounted, edition=stage.profile.edition.name)
    return Measured(rows, rows["factor"], [(rows["source"], AT_LIMIT)], conditional=True)


class AtBound(Factor):
    end: str = described("The nearer end of the range: lower or upper.")


@indicator(needs="a factor for which the IPCC prints a range", starts_from=("ief",), fields=AtBound)
def distance_from_bound(stage: Reported) -> Measured:
    """The distance of a factor from the nearer end of its IPCC range, as a share of that end."""
    rows = factors(stage)
    rows = citing(rows[rows["printed"] & ~rows["is_range_derived"]], "emitted")
    to_low, to_high = ((rows["factor"] / rows[end] - 1).abs() for end in ("range_low", "range_high"))
    rows = rows.assign(end=np.where(to_low < to_high, "lower", "upper"))
    return Measured(rows, np.fmin(to_low, to_high), size=emissions_resting_on(stage, rows["source"]))


class FromDefault(Factor):
    is_isolated: bool = described(
        "Whether the factor is less than half or more than twice that of the years beside it."
    )
    fits_refinement: bool = described("Whether it is above the default, and within those of the 2019 Refinement.")
    other_gas_is_wet: bool = described("Whether the row's factor for another gas is the default for wet weight.")
    change_if_wet: str = described("How emissions would differ with the default for wet weight, in words.")


@indicator(needs="an emission factor for which the IPCC has a default", starts_from=STARTS, fields=FromDefault)
def distance_from_default(stage: Reported) -> Measured:
    """How far a factor is above (or, negative, below) the nearest default for its row, as a share of that default."""
    rows = national_factors(stage)
    rows = citing(widest(rows[rows["default"].notna() & ~rows["is_indicative"]]), *CITED)
    is_wet = rows["other_distance"] <= _NEAR_WET
    rows = rows.assign(other_gas_is_wet=is_wet.groupby([rows[name] for name in ROW]).transform("any") & ~is_wet)
    if_wet = effects(stage, at_factor(stage, rows, rows["wet"]))
    return Measured(
        rows.assign(is_isolated=_is_isolated(stage, rows, 2), change_if_wet=list(map(higher_or_lower, if_wet))),
        rows["distance"],
        at_factor(stage, rows, rows["default"]),
        conditional=(rows["wet"].notna() & ~rows["says_wet"]) | rows["fits_refinement"],
        # A national factor may rightly differ, so only a declared default shows an estimate to be too high or too low.
        directed=rows["factor_type"].eq("default") & ~rows["fits_refinement"],
        shows=rows["below"],
    )


@indicator(needs="an emission factor in a table for dry matter", starts_from=STARTS, fields=Factor)
def distance_from_wet_default(stage: Reported) -> Measured:
    """How far a factor is from the IPCC's default for wet weight, as a share of that default."""
    rows = national_factors(stage)
    rows = rows[rows["wet"].notna()]
    expected = at_factor(stage, rows, rows["dry"].mask(rows["says_wet"]), all_gases=True)
    size = np.where(rows["says_wet"], 0.0, np.nan)
    return Measured(rows, rows["other_distance"], expected, conditional=True, size=size)


@indicator(needs="a factor whose default is easily confused with another", starts_from=STARTS, fields=Factor)
def distance_from_misplaced_default(stage: Reported) -> Measured:
    """How far a factor is from the default of another row or of dry matter, as a share of that default."""
    rows = citing(national_factors(stage), *CITED)
    rows = compare(stage.profile.edition, rows, rows["factor"], lambda own, other: not is_for_wet_weight(own, other))
    # A factor that drifts meets a default by chance.
    rows = rows[(rows["other_distance"] > SAME) | ~_is_isolated(stage, rows, 1.0001)]
    rows = rows.assign(default=rows["default"].where(rows["default_basis"].eq(rows["basis"]), rows["usual_default"]))
    size = np.where(rows["default"].isna(), emissions_resting_on(stage, rows["source"]), np.nan)
    expected = at_factor(stage, rows, rows["default"])
    return Measured(
        rows, rows["other_distance"], expected, conditional=rows["other_basis"].ne(rows["basis"]), size=size
    )


def _is_isolated(stage: Reported, rows: pd.DataFrame, alike: float) -> np.ndarray:
    """Whether a factor is unlike those of the years beside it. That is a step in the series, and no level."""
    years = (stage.figures.find(rows, "ief", gas=rows["gas"], year=rows["year"] + step) for step in (-1, 1))
    ratios = np.array([stage.figures.take("amount", ids, np.nan) for ids in years]) / rows["amount"].to_numpy()
    return np.asarray(~np.isnan(ratios).all(axis=0) & ~((1 / alike < ratios) & (ratios < alike)).any(axis=0))

"""Implied emission factors: as printed, and as their rows give them."""

import numpy as np
import pandas as pd

from auditor.engine.columns import ratio, relative_gap, with_recovery
from auditor.engine.indicators import Measured, indicator
from auditor.engine.stages import Reported, cached_per_stage
from auditor.facts import tables
from auditor.facts.figures import ABSENT, has_key, is_under, tuples
from auditor.facts.keys import UNDISCLOSED
from auditor.facts.measures import GREENHOUSE_GASES, RECOVERY, factor_unit
from auditor.subjects.sums.repeats import with_emissions
from auditor.subjects.sums.rounding import half_unit

_PRINTING = (*tables.BACKGROUND, tables.DATA_INTERFACE, tables.FLAT)
_N2O_N_PER_N2O = 28 / 44


@cached_per_stage
def implied_factors(stage: Reported) -> pd.DataFrame:
    """Each factor with `implied`, which is what its row gives by the formula of its table and era.

    Typed tables seldom print one. There the implied factor is the `amount`, and the emissions are its cell.
    """
    figures = stage.figures
    typed = figures.select("emissions", gas=GREENHOUSE_GASES, under=("5.B", "5.C", "5.D"))
    typed = typed[typed["table"].eq(tables.FLAT) & (typed["amount"] > 0)]
    typed = typed[figures.find(typed, "ief", gas=typed["gas"]) == ABSENT].assign(measure="ief", printed=False)
    rows = pd.concat([figures.select("ief", under="5").assign(printed=True), typed], ignore_index=True)
    rows = with_recovery(stage, with_emissions(stage, rows, "emitted", _PRINTING), _PRINTING)
    per_nitrogen = is_under(rows, "5.D") & rows["gas"].eq("N2O")
    activity = figures.find(rows, "activity", table=_PRINTING)
    rows = figures.attach(
        rows, "base", np.where(per_nitrogen, figures.find(rows, "effluent_nitrogen", table=_PRINTING), activity)
    )
    methane = rows["gas"].eq("CH4")
    # The CRF's landfill factor leaves energy recovery out, whatever its footnote says.
    without_energy = is_under(rows, "5.A") & (stage.of_filing(rows, lambda filing: filing.era) == tables.CRF)
    counted = {"flared": methane, "energy_recovery": methane & ~without_energy, "recovered": methane}
    gross = rows["emitted"].fillna(0.0) + sum(rows[name].where(counted[name]).fillna(0.0) for name in RECOVERY)
    scale = np.select([per_nitrogen, is_under(rows, "5.B", "5.C")], [_N2O_N_PER_N2O, 1000.0], 1.0)
    implied = ratio(gross * scale, rows["base"].fillna(0.0))
    units = [factor_unit(*figure) or "kg/kg" for figure in tuples(rows, "category", "gas")]
    return rows.assign(
        implied=implied,
        scale=scale,
        amount=rows["amount"].where(rows["printed"], implied.where(rows["base"] > 0)),
        unit=rows["unit"].where(rows["printed"] & rows["unit"].ne(""), units),
        **{f"{name}_id": rows[f"{name}_id"].where(counted[name], ABSENT) for name in RECOVERY},
    )


@indicator(needs="a printed emission factor, in the tables of 2015 or later", starts_from=("ief",))
def factor_gap(stage: Reported) -> Measured:
    """The gap between a printed factor and what its row gives, as a share of the larger."""
    rows = implied_factors(stage)
    era = stage.of_filing(rows, lambda filing: filing.era)
    # Only the landfill factor differs between the CRF and the CRT, so a typed one needs no era elsewhere.
    rows = rows[rows["printed"] & (np.isin(era, [tables.CRF, tables.CRT]) | ((era == "") & ~is_under(rows, "5.A")))]
    withheld = has_key(rows["base_keys"] + "," + rows["emitted_keys"] + "," + rows["keys"], *UNDISCLOSED)
    # A key may stand for the factor unless the row has all that it takes; IE and NA say that none is meant,
    # but not where the Party prints one in other years.
    ever_printed = rows.groupby(["filing", "category", "item", "gas"])["amount"].transform("count") > 0
    none_meant = has_key(rows["keys"], "IE", "NA") & ~ever_printed
    computable = (rows["base"] > 0) & (rows["emitted"] > 0) & ~none_meant & rows["text"].eq("")
    judged = (rows["amount"].notna() | computable) & ~withheld & rows["base_id"].ne(ABSENT)
    rows = rows[judged & ((rows["base"] > 0) | (rows["amount"] != 0))]
    printed, half = rows["amount"].fillna(0.0), half_unit(stage, rows)
    rounding = half * (1 + (3 * rows["scale"] + rows["implied"].abs()) / rows["base"])
    gap = relative_gap(printed, rows["implied"]).mask(
        (rows["base"] > 0) & ((printed - rows["implied"]).abs() <= rounding), 0.0
    )
    return Measured(rows.assign(has_base=rows["base"] > 0), value=gap)

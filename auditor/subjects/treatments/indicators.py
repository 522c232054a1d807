"""The factors of composting, digestion and burning, and incineration that is not reported."""

import numpy as np
import pandas as pd

from auditor.engine.columns import is_biogenic_co2, with_party_figure
from auditor.engine.indicators import Measured, indicator
from auditor.engine.stages import Reported
from auditor.facts import tables
from auditor.facts.figures import has_key, has_only_keys, is_under
from auditor.facts.keys import NOTHING
from auditor.facts.measures import GREENHOUSE_GASES
from auditor.subjects.sums.factors import (
    implied_factors,
)

# The IPCC's defaults for composting in g/kg, as in bonsai-ipcc 0.5.3: for wet waste, and for dry matter.
# The wet default for N2O is also met as 0.3.
_WET_DEFAULTS = {"CH4": (4.0,), "N2O": (0.24, 0.3)}
_DRY_DEFAULTS = {"CH4": 10.0, "N2O": 0.6}


@indicator(needs="an emission factor", starts_from=("ief", "activity", "effluent_nitrogen"))
def emission_factor(stage: Reported) -> Measured:
    """The factor, in its table's unit, with the cells of its row."""
    rows = implied_factors(stage)
    return Measured(
        rows, value=rows["amount"], proportional=(rows["emitted"] * stage.gwp(rows)).mask(is_biogenic_co2(rows))
    )


@indicator(needs="an emission factor for composting", starts_from=("ief", "activity"))
def distance_from_wet_default(stage: Reported) -> Measured:
    """How far a composting factor is from the IPCC's default for wet waste, as a share of that default."""
    rows = implied_factors(stage)
    rows = rows[is_under(rows, "5.B.1") & rows["gas"].isin(list(_WET_DEFAULTS))].dropna(subset="amount")
    nearest = [
        min(_WET_DEFAULTS[gas], key=lambda default: abs(default - amount))
        for gas, amount in zip(rows["gas"], rows["amount"], strict=True)
    ]
    wet, dry = pd.Series(nearest, rows.index, dtype=float), rows["gas"].map(_DRY_DEFAULTS).astype(float)
    effect = rows["emitted"] * (1 - dry / wet) * stage.gwp(rows)
    return Measured(rows.assign(wet=wet, dry=dry), value=(rows["amount"] / wet - 1).abs(), effect=effect)


@indicator(needs="the incineration rows, the sector's total, or the share incinerated")
def incineration_absent(stage: Reported) -> Measured:
    """1 where waste is or may be incinerated and no emission from it is reported under waste; otherwise 0."""
    figures = stage.figures
    emissions = figures.select("emissions", gas=GREENHOUSE_GASES, under="5", derived=True)
    emissions = emissions[emissions["table"].ne(tables.TRENDS) & emissions["item"].eq("")]
    # The row to ask about, best first; the last two only show that the table covers the sector or the burning.
    co2_first = emissions.iloc[np.argsort(emissions["gas"].ne("CO2").to_numpy(), kind="stable")]
    anchors = [co2_first[co2_first["category"].eq(code)] for code in ("5.C.1", "5.C")]
    anchors += [
        figures.select("fraction_incinerated").dropna(subset="amount"),
        # A download leaves out every row that is empty.
        emissions[emissions["category"].eq("5") & emissions["table"].ne(tables.DATA_INTERFACE)],
    ]
    rows = pd.concat(anchors).drop_duplicates(["filing", "year"]).reset_index(drop=True)
    own_row = rows["category"].isin(["5.C.1", "5.C"]) & rows["measure"].eq("emissions")
    rows = with_party_figure(
        stage, rows.assign(category=rows["category"].where(own_row, "5.C")), "share", "fraction_incinerated"
    )
    rows = figures.beside(rows, "burned", "activity")
    by_gas = [figures.find(rows, "emissions", gas=gas) for gas in GREENHOUSE_GASES]
    reports = np.any([figures.take("amount", ids, np.nan) > 0 for ids in by_gas], axis=0)
    keys = [pd.Series(figures.take("keys", ids, ""), rows.index) for ids in by_gas]
    # Biogenic waste alone, as in cremation, gives no CO2 that counts.
    biogenic = figures.take("amount", figures.find(rows, "activity", category="5.C.1.a"), 0.0)
    burns = (rows["share"] > 0) | (rows["burned"] > np.nan_to_num(biogenic) * (1 + 1e-6))
    elsewhere = has_key(keys[0] + "," + keys[1] + "," + keys[2], "IE")
    not_occurring = has_only_keys(rows["keys"], NOTHING) | rows["share"].eq(0)
    absent = ~reports & (burns | elsewhere | ~not_occurring)
    return Measured(
        rows.assign(burns=burns, elsewhere=elsewhere, own_row=own_row, measure="emissions", gas=""),
        value=absent.astype(float),
    )

"""Incineration that is not reported."""

import numpy as np
import pandas as pd

from auditor.engine.columns import with_party_figure
from auditor.engine.filing import Filing
from auditor.engine.indicators import Measured, indicator
from auditor.engine.stages import Reported
from auditor.engine.statements import said
from auditor.facts import tables
from auditor.facts.figures import has_key, has_only_keys
from auditor.facts.keys import NOTHING
from auditor.facts.measures import GREENHOUSE_GASES

_IN_ENERGY = ("included + energy", "reported + energy", "allocated + energy", "1.A", "1A")


def _is_placed_in_energy(stage: Reported, filing: Filing) -> bool:
    """A sentence on the whole sector may be about biogas."""
    sentences = said(stage, filing, _IN_ENERGY, "5.C.1")
    return any(each.category.startswith("5.C") or each.holds(["incinerat"]) for each in sentences)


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
        figures.select("fraction_incinerated", numbers=True),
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
    in_energy = stage.of_filing(rows, lambda filing: _is_placed_in_energy(stage, filing))
    return Measured(
        rows.assign(
            in_energy=in_energy, burns=burns, elsewhere=elsewhere, own_row=own_row, measure="emissions", gas=""
        ),
        value=absent.astype(float),
    )

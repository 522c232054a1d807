"""Figures that look assumed, not measured, and rows that do not say what they hold."""

import re

import numpy as np
import pandas as pd

from auditor.engine.columns import is_biogenic_co2, largest_recovery, pointing_at, with_recovery
from auditor.engine.effects import emissions_resting_on
from auditor.engine.fields import Fields, described
from auditor.engine.indicators import Measured, indicator
from auditor.engine.stages import Reported
from auditor.facts import categories, tables
from auditor.facts.figures import ABSENT, tuples
from auditor.facts.inventory import WASTE
from auditor.facts.measures import GREENHOUSE_GASES, RECOVERY
from auditor.reference.parties import EUROPEAN_UNION

_SERIES = ["filing", "category", "item", "share_of"]
_FEWEST_YEARS = 3
# Measured shares do not agree to six digits.
_SAME_SHARE = 1e-6
_NO_NAME = re.compile(r"na|dropdownlist|(others?)?(pleasespecify|(non|not|un)specified)?")


class Share(Fields):
    share: float = described("The share.")
    share_of: str = described("What is that share: recovery, flaring, energy recovery or sludge removed.")
    of: str = described("The total that it is a share of.")


@indicator(needs="recovery or sludge removed in three years", starts_from=(*RECOVERY, "sludge_removed"), fields=Share)
def years_with_same_share(stage: Reported) -> Measured:
    """The number of years in which recovery or sludge is the same share of its total, while that total changes."""
    rows = pd.concat([*_recovery_shares(stage), _sludge_shares(stage)], ignore_index=True)
    rows = rows[rows["share"].between(0, 1, inclusive="neither")]
    rows = rows[rows.groupby(_SERIES)["year"].transform("size") >= _FEWEST_YEARS].sort_values([*_SERIES, "share"])
    is_new = ~(rows.groupby(_SERIES)["share"].diff() <= _SAME_SHARE * rows["share"])
    # A figure that was copied from year to year is one observation.
    rows = rows.assign(value=rows.groupby(is_new.cumsum())["whole"].transform("nunique"))
    rows = rows.sort_values("value", ascending=False, kind="stable").drop_duplicates("id")
    return Measured(rows, value=rows["value"], size=emissions_resting_on(stage, rows["id"]))


def _recovery_shares(stage: Reported) -> list[pd.DataFrame]:
    rows = with_recovery(stage, stage.figures.select("emissions", gas="CH4", under=("5.A", "5.B", "5.D")))
    rows = rows[(rows["amount"] > 0) & (rows["recovery"] > 0)]
    rows = rows.assign(emitted_id=rows["id"], whole=rows["amount"] + rows["recovery"])
    both = rows[(rows["flared"] > 0) & (rows["energy_recovery"] > 0)]

    def shares(part: pd.DataFrame, column: str, ids: pd.Series | np.ndarray, name: str) -> pd.DataFrame:
        total = "the methane emitted and recovered"
        return pointing_at(stage, part, ids).assign(share=part[column] / part["whole"], share_of=name, of=total)

    return [
        shares(rows, "recovery", largest_recovery(rows), "recovery"),
        shares(both, "flared", both["flared_id"], "flaring"),
        shares(both, "energy_recovery", both["energy_recovery_id"], "energy recovery"),
    ]


def _sludge_shares(stage: Reported) -> pd.DataFrame:
    rows = stage.figures.beside(stage.figures.select("sludge_removed"), "whole", "activity")
    rows = stage.figures.beside(rows, "emitted", "emissions", gas="CH4")
    return rows.assign(share=rows["amount"] / rows["whole"], share_of="sludge removed", of="the total organic product")


@indicator(needs='a number in a row marked "please specify"')
def row_without_name(stage: Reported) -> Measured:
    """1 where a row that asks the Party to specify holds emissions and no row below it names them; otherwise 0."""
    figures = stage.figures
    emitting = figures.select("emissions", gas=GREENHOUSE_GASES, under=WASTE.to_be_specified, table=tables.WASTE_TABLES)
    # A sum of members has no names to give.
    emitting = emitting[(emitting["amount"] > 0) & ~is_biogenic_co2(emitting) & ~emitting["party"].isin(EUROPEAN_UNION)]
    place = ["filing", "year", "category"]
    rows = emitting[emitting["category"].isin(WASTE.to_be_specified) & emitting["item"].eq("")]
    rows = rows.assign(weight=rows["amount"] * stage.gwp(rows)).sort_values("weight", ascending=False, kind="stable")
    rows = rows.assign(weight=rows.groupby(place)["weight"].transform("sum")).drop_duplicates(place)
    named = emitting[emitting["item"].isin([item for item in emitting["item"].unique() if _is_a_name(item)])]
    itemised = {*tuples(named, *place)}
    itemised |= {(filing, year, categories.parent(code)) for filing, year, code in tuples(emitting, *place)}
    unnamed = [row not in itemised for row in tuples(rows, *place)]
    rows = figures.beside(rows, "waste", "activity")
    return Measured(
        rows.assign(waste_id=rows["waste_id"].where(rows["waste"].notna(), ABSENT)),
        value=np.array(unnamed, dtype=float),
        size=rows["weight"],
    )


def _is_a_name(item: str) -> bool:
    return not all(
        _NO_NAME.fullmatch(re.sub(r"\W", "", step.casefold())) for step in item.split(categories.ITEM_SEPARATOR)
    )

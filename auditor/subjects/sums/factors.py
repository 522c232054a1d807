"""Implied emission factors: as printed, and as their rows give them."""

import numpy as np
import pandas as pd

from auditor.engine.columns import ratio, relative_gap, with_recovery
from auditor.engine.fields import Fields, described
from auditor.engine.indicators import Measured, indicator
from auditor.engine.precision import half_unit, is_rounded_to_zero
from auditor.engine.stages import Reported, cached_per_stage
from auditor.facts import tables
from auditor.facts.equations import activity_item, equation
from auditor.facts.figures import ABSENT, has_key, is_under, tuples
from auditor.facts.inventory import COMMON, audited
from auditor.facts.keys import UNDISCLOSED
from auditor.facts.measures import N2O_PARTS, RECOVERY, factor_unit
from auditor.subjects.sums.conventions import is_waste, worth_asking
from auditor.subjects.sums.repeats import with_emissions


@cached_per_stage
def implied_factors(stage: Reported) -> pd.DataFrame:
    """Each factor with `implied`, which is what its row gives by the formula of its table and era.

    Typed tables seldom print one. There the implied factor is the `amount`, and the emissions are its cell.
    """
    figures, printing = stage.figures, (*audited("background"), tables.DATA_INTERFACE, tables.FLAT)
    typed = figures.select("emissions", gas=audited("gases"), under=audited("main"))
    typed = typed[typed["table"].eq(tables.FLAT) & (typed["amount"] > 0)]
    has_factor = [bool(factor_unit(*row) and equation(*row).activity) for row in tuples(typed, "category", "gas")]
    typed = typed[np.array(has_factor, bool) & (figures.find(typed, "ief", gas=typed["gas"]) == ABSENT)]
    printed = figures.select("ief", under=audited("code")).assign(printed=True)
    rows = pd.concat([printed, typed.assign(measure="ief", printed=False)], ignore_index=True)
    rows = with_recovery(stage, with_emissions(stage, rows, "emitted", printing), printing)
    kinds = tuples(rows, "category", "gas")
    bases = np.array([equation(*kind).activity or "activity" for kind in kinds], object)
    base = np.full(len(rows), ABSENT)
    for measure in set(bases):
        base[bases == measure] = figures.find(rows[bases == measure], measure, table=printing)
    rows = figures.attach(rows, "base", base)
    methane = rows["gas"].eq("CH4")
    without_energy = _differs_by_era(rows) & (stage.of_filing(rows, lambda filing: filing.era) == tables.CRF)
    counted = {"flared": methane, "energy_recovery": methane & ~without_energy, "recovered": methane}
    gross = rows["emitted"].fillna(0.0) + sum(rows[name].where(counted[name]).fillna(0.0) for name in RECOVERY)
    units = [factor_unit(*kind) or "kg/kg" for kind in kinds]
    scale = np.array([COMMON["factor_scales"][unit] for unit in units], float)
    implied = ratio(gross * scale, rows["base"].fillna(0.0))
    # The row may give more digits than the printed factor has.
    is_rounded = (rows["base"] > 0) & ((rows["amount"] - implied).abs() < 2 * half_unit(stage, rows["id"]))
    return rows.assign(
        implied=implied,
        scale=scale,
        amount=rows["amount"].where(rows["printed"] & ~is_rounded, implied.where(rows["base"] > 0)),
        unit=rows["unit"].where(rows["printed"] & rows["unit"].ne(""), units),
        **{f"{name}_id": rows[f"{name}_id"].where(counted[name], ABSENT) for name in RECOVERY},
    )


def _differs_by_era(rows: pd.DataFrame) -> pd.Series:
    return is_under(rows, *audited("crf_factor_lacks_energy_recovery"))


class Factor(Fields):
    implied: float = described("The factor that the row's other figures give.")
    has_base: bool = described("Whether the row has activity data above zero.")


@indicator(needs="an implied emission factor, in the tables of 2015 or later", starts_from=("ief",), fields=Factor)
def factor_gap(stage: Reported) -> Measured:
    """The gap between a printed factor and what its row gives, as a share of the larger."""
    if not is_waste():
        return _printed_factors(stage)
    rows = implied_factors(stage)
    era = stage.of_filing(rows, lambda filing: filing.era)
    rows = rows[rows["printed"] & (np.isin(era, [tables.CRF, tables.CRT]) | ((era == "") & ~_differs_by_era(rows)))]
    withheld = has_key(rows["base_keys"] + "," + rows["emitted_keys"] + "," + rows["keys"], *UNDISCLOSED)
    # A key may stand for the factor unless the row has all that it takes; IE and NA say that none is meant,
    # but not where the Party prints one in other years.
    ever_printed = rows.groupby(["filing", "category", "item", "gas"])["amount"].transform("count") > 0
    none_meant = has_key(rows["keys"], "IE", "NA") & ~ever_printed
    computable = (rows["base"] > 0) & (rows["emitted"] > 0) & ~none_meant & rows["text"].eq("")
    judged = (rows["amount"].notna() | computable) & ~withheld & rows["base_id"].ne(ABSENT)
    rows = rows[judged & ((rows["base"] > 0) | (rows["amount"] != 0))]
    printed, base = rows["amount"].fillna(0.0), half_unit(stage, rows["base_id"])
    gross = half_unit(stage, *(rows[f"{name}_id"] for name in ("emitted", *N2O_PARTS, *RECOVERY)))
    rounding = (gross * rows["scale"] + base * rows["implied"].abs()) / (rows["base"] - base)
    rounding += half_unit(stage, rows["id"])
    gap = relative_gap(printed, rows["implied"]).mask(
        ((rows["base"] > 0) & ((printed - rows["implied"]).abs() <= rounding))
        | is_rounded_to_zero(stage, rows["base_id"]),
        0.0,
    )
    return Measured(rows.assign(has_base=rows["base"] > 0), value=gap)


def _printed_factors(stage: Reported) -> Measured:
    """Outside waste, a factor is judged where its own table gives numbers for all three terms."""
    figures = stage.figures
    rows = figures.select("ief", table=(*audited("background"), tables.FLAT), numbers=True)
    items = rows["item"].map({item: activity_item(item) for item in set(rows["item"])})
    rows = figures.attach(rows, "base", figures.same_figure(rows, True, measure="activity", gas="", item=items))
    for name, measure in (("emitted", "emissions"), ("recovered", "recovered")):
        rows = figures.attach(rows, name, figures.same_figure(rows, True, measure=measure))
    rows = rows[(rows["base"] > 0) & rows["emitted"].notna() & ~has_key(rows["recovered_keys"], *UNDISCLOSED)]
    scale = rows["unit"].map(COMMON["factor_scales"]).astype(float) / rows["base"]
    net, gross = rows["emitted"] * scale, (rows["emitted"] + rows["recovered"].fillna(0.0)) * scale
    # The tables differ in whether the factor includes what is recovered.
    implied = gross.mask((rows["amount"] - net).abs() < (rows["amount"] - gross).abs(), net)
    rounding = half_unit(stage, rows["emitted_id"], rows["recovered_id"]) * scale.abs() + half_unit(stage, rows["id"])
    rounding += implied.abs() * half_unit(stage, rows["base_id"]) / (rows["base"] - half_unit(stage, rows["base_id"]))
    gap = relative_gap(rows["amount"], implied).mask((rows["amount"] - implied).abs() <= rounding, 0.0)
    rows = rows.assign(implied=implied, has_base=True, against="", worth=stage.gwp(rows) / scale)
    size = (rows["amount"] - implied) * rows["worth"]
    return Measured(rows, value=worth_asking(stage, "factors", rows, gap, implied), size=size)

"""Levels that one year's emissions cannot reach, whatever their sector."""

import pandas as pd

from auditor.engine.columns import with_party_figure
from auditor.engine.fields import Fields, described
from auditor.engine.indicators import Measured, indicator
from auditor.engine.precision import half_unit
from auditor.engine.series import EMISSIONS
from auditor.engine.stages import Reported, cached_per_stage
from auditor.facts import categories
from auditor.facts.figures import is_under
from auditor.facts.inventory import SECTORS, audited
from auditor.subjects import population


class Level(Fields):
    co2e: float = described("The emissions in kt CO2 eq.")
    total: float = described("The national total without LULUCF, in kt CO2 eq.")


@cached_per_stage
def _in_the_total(stage: Reported) -> pd.DataFrame:
    """The emissions that the national total without LULUCF includes, with the fields of `Level`."""
    rows = stage.figures.select(*EMISSIONS, under=set(audited("code")) - {SECTORS["lulucf"].code}, numbers=True)
    rows = rows[rows["item"].eq("") & (rows["amount"] > 0)]
    rows = rows[~(is_under(rows, *categories.BIOGENIC) & rows["gas"].isin(["CO2", ""]))]
    factor = stage.in_co2e(rows)
    least = (rows["amount"] - half_unit(stage, rows["id"])) * factor
    return with_party_figure(stage, rows.assign(co2e=rows["amount"] * factor, least=least), "total", "national_total")


@indicator(needs="emissions outside LULUCF, and a national total", starts_from=("national_total",), fields=Level)
def share_of_national_total(stage: Reported) -> Measured:
    """A row's emissions over the national total without LULUCF."""
    rows = _in_the_total(stage).loc[lambda rows: rows["total"] > 0]
    is_above = rows["least"] > rows["total"] + half_unit(stage, rows["total_id"])
    share = rows["co2e"] / rows["total"]
    return Measured(rows, share.where(is_above, share.clip(upper=1)), size=rows["co2e"] - rows["total"])


@indicator(needs="emissions outside LULUCF, and a population", fields=Level)
def emissions_per_capita(stage: Reported) -> Measured:
    """A row's emissions over the reference population, in t CO2 eq per capita."""
    rows = _in_the_total(stage).drop(columns="total_id")
    return Measured(rows, rows["co2e"] / population.of_rows(population.reference, stage, rows), size=rows["co2e"])

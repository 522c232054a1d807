"""The methods that Summary 3 names."""

import numpy as np
import pandas as pd

from auditor.engine.fields import Fields, described
from auditor.engine.indicators import Measured, indicator
from auditor.engine.stages import Reported
from auditor.facts import tables
from auditor.facts.inventory import COMMON, audited
from auditor.facts.measures import BLANK, MEASURES
from auditor.subjects.keys.rows import sector_tables


class Tier(Fields):
    is_key_now: bool = described("Whether the category is still key in the latest year.")
    own_factors: bool = described("Whether Summary 3 names only country-specific or plant-specific factors.")


def _named(text: str) -> set[str]:
    return set(text.upper().replace(" ", "").split(",")) - {"", "NA", "NO", "NE", "IE"}


@indicator(needs="Table 7 and the methods of Summary 3", starts_from=("key_category",), fields=Tier)
def key_category_on_lowest_tier(stage: Reported) -> Measured:
    """1 where a key category names no method above Tier 1; otherwise 0."""
    rows = stage.figures.select("method", under=audited("main"))
    marks = stage.figures.find(rows, "key_category", gas=rows["gas"])
    rows = rows.assign(mark_id=marks)[~np.isin(stage.figures.take("text", marks, "no"), ["no", ""])]
    rows = rows[rows["text"].ne("") & rows["text"].ne(BLANK)]
    lowest = [
        {name == "D" or name.startswith(("T1", "TIER1")) for name in _named(text)} == {True} for text in rows["text"]
    ]
    latest = stage.of_filing(rows, lambda filing: stage.span(filing)[1])
    factors = stage.figures.take("text", stage.figures.find(rows, "factor_type", gas=rows["gas"]), "")
    now = stage.figures.take("text", stage.figures.find(rows, "key_category", gas=rows["gas"], year=latest), "unknown")
    own_factors = [bool(names) and names <= {"CS", "PS"} for names in map(_named, factors)]
    return Measured(rows.assign(is_key_now=now != "no", own_factors=own_factors), value=np.array(lowest, dtype=float))


@indicator(needs="Summary 3, or landfill methane in a flat table")
def method_absent(stage: Reported) -> Measured:
    """1 where a main category has emissions and no method is named; otherwise 0."""
    figures = stage.figures
    # Summary 3 has the HFCs and the PFCs only as groups.
    gases = [gas for gas in audited("gases") if gas in (*COMMON["main_gases"], "SF6", "NF3")]
    rows = figures.select("emissions", gas=gases, under=audited("main"), derived=True)
    rows = pd.concat([rows, figures.select("emissions_co2e", gas=["HFCs", "PFCs"])], ignore_index=True)
    rows = rows[(rows["amount"] > 0) & rows["category"].isin(audited("main")) & rows["item"].eq("")]
    methods = figures.select("method")
    named = methods[methods["text"].ne("") & ~methods["text"].str.casefold().isin(["unknown", "no data", "(blank)"])]
    typed = (stage.of_filing(rows, lambda filing: filing.era) != tables.CRT) & figures.has_table(rows, tables.FLAT)
    # Outside a workbook, a method is asked only for the category and gas that a typed method means by default.
    usual = MEASURES["method"]
    typed &= (
        ~figures.has_table(rows, *sector_tables()) & rows["category"].eq(usual.category) & rows["gas"].eq(usual.gas)
    )
    # In a typed table, a method given for any year or subcategory answers the question.
    in_any_year = rows["filing"].isin(named.loc[named["category"].str.startswith(usual.category), "filing"])
    method_id = figures.find(rows, "method", gas=rows["gas"])
    absent = ~np.isin(method_id, named["id"]) & ~(typed & in_any_year)
    judged = typed | (figures.has_table(rows, tables.METHODS) & rows["table"].ne(tables.TRENDS))
    return Measured(rows.assign(method_id=method_id), value=np.where(judged, absent, np.nan))

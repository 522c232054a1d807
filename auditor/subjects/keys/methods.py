"""The methods that Summary 3 names."""

import re

import numpy as np

from auditor.engine.indicators import Measured, indicator
from auditor.engine.stages import Reported
from auditor.facts import categories, tables
from auditor.facts.measures import BLANK, GREENHOUSE_GASES


@indicator(needs="Table 7 and the methods of Summary 3", starts_from=("key_category",))
def key_category_on_lowest_tier(stage: Reported) -> Measured:
    """1 where a key category names no method above Tier 1; otherwise 0."""
    rows = stage.figures.select("method", under=categories.MAIN)
    marks = stage.figures.find(rows, "key_category", gas=rows["gas"])
    rows = rows.assign(mark_id=marks)[~np.isin(stage.figures.take("text", marks, "no"), ["no", ""])]
    rows = rows[rows["text"].ne("") & rows["text"].ne(BLANK)]
    named = [set(text.upper().replace(" ", "").split(",")) - {"NA", "NO", "NE", "IE"} for text in rows["text"]]
    lowest = [
        bool(methods) and all(name == "D" or name.startswith(("T1", "TIER1")) for name in methods) for methods in named
    ]
    latest = stage.of_filing(rows, lambda filing: stage.span(filing)[1])
    factors = stage.figures.take("text", stage.figures.find(rows, "factor_type", gas=rows["gas"]), "")
    return Measured(
        rows.assign(
            is_key_now=stage.figures.take(
                "text", stage.figures.find(rows, "key_category", gas=rows["gas"], year=latest), "unknown"
            )
            != "no",
            own_factors=[bool(re.fullmatch(r"(CS|PS|NA|NO|[, ])+", text)) for text in factors],
        ),
        value=np.array(lowest, dtype=float),
    )


@indicator(needs="Summary 3, or landfill methane in a flat table")
def method_absent(stage: Reported) -> Measured:
    """1 where a main category has emissions and no method is named; otherwise 0."""
    figures = stage.figures
    rows = figures.select("emissions", gas=GREENHOUSE_GASES, under=categories.MAIN, derived=True)
    rows = rows[(rows["amount"] > 0) & rows["category"].isin(categories.MAIN) & rows["item"].eq("")]
    methods = figures.select("method")
    named = methods[methods["text"].ne("") & ~methods["text"].str.casefold().isin(["unknown", "no data", "(blank)"])]
    typed = (stage.of_filing(rows, lambda filing: filing.era) != tables.CRT) & figures.has_table(rows, tables.FLAT)
    typed &= ~figures.has_table(rows, *tables.WASTE_TABLES) & rows["category"].eq("5.A") & rows["gas"].eq("CH4")
    # In a typed table, a method given for any year or kind of site answers the question.
    in_any_year = rows["filing"].isin(named.loc[named["category"].str.startswith("5.A"), "filing"])
    method_id = figures.find(rows, "method", gas=rows["gas"])
    absent = ~np.isin(method_id, named["id"]) & ~(typed & in_any_year)
    judged = typed | (figures.has_table(rows, tables.METHODS) & rows["table"].ne(tables.TRENDS))
    return Measured(rows.assign(method_id=method_id), value=np.where(judged, absent, np.nan))

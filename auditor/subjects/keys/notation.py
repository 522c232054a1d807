"""Notation keys: whether they fit their row, and whether the Party explained them."""

import numpy as np
import pandas as pd

from auditor.engine.columns import is_biogenic_co2
from auditor.engine.indicators import Measured, indicator
from auditor.engine.stages import Reported, kept
from auditor.facts import categories, tables
from auditor.facts.figures import ABSENT, has_key, has_only_keys, is_under
from auditor.facts.measures import BLANK, GREENHOUSE_GASES, RECOVERY

# Where the 2006 Guidelines give a method. They give none for the N2O of industrial wastewater or of the plants alone.
_HAS_METHOD = {
    "CO2": ("5.C.1.b", "5.C.2.b"),
    "CH4": ("5.A", "5.B", "5.C", "5.D.1", "5.D.2"),
    "N2O": ("5.B.1", "5.C", "5.D.1"),
}


@kept
def _detailed_emissions(stage: Reported) -> pd.DataFrame:
    """The emissions of the rows that sum no others; a parent's keys only repeat its children's."""
    rows = stage.figures.select("emissions", gas=GREENHOUSE_GASES, under=categories.MAIN)
    rows = rows[rows["table"].ne(tables.TRENDS)]
    places = rows[["filing", "year", "category", "item", "gas"]].to_numpy().tolist()
    ancestors = {place: _rows_above(*place) for place in set(zip(rows["category"], rows["item"], strict=True))}
    totals = {(filing, year, *above, gas) for filing, year, *row, gas in places for above in ancestors[tuple(row)]}
    return rows[np.array([tuple(place) not in totals for place in places], dtype=bool)]


def _rows_above(category: str, item: str) -> list[tuple[str, str]]:
    above = categories.parent_row(category, item)
    return [above, *_rows_above(*above)] if above else []


def _has_method(rows: pd.DataFrame) -> pd.Series:
    covered = pd.Series(False, rows.index)
    for gas, branches in _HAS_METHOD.items():
        related = [code for code in rows["category"].unique() if any(categories.are_related(code, b) for b in branches)]
        covered |= rows["gas"].eq(gas) & rows["category"].isin(related)
    return covered & ~rows["item"].str.endswith("plants")


@indicator(needs="a row with both activity data and emissions")
def key_against_number(stage: Reported) -> Measured:
    """1 where a row has activity and its emissions are NO, or the reverse; otherwise 0."""
    rows = _detailed_emissions(stage)
    rows = rows[~is_biogenic_co2(rows) & ~(is_under(rows, "5.A") & rows["gas"].eq("CO2"))]
    rows = rows[~(is_under(rows, "5.B.2", "5.D") & rows["gas"].eq("N2O"))]
    rows = stage.figures.beside(rows, "activity", "activity")
    rows = rows[rows["activity_id"].ne(ABSENT)]
    emits_nothing = (rows["activity"] > 0) & has_only_keys(rows["keys"], ["NO"])
    # Closed landfills emit for decades.
    from_nothing = (rows["amount"] > 0) & has_only_keys(rows["activity_keys"], ["NO"]) & ~is_under(rows, "5.A")
    return Measured(rows.assign(has_activity=emits_nothing), value=(emits_nothing | from_nothing).astype(float))


@indicator(needs="methane recovery, in a row with activity data and emissions", starts_from=RECOVERY)
def recovery_from_nothing(stage: Reported) -> Measured:
    """1 where methane is recovered in a row whose activity data and CH4 emissions are both NO; otherwise 0."""
    figures = stage.figures
    rows = figures.select(*RECOVERY, under=categories.MAIN)
    rows = figures.beside(rows[rows["amount"] > 0], "activity", "activity")
    rows = figures.beside(rows, "emitted", "emissions", gas="CH4")
    rows = rows[rows["activity_id"].ne(ABSENT) & rows["emitted_id"].ne(ABSENT)]
    absent = has_only_keys(rows["activity_keys"], ["NO"]) & has_only_keys(rows["emitted_keys"], ["NO"])
    return Measured(rows, value=absent.astype(float))


@indicator(needs="emissions that have an IPCC method")
def not_estimated_key(stage: Reported) -> Measured:
    """1 where emissions that have an IPCC method are NE; otherwise 0."""
    rows = _detailed_emissions(stage)
    rows = rows[_has_method(rows)]
    said = _explanations(stage, rows)
    return Measured(rows.assign(explained=said.ne(ABSENT)), value=has_key(rows["keys"], "NE"), explanation=said)


@indicator(needs="an NE or IE for emissions that have an IPCC method, in a workbook that has Table 9")
def unexplained_key(stage: Reported) -> Measured:
    """1 where NE or IE has no reason in Table 9; otherwise 0."""
    rows = _detailed_emissions(stage)
    rows = rows[_has_method(rows) & has_key(rows["keys"], "NE", "IE")]
    # Table 9 may be empty and give no fact; a workbook that has the other summary tables has it too.
    whole = stage.figures.has_table(rows, tables.EXPLANATIONS, tables.METHODS, tables.KEY_CATEGORIES)
    rows = rows[whole & rows["table"].isin(tables.WASTE_TABLES)]
    said = _explanations(stage, rows)
    in_table_9 = stage.figures.take("table", said, "") == tables.EXPLANATIONS
    return Measured(rows.assign(explained=said.ne(ABSENT)), value=~in_table_9, explanation=said)


def _explanations(stage: Reported, rows: pd.DataFrame) -> pd.Series:
    keyed = has_key(rows["keys"], "NE", "IE")
    ids = pd.Series(ABSENT, rows.index)
    reasons = _reasons(stage)
    if reasons and keyed.any():
        ids[keyed] = [
            _best_reason(stage, reasons.get(row["filing"], []), row) for row in rows[keyed].to_dict("records")
        ]
    return ids


@kept
def _reasons(stage: Reported) -> dict[int, list[dict]]:
    rows = stage.figures.select("explanation", "documentation", "comment")
    rows = rows[~rows["text"].isin(["", BLANK])]
    return {filing: group.to_dict("records") for filing, group in rows.groupby("filing")}


def _best_reason(stage: Reported, reasons: list[dict], row: dict) -> int:
    """Table 9's entry for the category or an ancestor, in any year; else the cell's comment; else its table's box."""

    def closeness(reason: dict) -> tuple | None:
        same_year = reason["year"] == row["year"]
        if reason["measure"] == "explanation":
            fits = categories.is_under(row["category"], reason["category"]) and reason["item"][:2] in row["keys"]
            return (2, len(reason["category"]), same_year, reason["gas"] == row["gas"]) if fits else None
        if not same_year:
            return None
        if reason["measure"] == "comment":
            same_cell = all(
                stage.figures.column(name)[reason["id"]] == stage.figures.column(name)[row["id"]]
                for name in ("sheet", "cell")
            )
            return (1,) if same_cell else None
        return (0,) if reason["category"] == categories.main_category(row["category"]) else None

    ranked = [(rank, reason["id"]) for reason in reasons if (rank := closeness(reason))]
    return int(max(ranked)[1]) if ranked else ABSENT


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
    return Measured(rows, value=np.array(lowest, dtype=float))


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

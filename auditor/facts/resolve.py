"""Join loose rows to their submissions, tell filed facts from supplied ones, add totals, and settle repeats."""

import math
from collections.abc import Set
from enum import IntEnum
from functools import cache

import numpy as np
import pandas as pd

from auditor.facts import categories, tables
from auditor.facts.inventory import audited, of_all_sectors
from auditor.facts.keys import WITHHELD
from auditor.facts.measures import RECOVERY, WASTES

# A total that was summed here, because no table prints it.
DERIVED = "derived"
# Stands for "no submission named", so that the column can be a plain integer.
UNNAMED = 0
_ROW = ["category", "item", "measure", "gas"]
FIGURE = ["party", "submission", "year", *_ROW]
ADDITIVE = ("emissions", "activity", "sludge_removed", "effluent_nitrogen", *RECOVERY)
# A supplied figure of these measures never counts, not even where the tables have no such row.
_ONLY_AS_FILED = (*ADDITIVE, "emissions_co2e", "ief")

_LOOSE = (tables.FLAT, tables.STATISTICS)
_PRECEDENCE = {
    **dict.fromkeys(of_all_sectors("background"), 0),
    **dict.fromkeys(of_all_sectors("table"), 1),
    DERIVED: 3,
    tables.TRENDS: 4,
    tables.RECALCULATIONS: 5,
}
_OTHER_TABLES, _FOR_ALL_YEARS, _ORIGIN, _WITHHELD, _NO_FIGURE = 2, 5, 20, 100, 200


class Origin(IntEnum):
    """The kind of file that a fact comes from. Each overrules those after it."""

    TABLES = 0
    FLAT_TABLE = 1
    TYPED = 2
    PARAMETER_SHEET = 3
    SPREADSHEET = 4


def origin_of_flat_file(file: str, sheets: Set[str], measures: Set[str]) -> Origin:
    if "model_emissions" in measures:
        return Origin.SPREADSHEET
    if file.startswith((tables.TYPED_FILE, tables.PASTED_FILE)):
        return Origin.TYPED
    is_sheet = sheets <= tables.PARAMETER_SHEETS or file.lower().endswith(tables.REPORT_ENDINGS)
    return Origin.PARAMETER_SHEET if is_sheet else Origin.FLAT_TABLE


def resolved(facts: pd.DataFrame) -> pd.DataFrame:
    """Each fact in a submission and a year, with its `origin`, whether it is `supplied`, and whether it `may_count`."""
    facts = _with_spreadsheets_placed(_with_origins(_without_unreported_years(join_loose_rows(facts))))
    may_count = ~facts["supplied"] | ~facts["measure"].isin(_ONLY_AS_FILED)
    if facts["supplied"].any():
        alike = facts[facts["measure"].isin(facts.loc[facts["supplied"] & may_count, "measure"].unique())]
        # No series mixes the two kinds. The population is one series, under whatever category.
        category = alike["category"].mask(alike["measure"].eq("population"), "")
        is_unfiled = alike.groupby(["party", "submission", category, "item", "measure", "gas"])["supplied"].transform(
            "all"
        )
        may_count.loc[alike.index] = ~alike["supplied"] | is_unfiled
    return facts.assign(may_count=may_count)


def _with_origins(facts: pd.DataFrame) -> pd.DataFrame:
    """The submission is the tables, else the first kind of file with emissions. What lies beside it is supplied."""
    is_flat = facts["table"].eq(tables.FLAT)
    facts = facts.assign(origin=int(Origin.TABLES), supplied=facts["table"].eq(tables.STATISTICS))
    if not is_flat.any():
        return facts
    filing = [facts["party"], facts["submission"]]
    by_file = facts[is_flat].groupby("file")
    kinds = {file: origin_of_flat_file(str(file), set(own["sheet"]), set(own["measure"])) for file, own in by_file}
    origin = facts["file"].map(kinds).where(is_flat, Origin.TABLES).astype("int64")
    # A flat table may name the reporting table of some of its rows only.
    in_tables = facts["table"].isin([*audited("table"), *audited("background"), tables.DATA_INTERFACE])
    is_beside = is_flat & in_tables.groupby(filing).transform("any")
    is_beside &= ~in_tables.groupby([*filing, facts["file"]]).transform("any")
    emits = facts["measure"].eq("emissions")
    submitted = origin.where(emits & origin.ne(Origin.TYPED)).groupby(filing).transform("min")
    is_beside |= origin > submitted.clip(lower=Origin.FLAT_TABLE)
    origin = origin.mask(is_beside & origin.eq(Origin.FLAT_TABLE), Origin.PARAMETER_SHEET)
    return facts.assign(origin=origin, supplied=facts["supplied"] | is_beside)


def is_loose(facts: pd.DataFrame) -> pd.Series:
    """Typed rows and statistics that name no submission."""
    return facts["submission"].isna() & facts["table"].isin(_LOOSE)


def join_loose_rows(facts: pd.DataFrame) -> pd.DataFrame:
    """Give rows without a submission to each submission of their Party, and rows without a year to each year."""
    facts = facts.assign(for_all_years=facts["year"].isna())
    loose = is_loose(facts)
    facts["submission"] = facts["submission"].fillna(UNNAMED).astype("int64")
    if loose.any():
        filed = facts.loc[~loose, ["party", "submission"]].drop_duplicates()
        joined = facts[loose].drop(columns="submission").merge(filed, on="party", how="left")
        joined["submission"] = joined["submission"].fillna(UNNAMED).astype("int64")
        facts = pd.concat([facts[~loose], joined], ignore_index=True)
    # Statistics add to a submission, but make none.
    own = facts["table"].ne(tables.STATISTICS) & ~facts["for_all_years"]
    if not own.all():
        facts = facts[own.groupby([facts["party"], facts["submission"]]).transform("any")]
    if facts["for_all_years"].any():
        years = facts.loc[own, ["party", "submission", "year"]].drop_duplicates()
        spread = facts[facts["for_all_years"]].drop(columns="year").merge(years, on=["party", "submission"])
        facts = pd.concat([facts[~facts["for_all_years"]], spread], ignore_index=True)
    return facts.astype({"year": "int64"}).reset_index(drop=True)


def _with_spreadsheets_placed(facts: pd.DataFrame) -> pd.DataFrame:
    """Beside an inventory, an IPCC spreadsheet ends with its last year. Alone, its results are the emissions."""
    results = facts["measure"].eq("model_emissions")
    if not results.any():
        return facts
    filed = facts["year"].where(~facts["supplied"] & ~facts["for_all_years"])
    last = filed.groupby([facts["party"], facts["submission"]]).transform("max")
    alone = facts[results & ~facts["supplied"]].assign(measure="emissions")
    method = alone.assign(measure="method", value=np.nan, unit="", text="first-order decay", typed="")
    # Rows for all years were spread over the spreadsheet's years too.
    beyond = (facts["year"] > last) & (facts["origin"].eq(Origin.SPREADSHEET) | facts["for_all_years"])
    return pd.concat([facts[~beyond], alone, method], ignore_index=True).astype(facts.dtypes.to_dict())


def _without_unreported_years(facts: pd.DataFrame) -> pd.DataFrame:
    """Drop the years whose whole column of waste in the trend tables is zero: the Party did not report them."""
    trends = facts[facts["table"].isin([tables.TRENDS])]
    trends = trends[trends["category"].ne(categories.NATIONAL)]
    largest = trends["value"].abs().groupby([trends["party"], trends["submission"], trends["year"]]).transform("max")
    return facts.drop(trends.index[largest.eq(0)]) if largest.eq(0).any() else facts


def precedence(facts: pd.DataFrame) -> pd.Series:
    """Lower wins: a background table before a sectoral table before a trend table, and then by origin.

    A cell that withholds its number (C, NE, FX), is blank or is invalid gives way to any table that has one.
    """
    withheld = [keys for keys in facts["keys"].unique() if WITHHELD.intersection(keys.split(","))]
    codes, names = pd.factorize(facts["table"].to_numpy())
    return (
        np.array([_PRECEDENCE.get(name, _OTHER_TABLES) for name in names], "int64")[codes]
        + _ORIGIN * facts["origin"]
        + _FOR_ALL_YEARS * facts["for_all_years"]
        + _WITHHELD * facts["keys"].isin(withheld)
        + _NO_FIGURE * facts["text"].ne("")
    )


def with_totals(facts: pd.DataFrame) -> pd.DataFrame:
    """Append the missing totals up to the main categories. Their column `parts` holds the positions of their terms."""
    facts = facts.assign(is_flat=facts["origin"].ne(Origin.TABLES), parts=None)
    facts["rank"] = precedence(facts)
    key = [*FIGURE, "supplied", "is_flat"]
    main = audited("main")
    below = [code for code in facts["category"].unique() if categories.is_under(code, *main)]
    adds = facts["measure"].isin(ADDITIVE) & facts["category"].isin(below) & facts["table"].ne(tables.TRENDS)
    printed = facts.take(facts["rank"][adds].sort_values(kind="stable").index)
    totals = _totals(printed, key, first_position=len(facts))
    if not totals:
        return facts
    added = pd.DataFrame(totals)
    added = added.assign(table=DERIVED, text="", typed="", typed_unit="")
    added["rank"] = precedence(added)
    return pd.concat([facts, added[facts.columns].astype(facts.dtypes.to_dict())], ignore_index=True)


def _totals(printed: pd.DataFrame, key: list[str], first_position: int) -> list[dict]:
    shown = ["value", "keys", "unit", "file", "sheet", "cell", "for_all_years", "origin", "may_count"]
    # A figure is a row in a period. The first of each figure counts.
    row, period = (printed.groupby(names, sort=False).ngroup() for names in (_ROW, [n for n in key if n not in _ROW]))
    printed = printed[[*key, *shown]].assign(row=row, period=period).drop_duplicates(["row", "period"])
    rows = {tuple(names): at for *names, at in printed.drop_duplicates("row")[[*_ROW, "row"]].to_numpy().tolist()}
    is_known = np.zeros((len(rows) + 1, period.nunique()), bool)
    is_known[printed["row"], printed["period"]] = True
    waiting: dict[tuple, list[tuple]] = {}
    materials = set(printed.index[is_material(printed)].tolist())

    def offer(position: int, identity: tuple, details: tuple) -> None:
        if (above := _row_above(*identity[3:7])) and not is_known[rows.get(above, -1), identity[-1]]:
            waiting.setdefault((*identity[:3], *above, *identity[7:]), []).append((position, *details))

    # Most rows have a printed total.
    above = np.array([rows.get(_row_above(*names), -1) for names in rows], "int64")
    printed, key = printed[~is_known[above[printed["row"]], printed["period"]]], [*key, "period"]
    identities, contents = (zip(*(printed[name].tolist() for name in names), strict=True) for names in (key, shown))
    for term in zip(printed.index.tolist(), identities, contents, strict=True):
        offer(*term)
    totals: list[dict] = []
    while waiting:
        # Deepest first, so that a total is complete before it becomes a term.
        deepest = max(map(_depth, waiting))
        for identity in [identity for identity in waiting if _depth(identity) == deepest]:
            terms = waiting.pop(identity)
            # The waste by material is the waste by kind of site over again.
            terms = [term for term in terms if term[0] not in materials] or terms
            positions, values, keys, *rest = zip(*terms, strict=True)
            numbers = [value for value in values if not math.isnan(value)]
            joined = "" if numbers else ",".join(sorted(set(",".join(keys).split(",")) - {""}))
            if numbers or joined:
                largest = values.index(max(numbers, key=abs)) if numbers else 0
                details = (sum(numbers) if numbers else np.nan, joined, *(column[largest] for column in rest))
                offer(first_position + len(totals), identity, details)
                totals.append(dict(zip((*key, *shown), (*identity, *details), strict=True), parts=positions))
    return totals


@cache
def _row_above(category: str, item: str, measure: str, gas: str) -> tuple[str, ...]:
    above = categories.parent_row(category, item)
    return (
        (*above, measure, gas) if above and "." in above[0] and counts_in_parent(category, item, measure, gas) else ()
    )


def is_material(rows: pd.DataFrame) -> pd.Series:
    """Whether a row gives the tonnage of one material at all landfills."""
    is_tonnage = (np.asarray(rows["category"]) == "5.A") & (np.asarray(rows["measure"]) == "activity")
    return rows["item"].isin(WASTES) & is_tonnage


def _depth(identity: tuple) -> int:
    category, item = identity[3:5]
    return int(category.count(".") + bool(item) + item.count(categories.ITEM_SEPARATOR))


@cache
def counts_in_parent(category: str, item: str, measure: str, gas: str) -> bool:
    """Biogenic CO2 is shown and left out of the totals above it; BOD and COD do not add up."""
    if item:
        return True
    if gas == "CO2" and category in categories.BIOGENIC:
        return False
    return not (measure in ("activity", "sludge_removed") and categories.parent(category) in categories.UNLIKE_ACTIVITY)

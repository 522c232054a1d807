"""The inventory in the rows of Table 7, in kt CO2 eq, for the base year and the latest year."""

from collections import defaultdict
from functools import reduce
from itertools import product

import numpy as np
import pandas as pd

from auditor.engine.filing import Filing
from auditor.engine.stages import Reported, cached_per_stage
from auditor.facts import categories
from auditor.facts.figures import is_under, tuples
from auditor.facts.inventory import COMMON, SECTORS, audited
from auditor.facts.measures import F_GASES
from auditor.facts.resolve import counts_in_parent
from auditor.methods.decay import Series
from auditor.subjects.key_categories.result import Estimate, Place
from auditor.yaml_files import load_beside

Row = tuple[str, str]
_DATA = load_beside(__file__)
ROWS_OF_TABLE_7 = {row for group in _DATA["rows"] for row in product(group["categories"], group["items"])}
_BY_FUEL = {row for row in ROWS_OF_TABLE_7 if categories.split_of(row[1]) == "fuel"}
_ON_THE_WAY = {each for row in ROWS_OF_TABLE_7 for each in (row, *categories.rows_above(*row))}


@cached_per_stage
def estimates(stage: Reported, filing: Filing, with_base_year: bool) -> tuple[int | None, list[Estimate]]:
    """The base year, and the rows that are not zero. A base year that only the trend tables give makes them coarser."""
    emitted, (first, latest) = _emissions(stage)[lambda rows: rows["filing"].eq(filing.number)], stage.span(filing)
    earlier = emitted["year"][emitted["year"].between(first, latest - 1) & emitted["amount"].ne(0)]
    base_year = int(earlier.min()) if with_base_year and len(earlier) else None
    found: dict[Place, Series] = {}
    for gas, given in _by_gas(emitted, [base_year or latest, latest]).items():
        for (code, item), both in _split(gas, given).items():
            is_apart = gas in COMMON["main_gases"] or code in _DATA["fluorinated_gases_apart"]
            place = (code, item, gas if is_apart else F_GASES)
            found[place] = found.get(place, 0) + np.nan_to_num(both)
    rows = []
    for code, item, gas in sorted(found, key=lambda place: ([step.zfill(2) for step in place[0].split(".")], place)):
        if (both := found[code, item, gas]).any():
            amounts = {"base_kt_co2e": both[0] if base_year else None, "latest_kt_co2e": both[1]}
            rows.append(Estimate(category=code, item=item, gas=gas, name=categories.row_name(code, item), **amounts))
    return base_year, rows


def amounts(rows: list[Estimate]) -> tuple[Series, Series]:
    return np.array([row.base_kt_co2e for row in rows], float), np.array([row.latest_kt_co2e for row in rows], float)


@cached_per_stage
def _emissions(stage: Reported) -> pd.DataFrame:
    """In CO2 eq, from the mass where both are given. A notation key counts as 0."""
    rows = stage.figures.select("emissions", "emissions_co2e", under=audited("code"), derived=True)
    rows = rows.assign(amount=rows["amount"].fillna(0) * np.where(rows["measure"].eq("emissions"), stage.gwp(rows), 1))
    return rows[rows["amount"].notna() & rows["text"].eq("")]


def _by_gas(rows: pd.DataFrame, years: list[int]) -> dict[str, dict[Row, Series]]:
    """The emissions of both years, NaN without an entry. Single HFCs and PFCs count only without their total."""
    rows, land = rows[rows["year"].isin(years)].drop_duplicates(["category", "item", "gas", "year"]), _DATA["land"]
    if set(rows["year"][rows["item"].isin(land["sources"])]) == set(years):
        rows = rows[~is_under(rows, *land["uses"]) | rows["item"].eq(land["keep"])].copy()
        twice = rows["category"].eq(land["other"]) & rows["item"].isin(land["sources"])
        rows.loc[twice, "item"], rows.loc[twice, "amount"] = "", -rows["amount"][twice]
    else:
        rows = rows[~is_under(rows, land["sector"]) | rows["item"].eq("")]
    given = set(tuples(rows, "category", "item", "gas", "year"))
    found: dict[str, dict[Row, Series]] = defaultdict(lambda: defaultdict(lambda: np.full(2, np.nan)))
    for code, item, gas, year, amount in tuples(rows, "category", "item", "gas", "year", "amount"):
        group = gas if gas in _DATA["gases"] else "HFCs" if "HFC" in gas else "PFCs"
        if group == gas or (code, item, group, year) not in given:
            found[group][code, item] = _plus(found[group][code, item], np.where(np.equal(years, year), amount, np.nan))
    totals, main = found.pop("", {}), {gas: found[gas] for gas in COMMON["main_gases"]}
    # Table 10 has no F-gases by category, but they are what the main gases leave of its totals.
    rests = {
        row: (both - sum(np.nan_to_num(own.get(row, 0)) for own in main.values())).round(6)
        for row, both in totals.items()
        if categories.is_under(row[0], SECTORS["ippu"].code)
    }
    lacks_base = all(np.isnan(both[0]) for gas in found.keys() - main.keys() for both in found[gas].values())
    return main | {F_GASES: rests} if lacks_base and rests else found


def _split(gas: str, given: dict[Row, Series]) -> dict[Row, Series]:
    """Down to the rows of Table 7, as far as both years have them. What they leave of a total stays with it."""
    below: dict[Row | None, set[Row]] = defaultdict(set)
    absent = np.full(2, np.nan)
    for row in given:
        while counts_in_parent(*row, "emissions", gas) and categories.is_in_total(row[1], gas) and (top := _above(row)):
            below[top].add(row)
            row = top

    def total(row: Row) -> Series:
        # The fuels of a category repeat its subcategories.
        own, terms = given.get(row, absent), [each for each in sorted(below[row]) if not each[1]] or sorted(below[row])
        return np.where(np.isnan(own), reduce(_plus, map(total, terms), absent), own) if np.isnan(own).any() else own

    def split(row: Row) -> dict[Row, Series]:
        parts = {part: both for each in sorted(below[row] & _ON_THE_WAY) for part, both in split(each).items()}
        summed, whole = reduce(_plus, parts.values(), absent), total(row)
        if (np.isnan(summed) & (np.abs(whole) > 0)).any():
            return {row: whole}
        with np.errstate(invalid="ignore"):
            rest = given.get(row, absent) - summed
        return (
            parts | {(row[0], "remainder"): rest} if (np.abs(rest) > _DATA["rounding"] * np.abs(whole)).any() else parts
        )

    return {row: both for sector in audited("code") for row, both in split((sector, "")).items()}


def _above(row: Row) -> Row | None:
    """A fuel goes into the same fuel of the row above, up to the category whose fuels Table 7 lists."""
    code, (path, _, last) = row[0], row[1].rpartition(categories.ITEM_SEPARATOR)
    if row in ROWS_OF_TABLE_7 or not any((each, last) in _BY_FUEL for each in categories.lineage(code)):
        return categories.parent_row(*row)
    code, path = categories.parent_row(code, path) or (code, "")
    return code, categories.ITEM_SEPARATOR.join(filter(None, (path, last)))


def _plus(first: Series, second: Series) -> Series:
    """NaN only where both are."""
    return np.where(np.isnan(first), second, first + np.nan_to_num(second))

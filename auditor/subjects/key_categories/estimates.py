"""The inventory in the rows of Table 7, in kt CO2 eq, for the base year and the latest year."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

import numpy as np
import pandas as pd

from auditor.engine.filing import Filing
from auditor.engine.stages import Reported, cached_per_stage
from auditor.facts import categories
from auditor.facts.figures import is_under, tuples
from auditor.facts.inventory import COMMON, audited
from auditor.facts.measures import F_GASES
from auditor.facts.resolve import counts_in_parent
from auditor.methods.decay import Series
from auditor.subjects.key_categories.result import Estimate, Place
from auditor.yaml_files import load_beside

_ROWS = load_beside(__file__)
# A category and an item.
Row = tuple[str, str]
_OF_TABLE_7 = {row for group in _ROWS["rows"] for row in product(group["categories"], group["items"])}
_ON_THE_WAY = {each for row in _OF_TABLE_7 for each in (row, *categories.rows_above(*row))}
# As a share of a total, what its parts may miss by rounding.
_ROUNDING = 0.002
# The share of all emissions that may lie outside the rows of Table 7, as when one is confidential.
_OUTSIDE = 0.01


class Estimates(NamedTuple):
    base_year: int | None
    year: int
    rows: list[Estimate]

    @property
    def are_rows_of_table_7(self) -> bool:
        sizes = np.abs(amounts(self.rows)[1])
        outside = [(row.category, row.item) not in _OF_TABLE_7 for row in self.rows]
        return bool(sizes[outside].sum() <= _OUTSIDE * sizes.sum())


def amounts(rows: list[Estimate]) -> tuple[Series, Series]:
    """Of the base year, NaN if there is none, and of the latest year."""
    return np.array([row.base_kt_co2e for row in rows], float), np.array([row.latest_kt_co2e for row in rows], float)


@cached_per_stage
def estimates(stage: Reported, filing: Filing, with_base_year: bool) -> Estimates:
    """The rows that have emissions or removals. A base year that only the trend tables give makes them coarser."""
    emitted = _emissions(stage)[lambda rows: rows["filing"].eq(filing.number)]
    first, latest = stage.span(filing)
    earlier = emitted["year"][emitted["year"].between(first, latest - 1) & emitted["amount"].ne(0)]
    years = [int(earlier.min()), latest] if with_base_year and len(earlier) else [latest]
    found: dict[Place, Series] = {}
    for gas, given in _by_gas(emitted[emitted["year"].isin(years)], years).items():
        tree = _Tree(gas, given, len(years))
        for (code, item), by_year in (part for sector in audited("code") for part in tree.split((sector, ""))):
            is_apart = gas in COMMON["main_gases"] or code in _ROWS["fluorinated_gases_apart"]
            place = (code, item, gas if is_apart else F_GASES)
            found[place] = found.get(place, 0) + np.nan_to_num(by_year)
    base_year = years[0] if len(years) > 1 else None
    rows = [
        Estimate(
            **{"category": code, "item": item, "gas": gas, "name": categories.title(code, item)},
            base_kt_co2e=by_year[0] if base_year else None,
            latest_kt_co2e=by_year[-1],
        )
        for (code, item, gas), by_year in sorted(found.items(), key=lambda entry: in_order(entry[0]))
        if by_year.any()
    ]
    return Estimates(base_year, latest, rows)


def in_order(place: Place) -> tuple:
    category, item, gas = place
    return [step.zfill(2) for step in category.split(".")], item, gas != "CO2", gas


@cached_per_stage
def _emissions(stage: Reported) -> pd.DataFrame:
    """In CO2 eq, from the mass where both are given. A notation key counts as 0."""
    rows = stage.figures.select("emissions", "emissions_co2e", under=audited("code"), derived=True)
    factor = np.where(rows["measure"].eq("emissions"), stage.gwp(rows), 1.0)
    rows = rows.assign(amount=rows["amount"].fillna(0.0) * factor)
    return rows[rows["amount"].notna() & rows["gas"].ne("") & rows["text"].eq("")]


def _by_gas(rows: pd.DataFrame, years: list[int]) -> dict[str, dict[Row, Series]]:
    """The emissions by year, NaN without an entry. Single HFCs and PFCs count only where their total is not given."""
    rows, land = rows.drop_duplicates(["category", "item", "gas", "year"]), _ROWS["land"]
    if set(rows["year"][rows["item"].isin(land["sources"])]) == set(years):
        rows = rows[~is_under(rows, *land["uses"]) | rows["item"].eq(land["keep"])]
    else:
        rows = rows[~rows["item"].isin([land["keep"], *land["sources"]])]
    given = set(tuples(rows, "category", "item", "gas", "year"))
    found: dict[str, dict[Row, Series]] = defaultdict(lambda: defaultdict(lambda: np.full(len(years), np.nan)))
    for category, item, gas, year, amount in tuples(rows, "category", "item", "gas", "year", "amount"):
        if (group := _group(gas)) == gas or (category, item, group, year) not in given:
            by_year, at = found[group][category, item], years.index(year)
            by_year[at] = amount if np.isnan(by_year[at]) else by_year[at] + amount
    return found


def _group(gas: str) -> str:
    if gas in (*COMMON["main_gases"], "SF6", "NF3", "Unspecified mix of HFCs and PFCs", F_GASES):
        return gas
    return "HFCs" if "HFC" in gas else "PFCs"


class _Tree:
    """The rows of one gas."""

    def __init__(self, gas: str, given: dict[Row, Series], years: int) -> None:
        self._given, self._absent = given, np.full(years, np.nan)
        self._below: dict[Row | None, list[Row]] = defaultdict(list)
        for row in sorted({each for own in given for each in (own, *categories.rows_above(*own))}):
            if counts_in_parent(*row, "emissions", gas):
                self._below[categories.parent_row(*row)].append(row)

    def split(self, row: Row) -> Iterator[tuple[Row, Series]]:
        """Down to the rows of Table 7, as far as every year has them. What they leave of a total stays with it."""
        total = self._total(row)
        parts = [part for below in self._below[row] if below in _ON_THE_WAY for part in self.split(below)]
        summed = self._sum([by_year for _, by_year in parts])
        if (np.isnan(summed) & (np.abs(total) > 0)).any():
            yield row, total
            return
        yield from parts
        if (np.abs(rest := self._given.get(row, self._absent) - summed) > _ROUNDING * np.abs(total)).any():
            yield row, rest

    def _total(self, row: Row) -> Series:
        own = self._given.get(row, self._absent)
        if not np.isnan(own).any():
            return own
        # The fuels of a category repeat its subcategories.
        below = [each for each in self._below[row] if not each[1]] or self._below[row]
        return np.where(np.isnan(own), self._sum(list(map(self._total, below))), own)

    def _sum(self, terms: list[Series]) -> Series:
        return np.where(np.isnan([self._absent, *terms]).all(axis=0), np.nan, np.nansum([self._absent, *terms], axis=0))

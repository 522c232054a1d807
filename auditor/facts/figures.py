"""The facts of any number of submissions, resolved and indexed for those who compute."""

from collections.abc import Iterable
from functools import cached_property
from itertools import repeat
from typing import Any

import numpy as np
import pandas as pd

from auditor.facts import categories, tables
from auditor.facts.fact import IDENTITY
from auditor.facts.resolve import (
    DERIVED,
    FIGURE,
    join_loose_rows,
    with_spreadsheets_placed,
    with_totals,
    without_unreported_years,
)

ABSENT = -1
_YEARS = 10_000
_WORDS = ("category", "item", "gas")
_ID = "_id"
_ROW = [
    *("id", "filing", "party", "submission", "year", "table", "category", "item", "measure", "gas"),
    *("amount", "unit", "keys", "text", "typed", "typed_unit"),
]


class Figures:
    """`all` holds each fact under its `id`, repeats and derived totals included; `best` marks the one that counts.

    A fact's number is its `amount` here, for `value` is what an indicator computes. `filing` numbers each pair of
    Party and submission.
    """

    def __init__(self, facts: pd.DataFrame) -> None:
        words = [name for name, dtype in facts.dtypes.items() if dtype == "str"]
        joined = without_unreported_years(join_loose_rows(facts.astype(dict.fromkeys(words, object))))
        joined = with_spreadsheets_placed(joined)
        # One order, so that no tie depends on the order of the files or their rows.
        joined = with_totals(joined.sort_values(IDENTITY, ignore_index=True))
        joined = joined.rename(columns={"value": "amount"})
        joined["id"] = joined.index
        joined["filing"] = joined.groupby(["party", "submission"]).ngroup()
        joined["best"] = ~joined.sort_values("rank", kind="stable").duplicated(FIGURE)
        self.all = joined
        # Words are compared as numbers, from 1; 0 stands for a word that no fact has.
        factorised = {name: pd.factorize(joined[name].to_numpy()) for name in (*_WORDS, "table")}
        self._coded = {name: codes + 1 for name, (codes, _) in factorised.items()}
        self._codes = {name: {word: at for at, word in enumerate(words, 1)} for name, (_, words) in factorised.items()}
        self._by_measure = joined.groupby("measure").indices
        self._indexes: dict[tuple, tuple[np.ndarray, np.ndarray]] = {}
        self._columns: dict[str, np.ndarray] = {}

    @cached_property
    def filings(self) -> pd.DataFrame:
        """Party and submission, indexed by `filing`."""
        return self.all.drop_duplicates("filing").set_index("filing")[["party", "submission"]].sort_index()

    def select(
        self,
        *measures: str,
        gas: str | Iterable[str] | None = None,
        under: str | Iterable[str] | None = None,
        table: str | Iterable[str] | None = None,
        derived: bool = False,
    ) -> pd.DataFrame:
        """The figures that count, a row each. With `table`, that table's own entries, whether they count or not."""
        ids = self._ids(measures)
        keep = self.column("best")[ids] if table is None else self._is("table", ids, table)
        if not derived:
            keep = keep & ~self._is("table", ids, DERIVED)
        if gas is not None:
            keep = keep & self._is("gas", ids, gas)
        if under is not None:
            below = [code for code in self._codes["category"] if categories.is_under(code, *_several(under))]
            keep = keep & self._is("category", ids, below)
        return self.rows(ids[keep])

    def rows(self, ids: np.ndarray) -> pd.DataFrame:
        rows = self._slim.take(ids)
        rows.index = pd.RangeIndex(len(rows))
        return rows

    def beside(
        self,
        rows: pd.DataFrame,
        name: str,
        measure: str,
        *,
        table: str | Iterable[str] | None = None,
        inherit: bool = False,
        **elsewhere: object,
    ) -> pd.DataFrame:
        """Add the columns `name`, `name_keys` and `name_id` from another figure of each row.

        The figure is that of the same filing, year, category and item, and of no gas, unless `elsewhere` gives one of
        these as a constant or a column. With `inherit`, a row that has no number takes its nearest ancestor's.
        """
        return self.attach(rows, name, self.find(rows, measure, table=table, inherit=inherit, **elsewhere))

    def attach(self, rows: pd.DataFrame, name: str, ids: np.ndarray) -> pd.DataFrame:
        """Add the columns that `beside` does, from ids."""
        return rows.assign(
            **{name: self.take("amount", ids, np.nan), f"{name}_keys": self.take("keys", ids, ""), f"{name}_id": ids}
        )

    def find(
        self,
        rows: pd.DataFrame,
        measure: str,
        *,
        table: str | Iterable[str] | None = None,
        inherit: bool = False,
        **elsewhere: object,
    ) -> np.ndarray:
        """The ids of the figures that `beside` would add, ABSENT where there is none."""
        own = {name: rows[name] for name in ("filing", "year", "category", "item") if name not in elsewhere}
        place = {"gas": "", **own, **elsewhere}

        def look_up() -> np.ndarray:
            return self._look_up(self._key(place, len(rows)), measure, table)

        found = look_up()
        if inherit and self.has_any(measure):
            codes, names = pd.factorize(_column(place["category"], len(rows)))
            lineages = [categories.lineage(name) for name in names]
            place["item"] = elsewhere.get("item", "")
            for step in range(max(map(len, lineages), default=0)):
                place["category"] = np.array([line[min(step, len(line) - 1)] for line in lineages], object)[codes]
                above = look_up()
                lacking = np.isnan(self.take("amount", found, np.nan))
                found = np.where(lacking & ~np.isnan(self.take("amount", above, np.nan)), above, found)
        return found

    def same_figure(self, rows: pd.DataFrame, own_table: bool = False, **elsewhere: Any) -> np.ndarray:
        """As `find`, for each row's own measure and gas, and with `own_table` in its own table."""
        table = elsewhere.pop("table", None)
        keys = self._key({name: rows[name] for name in ("filing", "year", *_WORDS)} | elsewhere, len(rows))
        ids = np.full(len(rows), ABSENT)
        for (measure, own), at in rows.groupby(["measure", "table" if own_table else "measure"]).indices.items():
            ids[at] = self._look_up(keys[at], measure, own if own_table else table)
        return ids

    def in_year(self, rows: pd.DataFrame, measure: str) -> np.ndarray:
        """The id of a number that holds for the whole Party in each row's year, such as its population."""
        numbers = self.all.take(self._ids([measure])).dropna(subset="amount").sort_values("rank", kind="stable")
        numbers = numbers.drop_duplicates(["filing", "year"])
        ids = np.append(numbers["id"].to_numpy(), ABSENT)
        return ids[pd.Index(period(numbers)).get_indexer(period(rows))]

    def has_any(self, *measures: str) -> bool:
        return any(measure in self._by_measure for measure in measures)

    def has_table(self, rows: pd.DataFrame, *names: str) -> np.ndarray:
        """Whether each row's year has any fact from one of these tables."""
        return np.isin(period(rows), self._periods[self._is("table", slice(None), names)])

    def own_years(self, filing: int) -> list[int]:
        """The years that have a workbook or typed rows, not only a column in a trend table."""
        return self._own_years.get(filing, [])

    def take(self, column: str, ids: np.ndarray | pd.Series, absent: object) -> np.ndarray:
        ids, values = np.asarray(ids, dtype="int64"), self.column(column)
        taken = np.full(len(ids), absent, dtype=values.dtype)
        taken[ids != ABSENT] = values[ids[ids != ABSENT]]
        return taken

    def column(self, name: str) -> np.ndarray:
        if name not in self._columns:
            self._columns[name] = self.all[name].to_numpy()
        return self._columns[name]

    def printed(self, fact: int) -> list[int]:
        """The facts behind a figure: itself, or the terms of a derived total."""
        parts = self.column("parts")[fact]
        return [term for part in parts for term in self.printed(part)] if isinstance(parts, tuple) else [fact]

    @cached_property
    def _slim(self) -> pd.DataFrame:
        return self.all[_ROW].copy()

    @cached_property
    def _own_years(self) -> dict[int, list[int]]:
        own = self.all[~self.all["table"].isin([tables.TRENDS, tables.STATISTICS]) & ~self.all["for_all_years"]]
        # A parameter sheet's early deposits do not make those years part of a filing that has workbooks.
        own = own[~own["from_sheet"] | own.groupby("filing")["from_sheet"].transform("all")]
        return {filing: sorted(years.tolist()) for filing, years in own.groupby("filing")["year"].unique().items()}

    def _ids(self, measures: Iterable[str]) -> np.ndarray:
        return np.concatenate([np.empty(0, "int64"), *(self._by_measure.get(name, []) for name in measures)]).astype(
            "int64"
        )

    @cached_property
    def _periods(self) -> np.ndarray:
        return period(self.all)

    def _is(self, name: str, ids: np.ndarray | slice, words: str | Iterable[str]) -> np.ndarray:
        wanted = np.zeros(len(self._codes[name]) + 1, bool)
        wanted[[self._codes[name].get(word, 0) for word in _several(words)]] = True
        return np.asarray(wanted[self._coded[name][ids]])

    def _look_up(self, keys: np.ndarray, measure: str, table: str | Iterable[str] | None) -> np.ndarray:
        known, ids = self._index(measure, table)
        at = np.searchsorted(known[:-1], keys)
        return np.where(known[at] == keys, ids[at], ABSENT)

    def _index(self, measure: str, table: str | Iterable[str] | None) -> tuple[np.ndarray, np.ndarray]:
        name = (measure, None if table is None else _several(table))
        if name not in self._indexes:
            ids = self._ids([measure])
            ids = ids[self.column("best")[ids] if table is None else self._is("table", ids, table)]
            ids = ids[np.argsort(self.column("rank")[ids], kind="stable")]
            keys = self._periods[ids]
            for part in _WORDS:
                keys = keys * (len(self._codes[part]) + 1) + self._coded[part][ids]
            keys, first = np.unique(keys, return_index=True)
            self._indexes[name] = np.append(keys, ABSENT), np.append(ids[first], ABSENT)
        return self._indexes[name]

    def _key(self, place: dict, length: int) -> np.ndarray:
        key = (
            np.zeros(length, "int64")
            + np.asarray(place["filing"], "int64") * _YEARS
            + np.asarray(place["year"], "int64")
        )
        for name in _WORDS:
            known, words = self._codes[name], place[name]
            words = [words] if isinstance(words, str) else np.asarray(words).tolist()
            key = key * (len(known) + 1) + np.fromiter(map(known.get, words, repeat(0)), "int64", len(words))
        return key


def cited_beside(rows: pd.DataFrame) -> np.ndarray:
    """For each row, its own id and those of the figures that were set beside it."""
    ids = [
        rows[name].to_numpy(float, na_value=np.nan) for name in ("id", *(name for name in rows if name.endswith(_ID)))
    ]
    return np.nan_to_num(np.column_stack(ids), nan=ABSENT).astype("int64")


def own_columns(rows: pd.DataFrame) -> list[str]:
    """Without those that hold the ids of other figures."""
    return [name for name in rows if not name.endswith((_ID, f"{_ID}s"))]


def period(rows: pd.DataFrame) -> np.ndarray:
    """One number for each pair of filing and year."""
    return rows["filing"].to_numpy("int64") * _YEARS + rows["year"].to_numpy("int64")


def _several(names: str | Iterable[str]) -> tuple[str, ...]:
    return (names,) if isinstance(names, str) else tuple(names)


def _column(words: object, length: int) -> np.ndarray:
    return np.full(length, words, object) if isinstance(words, str) else np.asarray(words, object)


def is_under(rows: pd.DataFrame, *ancestors: str) -> pd.Series:
    below = [code for code in rows["category"].unique() if categories.is_under(code, *ancestors)]
    return rows["category"].isin(below)


def has_key(keys: pd.Series, *wanted: str) -> pd.Series:
    return keys.isin([entry for entry in keys.unique() if set(wanted) & set(entry.split(","))])


def has_only_keys(keys: pd.Series, allowed: Iterable[str]) -> pd.Series:
    return keys.isin([entry for entry in keys.unique() if entry and set(entry.split(",")) <= set(allowed)])

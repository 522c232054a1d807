"""The facts of any number of submissions, resolved and indexed for those who compute."""

from collections.abc import Callable, Iterable
from functools import cache, cached_property
from itertools import pairwise, repeat
from typing import Any, TypeAlias

import numpy as np
import pandas as pd
from pandas.api.internals import create_dataframe_from_blocks

from auditor.facts import categories, tables
from auditor.facts.fact import IDENTITY
from auditor.facts.keys import are_only
from auditor.facts.resolve import DERIVED, resolved, with_totals
from auditor.groups import by_key

ABSENT = -1
_YEARS = 10_000
# With more decimals than this, rounding is no matter.
_MOST_DECIMALS = 9
_WORDS = ("category", "item", "gas")
_ID = "_id"
_Names: TypeAlias = str | Iterable[str] | None
_ROW = [
    *("id", "filing", "party", "submission", "year", "table", "category", "item", "measure", "gas"),
    *("amount", "unit", "keys", "text", "typed", "typed_unit"),
]


class Figures:
    """`all` holds each fact under its `id`, repeats and derived totals included; `best` marks the one that counts.

    A fact's number is its `amount` here, for `value` is what an indicator computes. `filing` numbers each pair of
    Party and submission. A `supplied` fact counts only if it is a parameter that the tables give in no year.
    """

    def __init__(self, facts: pd.DataFrame) -> None:
        words = [name for name, dtype in facts.dtypes.items() if dtype == "str"]
        joined = resolved(facts.astype(dict.fromkeys(words, object)))
        # One order, so that no tie depends on the order of the files or their rows.
        order = np.lexsort([pd.factorize(joined[name].to_numpy(), sort=True)[0] for name in reversed(IDENTITY)])
        joined = joined.take(order).reset_index(drop=True)
        self.all = with_totals(joined).rename(columns={"value": "amount"})
        self.all["id"] = self.all.index
        self.all["filing"] = self.all.groupby(["party", "submission"]).ngroup()
        self._columns: dict[str, np.ndarray] = {}
        self._indexes: dict[tuple, tuple[np.ndarray, np.ndarray]] = {}
        # Words are compared as numbers, from 1; 0 stands for a word that no fact has.
        factorised = {name: pd.factorize(self.column(name)) for name in (*_WORDS, "measure")}
        is_aside = ~self.column("may_count") & (self.column("table") != DERIVED)
        self._tables = np.where(is_aside, tables.SUPPLIED, self.column("table"))
        factorised["table"] = pd.factorize(self._tables)
        self._coded = {name: codes + 1 for name, (codes, _) in factorised.items()}
        self._codes = {name: {word: at for at, word in enumerate(words, 1)} for name, (_, words) in factorised.items()}
        self._by_measure = {name: ids for (name,), ids in self.grouped(self.column("id"), "measure").items()}
        best = np.zeros(len(self.all), bool)
        for ids in self._by_measure.values():
            best[self._first(ids[self.column("may_count")[ids]])[1]] = True
        self.all["best"] = best

    @cached_property
    def filings(self) -> pd.DataFrame:
        """Party and submission, indexed by `filing`."""
        return self.all.drop_duplicates("filing").set_index("filing")[["party", "submission"]].sort_index()

    @cached_property
    def series(self) -> np.ndarray:
        """By id, a number that a figure keeps over the years."""
        return self._joined_codes(self.column("filing"), self.column("id"), (*_WORDS, "measure"))

    def select(
        self,
        *measures: str,
        gas: _Names = None,
        under: _Names = None,
        table: _Names = None,
        derived: bool = False,
        numbers: bool = False,
    ) -> pd.DataFrame:
        """The figures that count, a row each. With `table`, that table's own entries, whether they count or not.

        With `numbers`, only those that hold one.
        """
        ids = self._ids(measures)
        keep = self.column("best")[ids] if table is None else self._is("table", ids, table)
        if not derived:
            keep = keep & ~self._is("table", ids, DERIVED)
        if numbers:
            keep = keep & ~np.isnan(self.column("amount")[ids])
        if gas is not None:
            keep = keep & self._is("gas", ids, gas)
        if under is not None:
            below = [code for code in self._codes["category"] if categories.is_under(code, *_several(under))]
            keep = keep & self._is("category", ids, below)
        return self.rows(ids[keep])

    def ids_in(self, measures: Iterable[str], names: Iterable[str]) -> np.ndarray:
        """The ids of these tables' own entries, where whole rows would be too many."""
        ids = self._ids(measures)
        return np.asarray(ids[self._is("table", ids, names)])

    def rows(self, ids: np.ndarray, **columns: np.ndarray) -> pd.DataFrame:
        """`columns` come after the facts' own, or replace them."""
        own = {name: self.column(name) for name in _ROW if name not in columns}
        kinds = tuple((name, column.dtype) for name, column in (own | columns).items())
        names, places = _layout(kinds)
        # The usual constructor takes ten times as long, and an audit makes hundreds of small tables.
        blocks = [(np.empty((len(at), len(ids)), dtype), np.array(at)) for dtype, at in places.items()]
        for block, at in blocks:
            for line, place in enumerate(at.tolist()):
                name = kinds[place][0]
                if name in own:
                    own[name].take(ids, out=block[line], mode="wrap")
                else:
                    block[line] = columns[name]
        return create_dataframe_from_blocks(blocks, pd.RangeIndex(len(ids)), names)

    def beside(self, rows: pd.DataFrame, name: str, measure: str, **where: Any) -> pd.DataFrame:
        """Add the columns `name`, `name_keys` and `name_id` from the figure that `find` gives for each row."""
        return self.attach(rows, name, self.find(rows, measure, **where))

    def attach(self, rows: pd.DataFrame, name: str, ids: np.ndarray) -> pd.DataFrame:
        """Add the columns that `beside` does, from ids."""
        keys = pd.Series(self.take("keys", ids, ""), rows.index, object, copy=False)
        return rows.assign(**{name: self.take("amount", ids, np.nan), f"{name}_keys": keys, f"{name}_id": ids})

    def find(
        self, rows: pd.DataFrame, measure: str, *, table: _Names = None, inherit: bool = False, **elsewhere: object
    ) -> np.ndarray:
        """The id of another figure of each row, or ABSENT.

        The figure is that of the same filing, year, category and item, and of no gas, unless `elsewhere` gives one of
        these as a constant or a column. With `inherit`, a row that has no number takes its nearest ancestor's.
        """
        own = {name: rows[name] for name in ("filing", "year", "category", "item") if name not in elsewhere}
        place = {"gas": "", **own, **elsewhere}
        found = self._look_up(self._key(place, len(rows)), measure, table)
        if inherit and self.has_any(measure):
            codes, names = pd.factorize(np.broadcast_to(np.asarray(place["category"], object), len(rows)))
            lineages = [categories.lineage(name) for name in names]
            place["item"] = elsewhere.get("item", "")
            for step in range(max(map(len, lineages), default=0)):
                place["category"] = np.array([line[min(step, len(line) - 1)] for line in lineages], object)[codes]
                above = self._look_up(self._key(place, len(rows)), measure, table)
                lacking = np.isnan(self.take("amount", found, np.nan))
                found = np.where(lacking & ~np.isnan(self.take("amount", above, np.nan)), above, found)
        return found

    def same_figure(self, rows: pd.DataFrame, own_table: bool = False, **elsewhere: Any) -> np.ndarray:
        """As `find`, for each row's own measure and gas, and with `own_table` in its own table."""
        table = elsewhere.pop("table", None)
        keys = self._key({name: rows[name] for name in ("filing", "year", *_WORDS)} | elsewhere, len(rows))
        ids = np.full(len(rows), ABSENT)
        measures = np.broadcast_to(np.asarray(elsewhere.get("measure", rows["measure"]), object), len(rows))
        own = self._tables[values(rows["id"])]
        kinds = self._encoded("measure", measures) * (len(self._codes["table"]) + 1)
        for at in _positions(kinds + self._encoded("table", own) if own_table else kinds):
            ids[at] = self._look_up(keys[at], measures[at[0]], own[at[0]] if own_table else table)
        return ids

    def in_year(self, rows: pd.DataFrame, measure: str) -> np.ndarray:
        """The id of a number that holds for the whole Party in each row's year, such as its population."""
        ids = self._ids([measure])
        ids = ids[~np.isnan(self.column("amount")[ids])]
        ids = ids[np.argsort(self.column("rank")[ids], kind="stable")]
        periods, first = np.unique(self._periods[ids], return_index=True)
        return np.append(ids[first], ABSENT)[pd.Index(periods).get_indexer(period(rows))]

    def grouped(self, ids: np.ndarray, *names: str) -> dict[Any, np.ndarray]:
        """The ids, in their order, by their words in these columns."""
        groups = _positions(self._joined_codes(np.zeros(len(ids), "int64"), ids, names))
        first = ids[[at[0] for at in groups]]
        keys = zip(*(self.column(name)[first] for name in names), strict=True)
        return {key: ids[at] for key, at in zip(keys, groups, strict=True)}

    def has_any(self, *measures: str) -> bool:
        return any(measure in self._by_measure for measure in measures)

    def has_table(self, rows: pd.DataFrame, *names: str) -> np.ndarray:
        """Whether each row's year has any fact from one of these tables."""
        return np.isin(period(rows), self._periods[self._is("table", slice(None), names)])

    def own_years(self, filing: int) -> list[int]:
        """The years that have filed tables or rows, not only a column in a trend table."""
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
    def _own_years(self) -> dict[int, list[int]]:
        others = (
            self._is("table", slice(None), tables.OF_ALL_YEARS) | self.column("for_all_years") | self.column("supplied")
        )
        own = self.all[["filing", "year"]][~others]
        return {filing: sorted(years.tolist()) for filing, years in own.groupby("filing")["year"].unique().items()}

    def _ids(self, measures: Iterable[str]) -> np.ndarray:
        return np.concatenate(
            [np.empty(0, "int64"), *(self._by_measure[name] for name in measures if self.has_any(name))]
        )

    @cached_property
    def _periods(self) -> np.ndarray:
        return period(self.all)

    def _is(self, name: str, ids: np.ndarray | slice, words: str | Iterable[str]) -> np.ndarray:
        wanted = np.zeros(len(self._codes[name]) + 1, bool)
        wanted[[self._codes[name].get(word, 0) for word in _several(words)]] = True
        return np.asarray(wanted[self._coded[name][ids]])

    def _look_up(self, keys: np.ndarray, measure: str, table: _Names) -> np.ndarray:
        known, ids = self._index(measure, table)
        at = np.searchsorted(known[:-1], keys)
        return np.where(known[at] == keys, ids[at], ABSENT)

    def _index(self, measure: str, table: _Names) -> tuple[np.ndarray, np.ndarray]:
        name = (measure, None if table is None else _several(table))
        if name not in self._indexes:
            ids = self._ids([measure])
            ids = ids[self.column("best")[ids] if table is None else self._is("table", ids, table)]
            keys, ids = self._first(ids)
            self._indexes[name] = np.append(keys, ABSENT), np.append(ids, ABSENT)
        return self._indexes[name]

    def _first(self, ids: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The sorted keys of some facts of one measure, and for each key the fact that takes precedence."""
        ids = ids[np.argsort(self.column("rank")[ids], kind="stable")]
        keys, first = np.unique(self._joined_codes(self._periods[ids], ids, _WORDS), return_index=True)
        return keys, ids[first]

    def _joined_codes(self, keys: np.ndarray, ids: np.ndarray, names: Iterable[str]) -> np.ndarray:
        for name in names:
            keys = keys * (len(self._codes[name]) + 1) + self._coded[name][ids]
        return keys

    def _key(self, place: dict, length: int) -> np.ndarray:
        key = (
            np.zeros(length, "int64")
            + np.asarray(place["filing"], "int64") * _YEARS
            + np.asarray(place["year"], "int64")
        )
        for name in _WORDS:
            key = key * (len(self._codes[name]) + 1) + self._encoded(name, place[name])
        return key

    def _encoded(self, name: str, words: str | np.ndarray | pd.Series) -> np.ndarray:
        listed = [words] if isinstance(words, str) else values(words).tolist()
        return np.fromiter(map(self._codes[name].get, listed, repeat(0)), "int64", len(listed))


@cache
def _layout(columns: tuple[tuple[str, np.dtype], ...]) -> tuple[pd.Index, dict[np.dtype, list[int]]]:
    """The names, and the positions of the columns of each type."""
    places = by_key((dtype, place) for place, (_, dtype) in enumerate(columns))
    return pd.Index([name for name, _ in columns], object), places


def _positions(keys: np.ndarray) -> list[np.ndarray]:
    """Where each of the different keys stands."""
    order = np.argsort(keys, kind="stable")
    ends = [0, *(np.flatnonzero(np.diff(keys[order])) + 1).tolist(), len(keys)]
    return [order[start:end] for start, end in pairwise(ends) if end]


def cited_beside(rows: pd.DataFrame) -> np.ndarray:
    """For each row, its own id and those of the figures that were set beside it."""
    ids = [
        rows[name].to_numpy(float, na_value=np.nan) for name in ("id", *(name for name in rows if name.endswith(_ID)))
    ]
    return np.nan_to_num(np.column_stack(ids), nan=ABSENT).astype("int64")


def half_units(amounts: np.ndarray) -> np.ndarray:
    """Half a unit of each number's last decimal; 0 if it has too many to be rounded."""
    half = np.zeros(amounts.shape)
    for decimals in range(_MOST_DECIMALS, -1, -1):
        half[np.abs(amounts - amounts.round(decimals)) <= 1e-14 * np.abs(amounts)] = 0.5 * 10.0**-decimals
    return half


def values(column: pd.Series | np.ndarray) -> np.ndarray:
    """Without the copy that `to_numpy` makes of texts, and the probing that NumPy does of a Series."""
    return np.asarray(column.values if isinstance(column, pd.Series) else column)


def tuples(rows: pd.DataFrame, *names: str) -> list[tuple]:
    """These columns of each row, as Python's own numbers and texts."""
    return list(zip(*(values(rows[name]).tolist() for name in names), strict=True))


def for_each(rows: pd.DataFrame, names: Iterable[str], attribute: Callable[..., object]) -> np.ndarray:
    """An attribute of each row's words in these columns. It is worked out once for all rows that share them."""
    key = np.zeros(len(rows), "int64")
    for name in names:
        codes, words = pd.factorize(values(rows[name]))
        key = key * len(words) + codes
    _, first, at = np.unique(key, return_index=True, return_inverse=True)
    shared = zip(*(values(rows[name])[first].tolist() for name in names), strict=True)
    return np.fromiter((attribute(*words) for words in shared), object, len(first))[at]


def period(rows: pd.DataFrame) -> np.ndarray:
    """One number for each pair of filing and year."""
    return rows["filing"].to_numpy("int64") * _YEARS + rows["year"].to_numpy("int64")


def _several(names: str | Iterable[str]) -> tuple[str, ...]:
    return (names,) if isinstance(names, str) else tuple(names)


def is_under(rows: pd.DataFrame, *ancestors: str) -> pd.Series:
    return _holds(rows["category"], lambda code: categories.is_under(code, *ancestors))


def has_key(keys: pd.Series, *wanted: str) -> pd.Series:
    return _holds(keys, lambda entry: not set(wanted).isdisjoint(entry.split(",")))


def has_only_keys(keys: pd.Series, allowed: Iterable[str]) -> pd.Series:
    return _holds(keys, lambda entry: are_only(entry, allowed))


def _holds(words: pd.Series, test: Callable[[str], bool]) -> pd.Series:
    """Each different word is tested once."""
    listed = values(words).tolist()
    passing = set(filter(test, set(listed)))
    return pd.Series(np.fromiter(map(passing.__contains__, listed), bool, len(listed)), words.index, copy=False)

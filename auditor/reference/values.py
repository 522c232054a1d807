"""What a factor or parameter is held against. docs/architecture.md describes the table `references`."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from itertools import product
from typing import Any, NamedTuple

from auditor.facts.categories import is_under
from auditor.facts.inventory import COMMON, SECTORS, sector_of
from auditor.facts.measures import factor_unit
from auditor.reference import editions
from auditor.reference.editions import Default, Edition, Row


class Value(NamedTuple):
    value: float
    source: str = ""
    name: str = ""
    basis: str = ""
    low: float = math.nan
    high: float = math.nan


@dataclass(frozen=True)
class Reference:
    """In the unit of the reporting table. What is not known is NaN or empty."""

    kind: str
    basis: str
    defaults: tuple[Value, ...]
    is_indicative: bool
    low: float
    high: float
    range_source: str
    is_range_derived: bool
    limit: float
    mistaken_for: tuple[Value, ...]
    # The kt that a factor of 1 gives for each unit of activity.
    to_mass: float

    @property
    def is_known(self) -> bool:
        return bool(self.defaults) or not math.isnan(self.high) or not math.isnan(self.limit)

    @property
    def default(self) -> Value:
        """The usual one on the table's own basis."""
        return next((each for each in self.defaults if each.basis == self.basis), Value(math.nan))


@cache
def reference(
    edition: Edition, category: str, measure: str = "ief", gas: str = "", item: str = "", unit: str = ""
) -> Reference:
    kind = kind_of_row(edition, category, item)
    wanted = {"measure": measure, "gas": gas, "unit": unit, "kind": kind or item}
    stated: Row = {}
    # The subject and the source of the entry that stated each part.
    origins: dict[str, tuple[str, str]] = {}
    for subject, entry in _entries(edition, "references", category):
        fits = ({"measure": "ief"} | entry).get
        if is_under(category, *_listed(entry["under"])) and all(
            own in _listed(fits(name, own)) for name, own in wanted.items()
        ):
            if {"range", "spread"} & set(entry):
                stated |= {"low": None, "high": None}
            stated |= entry
            origins |= dict.fromkeys(entry, (subject, entry["source"]))
            if {"low", "high", "spread"} & set(entry):
                origins["range"] = subject, entry["source"]

    def values(part: str) -> tuple[Value, ...]:
        listed, own = _listed(stated.get(part, [])), stated | {"kind": kind}
        return tuple(value for each in listed for value in _values(edition, each, own, *origins[part]))

    def number(part: str, otherwise: float = math.nan) -> float:
        own = stated.get(part)
        return values(part)[0].value if isinstance(own, str) else otherwise if own is None else float(own)

    defaults, spread = values("default"), stated.get("spread", 0)
    spans = defaults if "spread" in stated else values("range")
    return Reference(
        kind=kind,
        basis=stated.get("basis", ""),
        defaults=defaults,
        is_indicative=stated.get("indicative", False),
        low=number("low", min((each.low for each in spans), default=math.nan) * (1 - spread)),
        high=number("high", max((each.high for each in spans), default=math.nan) * (1 + spread)),
        range_source=origins["range"][1] if "range" in origins else "",
        is_range_derived=stated.get("derived", False),
        limit=number("limit"),
        mistaken_for=values("mistaken_for"),
        to_mass=1 / COMMON["factor_scales"].get(factor_unit(category, gas), math.nan),
    )


def referenced_measures(edition: Edition, *sectors: str) -> list[str]:
    entries = (entry for code in sectors for _, entry in _entries(edition, "references", code))
    return sorted({measure for entry in entries for measure in _listed(entry.get("measure", "ief"))})


@cache
def kind_of_row(edition: Edition, category: str, item: str = "") -> str:
    """The first of `kinds` that the row is `under` (or whose `category` it has), and whose pattern `named` fits."""
    for _, entry in _entries(edition, "kinds", category):
        is_there = category == entry.get("category") or is_under(category, *_listed(entry.get("under", [])))
        if is_there and re.search(entry.get("named", ""), item, re.IGNORECASE):
            return str(entry["kind"])
    return ""


@cache
def twin(edition: Edition, category: str) -> str:
    """The row that holds the rest of the same matter, by the first of `twins` that fits; empty if there is none."""
    for _, entry in _entries(edition, "twins", category):
        for own, other in (entry["rows"], entry["rows"][::-1]):
            if own and is_under(category, own):
                return f"{other}{category.removeprefix(own)}" if other else ""
    return ""


def _entries(edition: Edition, table: str, category: str) -> list[tuple[str, Row]]:
    return _of_sector(edition, table, category.partition(".")[0])


@cache
def _of_sector(edition: Edition, table: str, code: str) -> list[tuple[str, Row]]:
    own = sector_of(code)
    subjects = [own] if own in edition.subjects else [name for name in edition.subjects if name not in SECTORS]
    return [(subject, row) for subject in subjects for row in edition.rows(subject, table).values()]


def _listed(entry: Any) -> list[Any]:
    return entry if isinstance(entry, list) else [entry]


def _values(edition: Edition, value: Any, stated: Row, subject: str, source: str) -> Iterator[Value]:
    def named(term: str | float) -> list[Default]:
        if not isinstance(term, str):
            return [Default("", term)]
        path = term.split("/")
        of, in_file, table, row = [edition.name, subject][: 4 - len(path)] + path
        rows, defaults = editions.edition(of).rows(in_file, table), editions.edition(of).defaults(in_file, table)
        if row == "kind":
            return [defaults[name] for name in rows if stated["kind"] in (name, *_listed(rows[name].get("kind", [])))]
        return list(defaults.values()) if row == "*" else [defaults[row]]

    def multiplied(figures: tuple[Default, ...], end: str) -> float:
        terms = (each.value if getattr(each, end) is None else getattr(each, end) for each in figures)
        return float(f"{math.prod(terms) * stated.get('scale', 1):.12g}")

    own = value if isinstance(value, dict) else {"of": value}
    basis = str(own.get("basis", stated.get("basis", "")))
    for figures in product(*map(named, _listed(own["of"]))):
        cited = next((each.source for each in figures if each.source), source)
        amount, low, high = (multiplied(figures, end) for end in ("value", "low", "high"))
        yield Value(amount, cited, own.get("name", ""), basis, low, high)

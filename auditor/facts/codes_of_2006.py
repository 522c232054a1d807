"""The category codes of the 2006 IPCC Guidelines, in which 3 is agriculture and land use, and 4 is waste."""

import re
from collections.abc import Iterator, Sequence
from functools import cache

from auditor.facts.categories import ITEM_SEPARATOR, NAMES, rows_above
from auditor.facts.fact import Fact
from auditor.facts.measures import SUBTOTAL
from auditor.yaml_files import load_beside

Row = tuple[str, str]
_DATA = load_beside(__file__)


def _row(path: str) -> Row:
    category, _, item = path.partition(ITEM_SEPARATOR)
    return category, item


def _listed(code: str) -> Row | None:
    if code in _DATA["rows"]:
        return _row(_DATA["rows"][code])
    above = code.rpartition(".")[0]
    is_kept = code[0] in "12" and code in NAMES and (not above or _listed(above) == (above, ""))
    return (code, "") if is_kept else None


@cache
def row_of(code: str, name: str = "") -> Row:
    """The category and item of the CRT. A code that it has no place for becomes a row of the Party's."""
    start, path = _DATA["reused"].get(code, ("", ""))
    if row := _row(path) if path and name.casefold().startswith(start) else _listed(code):
        return row
    while not (row := _listed(above := code.rpartition(".")[0])):
        code, name = above, name or code
    return row[0], ITEM_SEPARATOR.join(filter(None, (row[1], name or code)))


def scheme_shown(code: str, name: str) -> str:
    """The tables in which a code has this name, where the CRT and the Guidelines differ; otherwise empty."""
    fitting = (each for each, sign in _DATA["signs"].items() if re.match(sign, f"{code} {name}", re.IGNORECASE))
    return next(fitting, "")


@cache
def _codes() -> dict[Row, str]:
    codes = {row: code for code in (*NAMES, *_DATA["rows"]) if (row := _listed(code))}
    return codes | {_row(path): code for code, (_, path) in _DATA["reused"].items()}


@cache
def own_code(category: str, item: str = "") -> str:
    """The code under which the Party finds a row of the CRT; empty if its tables have no such row."""
    rows = [(category, item), *(row for row in rows_above(category, item) if row[0] == category)]
    return next((_codes()[row] for row in rows if row in _codes()), "")


def with_subtotals(facts: Sequence[Fact]) -> Iterator[Fact]:
    """Keep the sums that the CRT does not have out of its totals, so that nothing counts twice."""

    def figure(fact: Fact, code: str) -> tuple[object, ...]:
        return fact.party, fact.submission, fact.year, fact.measure, fact.gas, code

    coded = [(fact, own_code(fact.category, fact.item)) for fact in facts]
    numbers = {figure(fact, code) for fact, code in coded if fact.value is not None}
    with_parts = {figure(fact, code.rpartition(".")[0]) for fact, code in coded}
    for fact, code in coded:
        part, item = _DATA["lacking"].get(code, ("", ""))
        is_lacking = bool(part) and not fact.item and figure(fact, part) in numbers
        is_sum = is_lacking or code in _DATA["subtotals"]
        if is_sum and figure(fact, code) in with_parts and fact.measure in ("emissions", "emissions_co2e"):
            yield fact._replace(measure=fact.measure.replace("emissions", SUBTOTAL), item=fact.item or item)
        else:
            yield fact._replace(item=item) if is_lacking else fact

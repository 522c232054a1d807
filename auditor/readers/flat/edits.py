"""Facts that someone has edited, in an extract or in Python. Reports quote `typed`, so it must follow the edit."""

import math
from collections.abc import Iterable, Iterator
from contextlib import suppress

from auditor.errors import AuditorError
from auditor.facts import tables
from auditor.facts.fact import Fact
from auditor.facts.measures import BLANK, MEASURES, RECOVERY
from auditor.readers import units
from auditor.readers.entries import read_entry
from auditor.readers.flat import fields
from auditor.readers.flat.figures import in_printed_unit
from auditor.readers.flat.names import Quantity
from auditor.readers.labels import mended, show
from auditor.readers.numbers import parse_number

# Their `typed` is another cell than the text's: the mark in Table 7, and the category's wording in Table 9.
_TYPED_ELSEWHERE = ("key_category", "explanation")


def as_edited(facts: list[Fact]) -> Iterator[Fact]:
    """The facts, with `typed` renewed wherever it does not give the value, keys or text."""
    in_crt = {fact[:2] for fact in facts if fact.measure == "era" and fact.text == tables.CRT}
    for fact in facts:
        if fact.value is not None:
            is_current = fact.typed == repr(fact.value) and fact.typed_unit == fact.unit and fact.value >= 0
            yield fact if is_current else _with_value(fact, fact.value, fact[:2] in in_crt)
        elif not fact.typed or fact.measure in _TYPED_ELSEWHERE or _gives_words(fact):
            yield fact
        else:
            yield fact._replace(typed="" if fact.text == BLANK else fact.keys or fact.text)


def _with_value(fact: Fact, value: float, in_crt: bool) -> Fact:
    is_recovery = fact.measure in RECOVERY
    if any(math.isclose(reading, value) for reading in _readings(fact)):
        return fact
    if is_recovery and value > 0 and fact.table in tables.BACKGROUND:
        # The table of facts holds recovery without its sign, so an edit keeps the cell's, or takes the era's.
        before = parse_number(fact.typed, ".")
        value = -value if (before < 0 if before else in_crt) else value
    return fact._replace(value=abs(value) if is_recovery else value, typed=show(value), typed_unit=fact.unit)


def _readings(fact: Fact) -> Iterable[float]:
    """Each number that `typed` may have been read as."""
    if not fact.typed or units.factor(fact.measure, fact.typed_unit) is None:
        return
    percent = [(fact.typed + units.PERCENT, ".")] if fact.typed_unit == units.PERCENT else []
    for text, mark in ((fact.typed, "."), (fact.typed, ","), *percent):
        entry = read_entry(text, fact.measure, fact.typed_unit, mark)
        if fact.measure == "ief" and fact.typed_unit != fact.unit:
            with suppress(AuditorError):
                entry, _ = in_printed_unit(entry, Quantity("ief", fact.category, "", fact.gas, fact.typed_unit))
        if entry.value is not None:
            yield entry.value


def _gives_words(fact: Fact) -> bool:
    if fact.keys:
        return fact.typed == fact.keys or read_entry(fact.typed, "method", "", ".").keys == fact.keys
    if MEASURES[fact.measure].is_text:
        with suppress(AuditorError):
            return fact.text == fields.choice(fact.typed, fact.measure) or mended(fact.typed).strip() == fact.text
    return fact.typed == fact.text

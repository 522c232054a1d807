"""What one cell holds: a number, notation keys or text."""

import math
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from auditor.facts.keys import parse_keys
from auditor.facts.measures import FRACTION, MEASURES
from auditor.readers import units
from auditor.readers.grids.sheet import Percentage
from auditor.readers.labels import show, visible
from auditor.readers.numbers import parse_number

# No figure comes near this, and sums and products of larger ones overflow, as do quotients by smaller ones.
SMALLEST, LARGEST = 1e-100, 1e30
_LONGEST_KEYS = 12


class Entry(NamedTuple):
    value: float | None = None
    keys: str = ""
    text: str = ""
    typed: str = ""
    typed_unit: str = ""


def read_entry(content: object, measure: str, unit: str, decimal_mark: str) -> Entry:
    """Read a filled cell that asks for `measure` in `unit`. Raises AmbiguousNumberError rather than guess."""
    if isinstance(content, float) and not MEASURES[measure].is_text:
        if isinstance(content, Percentage) and MEASURES[measure].unit == FRACTION:
            return _percentage(float(content), repr(float(Decimal(repr(float(content))) * 100)))
        return _number(float(content), repr(float(content)), measure, unit)
    if isinstance(content, str) and len(content) < _LONGEST_KEYS and (entry := _entry_of_keys(content, unit)):
        return entry
    typed = show(content)
    if not typed[-1:].isdigit() and (keys := _keys(typed)):
        return Entry(keys=keys, typed=typed, typed_unit=unit)
    if not MEASURES[measure].is_text and (number := parse_number(typed, decimal_mark)) is not None:
        if not visible(typed).endswith((units.PERCENT, "％")):
            return _number(number, typed, measure, unit)
        if MEASURES[measure].unit == FRACTION:
            return _percentage(float(Decimal(repr(number)) / 100), typed)
    return Entry(text=typed, typed=typed, typed_unit=unit)


def _number(number: float, typed: str, measure: str, unit: str) -> Entry:
    value = units.convert(number, measure, unit) if math.isfinite(number) else number
    return Entry(value, "", "", typed, unit) if _is_credible(value) else Entry(None, "", typed, typed, unit)


def _percentage(fraction: float, typed: str) -> Entry:
    if not _is_credible(fraction):
        return Entry(text=typed, typed=typed, typed_unit=units.PERCENT)
    return Entry(fraction, typed=typed, typed_unit=units.PERCENT)


def _is_credible(number: float) -> bool:
    return not number or SMALLEST <= abs(number) <= LARGEST


@lru_cache(maxsize=1024)
def _entry_of_keys(content: str, unit: str) -> Entry | None:
    """Half of a workbook's cells hold one of a few keys."""
    return Entry(keys=keys, typed=show(content), typed_unit=unit) if (keys := _keys(show(content))) else None


@lru_cache(maxsize=256)
def _keys(text: str) -> str:
    return parse_keys(visible(text)) or parse_keys("".join(text.split()))

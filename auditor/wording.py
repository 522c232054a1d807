"""Numbers, years and lists as a reader expects to see them, and a submission's text made safe to show."""

import difflib
import math
import re
from collections.abc import Iterable

_SUBSCRIPTS = {"CH4": "CH₄", "CO2": "CO₂", "N2O": "N₂O", "SO2": "SO₂"}
_FORMULA = re.compile(r"\b(CH4|CO2|N2O|SO2)\b")
# Control characters but tab and line feed, overrides of the writing direction, and what XML or UTF-8 cannot hold.
_UNSAFE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def number(value: float | None, digits: int = 4) -> str:
    """Round to significant digits, but keep every digit of the whole part: 68,328,651, 106.2, 0.004302."""
    if value is None or math.isnan(value):
        return "–"
    if value == 0:
        return "0"
    if not 1e-6 <= abs(value) < 1e15:
        return f"{value:.{digits}g}"
    decimals = max(0, digits - 1 - math.floor(math.log10(abs(value))))
    text = f"{value:,.{decimals}f}"
    return text.rstrip("0").rstrip(".") if decimals else text


def unit_in_words(unit: str) -> str:
    """After a number, "1000 head" would read as more digits."""
    return unit.replace("1000 ", "thousand ")


def higher_or_lower(effect: float) -> str:
    """What emissions would be without an effect: "571 kt CO2 eq higher"."""
    return f"{number(abs(effect), 3)} kt CO2 eq {'lower' if effect > 0 else 'higher'}"


def year_spans(years: Iterable[int]) -> str:
    """Runs of consecutive years as ranges: "1990-1993, 2005"."""
    runs: list[list[int]] = []
    for year in sorted(set(years)):
        if runs and year == runs[-1][1] + 1:
            runs[-1][1] = year
        else:
            runs.append([year, year])
    return ", ".join(str(first) if first == last else f"{first}-{last}" for first, last in runs)


def years_in_words(years: Iterable[int]) -> str:
    """For a sentence: "1990-1993 and 2005", or "12 years between 1990 and 2020" if they are scattered."""
    spans = year_spans(ordered := sorted(set(years))).split(", ")
    return listing(spans) if len(spans) <= 4 else f"{len(ordered)} years between {ordered[0]} and {ordered[-1]}"


def listing(words: Iterable[str]) -> str:
    """Join as in a sentence: "a, b and c"."""
    *most, last = list(words) or [""]
    return f"{', '.join(most)} and {last}" if most else last


def capital(text: str) -> str:
    return text[:1].upper() + text[1:]


def nearest(word: str, known: Iterable[str]) -> str:
    """A sentence that suggests what a misspelt name may have meant; empty if nothing is near."""
    matches = difflib.get_close_matches(word, list(known), n=1)
    return f"Did you mean {matches[0]}? " if matches else ""


def subscripts(text: str) -> str:
    """Write CH4 as CH₄. For documents only: JSON and the terminal keep plain digits, which can be searched."""
    return _FORMULA.sub(lambda match: _SUBSCRIPTS[match[0]], text)


def span(low: float | None, high: float | None, digits: int = 3) -> str:
    ends = dict.fromkeys(number(end, digits) for end in (low, high))
    return " to ".join(ends)


def replace_control_characters(text: str) -> str:
    """Show a character that would steer a terminal or break a document as the replacement character."""
    return _UNSAFE.sub("\ufffd", text.replace("\r\n", "\n").replace("\r", "\n"))


def counted(count: int, noun: str, plural: str = "") -> str:
    """ "1 error", "2 errors"."""
    return f"{count:,} {noun if count == 1 else plural or noun + 's'}"

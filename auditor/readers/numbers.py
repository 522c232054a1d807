"""Numbers that were typed as text, with whatever decimal and thousands marks."""

import math
import re
from collections.abc import Iterable

from auditor.errors import AuditorError
from auditor.readers.labels import visible

_SPACES = " '’\u00a0\u2009\u202f"
_SHAPE = re.compile(rf"([+\-−–]?) ?([0-9.,][0-9.,{_SPACES}]{{0,400}}?)([eE][+-]?[0-9]{{1,3}})?\s*(%?)")
# As programs write numbers: no mark of thousands stands before other than three digits.
_WITH_A_POINT = re.compile(r"-?[0-9]{1,30}\.(?:[0-9]{1,2}|[0-9]{4,30})(?:e[+-][0-9]{1,2})?")
_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}
_OTHER_MARK = {".": ",", ",": "."}


def _digits_with(decimal: str) -> re.Pattern[str]:
    grouped = rf"[1-9]\d{{0,2}}([{_OTHER_MARK[decimal]}{_SPACES}])\d{{3}}(?:\1\d{{3}})*"
    in_lakhs = r"|[1-9]\d?(?:,\d\d)+,\d{3}" if decimal == "." else ""
    return re.compile(rf"(?:{grouped}{in_lakhs}|\d+)(?:[{decimal}]\d*)?|[{decimal}]\d+")


_DIGITS = {decimal: _digits_with(decimal) for decimal in _OTHER_MARK}


class AmbiguousNumberError(AuditorError):
    """A number such as 1,234 in a file that does not show which mark is its decimal mark."""


def decimal_mark(texts: Iterable[object], usual: str = "") -> str:
    """The decimal mark that the unambiguous numbers of a file agree on: ".", ",", or "" if they do not tell.

    `usual` is the mark to assume where no number speaks against it; it never turns 1,234 into a thousand.
    """
    shown: set[str] = set()
    for text in {text for text in texts if isinstance(text, str)}:
        if len(readings := readings_of(text)) == 1:
            shown |= readings.keys()
    if shown:
        return shown.pop() if len(shown) == 1 else ""
    return f"{usual}?" if usual else ""


def parse_number(text: str, mark: str) -> float | None:
    """The number in `text`, without regard to a closing "%"; None if it is no number."""
    readings = readings_of(text)
    if len(set(readings.values())) < 2:
        return next(iter(readings.values()), None)
    if mark in readings:
        return readings[mark]
    if mark.endswith("?") and mark[0] in text:
        return readings[mark[0]]
    small, large = sorted(readings.values(), key=abs)
    raise AmbiguousNumberError(
        f'"{text.strip()}" can mean {small:g} or {large:.0f}, and the rest of the file does not settle which.',
        f"Write {large:.0f} or {small:.4f}.",
    )


def readings_of(text: str) -> dict[str, float]:
    """What the text means under each decimal mark that it fits."""
    if _WITH_A_POINT.fullmatch(text):
        return {".": float(text)}
    shape = _SHAPE.fullmatch(visible(text).translate(_FULL_WIDTH))
    if not shape:
        return {}
    sign, digits, exponent, _ = shape.groups("")
    readings = {}
    for decimal, pattern in _DIGITS.items():
        match = pattern.fullmatch(digits)
        # No one groups the thousands of a number that has an exponent.
        if match and not (exponent and match[1]):
            bare = re.sub(rf"[^\d{decimal}]", "", digits).replace(",", ".")
            number = float(("" if sign in "+" else "-") + bare + exponent)
            if math.isfinite(number):
                readings[decimal] = number
    return readings

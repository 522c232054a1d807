"""Text in cells: as it is compared, and as it is kept."""

import re
import unicodedata
from functools import lru_cache

from auditor.readers import limits

_FOOTNOTE_MARK = re.compile(r"\(\s*\d{1,2}(?:\s*,\s*\d{1,2})*\s*\)")
_INVISIBLE = re.compile("[\u00ad\u200b-\u200f\u2060\ufeff]")
_LONGEST_LABEL = 400


def plain(value: object) -> str:
    """A label for comparison: lower case, single spaces, plain digits, no footnote marks."""
    if isinstance(value, str):
        return _plain(value[:_LONGEST_LABEL]) if value else ""
    return _plain(show(value))


@lru_cache(maxsize=8192)
def _plain(text: str) -> str:
    return cased(text).casefold()


def cased(text: str) -> str:
    """As `plain`, but in its own case, which tells Mt from MT."""
    text = unicodedata.normalize("NFKC", visible(text[:_LONGEST_LABEL]))
    return " ".join(_FOOTNOTE_MARK.sub(" ", text).split())


@lru_cache(maxsize=8192)
def visible(text: str) -> str:
    """Without the characters that nobody sees, which come along when text is pasted."""
    return (text if text.isascii() else _INVISIBLE.sub("", text)).replace("\0", "").strip()


def squeezed(value: object) -> str:
    """Only the letters and digits of a label."""
    return re.sub(r"[\W_]", "", plain(value))


def show(value: object) -> str:
    """A cell's content as text: 2021 for a whole number."""
    if isinstance(value, str):
        return tidy(value)
    if isinstance(value, float) and value.is_integer() and abs(value) < 1e15:
        return str(int(value))
    return str(value)


@lru_cache(maxsize=8192)
def tidy(text: str) -> str:
    text = text.replace("\r\n", "\n").replace("\r", "\n").replace("\0", "").strip()
    return text if len(text) <= limits.TEXT_LENGTH else text[: limits.TEXT_LENGTH - 1] + "…"


def mended(text: str) -> str:
    """Undo mojibake, which the reporting software leaves in some Parties' explanations."""
    if text.isascii():
        return text
    from ftfy import fix_encoding

    return fix_encoding(text)

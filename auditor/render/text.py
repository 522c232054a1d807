"""Text from a submission, made safe to show."""

import re

# Control characters but tab and line feed, overrides of the writing direction, and what XML or UTF-8 cannot hold.
_UNSAFE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def harmless(text: str) -> str:
    """Show a character that would steer a terminal or break a document as the replacement character."""
    return _UNSAFE.sub("\ufffd", text.replace("\r\n", "\n").replace("\r", "\n"))


def counted(count: int, noun: str, plural: str = "") -> str:
    """ "1 error", "2 errors"."""
    return f"{count:,} {noun if count == 1 else plural or noun + 's'}"

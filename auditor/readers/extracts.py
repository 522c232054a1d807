"""Text in the files that are written is made harmless for spreadsheets and terminals, in a way that reading undoes."""

import re

_GUARD = "'"
_FORMULA_START = re.compile(r"""['=+\-@<{"]""")
_PLAIN_NUMBER = re.compile(r"-[0-9]+(\.[0-9]+)?(e[+-][0-9]+)?")
# Besides control characters: what Excel would decode, white space at the ends, and a formula that would start a cell
# where Excel splits lines at semicolons.
_UNSAFE = re.compile(r"[^ -~\n]|_(?=x[0-9A-Fa-f]{4}_)|\A\s|\s\Z|(?<=;)[=+\-@]|(?<=\n)=")
_ESCAPED = re.compile("⟦([0-9A-F]{2,5}|10[0-9A-F]{4})⟧")


def escape(text: str) -> str:
    def coded(match: re.Match[str]) -> str:
        is_harmless = not match[0].isascii() and match[0].isprintable() and match[0] != "⟦"
        return match[0] if is_harmless else f"⟦{ord(match[0]):02X}⟧"

    text = _UNSAFE.sub(coded, text)
    return _GUARD + text if _FORMULA_START.match(text) and not _PLAIN_NUMBER.fullmatch(text) else text


def unescape(text: str) -> str:
    def decoded(match: re.Match[str]) -> str:
        return chr(int(match[1], 16)).encode("utf-8", "replace").decode()

    text = text.removeprefix(_GUARD)
    return _ESCAPED.sub(decoded, text) if "⟦" in text else text

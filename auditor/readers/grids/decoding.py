"""From bytes to text, for every table of text."""

import codecs

from auditor.facts.records import Notice
from auditor.readers.reading import NotInputError

# In order of preference, because a table has too few words for statistics to tell one code page from another.
_PREFERRED = ["utf_32", "utf_16", "utf_8", "cp1252", "cp1250", "cp1251"]
_ENCODINGS = [*_PREFERRED, "utf_16_le", "utf_16_be"]
# The library's default of 0.2 refuses sound tables that hold many symbols.
_MOST_DISORDER = 2


def as_utf8(data: bytes) -> tuple[bytes, str]:
    """The text without its byte-order mark, and the name of its encoding if that is not Unicode."""
    from charset_normalizer import from_bytes

    data = data.removeprefix(codecs.BOM_UTF8)
    matches = from_bytes(data, cp_isolation=_ENCODINGS, threshold=_MOST_DISORDER, preemptive_behaviour=False)
    texts = {name: match for match in matches for name in match.could_be_from_charset}
    encoding = next((name for name in (*_PREFERRED, *texts) if name in texts), "")
    text = str(texts[encoding]) if encoding else ""
    if not encoding or text.count("\0") > text.count("\n"):
        remedy = "Give a CRT or CRF workbook, or a flat table saved as CSV UTF-8."
        raise NotInputError("It is no workbook and no table of text, or its text is damaged.", remedy)
    return text.replace("\0", "").encode(), "" if encoding.startswith("utf") else encoding.replace("cp", "Windows-")


def encoding_notices(encoding: str, file: str) -> list[Notice]:
    """For the `encoding` of a book or a download."""
    if not encoding:
        return []
    cause = f"Its text is not Unicode, and was read as {encoding}. Letters outside English may be wrong."
    return [Notice(severity="warning", cause=cause, remedy="If they are, save the file as CSV UTF-8.", file=file)]

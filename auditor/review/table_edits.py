"""Reading a review-findings.docx that was edited in Word.

The first cell of each row has a hidden bookmark with a digest of the other cells as they were written.
"""

import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple
from xml.etree.ElementTree import Element, ParseError

from auditor.engine.statuses import entry_digest
from auditor.review.letters import PARTY_MARK, Reply, W, lines_in, squeezed, word_parts

NUMBER, RECOMMENDATION, ISSUE_TYPE = "Number", "Recommendation or encouragement", "Kind of issue"
DESCRIPTION, REPLY = "Description", "The Party's reply"
HEADS = (NUMBER, "Category", DESCRIPTION, REPLY, RECOMMENDATION, ISSUE_TYPE, "Status")
_WATCHED = (RECOMMENDATION, ISSUE_TYPE, DESCRIPTION, REPLY)
_SLOTS = {RECOMMENDATION: "recommendation", ISSUE_TYPE: "issue_type"}
_MARK = re.compile(r"_w(\w{32})_\d+")
_ID = re.compile(r"^id (.+)$", re.MULTILINE)


class Edit(NamedTuple):
    finding: str
    slot: str
    text: str
    written: str
    """The digest of the cell as the program wrote it; empty if its bookmark is lost."""


class EditedTable(NamedTuple):
    party: str
    edits: list[Edit]
    others: list[Reply]
    """Changed descriptions and replies, added rows and comments, which have no place in the record."""


def digest(text: str) -> str:
    return entry_digest(squeezed(text)) or "0" * 8


def row_mark(cells: Mapping[str, str], serial: int) -> str:
    return f"_w{''.join(digest(cells[head]) for head in _WATCHED)}_{serial}"


def read_table_edits(data: bytes) -> EditedTable | None:
    """None for any other Word file, and for a damaged one."""
    try:
        return _edited(word_parts(data))
    except (ParseError, RecursionError):
        return None


def _edited(parts: Mapping[str, Element]) -> EditedTable | None:
    body = parts["word/document.xml"]
    tables = [(table, heads) for table in body.iter(f"{W}tbl") if RECOMMENDATION in (heads := _heads(table))]
    names = [mark.get(f"{W}name", "") for mark in body.iter(f"{W}bookmarkStart")]
    # A Party may paste such a table into its reply to the questions.
    if not tables or any(name.startswith("_aa") for name in names):
        return None
    found = [each for table, heads in tables for row in table.findall(f"{W}tr")[1:] for each in _changes(row, heads)]
    comments = [
        Reply(_text(each), author=each.get(f"{W}author", ""), at=each.get(f"{W}date", ""))
        for each in parts.get("word/comments.xml", ())
    ]
    party = next((name.removeprefix(PARTY_MARK) for name in names if name.startswith(PARTY_MARK)), "")
    others = [each for each in (*found, *comments) if isinstance(each, Reply) and each.text]
    return EditedTable(party, [each for each in found if isinstance(each, Edit)], others)


def _text(cell: Element) -> str:
    return "\n".join(line.text for _, line in lines_in(cell)).strip()


def _heads(table: Element) -> list[str]:
    return [_text(cell) for row in table.findall(f"{W}tr")[:1] for cell in row.iter(f"{W}tc")]


def _changes(row: Element, heads: list[str]) -> Iterator[Edit | Reply]:
    cells = dict(zip(heads, map(_text, row.iter(f"{W}tc")), strict=False))
    if not (named := _ID.search(cells.get(NUMBER, ""))):
        yield Reply(" | ".join(filter(None, cells.values())))
        return
    marks = (_MARK.fullmatch(each.get(f"{W}name", "")) for each in row.iter(f"{W}bookmarkStart"))
    digests = next((mark[1] for mark in marks if mark), "")
    for at, head in enumerate(_WATCHED):
        written = digests[8 * at : 8 * at + 8]
        if head in cells and digest(cells[head]) != written:
            if head in _SLOTS:
                yield Edit(named[1].strip(), _SLOTS[head], cells[head], written)
            elif written and cells[head]:
                yield Reply(f"{head} of {cells[NUMBER].splitlines()[0]}: {cells[head]}")

"""Reading a review-findings.docx that was edited in Word.

The first cell of each row has a hidden bookmark with a digest of the other cells as they were written.
"""

import re
from collections.abc import Iterator, Mapping
from itertools import groupby
from typing import NamedTuple

from auditor.engine.statuses import entry_digest
from auditor.readers.word import Document, Line
from auditor.review.letters import Reply, notes_of, party_of, squeezed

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


def read_table_edits(document: Document) -> EditedTable | None:
    """None for any other Word file."""
    tables = (list(rows) for number, rows in groupby(document.lines, lambda line: line.table) if number)
    ours = [rows for rows in tables if RECOMMENDATION in rows[0].cells]
    # A Party may paste such a table into its reply to the questions.
    if not ours or any(name.startswith("_aa") for line in document.lines for name in line.bookmarks):
        return None
    found = [each for heads, *rows in ours for row in rows for each in _changes(row, heads.cells)]
    others = [each for each in (*found, *notes_of(document).values()) if isinstance(each, Reply) and each.text]
    return EditedTable(party_of(document), [each for each in found if isinstance(each, Edit)], others)


def _changes(row: Line, heads: list[str]) -> Iterator[Edit | Reply]:
    cells = dict(zip(heads, row.cells, strict=False))
    if not (named := _ID.search(cells.get(NUMBER, ""))):
        yield Reply(" | ".join(filter(None, cells.values())))
        return
    marks = map(_MARK.fullmatch, row.bookmarks)
    digests = next((mark[1] for mark in marks if mark), "")
    for at, head in enumerate(_WATCHED):
        written = digests[8 * at : 8 * at + 8]
        if head in cells and digest(cells[head]) != written:
            if head in _SLOTS:
                yield Edit(named[1].strip(), _SLOTS[head], cells[head], written)
            elif written and cells[head]:
                yield Reply(f"{head} of {cells[NUMBER].splitlines()[0]}: {cells[head]}")

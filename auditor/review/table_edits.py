"""Reading a review-findings.docx that was edited in Word.

The first cell of each row has a hidden bookmark with a digest of the other cells as they were written, and one with
the finding's id. Earlier releases print the id in that cell.
"""

import re
from collections.abc import Iterator, Mapping
from itertools import groupby
from typing import NamedTuple

from auditor.engine.statuses import entry_digest
from auditor.readers.word import Document, Line
from auditor.review.letters import Reply, ids_in, notes_of, party_of, squeezed

NUMBER, RECOMMENDATION, ISSUE_TYPE = "Number", "Recommendation or encouragement", "Kind of issue"
DESCRIPTION, REPLY = "Description", "The Party's reply"
HEADS = (NUMBER, "Category", DESCRIPTION, REPLY, RECOMMENDATION, ISSUE_TYPE, "Status")
_WATCHED = (RECOMMENDATION, ISSUE_TYPE, DESCRIPTION, REPLY)
_SLOTS = {RECOMMENDATION: "recommendation", ISSUE_TYPE: "issue_type"}
_MARK = re.compile(r"_w(\w{32})_\d+")
_ID = re.compile(r"^id (.+)$", re.MULTILINE)


class Edit(NamedTuple):
    finding: str
    """Its id; or its number, if the bookmark with the id is lost."""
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
    has_marks = any(map(ids_in, document.lines))
    found = [each for heads, *rows in ours for row in rows for each in _changes(row, heads.cells, has_marks)]
    others = [each for each in (*found, *notes_of(document).values()) if isinstance(each, Reply) and each.text]
    return EditedTable(party_of(document), [each for each in found if isinstance(each, Edit)], others)


def _changes(row: Line, heads: list[str], has_marks: bool) -> Iterator[Edit | Reply]:
    cells = dict(zip(heads, row.cells, strict=False))
    number = cells.get(NUMBER, "")
    digests = next((mark[1] for mark in map(_MARK.fullmatch, row.bookmarks) if mark), "")
    # Among rows that have their bookmarks, one without any was added.
    by_number = number.splitlines() if digests or not has_marks else []
    if not (finding := next(iter([*ids_in(row), *_ID.findall(number), *by_number]), "").strip()):
        yield Reply(" | ".join(filter(None, cells.values())))
        return
    for at, head in enumerate(_WATCHED):
        written = digests[8 * at : 8 * at + 8]
        if head in cells and digest(cells[head]) != written:
            if head in _SLOTS:
                yield Edit(finding, _SLOTS[head], cells[head], written)
            elif written and cells[head]:
                yield Reply(f"{head} of {(number or finding).splitlines()[0]}: {cells[head]}")

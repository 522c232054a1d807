"""What people made of the findings: the entries of a review's record, and what the result shows of them.

Stored files hold the fields of Basis, Closure, Seen, Entry and Stamp: add, never rename.
"""

import hashlib
from typing import Any, Literal

from pydantic import Field

from auditor.facts.records import Cell, Record

Status = Literal["open", "asked", "answered", "resolved", "accepted"]
STATUSES: tuple[Status, ...] = ("open", "asked", "answered", "resolved", "accepted")
AWAITING, CLOSED = ("open", "asked"), ("resolved", "accepted")
# The `rule` of a finding that a reviewer typed.
OWN_RULE = "reviewer"
OWN_TITLE = "Raised by the reviewer"
Standing = Literal["resolved", "persisting", "changed", "not checked"]
# The name of unplaced text that the team typed.
PRIVATE = "private"
Value = str | float | dict[str, Any]
_COMPARED = 30_000


def entry_digest(entry: str | float) -> str:
    """The same for an entry that an office program has saved again, whatever it did to spaces and line breaks."""
    text = entry if isinstance(entry, str) else f"{entry:.12g}"
    seen = "".join(character for character in text[:_COMPARED] if character.isprintable() and character not in " �")
    return hashlib.sha256(seen.encode()).hexdigest()[:8] if seen else ""


class Basis(Record):
    """The figures that a person had before them."""

    fingerprint: str = ""
    years: list[int] = []
    by_year: dict[int, str] = {}
    """One digest for all the rows that the finding speaks for."""
    by_row: dict[int, list[str]] = {}
    """One for each of those rows, so that they may be grouped otherwise later. Format 1 lacks it."""


class Closure(Record):
    """A status of resolved or accepted, and the figures that it was given for. It holds whenever they do."""

    status: Status
    basis: Basis


class Seen(Record):
    """A finding as it stood when someone wrote about it. By this an entry finds its finding again."""

    id: str
    party: str = ""
    submission: int | None = None
    sector: str = "waste"
    """Entries that name none are of a release that audited only waste."""
    audited: list[str] = ["waste"]
    """The sectors of the audit that raised it."""
    rule: str = ""
    severity: str = ""
    category: str = ""
    item: str = ""
    measure: str = ""
    gas: str = ""
    message: str = ""
    question: str = ""
    basis: Basis = Basis()
    lead: Cell | None = None
    year: int | None = None
    figure: str = ""
    """What the lead cell held in `year`."""
    has_effect: bool = False
    has_likes: bool = False
    """Whether it spoke for other rows too."""
    rules_beside: list[str] = []
    """The rules of the other findings that led with the same cell."""
    years_beside: list[int] = []
    """The years of the other findings of the same rule and row."""


class Entry(Record):
    """One line of the record. docs/architecture.md lists the kinds."""

    id: str
    at: str
    author: str = ""
    file: str = ""
    kind: str
    name: str = ""
    """Tells apart the entries of a kind, as a column's header does."""
    value: Value = ""
    replaces: tuple[str, ...] = ()
    """The entries that its author had before them and wrote over. Whatever they had not seen still stands."""
    seen: Seen | None = None
    """The finding that it is about; none if it is about the whole review."""
    holds: tuple[str, ...] = ()
    """For a file, the entries that came with it. They are withdrawn once no file that stands holds them."""
    corrects: str = ""
    """The entry whose place in the thread, or whose number, it takes: that of the same cell in an earlier save."""
    rivals: tuple[str, ...] = ()
    """The entries that others had typed into the same cell, unseen by its author."""

    @property
    def slot(self) -> str:
        return f"{self.kind}:{self.name}" if self.name else self.kind


class Stamp(Record):
    """What the hidden sheet of findings.xlsx holds for a row. It holds no text that anyone typed."""

    basis: Basis = Basis()
    closure: Closure | None = None
    written: dict[str, str] = {}
    """A digest of each cell as the program wrote it, by column: whatever differs was typed since."""
    question_of_rule: str | None = None
    """A digest of the rule's own question, by which a reworded one is known."""
    seen: Seen | None = None
    shown: dict[str, tuple[str, ...]] = {}
    """The entries behind each cell, by their slot."""
    conflicts: list[str] = Field([], exclude=True)
    """A sentence for each cell that holds edits which were made unaware of each other."""


class Post(Record):
    """One turn in the thread of a finding."""

    id: str
    """Of its entry in the record; empty for the rule's own question."""
    kind: Literal["question", "answer", "remark", "action"]
    """A remark is private, and reaches no report and no document for the Party."""
    text: str
    author: str = ""
    at: str = ""
    """When it was written, in UTC, as 2025-09-30T14:05:00Z."""
    file: str = ""
    is_follow_up: bool = False
    """Whether it is a question after the first."""
    replaced: bool = False
    """Whether it has been written over or withdrawn since."""
    is_own_reason: bool = Field(False, exclude=True)


class UnmatchedAnswer(Record):
    """A status or answer whose finding no longer arises, or whose sector was not audited."""

    id: str
    sector: str = "waste"
    is_checked: bool = True
    """False if this audit leaves its sector out. The finding may then still arise."""
    rule: str
    severity: str
    category: str
    item: str
    gas: str
    years: list[int]
    message: str
    question: str
    status: Status
    answer: str
    added_columns: dict[str, str | float] = {}
    thread: list[Post] = []
    recommendation: str = ""
    issue_type: str = ""
    review_number: str = ""
    stamp: Stamp = Field(Stamp(), exclude=True)


class EarlierPoint(Record):
    """A recommendation or question of an earlier review, and what has become of it."""

    id: str
    """Of its finding; empty if it was typed in without one."""
    review_number: str = ""
    sector: str = "waste"
    category: str
    gas: str = ""
    years: list[int] = []
    recommendation: str = ""
    question: str = ""
    raised_in: list[int]
    """The earlier submissions in whose review it stood."""
    reviews: int
    """Their number, and one more for this review if it persists or has changed."""
    standing: Standing
    reason: str
    verdict: str = ""
    """The standing that the reviewer typed, which overrules the product's."""
    then: str = ""
    """What was found at the time, with its figures."""
    now: str = ""
    recalculation: str = ""
    """How the category's emissions were recalculated."""
    recalculation_ids: list[str] = []
    """The findings on recalculations that answer it."""
    key: str = Field("", exclude=True)
    entry: str = Field("", exclude=True)


class UnplacedText(Record):
    """Text in a reply that belongs to no question."""

    text: str
    file: str
    author: str = ""
    at: str = ""
    is_private: bool = False
    """Whether the review team typed it. It then reaches no report."""
    entry: str = Field("", exclude=True)

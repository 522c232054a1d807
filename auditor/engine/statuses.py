"""What people made of the findings, and what findings.xlsx keeps so that it can come back."""

import hashlib
from typing import Literal

from pydantic import Field

from auditor.facts.records import Record

Status = Literal["open", "asked", "answered", "resolved", "accepted"]
STATUSES: tuple[Status, ...] = ("open", "asked", "answered", "resolved", "accepted")
CLOSED = ("resolved", "accepted")
# The `rule` of a finding that a reviewer typed.
OWN_RULE = "reviewer"
OWN_TITLE = "Raised by the reviewer"

# The format of findings.xlsx. Files in use hold these names: add, never rename.
FORMAT_VERSION = 1
FINDINGS_SHEET, OTHER_SHEET, ABOUT_SHEET, RECORD_SHEET = "Findings", "Other answers", "About", "Record"
VERSION_LABEL, PARTY_LABEL = "format version", "party"
STAMP_LABEL, FILE_LABEL = "row", "answers file"
COLUMNS = (
    *("number", "id", "severity", "category", "years", "message", "question", "status", "answer", "auditor_remark"),
    *(
        "effect_kt_co2e",
        "significant",
        "cells",
        "rule",
        "item",
        "gas",
        "also_explains",
        "rule_basis",
        "party",
        "fingerprint",
    ),
)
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


class Closure(Record):
    """A status of resolved or accepted, and the figures that it was given for. It holds whenever they do."""

    status: Status
    basis: Basis


class Stamp(Record):
    """What the hidden sheet of findings.xlsx holds for a row. Files in use hold these fields: add, never rename."""

    basis: Basis = Basis()
    closure: Closure | None = None
    written: dict[str, str] = {}
    """A digest of each entry as the program wrote it, by column: whatever differs was typed since."""
    question_of_rule: str | None = None
    """A digest of the rule's own question, by which a reworded one is known."""


class UnmatchedAnswer(Record):
    """A status or answer whose finding no longer arises."""

    id: str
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
    stamp: Stamp = Field(Stamp(), exclude=True)

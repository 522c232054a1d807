"""Statements of the waste tables, beside those of other tables."""

from typing import Literal

from auditor.facts.records import Cell, Record

Outcome = Literal["question", "no question", "not comparable"]


class Statement(Record):
    what: str
    says: str
    cells: list[Cell]


class CrossCheck(Record):
    """One pair in one year, whether or not it raises a question."""

    rule: str
    year: int
    claim: Statement
    check: Statement
    outcome: Outcome
    obstacle: str = ""
    """Why the two cannot be compared."""

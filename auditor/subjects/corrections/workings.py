"""Arithmetic that remembers itself, so that one computation gives both the figures and a spreadsheet's formulas."""

import math
import operator
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import reduce
from typing import NamedTuple

# The tables of the workings. The first has a line for each change, with its value.
TYPED, RESULTS, ROWS, DECAY = "typed", "results", "rows", "decay"
_OPERATIONS: dict[str, Callable[..., float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "MIN": min,
    "MAX": max,
    "EXP": math.exp,
}


class Place(NamedTuple):
    table: str
    line: int
    column: str


@dataclass(frozen=True, slots=True)
class Term:
    """A number; or the cell that holds it; or the operation that gave it."""

    value: float
    place: Place | None = None
    operation: str = ""
    operands: tuple["Term", ...] = ()

    def __add__(self, other: "Term | float") -> "Term":
        return apply("+", self, other)

    def __sub__(self, other: "Term | float") -> "Term":
        return apply("-", self, other)

    def __rsub__(self, other: float) -> "Term":
        return apply("-", other, self)

    def __mul__(self, other: "Term | float") -> "Term":
        return apply("*", self, other)

    def __truediv__(self, other: "Term | float") -> "Term":
        return apply("/", self, other)


def term(number: Term | float) -> Term:
    return number if isinstance(number, Term) else Term(float(number))


def apply(operation: str, *operands: Term | float) -> Term:
    terms = tuple(map(term, operands))
    return Term(_OPERATIONS[operation](*(each.value for each in terms)), None, operation, terms)


def total(terms: Iterable[Term]) -> Term:
    return reduce(operator.add, list(terms) or [Term(0.0)])


@dataclass
class Line:
    table: str
    position: int
    cells: dict[str, Term | str | int]

    def put(self, column: str, number: Term | float) -> Term:
        """Returns the cell, for further terms to refer to; or the number itself, if another has taken that cell."""
        entry = term(number)
        if self.cells.setdefault(column, entry) != entry:
            return entry
        return Term(entry.value, Place(self.table, self.position, column))


@dataclass
class Workings:
    tables: dict[str, list[Line]] = field(default_factory=dict, compare=False, repr=False)

    def line(self, table: str, **labels: str | int) -> Line:
        lines = self.tables.setdefault(table, [])
        lines.append(Line(table, len(lines), dict(labels)))
        return lines[-1]

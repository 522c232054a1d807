"""What was found in the inventory report."""

from auditor.engine.result import Passage
from auditor.facts.records import Cell, Record


class ReportPart(Record):
    """One file of the report."""

    file: str
    sha256: str
    pages: int | None
    """Null for a Word file."""
    series: int
    """The rows and columns of numbers under years in its tables, of any subject."""


class ReportRow(Passage):
    """A row or column of the report that was recognised as a series of the tables. `text` is its label."""

    category: str
    item: str
    measure: str
    gas: str
    years: list[int]
    """Those that were compared."""
    differing_years: list[int]


class Proposal(Passage):
    """A figure that was read from the report. It is used only once a person has accepted it."""

    measure: str
    category: str
    item: str = ""
    gas: str = ""
    year: int | None = None
    """Null for all years."""
    value: float
    unit: str
    accepted: bool = False
    """Whether it was accepted, in the app or in from-the-report.xlsx."""


class TextFigure(Proposal):
    """Emissions that a sentence seems to give."""

    in_tables: float
    """The tables' figure, in `unit`."""
    cell: Cell
    agrees: bool

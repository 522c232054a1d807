"""One figure, by Party and year."""

from auditor.facts.records import Cell, Document, Notice, Record


class Figure(Record):
    """It has a value, keys or text. A key is never a value of 0."""

    year: int
    value: float | None = None
    keys: str = ""
    text: str = ""
    cells: list[Cell]
    """The cell that holds it; or the terms, for a total that no table prints and for a factor that was converted."""
    printed: float | None = None
    """The factor in the Party's table, where `value` is on another basis."""
    partial: bool = False
    """It lacks a term that is NE, C or FX."""
    remark: str = ""


class Row(Record):
    party: str
    party_name: str
    submission: int | None
    source: str
    """What tells it from the Party's other rows, such as "2023 submission"."""
    item: str = ""
    """The name of a row that the Party added."""
    unit: str
    basis: str = ""
    """Its definition or GWPs, where the rows differ in these. Compare only rows of one unit and basis."""
    figures: list[Figure]


class Lookup(Document):
    category: str
    measure: str
    gas: str
    unit: str
    """That of most rows."""
    years: list[int]
    rows: list[Row]
    without: list[str]
    """The names of the Parties that are loaded and have no such entry."""
    notes: list[str]
    notices: list[Notice] = []

"""One sheet being read: it turns cells into facts, and remembers which cells are accounted for."""

from dataclasses import dataclass, field
from typing import NamedTuple

from auditor.facts.fact import Fact
from auditor.facts.measures import BLANK, MEASURES
from auditor.facts.records import Notice, Severity
from auditor.readers.entries import Entry, read_entry
from auditor.readers.grids.sheet import Position, Sheet, address
from auditor.readers.labels import mended, show, tidy
from auditor.readers.numbers import AmbiguousNumberError
from auditor.readers.outcome import Edition


class Meaning(NamedTuple):
    category: str
    item: str = ""
    measure: str = ""
    gas: str = ""


@dataclass
class Page:
    sheet: Sheet
    table: str
    file: str
    edition: Edition
    decimal_mark: str
    facts: list[Fact] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)
    placed: dict[Position, Meaning] = field(default_factory=dict)

    def read(
        self, cell: Position, meaning: Meaning, unit: str, required: bool = False, year: int | None = None
    ) -> None:
        self.placed[cell] = meaning
        content = self.sheet.at(*cell)
        if content == "":
            if required:
                self._add(cell, meaning, Entry(text=BLANK, typed_unit=unit), year)
            return
        try:
            entry = read_entry(content, meaning.measure, unit, self.decimal_mark)
        except AmbiguousNumberError as error:
            self.notify("error", error.cause, "Enter it as a number, not as text.", cell)
            entry = Entry(text=show(content), typed=show(content), typed_unit=unit)
        self._add(cell, meaning, entry, year)

    def say(self, cell: Position, meaning: Meaning, text: str, typed: str | None = None) -> None:
        """Add a fact of text, which is never taken for a number or a key."""
        self.placed.setdefault(cell, meaning)
        text = tidy(text)
        self._add(cell, meaning, Entry(text=tidy(mended(text)) or BLANK, typed=text if typed is None else typed), None)

    def notify(self, severity: Severity, cause: str, remedy: str = "", cell: Position | None = None) -> None:
        where = {"file": self.file, "sheet": self.sheet.name, "cell": address(*cell) if cell else ""}
        self.notices.append(Notice(severity=severity, cause=cause, remedy=remedy, party=self.edition.party, **where))

    def _add(self, cell: Position, meaning: Meaning, entry: Entry, year: int | None) -> None:
        edition = self.edition
        unit = entry.typed_unit if meaning.measure == "ief" else MEASURES[meaning.measure].unit
        where = (self.file, self.sheet.name, address(*cell))
        identity = (edition.party, edition.submission, year or edition.year, self.table, *meaning)
        self.facts.append(Fact._make((*identity, entry.value, unit, entry.keys, entry.text, *where, *entry[-2:])))

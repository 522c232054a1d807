"""The page on which a sheet's cells become facts, and on which all that departs from the template is noted."""

from dataclasses import dataclass, field
from decimal import Decimal
from typing import NamedTuple

from auditor.facts.fact import Fact
from auditor.facts.measures import BLANK, MEASURES
from auditor.facts.records import SEVERITIES, Notice, Severity
from auditor.readers import units
from auditor.readers.entries import Entry, read_entry
from auditor.readers.grids.sheet import Position, Range, Sheet, address
from auditor.readers.labels import mended, show, tidy
from auditor.readers.numbers import AmbiguousNumberError
from auditor.readers.reading import Edition
from auditor.readers.workbook.layout import AS_PUBLISHED

_MOST_CHANGES = 12


class Meaning(NamedTuple):
    category: str
    item: str = ""
    measure: str = ""
    gas: str = ""


class SheetChange(NamedTuple):
    severity: Severity
    sentence: str
    cell: Position | None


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
    changes: list[SheetChange] = field(default_factory=list)
    # Rows that a user put among the template's.
    passed_over: set[int] = field(default_factory=set)
    # What is missing or in doubt, by the category whose sums and factors it enters.
    gaps: dict[str, list[str]] = field(default_factory=dict)
    # The parts of a table that are understood and give no facts.
    known: list[Range] = field(default_factory=list)

    def read(
        self, cell: Position, meaning: Meaning, unit: str, required: bool = False, year: int | None = None
    ) -> None:
        self.placed[cell] = meaning
        content = self.sheet.figure(*cell)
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

    def convert_factor(self, printed: str) -> None:
        """Put the factor that was read last into the unit that the template prints."""
        fact = self.facts[-1]
        ratio = units.factor_ratio(fact.typed_unit, printed)
        value = float(Decimal(repr(fact.value)) * ratio) if fact.value and ratio else fact.value
        self.facts[-1] = fact._replace(value=value, unit=printed)

    def say(self, cell: Position, meaning: Meaning, text: str, typed: str | None = None) -> None:
        """Add a fact of text, which is never taken for a number or a key."""
        self.placed.setdefault(cell, meaning)
        text = tidy(text)
        self._add(cell, meaning, Entry(text=tidy(mended(text)) or BLANK, typed=text if typed is None else typed), None)

    def notify(self, severity: Severity, cause: str, remedy: str = "", cell: Position | None = None) -> None:
        where = {"file": self.file, "sheet": self.sheet.name, "cell": address(*cell) if cell else ""}
        self.notices.append(Notice(severity=severity, cause=cause, remedy=remedy, party=self.edition.party, **where))

    def changed(
        self, sentence: str, cell: Position | None = None, severity: Severity = "warning", gap_in: str = ""
    ) -> None:
        """Note a departure from the template. `gap_in` is the category that cannot be checked for want of figures."""
        self.changes.append(SheetChange(severity, sentence, cell))
        if gap_in:
            self.gaps.setdefault(gap_in, []).append(sentence)

    def close(self, corner: Position) -> None:
        """Name all departures in one notice. Leave a fact for each gap, so that no rule blames the Party for it."""
        for category, sentences in self.gaps.items():
            text = tidy(" ".join(sentences[:_MOST_CHANGES]))
            self._add(corner, Meaning(category, self.sheet.name, "unread"), Entry(text=text, typed=text), None)
        if not (changes := sorted(dict.fromkeys(self.changes), key=lambda change: SEVERITIES.index(change.severity))):
            return
        sentences = [change.sentence for change in changes[:_MOST_CHANGES]]
        if more := len(changes) - len(sentences):
            sentences.append(f"There are {more} more such changes.")
        if self.gaps:
            sentences.append("Sums and factors that depend on this are not checked.")
        cause = " ".join(["The sheet departs from the template.", *sentences])
        self.notify(changes[0].severity, cause, "" if changes[0].severity == "note" else AS_PUBLISHED, changes[0].cell)

    def _add(self, cell: Position, meaning: Meaning, entry: Entry, year: int | None) -> None:
        edition, (value, keys, text, typed, typed_unit) = self.edition, entry
        unit = typed_unit if meaning.measure == "ief" else MEASURES[meaning.measure].unit
        filed = (edition.party, edition.submission, year or edition.year, self.table)
        held = (value, unit, keys, text, self.file, self.sheet.name, address(*cell), typed, typed_unit)
        self.facts.append(Fact._make(filed + meaning + held))


def quoted(content: object) -> str:
    text = " ".join(show(content).split())
    return f'"{text[:60]}…"' if len(text) > 60 else f'"{text}"'

"""The one parser behind every layout, and the page on which it turns cells into facts."""

import re
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from auditor.errors import AuditorError
from auditor.facts.categories import ITEM_SEPARATOR
from auditor.facts.fact import Fact
from auditor.facts.measures import BLANK, MEASURES
from auditor.facts.records import Notice, Severity
from auditor.readers import units
from auditor.readers.entries import Entry, read_entry
from auditor.readers.grids.sheet import Position, Sheet, address
from auditor.readers.labels import mended, plain, show, tidy
from auditor.readers.numbers import AmbiguousNumberError
from auditor.readers.reading import Edition
from auditor.readers.workbook.layout import AS_PUBLISHED, Column, Field, Frame, Layout, Row, is_box_heading

_YEAR = re.compile(r"(19[5-9]\d|20\d\d)(\.0)?")
_BRACKETED = re.compile(r"\(([^()]*)\)$")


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


def parse(page: Page, layout: Layout, frame: Frame) -> list[Row]:
    """Read the layout's rows, columns and fields into the page, and return the rows that were found."""
    rows = list(layout.rows(frame.labels))
    if layout.by_year:
        _read_years(page, layout.columns[0], frame, rows)
    elif rows:
        _read_body(page, _match_columns(layout, frame), frame, rows)
    if layout.fields:
        _read_fields(page, layout, frame)
    return rows


def _match_columns(layout: Layout, frame: Frame) -> dict[int, Column]:
    """Of two columns that fit one description the first is read, and the second is left unplaced."""
    columns: dict[int, Column] = {}
    taken = set()
    for index, headings in frame.headings.items():
        heading = " ".join(headings)
        column = next((column for column in layout.columns if re.search(column.heading, heading)), None)
        if column and column.measure and (key := (column.measure, column.gas, column.part)) not in taken:
            taken.add(key)
            columns[index] = replace(column, unit=_printed_unit(frame.units[index], column.measure, column.unit))
    if not columns:
        raise AuditorError("None of the table's columns was recognised.", AS_PUBLISHED)
    return columns


def _printed_unit(heading: str, measure: str, usual: str) -> str:
    """The usual unit, unless the heading was changed to another size of it, as from (kt) to (t)."""
    printed = _BRACKETED.search(heading)
    if printed and units.factor(measure, printed[1]) not in (None, units.factor(measure, usual)):
        return printed[1].strip()
    return usual


def _read_body(page: Page, columns: dict[int, Column], frame: Frame, rows: list[Row]) -> None:
    for row in rows:
        page.placed[row.row, frame.left] = Meaning(row.category, row.item)
        in_use = any(page.sheet.at(row.row, index) != "" for index in columns)
        for index, column in columns.items():
            item = ITEM_SEPARATOR.join(filter(None, (row.item, column.part)))
            meaning = Meaning(row.category, item, column.measure, column.gas)
            page.read((row.row, index), meaning, column.unit, in_use and column.required(row, page.edition.era))


def _read_years(page: Page, column: Column, frame: Frame, rows: list[Row]) -> None:
    years: dict[int, int] = {}
    for index, headings in frame.headings.items():
        if year := _YEAR.fullmatch(headings[0]):
            years.setdefault(int(year[1]), index)
    for row in rows:
        meaning = Meaning(row.category, row.item, row.measure or column.measure, column.gas)
        for number, index in years.items():
            page.read((row.row, index), meaning, column.unit, year=number)


def _read_fields(page: Page, layout: Layout, frame: Frame) -> None:
    body = {label.row for label in frame.labels} if layout.category else set()
    box: Position | None = None
    found: set[Field] = set()
    any_field = re.compile("|".join(field.label for field in layout.fields))
    for row, column, content in page.sheet.filled():
        if not isinstance(content, str) or (row, column) in page.placed or (row in body and column < frame.right):
            continue
        label = plain(content)
        if not any_field.match(label) and not is_box_heading(content):
            continue
        box = box or ((row, column) if is_box_heading(content) else None)
        field = next((field for field in layout.fields if re.match(field.label, label)), None)
        if field is None or (field.item and not (box and column >= box[1])):
            continue
        if field not in found:
            found.add(field)
            _read_field(page, field, (row, column), field.item)
        elif field.item:
            # The box of 1996 has several kinds of "other".
            _read_field(page, field, (row, column), " ".join(show(content).split()).lower())


def _read_field(page: Page, field: Field, label: Position, item: str) -> None:
    row, left = label
    text = plain(page.sheet.at(row, left))
    beside = range(left + 1, len(page.sheet.rows[row]))
    column = next((column for column in beside if plain(page.sheet.at(row, column)) not in ("", text)), left + 1)
    meaning = Meaning(field.category, item, field.measure, field.gas)
    if meaning in page.placed.values() and page.sheet.at(row, column) != "":
        return
    page.placed[label] = meaning
    page.read((row, column), meaning, _printed_unit(text, field.measure, field.unit))

"""Flat tables: facts that a person typed, long or wide, or that `auditor extract` wrote.

A row or cell that cannot be read is reported, and the others are still read.
"""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import lru_cache
from typing import TypeVar

from auditor.errors import AuditorError
from auditor.facts import tables
from auditor.facts.fact import IDENTITY, Fact
from auditor.facts.measures import MEASURES
from auditor.facts.records import Notice, Severity
from auditor.readers import limits, units
from auditor.readers.flat import fields, figures, names
from auditor.readers.flat.edits import as_edited
from auditor.readers.flat.header import PREFILLED, VERSION, Header, find_header
from auditor.readers.flat.names import Quantity
from auditor.readers.grids.sheet import Book, Sheet, address
from auditor.readers.labels import plain, show, squeezed
from auditor.readers.numbers import decimal_mark, parse_number
from auditor.readers.reading import Outcome, clash_notice, notice_of
from auditor.reference import parties

T = TypeVar("T")
_FORMAT_VERSION = "1"
_MOST_FAULTS = 1_000
_TABLES = {
    spelling: name
    for name in (
        *tables.WASTE_TABLES,
        *(tables.SUMMARY, tables.METHODS, tables.KEY_CATEGORIES, tables.RECALCULATIONS, tables.EXPLANATIONS),
        *(tables.TRENDS, tables.FUEL_COMBUSTION, tables.REFERENCE_APPROACH, tables.SOILS, tables.FIELD_BURNING),
        *(tables.DATA_INTERFACE, tables.STATISTICS),
    )
    for spelling in (squeezed(name), squeezed(name).removeprefix("table"))
}
_completed = lru_cache(maxsize=4096)(figures.completed)
_OWN_SHEETS = ("parameters", "facts")
_MOST_NOTICES = 20


class FlatTable:
    def __init__(self, sheet: Sheet, header: Header, file: str) -> None:
        self.sheet, self.header, self.file = sheet, header, file
        self.notices: list[Notice] = []
        # Each Party and submission that has a figure under a code of the 1996 Guidelines.
        self.coded_as_in_1996: set[tuple[str, int | None]] = set()
        self._value_columns = header.value_columns
        self._rows = [row for row in range(header.row + 1, len(sheet.rows)) if self._holds_figures(row)]
        self._take_row_of_units()
        figure_columns = [column for column in self._value_columns if column != header.keys.get("text")]
        self._mark = decimal_mark(
            (sheet.at(row, column) for row in self._rows for column in figure_columns), sheet.usual_mark
        )
        texts = {self._text(row, "party") for row in range(header.row + 1, len(sheet.rows))}
        named = {self._text(row, "party") for row in self._rows} - {""} | set(filter(_names_party, texts))
        # Where a table names one Party only, it need not repeat it.
        self._sole_party = named.pop() if len(named) == 1 else ""
        # Some programs end every row but the header with a delimiter.
        self._usual_length = max(
            len(sheet.rows[header.row]), min((len(sheet.rows[row]) for row in self._rows), default=0)
        )

    def facts(self) -> Iterator[Fact]:
        self._check_version()
        self._report_unread_columns()
        for row in self._rows:
            with self._reported(row, self.header.keys["party"]):
                self._check_length(row)
                if self._text(row, "table") and self._text(row, "file") and "measure" in self.header.keys:
                    cells = {name: self.sheet.at(row, column) for name, column in self.header.keys.items()}
                    yield figures.extracted_fact(cells, self._mark)
                else:
                    yield from self._typed_facts(row)

    def _typed_facts(self, row: int) -> Iterator[Fact]:
        party = self._party(row)
        submission = self._field(row, "submission", fields.submission)
        year = self._field(row, "year", fields.year)
        category, of_1996 = self._field(row, "category", fields.category)
        gas = self._field(row, "gas", fields.gas)
        said = Quantity("", category, self._text(row, "item"), gas, self._text(row, "unit") or self.header.unit)
        table = _TABLES.get(squeezed(self._text(row, "table")), tables.FLAT)
        for column in self._value_columns:
            if (content := self.sheet.at(row, column)) == "":
                continue
            own = self.header.quantities.get(column)
            # In a long table, the row's unit and item are those of its measure, not of further columns.
            context = Quantity("", category) if own and "measure" in self.header.keys else said
            own = own or self._field(row, "measure", figures.named_measure)
            if of_1996 or own.category.startswith("6"):
                self.coded_as_in_1996.add((party, submission))
            with self._reported(row, column):
                quantity = _completed(own, context)
                entry = figures.entry(content, quantity, self._mark)
                unit = MEASURES[quantity.measure].unit
                if quantity.measure == "ief":
                    entry, unit = figures.in_printed_unit(entry, quantity)
                yield Fact(
                    *(party, submission, self.header.years.get(column, year), table, quantity.category, quantity.item),
                    *(quantity.measure, quantity.gas, entry.value, unit, entry.keys, entry.text),
                    *(self.file, self.sheet.name, address(row, column), entry.typed, entry.typed_unit),
                )

    def _party(self, row: int) -> str:
        party = self._field(row, "party", lambda text: fields.party(text or self._sole_party))
        for _, column in self.header.repeated:
            other = parties.find(show(self.sheet.at(row, column)))
            if other and other != party:
                raise AuditorError(
                    f"The row names both {party} and {other}.", "Correct one.", cell=address(row, column)
                )
        return party

    def _text(self, row: int, key: str) -> str:
        return show(self.sheet.at(row, self.header.keys[key])) if key in self.header.keys else ""

    def _field(self, row: int, key: str, read: Callable[[str], T]) -> T:
        try:
            return read(self._text(row, key))
        except AuditorError as error:
            raise AuditorError(error.cause, error.remedy, cell=address(row, self.header.keys[key])) from error

    def _holds_figures(self, row: int) -> bool:
        is_header_again = self.sheet.rows[row] == self.sheet.rows[self.header.row]
        is_filled = any(self.sheet.at(row, column) != "" for column in self._value_columns)
        return is_filled and not is_header_again and not self._is_as_prefilled(row)

    def _is_as_prefilled(self, row: int) -> bool:
        if not self._text(row, PREFILLED):
            return False
        texts = self._text(row, "value"), self._text(row, PREFILLED)
        value, prefilled = (parse_number(text, ".") for text in texts)
        if value is None or prefilled is None:
            return texts[0] == texts[1]
        # Spreadsheet programs save 15 digits.
        return math.isclose(value, prefilled, rel_tol=1e-12)

    def _take_row_of_units(self) -> None:
        """A wide table may have its units in a second header row."""
        if not self._rows or self._text(self._rows[0], "year") or not self.header.quantities:
            return
        given = {
            column: show(self.sheet.at(self._rows[0], column)).strip("()[] ").removeprefix("-")
            for column in self.header.quantities
        }
        is_unit = (
            unit and parse_number(unit, ".") is None and MEASURES[own.measure].unit and units.factor(own.measure, unit)
            for own, unit in zip(self.header.quantities.values(), given.values(), strict=True)
        )
        if plain(self._text(self._rows[0], "party")) in ("", "unit", "units") and any(is_unit):
            del self._rows[0]
            for column, own in self.header.quantities.items():
                self.header.quantities[column] = own._replace(unit=given[column] or own.unit)

    def _check_version(self) -> None:
        for row in self._rows:
            if (version := self._text(row, VERSION)) not in ("", _FORMAT_VERSION):
                cause = f"The table is in version {version} of the format; this program reads {_FORMAT_VERSION}."
                raise AuditorError(
                    cause, "Update auditor.", "", self.sheet.name, address(row, self.header.keys[VERSION])
                )

    def _check_length(self, row: int) -> None:
        """A delimiter that stands in a number or a name without quotation marks moves all cells after it."""
        contents, heading = self.sheet.rows[row], self.sheet.rows[self.header.row]
        is_too_long = len(contents) > self._usual_length or any(contents[len(heading) :])
        if self.sheet.delimiter and is_too_long and (self.sheet.delimiter == "," or any(contents[len(heading) :])):
            cause = "The row has more cells than the header."
            raise AuditorError(
                cause, "Write decimals with a point, and put text that holds a comma in quotation marks."
            )

    def _report_unread_columns(self) -> None:
        heading = self.sheet.rows[self.header.row]
        below: dict[int, list[object]] = {}
        headed = {column for column in range(len(heading)) if self.sheet.at(self.header.row, column) != ""}
        read = headed - self.header.unknown.keys()
        for _, column, content in self.sheet.filled(self.header.row + 1):
            if column not in read and (column < len(heading) or not self.sheet.delimiter):
                below.setdefault(column, []).append(content)
        for column, contents in sorted(below.items()):
            cell = address(self.header.row, column)
            if column not in headed:
                if column > min(headed):
                    self._notify("warning", "The column has no header, and was not read.", "Give it a header.", cell)
                continue
            text = self.header.unknown[column]
            close = names.nearest_measure(text, also=("year", "category", "unit", "note"))
            remedy = f'Did you mean "{close}"?' if close else 'Head it "note" if it holds no figures for the audit.'
            has_figures = any(parse_number(show(content), ".") is not None for content in contents)
            cause = f'The header "{text}" is not known, and its column was not read.'
            self._notify("error" if has_figures else "warning", cause, remedy, cell)

    @contextmanager
    def _reported(self, row: int, column: int) -> Iterator[None]:
        try:
            yield
        except limits.LimitError:
            raise
        except AuditorError as error:
            self._notify("error", f"Not read. {error.cause}", error.remedy, error.cell or address(row, column))
            if len(self.notices) > _MOST_FAULTS:
                cause = f"Over {_MOST_FAULTS:,} entries cannot be read, so the table was given up. {error.cause}"
                raise limits.LimitError(cause, error.remedy, "", self.sheet.name, self.notices[-1].cell) from error

    def _notify(self, severity: Severity, cause: str, remedy: str, cell: str) -> None:
        place = {"file": self.file, "sheet": self.sheet.name, "cell": cell}
        self.notices.append(Notice(severity=severity, cause=cause, remedy=remedy, **place))


def _names_party(text: str) -> bool:
    try:
        return bool(fields.party(text))
    except AuditorError:
        return False


def own_sheets(book: Book) -> list[str]:
    """The sheets that, where a book has them, are the only ones with figures for the audit."""
    return [name for name in book.names if squeezed(name) in _OWN_SHEETS]


def read_flat(book: Book, file: str) -> Outcome | None:
    """Read the flat tables in a book; None if it has none."""
    facts: dict[tuple[object, ...], Fact] = {}
    notices: list[Notice] = []
    passed_over: list[tuple[str, Severity]] = []
    found = False
    for sheet in book.sheets(own_sheets(book) or book.names, formats=True):
        try:
            if table := _open(sheet, file):
                found = True
                notices += _collect(table, facts)
            elif any(sheet.filled()):
                has_numbers = any(isinstance(content, float) for _, _, content in sheet.filled())
                passed_over.append((sheet.name, "warning" if has_numbers else "note"))
        except AuditorError as error:
            found = True
            notices.append(notice_of(error, file).model_copy(update={"sheet": sheet.name}))
    if not found:
        return None
    if not facts and not notices and not own_sheets(book):
        notices.append(Notice(severity="warning", cause="The table holds no figures.", remedy="Fill it in.", file=file))
    cause = 'Passed over. The sheet has no header with "party" and a measure.'
    notices += [Notice(severity=severity, cause=cause, file=file, sheet=name) for name, severity in passed_over]
    parties = {fact.party for fact in facts.values()}
    about = {"party": parties.pop() if len(parties) == 1 else ""}
    return Outcome(
        file,
        facts=list(as_edited(list(facts.values()))),
        notices=[one.model_copy(update=about) for one in _condensed(notices)],
    )


def _open(sheet: Sheet, file: str) -> FlatTable | None:
    if sheet.fault:
        raise sheet.fault
    header = find_header(sheet)
    return FlatTable(sheet, header, file) if header else None


def _collect(table: FlatTable, facts: dict[tuple[object, ...], Fact]) -> list[Notice]:
    """Add the table's facts: all that can be read, or none if the table is given up."""
    new: dict[tuple[object, ...], Fact] = {}
    clashes = []
    for count, fact in enumerate(table.facts(), len(facts) + 1):
        limits.check(count, limits.FACTS, "figures", "Split it.")
        identity = fact[: len(IDENTITY)]
        first = facts.get(identity) or new.setdefault(identity, fact)
        if (first.value, first.keys, first.text) != (fact.value, fact.keys, fact.text):
            clashes.append((first, fact))
    for party, submission in dict.fromkeys((fact.party, fact.submission) for fact in new.values()):
        if (party, submission) in table.coded_as_in_1996:
            era = Fact(party, submission, None, tables.FLAT, "5", "", "era", text=tables.CRF_1996, file=table.file)
            new.setdefault(era[: len(IDENTITY)], era._replace(sheet=table.sheet.name))
    facts.update(new)
    return table.notices + ([clash_notice(clashes, table.file)] if clashes else [])


def _condensed(notices: list[Notice]) -> Iterator[Notice]:
    """One notice for each cause, and no more than anyone would read."""
    alike = defaultdict(list)
    for notice in sorted(notices, key=lambda notice: notice.severity != "error"):
        alike[notice.cause, notice.sheet].append(notice)
    groups = list(alike.values())
    for first, *others in groups[:_MOST_NOTICES]:
        more = f" The same holds for {len(others)} more, down to {others[-1].cell}." if others else ""
        yield first.model_copy(update={"cause": first.cause + more})
    if rest := [notice for group in groups[_MOST_NOTICES:] for notice in group]:
        cause = f"{len(rest)} more entries were not read, from this one on."
        yield rest[0].model_copy(update={"cause": cause, "remedy": "Mend those above, and run again."})

"""One flat table: from its rows to facts. A row or cell that cannot be read is reported, and the others are read."""

import math
from collections.abc import Callable, Iterator
from functools import cached_property, lru_cache
from operator import itemgetter
from typing import TypeVar

from auditor.errors import AuditorError
from auditor.facts import tables
from auditor.facts.fact import COLUMNS, Fact
from auditor.facts.measures import MEASURES
from auditor.facts.records import Notice, Severity
from auditor.readers import limits, units
from auditor.readers.flat import doubts, fields, figures, names
from auditor.readers.flat.header import ACCEPT, PAGE, PREFILLED, REPORT, SCHEME, VERSION, Header
from auditor.readers.flat.names import Quantity
from auditor.readers.flat.ranges import inherited_cells, spread_merged
from auditor.readers.grids.sheet import Sheet, address
from auditor.readers.labels import plain, show, squeezed
from auditor.readers.numbers import parse_number
from auditor.reference import parties

T = TypeVar("T")
_FORMAT_VERSIONS = ("1", "2")
_MOST_FAULTS = 1_000
_OF_THE_YEARS = ("average", "mean", "change", "growth", "trend")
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


def _is_yes(text: str) -> bool:
    if plain(text) not in ("", "no", "n", "yes", "y", "x"):
        raise AuditorError(f'"{text[:40]}" is neither yes nor no.', "Type yes to accept the row.")
    return plain(text)[:1] in ("y", "x")


class FlatTable:
    def __init__(self, sheet: Sheet, header: Header, file: str, party: str | None = None) -> None:
        """`party` is that of the sheet Parameters, for a table beside it; empty if that names none, or several."""
        self._usual_party = party
        self.sheet, self.header, self.file = sheet, header, file
        self.notices: list[Notice] = []
        # For each Party and submission whose codes are not the CRT's, the tables that have such codes.
        self.eras: dict[tuple[str, int | None], str] = {}
        self._value_columns = header.value_columns
        self._merged_from = spread_merged(sheet, header)
        self._rows = [row for row in header.body if self._holds_figures(row)]
        self._take_row_of_units()
        self._take_total()
        self._inherited = inherited_cells(sheet, header, self._rows)
        self._gaps = doubts.Gaps(has_years=any(self._text(row, "year") for row in self._rows))
        # Some programs end every row but the header with a delimiter.
        self._usual_length = max(
            len(sheet.rows[header.row]), min((len(sheet.rows[row]) for row in self._rows), default=0)
        )

    def figures(self) -> Iterator[object]:
        """The cells that may show the decimal mark."""
        columns = [column for column in self._value_columns if column != self.header.keys.get("text")]
        return (self.sheet.at(row, column) for row in self._rows for column in columns)

    def facts(self, mark: str) -> Iterator[Fact]:
        self._check_version()
        self._report_unread_columns()
        for cell, cause in doubts.unread_titles(self.sheet, self.header, self._rows):
            self._notify("warning", cause, doubts.IN_A_COLUMN, cell)
        may_be_extract = self.header.keys.keys() >= {"table", "file", "measure"}
        # A column that is absent takes the empty cell that is put at the end of each row.
        in_order = itemgetter(*(self.header.keys.get(name, -1) for name in COLUMNS))
        padding = [""] * (max(self.header.keys.values()) + 2)
        for row in self._rows:
            if doubts.is_second_heading(self.sheet, self.header, row):
                cause = "The row seems to give other units or years for the rows below it, so none of them was read."
                self._notify("error", cause, "Start a new table here, with a whole header.", address(row, 0))
                return
            try:
                if ACCEPT in self.header.keys and not self._field(row, ACCEPT, _is_yes):
                    continue
                if self.sheet.delimiter:
                    doubts.check_cells_in_place(self.sheet, self.header, row, self._usual_length)
                if may_be_extract and self._text(row, "table") and self._text(row, "file"):
                    yield figures.extracted_fact(in_order(self.sheet.rows[row] + padding), mark)
                else:
                    yield from self._typed_facts(row, mark)
            except AuditorError as error:
                self._report(error, row, self.header.keys["party"])

    def _typed_facts(self, row: int, mark: str) -> Iterator[Fact]:
        party = self._party(row)
        submission = self._field(row, "submission", fields.submission)
        years = self._field(row, "year", fields.years)
        gas = self._field(row, "gas", fields.gas)
        scheme = self._field(row, SCHEME, fields.scheme) or self._scheme
        category, part, era = self._field(row, "category", lambda text: fields.row(text, scheme, gas))
        item = self._field(row, "item", fields.spelt_out) or part
        said = Quantity("", category, item, gas, figures.agreed_unit(self.header.unit, self._text(row, "unit")))
        table = _TABLES.get(squeezed(self._text(row, "table")), tables.FLAT)
        for column in self._value_columns:
            if (content := self.sheet.figure(row, column)) == "":
                continue
            own = self.header.quantities.get(column)
            # In a long table, the row's unit and item are those of its measure, not of further columns.
            context = Quantity("", category) if own and "measure" in self.header.keys else said
            own = own or self._field(row, "measure", lambda text: figures.named_measure(text, said))
            if era or own.category.startswith("6"):
                self.eras[party, submission] = era or tables.CRF_1996
            try:
                quantity = _completed(own, context)
                if len(years) > 1 and quantity.measure.startswith("emissions"):
                    raise AuditorError("Emissions are given for a period.", "Give them for each year.")
                entry = figures.entry(content, quantity, mark)
                unit = MEASURES[quantity.measure].unit
                if quantity.measure == "ief":
                    entry, unit = figures.in_printed_unit(entry, quantity)
            except AuditorError as error:
                self._report(error, row, column)
                continue
            cell = address(*self._merged_from.get((row, column), (row, column)))
            if cell != address(row, column) and entry.value and unit.startswith("kt"):
                cause = "The amount is merged over several cells, and was read for the first only."
                self._notify("warning", cause, "Unmerge the cells, and give each its own amount.", cell)
                continue
            fact = Fact(
                *(party, submission, self.header.years.get(column, years[0]), table, quantity.category, quantity.item),
                *(quantity.measure, quantity.gas, entry.value, unit, entry.keys, entry.text),
                *(self.file, self.sheet.name, cell, entry.typed, entry.typed_unit),
            )
            if report := self._text(row, REPORT):
                page = self._text(row, PAGE)
                fact = fact._replace(file=report, sheet=f"page {page}" if page.isdigit() else page, cell="")
            empty = [key for key in doubts.GAPS if key in self.header.keys and not (self._text(row, key) or report)]
            for key, cause in self._gaps.doubts(fact, empty):
                self._notify("warning", cause, f"Fill in the {key} in every row.", address(row, self.header.keys[key]))
            yield fact
            yield from (fact._replace(year=year) for year in years[1:])

    @cached_property
    def _scheme(self) -> str:
        return fields.scheme_of_labels({self._text(row, "category") for row in self.header.body})

    def _party(self, row: int) -> str:
        if self._usual_party is not None and not self._text(row, "party") and (row, "party") not in self._inherited:
            if self._usual_party:
                return self._usual_party
            remedy = 'Type it into cell A2 of the sheet Parameters, or add a column headed "party".'
            raise AuditorError("The row names no Party.", remedy, cell=address(row, 0))
        party = self._field(row, "party", fields.party)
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
        cell = self._inherited.get((row, key))
        try:
            return read(show(self.sheet.at(*cell)) if cell else self._text(row, key))
        except AuditorError as error:
            where = address(*(cell or (row, self.header.keys[key])))
            raise AuditorError(error.cause, error.remedy, cell=where) from error

    def _holds_figures(self, row: int) -> bool:
        is_header_again = self.sheet.rows[row] == self.sheet.rows[self.header.row]
        is_filled = any(self.sheet.at(row, column) != "" for column in self._value_columns)
        is_filled = is_filled or doubts.has_swallowed_cells(self.sheet, self.header, row)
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
            parse_number(unit, ".") is None and (units.factor(own.measure, unit) or units.is_mass(unit))
            for own, unit in zip(self.header.quantities.values(), given.values(), strict=True)
            if unit and MEASURES[own.measure].unit
        )
        if plain(self._text(self._rows[0], "party")) in ("", "unit", "units") and any(is_unit):
            self.header.body = range(self._rows.pop(0) + 1, self.header.body.stop)
            for column, own in self.header.quantities.items():
                self.header.quantities[column] = own._replace(unit=given[column] or own.unit)

    def _take_total(self) -> None:
        """Beside materials or kinds of site, "Total" is the tonnage, or only a check. Beside years, it is their sum."""
        header = self.header
        parts = [own for own in header.quantities.values() if own.measure in ("composition", names.SITE)]
        if not parts and not header.years:
            return
        for column, text in list(header.unknown.items()):
            words, unit = names.split_unit(text)
            if squeezed(words) not in ("total", "sum", "distributioncheck", *_OF_THE_YEARS * bool(header.years)):
                continue
            below = show(self.sheet.at(header.body.start - 1, column)).strip("()[] ")
            if parts and units.is_mass(unit := unit or below):
                header.quantities[column] = Quantity("activity", unit=unit)
                self._value_columns.append(column)
            elif not any(units.is_mass(own.unit) for own in parts):
                header.remarks[column] = text
            else:
                continue
            del header.unknown[column]

    def _check_version(self) -> None:
        if VERSION not in self.header.keys:
            return
        for row in self._rows:
            if (version := self._text(row, VERSION)) not in ("", *_FORMAT_VERSIONS):
                cause = (
                    f"The table is in version {version} of the format; this program reads up to {_FORMAT_VERSIONS[-1]}."
                )
                raise AuditorError(
                    cause, "Update auditor.", "", self.sheet.name, address(row, self.header.keys[VERSION])
                )

    def _report_unread_columns(self) -> None:
        header, rows = self.header, self.sheet.rows
        width = (
            len(rows[header.row]) if self.sheet.delimiter else max((len(rows[row]) for row in header.body), default=0)
        )
        read = {*header.keys.values(), *self._value_columns, *(column for _, column in header.repeated)}
        for column in (column for column in range(width) if column not in read):
            if not (contents := [content for row in header.body if (content := self.sheet.at(row, column)) != ""]):
                continue
            beside_figures = (self.sheet.at(row, column) for row in self._rows)
            doubts.refuse_dimension(self.sheet, header, column, beside_figures)
            cell = address(header.row, column)
            if text := header.unknown.get(column):
                close = names.nearest_measure(text, also=("year", "category", "unit", "note"))
                remedy = f'Did you mean "{close}"?' if close else 'Head it "note" if it holds no figures for the audit.'
                has_figures = any(parse_number(show(content), ".") is not None for content in contents)
                cause = f'The header "{text}" is not known, and its column was not read.'
                self._notify("error" if has_figures else "warning", cause, remedy, cell)
            elif column not in header.remarks and column > min(read):
                self._notify("warning", "The column has no header, and was not read.", "Give it a header.", cell)

    def _report(self, error: AuditorError, row: int, column: int) -> None:
        if isinstance(error, limits.LimitError):
            raise error
        self._notify("error", f"Not read. {error.cause}", error.remedy, error.cell or address(row, column))
        if len(self.notices) > _MOST_FAULTS:
            cause = f"Over {_MOST_FAULTS:,} entries cannot be read, so the table was given up. {error.cause}"
            raise limits.LimitError(cause, error.remedy, "", self.sheet.name, self.notices[-1].cell) from error

    def _notify(self, severity: Severity, cause: str, remedy: str, cell: str) -> None:
        place = {"file": self.file, "sheet": self.sheet.name, "cell": cell}
        self.notices.append(Notice(severity=severity, cause=cause, remedy=remedy, **place))

"""Tables and figures over the years, which a case gives inline or in a CSV or Excel file beside it."""

import hashlib
from collections.abc import Callable, Collection
from dataclasses import dataclass, field
from pathlib import Path
from typing import Annotated, Any, TypeVar

import numpy as np
from pydantic import PlainValidator, ValidationInfo

from auditor.errors import AuditorError
from auditor.facts.records import InputFile, Notice
from auditor.methods.decay import Series
from auditor.models.fields import as_amount, as_positive, as_share, as_year, choose, shown
from auditor.readers.grids import open_book
from auditor.readers.grids.decoding import encoding_notices
from auditor.readers.grids.sheet import Sheet, address
from auditor.readers.labels import show
from auditor.readers.numbers import decimal_mark

T = TypeVar("T")


@dataclass
class Folder:
    """Where the case file is. It keeps a record of what was read from there."""

    path: Path
    paths: list[Path] = field(default_factory=list)
    inputs: list[InputFile] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)

    def find(self, name: str) -> Path:
        # A case that was written on Windows runs elsewhere too.
        path = self.path / name.replace("\\", "/")
        try:
            found = path.exists()
        except OSError:
            found = False
        if not found:
            raise ValueError(f"There is no file {name}. Put it beside the case file, or give its path from there.")
        self.paths.append(path)
        return path

    def read(self, name: str) -> bytes:
        path = self.find(name)
        if not path.is_file():
            raise ValueError(f"{name} is not a file. Name a CSV file.")
        try:
            data = path.read_bytes()
        except OSError as error:
            raise ValueError(f"{name} cannot be opened: {error.strerror}. Close it, or check its rights.") from None
        if (entry := InputFile(file=name, sha256=hashlib.sha256(data).hexdigest())) not in self.inputs:
            self.inputs.append(entry)
        return data


@dataclass(frozen=True)
class Row:
    place: str
    cells: dict[str, Any]
    addresses: dict[str, str]
    mark: str

    def text(self, column: str) -> str:
        entry = self.cells.get(column)
        return "" if entry is None else show(entry).strip()

    def get(self, column: str, convert: Callable[[object, str], T]) -> T:
        return _at(f"{self.addresses.get(column, self.place)} ({column})", convert, self.cells.get(column), self.mark)


def _at(place: str, convert: Callable[[object, str], T], entry: object, mark: str) -> T:
    try:
        return convert(entry, mark)
    except ValueError as error:
        raise ValueError(f"{place}: {error}") from None


@dataclass(frozen=True)
class Table:
    name: str
    columns: list[str]
    rows: list[Row]

    def require(self, needed: Collection[str], allowed: Collection[str] | None = None) -> None:
        """With `allowed`, other columns are refused, so that a misspelt one is not passed over."""
        for column in self.columns if allowed is not None else ():
            if column not in (known := [*needed, *(allowed or ())]):
                raise ValueError(f"In {self.name}, the column {column} is not known. {choose(column, known)}")
        for column in needed:
            if column not in self.columns:
                raise ValueError(
                    f"There is no column {column} in {self.name}. Add it, with that name in the first row."
                )


def table_of(entry: object, info: ValidationInfo) -> Table:
    if isinstance(entry, str):
        assert isinstance(info.context, Folder)
        table = _from_file(entry, info.context)
    elif isinstance(entry, list) and all(isinstance(row, dict) for row in entry):
        stated = [{str(column): cell for column, cell in row.items()} for row in entry]
        rows = [Row(f"Row {number}", cells, {}, ".?") for number, cells in enumerate(stated, start=1)]
        table = Table("the table", list(dict.fromkeys(column for row in stated for column in row)), rows)
    else:
        raise ValueError("Expected a table. Name a CSV file, or list the rows as `- {column: value, ...}`.")
    if not table.rows:
        raise ValueError(f"There are no rows in {table.name}. Add them below the names of the columns.")
    return table


GivenTable = Annotated[Table, PlainValidator(table_of)]


def _from_file(name: str, folder: Folder) -> Table:
    sheet = _first_sheet(name, folder)
    filled: dict[int, dict[int, Any]] = {}
    for row, column, content in sheet.filled():
        filled.setdefault(row, {})[column] = content
    header = {column: show(content).strip() for column, content in filled.pop(min(filled, default=0), {}).items()}
    if len(set(header.values())) < len(header):
        raise ValueError(f"Two columns of {name} have the same name. Rename or remove one.")
    mark = decimal_mark((content for cells in filled.values() for content in cells.values()), sheet.usual_mark)
    rows = []
    for row, cells in filled.items():
        for column in cells.keys() - header.keys():
            remedy = "Name the column in the first row; if a decimal comma split the number, write a point."
            raise ValueError(f"{name}, {address(row, column)}: The entry stands in a column without a name. {remedy}")
        addresses = {title: f"{name}, {address(row, column)}" for column, title in header.items()}
        rows.append(Row(f"{name}, row {row + 1}", {header[at]: cell for at, cell in cells.items()}, addresses, mark))
    return Table(name, list(header.values()), rows)


def _first_sheet(name: str, folder: Folder) -> Sheet:
    try:
        book = open_book(folder.read(name))
        folder.notices += encoding_notices(book.encoding, name)
        sheet = next(book.sheets(book.names[:1]), Sheet(""))
        if sheet.fault:
            raise sheet.fault
    except AuditorError as error:
        raise ValueError(f"{name} cannot be read. {error.cause} Save the table as CSV UTF-8.") from None
    return sheet


Convert = Callable[[object, str], float]
_CONSTANT = 0


@dataclass(frozen=True)
class Timeline:
    """The figures by year, in order."""

    points: dict[int, float]

    @classmethod
    def constant(cls, value: float) -> "Timeline":
        return cls({_CONSTANT: value})

    @property
    def is_constant(self) -> bool:
        return _CONSTANT in self.points

    @property
    def first(self) -> int:
        return min(self.points)

    @property
    def last(self) -> int:
        return max(self.points)

    def over(self, years: Series, before: float | None = None) -> Series:
        """Straight lines between the years given. The last figure holds on; so does the first, without `before`."""
        return np.interp(years, list(self.points), list(self.points.values()), left=before)

    def growing_over(self, years: Series) -> Series:
        """Constant rates of growth between the years given."""
        return np.exp(np.interp(years, list(self.points), np.log(list(self.points.values()))))

    def shown(self, unit: str) -> str:
        if self.is_constant:
            return shown(self.points[_CONSTANT], unit)
        ends = dict.fromkeys((self.first, self.last))
        span = " to ".join(f"{shown(self.points[year], '%' * (unit == '%'))} in {year}" for year in ends)
        return span if unit in ("", "%") else f"{span} ({unit})"


def timeline_of(entry: object, info: ValidationInfo, convert: Convert) -> Timeline:
    if isinstance(entry, dict) and "file" in entry:
        if set(entry) - {"file", "column"}:
            raise ValueError("Only `column` may stand beside `file`. Remove the other keys.")
        points = _column(entry["file"], entry.get("column"), info, convert)
    elif isinstance(entry, dict):
        points = {as_year(year): _at(f"In {year}", convert, value, ".?") for year, value in entry.items()}
    elif isinstance(entry, list) or (isinstance(entry, str) and entry.lower().endswith((".csv", ".xlsx", ".txt"))):
        points = _column(entry, None, info, convert)
    else:
        return Timeline.constant(convert(entry, ".?"))
    if not points:
        raise ValueError("It holds no figure. Give one for at least one year.")
    return Timeline(dict(sorted(points.items())))


def _column(source: object, column: object, info: ValidationInfo, convert: Convert) -> dict[int, float]:
    """The column that was named, else the field's namesake, else the only one. An empty cell is a year not given."""
    table = table_of(source, info)
    table.require(["year"])
    others = [name for name in table.columns if name != "year"]
    name = str(column or (others[0] if len(others) == 1 else info.field_name))
    table.require([name])
    points: dict[int, float] = {}
    for row in table.rows:
        if row.text(name):
            if (year := row.get("year", as_year)) in points:
                raise ValueError(f"{row.place}: {year} is given twice. Remove one of the rows.")
            points[year] = row.get(name, convert)
    return points


Amounts = Annotated[Timeline, PlainValidator(lambda entry, info: timeline_of(entry, info, as_amount))]
Positives = Annotated[Timeline, PlainValidator(lambda entry, info: timeline_of(entry, info, as_positive))]
Shares = Annotated[Timeline, PlainValidator(lambda entry, info: timeline_of(entry, info, as_share))]

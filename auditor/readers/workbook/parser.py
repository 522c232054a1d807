"""The one parser behind every layout."""

import re
from collections.abc import Iterable

from auditor.facts import tables
from auditor.facts.categories import ITEM_SEPARATOR
from auditor.facts.keys import parse_keys
from auditor.facts.measures import MEASURES
from auditor.readers import units
from auditor.readers.grids.sheet import Position, address, letters
from auditor.readers.labels import plain, show
from auditor.readers.workbook import layout as layouts
from auditor.readers.workbook.body import find_rows
from auditor.readers.workbook.columns import find_columns, unit_in
from auditor.readers.workbook.page import Meaning, Page, quoted
from auditor.wording import listing, year_spans

_YEAR = re.compile(r"(?:base year \( ?)?(19[5-9]\d|20\d\d)(\.0| ?\))?")


def parse(page: Page, layout: layouts.Layout, frame: layouts.Frame) -> list[layouts.Row]:
    """Read the layout's rows, columns and fields into the page, and return the rows that were found."""
    for cell in frame.notes:
        page.changed(f"{address(*cell)} ({quoted(page.sheet.at(*cell))}) was passed over as a note.", cell, "note")
    rows = find_rows(page, layout, frame)
    page.placed |= {(row.row, frame.left): Meaning(row.category, row.item) for row in rows}
    columns: dict[int, layouts.Column] = {}
    if layout.by_year:
        _read_years(page, layout.columns[0], frame, rows)
    elif rows:
        columns = find_columns(page, layout, frame, [row.row for row in rows])
        _read_body(page, columns, rows)
    if layout.fields:
        _read_fields(page, layout, frame, columns)
    return rows


def _read_body(page: Page, columns: dict[int, layouts.Column], rows: list[layouts.Row]) -> None:
    covered = _spread_merged(page, rows, columns)
    for row in rows:
        in_use = any(page.sheet.at(row.row, index) != "" for index in columns)
        for index, column in columns.items():
            item = ITEM_SEPARATOR.join(filter(None, (row.item, column.part)))
            meaning = Meaning(row.category, item, column.measure, column.gas)
            if column.category:
                meaning = Meaning(column.category, "", column.measure)
            required = in_use and column.is_required(row, page.edition.era) and (row.row, index) not in covered
            page.read((row.row, index), meaning, column.unit, required)
            if column.printed_unit and column.measure == "ief" and page.sheet.at(row.row, index) != "":
                page.convert_factor(column.printed_unit)


def _spread_merged(page: Page, rows: list[layouts.Row], columns: Iterable[int]) -> set[Position]:
    """A notation key holds for the cells that it is merged over. Returns those under anything else, which are lost."""
    lost: set[Position] = set()
    if not rows:
        return lost
    for down, across in page.sheet.merged():
        if down.stop <= rows[0].row or down.start > rows[-1].row:
            continue
        first = down.start, across.start
        content = page.sheet.at(*first)
        cells = [(row, index) for row in rows if row.row in down for index in columns if index in across]
        cells = [(row, index) for row, index in cells if page.sheet.at(row.row, index) == ""]
        if content == "" or not cells or not (first[1] in columns or any(page.sheet.rows[first[0]][across.stop :])):
            continue
        name = f"{address(*first)}:{address(down[-1], across[-1])}"
        if parse_keys(show(content)):
            page.changed(f"The merged cell {name} was read as {show(content)} throughout.", first, "note")
            for row, index in cells:
                page.sheet.rows[row.row] = list(page.sheet.rows[row.row])
                page.sheet.put(row.row, index, content)
            continue
        for row, index in cells:
            page.changed(f"The merged cell {name} was read for {address(*first)} only.", first, gap_in=row.category)
            lost.add((row.row, index))
    return lost


def _read_years(page: Page, column: layouts.Column, frame: layouts.Frame, rows: list[layouts.Row]) -> None:
    years = _year_columns(page, frame, rows)
    missing = set(range(layouts.FIRST_TREND_YEAR, max(page.edition.year, *years, 0) + 1)) - years.keys()
    if rows and missing and page.edition.era != tables.CRF_1996:
        page.changed(f"No column was found for {year_spans(missing)}.")
    _spread_merged(page, rows, years.values())
    # One unit heads all years, in the first column that has a heading.
    of_all = _unit_of_years(page, frame, min(frame.headings, default=frame.left), column) or column.unit
    given = {index: _unit_of_years(page, frame, index, column) or of_all for index in years.values()}
    for unit in {unit for unit in given.values() if units.factor(column.measure, unit) is None}:
        page.changed(f"Figures in {quoted(unit)} were not read, as that is no known unit, or ambiguous.")
        years = {year: index for year, index in years.items() if given[index] != unit}
    for unit in {given[index] for index in years.values()} - {column.unit}:
        spans = year_spans(year for year, index in years.items() if given[index] == unit)
        page.changed(f"The figures for {spans} were read in {quoted(unit)}.")
    for row in rows:
        meaning = Meaning(row.category, row.item, row.measure or column.measure, column.gas)
        for year, index in years.items():
            page.read((row.row, index), meaning, given[index], year=year)


def _year_columns(page: Page, frame: layouts.Frame, rows: list[layouts.Row]) -> dict[int, int]:
    years: dict[int, int] = {}
    for index in frame.columns:
        year = next(filter(None, (_YEAR.fullmatch(row[index]) for row in frame.header)), None)
        if year and (first := years.setdefault(int(year[1]), index)) != index:
            differs = any(page.sheet.at(row.row, index) != page.sheet.at(row.row, first) for row in rows)
            sentence = f"Column {letters(index)} was passed over; {year[1]} was read from column {letters(first)}."
            page.changed(sentence, (frame.top, index), "warning" if differs else "note")
    return years


def _unit_of_years(page: Page, frame: layouts.Frame, index: int, column: layouts.Column) -> str:
    given = (unit_in(page.sheet.at(row, index), column.measure, column.unit) for row in frame.header_rows[1:])
    return next(filter(None, given), "")


def _read_fields(page: Page, layout: layouts.Layout, frame: layouts.Frame, columns: dict[int, layouts.Column]) -> None:
    body = {label.row for label in frame.labels} if layout.category else set()
    box: Position | None = None
    found: set[layouts.Field] = set()
    any_field = re.compile("|".join(field.label for field in layout.fields))
    total = next((index for index, column in columns.items() if not layout.category and not column.gas), None)
    for row, column, content in page.sheet.filled():
        if not isinstance(content, str) or (row, column) in page.placed or (row in body and column < frame.right):
            continue
        label = plain(content)
        if not any_field.match(label) and not layouts.is_box_heading(content):
            continue
        box = box or ((row, column) if layouts.is_box_heading(content) else None)
        field = next((field for field in layout.fields if re.match(field.label, label)), None)
        if field is None or (field.item and not (box and column >= box[1])):
            continue
        if field not in found:
            found.add(field)
            _read_field(page, field, (row, column), field.item, total)
        elif field.item:
            # The box of 1996 has several kinds of "other".
            _read_field(page, field, (row, column), " ".join(show(content).split()).lower(), total)
    if missing := [MEASURES[field.measure].label for field in layout.fields if field not in found and field.is_printed]:
        page.changed(f"No label was found for {listing(missing)}.", severity="note" if layout.category else "warning")


def _read_field(page: Page, field: layouts.Field, label: Position, item: str, total: int | None) -> None:
    """The figure is the first to the right of the label, unless the table's column of totals has one."""
    row, left = label
    sheet, text = page.sheet, plain(page.sheet.at(row, left))
    beside = [index for index in range(left + 1, len(sheet.rows[row])) if plain(sheet.at(row, index)) not in ("", text)]
    figures = [index for index in beside if layouts.is_figure(sheet.at(row, index))]
    column = total if total in beside else (figures or beside or [left + 1])[0]
    assert column is not None
    meaning = Meaning(field.category, item, field.measure, field.gas)
    if meaning in page.placed.values() and sheet.at(row, column) != "":
        return
    name = MEASURES[field.measure].label
    if len(figures) > 1 and column != total:
        page.changed(f"Of the figures for {name}, the one in {address(row, column)} was read.", (row, column))
    elif not beside and not any(index > left for _, index, _ in sheet.filled()):
        page.changed(f"No column was found for {name}.", label)
    page.placed[label] = meaning
    unit = unit_in(sheet.at(*label), field.measure, field.unit) or field.unit
    if units.factor(field.measure, unit) is None:
        page.placed[row, column] = meaning
        page.changed(
            f"{address(row, column)} was not read, for {quoted(unit)} is no known unit of {name}.", label, "error"
        )
    else:
        page.read((row, column), meaning, unit)

"""Cells of a flat table that hold for other rows than their own: merged cells, headings, and a Party named once."""

from auditor.errors import AuditorError
from auditor.readers import limits
from auditor.readers.flat import fields
from auditor.readers.flat.header import Header
from auditor.readers.grids.sheet import Position, Sheet
from auditor.readers.labels import show

_UNDER_HEADINGS = ("submission", "year", "category", "gas")


def spread_merged(sheet: Sheet, header: Header) -> dict[Position, Position]:
    """Fill the table's merged ranges, and return for each cell that was filled the one that holds its content.

    Only a figure holds sideways. Anything else that spans columns is a heading or a remark.
    """
    origins: dict[Position, Position] = {}
    figures, filled = set(header.value_columns), 0
    for rows, columns in sheet.merged():
        first = rows.start, columns.start
        if rows.start not in header.body or not (columns.start in figures or columns.start in header.keys.values()):
            continue
        across = [column for column in figures if column in columns] if columns.start in figures else [columns.start]
        down = range(rows.start, min(rows.stop, header.body.stop))
        limits.check(filled := filled + len(down) * len(across), limits.CELLS, "merged cells", "Unmerge them.")
        content = sheet.at(*first)
        for row in down:
            # Equal rows of an .ods share one list.
            sheet.rows[row] = list(sheet.rows[row])
            for column in across:
                sheet.put(row, column, content)
                origins[row, column] = first
    return origins


def inherited_cells(sheet: Sheet, header: Header, rows: list[int]) -> dict[tuple[int, str], Position]:
    """For a row of figures and a column that it leaves empty, the cell that speaks for it."""
    with_figures = set(rows)
    if len(rows) == len(header.body) and all(sheet.at(row, header.keys["party"]) != "" for row in rows):
        return {}
    unused = [key for key in _UNDER_HEADINGS if not any(_text(sheet, header, row, key) for row in rows)]
    party = header.keys["party"]
    inherited: dict[tuple[int, str], Position] = {}
    headings: dict[str, Position] = {}
    # Each Party, or what stands in the place of one, with a cell that names it.
    named: dict[str, Position] = {}
    above: dict[str, Position] = {}
    for row in header.body:
        text = _text(sheet, header, row, "party")
        if row not in with_figures:
            if sheet.rows[row] == sheet.rows[header.row]:
                continue
            if heading := _heading(sheet, header, row, unused):
                headings[heading[0]] = row, heading[1]
                if heading[0] != "party":
                    continue
            elif text:
                headings.pop("party", None)
            if text:
                above = {text: (row, party)}
                named |= above if fields.is_party(text) else {}
            continue
        if text:
            headings.pop("party", None)
            named.setdefault(text, (row, party))
        else:
            named |= above
        above = {}
        for key, cell in headings.items():
            inherited[row, key] = cell
    if len({fields.party(text) if fields.is_party(text) else text for text in named}) == 1:
        (only, *_) = named.values()
        for row in rows:
            if not _text(sheet, header, row, "party"):
                inherited.setdefault((row, "party"), only)
    return inherited


def _heading(sheet: Sheet, header: Header, row: int, unused: list[str]) -> tuple[str, int] | None:
    """What a row with a single entry says of the rows below it, and the entry's column."""
    filled = [(column, show(content)) for _, column, content in sheet.filled(row, row + 1)]
    if len(filled) != 1:
        return None
    ((column, text),) = filled
    key = next((key for key in ("party", *unused) if header.keys.get(key) == column), None)
    if key in (None, "party") and not fields.is_party(text):
        for other, read in (("category", fields.subcategory), ("year", fields.year), ("gas", fields.gas)):
            try:
                if other in unused and read(text):
                    return other, column
            except AuditorError:
                continue
    return (key, column) if key else None


def _text(sheet: Sheet, header: Header, row: int, key: str) -> str:
    return show(sheet.at(row, header.keys[key])) if key in header.keys else ""

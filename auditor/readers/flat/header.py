"""The header of a flat table, and which of the three shapes it gives the table."""

import re
from dataclasses import dataclass, field
from functools import cached_property
from itertools import chain, islice

from auditor.errors import AuditorError
from auditor.facts.fact import COLUMNS
from auditor.readers import limits
from auditor.readers.flat import fields, names
from auditor.readers.flat.names import Quantity
from auditor.readers.grids.sheet import Sheet, address
from auditor.readers.labels import plain, show, squeezed
from auditor.readers.numbers import parse_number

VERSION = "format_version"
# What the parameter template copied from the workbooks. A value that still equals it was not typed.
PREFILLED = "prefilled"
# For figures from the inventory report: whether a person takes the row, and where it stands in the report.
ACCEPT, REPORT, PAGE = "accept", "report_file", "report_page"
# Whose category codes the row uses.
SCHEME = "scheme"
_KEYS = {
    squeezed(spelling): name
    for name in (*COLUMNS, VERSION, PREFILLED, ACCEPT, REPORT, PAGE, SCHEME)
    for spelling in (name, *names.SYNONYMS["columns"].get(name, ()))
}
_WORDED = ("note", "notes", "comment", "comments", "remark", "remarks", "source", "meaning", "quotation")
_IGNORED = (*_WORDED, "default", "range", "low", "high", "intables")
# Were one of these overlooked, the figures would be filed in the wrong place or size.
_VITAL = ("party", "year", "submission", "category", "item", "measure", "gas", "unit", "value")
_YEAR = re.compile(r"(?:y|yr|year )?((?:18|19|20|21)\d\d)(?:\.0)?")
_TITLE_ROWS = 100
_WIDEST = 1_000
_DEEPEST = 4


@dataclass
class Header:
    row: int
    # The rows below it that belong to its table, and those above it that may hold its title.
    body: range
    titles: range = range(0)
    keys: dict[str, int] = field(default_factory=dict)
    quantities: dict[int, Quantity] = field(default_factory=dict)
    years: dict[int, int] = field(default_factory=dict)
    unknown: dict[int, str] = field(default_factory=dict)
    # Columns that are known and not read.
    remarks: dict[int, str] = field(default_factory=dict)
    repeated: list[tuple[str, int]] = field(default_factory=list)
    # The unit in a header such as "Value (kt)".
    unit: str = ""

    @property
    def recognised(self) -> int:
        return len(self.keys) + len(self.quantities) + bool(self.years and "measure" in self.keys)

    @cached_property
    def worded(self) -> list[int]:
        """The columns to the right of a figure that are for words."""
        columns = [column for column, text in self.remarks.items() if squeezed(text) in _WORDED]
        columns += [self.keys[key] for key in ("item", "unit") if key in self.keys]
        return [column for column in columns if column - 1 in self.value_columns]

    @property
    def value_columns(self) -> list[int]:
        return [
            *self.quantities,
            *self.years,
            *(self.keys[key] for key in ("value", "keys", "text") if key in self.keys),
        ]


def find_headers(sheet: Sheet, beside_parameters: bool = False) -> list[Header]:
    """The header of each table on the sheet, from the top down; none if the sheet holds no flat table."""
    texts = set(chain.from_iterable(sheet.rows))
    keys = {text for text in texts if isinstance(text, str) and _names_a_key(text)}
    rows = [row for row, contents in enumerate(sheet.rows) if not keys.isdisjoint(contents)]
    # The row that names the most known columns is surely a header.
    last_title = max(islice((row for row, contents in enumerate(sheet.rows) if any(contents)), _TITLE_ROWS), default=0)
    candidates = (_read_header(sheet, row) for row in rows if row <= last_title)
    surest = max((one for one in candidates if one.keys), key=lambda one: one.recognised, default=None)
    if surest is None or surest.recognised < 2:
        return []
    headers: list[Header] = []
    for row in rows:
        if headers and sheet.rows[row] == sheet.rows[headers[-1].row] and not _has_title(sheet, row):
            continue
        if row == surest.row or _may_be_header(sheet, row):
            header = _read_header(sheet, row)
            is_whole = "party" in header.keys and header.value_columns
            if row == surest.row or (header.recognised >= 2 and (is_whole or row > surest.row)):
                headers.append(header)
                limits.check(len(headers), limits.MEMBERS, "tables on one sheet", "Put them under one header.")
    for header, following in zip(headers, [*headers[1:], None], strict=True):
        header.body = range(header.body.start, following.row if following else len(sheet.rows))
        start = header.row
        while start and (header is headers[0] or _has_title(sheet, start) or not any(sheet.rows[start - 1])):
            start -= 1
        header.titles = range(start, header.row)
        if beside_parameters:
            # It may leave the Party to that sheet, so an empty column stands in.
            header.keys.setdefault("party", max(map(len, sheet.rows)))
        _check(header, sheet)
    return headers


def _names_a_key(text: str) -> bool:
    if len(text) > 200 or text[:1].isdigit() or text[:1] == "-":
        return False
    return squeezed(re.split(r"[(（\[]", text)[0]) in (*_KEYS, "partyname", "nameoftheparty")


def _has_title(sheet: Sheet, row: int) -> bool:
    return row > 0 and len(list(sheet.filled(row - 1, row))) == 1


def _may_be_header(sheet: Sheet, row: int) -> bool:
    """A row of figures may hold the word "year" or "value" too, but then beside a Party or a number."""
    texts = [show(content) for _, _, content in sheet.filled(row, row + 1)]
    others = [text for text in texts if not _YEAR.fullmatch(plain(text)) and not _names_a_key(text)]
    is_entry = (
        parse_number(text, ".") is not None or (fields.is_party(text) and not names.quantity(text)) for text in others
    )
    return not any(is_entry) and any(_KEYS.get(squeezed(text)) in ("party", "measure", "year") for text in texts)


def _headings(sheet: Sheet, row: int) -> tuple[list[object], int]:
    """The header's cells and its last row. Merged cells may join two rows: "DOC" above "food" and "paper"."""
    merged = [(rows, columns) for rows, columns in sheet.merged() if row in rows]
    own = [sheet.at(row, column) for column in range(min(len(sheet.rows[row]), _WIDEST))]
    if not merged:
        return own, row
    top = min(rows.start for rows, _ in merged)
    last = min(max(rows.stop for rows, _ in merged), len(sheet.rows), top + _DEEPEST) - 1
    below = [content for _, _, content in sheet.filled(row + 1, row + 2)]
    is_subheading = [sheet.at(row + 1, columns.start) != "" for _, columns in merged if len(columns) > 1]
    if last == row and any(is_subheading) and all(_is_subheading(content) for content in below):
        last += 1
    width = min(max(len(contents) for contents in sheet.rows[top : last + 1]), _WIDEST)
    stacks = [[sheet.at(level, column) for level in range(top, last + 1)] for column in range(width)]
    for rows, columns in merged:
        for column in range(columns.start + 1, min(columns.stop, width)):
            if any(stacks[column]):
                stacks[column][rows.start - top] = sheet.at(rows.start, columns.start)
    joined = [" ".join(show(content) for content in stack if content != "") for stack in stacks]
    # "Year" or "Value" may stand above the years.
    return [re.sub(r"(?i)^(years?|values?) (?=\d{4}$)", "", text) for text in joined], last


def _is_subheading(content: object) -> bool:
    text = show(content)
    return bool(_YEAR.fullmatch(text)) or not (parse_number(text, ".") is not None or fields.is_party(text))


def _read_header(sheet: Sheet, row: int) -> Header:
    headings, last = _headings(sheet, row)
    header = Header(row, range(last + 1, len(sheet.rows)))
    for column, content in enumerate(headings):
        if not plain(text := show(content)[:200]):
            continue
        words, unit = names.split_unit(text)
        if squeezed(text) in _IGNORED:
            header.remarks[column] = text
        elif key := _KEYS.get(squeezed(words)):
            if header.keys.setdefault(key, column) != column:
                header.repeated.append((key, column))
            header.unit = unit if key == "value" else header.unit
        elif year := _YEAR.fullmatch(plain(text)):
            header.years[column] = int(year[1])
        elif isinstance(content, str) and (quantity := names.quantity(text)):
            header.quantities[column] = quantity
        else:
            header.unknown[column] = text
    # Beside a code, "party name" names a fictional Party; alone, it says which Party is meant.
    named = [column for column, quantity in header.quantities.items() if quantity.measure == "party_name"]
    if named and "party" not in header.keys:
        header.keys["party"] = named[0]
        del header.quantities[named[0]]
    return header


def _check(header: Header, sheet: Sheet) -> None:
    def refuse(cause: str, remedy: str, column: int) -> AuditorError:
        return AuditorError(cause, remedy, sheet=sheet.name, cell=address(header.row, column))

    for column, text in header.unknown.items():
        if meant := names.nearest(text, [key for key in _VITAL if key not in header.keys], cutoff=0.72):
            raise refuse(f'The header "{text}" is not known.', f'Did you mean "{meant}"?', column)
    for key, column in header.repeated:
        # A name beside a code is common, and each row is checked for their agreement.
        if key != "party":
            raise refuse(f'Two columns are headed "{key}".', "Remove or rename one.", column)
    first = min(header.keys.values())
    if "party" not in header.keys:
        raise refuse("No column says which Party the figures are for.", 'Add a column headed "party".', first)
    is_long = not {"value", "keys", "text"}.isdisjoint(header.keys)
    if header.years and (is_long or "year" in header.keys):
        raise refuse('Years head columns, beside a column "year" or "value".', "Keep one.", min(header.years))
    if (is_long or header.years) and "measure" not in header.keys:
        raise refuse("No column says what the figures measure.", 'Add a column headed "measure".', first)
    if not header.value_columns and not header.unknown:
        raise refuse("No column holds figures.", 'Add a column "value", or one for each measure or year.', first)

"""Signs that a flat table means something other than what its cells would be read as."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from itertools import pairwise

from auditor.errors import AuditorError
from auditor.facts.fact import Fact
from auditor.facts.measures import MEASURES
from auditor.readers import units
from auditor.readers.flat import fields, names
from auditor.readers.flat.header import Header
from auditor.readers.grids.sheet import Sheet, address
from auditor.readers.labels import plain, show
from auditor.readers.numbers import parse_number
from auditor.reference import parties

GAPS = ("category", "unit", "gas", "year")
_YEAR = re.compile(r"(19[5-9]\d|20\d\d)")
_WITH_A_POINT = (
    "Write decimals with a point and thousands without a comma, and put text that holds a comma in quotation marks."
)
_SECTORS = re.compile(r"(crf ?)?[1-6]\.?[a-h]\b.*|crf[1-6].*|energy|agriculture|lulucf|ippu|industrial processes.*")
# For each column that says what a figure is about: words in a header that name it, and a test for its entries.
_DIMENSIONS: dict[str, tuple[str, Callable[[str], object]]] = {
    "category": (
        "sectors?|subsector|(sub)?categor(y|ies)|crf|crt|nfr|secteur|treatment",
        lambda text: _SECTORS.fullmatch(plain(text)) or fields.subcategory(text),
    ),
    "gas": ("gas(es)?|ghgs?|pollutants?|substance|species|airpol|gaz", names.gas),
    "unit": ("units?|uom|unité|unidad", units.is_mass),
    "year": ("years?|period|année|año", _YEAR.fullmatch),
}
_SCALE = re.compile(r"(in )?(scale|multiplier|magnitude|thousands?|millions?|['’]000s?|[x×] ?10\S*)")
IN_A_COLUMN = "Give it in a column of the table."
# These have no column of their own, so their rows cannot be told apart.
_VARIANTS = re.compile(r"\b(scenario|variant|projection|site|facility|plant|province|state|district|(waste )?type)\b")
_TITLE = re.compile(r"\b(?:(unit|categor|sector|gas|year|submission)(?:s|y|ies)? ?[:=|] ?|in (?=\S)|\()([^|()]+)")


def check_cells_in_place(sheet: Sheet, header: Header, row: int, usual_length: int) -> None:
    """In a text file, a delimiter inside a number or a name moves all cells after it."""
    contents, width = sheet.rows[row], len(sheet.rows[header.row])
    if any(contents[width:]) or (sheet.delimiter == "," and len(contents) > usual_length):
        raise AuditorError("The row has more cells than the header.", _WITH_A_POINT)
    if has_swallowed_cells(sheet, header, row):
        raise AuditorError("Ditto marks in the row join its cells.", fields.SPELL_OUT)
    if sheet.delimiter != "," or "file" in header.keys:
        return
    # The last cell that was pushed along lands in a column of words.
    pushed = any(_is_number(sheet.at(row, column)) for column in header.worded)
    for column, (left, right) in enumerate(pairwise(contents)):
        is_split = (pushed or re.fullmatch(r"0\d\d(\.\d+)?", right)) and left[-1:].isdigit() and right[:1].isdigit()
        if is_split and column in header.value_columns and parse_number(f"{left},{right}", ".") is not None:
            cause = f'A comma seems to have split the number "{left},{right}" over two cells.'
            raise AuditorError(cause, _WITH_A_POINT, cell=address(row, column))


def has_swallowed_cells(sheet: Sheet, header: Header, row: int) -> bool:
    """Two ditto marks in one row of a text file quote all that stands between them."""
    contents, mark = sheet.rows[row], sheet.delimiter
    is_short = bool(mark) and len(contents) < len(sheet.rows[header.row])
    return is_short and any(cell.startswith(mark) and cell.endswith(mark) for cell in contents)


def _is_number(text: str) -> bool:
    return bool(text) and not _YEAR.fullmatch(text) and parse_number(text, ".") is not None


def refuse_dimension(sheet: Sheet, header: Header, column: int, contents: Iterable[object]) -> None:
    """Refuse the table if a column that is not read says what its figures are about."""
    entries = [text for text in dict.fromkeys(map(show, contents)) if text][:50]
    if not entries or {plain(text) for text in entries} <= {"waste", "5", "5. waste"}:
        return
    heading = header.unknown.get(column, "")
    words = plain(heading).replace("_", " ")
    is_figures = all(parse_number(text, ".") is not None for text in entries)
    name = f'The column "{heading or header.remarks[column]}"' if heading or column in header.remarks else "This column"
    where = {"sheet": sheet.name, "cell": address(header.row, column)}
    for key, (pattern, is_one) in _DIMENSIONS.items():
        if key in header.keys or (key == "year" and (header.years or not heading)):
            continue
        # A header such as "gas collected" or "tonnes a year" names a figure.
        is_named = re.search(rf"\b({pattern})\b", words) and not (is_figures and len(words.split()) > 2)
        is_named = is_named and (not is_figures or key == "category")
        fitting = sum(bool(is_one(text)) for text in entries)
        if is_named or (fitting == len(entries) if column in header.remarks else fitting * 2 > len(entries)):
            if column in header.remarks and (key == "unit" or len(entries) == 1) and _is_default(entries):
                continue
            cause = (
                f"{name} seems to give each row's {key}. Without it the figures would be misfiled, so none was read."
            )
            raise AuditorError(cause, f'Head it "{key}", or delete it.', **where)
    if _SCALE.fullmatch(words) or all(_SCALE.fullmatch(plain(text)) for text in entries):
        cause = f"{name} seems to scale the figures. Without it they would be misread, so none was read."
        raise AuditorError(cause, 'Put the scale into the unit, as in "thousand t", and delete the column.', **where)
    if _VARIANTS.search(words) and len(entries) > 1 and not is_figures:
        cause = f"{name} tells the rows apart, and is not known. The figures would be mixed, so none was read."
        raise AuditorError(cause, 'Keep the rows of one kind, or head it "item" or "note".', **where)


def _is_default(entries: list[str]) -> bool:
    return {plain(text) for text in entries} <= {"5.a", "ch4", "kt", "gg"}


def is_second_heading(sheet: Sheet, header: Header, row: int) -> bool:
    """Whether a row says of no figure what it is, and holds only units, or only years below years."""
    if any(sheet.at(row, header.keys[key]) != "" for key in ("year", "measure") if key in header.keys):
        return False
    texts = [text for column in header.value_columns if (text := show(sheet.at(row, column)).strip("()[] "))]
    return bool(texts) and all(units.is_mass(text) or (header.years and _YEAR.fullmatch(text)) for text in texts)


def unread_titles(sheet: Sheet, header: Header, with_figures: list[int]) -> Iterator[tuple[str, str]]:
    """The cell and cause for each title that gives a category, gas or year which the table does not.

    Another unit refuses the table, also where it stands among or below the rows.
    """
    said = set(header.keys) | ({"unit"} if header.unit else set()) | ({"year"} if header.years else set())
    for key in ("unit", "category", "gas"):
        said |= {key} if any(getattr(own, key) for own in header.quantities.values()) else set()
    for row in (*header.titles, *sorted(set(header.body).difference(with_figures))):
        if not (filled := list(sheet.filled(row, row + 1))):
            continue
        title = "|".join(show(content) for _, _, content in filled)[:200]
        code = re.search(r"\b5\.[B-E]\b", title)
        given = {"category"} if code or fields.subcategory(title) not in ("", "5.A") else set()
        for key, text in _TITLE.findall(plain(title)):
            if units.is_mass(text) and units.factor("activity", text.strip()) != 1:
                given.add("unit")
            elif key in ("gas", "year", "submission") and not _is_default([text]) and not parties.find(text):
                given.add(key)
        cell, quoted = address(row, filled[0][1]), title.replace("|", " ")
        if "unit" in given - said:
            cause = f'"{quoted}" seems to give the unit. Without it the figures would be misread, so none was read.'
            raise AuditorError(cause, IN_A_COLUMN, sheet=sheet.name, cell=cell)
        for key in sorted(given - said) if row < header.row else ():
            yield cell, f'The title "{quoted}" seems to give the {key}, but titles are not read.'


@dataclass
class Gaps:
    """An empty cell takes its default. Where a series gave something else until then, "as above" may be meant."""

    has_years: bool
    _above: dict[str, Fact] = field(default_factory=dict)
    _empty_before: set[tuple[str, str]] = field(default_factory=set)

    def doubts(self, fact: Fact, empty: list[str]) -> Iterator[tuple[str, str]]:
        above = self._above.get(fact.measure)
        self._above[fact.measure] = fact
        for key in empty:
            if (fact.measure, key) in self._empty_before:
                continue
            self._empty_before.add((fact.measure, key))
            if taken := self._doubt(key, fact, above):
                yield key, f"The {key} of {MEASURES[fact.measure].label} is empty, and was taken as {taken}."

    def _doubt(self, key: str, fact: Fact, above: Fact | None) -> str:
        if key == "year":
            is_yearly = MEASURES[fact.measure].unit.startswith("kt") or (
                above and above.year and above.item == fact.item
            )
            return "all years, though other rows name one" if is_yearly and self.has_years else ""
        if above is None or above.party != fact.party:
            return ""
        if key == "unit":
            differs = units.factor(fact.measure, above.typed_unit) != units.factor(fact.measure, fact.typed_unit)
            is_number = fact.value is not None and not above.typed.endswith(units.PERCENT)
            return f'{fact.unit}, not as "{above.typed_unit}" above' if differs and is_number else ""
        ours, theirs = getattr(fact, key), getattr(above, key)
        return f"{ours}, not as {theirs} above" if ours and ours != theirs and above.year != fact.year else ""

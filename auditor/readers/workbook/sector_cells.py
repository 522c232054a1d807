"""From the rows and columns of a table to facts. A submission has half a million, so each cell costs little."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import cache, lru_cache
from sys import intern
from typing import NamedTuple

from auditor.facts import tables
from auditor.facts.fact import Fact
from auditor.facts.measures import IN_CO2E, MEASURES, RECOVERY
from auditor.readers import units
from auditor.readers.entries import LARGEST, SMALLEST, Entry, read_entry
from auditor.readers.grids.sheet import letters
from auditor.readers.labels import plain, show, squeezed
from auditor.readers.numbers import AmbiguousNumberError
from auditor.readers.workbook.category_labels import gas_named, split_code
from auditor.readers.workbook.ipcc_rows import ipcc_places
from auditor.readers.workbook.layout import Column, Frame, Label, is_figure, spanned_headings
from auditor.readers.workbook.outline import Place, path, places
from auditor.readers.workbook.page import Page
from auditor.readers.workbook.sector_layouts import SectorLayout, described

# In place of a unit or measure: the Party gives the row's unit or gas in a column of that measure.
_OWN, _OWN_UNIT, _OWN_GAS = "own", "own unit", "own gas"
_OF_NO_GAS = ("activity", "activity_description")
_NO_ENTRY = re.compile(r"\W*|\(please specify\)")
_IN_MATRIX = re.compile(r"(?:(.*?)[ _-]*)?(allocation|mcf)?\W*(?:c\W+)?(cool|temperate|warm)")
# The rows of a workbook's main tables, by their table and words, for the side tables that name them.
Named = dict[tuple[str, str], Place]


class _Found(NamedTuple):
    at: int
    column: Column
    year: int | None
    # The row of the main table that the column is about.
    name: str


def read_cells(page: Page, layout: SectorLayout, frame: Frame, named: Named) -> None:
    """Add the table's facts to the page, and note there the columns that are known and not read."""
    found, own = _columns(layout, page.edition.era, frame.header, frame.columns)
    found = tuple(_about(each, layout, named) if each.name else each for each in found)
    page.known += [(range(frame.top, frame.bottom), range(at, at + 1)) for at in (frame.left, *own.values())]
    page.known.append((range(frame.top, frame.first_row), frame.columns))
    value: float | None
    plans = _plans(layout, found)
    party, submission, year = page.edition.filing
    table, file, sheet, mark = layout.table, page.file, page.sheet, page.decimal_mark
    name, add, new = sheet.name, page.facts.append, tuple.__new__
    for label, place in _rows(page, layout, frame, named):
        contents, number, unit = sheet.rows[label.row], str(label.row + 1), ""
        if own:
            place, unit = _with_own(
                place, *(sheet.at(label.row, own[key]) if key in own else "" for key in _OWN_COLUMNS)
            )
        if (plan := plans.get((place, unit))) is None:
            plan = plans[place, unit] = [_plan(layout, place, each, unit) for each in found]
        if len(contents) < frame.right or contents[frame.left] == "":
            # The label may stand among the figures.
            contents = ["" if show(content) == label.text else content for content in contents] + [""] * frame.right
        for index, letter, when, category, item, measure, gas, kept, typed_unit, times, over in plan:
            if (content := contents[index]) == "":
                continue
            if times and type(content) is float and SMALLEST <= abs(content) <= LARGEST:
                value, keys, text, typed = content, "", "", repr(content)
            elif entry := _entry(sheet.figure(label.row, index), measure, mark, layout.is_manure_matrix):
                value, keys, text, typed, _ = entry
            else:
                continue
            if value and times != over:
                value = value * times / over
            if value and measure in RECOVERY:
                value = abs(value)
            held = (value, kept, keys, text, file, name, intern(letter + number), typed, typed_unit)
            add(new(Fact, (party, submission, when or year, table, category, item, measure, gas, *held)))


_OWN_COLUMNS = (_OWN_UNIT, _OWN_GAS, "activity_description")


@lru_cache(maxsize=4096, typed=True)
def _entry(content: object, measure: str, mark: str, numbers_only: bool) -> Entry | None:
    if _NO_ENTRY.fullmatch(plain(content)):
        return None
    try:
        entry = read_entry(content, measure, "", mark)
    except AmbiguousNumberError:
        entry = Entry(text=show(content), typed=show(content))
    return None if numbers_only and entry.value is None else entry


@lru_cache(maxsize=4096)
def _with_own(place: Place, unit: object, gas: object, description: object) -> tuple[Place, str]:
    if not place.gas and (named := gas_named(show(gas))):
        place = place._replace(item=path(place.item, named), gas=named)
    # The CRT may give the unit of a fire as its description, and repeats it in a sum.
    if repeated := re.fullmatch(r"(ha|kg dm)(\W+\1)*", show(unit or description)):
        unit = repeated[1]
    return place, "unit" if unit in ("", "no unit") or is_figure(unit) else " ".join(show(unit).split())


def _rows(page: Page, layout: SectorLayout, frame: Frame, named: Named) -> Iterator[tuple[Label, Place]]:
    if layout.is_manure_matrix:
        yield from _matrix_rows(page, layout, frame, named)
        return
    texts = tuple(label.text for label in frame.labels)
    if layout.era == tables.IPCC:
        placed = list(ipcc_places(texts, layout.steps))
    else:
        placed = places(texts, layout.root, layout.steps, page.edition.era == tables.CRT)
    for label, place in zip(frame.labels, placed, strict=True):
        if place:
            if not layout.is_side_table:
                named[layout.table, split_code(label.plain)[1]] = place
            yield label, place


def _matrix_rows(page: Page, layout: SectorLayout, frame: Frame, named: Named) -> Iterator[tuple[Label, Place]]:
    """An animal's name and the indicator stand in the label, or to its left, where they may run over two rows."""
    animal, measure = Place(layout.root), ""
    for label in frame.labels:
        if not (match := _IN_MATRIX.fullmatch(label.plain)):
            continue
        indicator = match[2] or plain(page.sheet.at(label.row, frame.left - 1))
        measure = "system_mcf" if "mcf" in indicator else "system_share" if "allocation" in indicator else measure
        if "allocation" in indicator and match[3] == "cool":
            columns = range(max(0, frame.left - 3), frame.left - 1)
            beside = (" ".join(plain(page.sheet.at(label.row + row, at)) for row in (0, 1)).strip() for at in columns)
            name = re.sub(r" - (sheep|swine|option_c)$", "", match[1] or "")
            animal = _named_row(name or ["", *filter(None, beside)][-1], layout, named)
        if measure:
            yield label, animal._replace(measure=measure, last=match[3])


def _named_row(name: str, layout: SectorLayout, named: Named) -> Place:
    return named.get((layout.table, name)) or Place(layout.root, name.capitalize())


def _about(found: _Found, layout: SectorLayout, named: Named) -> _Found:
    place = _named_row(found.name, layout, named)
    return found._replace(column=replace(found.column, category=place.category, part=place.item))


@lru_cache(maxsize=256)
def _plans(layout: SectorLayout, found: tuple[_Found, ...]) -> dict[tuple[Place, str], list[tuple]]:
    """The rows that were met below these columns. The workbooks of a submission have much the same."""
    return {}


def _plan(layout: SectorLayout, place: Place, found: _Found, own_unit: str) -> tuple:
    """What a cell means, and how its number is converted. A text is multiplied by 0."""
    column = found.column
    measure = place.measure or place.step.measures.get(column.measure, column.measure)
    gas = "" if measure in _OF_NO_GAS else column.gas or place.gas or layout.gas
    measure, *conversion = _kept(measure, place.step.units.get(measure, column.unit), gas, own_unit)
    item = path(layout.item, place.item, column.part, place.last)
    where = (found.at, letters(found.at), found.year or place.year)
    return *where, column.category or place.category, item, measure, gas, *conversion


@lru_cache(maxsize=1024)
def _kept(measure: str, unit: str, gas: str, own_unit: str) -> tuple[str, str, str, int, int]:
    measure = measure if measure in MEASURES else "other_fraction"
    usual, times, over = MEASURES[measure].unit, int(not MEASURES[measure].is_text), 1
    if unit == _OWN:
        return measure, own_unit, own_unit, times, over
    if unit == "t" and measure in ("emissions", "recovered") and gas in ("", *IN_CO2E):
        unit = "t CO2 eq"
    kept = unit = unit or usual
    if usual and unit != usual:
        is_open = measure == "activity" or unit == "kt CO2 eq"
        kept, times, over = described()["conversions"].get(unit, (unit if is_open else usual, 1, 1))
    if kept == "kt CO2 eq" and f"{measure}_co2e" in MEASURES:
        measure += "_co2e"
    return measure, kept, unit, times, over


@lru_cache(maxsize=256)
def _columns(
    layout: SectorLayout, era: str, header: tuple[tuple[str, ...], ...], span: range
) -> tuple[tuple[_Found, ...], dict[str, int]]:
    """The columns that give facts, and by their measure those that say more of the row, or are known and not read.

    A column in another unit than its description allows is neither, so its numbers are named as not read.
    """
    found, own, printed = [], {}, ""
    for index, texts in (spanned_headings(header, span) if header else {span.start: []}).items():
        heading = " ".join(texts)
        printed = next(filter(None, (_unit_in(row[index]) for row in reversed(header))), printed)
        fitting = ((column, re.search(column.heading, heading)) for column in layout.columns)
        column, match = next((pair for pair in fitting if pair[1] and era in (pair[0].eras or era)), (None, None))
        if not column or not match:
            continue
        if column.measure in ("", *_OWN_COLUMNS):
            own[column.measure or str(index)] = index
        allowed = column.unit.split("|")
        # The IPCC's layout has its units in the patterns of its headings.
        if printed and column.unit not in ("", _OWN) and era != tables.IPCC:
            allowed = [unit for unit in allowed if _spelling(unit).fullmatch(printed)]
        if allowed and column.measure not in ("", _OWN_UNIT, _OWN_GAS):
            named = match.groupdict()
            part = path(column.part, described()["synonyms"].get(named.get("part"), named.get("part") or ""))
            gas, measure = column.gas or gas_named(named.get("gas")), match.expand(column.measure)
            column = replace(column, measure=measure, gas=gas, unit=allowed[0], part=part)
            found.append(_Found(index, column, int(named["year"]) if "year" in named else None, named.get("name", "")))
    return tuple(found), own


@cache
def _spelling(unit: str) -> re.Pattern[str]:
    return re.compile(described()["spellings"].get(unit) or squeezed(unit))


@lru_cache(maxsize=1024)
def _unit_in(text: str) -> str:
    """The letters and digits of the unit that a heading is, or ends in."""
    whole, end = (squeezed(part.replace("%", "percent")) for part in (text, text.rpartition("(")[2]))
    if re.fullmatch(r"\(.*\)", text) or units.is_mass(text):
        return whole
    spelled = (
        part for part in (whole, end) if any(_spelling(unit).fullmatch(part) for unit in described()["spellings"])
    )
    return next(spelled, "")

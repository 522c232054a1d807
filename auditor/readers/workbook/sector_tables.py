"""Reading the tables of energy, IPPU, agriculture and LULUCF, and those of all sectors, beside the waste tables."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from auditor.bundled import SECTOR_NAMES
from auditor.errors import AuditorError
from auditor.facts import tables
from auditor.facts.categories import NATIONAL, SECTOR
from auditor.facts.fact import IDENTITY
from auditor.facts.inventory import GENERAL
from auditor.facts.records import Notice, Severity
from auditor.readers.grids.sheet import Book, Sheet, address, position
from auditor.readers.labels import show
from auditor.readers.reading import Edition, FactsByIdentity, Outcome
from auditor.readers.workbook.category_labels import split_code
from auditor.readers.workbook.finding import short_name
from auditor.readers.workbook.layout import AS_PUBLISHED, Frame, check_sheet, find_frame, is_figure
from auditor.readers.workbook.lists import read_explanations, read_key_categories
from auditor.readers.workbook.margins import read_box, read_comments
from auditor.readers.workbook.page import Page
from auditor.readers.workbook.sector_cells import Named, read_cells
from auditor.readers.workbook.sector_layouts import SectorLayout, frames, layouts_of
from auditor.readers.workbook.stamp import Stamp, read_stamp
from auditor.wording import counted, listing

_KYOTO = re.compile(r"nir-?\d.*|4\(kp.*|accounting", re.IGNORECASE)
_WITHOUT_FIGURES = re.compile(r"index( sheet)?|reporterhelpsheet|abbreviations.*", re.IGNORECASE)
_LIST_READERS = {tables.KEY_CATEGORIES: read_key_categories, tables.EXPLANATIONS: read_explanations}
_KEY = len(IDENTITY)
_CELLS_NAMED = 5


class SectorSheet(NamedTuple):
    sheet: Sheet
    tables: list[tuple[SectorLayout, Frame]]
    stamp: Stamp


@lru_cache(maxsize=1024)
def layouts_for(name: str, sectors: tuple[str, ...]) -> list[SectorLayout]:
    short = short_name(name)
    return [layout for layout in layouts_of(sectors) if re.fullmatch(layout.sheet, short)]


def find_sheets(
    book: Book, sectors: tuple[str, ...], loaded: list[Sheet], trends: bool, outcome: Outcome
) -> list[SectorSheet]:
    """The sheets that the chosen sectors need. `loaded` are those that were opened for waste."""
    sheets = {sheet.name: sheet for sheet in loaded}
    wanted = {name: layouts for name in book.names if (layouts := layouts_for(name, sectors))}
    if wanted or loaded:
        _name_unknown([name for name in book.names if name not in sheets and name not in wanted], outcome)
    present = {one.table: one.sector for layouts in wanted.values() for one in layouts if one.sector != GENERAL}
    missing = [one.table for one in layouts_of(sectors) if one.sector in present.values() and one.table not in present]
    if missing and len(book.names) > 1:
        cause = f"No sheet holds {listing(dict.fromkeys(missing))}."
        _notify(outcome, "", cause, "Give the whole workbook to have every check run.")
    if not trends:
        outcome.lacks_trends |= any(layouts[0].by_year for layouts in wanted.values())
        wanted = {name: layouts for name, layouts in wanted.items() if not layouts[0].by_year}
    if unopened := [name for name in wanted if name not in sheets]:
        sheets |= {sheet.name: sheet for sheet in book.sheets(unopened)}
    found = []
    for name, layouts in wanted.items():
        try:
            found.append(_locate(sheets[name], layouts))
        except AuditorError as error:
            _notify(outcome, name, f"The sheet was not read. {error.cause}", error.remedy)
    return found


def _name_unknown(names: list[str], outcome: Outcome) -> None:
    if any(map(_KYOTO.fullmatch, names)):
        _notify(outcome, "", "The tables of the Kyoto Protocol were not read.", "", severity="note")
    for name in names:
        is_known = layouts_for(name, SECTOR_NAMES) or re.fullmatch("table5[a-d]?", short_name(name))
        if not (is_known or _KYOTO.fullmatch(name) or _WITHOUT_FIGURES.fullmatch(name)):
            remedy = "If it is a reporting table, give it the name that the reporting tool did."
            _notify(outcome, name, "The sheet was not read, as no known table has this name.", remedy, severity="note")


def _notify(
    outcome: Outcome, sheet: str, cause: str, remedy: str, cell: str = "", severity: Severity = "warning"
) -> None:
    outcome.unread.append(
        Notice(severity=severity, cause=cause, remedy=remedy, file=outcome.file, sheet=sheet, cell=cell)
    )


def _locate(sheet: Sheet, layouts: list[SectorLayout]) -> SectorSheet:
    check_sheet(sheet)
    found = list(frames(sheet, layouts)) if layouts[0].columns else []
    if not found or found[0][0].is_side_table != layouts[0].is_side_table:
        # It says what is wrong with a sheet on which the table's corner was not found.
        found = [(layouts[0], find_frame(sheet, layouts[0]))]
    return SectorSheet(sheet, found, read_stamp(sheet, found[0][1].top))


def era_of(sheets: list[SectorSheet]) -> str:
    """Nearly all of the CRT's codes are whole, and few of the CRF's."""
    frames = (frame for each in sheets for layout, frame in each.tables if layout.columns)
    codes = [code for frame in frames for label in frame.labels if (code := split_code(label.plain)[0])]
    return tables.CRT if sum(len(code) > 1 for code in codes) > 0.8 * len(codes) else tables.CRF


def read_sheets(sheets: list[SectorSheet], stamp: Stamp, edition: Edition, mark: str, outcome: Outcome) -> set[str]:
    """Add the facts to those of waste, which stay as they are. Returns the tables of the sectors that have any."""
    known: FactsByIdentity = {fact[:_KEY]: fact for fact in outcome.facts}
    of_waste = {(fact.table, fact.measure) for fact in outcome.facts}
    named: Named = {}
    filled = set()
    for sheet, found, own in sheets:
        if own.contradicts(stamp):
            cause = f"The sheet was not read. It is stamped {own}, but the workbook is {stamp}."
            _notify(outcome, sheet.name, cause, "Correct the stamp, or put the right sheet in its place.")
            continue
        found = [(layout, frame) for layout, frame in found if layout.era in ("", edition.era)] or found
        layout = found[0][0]
        page = _read(Page(sheet, layout.table, outcome.file, edition, mark), found, named)
        facts = page.facts
        if layout.sector == GENERAL:
            facts = [one for one in facts if one.category[0] != SECTOR or (one.table, one.measure) not in of_waste]
        elif facts:
            filled.add(layout.sector)
        rivals = [fact for fact in facts if known.setdefault(fact[:_KEY], fact).cell != fact.cell]
        # Where a table gives one figure twice, the second is lost only if it differs.
        lost = {fact.cell for fact in rivals if fact.value is not None and fact.value != known[fact[:_KEY]].value}
        if layout.columns and (cells := [*_numbers_left(page, found[0][1].top), *sorted(lost, key=position)]):
            more = f" and {len(cells) - _CELLS_NAMED} more" if len(cells) > _CELLS_NAMED else ""
            cause = f"The row, column or unit of {counted(len(cells), 'number')} was not understood"
            shown = ", ".join(cells[:_CELLS_NAMED]) + more if more else listing(cells)
            _notify(outcome, sheet.name, f"{cause}. Not read: {shown}.", AS_PUBLISHED, cells[0])
        outcome.unread += page.notices
    outcome.facts = list(known.values())
    return {layout.table for each in sheets for layout, _ in each.tables if layout.sector in filled}


def _read(page: Page, found: list[tuple[SectorLayout, Frame]], named: Named) -> Page:
    layout, frame = found[0]
    if not layout.columns:
        _LIST_READERS[layout.table](page, frame, of_waste=False)
        return page
    for each in found:
        read_cells(page, *each, named)
    category = layout.root or NATIONAL
    if layout.table not in tables.OF_ALL_YEARS:
        read_box(page, frame, category, whole_template=True)
    read_comments(page, category)
    return page


def _numbers_left(page: Page, top: int) -> Iterator[str]:
    """The cells of the table, and below it, whose numbers gave no fact."""
    numbers = sum(list(map(type, row)).count(float) for row in page.sheet.rows[top:])
    if numbers and numbers == sum([fact.value is not None for fact in page.facts]):
        return
    read = {fact.cell for fact in page.facts}
    for row, column, content in page.sheet.filled(top):
        is_left = is_figure(content) and show(content)[-1].isdigit() and address(row, column) not in read
        if is_left and not any(row in rows and column in columns for rows, columns in page.known):
            yield address(row, column)

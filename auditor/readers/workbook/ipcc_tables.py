"""Reporting tables in the IPCC's layout. They give only emissions, under the codes of the 2006 Guidelines."""

import re
from collections.abc import Iterator
from functools import cache

from auditor.errors import AuditorError
from auditor.facts import tables
from auditor.facts.categories import NATIONAL, SECTOR
from auditor.facts.codes_of_2006 import with_subtotals
from auditor.facts.fact import Fact
from auditor.facts.inventory import SECTORS
from auditor.facts.records import Notice
from auditor.readers.grids.sheet import Book, Sheet
from auditor.readers.labels import plain, show
from auditor.readers.numbers import decimal_mark
from auditor.readers.reading import NAME_THE_PARTY, Edition, Outcome, notice_of
from auditor.readers.workbook.layout import AS_PUBLISHED, check_sheet, find_corner
from auditor.readers.workbook.page import Meaning, Page
from auditor.readers.workbook.sector_layouts import SectorLayout, frames, layout_of
from auditor.readers.workbook.sector_tables import SectorSheet, read_sheets
from auditor.readers.workbook.stamp import Stamp, read_stamp
from auditor.yaml_files import load_beside

_TOP_ROWS = 30
_CATEGORIES = {sector.table: sector.code for sector in SECTORS.values()}


@cache
def _layouts() -> list[SectorLayout]:
    described = load_beside(__file__)
    return [layout_of(entry["table"], **described["shared"], **entry) for entry in described["tables"]]


def read_ipcc_tables(book: Book, file: str) -> Outcome | None:
    """All sectors are read, whichever are audited, as the national total rests on them. None for another book."""
    sheets = {sheet.name: (sheet, _locate(sheet)) for sheet in book.sheets(book.names)}
    if not (found := [located for _, located in sheets.values() if located]):
        return None
    outcome = Outcome(file)
    for name, (sheet, located) in sheets.items():
        if not located and (sheet.fault or any(sheet.filled())):
            cause = sheet.fault.cause if sheet.fault else "It is no summary or sectoral table of the IPCC's layout."
            cause = f"The sheet was not read. {cause}"
            outcome.unread.append(Notice(severity="warning", cause=cause, remedy=AS_PUBLISHED, file=file, sheet=name))
    stamps = [each.stamp for each in found]
    stamp = min(stamps, key=lambda one: (not one.year, sum(one.contradicts(other) for other in stamps)))
    stamp = stamp.completed_by(Stamp(next((one.party for one in stamps if one.party), None)))
    if not stamp.year:
        remedy = 'Above each table, write the year, as in "Inventory Year: 2021".'
        raise AuditorError("The tables do not say which inventory year they are for.", remedy)
    if not stamp.party:
        outcome.if_alone = notice_of(AuditorError(*NAME_THE_PARTY), file)
    held = frozenset(each.tables[0][0].table for each in found)
    outcome.edition = Edition(stamp.party or "", stamp.submission, stamp.year, tables.IPCC, held, saved=book.saved)
    mark = decimal_mark((text for each in found for row in each.sheet.rows for text in row), found[0].sheet.usual_mark)
    read_sheets(found, stamp, outcome.edition, mark, outcome)
    era = Fact(*outcome.edition.filing, tables.SECTORAL, SECTOR, "", "era", text=tables.IPCC, file=file)
    outcome.facts = [
        era._replace(sheet=found[0].sheet.name),
        *map(_in_its_table, with_subtotals(outcome.facts)),
        *(fact for each in found for fact in _documentation(each, outcome.edition, file)),
    ]
    return outcome


def _locate(sheet: Sheet) -> SectorSheet | None:
    if not find_corner(sheet, _layouts()[0].corner, _TOP_ROWS):
        return None
    check_sheet(sheet)
    found = [frame for _, frame in frames(sheet, _layouts()[:1])]
    for label in found[0].labels[:3] if found else ():
        if layout := next((one for one in _layouts() if re.match(one.title, label.plain)), None):
            return SectorSheet(sheet, [(layout, frame) for frame in found], read_stamp(sheet, found[0].top))
    return None


def _in_its_table(fact: Fact) -> Fact:
    """The CRT has a table for each half of agriculture and land use."""
    land = SECTORS["lulucf"]
    is_land = fact.table == SECTORS["agriculture"].table and fact.category.startswith(land.code)
    return fact._replace(table=land.table) if is_land else fact


def _documentation(found: SectorSheet, edition: Edition, file: str) -> Iterator[Fact]:
    table = found.tables[0][0].table
    page = Page(found.sheet, table, file, edition, "")
    for row, column, content in found.sheet.filled(found.tables[-1][1].first_row):
        if plain(content) == "documentation" and (text := show(found.sheet.at(row + 1, column))):
            page.say((row + 1, column), Meaning(_CATEGORIES.get(table, NATIONAL), "", "documentation"), text)
    yield from page.facts[:1]

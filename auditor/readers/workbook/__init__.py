"""From the sheets of a CRT or CRF workbook to facts: its stamp, and reading each table."""

from dataclasses import dataclass, replace

from auditor.bundled import DEFAULT_SECTORS
from auditor.errors import AuditorError
from auditor.facts import tables
from auditor.facts.categories import NATIONAL, SECTOR
from auditor.facts.fact import IDENTITY, Fact
from auditor.facts.measures import WASTE_AS_FOSSIL_FUEL
from auditor.facts.records import Notice, Severity
from auditor.readers import limits as limits
from auditor.readers.copies import copy_notice
from auditor.readers.grids.sheet import Book, Sheet
from auditor.readers.labels import show
from auditor.readers.numbers import decimal_mark
from auditor.readers.reading import Edition, Outcome, notice_of
from auditor.readers.workbook import finding
from auditor.readers.workbook.layout import AS_PUBLISHED, Frame, Layout, check_sheet, find_frame
from auditor.readers.workbook.lists import read_additional_information, read_explanations, read_key_categories
from auditor.readers.workbook.margins import read_box, read_margins
from auditor.readers.workbook.page import Meaning, Page
from auditor.readers.workbook.parser import parse
from auditor.readers.workbook.reporting_tables import WASTE_OF_1996
from auditor.readers.workbook.sector_tables import SectorSheet, era_of, find_sheets, layouts_for, read_sheets
from auditor.readers.workbook.stamp import Stamp, read_stamp, stamp_in_name, stamped_name, stamped_period
from auditor.readers.workbook.waste_rows import is_coded
from auditor.reference import parties
from auditor.wording import listing

_LIST_READERS = {tables.KEY_CATEGORIES: read_key_categories, tables.EXPLANATIONS: read_explanations}
_FIRST_RECALCULATED = Meaning(SECTOR, "", "previous_co2e", "CH4")


@dataclass(frozen=True)
class _Table:
    layout: Layout
    sheet: Sheet
    frame: Frame
    stamp: Stamp


def read_workbook(book: Book, file: str, trends: bool, sectors: tuple[str, ...] = DEFAULT_SECTORS) -> Outcome | None:
    """Read the reporting tables in a book; None if it has none that an audit needs."""
    finding.name_lone_sheet(book, file, lambda name: layouts_for(name, sectors))
    later_trends = finding.trend_sheets(book) if not trends and finding.names_a_table(book) else []
    found = finding.find_tables(book, but=later_trends, with_waste="waste" in sectors)
    outcome = Outcome(file, lacks_trends=bool(later_trends))
    located = []
    for layout, sheet in found:
        sheet.name = sheet.name or layout.table
        try:
            located.append(_locate(layout, sheet))
        except AuditorError as error:
            outcome.notices.append(_not_read(error, layout, sheet, file))
    present = {layout.table for layout, _ in found if layout.category}
    waste = [table for table in located if table.layout.category]
    others = _other_sectors(book, sectors, [sheet for _, sheet in found], trends, outcome)
    first_tables = [_Table(each.tables[0][0], each.sheet, each.tables[0][1], each.stamp) for each in others]
    if not (leading := waste if present else located or first_tables):
        return outcome if present else None
    if not leading[0].stamp.year and (period := stamped_period(leading[0].sheet, leading[0].frame.top)):
        cause = f'Passed over. It is stamped "{period}", which is no single inventory year.'
        return Outcome(file, notices=[Notice(severity="warning", cause=cause, file=file)])
    stamp = _agreed_stamp(leading, outcome)
    edition = replace(_edition(stamp, waste, present, book.saved), sectors=sectors)
    outcome.edition = edition = replace(edition, era=era_of(others)) if others and not waste else edition
    texts = (text for table in leading for row in table.sheet.rows[table.frame.top :] for text in row)
    mark = decimal_mark(texts, leading[0].sheet.usual_mark)
    _read_tables(located, leading, stamp, mark, outcome)
    if filled := read_sheets(others, stamp, edition, mark, outcome) if others else None:
        outcome.edition = replace(edition, tables=outcome.edition.tables | filled)
    if outcome.facts and outcome.edition.tables:
        where = (edition.party, edition.submission, edition.year, tables.SECTORAL, "5", "")
        outcome.facts.insert(0, Fact(*where, "era", text=edition.era, file=outcome.file, sheet=leading[0].sheet.name))
    for notices in (outcome.notices, outcome.unread):
        notices[:] = [notice.model_copy(update={"party": edition.party}) for notice in notices]
    return outcome


def _other_sectors(
    book: Book, sectors: tuple[str, ...], loaded: list[Sheet], trends: bool, outcome: Outcome
) -> list[SectorSheet]:
    if sectors == DEFAULT_SECTORS:
        return []
    if finding.is_of_1996(book):
        cause = "Of the tables of the 1996 Guidelines, which were used until 2014, only those on waste are read."
        outcome.unread.append(Notice(severity="warning", cause=cause, file=outcome.file))
        return []
    return find_sheets(book, sectors, loaded, trends, outcome)


def _locate(layout: Layout, sheet: Sheet) -> _Table:
    check_sheet(sheet)
    frame = find_frame(sheet, layout)
    return _Table(layout, sheet, frame, read_stamp(sheet, frame.top))


def _not_read(error: AuditorError, layout: Layout, sheet: Sheet, file: str) -> Notice:
    severity: Severity = "error" if layout.category else "warning"
    cause = f"The sheet was not read. {error.cause}"
    return Notice(severity=severity, cause=cause, remedy=error.remedy, file=file, sheet=sheet.name)


def _agreed_stamp(leading: list[_Table], outcome: Outcome) -> Stamp:
    """What most of the sheets say. The file's name fills gaps, and never overrules them."""
    stamps = [table.stamp for table in leading]
    stamp = min(stamps, key=lambda one: (one == Stamp(), sum(one.contradicts(other) for other in stamps)))
    for other in stamps:
        stamp = stamp if stamp.contradicts(other) else stamp.completed_by(other)
    completed = stamp.completed_by(stamp_in_name(outcome.file))
    parts = {"party": "Party", "year": "inventory year", "submission": "submission"}
    gaps = listing(words for part, words in parts.items() if not getattr(stamp, part))
    remedy = 'Above the table, write the Party, year and submission: "Italy", "Inventory 2021", "Submission 2023".'
    cause = f"The sheets do not say, or not in a known spelling, which {gaps} they are for."
    if not (completed.party and completed.year):
        outcome.if_alone = notice_of(AuditorError(cause, remedy), outcome.file)
    elif gaps:
        taken = f" By the file's name, they were taken as {completed}." if completed != stamp else ""
        outcome.notices.append(Notice(severity="warning", cause=cause + taken, remedy=remedy, file=outcome.file))
    return completed


def _edition(stamp: Stamp, waste: list[_Table], present: set[str], saved: str) -> Edition:
    if waste and waste[0].layout in WASTE_OF_1996:
        era = tables.CRF_1996
    else:
        era = tables.CRT if any(is_coded(table.frame.labels) for table in waste) else tables.CRF
    return Edition(stamp.party or "", stamp.submission, stamp.year or 0, era, frozenset(present), stamp.version, saved)


def _read_tables(located: list[_Table], leading: list[_Table], stamp: Stamp, mark: str, outcome: Outcome) -> None:
    edition = outcome.edition
    assert edition
    pages: list[Page] = []
    for table in located:
        page = Page(table.sheet, table.layout.table, outcome.file, edition, mark)
        try:
            if table.stamp.contradicts(stamp):
                cause = f"It is stamped {table.stamp}, but the workbook is {stamp}."
                raise AuditorError(cause, "Correct the stamp, or put the right sheet in its place.")
            _read_table(page, table)
            if (
                table is leading[0]
                and (edition.tables or "waste" not in edition.sectors)
                and not parties.is_known(edition.party)
            ):
                _read_name(page, table)
        except AuditorError as error:
            notice = _not_read(error, table.layout, table.sheet, outcome.file)
            is_spare = finding.is_copy(table.layout, table.sheet) and any(other.table == page.table for other in pages)
            outcome.notices.append(notice.model_copy(update={"severity": "warning"}) if is_spare else notice)
            continue
        if original := _original_of(page, pages):
            outcome.notices.append(copy_notice(original.facts, page.facts, outcome.file, page.sheet.name))
            continue
        page.close((table.frame.top, table.frame.left))
        pages.append(page)
        outcome.facts += page.facts
        outcome.notices += page.notices
    has_figures = any(
        fact.keys or fact.value is not None for page in pages if page.table in edition.tables for fact in page.facts
    )
    if not has_figures and any(page.facts for page in pages if page.table not in edition.tables):
        # Another sector's workbook may carry the waste tables unfilled.
        outcome.facts = [fact for fact in outcome.facts if fact.table not in edition.tables]
        outcome.edition = replace(edition, tables=frozenset())


def _original_of(page: Page, earlier: list[Page]) -> Page | None:
    """The page that already gives some of this one's figures."""
    alike = [other for other in earlier if other.table == page.table]
    identities = {fact[: len(IDENTITY)] for fact in page.facts} if alike else set()
    return next((one for one in alike if any(fact[: len(IDENTITY)] in identities for fact in one.facts)), None)


def _read_table(page: Page, table: _Table) -> None:
    layout = table.layout
    if not layout.columns:
        _LIST_READERS.get(layout.table, read_additional_information)(page, table.frame)
        return
    rows = parse(page, layout, table.frame)
    if not rows and layout.table != tables.RECALCULATIONS:
        raise AuditorError("None of the rows that an audit needs was recognised.", AS_PUBLISHED)
    if layout.table == tables.RECALCULATIONS and not page.facts:
        # One blank fact tells a table that was left empty from one that was not given.
        for cell in [cell for cell, meaning in page.placed.items() if meaning == _FIRST_RECALCULATED]:
            page.read(cell, _FIRST_RECALCULATED, "", required=True)
    if waste_item := next((row for row in rows if row.item == WASTE_AS_FOSSIL_FUEL), None):
        read_box(page, table.frame, waste_item.category)
    if layout.category:
        read_margins(page, table.frame, layout.category)
        if table.sheet.delimiter:
            cause = "A sheet saved as CSV holds its figures as they were displayed, so they may be rounded."
            page.notify("note", cause, "If sums or factors are off in their last digits, give the workbook.")


def _read_name(page: Page, table: _Table) -> None:
    if cell := stamped_name(table.sheet, table.frame.top):
        # Filed under Table 5, like the era, whichever sheet gives it.
        sectoral = replace(page, table=tables.SECTORAL)
        sectoral.say(cell, Meaning(NATIONAL, "", "party_name"), show(table.sheet.at(*cell)))

"""From the sheets of a CRT or CRF workbook to facts: which sheet holds which table, and reading each."""

import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace
from functools import lru_cache

from auditor.errors import AuditorError
from auditor.facts import tables
from auditor.facts.categories import NATIONAL
from auditor.facts.fact import Fact
from auditor.facts.records import Notice, Severity
from auditor.readers import limits
from auditor.readers.grids.sheet import Book, Sheet
from auditor.readers.labels import plain, show, squeezed
from auditor.readers.numbers import decimal_mark
from auditor.readers.reading import Edition, Outcome
from auditor.readers.workbook.layout import AS_PUBLISHED, Frame, Layout, find_corner, find_frame
from auditor.readers.workbook.lists import (
    EXPLANATIONS_CORNER,
    KEY_CATEGORIES_CORNER,
    read_explanations,
    read_key_categories,
)
from auditor.readers.workbook.margins import read_margins
from auditor.readers.workbook.other_tables import OTHERS, SUMMARIES
from auditor.readers.workbook.parser import Meaning, Page, parse
from auditor.readers.workbook.stamp import Stamp, read_stamp, stamp_in_name, stamped_name, stamped_period
from auditor.readers.workbook.waste_rows import is_coded, missing_rows
from auditor.readers.workbook.waste_tables import WASTE, WASTE_OF_1996
from auditor.reference import parties
from auditor.wording import listing

_LIST_READERS = {tables.KEY_CATEGORIES: read_key_categories, tables.EXPLANATIONS: read_explanations}
_LISTS = (
    Layout(tables.KEY_CATEGORIES, "table7", corner=KEY_CATEGORIES_CORNER),
    Layout(tables.EXPLANATIONS, "table9", corner=EXPLANATIONS_CORNER),
)
_TODAY = (*WASTE, *SUMMARIES, *_LISTS, *OTHERS)
_OF_1996 = (*WASTE_OF_1996, *SUMMARIES)
_ANY_TITLE = re.compile(r"table ?\d.*(sectoral|cross-sectoral)")
_TITLE_ROWS = 60

Found = list[tuple[Layout, Sheet]]


@dataclass(frozen=True)
class _Table:
    layout: Layout
    sheet: Sheet
    frame: Frame
    stamp: Stamp


def read_workbook(book: Book, file: str, trends: bool) -> Outcome | None:
    """Read the reporting tables in a book; None if it has no waste table."""
    postponed = [] if trends else trend_sheets(book)
    found = find_tables(book, but=postponed)
    if not found:
        return None
    outcome = Outcome(file, lacks_trends=bool(postponed))
    located = []
    for layout, sheet in found:
        sheet.name = sheet.name or layout.table
        try:
            located.append(_locate(layout, sheet))
        except AuditorError as error:
            outcome.notices.append(_not_read(error, layout, sheet, file))
    if waste := [table for table in located if table.layout.category]:
        if not waste[0].stamp.year and (period := stamped_period(waste[0].sheet, waste[0].frame.top)):
            cause = f'Passed over. It is stamped "{period}", which is no single inventory year.'
            return Outcome(file, notices=[Notice(severity="warning", cause=cause, file=file)])
        stamp = _agreed_stamp(waste, outcome)
        outcome.edition = _edition(stamp, waste, {layout.table for layout, _ in found if layout.category}, book.saved)
        _read_tables(located, stamp, outcome.edition, outcome)
        party = outcome.edition.party
        outcome.notices = [notice.model_copy(update={"party": party}) for notice in outcome.notices]
    return outcome


def _locate(layout: Layout, sheet: Sheet) -> _Table:
    if sheet.fault:
        raise sheet.fault
    filled = sum(len(row) - row.count("") for row in sheet.rows)
    limits.check(filled, limits.TABLE_CELLS, "filled cells", "Move your own data to another sheet.")
    frame = find_frame(sheet, layout.corner, layout.label_columns)
    return _Table(layout, sheet, frame, read_stamp(sheet, frame.top))


def _not_read(error: AuditorError, layout: Layout, sheet: Sheet, file: str) -> Notice:
    severity: Severity = "error" if layout.category else "warning"
    cause = f"The sheet was not read. {error.cause}"
    return Notice(severity=severity, cause=cause, remedy=error.remedy, file=file, sheet=sheet.name)


def _agreed_stamp(waste: list[_Table], outcome: Outcome) -> Stamp:
    """What most waste sheets say. The file's name fills gaps, and never overrules them."""
    stamps = [table.stamp for table in waste]
    stamp = min(stamps, key=lambda one: (one == Stamp(), sum(one.contradicts(other) for other in stamps)))
    for other in stamps:
        stamp = stamp if stamp.contradicts(other) else stamp.completed_by(other)
    completed = stamp.completed_by(stamp_in_name(outcome.file))
    parts = {"party": "Party", "year": "inventory year", "submission": "submission"}
    gaps = listing(words for part, words in parts.items() if not getattr(stamp, part))
    remedy = 'Above the table, write the Party, year and submission: "Italy", "Inventory 2021", "Submission 2023".'
    cause = f"The waste sheets do not say, or not in a known spelling, which {gaps} they are for."
    if not (completed.party and completed.year):
        raise AuditorError(cause, remedy)
    if gaps:
        taken = f" By the file's name, they were taken as {completed}." if completed != stamp else ""
        outcome.notices.append(Notice(severity="warning", cause=cause + taken, remedy=remedy, file=outcome.file))
    return completed


def _edition(stamp: Stamp, waste: list[_Table], present: set[str], saved: str) -> Edition:
    assert stamp.party and stamp.year
    if waste[0].layout in WASTE_OF_1996:
        era = tables.CRF_1996
    else:
        era = tables.CRT if any(is_coded(table.frame.labels) for table in waste) else tables.CRF
    return Edition(stamp.party, stamp.submission, stamp.year, era, frozenset(present), stamp.version, saved)


def _read_tables(located: list[_Table], stamp: Stamp, edition: Edition, outcome: Outcome) -> None:
    waste = [table for table in located if table.layout.category]
    texts = (text for table in waste for row in table.sheet.rows[table.frame.top :] for text in row)
    mark = decimal_mark(texts, waste[0].sheet.usual_mark)
    first_sheet: dict[tuple[object, ...], str] = {}
    for table in located:
        page = Page(table.sheet, table.layout.table, outcome.file, edition, mark)
        try:
            if table.stamp.contradicts(stamp):
                cause = f"It is stamped {table.stamp}, but the workbook is {stamp}."
                raise AuditorError(cause, "Correct the stamp, or put the right sheet in its place.")
            _read_table(page, table)
            if table is waste[0] and not parties.is_known(edition.party):
                _read_name(page, table)
            _refuse_second_copy(page, first_sheet)
        except AuditorError as error:
            outcome.notices.append(_not_read(error, table.layout, table.sheet, outcome.file))
        else:
            outcome.facts += page.facts
            outcome.notices += page.notices
    if outcome.facts:
        where = (edition.party, edition.submission, edition.year, tables.SECTORAL, "5", "")
        outcome.facts.insert(0, Fact(*where, "era", text=edition.era, file=outcome.file, sheet=waste[0].sheet.name))


def _read_table(page: Page, table: _Table) -> None:
    layout = table.layout
    if read_list := _LIST_READERS.get(layout.table):
        read_list(page, table.frame)
        return
    rows = parse(page, layout, table.frame)
    if not rows and layout.table != tables.RECALCULATIONS:
        raise AuditorError("None of the rows that an audit needs was recognised.", AS_PUBLISHED)
    if layout.category:
        read_margins(page, table.frame, layout.category)
        if table.sheet.delimiter:
            cause = "A sheet saved as CSV holds its figures as they were displayed, so they may be rounded."
            page.notify("note", cause, "If sums or factors are off in their last digits, give the workbook.")
        if page.edition.era == tables.CRF and (missing := missing_rows(layout.category, rows)):
            cause = f"No row was found for {listing(missing)}, so the rows around it may be taken for added rows."
            page.notify("warning", cause, AS_PUBLISHED)


def _read_name(page: Page, table: _Table) -> None:
    if cell := stamped_name(table.sheet, table.frame.top):
        # Filed under Table 5, like the era, whichever sheet gives it.
        sectoral = replace(page, table=tables.SECTORAL)
        sectoral.say(cell, Meaning(NATIONAL, "", "party_name"), show(table.sheet.at(*cell)))


def _refuse_second_copy(page: Page, first_sheet: dict[tuple[object, ...], str]) -> None:
    identities = [fact[2:8] for fact in page.facts]
    if earlier := next((first_sheet[identity] for identity in identities if identity in first_sheet), None):
        raise AuditorError(f'It repeats the table on the sheet "{earlier}".', "Delete the sheet that does not count.")
    first_sheet.update(dict.fromkeys(identities, page.sheet.name))


def find_tables(book: Book, but: Collection[str] = ()) -> Found:
    """The sheets to read, waste tables first; empty if there is no waste table.

    A waste table is known by its title, and by its sheet's name only where it has no title: in the tables of
    1996, Table5 is land use. The other sheets are searched only if a waste table is not where it belongs.
    """
    usual = [name for name in book.names if _by_name(name, _TODAY)]
    sheets = list(book.sheets([name for name in usual if name not in but])) if usual else []
    waste = _waste_tables(sheet for sheet in sheets if _by_name(sheet.name, WASTE))
    if len({layout.table for layout, _ in waste}) < len(WASTE):
        waste += _waste_tables(book.sheets([name for name in book.names if name not in usual]))
    of_1996 = all(layout in WASTE_OF_1996 for layout, _ in waste)
    family = _OF_1996 if of_1996 else _TODAY
    waste = sorted((pair for pair in waste if pair[0] in family), key=lambda pair: family.index(pair[0]))
    optional = tuple(layout for layout in family if not layout.category)
    others = [(layout, sheet) for sheet in sheets if (layout := _by_name(sheet.name, optional))]
    return waste + others if waste else []


def trend_sheets(book: Book) -> list[str]:
    return [name for name in book.names if (layout := _by_name(name, _TODAY)) and layout.table == tables.TRENDS]


def names_a_table(book: Book) -> bool:
    return any(_by_name(name, (*WASTE, *WASTE_OF_1996)) for name in book.names)


@lru_cache(maxsize=1024)
def _by_name(name: str, layouts: tuple[Layout, ...]) -> Layout | None:
    short = squeezed(name.replace("(", " ").replace(")", " "))
    return next((layout for layout in layouts if re.fullmatch(layout.sheet, short)), None)


def _waste_tables(sheets: Iterable[Sheet]) -> Found:
    return [(layout, sheet) for sheet in sheets if (layout := _waste_layout(sheet))]


def _waste_layout(sheet: Sheet) -> Layout | None:
    for _, _, content in sheet.filled(0, _TITLE_ROWS):
        if isinstance(content, str) and _ANY_TITLE.match(title := plain(content)):
            return next((layout for layout in (*WASTE, *WASTE_OF_1996) if re.match(layout.title, title)), None)
    layout = _by_name(sheet.name, (*WASTE, WASTE_OF_1996[1]))
    return layout if layout and (sheet.fault or find_corner(sheet, layout.corner)) else None

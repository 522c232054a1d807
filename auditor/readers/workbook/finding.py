"""Which sheet of a book holds which reporting table, and what a book is that holds none."""

import re
from collections.abc import Callable, Collection, Iterable
from dataclasses import replace
from functools import lru_cache
from pathlib import PurePosixPath

from auditor.facts import tables
from auditor.readers.copies import original_name
from auditor.readers.grids.sheet import Book, Sheet
from auditor.readers.labels import plain, squeezed
from auditor.readers.workbook.layout import TITLE_ROWS, Layout, find_corner, other_language, refuse_translation
from auditor.readers.workbook.reporting_tables import OTHERS, OTHERS_OF_1996, SUMMARIES, WASTE, WASTE_OF_1996

_TODAY = (*WASTE, *SUMMARIES, *OTHERS)
_OF_1996 = (*WASTE_OF_1996, *SUMMARIES, *OTHERS_OF_1996)
_OF_ALL_SECTORS = (*SUMMARIES, *(layout for layout in OTHERS if "." not in layout.table))
_ANY_TITLE = re.compile(r"table ?\d.*(sectoral|cross-sectoral)")
_BOX = re.compile("documentation box|additional information")
_NUMBERED_TITLE = re.compile(r"((?:table|summary) ?\d+[\w.()-]*) ")
_TEMPLATE_SHEET = re.compile(
    r"(table|summary) ?\d\S*|index( sheet)?|nir-?\d\S*|4\(kp\S*|accounting|reporterhelpsheet|abbreviations.*",
    re.IGNORECASE,
)
_TREND_SHEETS = {"co2": 2, "ch4": 3, "n2o": 4, "all gases": 1}

Found = list[tuple[Layout, Sheet]]


def find_tables(book: Book, but: Collection[str] = (), with_waste: bool = True) -> Found:
    """The sheets to read: waste tables first, and each table before its copies, of which hidden ones come last.

    A waste table is known by its title, and by its sheet's name only where it has no title: in the tables of
    1996, Table5 is land use. The template's other sheets are searched only if a waste table is not where it belongs.
    """
    if not with_waste and not is_of_1996(book):
        names = [name for name in book.names if _by_name(name, _OF_ALL_SECTORS) and name not in but]
        return [(layout, sheet) for sheet in book.sheets(names) if (layout := _by_name(sheet.name, _OF_ALL_SECTORS))]
    usual = [name for name in book.names if _by_name(name, _TODAY)]
    sheets = list(book.sheets([name for name in usual if name not in but])) if usual else []
    waste = _waste_tables(sheet for sheet in sheets if _by_name(sheet.name, WASTE))
    is_complete = len({layout.table for layout, _ in waste}) == len(WASTE)
    rest = [name for name in book.names if name not in usual and not (is_complete and _TEMPLATE_SHEET.fullmatch(name))]
    waste += _waste_tables(book.sheets(rest)) if rest else []
    family = _OF_1996 if waste and all(layout in WASTE_OF_1996 for layout, _ in waste) else _TODAY
    waste = [pair for pair in waste if pair[0] in family]
    waste.sort(key=lambda pair: (pair[1].name in book.hidden, is_copy(*pair), family.index(pair[0])))
    optional = tuple(layout for layout in family if not layout.category)
    if family is _OF_1996:
        sheets = list(book.sheets([name for name in book.names if _by_name(name, optional) and name not in but]))
    others = [(layout, sheet) for sheet in sheets if (layout := _by_name(sheet.name, optional))]
    return waste + sorted(others, key=lambda pair: (pair[1].name in book.hidden, is_copy(*pair)))


def is_of_1996(book: Book) -> bool:
    return any(_by_name(name, WASTE_OF_1996[1:]) for name in book.names)


def is_copy(layout: Layout, sheet: Sheet) -> bool:
    """Whether the sheet has another name than the template gives it."""
    return not re.fullmatch(layout.sheet, short_name(sheet.name))


def trend_sheets(book: Book) -> list[str]:
    trends = tuple(layout for layout in (*_TODAY, *_OF_1996) if layout.table == tables.TRENDS)
    return [name for name in book.names if _by_name(name, trends)]


def names_a_table(book: Book) -> bool:
    return any(_by_name(name, (*WASTE, *WASTE_OF_1996)) for name in book.names)


def name_lone_sheet(book: Book, file: str, is_of_a_sector: Callable[[str], object]) -> None:
    """A sheet saved as CSV has lost its name. The file's name or the table's title gives it back."""
    if book.names != [""]:
        return
    sheet = next(book.sheets([""]))
    for name in (*_names_in_title(sheet), _name_in(file)):
        if (layout := _by_name(name, _TODAY)) and find_corner(sheet, layout.corner, TITLE_ROWS):
            sheet.name = layout.table if layout.category else name
        elif not layout and is_of_a_sector(name):
            sheet.name = name
        if sheet.name:
            book.names = [sheet.name]
            return


def is_of_other_sectors(book: Book, file: str) -> bool:
    """Whether a book without any table that is read holds the template's other sheets. Refuses a translation."""
    named = [name for name in book.names if _by_name(name, _TODAY)]
    for sheet in book.sheets(named or book.names):
        refuse_translation(sheet)
        if not sheet.name and (_TEMPLATE_SHEET.fullmatch(_name_in(file)) or _names_in_title(sheet)):
            return any(
                re.match(r"(table|summary) ?\d|index", plain(text)) for _, _, text in sheet.filled(0, TITLE_ROWS)
            )
    return not named and any(re.fullmatch(r"(Table|Summary)\d[.(s]\S+", name) for name in book.names)


def _name_in(file: str) -> str:
    stem = re.sub(r"(\.(csv|tsv|txt|gz))+$", "", PurePosixPath(file).name, flags=re.IGNORECASE)
    return named[0] if (named := re.search(r"(table|summary) ?\d.*", stem, re.IGNORECASE)) else stem


def _names_in_title(sheet: Sheet) -> list[str]:
    texts = [plain(content) for _, _, content in sheet.filled(0, 6)]
    if not (title := next(filter(None, map(_NUMBERED_TITLE.match, texts)), None)):
        return []
    name = title[1].replace(" ", "").capitalize()
    parts = [part[1] for text in texts if (part := re.search(r"sheet (\d) of", text))]
    parts += [str(part) for gas, part in _TREND_SHEETS.items() if name == "Table10" and title.string.endswith(gas)]
    return [*(f"{name}s{part}" for part in parts), name]


def short_name(name: str) -> str:
    return squeezed(name.replace("(", " ").replace(")", " "))


@lru_cache(maxsize=1024)
def _by_name(name: str, layouts: tuple[Layout, ...]) -> Layout | None:
    shorts = (short_name(name), short_name(original_name(name)))
    return next((layout for short in shorts for layout in layouts if re.fullmatch(layout.sheet, short)), None)


def _waste_tables(sheets: Iterable[Sheet]) -> Found:
    return [table for sheet in sheets if (layout := _waste_layout(sheet)) for table in _split(layout, sheet)]


def _split(layout: Layout, sheet: Sheet) -> Found:
    """Give a lower table a sheet of its own, with the same addresses. The boxes stay with the upper table."""
    lower = next((other for other in WASTE_OF_1996 if other.is_lower_table and other.title == layout.title), None)
    if not lower or not layout.columns or not (corner := find_corner(sheet, layout.corner)):
        return [(layout, sheet)]
    below = [(row, plain(content)) for row, _, content in sheet.filled(corner[0] + 2)]
    if not (headers := [row for row, text in below if re.match(lower.corner, text)]):
        return [(layout, sheet)]
    start = next((row for row, text in below if row < headers[0] and _ANY_TITLE.match(text)), headers[0])
    end = next((row for row, text in below if row > start and _BOX.match(text)), len(sheet.rows))
    box = find_corner(sheet, "additional information", start)
    right = box[1] if box and box[1] > corner[1] else max(map(len, sheet.rows))

    def part(is_lower: bool) -> Sheet:
        def holds(row: int, column: int) -> bool:
            return (start <= row < end and column < right) == is_lower

        own = replace(sheet, rows=[list(row) for row in sheet.rows[: corner[0]]])
        own.comments = lambda: {cell: text for cell, text in sheet.comments().items() if holds(*cell)}
        for row, column, content in sheet.filled(corner[0]):
            own.put(row, column, content if holds(row, column) else "")
        return own

    return [(layout, part(False)), (lower, part(True))]


def _waste_layout(sheet: Sheet) -> Layout | None:
    for _, _, content in sheet.filled(0, TITLE_ROWS):
        if isinstance(content, str) and _ANY_TITLE.match(title := plain(content)):
            titled = [layout for layout in (*WASTE, *WASTE_OF_1996) if re.match(layout.title, title)]
            # The two sheets of Table 6.B have one title.
            return min(titled, key=lambda layout: not find_corner(sheet, layout.corner, TITLE_ROWS), default=None)
    layout = _by_name(sheet.name, (*WASTE, WASTE_OF_1996[1]))
    return layout if layout and (sheet.fault or find_corner(sheet, layout.corner) or other_language(sheet)) else None

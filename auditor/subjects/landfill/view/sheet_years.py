"""The sheets of the template that have the years down, and materials or types of site across."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from xlsxwriter.utility import xl_col_to_name
from xlsxwriter.worksheet import Worksheet

from auditor.facts.measures import FRACTION, INDUSTRIAL, MEASURES
from auditor.readers.flat.names import BY_MATERIAL, OF_A_MATERIAL
from auditor.readers.flat.template import COPIED, YEARLY
from auditor.render import findings_view
from auditor.render.excel import HEADER, TYPE_HERE, Book, Column, put
from auditor.subjects.landfill.sheet import Figure, Guide, ParameterSheet, SheetRow
from auditor.wording import capital
from auditor.yaml_files import load_beside

WAS_COPIED = {"bg_color": "#EDEDED", "border": 1, "border_color": "#D9D9D9"}
UNUSUAL = {"bg_color": "#FFC97A"}
# Counted from 0. A title and a line of advice stand above it.
HEADER_ROW = 3
_DEPOSITS, _, _, _METHANE, _POPULATION = YEARLY
_LAYOUT = load_beside(__file__)
_SHEETS, _IN_PERCENT, _SITE_WORDS = _LAYOUT["sheets"], _LAYOUT["in_percent"], _LAYOUT["sites"]
# Each measure's sheet, and the words of its heading.
_PLACES = {measure: (name, words) for name, sheet in _SHEETS.items() for measure, words in sheet["measures"].items()}
_MATERIAL_WORDS = {"other": "other, inert", INDUSTRIAL: "industrial"}
_COPIED_COLUMNS = (
    *(Column("party", 8), Column("year", 7), Column("category", 11, "@"), Column("measure", 21), Column("item", 12)),
    *(Column("prefilled", 14), Column("from", 90)),
)


def is_across(figure: Figure) -> bool:
    """Whether it has its place on one of these sheets, and not on Parameters."""
    has_heading = figure.measure in _PLACES and (not figure.item or figure.measure in (*BY_MATERIAL, *OF_A_MATERIAL))
    return figure.year is not None and has_heading and figure.category in _SITE_WORDS


def scale(measure: str) -> int:
    return 100 if measure in _IN_PERCENT else 1


@dataclass(frozen=True)
class YearSheet:
    name: str
    # Each without a year.
    columns: list[Figure]
    rows: list[tuple[ParameterSheet, int]]
    with_party: bool

    @property
    def year_letter(self) -> str:
        return "B" if self.with_party else "A"

    def position(self, column: Figure) -> int:
        """The UN's figure stands beside the population."""
        return (
            1 + self.with_party + self.columns.index(column) + (self.name == _POPULATION and column != self.columns[0])
        )

    def letter(self, column: Figure) -> str:
        return xl_col_to_name(self.position(column))


def year_sheets(sheets: Sequence[ParameterSheet]) -> list[YearSheet]:
    figures = [row.figure for sheet in sheets for row in sheet.rows if is_across(row.figure)]
    columns = {figure._replace(year=None) for figure in figures} | {one for sheet in sheets for one in sheet.columns}
    found = []
    for name in YEARLY:
        own = sorted((column for column in columns if _PLACES[column.measure][0] == name), key=_order)
        rows = [(sheet, year) for sheet in sheets for year in _years(sheet, name)]
        found.append(YearSheet(name, own, rows, with_party=len(sheets) > 1))
    return found


def _order(column: Figure) -> tuple[object, ...]:
    return list(_PLACES).index(column.measure), column.material_rank, column.category


def _years(sheet: ParameterSheet, name: str) -> list[int]:
    """Methane is reported for the years of the inventory; all else goes back to the first deposit."""
    dated = [row.figure for row in sheet.rows if is_across(row.figure)]
    years = [each.year or 0 for each in dated if name != _METHANE or _PLACES[each.measure][0] == _METHANE]
    return list(range(min(years), max(years) + 1))


def add_year_sheets(book: Book, sheets: Sequence[ParameterSheet], layouts: list[YearSheet]) -> None:
    rows = {(sheet.party, row.figure): row for sheet in sheets for row in sheet.rows}
    for layout in layouts:
        table = _frame(book, layout)
        for before, column in pairwise([layout.columns[0], *layout.columns]):
            at, times = layout.position(column), scale(column.measure)
            starts_group = (before.measure, bool(before.item)) != (column.measure, bool(column.item))
            edge = {"left": 2, "left_color": HEADER["bg_color"]} if starts_group else {}
            put(table, HEADER_ROW, at, _heading(column), book.format(**HEADER, align="center"))
            for index, (sheet, year) in enumerate(layout.rows, HEADER_ROW + 1):
                row = rows.get((sheet.party, column._replace(year=year)))
                value = row.value if row else None
                look = TYPE_HERE if value is None else WAS_COPIED
                digits = "#,##0.000" if MEASURES[column.measure].unit != FRACTION else "General"
                shown = value * times if isinstance(value, float) else value
                put(table, index, at, shown, book.format(**look | edge, align="right", num_format=digits))
                if column.measure == "population":
                    reference = row.guide.value if row else None
                    put(table, index, at + 1, reference, book.format(num_format="#,##0", font_color="#595959"))
            if column.measure == "population":
                put(table, HEADER_ROW, at + 1, "Default", book.format(**HEADER, align="center"))
            guide = sheets[0].columns.get(column, Guide()) if len(sheets) == 1 else Guide()
            _guide_entries(book, table, layout, column, guide)


def _frame(book: Book, layout: YearSheet) -> Worksheet:
    table, about = book.wide_sheet(layout.name), _SHEETS[layout.name]
    put(table, 0, 0, about["title"], book.format(bold=True, font_size=14))
    put(table, 1, 0, about["advice"], book.format(font_color="#595959"))
    keys = ["Party"] * layout.with_party + ["Year"]
    for at, key in enumerate(keys):
        put(table, HEADER_ROW, at, key, book.format(**HEADER))
    for index, (sheet, year) in enumerate(layout.rows, HEADER_ROW + 1):
        for at, cell in enumerate([sheet.party] * layout.with_party + [year]):
            put(table, index, at, cell, book.format(bold=True, align="left"))
    table.set_column(0, len(keys) - 1, 11)
    table.set_column(len(keys), layout.position(layout.columns[-1]), 16)
    table.set_row(HEADER_ROW, 64)
    table.freeze_panes(HEADER_ROW + 1, len(keys))
    table.repeat_rows(HEADER_ROW)
    return table


def _heading(column: Figure) -> str:
    name, words = _PLACES[column.measure]
    unit = "%" if column.measure in _IN_PERCENT else MEASURES[column.measure].unit.replace("kt", "Gg")
    material = _MATERIAL_WORDS.get(column.item, column.item)
    site = "" if column.category == "5.A" and (material or name == _POPULATION) else _SITE_WORDS[column.category]
    # "Food (Gg)", as in the IPCC's spreadsheet.
    parts = [part for part in ("" if material and name == _DEPOSITS else words, material, site) if part]
    heading = ",\n".join(parts)
    return capital(heading) + ("" if unit == FRACTION else f"\n({unit})")


def _guide_entries(book: Book, table: Worksheet, layout: YearSheet, column: Figure, guide: Guide) -> None:
    times, letter = scale(column.measure), layout.letter(column)
    first = f"{letter}{HEADER_ROW + 2}"
    cells = f"{first}:{letter}{HEADER_ROW + 1 + len(layout.rows)}"
    rule = validation(column.measure, times)
    if guide.value is not None:
        rule["input_message"] = f"{rule['input_message']} IPCC default: {guide.value * times:.3g}."
    if guide.low is not None and guide.high is not None:
        low, high = guide.low * times, guide.high * times
        rule["input_message"] = f"{rule['input_message']} Usual range: {low:.3g} to {high:.3g}."
        outside = f"=AND(ISNUMBER({first}),OR({first}<{low:.12g},{first}>{high:.12g}))"
        table.conditional_format(cells, {"type": "formula", "criteria": outside, "format": book.format(**UNUSUAL)})
    table.data_validation(cells, rule)


def validation(measure: str, times: int = 1) -> dict[str, object]:
    unit = MEASURES[measure].unit
    if unit == FRACTION:
        rule = {"criteria": "between", "minimum": 0, "maximum": times}
        advice = "A fraction from 0 to 1: write 15% as 0.15." if times == 1 else "From 0 to 100: write 15% as 15."
    else:
        # Only a warning, since a notation key is as good an entry as a number.
        rule = {"criteria": ">=", "value": 0, "error_type": "warning"}
        advice = f"A number of 0 or more, in {unit}."
    return {"validate": "decimal", **rule, "input_message": advice, "error_message": advice}


def add_copied(book: Book, sheets: Sequence[ParameterSheet]) -> None:
    def cells(party: str, row: SheetRow) -> list[object]:
        measure, category, item, year = row.figure
        return [party, year, category, measure, item, row.value, row.place and findings_view.place(row.place)]

    rows = [(sheet.party, row) for sheet in sheets for row in sheet.rows]
    if copied := [cells(party, row) for party, row in rows if is_across(row.figure) and row.value is not None]:
        book.table(COPIED, _COPIED_COLUMNS, copied)

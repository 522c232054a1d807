"""How the live sheets find a figure, wherever sorting, added rows or periods have put it.

A hidden sheet gives each figure that holds a number a name, such as "mcf 5.A.2 2020", and the formulas look that up.
"""

from collections.abc import Iterable, Iterator, Sequence

from xlsxwriter.utility import xl_col_to_name
from xlsxwriter.worksheet import Worksheet

from auditor.facts import categories
from auditor.reference.landfill import region_names
from auditor.render.excel import Book, Formula, Table, put
from auditor.subjects.landfill.sheet import Figure, ParameterSheet
from auditor.subjects.landfill.view.columns import GROUPS
from auditor.subjects.landfill.view.sheet_years import HEADER_ROW, YearSheet, is_across, scale

MISSING = "missing"
PARAMETERS = Table("Parameters", GROUPS["flat"])
_UNITS = ("", "kt", "fraction", "%", "thousands", "kg/person/day", "1/yr", "months")
_ROOM_FOR_ADDED_ROWS, _ROOM_FOR_ADDED_YEARS = 1000, 60
# The first column of the periods.
_PERIODS = 5


def either(*terms: Formula) -> Formula:
    """The first term that is a number; else the last."""
    *first, result = terms
    for term in reversed(first):
        value = result.value if isinstance(term.value, str) else term.value
        result = Formula(f"IFERROR({term.text},{result.text})", value)
    return result


def constant(value: float | str) -> Formula:
    return Formula(f'"{value}"' if isinstance(value, str) else repr(value), value)


class Finder:
    """Its formulas lack the opening "=", so that they can be put together."""

    def __init__(self, sheet: ParameterSheet, with_party: bool) -> None:
        self._party = sheet.party if with_party else ""
        self._numbers = {row.figure: row.value for row in sheet.rows if isinstance(row.value, float)}
        self._listed = {row.figure[:3] for row in sheet.rows}

    def at(self, year: int, measure: str, codes: Iterable[str], item: str = "") -> list[Formula]:
        """For each category, the year's own figure and then the one for all years."""
        figures = (Figure(measure, code, item, when) for code in codes for when in (year, None))
        return [
            Formula(f'VLOOKUP("{_name(self._party, figure)}",Lookup!$A:$B,2,0)', self._numbers.get(figure, MISSING))
            for figure in figures
        ]

    def inherited(self, year: int, measure: str, site: str, item: str = "") -> list[Formula]:
        """A parameter of the site, else of the categories above it."""
        codes = [code for code in categories.lineage(site) if code != "5" or (measure, code, item) in self._listed]
        return self.at(year, measure, codes, item)

    def holds(self, year: int, measure: str, code: str) -> bool:
        return any(figure[:2] == (measure, code) and figure.year in (year, None) for figure in self._numbers)


def add_lookup(book: Book, sheets: Sequence[ParameterSheet], layouts: list[YearSheet]) -> None:
    with_party = len(sheets) > 1
    party, year, category, measure, item, value, unit = (
        f"INDEX(Parameters!${letter}:${letter},ROW())"
        for letter in map(PARAMETERS.letter, ("party", "year", "category", "measure", "item", "value", "unit"))
    )
    parts = [party] * with_party + [measure, f'IF({category}="","5.A",{category})', item, year]
    joined = '&" "&'.join(parts)
    name = f'=IF(ISNUMBER({value}),TRIM({joined}),"")'
    known_unit = "OR(" + ",".join(f'{unit}="{each}"' for each in _UNITS) + ")"
    amount = f'=IF(ISNUMBER({value}),IF({known_unit},{value}/IF({unit}="%",100,1),"other unit"),"")'

    rows = [
        (sheet.party if with_party else "", row) for sheet in sheets for row in sheet.rows if not is_across(row.figure)
    ]
    lookup = book.workbook.add_worksheet("Lookup")
    for index in range(len(rows) + _ROOM_FOR_ADDED_ROWS):
        stored: tuple[str, float | str] = ("", "")
        if index < len(rows) and isinstance(number := rows[index][1].value, float):
            stored = _name(rows[index][0], rows[index][1].figure), number
        put(lookup, index + 1, 0, Formula(name, stored[0]))
        put(lookup, index + 1, 1, Formula(amount, stored[1]))
    first = len(rows) + _ROOM_FOR_ADDED_ROWS + 1
    for index, (label, found) in enumerate(_series(sheets, layouts, first), first):
        put(lookup, index, 0, Formula(f'=IF(ISNUMBER(B{index + 1}),"{label}","")', "" if found.value == "" else label))
        put(lookup, index, 1, found)
    for position, layout in enumerate(layouts):
        _add_periods(lookup, _PERIODS + 2 * position, layout)
    for index, region in enumerate(region_names()):
        put(lookup, index, 3, region)
    lookup.hide()


def _add_periods(lookup: Worksheet, column: int, layout: YearSheet) -> None:
    """The first and the last year of each of its rows."""
    cell = f"TRIM(INDEX({layout.name}!${layout.year_letter}:${layout.year_letter},ROW()))"
    for index in range(len(layout.rows) + _ROOM_FOR_ADDED_YEARS):
        year = layout.rows[index][1] if index < len(layout.rows) else ""
        for offset, end in enumerate(("LEFT", "RIGHT")):
            put(lookup, HEADER_ROW + 1 + index, column + offset, Formula(f'=IFERROR(VALUE({end}({cell},4)),"")', year))


def _series(sheets: Sequence[ParameterSheet], layouts: list[YearSheet], first: int) -> list[tuple[str, Formula]]:
    """The name and formula of each figure in a year of the inventory, for the rows from `first` on."""
    found: list[tuple[str, Formula]] = []
    for sheet in sheets:
        party, numbers = sheet.party if len(sheets) > 1 else "", {row.figure: row.value for row in sheet.rows}
        for year in (each.year for each in sheet.years):
            masses: dict[str, Formula] = {}
            for position, layout in enumerate(layouts):
                start, end = (xl_col_to_name(_PERIODS + 2 * position + offset) for offset in (0, 1))
                when = f'${start}:${start},"<={year}",${end}:${end},">={year}"'
                when += f',{layout.name}!$A:$A,"{party}"' if party else ""
                for column in layout.columns:
                    figure, letter = column._replace(year=year), layout.letter(column)
                    value = number if isinstance(number := numbers.get(figure), float) else ""
                    if figure[:2] == ("activity", "5.A"):
                        masses[figure.item] = Formula(f"B{first + len(found) + 1}", value)
                    mean = f"AVERAGEIFS({layout.name}!${letter}:${letter},{when})/{scale(column.measure)}"
                    found.append((_name(party, figure), Formula(f'=IFERROR({mean},"")', value)))
            found += [(_name(party, figure._replace(year=year)), cell) for figure, cell in _from_tonnages(masses)]
    return found


def _from_tonnages(masses: dict[str, Formula]) -> Iterator[tuple[Figure, Formula]]:
    """The total and the composition that the tonnages by material give. Typed ones stand higher, and so come first."""
    typed = masses.pop("")
    cells, known = ",".join(cell.text for cell in masses.values()), [one.value for one in masses.values()]
    total = sum(value for value in known if not isinstance(value, str))
    yield Figure("activity"), Formula(f'=IF(SUM({cells})>0,SUM({cells}),"")', total or "")
    whole = max(total, 0 if isinstance(typed.value, str) else typed.value)
    for material, mass in masses.items():
        share = "" if isinstance(mass.value, str) or not whole else mass.value / whole
        formula = f'=IF(ISNUMBER({mass.text}),IFERROR({mass.text}/MAX(SUM({cells}),{typed.text}),""),"")'
        yield Figure("composition", item=material), Formula(formula, share)


def _name(party: str, figure: Figure) -> str:
    return " ".join(str(part) for part in (party, *figure) if part)

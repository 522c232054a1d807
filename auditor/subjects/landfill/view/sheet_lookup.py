"""How the live sheets find a figure on the sheet Parameters, wherever sorting or added rows have put it.

A hidden sheet gives each row that holds a number a name, such as "mcf 5.A.2 2020", and the formulas look that up.
"""

from collections.abc import Iterable, Sequence

from auditor.facts import categories
from auditor.reference.landfill import region_names
from auditor.render.excel import Book, Column, Formula, Table, put
from auditor.subjects.landfill.sheet import Figure, ParameterSheet

MISSING = "missing"
_GUIDE = "#,##0.0##"
PARAMETERS = Table(
    "Parameters",
    {
        column.header: column
        for column in (
            *(Column("party", 8), Column("year", 7), Column("category", 11, "@"), Column("measure", 21)),
            *(Column("item", 9), Column("value", 12), Column("unit", 13), Column("meaning", 72, wrap=True)),
            *(Column("default", 10, _GUIDE), Column("low", 8, _GUIDE), Column("high", 8, _GUIDE)),
            *(Column("source", 160), Column("note", 70), Column("prefilled", 12), Column("format_version", 16)),
        )
    },
)
_UNITS = ("", "kt", "fraction", "%", "thousands", "kg/person/day", "1/yr", "months")
_ROOM_FOR_ADDED_ROWS = 1000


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

    def national(self, year: int, measure: str) -> list[Formula]:
        """The workbooks file the population under wastewater, and people under landfills."""
        elsewhere = sorted({code for listed, code, _ in self._listed if listed == measure} - {"5.A"})
        return self.at(year, measure, [*elsewhere, "5.A"])

    def holds(self, year: int, measure: str, code: str) -> bool:
        return any(figure[:2] == (measure, code) and figure.year in (year, None) for figure in self._numbers)


def add_lookup(book: Book, sheets: Sequence[ParameterSheet]) -> None:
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

    rows = [(sheet.party if with_party else "", row) for sheet in sheets for row in sheet.rows]
    lookup = book.workbook.add_worksheet("Lookup")
    for index in range(len(rows) + _ROOM_FOR_ADDED_ROWS):
        stored: tuple[str, float | str] = ("", "")
        if index < len(rows) and isinstance(number := rows[index][1].value, float):
            stored = _name(rows[index][0], rows[index][1].figure), number
        put(lookup, index + 1, 0, Formula(name, stored[0]))
        put(lookup, index + 1, 1, Formula(amount, stored[1]))
    for index, region in enumerate(region_names()):
        put(lookup, index, 3, region)
    lookup.hide()


def _name(party: str, figure: Figure) -> str:
    return " ".join(str(part) for part in (party, *figure) if part)

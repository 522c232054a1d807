"""The parameter sheet that `auditor template` writes. docs/parameter-sheet.md describes it."""

from collections.abc import Sequence

from xlsxwriter.worksheet import Worksheet

from auditor.facts import categories
from auditor.facts.measures import CLIMATES, MEASURES
from auditor.reference.landfill import region_names
from auditor.render import findings_view
from auditor.render.excel import TYPE_HERE, Book, Column, add_notes, finished, put
from auditor.subjects.landfill.sheet import Figure, ParameterSheet, SheetRow
from auditor.subjects.landfill.view import sheet_years
from auditor.subjects.landfill.view.sheet_live import add_live_sheets
from auditor.subjects.landfill.view.sheet_lookup import PARAMETERS, add_lookup
from auditor.wording import listing
from auditor.yaml_files import load_beside

_FORMAT_VERSION = 2
_WORDS = load_beside(__file__)
_MEANINGS, _BY_MATERIAL, _PLAIN_MATERIAL = _WORDS["meanings"], _WORDS["by_material"], _WORDS["plain_materials"]
_HOW_TO = [("" if at else label, text) for label, texts in _WORDS["how_to"].items() for at, text in enumerate(texts)]


def template_workbook(sheets: Sequence[ParameterSheet]) -> bytes:
    title = " for ".join(filter(None, ("Landfill parameters", listing(sheet.party_name for sheet in sheets))))
    book = Book(title[:250])
    _add_parameters(book, sheets)
    layouts = sheet_years.year_sheets(sheets)
    sheet_years.add_year_sheets(book, sheets, layouts)
    add_live_sheets(book, sheets)
    first = [] if sheets[0].party else [("first", "Type your Party's name or code into cell A2 of Parameters, once.")]
    profiles = listing(dict.fromkeys(sheet.profile for sheet in sheets))
    add_notes(book, "About", title, [*first, *_HOW_TO, ("profile", profiles)])
    sheet_years.add_copied(book, sheets)
    add_lookup(book, sheets, layouts)
    return finished(book)


def _add_parameters(book: Book, sheets: Sequence[ParameterSheet]) -> None:
    rows = [(sheet.party, row) for sheet in sheets for row in sheet.rows if not sheet_years.is_across(row.figure)]
    columns: list[Column] = list(PARAMETERS.columns.values())
    table = book.table(PARAMETERS.name, columns, (_cells(party, row) for party, row in rows))
    value = list(PARAMETERS.columns).index("value")
    table.freeze_panes(1, value)
    table.print_area(0, 0, len(rows), list(PARAMETERS.columns).index("high"))
    for index, (_, row) in enumerate(rows, start=1):
        put(table, index, 1, row.figure.year, book.format(valign="top", align="left"))
        look = TYPE_HERE if row.value is None else sheet_years.WAS_COPIED
        put(table, index, value, row.value, book.format(**look, valign="top", align="right", indent=1))
        table.data_validation(index, value, index, value, _validation(row.figure.measure))
    _mark_unusual(book, table, len(rows))
    if not sheets[0].party:
        put(table, 1, 0, None, book.format(**TYPE_HERE))
        prompt = {"input_title": "Party", "input_message": "Your Party's name or three-letter code. Once is enough."}
        table.data_validation("A2", {"validate": "any", **prompt})
        table.set_selection("A2")


def _cells(party: str, row: SheetRow) -> list[object]:
    cells = {
        **row.figure._asdict(),
        "party": party,
        "value": row.value,
        "unit": MEASURES[row.figure.measure].unit,
        "meaning": meaning(row.figure),
        "default": row.guide.value,
        "low": row.guide.low,
        "high": row.guide.high,
        "source": row.guide.source,
        "note": row.place and f"From {findings_view.place(row.place)}",
        "prefilled": row.value,
        "format_version": _FORMAT_VERSION,
    }
    return [cells[name] for name in PARAMETERS.columns]


def _validation(measure: str) -> dict[str, object]:
    if choices := {"climate": CLIMATES, "annex_i": ("yes", "no")}.get(measure):
        return {"validate": "list", "source": list(choices)}
    if measure == "region":
        return {"validate": "list", "source": f"=Lookup!$D$1:$D${len(region_names())}"}
    return sheet_years.validation(measure)


def _mark_unusual(book: Book, table: Worksheet, rows: int) -> None:
    value, low, high = (f"${PARAMETERS.letter(name)}2" for name in ("value", "low", "high"))
    outside = f"=AND(COUNT({value},{low},{high})=3,OR({value}<{low},{value}>{high}))"
    cells = f"{PARAMETERS.letter('value')}2:{PARAMETERS.letter('value')}{rows + 1}"
    table.conditional_format(
        cells, {"type": "formula", "criteria": outside, "format": book.format(**sheet_years.UNUSUAL)}
    )


def meaning(figure: Figure) -> str:
    text = _MEANINGS.get(figure.measure, "")
    if figure.item:
        text = _BY_MATERIAL.get(figure.measure, f"{text} ({{}})").format(_PLAIN_MATERIAL.get(figure.item, figure.item))
    elif figure.year and figure.measure in ("doc", "docf"):
        text = {"doc": "DOC: carbon in the waste that can rot", "docf": "DOCf: the share of DOC that does rot"}[
            figure.measure
        ]
    if figure.category.startswith("5.A.") or figure.measure == "pathway_share":
        return f"{text.rstrip('.')}; {categories.NAMES[figure.category].lower()}"
    return text

"""The parameter sheet that `auditor template` writes. docs/parameter-sheet.md describes it."""

from collections.abc import Sequence

from xlsxwriter.worksheet import Worksheet

from auditor.facts import categories
from auditor.facts.measures import CLIMATES, MEASURES
from auditor.reference.landfill import region_names
from auditor.render import findings_view
from auditor.render.excel import TYPE_HERE, Book, Column, add_notes, finished, put
from auditor.subjects.landfill.sheet import Figure, ParameterSheet, SheetRow
from auditor.subjects.landfill.view.sheet_live import add_live_sheets
from auditor.subjects.landfill.view.sheet_lookup import PARAMETERS, add_lookup
from auditor.subjects.landfill.view.sheet_years import (
    UNUSUAL,
    WAS_COPIED,
    add_copied,
    add_year_sheets,
    is_across,
    validation,
    year_sheets,
)
from auditor.wording import listing

_FORMAT_VERSION = 2
_HOW_TO = (
    (
        "what to fill in",
        "The yellow cells: whatever your own model uses. Leave the rest empty.",
    ),
    ("defaults", "The columns default, low and high are for comparison. The audit never takes them for your figures."),
    ("orange", "A value turns orange outside low and high. It may be right; be ready to say why."),
    (
        "grey cells",
        "Copied from your files; the sheet Copied says from where. Unchanged, they are not read.",
    ),
    ("", "Type over one to see its effect here. To correct it, correct the file that it came from."),
    ("all years", "The sheet Parameters is for what never changes. A figure for a year on another sheet comes first."),
    (
        "year by year",
        "Deposits, Materials, Sites, Methane and Population have the years down. Paste your series there.",
    ),
    ("periods", "Type a period such as 1971-1990 over a year, and leave the other rows of that period empty."),
    ("gaps", "A parameter holds until the next year that gives it, and deposits are interpolated. The report says so."),
    ("IPCC spreadsheet", "If you keep your model in the IPCC's waste spreadsheet, give that file instead of this one."),
    (
        "types of site",
        "5.A is all landfills. For one type, add a row with its code, such as 5.A.1.a, or a column.",
    ),
    ("Result", "The Tier 1 mass balance follows as you type: (W × MCF × DOC × DOCf × F × 16/12 − R) × (1 − OX)."),
    ("", "It books all future methane in the year of deposit, so it will differ from a decay model such as yours."),
    (
        "",
        "It sums the types of site on the sheet Tier 1, and repairs no slip. Until you give a DOC or a composition, it "
        "takes the DOC that the tables implied when this file was made, if they implied one.",
    ),
    ("then", "Save, close, and give this file beside the workbooks: auditor audit WORKBOOKS THIS-FILE --out out"),
)
_MEANINGS = {
    "doc": "DOC, degradable organic carbon: how much carbon the waste holds that can rot, as a share of its wet "
    "weight. 0.15 is 150 kg in a tonne. Not DOCf. Leave it empty to have it worked out from the composition.",
    "docf": "DOCf: the share of that carbon (DOC) which does rot in a landfill. The rest stays buried. Not DOC.",
    "methane_fraction": "F: the share of methane in the landfill gas, by volume.",
    "oxidation": "OX: the share of the escaping methane that the cover soil oxidises.",
    "k": "k: how fast the mixed waste decays. It is 0.693 divided by the half-life in years. Its "
    "default depends on the climate: the column source lists all four.",
    "delay_months": "Months from deposit until the waste starts to give methane.",
    "climate": "The climate zone, which sets the default for k.",
    "activity": "Waste landfilled in the year, wet weight",
    "mcf": "MCF: the share of the waste that rots without air",
    "flared": "Methane flared, as a positive number",
    "energy_recovery": "Methane used for energy, as a positive number",
    "recovered": "Methane flared or used for energy, together",
    "emissions": "Methane emitted, as in your inventory",
    "population": "Population, in thousands: 5,000 for five million people",
    "urban_population": "Urban population, in thousands",
    "waste_generation_rate": "Municipal waste generated, per capita per day (not per year)",
    "fraction_landfilled": "Share of the municipal waste that is landfilled",
    "fraction_incinerated": "Share of the municipal waste that is incinerated",
    "fraction_recycled": "Share of the municipal waste that is recycled",
    "bod": "BOD in domestic wastewater, per capita per day. Needed only where Table 5.D gives no organic product.",
    "region": "The IPCC region, for the defaults. Needed only for a Party that auditor does not know.",
    "annex_i": "Whether it is an Annex I Party. Needed only for a Party that auditor does not know.",
}
_BY_MATERIAL = {
    "composition": "Share of {} in the landfilled waste, by wet weight",
    "pathway_share": "Share of the wastewater's organic load that goes this way: {}. A category's shares add up to 1",
    "doc": "DOC of {} alone, if you have your own figure",
    "k": "k of {} alone, if you have your own figure",
}
_PLAIN_MATERIAL = {"food": "food waste", "garden": "garden waste", "other": "other, inert waste"}


def template_workbook(sheets: Sequence[ParameterSheet]) -> bytes:
    title = " for ".join(filter(None, ("Landfill parameters", listing(sheet.party_name for sheet in sheets))))
    book = Book(title[:250])
    _add_parameters(book, sheets)
    layouts = year_sheets(sheets)
    add_year_sheets(book, sheets, layouts)
    add_live_sheets(book, sheets)
    first = [] if sheets[0].party else [("first", "Type your Party's name or code into cell A2 of Parameters, once.")]
    profiles = listing(dict.fromkeys(sheet.profile for sheet in sheets))
    add_notes(book, "About", title, [*first, *_HOW_TO, ("profile", profiles)])
    add_copied(book, sheets)
    add_lookup(book, sheets, layouts)
    return finished(book)


def _add_parameters(book: Book, sheets: Sequence[ParameterSheet]) -> None:
    rows = [(sheet.party, row) for sheet in sheets for row in sheet.rows if not is_across(row.figure)]
    columns: list[Column] = list(PARAMETERS.columns.values())
    table = book.table(PARAMETERS.name, columns, (_cells(party, row) for party, row in rows))
    value = list(PARAMETERS.columns).index("value")
    table.freeze_panes(1, value)
    table.print_area(0, 0, len(rows), list(PARAMETERS.columns).index("high"))
    for index, (_, row) in enumerate(rows, start=1):
        put(table, index, 1, row.figure.year, book.format(valign="top", align="left"))
        look = TYPE_HERE if row.value is None else WAS_COPIED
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
    return validation(measure)


def _mark_unusual(book: Book, table: Worksheet, rows: int) -> None:
    value, low, high = (f"${PARAMETERS.letter(name)}2" for name in ("value", "low", "high"))
    outside = f"=AND(COUNT({value},{low},{high})=3,OR({value}<{low},{value}>{high}))"
    cells = f"{PARAMETERS.letter('value')}2:{PARAMETERS.letter('value')}{rows + 1}"
    table.conditional_format(cells, {"type": "formula", "criteria": outside, "format": book.format(**UNUSUAL)})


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

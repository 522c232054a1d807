"""uncertainties.xlsx: a flat table with the rows of the analysis, into which the team enters its uncertainties."""

from auditor.facts.measures import MEASURES, UNCERTAINTIES
from auditor.render import excel
from auditor.render.excel import Column, Typed
from auditor.result import Audit
from auditor.subjects.key_categories.result import Uncertainty

_TYPED = {name: Column(f"{MEASURES[name].label} (%)", 18) for name in UNCERTAINTIES} | {"source": Column("source", 40)}
_PLACE = {"category": Column("category"), "item": Column("item", 26), "gas": Column("gas")}
_SHEET = excel.Table("Uncertainties", {"party": Column("party", 8), **_PLACE, "name": Column("meaning", 62), **_TYPED})
_NOTES = {
    "What to enter": "In the yellow cells, half of the 95% confidence interval, in percent: enter 5 for ±5%. If the "
    "interval is not symmetric, enter its larger side. Under source, note where the figures come from.",
    "One figure only": "If you know only the uncertainty of the emissions, enter it under the emission factor and 0 "
    "under the activity data. If its errors are independent from year to year, do the reverse (2006 IPCC Guidelines, "
    "volume 1, table 3.2, note A).",
    "Then": "Save the file, and give it beside the submission, or drop it on Files in the app. The result is in "
    "report-tables.docx. A total is given only when every row has both figures. The file also serves next year.",
}


def uncertainty_workbook(audit: Audit, uncertainty: Uncertainty) -> bytes:
    book = excel.Book(title := f"Uncertainties of the inventory of {audit.party_name}")
    rows = [dict(row) | {"party": audit.party} | dict.fromkeys(_TYPED, Typed(None)) for row in uncertainty.rows]
    _SHEET.write(book, rows)
    excel.add_notes(book, "About", title, _NOTES.items())
    return excel.finished(book)

"""The report's figures and parameters for people: in words, and as from-the-report.xlsx."""

from collections.abc import Iterable

from auditor.facts import categories, measures
from auditor.render.excel import TYPE_HERE, Book, Column, add_notes, finished, put
from auditor.result import Audit
from auditor.subjects.report.result import Proposal, ReportRow, TextFigure
from auditor.wording import capital
from auditor.yaml_files import load_beside

# What tells one figure from another.
FIGURE = ("measure", "category", "item", "gas", "year")
_LAYOUT = load_beside(__file__)
_WIDTHS = _LAYOUT["widths"]
_OF_THE_TABLES = {own: measure for measure, own in measures.FROM_THE_REPORT.items()}


def what(figure: Proposal | ReportRow) -> str:
    label = measures.label(_OF_THE_TABLES.get(figure.measure, figure.measure), figure.gas)
    return f"{capital(label)}, {categories.label(figure.category, figure.item)}"


def undecided(audit: Audit) -> list[Proposal]:
    differing = [each for each in audit.report_figures if not each.agrees]
    return [each for each in (*differing, *audit.proposed_parameters) if not each.accepted]


def flat_table(party: str, proposals: Iterable[Proposal], accept: str = "") -> list[list[object]]:
    """With its header."""
    rows: list[list[object]] = [list(_WIDTHS)]
    for each in proposals:
        cells = each.model_dump() | {"accept": accept, "party": party, "quotation": each.text}
        cells |= {"report_file": each.file, "report_page": each.page or each.where}
        cells["in_tables"] = float(f"{each.in_tables:.6g}") if isinstance(each, TextFigure) else None
        rows.append([cells[name] for name in _WIDTHS])
    return rows


def proposals_workbook(audit: Audit) -> bytes:
    book, (_, *rows) = Book("From the inventory report"), flat_table(audit.party, undecided(audit))
    sheet = book.table("Parameters", [Column(name, width, wrap=True) for name, width in _WIDTHS.items()], rows)
    for row in range(1, len(rows) + 1):
        put(sheet, row, 0, None, book.format(**TYPE_HERE, valign="top"))
    sheet.data_validation(1, 0, len(rows), 0, {"validate": "list", "source": ["yes", "no"]})
    add_notes(book, "About", "From the inventory report", list(_LAYOUT["how_to"].items()))
    return finished(book)

"""The files of a comparison. `python -m auditor.documents.comparison_files` prints the schema of its JSON."""

from auditor.comparison.result import Comparison
from auditor.comparison.view import charts, headlines, tables
from auditor.comparison.view.workbook import comparison_workbook
from auditor.render import pages, pdf
from auditor.render.json_files import json_schema, to_json

TEMPLATE = "comparison/report.html"


def render(comparison: Comparison, printer: pdf.Printer = pdf.here) -> tuple[dict[str, bytes | str], pdf.NoPdf | None]:
    """The files by name, and why the PDF is not among them, if so."""
    context = page_context(comparison)
    pending = printer(pages.html(TEMPLATE, for_print=True, **context))
    files: dict[str, bytes | str] = {
        "report.html": pages.html(TEMPLATE, for_print=False, **context),
        "comparison.json": to_json(comparison),
        "comparison.xlsx": comparison_workbook(comparison),
    }
    return files, pdf.add_pdf(files, pending)


def page_context(comparison: Comparison) -> dict[str, object]:
    parts = {name: tables.of_sector(comparison, name) for name in comparison.sectors}
    return {
        "result": comparison,
        "by_sector": {name: (part, charts.draw(part)) for name, part in parts.items()},
        "headlines": headlines.headlines(comparison),
        "view": tables,
    }


if __name__ == "__main__":
    print(json_schema(Comparison), end="")

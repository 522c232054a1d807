"""report-tables.docx and .xlsx, which templates/report_tables.html describes, and the sheet for the uncertainties."""

from base64 import b64encode
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from typing import Any

from auditor.facts.categories import children, row_name
from auditor.facts.inventory import SECTORS
from auditor.facts.measures import MEASURES, UNCERTAINTIES
from auditor.render import excel, findings_view, outline, pages, style
from auditor.result import Audit
from auditor.review import form
from auditor.review.audiences import for_document
from auditor.subjects.key_categories.result import Uncertainty
from auditor.subjects.series.view import key_years
from auditor.yaml_files import load_beside


def report_tables(audit: Audit, earlier: bytes) -> dict[str, bytes]:
    """`earlier` is the Word file that is in the folder. What was typed into its places is carried over."""
    audit = for_document(audit, form.REPORT_TABLES_WORD)
    lines = {trend.category: {point.year: point.value for point in trend.points} for trend in audit.trends}
    by_gas: dict[str, Counter[int]] = defaultdict(Counter)
    for gas, points in (entry for trend in audit.trends for entry in trend.by_gas.items()):
        by_gas[gas].update({point.year: point.value for point in points})

    def total(codes: Iterable[str]) -> dict[int, float]:
        own = [lines[code] for code in codes if code in lines]
        return {year: sum(line[year] for line in own) for year in set.intersection(*map(set, own or [{}]))}

    context: dict[str, Any] = {
        **{"audit": audit, "heading": findings_view.heading(audit), "key_years": key_years(audit.trends)},
        **{"title": row_name, "children": children, "chart": _chart, "total": total, "by_gas": by_gas},
        "sectors": [SECTORS[name].code for name in audit.sectors],
        "lines": lambda codes: {row_name(code): lines[code] for code in codes if code in lines},
        "values": lambda line, years: list(map(line.get, years)),
    }
    page = pages.html("report_tables.html", **context)
    return {form.REPORT_TABLES_WORD: outline.to_word(page, earlier), form.REPORT_TABLES_EXCEL: outline.to_excel(page)}


@style.chart
def _chart(lines: Mapping[str, Mapping[int, float]]) -> str:
    largest = sorted(lines, key=lambda name: -max(map(abs, lines[name].values())))[: len(style.SERIES)]
    axes = style.new_axes("kt CO2 eq" + (f", the {len(largest)} largest" if len(lines) > len(largest) else ""), 2.9)
    for name, look in zip(sorted(largest), style.SERIES, strict=False):
        style.plot_years(axes, lines[name], name, look)
    style.year_axis(axes, [year for line in lines.values() for year in line])
    style.from_zero(axes)
    style.legend(axes, 2)
    return b64encode(style.to_png(axes.figure)).decode()


def uncertainty_workbook(audit: Audit, uncertainty: Uncertainty) -> bytes:
    """A flat table with the rows of the analysis."""
    book, about = excel.Book(heading := f"Uncertainties of {audit.party_name}"), load_beside(__file__)
    typed = {name: (f"{MEASURES[name].label} (%)", 18) for name in UNCERTAINTIES} | {"source": ("source", 40)}
    columns = {name: excel.Column(*column) for name, column in (about["columns"] | typed).items()}
    blank = {"party": audit.party} | dict.fromkeys(typed, excel.Typed(None))
    excel.Table("Uncertainties", columns).write(book, [dict(row) | blank for row in uncertainty.rows])
    excel.add_notes(book, "About", heading, about["notes"].items())
    return excel.finished(book)

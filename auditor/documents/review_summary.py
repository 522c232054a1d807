"""The opening of review-findings.docx: the team, the scope, a summary and the totals."""

from collections.abc import Mapping

from auditor.bundled import PROGRAM
from auditor.documents.threads import detail
from auditor.engine.findings import in_order
from auditor.engine.result import Finding
from auditor.facts import categories, scope
from auditor.render import findings_view as view
from auditor.render.pages import fixed, signed
from auditor.render.word import HEADING, SMALL, Content, Text, Writer
from auditor.result import Audit
from auditor.subjects.corrections.totals import Total, totals, with_lulucf
from auditor.wording import counted, listing, number, years_in_words

_MOST_NAMED = 3


def add_summary(writer: Writer, audit: Audit, standing: list[Finding], numbers: Mapping[str, str], closed: int) -> None:
    checks, sizes = view.checks(audit), audit.yardsticks
    writer.paragraph(detail(audit, "team"), "Letter Details")
    writer.paragraph("Scope", HEADING)
    threshold = "There is no threshold of significance, because the submission gives no national total."
    if sizes.threshold_kt_co2e is not None:
        threshold = f"The threshold of significance in the latest year is {number(sizes.threshold_kt_co2e)} kt CO2 eq."
    writer.paragraph(
        f"The review covers the figures of {scope.in_words(audit.sectors)} for {years_in_words(audit.years)}. "
        f"They were checked with {PROGRAM}, which is called “this tool” below. It does not interpret the inventory "
        f"report. Of the tool’s {counted(len(audit.rules), 'check')}, {checks.not_run_count} could not be run on "
        f"these files. {threshold}"
    )
    writer.paragraph("Summary", HEADING)
    binding, large = sum(bool(each.is_mandatory) for each in standing), [each for each in standing if each.significant]
    made = [each.number for each in audit.corrections if each.years]
    sentences = [
        f"The review has {counted(len(standing), 'finding')} for the Party to address.",
        f"A “shall” provision applies to {binding} of them." if binding else "",
        f"The review team closed {counted(closed, 'further finding')}." if closed else "",
        f"The annex has the technical {'corrections' if made[1:] else 'correction'} {listing(made)}." if made else "",
        f"The possible effect exceeds the threshold for {listing(numbers[each.id] for each in large)}."
        if large
        else "",
    ]
    writer.paragraph(" ".join(filter(None, sentences)))
    if first := in_order(large)[:_MOST_NAMED]:
        rows = ([numbers[each.id], each.category, each.title, view.effect(each)] for each in first)
        writer.table(
            {"Number": 1.8, "Category": 2.2, "The most important of these findings": 10.5, "Effect": 11.6}, rows
        )
    _add_totals(writer, audit)


def _add_totals(writer: Writer, audit: Audit) -> None:
    rows = totals(audit.trends, audit.submitted_figures, audit.corrections, audit.corrections_together)
    if not (reported := sorted({year for row in rows for year in row.submitted})):
        return
    if "lulucf" in audit.sectors:
        rows += with_lulucf(rows, audit.inventory_totals)
    changes = [(abs(kt), year) for row in rows for year, kt in (row.differences or {}).items() if kt]
    years = sorted({reported[0], reported[-1], max(changes, default=(0, reported[-1]))[1]})
    heads = ("submitted", "corrected", "difference") if audit.corrections else ("submitted",)
    when = "before and after the technical corrections" if audit.corrections else "as submitted"
    writer.paragraph(f"Totals {when}, in kt CO2 eq", HEADING)
    widths = {"Category": 3.0} | {f"{year}\n{head}": 1.0 for year in years for head in heads}
    writer.table(widths, (_row(row, years, len(heads)) for row in rows), len(widths) - 1, keep=True)
    notes = ["The first and the latest year are shown, and the year of the largest difference." if changes else ""]
    notes += [f"{each.number} is left out: {each.cause}" for each in audit.corrections if not each.years]
    if any(row.differences is None for row in rows):
        notes.append("Some corrections cannot be added up. The annex says why.")
    writer.paragraph(
        " ".join(filter(None, [*notes, "Figures are rounded. A dash means that there is no figure."])), SMALL
    )


def _row(total: Total, years: list[int], columns: int) -> list[Content]:
    is_total, is_nation = "." not in total.category, total.category == categories.NATIONAL
    cells = [f"National total {total.scope} LULUCF" if is_nation else categories.row_name(total.category)]
    for year in years:
        before = total.submitted.get(year)
        change = None if total.differences is None else total.differences.get(year, 0.0)
        # A category that is not estimated counts as 0 once it is corrected. A missing total does not.
        is_unknown = change is None or (before is None and (is_total or not change))
        after = None if is_unknown else (before or 0.0) + (change or 0.0)
        cells += [fixed(before, 2), fixed(after, 2), signed(change, 2) if change else fixed(change, 2)][:columns]
    return [Text(words, bold=is_total) for words in cells]

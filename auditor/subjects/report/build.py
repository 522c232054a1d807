"""What the inventory report adds to an audit."""

from auditor.engine.filing import Filing
from auditor.engine.result import Finding
from auditor.engine.stages import Reported
from auditor.facts.inventory import audited_sectors
from auditor.readers.report import Report
from auditor.subjects.report.filed import report_of
from auditor.subjects.report.matching import matches
from auditor.subjects.report.parameters import proposed_parameters
from auditor.subjects.report.passages import MOST, cited, passages_for, quoted
from auditor.subjects.report.result import ReportPart, ReportRow, TextFigure
from auditor.subjects.report.text_figures import text_figures


def from_the_report(stage: Reported, filing: Filing, findings: list[Finding]) -> dict[str, object]:
    """Fields of the audit."""
    if not (report := report_of(stage, filing)):
        return {}
    figures = list(text_figures(stage, filing, report))
    rows = []
    for match in matches(stage, filing):
        line = match.row.figures[(match.differing or list(match.gaps))[0]].line
        marked = sorted({match.row.figures[year].line for year in match.differing}) or [line]
        passage = vars(cited(report, match.row.block, line, match.row.label)) | {"rows": marked}
        years = {"years": sorted(match.gaps), "differing_years": match.differing}
        rows.append(ReportRow(**passage | match.figure._asdict() | years))
    counts = {
        file.name: sum(len(each) for each in report.series if report.file_of[each[0].block] is file)
        for file in report.files
    }
    return {
        "findings": [_with_passages(each, stage, report, rows, figures) for each in findings],
        "report": [
            ReportPart(file=f.name, sha256=f.sha256, pages=f.pages, series=counts[f.name]) for f in report.files
        ],
        "report_rows": rows,
        "report_figures": figures,
        "proposed_parameters": proposed_parameters(filing, report) if "waste" in audited_sectors() else [],
    }


def _with_passages(
    finding: Finding, stage: Reported, report: Report, rows: list[ReportRow], figures: list[TextFigure]
) -> Finding:
    """A finding on the report quotes the very rows and sentences that differ."""
    if stage.rules[finding.rule].indicator != "report_gap":
        return finding.model_copy(update={"passages": passages_for(report, finding)})
    own = (finding.category, finding.item, finding.gas)
    differing = [each for each in rows if each.differing_years and (each.category, each.item, each.gas) == own]
    places = dict.fromkeys((each.block, tuple(each.rows)) for each in differing if each.measure == finding.measure)
    found = [quoted(report, block, rows=lines) for block, lines in list(places)[:MOST]]
    found += [
        cited(report, each.block, text=each.text).model_copy(update={"page": each.page})
        for each in figures
        if each.accepted and (each.category, each.item, each.gas) == own and each.year in finding.years
    ]
    consequences = [_with_passages(each, stage, report, rows, figures) for each in finding.consequences]
    return finding.model_copy(update={"passages": list(dict.fromkeys(found))[:MOST], "consequences": consequences})

"""The files of one submission's folder."""

from collections.abc import Mapping, Sequence

from auditor.documents.findings_xlsx import findings_workbook
from auditor.documents.questions_docx import questions_document
from auditor.facts.records import Notice
from auditor.render import findings_view, pages, pdf
from auditor.render.excerpts import Excerpt
from auditor.render.json_files import to_json
from auditor.render.output import safe_name
from auditor.result import Audit, AuditDocument
from auditor.subjects.cross_checks import view as cross_checks_view
from auditor.subjects.keys import view as keys_view
from auditor.subjects.landfill.view import balance_charts, decay, decay_charts, mass_balance
from auditor.subjects.peers import view as peers_view
from auditor.subjects.recalculations import view as recalculations_view
from auditor.subjects.series import view as series_view
from auditor.subjects.treatments import view as treatments_view

TEMPLATE = "audit/report.html"
_CHARTS = (balance_charts, decay_charts, series_view, recalculations_view, peers_view)


def folder_name(audit: Audit) -> str:
    return safe_name(f"{audit.party}-{audit.submission}" if audit.submission else audit.party)


def render(
    audit: Audit, notices: Sequence[Notice], excerpts: Mapping[str, list[Excerpt]]
) -> tuple[dict[str, bytes | str], pdf.PangoMissing | None]:
    """The files by name, and why the PDF is not among them, if so. `notices` are those of the whole run."""
    own_notices = [notice for notice in notices if notice.party in ("", audit.party)]
    context = page_context(audit, own_notices, excerpts)
    files: dict[str, bytes | str] = {
        "report.html": pages.html(TEMPLATE, for_print=False, **context),
        "audit.json": to_json(AuditDocument(audits=[audit], notices=own_notices)),
        "findings.xlsx": findings_workbook(audit),
        "questions.docx": questions_document(audit),
    }
    return files, pdf.add_pdf(files, TEMPLATE, **context)


def page_context(audit: Audit, notices: Sequence[Notice], excerpts: Mapping[str, list[Excerpt]]) -> dict[str, object]:
    return {
        "audit": audit,
        "notices": list(dict.fromkeys([*audit.notices, *notices])),
        "excerpts": excerpts,
        "charts": {name: svg for module in _CHARTS for name, svg in module.draw(audit).items()},
        "rules": {rule.rule: rule for rule in audit.rules},
        "checks": findings_view.checks(audit),
        "view": findings_view,
        "landfill_view": mass_balance,
        "keys_view": keys_view,
        "treatments_view": treatments_view,
        "series_view": series_view,
        "decay_view": decay,
        "cross_checks_view": cross_checks_view,
        "recalculations_view": recalculations_view,
    }

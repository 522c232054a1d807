"""The files of one submission's folder."""

from collections import deque
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from types import ModuleType

import pandas as pd

from auditor.errors import AuditorError
from auditor.facts.records import Notice
from auditor.render import findings_view, pages, pdf
from auditor.render.excerpts import Excerpt, cut_excerpts
from auditor.render.json_files import to_json
from auditor.render.output import safe_name, write_files
from auditor.result import Audit, AuditDocument
from auditor.review.answer_files import AnswerFile
from auditor.review.answers import with_answers
from auditor.subjects.cross_checks import view as cross_checks_view
from auditor.subjects.keys import view as keys_view
from auditor.subjects.landfill.view import charts as landfill_charts
from auditor.subjects.landfill.view import decay, mass_balance
from auditor.subjects.landfill.view import fitted as fitted_view
from auditor.subjects.peers import view as peers_view
from auditor.subjects.recalculations import view as recalculations_view
from auditor.subjects.series import view as series_view
from auditor.subjects.treatments import view as treatments_view

Files = dict[str, bytes | str]

TEMPLATE = "audit/report.html"
# By their names in the templates. A view that has charts gives them by name, from its `draw(audit)`.
_VIEWS: dict[str, ModuleType] = {
    "view": findings_view,
    "keys_view": keys_view,
    "series_view": series_view,
    "recalculations_view": recalculations_view,
    "peers_view": peers_view,
    "landfill_view": mass_balance,
    "landfill_charts": landfill_charts,
    "decay_view": decay,
    "fitted_view": fitted_view,
    "treatments_view": treatments_view,
    "cross_checks_view": cross_checks_view,
}
_CHARTS = [view for view in _VIEWS.values() if hasattr(view, "draw")]


@dataclass
class Folder:
    """What became of one submission's folder."""

    path: Path
    audit: Audit
    # About the answers in the folder's own findings.xlsx.
    notices: list[Notice] = field(default_factory=list)
    written: list[str] = field(default_factory=list)
    # The copies of files that someone had edited.
    kept: list[str] = field(default_factory=list)
    no_pdf: pdf.PangoMissing | None = None
    # Why nothing was written.
    error: AuditorError | None = None


def write_folders(
    audits: Iterable[Audit],
    facts: pd.DataFrame,
    out: Path,
    *,
    answers: Sequence[AnswerFile] = (),
    notices: Sequence[Notice] = (),
    inputs: Sequence[Path] = (),
    printer: pdf.Printer = pdf.here,
) -> Iterator[Folder]:
    """Give each audit, not yet joined with its answers, a folder in `out`. `notices` are those of the whole run.

    A folder that fails, as when a file is open in Excel, does not cost the others their reports.
    `inputs` are never overwritten. Leave the answers out of them, for they may be a folder's own findings.xlsx.
    """
    in_print: deque[tuple[Folder, Files, pdf.Pending]] = deque()
    for audit in audits:
        folder = Folder(out / folder_name(audit), audit)
        try:
            folder.audit, more = with_answers(audit, answers, folder.path / "findings.xlsx")
            folder.notices = [notice for notice in more if notice not in notices]
            excerpts = cut_excerpts(folder.audit, facts)
            in_print.append((folder, *render(folder.audit, [*notices, *folder.notices], excerpts, printer)))
        except AuditorError as error:
            folder.error = error
            yield folder
        # One behind, so that a PDF is laid out while the next Party's charts are drawn.
        if len(in_print) > 1:
            yield _write(*in_print.popleft(), inputs)
    if in_print:
        yield _write(*in_print.popleft(), inputs)


def _write(folder: Folder, files: Files, pending: pdf.Pending, inputs: Sequence[Path]) -> Folder:
    try:
        folder.no_pdf = pdf.add_pdf(files, pending)
        folder.kept = write_files(folder.path, files, inputs=inputs)
        folder.written = sorted(files)
    except AuditorError as error:
        folder.error = error
    return folder


def folder_name(audit: Audit) -> str:
    return safe_name(f"{audit.party}-{audit.submission}" if audit.submission else audit.party)


def render(
    audit: Audit, notices: Sequence[Notice], excerpts: Mapping[str, list[Excerpt]], printer: pdf.Printer = pdf.here
) -> tuple[Files, pdf.Pending]:
    """The files by name, and the PDF, which is begun first because it takes longest."""
    own_notices = [notice for notice in notices if notice.party in ("", audit.party)]
    context = page_context(audit, own_notices, excerpts)
    pending = printer(pages.html(TEMPLATE, for_print=True, **context))
    # Only here, so that the PDF does not wait for the libraries of Excel and Word.
    from auditor.documents.findings_xlsx import findings_workbook
    from auditor.documents.questions_docx import questions_document

    files: Files = {
        "report.html": pages.html(TEMPLATE, for_print=False, **context),
        "audit.json": to_json(AuditDocument(audits=[audit], notices=own_notices)),
        "findings.xlsx": findings_workbook(audit),
        "questions.docx": questions_document(audit),
    }
    return files, pending


def page_context(audit: Audit, notices: Sequence[Notice], excerpts: Mapping[str, list[Excerpt]]) -> dict[str, object]:
    return {
        "audit": audit,
        "notices": list(dict.fromkeys([*audit.notices, *notices])),
        "excerpts": excerpts,
        "charts": {name: svg for module in _CHARTS for name, svg in module.draw(audit).items()},
        "rules": {rule.rule: rule for rule in audit.rules},
        "checks": findings_view.checks(audit),
        **_VIEWS,
    }

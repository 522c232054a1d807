"""The files of one submission's folder."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path
from types import ModuleType
from typing import Any, NamedTuple

import pandas as pd

from auditor.bundled import COMPILER, DEFAULT_SECTORS
from auditor.documents.threads import parameter_request
from auditor.errors import AuditorError
from auditor.facts.records import Notice
from auditor.facts.resolve import resolved
from auditor.readers import is_among_inputs
from auditor.render import chapters, corrections_view, findings_view, output, pages, pdf
from auditor.render.backups import is_sealed
from auditor.render.excerpts import Excerpt, cut_excerpts
from auditor.render.json_files import to_json
from auditor.result import Audit, AuditDocument
from auditor.review import form, letter_details
from auditor.review.answer_files import AnswerFile, bytes_of
from auditor.review.audiences import for_document
from auditor.review.folder import FolderSnapshot
from auditor.review.numbers import numbered
from auditor.review.roles import in_role
from auditor.sectors import by_sector
from auditor.subjects.cross_checks import view as cross_checks_view
from auditor.subjects.keys import view as keys_view
from auditor.subjects.landfill.sheet import parameter_sheets
from auditor.subjects.landfill.view import charts as landfill_charts
from auditor.subjects.landfill.view import decay, mass_balance
from auditor.subjects.landfill.view import gap as gap_view
from auditor.subjects.peers import view as peers_view
from auditor.subjects.recalculations import view as recalculations_view
from auditor.subjects.report import view as report_view
from auditor.subjects.series import view as series_view
from auditor.subjects.treatments import view as treatments_view

Files = dict[str, bytes | str]

_ATTEMPTS = 5
# By their names in the templates. A view that has charts gives them by name, from its `draw(audit)`.
_VIEWS: dict[str, ModuleType] = {
    "view": findings_view,
    "chapters_view": chapters,
    "keys_view": keys_view,
    "series_view": series_view,
    "recalculations_view": recalculations_view,
    "peers_view": peers_view,
    "landfill_view": mass_balance,
    "landfill_charts": landfill_charts,
    "decay_view": decay,
    "gap_view": gap_view,
    "treatments_view": treatments_view,
    "corrections_view": corrections_view,
    "report_view": report_view,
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
    no_pdf: pdf.NoPdf | None = None
    # Why nothing was written.
    error: AuditorError | None = None


class _Draft(NamedTuple):
    snapshot: FolderSnapshot
    files: Files
    pending: pdf.Pending


def write_folders(
    audits: Iterable[Audit],
    facts: pd.DataFrame,
    out: Path,
    *,
    answers: Sequence[AnswerFile] = (),
    notices: Sequence[Notice] = (),
    inputs: Sequence[Path] = (),
    options: Mapping[str, Any] | None = None,
    printer: pdf.Printer = pdf.here,
    name: str = "",
    letter: Mapping[str, str] | None = None,
    template: bytes = b"",
) -> Iterator[Folder]:
    """Give each audit, not yet joined with its answers, a folder in `out`. `notices` are those of the whole run.

    A folder that fails, as when a file is open in Excel, does not cost the others their reports.
    `inputs` are never overwritten. Leave the answers out of them, for they may be a folder's own findings.xlsx.
    `options` are the run's files and options, for the record to remember. `name` is for a folder that was renamed.
    `letter` has the details of the letter that this run sets, and `template` the content of the one that it names.
    """

    def draft(folder: Folder, audit: Audit) -> _Draft:
        snapshot = FolderSnapshot(folder.path, is_sealed)
        answered, more = snapshot.join(in_role(audit, snapshot.role(options or {})), answers)
        typed = letter_details.detail_entries(answered, letter or {})
        folder.audit = numbered(answered.model_copy(update={"history": [*answered.history, *typed]}))
        chosen = letter_details.details(folder.audit).get(letter_details.TEMPLATE, "")
        copy = f"{letter_details.TEMPLATES}/{Path(chosen).name}"
        letterhead = (template or bytes_of(folder.path / copy) or b"") if chosen else b""
        if chosen and not letterhead:
            cause, remedy = ("The template is gone, so the letter has no letterhead.", "Give the template again.")
            more.append(Notice(severity="warning", cause=cause, remedy=remedy, file=copy, party=audit.party))
        more += snapshot.dropped(audit, options) if options else []
        folder.notices += [notice for notice in more if notice not in (*notices, *folder.notices)]
        excerpts = cut_excerpts(folder.audit, facts)
        files, pending = render(folder.audit, [*notices, *folder.notices], excerpts, printer, letterhead)
        if report_view.undecided(audit) and not _is_in_use(folder, form.PROPOSALS_FILE, inputs):
            files[form.PROPOSALS_FILE] = report_view.proposals_workbook(audit)
        if parameter_request(folder.audit):
            files |= _enclosure(folder, facts, inputs, next(iter((options or {}).get("profile", ())), None))
        if folder.audit.role == COMPILER:
            files |= _for_compiler(folder, inputs)
        return _Draft(snapshot, files | ({copy: template} if template else {}), pending)

    def write(folder: Folder, audit: Audit, first: _Draft) -> Folder:
        try:
            _write(folder, first, lambda: draft(folder, audit), inputs, options or {})
        except AuditorError as error:
            folder.error = error
        return folder

    in_print: deque[tuple[Folder, Audit, _Draft]] = deque()
    for audit in audits:
        folder = Folder(out / (name or folder_name(audit)), audit)
        try:
            in_print.append((folder, audit, draft(folder, audit)))
        except AuditorError as error:
            folder.error = error
            yield folder
        # One behind, so that a PDF is laid out while the next Party's charts are drawn.
        if len(in_print) > 1:
            yield write(*in_print.popleft())
    if in_print:
        yield write(*in_print.popleft())


def _enclosure(folder: Folder, facts: pd.DataFrame, inputs: Sequence[Path], profile: str | None) -> Files:
    """The Party's parameter sheet, with what it filed and nothing that was supplied. One that is in use stays."""
    from auditor.subjects.landfill.view.sheet import template_workbook

    audit = folder.audit
    if _is_in_use(folder, form.SHEET_FILE, inputs):
        return {}
    own = facts[facts["party"].eq(audit.party) & facts["submission"].eq(audit.submission or 0).fillna(True)]
    own = by_sector(own, DEFAULT_SECTORS)["waste"]
    supplied = own["file"].isin(resolved(own).query("supplied")["file"].unique())
    return {form.SHEET_FILE: template_workbook(parameter_sheets(own[~supplied], profile))}


def _for_compiler(folder: Folder, inputs: Sequence[Path]) -> Files:
    from auditor.documents.report_tables import report_tables, uncertainty_workbook

    audit = folder.audit
    files: Files = {**report_tables(audit, bytes_of(folder.path / form.REPORT_TABLES_WORD) or b"")}
    if audit.uncertainty and not _is_in_use(folder, form.UNCERTAINTY_FILE, inputs):
        files[form.UNCERTAINTY_FILE] = uncertainty_workbook(audit, audit.uncertainty)
    return files


def _is_in_use(folder: Folder, name: str, inputs: Sequence[Path]) -> bool:
    """Whether a sheet in the folder is an input, or was typed into and so gets a notice."""
    if is_among_inputs(folder.path / name, inputs):
        return True
    if not (present := bytes_of(folder.path / name)) or is_sealed(present):
        return False
    cause = "Someone has typed into it, so it was not renewed. Its values are not used."
    remedy = "To use them, give the file beside the submission. To get a new sheet, move it out of the folder."
    folder.notices.append(Notice(severity="warning", cause=cause, remedy=remedy, file=name, party=folder.audit.party))
    return True


def _write(
    folder: Folder, draft: _Draft, anew: Callable[[], _Draft], inputs: Sequence[Path], options: Mapping[str, Any]
) -> None:
    """Whatever is saved or recorded while the files are drafted is taken in, and they are drafted anew."""

    def swap() -> bool:
        output.clear_leftovers(folder.path)
        try:
            folder.kept = output.write_files(folder.path, draft.files, inputs=inputs, replacing=draft.snapshot.found)
        except output.SavedMeanwhileError:
            return False
        folder.written = sorted(draft.files)
        return True

    for attempt in range(_ATTEMPTS):
        draft = anew() if attempt else draft
        folder.no_pdf = pdf.add_pdf(draft.files, draft.pending)
        output.require_free(folder.path, draft.files, inputs)
        if draft.snapshot.commit(folder.audit, options, swap):
            return
    cause = "Others keep writing to this folder, so its documents were not renewed. Nothing is lost."
    raise AuditorError(cause, "Run again when they have finished.", str(folder.path))


def folder_name(audit: Audit) -> str:
    return output.safe_name(f"{audit.party}-{audit.submission}" if audit.submission else audit.party)


def render(
    audit: Audit,
    notices: Sequence[Notice],
    excerpts: Mapping[str, list[Excerpt]],
    printer: pdf.Printer = pdf.here,
    template: bytes = b"",
) -> tuple[Files, pdf.Pending]:
    """The files by name, and the PDF, which is begun first because it takes longest."""
    own_notices = [notice for notice in notices if notice.party in ("", audit.party)]
    context = page_context(audit, own_notices, excerpts)
    pending = printer(pages.html(pages.AUDIT_REPORT, for_print=True, **context))
    # Only here, so that the PDF does not wait for the libraries of Excel and Word.
    from auditor.documents.findings_xlsx import findings_workbook
    from auditor.documents.qaqc_docx import qaqc_document
    from auditor.documents.questions_docx import questions_document
    from auditor.documents.questions_xlsx import questions_workbook
    from auditor.documents.review_findings_docx import findings_document

    files: Files = {
        "report.html": pages.html(pages.AUDIT_REPORT, for_print=False, **context),
        "audit.json": to_json(AuditDocument(audits=[audit], notices=own_notices)),
        form.FINDINGS_FILE: findings_workbook(audit),
        form.LETTER_FILE: questions_document(audit, template),
        form.FORM_FILE: questions_workbook(audit),
    }
    if audit.role == COMPILER:
        files[form.QAQC_FILE] = qaqc_document(audit, date.today())
    else:
        files[form.TABLE_FILE] = findings_document(audit)
    return files, pending


def page_context(audit: Audit, notices: Sequence[Notice], excerpts: Mapping[str, list[Excerpt]]) -> dict[str, object]:
    audit = for_document(audit, "report.html")
    parts = {} if findings_view.is_waste_alone(audit) else chapters.chapters_of(audit)
    return {
        "audit": audit,
        "chapters": [(sector, part, _charts(part, sector)) for sector, part in parts.items()],
        "labels": findings_view.labels(audit),
        "notices": list(dict.fromkeys([*audit.notices, *notices])),
        "excerpts": excerpts,
        "today": date.today(),
        "charts": {} if parts else _charts(audit, "waste"),
        "rules": {rule.rule: rule for rule in audit.rules},
        "checks": findings_view.checks(audit),
        **_VIEWS,
    }


def _charts(audit: Audit, sector: str) -> dict[str, str]:
    views = _CHARTS if sector == "waste" else (series_view, recalculations_view, peers_view)
    return {name: svg for view in views for name, svg in view.draw(audit).items()}

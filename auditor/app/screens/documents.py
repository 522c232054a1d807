"""The documents, singly or as a zip archive. None is handed out that lacks a change."""

import io
import re
import zipfile

from flask import Blueprint, Response, abort, request

from auditor.app import web
from auditor.app.guard import CONFINED, POLICY
from auditor.documents.audit_files import Folder
from auditor.documents.questions_docx import check_template
from auditor.documents.threads import awaiting, parameter_request, rounds
from auditor.errors import AuditorError
from auditor.render import output
from auditor.review import edits, form, letter_details
from auditor.review.audiences import AUDIENCES, Audience, for_document
from auditor.wording import counted

blueprint = Blueprint("documents", __name__, url_prefix=web.IN_REVIEW)
_ATTEMPTS = 3
_OWN_POLICY = re.compile(rb'http-equiv="Content-Security-Policy" content="default-src \'none\'; ([^"]*)"')


@blueprint.get("/documents")
def show() -> Response:
    snapshot, _, audit = web.ready()
    review = web.review()
    folder, job = review.documents(), review.printing
    # After a failure or a cancel, the user says when to try again.
    if not folder and not (job and (job.problem or job.is_cancelled) and "X-Refresh" in request.headers):
        job = review.renew_documents(snapshot)
    worked = review.record.apply(audit)
    for_party = for_document(worked, form.LETTER_FILE)
    letter = [(number, finding, *rounds(for_party, finding)) for number, finding in awaiting(for_party)]
    private = [name for name, audience in AUDIENCES.items() if audience is Audience.TEAM]
    has_sheet = form.SHEET_FILE in folder.written if folder else bool(parameter_request(worked))
    context = {"has_sheet": has_sheet, "letter": letter, "private": private, "details": letter_details.details(worked)}
    return web.page("documents.html", audit=worked, folder=folder, job=job, **context)


@blueprint.post("/documents/letter")
def set_details() -> Response:
    review, worked = web.review(), web.review().record.apply(web.ready().audit)
    typed = {name: request.form[name] for name in letter_details.LABELS if name in request.form}
    if "without_template" in request.form:
        typed[letter_details.TEMPLATE] = ""
    if (upload := request.files.get("template")) and upload.filename:
        check_template(template := upload.read(), upload.filename)
        name = typed[letter_details.TEMPLATE] = letter_details.template_name(template, upload.filename)
        output.write_files(review.folder / letter_details.TEMPLATES, {name: template})
    review.record.append(entries := letter_details.detail_entries(worked, typed, web.author()))
    return web.done("The details are saved.", [entry.id for entry in entries])


@blueprint.post("/documents")
def renew() -> Response:
    web.review().renew_documents(web.ready().snapshot)
    return web.done()


@blueprint.post("/asked")
def mark_asked() -> Response:
    step = edits.mark_asked(web.review().record, web.ready().audit, web.author())
    return web.done(f"{counted(len(step), 'question')} marked as asked.", step)


@blueprint.get("/documents/<name>")
def one(name: str) -> Response:
    folder = _current()
    if name not in folder.written:
        if name == "report.pdf" and folder.no_pdf:
            raise folder.no_pdf
        abort(404)
    content = (folder.path / name).read_bytes()
    if name == "report.html" and "view" in request.args and (own := _OWN_POLICY.search(content)):
        return Response(content, mimetype="text/html", headers={POLICY: f"{CONFINED}; {own[1].decode()}"})
    return web.download(name, content)


@blueprint.get("/documents.zip")
def archive() -> Response:
    folder, packed = _current(), io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as target:
        for name in folder.written:
            target.writestr(name, (folder.path / name).read_bytes())
    return web.download(f"{web.review().name}.zip", packed.getvalue())


def _current() -> Folder:
    review = web.review()
    for _ in range(_ATTEMPTS):
        snapshot = web.ready().snapshot
        if folder := review.documents():
            return folder
        (job := review.renew_documents(snapshot)).wait()
        if job.problem or job.is_cancelled:
            raise AuditorError(job.problem or "Writing the documents was cancelled.")
    raise AuditorError("The review kept changing while the documents were written.", "Try again.")

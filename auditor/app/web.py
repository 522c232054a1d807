"""What every screen uses: the review of the address, pages, replies to a change, and failures.

A blueprint with the prefix IN_REVIEW finds its review in `g.review`, and `url_for` fills in its name.
"""

import io
import re
from datetime import datetime
from typing import Any, NamedTuple
from urllib.parse import quote

from flask import Flask, Response, abort, current_app, g, jsonify, request, send_file, send_from_directory, url_for
from werkzeug.exceptions import HTTPException

from auditor import api
from auditor.app.auditing import AuditSnapshot
from auditor.app.jobs import explain
from auditor.app.parts import ROLES
from auditor.app.review import Review
from auditor.app.workspace import Workspace
from auditor.bundled import COMPILER, DEFAULT_SECTORS, TEMPLATES
from auditor.errors import AuditorError
from auditor.readers import limits
from auditor.render import findings_view, pages
from auditor.result import Audit

IN_REVIEW = "/r/<review>"
# A page waits this long for the audit before it shows progress instead.
_PATIENCE_SECONDS = 0.5
_ASSETS = {"css": "text/css", "js": "text/javascript"}
_OPTION = re.compile(rf"(?<!\S)--({'|'.join(ROLES)})\b")
_HTTP = {
    404: "There is no such page. The review may have been renamed, moved or deleted.",
    413: f"That is more than can come at once: {limits.ARCHIVE_BYTES // limits.MB:,} MB, or {limits.MEMBERS:,} files.",
}


class Ready(NamedTuple):
    snapshot: AuditSnapshot
    run: api.Run
    audit: Audit
    """As the rules made it. `g.review.record.apply` adds what people made of it."""


class NotReadyError(Exception):
    """The audit is being worked out, or that has stopped."""


class NoAuditError(Exception):
    """The review's files give no audit."""


def workspace() -> Workspace:
    return current_app.config["WORKSPACE"]


def review() -> Review:
    return g.review


def author() -> str:
    return workspace().author()


def snapshot() -> AuditSnapshot:
    """Until there is one, the address shows the progress. A change need not wait for newer files or options."""
    is_change = request.method == "POST"
    if found := review().current(0 if is_change else _PATIENCE_SECONDS) or (review().snapshot if is_change else None):
        return found
    raise NotReadyError


def ready() -> Ready:
    found = snapshot()
    if not (found.run and found.audit):
        raise NoAuditError
    review().catch_up(found.audit)
    return Ready(found, found.run, found.audit)


def page(template: str, status: int = 200, /, **context: object) -> Response:
    """Render a template of templates/app, which extends app/base.html."""
    opened: Review | None = g.get("review")
    audit = opened.snapshot.audit if opened and opened.snapshot else None
    shared = {
        "url_for": url_for,
        "request": request,
        "workspace": workspace(),
        "review": opened,
        "heading": findings_view.heading(audit) if audit else "",
        "is_compiler": bool(opened and opened.snapshot and opened.snapshot.recipe.role == COMPILER),
        "sectors": opened.snapshot.recipe.sectors if opened and opened.snapshot else DEFAULT_SECTORS,
        "screens": current_app.view_functions,
        "view": findings_view,
        "when": when,
        "without_options": without_options,
    }
    return Response(pages.html(f"app/{template}", for_print=False, **(shared | context)), status, mimetype="text/html")


def done(message: str = "", step: list[str] | None = None, go: str = "") -> Response:
    """The reply to a change: what to say, the entries that an undo takes back, and where to go on."""
    return jsonify(message=message, step=step or [], go=go)


def download(name: str, content: bytes) -> Response:
    return send_file(io.BytesIO(content), as_attachment=True, download_name=name)


def when(stamp: str | datetime) -> str:
    """In this computer's time zone."""
    try:
        moment = datetime.fromisoformat(stamp).astimezone() if isinstance(stamp, str) else stamp
    except (ValueError, OverflowError, OSError):
        return ""
    return f"{moment.day} {moment:%b %Y, %H:%M}"


def without_options(message: str) -> str:
    """A message that was written for the command line, in the words of the screen Files."""
    return _OPTION.sub(lambda option: f'"{ROLES[option[1]]}"', message)


def quoted(name: str) -> str:
    return quote(name, safe="")


def install(application: Flask) -> None:
    @application.url_value_preprocessor
    def find_review(endpoint: str | None, values: dict[str, Any] | None) -> None:
        if values and "review" in values:
            g.review = workspace().review(values.pop("review")) or abort(404)

    @application.url_defaults
    def name_review(endpoint: str, values: dict[str, Any]) -> None:
        if "review" in g and application.url_map.is_endpoint_expecting(endpoint, "review"):
            values.setdefault("review", review().name)

    @application.get("/static/<path:name>")
    def static(name: str) -> Response:
        # The type is stated, because Windows may have another on record for scripts.
        return send_from_directory(TEMPLATES, name, mimetype=_ASSETS.get(name.rpartition(".")[2]) or abort(404))

    application.register_error_handler(Exception, _failed)


def _failed(fault: Exception) -> Response | tuple[Response, int]:
    is_change = request.method == "POST"
    if isinstance(fault, NotReadyError) and not is_change:
        return page("progress.html", job=review().job, recipe=review().recipe())
    if isinstance(fault, NoAuditError) and not is_change:
        return Response(status=303, headers={"Location": url_for("files.show")})
    if isinstance(fault, NotReadyError | NoAuditError):
        problem, status = "The review is not ready yet.", 503
    elif isinstance(fault, HTTPException):
        status = fault.code or 400
        problem = _HTTP.get(status, "The request was not understood. Load the page again.")
    else:
        problem, status = explain(fault), 422 if isinstance(fault, AuditorError) and not fault.file else 500
    return (jsonify(problem=problem), status) if is_change else page("problem.html", status, problem=problem)

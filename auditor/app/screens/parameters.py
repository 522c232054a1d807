"""What the reporting tables lack: typed one by one, or pasted as a block from a spreadsheet."""

import io
from contextlib import suppress

from flask import Blueprint, Response, abort, request, url_for

from auditor.app import parameters, recipe, web
from auditor.app.auditing import AuditSnapshot, entered
from auditor.app.uploads import store
from auditor.errors import AuditorError
from auditor.facts.measures import CLIMATES, MEASURES
from auditor.review.folder import APP_PARAMETERS
from auditor.subjects.landfill.sheet import SheetRow
from auditor.subjects.landfill.view.mass_balance import waterfall
from auditor.subjects.landfill.view.sheet import template_workbook
from auditor.subjects.wastewater import sheet as wastewater

blueprint = Blueprint("parameters", __name__, url_prefix=web.IN_REVIEW)
_PATIENCE_SECONDS = 60


@blueprint.get("/parameters")
def show() -> Response:
    review = web.review()
    # The fields stay on the screen while the checks run again.
    review.current(0.1)
    # Asked before the snapshot is taken: checks that end while the page is drawn must still renew it.
    is_running = bool(review.job and review.job.is_running)
    is_current = review.current(0) is not None
    snapshot = _last_audited()
    assert snapshot.audit
    typed = review.recipe().parameters
    groups: dict[str, dict[str, SheetRow]] = {}
    for row in (row for row in snapshot.sheet.rows if row.figure.year is None):
        measure, category, item, _ = row.figure
        groups.setdefault(_group(row), {})[parameters.key_of(snapshot.audit.party, category, measure, item)] = row
    return web.page(
        "parameters.html",
        audit=snapshot.audit,
        groups=groups,
        typed=typed,
        pasted=[part for part in snapshot.parts if part.role == "parameters" and parameters.is_pasted(part.names[0])],
        typed_file=parameters.TYPED_FILE,
        units={name: measure.unit for name, measure in MEASURES.items()},
        climates=CLIMATES,
        balance=snapshot.account(typed, review.folder),
        waterfall=waterfall,
        job=None if is_current else review.job,
        is_running=is_running,
    )


@blueprint.get("/parameters/account")
def account() -> Response:
    """With the value that is being typed. A text that is no number changes nothing."""
    review, key = web.review(), request.args["slot"]
    snapshot = _last_audited()
    if not (snapshot.audit and key.startswith(f"{snapshot.audit.party}|")):
        abort(404)
    typed = dict(review.recipe().parameters)
    with suppress(AuditorError):
        typed[key] = parameters.checked(key, request.args["text"])
    balance = snapshot.account({slot: value for slot, value in typed.items() if value}, review.folder)
    return web.page("account.html", balance=balance, waterfall=waterfall)


def _last_audited() -> AuditSnapshot:
    """It may be out of date. Only the first audit is waited for."""
    snapshot = web.review().snapshot
    return snapshot if snapshot and snapshot.audit else web.ready().snapshot


def _group(row: SheetRow) -> str:
    measure, _, item, _ = row.figure
    if measure in wastewater.MEASURES:
        return "Wastewater"
    if measure == "composition":
        return "Composition of the waste"
    return "By material" if item else "Landfills"


@blueprint.post("/parameters")
def type_one() -> Response:
    key, review = request.form["slot"], web.review()
    if not key.startswith(f"{web.ready().audit.party}|"):
        abort(404)
    value = parameters.checked(key, request.form["text"])
    if value == review.recipe().parameters.get(key, ""):
        return web.done()
    review.record.append([entry := recipe.setting(recipe.PARAMETER, key, value, web.author())])
    # Also when the tab has closed, so that the command line learns of the value.
    review.current()
    return web.done(step=[entry.id])


@blueprint.post("/parameters/pasted")
def paste() -> Response:
    review = web.review()
    name = parameters.pasted_name({file.name for drop in review.recipe().drops for file in drop.files})
    table = parameters.pasted(request.form["table"], web.ready().audit.party)
    review.record.append([drop := recipe.drop_of(store(review.folder, [(name, io.BytesIO(table))]), web.author())])
    return web.done("The table is added.", [drop.id], url_for("files.arrive", drop=drop.id))


@blueprint.get("/parameters.csv")
def own_table() -> Response:
    snapshot = web.review().current(_PATIENCE_SECONDS) or web.ready().snapshot
    if not (table := entered(snapshot.recipe, snapshot.parts)):
        raise AuditorError("No parameter has been typed or pasted.", "Enter one under Parameters.")
    return web.download(APP_PARAMETERS.name, table)


@blueprint.get("/parameters.xlsx")
def sheet() -> Response:
    return web.download("parameters.xlsx", template_workbook([web.ready().snapshot.sheet]))

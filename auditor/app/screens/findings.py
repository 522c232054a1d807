"""The findings: a list beside the evidence, and all that can be typed about one."""

from flask import Blueprint, Response, request, url_for

from auditor.app import web
from auditor.app.auditing import AuditSnapshot
from auditor.app.parts import ROLES
from auditor.app.screens.figure import address_of
from auditor.engine.result import Finding
from auditor.engine.statuses import STATUSES
from auditor.facts.records import SEVERITIES
from auditor.render import findings_view
from auditor.review import edits, form
from auditor.review.applying import value_of
from auditor.review.numbers import numbers
from auditor.review.recommendations import drafts
from auditor.wording import counted

blueprint = Blueprint("findings", __name__, url_prefix=web.IN_REVIEW)
_POINT_FIELDS = (
    ("message", "What you found", ""),
    ("category", "Category", "Such as 5.A.1"),
    ("years", "Years", "Such as 1990-1995, 2003"),
    ("cells", "Cells", "Such as Table5.A F11, one to a line"),
    ("severity", "Severity", ""),
    ("effect_kt_co2e", "Effect, kt CO₂ eq", ""),
)


@blueprint.get("/findings")
@blueprint.get("/findings/<path:finding>")
def show(finding: str = "") -> Response:
    snapshot, run, unanswered = web.ready()
    review = web.review()
    review.notice_edits(unanswered)
    audit = review.record.apply(unanswered)
    web.workspace().note(review, audit)
    named = [each for each in audit.findings if finding == each.id]
    named += [each for each in audit.findings if not finding or finding in findings_view.ids(each)]
    chosen = next(iter(named), None)
    own = review.record.state(unanswered).points().get(finding or (chosen.id if chosen else ""))
    return web.page(
        "findings.html",
        audit=audit,
        finding=chosen,
        asked_for=finding,
        gone=any(each.id == finding for each in audit.unmatched_answers),
        excerpts=snapshot.excerpts,
        rule=next((rule for rule in audit.rules if chosen and rule.rule == chosen.rule), None),
        cells={name: value_of(own, f"point:{name}") for name in form.POINT_COLUMNS} if own else {},
        troubles=[each for each in (*review.notices, *run.document.notices) if each.severity == "error"][:3],
        suggestions=snapshot.suggestions,
        address_of=address_of,
        drafts=drafts(audit),
        numbers=numbers(audit),
        taken=_taken(snapshot),
        words=_words,
        point_fields=_POINT_FIELDS,
        statuses=STATUSES,
        severities=SEVERITIES,
    )


def _taken(snapshot: AuditSnapshot) -> str:
    """What the findings rest on, in a line."""
    used = [part for part in snapshot.parts if part.role != "unused"]
    own = sum(len(part.names) - len(part.replaced) for part in used if part.role == "submission")
    others = dict.fromkeys(ROLES[part.role].lower() for part in used if part.role != "submission")
    return ", ".join([f"From the submission's {counted(own, 'file')}", *others])


def _words(finding: Finding) -> str:
    """What a search looks through, beside the cells."""
    words = [
        finding.question,
        finding.recommendation,
        finding.review_number,
        *map(str, findings_view.all_years(finding)),
    ]
    words += [post.text for post in finding.thread if not post.replaced] + [each.text for each in finding.explanations]
    for each in (finding, *finding.consequences):
        words += [each.id, each.rule, each.title, each.message, findings_view.row_name(each.category, each.item)]
    return " ".join(dict.fromkeys(words))


@blueprint.get("/other")
def other() -> Response:
    return web.page("other.html", audit=web.review().record.apply(web.ready().audit))


@blueprint.post("/other")
def place() -> Response:
    finding = request.form["finding"]
    step = edits.place_text(web.review().record, web.ready().audit, request.form["entry"], finding, web.author())
    return web.done("It stands with that finding, as an answer." if finding else "It is put aside.", step)


@blueprint.post("/status")
def set_status() -> Response:
    status = request.form["status"]
    entry = web.review().record.write(web.ready().audit, request.form["finding"], "status", status, author=web.author())
    return web.done(f"The status is {status}.", [entry.id])


@blueprint.post("/recommendation")
def confirm() -> Response:
    record, audit, finding = web.review().record, web.ready().audit, request.form["finding"]
    worked = record.apply(audit)
    # One that was reworded just before the click is confirmed by that.
    if any(each.id == finding and each.recommendation for each in worked.findings):
        return web.done()
    entry = record.write(audit, finding, "recommendation", drafts(worked).get(finding, ""), author=web.author())
    return web.done("The recommendation is confirmed.", [entry.id])


@blueprint.post("/text")
def type_text() -> Response:
    sent = request.form
    typed = edits.Typed(sent["id"], sent["finding"], sent["slot"], sent["text"], tuple(sent["replaces"].split()))
    return web.done(step=edits.save_typed(web.review().record, web.ready().audit, typed, web.author()))


@blueprint.get("/point")
def new_point() -> Response:
    web.ready()
    return web.page("point.html", severities=SEVERITIES, point_fields=_POINT_FIELDS)


@blueprint.post("/point")
def raise_point() -> Response:
    record = web.review().record
    cells = {name: text for name in form.POINT_COLUMNS if (text := request.form.get(name, "").strip())}
    point = record.raise_point(web.ready().audit, request.form["question"].strip(), web.author(), **cells)
    step = [entry.id for entry in record.entries() if entry.seen and entry.seen.id == point]
    return web.done("Your finding is added.", step, url_for(".show", finding=point))


@blueprint.post("/point/remove")
def drop_point() -> Response:
    step = edits.drop_point(web.review().record, web.ready().audit, request.form["finding"], web.author())
    return web.done("Your finding is removed.", step, url_for(".show"))

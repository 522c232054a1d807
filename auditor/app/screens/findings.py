"""The findings: a list beside the evidence, and all that can be typed about one."""

from functools import partial

from flask import Blueprint, Response, abort, request, url_for

from auditor.app import web
from auditor.app.auditing import AuditSnapshot
from auditor.app.offers import offers
from auditor.app.parameters import as_printed
from auditor.app.parts import ROLES
from auditor.app.screens.figure import address_of
from auditor.app.screens.report import passage_address
from auditor.engine.result import Finding
from auditor.engine.statuses import STATUSES, Post, UnplacedText
from auditor.facts.categories import row_name
from auditor.facts.records import SEVERITIES
from auditor.render import findings_view
from auditor.review import edits, form
from auditor.review.applying import value_of
from auditor.review.entries import new_entry
from auditor.review.numbers import numbers
from auditor.review.recommendations import drafts
from auditor.wording import counted, year_spans

blueprint = Blueprint("findings", __name__, url_prefix=web.IN_REVIEW)
_EFFECT = "effect_kt_co2e"
_POINT_FIELDS = (
    ("message", "What you found", ""),
    ("category", "Category", "Such as 3.B or 5.A.1"),
    ("years", "Years", "Such as 1990-1995, 2003"),
    ("cells", "Cells", "Such as Table5.A F11, one to a line"),
    ("severity", "Severity", ""),
    (_EFFECT, "Effect, kt CO₂ eq", ""),
)


@blueprint.get("/findings")
@blueprint.get("/findings/<path:finding>")
def show(finding: str = "") -> Response:
    snapshot, run, unanswered = web.ready()
    review = web.review()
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
        gone=next((each for each in audit.unmatched_answers if each.id == finding), None),
        related=offers(web.workspace(), review, snapshot),
        original=partial(_original, snapshot),
        excerpts=snapshot.excerpts,
        rule=next((rule for rule in audit.rules if chosen and rule.rule == chosen.rule), None),
        cells={name: value_of(own, f"point:{name}") for name in form.POINT_COLUMNS} if own else {},
        troubles=[*(each for each in run.document.notices if each.severity == "error"), *review.notices][:3],
        suggestions=snapshot.suggestions,
        address_of=address_of,
        passage_address=passage_address,
        drafts=drafts(audit),
        numbers=numbers(audit),
        labels=findings_view.labels(audit),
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


def _original(snapshot: AuditSnapshot, post: Post | UnplacedText) -> str:
    """The address of the file that a text came from, if the review has it. Each round's reply may bear one name."""
    named = [part for part in snapshot.parts if part.answers and part.answers.source.file == post.file]
    exact = [part for part in named if part.answers and any(post.text == each.text for each in part.answers.replies)]
    return url_for("files.original", sha256=(exact or named)[-1].uploads[0].sha256) if named else ""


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
        words += [each.id, each.rule, each.title, each.message, row_name(each.category, each.item)]
    return " ".join(dict.fromkeys(words))


@blueprint.get("/other")
def other() -> Response:
    snapshot, _, audit = web.ready()
    shown = {"verdicts": form.VERDICTS, "original": partial(_original, snapshot)}
    return web.page("other.html", audit=web.review().record.apply(audit), **shown)


@blueprint.post("/verdict")
def judge() -> Response:
    """As if it were typed into the sheet of earlier recommendations."""
    record, audit, verdict = web.review().record, web.ready().audit, request.form["verdict"]
    points = record.apply(audit).earlier_review
    point = next((each for each in points if each.key == request.form["point"]), None) or abort(404)
    if verdict not in ("", *form.VERDICTS):
        abort(400)
    row = point.model_dump(include=set(form.EARLIER.typed))
    row |= {"years": year_spans(point.years), "raised_in": year_spans(point.raised_in)}
    if (typed := record.state(audit).entries.get(point.entry)) and isinstance(typed.value, dict):
        row = typed.value
    row = {name: cell for name, cell in (row | {"verdict": verdict, "submission": audit.submission}).items() if cell}
    replaces = (point.entry,) if point.entry else ()
    record.append([entry := new_entry(form.EARLIER.kind, row, web.author(), replaces=replaces)])
    return web.done(f"Your verdict is {verdict}." if verdict else "Your verdict is withdrawn.", [entry.id])


@blueprint.post("/other")
def place() -> Response:
    finding = request.form["finding"]
    step = edits.place_text(web.review().record, web.ready().audit, request.form["entry"], finding, web.author())
    return web.done("It is assigned to that finding." if finding else "It is put aside.", step)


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
    text = as_printed(sent["text"]) if sent["slot"] == f"point:{_EFFECT}" else sent["text"]
    typed = edits.Typed(sent["id"], sent["finding"], sent["slot"], text, tuple(sent["replaces"].split()))
    return web.done(step=edits.save_typed(web.review().record, web.ready().audit, typed, web.author()))


@blueprint.get("/point")
def new_point() -> Response:
    web.ready()
    return web.page("point.html", severities=SEVERITIES, point_fields=_POINT_FIELDS)


@blueprint.post("/point")
def raise_point() -> Response:
    record = web.review().record
    cells = {name: text for name in form.POINT_COLUMNS if (text := request.form.get(name, "").strip())}
    if _EFFECT in cells:
        cells[_EFFECT] = as_printed(cells[_EFFECT])
    point = record.raise_point(web.ready().audit, request.form["question"].strip(), web.author(), **cells)
    step = [entry.id for entry in record.entries() if entry.seen and entry.seen.id == point]
    return web.done("Your finding is added.", step, url_for(".show", finding=point))


@blueprint.post("/point/remove")
def drop_point() -> Response:
    step = edits.drop_point(web.review().record, web.ready().audit, request.form["finding"], web.author())
    return web.done("Your finding is removed.", step, url_for(".show"))

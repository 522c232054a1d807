"""The inventory report: its pages, a search, its figures and parameters to accept, and citing a passage."""

import io

from flask import Blueprint, Response, abort, request, url_for

from auditor.app import parameters, recipe, web
from auditor.app.uploads import store
from auditor.engine.result import Passage
from auditor.errors import AuditorError
from auditor.readers.report import Report
from auditor.render.output import csv_bytes
from auditor.subjects.report import passages, view
from auditor.subjects.report.result import Proposal

blueprint = Blueprint("report", __name__, url_prefix=web.IN_REVIEW)
_MOST_FOUND, _BLOCKS_AROUND = 50, 4


def passage_address(passage: Passage, **more: object) -> str:
    rows = " ".join(map(str, passage.rows)) or None
    return url_for("report.passage", block=passage.block, page=passage.page, rows=rows, **more)  # type: ignore[arg-type]


def _key(proposal: Proposal) -> str:
    return "|".join(map(str, (proposal.block, *proposal.model_dump(include={*view.FIGURE, "value"}).values())))


@blueprint.get("/report")
def show() -> Response:
    _, run, audit = web.ready()
    asked = request.args.get("q", "").strip()
    found = passages.search(run.report, asked, _MOST_FOUND)
    context = {"asked": asked, "found": found, "most": _MOST_FOUND, "report_view": view, "key": _key}
    return web.page("report.html", audit=audit, passage_address=passage_address, **context)


def _asked_for(block: int) -> tuple[Report, list[int]]:
    """The report, and the lines of the block to mark."""
    report = web.ready().run.report
    lines = range(len(report.blocks[block].lines)) if block < len(report.blocks) else abort(404)
    return report, [at for at in lines if str(at) in request.args.get("rows", "").split()] or list(lines)


@blueprint.get("/report/<int:block>")
def passage(block: int) -> Response:
    (report, rows), audit = _asked_for(block), web.ready().audit
    file, is_table = report.file_of[block], report.blocks[block].kind == "table"
    quoted = (
        passages.quoted(report, block, rows=rows)
        if is_table
        else passages.cited(report, block, text=report.blocks[block].text)
    )
    near = range(max(0, block - _BLOCKS_AROUND), min(len(report.blocks), block + _BLOCKS_AROUND + 1))
    return web.page(
        "passage.html",
        audit=web.review().record.apply(audit),
        passage=quoted,
        passage_address=passage_address,
        file=file,
        page=min(max(request.args.get("page", quoted.page or 1, int), 1), file.pages or 1),
        rows=rows,
        near={at: report.blocks[at] for at in near if report.file_of[at] is file},
    )


@blueprint.get("/report/<int:block>/<int:page>.png")
def picture(block: int, page: int) -> Response:
    from auditor.readers.report.pdf import page_picture

    (report, rows), review = _asked_for(block), web.review()
    file, lines = report.file_of[block], report.blocks[block].lines
    uploads = (each for drop in review.recipe().drops for each in drop.files if each.sha256 == file.sha256)
    path = next(uploads).path(review.folder) if 1 <= page <= (file.pages or 0) else abort(404)
    marked = [lines[at].span for at in rows if lines[at].page == page]
    return Response(page_picture(path, page, marked), mimetype="image/png")


@blueprint.post("/report/cite")
def cite() -> Response:
    record, audit, sent = web.review().record, web.ready().audit, request.form
    finding = next((each for each in record.apply(audit).findings if each.id == sent["finding"]), None)
    if not (finding and sent["text"].strip()):
        raise AuditorError("A citation needs a finding and a text.", "Choose the finding, and keep some of the text.")
    citation = f'The inventory report ({sent["place"]}) says: "{" ".join(sent["text"].split())}"'
    changes = {"question": f"{finding.question} {citation}"}
    if sent["use"] == "reason":
        changes = {"answer": citation, "status": "accepted"}
    step = [record.write(audit, finding.id, kind, text, author=web.author()).id for kind, text in changes.items()]
    return web.done("The passage is cited.", step, url_for("findings.show", finding=finding.id))


@blueprint.post("/report/accept")
def accept() -> Response:
    """As if the rows were accepted in from-the-report.xlsx, and pasted."""
    review, audit = web.review(), web.ready().audit
    chosen = [each for each in view.undecided(audit) if _key(each) in request.form.getlist("proposal")]
    if not chosen or len({each.model_dump_json(include=set(view.FIGURE)) for each in chosen}) < len(chosen):
        raise AuditorError("Nothing was accepted.", "Tick the rows to accept, with one value for each figure.")
    made = review.recipe()
    name = parameters.pasted_name({file.name for drop in made.drops for file in drop.files})
    table = io.BytesIO(csv_bytes(view.flat_table(audit.party, chosen, "yes")))
    entries = [recipe.drop_of(store(review.folder, [(name, table)]), web.author(), made.subject)]
    keys = {parameters.key_of(audit.party, each.category, each.measure, each.item) for each in chosen if not each.year}
    entries += [recipe.setting(recipe.PARAMETER, key, "", web.author()) for key in keys & made.parameters.keys()]
    review.record.append(entries)
    return web.done("Accepted. The checks were run again.", [entry.id for entry in entries], url_for(".show"))

"""The review's Party beside its peers, as `auditor compare` sets them. It is worked out off the request."""

import threading
from weakref import WeakKeyDictionary

from flask import Blueprint, Response, abort, jsonify, request

from auditor import api
from auditor.app import web
from auditor.app.auditing import AuditSnapshot
from auditor.app.jobs import Job
from auditor.app.review import DRAWING
from auditor.comparison.result import Comparison
from auditor.comparison.subject import Year
from auditor.errors import AuditorError
from auditor.render import pages, pdf
from auditor.render.json_files import to_json

blueprint = Blueprint("comparison", __name__, url_prefix=web.IN_REVIEW)


class Comparing:
    def __init__(self, snapshot: AuditSnapshot, year: Year, after: Job | None) -> None:
        self.result: Comparison | None = None
        self.context: dict[str, object] = {}
        self.job = Job(lambda job: self._work(snapshot, year, job), after=after)

    def _work(self, snapshot: AuditSnapshot, year: Year, job: Job) -> None:
        from auditor.documents.comparison_files import page_context

        assert snapshot.run
        job.step("Auditing each Party", 0, 2)
        result = api.comparison_with(snapshot.run, snapshot.readings["own"], snapshot.readings["peers"], year)
        job.step("Drawing the charts", 1, 2)
        with DRAWING:
            self.context = page_context(result)
        self.result = result


_BEGUN: WeakKeyDictionary[AuditSnapshot, dict[Year, Comparing]] = WeakKeyDictionary()
_LOCK = threading.Lock()


def _year() -> Year:
    return "latest" if request.args.get("year") == "latest" else request.args.get("year", type=int)


def _comparing(again: bool = False) -> Comparing | None:
    """None without peers. Years take turns, so that paging through them does not start a thread for each."""
    snapshot, year = web.ready().snapshot, _year()
    if "peers" not in snapshot.readings:
        return None
    with _LOCK:
        begun = _BEGUN.setdefault(snapshot, {})
        if again or year not in begun:
            last = next(reversed(begun.values()), None)
            begun.pop(year, None)
            begun[year] = Comparing(snapshot, year, last.job if last else None)
        return begun[year]


@blueprint.get("/comparison")
def show() -> Response:
    work, readings = _comparing(), web.ready().snapshot.readings
    compared = (readings[role].facts for role in ("own", "peers") if role in readings)
    years = {
        int(year)
        for facts in compared
        for year in facts.loc[facts["measure"].eq("emissions"), "year"].dropna().unique()
    }
    shown = work.context if work and work.result else {"result": None}
    year = _year()
    return web.page("comparison.html", job=work and work.job, year=year, years=sorted(years, reverse=True), **shown)


@blueprint.get("/comparison/progress")
def progress() -> Response:
    job = (_comparing() or abort(404)).job
    is_running = not job.wait(0.25) and job.is_running
    return jsonify(running=is_running, label=job.label, done=job.done, total=job.total, detail=job.detail)


@blueprint.post("/comparison/cancel")
def cancel() -> Response:
    (_comparing() or abort(404)).job.cancel()
    return web.done()


@blueprint.post("/comparison/again")
def again() -> Response:
    _comparing(again=True)
    return web.done()


@blueprint.get("/comparison.<any(html, pdf, xlsx, json):kind>")
def download(kind: str) -> Response:
    from auditor.comparison.view.workbook import comparison_workbook
    from auditor.documents.comparison_files import TEMPLATE

    work = _comparing() or abort(404)
    work.job.wait()
    if not (result := work.result):
        raise AuditorError(work.job.problem or "The comparison was cancelled.")
    if kind == "pdf":
        with pdf.in_background() as printer:
            content = printer(pages.html(TEMPLATE, for_print=True, **work.context))()
    elif kind == "html":
        content = pages.html(TEMPLATE, for_print=False, **work.context).encode()
    else:
        content = comparison_workbook(result) if kind == "xlsx" else to_json(result)
    return web.download(f"comparison-{_year() or result.year}.{kind}", content)

"""One figure by Party and year, over all of the review's files. The choices stand in the address."""

from typing import Any
from weakref import WeakKeyDictionary

from flask import Blueprint, Response, request

from auditor import api
from auditor.app import web
from auditor.app.auditing import AuditSnapshot
from auditor.app.review import DRAWING
from auditor.errors import AuditorError
from auditor.facts.measures import MEASURES
from auditor.lookups.holdings import Holdings
from auditor.lookups.view import table
from auditor.render.output import safe_name

blueprint = Blueprint("lookup", __name__, url_prefix=web.IN_REVIEW)
_HOLDINGS: WeakKeyDictionary[AuditSnapshot, Holdings] = WeakKeyDictionary()
_OPENS_ON = {"category": "5.A", "measure": "emissions", "gas": "CH4"}


@blueprint.get("/lookup")
def show() -> Response:
    from auditor.lookups.view import charts

    snapshot, _, audit = web.ready()
    holdings = _holdings(snapshot)
    asked = _asked(holdings)
    try:
        result, problem = api.lookup_in(holdings, **asked), ""
    except AuditorError as error:
        result, problem = None, str(error)
    with DRAWING:
        drawn = charts.draw(result, [audit.party]) if result else []
    shown = {"result": result, "problem": problem, "charts": drawn, "table": table, "measures": MEASURES}
    return web.page("lookup.html", holdings=holdings, asked=asked, own=audit.party, **shown)


@blueprint.get("/lookup.xlsx")
def export() -> Response:
    from auditor.lookups.view.workbook import lookup_workbook

    holdings = _holdings(web.ready().snapshot)
    result = api.lookup_in(holdings, **_asked(holdings))
    name = safe_name("-".join(filter(None, ("lookup", result.category, result.measure, result.gas))))
    return web.download(f"{name}.xlsx", lookup_workbook(result))


def _holdings(snapshot: AuditSnapshot) -> Holdings:
    if snapshot not in _HOLDINGS:
        _HOLDINGS[snapshot] = Holdings({role: reading.facts for role, reading in snapshot.readings.items()})
    return _HOLDINGS[snapshot]


def _asked(holdings: Holdings) -> dict[str, Any]:
    """A new category may lack the measure or gas that was chosen before it, which then gives way."""

    def chosen(name: str, options: list[str]) -> str:
        return next((each for each in (request.args.get(name), _OPENS_ON[name], *options) if each in options), "")

    category = chosen("category", list(holdings.offer))
    measure = chosen("measure", list(held := holdings.offer.get(category, {})))
    return {
        "category": category,
        "measure": measure,
        "gas": chosen("gas", held.get(measure, [])),
        "parties": [code for code in request.args.getlist("party") if code in holdings.names],
        "years": request.args.get("years", ""),
        "item": request.args.get("item", ""),
        "as_printed": "as_printed" in request.args,
    }

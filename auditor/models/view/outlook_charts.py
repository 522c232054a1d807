"""Charts of the European outlook."""

from markupsafe import Markup

from auditor.models.result import OutlookRun
from auditor.models.view import labels
from auditor.models.view.drawing import finish, lines, points, stack
from auditor.render import style

_ROUTES = {"landfilled": "Landfilled", "incinerated": "Incinerated", "recycled": "Material recovery"}


@style.chart
def draw(run: OutlookRun) -> dict[str, Markup]:
    since = min(run.reference_year, *run.observed) - 5
    total = style.new_axes("kt CO2 eq", 2.6)
    lines(total, run, "total_ghg", since)
    waste = style.new_axes("kt generated", 2.3)
    lines(waste, run, "waste_generated", since, only_differing=True)
    points(waste, run.observed, "observed", since)
    methane = style.new_axes("kt CH4 emitted", 2.3)
    lines(methane, run, "emitted", since)
    routes = style.new_axes("kt", 2.2)
    stack(routes, run, _ROUTES)
    return {
        "total": finish(total, "Greenhouse gases from municipal waste in each scenario", 5),
        "waste": finish(waste, "Municipal waste generated"),
        "methane": finish(methane, "Landfill methane emitted in each scenario", 5),
        "routes": finish(routes, "Treatment of the waste in the base case"),
        "targets": _targets(run, since),
        "carbon": _carbon(run),
    }


def _targets(run: OutlookRun, since: int) -> Markup:
    axes = style.new_axes("kt of biodegradable waste landfilled", 2.4)
    lines(axes, run, "biodegradable_landfilled", since, only_differing=True)
    limit = {year: kt for year, kt in run.by_year(run.base, "directive_limit").items() if kt is not None}
    if limit:
        edges = [year - 0.5 for year in (*limit, max(limit) + 1)]
        axes.stairs(list(limit.values()), edges, fill=True, color=style.PALE, alpha=0.7, label="within the limit")
    return finish(axes, "Biodegradable waste landfilled, against the limits of the Landfill Directive", 5)


def _carbon(run: OutlookRun) -> Markup:
    axes = style.new_axes("kt C", 2.7)
    stack(axes, run, {fate: name for fate, name in labels.CARBON_FATES.items() if fate != "carbon_added_to_stock"})
    style.plot_years(axes, run.by_year(run.base, "carbon_deposited"), "Deposited", {"color": style.INK})
    return finish(axes, "The carbon balance of the landfills in the base case", 3)

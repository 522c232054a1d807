"""The emissions of the main categories over the years."""

from markupsafe import Markup

from auditor.engine.result import Point
from auditor.facts import categories
from auditor.facts.inventory import merged
from auditor.render import style
from auditor.result import Audit

_YEAR_COLUMNS = 7


@style.chart
def draw(audit: Audit) -> dict[str, Markup]:
    trends = [trend for trend in audit.trends if categories.is_main(trend.category) and trend.points]
    years = {point.year for trend in trends for point in trend.points}
    if len(years) < 2:
        return {}
    # A panel each, because landfills would flatten the other categories on a common scale.
    figure = style.new_figure(1.8)
    for index, trend in enumerate(trends, start=1):
        name = merged("short_names").get(trend.category, trend.name)
        axes = style.value_axis(figure.add_subplot(1, len(trends), index), f"{trend.category} {name}\nkt CO2 eq")
        values = {point.year: point.value for point in trend.points}
        line = style.SUBMITTED | {"linewidth": 1.3}
        style.plot_years(axes, values, trend.name, line)
        style.year_axis(axes, years, ticks=2 if len(trends) > 3 else 4)
        style.from_zero(axes)
    return {"trends": style.to_svg(figure, "Emissions of the main waste categories by year")}


def key_years(audit: Audit) -> list[int]:
    """The first year, the latest two, and as many round years between as fit across a page."""
    years = sorted({point.year for trend in audit.trends for point in trend.points})
    for step in (1, 5, 10, 20):
        chosen = sorted({*years[:1], *(year for year in years if year % step == 0), *years[-2:]})
        if len(chosen) <= _YEAR_COLUMNS:
            break
    return chosen


def values(points: list[Point], years: list[int]) -> list[float | None]:
    by_year = {point.year: point.value for point in points}
    return [by_year.get(year) for year in years]


def change(figures: list[float | None]) -> float | None:
    """From the first to the last, as a share of the first."""
    first, last = figures[0], figures[-1]
    return last / first - 1 if first and last is not None else None

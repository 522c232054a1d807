"""The emissions of the main categories over the years."""

from markupsafe import Markup

from auditor.engine.result import Point
from auditor.facts.inventory import merged
from auditor.render import style
from auditor.render.pages import signed
from auditor.result import Audit
from auditor.subjects.series.result import Trend

_YEAR_COLUMNS, _PANELS = 7, 5


@style.chart
def draw(audit: Audit) -> dict[str, Markup]:
    names = merged("short_names")
    trends = [trend for trend in audit.trends if trend.category in names and trend.points]
    largest = sorted(trends, key=lambda trend: -max(abs(point.value) for point in trend.points))[:_PANELS]
    trends = [trend for trend in trends if trend in largest]
    years = {point.year for trend in trends for point in trend.points}
    if len(years) < 2:
        return {}
    # A panel each, because landfills would flatten the other categories on a common scale.
    figure = style.new_figure(1.8)
    for index, trend in enumerate(trends, start=1):
        title = f"{trend.category} {names[trend.category]}\nkt CO2 eq"
        axes = style.value_axis(figure.add_subplot(1, len(trends), index), title)
        values = {point.year: point.value for point in trend.points}
        line = style.SUBMITTED | {"linewidth": 1.3}
        style.plot_years(axes, values, trend.name, line)
        style.year_axis(axes, years, ticks=2 if len(trends) > 3 else 4)
        style.from_zero(axes)
    return {"trends": style.to_svg(figure, "Emissions of the largest categories by year")}


def key_years(trends: list[Trend], columns: int = _YEAR_COLUMNS) -> list[int]:
    """The first year, the latest two, and as many round years between as fit across a page."""
    years = sorted({point.year for trend in trends for point in trend.points})
    for step in (1, 5, 10, 20):
        chosen = sorted({*years[:1], *(year for year in years if year % step == 0), *years[-2:]})
        if len(chosen) <= columns:
            break
    return chosen


def values(points: list[Point], years: list[int]) -> list[float | None]:
    by_year = {point.year: point.value for point in points}
    return [by_year.get(year) for year in years]


def change(figures: list[float | None]) -> str:
    """From the first to the last, in per cent of the first. A sink that shrinks is a rise; a new sign has no rate."""
    first, last = figures[0], figures[-1]
    if not first or last is None or first * last < 0:
        return "–"
    return f"{signed(100 * (last - first) / abs(first), 0)}%"


def sparkline(points: list[Point], years: list[int]) -> dict[str, str]:
    """An SVG path in a box of 100 by 14, which breaks where a year is missing, and the height of zero."""
    by_year = {point.year: point.value for point in points}
    low, high = min(0, *by_year.values()), max(0, *by_year.values())

    def height(value: float) -> str:
        return f"{13 - 12 * (value - low) / (high - low or 1):.1f}"

    steps = (
        f"{'L' if year - 1 in by_year else 'M'}{1 + 98 * (year - years[0]) / (years[-1] - years[0]):.1f} {height(kt)}h0"
        for year, kt in by_year.items()
    )
    return {"path": "".join(steps), "zero": height(0)}

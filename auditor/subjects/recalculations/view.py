"""Choose the recalculations that a page shows."""

from markupsafe import Markup
from matplotlib.axes import Axes

from auditor.facts.categories import is_main
from auditor.groups import by_key
from auditor.render import style
from auditor.result import Audit
from auditor.subjects.recalculations.result import Breakdown, Movement, Recalculation, Recalculations

Series = list[Recalculation]
_PANELS = 3
_FEW_YEARS = 5
_PREVIOUS, _LATEST = "Previous submission", "This submission"


def changed_series(compared: Recalculations) -> list[Series]:
    """All years of each emission that changed, the weightiest first. A part counts only if its total hides it."""
    series = by_key(((figure.category, figure.gas), figure) for figure in compared.figures)
    loud = {(figure.year, figure.category, figure.gas) for figure in compared.figures if figure.significant}

    def counts(figure: Recalculation) -> bool:
        if is_main(figure.category):
            return bool(figure.effect_kt_co2e)
        return bool(figure.significant) and (figure.year, figure.category[:3], figure.gas) not in loud

    changed = [years for years in series.values() if any(map(counts, years))]
    return sorted(changed, key=lambda years: -abs(largest(years).effect_kt_co2e))


def largest(series: Series) -> Recalculation:
    return max(reversed(series), key=lambda figure: abs(figure.effect_kt_co2e))


def key_years(series: Series) -> Series:
    """The first and last year, and that of the largest change; of an insignificant series, only the latter."""
    peak = largest(series)
    ends = (series[0], series[-1]) if any(figure.significant is not False for figure in series) else ()
    return [figure for figure in series if figure is peak or figure in ends]


def share(before: float, after: float) -> float | None:
    return 100 * (after / before - 1) if before else None


def other_baseline(compared: Recalculations) -> list[Recalculation]:
    """The figures of the latest year for which Table 8 differs from the previous filing."""
    differing = [figure for figure in compared.figures if figure.previous_in_table_8 is not None]
    last = max((figure.year for figure in differing), default=None)
    return [figure for figure in differing if figure.year == last]


def latest_breakdowns(compared: Recalculations) -> list[Breakdown]:
    latest = {(each.category, each.gas): each for each in sorted(compared.breakdowns, key=lambda each: each.year)}
    return [latest[row] for row in sorted(latest)]


def movements(breakdown: Breakdown) -> list[Movement | None]:
    recovery = breakdown.recovery if breakdown.recovery.previous or breakdown.recovery.latest else None
    return [breakdown.emissions, breakdown.activity, breakdown.factor, recovery]


@style.chart
def draw(audit: Audit) -> dict[str, Markup]:
    shown = changed_series(audit.recalculations)[:_PANELS] if audit.recalculations else []
    if not shown:
        return {}
    figure = style.new_figure(2.1)
    as_bars = all(len(series) <= _FEW_YEARS for series in shown)
    for index, series in enumerate(shown, start=1):
        axes = style.value_axis(figure.add_subplot(1, len(shown), index), f"{series[0].category}, kt {series[0].gas}")
        (_bars if as_bars else _lines)(axes, series)
        style.from_zero(axes)
    style.legend(figure.axes[0])
    return {"recalculations": style.to_svg(figure, "Emissions in the previous submission and in this one")}


def _lines(axes: Axes, series: Series) -> None:
    before = {"color": style.ORANGE, "linestyle": "--", "linewidth": 1.6, "zorder": 5}
    style.plot_years(axes, {each.year: each.previous for each in series}, _PREVIOUS, before)
    style.plot_years(axes, {each.year: each.latest for each in series}, _LATEST, {"color": style.INK})
    style.year_axis(axes, [each.year for each in series], ticks=4)


def _bars(axes: Axes, series: Series) -> None:
    places = range(len(series))
    axes.bar(
        [at - 0.18 for at in places], [each.previous for each in series], 0.34, color=style.ORANGE, label=_PREVIOUS
    )
    axes.bar([at + 0.18 for at in places], [each.latest for each in series], 0.34, color=style.INK, label=_LATEST)
    axes.set_xticks(places, [str(each.year) for each in series])
    axes.set_xlim(-0.8, len(series) - 0.2)

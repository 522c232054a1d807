"""The charts of a comparison: rankings, scatter plots and small multiples."""

import math
from collections.abc import Mapping, Sequence
from itertools import groupby, product
from statistics import median, quantiles
from typing import Any

import numpy as np
from markupsafe import Markup
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator, MaxNLocator, NullLocator

from auditor.comparison.result import Agreement, Comparison
from auditor.comparison.view import tables
from auditor.comparison.view.tables import blocks
from auditor.engine.result import Point
from auditor.facts.equations import may_be_negative
from auditor.facts.measures import F_GASES, GREENHOUSE_GASES
from auditor.render import style
from auditor.render.pages import percent
from auditor.wording import number

_FEWEST_POINTS = 3


@style.chart
def draw(result: Comparison) -> dict[str, object]:
    """Of one sector."""
    if may_be_negative(result.trend_category):
        # Stacked bars and ratios cannot show removals.
        return {"series": {}}
    return {**_rankings(result), "scatter": _scatter(result), "series": _series(result)}


def _rankings(result: Comparison) -> dict[str, Markup]:
    labels = tables.labels(result)
    by_gas = {labels[party.party]: tables.co2e_per_person(party, result.trend_category) for party in result.parties}
    stacks = {
        gas: {code: gases[gas] for code, gases in by_gas.items() if gases.get(gas, 0) > 0}
        for gas in (*sorted(GREENHOUSE_GASES), tables.ALL_GASES, F_GASES)
    }
    known = {labels[code]: ratio for code, ratio in tables.trend_ratios(result).items()}
    shares = {labels[code]: 100 * share for code, share in tables.recovery_shares(result).items()}
    limit = ("Limit", 100 * result.recovery_limit) if result.recovery_limit else None
    charts = {
        "emissions": ranking(stacks, "kg CO2 eq per capita", "Emissions per capita by Party and gas", height=3.2),
        "trends": ranking({"": known}, "Emissions per capita, base year = 1", "Trend by Party", ("Base year", 1)),
        "recovery": ranking({"": shares}, "% of the methane generated", "Recovery by Party", limit),
    }
    return {name: svg for name, svg in charts.items() if svg}


def _scatter(result: Comparison) -> dict[tuple[str, str], Markup]:
    shown = (each for each in result.agreements if len(each.parties) >= _FEWEST_POINTS and "waste" in result.sectors)
    return {pair: scatter_pair(result, list(bases)) for pair, bases in groupby(shown, lambda each: (each.x, each.y))}


def _series(result: Comparison) -> dict[str, list[Markup]]:
    labels = tables.labels(result)
    trends = {
        labels[party.party]: party.trend
        for party in tables.by_trend(result)
        if party.trend and len(party.trend.index) >= _FEWEST_POINTS
    }
    years = [point.year for trend in trends.values() for point in trend.index]
    return {
        pattern: small_multiples(members, range(min(years), max(years) + 1), title)
        for pattern, title in tables.PATTERNS.items()
        if (members := {code: trend.index for code, trend in trends.items() if trend.pattern == pattern})
    }


Stacks = Mapping[str, Mapping[str, float]]
Line = tuple[str, float]

_BARS_IN_A_ROW = 50
_FEWEST_SLOTS = 10
_UPRIGHT_CODES = 18
# Dark, middling and light, so that they differ in grey too.
_COLOURS = (style.BLUE, style.ORANGE, "#b5dff5", style.INK, style.GREY)
# A bar this many times the upper quartile of its row would flatten the others.
_OUT_OF_SCALE = 3.5


def ranking(
    stacks: Stacks, unit: str, description: str, line: Line | None = None, height: float = 2.2
) -> Markup | None:
    """`stacks` holds each part of the bars by Party. None with too few Parties."""
    codes = sorted({code for part in stacks.values() for code in part})
    totals = {code: sum(part.get(code, 0) for part in stacks.values()) for code in codes}
    if len(totals) < _FEWEST_POINTS:
        return None
    rows = blocks(sorted(totals, key=lambda code: -totals[code]), _BARS_IN_A_ROW)
    figure = style.new_figure(max(height, 0.9 + 1.0 * len(rows)))
    is_cut = False
    for index, row in enumerate(rows):
        axes = style.value_axis(figure.add_subplot(len(rows), 1, index + 1), "")
        is_cut |= _draw_row(axes, {code: totals[code] for code in row}, stacks, line)
        axes.set_xlim(-0.7, max(len(rows[0]), _FEWEST_SLOTS) - 0.3)
    notes = "; each row has its own scale" * (len(rows) > 1) + "; a bar that carries its figure is cut" * is_cut
    style.value_axis(figure.axes[0], unit + notes)
    if figure.axes[0].get_legend_handles_labels()[0]:
        style.legend(figure.axes[0])
    return style.to_svg(figure, description)


def _draw_row(axes: Axes, totals: dict[str, float], stacks: Stacks, line: Line | None) -> bool:
    """Return whether some bar had to be cut."""
    top = 1.05 * max(_tallest_in_scale(list(totals.values())), line[1] if line else 0, 0) or 1
    # A cut bar keeps the shares of its parts.
    shrink = [top / total if total > top else 1 for total in totals.values()]
    bottoms = [0.0] * len(totals)
    for (name, part), colour in zip(stacks.items(), _COLOURS, strict=False):
        heights = [part.get(code, 0) * factor for code, factor in zip(totals, shrink, strict=True)]
        if part:
            axes.bar(range(len(totals)), heights, 0.76, bottoms, color=colour, linewidth=0, label=style.label(name))
        bottoms = [bottom + height for bottom, height in zip(bottoms, heights, strict=True)]
    for place, total in enumerate(totals.values()):
        if total > top:
            box = {"facecolor": "white", "linewidth": 0, "boxstyle": "square,pad=0.1"}
            axes.text(place, 0.92 * top, number(total, 3), rotation=90, ha="center", va="top", fontsize=6.5, bbox=box)
    if line:
        axes.axhline(line[1], color=style.INK, linewidth=0.8, linestyle="--", label=line[0])
    axes.set_ylim(min(0, *totals.values()), top)
    _name_bars(axes, list(totals))
    return min(shrink) < 1


def _tallest_in_scale(totals: Sequence[float]) -> float:
    ceiling = _OUT_OF_SCALE * quantiles(totals)[2] if len(totals) > 3 else 0
    return max((total for total in totals if total <= ceiling), default=0) or max(totals)


def _name_bars(axes: Axes, codes: list[str]) -> None:
    # Plain texts, as matplotlib takes several times as long over ticks.
    axes.set_xticks([])
    turned = len(codes) > _UPRIGHT_CODES
    for place, code in enumerate(codes):
        axes.annotate(
            style.label(code[:13] if turned else code[:13].replace("\u00a0", "\n")),
            (place, 0),
            (0, -3),
            xycoords=("data", "axes fraction"),
            textcoords="offset points",
            rotation=90 * turned,
            ha="center",
            va="top",
            fontsize=6.5 if turned else 7.5,
        )


Points = dict[str, tuple[float, float]]
Box = tuple[float, float, float, float]

# With the largest figure this many times the median, most Parties would crowd into one corner.
_LOGARITHMIC_FROM = 6
# With the largest this many times the smallest, that one has no room for its name.
_WIDEST_LINEAR = 100
# The widest span below the median that a logarithmic axis shows. Smaller figures sit on the axis, as zeros do.
_DEPTH = 1_000
# In inches.
_HEIGHT, _SIDE, _MARGIN = 3.65, 2.7, 0.62
# As shares of a panel's side.
_LETTER, _LINE, _DOT = 0.0225, 0.030, 0.011
# Up to this many points, a name may stand further off, at the end of a line.
_ALL_NAMED, _DISTANCES = 30, (0, 0.04, 0.08, 0.12, 0.18, 0.25)
_MARKER: dict[str, Any] = {"markersize": 3.8, "markeredgewidth": 0.8, "clip_on": False, "zorder": 4}


def scatter_pair(result: Comparison, agreements: list[Agreement]) -> Markup:
    # Placed by hand, for the panels must be square and of the size that the labels were fitted to.
    figure = Figure(figsize=(style.WIDTH, _HEIGHT))
    for index, agreement in enumerate(agreements):
        left = index / 2 + _MARGIN / style.WIDTH
        _panel(figure.add_axes((left, 0.7 / _HEIGHT, _SIDE / style.WIDTH, _SIDE / _HEIGHT)), result, agreement)
    handles: dict[str, Artist] = {}
    for axes in figure.axes:
        handles |= {name: handle for handle, name in zip(*axes.get_legend_handles_labels(), strict=True)}
    figure.legend(handles.values(), handles, loc="lower center", ncols=4, borderaxespad=0)
    first = agreements[0]
    return style.to_svg(
        figure, f"{tables.ESTIMATES[first.y]} against {first.x} landfill methane, a point for each Party"
    )


def _panel(axes: Axes, result: Comparison, agreement: Agreement) -> None:
    estimates = {party.party: getattr(party.landfill, agreement.basis) for party in result.parties}
    points = {
        code: (getattr(estimates[code], agreement.x), getattr(estimates[code], agreement.y))
        for code in agreement.parties
    }
    low, high = _scale(axes, [value for point in points.values() for value in point])
    points = {code: (max(x, low), max(y, low)) for code, (x, y) in points.items()}
    axes.set_title(style.label(tables.UNITS[agreement.basis] + ", logarithmic" * (low > 0)), color=style.GREY)
    axes.set(xlabel=tables.ESTIMATES[agreement.x], ylabel=tables.ESTIMATES[agreement.y])
    axes.grid(axis="x")
    axes.spines["left"].set_visible(True)
    _dots(axes, points, agreement.agreeing, f"Within {percent(result.agreement_tolerance)}")
    axes.plot([low, high], [low, high], color=style.GREY, linewidth=0.8, label="Equality")
    if fit := agreement.regression:
        across = np.geomspace(low, high, 120) if low > 0 else np.array([low, high])
        up = fit.intercept + fit.slope * across
        shown = np.where(up > 0, up, np.nan) if low > 0 else up
        axes.plot(across, shown, color=style.RED, linestyle="--", linewidth=1, label="Regression")
    on_panel = (axes.transScale + axes.transLimits).transform(list(points.values()))
    dots = dict(zip(points, map(tuple, on_panel), strict=True))
    for name, place in place_labels(dots).items():
        if (
            math.dist(place, dots[name]) > _LETTER * len(name) / 2 + 2 * _DOT
            or abs(place[1] - dots[name][1]) > 1.5 * _LINE
        ):
            axes.plot(*zip(place, dots[name], strict=True), transform=axes.transAxes, color=style.GREY, linewidth=0.4)
        box = {"facecolor": "white", "linewidth": 0, "pad": 0.2}
        axes.text(
            *place, style.label(name), transform=axes.transAxes, fontsize=6, ha="center", va="center_baseline", bbox=box
        )


def _scale(axes: Axes, values: list[float]) -> tuple[float, float]:
    """Give both axes the same scale, so that equality is the diagonal. Return its ends."""
    positive = [value for value in values if value > 0] or [1.0]
    low, high = min(0.0, *values), 1.08 * max(positive)
    if max(positive) > min(_LOGARITHMIC_FROM * median(positive), _WIDEST_LINEAR * min(positive)):
        low, high = max(min(positive), median(positive) / _DEPTH) / 1.6, 1.6 * max(positive)
        axes.set(xscale="log", yscale="log")
    for axis in (axes.xaxis, axes.yaxis):
        steps = (1.0,) if high > 150 * low else (1.0, 2.0, 5.0)
        axis.set_major_locator(LogLocator(subs=steps, numticks=7) if low > 0 else MaxNLocator(5, steps=[1, 2, 5, 10]))
        axis.set_minor_locator(NullLocator())
        axis.set_major_formatter(style.tick_text)
    axes.set(xlim=(low, high), ylim=(low, high))
    return low, high


def _dots(axes: Axes, points: Points, agreeing: list[str], agreed: str) -> None:
    for name, agrees, face in ((agreed, True, style.BLUE), ("Further apart", False, "white")):
        if members := [point for code, point in points.items() if (code in agreeing) == agrees]:
            axes.plot(*zip(*members, strict=True), "o", color=style.BLUE, label=name, markerfacecolor=face, **_MARKER)


def place_labels(points: Points) -> Points:
    """Where each code fits beside its point without covering a point or another code, on a panel from 0 to 1.

    The Parties farthest from equality choose first. A code with no room is left out; the tables have them all.
    """
    taken: list[Box] = [(x - _DOT, y - _DOT, x + _DOT, y + _DOT) for x, y in points.values()]
    places: Points = {}
    order = sorted(points, key=lambda code: -math.fabs(points[code][0] - points[code][1]))
    for far, code in product(_DISTANCES if len(points) <= _ALL_NAMED else [0], order):
        if code in places:
            continue
        (x, y), width, height = points[code], _LETTER * len(code) / 2, _LINE / 2
        beside, above = width + 1.3 * _DOT + far, height + 1.3 * _DOT + far
        diagonal = product((-beside, beside), (above, -above)) if far else ()
        for right, up in ((beside, 0), (-beside, 0), (0, above), (0, -above), *diagonal):
            box = (x + right - width, y + up - height, x + right + width, y + up + height)
            if min(box) >= 0 and max(box) <= 1 and not any(_overlap(box, other) for other in taken):
                taken.append(box)
                places[code] = (x + right, y + up)
                break
    return places


def _overlap(one: Box, other: Box) -> bool:
    return one[0] < other[2] and other[0] < one[2] and one[1] < other[3] and other[1] < one[3]


_COLUMNS, _ROWS_IN_A_CHART = 6, 4
_ROW_INCHES = 0.8
# The part of a cell that its panel fills.
_WIDTH, _ROW_HEIGHT = 0.88, 0.68
_USUAL_TOP = 2


def small_multiples(series: Mapping[str, Sequence[Point]], years: range, description: str) -> list[Markup]:
    """Several charts of a few rows each, so that a page can break between them."""
    entries, size = list(series.items()), _COLUMNS * _ROWS_IN_A_CHART
    return [_chart(dict(entries[at : at + size]), years, description) for at in range(0, len(entries), size)]


def _chart(series: Mapping[str, Sequence[Point]], years: range, description: str) -> Markup:
    # All panels share one pair of axes: a pair each would take seconds.
    rows = math.ceil(len(series) / _COLUMNS)
    figure = Figure(figsize=(style.WIDTH, _ROW_INCHES * rows))
    axes = figure.add_axes((0, 0, 1, 1), xlim=(-0.04, _COLUMNS - 0.04), ylim=(-0.05, rows - 0.05))
    axes.set_axis_off()
    for index, (code, points) in enumerate(series.items()):
        row, column = divmod(index, _COLUMNS)
        _trend_panel(axes, column, rows - 1 - row, code, points, years)
    return style.to_svg(figure, description)


def _trend_panel(axes: Axes, left: float, bottom: float, code: str, points: Sequence[Point], years: range) -> None:
    values = {point.year: max(point.value, 0) for point in points}
    top = max(_USUAL_TOP, *values.values())
    across = [left + _WIDTH * (year - years.start) / max(1, len(years) - 1) for year in years]
    up = [bottom + _ROW_HEIGHT * values.get(year, math.nan) / top for year in years]
    alone = [index for index, year in enumerate(years) if year in values and not {year - 1, year + 1} & values.keys()]
    axes.bar(left, _ROW_HEIGHT, _WIDTH, bottom, align="edge", color="#f1f4f7", linewidth=0)
    axes.plot([left, left + _WIDTH], [bottom + _ROW_HEIGHT / top] * 2, color=style.GREY, linewidth=0.5, linestyle=":")
    axes.plot(across, up, color=style.BLUE, linewidth=1.1, marker="o" if alone else "", markersize=2, markevery=alone)
    heading = bottom + _ROW_HEIGHT + 0.05
    axes.text(left, heading, style.label(code[:9]), fontsize=7, fontweight="bold")
    axes.text(
        left + _WIDTH, heading, f"×{number(points[-1].value, 2 + (points[-1].value >= 1))}", fontsize=7, ha="right"
    )

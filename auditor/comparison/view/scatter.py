"""One estimate against another, per person and per tonne, with the line of equality and the regression."""

import math
from statistics import median
from typing import Any

import numpy as np
from markupsafe import Markup
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator, MaxNLocator, NullLocator

from auditor.comparison.result import Agreement, Comparison
from auditor.comparison.view import tables
from auditor.render import style
from auditor.render.pages import percent

Points = dict[str, tuple[float, float]]
Box = tuple[float, float, float, float]

# With the largest figure this many times the median, most Parties would crowd into one corner.
_LOGARITHMIC_FROM = 6
# The widest span below the median that a logarithmic axis shows. Smaller figures sit on the axis, as zeros do.
_DEPTH = 1_000
# In inches.
_HEIGHT, _SIDE, _MARGIN = 3.65, 2.7, 0.62
# As shares of a panel's side.
_LETTER, _LINE, _DOT = 0.0225, 0.030, 0.011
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
    for code, (x, y) in place_labels(dict(zip(points, map(tuple, on_panel), strict=True))).items():
        axes.text(x, y, style.label(code), transform=axes.transAxes, fontsize=6, ha="center", va="center_baseline")


def _scale(axes: Axes, values: list[float]) -> tuple[float, float]:
    """Give both axes the same scale, so that equality is the diagonal. Return its ends."""
    positive = [value for value in values if value > 0] or [1.0]
    low, high = min(0.0, *values), 1.08 * max(positive)
    if max(positive) > _LOGARITHMIC_FROM * median(positive):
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
    places = {}
    for code, (x, y) in sorted(points.items(), key=lambda entry: -math.fabs(entry[1][0] - entry[1][1])):
        width, height = _LETTER * len(code) / 2, _LINE / 2
        beside, above = width + 1.3 * _DOT, height + 1.3 * _DOT
        for right, up in ((beside, 0), (-beside, 0), (0, above), (0, -above)):
            box = (x + right - width, y + up - height, x + right + width, y + up + height)
            if min(box) >= 0 and max(box) <= 1 and not any(_overlap(box, other) for other in taken):
                taken.append(box)
                places[code] = (x + right, y + up)
                break
    return places


def _overlap(one: Box, other: Box) -> bool:
    return one[0] < other[2] and other[0] < one[2] and one[1] < other[3] and other[1] < one[3]

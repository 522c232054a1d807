"""A small panel for each Party's trend, because many lines on one chart cannot be told apart."""

import math
from collections.abc import Mapping, Sequence

from markupsafe import Markup
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from auditor.engine.result import Point
from auditor.render import style
from auditor.wording import number

_COLUMNS, _ROWS_IN_A_CHART = 8, 4
_ROW_INCHES = 0.7
# The part of a cell that its panel fills.
_WIDTH, _HEIGHT = 0.88, 0.68
_USUAL_TOP = 2


def small_multiples(series: Mapping[str, Sequence[Point]], years: range, description: str) -> list[Markup]:
    """Several charts of a few rows each, so that a page can break between them."""
    codes, size = list(series), _COLUMNS * _ROWS_IN_A_CHART
    return [
        _chart({code: series[code] for code in codes[start : start + size]}, years, description)
        for start in range(0, len(codes), size)
    ]


def _chart(series: Mapping[str, Sequence[Point]], years: range, description: str) -> Markup:
    # All panels share one pair of axes: a pair each would take seconds.
    rows = math.ceil(len(series) / _COLUMNS)
    figure = Figure(figsize=(style.WIDTH, _ROW_INCHES * rows))
    axes = figure.add_axes((0, 0, 1, 1), xlim=(-0.04, _COLUMNS - 0.04), ylim=(-0.05, rows - 0.05))
    axes.set_axis_off()
    for index, (code, points) in enumerate(series.items()):
        row, column = divmod(index, _COLUMNS)
        _panel(axes, column, rows - 1 - row, code, points, years)
    return style.to_svg(figure, description)


def _panel(axes: Axes, left: float, bottom: float, code: str, points: Sequence[Point], years: range) -> None:
    values = {point.year: max(point.value, 0) for point in points}
    top = max(_USUAL_TOP, *values.values())
    across = [left + _WIDTH * (year - years.start) / max(1, len(years) - 1) for year in years]
    up = [bottom + _HEIGHT * values.get(year, math.nan) / top for year in years]
    alone = [index for index, year in enumerate(years) if year in values and not {year - 1, year + 1} & values.keys()]
    axes.bar(left, _HEIGHT, _WIDTH, bottom, align="edge", color="#f1f4f7", linewidth=0)
    axes.plot([left, left + _WIDTH], [bottom + _HEIGHT / top] * 2, color=style.GREY, linewidth=0.5, linestyle=":")
    axes.plot(across, up, color=style.BLUE, linewidth=1.1, marker="o" if alone else "", markersize=2, markevery=alone)
    heading = bottom + _HEIGHT + 0.05
    axes.text(left, heading, style.label(code[:6]), fontsize=7, fontweight="bold")
    axes.text(
        left + _WIDTH, heading, f"×{number(points[-1].value, 2 + (points[-1].value >= 1))}", fontsize=7, ha="right"
    )

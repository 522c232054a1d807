"""Lines and stacks over the years of a run."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from markupsafe import Markup
from matplotlib.axes import Axes

from auditor.models.result import ModelRun
from auditor.models.view.labels import leading
from auditor.render import style

BASE: dict[str, Any] = {"color": style.INK, "linewidth": 1.8, "zorder": 3}
POINTS: dict[str, Any] = {
    "color": style.INK,
    "linestyle": "",
    "marker": "o",
    "markersize": 3.5,
    "mfc": "w",
    "zorder": 5,
}
# From dark to light, so that the layers of a stack differ in grey too.
FILLS = ("#17405c", style.RED, style.SKY, style.GREEN, "#f8d27a", style.PALE)
_LONGEST_LABEL = 28


def short(name: str) -> str:
    # Matplotlib leaves a label that starts with an underscore out of the legend.
    return (name if len(name) <= _LONGEST_LABEL else name[: _LONGEST_LABEL - 1] + "…").replace("_", " ")


def look(number: int) -> dict[str, Any]:
    """The common styles, and then other colours with a dash of their own."""
    again, at = divmod(number, len(style.SERIES))
    color = (style.SKY, style.PURPLE, style.RED, style.GREEN, style.ORANGE, style.BLUE)[at]
    return style.SERIES[at] | ({"color": color, "linestyle": (0, (7, 1.5, 1, 1.5, 1, 1.5))} if again else {})


def lines(axes: Axes, run: ModelRun, quantity: str, since: int = 0, only_differing: bool = False) -> None:
    """A scenario looks the same in every chart."""
    for number, scenario in enumerate(leading(run)):
        if number and only_differing and scenario[quantity] == run.base[quantity]:
            continue
        values = {year: value for year, value in run.by_year(scenario, quantity).items() if year >= since}
        style.plot_years(axes, values, short(scenario.name), look(number - 1) if number else BASE)
    style.year_axis(axes, [year for year in run.years if year >= since])


def points(axes: Axes, values: Mapping[int, float | None], name: str, since: int = 0) -> None:
    if shown := {year: value for year, value in values.items() if year >= since and value is not None}:
        axes.plot(list(shown), list(shown.values()), label=name, clip_on=False, **POINTS)


def stack(axes: Axes, run: ModelRun, layers: Mapping[str, str]) -> None:
    """Quantities of the base case. Bars where years are missing, for an area would fill them in."""
    values = np.array([run.base[quantity] for quantity in layers], dtype=float)
    names = [style.label(name) for name in layers.values()]
    if len(run.years) > 1 and not np.isnan(values).any():
        axes.stackplot(run.years, values, labels=names, colors=FILLS, edgecolor="w", linewidth=0.3)
    else:
        values = np.nan_to_num(values)
        for layer, below, name, fill in zip(values, values.cumsum(axis=0) - values, names, FILLS, strict=False):
            axes.bar(run.years, layer, bottom=below, label=name, color=fill)
    # A single bar would fill the whole width.
    style.year_axis(axes, run.years if len(run.years) > 2 else [run.years[0] - 2, run.years[-1] + 2])


def finish(axes: Axes, description: str, columns: int = 4) -> Markup:
    style.from_zero(axes)
    style.legend(axes, columns)
    return style.to_svg(axes.figure, description)

"""A line for each row of a lookup, and a chart for each unit and basis, so that unlike figures never share an axis."""

from collections import defaultdict
from collections.abc import Collection
from statistics import median
from typing import NamedTuple

from markupsafe import Markup
from matplotlib.ticker import NullLocator

from auditor.lookups.result import Lookup
from auditor.lookups.view import table
from auditor.render import style

Line = dict[int, float | None]
# More lines than this cannot be told apart.
_NAMED = 2 * len(style.SERIES)
_LONGEST_NAME = 44
# With the largest line this many times the median, most would lie on the axis.
_LOGARITHMIC_FROM = 20
_BACKDROP = {"color": "#c3cbd3", "linewidth": 0.7, "marker": ".", "markersize": 1.5, "zorder": 1}


class Drawn(NamedTuple):
    svg: Markup
    caption: str


@style.chart
def draw(result: Lookup, leading: Collection[str] = ()) -> list[Drawn]:
    """Where there are too many lines to name, those of the Parties in `leading` and the highest are."""
    groups: dict[str, dict[str, Line]] = defaultdict(dict)
    first = set()
    for name, row in zip(table.names(result), result.rows, strict=True):
        if line := {each.year: each.value for each in row.figures if each.value is not None}:
            groups[", ".join(filter(None, (row.unit, row.basis)))][name] = dict(line)
            first |= {name} if row.party in leading else set()
    return [_chart(result, unit, lines, first) for unit, lines in groups.items()]


def _chart(result: Lookup, unit: str, lines: dict[str, Line], first: set[str]) -> Drawn:
    latest = {name: line[max(line)] or 0.0 for name, line in lines.items()}
    ranked = sorted(lines, key=lambda name: (name not in first, -latest[name]))
    named = ranked if len(lines) <= _NAMED else ranked[: len(style.SERIES)]
    values = [value or 0.0 for line in lines.values() for value in line.values()]
    is_logarithmic = len(lines) > 2 and min(values) >= 0 and max(values) > _LOGARITHMIC_FROM * median(values) > 0
    axes = style.new_axes(unit + ", logarithmic" * is_logarithmic, 2.1 + 0.14 * ((len(named) + 2) // 3))
    for position, name in enumerate(ranked):
        line = {year: value for year, value in lines[name].items() if value or not is_logarithmic}
        if name in named:
            look = style.SERIES[position % len(style.SERIES)] | {"linewidth": 2.2 if name in first else 1.3}
            look |= {"linestyle": (0, (5, 1, 1, 1, 1, 1))} if position >= len(style.SERIES) else {}
            style.plot_years(axes, line, name if len(name) <= _LONGEST_NAME else f"{name[: _LONGEST_NAME - 1]}…", look)
        else:
            style.plot_years(axes, line, "_", _BACKDROP)
    style.year_axis(axes, result.years)
    if is_logarithmic:
        axes.set_yscale("log")
        axes.yaxis.set_major_formatter(style.tick_text)
        axes.yaxis.set_minor_locator(NullLocator())
    else:
        style.from_zero(axes)
    style.legend(axes, 3 if max(map(len, named)) < 32 else 2)
    caption = "A line breaks at a key or a missing year." + " Zeros are left out." * (is_logarithmic and 0 in values)
    if others := len(lines) - len(named):
        caption += f" The other {others} are grey; choose Parties to have them named."
    return Drawn(style.to_svg(axes.figure, f"{table.title(result)}, by Party and year"), caption)

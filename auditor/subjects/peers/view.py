"""A strip for each figure: the other Parties, and where this one stands."""

import math

from markupsafe import Markup
from matplotlib.axes import Axes
from matplotlib.ticker import NullLocator

from auditor.render import style
from auditor.result import Audit

# One wild figure would squeeze all others into the middle, so what lies beyond is drawn at the edge.
_MOST_DECADES = 3


@style.chart
def draw(audit: Audit) -> dict[str, Markup]:
    compared = [(each, each.median) for each in audit.peers if each.median]
    if not compared:
        return {}
    others = [(peer.value / median, row) for row, (each, median) in enumerate(compared) for peer in each.peers]
    own = [(each.own.value / median, row, each.outlier) for row, (each, median) in enumerate(compared)]
    decades = min(_MOST_DECADES, max(1, *(math.ceil(abs(math.log10(point[0]))) for point in (*others, *own))))
    axes = style.new_figure(0.9 + 0.2 * len(compared)).add_subplot()

    def strip(points: list[tuple[float, int]], name: str, **look: object) -> None:
        if points:
            ratios = [min(max(ratio, 10.0**-decades), 10.0**decades) for ratio, _ in points]
            axes.plot(ratios, [row for _, row in points], linestyle="", label=style.label(name), **look)  # type: ignore[arg-type]

    strip(others, "Other Parties", marker="|", markersize=7, markeredgewidth=1.1, color=style.GREY)
    usual, outlying = ([(ratio, row) for ratio, row, outlier in own if outlier == wanted] for wanted in (False, True))
    strip(usual, audit.party, marker="o", markersize=5, color=style.BLUE)
    strip(outlying, f"{audit.party}, outlier", marker="D", markersize=6, color=style.RED, markeredgecolor=style.INK)
    _ratio_axis(axes, decades)
    axes.set_yticks(range(len(compared)), [style.label(f"{each.category} {each.figure}") for each, _ in compared])
    axes.tick_params(axis="y", labelcolor=style.INK)
    axes.set_ylim(len(compared) - 0.4, -0.6)
    style.legend(axes)
    return {"peers": style.to_svg(axes.figure, "Each figure of the inventory and of its peers, over the peers' median")}


def _ratio_axis(axes: Axes, decades: int) -> None:
    axes.set_xscale("log")
    powers = range(-decades, decades + 1)
    names = [f"{'×' if power > 0 else '÷'}{10 ** abs(power):,}" if power else "median" for power in powers]
    axes.set_xticks([10.0**power for power in powers], names)
    axes.xaxis.set_minor_locator(NullLocator())
    axes.set_xlim(10.0 ** (-1.05 * decades), 10.0 ** (1.05 * decades))
    axes.axvline(1, color=style.GREY, linewidth=0.6, zorder=1)

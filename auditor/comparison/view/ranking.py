"""Bars for any number of Parties, largest first, wrapped into rows so that every code can be read."""

from collections.abc import Mapping, Sequence
from statistics import quantiles

from markupsafe import Markup
from matplotlib.axes import Axes

from auditor.comparison.view.tables import blocks
from auditor.render import style
from auditor.wording import number

Stacks = Mapping[str, Mapping[str, float]]
Line = tuple[str, float]

_BARS_IN_A_ROW = 50
_FEWEST_SLOTS = 10
_UPRIGHT_CODES = 18
# Dark, middling and light, so that they differ in grey too.
_COLOURS = (style.BLUE, style.ORANGE, "#b5dff5", style.INK)
# A bar this many times the upper quartile of its row would flatten the others.
_OUT_OF_SCALE = 3.5


def ranking(
    stacks: Stacks, unit: str, description: str, line: Line | None = None, height: float = 2.2
) -> Markup | None:
    """`stacks` holds each part of the bars by Party. None with fewer than two Parties."""
    codes = sorted({code for part in stacks.values() for code in part})
    totals = {code: sum(part.get(code, 0) for part in stacks.values()) for code in codes}
    if len(totals) < 2:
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
            _mark_cut(axes, place, top, total)
    if line:
        axes.axhline(line[1], color=style.INK, linewidth=0.8, linestyle="--", label=line[0])
    axes.set_ylim(min(0, *totals.values()), top)
    _name_bars(axes, list(totals))
    return min(shrink) < 1


def _tallest_in_scale(totals: Sequence[float]) -> float:
    ceiling = _OUT_OF_SCALE * quantiles(totals)[2] if len(totals) > 3 else 0
    return max((total for total in totals if total <= ceiling), default=0) or max(totals)


def _mark_cut(axes: Axes, place: int, top: float, total: float) -> None:
    box = {"facecolor": "white", "linewidth": 0, "boxstyle": "square,pad=0.1"}
    axes.text(place, 0.92 * top, number(total, 3), rotation=90, ha="center", va="top", fontsize=6.5, bbox=box)


def _name_bars(axes: Axes, codes: list[str]) -> None:
    # Plain texts, as matplotlib takes several times as long over ticks.
    axes.set_xticks([])
    turned = len(codes) > _UPRIGHT_CODES
    for place, code in enumerate(codes):
        axes.annotate(
            style.label(code[:8]),
            (place, 0),
            (0, -3),
            xycoords=("data", "axes fraction"),
            textcoords="offset points",
            rotation=90 * turned,
            ha="center",
            va="top",
            fontsize=6.5 if turned else 7.5,
        )

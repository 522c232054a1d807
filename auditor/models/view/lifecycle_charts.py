"""Charts of the life-cycle calculator: debits against credits, and the flow of mass."""

from dataclasses import dataclass, field

import numpy as np
from markupsafe import Markup
from matplotlib.axes import Axes

from auditor.models.result import ModelRun, Scenario
from auditor.models.view import labels
from auditor.models.view.drawing import short
from auditor.render import style
from auditor.wording import number

_BAR_WIDTH = 0.03
# In inches: the height of all the waste, and the least room for a label.
_WHOLE, _LINE = 1.15, 0.135


@dataclass
class _Flow:
    name: str
    tonnes: float
    color: str
    parts: list["_Flow"] = field(default_factory=list)

    def room(self, scale: float) -> float:
        return sum(part.room(scale) for part in self.parts) or max(self.tonnes * scale + 0.04, _LINE)


@style.chart
def draw(run: ModelRun) -> dict[str, Markup]:
    flows = {f"flow {scenario.name}": _mass_flow(scenario) for scenario in run.scenarios}
    return {"balance": _balance(run.scenarios), **flows}


def _balance(scenarios: list[Scenario]) -> Markup:
    axes = style.new_figure(min(7.5, 0.9 + 0.3 * len(scenarios))).add_subplot()
    rows = -np.arange(len(scenarios))
    looks: dict[tuple[str, str], dict] = {
        ("debit", "disposal"): {"color": "#17405c"},
        ("debit", "recycling"): {"color": style.SKY},
        ("credit", "disposal"): {"color": "w", "edgecolor": style.GREEN, "hatch": "\\\\\\\\\\"},
        ("credit", "recycling"): {"color": "#cdebe1", "edgecolor": style.GREEN},
    }
    ends = {"debit": np.zeros(len(rows)), "credit": np.zeros(len(rows))}
    for (side, group), look in looks.items():
        kt = np.array([each.last(f"{side}_{group}") for each in scenarios]) / (1000 if side == "debit" else -1000)
        axes.barh(rows, kt, 0.6, ends[side], label=f"{side.capitalize()}: {group}", linewidth=0.5, **look)
        ends[side] = ends[side] + kt
    net = [each.last("net") / 1000 for each in scenarios]
    axes.plot(net, rows, "D", color=style.ORANGE, markeredgecolor=style.INK, markersize=5.5, label="Net")
    axes.axvline(0, color=style.INK, linewidth=0.7)
    axes.set_yticks(rows, [style.label(short(each.name)) for each in scenarios], color=style.INK)
    axes.set_title(style.label("kt CO2 eq"), color=style.GREY)
    axes.xaxis.set_major_formatter(style.tick_text)
    axes.use_sticky_edges = False
    axes.grid(False, axis="y")
    axes.grid(True, axis="x")
    style.legend(axes, 5)
    return style.to_svg(axes.figure, "Debits, credits and their net in each scenario")


def _tree(scenario: Scenario) -> _Flow:
    def flows(prefix: str, names: dict[str, str], color: str) -> dict[str, _Flow]:
        found = {key: _Flow(name, scenario.last(f"{prefix}_{key}"), color) for key, name in names.items()}
        return {key: flow for key, flow in found.items() if flow.tonnes > 0}

    recycling, disposal = flows("mass", labels.RECYCLING, style.GREEN), flows("mass", labels.DISPOSAL, style.BLUE)
    for route, flow in disposal.items():
        flow.parts = list(flows(route, labels.PLANT_OUTPUTS, style.ORANGE).values())
    halves = [
        _Flow("Recycled", scenario.last("recycled"), style.GREEN, list(recycling.values())),
        _Flow("Residual", scenario.last("residual"), style.BLUE, list(disposal.values())),
    ]
    return _Flow("All waste", scenario.last("waste"), style.GREY, [half for half in halves if half.tonnes > 0])


def _mass_flow(scenario: Scenario) -> Markup:
    tree = _tree(scenario)
    scale = _WHOLE / tree.tonnes
    height = tree.room(scale)
    figure = style.new_figure(height + 0.1)
    figure.set_layout_engine("none")
    axes = figure.add_axes((0, 0, 1, 1), xlim=(-0.02, 4), ylim=(height + 0.05, -0.05))
    axes.set_axis_off()
    _draw_flow(axes, tree, 0, 0, scale)
    return style.to_svg(figure, f"The flow of mass in {scenario.name}")


def _draw_flow(axes: Axes, flow: _Flow, column: int, top: float, scale: float) -> float:
    """Draw the flow in the middle of the room below `top`, and return where its bar starts."""
    thickness = flow.tonnes * scale
    start = leaving = top + (flow.room(scale) - thickness) / 2
    axes.fill_between([column, column + _BAR_WIDTH], start, start + thickness, color=flow.color, linewidth=0.4)
    axes.text(
        column + 0.06, start + thickness / 2, f"{flow.name}: {number(flow.tonnes / 1000, 3)}", va="center", size=7.5
    )
    step = np.linspace(0, 1, 24)
    for part in flow.parts:
        arriving = _draw_flow(axes, part, column + 1, top, scale)
        edge = leaving + (arriving - leaving) * step**2 * (3 - 2 * step)
        x = column + _BAR_WIDTH + step * (1 - _BAR_WIDTH)
        axes.fill_between(x, edge, edge + part.tonnes * scale, color=part.color, alpha=0.25, linewidth=0.3)
        leaving, top = leaving + part.tonnes * scale, top + part.room(scale)
    return start

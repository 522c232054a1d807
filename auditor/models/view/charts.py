"""The charts of each model's report."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from markupsafe import Markup
from matplotlib.axes import Axes

from auditor.models.result import ModelRun, OutlookRun, Scenario, SubmissionRun, UkRun
from auditor.models.view import labels
from auditor.render import style
from auditor.render.style import finish
from auditor.wording import number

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


def lines(run: ModelRun, quantity: str, unit: str, height: float, since: int = 0, only_differing: bool = False) -> Axes:
    """A scenario looks the same in every chart."""
    axes = style.new_axes(unit, height)
    for position, scenario in enumerate(labels.leading(run)):
        if position and only_differing and scenario[quantity] == run.base[quantity]:
            continue
        values = {year: value for year, value in run.by_year(scenario, quantity).items() if year >= since}
        style.plot_years(axes, values, short(scenario.name), look(position - 1) if position else BASE)
    style.year_axis(axes, [year for year in run.years if year >= since])
    return axes


def points(axes: Axes, values: Mapping[int, float | None], name: str, since: int = 0) -> None:
    if shown := {year: value for year, value in values.items() if year >= since and value is not None}:
        axes.plot(list(shown), list(shown.values()), label=name, clip_on=False, **POINTS)


def stack(run: ModelRun, layers: Mapping[str, str], unit: str, height: float) -> Axes:
    """Quantities of the base case. Bars where years are missing, for an area would fill them in."""
    axes = style.new_axes(unit, height)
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
    return axes


_FATES = {"emitted": "Emitted", "oxidised": "Oxidised in the cover", "recovered": "Recovered"}


@style.chart
def draw_uk(run: UkRun) -> dict[str, Markup]:
    axes = lines(run, "emitted", "kt CH4 emitted", 2.7)
    points(axes, run.comparison, "for comparison")
    charts = {"emitted": finish(axes, "Methane emitted in each scenario"), "fate": _fate(run)}
    return charts | {f"stream {stream}": _variants(run, stream) for stream in run.streams}


@style.chart
def draw_submission(run: SubmissionRun) -> dict[str, Markup]:
    if len(run.years) == 1:
        return {"emitted": _one_year(run), "fate": _fate(run)}
    axes = lines(run, "emitted", "kt CH4 emitted", 2.9)
    points(axes, run.by_year(run.base, "submitted"), "submitted")
    if run.years[-1] > run.last_reported_year:
        axes.axvspan(run.last_reported_year + 0.5, run.years[-1] + 0.7, color=style.PALE, alpha=0.4, linewidth=0)
    return {"emitted": finish(axes, "Methane emitted in each scenario", 6), "fate": _fate(run)}


def _one_year(run: SubmissionRun) -> Markup:
    axes, shown = style.new_axes(f"kt CH4 emitted in {run.years[0]}"), labels.leading(run)
    places = range(len(shown))
    axes.bar(places, [each.last("emitted") for each in shown], 0.55, color=style.BLUE, label="modelled")
    axes.set_xticks(places, [style.label(short(each.name)) for each in shown], rotation=30 if len(shown) > 5 else 0)
    if (submitted := run.base["submitted"][0]) is not None:
        axes.axhline(submitted, color=style.INK, linestyle="--", label="submitted")
    return finish(axes, "Methane emitted in each scenario")


def _fate(run: ModelRun) -> Markup:
    return finish(stack(run, _FATES, "kt CH4", 2.5), "What becomes of the methane generated in the base case")


def _variants(run: UkRun, stream: str) -> Markup:
    """As differences, which the emissions themselves would hide."""
    gaps = {
        variant: {
            year: (own or 0) - (base or 0)
            for year, own, base in zip(run.years, scenario["emitted"], run.base["emitted"], strict=True)
        }
        for variant, scenario in list(labels.varying(run, stream).items())[: labels.MOST_LINES]
        if variant not in run.base_variants
    }
    since = min((year for gap in gaps.values() for year, kt in gap.items() if abs(kt) > 1e-9), default=run.years[0]) - 1
    axes = style.new_axes("kt CH4 emitted, less the base case", 2.3)
    for position, (variant, gap) in enumerate(gaps.items()):
        shown = {year: kt for year, kt in gap.items() if year >= since}
        style.plot_years(axes, shown, short(variant), look(position))
    style.year_axis(axes, [since, run.years[-1]])
    return finish(axes, f"The effect of each scenario for {stream}", 7)


_ROUTES = {"landfilled": "Landfilled", "incinerated": "Incinerated", "recycled": "Material recovery"}


@style.chart
def draw_outlook(run: OutlookRun) -> dict[str, Markup]:
    since = min(run.reference_year, *run.observed) - 5
    waste = lines(run, "waste_generated", "kt generated", 2.3, since, only_differing=True)
    points(waste, run.observed, "observed", since)
    total = lines(run, "total_ghg", "kt CO2 eq", 2.6, since)
    methane = lines(run, "emitted", "kt CH4 emitted", 2.3, since)
    return {
        "total": finish(total, "Greenhouse gases from municipal waste in each scenario", 5),
        "waste": finish(waste, "Municipal waste generated"),
        "methane": finish(methane, "Landfill methane emitted in each scenario", 5),
        "routes": finish(stack(run, _ROUTES, "kt", 2.2), "Treatment of the waste in the base case"),
        "targets": _targets(run, since),
        "carbon": _carbon(run),
    }


def _targets(run: OutlookRun, since: int) -> Markup:
    axes = lines(
        run, "biodegradable_landfilled", "kt of biodegradable waste landfilled", 2.4, since, only_differing=True
    )
    limit = {year: kt for year, kt in run.by_year(run.base, "directive_limit").items() if kt is not None}
    if limit:
        edges = [year - 0.5 for year in (*limit, max(limit) + 1)]
        axes.stairs(list(limit.values()), edges, fill=True, color=style.PALE, alpha=0.7, label="within the limit")
    return finish(axes, "Biodegradable waste landfilled, against the limits of the Landfill Directive", 5)


def _carbon(run: OutlookRun) -> Markup:
    fates = {fate: name for fate, name in labels.CARBON_FATES.items() if fate != "carbon_added_to_stock"}
    axes = stack(run, fates, "kt C", 2.7)
    style.plot_years(axes, run.by_year(run.base, "carbon_deposited"), "Deposited", {"color": style.INK})
    return finish(axes, "The carbon balance of the landfills in the base case", 3)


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
def draw_lifecycle(run: ModelRun) -> dict[str, Markup]:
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

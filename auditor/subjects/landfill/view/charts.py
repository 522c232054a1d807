"""The charts of landfill methane: the estimates side by side, the repairs, and the workings of decay."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from markupsafe import Markup
from matplotlib.axes import Axes

from auditor.render import style
from auditor.render.pages import decimals_for, fixed, signed
from auditor.result import Audit
from auditor.subjects.landfill.result import Decay, DecayYear
from auditor.subjects.landfill.view import decay as decay_view
from auditor.subjects.landfill.view import fitted as fitted_view
from auditor.subjects.landfill.view import mass_balance as view
from auditor.wording import number

_LINES = {"submitted": style.SUBMITTED, "calculated": style.CALCULATED, "revised": style.REVISED, "decay": style.DECAY}
_BARS = {
    **{estimate: {"color": line["color"]} for estimate, line in _LINES.items()},
    "gap": {"facecolor": "white", "edgecolor": style.GREY, "hatch": "////", "linewidth": 0.6},
    "repair": {"color": style.SKY},
}
# Dark and pale take turns, so that neighbours in a stack differ in grey too.
_LAYERS = (style.BLUE, style.ORANGE, style.INK, style.SKY, style.RED, style.PALE, style.GREEN, style.PURPLE)
_FATES = {"Emitted": style.GREY, "Oxidised": style.PALE, "Recovered": style.GREEN}
_DEPOSITS = {
    "As given": (("sheet", "tables"), {"facecolor": style.BLUE}),
    "Filled back by population": (("backfilled",), {"facecolor": style.PALE}),
    "Interpolated": (("interpolated",), {"facecolor": style.ORANGE}),
    "Carried on": (("carried on",), {"facecolor": style.SKY}),
}


@style.chart
def draw(audit: Audit) -> dict[str, Markup]:
    charts = _of_decay(audit.decay)
    rows = [row for row in view.years(audit) if any(value is not None for value in view.column([row], "total"))]
    if rows:
        charts["landfill"] = _headline(audit, rows) if len(rows) > 1 else _one_year(audit, rows[0])
    if in_full := view.shown_in_full(audit):
        charts["side_by_side"] = _side_by_side(rows)
        if len(steps := view.waterfall(in_full)) > 1:
            charts["waterfall"] = _bars(steps, f"From submitted to Tier 1 with revised inputs, {in_full.year}")
    return charts


def _headline(audit: Audit, rows: list[view.Year]) -> Markup:
    axes = style.new_axes("kt CH4", 2.25)
    if fitted_view.headline(audit):
        _plot(axes, rows, "total", ("submitted",))
        fitted = {row.year: row.fitted for row in audit.landfill_methane}
        style.plot_years(axes, fitted, fitted_view.LABEL, fitted_view.LINE)
    elif view.latest_decay(audit):
        _plot(axes, rows, "total", ("submitted",))
        _plot_decay(axes, audit)
    else:
        _plot(axes, rows, "total", view.SIDE_BY_SIDE)
    style.year_axis(axes, [row.year for row in rows])
    style.from_zero(axes)
    style.legend(axes)
    return style.to_svg(axes.figure, "Landfill methane by year, as submitted and as recomputed")


def _plot(axes: Axes, rows: list[view.Year], basis: str, estimates: tuple[str, ...]) -> None:
    for estimate in estimates:
        values = {row.year: row.value(estimate, basis) for row in rows}
        if estimate == "revised":
            _plot_revised(axes, rows, values)
        else:
            style.plot_years(axes, values, view.LABELS[estimate], _LINES[estimate])


def _plot_revised(axes: Axes, rows: list[view.Year], values: dict[int, float | None]) -> None:
    """Years on filled inputs get a line of their own: a step from them to the Party's inputs is no trend."""
    filled = {row.year for row in rows if row.workings and row.workings.screening and row.workings.calculated is None}
    own = {year: value for year, value in values.items() if year not in filled and value is not None}
    name = view.LABELS["revised"]
    style.plot_years(axes, own, name, style.REVISED)
    line = style.REVISED | ({"color": style.GREY, "markerfacecolor": "white"} if own else {})
    style.plot_years(axes, {year: values[year] for year in filled}, f"{name} (screening)", line)


def _plot_decay(axes: Axes, audit: Audit) -> None:
    style.plot_years(axes, {r.year: r.decay for r in audit.landfill_methane}, view.LABELS["decay"], style.DECAY)
    ranges = {row.year: (row.decay_low, row.decay_high) for row in audit.landfill_methane}
    style.plot_range(axes, ranges, "95% range of decay")


def _one_year(audit: Audit, row: view.Year) -> Markup:
    values = {estimate: row.value(estimate) for estimate in view.SIDE_BY_SIDE}
    if decay := view.latest_decay(audit):
        values = {"submitted": row.submitted, "decay": decay.decay}
    steps = [view.Step(view.LABELS[kind], 0, value, kind) for kind, value in values.items() if value is not None]
    return _bars(steps, f"Landfill methane in {row.year}, as submitted and as recomputed")


def _side_by_side(rows: list[view.Year]) -> Markup:
    bases = [basis for basis in view.BASES if any(value is not None for value in view.column(rows, basis))]
    figure = style.new_figure(2.2)
    for index, basis in enumerate(bases, start=1):
        axes = style.value_axis(figure.add_subplot(1, len(bases), index), view.BASES[basis])
        _plot(axes, rows, basis, view.SIDE_BY_SIDE)
        style.year_axis(axes, [row.year for row in rows], ticks=4)
        style.from_zero(axes)
    style.legend(figure.axes[0])
    return style.to_svg(figure, "Submitted and Tier 1 landfill methane, in total, per person and per tonne")


def _bars(steps: list[view.Step], description: str) -> Markup:
    """Level bars with their figures. A change floats between the levels before and after it."""
    axes = style.new_figure(0.5 + 0.24 * len(steps)).add_subplot()
    decimals = decimals_for([step.end for step in steps])
    for index, step in enumerate(steps):
        is_change = step.kind in ("gap", "repair")
        axes.barh(index, step.end - step.start, left=step.start, height=0.62, **_BARS[step.kind])
        text = signed(step.end - step.start, decimals) if is_change else fixed(step.end, decimals)
        axes.annotate(text, (max(step.start, step.end), index), (4, 0), textcoords="offset points", va="center")
        if index + 1 < len(steps) and (is_change or steps[index + 1].kind in ("gap", "repair")):
            axes.plot([step.end] * 2, [index + 0.31, index + 0.69], color=style.GREY, linewidth=0.6)
    ends = [step.end for step in steps]
    axes.set_xlim(min(0, *ends), 1.14 * max(0, *ends) or 1)
    axes.set_ylim(len(steps) - 0.5, -0.5)
    axes.set_yticks(range(len(steps)), [style.label(step.label[:45]) for step in steps], color=style.INK)
    axes.grid(False)
    axes.xaxis.set_major_formatter(style.tick_text)
    axes.set_xlabel(style.label("kt CH4"), color=style.GREY)
    return style.to_svg(axes.figure, description)


def _of_decay(decay: Decay | None) -> dict[str, Markup]:
    if decay is None or not (rows := decay_view.modelled(decay)):
        return {}
    charts = {"decay_deposits": _deposits(decay), "decay_methane": _methane(rows)}
    if len(rows) > 1 and decay_view.estimated(decay):
        charts["decay"] = _against_submitted(decay)
    if decay.tornado:
        charts["decay_tornado"] = _tornado(decay, decay_view.estimated(decay)[-1])
    return charts


def _against_submitted(decay: Decay) -> Markup:
    axes = style.new_axes("kt CH4", 2.3)
    style.plot_years(axes, {row.year: row.submitted for row in decay.years}, "Submitted", style.SUBMITTED)
    style.plot_years(axes, {row.year: row.emitted for row in decay.years}, "First-order decay", style.DECAY)
    style.plot_range(axes, {row.year: (row.low, row.high) for row in decay_view.estimated(decay)}, "95% range")
    style.year_axis(axes, [row.year for row in decay.years])
    style.from_zero(axes)
    if thin := [row.year for row in decay_view.estimated(decay) if row.thin]:
        marks: dict[str, Any] = {
            "color": style.RED,
            "marker": "x",
            "markersize": 3.5,
            "linestyle": "",
            "clip_on": False,
        }
        axes.plot(thin, [0] * len(thin), label="History too thin", **marks)
    style.legend(axes)
    return style.to_svg(axes.figure, "Landfill methane as submitted, and by first-order decay with its 95% range")


def _deposits(decay: Decay) -> Markup:
    axes = style.new_axes("kt of waste landfilled", 1.8)
    layers = {
        name: ({row.year: row.landfilled_kt or 0.0 for row in decay.history if row.origin in origins}, look)
        for name, (origins, look) in _DEPOSITS.items()
    }
    _stack(axes, range(decay.history[0].year, decay.history[-1].year + 1), layers)
    style.legend(axes)
    return style.to_svg(axes.figure, "Waste landfilled by year, as given and as filled")


def _methane(rows: list[DecayYear]) -> Markup:
    by_material = {
        material.capitalize(): {row.year: row.generated_by_material[material] for row in rows}
        for material in rows[0].generated_by_material
    }
    by_fate = {
        fate.capitalize(): {row.year: getattr(row, fate) for row in rows if row.emitted is not None}
        for fate in ("emitted", "oxidised", "recovered")
    }
    panels = {"kt CH4 generated, by material": by_material, "kt CH4, by what becomes of it": by_fate}
    panels = {title: series for title, series in panels.items() if any(series.values())}
    figure = style.new_figure(2.3)
    for index, (title, series) in enumerate(panels.items(), start=1):
        axes = style.value_axis(figure.add_subplot(1, len(panels), index), title)
        layers = {
            name: (values, {"facecolor": _FATES.get(name, _LAYERS[position % len(_LAYERS)])})
            for position, (name, values) in enumerate(series.items())
        }
        _stack(axes, range(rows[0].year, rows[-1].year + 1), layers, ticks=5)
        axes.set_ylim(0, 1.08 * max(row.generated or 0 for row in rows) or 1)
        axes.legend(loc="upper center", bbox_to_anchor=(0.5, -0.13), ncols=4, handlelength=1, columnspacing=1)
    return style.to_svg(figure, "Methane generated by material, and its split into emitted, oxidised and recovered")


def _stack(
    axes: Axes, years: range, layers: Mapping[str, tuple[dict[int, float], Mapping[str, Any]]], ticks: int = 8
) -> None:
    """One outline for each layer, for a bar a year would be slow in the PDF."""
    edges, floor = np.arange(years.start, years.stop + 1) - 0.5, np.zeros(len(years))
    for name, (values, look) in layers.items():
        if values:
            top = floor + [values.get(year, 0.0) for year in years]
            axes.stairs(top, edges, baseline=floor, fill=True, linewidth=0, label=name, **look)
            floor = top
    style.year_axis(axes, years, ticks)
    style.from_zero(axes)


def _tornado(decay: Decay, row: DecayYear) -> Markup:
    axes, central = style.new_figure(0.85 + 0.21 * len(decay.tornado)).add_subplot(), row.emitted or 0.0
    places = range(len(decay.tornado))
    # Where both ends of a range move the estimate the same way, as k can, the two bars share the row.
    shared = np.array([(swing.at_low - central) * (swing.at_high - central) > 0 for swing in decay.tornado])
    for end, colour, shift in (("low", style.SKY, -0.155), ("high", style.BLUE, 0.155)):
        widths = [getattr(swing, f"at_{end}") - central for swing in decay.tornado]
        heights, name = np.where(shared, 0.31, 0.62), f"Input at its {end} end"
        axes.barh(shared * shift + places, widths, heights, central, color=colour, label=name)
    for place, swing in enumerate(decay.tornado):
        for side, align, furthest in ((-1, "right", min), (1, "left", max)):
            if ends := [value for value in (swing.at_low, swing.at_high) if (value - central) * side > 0]:
                text, at = " / ".join(number(value, 3) for value in ends), (furthest(ends), place)
                axes.annotate(text, at, (3 * side, 0), textcoords="offset points", ha=align, va="center", fontsize=7)
    axes.axvline(central, color=style.INK, linewidth=0.8)
    axes.use_sticky_edges = False
    axes.margins(x=0.1)
    axes.set_ylim(len(places) - 0.5, -0.5)
    axes.set_yticks(places, [decay_view.INPUTS[swing.name] for swing in decay.tornado], color=style.INK)
    axes.grid(False)
    axes.xaxis.set_major_formatter(style.tick_text)
    axes.set_xlabel(style.label(f"kt CH4 emitted in {row.year}"), color=style.GREY)
    style.legend(axes)
    return style.to_svg(axes.figure, f"How far each input moves the decay estimate for {row.year}")

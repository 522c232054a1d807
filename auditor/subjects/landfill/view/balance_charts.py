"""Landfill methane: the chart of page one, the estimates side by side, and the waterfall of repairs."""

from markupsafe import Markup
from matplotlib.axes import Axes

from auditor.render import style
from auditor.render.pages import decimals_for, fixed, signed
from auditor.result import Audit
from auditor.subjects.landfill.view import mass_balance as view

_LINES = {"submitted": style.SUBMITTED, "calculated": style.CALCULATED, "revised": style.REVISED, "decay": style.DECAY}
_BARS = {
    **{estimate: {"color": line["color"]} for estimate, line in _LINES.items()},
    "gap": {"facecolor": "white", "edgecolor": style.GREY, "hatch": "////", "linewidth": 0.6},
    "repair": {"color": style.SKY},
}


@style.chart
def draw(audit: Audit) -> dict[str, Markup]:
    charts = {}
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
    if view.latest_decay(audit):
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

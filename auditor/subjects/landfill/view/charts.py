"""The charts of landfill methane: the submitted series beside Tier 1, and beside first-order decay."""

from markupsafe import Markup
from matplotlib.axes import Axes

from auditor.render import style
from auditor.result import Audit
from auditor.subjects.landfill.result import LandfillYear
from auditor.subjects.landfill.view.mass_balance import LABELS


@style.chart
def draw(audit: Audit) -> dict[str, Markup]:
    rows = audit.landfill_methane
    if len(rows) < 2:
        return {}
    charts = {"landfill": _tier1(audit, rows)}
    if any(row.decay is not None for row in rows):
        charts["decay"] = _decay(rows)
    return charts


def _tier1(audit: Audit, rows: list[LandfillYear]) -> Markup:
    axes = _submitted(rows, 2.25)
    style.plot_years(axes, {row.year: row.calculated for row in rows}, "Calculated", style.CALCULATED | {"zorder": 3})
    # Years on filled inputs get a line of their own: a step from them to the Party's inputs is no trend.
    filled = {row.year for row in audit.mass_balance if row.screening and row.calculated is None}
    own = {row.year: row.revised for row in rows if row.year not in filled and row.revised is not None}
    style.plot_years(axes, own, "Revised", style.REVISED | {"markersize": 3.6})
    line = style.REVISED | ({"color": style.GREY, "markerfacecolor": "white"} if own else {})
    style.plot_years(axes, {row.year: row.revised for row in rows if row.year in filled}, "Revised (screening)", line)
    ranges = {row.year: (row.calculated_low, row.calculated_high) for row in rows if row.calculated_basis == "implied"}
    style.plot_range(axes, ranges, "Calculated (range)")
    return style.finish(axes, "Landfill methane by year: submitted, calculated and revised", 5)


def _decay(rows: list[LandfillYear]) -> Markup:
    axes = _submitted(rows, 1.9)
    style.plot_years(axes, {row.year: row.decay for row in rows}, LABELS["decay"], style.DECAY)
    style.plot_range(axes, {row.year: (row.decay_low, row.decay_high) for row in rows}, "95% range")
    return style.finish(axes, "Landfill methane as submitted, and by first-order decay with its 95% range", 5)


def _submitted(rows: list[LandfillYear], height: float) -> Axes:
    axes = style.new_axes("kt CH4", height)
    style.plot_years(axes, {row.year: row.submitted for row in rows}, "Submitted", style.SUBMITTED)
    style.year_axis(axes, [row.year for row in rows])
    return axes

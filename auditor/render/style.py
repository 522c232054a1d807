"""The common look of charts, and a figure as inline SVG.

@chart
def emissions(audit: Audit) -> Markup:
    axes = new_axes("kt CH4")
    axes.plot(years, values, label="Submitted", **SUBMITTED)
    year_axis(axes, years)
    legend(axes)
    return to_svg(axes.figure, "Landfill methane by year")
"""

import hashlib
import io
import math
import re
import warnings
from collections.abc import Callable, Collection, Mapping
from functools import wraps
from pathlib import Path
from typing import Any, ParamSpec, TypeVar

import matplotlib
from markupsafe import Markup, escape
from matplotlib.axes import Axes
from matplotlib.backends.backend_svg import FigureCanvasSVG
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, MaxNLocator

from auditor.wording import number, replace_control_characters, subscripts

P = ParamSpec("P")
R = TypeVar("R")

# The palette of Okabe and Ito, for the colour-blind. Dashes and markers tell the lines apart in grey.
INK, GREY, PALE = "#1c2530", "#66717d", "#dde2e7"
BLUE, ORANGE, GREEN, RED, SKY, PURPLE = "#0072b2", "#e69f00", "#009e73", "#d55e00", "#56b4e9", "#cc79a7"
SUBMITTED: dict[str, Any] = {"color": INK, "linewidth": 1.8, "marker": "o", "markersize": 2.8, "zorder": 4}
CALCULATED: dict[str, Any] = {"color": RED, "linestyle": ":", "marker": "^", "markersize": 3}
REVISED: dict[str, Any] = {"color": ORANGE, "linestyle": "--", "marker": "s", "markersize": 2.6}
DECAY: dict[str, Any] = {"color": BLUE, "linestyle": "-.", "linewidth": 1.6}
RANGE: dict[str, Any] = {"color": BLUE, "alpha": 0.14, "linewidth": 0}
SERIES: tuple[dict[str, Any], ...] = tuple(
    {"color": color, "linestyle": dashes, "marker": marker, "markersize": 2.8}
    for color, dashes, marker in zip(
        (BLUE, ORANGE, GREEN, RED, PURPLE, GREY), ("-", "--", "-.", ":", "-", "--"), "os^Dvx", strict=True
    )
)
# The width of the text on an A4 page, in inches.
WIDTH = 6.9
# On a longer line the markers are clutter, and slow in the PDF.
_MARKED_POINTS = 12

_SETTINGS = matplotlib.rc_params_from_file(Path(__file__).with_suffix(".mplstyle"), use_default_template=False)


def chart(draw: Callable[P, R]) -> Callable[P, R]:
    """Draw in the common style, whatever the user's own matplotlib settings, and leave those as they were."""

    @wraps(draw)
    def styled(*args: P.args, **kwargs: P.kwargs) -> R:
        with matplotlib.rc_context(), warnings.catch_warnings():
            matplotlib.rcdefaults()
            matplotlib.rcParams.update(_SETTINGS)
            # The viewer draws the text, with its own fonts.
            warnings.filterwarnings("ignore", message="Glyph .* missing")
            return draw(*args, **kwargs)

    return styled


def new_figure(height: float = 2.5) -> Figure:
    return Figure(figsize=(WIDTH, height), layout="constrained")


def new_axes(unit: str, height: float = 2.5) -> Axes:
    return value_axis(new_figure(height).add_subplot(), unit)


def value_axis(axes: Axes, unit: str) -> Axes:
    """Write the unit above the vertical axis, where it reads without turning the page."""
    axes.set_title(label(unit), color=GREY)
    axes.yaxis.set_major_locator(MaxNLocator(5, steps=[1, 2, 2.5, 5, 10]))
    axes.yaxis.set_major_formatter(tick_text)
    return axes


def tick_text(value: float, _position: float = 0) -> str:
    return number(round(value, 12)).replace("-", "−")


def year_axis(axes: Axes, years: Collection[int], ticks: int = 8) -> None:
    axes.set_xlim(min(years) - 0.7, max(years) + 0.7)
    axes.xaxis.set_major_locator(MaxNLocator(ticks, integer=True, steps=[1, 2, 5, 10], min_n_ticks=1))
    axes.xaxis.set_major_formatter(FuncFormatter(lambda year, _: f"{year:.0f}"))


def plot_years(axes: Axes, values: Mapping[int, float | None], name: str, style: Mapping[str, Any]) -> None:
    """A line that breaks where a year is missing, because a line through it would be an invented figure."""
    known = {year: value for year, value in values.items() if value is not None}
    if not known:
        return
    years = range(min(known), max(known) + 1)
    alone = [year - years.start for year in known if year - 1 not in known and year + 1 not in known]
    if alone:
        style = {**style, "marker": style.get("marker") or "D", "markersize": 4.5}
    if len(known) > _MARKED_POINTS:
        style = {**style, "markevery": alone} if alone else {**style, "marker": ""}
    axes.plot(years, [known.get(year, math.nan) for year in years], label=label(name), clip_on=False, **style)


def plot_range(axes: Axes, ranges: Mapping[int, tuple[float | None, float | None]], name: str) -> None:
    """A band from low to high that breaks where a year is missing."""
    known = {year: (low, high) for year, (low, high) in ranges.items() if low is not None and high is not None}
    if not known:
        return
    years = range(min(known), max(known) + 1)
    lows, highs = zip(*(known.get(year, (math.nan, math.nan)) for year in years), strict=True)
    axes.fill_between(years, lows, highs, label=name, **RANGE)
    for year, (low, high) in known.items():
        if year - 1 not in known and year + 1 not in known:
            axes.fill_between([year - 0.4, year + 0.4], low, high, **RANGE)


def from_zero(axes: Axes) -> None:
    """Call after plotting: a vertical axis that leaves out zero makes small changes look large."""
    low, high = axes.dataLim.intervaly
    axes.set_ylim(min(0, 1.08 * low), max(0, 1.08 * high) or (0 if low < 0 else 1))


def legend(axes: Axes, columns: int = 4) -> None:
    """Below the chart, where it hides no data."""
    axes.figure.legend(*axes.get_legend_handles_labels(), loc="outside lower center", ncols=columns)


def finish(axes: Axes, description: str, columns: int = 4) -> Markup:
    """A chart that starts from zero and has a legend, as SVG."""
    from_zero(axes)
    legend(axes, columns)
    return to_svg(axes.figure, description)


def label(text: str) -> str:
    """Pass any text that came from a file through this."""
    return subscripts(replace_control_characters(text))


def to_svg(figure: Any, description: str) -> Markup:
    """The figure for use inside a page. `description` is read out in place of the picture."""
    buffer = io.StringIO()
    for part in (figure, *figure.axes):
        part.patch.set_visible(False)
    for axis in (axis for axes in figure.axes for axis in (axes.xaxis, axes.yaxis) if not axis.get_label_text()):
        # Else matplotlib measures all the ticks to place the empty label.
        axis.set_label_coords(0, 0)
    # savefig would draw everything twice.
    FigureCanvasSVG(figure).print_svg(buffer, metadata=dict.fromkeys(("Creator", "Date", "Format", "Type")))
    svg = buffer.getvalue()
    view_box, body = re.split(r'<svg [^>]*viewBox="([^"]*)"[^>]*>', svg, maxsplit=1)[1:]
    # Its style sheet would reach the whole page, and its ids would clash with those of other charts.
    body = re.sub(r"<defs>\s*<style.*?</style>\s*</defs>", "", body, count=1, flags=re.DOTALL)
    prefix = "c" + hashlib.sha256((description + body).encode(errors="replace")).hexdigest()[:6]
    groups: list[bool] = []
    body = re.sub(r"<[^>]+>", lambda tag: "" if _is_idle_group(tag[0], groups) else _own_tag(tag[0], prefix), body)
    opening = Markup('<svg class="chart" role="img" aria-label="{}" viewBox="{}" stroke-linejoin="round">')
    return opening.format(escape(label(description)), view_box) + Markup(re.sub(r"\s*\n\s*", " ", body))


def to_png(figure: Any) -> bytes:
    """For Word and Excel."""
    figure.savefig(buffer := io.BytesIO(), format="png", dpi=170, facecolor="white", metadata={"Software": None})
    return buffer.getvalue()


def _is_idle_group(tag: str, open_groups: list[bool]) -> bool:
    """Half of the elements are groups that only name a part, and each costs WeasyPrint time."""
    if tag == "</g>":
        return open_groups.pop()
    is_idle = bool(re.fullmatch(r'<g id="[^"]*"/?>', tag))
    if re.match(r"<g[ >]", tag) and not tag.endswith("/>"):
        open_groups.append(is_idle)
    return is_idle


def _own_tag(tag: str, prefix: str) -> str:
    tag = re.sub(r'^<g id="[^"]*"', "<g", tag)
    tag = re.sub(r' transform="rotate\(-?0 [^"]*"|(?<=\d\.\d{3})\d+', "", tag)
    tag = re.sub(r'( id="|href="#|url\(#)', rf"\g<1>{prefix}", tag)
    tag = tag.replace("'DejaVu Sans'", "Arial, 'Liberation Sans', Helvetica, sans-serif")
    return re.sub(r' style="([^"]*)"', _as_attributes, tag)


def _as_attributes(style: re.Match[str]) -> str:
    """WeasyPrint would parse every style twice, and warn about each SVG property in it."""
    declarations = (declaration.strip().partition(": ") for declaration in style[1].split(";"))
    return "".join(
        f' style="font: {value}"' if name == "font" else f' {name}="{value}"'
        for name, _, value in declarations
        if value
    )

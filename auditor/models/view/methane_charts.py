"""Charts of landfill methane, for the UK's model and for a submission."""

from markupsafe import Markup

from auditor.models.result import ModelRun, SubmissionRun, UkRun
from auditor.models.view import labels
from auditor.models.view.drawing import finish, lines, look, points, short, stack
from auditor.render import style

_FATES = {"emitted": "Emitted", "oxidised": "Oxidised in the cover", "recovered": "Recovered"}


@style.chart
def draw_uk(run: UkRun) -> dict[str, Markup]:
    axes = style.new_axes("kt CH4 emitted", 2.7)
    lines(axes, run, "emitted")
    points(axes, run.comparison, "for comparison")
    charts = {"emitted": finish(axes, "Methane emitted in each scenario"), "fate": _fate(run)}
    return charts | {f"stream {stream}": _variants(run, stream) for stream in run.streams}


@style.chart
def draw_submission(run: SubmissionRun) -> dict[str, Markup]:
    if len(run.years) == 1:
        return {"emitted": _one_year(run), "fate": _fate(run)}
    axes = style.new_axes("kt CH4 emitted", 2.9)
    lines(axes, run, "emitted")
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
    axes = style.new_axes("kt CH4")
    stack(axes, run, _FATES)
    return finish(axes, "What becomes of the methane generated in the base case")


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
    for number, (variant, gap) in enumerate(gaps.items()):
        shown = {year: kt for year, kt in gap.items() if year >= since}
        style.plot_years(axes, shown, short(variant), look(number))
    style.year_axis(axes, [since, run.years[-1]])
    return finish(axes, f"The effect of each scenario for {stream}", 7)

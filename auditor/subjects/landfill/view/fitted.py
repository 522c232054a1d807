"""The fitted model of each kind of site: its sentences, and its chart of submitted, fitted and the residuals."""

from typing import Any

from markupsafe import Markup

from auditor.facts import categories
from auditor.render import style
from auditor.result import Audit
from auditor.subjects.landfill.fitted.result import FittedModel, FittedSite
from auditor.subjects.landfill.result import LandfillYear
from auditor.wording import listing, year_spans

LABEL = "Decay fitted to the series"
LINE: dict[str, Any] = {"color": style.GREEN, "linestyle": "--", "linewidth": 1.6, "zorder": 5}
# A smaller axis would make rounding look like a pattern.
_LEAST_AXIS_PERCENT = 2.0


def modelled(audit: Audit) -> list[FittedSite]:
    return [site for site in audit.fitted.sites if site.model] if audit.fitted else []


def headline(audit: Audit) -> LandfillYear | None:
    """The year that page one leads with, if it leads with the fit. A recomputation on the Party's inputs says more."""
    if audit.yardsticks.uses_mass_balance or (audit.decay and not audit.decay.screening):
        return None
    return next((row for row in reversed(audit.landfill_methane) if row.fitted is not None), None)


def largest(audit: Audit) -> FittedSite:
    return max(modelled(audit), key=lambda site: site.model.years[-1].generated if site.model else 0.0)


def errors(audit: Audit) -> str:
    return listing(f"{error(site.model.error)} at {site.site}" for site in modelled(audit) if site.model)


def error(share: float) -> str:
    return f"{share:.1%}" if share >= 0.0005 else "under 0.1%"


def reasons(audit: Audit) -> dict[str, str]:
    """Each reason for fitting nothing, with its kinds of site."""
    sites = audit.fitted.sites if audit.fitted else []
    distinct = dict.fromkeys(site.reason for site in sites if site.reason)
    return {reason: listing(site.site for site in sites if site.reason == reason) for reason in distinct}


def name(site: FittedSite) -> str:
    return categories.label(site.site)


def set_aside(model: FittedModel) -> str:
    return year_spans(row.year for row in model.years if row.set_aside)


@style.chart
def draw(audit: Audit) -> dict[str, Markup]:
    return {f"fitted {site.site}": _chart(site, site.model) for site in modelled(audit) if site.model}


def _chart(site: FittedSite, model: FittedModel) -> Markup:
    rows = [row for row in model.years if row.submitted is not None or row.generated]
    years, figure = [row.year for row in rows], style.new_figure(1.95)
    levels = style.value_axis(figure.add_subplot(1, 2, 1), f"kt CH4 emitted, {site.site}")
    style.plot_years(levels, {row.year: row.submitted for row in rows}, "Submitted", style.SUBMITTED)
    style.plot_years(levels, {row.year: row.emitted for row in rows}, LABEL, LINE)
    style.from_zero(levels)

    gaps = style.value_axis(figure.add_subplot(1, 2, 2), "Residual, % of the generation fitted")
    looks: dict[bool, dict[str, Any]] = {
        False: {"color": style.GREY, "label": "Residual"},
        True: {"facecolor": "white", "edgecolor": style.RED, "linewidth": 0.8, "label": "Set aside"},
    }
    percent = {row.year: 100 * row.residual for row in rows if row.residual is not None}
    for aside, look in looks.items():
        if own := [row.year for row in rows if row.year in percent and row.set_aside == aside]:
            gaps.bar(own, [percent[year] for year in own], 0.7, **look)
    reach = 1.1 * max(_LEAST_AXIS_PERCENT, *map(abs, percent.values()))
    gaps.set_ylim(-reach, reach)
    gaps.axhline(0, color=style.INK, linewidth=0.6)
    for axes in (levels, gaps):
        style.year_axis(axes, years, ticks=5)
    figure.legend(loc="outside lower center", ncols=4)
    return style.to_svg(figure, f"Methane from {site.site} as submitted and as fitted, and the residuals")

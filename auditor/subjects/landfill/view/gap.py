"""The gap between submitted and recomputed, and the IPCC's spreadsheet against the tables, in words and rows."""

from auditor.facts import measures
from auditor.subjects.landfill.gap.result import Closer, Gap
from auditor.subjects.landfill.result import LandfillYear
from auditor.subjects.landfill.view.decay import INPUTS
from auditor.wording import counted, year_spans

_ROUNDING = 0.005
_UNITS = {"activity": " (kt)", "filled": " (kt per year)", "recovered": " (kt)", "delay_months": " (months)"}


def summary(gap: Gap) -> str:
    compared = f"{counted(len(gap.years), 'year')} ({year_spans(gap.years)})"
    if gap.kind == "none":
        return f"Over {compared}, the submitted emissions agree with the decay estimate within {_ROUNDING:.1%}."
    share = f"{gap.size:.{0 if gap.size >= 0.1 else 1}%}"
    size = f"Over {compared}, the difference from the decay estimate is typically {share} of the submitted emissions."
    if gap.kind == "single years":
        odd = year_spans(gap.odd_years)
        return f"Over {compared}, the submitted emissions are close to the decay estimate, except in {odd}."
    if gap.level is None:
        return f"{size} The model gives no emissions in these years."
    level = f"In total, the submitted emissions are {gap.level:.2f} times the decay estimate."
    course = f"The ratio of submitted to estimated emissions goes from {gap.first_ratio:.2f} to {gap.last_ratio:.2f}."
    kinds = {
        "level": f"The trends agree, but the levels differ. {level}",
        "trend": f"The trends differ. {course} A change of level would remove little of the difference.",
        "level and trend": f"Both the levels and the trends differ. {level} {course}",
        "too few years": f"{level} There are too few years to show whether the level or the trend differs.",
    }
    return f"{size} {kinds[gap.kind]}"


def input_name(closer: Closer, by_material: bool) -> str:
    name = INPUTS[closer.name]
    if closer.year:
        name += f" at {closer.site} in {closer.year}" if closer.site else f" in {closer.year}"
    elif closer.material or closer.site:
        name += f" of {closer.material}" if closer.material else f" at {closer.site}"
    elif by_material and closer.name in ("doc", "docf", "k"):
        name = f"{measures.label(closer.name)} of all the waste".replace("decay", "Decay")
    return name + _UNITS.get(closer.name, "")


def differing(rows: list[LandfillYear], estimates: tuple[str, ...] = ("submitted", "decay")) -> list[LandfillYear]:
    """Those in which the spreadsheet's result is not the tables', or not the recomputed one."""

    def differs(result: float, other: float | None) -> bool:
        return other is not None and abs(other - result) > _ROUNDING * abs(other) + 1e-9

    return [row for row in rows if any(differs(row.spreadsheet or 0, getattr(row, name)) for name in estimates)]

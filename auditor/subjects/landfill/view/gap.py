"""The gap between submitted and recomputed, and the IPCC's spreadsheet against the tables, in words and rows."""

from auditor.facts import measures
from auditor.subjects.landfill.gap.result import Closer, Gap
from auditor.subjects.landfill.result import LandfillYear
from auditor.subjects.landfill.view.decay import INPUTS
from auditor.wording import counted, year_spans

_ROUNDING = 0.005
_UNITS = {"activity": " (kt)", "filled": " (kt a year)", "recovered": " (kt)", "delay_months": " (months)"}


def summary(gap: Gap) -> str:
    compared = f"{counted(len(gap.years), 'year')} ({year_spans(gap.years)})"
    if gap.kind == "none":
        return f"There is no gap: over {compared}, the submitted figures agree with decay within {_ROUNDING:.1%}."
    size = f"Over {compared}, the gap is typically {gap.size:.{0 if gap.size >= 0.1 else 1}%} of the submitted figure."
    if gap.kind == "single years":
        return (
            f"Of {compared}, the gap lies in {year_spans(gap.odd_years)}. The other years are near the recomputation."
        )
    if gap.level is None:
        return f"{size} The model emits nothing in these years."
    course = f"from {gap.first_ratio:.2f} to {gap.last_ratio:.2f} times decay"
    kinds = {
        "level": f"It is one of level: the shapes agree, and submitted is {gap.level:.2f} times decay.",
        "trend": f"It is one of trend: submitted goes {course}, and no change of level helps much.",
        "level and trend": f"It is one of level and of trend: submitted is {gap.level:.2f} times decay in all, and "
        f"goes {course}.",
        "too few years": f"Submitted is {gap.level:.2f} times decay. So few years cannot tell level from trend.",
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

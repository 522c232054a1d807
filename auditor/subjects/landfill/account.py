"""The account of the gap: from the submitted methane, by the change of method and each repair, to revised."""

from auditor.facts import measures
from auditor.subjects.landfill.result import MassBalanceYear, Repair, Step
from auditor.wording import capital


def account(submitted: float, balance: MassBalanceYear) -> list[Step]:
    steps = [Step(kind="submitted", label="Submitted", kt_ch4=submitted)]
    if balance.calculated is not None:
        method, start = "Change of method", Step(kind="calculated", label="Calculated", kt_ch4=balance.calculated)
    elif balance.baseline is not None:
        method = "Change of method and gap filling"
        start = Step(kind="baseline", label="Tier 1 with gap-filled inputs", kt_ch4=balance.baseline)
    else:
        return steps
    steps += [Step(kind="method", label=method, kt_ch4=start.kt_ch4 - submitted), start]
    if balance.revised is None:
        return steps
    moves = [(repair, repair.effect_kt_ch4) for repair in balance.repairs if repair.effect_kt_ch4]
    steps += [Step(kind="repair", label=_label(repair), kt_ch4=effect) for repair, effect in moves]
    return [*steps, Step(kind="revised", label="Revised", kt_ch4=balance.revised)]


def name_of(measure: str) -> str:
    return capital("waste landfilled" if measure == "activity" else measures.label(measure))


def _label(repair: Repair) -> str:
    what = "Recovery capped" if repair.measure == "recovered" else f"{name_of(repair.measure)} revised"
    return f"{what} at {repair.category}"

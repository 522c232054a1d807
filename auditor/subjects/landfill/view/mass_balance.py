"""The landfill estimates, arranged for tables and charts."""

from collections import defaultdict
from dataclasses import dataclass
from typing import NamedTuple

from auditor.facts import measures
from auditor.result import Audit
from auditor.subjects.landfill.result import LandfillYear, MassBalanceYear, Parameter, Repair
from auditor.wording import listing

LABELS = {
    "submitted": "Submitted",
    "calculated": "Tier 1, calculated",
    "revised": "Tier 1, revised inputs",
    "decay": "First-order decay",
}
SIDE_BY_SIDE = ("submitted", "calculated", "revised")
# kt over thousands of people is tonnes a head, and kt over kt is tonnes a tonne: both times 1000 give kg.
BASES = {"total": "kt CH4", "head": "kg CH4 per person", "tonne": "kg CH4 per tonne landfilled"}


@dataclass(frozen=True)
class Year:
    year: int
    submitted: float | None
    workings: MassBalanceYear | None

    def value(self, estimate: str, basis: str = "total") -> float | None:
        kt = self.submitted if estimate == "submitted" else getattr(self.workings, estimate, None)
        if kt is None or basis == "total":
            return kt
        divisor = getattr(self.workings, {"head": "population_thousands", "tonne": "landfilled_kt"}[basis], None)
        return 1000 * kt / divisor if divisor else None


def years(audit: Audit) -> list[Year]:
    """Every year with a submitted figure or a mass balance."""
    submitted = {row.year: row.submitted for row in audit.landfill_methane}
    workings = {row.year: row for row in audit.mass_balance}
    return [Year(year, submitted.get(year), workings.get(year)) for year in sorted(submitted.keys() | workings.keys())]


def recomputed(audit: Audit) -> list[Year]:
    return [row for row in years(audit) if row.value("calculated") is not None or row.value("revised") is not None]


def column(rows: list[Year], basis: str) -> list[float | None]:
    return [row.value(estimate, basis) for row in rows for estimate in SIDE_BY_SIDE]


def latest_decay(audit: Audit) -> LandfillYear | None:
    """The year that page one leads with, if it leads with decay."""
    if audit.yardsticks.uses_mass_balance:
        return None
    return next((row for row in reversed(audit.landfill_methane) if row.decay is not None), None)


def shown_in_full(audit: Audit) -> Year | None:
    """The year whose workings are printed: the latest in which a repair moved the estimate, else the latest."""
    rows = recomputed(audit)
    moved = [row for row in rows if row.workings and any(repair.effect_kt_ch4 for repair in row.workings.repairs)]
    return (moved or rows)[-1] if rows else None


def name_of(measure: str) -> str:
    if measure == "activity":
        return "Waste landfilled"
    label = measures.label(measure) if measure in measures.MEASURES else measure
    return label[:1].upper() + label[1:]


def unit_of(unit: str) -> str:
    return "" if unit == measures.FRACTION else unit


def caveats(audit: Audit) -> dict[str, list[int]]:
    grouped = defaultdict(list)
    for row in audit.mass_balance:
        if row.caveat:
            grouped[row.caveat].append(row.year)
    return dict(grouped)


def gaps(audit: Audit) -> dict[tuple[str, str], list[int]]:
    """For each estimate that is null and the inputs that it lacks, the years."""
    grouped = defaultdict(list)
    for row in reversed(audit.mass_balance):
        if row.missing and row.missing == row.missing_for_revised:
            grouped["Tier 1", _lacks(row.missing)].append(row.year)
            continue
        for name, missing in (("Calculated", row.missing), ("Tier 1, revised inputs,", row.missing_for_revised)):
            if missing:
                grouped[name, _lacks(missing)].append(row.year)
    return dict(grouped)


def _lacks(missing: list[str]) -> str:
    """An entry may itself be a list of alternatives."""
    return "; of ".join(missing) if any(" or " in entry for entry in missing) else listing(missing)


class Input(NamedTuple):
    used: Parameter
    replaced: float | None
    """The Party's own value, where revised uses another."""


def inputs(workings: MassBalanceYear) -> dict[str, dict[str, Input]]:
    """By the name of the input, then by kind of site."""
    own = {(p.name, p.category): p.value for p in workings.calculated_inputs}
    own |= {(r.measure, r.category): r.before for r in workings.repairs if r.before is not None}
    table: dict[str, dict[str, Input]] = defaultdict(dict)
    for parameter in workings.revised_inputs or workings.calculated_inputs:
        before = own.get((parameter.name, parameter.category))
        table[parameter.name][parameter.category] = Input(parameter, None if before == parameter.value else before)
    return dict(table)


class Repairs(NamedTuple):
    years: list[int]
    sites: list[str]
    latest: list[Repair]


def repairs(audit: Audit) -> list[Repairs]:
    """One entry for a repair that recurs over years and kinds of site."""
    grouped: dict[tuple[str, str, bool], dict[int, list[Repair]]] = defaultdict(lambda: defaultdict(list))
    for row in audit.mass_balance:
        for repair in row.repairs:
            grouped[repair.measure, repair.source, repair.before is None][row.year].append(repair)
    return [
        Repairs(list(years), sorted({r.category for year in years.values() for r in year}), years[max(years)])
        for years in grouped.values()
    ]


def total_effect(repairs: list[Repair]) -> float | None:
    effects = [repair.effect_kt_ch4 for repair in repairs if repair.effect_kt_ch4 is not None]
    return sum(effects) if effects else None


class Step(NamedTuple):
    label: str
    start: float
    end: float
    kind: str
    """An estimate, which stands on zero, or a change: "gap" or "repair"."""


def waterfall(row: Year) -> list[Step]:
    """From submitted to the mass balance on the Party's figures, then input by input to revised."""
    workings = row.workings
    if workings is None or workings.baseline is None or workings.revised is None:
        return []
    steps, level = [], workings.baseline
    if row.submitted is not None:
        steps += [Step(LABELS["submitted"], 0, row.submitted, "submitted")]
        steps += [Step("Difference from Tier 1", row.submitted, level, "gap")]
    moves = [repair for repair in workings.repairs if repair.effect_kt_ch4]
    if workings.calculated is not None:
        steps.append(Step(LABELS["calculated"], 0, level, "calculated"))
    elif moves:
        steps.append(Step("Tier 1, missing inputs filled", 0, level, "calculated"))
    for measure in dict.fromkeys(repair.measure for repair in moves):
        after = level + (total_effect([repair for repair in moves if repair.measure == measure]) or 0)
        steps.append(Step(f"{name_of(measure)} repaired", level, after, "repair"))
        level = after
    return [*steps, Step(LABELS["revised"], 0, workings.revised, "revised")]

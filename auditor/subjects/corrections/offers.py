"""The corrections that findings imply, as rows for the sheet Corrections."""

import math
from collections.abc import Iterable
from numbers import Real

from auditor.engine.flags import Flag
from auditor.engine.result import Finding
from auditor.facts.measures import FRACTION, MEASURES
from auditor.subjects.corrections.change import ALL_INPUTS, CAP
from auditor.subjects.corrections.submitted import lineage
from auditor.wording import year_spans

Offer = dict[str, str | float]
_LIMIT = "limit"
# By indicator: the measure to correct, the field that holds its value, and what that value is.
_IMPLIED = {
    "recovery_share": (CAP, _LIMIT, "the rule's limit"),
    "treatment_recovery_share": (CAP, _LIMIT, "the rule's limit"),
    "mcf_at_site": ("mcf", "default", "the IPCC default"),
    "docf_at_site": ("docf", "default", "the IPCC default"),
    "doc_over_composition": ("doc", "composed", "what the composition gives"),
    "distance_from_default": ("ief", "default", "the IPCC default"),
    "burning_over_default": ("ief", "default", "the IPCC default"),
    "distance_from_wet_default": ("ief", "dry", "the IPCC default, which applies only if the tonnage is dry matter"),
    "effluent_nitrogen_gap": ("effluent_nitrogen", "expected", "what the population, protein and factors give"),
    "landfilled_over_statistics": ("activity", "statistics", "the tonnage in the statistics"),
}
# A value that differs by year is offered for the latest few.
_MOST_ROWS = 3


def offers(findings: Iterable[Finding], flags: Iterable[Flag]) -> list[Offer]:
    owners = {
        (row.rule, row.category, row.item, row.measure, row.gas, year): finding
        for finding in findings
        for row in (finding, *finding.consequences)
        if row.rule == finding.rule
        for year in row.years
    }
    found: dict[tuple[str, ...], dict[float, list[int]]] = {}
    for flag in flags:
        if (finding := owners.get((*flag.subject[1:], flag.year))) and (implied := _implied(flag)):
            measure, value, unit, what = implied
            row = (finding.id, flag.category, flag.item, measure, flag.gas, unit, f"{finding.title}: {what}.")
            found.setdefault(row, {}).setdefault(float(f"{value:.6g}"), []).append(flag.year)
    # A total repeats the finding of its rows.
    below = {(each, row[3], row[4]) for row in found for each in list(lineage((row[1], row[2])))[1:]}
    found = {row: values for row, values in found.items() if (row[1:3], row[3], row[4]) not in below}
    columns = ("id", "category", "item", "measure", "gas", "unit", "reason")
    return [
        {**dict(zip(columns, row, strict=True)), "years": year_spans(years), "value": value}
        for row, by_value in found.items()
        for value, years in sorted(by_value.items(), key=lambda pair: max(pair[1]))[-_MOST_ROWS:]
    ]


def _implied(flag: Flag) -> tuple[str, float, str, str] | None:
    """A rule that judges an input itself, as a user's may, implies the limit that was passed."""
    low, high = flag.bounds.low, flag.bounds.high
    limit = high if high is not None and flag.value >= high else low
    # A cell for DOCf that may hold DOC has no effect.
    if flag.rule.indicator == "docf_at_site" and math.isnan(flag.effect):
        return None
    if flag.rule.indicator in _IMPLIED:
        measure, name, what = _IMPLIED[flag.rule.indicator]
        value = limit if name == _LIMIT else flag.fields.get(name)
    elif flag.measure in ALL_INPUTS and flag.value == flag.amount:
        measure, value, what = flag.measure, limit, "the nearest value that the rule allows"
    else:
        return None
    # A unit slip is in the cell, and seldom in the emissions.
    if not isinstance(value, Real) or not math.isfinite(value) or math.isfinite(flag.corrected):
        return None
    unit = (flag.fields.get("factor_unit") or flag.unit) if measure == "ief" else None
    return measure, float(value), unit or (MEASURES[measure].unit if measure in MEASURES else FRACTION), what

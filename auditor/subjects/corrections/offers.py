"""The corrections that findings imply, as rows for the sheet Corrections."""

import math
from collections.abc import Iterable, Iterator
from functools import cache

from auditor.engine.flags import Flag
from auditor.engine.indicators import AT_LIMIT
from auditor.engine.result import Finding
from auditor.facts.categories import main_category
from auditor.facts.equations import activity_item, equation
from auditor.facts.measures import RECOVERY
from auditor.reference.values import reference
from auditor.subjects.corrections.change import CAP, INPUTS, unit_of
from auditor.subjects.corrections.submitted import MISPLACED_DOC, Submitted, lineage
from auditor.wording import year_spans

Offer = dict[str, str | float]
# Category, item, measure and gas.
Place = tuple[str, str, str, str]
# A value that differs by year is offered for the latest few, and for the year that the finding quotes.
_MOST_ROWS = 3


def offers(findings: Iterable[Finding], flags: Iterable[Flag], submitted: Submitted) -> list[Offer]:
    owners = {
        (row.rule, row.category, row.item, row.measure, row.gas, year): finding
        for finding in findings
        for row in (finding, *finding.consequences)
        # Where the finding holds that emissions are right, it offers no correction for its other rows either.
        if row.rule == finding.rule and (finding.effect_kt_co2e or not row.effect_kt_co2e)
        for year in row.years
    }
    found: dict[tuple[str, ...], dict[float, list[int]]] = {}
    near = cache(submitted.near)
    for flag in flags:
        # A unit slip is in the cell, and seldom in the emissions. The size of a change implies no value.
        is_change = flag.rule.events or flag.quota == "drifts"
        is_sound = math.isnan(flag.corrected) and flag.suspect is None and (flag.directed or not is_change)
        if is_sound and (finding := owners.get((*flag.subject[1:], flag.year))):
            for (category, item, measure, gas), value in _implied(flag):
                if measure == "docf" and submitted.entry(flag.year, (category, item), MISPLACED_DOC):
                    # The cell is thought to hold DOC, so the Party's DOCf is not known.
                    continue
                if measure in INPUTS.get(main_category(category), ()) and math.isfinite(value):
                    unit = unit_of(near(category), (category, item), measure, gas)
                    row = (finding.id, category, item, measure, gas, unit, _reason(finding, flag))
                    found.setdefault(row, {}).setdefault(float(f"{value:.6g}"), []).append(flag.year)
    # A total repeats the finding of its rows.
    below = {(each, row[3], row[4]) for row in found for each in list(lineage((row[1], row[2])))[1:]}
    found = {row: values for row, values in found.items() if (row[1:3], row[3], row[4]) not in below}
    columns = ("id", "category", "item", "measure", "gas", "unit", "reason")
    quoted = {each.id: {cell.year for cell in each.evidence[:1]} for each in owners.values()}
    return [
        {**dict(zip(columns, row, strict=True)), "years": year_spans(years), "value": value}
        for row, by_value in found.items()
        for at, (value, years) in enumerate(sorted(by_value.items(), key=lambda pair: max(pair[1])), -len(by_value))
        if at >= -_MOST_ROWS or quoted[row[0]].intersection(years)
    ]


def _implied(flag: Flag) -> Iterator[tuple[Place, float]]:
    """The inputs that would make the doubted figures what the finding expects."""
    low, high, column = flag.bounds.low, flag.bounds.high, flag.stage.figures.column
    limit = high if high is not None and flag.value >= high else math.nan if low is None else low
    for fact, expected in flag.expected.items():
        category, item, measure, gas, amount = (
            column(name)[fact] for name in ("category", "item", "measure", "gas", "amount")
        )
        if expected == AT_LIMIT and measure in RECOVERY and flag.rule.indicator.endswith("recovery_share"):
            yield (flag.category, flag.item, CAP, flag.gas), limit
        elif expected == AT_LIMIT and flag.value == flag.amount:
            yield (flag.category, flag.item, flag.measure, flag.gas), limit
        else:
            value = amount * limit / (flag.value or math.nan) if expected == AT_LIMIT else expected
            if (flag.measure, measure) == ("ief", "emissions"):
                yield _as_factor(flag, (category, activity_item(item), "ief", gas), amount, value)
            elif measure != "emissions" or flag.directed or flag.effect_conditional:
                yield (category, item, measure, gas), value


def _as_factor(flag: Flag, place: Place, emitted: float, expected: float) -> tuple[Place, float]:
    """The factor, as its table defines it, that gives the expected emissions. One value then serves many years."""
    (category, item, _, gas), filing = place, flag.stage.filings[flag.filing]
    activity = filing.entry(flag.year, category, equation(category, gas).activity, item)
    per_unit = reference(flag.stage.profile.edition, category, "ief", gas, item).to_mass
    weight = per_unit * activity.amount if activity and activity.amount else math.nan
    printed = filing.entry(flag.year, category, "ief", item, gas)
    own = printed.amount if printed else flag.amount if gas == flag.gas else emitted / weight
    return place, own + (expected - emitted) / weight


def _reason(finding: Finding, flag: Flag) -> str:
    if AT_LIMIT in flag.expected.values():
        limit = "a limit set by this tool, and not by the Guidelines" if flag.is_at_own_limit else "the limit"
        return f"{finding.title}: the value at {limit} is used."
    assumption = ", under its stated assumption" if flag.effect_conditional else ""
    return f"{finding.title}: the expected value is used{assumption}."

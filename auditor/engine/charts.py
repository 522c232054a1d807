"""The series that is drawn under a finding: the quantity that its message speaks of, in all years."""

import math
from numbers import Real

import numpy as np

from auditor.engine import describe
from auditor.engine.filing import Filing
from auditor.engine.flags import Flag
from auditor.engine.result import Chart, ChartYear
from auditor.engine.rule import Charted
from auditor.engine.rule_rows import indicator_rows
from auditor.engine.stages import Reported
from auditor.facts import categories, measures
from auditor.facts.measures import BLANK
from auditor.wording import capital

_PERCENT = "%"


def chart_of(stage: Reported, filing: Filing, lead: Flag, flags: list[Flag]) -> Chart | None:
    """As the rule's `chart` says. Without one, or if its field has no number, the figure as it was reported."""
    wanted = lead.rule.chart or Charted()
    entries = {
        year: entry
        for year in filing.years(lead.category, lead.measure, lead.gas, lead.item)
        if (entry := filing.entry(year, lead.category, lead.measure, lead.item, lead.gas))
    }
    computed, beside = _by_year(lead, flags, wanted.of), _by_year(lead, flags, wanted.beside)
    if wanted.of and lead.year not in computed:
        wanted, computed, beside = Charted(), {}, {}
    amounts = computed or {year: entry.amount for year, entry in entries.items() if entry.is_number}
    years = sorted({*amounts, *(entries if not computed else ()), *(flag.year for flag in flags)})
    if len(years) < 2 or not (amounts or beside):
        return None
    as_typed = _PERCENT if describe.reported(stage.figures, lead.figure).endswith(_PERCENT) else lead.unit
    unit = describe.sentence(stage.figures, lead, wanted.unit) if computed else as_typed
    scale = 100 if unit == _PERCENT else 1
    name = f"{measures.label(lead.measure, lead.gas, lead.unit)}, {categories.label(lead.category, lead.item)}"
    is_judged = wanted.of == "value" or (not computed and lead.value == lead.amount)
    words = {year: entry.keys or ("blank" if entry.text == BLANK else "text") for year, entry in entries.items()}
    return Chart(
        title=describe.sentence(stage.figures, lead, wanted.title) or capital(name),
        unit=unit,
        beside=wanted.beside_title if beside.keys() & set(years) else "",
        limits=[
            scale * limit for limit in dict.fromkeys((lead.bounds.low, lead.bounds.high) if is_judged else ()) if limit
        ],
        years=[
            ChartYear(
                year=year,
                value=scale * amounts[year] if year in amounts else None,
                keys=words.get(year, "") if year not in amounts and not computed else "",
                beside=scale * beside[year] if year in beside else None,
            )
            for year in years
        ],
    )


def _by_year(lead: Flag, flags: list[Flag], field: str) -> dict[int, float]:
    """A field of the indicator's rows on the lead's figure. Where a year has several, the flagged one counts."""
    if not field:
        return {}
    group = indicator_rows(lead.rule, lead.stage)
    place = ("filing", "category", "item", "measure", "gas")
    own = group.only(np.logical_and.reduce([group[name] == getattr(lead, name) for name in place]))
    found = dict(zip(own["year"].tolist(), own[field].tolist(), strict=True))
    found |= {flag.year: flag.fields[field] for flag in (*flags, lead)}
    return {year: float(value) for year, value in found.items() if isinstance(value, Real) and math.isfinite(value)}

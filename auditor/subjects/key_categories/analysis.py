"""Identify the key categories, and set the marks of Table 7 beside them."""

from collections import defaultdict
from collections.abc import Iterator
from typing import get_args

import numpy as np

from auditor.engine.filing import Filing
from auditor.engine.stages import Reported, cached_per_stage, table_7
from auditor.facts import categories
from auditor.facts.inventory import SECTORS, audited
from auditor.methods.decay import Series
from auditor.methods.key_categories import is_key, shares, trend_assessment
from auditor.subjects.key_categories.estimates import Estimates, amounts, estimates, in_order
from auditor.subjects.key_categories.result import Criterion, Estimate, KeyCategory, KeyCategoryAnalysis, Place

# Decision 18/CMA.1, annex, paragraph 25.
_THRESHOLD, _FLEXIBLE_THRESHOLD = 0.95, 0.85
# The share of the national total from which the rows count as the whole inventory.
_WHOLE = 0.9


@cached_per_stage
def key_categories(stage: Reported, filing: Filing) -> tuple[list[KeyCategory], KeyCategoryAnalysis | None]:
    latest, both, marks = estimates(stage, filing, False), estimates(stage, filing, True), table_7(stage, filing)
    if not ((is_calculated := _is_whole(filing, latest)) or marks):
        return [], None
    threshold = _FLEXIBLE_THRESHOLD if stage.is_flexible(filing) else _THRESHOLD
    contributions: dict[Place, dict[Criterion, float]] = defaultdict(dict)
    criteria: dict[Place, list[Criterion]] = defaultdict(list)
    if is_calculated:
        for criterion, assessed, own in _assessments(latest, both):
            for row, share, key in zip(assessed, own.tolist(), is_key(own, threshold), strict=True):
                contributions[row.place][criterion] = share
                if key:
                    criteria[row.place].append(criterion)
    rows = []
    for place, row in {row.place: row for row in (*latest.rows, *both.rows)}.items():
        mark = marks[place].text if place in marks else None
        rows.append(
            KeyCategory(
                **dict(row),
                level="level" in criteria[place] if is_calculated else "L" in (mark or ""),
                trend="trend" in criteria[place] if is_calculated else "T" in (mark or ""),
                criteria=criteria[place],
                shares=contributions[place],
                table_7=mark,
            )
        )
    analysis = KeyCategoryAnalysis(
        basis="calculated" if is_calculated else "Table 7",
        base_year=both.base_year,
        year=latest.year,
        threshold=threshold,
        coarser=[name for name, own in (("level", latest), ("trend", both)) if not own.are_rows_of_table_7],
    )
    return sorted(rows, key=lambda row: in_order(row.place)), analysis


def _is_whole(filing: Filing, latest: Estimates) -> bool:
    """Without a national total to compare with, it must at least have energy and another sector."""
    emitted = [row for row in latest.rows if not _is_lulucf(row)]
    sectors = {categories.lineage(row.category)[-1] for row in emitted}
    total = filing.entry(latest.year, categories.NATIONAL, "national_total")
    if len(audited("code")) < len(SECTORS) or SECTORS["energy"].code not in sectors:
        return False
    if total and total.is_number:
        return sum(row.latest_kt_co2e for row in emitted) >= _WHOLE * total.amount
    return len(sectors) > 1


def _is_lulucf(row: Estimate) -> bool:
    return categories.is_under(row.category, SECTORS["lulucf"].code)


def _assessments(latest: Estimates, both: Estimates) -> Iterator[tuple[Criterion, list[Estimate], Series]]:
    """Each with its rows and their shares."""
    names = get_args(Criterion)
    for (level, trend, base_level), has_lulucf in ((names[:3], True), (names[3:], False)):
        rows = [row for row in latest.rows if has_lulucf or not _is_lulucf(row)]
        yield level, rows, shares(amounts(rows)[1])
        rows = [row for row in both.rows if has_lulucf or not _is_lulucf(row)]
        base, now = amounts(rows)
        if np.nansum(base):
            yield trend, rows, shares(trend_assessment(base, now))
            yield base_level, rows, shares(base)

"""Identify the key categories, and set the marks of Table 7 beside them."""

from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from auditor.engine.filing import Filing
from auditor.engine.stages import Reported, cached_per_stage, table_7
from auditor.facts.categories import NATIONAL
from auditor.facts.inventory import SECTORS, audited_sectors, sector_of
from auditor.methods.decay import Series
from auditor.methods.key_categories import is_key, shares, trend_assessment
from auditor.subjects.key_categories.estimates import ROWS_OF_TABLE_7, amounts, estimates
from auditor.subjects.key_categories.result import WITHOUT, Estimate, KeyCategory, KeyCategoryAnalysis, Place

# The share of the national total that counts as the whole, and that of emissions which may lie outside Table 7's rows.
_WHOLE, _OUTSIDE = 0.9, 0.01


@cached_per_stage
def key_categories(stage: Reported, filing: Filing) -> tuple[list[KeyCategory], KeyCategoryAnalysis | None]:
    (_, latest), (base_year, both) = estimates(stage, filing, False), estimates(stage, filing, True)
    year, marks = stage.span(filing)[1], {place: mark.text for place, mark in table_7(stage, filing).items()}
    if not ((is_whole := _is_whole(filing, year, latest)) or marks):
        return [], None
    threshold = _threshold(stage, filing, year)
    parts: dict[Place, dict[str, float]] = defaultdict(dict)
    criteria = defaultdict(list)
    for name, assessed, own in _assessments(latest, both):
        for row, share, key in zip(assessed, own.tolist(), is_key(own, threshold), strict=True):
            parts[row.place][name] = share
            if key:
                criteria[row.place].append(name)
    rows = []
    for place, row in {row.place: row for row in (*latest, *both)}.items():
        own_criteria, mark = criteria[place], marks.get(place, "no")
        if is_whole:
            verdict = {name: name in own_criteria for name in ("level", "trend")} | {"is_key": bool(own_criteria)}
            rows.append(KeyCategory(**dict(row), **verdict, criteria=own_criteria, shares=parts[place]))
        else:
            rows.append(KeyCategory(**dict(row), level="L" in mark, trend="T" in mark, is_key=mark != "no"))
    return [row.model_copy(update={"table_7": marks.get(row.place)}) for row in rows], KeyCategoryAnalysis(
        basis="calculated" if is_whole else "Table 7",
        **{"base_year": base_year, "year": year, "threshold": threshold},
        coarser=[name for name, own in (("level", latest), ("trend", both)) if _are_coarser(own)],
    )


def _threshold(stage: Reported, filing: Filing, year: int) -> float:
    """Decision 18/CMA.1, annex, paragraph 25."""
    stated = filing.entry(year, NATIONAL, "key_category_threshold")
    if stated and not filing.party.annex_i and 0.85 <= (share := stated.amount / (100 if stated.amount > 1 else 1)) < 1:
        return share
    return 0.85 if stage.is_flexible(filing) else 0.95


def _is_whole(filing: Filing, year: int, rows: list[Estimate]) -> bool:
    """Without a national total to compare with, it must at least have energy and another sector."""
    sectors, total = {sector_of(row.category) for row in rows}, filing.entry(year, NATIONAL, "national_total")
    is_enough = total is None or not amounts(_without_lulucf(rows))[1].sum() < _WHOLE * total.amount
    return len(audited_sectors()) == len(SECTORS) and sectors > {"energy"} and is_enough


def _are_coarser(rows: list[Estimate]) -> bool:
    return bool(shares(amounts(rows)[1])[[row.place[:2] not in ROWS_OF_TABLE_7 for row in rows]].sum() > _OUTSIDE)


def _without_lulucf(rows: list[Estimate]) -> list[Estimate]:
    return [row for row in rows if sector_of(row.category) != "lulucf"]


def _assessments(latest: list[Estimate], both: list[Estimate]) -> Iterator[tuple[str, list[Estimate], Series]]:
    for scope, now, rows in (("", latest, both), (WITHOUT, _without_lulucf(latest), _without_lulucf(both))):
        yield "level" + scope, now, shares(amounts(now)[1])
        if np.nansum(base := amounts(rows)[0]):
            yield "trend" + scope, rows, shares(trend_assessment(*amounts(rows)))
            yield "base-year level" + scope, rows, shares(base)

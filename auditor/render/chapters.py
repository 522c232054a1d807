"""An audit by sector: each sector's part of it, and the result of each category."""

from collections import Counter
from collections.abc import Collection
from typing import Any, NamedTuple

from auditor.facts import categories, scope
from auditor.facts.inventory import SECTORS, merged, sector_of
from auditor.result import Audit
from auditor.review.following import family
from auditor.wording import counted

# The first that applies counts.
_RESULTS = ("error", "warning", "note", "closed", "nothing found", "not estimated", "no emissions")


class CategoryResult(NamedTuple):
    category: str
    name: str
    result: str
    words: str


def chapters_of(audit: Audit) -> dict[str, Audit]:
    """By sector, the audit with only that sector's findings and figures. A point of one's own may add a sector."""
    sectors = {*audit.sectors, *(finding.sector for finding in audit.findings)}
    return {sector: _of_sector(audit, sector) for sector in sorted(sectors, key=scope.position)}


def _of_sector(audit: Audit, sector: str) -> Audit:
    def narrowed(record: object, *lists: str) -> dict[str, Any]:
        return {name: [each for each in getattr(record, name) if sector_of(each.category) == sector] for name in lists}

    own = narrowed(audit, "trends", "completeness", "peers")
    own["findings"] = [finding for finding in audit.findings if finding.sector == sector]
    if compared := audit.recalculations:
        compared = compared.model_copy(update=narrowed(compared, "figures", "breakdowns", "findings"))
        own["recalculations"] = compared if compared.figures else None
    return audit.model_copy(update=own)


def category_map(audit: Audit) -> dict[str, list[CategoryResult]]:
    """By sector, its total and its categories. Minor points do not count."""
    return {
        name: [_result(audit, name, code, sector.short_names) for code in (sector.code, *sector.short_names)]
        for name, sector in SECTORS.items()
    }


def _result(audit: Audit, sector: str, category: str, shown: Collection[str]) -> CategoryResult:
    def belongs(code: str) -> bool:
        """A finding above the categories that are shown, or on a memo item, stands with the sector's total."""
        if category in shown:
            return categories.is_under(code, category)
        return sector_of(code) == sector and not categories.is_under(code, *shown)

    own = (each for each in audit.findings if not each.minor and any(belongs(row.category) for row in family(each)))
    found: Counter[str] = Counter("closed" if each.is_closed else each.severity for each in own)
    cells = [each for each in audit.completeness if categories.is_under(each.category, category)]
    has_number = any(each.value for each in cells) or any(
        trend.category == category and trend.points[-1].value for trend in audit.trends
    )
    applies = found | Counter(
        {
            "nothing found": has_number,
            "not estimated": any({"NE", "FX"} & set(each.keys.split(",")) for each in cells),
            "no emissions": any(each.keys or each.value == 0 for each in cells),
        }
    )
    result = next((result for result in _RESULTS if applies[result]), "not checked")
    name = merged("short_names").get(category, categories.NAMES[category])
    words = counted(found[result], result, "closed" if result == "closed" else "") if found[result] else result
    return CategoryResult(category, name, result, words)

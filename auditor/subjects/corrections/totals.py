"""The totals of the categories, the sector and the nation, before and after all technical corrections."""

from collections.abc import Iterable
from typing import NamedTuple

from auditor.facts import categories
from auditor.facts.inventory import SECTORS
from auditor.subjects.corrections.result import Correction, CorrectionsTogether, Recomputed
from auditor.subjects.corrections.submitted import Submitted
from auditor.subjects.series.result import WITH_LULUCF, Trend


class Total(NamedTuple):
    """In kt CO2 eq, by year."""

    category: str
    submitted: dict[int, float]
    differences: dict[int, float] | None
    """None if the corrections cannot be added up, as when two are alternatives."""
    scope: str = "without"


def totals(
    trends: Iterable[Trend], figures: Submitted, single: list[Correction], together: list[CorrectionsTogether]
) -> list[Total]:
    counted: dict[str, Recomputed] = {categories.main_category(each.category): each for each in single if each.years}
    # Several corrections of one main category count once, as applied at once.
    counted |= {each.category: each for each in together if each.years or each.problem}
    series = {each.category: {point.year: point.value for point in each.points} for each in trends}
    series = {code: by_year for code, by_year in series.items() if code == categories.main_category(code)}
    national = {key[0]: entry for key, entry in figures.entries.items() if key[3] == "national_total"}
    series[categories.NATIONAL] = {year: entry.amount for year, entry in national.items() if entry.is_number}
    series = {code: {} for main in counted for code in (main, main.partition(".")[0])} | series
    found = []
    for code, submitted in series.items():
        # The national total is that without LULUCF.
        parts = (
            [code] if code != categories.NATIONAL else [each.code for name, each in SECTORS.items() if name != "lulucf"]
        )
        own = [each for main, each in counted.items() if categories.is_under(main, *parts)]
        differences: dict[int, float] = {}
        for year in (year for each in own for year in each.years):
            differences[year.year] = differences.get(year.year, 0.0) + year.difference_kt_co2e
        found.append(Total(code, submitted, differences if all(each.years for each in own) else None))
    return sorted(
        found, key=lambda each: (each.category == categories.NATIONAL, "." not in each.category, each.category)
    )


def with_lulucf(rows: list[Total], inventory: Iterable[Trend]) -> list[Total]:
    """The national total with LULUCF, if it is reported."""
    parts = [row.differences for row in rows if row.category in (categories.NATIONAL, SECTORS["lulucf"].code)]
    known = [part for part in parts if part is not None]
    differences = {year: sum(part.get(year, 0.0) for part in known) for part in known for year in part}
    reported = ({point.year: point.value for point in each.points} for each in inventory if each.name == WITH_LULUCF)
    return [Total(categories.NATIONAL, own, differences if known == parts else None, "with") for own in reported]

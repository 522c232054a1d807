"""The emissions of the main categories, the sectors and the nation over the years."""

from collections import defaultdict

import pandas as pd

from auditor.engine.filing import Filing
from auditor.engine.result import Point
from auditor.facts import categories
from auditor.facts.categories import NAMES, NATIONAL
from auditor.facts.figures import Figures
from auditor.facts.inventory import COMMON, audited, of_all_sectors
from auditor.facts.measures import F_GASES
from auditor.facts.records import Record

_CO2E, WITH_LULUCF = "emissions_co2e", "Total with LULUCF"
# By category, item and measure. Sector 6 is not audited, but is part of the totals.
_ROWS = {(code, "", _CO2E): NAMES[code] for code in of_all_sectors("code")} | {
    ("6", "", _CO2E): "Other",
    (NATIONAL, "", "national_total"): "Total without LULUCF",
    (NATIONAL, "with LULUCF", _CO2E): WITH_LULUCF,
}


class Trend(Record):
    """The emissions of a main category, or of the sector, in kt CO2 eq, summed over the gases that have a number."""

    category: str
    name: str
    points: list[Point]
    by_gas: dict[str, list[Point]] = {}
    """The same for CO2, CH4 and N2O, and for the fluorinated gases as the rest; only for a sector."""


def trends(filing: Filing) -> list[Trend]:
    has_mixes = len(audited("gases")) > len(COMMON["main_gases"])

    def in_co2e(year: int, category: str) -> list[float]:
        # Only the filed total holds the gases that are reported as a mix.
        if has_mixes and (total := filing.entry(year, category, "emissions_co2e")):
            return [total.amount] if total.is_number else []
        entries = {gas: filing.entry(year, category, "emissions", gas=gas) for gas in audited("gases")}
        return [entry.amount * filing.gwps.of(gas) for gas, entry in entries.items() if entry and entry.is_number]

    series = {
        category: [
            Point(year=year, value=sum(gases)) for year in filing.all_years if (gases := in_co2e(year, category))
        ]
        for category in (*sorted({*audited("main"), *audited("short_names")}), *audited("code"))
    }

    def by_gas(code: str) -> dict[str, list[Point]]:
        found = defaultdict(list)
        for total in series[code]:
            entries = {gas: filing.entry(total.year, code, "emissions", gas=gas) for gas in COMMON["main_gases"]}
            amounts = {gas: own.amount * filing.gwps.of(gas) for gas, own in entries.items() if own and own.is_number}
            if has_mixes and amounts:
                amounts[F_GASES] = total.value - sum(amounts.values())
            for gas, amount in amounts.items():
                found[gas].append(Point(year=total.year, value=amount))
        return found

    return [
        Trend(category=code, name=categories.NAMES[code], points=points, by_gas={} if "." in code else by_gas(code))
        for code, points in series.items()
        if points
    ]


def inventory_totals(facts: pd.DataFrame, party: str, submission: int | None, trends: list[Trend]) -> list[Trend]:
    """Also of sectors that are not audited. Where a flat table gives no sector total, that of `trends` stands in."""
    facts = facts[facts["category"].isin([code for code, _, _ in _ROWS])]
    facts = facts[facts["party"].eq(party) & facts["gas"].eq("") & facts["year"].notna()]
    points = {(trend.category, "", _CO2E): trend.points for trend in trends}
    if not facts.empty:
        rows = Figures(facts).select(_CO2E, "national_total", numbers=True)
        rows = rows[rows["submission"].eq(submission or 0)].sort_values("year")
        for row, own in rows.groupby(["category", "item", "measure"]):
            points[row] = [Point(year=year, value=kt) for year, kt in zip(own["year"], own["amount"], strict=True)]
    return [Trend(category=row[0], name=name, points=points[row]) for row, name in _ROWS.items() if row in points]

"""The emissions of the main categories over the years."""

from auditor.engine.filing import Filing
from auditor.engine.result import Point
from auditor.facts import categories
from auditor.facts.inventory import COMMON, audited
from auditor.facts.records import Record


class Trend(Record):
    """The emissions of a main category, or of the sector, in kt CO2 eq, summed over the gases that have a number."""

    category: str
    name: str
    points: list[Point]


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
    return [
        Trend(category=code, name=categories.NAMES[code], points=points) for code, points in series.items() if points
    ]

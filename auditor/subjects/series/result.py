"""The emissions of the main categories over the years."""

from collections import defaultdict

from auditor.engine.filing import Filing
from auditor.engine.result import Point
from auditor.facts import categories
from auditor.facts.inventory import COMMON, audited
from auditor.facts.measures import F_GASES
from auditor.facts.records import Record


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

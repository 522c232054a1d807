"""All charts of a comparison, by name."""

from markupsafe import Markup

from auditor.comparison.result import Comparison
from auditor.comparison.view import tables
from auditor.comparison.view.ranking import ranking
from auditor.comparison.view.scatter import scatter_pair
from auditor.comparison.view.small_multiples import small_multiples
from auditor.facts.measures import GREENHOUSE_GASES
from auditor.render import style


@style.chart
def draw(result: Comparison) -> dict[str, object]:
    return {**_rankings(result), "scatter": _scatter(result), "series": _series(result)}


def _rankings(result: Comparison) -> dict[str, Markup]:
    by_gas = {party.party: tables.co2e_per_person(party, result.trend_category) for party in result.parties}
    stacks = {
        gas: {code: gases[gas] for code, gases in by_gas.items() if gases.get(gas, 0) > 0}
        for gas in (*sorted(GREENHOUSE_GASES), tables.ALL_GASES)
    }
    ratios = {party.party: party.trend.ratio_per_person for party in result.parties if party.trend}
    known = {code: ratio for code, ratio in ratios.items() if ratio is not None}
    shares = {code: 100 * share for code, share in tables.recovery_shares(result).items()}
    limit = ("Limit", 100 * result.recovery_limit) if result.recovery_limit else None
    charts = {
        "emissions": ranking(stacks, "kg CO2 eq per person", "Emissions per person by Party and gas", height=3.2),
        "trends": ranking({"": known}, "Emissions per person, base year = 1", "Trend by Party", ("Base year", 1)),
        "recovery": ranking({"": shares}, "% of the methane generated", "Recovery by Party", limit),
    }
    return {name: svg for name, svg in charts.items() if svg}


def _scatter(result: Comparison) -> dict[tuple[str, str], Markup]:
    pairs = dict.fromkeys((each.x, each.y) for each in result.agreements if each.parties)
    return {
        pair: scatter_pair(result, [each for each in result.agreements if (each.x, each.y) == pair and each.parties])
        for pair in pairs
    }


def _series(result: Comparison) -> dict[str, list[Markup]]:
    trends = {party.party: party.trend for party in tables.by_trend(result) if party.trend and party.trend.index}
    years = [point.year for trend in trends.values() for point in trend.index]
    return {
        pattern: small_multiples(members, range(min(years), max(years) + 1), title)
        for pattern, title in tables.PATTERNS.items()
        if (members := {code: trend.index for code, trend in trends.items() if trend.pattern == pattern})
    }

"""The totals of the sectors and of the nation over the years, as filed."""

import pandas as pd

from auditor.engine.result import Point
from auditor.facts.categories import NAMES, NATIONAL
from auditor.facts.figures import Figures
from auditor.facts.inventory import of_all_sectors
from auditor.subjects.series.result import Trend

_CO2E = "emissions_co2e"
# By category, item and measure. Sector 6 is not audited, but is part of the totals.
_ROWS = {(code, "", _CO2E): NAMES[code] for code in of_all_sectors("code")} | {
    ("6", "", _CO2E): "Other",
    (NATIONAL, "", "national_total"): "Total without LULUCF",
    (NATIONAL, "with LULUCF", _CO2E): "Total with LULUCF",
}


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

"""The trend tables against the tables of each year."""

import math
from collections.abc import Iterator

from auditor.engine.fields import described
from auditor.engine.filing import SAME, Filing, counted, digits_to_tell_apart, gap_between, in_table
from auditor.engine.precision import half_unit
from auditor.engine.stages import Reported
from auditor.facts import categories, measures, tables
from auditor.facts.measures import GREENHOUSE_GASES
from auditor.subjects.cross_checks.pairs import Pair, Sides, pair, paired, side

_STOCK = categories.MEMO[0]


class Workbooks(Sides):
    other_file: bool = described("Whether the two figures stand in different workbooks.")


@paired(
    needs="Table 10, and Table 5 for one of its years", starts_from=("emissions", "emissions_co2e"), fields=Workbooks
)
def trend_table_gap(stage: Reported, filing: Filing) -> Iterator[Pair]:
    """The gap between Table 10 and the year's own Table 5 or Summary 2, as a share of the larger amount."""
    for year in stage.figures.own_years(filing.number):
        differing: set[tuple[str, str]] = set()
        for category in (*categories.MAIN, _STOCK, "5"):
            for gas in (*GREENHOUSE_GASES, ""):
                # A total only repeats a gap in one of its terms.
                repeats = any(category in (code, "5") and gas in (own, "") for code, own in differing)
                if not repeats and (found := _pair(stage, filing, year, category, gas)):
                    yield found
                    if found.value > SAME:
                        differing.add((category, gas))


def _pair(stage: Reported, filing: Filing, year: int, category: str, gas: str) -> Pair | None:
    measure, unit = ("emissions", "kt") if gas else ("emissions_co2e", "kt CO2 eq")
    entries = filing.entries(year, category, measure, gas=gas)
    trend, own = in_table(entries, tables.TRENDS), in_table(entries, tables.SECTORAL, tables.SUMMARY)
    if trend is None or own is None or not (trend.is_number or own.is_number):
        return None
    first, second = counted(trend), counted(own)
    if math.isnan(first - second):
        return None
    gap = 0.0 if abs(first - second) <= half_unit(stage, trend.id, own.id) else gap_between(first, second)
    digits = digits_to_tell_apart(first, second) if gap > SAME else 4
    what = "Stored carbon" if category == _STOCK else measures.label(measure, gas)
    claim = side(f"{what}, {category}, in Table 10", trend, unit, digits)
    check = side("Table 5" if own.table == tables.SECTORAL else "Summary 2", own, unit, digits)
    fields = Workbooks(other_file=trend.file != own.file)
    return pair(year, claim, check, gap, fields, expected={own.id: first}, directed=False)

"""Whose trend tables to read. Each workbook repeats them up to its year, so as a rule the latest one's suffice."""

from collections import defaultdict
from collections.abc import Collection

from auditor.facts import tables
from auditor.facts.categories import NATIONAL, SECTOR
from auditor.facts.fact import Fact
from auditor.facts.measures import GREENHOUSE_GASES, TYPED_MEASURES
from auditor.readers.reading import Outcome
from auditor.readers.workbook.layout import FIRST_TREND_YEAR


def trends_wanted(outcomes: list[Outcome]) -> list[int]:
    """The positions of the workbooks to read again with their trends: the latest, and all if that has gaps."""
    submissions: dict[tuple[str, int | None], dict[int, Outcome]] = defaultdict(dict)
    for position, outcome in enumerate(outcomes):
        if outcome.edition and outcome.facts:
            submissions[outcome.edition.party, outcome.edition.submission][position] = outcome
    wanted = []
    for workbooks in submissions.values():
        unread = [position for position, outcome in workbooks.items() if outcome.lacks_trends]
        last_year = max(_year(outcome) for outcome in workbooks.values())
        latest = [position for position, outcome in workbooks.items() if _year(outcome) == last_year]
        if first := [position for position in latest if position in unread]:
            wanted += first
        elif unread and any(_trends_have_gaps(workbooks[position], workbooks.values()) for position in latest):
            wanted += unread
    return wanted


def _trends_have_gaps(latest: Outcome, workbooks: Collection[Outcome]) -> bool:
    """As the rows of waste and the national total show. The other sectors leave many of their cells blank."""
    cells = {(fact.category, fact.gas, fact.year) for fact in _of_waste(latest, tables.TRENDS)}
    rows = {cell[:2] for cell in cells} | {(SECTOR, gas) for gas in ("", *GREENHOUSE_GASES)} | {(NATIONAL, "")}
    rows |= {(fact.category, fact.gas) for one in workbooks for fact in _of_waste(one, tables.SUMMARY) if fact.value}
    filed = {_year(outcome) for outcome in workbooks}
    years = {cell[2] for cell in cells} | {year for year in filed if year >= FIRST_TREND_YEAR}
    return len(cells) < len(rows) * len(years)


def _of_waste(outcome: Outcome, table: str) -> list[Fact]:
    facts = [fact for fact in outcome.facts if fact.table == table and fact.measure in TYPED_MEASURES]
    return [fact for fact in facts if fact.category.startswith(SECTOR) or fact.measure == "national_total"]


def _year(outcome: Outcome) -> int:
    assert outcome.edition
    return outcome.edition.year

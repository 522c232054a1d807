"""The parts of a workbook that are read only if the others show a need for them."""

import re
from collections import defaultdict
from collections.abc import Collection
from typing import NamedTuple

from auditor.facts import tables
from auditor.facts.categories import NATIONAL, SECTOR
from auditor.facts.measures import GREENHOUSE_GASES
from auditor.readers.reading import Outcome
from auditor.readers.workbook.layout import FIRST_TREND_YEAR
from auditor.readers.workbook.other_tables import FURTHER_FUELS

# With or without its dots. The CRF's software writes 1.AA for 1.A.
_NAMES_FURTHER_FUELS = re.compile("|".join(code.replace(".", r"\.?").replace("A", "AA?") for code in FURTHER_FUELS))


class Parts(NamedTuple):
    """Which of those parts to read."""

    trends: bool
    # The rows of FURTHER_FUELS.
    fuels: bool


WHOLE = Parts(trends=True, fuels=True)


def still_wanted(outcomes: list[Outcome]) -> dict[int, Parts]:
    """By position, the workbooks that must be read again, and with which parts."""
    trends, fuels = _trends_wanted(outcomes), _fuels_wanted(outcomes)
    return {
        at: Parts(at in trends or not outcomes[at].lacks_trends, at in fuels or not outcomes[at].lacks_fuels)
        for at in sorted({*trends, *fuels})
    }


def _fuels_wanted(outcomes: list[Outcome]) -> list[int]:
    """A shipped rule looks there only if Table 9, in whichever file, says that something is included there."""
    unread = [position for position, outcome in enumerate(outcomes) if outcome.lacks_fuels]
    texts = (fact for outcome in (outcomes if unread else ()) for fact in outcome.facts if fact.text)
    pointing = {
        fact.party
        for fact in texts
        if fact.measure in ("allocation", "explanation") and _NAMES_FURTHER_FUELS.search(fact.text)
    }
    # A file may get its Party only from those beside it.
    return [
        position
        for position in (unread if pointing else ())
        if "" in pointing or not (edition := outcomes[position].edition) or edition.party in ("", *pointing)
    ]


def _trends_wanted(outcomes: list[Outcome]) -> list[int]:
    """Each workbook repeats the trends up to its year. So those of the latest do, unless they turn out to have gaps."""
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
    cells = {(fact.category, fact.gas, fact.year) for fact in latest.facts if fact.table == tables.TRENDS}
    rows = {cell[:2] for cell in cells} | {(SECTOR, gas) for gas in ("", *GREENHOUSE_GASES)} | {(NATIONAL, "")}
    rows |= {
        (fact.category, fact.gas)
        for outcome in workbooks
        for fact in outcome.facts
        if fact.table == tables.SUMMARY and fact.value
    }
    filed = {_year(outcome) for outcome in workbooks}
    years = {cell[2] for cell in cells} | {year for year in filed if year >= FIRST_TREND_YEAR}
    return len(cells) < len(rows) * len(years)


def _year(outcome: Outcome) -> int:
    assert outcome.edition
    return outcome.edition.year

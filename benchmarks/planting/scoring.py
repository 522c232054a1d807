"""Audit planted copies of a submission, and compare each with the submission as it was filed."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import islice

import pandas as pd

import auditor
from auditor.engine.result import Finding

Place = tuple[str, str, str]
_FACTS_IN_A_RUN = 250_000
_MOST_COPIES = 100


@dataclass(frozen=True)
class Score:
    # An error or a warning newly cites the cell.
    found: bool
    # ...and names it first, as the likely one.
    named_first: bool
    # Findings of any severity that are new, cover a further year, or newly cite the cell.
    raised: tuple[Finding, ...]
    # One of them cites the cell.
    listed: bool


def findings_of(copies: Iterable[pd.DataFrame], size: int) -> Iterator[list[Finding]]:
    """Copies of one submission share a run, which spares its fixed cost, under different years of submission."""
    copies = iter(copies)
    while batch := list(islice(copies, min(max(_FACTS_IN_A_RUN // size, 1), _MOST_COPIES))):
        renumbered = [facts.assign(submission=facts["submission"] + step) for step, facts in enumerate(batch)]
        audits = auditor.audit(pd.concat(renumbered, ignore_index=True)).audits
        # The years that are required follow from the year of submission.
        for audit in sorted(audits, key=lambda audit: audit.submission):
            yield [finding for finding in audit.findings if finding.rule != "required-years-missing"]


def score(filed: list[Finding], planted: list[Finding], places: set[Place]) -> Score:
    before = {finding.id: finding for finding in filed}
    cited_before = {(finding.rule, place) for finding in filed for place in _places(finding)}

    def newly_cites(finding: Finding) -> bool:
        if any((finding.rule, place) not in cited_before for place in places.intersection(_places(finding))):
            return True
        # The cell was questioned already, and now the message quotes the planted figure.
        old = before.get(finding.id)
        return _places(finding)[0] in places and (old is None or old.message != finding.message)

    def is_new(finding: Finding) -> bool:
        return finding.id not in before or not set(finding.years) <= set(before[finding.id].years)

    hits = [finding for finding in planted if finding.severity != "note" and newly_cites(finding)]
    return Score(
        found=bool(hits),
        named_first=any(_places(finding)[0] in places for finding in hits),
        raised=tuple(finding for finding in planted if is_new(finding) or newly_cites(finding)),
        listed=any(map(newly_cites, planted)),
    )


def _places(finding: Finding) -> list[Place]:
    """Its own cells, and those of the rows for which its message asks the same question."""
    likes = [other for other in finding.consequences if other.rule == finding.rule]
    return [(cell.file, cell.sheet, cell.cell) for each in (finding, *likes) for cell in each.cells]

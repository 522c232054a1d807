"""Files that hold only some tables of a year: a workbook for each sector, or the sheets of one saved as CSV."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from auditor.facts.records import Notice
from auditor.readers.reading import Edition, FactsByIdentity, Outcome, add_facts


def with_stamps(outcomes: list[Outcome]) -> list[Outcome]:
    """A file without a stamp takes that of its folder, if the folder has just one, and lacks the file's tables."""
    stamped: dict[str, list[Edition]] = defaultdict(list)
    for outcome in outcomes:
        if outcome.edition and outcome.edition.is_stamped:
            stamped[outcome.folder].append(outcome.edition)
    has_waste = any(edition.tables for editions in stamped.values() for edition in editions)
    return [_settled(outcome, stamped[outcome.folder], has_waste) for outcome in outcomes]


def _settled(outcome: Outcome, beside: list[Edition], has_waste: bool) -> Outcome:
    own = outcome.edition
    if not outcome.if_alone or (own and own.is_stamped) or (not own and has_waste):
        return outcome
    filings = {edition.filing for edition in beside}
    if not own or len(filings) != 1 or any(own.tables & edition.tables for edition in beside):
        return Outcome(outcome.file, notices=[outcome.if_alone])
    ((party, submission, year),) = filings
    if any(mine and mine != theirs for mine, theirs in zip(own.filing, (party, submission, year), strict=True)):
        return Outcome(outcome.file, notices=[outcome.if_alone])
    cause = f"It has no stamp, and was taken to be for {party} in {year}, like the other tables in its folder."
    notices = [Notice(severity="note", cause=cause, file=outcome.file), *outcome.notices]
    return replace(
        outcome,
        facts=[fact._replace(party=party, submission=submission, year=fact.year or year) for fact in outcome.facts],
        notices=[notice.model_copy(update={"party": party}) for notice in notices],
        unread=[notice.model_copy(update={"party": party}) for notice in outcome.unread],
        edition=replace(own, party=party, submission=submission, year=year),
    )


def disagreements(files: list[Outcome]) -> Iterator[Notice]:
    """Where the files of one year give a figure differently. The first file counts."""
    if len(files) < 2:
        return
    facts: FactsByIdentity = {}
    for outcome in files:
        for notice in add_facts(facts, outcome.facts, outcome.file):
            yield notice.model_copy(update={"severity": "warning", "remedy": "Leave out the file that does not count."})

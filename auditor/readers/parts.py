"""Files that hold only some tables of a year: a workbook for each sector, or the sheets of one saved as CSV."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from auditor.facts.records import Notice
from auditor.readers.reading import Edition, FactsByIdentity, Outcome, add_facts
from auditor.wording import listing


def is_nameless(outcome: Outcome) -> bool:
    """Whether all that its figures lack is their Party."""
    if outcome.edition:
        return bool(outcome.edition.year and not outcome.edition.party)
    return bool(outcome.facts) and not outcome.facts[0].party


def with_party(outcomes: list[Outcome], party: str) -> list[Outcome]:
    return [_of_party(outcome, party) if party and is_nameless(outcome) else outcome for outcome in outcomes]


def unused_party(outcomes: list[Outcome], party: str) -> Iterator[Notice]:
    named = {fact.party for outcome in outcomes for fact in outcome.facts} if party else set()
    if named and named.isdisjoint(("", party)):
        cause = f"The Party was given as {party}, but the tables name {listing(sorted(named))}. What they say counts."
        yield Notice(severity="warning", cause=cause)


def _of_party(outcome: Outcome, party: str) -> Outcome:
    return replace(
        outcome,
        facts=[fact._replace(party=fact.party or party) for fact in outcome.facts],
        notices=[notice.model_copy(update={"party": party}) for notice in outcome.notices],
        unread=[notice.model_copy(update={"party": party}) for notice in outcome.unread],
        edition=outcome.edition and replace(outcome.edition, party=party),
        if_alone=None,
        unnamed=None,
    )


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
    dated = replace(
        outcome,
        facts=[fact._replace(submission=submission, year=fact.year or year) for fact in outcome.facts],
        notices=[Notice(severity="note", cause=cause, file=outcome.file), *outcome.notices],
        edition=replace(own, submission=submission, year=year),
    )
    return _of_party(dated, party)


def disagreements(files: list[Outcome]) -> Iterator[Notice]:
    """Where the files of one year give a figure differently. The first file counts."""
    if len(files) < 2:
        return
    facts: FactsByIdentity = {}
    for outcome in files:
        for notice in add_facts(facts, outcome.facts, outcome.file):
            yield notice.model_copy(update={"severity": "warning", "remedy": "Leave out the file that does not count."})

"""What the parameter sheets still lack once every file is read: a spreadsheet's Party, and tonnages by kind of site."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace

from auditor.errors import AuditorError
from auditor.facts import tables
from auditor.facts.fact import Fact
from auditor.facts.measures import INDUSTRIAL, WASTES
from auditor.facts.records import Notice, Severity
from auditor.readers.flat import fields
from auditor.readers.reading import Outcome, Unnamed
from auditor.wording import listing


def with_parties(outcomes: list[Outcome]) -> list[Outcome]:
    """A spreadsheet that names no known Party takes that of the files beside it, if they have just one."""
    if not any(outcome.unnamed for outcome in outcomes):
        return outcomes
    beside = {fact.party for outcome in outcomes if not outcome.unnamed for fact in outcome.facts}
    return [_named(outcome, outcome.unnamed, beside) if outcome.unnamed else outcome for outcome in outcomes]


def _named(outcome: Outcome, said: Unnamed, beside: set[str]) -> Outcome:
    def notice(severity: Severity, cause: str, remedy: str = "") -> Notice:
        place = {"file": outcome.file, "sheet": said.sheet, "cell": said.cell}
        return Notice(severity=severity, cause=cause, remedy=remedy, **place)

    notices = list(outcome.notices)
    try:
        party = fields.party(said.text)
    except AuditorError as error:
        cause = error.cause if said.text else "The spreadsheet names no country."
        if len(beside) != 1:
            ask = 'Type the country into the cell beside "Country", or give the file beside that Party\'s workbooks.'
            refusal = notice("error", cause, f"{error.remedy} {ask}" if said.text else ask)
            return Outcome(outcome.file, outcome.sha256, notices=[refusal])
        (party,) = beside
        notices.append(notice("warning" if said.text else "note", f"{cause} It is taken for that of {party}."))
    return replace(
        outcome,
        facts=[fact._replace(party=party) for fact in outcome.facts],
        notices=[each.model_copy(update={"party": party}) for each in notices],
        unnamed=None,
    )


def rival_sheets(outcomes: list[Outcome]) -> Iterator[Notice]:
    """A spreadsheet is a whole model. Deposits or a composition in another file would be mixed into it."""
    for model in (one for one in outcomes if any(fact.measure == "model_emissions" for fact in one.facts)):
        party = model.facts[0].party
        rivals = [
            other.file
            for other in outcomes
            if other is not model and any(_describes_deposits(fact, party) for fact in other.facts)
        ]
        if rivals:
            cause = (
                f"Deposits or a composition are also given in {listing(rivals)}. Those come first, so the "
                "recomputation mixes two models."
            )
            yield Notice(severity="warning", cause=cause, remedy="Leave one out.", file=model.file, party=party)


def _describes_deposits(fact: Fact, party: str) -> bool:
    is_typed = fact.party == party and fact.table == tables.FLAT and fact.category.startswith("5.A")
    return is_typed and fact.measure in ("activity", "composition") and fact.value is not None


def site_tonnages(facts: Iterable[Fact]) -> Iterator[Fact]:
    """Each year's tonnage times the shares of the kinds of site. Shares hold until the next are given."""
    shares: dict[tuple, dict[int | None, list[Fact]]] = defaultdict(lambda: defaultdict(list))
    tonnages: dict[tuple, dict[str, float]] = defaultdict(dict)
    by_site = set()
    for fact in facts:
        if fact.table != tables.FLAT or fact.value is None:
            continue
        if fact.measure == "site_share":
            shares[fact[:2]][fact.year].append(fact)
        elif fact.measure == "activity" and fact.category == "5.A" and fact.item in ("", *WASTES):
            tonnages[fact[:3]][fact.item] = fact.value
        elif fact.measure == "activity" and fact.category.startswith("5.A."):
            by_site.add(fact[:3])
    for key, masses in tonnages.items():
        known, year = shares.get(key[:2], {}), key[2]
        earlier = [other for other in known if other and year and other < year]
        if key not in by_site and (own := known.get(year) or known.get(None) or known.get(max(earlier, default=None))):
            total = masses.get("", sum(masses.values()))
            yield from _shared_out(year, total, masses.get(INDUSTRIAL, 0.0), own)


def _shared_out(year: int | None, total: float, industrial: float, shares: list[Fact]) -> Iterator[Fact]:
    apart = industrial if any(share.item == INDUSTRIAL for share in shares) else 0.0
    for code in dict.fromkeys(share.category for share in shares):
        parts = [
            ((apart if share.item == INDUSTRIAL else total - apart) * (share.value or 0.0), share)
            for share in shares
            if share.category == code
        ]
        kt, cited = sum(part for part, _ in parts), max(parts, key=lambda part: part[0])[1]
        yield cited._replace(
            year=year, item="", measure="activity", value=kt, unit="kt", typed=repr(kt), typed_unit="kt"
        )

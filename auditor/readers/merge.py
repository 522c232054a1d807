"""From the outcomes of single files to one reading, in which no fact stands twice."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from operator import attrgetter, itemgetter

from auditor.facts import tables
from auditor.facts.categories import NATIONAL
from auditor.facts.fact import IDENTITY, Fact
from auditor.facts.records import InputFile, Notice
from auditor.readers.loose import rival_sheets, site_tonnages, with_parties
from auditor.readers.parts import disagreements, unused_party, with_party, with_stamps
from auditor.readers.reading import NAME_THE_PARTY, Edition, FactsByIdentity, Outcome, Reading, add_facts, lacks_tables
from auditor.reference import parties
from auditor.wording import counted, listing, year_spans

_KEY = len(IDENTITY)


def merge(outcomes: list[Outcome], notices: list[Notice], party: str = "") -> Reading:
    """`party` is that of the tables which name none."""
    from auditor.facts.schema import has_unique_rows, to_frame, validate

    notices = [*notices, *unused_party(outcomes, party)]
    distinct = _without_copies(with_parties(with_stamps(with_party(outcomes, party))), notices)
    workbooks = _without_twins([outcome for outcome in distinct if outcome.edition and outcome.facts], notices)
    flat = sorted((outcome for outcome in distinct if not outcome.edition), key=_origin)
    used = {id(outcome) for outcome in workbooks}
    notices += [
        notice for outcome in distinct if id(outcome) in used or not (outcome.edition and outcome.facts)
        for notice in outcome.notices
    ]  # fmt: skip
    notices += _once_for_all_years(workbooks)
    facts: Iterable[Fact] = [fact for outcome in workbooks for fact in outcome.facts]
    if flat or not has_unique_rows(map(itemgetter(slice(_KEY)), facts)):
        # In ascending years, so that of the trend tables the latest workbook's remain.
        known: FactsByIdentity = {fact[:_KEY]: fact for fact in facts}
        for outcome in flat:
            notices += add_facts(known, outcome.facts, outcome.file)
        if flat:
            notices += rival_sheets(flat)
            known = {fact[:_KEY]: fact for fact in site_tonnages(known.values())} | known
        notices += _doubtful_parties(flat, facts := known.values())
    inputs = defaultdict(list)
    for outcome in workbooks + flat:
        for submission in dict.fromkeys(map(attrgetter("party", "submission"), outcome.facts)):
            inputs[submission].append(InputFile(file=outcome.file, sha256=outcome.sha256))
    return Reading(validate(to_frame(facts)), dict(inputs), _asking_once(notices))


def _asking_once(notices: list[Notice]) -> list[Notice]:
    nameless = [notice for notice in notices if notice.cause == NAME_THE_PARTY[0]]
    if len(nameless) < 2:
        return notices
    cause = f"{nameless[0].cause} The same holds for {counted(len(nameless) - 1, 'more file')}."
    return [nameless[0].model_copy(update={"cause": cause}), *(one for one in notices if one not in nameless)]


def _once_for_all_years(workbooks: list[Outcome]) -> Iterator[Notice]:
    """Of the notices on one sheet of a submission, the latest year's."""
    alike = defaultdict(list)
    for outcome in workbooks:
        for notice in outcome.unread:
            alike[*_edition(outcome).filing[:2], notice.sheet, notice.remedy].append((_edition(outcome).year, notice))
    for *earlier, (_, notice) in alike.values():
        more = f" The same holds in the workbooks for {year_spans(year for year, _ in earlier)}." if earlier else ""
        yield notice.model_copy(update={"cause": notice.cause + more})


def _origin(flat: Outcome) -> int:
    from auditor.facts.resolve import origin_of_flat_file

    return origin_of_flat_file(flat.file, {fact.sheet for fact in flat.facts}, {fact.measure for fact in flat.facts})


def _edition(outcome: Outcome) -> Edition:
    assert outcome.edition
    return outcome.edition


def _without_copies(outcomes: list[Outcome], notices: list[Notice]) -> list[Outcome]:
    first: dict[tuple[str, Edition | None], Outcome] = {}
    kept = []
    for outcome in sorted(outcomes, key=lambda outcome: outcome.file):
        original = first.setdefault((outcome.sha256, outcome.edition), outcome) if outcome.facts else outcome
        if original is outcome:
            kept.append(outcome)
        else:
            cause = f"Passed over. It is an exact copy of {original.file}."
            notices.append(Notice(severity="note", cause=cause, file=outcome.file, party=_only_party(outcome)))
    return kept


def _only_party(outcome: Outcome) -> str:
    named = {fact.party for fact in outcome.facts}
    return named.pop() if len(named) == 1 else ""


def _without_twins(workbooks: list[Outcome], notices: list[Notice]) -> list[Outcome]:
    """One workbook for each Party, submission and year, or several that hold different tables."""
    years = defaultdict(list)
    for outcome in workbooks:
        edition = _edition(outcome)
        years[edition.party, edition.submission or 0, edition.year].append(outcome)
    chosen: list[Outcome] = []
    for _, rivals in sorted(years.items()):
        if not any(_edition(outcome).tables for outcome in rivals):
            notices.extend(lacks_tables(outcome.file, _edition(outcome).sectors) for outcome in rivals)
            continue
        kept: list[Outcome] = []
        for outcome in sorted(rivals, key=lambda one: (bool(_edition(one).tables), _rank(one)), reverse=True):
            if twin := next((other for other in kept if _edition(other).tables & _edition(outcome).tables), None):
                notices.append(_twin_notice(twin, outcome))
            else:
                kept.append(outcome)
        notices.extend(_missing_tables(kept))
        notices.extend(disagreements(kept))
        chosen += reversed(kept)
    return chosen


_REASONS = (
    "its stamp has the higher version",
    "more of its waste tables can be read",
    "it was saved later",
    "nothing else tells them apart and its name sorts last",
)


def _rank(outcome: Outcome) -> tuple[tuple[int, ...], int, str, str]:
    edition = _edition(outcome)
    readable = edition.tables & {fact.table for fact in outcome.facts if fact.measure != "era"}
    return edition.version, len(readable), edition.saved, outcome.file


def _twin_notice(used: Outcome, twin: Outcome) -> Notice:
    def entries(outcome: Outcome) -> dict[tuple[object, ...], tuple[object, ...]]:
        shared = _edition(used).tables & _edition(twin).tables
        return {fact[:_KEY]: fact.content for fact in outcome.facts if fact.table in shared}

    ours, theirs = entries(used), entries(twin)
    differing = sum(ours.get(key) != theirs.get(key) for key in ours.keys() | theirs.keys())
    ranks = zip(_REASONS, _rank(used), _rank(twin), strict=True)
    reason = next((reason for reason, one, other in ranks if one != other), _REASONS[-1])
    if reason == _REASONS[2] and not _edition(twin).saved:
        reason = "only that one says when it was saved"
    edition = _edition(used)
    return Notice(
        severity="warning" if differing else "note",
        cause=f"Not used: {used.file} is for the same Party, submission and year ({edition.year}), and was used "
        f"because {reason}. Entries that differ in their waste tables: {differing or 'none'}.",
        remedy="To audit this one, leave the other out." if differing else "",
        file=twin.file,
        party=edition.party,
    )


def _missing_tables(parts: list[Outcome]) -> Iterator[Notice]:
    edition = _edition(parts[0])
    present = {table for part in parts for table in _edition(part).tables}
    expected = {table: table for table in tables.WASTE_TABLES if "waste" in edition.sectors}
    if edition.era == tables.IPCC:
        return
    if edition.era == tables.CRF_1996 and expected:
        expected = {"Table5.A": "Table6.A"}
    if missing := [name for table, name in expected.items() if table not in present]:
        yield Notice(
            severity="warning",
            cause=f"For {edition.year}, no sheet holds {listing(missing)}.",
            remedy="Give the whole workbook to have every check run.",
            file=parts[0].file,
            party=edition.party,
        )


def _doubtful_parties(flat: list[Outcome], facts: Iterable[Fact]) -> Iterator[Notice]:
    """A mistyped code passes for a fictional Party, and its figures would miss the workbooks that they are for."""
    described = {fact.party for fact in facts if fact.table != tables.FLAT or fact.category == NATIONAL}
    for outcome in flat:
        for party in dict.fromkeys(fact.party for fact in outcome.facts):
            if party not in described and not parties.is_known(party):
                cause = f"{party} is not the code of a Party, and is taken for a fictional one."
                remedy = "Correct the code, or give its region or reference_population."
                yield Notice(severity="warning", cause=cause, remedy=remedy, file=outcome.file, party=party)

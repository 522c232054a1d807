"""Flat tables: facts that a person typed, long or wide, or that `auditor extract` wrote."""

from collections import defaultdict
from collections.abc import Iterator

from auditor.errors import AuditorError
from auditor.facts import tables
from auditor.facts.fact import IDENTITY, Fact
from auditor.facts.records import Notice, Severity
from auditor.readers import limits
from auditor.readers.flat.header import find_header
from auditor.readers.flat.table import FlatTable
from auditor.readers.grids.sheet import Book, Sheet
from auditor.readers.labels import squeezed
from auditor.readers.outcome import Outcome, clash_notice, notice_of

_OWN_SHEETS = ("parameters", "facts")
_MOST_NOTICES = 20


def own_sheets(book: Book) -> list[str]:
    """The sheets that, where a book has them, are the only ones with figures for the audit."""
    return [name for name in book.names if squeezed(name) in _OWN_SHEETS]


def read_flat(book: Book, file: str) -> Outcome | None:
    """Read the flat tables in a book; None if it has none."""
    facts: dict[tuple[object, ...], Fact] = {}
    notices: list[Notice] = []
    passed_over: list[tuple[str, Severity]] = []
    found = False
    for sheet in book.sheets(own_sheets(book) or book.names, formats=True):
        try:
            if table := _open(sheet, file):
                found = True
                notices += _collect(table, facts)
            elif any(sheet.filled()):
                has_numbers = any(isinstance(content, float) for _, _, content in sheet.filled())
                passed_over.append((sheet.name, "warning" if has_numbers else "note"))
        except AuditorError as error:
            found = True
            notices.append(notice_of(error, file).model_copy(update={"sheet": sheet.name}))
    if not found:
        return None
    if not facts and not notices and not own_sheets(book):
        notices.append(Notice(severity="warning", cause="The table holds no figures.", remedy="Fill it in.", file=file))
    cause = 'Passed over. The sheet has no header with "party" and a measure.'
    notices += [Notice(severity=severity, cause=cause, file=file, sheet=name) for name, severity in passed_over]
    parties = {fact.party for fact in facts.values()}
    about = {"party": parties.pop() if len(parties) == 1 else ""}
    return Outcome(
        file, facts=list(facts.values()), notices=[one.model_copy(update=about) for one in _condensed(notices)]
    )


def _open(sheet: Sheet, file: str) -> FlatTable | None:
    if sheet.fault:
        raise sheet.fault
    header = find_header(sheet)
    return FlatTable(sheet, header, file) if header else None


def _collect(table: FlatTable, facts: dict[tuple[object, ...], Fact]) -> list[Notice]:
    """Add the table's facts: all that can be read, or none if the table is given up."""
    new: dict[tuple[object, ...], Fact] = {}
    clashes = []
    for count, fact in enumerate(table.facts(), len(facts) + 1):
        limits.check(count, limits.FACTS, "figures", "Split it.")
        identity = fact[: len(IDENTITY)]
        first = facts.get(identity) or new.setdefault(identity, fact)
        if (first.value, first.keys, first.text) != (fact.value, fact.keys, fact.text):
            clashes.append((first, fact))
    for party, submission in dict.fromkeys((fact.party, fact.submission) for fact in new.values()):
        if (party, submission) in table.coded_as_in_1996:
            era = Fact(party, submission, None, tables.FLAT, "5", "", "era", text=tables.CRF_1996, file=table.file)
            new.setdefault(era[: len(IDENTITY)], era._replace(sheet=table.sheet.name))
    facts.update(new)
    return table.notices + ([clash_notice(clashes, table.file)] if clashes else [])


def _condensed(notices: list[Notice]) -> Iterator[Notice]:
    """One notice for each cause, and no more than anyone would read."""
    alike = defaultdict(list)
    for notice in sorted(notices, key=lambda notice: notice.severity != "error"):
        alike[notice.cause, notice.sheet].append(notice)
    groups = list(alike.values())
    for first, *others in groups[:_MOST_NOTICES]:
        more = f" The same holds for {len(others)} more, down to {others[-1].cell}." if others else ""
        yield first.model_copy(update={"cause": first.cause + more})
    if rest := [notice for group in groups[_MOST_NOTICES:] for notice in group]:
        cause = f"{len(rest)} more entries were not read, from this one on."
        yield rest[0].model_copy(update={"cause": cause, "remedy": "Mend those above, and run again."})

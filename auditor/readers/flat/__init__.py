"""Flat tables: facts that a person typed, long or wide, or that `auditor extract` wrote. This finds them in a book."""

from collections.abc import Iterator
from itertools import chain, islice

from auditor.errors import AuditorError
from auditor.facts import tables
from auditor.facts.codes_of_2006 import with_subtotals
from auditor.facts.fact import IDENTITY, Fact
from auditor.facts.records import Notice, Severity
from auditor.groups import by_key
from auditor.readers import limits
from auditor.readers.copies import copy_notice, original_name
from auditor.readers.exports import refuse_website_export
from auditor.readers.flat import template
from auditor.readers.flat.edits import as_edited
from auditor.readers.flat.header import find_headers
from auditor.readers.flat.table import FlatTable
from auditor.readers.grids.sheet import Book, Sheet
from auditor.readers.labels import squeezed
from auditor.readers.numbers import decimal_mark
from auditor.readers.reading import FactsByIdentity, Outcome, add_facts, notice_of

_OWN_SHEETS = ("parameters", "facts")
_MOST_NOTICES = 20


def own_sheets(book: Book) -> list[str]:
    """The sheets that, where a book has them, make it a parameter sheet or an extract; with their copies."""
    return [name for name in book.names if squeezed(original_name(name)) in _OWN_SHEETS]


def read_flat(book: Book, file: str, only_own: bool = False) -> Outcome | None:
    """Read the flat tables in a book; None if it has none. `only_own` is for a book that holds reporting tables."""
    facts: FactsByIdentity = {}
    notices: list[Notice] = []
    passed_over: list[tuple[str, Severity]] = []
    by_sheet: dict[str, FactsByIdentity] = {}
    found = False
    own, party = own_sheets(book), ""
    left_out = template.without_inputs(book) if own else set()
    names = [name for name in (own if only_own else book.names) if original_name(name) not in left_out]
    names.sort(key=lambda name: (name in book.hidden, original_name(name) != name, name not in own))
    for sheet in book.sheets(names, formats=True):
        if own and template.is_help(sheet.name):
            notices.append(
                Notice(severity="note", cause="Passed over, as a sheet of help.", file=file, sheet=sheet.name)
            )
            continue
        try:
            if read := _read_sheet(sheet, file, party if own and sheet.name not in own else None):
                found = True
                party = party or (template.only_party(sheet) if sheet.name in own else "")
                original = by_sheet.setdefault(original_name(sheet.name), read[0])
                # A copy that shares no figure with its original served as a form for other years or Parties.
                if original is not read[0] and not original.keys().isdisjoint(read[0]):
                    notices.append(copy_notice(list(original.values()), list(read[0].values()), file, sheet.name))
                else:
                    limits.check(len(facts) + len(read[0]), limits.FACTS, "figures", "Split it.")
                    notices += read[1] + add_facts(facts, read[0].values(), file)
            elif any(sheet.filled()):
                has_numbers = any(isinstance(content, float) for _, _, content in sheet.filled())
                passed_over.append((sheet.name, "warning" if has_numbers else "note"))
        except AuditorError as error:
            found = True
            notice = notice_of(error, file).model_copy(update={"sheet": sheet.name})
            # Beside the sheet Parameters, one that the user added may be for their own use.
            is_aside = own and sheet.name not in (*own, *template.YEARLY)
            aside = {"severity": "warning", "cause": f"Passed over. {notice.cause}"}
            notices.append(notice.model_copy(update=aside) if is_aside else notice)
    if not found:
        return None
    if not facts and not notices and not own_sheets(book):
        notices.append(Notice(severity="warning", cause="The table holds no figures.", remedy="Fill it in.", file=file))
    cause = 'Passed over. The sheet has no header with "party" and a measure.'
    notices += [Notice(severity=severity, cause=cause, file=file, sheet=name) for name, severity in passed_over]
    parties = {fact.party for fact in facts.values()}
    about = {"party": parties.pop() if len(parties) == 1 else ""}
    return Outcome(
        file,
        facts=list(as_edited(list(template.typed_only(facts.values(), book)))),
        notices=[one.model_copy(update=about) for one in _condensed(notices)],
    )


def _read_sheet(sheet: Sheet, file: str, party: str | None) -> tuple[FactsByIdentity, list[Notice]] | None:
    """All facts that can be read from the sheet's tables; None if it has no table. `party` is that of its book."""
    if sheet.fault:
        raise sheet.fault
    try:
        stacked = [FlatTable(sheet, header, file, party) for header in find_headers(sheet, party is not None)]
    except AuditorError:
        refuse_website_export(sheet)
        raise
    if not any(table.header.value_columns for table in stacked):
        refuse_website_export(sheet)
    if not stacked:
        return None
    mark = decimal_mark(chain.from_iterable(table.figures() for table in stacked), sheet.usual_mark)
    typed = list(islice(chain.from_iterable(table.facts(mark) for table in stacked), limits.FACTS + 1))
    limits.check(len(typed), limits.FACTS, "figures", "Split it.")
    facts: FactsByIdentity = {}
    eras = {filing: era for table in stacked for filing, era in table.eras.items()}
    clashes = add_facts(facts, with_subtotals(typed) if tables.IPCC in eras.values() else typed, file)
    for party, submission in dict.fromkeys(fact[:2] for fact in facts.values() if fact[:2] in eras):
        era = Fact(party, submission, None, tables.FLAT, "5", "", "era", text=eras[party, submission], file=file)
        facts.setdefault(era[: len(IDENTITY)], era._replace(sheet=sheet.name))
    notices = [notice for table in stacked for notice in table.notices]
    return facts, notices + clashes


def _condensed(notices: list[Notice]) -> Iterator[Notice]:
    """One notice for each cause, and no more than anyone would read."""
    errors_first = sorted(dict.fromkeys(notices), key=lambda notice: notice.severity != "error")
    groups = list(by_key(((notice.cause, notice.sheet), notice) for notice in errors_first).values())
    for first, *others in groups[:_MOST_NOTICES]:
        more = f" The same holds for {len(others)} more, down to {others[-1].cell}." if others else ""
        yield first.model_copy(update={"cause": first.cause + more})
    if rest := [notice for group in groups[_MOST_NOTICES:] for notice in group]:
        cause = f"{len(rest)} more entries were not read, from this one on."
        yield rest[0].model_copy(update={"cause": cause, "remedy": "Mend those above, and run again."})

"""What reading gives: an outcome for each file, and one reading for them all."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import repeat
from typing import TYPE_CHECKING, Any

from auditor.bundled import DEFAULT_SECTORS
from auditor.errors import AuditorError, too_long
from auditor.facts.fact import IDENTITY, Fact
from auditor.facts.records import InputFile, Notice

if TYPE_CHECKING:
    import pandas as pd

FactsByIdentity = dict[tuple[object, ...], Fact]
NAME_THE_PARTY = ("The tables name no Party.", "Give the Party with --party CODE, or choose it in the app under Files.")


class NotInputError(AuditorError):
    """A sound file of another kind. It is passed over, unless the user meant it as input."""


class OwnOutputError(NotInputError):
    """A file that this program wrote. It is passed over, unless the user named it."""


@dataclass(frozen=True)
class Edition:
    """Which reporting tables a workbook holds, and what ranks it against a twin."""

    # The Party is empty and the year 0 where the file does not say.
    party: str
    submission: int | None
    year: int
    era: str
    # The tables of the chosen sectors; none in the workbook of another sector.
    tables: frozenset[str]
    version: tuple[int, ...] = ()
    saved: str = ""
    sectors: tuple[str, ...] = DEFAULT_SECTORS

    @property
    def filing(self) -> tuple[str, int | None, int]:
        return self.party, self.submission, self.year

    @property
    def is_stamped(self) -> bool:
        return bool(self.party and self.year)


@dataclass(frozen=True)
class Unnamed:
    """The cell "Country" of an IPCC spreadsheet, whose facts have no Party yet."""

    text: str
    sheet: str
    cell: str


@dataclass
class Outcome:
    file: str
    sha256: str = ""
    facts: list[Fact] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)
    # What was not read of the other sectors' sheets. It is reported once for all years.
    unread: list[Notice] = field(default_factory=list)
    # None for a flat table.
    edition: Edition | None = None
    # Whether it has trend tables that were not read.
    lacks_trends: bool = False
    unnamed: Unnamed | None = None
    # For a file that counts only beside others: the error to give if it finds none, and the folder in which it lies.
    if_alone: Notice | None = None
    folder: str = ""

    # A worker sends columns, which are pickled several times as fast as named tuples.
    def __getstate__(self) -> dict[str, Any]:
        return vars(self) | {"facts": list(zip(*self.facts, strict=True))}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state, facts=list(map(tuple.__new__, repeat(Fact), zip(*state["facts"], strict=True))))


def lacks_tables(file: str, sectors: tuple[str, ...]) -> Notice:
    about, wanted = (
        ("waste", "Tables 5 to 5.D") if sectors == DEFAULT_SECTORS else ("the chosen sectors", "their tables")
    )
    cause = f"It holds reporting tables, but none on {about}, and no other file has those of its Party and year."
    return Notice(severity="error", cause=cause, remedy=f"Give {wanted} beside it.", file=file)


def notice_of(error: AuditorError | OSError, file: str, expected: bool = True) -> Notice:
    if isinstance(error, FileNotFoundError):
        error = too_long(error.filename) or error
    if isinstance(error, OSError):
        remedy = "Check that you may read it, and close it in other programs."
        return Notice(
            severity="error", cause=f"It cannot be read: {error.strerror or error}.", remedy=remedy, file=file
        )
    if isinstance(error, NotInputError) and not expected:
        return Notice(severity="note", cause=f"Passed over. {error.cause}", file=file)
    return Notice(
        severity="error", cause=error.cause, remedy=error.remedy, file=file, sheet=error.sheet, cell=error.cell
    )


def add_facts(known: FactsByIdentity, new: Iterable[Fact], file: str) -> list[Notice]:
    """Add the facts of `file`, and report those that are known already and differ. The known ones are kept."""
    pairs = ((known.setdefault(fact[: len(IDENTITY)], fact), fact) for fact in new)
    clashes = [(first, fact) for first, fact in pairs if first is not fact and first.content != fact.content]
    return [_clash_notice(clashes, file)] if clashes else []


def _clash_notice(clashes: list[tuple[Fact, Fact]], file: str) -> Notice:
    first, fact = clashes[0]
    place = " ".join(filter(None, (first.file, first.sheet, first.cell)))
    ours, theirs = ((one.typed or one.text)[:80] for one in (fact, first))
    more = f" The same holds for {len(clashes) - 1} more of the file's entries." if len(clashes) > 1 else ""
    is_own = fact.file == file
    return Notice(
        severity="error",
        cause=f"Not used: {fact.measure} is {ours} here, but {theirs} in {place}, which was read first.{more}",
        remedy="Give each figure once, or tell them apart by year, category or item.",
        file=file,
        sheet=fact.sheet if is_own else "",
        cell=fact.cell if is_own else "",
        party=fact.party,
    )


@dataclass(frozen=True)
class Reading:
    facts: "pd.DataFrame"
    # The files that went into each submission. Parameter sheets and statistics stand under a submission of None.
    inputs: dict[tuple[str, int | None], list[InputFile]] = field(default_factory=dict)
    notices: list[Notice] = field(default_factory=list)

"""Turn what was typed into a file into entries of the record.

An entry's id is made from what was typed, and over what, so a cell that is saved twice gives the same entry twice.
"""

import hashlib
import json
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from difflib import SequenceMatcher

from auditor.engine.statuses import Entry, Seen, Value, entry_digest
from auditor.review import form
from auditor.review.answer_files import AnswerFile, Listing
from auditor.review.entries import user_name
from auditor.review.rows import Cells, code
from auditor.review.state import Case, State, as_text

# How alike a row of a list must stay to count as mended, and not as another. It is set by this tool.
_SAME_ROW = 0.6


def entry_id(*parts: object) -> str:
    return hashlib.sha256(json.dumps(parts, sort_keys=True).encode()).hexdigest()[:16]


def cell_digest(entry: Entry) -> str:
    return "" if entry.kind == "status" and entry.value == "open" else entry_digest(as_text(entry.value))


def paired(now: Mapping[str, str], before: Mapping[str, str], least: float = 0) -> dict[str, str]:
    """For the key of each text of `now`, that of the text which it was `before`. The most alike are paired first."""
    alike = [(SequenceMatcher(None, now[new], before[old]).ratio(), new, old) for new in now for old in before]
    pairs: dict[str, str] = {}
    for likeness, new, old in sorted(alike, key=lambda pair: -pair[0]):
        if likeness >= least and new not in pairs and old not in pairs.values():
            pairs[new] = old
    return pairs


@dataclass
class Intake:
    """The state of a review while one file after another is taken in."""

    state: State
    warnings: list[str] = field(default_factory=list)
    recorded: set[str] = field(default_factory=set)
    """The entries that were there before this run."""
    in_folder: set[str] = field(default_factory=set)
    """The entries that the folder's own files hold now."""

    def is_ours(self, party: str) -> bool:
        return party in ("", self.state.audit.party)


@dataclass
class FileImport:
    """One file on its way in."""

    intake: Intake
    file: AnswerFile
    state: State
    """As it would be without the earlier saves of this file."""
    protected: set[str]
    """What an emptied cell or a deleted row of this file does not withdraw."""
    saved_before: list[Entry]
    """What the earlier saves held."""
    undone: set[str]
    """The entries that were undone before this save."""
    held: dict[str, Entry] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)

    @property
    def is_working(self) -> bool:
        return self.file.via == "folder"

    @property
    def author(self) -> str:
        return self.file.author or (user_name() if self.is_working else "")

    def earlier(self, case: Case, slot: str) -> list[Entry]:
        """What the earlier saves held in that cell."""
        entries = (entry for entry in self.saved_before if entry.slot == slot)
        return [entry for entry in entries if entry.seen and self.state.case_of(entry.seen) is case]

    def key(self, slot: str, value: Value, seen: Seen | None, *basis: object) -> str:
        """`basis` is what else sets it apart from the same words at another time."""
        key = entry_id(seen and (seen.id, seen.basis.fingerprint), slot, value, self.file.state, *basis)
        # What was withdrawn or taken back, and comes again, is a new entry.
        while key in self.undone and all(key != entry.id for entry in self.saved_before):
            key = entry_id(key)
        return key

    def keep(self, key: str) -> bool:
        """Whether the record has that entry already, which this file then holds too."""
        if (entry := self.state.entries.get(key)) and (key in self.state.from_files or self.is_working):
            self.held[key] = entry
            if key not in self.undone:
                self.state.add(entry)
        return entry is not None

    def add(
        self, slot: str, value: Value, seen: Seen | None, replaces: Iterable[str] = (), *basis: object, **more: object
    ) -> bool:
        """Whether it is new."""
        if self.keep(key := self.key(slot, value, seen, *basis)):
            return False
        kind, _, name = slot.partition(":")
        earlier = self.earlier(self.state.case_of(seen), slot) if seen else []
        fields: dict[str, object] = {"id": key, "kind": kind, "name": name, "value": value, "seen": seen}
        fields |= {"file": self.file.source.file, "author": self.author, "at": self.file.at}
        fields |= {"replaces": tuple(dict.fromkeys(replaces)), "corrects": earlier[-1].id if earlier else ""}
        fields |= {name: given for name, given in more.items() if given}
        self.held[key] = Entry.model_validate(fields)
        self.state.add(self.held[key])
        return True

    def listing(self, listed: form.Listed, listing: Listing) -> None:
        rows = {listed.digest(cells): cells for cells in listing.rows}
        gone = [entry for digest, entries in listing.written.items() if digest not in rows for entry in entries]
        standing = {
            listed.digest(each.value) for each in self.state.standing(listed.kind) if isinstance(each.value, dict)
        }
        typed = {
            digest: cells
            for digest, cells in rows.items()
            if digest not in standing
            and (digest not in listing.written or any(key not in self.state.entries for key in listing.written[digest]))
        }
        former = [*filter(None, map(self.state.entries.get, gone)), *self.saved_before]
        before = {e.id: listed.words(e.value) for e in former if e.kind == listed.kind and isinstance(e.value, dict)}
        corrected = paired({digest: listed.words(cells) for digest, cells in typed.items()}, before, _SAME_ROW)
        for digest, cells in typed.items():
            value = {**cells, "submission": self.file.submission, **self._link(cells)}
            self.add(listed.kind, value, None, corrects=corrected.get(digest))
        # A row that was changed is one gone and one added.
        if gone := [entry for entry in gone if typed or entry not in self.protected]:
            self.add("drop", "", None, gone, gone)

    def _link(self, cells: Cells) -> dict[str, object]:
        """The finding that a row names, as it stands, so that it can be found again in a later submission."""
        case = self.state.named(code(cells.get("id", "")))
        return {"seen": case.seen.model_dump(mode="json", exclude_defaults=True)} if case and case.finding else {}

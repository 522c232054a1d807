"""Turn what was typed into a file into entries of the record.

An entry's id is made from what was typed, and over what, so a file that comes twice adds nothing the second time.
"""

import hashlib
import json
from collections.abc import Iterable
from dataclasses import dataclass, field

from auditor.engine.statuses import Entry, Seen, Value, entry_digest
from auditor.facts.records import InputFile
from auditor.review import form
from auditor.review.answer_files import AnswerFile, Listing
from auditor.review.rows import Cells, code
from auditor.review.state import State, as_text

_QUOTED = 200


def entry_id(*parts: object) -> str:
    return hashlib.sha256(json.dumps(parts, sort_keys=True).encode()).hexdigest()[:16]


def cell_digest(entry: Entry) -> str:
    return "" if entry.kind == "status" and entry.value == "open" else entry_digest(as_text(entry.value))


def quoted(text: str) -> str:
    words = " ".join(text.split())
    return f'"{words if len(words) <= _QUOTED else words[:_QUOTED] + "…"}"'


@dataclass
class Intake:
    """The state of a review while one file after another is taken in."""

    state: State
    warnings: list[str] = field(default_factory=list)
    recorded: set[str] = field(default_factory=set)
    """The entries that were there before this run."""

    def is_ours(self, party: str) -> bool:
        return party in ("", self.state.audit.party)


@dataclass
class FileImport:
    """One file on its way in."""

    intake: Intake
    file: AnswerFile
    is_working: bool
    """Whether it lies in the review's own folder."""
    protected: set[str]
    """What an emptied cell or a deleted row of this file does not withdraw."""

    @property
    def state(self) -> State:
        return self.intake.state

    def add(
        self, slot: str, value: Value, seen: Seen | None, replaces: Iterable[str] = (), *basis: object, **source: str
    ) -> bool:
        """Whether it is new. `basis` is what else sets it apart from the same words at another time."""
        kind, _, name = slot.partition(":")
        key = entry_id(seen and (seen.id, seen.basis.fingerprint), slot, value, self.file.state, *basis)
        if key in self.state.entries:
            return False
        origin = {"author": self.file.author, "at": self.file.at} | {k: v for k, v in source.items() if v}
        fields = {"id": key, "file": self.file.source.file, "kind": kind, "name": name, "value": value, "seen": seen}
        self.state.add(Entry.model_validate(fields | origin | {"replaces": tuple(dict.fromkeys(replaces))}))
        return True

    def note_file(self, source: InputFile) -> None:
        fields = {"at": self.file.at, "author": self.file.author, "file": source.file}
        self.state.add(Entry(id=entry_id(source.sha256), kind="file", name=source.sha256, **fields))

    def listing(self, listed: form.Listed, listing: Listing) -> None:
        rows = {listed.digest(cells): cells for cells in listing.rows}
        gone = [entry for digest, entries in listing.written.items() if digest not in rows for entry in entries]
        standing = {
            listed.digest(each.value) for each in self.state.standing(listed.kind) if isinstance(each.value, dict)
        }
        added = False
        for digest, cells in rows.items():
            behind = listing.written.get(digest)
            if digest not in standing and (behind is None or any(entry not in self.state.entries for entry in behind)):
                added |= self.add(listed.kind, {**cells, "submission": self.file.submission, **self._link(cells)}, None)
        # A row that was changed is one gone and one added.
        if gone := [entry for entry in gone if added or entry not in self.protected]:
            self.add("drop", "", None, gone, gone)

    def _link(self, cells: Cells) -> dict[str, object]:
        """The finding that a row names, as it stands, so that it can be found again in a later submission."""
        case = self.state.named(code(cells.get("id", "")))
        return {"seen": case.seen.model_dump(mode="json", exclude_defaults=True)} if case and case.finding else {}

"""What stands, of all the entries of a record, for each finding of an audit.

An entry stands until another names it as replaced, or it is undone. Two that were written unaware of each other both
stand. So joining two records is joining two sets, and loses nothing.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import combinations
from typing import TYPE_CHECKING

from auditor.engine.result import Finding
from auditor.engine.statuses import OWN_RULE, Entry, Seen, Value
from auditor.facts import scope
from auditor.facts.inventory import GENERAL, sector_of
from auditor.review.following import Findings

if TYPE_CHECKING:
    from auditor.result import Audit

# A further entry of these kinds stands beside the earlier ones.
THREAD_KINDS = ("answer", "follow_up", "remark", "action")
_QUOTED = 200
PROGRESS = {"open": 0, "asked": 1, "answered": 2, "resolved": 3, "accepted": 3}


def as_text(value: Value) -> str:
    return f"{value:.15g}" if isinstance(value, float) else str(value)


def quoted(text: str) -> str:
    words = " ".join(text.split())
    return f'"{words if len(words) <= _QUOTED else words[:_QUOTED] + "…"}"'


def joined(entries: Iterable[Entry]) -> str:
    return "\n\n".join(dict.fromkeys(as_text(entry.value) for entry in entries if entry.value != ""))


def origin_of(file: Entry) -> str:
    """How the file of that entry came: see `AnswerFile.via`."""
    return file.value["via"] if isinstance(file.value, dict) else "path"


def fates(entries: list[Entry]) -> tuple[set[str], set[str]]:
    """The ids of the entries that are undone, and of those that are replaced.

    An entry that came with a file counts as undone once that file is taken back, or saved again without it.
    """
    undone: set[str] = set()
    replaced: set[str] = set()
    is_held: dict[str, bool] = {}
    for entry in reversed(entries):
        if not is_held.get(entry.id, True):
            undone.add(entry.id)
        if entry.kind == "undo" and entry.id not in undone:
            undone.add(as_text(entry.value))
        # Undoing a step that has itself been replaced brings nothing back.
        if entry.id not in undone or entry.id in replaced:
            replaced.update(entry.replaces)
        for held in entry.holds:
            is_held[held] = is_held.get(held, False) or not (entry.id in undone or entry.id in replaced)
    return undone, replaced


@dataclass
class Case:
    """The entries about one finding: one of the audit, a point of someone's own, or one that is gone."""

    state: State = field(repr=False)
    key: str
    finding: Finding | None
    entries: list[Entry] = field(default_factory=list)
    """Replaced ones too."""

    @property
    def sightings(self) -> list[Seen]:
        return [entry.seen for entry in self.entries if entry.seen]

    @property
    def seen(self) -> Seen:
        """What a new entry is about."""
        if self.finding:
            return self.state.findings.seen(self.finding)
        last = self.sightings[-1]
        return last.model_copy(update={"submission": self.state.audit.submission}) if last.rule == OWN_RULE else last

    @property
    def sector(self) -> str:
        """A point of one's own goes by its category, or else by the review in which it was raised."""
        if self.finding:
            return self.finding.sector
        of_category = sector_of(self.text("point:category"))
        return self.sightings[-1].sector if of_category == GENERAL else of_category

    @property
    def is_checked(self) -> bool:
        return self.is_own or scope.is_checked(self.sector, self.state.audit.sectors, self.seen.audited)

    @property
    def is_own(self) -> bool:
        return self.finding is None and any(seen.rule == OWN_RULE for seen in self.sightings)

    @property
    def is_point(self) -> bool:
        """One of someone's own that has not been dropped."""
        return self.is_own and bool(self.text("question") or self.text("point:message"))

    @property
    def holds_work(self) -> bool:
        return any(entry.value != ("open" if entry.kind == "status" else "") for entry in self.standing())

    @property
    def is_left_over(self) -> bool:
        """Whether an earlier review left it asked or answered, and this one has yet to decide."""
        now, set_by = self.state.audit.submission, self.status()
        return bool(set_by) and all(
            entry.value in ("asked", "answered") and entry.seen and entry.seen.submission not in (None, now)
            for entry in set_by
        )

    def standing(self, slot: str = "") -> list[Entry]:
        replaced = self.state.replaced
        return [entry for entry in self.entries if slot in ("", entry.slot) and entry.id not in replaced]

    def text(self, slot: str) -> str:
        return joined(self.standing(slot))

    def status(self) -> list[Entry]:
        """The entries that set it. Of statuses that were set independently, the one furthest along counts."""
        set_by = self.standing("status")
        furthest = max((as_text(entry.value) for entry in set_by), key=PROGRESS.__getitem__, default=None)
        return [entry for entry in set_by if entry.value == furthest]

    def this_round(self) -> tuple[list[Entry], list[Entry]]:
        """The follow-ups that await an answer, and the answers since the last question."""
        asked: list[Entry] = []
        answers: list[Entry] = []
        for entry in self.in_order():
            if entry.value == "" or entry.id in self.state.replaced:
                continue
            if entry.kind == "follow_up":
                asked, answers = [*asked, entry], []
            elif entry.kind == "answer":
                asked, answers = [], [*answers, entry]
        return asked, answers

    def in_order(self) -> list[Entry]:
        """A corrected text takes the place of the one that it replaces."""
        return sorted(self.entries, key=lambda entry: self.state.places[entry.id])

    def shown(self) -> dict[str, tuple[str, ...]]:
        """The entries behind each cell of its row, by slot."""
        asked, answers = self.this_round()
        shown: dict[str, tuple[str, ...]] = {}
        for entry in self.standing():
            if entry.kind not in ("follow_up", "answer") or entry in asked or entry in answers:
                shown[entry.slot] = (*shown.get(entry.slot, ()), entry.id)
        return shown

    def conflicts(self) -> list[list[Entry]]:
        """For each cell, the entries that differ and were written unaware of each other."""
        found = []
        for slot, shown in self.shown().items():
            entries = [entry for entry in self.standing(slot) if entry.id in shown and entry.value != ""]
            if slot in THREAD_KINDS:
                # Further posts are no conflict, unless they were typed into one cell or over one text.
                pairs = (pair for pair in combinations(entries, 2) if _are_rivals(*pair))
                entries = list({entry.id: entry for pair in pairs for entry in pair}.values())
            is_progress = slot == "status" and len({entry.author for entry in entries}) == 1
            if len({as_text(entry.value) for entry in entries}) > 1 and not is_progress:
                found.append(entries)
        return found


def _are_rivals(first: Entry, second: Entry) -> bool:
    return first.id in second.rivals or second.id in first.rivals or bool({*first.replaces} & {*second.replaces})


class State:
    def __init__(self, audit: Audit, entries: Iterable[Entry]) -> None:
        self.audit, self.findings = audit, Findings(audit)
        self.entries: dict[str, Entry] = {}
        self.places: dict[str, int] = {}
        for entry in entries:
            self._enter(entry)
        self.undone, self.replaced = fates(list(self.entries.values()))
        self.from_files = {held for entry in self.entries.values() for held in entry.holds}
        self.cases: dict[str, Case] = {}
        self._keys: dict[tuple[object, ...], str] = {}
        for entry in self.entries.values():
            if entry.seen and entry.id not in self.undone:
                self.case_of(entry.seen).entries.append(entry)

    def _enter(self, entry: Entry) -> None:
        if self.entries.setdefault(entry.id, entry) is entry:
            earlier = (self.places[other] for other in (*entry.replaces, entry.corrects) if other in self.places)
            self.places.setdefault(entry.id, max(earlier, default=len(self.entries)))

    def add(self, entry: Entry) -> None:
        """A further entry, other than an undo; or one that was undone and stands again."""
        if entry.id not in self.entries or entry.id in self.undone:
            self._enter(entry)
            self.undone.discard(entry.id)
            self.replaced.update(entry.replaces)
            if entry.seen:
                self.case_of(entry.seen).entries.append(entry)

    def standing(self, kind: str) -> list[Entry]:
        gone = self.undone | self.replaced
        return [entry for entry in self.entries.values() if entry.kind == kind and entry.id not in gone]

    def case_of(self, seen: Seen) -> Case:
        sighting = (seen.id, seen.basis.fingerprint, seen.year, seen.lead, *seen.basis.years)
        if sighting not in self._keys:
            heir = None if seen.rule == OWN_RULE else self.findings.heir(seen)
            gone = f"{seen.id}-{seen.year}" if seen.id in self.findings.by_id else seen.id
            self._keys[sighting] = heir.id if heir else gone
        return self.case(self._keys[sighting])

    def case(self, key: str) -> Case:
        if key not in self.cases:
            self.cases[key] = Case(self, key, self.findings.by_id.get(key))
        return self.cases[key]

    def points(self) -> dict[str, Case]:
        """People's own, by the id that they go by. Of two that were both named R1, the second becomes R1-2."""
        points: dict[str, Case] = {}
        for case in (case for case in self.cases.values() if case.is_point):
            name = wanted = next((as_text(entry.value) for entry in case.standing("point:id")), case.key)
            copy = 1
            while name in points or name in self.findings.by_id:
                copy += 1
                name = f"{wanted}-{copy}"
            points[name] = case
        return points

    def named(self, name: str) -> Case | None:
        """By the id that the documents show."""
        if name in self.findings.by_id:
            return self.case(name)
        worked = [case for case in self.cases.values() if case.entries and not case.is_own]
        formerly = (case for case in worked if name in (case.key, *(seen.id for seen in case.sightings)))
        return self.points().get(name) or next(formerly, None)

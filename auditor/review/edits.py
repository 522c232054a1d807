"""Changes that are saved while someone types, and taken back a step at a time."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import TYPE_CHECKING, NamedTuple

from auditor.engine.statuses import CLOSED, Entry, Seen
from auditor.errors import AuditorError
from auditor.review import form
from auditor.review.applying import applied
from auditor.review.entries import new_entry
from auditor.review.following import every
from auditor.review.numbers import given
from auditor.review.points import check_point
from auditor.review.record import ReviewRecord
from auditor.review.state import THREAD_KINDS, Case, State, fates

if TYPE_CHECKING:
    from auditor.result import Audit

# The name of an undo that clears away an unfinished text, of which a later version stands.
UNFINISHED = "unfinished"
_SLOTS = {*form.KINDS.values(), *THREAD_KINDS, *(f"point:{column}" for column in form.POINT_COLUMNS)} - {"status"}
_ID = re.compile(r"[0-9a-f]{12}(?!0000)[0-9a-f]{4}")
_EDIT = 12
# What a new post does to the status: (kind, status before) to status after.
_MOVES = {("answer", "asked"): "answered", **{("follow_up", was): "asked" for was in ("answered", *CLOSED)}}


class Typed(NamedTuple):
    id: str
    """Twelve hex digits for one stay in a field, and four that count its versions from 1."""
    finding: str
    slot: str
    text: str
    replaces: tuple[str, ...]
    """What the field showed when the stay began."""


def save_typed(record: ReviewRecord, audit: Audit, typed: Typed, author: str) -> list[str]:
    """Returns the entries to take back for an undo. A version may come twice, or late, and then changes nothing."""
    if not _ID.fullmatch(typed.id) or not (typed.slot in _SLOTS or typed.slot.startswith("column:")):
        raise AuditorError("This is no field of a finding.")
    kind, _, name = typed.slot.partition(":")
    text = typed.text.strip()
    if kind == "point" and text:
        check_point({name: text})
    state, edit = record.state(audit), typed.id[:_EDIT]
    versions = sorted(key for key in state.entries if key.startswith(edit) and key != f"{edit}0000")
    step = [max([typed.id, *versions]), f"{edit}0000"]
    if versions and versions[-1] >= typed.id:
        return step
    # If its finding went while it was being typed, the text stays what it is, and waits for the finding's return.
    if (case := state.named(typed.finding)) and case.is_own and not text and not _keeps_words(case, typed.slot):
        raise AuditorError("A finding needs a question or a description.", "To drop it, click Remove this finding.")
    seen = case.seen if case else _last_seen(state, typed.finding)
    entries = [new_entry(kind, text, author, name=name, replaces=typed.replaces, seen=seen)]
    if case and text and not typed.replaces and kind in ("answer", "follow_up"):
        # As it is shown: a finding may also be closed together with another.
        status = next((each.status for each in every(applied(state).findings) if each.id == typed.finding), "open")
        if after := _MOVES.get((kind, status)):
            entries.append(_status(case, after, author))
    entries = [entry.model_copy(update={"id": key}) for entry, key in zip(entries, step, strict=False)]
    unfinished = [new_entry("undo", key, author, name=UNFINISHED) for key in versions if key not in state.undone]
    record.append([*entries, *unfinished])
    return step


def _last_seen(state: State, finding: str) -> Seen:
    """Of a finding that is gone, or a point that was removed."""
    for entry in reversed(state.entries.values()):
        if entry.seen and (entry.seen.id == finding or (entry.slot, entry.value) == ("point:id", finding)):
            return entry.seen
    was = given(state.entries.values()).get(finding, {})
    about = {"rule": was.get("rule", ""), "category": was.get("category", ""), "message": was.get("title", "")}
    return Seen(id=finding, party=state.audit.party, submission=state.audit.submission, **about)


def _keeps_words(case: Case, emptied: str) -> bool:
    return any(case.text(slot) for slot in ("question", "point:message") if slot != emptied)


def _status(case: Case, status: str, author: str) -> Entry:
    return new_entry("status", status, author, replaces=case.shown().get("status", ()), seen=case.seen)


def mark_asked(record: ReviewRecord, audit: Audit, author: str) -> list[str]:
    """Every open finding of the letter, as when it has been sent."""
    state = record.state(audit)
    cases = (state.named(each.id) for each in applied(state).findings if each.status == "open" and not each.is_left_out)
    record.append(entries := [_status(case, "asked", author) for case in cases if case])
    return [entry.id for entry in entries]


def drop_point(record: ReviewRecord, audit: Audit, finding: str, author: str) -> list[str]:
    if not (case := record.state(audit).points().get(finding)):
        raise AuditorError("Only a point of your own can be removed.", "Set any other finding to accepted.")
    standing = tuple(entry.id for entry in case.standing())
    record.append([entry := new_entry("drop", "", author, replaces=standing, seen=case.seen)])
    return [entry.id]


def place_text(record: ReviewRecord, audit: Audit, passage: str, finding: str, author: str) -> list[str]:
    """Make unplaced text the answer to a finding, or its remark if it is private. Without a finding, drop it."""
    state = record.state(audit)
    loose = next((each for each in applied(state).unplaced_text if each.entry == passage), None)
    case = state.named(finding)
    if not loose or (finding and not case):
        raise AuditorError("The text or its finding is no longer there.", "Load the page again.")
    entries = [new_entry("drop", "", author, replaces=(passage,))]
    if case:
        kind = "remark" if loose.is_private else "answer"
        entries.append(new_entry(kind, loose.text, loose.author, file=loose.file, seen=case.seen))
    record.append(entries)
    return [entry.id for entry in entries]


def take_back(record: ReviewRecord, step: Iterable[str], author: str) -> None:
    entries = record.entries()
    in_force = {entry.id for entry in entries} - fates(entries)[0]
    record.append(new_entry("undo", key, author) for key in step if key in in_force)


def restore(record: ReviewRecord, step: Iterable[str], author: str) -> None:
    entries, wanted = record.entries(), set(step)
    undone = fates(entries)[0]
    undos = [entry for entry in entries if entry.kind == "undo" and entry.id not in undone and entry.value in wanted]
    record.append(new_entry("undo", entry.id, author) for entry in undos)

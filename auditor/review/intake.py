"""Turn what was typed into a file into entries of the record.

An entry's id is made from what was typed, and over what, so a file that comes twice adds nothing the second time.
"""

import hashlib
import json
from collections.abc import Iterable
from dataclasses import dataclass, field

from auditor.engine.statuses import AWAITING, CLOSED, OWN_RULE, Basis, Entry, Seen, Value, entry_digest
from auditor.errors import describe
from auditor.facts.records import InputFile
from auditor.review import form
from auditor.review.answer_files import AnswerFile, Listing
from auditor.review.applying import SINGLE, value_of
from auditor.review.letters import Reply, squeezed
from auditor.review.rows import Content, Row
from auditor.review.state import PROGRESS, Case, State, as_text, joined
from auditor.wording import counted

_QUOTED = 200
_NEW_FILE = "Change it in the new findings.xlsx if that is wrong."


def _id(*parts: object) -> str:
    return hashlib.sha256(json.dumps(parts, sort_keys=True).encode()).hexdigest()[:16]


def _digest(entry: Entry) -> str:
    return "" if entry.kind == "status" and entry.value == "open" else entry_digest(as_text(entry.value))


def _quoted(text: str) -> str:
    words = " ".join(text.split())
    return f'"{words if len(words) <= _QUOTED else words[:_QUOTED] + "…"}"'


@dataclass
class Intake:
    state: State
    warnings: list[str] = field(default_factory=list)
    recorded: set[str] = field(default_factory=set)
    """The entries that were there before this run."""

    def take(self, file: AnswerFile, is_working: bool = False) -> None:
        """`is_working` is said of a file in the review's own folder, where an emptied cell withdraws its text."""
        known = set(self.state.entries)
        if history := [
            entry for entry in file.history if self._is_ours(entry.seen.party if entry.seen else file.party)
        ]:
            self.state = State(self.state.audit, [*self.state.entries.values(), *history])
        # A file that was taken in before would undo what has been typed since.
        if not is_working and _id(file.source.sha256) in known:
            return
        taking = _Taking(self, file, is_working, set() if is_working else known)
        for source in file.taken_in:
            taking.note_file(source)
        taking.rows([row for row in file.rows if self._is_ours(row.party)])
        if self._is_ours(file.party):
            for listed in (each for each in form.LISTED if each.kind in file.listed):
                taking.listing(listed, file.listed[listed.kind])
            taking.replies()
        if not is_working and self.state.entries.keys() - known:
            taking.note_file(file.source)

    def _is_ours(self, party: str) -> bool:
        return party in ("", self.state.audit.party)


@dataclass
class _Taking:
    intake: Intake
    file: AnswerFile
    is_working: bool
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
        key = _id(seen and (seen.id, seen.basis.fingerprint), slot, value, self.file.state, *basis)
        if key in self.state.entries:
            return False
        origin = {"author": self.file.author, "at": self.file.at} | {k: v for k, v in source.items() if v}
        fields = {"id": key, "file": self.file.source.file, "kind": kind, "name": name, "value": value, "seen": seen}
        self.state.add(Entry.model_validate(fields | origin | {"replaces": tuple(dict.fromkeys(replaces))}))
        return True

    def note_file(self, source: InputFile) -> None:
        fields = {"at": self.file.at, "author": self.file.author, "file": source.file}
        self.state.add(Entry(id=_id(source.sha256), kind="file", name=source.sha256, **fields))

    def rows(self, rows: list[Row]) -> None:
        for row in rows:
            if row.holds_work or row.stamp.shown or row.stamp.closure or row.stamp.written or "question" in row.cells:
                _RowTaking(self, row).take()
        for stamp in self.file.deleted:
            if stamp.seen and self.intake._is_ours(stamp.seen.party):
                case = self.state.case_of(stamp.seen)
                shown = {entry for entries in stamp.shown.values() for entry in entries}
                if shown and case.finding is None and self.protected.isdisjoint(shown):
                    # Earlier rounds are in no cell, but came with the file.
                    written = shown | {entry.id for entry in self.file.history}
                    self.add("drop", "", stamp.seen, (each.id for each in case.standing() if each.id in written))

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
                added |= self.add(listed.kind, {**cells, "submission": self.file.submission}, None)
        # A row that was changed is one gone and one added.
        if gone := [entry for entry in gone if added or entry not in self.protected]:
            self.add("drop", "", None, gone, gone)

    def replies(self) -> None:
        unplaced, odd = [], []
        for reply in self.file.replies:
            seen = self._asked_about(reply) if reply.finding else None
            source = {"author": reply.author, "at": reply.at}
            if seen and self._is_known(reply, self.state.case_of(seen)):
                continue
            if seen and self.is_working and reply.where == "question":
                self._reword(reply, seen)
            elif seen is None or reply.where in ("question", "changed"):
                text = f"Finding {reply.finding} reads: {reply.text}" if seen else reply.text
                unplaced += [text] * self.add("unplaced", {"text": text}, None, **source)
            elif self.is_working and reply.where != "answer":
                # In the reviewer's own copy, a comment is not the Party's.
                self.add("remark", reply.text, seen, **source)
            elif self.add("answer", reply.text, seen, self._drafts(reply, seen), squeezed(reply.asked), **source):
                odd += [reply.finding] * (reply.where != "answer")
                if reply.where == "answer":
                    self._mark_answered(reply, seen)
        name = self.file.source.file
        if odd:
            cause = f"Text outside the place for an answer was taken as an answer to {', '.join(dict.fromkeys(odd))}."
            self.intake.warnings.append(describe(cause, "Read it, and set the status yourself.", name))
        if unplaced:
            cause = f"{counted(len(unplaced), 'passage')} could not be placed: {'; '.join(map(_quoted, unplaced[:5]))}."
            remedy = f'The report and the sheet "{form.UNPLACED.sheet}" of findings.xlsx have the whole text.'
            self.intake.warnings.append(describe(cause, remedy, name))

    def _asked_about(self, reply: Reply) -> Seen:
        state = self.state
        if point := state.points().get(reply.finding):
            return point.seen
        seen = Seen(
            id=reply.finding,
            party=state.audit.party,
            submission=state.audit.submission,
            question=reply.asked,
            basis=Basis(years=list(reply.years)),
            year=reply.year,
        )
        earlier = (each.seen for each in reversed(state.entries.values()) if each.seen and each.seen.id == seen.id)
        case = state.case_of(seen := next((each for each in earlier if each.basis.years == seen.basis.years), seen))
        return case.seen if case.finding else seen

    def _is_known(self, reply: Reply, case: Case) -> bool:
        """A letter without marks gives every paragraph that may have been changed."""
        if reply.where not in ("question", "changed"):
            return False
        ours = [as_text(entry.value) for entry in case.entries if entry.kind in ("question", "follow_up")]
        for each in filter(None, (case.finding, *case.sightings)):
            ours += [each.message, each.question]
        return squeezed(reply.text) in map(squeezed, (*ours, case.text("point:message")))

    def _drafts(self, reply: Reply, seen: Seen) -> list[str]:
        """Earlier versions of the same reply, to which this one adds."""
        answers = self.state.case_of(seen).this_round()[1]
        return [each.id for each in answers if reply.text.startswith(f"{each.value}\n") or reply.text == each.value]

    def _reword(self, reply: Reply, seen: Seen) -> None:
        case = self.state.case_of(seen)
        slot = "follow_up" if case.this_round()[0] else "question"
        # Only what the letter can have shown: a rewording in findings.xlsx since then stands beside this one.
        self.add(slot, reply.text, seen, (each for each in case.shown().get(slot, ()) if each in self.intake.recorded))

    def _mark_answered(self, reply: Reply, seen: Seen) -> None:
        case = self.state.case_of(seen)
        follow_ups = [as_text(entry.value) for entry in case.standing("follow_up") if entry.value]
        if follow_ups and squeezed(follow_ups[-1]) not in squeezed(reply.asked):
            return  # It answers an earlier round.
        is_reopened = case.finding and all(
            any(self.state.findings.change(entry.seen or seen, case.finding)) for entry in case.status()
        )
        if is_reopened or all(entry.value in AWAITING for entry in case.status()):
            replaced = [entry.id for entry in case.standing("status")]
            self.add("status", "answered", seen, replaced, replaced, author=reply.author, at=reply.at)


class _RowTaking:
    def __init__(self, taking: _Taking, row: Row) -> None:
        self.taking, self.row, self.state = taking, row, taking.state
        self.seen = self._own_seen() if row.is_own else row.seen
        self.case = self.state.case_of(self.seen)
        finding = self.case.finding
        if finding and not self.seen.basis.by_year and not any(self.state.findings.change(self.seen, finding)):
            if not self.seen.basis.fingerprint and row.text("status") in CLOSED:
                self._warn_of_blindness()
            # From here on, changes can be told year by year.
            self.seen = self.case.seen.model_copy(
                update={"submission": row.seen.submission or self.case.seen.submission}
            )

    def _warn_of_blindness(self) -> None:
        cause = "It has no fingerprint, so it counts as closed even if the figures have changed."
        if not any(cause in warning for warning in self.taking.intake.warnings):
            self._warn(f"{cause} The same may go for other rows.", "Keep the column fingerprint of findings.xlsx.")

    def _warn(self, cause: str, remedy: str) -> None:
        self.taking.intake.warnings.append(self.row.problem(cause, remedy))

    def _own_seen(self) -> Seen:
        """Two people may both name a point R1, so a point is known by its name together with its words."""
        row = self.row
        if row.seen.id:
            return row.seen
        columns = ("message", "question")
        for name, case in self.state.points().items():
            known = {_digest(entry) for entry in case.entries if entry.slot in ("point:message", "question")}
            words = {digest for column in columns for digest in (row.digest(column), row.as_written(column))}
            if row.id in (name, case.text("point:id")) and (known & words) - {""}:
                return row.seen.model_copy(update={"id": case.key})
        key = _id(row.id, *(row.as_written(column) or row.digest(column) for column in columns))
        return row.seen.model_copy(update={"id": f"own-{key}", "rule": OWN_RULE})

    def take(self) -> None:
        row = self.row
        if row.is_own and not any(entry.slot == "point:id" for entry in self.case.entries):
            self.taking.add("point:id", row.id, self.seen)
        follow_up = self._question()
        self._round(follow_up)
        columns = [name for name in form.KINDS if name not in ("status", "question", "answer", "follow_up")]
        columns += [*form.POINT_COLUMNS] if row.is_own else []
        columns += [name for name in dict.fromkeys((*row.cells, *row.stamp.written)) if name not in form.COLUMNS]
        for column in columns:
            self._cell(column)
        if row.stamp.seen and row.digest("thread") not in ("", row.as_written("thread")):
            self.taking.add("remark", row.text("thread"), self.seen)

    def _is_typed(self, column: str) -> bool:
        return self.row.digest(column) != self.row.as_written(column)

    def _shown(self, slot: str, written: str) -> list[str]:
        """The entries that the cell showed. Format 1 knows them only by their digest."""
        alike = [entry.id for entry in self.case.standing(slot) if written and _digest(entry) == written]
        shown = self.row.stamp.shown.get(slot, ())
        return [*shown] if shown and self._has(shown) else [*shown, *alike]

    def _has(self, entries: Iterable[str]) -> bool:
        return all(entry in self.state.entries for entry in entries)

    def _question(self) -> str:
        """A question that was typed over one which has had its answer is a follow-up, and is returned."""
        row, case = self.row, self.case
        of_rule, text = row.stamp.question_of_rule, row.text("question")
        if of_rule is None and not row.is_own:
            # Without the hidden sheet, a rewording can be told only while the rule's message reads the same.
            finding = case.finding
            if not finding or not text or row.digest("message") not in ("", entry_digest(finding.message)):
                return ""
            of_rule = entry_digest(finding.question)
        is_asked = any(entry.kind == "status" and entry.value in ("asked", "answered") for entry in case.entries)
        is_answered = case.text("answer") or row.text("answer") or row.as_written("status") == entry_digest("answered")
        is_new = row.digest("question") not in ("", of_rule, row.as_written("question"))
        if row.stamp.seen and is_asked and is_answered and is_new:
            return text
        written = "" if row.as_written("question") == of_rule else row.as_written("question")
        self._cell("question", "" if row.digest("question") == of_rule else text, written)
        return ""

    def _round(self, typed_over: str) -> None:
        """The answer, the follow-up and the status, in the order in which they must have come about."""
        row = self.row
        explicit = self._is_typed("follow_up") and row.text("follow_up")
        is_new_round = bool(typed_over or (explicit and not row.as_written("follow_up")))
        is_overwritten = row.as_written("answer") and self._is_typed("answer") and not self._addition("answer")
        if not (is_new_round and is_overwritten):
            self._cell("answer")
        # One that has just been answered is not corrected by the next.
        self._cell("follow_up", keeps=bool(self._is_typed("answer") and row.text("answer")))
        if typed_over:
            self.taking.add("follow_up", typed_over, self.seen)
        if is_new_round and is_overwritten:
            self._cell("answer", keeps=True)
        self._status()
        status = next((entry.value for entry in self.case.status()), "open")
        reopens = status == "answered" or (status in CLOSED and explicit and not self._is_typed("status"))
        asked = self.case.this_round()[0]
        if (typed_over or explicit) and reopens and any(each.id not in self.taking.intake.recorded for each in asked):
            self.taking.add(
                "status", "asked", self.seen, (each.id for each in self.case.standing("status")), "follow-up"
            )

    def _addition(self, column: str) -> str:
        """What was typed on new lines below the cell's text."""
        lines, written = self.row.text(column).split("\n"), self.row.as_written(column)
        for count in range(1, len(lines)) if written else ():
            if entry_digest("".join(lines[:count])) == written:
                return "\n".join(lines[count:]).strip()
        return ""

    def _cell(self, column: str, value: Content | None = None, written: str | None = None, keeps: bool = False) -> None:
        row, taking, slot = self.row, self.taking, form.slot_of(column)
        # Deleting a column of one's own, in the working file, withdraws its entries. No other deleted column does.
        if column not in row.columns and not (taking.is_working and slot.startswith("column:")):
            return
        if value is None:
            value = row.text(column) if column in form.KINDS else row.cells.get(column, "")
        written = row.as_written(column) if written is None else written
        digest, shown = entry_digest(value), self._shown(slot, written)
        if digest == written:
            is_recorded = slot in row.stamp.shown and self._has(row.stamp.shown[slot])
            is_default = row.stamp.seen is not None and row.is_own and slot not in row.stamp.shown
            known = {_digest(entry) for entry in self.case.entries if entry.slot == slot}
            if digest and not (is_recorded or is_default or digest in known or self._stands(slot, value)):
                taking.add(slot, value, self.seen, shown)
        elif not digest:
            if not keeps and (withdrawn := [entry for entry in shown if entry not in taking.protected]):
                taking.add(slot, "", self.seen, withdrawn, written)
        elif slot in ("answer", "remark") and shown and self._has(shown) and (more := self._addition(column)):
            taking.add(slot, more, self.seen, (), written)
        else:
            self._replace(column, value, [] if keeps else shown, written)

    def _others(self, slot: str) -> list[Entry]:
        return [entry for entry in self.case.standing(slot) if entry.id in self.case.shown().get(slot, ())]

    def _stands(self, slot: str, value: Content) -> bool:
        standing = joined(self._others(slot))
        return f"\n\n{as_text(value)}\n\n" in f"\n\n{standing}\n\n"

    def _replace(self, column: str, value: Content, shown: list[str], written: str) -> None:
        slot, text, file = form.slot_of(column), as_text(value), self.taking.file
        if not shown and self._stands(slot, value):
            return
        drafts = [
            entry.id
            for entry in self._others(slot)
            if text.startswith(f"{entry.value}\n")
            or ((entry.file, entry.author) == (file.source.file, file.author) and text.startswith(f"{entry.value} "))
        ]
        if not self.taking.add(slot, value, self.seen, shown + drafts, written):
            return
        rivals = [entry for entry in self.case.standing(slot) if entry.value != "" and as_text(entry.value) != text]
        if rivals and slot in (*SINGLE, "question", "recommendation"):
            cause = (
                f"The {column} is {_quoted(text)} here, but {_quoted(as_text(rivals[0].value))} in {rivals[0].file}."
            )
            outcome = (
                f"It is now {_quoted(as_text(value_of(self.case, slot)))}." if slot in SINGLE else "Both are kept."
            )
            self._warn(f"{cause} {outcome}", _NEW_FILE)

    def _status(self) -> None:
        row, case, closure = self.row, self.case, self.row.stamp.closure
        if "status" not in row.columns:
            return
        status, written = row.text("status") or "open", row.as_written("status")
        if not self._is_typed("status"):
            # It stands in for an entry that did not come with the file.
            is_derived = row.stamp.seen is not None and "status" not in row.stamp.shown
            if not is_derived and not any(entry.kind == "status" for entry in case.entries):
                seen = self.seen.model_copy(update={"basis": closure.basis}) if closure else self.seen
                if (status := closure.status if closure else status) != "open":
                    self.taking.add("status", status, seen, row.stamp.shown.get("status", ()))
            return
        shown = self._shown("status", entry_digest(closure.status) if closure else written)
        rivals = [entry for entry in case.status() if entry.id not in shown and entry.value not in (status, "open")]
        if not rivals or PROGRESS[status] > PROGRESS[as_text(rivals[0].value)]:
            self.taking.add("status", status, self.seen, shown, written)
            return
        # Against the course of a review: what was typed since the last run stays.
        shown += [entry.id for entry in rivals if entry.id in self.taking.intake.recorded]
        if self.taking.add("status", status, self.seen, shown, written):
            cause = f'The status is "{status}" here, but "{rivals[0].value}" in {rivals[0].file or "the record"}.'
            self._warn(f'{cause} It is now "{case.status()[0].value}".', _NEW_FILE)

"""What each changed cell of a findings.xlsx means: a correction, a further text, a new round or a withdrawal."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from auditor.engine.statuses import CLOSED, OWN_RULE, Entry, Seen, Value, entry_digest
from auditor.facts import scope
from auditor.review import form
from auditor.review.applying import SINGLE, value_of
from auditor.review.intake import FileImport, cell_digest, entry_id, paired
from auditor.review.rows import Content, Row
from auditor.review.state import PROGRESS, THREAD_KINDS, as_text, joined, quoted

_NEW_FILE = "Change it in the new findings.xlsx if that is wrong."
# The columns whose text leaves the team.
_PUBLIC = ("question", "answer", "follow_up", "recommendation", "action")


def take_rows(incoming: FileImport, rows: list[Row]) -> None:
    for row in _with_earlier_points(incoming, rows):
        _RowImport(incoming, row).take()
    for stamp in incoming.file.deleted:
        if stamp.seen and incoming.intake.is_ours(stamp.seen.party):
            case = incoming.state.case_of(stamp.seen)
            shown = {entry for entries in stamp.shown.values() for entry in entries}
            if shown and case.finding is None and incoming.protected.isdisjoint(shown):
                # Earlier rounds are in no cell, but came with the file.
                written = shown | {entry.id for entry in incoming.file.history}
                incoming.add("drop", "", stamp.seen, (each.id for each in case.standing() if each.id in written))


def _with_earlier_points(incoming: FileImport, rows: list[Row]) -> Iterator[Row]:
    """A row that someone added stays the same point when a later save mends it."""
    names = {e.seen.id: (as_text(e.value), e.seen) for e in incoming.saved_before if e.slot == "point:id" and e.seen}
    before = {
        key: _words({entry.slot: entry.value for entry in incoming.saved_before if entry.seen and entry.seen.id == key})
        for key in names
    }
    added = [row for row in rows if row.is_own and not row.seen.id]
    now = {row.id: _words({form.slot_of(column): row.text(column) for column in row.cells}) for row in added}
    pairs = {name: key for key, (name, _) in names.items() if name in now}
    pairs |= paired(
        {name: words for name, words in now.items() if name not in pairs},
        {key: words for key, words in before.items() if key not in pairs.values()},
    )
    for row in rows:
        if row.id in pairs:
            name, seen = names[pairs[row.id]]
            row = replace(row, id=name if row.id.startswith("own-") else row.id, seen=seen)
        yield row


def _words(cells: Mapping[str, Value]) -> str:
    return " ".join(as_text(cells.get(slot, ""))[:200] for slot in ("point:category", "point:message", "question"))


def _has_lines(text: str, lines: Value) -> bool:
    return lines != "" and f"\n{as_text(lines)}\n" in f"\n{text}\n"


class _RowImport:
    def __init__(self, incoming: FileImport, row: Row) -> None:
        self.incoming, self.row, self.state = incoming, row, incoming.state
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
        if not any(cause in warning for warning in self.incoming.warnings):
            self._warn(f"{cause} The same may go for other rows.", "Keep the column fingerprint of findings.xlsx.")

    def _warn(self, cause: str, remedy: str) -> None:
        self.incoming.warnings.append(self.row.problem(cause, remedy))

    def _own_seen(self) -> Seen:
        """Two people may both name a point R1, so a point is known by its name together with its words."""
        row = self.row
        if row.seen.id:
            return row.seen
        columns = ("message", "question")
        for name, case in self.state.points().items():
            known = {cell_digest(entry) for entry in case.entries if entry.slot in ("point:message", "question")}
            words = {digest for column in columns for digest in (row.digest(column), row.as_written(column))}
            if row.id in (name, case.text("point:id")) and (known & words) - {""}:
                return row.seen.model_copy(update={"id": case.key})
        key = entry_id(row.id, *(row.as_written(column) or row.digest(column) for column in columns))
        sector = row.seen.sector or scope.common(self.state.audit.sectors)
        return row.seen.model_copy(update={"id": f"own-{key}", "rule": OWN_RULE, "sector": sector})

    def take(self) -> None:
        row = self.row
        if row.is_own and not (row.stamp.seen and self.case.entries) and not self.case.standing("point:id"):
            self.incoming.add("point:id", row.id, self.seen)
        follow_up = self._question()
        self._round(follow_up)
        columns = [name for name in form.KINDS if name not in ("status", "question", "answer", "follow_up")]
        columns += [*form.POINT_COLUMNS] if row.is_own else []
        columns += [name for name in dict.fromkeys((*row.cells, *row.stamp.written)) if name not in form.COLUMNS]
        for column in columns:
            self._cell(column)
        if row.stamp.seen and row.digest("thread") not in ("", row.as_written("thread")):
            self.incoming.add("remark", row.text("thread"), self.seen)
        # A text that was moved to the private remark goes from its place, whichever file put it there.
        moved = [
            entry.id
            for entry in self.case.standing()
            if entry.kind in _PUBLIC
            and (entry.file or entry.id in row.stamp.shown.get(entry.slot, ()))
            and _has_lines(row.text("private_remark"), entry.value)
            and not any(as_text(entry.value) in row.text(column) for column in (entry.kind, "thread"))
        ]
        if moved and self._is_typed("private_remark"):
            self.incoming.add("drop", "", self.seen, moved, moved)

    def _is_typed(self, column: str) -> bool:
        return self.row.digest(column) != self.row.as_written(column)

    def _shown(self, slot: str, written: str) -> list[str]:
        """The entries that the cell showed. Format 1 knows them only by their digest."""
        alike = [entry.id for entry in self.case.standing(slot) if written and cell_digest(entry) == written]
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
        if row.stamp.seen and is_asked and is_answered and is_new and not self.incoming.earlier(case, "question"):
            return text
        written = "" if row.as_written("question") == of_rule else row.as_written("question")
        self._cell("question", "" if row.digest("question") == of_rule else text, written)
        return ""

    def _round(self, typed_over: str) -> None:
        """The answer, the follow-up and the status, in the order in which they must have come about."""
        row = self.row
        explicit = row.text("follow_up") if self._is_typed("follow_up") else ""
        is_new_round = bool(typed_over or (explicit and not row.as_written("follow_up")))
        is_overwritten = row.as_written("answer") and self._is_typed("answer") and not self._addition("answer")
        if not (is_new_round and is_overwritten):
            self._cell("answer")
        # One that has just been answered is not corrected by the next.
        self._cell("follow_up", keeps=bool(self._is_typed("answer") and row.text("answer")))
        if typed_over:
            shown = row.stamp.shown.get("follow_up", ())
            unseen = [each.id for each in self._others("follow_up") if each.id not in (*shown, *self.incoming.held)]
            self.incoming.add("follow_up", typed_over, self.seen, rivals=unseen)
        if is_new_round and is_overwritten:
            self._cell("answer", keeps=True)
        self._status()
        if typed_over or explicit:
            self._reopen(typed_over or explicit, bool(explicit))

    def _reopen(self, follow_up: str, is_explicit: bool) -> None:
        """A new follow-up is to be sent, unless the same save closes the finding."""
        incoming, set_by = self.incoming, self.case.standing("status")
        status = next((entry.value for entry in self.case.status()), self.row.text("status"))
        is_set_now = self._is_typed("status") and any(each.id not in incoming.intake.recorded for each in set_by)
        if any(each.id not in incoming.intake.recorded for each in self.case.this_round()[0]):
            if status == "answered" or (status in CLOSED and is_explicit and not is_set_now):
                incoming.add("status", "asked", self.seen, (each.id for each in set_by), follow_up)
        elif not is_set_now:
            incoming.keep(incoming.key("status", "asked", self.seen, follow_up))

    def _addition(self, column: str) -> str:
        """What was typed on new lines below the cell's text."""
        lines, written = self.row.text(column).split("\n"), self.row.as_written(column)
        for count in range(1, len(lines)) if written else ():
            if entry_digest("".join(lines[:count])) == written:
                return "\n".join(lines[count:]).strip()
        return ""

    def _cell(self, column: str, value: Content | None = None, written: str | None = None, keeps: bool = False) -> None:
        row, incoming, slot = self.row, self.incoming, form.slot_of(column)
        # Deleting a column of one's own, in the working file, withdraws its entries. No other deleted column does.
        if column not in row.columns and not (incoming.is_working and slot.startswith("column:")):
            return
        if value is None:
            value = row.text(column) if column in form.KINDS else row.cells.get(column, "")
        written = row.as_written(column) if written is None else written
        digest, shown = entry_digest(value), self._shown(slot, written)
        if isinstance(value, str) and form.REST in value and shown and self._has(shown):
            whole = joined(entry for entry in map(self.state.entries.__getitem__, shown))
            value = value.replace(form.REST, whole[form.LONGEST_CELL :])
        if digest == written:
            is_recorded = slot in row.stamp.shown and self._has(row.stamp.shown[slot])
            is_default = row.stamp.seen is not None and row.is_own and slot not in row.stamp.shown
            known = {cell_digest(entry) for entry in self.case.entries if entry.slot == slot}
            if digest and not (is_recorded or is_default or digest in known or self._stands(slot, value)):
                incoming.add(slot, value, self.seen, shown)
        elif not digest:
            if not keeps and (withdrawn := [entry for entry in shown if entry not in incoming.protected]):
                incoming.add(slot, "", self.seen, withdrawn, written)
            elif not keeps and column in row.columns and joined(e for e in self._others(slot) if e.id in shown):
                self._warn(f"The {column} is emptied here, but stays in the review.", "Empty it there too, if need be.")
        elif slot in ("answer", "remark") and shown and self._has(shown) and (more := self._addition(column)):
            incoming.add(slot, more, self.seen, (), written)
        else:
            self._replace(column, value, [] if keeps else shown, written)

    def _others(self, slot: str) -> list[Entry]:
        return [entry for entry in self.case.standing(slot) if entry.id in self.case.shown().get(slot, ())]

    def _stands(self, slot: str, value: Content) -> bool:
        standing = joined(self._others(slot))
        return f"\n\n{as_text(value)}\n\n" in f"\n\n{standing}\n\n"

    def _replace(self, column: str, value: Content, shown: list[str], written: str) -> None:
        slot, text, incoming = form.slot_of(column), as_text(value), self.incoming
        is_private = any(
            _has_lines(as_text(remark.value), text) and remark.id not in self.row.stamp.shown.get("remark", ())
            for remark in self.case.standing("remark")
        )
        # An older copy of the file does not bring back what has been moved to the private remark since.
        if (not shown and self._stands(slot, value)) or (is_private and column in _PUBLIC and not incoming.is_working):
            incoming.keep(incoming.key(slot, value, self.seen, written))
            return
        others = [entry for entry in self._others(slot) if entry.id not in shown and entry.value not in ("", text)]
        over = {*shown, *(entry.id for entry in incoming.earlier(self.case, slot))}
        drafts = [entry.id for entry in others if text.startswith(f"{entry.value}\n") or self._is_own_edit(entry, over)]
        rivals = [entry for entry in others if entry.id not in drafts]
        unseen = [entry.id for entry in rivals if slot in ("answer", "follow_up") and (shown or not written)]
        if not incoming.add(slot, value, self.seen, shown + drafts, written, rivals=unseen):
            return
        if rivals and slot in (*SINGLE, "question", "recommendation"):
            other = f"{quoted(as_text(rivals[0].value))} in {rivals[0].file or 'the app'}"
            cause = f"The {column} is {quoted(text)} here, but {other}."
            outcome = f"It is now {quoted(as_text(value_of(self.case, slot)))}." if slot in SINGLE else "Both are kept."
            self._warn(f"{cause} {outcome}", _NEW_FILE)

    def _is_own_edit(self, entry: Entry, over: set[str]) -> bool:
        """Whether the same person made it in the app, to the same text, before they saved this."""
        is_same_text = entry.kind not in THREAD_KINDS or not over.isdisjoint(entry.replaces)
        file = self.incoming.file
        return is_same_text and not entry.file and entry.author == file.author != "" and entry.at <= file.at

    def _status(self) -> None:
        row, case, closure = self.row, self.case, self.row.stamp.closure
        if "status" not in row.columns:
            return
        status, written = row.text("status") or "open", row.as_written("status")
        if not self._is_typed("status"):
            # It stands in for an entry that did not come with the file.
            is_known = row.stamp.seen is not None and self._has(row.stamp.shown.get("status", ()))
            if not is_known and not any(entry.kind == "status" for entry in case.entries):
                seen = self.seen.model_copy(update={"basis": closure.basis}) if closure else self.seen
                if (status := closure.status if closure else status) != "open":
                    self.incoming.add("status", status, seen, row.stamp.shown.get("status", ()))
            return
        shown = self._shown("status", entry_digest(closure.status) if closure else written)
        rivals = [entry for entry in case.status() if entry.id not in shown and entry.value not in (status, "open")]
        if not rivals or PROGRESS[status] > PROGRESS[as_text(rivals[0].value)]:
            self.incoming.add("status", status, self.seen, shown, written)
            return
        # Against the course of a review, a status gives way only to the same person, and not within one run.
        incoming = self.incoming
        own = [each for each in rivals if incoming.file.via != "copy" and incoming.file.author in ("", each.author)]
        shown += [entry.id for entry in own if entry.id in incoming.intake.recorded]
        if self.incoming.add("status", status, self.seen, shown, written):
            cause = f'The status is "{status}" here, but "{rivals[0].value}" in {rivals[0].file or "the record"}.'
            self._warn(f'{cause} It is now "{case.status()[0].value}".', _NEW_FILE)

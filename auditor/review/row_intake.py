"""What each changed cell of a findings.xlsx means: a correction, a further text, a new round or a withdrawal."""

from collections.abc import Iterable

from auditor.engine.statuses import CLOSED, OWN_RULE, Entry, Seen, entry_digest
from auditor.review import form
from auditor.review.applying import SINGLE, value_of
from auditor.review.intake import FileImport, cell_digest, entry_id, quoted
from auditor.review.rows import Content, Row
from auditor.review.state import PROGRESS, as_text, joined

_NEW_FILE = "Change it in the new findings.xlsx if that is wrong."


def take_rows(incoming: FileImport, rows: list[Row]) -> None:
    for row in rows:
        _RowImport(incoming, row).take()
    for stamp in incoming.file.deleted:
        if stamp.seen and incoming.intake.is_ours(stamp.seen.party):
            case = incoming.state.case_of(stamp.seen)
            shown = {entry for entries in stamp.shown.values() for entry in entries}
            if shown and case.finding is None and incoming.protected.isdisjoint(shown):
                # Earlier rounds are in no cell, but came with the file.
                written = shown | {entry.id for entry in incoming.file.history}
                incoming.add("drop", "", stamp.seen, (each.id for each in case.standing() if each.id in written))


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
        if not any(cause in warning for warning in self.incoming.intake.warnings):
            self._warn(f"{cause} The same may go for other rows.", "Keep the column fingerprint of findings.xlsx.")

    def _warn(self, cause: str, remedy: str) -> None:
        self.incoming.intake.warnings.append(self.row.problem(cause, remedy))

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
        return row.seen.model_copy(update={"id": f"own-{key}", "rule": OWN_RULE})

    def take(self) -> None:
        row = self.row
        if row.is_own and not (row.seen.id and self.case.entries) and not self.case.standing("point:id"):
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
            self.incoming.add("follow_up", typed_over, self.seen)
        if is_new_round and is_overwritten:
            self._cell("answer", keeps=True)
        self._status()
        status = next((entry.value for entry in self.case.status()), "open")
        reopens = status == "answered" or (status in CLOSED and explicit and not self._is_typed("status"))
        asked = self.case.this_round()[0]
        if (typed_over or explicit) and reopens and any(each.id not in self.incoming.intake.recorded for each in asked):
            self.incoming.add(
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
        row, incoming, slot = self.row, self.incoming, form.slot_of(column)
        # Deleting a column of one's own, in the working file, withdraws its entries. No other deleted column does.
        if column not in row.columns and not (incoming.is_working and slot.startswith("column:")):
            return
        if value is None:
            value = row.text(column) if column in form.KINDS else row.cells.get(column, "")
        written = row.as_written(column) if written is None else written
        digest, shown = entry_digest(value), self._shown(slot, written)
        if digest == written:
            is_recorded = slot in row.stamp.shown and self._has(row.stamp.shown[slot])
            is_default = row.stamp.seen is not None and row.is_own and slot not in row.stamp.shown
            known = {cell_digest(entry) for entry in self.case.entries if entry.slot == slot}
            if digest and not (is_recorded or is_default or digest in known or self._stands(slot, value)):
                incoming.add(slot, value, self.seen, shown)
        elif not digest:
            if not keeps and (withdrawn := [entry for entry in shown if entry not in incoming.protected]):
                incoming.add(slot, "", self.seen, withdrawn, written)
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
        slot, text, file = form.slot_of(column), as_text(value), self.incoming.file
        if not shown and self._stands(slot, value):
            return
        drafts = [
            entry.id
            for entry in self._others(slot)
            if text.startswith(f"{entry.value}\n")
            or ((entry.file, entry.author) == (file.source.file, file.author) and text.startswith(f"{entry.value} "))
        ]
        if not self.incoming.add(slot, value, self.seen, shown + drafts, written):
            return
        rivals = [entry for entry in self.case.standing(slot) if entry.value != "" and as_text(entry.value) != text]
        if rivals and slot in (*SINGLE, "question", "recommendation"):
            cause = f"The {column} is {quoted(text)} here, but {quoted(as_text(rivals[0].value))} in {rivals[0].file}."
            outcome = f"It is now {quoted(as_text(value_of(self.case, slot)))}." if slot in SINGLE else "Both are kept."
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
                    self.incoming.add("status", status, seen, row.stamp.shown.get("status", ()))
            return
        shown = self._shown("status", entry_digest(closure.status) if closure else written)
        rivals = [entry for entry in case.status() if entry.id not in shown and entry.value not in (status, "open")]
        if not rivals or PROGRESS[status] > PROGRESS[as_text(rivals[0].value)]:
            self.incoming.add("status", status, self.seen, shown, written)
            return
        # Against the course of a review: what was typed since the last run stays.
        shown += [entry.id for entry in rivals if entry.id in self.incoming.intake.recorded]
        if self.incoming.add("status", status, self.seen, shown, written):
            cause = f'The status is "{status}" here, but "{rivals[0].value}" in {rivals[0].file or "the record"}.'
            self._warn(f'{cause} It is now "{case.status()[0].value}".', _NEW_FILE)

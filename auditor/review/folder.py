"""A review's folder across one run: what is read from it, and how the run's files replace it without loss."""

import hashlib
import json
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from auditor.bundled import REVIEWER
from auditor.engine.statuses import Entry
from auditor.errors import AuditorError
from auditor.facts.records import Notice
from auditor.result import Audit
from auditor.review import form
from auditor.review.answer_files import AnswerFile, bytes_of, parse_answers
from auditor.review.answers import addressed, with_answers
from auditor.review.copies import possible_copies, read_copy
from auditor.review.following import COMPARISONS
from auditor.review.record import RECORD_FILE, ReviewRecord
from auditor.review.rows import RowsError
from auditor.wording import counted

OPTIONS, ROLE = "options", "role"
WORKING_FILES = (form.FINDINGS_FILE, form.LETTER_FILE, form.FORM_FILE, form.TABLE_FILE)
APP_PARAMETERS = Path("files", "app-parameters.csv")


class FolderSnapshot:
    """The folder as a run found it. `is_untouched` knows a file that is just as auditor wrote it."""

    def __init__(self, path: Path, is_untouched: Callable[[bytes], bool]) -> None:
        self.path, self.record, self._is_untouched = path, ReviewRecord(path), is_untouched
        self.found = {name: bytes_of(path / name) for name in WORKING_FILES}
        self.recorded = self.record.entries()
        # Each run that has taken something in changes audit.json, which so tells the stage of the Word files.
        self._stage = hashlib.sha256(last).hexdigest()[:16] if (last := bytes_of(path / "audit.json")) else ""

    def join(self, audit: Audit, given: Sequence[AnswerFile]) -> tuple[Audit, list[Notice]]:
        """The audit with all that the folder and `given` hold. Raises RowsError if a file must be mended first."""
        if strangers := {entry.seen.party for entry in self.recorded if entry.seen} - {"", audit.party}:
            cause = f"It is the record of another Party, {min(strangers)}."
            raise AuditorError(cause, "Move it to that Party's folder.", str(self.record.path))
        working = []
        copies, notices = self._merge_copies(audit, given)
        for name, data in self.found.items():
            # findings.xlsx may hold entries that the record lacks, as when a colleague's has been put in its place.
            if data is None or (name != form.FINDINGS_FILE and self._is_untouched(data)):
                continue
            shown = f"{self.path.name}/{name}"
            try:
                [file] = addressed([parse_answers(data, self.path / name, shown)], [audit])
                _require_answer_column(file)
                base = "" if self._is_untouched(data) else file.base or self._stage
                working.append(replace(file, via="folder", place=name, base=base))
            except RowsError as error:
                raise RowsError(f"{error}\nThe folder {self.path} was left as it is.") from error
            except AuditorError as error:
                cause = f"What was typed into it could not be carried over. {error.cause}"
                remedy = 'It is kept in the folder "earlier".'
                notices.append(Notice(severity="warning", cause=cause, remedy=remedy, file=shown, party=audit.party))
        answered, more = with_answers(audit, [*copies, *given], self.recorded, working)
        return answered, notices + more

    def _merge_copies(self, audit: Audit, given: Sequence[AnswerFile]) -> tuple[list[AnswerFile], list[Notice]]:
        """Copies of the record are stored at once. Those of findings.xlsx are returned, to be taken in after it."""
        copies, notices = [], []
        for path in possible_copies(self.path):
            try:
                if not (copy := read_copy(path)) or copy.source.sha256 in {file.source.sha256 for file in given}:
                    continue
                if copy.party not in ("", audit.party) or copy.submission not in (None, audit.submission):
                    raise AuditorError("It is of another Party or submission.", "Move it out of this folder.")
                if copy.place == RECORD_FILE:
                    self._merge_record(ReviewRecord(self.path, path.name).entries())
                else:
                    copies += addressed([copy], [audit])
                original = RECORD_FILE if copy.place == RECORD_FILE else form.FINDINGS_FILE
                cause = (
                    f"It is a copy of {original}, as a sync program leaves after a conflict. Its entries are merged."
                )
                remedy = "You may delete it."
            except AuditorError as error:
                cause, remedy = f"It seems to be a copy, but was not merged. {error.cause}", error.remedy
            notices.append(Notice(severity="warning", cause=cause, remedy=remedy, file=path.name, party=audit.party))
        return copies, notices

    def _merge_record(self, entries: list[Entry]) -> None:
        known = {entry.id for entry in self.recorded}
        # A record that was begun apart from this one has files and options of its own.
        is_fork = not known or any(entry.id in known for entry in entries[:1])
        if new := [each for each in entries if each.id not in known and (is_fork or each.kind != "setting")]:
            self.record.append(new)
            self.recorded = self.record.entries()

    def role(self, options: Mapping[str, Any]) -> str:
        """That of this run, else the one that the folder remembers."""
        return str(next(iter(options.get(ROLE, ())), None) or self.record.setting(ROLE) or REVIEWER)

    def dropped(self, audit: Audit, options: Mapping[str, Any]) -> list[Notice]:
        """What the last run showed thanks to an option that this one lacks."""
        last = self._last_audit()
        remembered = self.record.setting(OPTIONS)
        before = remembered if isinstance(remembered, dict) else {}
        compared = (last.get("recalculations") or {}).get("baseline") == "filing"
        losses = {
            "peers": ("the comparison with other Parties", last.get("peers"), COMPARISONS[2:]),
            "previous": ("the comparison with the previous submission", compared, COMPARISONS[:2]),
            "report": ("the inventory report's passages", last.get("report"), ("report-differs-from-tables",)),
        }
        present = {finding.id for finding in audit.findings}
        notices = []
        for option, (section, was_shown, rules) in losses.items():
            if options.get(option) or not (was_shown or before.get(option)):
                continue
            gone = [each for each in last.get("findings", []) if each["rule"] in rules and each["id"] not in present]
            named = ", ".join(f"{each['rule']} in {each['category']}" for each in gone)
            findings = f" and {counted(len(gone), 'finding')} ({named})" if gone else ""
            cause = f"The last run had --{option}, and this one has not. It drops {section}{findings}."
            again = " ".join(f'--{option} "{path}"' for path in before.get(option, ())) or f"--{option}"
            remedy = f"What was typed is kept. To get the rest back, run again with {again}."
            notices.append(Notice(severity="warning", cause=cause, remedy=remedy, party=audit.party))
        return notices + self._dropped_parameters(audit)

    def _dropped_parameters(self, audit: Audit) -> list[Notice]:
        table = bytes_of(path := self.path / APP_PARAMETERS)
        if not table or hashlib.sha256(table).hexdigest() in {file.sha256 for file in audit.inputs}:
            return []
        cause = "Parameters were typed or pasted in the app, and this run was not given them."
        remedy = f'They are kept. To use them, run again with "{path}" beside the submission.'
        return [Notice(severity="warning", cause=cause, remedy=remedy, party=audit.party)]

    def _last_audit(self) -> dict[str, Any]:
        with suppress(OSError, ValueError, LookupError, TypeError):
            return dict(json.loads((self.path / "audit.json").read_bytes())["audits"][0])
        return {}

    def commit(self, audit: Audit, options: Mapping[str, Any], write: Callable[[], bool]) -> bool:
        """Store the audit's entries, then `write` its files. False if someone else has written meanwhile.

        The entries go first, so that a run that is killed while it swaps the files has lost nothing.
        """
        self.record.append(audit.history)
        shown = {entry.id for entry in audit.history}
        with self.record.turn() as entries:
            if any(entry.id not in shown and entry.kind != "setting" for entry in entries) or not write():
                return False
        if options:
            self.record.remember(OPTIONS, dict(options))
        if options.get(ROLE):
            self.record.remember(ROLE, audit.role)
        return True


def _require_answer_column(file: AnswerFile) -> None:
    """Under another name, the answers would turn into a column of the user's own, and leave the reports."""
    for row in file.rows[:1]:
        written = {name for each in file.rows for name in each.stamp.written}
        strange = sorted(name for name in row.columns - {*form.COLUMNS, *written} if not name.startswith("column "))
        for name in ("status", "answer") if strange else ():
            if name not in row.columns:
                remedy = f'If "{strange[0]}" is that column, give it its name back. If not, add an empty one.'
                raise RowsError(f"It has no column {name}.", remedy, row.file, row.sheet)

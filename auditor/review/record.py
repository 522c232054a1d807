"""review.sqlite: the record of a review, a log that only grows. Using it loads no pandas.

    record = ReviewRecord(folder)
    entry = record.write(audit, finding.id, "status", "asked", author="A. Reviewer")
    record.apply(audit)
    record.undo(entry.id)

`audit` is the audit as the rules made it. No connection stays open between calls, so the folder can be moved.
"""

from __future__ import annotations

import secrets
import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from auditor.engine.statuses import OWN_RULE, STATUSES, Entry, Seen, Value
from auditor.errors import AuditorError, too_long
from auditor.facts import scope
from auditor.review.applying import applied
from auditor.review.entries import new_entry
from auditor.review.points import check_point
from auditor.review.state import THREAD_KINDS, State

if TYPE_CHECKING:
    from auditor.result import Audit

RECORD_FILE = "review.sqlite"
VERSION = 1
_APPLICATION = int.from_bytes(b"audt")
_PATIENCE_SECONDS = 60
_REFUSE = "BEGIN SELECT RAISE(ABORT, 'The record only grows.'); END"
_SCHEMA = (
    "CREATE TABLE entries (number INTEGER PRIMARY KEY, id TEXT NOT NULL UNIQUE, entry TEXT NOT NULL)",
    f"CREATE TRIGGER no_change BEFORE UPDATE ON entries {_REFUSE}",
    f"CREATE TRIGGER no_removal BEFORE DELETE ON entries {_REFUSE}",
    # Also stops INSERT OR REPLACE, which would pass the two above.
    "CREATE TRIGGER only_once BEFORE INSERT ON entries"
    " WHEN EXISTS (SELECT 1 FROM entries WHERE id = NEW.id OR number = NEW.number) BEGIN SELECT RAISE(IGNORE); END",
    f"PRAGMA application_id = {_APPLICATION}",
    f"PRAGMA user_version = {VERSION}",
)
_LEFT = "It was left as it is."
_DAMAGED = f"{_LEFT} Restore it from a backup, or move it away: findings.xlsx holds the review up to the last run."


def is_record(data: bytes) -> bool:
    return data.startswith(b"SQLite format 3") and int.from_bytes(data[68:72]) == _APPLICATION


class ReviewRecord:
    """The record in a review's folder. It is made by the first entry. Threads and processes may share it."""

    def __init__(self, folder: Path, name: str = RECORD_FILE) -> None:
        self.path = folder / name
        self._parsed: dict[str, Entry] = {}

    def entries(self) -> list[Entry]:
        """In the order in which they came. Raises AuditorError for a damaged or newer record."""
        if not self.path.exists():
            return []
        with self._connected() as connection:
            connection.execute("BEGIN")
            return self._read(connection)

    def state(self, audit: Audit) -> State:
        return State(audit, self.entries())

    def apply(self, audit: Audit) -> Audit:
        """The audit with all that people made of it."""
        return applied(self.state(audit))

    def append(self, entries: Iterable[Entry]) -> None:
        """All or none. One that is already there is passed over."""
        rows = [(entry.id, entry.model_dump_json(exclude_defaults=True)) for entry in entries]
        with self._writing() as connection:
            connection.executemany("INSERT INTO entries (id, entry) VALUES (?, ?)", rows)

    def write(
        self,
        audit: Audit,
        finding: str,
        kind: str,
        value: Value,
        *,
        name: str = "",
        author: str | None = None,
        replaces: Iterable[str] | None = None,
    ) -> Entry:
        """An entry about the finding with that id. It joins the thread, or else replaces what stands in its slot.

        With `replaces`, only those entries give way: pass what the author had on the screen (`Finding.stamp.shown`).
        """
        if kind == "status" and value not in STATUSES:
            raise AuditorError(f'Unknown status "{value}".', f"The statuses are {', '.join(STATUSES)}.")
        if (case := self.state(audit).named(finding)) is None:
            raise AuditorError(f"There is no finding {finding}.", "Audit the submission again.")
        if replaces is None:
            replaces = () if kind in THREAD_KINDS else case.shown().get(f"{kind}:{name}" if name else kind, ())
        self.append([entry := new_entry(kind, value, author, name=name, replaces=tuple(replaces), seen=case.seen)])
        return entry

    def raise_point(self, audit: Audit, question: str, author: str | None = None, **cells: str | float) -> str:
        """A finding of one's own, described by the columns of findings.xlsx. Returns its id."""
        if not (question or cells.get("message")):
            raise AuditorError("A point needs a message or a question.")
        check_point(cells)
        key, sector = f"own-{secrets.token_hex(4)}", scope.common(audit.sectors)
        seen = Seen(id=key, party=audit.party, submission=audit.submission, sector=sector, rule=OWN_RULE)
        described = [new_entry("point", value, author, name=name, seen=seen) for name, value in cells.items()]
        self.append([*described, new_entry("question", question, author, seen=seen)])
        return seen.id

    def undo(self, entry: str, author: str | None = None) -> Entry:
        """What that entry replaced stands again. To redo, undo the entry that this returns."""
        self.append([undoing := new_entry("undo", entry, author)])
        return undoing

    def setting(self, name: str) -> Value | None:
        """What was last remembered under that name. Settings stay in the folder, and enter no document."""
        return next((each.value for each in reversed(self.entries()) if each.slot == f"setting:{name}"), None)

    def remember(self, name: str, value: Value) -> None:
        if self.setting(name) != value:
            self.append([new_entry("setting", value, name=name)])

    @contextmanager
    def turn(self) -> Iterator[list[Entry]]:
        """The entries, while every other writer waits. The lock is SQLite's, which ends with a killed process."""
        with self._writing() as connection:
            yield self._read(connection)

    def _read(self, connection: sqlite3.Connection) -> list[Entry]:
        if self._is_empty(connection):
            return []
        rows = connection.execute("SELECT id, entry FROM entries ORDER BY number").fetchall()
        try:
            self._parsed |= {key: Entry.model_validate_json(text) for key, text in rows if key not in self._parsed}
        except ValueError as fault:
            raise self._damaged("an entry cannot be read") from fault
        return [self._parsed[key] for key, _ in rows]

    def _is_empty(self, connection: sqlite3.Connection) -> bool:
        """As a run leaves it that was killed before its first entry. Raises for what must not be touched."""
        application, version, tables = connection.execute(
            "SELECT *, (SELECT count(*) FROM sqlite_master) FROM pragma_application_id, pragma_user_version"
        ).fetchone()
        if not (application or version or tables) and self.path.stat().st_size != 1:
            return True
        if application != _APPLICATION:
            raise self._damaged("it is no record of a review")
        if version > VERSION:
            cause = f"Its format is version {version}, and this auditor reads up to version {VERSION}."
            raise AuditorError(cause, f"{_LEFT} Install a newer auditor.", str(self.path))
        if not self._parsed and connection.execute("PRAGMA quick_check").fetchone() != ("ok",):
            raise self._damaged("its pages do not fit together")
        return False

    @contextmanager
    def _writing(self) -> Iterator[sqlite3.Connection]:
        try:
            self.path.parent.mkdir(parents=True, exist_ok=True)
        except OSError as fault:
            cause = f"It cannot be written: {fault.strerror or fault}."
            error = AuditorError(cause, "Choose another folder.", str(self.path.parent))
            raise too_long(self.path.parent) or error from fault
        with self._connected() as connection:
            connection.execute("BEGIN IMMEDIATE")
            for statement in _SCHEMA if self._is_empty(connection) else ():
                connection.execute(statement)
            yield connection
            connection.execute("COMMIT")

    @contextmanager
    def _connected(self) -> Iterator[sqlite3.Connection]:
        """Closing rolls back what was not committed. The default journal, unlike WAL, works on a network drive."""
        try:
            with closing(sqlite3.connect(self.path, timeout=_PATIENCE_SECONDS, isolation_level=None)) as connection:
                yield connection
        except sqlite3.Error as fault:
            code = getattr(fault, "sqlite_errorcode", sqlite3.SQLITE_ERROR) & 0xFF
            if code in (sqlite3.SQLITE_ERROR, sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB):
                raise self._damaged(str(fault)) from fault
            if code == sqlite3.SQLITE_CANTOPEN and (long := too_long(self.path)):
                raise long from fault
            remedy = f"{_LEFT} Close other programs that use it, and see that the disk has room and may be written to."
            raise AuditorError(f"It cannot be used: {fault}.", remedy, str(self.path)) from fault

    def _damaged(self, how: str) -> AuditorError:
        return AuditorError(f"The record is damaged: {how}.", _DAMAGED, str(self.path))

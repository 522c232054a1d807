"""One review while the app runs: its record, the audit that follows from its recipe, and its documents."""

import threading
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property, partial
from pathlib import Path

from auditor.app import recipe as recipes
from auditor.app.auditing import AuditSnapshot, audited, entered
from auditor.app.changes import changes
from auditor.app.jobs import Job
from auditor.app.parts import Part, parts_of
from auditor.app.recipe import Recipe, recipe_of
from auditor.app.uploads import FACTS, FILES
from auditor.documents.audit_files import Folder, write_folders
from auditor.errors import AuditorError
from auditor.facts.records import Notice
from auditor.readers.reading import notice_of
from auditor.render import output, pdf
from auditor.render.backups import is_sealed
from auditor.result import Audit
from auditor.review import edits
from auditor.review.answer_files import bytes_of
from auditor.review.answers import addressed, with_answers
from auditor.review.copies import possible_copies
from auditor.review.folder import APP_PARAMETERS, ROLE, WORKING_FILES, FolderSnapshot
from auditor.review.numbers import numbered
from auditor.review.record import RECORD_FILE, ReviewRecord
from auditor.review.rows import RowsError
from auditor.review.state import origin_of

# Matplotlib keeps its settings in one place for all threads.
DRAWING = threading.Lock()


@dataclass(frozen=True)
class Documents:
    snapshot: AuditSnapshot
    entries: int
    folder: Folder
    saved: dict[str, int]
    """When each file was written, by which an edited one is known."""


class Review:
    def __init__(self, folder: Path, settle: Callable[["Review", Audit], None]) -> None:
        self.record, self._settle = ReviewRecord(folder), settle
        self.snapshot: AuditSnapshot | None = None
        self.job: Job | None = None
        self.printing: Job | None = None
        self.notices: list[Notice] = []
        """About what was typed into the folder's own files."""
        self._lock = threading.RLock()
        self._begun: Recipe | None = None
        self._parts: dict[str, list[Part]] = {}
        self._how_read: object = None
        self._documents: Documents | None = None
        self._looked_at: dict[str, int] = {}
        self._numbered = (0, 0)

    @property
    def folder(self) -> Path:
        return self.record.path.parent

    @property
    def name(self) -> str:
        return self.folder.name

    @cached_property
    def key(self) -> str:
        """The browser keeps the steps to undo under this, which outlives a renaming."""
        with suppress(AuditorError, IndexError):
            return self.record.entries()[0].id
        return self.name

    @property
    def has_work(self) -> bool:
        return any(entry.seen for entry in self.record.entries())

    @property
    def is_unused(self) -> bool:
        """Whether its folder holds nothing but copies and settings."""
        typed = (entry for entry in self.record.entries() if entry.kind not in ("setting", "undo"))
        return not any(typed) and all(path.name in (FILES, FACTS, RECORD_FILE) for path in self.folder.iterdir())

    def recipe(self) -> Recipe:
        with self._lock:
            return recipe_of(self.record.entries())

    def move(self, target: Path) -> None:
        with self._lock:
            self.folder.rename(target)
            self.record = ReviewRecord(target)

    def current(self, patience: float = 0, again: bool = False) -> AuditSnapshot | None:
        """None while it is being worked out, or if `job` failed or was cancelled. `again` then starts it anew."""
        with self._lock:
            wanted = self.recipe()
            if wanted != self._begun or again:
                self.cancel()
                self._begun = wanted
                self.job = Job(lambda job: self._work_out(wanted, job), after=self.job)
            job = self.job
        if job:
            job.wait(patience)
        snapshot = self.snapshot
        return snapshot if snapshot and snapshot.recipe == wanted else None

    def cancel(self) -> None:
        for job in filter(None, (self.job, self.printing)):
            job.cancel()

    def _work_out(self, recipe: Recipe, job: Job) -> None:
        # Only the tables of the chosen sectors are read.
        if recipe.how_read != self._how_read:
            self._parts, self._how_read = {}, recipe.how_read
        progress = partial(job.step, "Reading the files")
        for drop in (drop for drop in recipe.drops if drop.id not in self._parts):
            self._parts[drop.id] = parts_of(drop, self.folder, progress, *recipe.how_read)
        self._keep_entered(entered(recipe, self._parts_in(recipe)))
        if self.snapshot and self.snapshot.recipe == recipe:
            return
        job.step("Running the checks")
        snapshot = self._audited(recipe)
        job.step("Adding your work")
        if snapshot.audit:
            try:
                self._take_in(snapshot, snapshot.audit)
            except AuditorError as error:
                snapshot.audit, snapshot.problem = None, str(error)
        if snapshot.audit:
            self._settle(self, snapshot.audit)
        self.snapshot = snapshot

    def _audited(self, recipe: Recipe) -> AuditSnapshot:
        return audited(recipe, self._parts_in(recipe), self.folder)

    def _parts_in(self, recipe: Recipe) -> list[Part]:
        return [part for drop in recipe.drops for part in self._parts[drop.id]]

    def _keep_entered(self, table: bytes) -> None:
        """`auditor audit` warns of this file, unless it is given it."""
        path = self.folder / APP_PARAMETERS
        if not table:
            path.unlink(missing_ok=True)
        elif table != bytes_of(path):
            output.write_files(path.parent, {path.name: table})

    def _take_in(self, snapshot: AuditSnapshot, audit: Audit) -> None:
        self._take_in_folder(audit)
        used = [part for part in snapshot.parts if part.role == "answers" and part.answers]
        # What a dropped file brought stands only while the file is used.
        entries, hashes = self.record.entries(), {part.uploads[0].sha256 for part in used}
        dropped = {file.sha256 for entry in entries for drop in recipe_of([entry]).drops for file in drop.files}
        files = [each for each in entries if each.kind == "file" and origin_of(each) == "app" and each.name in dropped]
        edits.take_back(self.record, (each.id for each in files if each.name not in hashes), "")
        drop = next(iter(snapshot.recipe.drops[1:][-1:]), None)
        before = self._before(snapshot.recipe) if drop and self.changes(drop.id) is None else None
        edits.restore(self.record, (each.id for each in files if each.name in hashes), "")
        for part in used:
            self._take_answers(part, audit)
        if drop and before:
            noted = {"changes": list(changes(before, self.record.apply(audit)))}
            self.record.append([recipes.setting(recipes.CHANGES, drop.id, noted, "")])

    def _before(self, recipe: Recipe) -> Audit | None:
        earlier = replace(recipe, drops=recipe.drops[:-1])
        snapshot = self.snapshot if self.snapshot and self.snapshot.recipe == earlier else self._audited(earlier)
        return self.record.apply(snapshot.audit) if snapshot.audit else None

    def _take_answers(self, part: Part, audit: Audit) -> None:
        files = [replace(file, via="app", place=file.source.file) for file in filter(None, [part.answers])]
        try:
            answered, part.notices = with_answers(audit, addressed(files, [audit]), self.record.entries())
        except AuditorError as error:
            part.notices = [notice_of(error, "")]
        else:
            self.record.append(answered.history)

    def catch_up(self, audit: Audit) -> None:
        """Take in what has been saved into the folder since the last look, and record the numbers that are shown."""
        if self.printing and self.printing.is_running:
            return
        if self._working_files() != self._looked_at:
            self._take_in_folder(audit)
        entries = self.record.entries()
        # Until someone works in it, a review may still get other files, and its findings other numbers.
        if self._numbered != (id(audit), len(entries)) and any(e.seen or e.kind == "correction" for e in entries):
            worked = self.record.apply(audit)
            if new := numbered(worked).history[len(worked.history) :]:
                self.record.append(new)
            self._numbered = id(audit), len(entries) + len(new)

    def _take_in_folder(self, audit: Audit) -> None:
        with self._lock:
            looked_at = self._working_files()
            try:
                answered, self.notices = FolderSnapshot(self.folder, is_sealed).join(audit, [])
                self.record.append(answered.history)
            except RowsError as error:
                self.notices = [notice_of(error, "")]
            self._looked_at = looked_at

    def _working_files(self) -> dict[str, int]:
        return self._saved([*WORKING_FILES, *(path.name for path in possible_copies(self.folder))])

    def changes(self, drop: str) -> dict[str, list] | None:
        noted = [
            each.value
            for each in recipes.settings(self.record.entries(), recipes.CHANGES)
            if each.name.endswith(f"/{drop}")
        ]
        return noted[-1] if noted and isinstance(noted[-1], dict) else None

    def documents(self) -> Folder | None:
        """None unless the folder's files hold every change."""
        made = self._documents
        if made and made.snapshot is self.snapshot and made.entries == len(self.record.entries()):
            return made.folder if made.saved == self._saved(made.folder.written) else None
        return None

    def renew_documents(self, snapshot: AuditSnapshot) -> Job:
        with self._lock:
            if not (self.printing and self.printing.is_running):
                self.printing = Job(lambda job: self._write(snapshot, job), after=self.printing)
            return self.printing

    def _write(self, snapshot: AuditSnapshot, job: Job) -> None:
        assert snapshot.plain and snapshot.run
        self.record.remember(ROLE, snapshot.recipe.role)
        job.step("Writing the documents", 0, 3, "The tables and charts")
        with pdf.in_background() as in_background, DRAWING:

            def printer(html: str) -> pdf.Pending:
                job.step("Writing the documents", 1, 3, "The Word and Excel files")
                pending = in_background(html)

                def wait() -> bytes:
                    job.step("Writing the documents", 2, 3, "The PDF")
                    content = pending()
                    job.step("Writing the documents", 3, 3)
                    return content

                return wait

            notices = snapshot.run.document.notices
            [folder] = write_folders(
                [snapshot.plain],
                snapshot.run.facts,
                self.folder.parent,
                notices=notices,
                printer=printer,
                name=self.name,
            )
        if folder.error:
            raise folder.error
        self.notices = folder.notices
        entries, shown = self.record.entries(), {entry.id for entry in folder.audit.history}
        if all(entry.id in shown or entry.kind == "setting" for entry in entries):
            self._documents = Documents(snapshot, len(entries), folder, self._saved(folder.written))

    def _saved(self, names: Iterable[str]) -> dict[str, int]:
        return {name: path.stat().st_mtime_ns for name in names if (path := self.folder / name).is_file()}

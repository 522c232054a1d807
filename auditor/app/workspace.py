"""The folder of the reviews: listing them, starting one, and naming it once its files are read."""

import hashlib
import json
import secrets
import shutil
import threading
from collections import Counter
from collections.abc import Iterable
from contextlib import suppress
from datetime import datetime
from functools import lru_cache
from itertools import count
from pathlib import Path
from typing import IO, NamedTuple

from auditor.app.recipe import drop_of, recipe_of
from auditor.app.review import Review
from auditor.app.uploads import FACTS, store
from auditor.documents.audit_files import folder_name
from auditor.errors import AuditorError
from auditor.facts.records import Record
from auditor.result import Audit
from auditor.review.answer_files import is_review
from auditor.review.entries import user_name
from auditor.review.record import ReviewRecord

_DRAFT = "new-"
_PATIENCE_SECONDS = 0.5
_NAMES, _SUMMARY = "auditor-app.json", "summary.json"


class Summary(Record):
    """What the start page shows of a review without working it out."""

    party: str = ""
    party_name: str = ""
    submission: int | None = None
    statuses: dict[str, int] | None = None
    entries: int | None = None
    """How many entries of the record the statuses take in."""


class Listed(NamedTuple):
    name: str
    summary: Summary
    changed: datetime


class Workspace:
    def __init__(self, folder: Path) -> None:
        folder = folder.resolve()
        self.first = folder.name if is_review(folder) else ""
        self.folder = folder.parent if self.first else folder
        try:
            self.folder.mkdir(parents=True, exist_ok=True)
        except OSError as fault:
            cause = f"It cannot be made: {fault.strerror or fault}."
            raise AuditorError(cause, "Choose another folder.", str(folder)) from fault
        self.key = hashlib.sha256(bytes(self.folder)).hexdigest()[:8]
        """Tells this folder's unsaved text from another's, in the browser."""
        self._lock = threading.RLock()
        # Under its former names too, so that an address outlives a renaming.
        self._reviews: dict[str, Review] = {}

    def _folders(self) -> dict[str, Path]:
        return {path.name: path for path in self.folder.iterdir() if path.is_dir() and is_review(path)}

    def review(self, name: str) -> Review | None:
        """The name is looked up among the folders, and never joined to a path."""
        with self._lock:
            if name in self._reviews and self._reviews[name].folder.is_dir():
                return self._reviews[name]
            if folder := self._folders().get(name):
                self._reviews[name] = Review(folder, self._settle)
                return self._reviews[name]
        return None

    def listed(self) -> list[Listed]:
        """The one that was changed last comes first."""
        found = [Listed(name, summary_of(path), _changed(path)) for name, path in self._folders().items()]
        return sorted(found, key=lambda each: each.changed, reverse=True)

    def up_to_date(self) -> list[Listed]:
        """As `listed`, with every change counted. A review that would first have to be audited shows no counts."""
        for review in set(self._reviews.values()):
            with suppress(AuditorError):
                if review.folder.is_dir() and (snapshot := review.current(_PATIENCE_SECONDS)) and snapshot.audit:
                    self.note(review, review.record.apply(snapshot.audit))
        found = self.listed()
        for place, each in enumerate(found):
            with suppress(AuditorError):
                typed = [entry for entry in ReviewRecord(self.folder / each.name).entries() if entry.kind != "setting"]
                if each.summary.entries not in (None, len(typed)):
                    found[place] = each._replace(summary=each.summary.model_copy(update={"statuses": None}))
        return found

    def begin(self, files: Iterable[tuple[str, IO[bytes]]]) -> tuple[Review, str]:
        """A new review and the id of its first files; or an earlier one that has these very files, and no id."""
        folder = self.folder / f"{_DRAFT}{secrets.token_hex(3)}"
        try:
            uploads = store(folder, files)
            hashes = {upload.sha256 for upload in uploads}
            if twin := next((name for name, path in self._folders().items() if _first_files(path) == hashes), None):
                shutil.rmtree(folder)
                return self._open(twin), ""
            ReviewRecord(folder).append([drop := drop_of(uploads, self.author())])
        except BaseException:
            shutil.rmtree(folder, ignore_errors=True)
            raise
        return self._open(folder.name), drop.id

    def _open(self, name: str) -> Review:
        review = self.review(name)
        assert review
        return review

    def _settle(self, review: Review, audit: Audit) -> None:
        """Name the folder as `auditor audit` would, unless people know it by its name already."""
        wanted = folder_name(audit)
        is_unused = review.is_unused and review.name != self.first
        if review.name.startswith(_DRAFT) or (is_unused and not review.name.startswith(wanted)):
            names = (wanted if number == 1 else f"{wanted}-{number}" for number in count(1))
            # On Windows a virus scanner may hold a file. The review then works under the name that it has.
            with self._lock, suppress(OSError):
                review.move(next(path for name in names if not (path := self.folder / name).exists()))
                self._reviews[review.name] = review
        self.note(review, review.record.apply(audit))

    def discard(self, review: Review) -> None:
        """Only one in which nobody has typed about a finding."""
        if not review.is_unused:
            raise AuditorError("This review holds work, so it is kept.", f"To be rid of it, delete {review.folder}.")
        review.cancel()
        if review.job:
            review.job.wait()
        with self._lock:
            self._reviews = {name: other for name, other in self._reviews.items() if other is not review}
            shutil.rmtree(review.folder)

    def note(self, review: Review, audit: Audit) -> None:
        statuses = dict(Counter(str(finding.status) for finding in audit.findings))
        named = audit.model_dump(include={"party", "party_name", "submission"})
        summary = Summary(**named, statuses=statuses, entries=len(audit.history))
        with self._lock, suppress(OSError):
            path, text = review.folder / FACTS / _SUMMARY, summary.model_dump_json()
            if not path.is_file() or path.read_text(encoding="utf-8", errors="replace") != text:
                path.parent.mkdir(exist_ok=True)
                _replace(path, text)

    def _names(self) -> dict[str, str]:
        with suppress(OSError, ValueError, LookupError, TypeError):
            return dict(json.loads((self.folder / _NAMES).read_bytes())["names"])
        return {}

    def given_name(self) -> str:
        """By login, because colleagues may share the folder."""
        return str(self._names().get(user_name(), ""))

    def author(self) -> str:
        return self.given_name() or user_name()

    def give_name(self, name: str) -> None:
        with self._lock:
            _replace(self.folder / _NAMES, json.dumps({"names": self._names() | {user_name(): name}}))

    def stop(self) -> None:
        """A job that is swapping files gets the time to finish."""
        with suppress(OSError):
            self.up_to_date()
        for review in list(self._reviews.values()):
            review.cancel()
            for job in filter(None, (review.job, review.printing)):
                job.wait(5)


def _replace(path: Path, text: str) -> None:
    (draft := path.with_name(f".{secrets.token_hex(8)}")).write_text(text, encoding="utf-8")
    draft.replace(path)


def _first_files(folder: Path) -> set[str]:
    with suppress(AuditorError):
        return {file.sha256 for drop in recipe_of(ReviewRecord(folder).entries()).drops[:1] for file in drop.files}
    return set()


def summary_of(folder: Path) -> Summary:
    """The app's own, or that of a later run on the command line."""
    with suppress(OSError, ValueError, LookupError, TypeError):
        files = (path for path in (folder / FACTS / _SUMMARY, folder / "audit.json") if path.is_file())
        changed, path = max((path.stat().st_mtime_ns, path) for path in files)
        return Summary.model_validate_json(path.read_bytes()) if path.name == _SUMMARY else _summed_up(path, changed)
    return Summary()


@lru_cache(maxsize=256)
def _summed_up(document: Path, changed: int) -> Summary:
    audit = json.loads(document.read_bytes())["audits"][0]
    return Summary.model_validate(audit | {"statuses": Counter(each["status"] for each in audit["findings"])})


def _changed(folder: Path) -> datetime:
    files = [path for path in (folder / "review.sqlite", folder / "findings.xlsx") if path.is_file()]
    return datetime.fromtimestamp(max((path.stat().st_mtime for path in files), default=0))

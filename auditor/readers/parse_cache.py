"""A cache of what each file gave, by the file's hash, so that no workbook is read twice.

It holds JSON and never a pickle, because the folder may come from someone else. Deleting it only costs time.
"""

import gzip
import hashlib
import secrets
from collections.abc import Sequence
from contextlib import ExitStack, suppress
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import NamedTuple

from pydantic import TypeAdapter

from auditor.bundled import DEFAULT_SECTORS, VERSION
from auditor.errors import AuditorError
from auditor.readers import Progress, read_sources
from auditor.readers.archives import gunzip
from auditor.readers.parts import with_party, with_stamps
from auditor.readers.reading import Outcome
from auditor.readers.sources import Finder, Source

# In a review's folder.
CACHE_FOLDER = "facts"


class Given(NamedTuple):
    path: Path
    name: str
    sha256: str
    folder: str
    """The folder in which it came; empty if it was picked itself."""


def read_cached(
    files: Sequence[Given],
    folder: Path,
    progress: Progress,
    sectors: tuple[str, ...] = DEFAULT_SECTORS,
    party: str = "",
) -> list[list[Outcome]]:
    """For each file, what it and the files inside it gave. `merge` makes a reading of any choice of them."""
    with ExitStack() as stack:
        results: list[list[Outcome]] = []
        sources: list[Source] = []
        owners: list[int] = []
        for number, file in enumerate(files):
            (finder := Finder(stack)).add(file.path, file.name, named=not file.folder)
            results.append([Outcome(notice.file, notices=[notice]) for notice in finder.notices])
            sources += finder.sources
            owners += [number] * len(finder.sources)
        places = [
            _cache_path(folder, files[owner], each, n - owners.index(owner), sectors)
            for n, (owner, each) in enumerate(zip(owners, sources, strict=True))
        ]
        cached = {n: outcome for n, place in enumerate(places) if (outcome := _load(place))}
        progress(len(cached), len(sources), "")
        outcomes = read_sources(sources, cached, progress, lambda n, outcome: _store(places[n], outcome), sectors)
    in_folders = [
        replace(outcomes[n], folder=f"{files[owner].folder}/{outcomes[n].file.rpartition('/')[0]}")
        for n, owner in enumerate(owners)
    ]
    for owner, outcome in zip(owners, with_stamps(with_party(in_folders, party)), strict=True):
        results[owner].append(outcome)
    return results


def cache_files(sha256: str, folder: Path) -> list[Path]:
    return list(folder.glob(f"{sha256[:32]}-*"))


def _cache_path(folder: Path, file: Given, source: Source, member: int, sectors: tuple[str, ...]) -> Path:
    how = hashlib.sha256(repr((readers_digest(), source.name, source.named, member, sectors)).encode()).hexdigest()
    return folder / f"{file.sha256[:32]}-{how[:12]}.json.gz"


@cache
def readers_digest() -> str:
    """Other readers may find other facts in the same file."""
    package, digest = Path(__file__).parents[1], hashlib.sha256(VERSION.encode())
    for folder in ("readers", "facts"):
        for path in sorted(path for path in (package / folder).rglob("*") if path.suffix in (".py", ".yaml")):
            digest.update(path.read_bytes())
    return digest.hexdigest()


@cache
def _format() -> TypeAdapter[Outcome]:
    return TypeAdapter(Outcome)


def _load(place: Path) -> Outcome | None:
    with suppress(OSError, ValueError, AuditorError):
        return _format().validate_json(gunzip(place.read_bytes()))
    return None


def _store(place: Path, outcome: Outcome) -> None:
    """A file that could not be opened has no hash, and may do better next time."""
    if outcome.sha256:
        with suppress(ValueError):
            # The folder is where the copy happens to lie.
            write_cached(place, gzip.compress(_format().dump_json(replace(outcome, folder=""), warnings=False), 1))


def write_cached(place: Path, content: bytes) -> None:
    with suppress(OSError):
        place.parent.mkdir(exist_ok=True)
        (draft := place.with_name(f".{secrets.token_hex(8)}")).write_bytes(content)
        draft.replace(place)

"""From files to facts. Importing this package must not import pandas, so that workers start early and quickly."""

import hashlib
import os
from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager
from functools import partial
from pathlib import Path

from auditor.errors import AuditorError
from auditor.facts.records import Notice
from auditor.readers import limits, own_files
from auditor.readers.archives import gunzip
from auditor.readers.flat import own_sheets, read_flat
from auditor.readers.grids import is_workbook, open_book
from auditor.readers.grids.decoding import encoding_notices
from auditor.readers.grids.sheet import LOST_RESULT
from auditor.readers.merge import merge
from auditor.readers.postponed import WHOLE, Parts, still_wanted
from auditor.readers.reading import NotInputError, Outcome, OwnOutputError, Reading, lacks_waste, notice_of
from auditor.readers.sources import Finder, Source, is_spreadsheet
from auditor.readers.waste_model import is_waste_model, read_waste_model
from auditor.readers.workbook import read_workbook
from auditor.readers.workbook.finding import is_of_other_sectors, names_a_table
from auditor.workers import BYTES_FOR_A_WORKER, beside

Progress = Callable[[int, int, str], None]
# More would only cost memory.
_MOST_WORKERS = 3


def read_paths(paths: Iterable[str | os.PathLike[str]], progress: Progress | None = None) -> Reading:
    """Read workbooks, flat tables, folders and zip archives into facts.

    What cannot be read becomes a notice, and the rest is still read. `progress(done, total, name)` is called in
    the caller's thread after each file.
    """
    with begin_reading(paths, progress) as finish:
        return finish()


@contextmanager
def begin_reading(
    paths: Iterable[str | os.PathLike[str]], progress: Progress | None = None, for_rules: bool = False
) -> Iterator[Callable[[], Reading]]:
    """`read_paths` in two steps, between which the workers read and the caller is free.

    `for_rules` leaves out the parts that no shipped rule will look at.
    """

    def finish() -> Reading:
        # Its imports are slow, and best done while the workers have files left.
        from auditor.facts.schema import to_frame, validate

        validate(to_frame([]))
        outcomes = []
        for outcome in results:
            outcomes.append(outcome)
            if progress:
                progress(len(outcomes), len(sources), outcome.file)
        while wanted := still_wanted(outcomes):
            with read_beside([(sources[position], parts) for position, parts in wanted.items()]) as again:
                for position, outcome in zip(wanted, again, strict=True):
                    outcomes[position] = outcome
        return merge(outcomes, finder.notices)

    with ExitStack() as stack:
        finder = Finder(stack)
        finder.find([paths] if isinstance(paths, str | os.PathLike) else paths)
        sources = finder.sources
        # The last by name is most often the latest year's, which then need not be opened again for its trends.
        jobs = [(source, Parts(trends=source is sources[-1], fuels=not for_rules)) for source in sources]
        results = stack.enter_context(read_beside(jobs))
        yield finish


def read_beside(jobs: list[tuple[Source, Parts]]) -> AbstractContextManager[Iterator[Outcome]]:
    processes = min(sum(source.size for source, _ in jobs) // BYTES_FOR_A_WORKER, len(jobs) - 1, _MOST_WORKERS)
    return beside([partial(read_source, *job) for job in jobs], processes)


def read_outside(kind: str, path: str | os.PathLike[str]) -> Reading:
    """The World Bank's "population" as `reference_population`, or Eurostat's "statistics" of waste landfilled."""
    from auditor.readers.bulk import read_as

    with ExitStack() as stack:
        finder = Finder(stack)
        finder.find([path])
        alone = len(finder.sources) == 1
        outcomes = [_guarded(source, partial(read_as, kind, alone=alone), alone) for source in finder.sources]
    return merge(outcomes, finder.notices)


def is_among_inputs(file: Path, paths: Iterable[Path]) -> bool:
    """Whether the file is one of `paths`, or is a table in one of their folders that reading would not pass over."""
    with ExitStack() as stack:
        finder = Finder(stack)
        for path in (path for path in paths if path.exists() and file.exists()):
            found = finder.files_in(path) if path.is_dir() else [path]
            is_found = any(other.exists() and file.samefile(other) for other in found)
            if is_found and (not path.is_dir() or (is_spreadsheet(file.name) and not _is_own_output(file))):
                return True
    return False


def _is_own_output(file: Path) -> bool:
    try:
        own_files.refuse_own_table(data := file.read_bytes())
        if is_workbook(data) and not names_a_table(book := open_book(data)):
            own_files.refuse_own_book(book)
    except (AuditorError, OSError) as error:
        return isinstance(error, OwnOutputError)
    return False


def read_source(source: Source, parts: Parts = WHOLE) -> Outcome:
    return _guarded(source, partial(_read, parts=parts), source.named or is_spreadsheet(source.name))


def _guarded(source: Source, read: Callable[[bytes, str], Outcome], expected: bool) -> Outcome:
    try:
        data = source.read()
        outcome = read(data, source.name)
    except (AuditorError, OSError) as error:
        expected = source.named if isinstance(error, OwnOutputError) else expected
        return Outcome(source.name, notices=[notice_of(error, source.name, expected)])
    outcome.sha256 = hashlib.sha256(data).hexdigest()
    outcome.folder = source.folder
    return outcome


def _read(data: bytes, name: str, parts: Parts) -> Outcome:
    own_files.refuse_own_table(data)
    if not (is_workbook(data) or limits.is_extract(data)):
        # It needs pandas, which a worker that reads only workbooks is spared.
        from auditor.readers.bulk import read_download

        if download := read_download(data, name):
            return download
    book = open_book(gunzip(data))
    if is_waste_model(book):
        return read_waste_model(book, name)
    if not names_a_table(book):
        own_files.refuse_own_book(book)
    tables = read_workbook(book, name, *parts) if names_a_table(book) or not own_sheets(book) else None
    flat = read_flat(book, name, only_own=bool(tables)) if own_sheets(book) or not tables else None
    outcome = tables or flat
    if not outcome and is_of_other_sectors(book, name):
        note = Notice(
            severity="note", cause="Passed over. It holds only tables that no audit of waste needs.", file=name
        )
        return Outcome(name, notices=[note], if_alone=lacks_waste(name))
    if not outcome:
        raise NotInputError(
            'It is no submission: it has no waste table of the CRT or CRF, and no header with "party" and a measure.',
            "Give the Party's workbooks, or a flat table.",
        )
    if tables and flat:
        outcome.facts += flat.facts
        outcome.notices += flat.notices
    outcome.notices += _lost_results(outcome) + encoding_notices(book.encoding, name)
    return outcome


def _lost_results(outcome: Outcome) -> list[Notice]:
    lost = [fact for fact in outcome.facts if fact.text.endswith(LOST_RESULT) and fact.file == outcome.file]
    return [
        Notice(
            severity="warning",
            cause=f"The file does not hold the result of this formula. Such cells, which count as text: {len(lost)}.",
            remedy="Open it in Excel or LibreOffice, recalculate, and save it as .xlsx.",
            file=first.file,
            sheet=first.sheet,
            cell=first.cell,
            party=first.party,
        )
        for first in lost[:1]
    ]

"""From files to facts. Importing this package must not import pandas, so that workers start early and quickly."""

import hashlib
import os
from collections.abc import Callable, Iterable
from contextlib import ExitStack
from functools import partial
from importlib import import_module
from pathlib import Path

from auditor.bundled import DEFAULT_SECTORS, SECTOR_NAMES
from auditor.errors import AuditorError
from auditor.facts.records import Notice
from auditor.readers import limits, own_files
from auditor.readers.archives import gunzip
from auditor.readers.flat import own_sheets, read_flat
from auditor.readers.grids import is_workbook, open_book
from auditor.readers.grids.decoding import encoding_notices
from auditor.readers.grids.sheet import LOST_RESULT
from auditor.readers.merge import merge
from auditor.readers.reading import NotInputError, Outcome, OwnOutputError, Reading, lacks_tables, notice_of
from auditor.readers.sources import Finder, Source, is_spreadsheet
from auditor.readers.trends import trends_wanted
from auditor.readers.waste_model import is_waste_model, read_waste_model
from auditor.readers.workbook import read_workbook
from auditor.readers.workbook.finding import is_of_other_sectors, names_a_table
from auditor.readers.workbook.ipcc_tables import read_ipcc_tables
from auditor.readers.workbook.sector_tables import layouts_for
from auditor.workers import run_in_workers

Progress = Callable[[int, int, str], None]
# Starting a worker takes about as long as reading this much.
_BYTES_FOR_A_WORKER = 3_000_000
# More would only cost memory.
_MOST_WORKERS = 3


def read_paths(
    paths: Iterable[str | os.PathLike[str]],
    progress: Progress | None = None,
    sectors: tuple[str, ...] = DEFAULT_SECTORS,
    party: str = "",
) -> Reading:
    """Read workbooks, flat tables, folders and zip archives into facts. `party` is that of tables which name none.

    What cannot be read becomes a notice, and the rest is still read. `progress(done, total, name)` is called in
    the caller's thread after each file.
    """
    with ExitStack() as stack:
        finder = Finder(stack)
        finder.find([paths] if isinstance(paths, str | os.PathLike) else paths)
        outcomes = read_sources(finder.sources, {}, progress or (lambda *_: None), sectors=sectors)
    return merge(outcomes, finder.notices, party)


def read_sources(
    sources: list[Source],
    known: dict[int, Outcome],
    progress: Progress,
    store: Callable[[int, Outcome], None] = lambda position, outcome: None,
    sectors: tuple[str, ...] = DEFAULT_SECTORS,
) -> list[Outcome]:
    """The outcome of each source. Those in `known`, by position, are not read again; `store` gets each new one."""
    outcomes = dict(known)

    def read(with_trends: dict[int, bool]) -> None:
        size = sum(sources[position].size for position in with_trends)
        calls = [partial(read_source, sources[position], trends, sectors) for position, trends in with_trends.items()]
        with run_in_workers(calls, min(size // _BYTES_FOR_A_WORKER, len(calls) - 1, _MOST_WORKERS)) as results:
            # `merge` needs pandas and pandera, which are slow to load. They load while the workers read.
            import_module("pandera.pandas")
            for position, outcome in zip(with_trends, results, strict=True):
                outcomes[position] = outcome
                store(position, outcome)
                progress(len(outcomes), len(sources), outcome.file)

    # The last by name is most often the latest year's, which then need not be opened again for its trends.
    read({position: position == len(sources) - 1 for position in range(len(sources)) if position not in known})
    while wanted := trends_wanted(in_order := [outcomes[position] for position in range(len(sources))]):
        read(dict.fromkeys(wanted, True))
    return in_order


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


def read_source(source: Source, trends: bool = True, sectors: tuple[str, ...] = DEFAULT_SECTORS) -> Outcome:
    return _guarded(source, partial(_read, trends=trends, sectors=sectors), source.named or is_spreadsheet(source.name))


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


def _read(data: bytes, name: str, trends: bool, sectors: tuple[str, ...]) -> Outcome:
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
    tables = None
    if names_a_table(book) or not own_sheets(book):
        is_crt = names_a_table(book) or any(layouts_for(sheet, SECTOR_NAMES) for sheet in book.names)
        tables = (None if is_crt else read_ipcc_tables(book, name)) or read_workbook(book, name, trends, sectors)
    flat = read_flat(book, name, only_own=bool(tables)) if own_sheets(book) or not tables else None
    outcome = tables or flat
    if not outcome and is_of_other_sectors(book, name):
        audit = "waste" if sectors == DEFAULT_SECTORS else "the chosen sectors"
        note = Notice(
            severity="note", cause=f"Passed over. It holds only tables that no audit of {audit} needs.", file=name
        )
        return Outcome(name, notices=[note], if_alone=lacks_tables(name, sectors))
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
    lost = [
        fact for fact in outcome.facts if fact.text and fact.text.endswith(LOST_RESULT) and fact.file == outcome.file
    ]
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

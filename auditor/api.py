"""The functions that `auditor` exports, and the run that they share with the command line."""

import os
import warnings
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TypeAlias

import pandas as pd

from auditor.comparison.result import Comparison
from auditor.errors import AuditorError
from auditor.facts.fact import COLUMNS
from auditor.facts.records import InputFile, Notice
from auditor.facts.schema import DTYPES, validate
from auditor.readers import read_paths
from auditor.readers.paths import Progress
from auditor.readers.reading import Reading
from auditor.result import Audit, AuditDocument
from auditor.review.answer_files import AnswerFile, read_answers

PathLike = str | os.PathLike[str]
Paths = PathLike | Iterable[PathLike]
Source: TypeAlias = Paths | pd.DataFrame

_WHAT_TO_GIVE = "Give CRT or CRF workbooks, a folder or zip archive of them, or a flat table."
NOTHING_TO_AUDIT = f"No submission was found. {_WHAT_TO_GIVE}"


def read(*paths: Paths) -> pd.DataFrame:
    """The facts in workbooks, folders, zip archives and flat tables, each with its cell.

    Raises AuditorError if a file cannot be read, because a table cannot show what it lacks.
    """
    reading = read_paths(_flatten(paths))
    if unread := [str(notice) for notice in reading.notices if notice.severity == "error"]:
        raise AuditorError("\n".join(unread))
    for notice in reading.notices:
        if notice.severity == "warning":
            warnings.warn(str(notice), stacklevel=2)
    return reading.facts


def audit(
    *sources: Source,
    profile: str | None = None,
    rules: Paths = (),
    population: PathLike | None = None,
    statistics: PathLike | None = None,
    previous: Source | None = None,
    peers: Source | None = None,
    answers: Paths = (),
) -> AuditDocument:
    """Audit each submission in `sources`: paths, or tables of facts such as `read` gives.

    The options are those of `auditor check`. A file that cannot be read is named in the document's `notices`
    and in a warning, and the others are audited. Raises AuditorError if there is nothing to audit.
    """
    document = run(
        sources,
        profile=profile,
        rules=rules,
        population=population,
        statistics=statistics,
        previous=previous,
        peers=peers,
        answers=answers,
    ).document
    _warn_of_unread(document.notices, found_any=bool(document.audits))
    return document


def compare(
    *sources: Source,
    year: int | None = None,
    profile: str | None = None,
    rules: Paths = (),
    population: PathLike | None = None,
    statistics: PathLike | None = None,
) -> Comparison:
    """Compare the Parties in `sources` for one year, by default the latest that most of them report.

    The options are those of `auditor compare`. A file that cannot be read is treated as in `audit`.
    """
    from auditor.comparison import build

    reading, statistical = _reading(sources, None), outside(population, statistics)
    _warn_of_unread(reading.notices + (statistical.notices if statistical else []), found_any=not reading.facts.empty)
    return build.compare(reading, year=year, profile=profile, rule_files=_flatten([rules]), outside=statistical)


def _warn_of_unread(notices: list[Notice], found_any: bool) -> None:
    unread = [str(notice) for notice in notices if notice.severity == "error"]
    if not found_any:
        raise AuditorError("\n".join(unread) or NOTHING_TO_AUDIT)
    for message in unread:
        warnings.warn(message, stacklevel=3)


@dataclass(frozen=True)
class Run:
    document: AuditDocument
    facts: pd.DataFrame
    # `auditor audit` joins these again, together with what was typed into the output folder.
    unanswered: list[Audit]
    answers: list[AnswerFile]


def run(
    sources: Sequence[Source],
    *,
    profile: str | None = None,
    rules: Paths = (),
    population: PathLike | None = None,
    statistics: PathLike | None = None,
    previous: Source | None = None,
    peers: Source | None = None,
    answers: Paths = (),
    progress: Progress | None = None,
) -> Run:
    from auditor.audits import review
    from auditor.review.answers import require_own_rows, with_answers

    # First, so that a slip in the answers is told before the slow reading.
    given = [read_answers(path) for path in _flatten([answers])]
    reading = _reading(sources, progress)
    beside = {
        name: _reading([source], progress)
        for name, source in (("previous", previous), ("peers", peers))
        if isinstance(source, pd.DataFrame) or source
    }
    if statistical := outside(population, statistics):
        beside["outside"] = statistical
    audits = review(reading, profile=profile, rule_files=_flatten([rules]), **beside)
    if audits:
        require_own_rows(given, audits)
    answered = [with_answers(audit, given) for audit in audits]
    notices = [notice for each in (reading, *beside.values()) for notice in each.notices]
    notices += [notice for audit, more in answered for notice in (*audit.notices, *more)]
    notices += [
        Notice(severity="error", cause=f"--{name} holds no submission.", remedy=_WHAT_TO_GIVE)
        for name in ("previous", "peers")
        if name in beside and beside[name].facts.empty
    ]
    document = AuditDocument(audits=[audit for audit, _ in answered], notices=list(dict.fromkeys(notices)))
    return Run(document, reading.facts, audits, given)


def outside(population: PathLike | None, statistics: PathLike | None) -> Reading | None:
    """The figures from outside the submissions, as one reading."""
    from auditor.readers.bulk import read_population, read_statistics

    readings = [read(path) for read, path in ((read_population, population), (read_statistics, statistics)) if path]
    if not readings:
        return None
    inputs: dict[tuple[str, int | None], list[InputFile]] = defaultdict(list)
    for reading in readings:
        for key, files in reading.inputs.items():
            inputs[key] += files
    facts = pd.concat([reading.facts for reading in readings], ignore_index=True)
    return Reading(facts, dict(inputs), [notice for reading in readings for notice in reading.notices])


def _flatten(paths: Iterable[Paths]) -> list[Path]:
    return [Path(path) for each in paths for path in ([each] if isinstance(each, str | os.PathLike) else each)]


def _reading(sources: Sequence[Source], progress: Progress | None) -> Reading:
    tables = [source for source in sources if isinstance(source, pd.DataFrame)]
    if not tables:
        return read_paths(_flatten(sources), progress)
    if len(tables) < len(sources):
        raise AuditorError("Paths and tables of facts cannot be mixed.", "Turn the paths into facts with auditor.read.")
    return Reading(_checked(pd.concat(tables, ignore_index=True)))


def _checked(facts: pd.DataFrame) -> pd.DataFrame:
    """A caller's table as the readers would have made it. Columns of the caller's own are left out."""
    from pandera.errors import SchemaError, SchemaErrors

    remedy = "Start from the table that auditor.read gives, or save yours as CSV and give its path."
    if missing := [column for column in COLUMNS if column not in facts]:
        raise AuditorError(f"The table of facts lacks the columns {', '.join(missing)}.", remedy)
    texts = [column for column in COLUMNS if DTYPES[column] == "str"]
    try:
        return validate(facts[COLUMNS].astype(DTYPES).fillna(dict.fromkeys(texts, "")))
    except (SchemaError, SchemaErrors, TypeError, ValueError) as fault:
        raise AuditorError(f"The table of facts is not valid: {str(fault)[:400]}", remedy) from fault

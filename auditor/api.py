"""The functions that `auditor` exports, and the run that they share with the command line.

Pandas and the engine are imported late, so that workers can start reading the files first.
"""

from __future__ import annotations

import os
import sys
import warnings
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import date
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias, Union, cast

from auditor.bundled import ROLES
from auditor.errors import AuditorError
from auditor.facts.fact import COLUMNS, Fact
from auditor.facts.inventory import chosen_sectors
from auditor.facts.records import InputFile, Notice
from auditor.readers import Progress, read_outside, read_paths
from auditor.readers.flat import fields
from auditor.readers.flat.edits import as_edited
from auditor.readers.reading import Reading

if TYPE_CHECKING:
    import pandas as pd

    from auditor.comparison.result import Comparison
    from auditor.comparison.subject import Year
    from auditor.engine.expectations import Validation
    from auditor.engine.passes import Verdicts
    from auditor.engine.rulebook import Rulebook
    from auditor.lookups.holdings import Holdings
    from auditor.lookups.result import Lookup
    from auditor.readers.report import Report
    from auditor.result import Audit, AuditDocument
    from auditor.review.answer_files import AnswerFile
    from auditor.subjects.landfill.sheet import ParameterSheet

PathLike = str | os.PathLike[str]
Paths = PathLike | Iterable[PathLike]
Sectors = str | Iterable[str] | None
Source: TypeAlias = Union[Paths, "pd.DataFrame", Reading]

_BASE_YEAR = 1990
# From this Python on; see the dependencies in pyproject.toml.
_WITHOUT_GREAT_EXPECTATIONS = (3, 15)
_WHAT_TO_GIVE = "Give CRT or CRF workbooks, a folder or zip archive of them, or a flat table."
NOTHING_TO_AUDIT = f"No submission was found. {_WHAT_TO_GIVE}"


def read(*paths: Paths, sectors: Sectors = None, party: str | None = None) -> pd.DataFrame:
    """The facts in workbooks, folders, zip archives and flat tables, each with its cell.

    Of a workbook, only the tables that an audit of `sectors` needs are read. The default is waste.
    `party` is the name or code of the Party, for tables that name none.
    Raises AuditorError if a file cannot be read, because a table cannot show what it lacks.
    """
    reading = read_paths(_flatten(paths), sectors=chosen_sectors(sectors), party=_code(party))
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
    role: str | None = None,
    sectors: Sectors = None,
    report: Paths = (),
    party: str | None = None,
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
        role=role,
        report=report,
        sectors=sectors,
        party=party,
    ).document
    _warn_of_unread(document.notices, found_any=bool(document.audits))
    return document


def compare(
    *sources: Source,
    year: Year = None,
    profile: str | None = None,
    rules: Paths = (),
    population: PathLike | None = None,
    statistics: PathLike | None = None,
    sectors: Sectors = None,
    party: str | None = None,
) -> Comparison:
    """Compare the Parties in `sources` for one year, by default the latest that most of them report.

    With `year="latest"`, each Party is shown in its own latest year.
    The options are those of `auditor compare`. A file that cannot be read is treated as in `audit`.
    """
    inputs = gather(sources, population=population, statistics=statistics, sectors=sectors, party=party)
    _warn_of_unread(inputs.notices, found_any=not inputs.own.facts.empty)
    return comparison_of(inputs, year=year, profile=profile, rules=rules, sectors=sectors)


def lookup(
    *sources: Source,
    category: str = "",
    measure: str = "",
    gas: str = "",
    parties: Iterable[str] | str = (),
    years: Iterable[int] | str = (),
    item: str = "",
    as_printed: bool = False,
    sectors: Sectors = None,
    party: str | None = None,
) -> Lookup:
    """One figure of the Parties in `sources`, year by year, with its cells.

    The options are those of `auditor lookup`. A file that cannot be read is treated as in `audit`.
    """
    from auditor.lookups.holdings import Holdings
    from auditor.lookups.query import sectors_for

    inputs = gather(sources, sectors=sectors_for(category, sectors), party=party)
    _warn_of_unread(inputs.notices, found_any=not inputs.own.facts.empty)
    figure = {"category": category, "measure": measure, "gas": gas, "item": item, "as_printed": as_printed}
    return lookup_in(Holdings({"": inputs.own.facts}), inputs.notices, parties=parties, years=years, **figure)


def lookup_in(holdings: Holdings, notices: Sequence[Notice] = (), **asked: Any) -> Lookup:
    from auditor.lookups.build import look_up
    from auditor.lookups.query import understood

    return look_up(holdings, understood(holdings, **asked)).model_copy(update={"notices": list(notices)})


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
    # The files and options as given, for a review's record to remember.
    options: dict[str, list[str]]
    report: Report


@dataclass(frozen=True)
class Inputs:
    own: Reading
    # "previous", "peers" and "outside", as far as they were given.
    others: dict[str, Reading]

    @property
    def notices(self) -> list[Notice]:
        return [notice for reading in (self.own, *self.others.values()) for notice in reading.notices]


def gather(
    sources: Sequence[Source],
    *,
    population: PathLike | None = None,
    statistics: PathLike | None = None,
    previous: Source | None = None,
    peers: Source | None = None,
    progress: Progress | None = None,
    sectors: Sectors = None,
    party: str | None = None,
) -> Inputs:
    """Read all that a command was given."""
    chosen = chosen_sectors(sectors)
    own = _reading(sources, progress, chosen, _code(party))
    readings = {
        name: _reading([source], progress, chosen, _code(party) if name == "previous" else "")
        for name, source in (("previous", previous), ("peers", peers))
        if source is not None and (_is_table(source) or source)
    }
    given = {"population": population, "statistics": statistics}
    if outside := [read_outside(kind, path) for kind, path in given.items() if path]:
        readings["outside"] = _joined(outside)
    return Inputs(own, readings)


def run(
    sources: Sequence[Source],
    *,
    profile: str | None = None,
    rules: Paths = (),
    answers: Paths = (),
    role: str | None = None,
    sectors: Sectors = None,
    report: Paths | Report = (),
    review_folders: Sequence[Path] = (),
    on_verdicts: Callable[[Verdicts, Rulebook], object] | None = None,
    **others: Any,
) -> Run:
    """Audit `sources`. `others` are the options of `gather`; `on_verdicts` sees the trials of each profile.

    A report that one of `review_folders` has kept is not read again.
    """
    if role not in (None, *ROLES):
        raise AuditorError(f'Unknown role "{role}".', f"The roles are {' and '.join(ROLES)}.")
    reviews, others["previous"] = _reviews_apart(others.get("previous"))
    # First, so that a slip in the answers is told without waiting for the workbooks.
    given = _answer_files(_flatten([reviews, answers]))
    rule_files = _flatten([rules])
    chosen = chosen_sectors(sectors)
    inputs = gather(sources, sectors=chosen, **others)

    from auditor.audits import review
    from auditor.readers.report import Report, read_report
    from auditor.result import AuditDocument
    from auditor.review.roles import in_role

    report_files = [] if isinstance(report, Report) else _flatten([report or ()])
    report = report if isinstance(report, Report) else read_report(report_files, review_folders)
    beside: dict[str, Any] = {"report": report, **inputs.others}
    audits = review(
        inputs.own, sectors=chosen, profile=profile, rule_files=rule_files, on_verdicts=on_verdicts, **beside
    )
    answered: list[tuple[Audit, list[Notice]]] = [(in_role(audit, role), []) for audit in audits]
    if audits and given:
        from auditor.review.answers import addressed, with_answers

        given = addressed(given, audits)
        answered = [with_answers(audit, given) for audit, _ in answered]
    notices = inputs.notices + report.notices
    notices += [notice for audit, more in answered for notice in (*audit.notices, *more)]
    notices += [
        Notice(severity="error", cause=f"--{name} holds no submission.", remedy=_WHAT_TO_GIVE)
        for name in ("previous", "peers")
        if name in inputs.others and inputs.others[name].facts.empty
    ]
    document = AuditDocument(audits=[audit for audit, _ in answered], notices=list(dict.fromkeys(notices)))
    files = {name: others.get(name) for name in ("previous", "peers", "population", "statistics")}
    options = {
        name: _absolute([source]) for name, source in (files | {"rules": rule_files, "report": report_files}).items()
    }
    options |= {"paths": _absolute(sources), "profile": [profile] if profile else [], "sectors": list(chosen)}
    options |= {name: [given] for name, given in {"role": role, "party": others.get("party")}.items() if given}
    return Run(document, inputs.own.facts, audits, given, options, report)


def _answer_files(paths: list[Path]) -> list[AnswerFile]:
    if not paths:
        return []
    from auditor.review.answer_files import read_review
    from auditor.review.copies import copies_in

    return [file for path in paths for file in (*read_review(path), *copies_in(path))]


def _reviews_apart(previous: Source | None) -> tuple[list[Path], Source | None]:
    """Last year's review may come with last year's submission."""
    if previous is None or _is_table(previous) or not previous:
        return [], previous
    from auditor.review.answer_files import holds_more, is_review

    paths = _flatten([cast(Paths, previous)])
    reviews = [path for path in paths if is_review(path)]
    return reviews, [path for path in paths if path not in reviews or holds_more(path)]


def _absolute(sources: Iterable[Source | None]) -> list[str]:
    paths = _flatten(cast(Paths, each) for each in sources if each is not None and not _is_table(each) and each)
    return [str(path.absolute()) for path in paths]


def run_expectations(sources: Sequence[Source], **options: Any) -> tuple[Run, list[Validation]]:
    """`run`, and the trials of each profile once more as a Great Expectations suite."""
    _require_great_expectations()
    # The suite runs in a context without analytics; this covers whatever the import may start.
    os.environ["GX_ANALYTICS_ENABLED"] = "false"
    from auditor.engine.expectations import indicator_table, validate

    by_profile = defaultdict(list)

    def keep(verdicts: Verdicts, rulebook: Rulebook) -> None:
        by_profile[rulebook.profile.name].append((rulebook, indicator_table(verdicts.stage.figures, verdicts.judged())))

    return run(sources, on_verdicts=keep, **options), list(map(validate, by_profile.values()))


def _require_great_expectations() -> None:
    if find_spec("great_expectations"):
        return
    cause, remedy = "is not installed", 'Run "pip install great-expectations".'
    if sys.version_info >= _WITHOUT_GREAT_EXPECTATIONS:
        cause = f"is not installed, because it does not support Python {sys.version_info[0]}.{sys.version_info[1]}"
        remedy = "Install auditor under Python 3.11 to 3.14 for this command."
    raise AuditorError(f"Great Expectations {cause}.", f'{remedy} "auditor check" applies the same rules without it.')


def comparison_of(inputs: Inputs, *, year: Year, profile: str | None, rules: Paths, sectors: Sectors) -> Comparison:
    from auditor.comparison import build

    outside, files, chosen = inputs.others.get("outside"), _flatten([rules]), chosen_sectors(sectors)
    return build.compare(inputs.own, year=year, profile=profile, rule_files=files, outside=outside, sectors=chosen)


def comparison_with(done: Run, own: Reading, peers: Reading, year: Year) -> Comparison:
    """A run's submission beside its peers, under that run's options. The peers' copy of the submission gives way."""
    from auditor.facts.resolve import UNNAMED

    def filed(facts: pd.DataFrame) -> pd.Series:
        return facts["party"] + " " + facts["submission"].fillna(UNNAMED).astype(str)

    others = replace(peers, facts=peers.facts[~filed(peers.facts).isin(filed(own.facts).unique())])
    given = {name: next(iter(done.options[name]), None) for name in ("population", "statistics", "profile")}
    inputs = gather([_joined([own, others])], population=given["population"], statistics=given["statistics"])
    rules, sectors = done.options["rules"], done.options["sectors"]
    return comparison_of(inputs, year=year, profile=given["profile"], rules=rules, sectors=sectors)


def parameter_sheets(inputs: Inputs | None, party: str | None, profile: str | None) -> list[ParameterSheet]:
    """A sheet with the figures of each submission; without `inputs`, an empty one for `party`."""
    from auditor.subjects.landfill import sheet

    if inputs is None:
        # Up to last year, which a team may already be compiling.
        return [sheet.blank_sheet(_code(party), range(_BASE_YEAR, date.today().year), profile)]
    if inputs.own.facts.empty or not (sheets := sheet.parameter_sheets(inputs.own.facts, profile)):
        raise AuditorError("No submission was found, so nothing was written.", "Leave PATH out for an empty sheet.")
    return sheets


def _joined(readings: list[Reading]) -> Reading:
    import pandas as pd

    inputs: dict[tuple[str, int | None], list[InputFile]] = defaultdict(list)
    for reading in readings:
        for key, files in reading.inputs.items():
            inputs[key] += files
    facts = pd.concat([reading.facts for reading in readings], ignore_index=True)
    return Reading(facts, dict(inputs), [notice for reading in readings for notice in reading.notices])


def _flatten(paths: Iterable[Paths]) -> list[Path]:
    return [Path(path) for each in paths for path in ([each] if isinstance(each, str | os.PathLike) else each)]


def _is_table(source: Source) -> bool:
    return hasattr(source, "columns") or isinstance(source, Reading)


def _code(party: str | None) -> str:
    return fields.party(party) if party else ""


def _reading(sources: Sequence[Source], progress: Progress | None, sectors: tuple[str, ...], party: str) -> Reading:
    if not any(map(_is_table, sources)):
        return read_paths(_flatten(cast(Sequence[Paths], sources)), progress, sectors, party)
    if not all(map(_is_table, sources)):
        raise AuditorError("Paths and tables of facts cannot be mixed.", "Turn the paths into facts with auditor.read.")
    return sources[0] if isinstance(sources[0], Reading) else Reading(_checked(sources))


def _checked(tables: Sequence[Source]) -> pd.DataFrame:
    """A caller's tables as the readers would have made them. Columns of the caller's own are left out."""
    import pandas as pd
    from pandera.errors import SchemaError, SchemaErrors

    from auditor.facts.schema import DTYPES, to_frame, validate

    facts = pd.concat(tables, ignore_index=True)
    remedy = "Start from the table that auditor.read gives, or save yours as CSV and give its path."
    if missing := [column for column in COLUMNS if column not in facts]:
        raise AuditorError(f"The table of facts lacks the columns {', '.join(missing)}.", remedy)
    texts = [column for column in COLUMNS if DTYPES[column] == "str"]
    try:
        facts = validate(facts[COLUMNS].astype(DTYPES).fillna(dict.fromkeys(texts, "")))
    except (SchemaError, SchemaErrors, TypeError, ValueError) as fault:
        raise AuditorError(f"The table of facts is not valid: {str(fault)[:400]}", remedy) from fault
    columns = (facts[name].to_numpy(object, na_value=None) for name in COLUMNS)
    return to_frame(as_edited(list(map(Fact._make, zip(*columns, strict=True)))))

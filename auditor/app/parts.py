"""What each file is taken for. The workbooks of one submission that came together are one part."""

import hashlib
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path

from auditor.app.recipe import Drop, Recipe
from auditor.app.uploads import FACTS, Upload
from auditor.errors import AuditorError
from auditor.facts import tables
from auditor.facts.records import Notice
from auditor.readers import Progress
from auditor.readers.loose import with_parties
from auditor.readers.parse_cache import Given, read_cached
from auditor.readers.reading import NAME_THE_PARTY, Outcome, notice_of
from auditor.readers.report import Report, read_file
from auditor.readers.report.blocks import ReportFile
from auditor.readers.sources import is_spreadsheet
from auditor.reference import parties
from auditor.render.output import safe_name
from auditor.review.answer_files import AnswerFile, RowsError, read_answers
from auditor.wording import counted, listing, year_spans
from auditor.yaml_files import load_beside

Filed = tuple[str, int | None]
_WORDS = load_beside(__file__)
ROLES = _WORDS["roles"]
_CHOICES = _WORDS["choices"]
# What a browser or a file manager adds to the name of a second copy, and the ending.
_COPY_MARK = re.compile(r"( ?\(\d+\)| - copy)*\.\w+$")
_LETTERS = (".docx", ".doc", ".odt", ".rtf", ".sqlite")
_NAMED_AS_REPORT = re.compile(r"(?i)(?<![a-z])(NI[RD]|BTR|BUR|report|informe|rapport)(?![a-z])")
_NAMED_AS_REPLY = re.compile(r"(?i)answer|repl[yi]|respon|question")
# In characters. A text with headings that is this long is taken for a report, and one that is far longer is no reply.
_LONG, _VERY_LONG = 8_000, 300_000


@dataclass(eq=False)
class Part:
    drop: Drop
    kind: str
    """workbooks, table, unread, or the one role that it can have."""
    uploads: list[Upload] = field(default_factory=list)
    outcomes: list[Outcome] = field(default_factory=list)
    answers: AnswerFile | None = None
    report: ReportFile | None = None
    notices: list[Notice] = field(default_factory=list)
    role: str = "unused"
    why: str = ""
    """Why it is not used, or not wholly."""
    replaced: set[str] = field(default_factory=set)
    """Its files for which later ones have come."""
    party_names: dict[str, str] = field(default_factory=dict)
    """By code. Only an audit knows a fictional Party's."""

    @property
    def names(self) -> list[str]:
        return [each.file for each in self.outcomes] or [each.name for each in self.uploads]

    @property
    def key(self) -> str:
        return hashlib.sha256(repr((self.drop.id, self.uploads[0].sha256, self.names[0])).encode()).hexdigest()[:12]

    @property
    def choices(self) -> tuple[str, ...]:
        if self.report and self.answers:
            return "report", "answers", "unused"
        return (*_CHOICES.get(self.kind, (self.kind,)), "unused")

    @cached_property
    def filed(self) -> list[Filed]:
        found = dict.fromkeys((fact.party, fact.submission) for each in self.outcomes for fact in each.facts)
        # In a table that is a submission, the rows on the Party itself often name no year.
        dated = {party for party, year in found if year} if _has_emissions(self) else set()
        return [(party, year) for party, year in found if year or party not in dated]

    @property
    def parties(self) -> list[str]:
        return list(dict.fromkeys(party for party, _ in self.filed))

    @property
    def lacks_party(self) -> bool:
        return any(notice.cause == NAME_THE_PARTY[0] for notice in self.notices)

    @property
    def subjects(self) -> list[str]:
        """Its Parties and submissions, named as their folders are."""
        return [safe_name(f"{party}-{year}" if year else party) for party, year in self.filed]

    def is_of(self, subject: str) -> bool:
        """A table that names no submission goes with any of its Party."""
        return subject in (*self.subjects, *self.parties) or subject.rpartition("-")[0] in self.subjects

    @property
    def description(self) -> str:
        names = [self.party_names.get(code) or parties.party(code).name or "no named country" for code in self.parties]
        whose = listing(names) if len(names) <= 3 else counted(len(names), "Party", "Parties")
        if self.kind == "workbooks":
            years = year_spans(each.edition.year for each in self.outcomes if each.edition)
            filed = f", {self.filed[0][1]} submission" if self.filed[0][1] else ""
            return f"{whose}{filed}: {counted(len(self.outcomes), 'workbook')}, {years}"
        figures = sum(len(each.facts) for each in self.outcomes)
        return f"{self.names[0]}: {counted(figures, 'figure')} of {whose}" if figures else self.names[0]


def parts_of(drop: Drop, folder: Path, progress: Progress, sectors: tuple[str, ...], party: str) -> list[Part]:
    given = [Given(each.path(folder), each.name, each.sha256, each.folder) for each in drop.files]
    parts: list[Part] = []
    submissions: dict[Filed, Part] = {}
    read = read_cached(given, folder / FACTS, progress, sectors, party)
    for upload, outcomes in zip(drop.files, read, strict=True):
        if not any(each.facts for each in outcomes) and (other := _other(drop, upload, folder)):
            parts.append(other)
            continue
        for outcome in map(_with_its_party, outcomes):
            part = Part(drop, _kind(outcome), notices=[] if outcome.facts else list(outcome.notices))
            if outcome.edition and outcome.facts:
                part = submissions.setdefault((outcome.edition.party, outcome.edition.submission), part)
            parts += [] if part.outcomes else [part]
            part.outcomes.append(outcome)
            part.uploads += [] if upload in part.uploads else [upload]
    return parts


def _with_its_party(outcome: Outcome) -> Outcome:
    """An IPCC spreadsheet that names no country stays without, and later takes the submission's."""
    [named] = with_parties([outcome])
    return named if named.facts else outcome


def _kind(outcome: Outcome) -> str:
    if not outcome.facts:
        return "unread"
    if outcome.edition:
        return "workbooks"
    if all(fact.table == tables.STATISTICS for fact in outcome.facts):
        return "population" if outcome.facts[0].measure == "reference_population" else "statistics"
    return "table"


def _other(drop: Drop, upload: Upload, folder: Path) -> Part | None:
    """A file that holds no figures may hold rules, answers or the inventory report."""
    path = upload.path(folder)
    if path.suffix not in tables.REPORT_ENDINGS:
        return _rules_or_answers(drop, upload, path)
    try:
        report = read_file(path, upload.name, [folder])
    except AuditorError as error:
        unread = Part(drop, "unread", [upload], notices=[notice_of(error, upload.name)])
        return _rules_or_answers(drop, upload, path) or unread
    length, is_pdf = sum(len(block.text) for block in report.blocks), report.pages is not None
    if report.is_letter:
        return _rules_or_answers(drop, upload, path)
    Report([report]).keep_in(folder)
    reply = None if is_pdf or length > _VERY_LONG else _rules_or_answers(drop, upload, path)
    if not (reply and reply.answers):
        return Part(drop, "report", [upload], report=report)
    has_headings = sum(block.kind == "heading" for block in report.blocks) > 2
    has_figures = has_headings and (length > _LONG or Report([report]).series)
    is_report = (has_figures or _NAMED_AS_REPORT.search(path.name)) and not _NAMED_AS_REPLY.search(path.name)
    return replace(reply, kind="report" if is_report and not _is_reply(reply.answers) else "answers", report=report)


def _is_reply(file: AnswerFile) -> bool:
    return bool(file.rows or file.edits or file.history or file.party or any(each.finding for each in file.replies))


def _rules_or_answers(drop: Drop, upload: Upload, path: Path) -> Part | None:
    if path.suffix in (".yaml", ".yml") and not upload.folder:
        return Part(drop, "rules", [upload])
    if not (is_spreadsheet(path.name) or path.suffix in _LETTERS):
        return None
    try:
        file = read_answers(path)
    except AuditorError as error:
        is_meant = isinstance(error, RowsError) or (not upload.folder and path.suffix in _LETTERS)
        return Part(drop, "unread", [upload], notices=[notice_of(error, upload.name)]) if is_meant else None
    return Part(
        drop, "answers", [upload], answers=replace(file, source=file.source.model_copy(update={"file": upload.name}))
    )


def cast(parts: Sequence[Part], recipe: Recipe) -> list[Part]:
    """The parts with their roles. Those that nobody chose follow from which is the submission."""
    by_key = {part.key: part for part in parts}
    chosen = {key: role for key, role in recipe.roles.items() if key in by_key and role in by_key[key].choices}
    able = [part for part in parts if not recipe.subject or part.is_of(recipe.subject)]
    picked = [by_key[key] for key, role in chosen.items() if role == "submission" and by_key[key] in able]
    subject = picked[-1] if picked else _likely_subject([part for part in able if part.key not in chosen])
    # While the submission is put aside, no other takes its place.
    subject = subject or (_likely_subject(able) if recipe.subject else None)
    result = []
    for part in parts:
        role, why = _guess(part, subject)
        # Picking another submission overrules an earlier pick.
        is_overruled = chosen.get(part.key) == "submission" and (part.kind == "workbooks" or part not in able)
        if part.key in chosen and not is_overruled:
            role, why = chosen[part.key], ""
        result.append(replace(part, role=role, why=why))
    for role in ("submission", "previous", "peers"):
        _supersede([part for part in result if part.role == role and part.kind == "workbooks"])
    _supersede_by_name([part for part in result if part.kind != "answers" and part.role not in ("previous", "peers")])
    _supersede_unread(result)
    return result


def _likely_subject(parts: Iterable[Part]) -> Part | None:
    """Of the first files that came: the Party that has most parts, then most workbooks; and its latest submission."""
    candidates = [part for part in parts if part.kind in ("workbooks", "table")]
    of_party = Counter(part.parties[0] for part in candidates if len(part.parties) == 1)
    workbooks = [part for part in candidates if part.kind == "workbooks"]
    able = workbooks or [part for part in candidates if _has_emissions(part)]
    first = [part for part in able if part.drop == able[0].drop]
    if not first:
        return None
    party = max(first, key=lambda part: (of_party[part.parties[0]], len(part.outcomes))).parties[0]
    return max((part for part in first if part.parties[0] == party), key=lambda part: part.filed[0][1] or 0)


def _has_emissions(part: Part) -> bool:
    return any(fact.year and fact.measure.startswith("emissions") for each in part.outcomes for fact in each.facts)


def _guess(part: Part, subject: Part | None) -> tuple[str, str]:
    if part.answers and part.kind == "answers":
        if _is_reply(part.answers):
            return "answers", ""
        return "unused", "None of the questions stands in it. As answers, its text is shown for you to place."
    if part.kind not in ("workbooks", "table"):
        return part.choices[0], ""
    if part is subject:
        return "submission", ""
    if subject is None:
        return ("parameters", "") if part.kind == "table" else ("unused", "This review is of another submission.")
    (party, year), (own_party, own_year) = part.filed[0], subject.filed[0]
    if len(part.parties) > 1 or party not in ("", *subject.parties):
        return "peers", ""
    if party == own_party and year and own_year and year < own_year:
        return "previous", ""
    if party == own_party and year and own_year and year > own_year:
        return "unused", "It is a later submission. Drop it on the start page, where it gets a review of its own."
    return ("submission" if part.kind == "workbooks" or part.names == subject.names else "parameters"), ""


def _supersede(parts: list[Part]) -> None:
    """A resubmitted year replaces the workbook that came before it."""
    later: set[object] = set()
    for part in reversed(parts):
        # The workbooks of other sectors have no waste table, and replace only their like.
        held = [(each.file, each.edition.filing, bool(each.edition.tables)) for each in part.outcomes if each.edition]
        gone = [(file, filing[2]) for file, filing, has_waste in held if (filing, has_waste) in later]
        part.replaced = {file for file, _ in gone}
        part.why = f"Replaced by later files for {year_spans(year for _, year in gone)}." if gone else part.why
        later |= {each[1:] for each in held}


def _supersede_by_name(parts: list[Part]) -> None:
    """So does a sheet or a rule file, when it comes again under its name."""
    for place, part in enumerate(parts):
        later = {name for other in parts[place:] if other.drop != part.drop for name in other.names}
        if part.kind != "workbooks" and later.issuperset(part.names):
            part.replaced, part.why, part.notices = set(part.names), "Replaced by a later file of the same name.", []


def _supersede_unread(parts: list[Part]) -> None:
    """A file that could not be read is replaced by another copy of it, or by a workbook for the year in its name."""

    def stem(name: str) -> str:
        return _COPY_MARK.sub("", name.rpartition("/")[2].casefold())

    def years(group: list[Part]) -> set[str]:
        own = (each.edition for part in group if part.role == "submission" for each in part.outcomes)
        return {str(edition.year) for edition in own if edition and edition.tables}

    for place, part in enumerate(parts):
        if part.kind == "unread":
            later = [other for other in parts[place:] if other.drop != part.drop]
            filled = years(later) - years([other for other in parts if other not in later])
            names = {stem(name) for other in later for name in (*other.names, *(each.name for each in other.uploads))}
            if (name := stem(part.names[0])) in names or filled & set(re.findall(r"(?<!\d)\d{4}(?!\d)", name)):
                part.replaced, part.notices = set(part.names), []

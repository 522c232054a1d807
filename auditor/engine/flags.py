"""A flag is one row that failed one rule: a single figure in a single year."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cache, partial
from itertools import pairwise
from typing import Any

import numpy as np

from auditor.engine.indicators import AT_LIMIT
from auditor.engine.rule import Bounds, Rule
from auditor.engine.rule_rows import RuleRows
from auditor.engine.stages import Reported
from auditor.engine.statements import Statement, said
from auditor.facts import categories
from auditor.facts.inventory import GENERAL, is_in_depth, sector_of
from auditor.facts.records import SEVERITIES, Severity
from auditor.groups import grouped
from auditor.reference.priority import Likelihood

# Filing, rule, category, item, measure and gas.
Subject = tuple[int, str, str, str, str, str]
# A subject, and the first year of one of its events; 0 for a state.
Topic = tuple[Subject, int]
# Steps that lie no further apart, in years, are one event: a fall and its rebound.
_ONE_EVENT = 2
# What orders the findings of a rule that states only its severity.
_LIKELIHOODS: dict[Severity, Likelihood] = {"error": "certain", "warning": "possible", "note": "unlikely"}
_FIELDS_KEPT = (
    *("filing", "year", "category", "item", "measure", "gas", "amount", "unit"),
    *("value", "effect", "significant", "directed", "corrected", "in_latest_year", "in_base_year", "years_ago"),
    *("effect_conditional", "threshold"),
)


@dataclass(eq=False)
class Flag:
    rule: Rule
    bounds: Bounds
    # The stage in which it was judged.
    stage: Reported
    # The figure that it is about, which may be a total that no table prints.
    figure: int
    # The printed facts behind it, the likely one first.
    facts: list[int]
    filing: int
    year: int
    category: str
    item: str
    measure: str
    gas: str
    amount: float
    unit: str
    significant: bool | None
    in_latest_year: bool
    in_base_year: bool
    years_ago: int
    threshold: float
    effect_conditional: bool
    # The kt CO2 eq by which it is ranked; NaN if they are not known.
    stated_size: float
    # As in `Measured`.
    value: float
    effect: float
    arises_below: bool
    directed: bool
    corrected: float
    expected: dict[int, float]
    cites: tuple[int, ...]
    shows: tuple[int, ...]
    rescale: float | None
    shortfall: float
    explanation: int
    earlier: int
    # For the rule's sentences alone.
    fields: dict[str, Any]
    likelihood: Likelihood | None
    basis: str
    repair: bool
    spoils_cell: bool
    explains: tuple[str, ...]
    question: str
    remedy: str
    quota: str
    severity: Severity = "note"
    # From the table of priority: its place among those of its severity, and whether it is large enough to be raised.
    score: float = 0.0
    is_raised: bool = True
    is_minor: bool = False
    # From a quota: what the flags have in common that make one finding.
    asked_with: tuple = ()
    remarks: list[str] = field(default_factory=list)
    # The Party's sentences that met a case.
    heard: list[Statement] = field(default_factory=list)
    # The cell that the checks point at together, if it is not the one that the rule is about.
    suspect: int | None = None
    cause: "Flag | None" = None

    @property
    def subject(self) -> Subject:
        return self.filing, self.rule.name, self.category, self.item, self.measure, self.gas

    @property
    def period(self) -> tuple[int, int]:
        return self.filing, self.year

    @property
    def root(self) -> "Flag":
        return self.cause.root if self.cause else self

    @property
    def is_at_own_limit(self) -> bool:
        """Whether what it expects is a limit that, by the rule's source, this tool has set."""
        return AT_LIMIT in self.expected.values() and "this tool" in self.rule.source.lower()

    @property
    def size(self) -> float:
        return 0.0 if math.isnan(self.stated_size) else self.stated_size

    @property
    def weight(self) -> tuple[int, float, float, int]:
        """Higher matters more; between equals, the later year."""
        is_minor = self.is_minor and self.severity == "note"
        return -SEVERITIES.index(self.severity) - is_minor, self.score, self.size, self.year

    def prioritise(self, fixed: Severity | None) -> None:
        """Look the flag up in the profile's table. A severity that its rule fixes stands."""
        table = self.stage.profile.priority
        size = self.stated_size / self.threshold if self.stated_size else 0.0
        weight = table.weight(0 if self.in_latest_year else self.years_ago, self.in_base_year, self.effect_conditional)
        weighted = weight * (table.unknown_size if math.isnan(size) else size)
        grade = table.grade(self.likelihood, size, weighted) if self.likelihood else fixed
        is_limited = self.likelihood and not is_in_depth() and sector_of(self.category) not in ("waste", GENERAL)
        known = self.stated_size if math.isnan(self.threshold) else size
        if grade == "warning" and is_limited and not table.may_warn(self.quota, self.years_ago, known):
            grade = "note"
        # An estimate must not change without a finding that says why.
        self.is_raised, self.is_minor = grade is not None or self.repair, not fixed and grade in (None, "minor")
        self.severity = fixed or (grade if grade and grade != "minor" else "note")
        self.score = table.score(self.likelihood or _LIKELIHOODS[self.severity], weighted, not math.isnan(self.effect))

    def follow(self, cause: "Flag") -> None:
        """Become a consequence, unless this is one already or the cause follows from it."""
        if self.cause is None and cause.root is not self:
            self.cause = cause


def flags_of(failed: RuleRows) -> list[Flag]:
    if not len(failed):
        return []
    rule, measured = failed.rule, failed.measured
    columns = {name: [_plain(entry) for entry in failed[name].tolist()] for _, name in rule.named_fields()}
    attributes: dict[str, list] = {name: failed[name].tolist() for name in _FIELDS_KEPT} | {
        "arises_below": failed.of(measured.arises_below, bool).tolist(),
        "figure": failed["id"].tolist(),
        "stated_size": failed["size_kt_co2e"].tolist(),
        "facts": failed.facts(),
        "expected": failed.expected(),
        "cites": failed.tuples(measured.cites),
        "shows": failed.tuples(measured.shows),
        "rescale": [None] * len(failed) if measured.rescale is None else failed.of(measured.rescale).tolist(),
        "shortfall": failed.of(measured.shortfall).tolist(),
        "explanation": failed.of(measured.explanation, int).tolist(),
        "earlier": failed.of(measured.earlier, int).tolist(),
        "fields": _records(columns) if columns else [{}] * len(failed),
    }
    verdict: dict[str, Any] = rule.model_dump(include={"likelihood", "basis", "repair", "spoils_cell", "question"})
    verdict |= {"explains": tuple(rule.explains), "remedy": rule.remedy, "quota": rule.quota}
    flags = [Flag(rule, failed.bounds, failed.stage, **verdict, **own) for own in _records(attributes)]
    fixed: dict[Flag, Severity | None] = dict.fromkeys(flags, rule.severity)
    for case in rule.cases:
        hear = cache(partial(_heard, failed.stage, case.says))
        for position in np.flatnonzero(failed.matches(case.when)):
            flag = flags[position]
            heard = hear(flag.filing, flag.category, flag.gas) if case.says else []
            if case.says and not heard:
                continue
            flag.heard += heard
            if not case.sized:
                flag.effect, flag.stated_size, flag.significant = math.nan, math.nan, None
                flag.effect_conditional, flag.expected = False, {}
            flag.question, flag.remedy = case.question or flag.question, case.remedy or flag.remedy
            if case.severity or case.likelihood:
                fixed[flag], flag.likelihood = case.severity, case.likelihood or flag.likelihood
            flag.basis, flag.quota = case.basis or flag.basis, case.quota or flag.quota
            flag.repair = flag.repair if case.repair is None else case.repair
            flag.spoils_cell = flag.spoils_cell if case.spoils_cell is None else case.spoils_cell
            flag.explains += tuple(case.explains)
            if case.remark:
                flag.remarks.append(case.remark)
    for flag, severity in fixed.items():
        flag.prioritise(severity)
    return flags


def topics_of(flags: Iterable[Flag]) -> dict[Flag, Topic]:
    """The flags of one topic make one finding."""
    topics: dict[Flag, Topic] = {}
    for subject, same in grouped(flags, lambda flag: flag.subject).items():
        years = sorted({flag.year for flag in same}) if same[0].rule.events else []
        starts = [year for before, year in pairwise([0, *years]) if year - before > _ONE_EVENT]
        topics |= {flag: (subject, max((year for year in starts if year <= flag.year), default=0)) for flag in same}
    return topics


def worth_raising(flags: list[Flag]) -> set[Flag]:
    """A topic that is large enough in one year is raised with all its years."""
    topics = topics_of(flags)
    raised = {topics[flag] for flag in flags if flag.is_raised and not flag.arises_below}
    details = {flag for flag in flags if topics[flag] in raised and not flag.arises_below}
    above = {
        (flag.rule.name, flag.period, *row, flag.measure, flag.gas)
        for flag in details
        for row in categories.rows_above(flag.category, flag.item)
    }
    return details | {
        flag for flag in flags if flag.arises_below and (flag.rule.name, flag.period, *flag.subject[2:]) in above
    }


def _heard(stage: Reported, phrases: list[str], filing: int, category: str, gas: str) -> list[Statement]:
    return said(stage, stage.filings[filing], phrases, category, gas)[:1]


def _plain(entry: object) -> object:
    return entry.item() if isinstance(entry, np.generic) else entry


def _records(columns: dict[str, list]) -> list[dict[str, Any]]:
    return [dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)]

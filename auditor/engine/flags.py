"""A flag is one row that failed one rule: a single figure in a single year."""

import math
from dataclasses import dataclass, field
from functools import cache, partial
from typing import Any

import numpy as np

from auditor.engine.rule import Bounds, Rule
from auditor.engine.stages import Reported
from auditor.engine.statements import Statement, said
from auditor.engine.trials import Trial
from auditor.facts.records import SEVERITIES, Severity

# Filing, rule, category, item, measure and gas.
Subject = tuple[int, str, str, str, str, str]
_FIELDS_KEPT = (
    *("filing", "year", "category", "item", "measure", "gas", "amount", "unit"),
    *("value", "effect", "significant", "directed", "corrected", "in_latest_year", "in_base_year", "years_ago"),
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
    # As in `Measured`.
    value: float
    effect: float
    directed: bool
    corrected: float
    cites: tuple[int, ...]
    shows: tuple[int, ...]
    rescale: float | None
    shortfall: float
    explanation: int
    earlier: int
    # For the rule's sentences alone.
    fields: dict[str, Any]
    severity: Severity
    basis: str
    repair: bool
    spoils_cell: bool
    explains: tuple[str, ...]
    question: str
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
    def size(self) -> float:
        return 0.0 if math.isnan(self.effect) else abs(self.effect)

    @property
    def weight(self) -> tuple[int, int, float, int]:
        """Higher matters more. An unknown effect outranks one known to be small; between equals, the later year."""
        significance = 1 if self.significant is None else 2 * self.significant
        return -SEVERITIES.index(self.severity), significance, self.size, self.year

    def follow(self, cause: "Flag") -> None:
        """Become a consequence, unless this is one already or the cause follows from it."""
        if self.cause is None and cause.root is not self:
            self.cause = cause


def flags_of(failed: Trial) -> list[Flag]:
    if not len(failed):
        return []
    rule, measured = failed.rule, failed.measured
    columns = {name: [_plain(entry) for entry in failed[name].tolist()] for name in failed.names}
    attributes: dict[str, list] = {name: columns[name] for name in _FIELDS_KEPT} | {
        "figure": columns["id"],
        "facts": failed.facts(),
        "cites": failed.tuples(measured.cites),
        "shows": failed.tuples(measured.shows),
        "rescale": [None] * len(failed) if measured.rescale is None else failed.of(measured.rescale).tolist(),
        "shortfall": failed.of(measured.shortfall).tolist(),
        "explanation": failed.of(measured.explanation, int).tolist(),
        "earlier": failed.of(measured.earlier, int).tolist(),
        "fields": _records(columns),
    }
    verdict: dict[str, Any] = rule.model_dump(include={"severity", "basis", "repair", "spoils_cell", "question"})
    verdict["explains"] = tuple(rule.explains)
    flags = [Flag(rule, failed.bounds, failed.stage, **verdict, **own) for own in _records(attributes)]
    for case in rule.cases:
        hear = cache(partial(_heard, failed.stage, case.says))
        for position in np.flatnonzero(failed.matches(case.when)):
            flag = flags[position]
            heard = hear(flag.filing, flag.category, flag.gas) if case.says else []
            if case.says and not heard:
                continue
            flag.heard += heard
            if not case.sized:
                flag.effect, flag.significant = math.nan, None
            flag.question = case.question or flag.question
            flag.severity = case.severity or flag.severity
            flag.basis = case.basis or flag.basis
            flag.repair = flag.repair if case.repair is None else case.repair
            flag.spoils_cell = flag.spoils_cell if case.spoils_cell is None else case.spoils_cell
            flag.explains += tuple(case.explains)
            flag.remarks += [case.remark] * bool(case.remark)
    return flags


def _heard(stage: Reported, phrases: list[str], filing: int, category: str, gas: str) -> list[Statement]:
    return said(stage, stage.filings[filing], phrases, category, gas)[:1]


def _plain(entry: object) -> object:
    return entry.item() if isinstance(entry, np.generic) else entry


def _records(columns: dict[str, list]) -> list[dict[str, Any]]:
    return [dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)]

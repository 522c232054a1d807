"""A flag is one row that failed one rule: a single figure in a single year."""

import math
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pandas as pd

from auditor.engine.rule import Bounds, Rule
from auditor.engine.trials import Trial, matches
from auditor.facts.figures import ABSENT, Figures
from auditor.facts.records import SEVERITIES, Severity

PREVIOUS_ID = "_previous_id"
# Filing, rule, category, item, measure and gas.
Subject = tuple[int, str, str, str, str, str]


@dataclass(eq=False)
class Flag:
    rule: Rule
    bounds: Bounds
    row: dict[str, Any]
    # The printed facts behind it, the likely one first.
    facts: list[int]
    severity: Severity
    repair: bool
    spoils_cell: bool
    explains: tuple[str, ...]
    remarks: list[str] = field(default_factory=list)
    # The cell that the checks point at together, if it is not the one that the rule is about.
    suspect: int | None = None
    cause: "Flag | None" = None

    @property
    def subject(self) -> Subject:
        row = self.row
        return row["filing"], self.rule.name, row["category"], row["item"], row["measure"], row["gas"]

    @property
    def period(self) -> tuple[int, int]:
        return self.row["filing"], self.row["year"]

    @property
    def corrected(self) -> float:
        return float(self.row.get("corrected", math.nan))

    @property
    def root(self) -> "Flag":
        return self.cause.root if self.cause else self

    @property
    def weight(self) -> tuple[int, int, float, int]:
        """Higher matters more. An unknown effect outranks one known to be small; between equals, the later year."""
        effect = 0.0 if math.isnan(self.row["effect"]) else abs(self.row["effect"])
        significance = 1 if self.row["significant"] is None else 2 * bool(self.row["significant"])
        return -SEVERITIES.index(self.severity), significance, effect, self.row["year"]

    def follow(self, cause: "Flag") -> None:
        """Become a consequence, unless this is one already or the cause follows from it."""
        if self.cause is None and cause.root is not self:
            self.cause = cause


def flags_of(trial: Trial, failed: np.ndarray, figures: Figures) -> list[Flag]:
    if not failed.any():
        return []
    rule, rows = trial.rule, trial.rows[failed]
    flags = [
        Flag(rule, trial.bounds, row, facts, rule.severity, rule.repair, rule.spoils_cell, tuple(rule.explains))
        for row, facts in zip(rows.to_dict("records"), facts_behind(rows, figures), strict=True)
    ]
    for case in rule.cases:
        for position in np.flatnonzero(matches(rows, case.when)):
            flag = flags[position]
            flag.severity = case.severity or flag.severity
            flag.repair = flag.repair if case.repair is None else case.repair
            flag.spoils_cell = flag.spoils_cell if case.spoils_cell is None else case.spoils_cell
            flag.explains += tuple(case.explains)
            flag.remarks += [case.remark] * bool(case.remark)
    return flags


def facts_behind(rows: pd.DataFrame, figures: Figures) -> list[list[int]]:
    cited = [name for name in rows if name.endswith("_id") and not name.endswith((PREVIOUS_ID, "explanation_id"))]
    others = rows["other_ids"] if "other_ids" in rows else [()] * len(rows)
    return [
        list(dict.fromkeys(term for fact in (*ids, *more) if fact != ABSENT for term in figures.printed(fact)))
        for ids, more in zip(
            rows[["id", *cited]].fillna(ABSENT).to_numpy("int64").tolist(), _tuples(others), strict=True
        )
    ]


def _tuples(entries: Any) -> list[tuple]:
    return [entry if isinstance(entry, tuple) else () for entry in entries]

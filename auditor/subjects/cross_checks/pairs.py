"""Two statements of one workbook that should fit. The rules judge them, and the report sets them side by side."""

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

import pandas as pd

from auditor.engine.describe import place
from auditor.engine.filing import Entry, Filing, shown
from auditor.engine.flags import Flag
from auditor.engine.indicators import as_rows, indicator
from auditor.engine.rulebook import Rulebook
from auditor.engine.stages import Reported, stage_of
from auditor.subjects.cross_checks.result import CrossCheck, Statement


@dataclass(frozen=True)
class Side:
    what: str
    says: str
    entries: tuple[Entry, ...]


def side(what: str, entry: Entry, unit: str, digits: int = 4) -> Side:
    return Side(what, shown(entry, unit, digits), (entry,))


@dataclass(frozen=True)
class Pair:
    """A finding points at the first entry of `claim`. Without a `value`, `obstacle` says why there is none."""

    year: int
    claim: Side
    check: Side
    value: float = math.nan
    obstacle: str = ""
    # Further columns for the rule.
    columns: Mapping[str, Any] = field(default_factory=dict)

    @property
    def facts(self) -> list[int]:
        return [entry.id for entry in (*self.claim.entries, *self.check.entries)]


Finder = Callable[[Any, Filing], Iterable[Pair]]
FINDERS: dict[str, Finder] = {}


def pairs_of(stage: Reported, indicator: str, filing_number: int) -> list[Pair]:
    return list(FINDERS[indicator](stage, stage.filings[filing_number]))


def paired(needs: str, starts_from: tuple[str, ...], **columns: Any) -> Callable[[Finder], Finder]:
    """Offer the pairs as an indicator, with the columns `claim`, `claim_says`, `check` and `check_says` for messages.

    `columns` are the defaults of the further columns that a pair may set.
    """
    defaults = {**dict.fromkeys(("claim", "claim_says", "check", "check_says"), ""), "other_ids": (), **columns}

    def decorate(find: Finder) -> Finder:
        name = find.__name__

        def compute(stage: Reported) -> pd.DataFrame:
            pairs = (pair for filing in stage.filings for pair in pairs_of(stage, name, filing.number))
            return as_rows(stage, map(_record, pairs), defaults)

        compute.__name__, compute.__doc__ = name, find.__doc__
        compute.__annotations__["stage"] = stage_of(find)
        indicator(needs, starts_from)(compute)
        FINDERS[name] = find
        return find

    return decorate


def _record(pair: Pair) -> dict[str, Any]:
    first, *others = pair.facts
    return {
        "id": first,
        "other_ids": tuple(others),
        "value": pair.value,
        "claim": pair.claim.what,
        "claim_says": pair.claim.says,
        "check": pair.check.what,
        "check_says": pair.check.says,
        **pair.columns,
    }


def build(stage: Reported, filing: Filing, rulebook: Rulebook, flags: Iterable[Flag]) -> list[CrossCheck]:
    """`flags` are the filing's own, so that the outcome follows the user's limits."""
    questioned = {
        (flag.rule.name, flag.row["id"], *flag.row["other_ids"]) for flag in flags if flag.rule.indicator in FINDERS
    }
    return [
        _check(stage, name, pair, (name, *pair.facts) in questioned)
        for name, rule in rulebook.rules.items()
        if rule.enabled and rule.indicator in FINDERS
        for pair in pairs_of(stage, rule.indicator, filing.number)
    ]


def _check(stage: Reported, rule: str, pair: Pair, is_questioned: bool) -> CrossCheck:
    return CrossCheck(
        rule=rule,
        year=pair.year,
        claim=_statement(stage, pair.claim),
        check=_statement(stage, pair.check),
        outcome="question" if is_questioned else "not comparable" if math.isnan(pair.value) else "no question",
        obstacle=pair.obstacle,
    )


def _statement(stage: Reported, side: Side) -> Statement:
    figures = stage.figures
    cells = dict.fromkeys(place(figures, fact) for entry in side.entries for fact in figures.printed(entry.id))
    return Statement(what=side.what[:1].upper() + side.what[1:], says=side.says, cells=list(cells))

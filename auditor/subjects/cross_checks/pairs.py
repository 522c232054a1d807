"""Two statements of one workbook that should fit. The rules judge them, and the report sets them side by side."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import wraps
from typing import Any

from auditor.engine.describe import place
from auditor.engine.fields import Fields, described
from auditor.engine.filing import Entry, Filing, shown
from auditor.engine.flags import Flag
from auditor.engine.indicators import Measurement, indicator
from auditor.engine.stages import Reported, cached_per_stage
from auditor.subjects.cross_checks.result import CrossCheck, Outcome, Statement
from auditor.wording import capital


@dataclass(frozen=True)
class Side:
    what: str
    says: str
    entries: tuple[Entry, ...]


def side(what: str, entry: Entry, unit: str, digits: int = 4) -> Side:
    return Side(what, shown(entry, unit, digits), (entry,))


class Sides(Fields):
    claim: str = described("The figure that the finding points at.")
    claim_says: str = described("Its entry, with the unit.")
    check: str = described("What it is compared with.")
    check_says: str = described("That entry, with the unit.")


@dataclass(frozen=True, kw_only=True)
class Pair(Measurement):
    year: int
    claim: Side
    check: Side
    obstacle: str


def pair(
    year: int, claim: Side, check: Side, value: float, fields: Sides | None = None, obstacle: str = "", **more: Any
) -> Pair:
    """A finding points at the first entry of `claim`. Where `value` is NaN, `obstacle` says why."""
    first, *others = (entry.id for entry in (*claim.entries, *check.entries))
    fields = replace(
        fields or Sides(), claim=claim.what, claim_says=claim.says, check=check.what, check_says=check.says
    )
    return Pair(first, value, fields, tuple(others), year=year, claim=claim, check=check, obstacle=obstacle, **more)


Finder = Callable[[Any, Filing], Iterable[Pair]]
# The pairs of a filing, by the name of their indicator.
FINDERS: dict[str, Finder] = {}


def paired(needs: str, starts_from: tuple[str, ...], fields: type[Sides]) -> Callable[[Finder], object]:
    """Offer the pairs as an indicator, and keep them for the report."""

    def decorate(find: Finder) -> object:
        FINDERS[find.__name__] = cached_per_stage(wraps(find)(lambda stage, filing: list(find(stage, filing))))
        return indicator(needs, starts_from, fields)(FINDERS[find.__name__])

    return decorate


def build(stage: Reported, filing: Filing, flags: Iterable[Flag]) -> list[CrossCheck]:
    """`flags` are the filing's own, so that the outcome follows the user's limits."""
    questioned = {(flag.rule.name, flag.figure, *flag.cites) for flag in flags if flag.rule.indicator in FINDERS}
    checks = []
    for name, rule in stage.rules.items():
        if rule.enabled and rule.indicator in FINDERS:
            for each in FINDERS[rule.indicator](stage, filing):
                outcome: Outcome = "not comparable" if math.isnan(each.value) else "no question"
                outcome = "question" if (name, each.fact, *each.cites) in questioned else outcome
                sides = {"claim": _statement(stage, each.claim), "check": _statement(stage, each.check)}
                checks.append(CrossCheck(rule=name, year=each.year, outcome=outcome, obstacle=each.obstacle, **sides))
    return checks


def _statement(stage: Reported, side: Side) -> Statement:
    figures = stage.figures
    cells = dict.fromkeys(place(figures, fact) for entry in side.entries for fact in figures.printed(entry.id))
    return Statement(what=capital(side.what), says=side.says, cells=list(cells))

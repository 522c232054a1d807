"""Two statements of one workbook that should fit. The rules judge them, and the report sets them side by side."""

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import wraps
from typing import Any

from auditor.engine.describe import place
from auditor.engine.fields import Fields, described
from auditor.engine.filing import Entry, Filing, shown
from auditor.engine.flags import Flag
from auditor.engine.indicators import Indicator, Measured, Measurement, meaning_of, register
from auditor.engine.stages import Reported, cached_per_stage, stage_of
from auditor.facts.figures import ABSENT
from auditor.subjects.cross_checks.result import CrossCheck, Statement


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


@dataclass(frozen=True)
class Pair:
    """A finding points at the first entry of `claim`. Without a `value`, `obstacle` says why there is none."""

    year: int
    claim: Side
    check: Side
    value: float = math.nan
    obstacle: str = ""
    # As in `Measurement`.
    fields: Sides | None = None
    shows: tuple[Entry, ...] = ()
    explanation: int = ABSENT
    expected: Mapping[int, float] = field(default_factory=dict)
    conditional: bool = False
    size: float = math.nan
    directed: bool = True
    place: Mapping[str, str] = field(default_factory=dict)

    @property
    def facts(self) -> list[int]:
        return [entry.id for entry in (*self.claim.entries, *self.check.entries)]


Finder = Callable[[Any, Filing], Iterable[Pair]]
# The pairs of a filing, by the name of their indicator.
FINDERS: dict[str, Finder] = {}


def paired(needs: str, starts_from: tuple[str, ...], fields: type[Sides] = Sides) -> Callable[[Finder], Finder]:
    """Offer the pairs as an indicator. The fields of `Sides` are filled in from each pair."""

    def decorate(find: Finder) -> Finder:
        pairs_of = FINDERS[find.__name__] = cached_per_stage(
            wraps(find)(lambda stage, filing: list(find(stage, filing)))
        )

        def compute(stage: Reported) -> Measured:
            pairs = (pair for filing in stage.filings for pair in pairs_of(stage, filing))
            return Measured.from_rows(stage, (_measurement(pair, fields) for pair in pairs), fields)

        register(Indicator(find.__name__, compute, meaning_of(find), needs, starts_from, stage_of(find), fields))
        return find

    return decorate


def _measurement(pair: Pair, kind: type[Sides]) -> Measurement:
    (first, *others), claim, check = pair.facts, pair.claim, pair.check
    fields = replace(
        pair.fields or kind(), claim=claim.what, claim_says=claim.says, check=check.what, check_says=check.says
    )
    shared = {
        name: getattr(pair, name) for name in ("explanation", "expected", "conditional", "size", "directed", "place")
    }
    return Measurement(
        first, pair.value, fields, cites=tuple(others), shows=tuple(entry.id for entry in pair.shows), **shared
    )


def build(stage: Reported, filing: Filing, flags: Iterable[Flag]) -> list[CrossCheck]:
    """`flags` are the filing's own, so that the outcome follows the user's limits."""
    questioned = {(flag.rule.name, flag.figure, *flag.cites) for flag in flags if flag.rule.indicator in FINDERS}
    return [
        _check(stage, name, pair, (name, *pair.facts) in questioned)
        for name, rule in stage.rules.items()
        if rule.enabled and rule.indicator in FINDERS
        for pair in FINDERS[rule.indicator](stage, filing)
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

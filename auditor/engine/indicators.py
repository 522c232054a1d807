"""Indicators by name. An indicator measures every figure that it can judge, for all Parties and years at once."""

import importlib
import inspect
import math
import pkgutil
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, wraps
from itertools import zip_longest
from types import ModuleType
from typing import Any, TypeAlias

import numpy as np
import pandas as pd

from auditor.engine.fields import Fields
from auditor.engine.stages import Reported, cached_per_stage, stage_of
from auditor.facts.figures import ABSENT, values

# One entry for each row, in their order, or one for all.
Each: TypeAlias = pd.Series | np.ndarray | list | float
# Stands for the amount of a fact, in proportion to `value`, that would bring `value` back to the rule's own limit.
AT_LIMIT = math.inf
_PLACE = ("category", "item", "measure", "gas")


@dataclass(frozen=True, eq=False)
class Measured:
    """An indicator's result. The engine reads these attributes, and no column that the indicator added."""

    # From `Figures.select`. A finding points at a row's fact, and cites those that `Figures.beside` set next to it.
    # It has a column for each of the indicator's fields, even without rows.
    rows: pd.DataFrame
    # What the rule's limits judge. A row without one is not judged.
    value: Each
    # Pairs of the facts in doubt and the amounts that are expected of them. The engine works out the effect.
    expected: Sequence[tuple[Each, Each]] = ()
    # Whether those amounts rest on an assumption, which the rule's message must then state.
    conditional: Each = False
    # For an event in a series: the kt CO2 eq by which emissions really moved. The effect lies between 0 and that.
    moved: Each = math.nan
    # The kt CO2 eq in question, by which the finding is ranked. By default that is the effect.
    size: Each = math.nan
    # A total whose change arises in a row below. It is raised only together with such a row, which then speaks for it.
    arises_below: Each = False
    # False where the effect is only a size, as for a step in a series.
    directed: Each = True
    # The right amount, where it is known, for the revised estimate.
    corrected: Each = math.nan
    # Tuples of further facts to cite.
    cites: pd.Series | list | None = None
    # Tuples of facts to show as evidence only: they are no part of the fingerprint, and their faults explain nothing.
    shows: pd.Series | list | None = None
    # The fault is that of all the facts in `cites`, and this factor mends them; NaN if none does.
    rescale: Each | None = None
    # What one of the facts in `cites` lacks, should the identities point at it.
    shortfall: Each = math.nan
    # The fact that holds the Party's words on the cell.
    explanation: Each = ABSENT
    # A fact of the previous submission.
    earlier: Each = ABSENT
    # Whether a row's effect is that of the latest year, or of the base year, where its own year does not tell.
    is_latest: Each | None = None
    is_base: Each | None = None
    _columns: dict[str, np.ndarray] = field(default_factory=dict, init=False, repr=False)

    def column(self, name: str) -> np.ndarray:
        """Of `rows`. Many cases of many rules ask for the same few."""
        if name not in self._columns:
            self._columns[name] = values(self.rows[name])
        return self._columns[name]

    def __post_init__(self) -> None:
        for name, entries in vars(self).items():
            if isinstance(entries, pd.Series) and not entries.index.equals(self.rows.index):
                raise ValueError(f"{name} does not belong to these rows")

    @staticmethod
    def from_rows(stage: Reported, measurements: Iterable["Measurement"], fields: type[Fields] = Fields) -> "Measured":
        found = list(measurements)
        ids = np.array([each.fact for each in found], dtype="int64")
        columns = {}
        for name in _PLACE:
            places = zip(found, stage.figures.column(name)[ids], strict=True)
            columns[name] = _array([each.place.get(name, stated) for each, stated in places], object)
        for name, (kind, _) in fields.declared().items():
            entries = [getattr(each.fields, name, getattr(fields, name)) for each in found]
            columns[name] = _array(entries, object if kind is str else kind)
        doubts = zip_longest(*(each.expected.items() for each in found), fillvalue=(ABSENT, math.nan))
        expected = [([fact for fact, _ in pairs], [amount for _, amount in pairs]) for pairs in doubts]
        names = ("value", "conditional", "size", "directed", "cites", "shows", "explanation", "earlier")
        stated: dict[str, Any] = {name: [getattr(each, name) for each in found] for name in names}
        return Measured(stage.figures.rows(ids, **columns), expected=expected, **stated)


@dataclass(frozen=True)
class Measurement:
    """One row of `Measured`, for indicators that look figures up one at a time."""

    fact: int
    value: float
    fields: Fields | None = None
    cites: tuple[int, ...] = ()
    shows: tuple[int, ...] = ()
    explanation: int = ABSENT
    earlier: int = ABSENT
    # By the fact in doubt.
    expected: Mapping[int, float] = field(default_factory=dict)
    conditional: bool = False
    size: float = math.nan
    directed: bool = True
    # Another category, item, measure or gas than the fact has, so that the findings of several years merge.
    place: Mapping[str, str] = field(default_factory=dict)


def _array(entries: list, kind: type) -> np.ndarray:
    # Unlike np.array, it leaves a tuple whole.
    return np.fromiter(entries, kind, len(entries))


@dataclass(frozen=True)
class Indicator:
    name: str
    compute: Callable[[Any], Measured]
    meaning: str
    # Completes "Not run: needs ...".
    needs: str
    # Without a fact of one of these measures it has no rows, and is not computed.
    starts_from: tuple[str, ...] = ()
    # It is judged in the pass that has this stage.
    stage: type[Reported] = Reported
    fields: type[Fields] = Fields
    # Its folder in `auditor.subjects`.
    subject: str = ""


_REGISTERED: dict[str, Indicator] = {}


def register(entry: Indicator) -> None:
    if entry.name in _REGISTERED:
        raise ValueError(f"two indicators are named {entry.name}")
    _REGISTERED[entry.name] = entry


def indicator(
    needs: str, starts_from: tuple[str, ...] = (), fields: type[Fields] = Fields
) -> Callable[[Callable[..., Measured | Iterable[Measurement]]], Callable[[Reported], Measured]]:
    """Offer a function to the rules under its own name. The first line of its docstring says what its value is.

    Its first argument, Reported or Repaired, decides its pass. If it has a second, it is called for each filing.
    """

    def decorate(measure: Callable[..., Any]) -> Callable[[Reported], Measured]:
        by_filing = len(inspect.signature(measure).parameters) > 1

        @cached_per_stage
        @wraps(measure)
        def compute(stage: Reported) -> Measured:
            found = (row for each in stage.filings for row in measure(stage, each)) if by_filing else measure(stage)
            return found if isinstance(found, Measured) else Measured.from_rows(stage, found, fields)

        meaning = (measure.__doc__ or "").strip().partition("\n")[0]
        subject = measure.__module__.removeprefix("auditor.subjects.").partition(".")[0]
        register(Indicator(measure.__name__, compute, meaning, needs, starts_from, stage_of(measure), fields, subject))
        return compute

    return decorate


@cache
def all_indicators() -> dict[str, Indicator]:
    _import_below(importlib.import_module("auditor.subjects"))
    return dict(sorted(_REGISTERED.items()))


def _import_below(package: ModuleType) -> None:
    """Indicators register themselves. Views have none, and are slow to import."""
    for module in pkgutil.iter_modules(getattr(package, "__path__", [])):
        if module.name != "view":
            _import_below(importlib.import_module(f"{package.__name__}.{module.name}"))

"""The two stages that the rules judge: the facts as filed, and those with the faults that the first pass found."""

import inspect
import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import wraps
from types import MappingProxyType
from typing import Any, TypeVar, cast

import numpy as np
import pandas as pd

from auditor.engine.filing import Entry, Fault, Filing, filings_of
from auditor.engine.rule import Bounds, Rule
from auditor.facts import categories
from auditor.facts.figures import Figures, has_key, period
from auditor.readers.report import Report
from auditor.reference.profile import Profile

THRESHOLD_SHARE = 0.0005
THRESHOLD_CEILING_KT = 500.0
THRESHOLD_SOURCE = (
    "Decision 18/CMA.1, annex, paragraph 32, sets it for sources that are not estimated; "
    "using it to weigh other findings is a choice of this tool"
)
# A correction this close to a power of ten undoes a unit slip. Any other is only a rule's opinion.
_SLIP_TOLERANCE = 0.1
# Parties in transition may have a base year from 1985; a series that starts before that is a model's history.
_BASE_YEARS = range(1985, 1991)

_Function = TypeVar("_Function", bound=Callable[..., Any])
# Rule, filing, year and category.
CaseLimits = Mapping[tuple[str, int, int, str], Bounds]


@dataclass(frozen=True, eq=False)
class Reported:
    """The submissions that share a profile, as filed."""

    figures: Figures
    # In the order of the `filing` column.
    filings: tuple[Filing, ...]
    profile: Profile
    rules: Mapping[str, Rule]
    previous: "Reported | None"
    peers: "Reported | None"
    report: Report | None = field(default=None, kw_only=True)
    _cache: dict[tuple, Any] = field(default_factory=dict, init=False, repr=False)

    @staticmethod
    def of(
        facts: pd.DataFrame,
        profile: Profile,
        rules: Mapping[str, Rule] | None = None,
        previous: "Reported | None" = None,
        peers: "Reported | None" = None,
    ) -> "Reported":
        figures = Figures(facts)
        filings = filings_of(figures, profile)
        return Reported(figures, filings, profile, MappingProxyType(rules or {}), previous, peers)

    def repaired(self, faults: Mapping[int, Fault], limits: CaseLimits | None = None) -> "Repaired":
        shared = (self.figures, self.filings, self.profile, self.rules, self.previous, self.peers)
        return Repaired(*shared, self, MappingProxyType(faults), limits or {}, report=self.report)

    def span(self, filing: Filing) -> tuple[int, int]:
        """The base year, and the latest year that has tables or typed rows of its own."""
        return _span(self, filing)

    def of_filing(self, rows: pd.DataFrame, attribute: Callable[[Filing], object]) -> np.ndarray:
        """An attribute of each row's filing."""
        return np.array([attribute(filing) for filing in self.filings])[rows["filing"].to_numpy("int64")]

    def gwp(self, rows: pd.DataFrame, gas: str | None = None) -> np.ndarray:
        """The filing's GWP for `gas`, or for each row's own; NaN for a gas that has none."""
        if gas:
            return self.of_filing(rows, lambda filing: filing.gwps.of(gas)).astype(float)
        codes, gases = pd.factorize(rows["gas"].to_numpy())
        known = np.array([[filing.gwps.of(name) for name in gases] for filing in self.filings], float, ndmin=2)
        return np.asarray(known[rows["filing"].to_numpy("int64"), codes])

    def in_co2e(self, rows: pd.DataFrame) -> np.ndarray:
        """The kt CO2 eq of one unit of each figure; NaN if it is no amount of a greenhouse gas."""
        return np.where(rows["measure"].to_numpy() == "emissions_co2e", 1.0, self.gwp(rows))

    def is_flexible(self, filing: Filing) -> bool:
        """Whether it is a developing country's, and uses the key FX."""
        return filing.number in _flexible(self)

    def threshold(self, rows: pd.DataFrame) -> np.ndarray:
        """The threshold of significance for each row's year, in kt CO2 eq; NaN without any national total."""
        periods, limits, latest = _thresholds(self)
        own = limits[periods.get_indexer(period(rows))]
        return np.where(np.isnan(own), latest[rows["filing"].to_numpy("int64")], own)


@dataclass(frozen=True, eq=False)
class Repaired(Reported):
    """The same submissions after the first pass of the rules. Only this stage can give an estimate."""

    reported: Reported
    # By the id of the fact.
    faults: Mapping[int, Fault]
    case_limits: CaseLimits

    def limits(self, rule: str, filing: Filing, year: int, category: str) -> Bounds:
        """What a rule of the first pass held a row to: a case that met it or a total above it, else its own limits."""
        cases = (self.case_limits.get((rule, filing.number, year, code)) for code in categories.lineage(category))
        return next(filter(None, cases), self.rules[rule])

    def as_meant(self, entry: Entry) -> float:
        """The Party's figure, with a unit slip undone if a rule found one."""
        fault = self.faults.get(entry.id)
        if fault and entry.amount and fault.corrected / entry.amount > 0:
            power = math.log10(fault.corrected / entry.amount)
            if round(power) and abs(power - round(power)) <= _SLIP_TOLERANCE:
                return fault.corrected
        return entry.amount


def stage_of(function: Callable[..., object]) -> type[Reported]:
    """The stage that a function's first argument asks for."""
    stage = next(iter(inspect.signature(function).parameters.values())).annotation
    if stage not in (Reported, Repaired):
        raise TypeError(f"the first argument of {function.__name__} must be annotated as Reported or Repaired")
    return cast("type[Reported]", stage)


def cached_per_stage(compute: _Function) -> _Function:
    """Compute once for each stage and arguments. Callers must not change the result."""
    wanted = stage_of(compute)

    @wraps(compute)
    def cached(stage: Reported, *arguments: object) -> object:
        if not isinstance(stage, wanted):
            raise TypeError(f"{compute.__name__} needs the Repaired stage, and so does its caller")
        stage = stage.reported if isinstance(stage, Repaired) and wanted is Reported else stage
        key = (compute, *arguments)
        if key not in stage._cache:
            stage._cache[key] = compute(stage, *arguments)
        return stage._cache[key]

    return cast("_Function", cached)


@cached_per_stage
def _span(stage: Reported, filing: Filing) -> tuple[int, int]:
    emitting = filing.years_with("emissions", "emissions_co2e")
    first = min(emitting, default=_BASE_YEARS[-1])
    own = stage.figures.own_years(filing.number) or filing.all_years
    return first if first in _BASE_YEARS else _BASE_YEARS[-1], max(emitting.intersection(own) or own)


@cached_per_stage
def thresholds(stage: Reported, filing: Filing) -> dict[int, float]:
    """The threshold of significance by year."""
    years = pd.DataFrame({"filing": filing.number, "year": filing.all_years})
    return dict(zip(filing.all_years, stage.threshold(years).tolist(), strict=True))


@cached_per_stage
def table_7(stage: Reported, filing: Filing) -> dict[tuple[str, str, str], Entry]:
    """The marks of the latest year, by category, item and gas."""
    latest, marks = stage.span(filing)[1], filing.every("key_category")
    return {
        (category, item, gas): entry._replace(text=entry.text or "no")
        for (year, category, item, _, gas), (entry, *_) in marks
        if year == latest
    }


@cached_per_stage
def _flexible(stage: Reported) -> list[int]:
    facts = stage.figures.all
    using = facts.loc[has_key(facts["keys"], "FX"), "filing"].unique()
    return [number for number in using if not stage.filings[number].party.annex_i]


@cached_per_stage
def _thresholds(stage: Reported) -> tuple[pd.Index, np.ndarray, np.ndarray]:
    """The periods that have a national total; their thresholds, and then NaN; and each filing's latest."""
    totals = stage.figures.select("national_total").sort_values("year", kind="stable")
    totals = totals[totals["amount"] > 0].drop_duplicates(["filing", "year"])
    limit = np.minimum(totals["amount"] * THRESHOLD_SHARE, THRESHOLD_CEILING_KT)
    limit = limit * np.where(totals["filing"].isin(_flexible(stage)), 2, 1)
    latest = limit.groupby(totals["filing"]).last().reindex(range(len(stage.filings)))
    return pd.Index(period(totals)), np.append(limit, np.nan), latest.to_numpy(float)

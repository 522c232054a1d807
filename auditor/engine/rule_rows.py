"""Set each rule's rows beside the limits that apply to them, and have pandera say which rows fail."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd
from pandera.pandas import Check, DataFrameSchema

from auditor.engine.effects import Doubt, effects
from auditor.engine.fields import CommonFields, released
from auditor.engine.filing import Filing
from auditor.engine.gaps import rests_on_a_gap
from auditor.engine.indicators import AT_LIMIT, Measured, all_indicators
from auditor.engine.precision import half_unit
from auditor.engine.rule import TOLERANCE, Bounds, Case, Condition, Rule
from auditor.engine.stages import Reported
from auditor.facts import categories
from auditor.facts.figures import ABSENT, cited_beside
from auditor.reference import parties

_NO_LIMITS = -1
_WITHIN_LIMITS = Check(lambda rows: rows["value"].between(rows["low"], rows["high"]), ignore_na=False)
_OF_THE_FILING: dict[str, Callable[[Filing], object]] = {
    "annex_i": lambda filing: filing.party.annex_i,
    "is_european_union": lambda filing: filing.party.code in parties.EUROPEAN_UNION,
    "era": lambda filing: filing.era,
}
_STATED = {"value": float, "directed": bool, "corrected": float}
_OF_THE_YEAR = ("in_latest_year", "in_base_year", "years_ago")
_WEIGHED = ("threshold", "effect", "significant", "effect_over_threshold", "size_kt_co2e", "size_over_threshold")


@dataclass(frozen=True, eq=False)
class RuleRows:
    """The rows of one rule that share their limits."""

    rule: Rule
    bounds: Bounds
    stage: Reported
    measured: Measured
    # Their positions among the indicator's rows.
    at: np.ndarray
    # The number of the case whose limits these are, or 0 for the rule's own.
    case: int = 0

    def __len__(self) -> int:
        return len(self.at)

    def only(self, chosen: np.ndarray) -> "RuleRows":
        return replace(self, at=self.at[chosen])

    def by_limits(self, bounds: Bounds) -> Iterator[tuple[Bounds, np.ndarray]]:
        """Limits as numbers, each with a mask of its rows. A field without a number sets no limit."""
        named = bounds.named_limits
        if not named:
            yield bounds, np.ones(len(self), bool)
            return
        limits = np.array([self[field] for field in named.values()], float).T
        distinct, group = np.unique(np.where(np.isfinite(limits), limits, np.inf), axis=0, return_inverse=True)
        for position, own in enumerate(distinct.tolist()):
            numbers = {name: None if limit == np.inf else limit for name, limit in zip(named, own, strict=True)}
            if (resolved := bounds.model_copy(update=numbers)).has_limits:
                yield resolved, group.ravel() == position

    def of(self, entries: Any, dtype: type = float) -> np.ndarray:
        """An attribute of `measured`, for these rows."""
        array: np.ndarray = np.asarray(np.nan if entries is None else entries, dtype)
        return array[self.at] if array.ndim else np.full(len(self), array)

    @property
    def is_skipped(self) -> bool:
        return isinstance(self.bounds, Case) and self.bounds.skip

    def __getitem__(self, name: str) -> np.ndarray:
        """A field, under any name that it has had."""
        renamed, retired = released(self.rule.indicator)
        if name in retired:
            return np.full(len(self), np.nan if retired[name] is None else retired[name])
        name = renamed.get(name, name)
        if name in _STATED:
            return self.of(getattr(self.measured, name), _STATED[name])
        if name == "effect_conditional":
            return self.of(self.measured.conditional, bool) & ~np.isnan(self["effect"])
        if name == "proportional":
            scales = any(np.any(np.asarray(amounts) == AT_LIMIT) for _, amounts in self.measured.expected)
            return self._effects(np.zeros(len(self))) if scales else self.of(np.nan)
        if name in _WEIGHED:
            return self.weighed[name]
        if name in _OF_THE_YEAR:
            return self._dated[name]
        if name in _OF_THE_FILING:
            return self.stage.of_filing(self.measured.rows, _OF_THE_FILING[name])[self.at]
        declared = all_indicators()[self.rule.indicator].fields.declared().get(name)
        kind = declared.kind if declared and declared.kind is not str else None
        return np.asarray(self.measured.column(name)[self.at], kind)

    @cached_property
    def _dated(self) -> dict[str, np.ndarray]:
        ends = np.array([self.stage.span(filing) for filing in self.stage.filings])[self["filing"].astype(int)]
        (base, latest), stated = (self["year"] == ends[:, end] for end in (0, 1)), self.measured
        return {
            "in_latest_year": latest if stated.is_latest is None else self.of(stated.is_latest, bool),
            "in_base_year": base if stated.is_base is None else self.of(stated.is_base, bool),
            "years_ago": ends[:, 1] - self["year"],
        }

    @cached_property
    @np.errstate(all="ignore")
    def _to_limit(self) -> np.ndarray:
        value, within = self["value"], self["value"].copy()
        for bounds, chosen in self.by_limits(self.bounds):
            low, high = bounds.low, bounds.high
            within[chosen] = value[chosen].clip(-np.inf if low is None else low, np.inf if high is None else high)
        return np.asarray(within / value)

    @cached_property
    @np.errstate(all="ignore")
    def weighed(self) -> dict[str, np.ndarray]:
        effect, moved = self._effects(self._to_limit), self.of(self.measured.moved)
        effect = np.where(np.isnan(moved), effect, effect.clip(np.minimum(moved, 0), np.maximum(moved, 0)))
        effect = np.where(np.isfinite(effect), effect, np.nan)
        size, threshold = np.abs(self.of(self.measured.size)), self.stage.threshold(self.measured.rows)[self.at]
        size = np.where(np.isnan(size), np.abs(effect), size)
        return {
            "threshold": threshold,
            "effect": effect,
            "size_kt_co2e": size,
            "significant": np.where(np.isnan(effect + threshold), np.array(None), np.abs(effect) > threshold),
            # Where either is unknown, nothing shows it to be small.
            "effect_over_threshold": np.nan_to_num(np.abs(effect) / threshold, nan=np.inf),
            "size_over_threshold": np.nan_to_num(np.where(size == 0, 0.0, size / threshold), nan=np.inf),
        }

    def _effects(self, to_limit: np.ndarray) -> np.ndarray:
        return effects(self.stage, self._doubts(to_limit)) if self.measured.expected and len(self) else self.of(np.nan)

    @np.errstate(all="ignore")
    def _doubts(self, to_limit: np.ndarray) -> list[Doubt]:
        """`to_limit` is the factor for the facts that are expected AT_LIMIT."""
        doubts = []
        for each_fact, each_amount in self.measured.expected:
            facts, amounts = self.of(each_fact, int), self.of(each_amount)
            scaled = self.stage.figures.take("amount", facts, np.nan) * to_limit
            doubts.append((facts, np.where(amounts == AT_LIMIT, scaled, amounts)))
        return doubts

    def is_rounding(self) -> np.ndarray:
        """Whether every figure in doubt is what is expected of it, to the digits that it was printed with."""
        doubted, differs = np.zeros((2, len(self)), bool)
        for facts, amounts in self._doubts(self._to_limit):
            gap, half = np.abs(self.stage.figures.take("amount", facts, 0.0) - amounts), half_unit(self.stage, facts)
            is_stated = (facts != ABSENT) & ~np.isnan(amounts)
            doubted |= is_stated
            differs |= is_stated & ~((gap > 0) & (gap <= half * (1 + TOLERANCE)))
        return np.asarray(doubted & ~differs)

    def expected(self) -> list[dict[int, float]]:
        """For each row, the amounts by the facts in doubt. A figure that is judged itself is expected at the limit."""
        own = self.measured.rows["id"], np.where(self.measured.value == self.measured.rows["amount"], AT_LIMIT, np.nan)
        found: list[dict[int, float]] = [{} for _ in self.at]
        for facts, amounts in self.measured.expected or [own]:
            for row, fact, amount in zip(found, self.of(facts, int).tolist(), self.of(amounts).tolist(), strict=True):
                if fact != ABSENT and not np.isnan(amount):
                    row[fact] = amount
        return found

    def matches(self, condition: Condition) -> np.ndarray:
        holds = np.ones(len(self), dtype=bool)
        for name, wanted in condition.items():
            entries = self["category" if name == "under" else name]
            if isinstance(wanted, Bounds):
                numbers = entries if entries.dtype == float else np.asarray(pd.to_numeric(entries, "coerce"), float)
                within = np.zeros(len(self), bool)
                for bounds, chosen in self.by_limits(wanted):
                    low, high = bounds.passing_range()
                    within |= chosen & ~(numbers < np.float64(low)) & ~(numbers > np.float64(high))
                holds &= within & ~np.isnan(numbers)
                continue
            options: list[Any] = wanted if isinstance(wanted, list) else [wanted]
            if name in ("under", "category"):
                # YAML reads a code without a letter as a number.
                options = [f"{option:g}" if isinstance(option, float) else str(option) for option in options]
            if name == "party":
                named = {filing.party.name: filing.party.code for filing in self.stage.filings}
                options = [*options, *(named.get(option) or parties.find(str(option)) for option in options)]
            if name == "under":
                options = [code for code in set(entries) if categories.is_under(code, *options)]
            holds &= np.fromiter(map(set(options).__contains__, entries.tolist()), bool, len(entries))
        return holds

    def tuples(self, entries: pd.Series | list | None) -> list[tuple[int, ...]]:
        """As `of`, for the attributes that list facts."""
        listed = [()] * len(self.measured.rows) if entries is None else list(entries)
        return [listed[at] if isinstance(listed[at], tuple) else () for at in self.at.tolist()]

    def cite_any(self, facts: set[int]) -> np.ndarray:
        is_beside = np.isin(cited_beside(self.measured.rows)[self.at], list(facts)).any(axis=1)
        return np.asarray(is_beside | ~np.fromiter(map(facts.isdisjoint, self.tuples(self.measured.cites)), bool))

    def facts(self) -> list[list[int]]:
        """The printed facts behind each row, its own first."""
        printed, beside = self.stage.figures.printed, cited_beside(self.measured.rows)[self.at].tolist()
        return [
            list(dict.fromkeys(term for fact in (*ids, *more) if fact != ABSENT for term in printed(fact)))
            for ids, more in zip(beside, self.tuples(self.measured.cites), strict=True)
        ]


def field_names(indicator: str) -> list[str]:
    """What the conditions and sentences of a rule on this indicator may name."""
    renamed, retired = released(indicator)
    own = all_indicators()[indicator].fields.declared()
    return list(dict.fromkeys([*CommonFields.declared(), *own, *renamed, *retired]))


def failures(groups: Sequence[RuleRows]) -> list[np.ndarray]:
    """Which rows of each group fail. All are judged at once, for a check costs far more than its rows."""
    if not groups:
        return []
    counts = [len(group) for group in groups]
    limits = np.array([group.bounds.passing_range() for group in groups], float).repeat(counts, axis=0)
    rows = pd.DataFrame(limits, columns=["low", "high"]).fillna({"low": -np.inf, "high": np.inf})
    verdicts = _WITHIN_LIMITS(rows.assign(value=np.concatenate([group["value"] for group in groups])))
    failed = np.split(~np.asarray(verdicts.check_output), np.cumsum(counts)[:-1])
    for group, own in zip(groups, failed, strict=True):
        if group.measured.expected and own.any():
            own[own] = ~group.only(own).is_rounding()
    return failed


def indicator_rows(rule: Rule, stage: Reported) -> RuleRows:
    """All rows of the rule's indicator that have a value, under the rule's own limits."""
    with np.errstate(all="ignore"):
        measured = all_indicators()[rule.indicator].compute(stage)
    group = RuleRows(rule, rule, stage, measured, np.arange(len(measured.rows)))
    return group.only(~np.isnan(group["value"]))


def rows_by_limits(rule: Rule, stage: Reported) -> list[RuleRows]:
    wanted = all_indicators()[rule.indicator].starts_from
    if wanted and not stage.figures.has_any(*wanted):
        return []
    whole = indicator_rows(rule, stage)
    whole = whole.only(whole.matches(rule.where))
    if stage.figures.has_any("unread"):
        whole = whole.only(~rests_on_a_gap(stage, whole.facts(), rule.arithmetic))
    limits: list[Bounds] = [rule, *rule.cases]
    chosen = np.full(len(whole), 0 if rule.has_limits else _NO_LIMITS)
    for position, case in enumerate(rule.cases, start=1):
        if case.has_limits or case.skip:
            chosen[whole.matches(case.when)] = position
    met = (replace(whole, bounds=bounds, at=whole.at[chosen == case], case=case) for case, bounds in enumerate(limits))
    return [
        replace(rows, bounds=bounds, at=rows.at[own])
        for rows in met
        if len(rows)
        for bounds, own in rows.by_limits(rows.bounds)
    ]


# Calling a check spares the report that a schema builds of each failure, but needs the backends loaded.
DataFrameSchema.register_default_backends(pd.DataFrame)

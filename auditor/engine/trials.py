"""Set each rule's rows beside the limits that apply to them, and have pandera say which rows fail."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd
from pandera.pandas import Check, DataFrameSchema

from auditor.engine.filing import Filing
from auditor.engine.gaps import rests_on_a_gap
from auditor.engine.indicators import Measured, all_indicators
from auditor.engine.rule import Bounds, Condition, Rule
from auditor.engine.stages import Reported
from auditor.facts import categories
from auditor.facts.figures import ABSENT, cited_beside, own_columns
from auditor.reference import parties

_NO_LIMITS = -1
_WITHIN_LIMITS = Check(lambda rows: rows["value"].between(rows["low"], rows["high"]), ignore_na=False)
_OF_THE_FILING: dict[str, Callable[[Filing], object]] = {
    "annex_i": lambda filing: filing.party.annex_i,
    "sums_members": lambda filing: filing.party.code in parties.EUROPEAN_UNION,
    "era": lambda filing: filing.era,
}
_STATED = ("value", "proportional", "directed", "corrected")
_OF_THE_YEAR = ("in_latest_year", "in_base_year", "years_ago")
_WEIGHED = ("threshold", "effect", "significant", "effect_over_threshold")


@dataclass(frozen=True, eq=False)
class Trial:
    """The rows of one rule that share their limits."""

    rule: Rule
    bounds: Bounds
    stage: Reported
    measured: Measured
    # Their positions among the indicator's rows.
    at: np.ndarray

    def __len__(self) -> int:
        return len(self.at)

    def only(self, chosen: np.ndarray) -> "Trial":
        return Trial(self.rule, self.bounds, self.stage, self.measured, self.at[chosen])

    def of(self, entries: Any, dtype: type = float) -> np.ndarray:
        """An attribute of `measured`, for these rows."""
        array: np.ndarray = np.asarray(np.nan if entries is None else entries, dtype)
        return array[self.at] if array.ndim else np.full(len(self), array)

    @property
    def names(self) -> list[str]:
        """What the rule's conditions and sentences may name."""
        return list(
            dict.fromkeys([*own_columns(self.measured.rows), *_STATED, *_OF_THE_FILING, *_OF_THE_YEAR, *_WEIGHED])
        )

    def __getitem__(self, name: str) -> np.ndarray:
        if name in _STATED:
            return self.of(getattr(self.measured, name), bool if name == "directed" else float)
        if name in _WEIGHED:
            return self._weighed[name]
        if name in _OF_THE_YEAR:
            return self._dated[name]
        if name in _OF_THE_FILING:
            return self.stage.of_filing(self.measured.rows, _OF_THE_FILING[name])[self.at]
        return np.asarray(self.measured.column(name)[self.at])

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
    def _weighed(self) -> dict[str, np.ndarray]:
        effect, threshold = self.of(self.measured.effect), self.stage.threshold(self.measured.rows)[self.at]
        with np.errstate(all="ignore"):
            if self.measured.proportional is not None:
                low, high = self.bounds.low, self.bounds.high
                within = self["value"].clip(-np.inf if low is None else low, np.inf if high is None else high)
                effect = self["proportional"] * (1 - within / self["value"])
            effect = np.where(np.isfinite(effect), effect, np.nan)
            return {
                "threshold": threshold,
                "effect": effect,
                "significant": np.where(np.isnan(effect + threshold), np.array(None), np.abs(effect) > threshold),
                # Where either is unknown, nothing shows the effect to be small.
                "effect_over_threshold": np.nan_to_num(np.abs(effect) / threshold, nan=np.inf),
            }

    def matches(self, condition: Condition) -> np.ndarray:
        holds = np.ones(len(self), dtype=bool)
        for name, wanted in condition.items():
            entries = self["category" if name == "under" else name]
            if isinstance(wanted, Bounds):
                low, high = wanted.passing_range()
                numbers = entries if entries.dtype == float else np.asarray(pd.to_numeric(entries, "coerce"), float)
                holds &= (numbers >= (-np.inf if low is None else low)) & (
                    numbers <= (np.inf if high is None else high)
                )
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
        return [listed[at] if isinstance(listed[at], tuple) else () for at in self.at]

    def facts(self) -> list[list[int]]:
        """The printed facts behind each row, its own first."""
        printed, beside = self.stage.figures.printed, cited_beside(self.measured.rows)[self.at].tolist()
        return [
            list(dict.fromkeys(term for fact in (*ids, *more) if fact != ABSENT for term in printed(fact)))
            for ids, more in zip(beside, self.tuples(self.measured.cites), strict=True)
        ]


def failures(trials: Sequence[Trial]) -> list[np.ndarray]:
    """Which rows of each trial fail. All are judged at once, for a check costs far more than its rows."""
    if not trials:
        return []
    counts = [len(trial) for trial in trials]
    limits = np.array([trial.bounds.passing_range() for trial in trials], float).repeat(counts, axis=0)
    rows = pd.DataFrame(limits, columns=["low", "high"]).fillna({"low": -np.inf, "high": np.inf})
    verdicts = _WITHIN_LIMITS(rows.assign(value=np.concatenate([trial["value"] for trial in trials])))
    return np.split(~np.asarray(verdicts.check_output), np.cumsum(counts)[:-1])


def whole_trial(rule: Rule, stage: Reported) -> Trial:
    """All rows of the rule's indicator that have a value, under the rule's own limits."""
    with np.errstate(all="ignore"):
        measured = all_indicators()[rule.indicator].compute(stage)
    trial = Trial(rule, rule, stage, measured, np.arange(len(measured.rows)))
    return trial.only(~np.isnan(trial["value"]))


def trials_of(rule: Rule, stage: Reported) -> list[Trial]:
    wanted = all_indicators()[rule.indicator].starts_from
    if wanted and not stage.figures.has_any(*wanted):
        return []
    whole = whole_trial(rule, stage)
    whole = whole.only(whole.matches(rule.where))
    if stage.figures.has_any("unread"):
        whole = whole.only(~rests_on_a_gap(stage, whole.facts(), rule.arithmetic))
    limits: list[Bounds] = [rule, *rule.cases]
    chosen = np.full(len(whole), 0 if rule.has_limits else _NO_LIMITS)
    for position, case in enumerate(rule.cases, start=1):
        if case.has_limits:
            chosen[whole.matches(case.when)] = position
    met = ((bounds, whole.at[chosen == case]) for case, bounds in enumerate(limits))
    return [Trial(rule, bounds, stage, whole.measured, at) for bounds, at in met if len(at)]


# Calling a check spares the report that a schema builds of each failure, but needs the backends loaded.
DataFrameSchema.register_default_backends(pd.DataFrame)

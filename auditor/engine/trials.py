"""Set each rule's rows beside the limits that apply to them. An engine then says which rows fail."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from pandera.pandas import Check, DataFrameSchema

from auditor.engine.indicators import all_indicators
from auditor.engine.rule import Bounds, Condition, Rule
from auditor.engine.stages import Reported
from auditor.facts.figures import is_under
from auditor.reference.parties import EUROPEAN_UNION

_NO_LIMITS = -1


@dataclass(frozen=True)
class Trial:
    """The rows of one rule that share their limits."""

    rule: Rule
    bounds: Bounds
    rows: pd.DataFrame


def trials_of(rule: Rule, stage: Reported) -> list[Trial]:
    wanted = all_indicators()[rule.indicator].starts_from
    if wanted and not stage.figures.has_any(*wanted):
        return []
    rows = indicator_rows(stage, rule.indicator)
    if rows.empty:
        return []
    rows = rows[matches(rows, rule.where)] if rule.where else rows
    limits: list[Bounds] = [rule, *rule.cases]
    chosen = np.full(len(rows), 0 if rule.has_limits else _NO_LIMITS)
    for position, case in enumerate(rule.cases, start=1):
        if case.has_limits:
            chosen[matches(rows, case.when)] = position
    return [_trial(rule, limits[case], rows[chosen == case]) for case in np.unique(chosen[chosen != _NO_LIMITS])]


def _trial(rule: Rule, bounds: Bounds, rows: pd.DataFrame) -> Trial:
    if "proportional" in rows:
        # The effect of bringing the figure back to the limit that it crossed.
        within = rows["value"].clip(bounds.low, bounds.high)
        rows = _weighed(rows, (rows["proportional"] * (1 - within / rows["value"])).to_numpy(float))
    return Trial(rule, bounds, rows)


def matches(rows: pd.DataFrame, condition: Condition) -> np.ndarray:
    holds = np.ones(len(rows), dtype=bool)
    for column, wanted in condition.items():
        if isinstance(wanted, Bounds):
            low, high = wanted.passing_range()
            numbers = pd.to_numeric(rows[column], errors="coerce")
            holds &= numbers.between(-np.inf if low is None else low, np.inf if high is None else high).to_numpy()
            continue
        options = wanted if isinstance(wanted, list) else [wanted]
        if column in ("under", "category"):
            # YAML reads the category 5 as a number.
            codes = [f"{option:g}" if isinstance(option, float) else str(option) for option in options]
            holds &= (is_under(rows, *codes) if column == "under" else rows[column].isin(codes)).to_numpy()
        else:
            holds &= rows[column].isin(options).to_numpy()
    return holds


def indicator_rows(stage: Reported, name: str) -> pd.DataFrame:
    """An indicator's rows, with the columns that every rule may use."""
    with np.errstate(all="ignore"):
        rows = all_indicators()[name].compute(stage)
    rows = rows[rows["value"].notna()].reset_index(drop=True)
    rows = rows.assign(
        value=rows["value"].astype(float),
        threshold=stage.threshold(rows),
        annex_i=stage.of_filing(rows, lambda filing: filing.party.annex_i),
        sums_members=stage.of_filing(rows, lambda filing: filing.party.code in EUROPEAN_UNION),
        era=stage.of_filing(rows, lambda filing: filing.era),
    )
    return _weighed(rows, rows["effect"].to_numpy(float) if "effect" in rows else np.full(len(rows), np.nan))


def _weighed(rows: pd.DataFrame, effect: np.ndarray) -> pd.DataFrame:
    effect, threshold = np.where(np.isfinite(effect), effect, np.nan), rows["threshold"].to_numpy()
    return rows.assign(
        effect=effect,
        significant=np.where(np.isnan(effect + threshold), np.array(None), np.abs(effect) > threshold),
        # Where either is unknown, nothing shows the effect to be small.
        effect_over_threshold=np.nan_to_num(np.abs(effect) / threshold, nan=np.inf),
    )


def check_for(trial: Trial) -> Check:
    low, high = trial.bounds.passing_range()
    return Check.in_range(-np.inf if low is None else low, np.inf if high is None else high, title=trial.rule.title)


def run(trials: list[Trial]) -> list[np.ndarray]:
    """For each trial, which of its rows fail."""
    # Calling a check spares the report that a schema builds of each failure, but needs the backends loaded.
    DataFrameSchema.register_default_backends(pd.DataFrame)
    return [~check_for(trial)(trial.rows["value"]).check_output.to_numpy() for trial in trials]

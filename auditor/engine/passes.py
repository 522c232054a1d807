"""Run the rules on the inputs, then on the estimates that the first pass made possible."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import pandas as pd

from auditor.engine import causes
from auditor.engine import trials as pandera_engine
from auditor.engine.filing import Fault
from auditor.engine.flags import Flag, facts_behind, flags_of
from auditor.engine.indicators import all_indicators
from auditor.engine.rulebook import DEFAULT_PROFILE, Rulebook, load_rulebook, profile_for
from auditor.engine.stages import CaseLimits, Repaired, Reported
from auditor.engine.trials import Trial, trials_of
from auditor.facts.figures import Figures, period
from auditor.facts.resolve import UNNAMED, is_loose


@dataclass(frozen=True)
class Verdicts:
    stage: Repaired
    # Each trial, with which of its rows failed.
    trials: list[tuple[Trial, np.ndarray]]
    flags: list[Flag]


def run_rules(reported: Reported) -> Verdicts:
    trials, flags = _judge(reported, [], [])
    repaired = reported.repaired(_faults(flags, reported.figures), _case_limits(trials))
    return Verdicts(repaired, *_judge(repaired, trials, flags))


def _judge(
    stage: Reported, earlier: list[tuple[Trial, np.ndarray]], flags: list[Flag]
) -> tuple[list[tuple[Trial, np.ndarray]], list[Flag]]:
    """Add the trials and flags of the rules whose indicators ask for this stage."""
    trials = [
        trial
        for rule in stage.rules.values()
        if rule.enabled and all_indicators()[rule.indicator].stage is type(stage)
        for trial in trials_of(rule, stage)
    ]
    judged = list(zip(trials, pandera_engine.run(trials), strict=True))
    flags = flags + [flag for trial, failed in judged for flag in flags_of(trial, failed, stage.figures)]
    causes.attribute(flags, _vouched(earlier + judged, stage), stage.figures)
    return earlier + judged, flags


def _case_limits(trials: list[tuple[Trial, np.ndarray]]) -> CaseLimits:
    return {
        (trial.rule.name, filing, year, category): trial.bounds
        for trial, _ in trials
        if trial.bounds is not trial.rule
        for filing, year, category in trial.rows[["filing", "year", "category"]].itertuples(index=False, name=None)
    }


def _vouched(trials: list[tuple[Trial, np.ndarray]], stage: Reported) -> Counter[int]:
    """For each fact of a year in which some identity fails, the number of identities that hold with it."""
    identities = [(trial, failed) for trial, failed in trials if trial.rule.arithmetic]
    troubled = [period(trial.rows)[failed] for trial, failed in identities if failed.any()]
    vouched: Counter[int] = Counter()
    for trial, failed in identities if troubled else ():
        holding = trial.rows[~failed & np.isin(period(trial.rows), np.concatenate(troubled))]
        vouched.update(fact for facts in facts_behind(holding, stage.figures) for fact in facts)
    return vouched


def _faults(flags: list[Flag], figures: Figures) -> dict[int, Fault]:
    """The figures that the revised estimate replaces."""
    faults: dict[int, Fault] = {}
    for same_figure in causes.grouped((flag for flag in flags if flag.repair), lambda flag: flag.row["id"]).values():
        # A figure that only looks wrong because another one is stays as it is.
        own = [flag for flag in same_figure if not _follows_from_another_fault(flag)]
        if own:
            first = max(own, key=lambda flag: (flag.cause is None, flag.weight))
            faults |= _corrections(first, same_figure)
    return _mistyped_tonnages(flags, figures) | faults


def _mistyped_tonnages(flags: list[Flag], figures: Figures) -> dict[int, Fault]:
    """A tonnage that the identities point at takes the amount that its total leaves for it."""
    faults = {}
    for flag in flags:
        row, rule, suspect = flag.row, flag.rule, flag.root.suspect
        is_term = "terms" in row and suspect in row["other_ids"]
        if suspect is not None and is_term and row["measure"] == "activity" and not row["confidential"]:
            corrected = figures.column("amount")[suspect] + row["amount"] - row["terms"]
            if corrected > 0:
                faults[suspect] = Fault(rule.name, rule.title, rule.source, flag.severity, corrected)
    return faults


def _follows_from_another_fault(flag: Flag) -> bool:
    cause = flag.cause
    return bool(cause and cause.repair and cause.rule is not flag.rule and cause.row["measure"] != flag.row["measure"])


def _corrections(flag: Flag, same_figure: list[Flag]) -> dict[int, Fault]:
    rule, row = flag.rule, flag.row
    fault = Fault(rule.name, rule.title, rule.source, flag.severity, math.nan)
    if "amounts" in row:
        # The fault is the whole group's, as when a composition is in percent.
        group = zip(row["other_ids"], row["amounts"], strict=True)
        return {fact: replace(fault, corrected=amount * row["scale"]) for fact, amount in group}
    ranges = [other.bounds.passing_range() for other in same_figure if other.row["value"] == row["amount"]]
    low = max((limit for limit, _ in ranges if limit is not None), default=-math.inf)
    high = min((limit for _, limit in ranges if limit is not None), default=math.inf)
    corrected = flag.corrected if low <= flag.corrected <= high else math.nan
    return {row["id"]: replace(fault, corrected=corrected, low=low, high=high)}


def stages(
    facts: pd.DataFrame,
    profile: str | None = None,
    rule_files: Sequence[Path | str] = (),
    previous: pd.DataFrame | None = None,
    peers: pd.DataFrame | None = None,
) -> Iterator[tuple[Reported, Rulebook]]:
    for name, group in _by_profile(facts, profile).items():
        rulebook = load_rulebook(name, rule_files)
        earlier, others = (
            None if other is None or other.empty else Reported.of(other, rulebook.profile)
            for other in (previous, peers)
        )
        yield Reported.of(group, rulebook.profile, rulebook.rules, earlier, others), rulebook


def _by_profile(facts: pd.DataFrame, profile: str | None) -> dict[str, pd.DataFrame]:
    """The profile follows the era of each submission's tables. Loose rows go wherever their Party's submissions do."""
    eras = facts[facts["measure"].eq("era")]
    if profile or eras["text"].map(profile_for).eq(DEFAULT_PROFILE).all():
        return {profile or DEFAULT_PROFILE: facts}
    filings = pd.MultiIndex.from_arrays([facts["party"], facts["submission"].fillna(UNNAMED)])
    stated = dict(zip(filings[facts["measure"].eq("era")], eras["text"].map(profile_for), strict=True))
    names = pd.Series(stated).reindex(filings).fillna(DEFAULT_PROFILE).set_axis(facts.index)
    joining = is_loose(facts) & facts["party"].isin(facts.loc[~is_loose(facts), "party"])
    return {
        name: facts[(names.eq(name) & ~joining) | (joining & facts["party"].isin(own["party"]))]
        for name, own in facts[~joining].groupby(names[~joining])
    }

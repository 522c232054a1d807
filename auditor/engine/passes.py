"""Run the rules on the inputs, then on the estimates that the first pass made possible."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple, cast

import numpy as np
import pandas as pd

from auditor.engine import causes
from auditor.engine.filing import Fault
from auditor.engine.flags import Flag, flags_of, worth_raising
from auditor.engine.indicators import all_indicators
from auditor.engine.quotas import within_quotas
from auditor.engine.rule_rows import RuleRows, failures, rows_by_limits
from auditor.engine.rulebook import DEFAULT_PROFILE, Rulebook, load_rulebook, profile_for
from auditor.engine.stages import CaseLimits, Repaired, Reported
from auditor.facts.figures import Figures
from auditor.facts.inventory import GENERAL, audited_sectors
from auditor.facts.resolve import UNNAMED, is_loose
from auditor.groups import grouped


class Verdict(NamedTuple):
    rows: RuleRows
    # Which of them failed, and which of those were large enough to be raised.
    failed: np.ndarray
    raised: np.ndarray


@dataclass(frozen=True)
class Verdicts:
    stage: Repaired
    by_rule: list[Verdict]
    flags: list[Flag]

    def judged(self) -> list[RuleRows]:
        """The rows that their limits alone decided: neither skipped, nor too small to be raised."""
        return [rows.only(raised | ~failed) for rows, failed, raised in self.by_rule if not rows.is_skipped]


def run_rules(reported: Reported) -> Verdicts:
    first, flags = _judge(reported, [], [])
    repaired = reported.repaired(_faults(flags, reported.figures), _case_limits(first))
    verdicts, flags = _judge(repaired, first, flags)
    return Verdicts(repaired, verdicts, within_quotas(flags))


def _judge(stage: Reported, earlier: list[Verdict], flags: list[Flag]) -> tuple[list[Verdict], list[Flag]]:
    """Add the verdicts and flags of the rules whose indicators ask for this stage."""
    groups = [
        rows
        for rule in stage.rules.values()
        if rule.enabled and all_indicators()[rule.indicator].stage is type(stage)
        for rows in rows_by_limits(rule, stage)
    ]
    outcomes = [
        (rows, failed, flags_of(rows.only(failed))) for rows, failed in zip(groups, failures(groups), strict=True)
    ]
    found = [flag for _, _, own in outcomes for flag in own]
    worthy = worth_raising(found)
    verdicts = list(earlier)
    for rows, failed, own in outcomes:
        raised = failed.copy()
        raised[failed] = [flag in worthy for flag in own]
        verdicts.append(Verdict(rows, failed, raised))
    flags = flags + [flag for flag in found if flag in worthy]
    causes.attribute(flags, _vouched(verdicts), stage.figures)
    return verdicts, flags


def _case_limits(verdicts: list[Verdict]) -> CaseLimits:
    return {
        (rows.rule.name, filing, year, category): rows.bounds
        for rows, _, _ in verdicts
        if rows.bounds is not rows.rule
        for filing, year, category in zip(
            *(rows[name].tolist() for name in ("filing", "year", "category")), strict=True
        )
    }


def _vouched(verdicts: list[Verdict]) -> Counter[int]:
    """For each fact of an identity that fails, the number of identities that hold with it."""
    identities = [(rows, failed) for rows, failed, _ in verdicts if rows.rule.arithmetic]
    doubted = {fact for rows, failed in identities if failed.any() for own in rows.only(failed).facts() for fact in own}
    vouched: Counter[int] = Counter()
    if doubted:
        parts = identities[0][0].stage.figures.all["parts"].dropna()
        # A derived total comes after its terms.
        for total, terms in parts.items():
            if not doubted.isdisjoint(terms):
                doubted.add(cast(int, total))
        for rows, failed in identities:
            vouched.update(fact for facts in rows.only(~failed & rows.cite_any(doubted)).facts() for fact in facts)
    return vouched


def _faults(flags: list[Flag], figures: Figures) -> dict[int, Fault]:
    """The figures that the revised estimate replaces."""
    faults: dict[int, Fault] = {}
    for same_figure in grouped((flag for flag in flags if flag.repair), lambda flag: flag.figure).values():
        # A figure that only looks wrong because another one is stays as it is.
        own = [flag for flag in same_figure if not _follows_from_another_fault(flag)]
        if own:
            first = max(own, key=lambda flag: (flag.cause is None, flag.weight))
            faults |= _corrections(first, same_figure, figures)
    return _mistyped_terms(flags, figures) | faults


def _mistyped_terms(flags: list[Flag], figures: Figures) -> dict[int, Fault]:
    """A term that the identities point at takes the amount that its total leaves for it."""
    faults = {}
    for flag in flags:
        rule, suspect = flag.rule, flag.root.suspect
        if suspect in flag.cites and (corrected := figures.column("amount")[suspect] + flag.shortfall) > 0:
            faults[suspect] = Fault(rule.name, rule.title, rule.source, flag.severity, corrected)
    return faults


def _follows_from_another_fault(flag: Flag) -> bool:
    cause = flag.cause
    return bool(cause and cause.repair and cause.rule is not flag.rule and cause.measure != flag.measure)


def _corrections(flag: Flag, same_figure: list[Flag], figures: Figures) -> dict[int, Fault]:
    rule = flag.rule
    fault = Fault(rule.name, rule.title, rule.source, flag.severity, math.nan)
    if flag.rescale is not None:
        # The fault is the whole group's, as when a composition is in percent.
        return {fact: replace(fault, corrected=figures.column("amount")[fact] * flag.rescale) for fact in flag.cites}
    ranges = [other.bounds.passing_range() for other in same_figure if other.value == flag.amount]
    low = max((limit for limit, _ in ranges if limit is not None), default=-math.inf)
    high = min((limit for _, limit in ranges if limit is not None), default=math.inf)
    corrected = flag.corrected if low <= flag.corrected <= high else math.nan
    return {flag.figure: replace(fault, corrected=corrected, low=low, high=high)}


def stages(
    facts: pd.DataFrame,
    profile: str | None = None,
    rule_files: Sequence[Path | str] = (),
    previous: pd.DataFrame | None = None,
    peers: pd.DataFrame | None = None,
) -> Iterator[tuple[Reported, Rulebook]]:
    """Several sectors at once are judged only by the rules on the inventory as a whole."""
    sectors = audited_sectors() if len(audited_sectors()) == 1 else [GENERAL]
    for name, group in _by_profile(facts, profile).items():
        rulebook = load_rulebook(name, rule_files).for_sectors(sectors)
        earlier, others = (
            None if other is None or other.empty else Reported.of(other, rulebook.profile)
            for other in (previous, peers)
        )
        yield Reported.of(group, rulebook.profile, rulebook.rules, earlier, others), rulebook


def _by_profile(facts: pd.DataFrame, profile: str | None) -> dict[str, pd.DataFrame]:
    """The profile follows the era of each submission's tables. Loose rows go wherever their Party's submissions do."""
    eras = facts[facts["measure"].isin(["era"])]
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

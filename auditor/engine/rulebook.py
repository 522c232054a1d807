"""Load the shipped rules, then a profile's changes, then the user's."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from auditor import bundled
from auditor.bundled import profile_names
from auditor.engine.fields import CommonFields, released
from auditor.engine.indicators import all_indicators
from auditor.engine.rule import IN_SENTENCES, Bounds, Rule
from auditor.engine.rule_rows import field_names
from auditor.errors import AuditorError
from auditor.facts import tables
from auditor.facts.inventory import SECTORS
from auditor.facts.records import Notice
from auditor.reference.profile import Profile
from auditor.wording import nearest
from auditor.yaml_files import read_yaml

DEFAULT_PROFILE = "ipcc-2006"
_TWIN_BOUND = {"at_least": "above", "above": "at_least", "at_most": "below", "below": "at_most"}


@dataclass(frozen=True)
class Rulebook:
    profile: Profile
    rules: dict[str, Rule]

    @property
    def limits(self) -> dict[str, float]:
        return {name: rule.high for name, rule in self.rules.items() if rule.high is not None}

    def for_sectors(self, sectors: Iterable[str]) -> "Rulebook":
        wanted = set(sectors)
        return Rulebook(self.profile, {name: rule for name, rule in self.rules.items() if wanted & sectors_of(rule)})


def sectors_of(rule: Rule) -> set[str]:
    """Those that the rule names, else the one that its indicator was written for, else all."""
    subject = all_indicators()[rule.indicator].subject
    return {*rule.sectors} or {name for name, sector in SECTORS.items() if subject in sector.subjects} or {*SECTORS}


def profile_for(era: str) -> str:
    return "tufts-2003" if era == tables.CRF_1996 else DEFAULT_PROFILE


def load_rulebook(profile: str = DEFAULT_PROFILE, rule_files: Iterable[Path | str] = ()) -> Rulebook:
    book = _shipped(profile)
    rules = book.rules
    for path in map(Path, rule_files):
        changes = read_yaml(path)
        rules = _changed(rules, changes, path.name)
        for name in changes:
            check_references(rules[name], Rulebook(book.profile, rules))
    return Rulebook(book.profile, rules)


def check_references(rule: Rule, book: Rulebook) -> None:
    """Refuse a rule that names a rule or a column which does not exist."""
    for other in (*rule.explains, *rule.explains_in_any_year, *(name for case in rule.cases for name in case.explains)):
        if other not in book.rules:
            raise _error(rule.origin, rule.name, "explains", f"there is no rule {other}", nearest(other, book.rules))
    declared = CommonFields.declared() | all_indicators()[rule.indicator].fields.declared()
    numeric = [name for name, field in declared.items() if field.kind in (int, float)]
    conditions = (rule.where, *(case.when for case in rule.cases))
    for bounds in (rule, *rule.cases, *(wanted for condition in conditions for wanted in condition.values())):
        if isinstance(bounds, Bounds):
            for limit, name in bounds.named_limits.items():
                if name not in numeric:
                    cause = f"{name} is neither a valid number nor a numeric field of the indicator {rule.indicator}"
                    raise _error(rule.origin, rule.name, limit, cause, nearest(name, numeric))
    for part, name in rule.named_fields():
        if name not in field_names(rule.indicator):
            offered = sorted([*declared, *(("under",) if part.endswith(("where", "when")) else IN_SENTENCES)])
            remedy = f"{nearest(name, offered)}It offers {', '.join(offered)}."
            raise _error(rule.origin, rule.name, part, f"the indicator {rule.indicator} has no {name}", remedy)


def retired_fields(book: Rulebook) -> list[Notice]:
    """A rule that was written for an earlier release still runs, but may name a field that is no longer worked out."""
    return [
        Notice(
            severity="warning",
            cause=f"The rule {rule.name} names the field {name}, which this version no longer works out.",
            remedy=f"The rule runs without it. `auditor rules {rule.name}` lists the fields that it can name.",
            file=rule.origin,
        )
        for rule in book.rules.values()
        for name in sorted({name for _, name in rule.named_fields()} & released(rule.indicator).retired.keys())
        if rule.enabled
    ]


def _error(rule_file: str, rule: str, field: str, cause: str, remedy: str = "") -> AuditorError:
    place = f"rule {rule}, field {field}" if field else f"rule {rule}"
    return AuditorError(f"{place}: {cause}.", remedy or "`auditor rules NAME` shows a rule to copy from.", rule_file)


@cache
def _shipped(profile: str) -> Rulebook:
    if profile not in profile_names():
        raise AuditorError(f"There is no profile {profile}.", f"Choose one of {', '.join(profile_names())}.")
    rules: dict[str, Rule] = {}
    for path in sorted(set(bundled.RULES.rglob("*.yaml")) - set(bundled.RULES.glob("profiles/*"))):
        rules = _changed(rules, read_yaml(path, shipped=True), path.name)
    stated = read_yaml(bundled.RULES / "profiles" / f"{profile}.yaml")
    rules = _changed(rules, stated.get("rules", {}), f"the profile {profile}")
    priority = stated.get("priority") or _shipped(DEFAULT_PROFILE).profile.priority
    return Rulebook(Profile(name=profile, priority=priority, **stated["defaults"]), rules)


def _changed(rules: dict[str, Rule], changes: dict[str, Any], origin: str) -> dict[str, Rule]:
    return rules | {name: _rule(name, change, rules, origin) for name, change in changes.items()}


def _rule(name: str, change: Any, known: dict[str, Rule], origin: str) -> Rule:
    if not re.fullmatch(r"[A-Za-z0-9][A-Za-z0-9_-]*", name):
        raise _error(origin, name, "", "a rule's name may hold only letters, digits and hyphens")
    if isinstance(change, bool):
        change = {"enabled": change}
    if not isinstance(change, dict):
        raise _error(origin, name, "", "expected `off`, or indented lines such as `at_most: 0.8`")
    # YAML reads a bare `off` as false.
    if change.get("severity") is False or change.get("severity") == "off":
        change = {field: value for field, value in change.items() if field != "severity"} | {"enabled": False}
    if name not in known and "indicator" not in change:
        cause = "there is no such rule to change, and a new one needs an indicator"
        raise _error(origin, name, "indicator", cause, nearest(name, known) + "`auditor rules` lists the rules.")
    before: dict[str, Any] = known[name].model_dump() if name in known else {"title": name}
    if change.get("indicator", before.get("indicator")) != before.get("indicator"):
        before["chart"] = None
    before |= {_TWIN_BOUND[field]: None for field in change if field in _TWIN_BOUND}
    try:
        rule = Rule.model_validate(before | change | {"name": name, "origin": origin})
    except ValidationError as error:
        raise _explained(error, name, origin) from None
    if rule.indicator not in all_indicators():
        remedy = nearest(rule.indicator, all_indicators()) + "`auditor rules --indicators` lists them."
        raise _error(origin, name, "indicator", f"there is no indicator {rule.indicator}", remedy)
    return rule


def _explained(error: ValidationError, name: str, origin: str) -> AuditorError:
    problems = error.errors()
    # A misspelt field also leaves a required one missing; the misspelling is the cause.
    problem = next((problem for problem in problems if problem["type"] == "extra_forbidden"), problems[0])
    field = ".".join(str(step + 1) if isinstance(step, int) else step for step in problem["loc"][:3])
    if problem["type"] == "extra_forbidden":
        remedy = nearest(str(problem["loc"][-1]), Rule.model_fields) + "The manual's page on rules lists the fields."
        return _error(origin, name, field, "there is no such field", remedy)
    cause = "it is missing" if problem["type"] == "missing" else problem["msg"].removeprefix("Value error, ")
    return _error(origin, name, field, cause[0].lower() + cause[1:])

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
from auditor.engine.examples import example_facts
from auditor.engine.fields import CommonFields
from auditor.engine.indicators import all_indicators
from auditor.engine.rule import Bounds, Rule, fields
from auditor.engine.rule_rows import indicator_rows
from auditor.engine.stages import Reported
from auditor.errors import AuditorError
from auditor.facts import tables
from auditor.reference.profile import Profile
from auditor.wording import nearest
from auditor.yaml_files import read_yaml

DEFAULT_PROFILE = "ipcc-2006"
_TWIN_BOUND = {"at_least": "above", "above": "at_least", "at_most": "below", "below": "at_most"}
# What a sentence may name besides the indicator's columns.
MESSAGE_FIELDS = (
    "reported",
    "what",
    "where",
    "years",
    "limit",
    "low",
    "high",
    "higher_or_lower",
    "the_party",
    "party_s",
)


@dataclass(frozen=True)
class Rulebook:
    profile: Profile
    rules: dict[str, Rule]

    @property
    def limits(self) -> dict[str, float]:
        return {name: rule.high for name, rule in self.rules.items() if rule.high is not None}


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
    if unknown := unknown_name(rule, book):
        field, name, offered = unknown
        remedy = f"{nearest(name, offered)}It offers {', '.join(offered)}."
        raise _error(rule.origin, rule.name, field, f"the indicator {rule.indicator} has no {name}", remedy)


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


@cache
def _example_stage(profile: str) -> Reported:
    book = _shipped(profile)
    return Reported.of(example_facts({"emissions": 1}), book.profile, book.rules).repaired({})


def unknown_name(rule: Rule, book: Rulebook) -> tuple[str, str, list[str]] | None:
    """The first field that uses a name which the indicator lacks, that name, and the names on offer."""
    columns = indicator_rows(rule, _example_stage(book.profile.name)).names
    conditions = {"where": rule.where}
    texts = {"message": rule.message, "question": rule.question, "brief": rule.brief}
    for position, case in enumerate(rule.cases, start=1):
        conditions[f"cases.{position}.when"] = case.when
        texts |= {f"cases.{position}.remark": case.remark, f"cases.{position}.question": case.question}
    used = [(field, name, [*columns, "under"]) for field, condition in conditions.items() for name in condition]
    if chart := rule.chart:
        texts |= {"chart.title": chart.title, "chart.unit": chart.unit}
        used += [("chart", name, columns) for name in (chart.of, chart.beside) if name]
    for field, text in texts.items():
        used += [(field, name, [*columns, *MESSAGE_FIELDS]) for name in fields(text)]
    return next(((field, name, sorted(known)) for field, name, known in used if name not in known), None)

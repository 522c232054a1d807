"""The rules in words, for `auditor rules` and for the catalogue in the manual."""

import yaml

from auditor.engine.indicators import all_indicators
from auditor.engine.rule import Bounds, Case, Condition, Rule
from auditor.facts import tables
from auditor.reference import provisions
from auditor.wording import number

_TYPES = {float: "number", int: "whole number", bool: "true or false", str: "text"}


def explained(rule: Rule) -> dict[str, str]:
    """The same headings for every rule."""
    indicator = all_indicators()[rule.indicator]
    graded = [
        f"{case.severity or case.likelihood} where {_occasion(case)}"
        for case in rule.cases
        if case.severity or case.likelihood
    ]
    grade = "; ".join([rule.severity or rule.likelihood or "", *graded]) + ("" if rule.enabled else " (switched off)")
    fields = indicator.fields.declared()
    return {
        "Severity": grade if rule.severity else f"{rule.usual_severity()} if it is significant and recent",
        "Likelihood of an error": "" if rule.severity else grade,
        "Principle": rule.principle,
        "Judges": f"{rule.indicator}: {indicator.meaning}"
        + (f" Only where {condition_in_words(rule.where)}." * bool(rule.where)),
        "Passes": _limits(rule),
        "Fields": " ".join(f"`{name}` ({_TYPES[kind]}): {meaning}" for name, (kind, meaning) in fields.items()),
        "Needs": rule.needs or indicator.needs,
        "Why": rule.why,
        "Question": rule.question,
        "Remedy": rule.remedy,
        "Basis": _basis(rule),
        "Source": rule.source,
        "Fails on": _example(rule.fails),
        "Passes on": _example(rule.passes),
    }


def _basis(rule: Rule) -> str:
    def in_both_eras(basis: str) -> str:
        today, before = (provisions.worded(basis, era) for era in (tables.CRT, tables.CRF))
        return today if today == before else f"{today} (for the CRF: {before})"

    special = [
        f"Where {condition_in_words(case.when)}: {in_both_eras(case.basis)}" for case in rule.cases if case.basis
    ]
    return ". ".join([in_both_eras(rule.basis)] * bool(rule.basis) + special)


def _occasion(case: Case) -> str:
    words = "the Party's text has " + " or ".join(f'"{phrase}"' for phrase in case.says) if case.says else ""
    return " and ".join(filter(None, (condition_in_words(case.when), words)))


def _limits(rule: Rule) -> str:
    limiting = [case for case in rule.cases if case.has_limits or case.skip]
    special = [f"{_bounds(case) or 'always'} where {condition_in_words(case.when)}" for case in limiting]
    return "; ".join(filter(None, [_bounds(rule), *special]))


def _bounds(bounds: Bounds) -> str:
    return " and ".join(
        f"{name.replace('_', ' ')} {limit if isinstance(limit, str) else number(limit)}"
        for name, limit in bounds.stated_limits.items()
    )


def condition_in_words(condition: Condition) -> str:
    def wanted(entry: object) -> str:
        if isinstance(entry, Bounds):
            return _bounds(entry)
        if isinstance(entry, list):
            return " or ".join(map(wanted, entry))
        if isinstance(entry, bool):
            return str(entry).lower()
        return number(entry) if isinstance(entry, float) else str(entry) or "empty"

    return " and ".join(
        f"category is under {wanted(entry)}" if name == "under" else f"{name} is {wanted(entry)}"
        for name, entry in condition.items()
    )


def _example(example: object) -> str:
    text = (
        yaml.safe_dump(example, default_flow_style=True, sort_keys=False, width=10_000, allow_unicode=True)
        if example
        else ""
    )
    return text.strip()

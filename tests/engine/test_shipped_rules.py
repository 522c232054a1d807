"""The shipped rules leave size and age to the table of priority, and the Party's words to the quotations."""

import math

import pytest

from auditor.bundled import profile_names
from auditor.engine.fields import CommonFields, released
from auditor.engine.indicators import all_indicators
from auditor.engine.rule import Bounds
from auditor.engine.rulebook import load_rulebook
from tests.audits import audit_of, findings

BOOKS = [load_rulebook(name).rules for name in profile_names()]
SIZE_AND_AGE = {
    *("effect", "significant", "effect_over_threshold", "size_over_threshold"),
    *("years_ago", "in_latest_year", "in_base_year"),
}


def declared(rule):
    return CommonFields.declared() | all_indicators()[rule.indicator].fields.declared()


def conditions(rule):
    return [pair for condition in (rule.where, *(case.when for case in rule.cases)) for pair in condition.items()]


@pytest.mark.parametrize("rules", BOOKS, ids=profile_names())
def test_there_are_few_cases(rules):
    assert sum(len(rule.cases) for rule in rules.values()) <= 220


@pytest.mark.parametrize("rules", BOOKS, ids=profile_names())
def test_no_rule_grades_itself_or_reads_the_partys_words(rules):
    assert [name for name, rule in rules.items() if rule.severity or any(c.severity for c in rule.cases)] == []
    assert [(rule.name, name) for rule in rules.values() for name, _ in conditions(rule) if name in SIZE_AND_AGE] == []
    # Words may bring a minor point into the letter, and it is a note either way.
    heard = [(rule, case) for rule in rules.values() for case in rule.cases if case.says]
    assert {(rule.likelihood, case.likelihood, case.sized) for rule, case in heard} <= {("remote", "unlikely", True)}


@pytest.mark.parametrize("rules", BOOKS, ids=profile_names())
def test_rules_name_only_declared_fields_and_by_their_type(rules):
    named = [(rule, name) for rule in rules.values() for _, name in rule.named_fields()]
    assert [(rule.name, name) for rule, name in named if name not in declared(rule)] == []

    def fits(kind, wanted):
        if isinstance(wanted, list):
            return all(fits(kind, each) for each in wanted)
        return kind in (int, float) if isinstance(wanted, Bounds | float) else isinstance(wanted, kind)

    tested = [(rule, name, wanted) for rule in rules.values() for name, wanted in conditions(rule) if name != "under"]
    assert [(rule.name, name) for rule, name, wanted in tested if not fits(declared(rule)[name].kind, wanted)] == []


def own_rule(tmp_path, text):
    path = tmp_path / "own.yaml"
    path.write_text(text, encoding="utf-8")
    return {"rule_files": [path]}


LIMIT = "own:\n  indicator: emissions\n  at_most: 1\n  message: Too much.\n"


def test_a_case_can_skip_rows_and_a_later_case_can_judge_them_again(tmp_path):
    cases = "  cases:\n    - {when: {year: {at_least: 2001}}, skip: true}\n    - {when: {year: 2003}, at_most: 2}\n"
    options = own_rule(tmp_path, LIMIT + "  severity: note\n" + cases)
    audit = audit_of({"year": [2000, 2001, 2002, 2003], "emissions": 5}, **options)
    assert {year for each in findings(audit, "own") for year in each.years} == {2000, 2003}


@pytest.mark.parametrize(
    ("likelihood", "excess", "year", "severity"),
    [
        ("certain", 0.001, 1995, "error"),
        ("likely", 0.001, 1995, "note"),
        ("likely", 0.11, 2020, "warning"),
        ("possible", 1.1, 2020, "warning"),
        ("possible", 0.9, 2020, "note"),
        ("suspect", 0.9, 2020, "note"),
        ("suspect", 1.1, 2005, "warning"),
        ("possible", 0.6, 2012, "note"),
        ("possible", 0.03, 2020, None),
        ("possible", 1.5, 1990, "warning"),
        ("unlikely", 3, 2020, "note"),
        ("unlikely", 11, 2020, "warning"),
    ],
)
def test_likelihood_size_and_age_give_the_severity(tmp_path, likelihood, excess, year, severity):
    """The threshold is 28 kt CO2 eq, so each kt of CH4 above the limit is one threshold."""
    rule = LIMIT.replace("emissions", "flared") + f"  likelihood: {likelihood}\n"
    years = sorted({1990, year, 2020})
    flared = [1 + excess if each == year else 1 for each in years]
    rows = {"year": years, "national_total": 56_000, "emissions": 100, "flared": flared}
    found = [each for each in audit_of(rows, **own_rule(tmp_path, rule)).findings if each.rule == "own"]
    assert [each.severity for each in found] == ([severity] if severity else [])
    assert all(math.isclose(each.effect_kt_co2e, 28 * excess) for each in found)


def test_a_retired_field_is_named_in_a_notice(tmp_path):
    assert "fit_explains" in released("yearly_change_a_head").retired
    rule = "year-on-year-jump:\n  where: {fit_explains: false}\n"
    audit = audit_of({"year": [1999, 2000], "emissions": [100, 150]}, **own_rule(tmp_path, rule))
    assert findings(audit, "year-on-year-jump")
    assert [notice.file for notice in audit.notices if "fit_explains" in notice.cause] == ["own.yaml"]


@pytest.mark.parametrize("rules", BOOKS, ids=profile_names())
def test_each_rule_says_in_its_own_words_what_it_checks(rules):
    phrases = [rule.checks for rule in rules.values()]
    assert all(phrases)
    assert len(set(phrases)) == len(phrases)

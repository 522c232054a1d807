"""A limit may name a field of the indicator."""

import pytest

from auditor.engine.passes import run_rules, stages
from auditor.engine.rulebook import load_rulebook
from auditor.errors import AuditorError
from tests.examples import example_facts

RULE = """
factor-above-year:
  indicator: emission_factor
  at_least: 1
  at_most: year
  likelihood: certain
  message: "{value} is above {high}."
"""
ROWS = {"category": "5.C.1.b.i", "gas": "CO2", "year": [1990, 2000, 2010], "ief": [2005, 2005, 2005]}


def flagged(tmp_path, *texts):
    paths = [tmp_path / f"{number}.yaml" for number in range(len(texts))]
    for path, text in zip(paths, texts, strict=True):
        path.write_text(text, encoding="utf-8")
    ((stage, _),) = stages(example_facts(ROWS), rule_files=paths)
    flags = run_rules(stage).flags
    return {flag.year: (flag.bounds.low, flag.bounds.high) for flag in flags if flag.rule.name == "factor-above-year"}


def test_each_row_is_held_against_its_own_limit(tmp_path):
    assert flagged(tmp_path, RULE) == {1990: (1, 1990), 2000: (1, 2000)}


def test_a_number_replaces_the_field(tmp_path):
    assert flagged(tmp_path, RULE, "factor-above-year: {at_most: 2006}") == {}


def test_a_condition_may_name_a_field_too(tmp_path):
    assert flagged(tmp_path, RULE, "factor-above-year: {where: {year: {at_least: value}}, at_most: 5}") == {
        2010: (1, 5)
    }


def test_a_field_that_holds_no_number_is_refused(tmp_path):
    path = tmp_path / "rules.yaml"
    path.write_text(RULE.replace("at_most: year", "at_most: unit"), encoding="utf-8")
    with pytest.raises(AuditorError, match="field at_most: unit is neither"):
        load_rulebook(rule_files=[path])

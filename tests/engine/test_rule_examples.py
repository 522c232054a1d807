from dataclasses import replace

import pytest

from auditor.bundled import profile_names
from auditor.engine.findings import findings_of
from auditor.engine.passes import run_rules, stages
from auditor.engine.rulebook import check_references, load_rulebook
from auditor.facts.inventory import GENERAL, SECTORS, auditing, sector_of
from tests.examples import example_facts

DEFAULT = load_rulebook()
RULES = [
    pytest.param(profile, name, id=f"{name}-{profile}")
    for profile in profile_names()
    for name, rule in load_rulebook(profile).rules.items()
    if profile == DEFAULT.profile.name or rule != DEFAULT.rules[name]
]


def outcome(profile, name, example):
    """How many figures the rule judged, and the flags that it raised."""
    facts = example_facts(example)
    previous, peers = (example_facts(example, role) if role in str(example) else None for role in ("previous", "peer"))
    own = load_rulebook(profile).rules[name].sectors
    sector = sector_of(facts["category"].iloc[0]) if own and "waste" not in own else "waste"
    with auditing(*(SECTORS if own == [GENERAL] else [sector])):
        [(stage, rulebook)] = stages(facts, profile, previous=previous, peers=peers)
        alone = {other: rule.model_copy(update={"enabled": other == name}) for other, rule in rulebook.rules.items()}
        verdicts = run_rules(replace(stage, rules=alone))
    return sum(len(trial) for trial, _, _ in verdicts.by_rule), verdicts.flags, stage


@pytest.mark.parametrize(("profile", "name"), RULES)
def test_the_failing_example_fails_and_reads_as_a_sentence(profile, name):
    _, flags, stage = outcome(profile, name, load_rulebook(profile).rules[name].fails)
    assert flags
    filing = stage.filings[flags[0].filing]
    finding = findings_of(stage, filing, [flag for flag in flags if flag.filing == filing.number])[0]
    assert finding.cells
    for sentence in (finding.message, finding.question):
        assert sentence[0].isupper() or sentence[0].isdigit()
        assert sentence.endswith((".", "?", '"'))
        assert not {"nan", "None", "inf", "–"} & set(sentence.replace(",", " ").replace(".", " ").split())


@pytest.mark.parametrize(("profile", "name"), RULES)
def test_the_passing_example_is_judged_and_passes(profile, name):
    judged, flags, _ = outcome(profile, name, load_rulebook(profile).rules[name].passes)
    assert judged
    assert not flags


@pytest.mark.parametrize("name", DEFAULT.rules)
def test_the_rule_is_documented_and_names_only_what_exists(name):
    rule = DEFAULT.rules[name]
    assert {"title", "why", "remedy", "source", "question", "principle", "basis"} <= rule.model_fields_set
    check_references(rule, DEFAULT)

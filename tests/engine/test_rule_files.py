from pathlib import Path

import pytest
from click.testing import CliRunner

from auditor.cli import main
from auditor.errors import AuditorError
from scripts import make_catalogue
from tests.audits import audit_of, findings

RECOVERING = {"emissions": 40, "flared": 60, "activity": 1000, "mcf": 1, "doc": 0.18}
OWN_RULE = "mine:\n  indicator: recovery_share\n  at_most: 0.5\n  severity: error\n  message: {}\n"


@pytest.fixture
def with_rules(tmp_path):
    def audit(text, encoding="utf-8"):
        path = tmp_path / "own.yaml"
        path.write_text(text, encoding=encoding)
        return audit_of(RECOVERING, rule_files=[path])

    return audit


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_retuned_limit_moves_the_finding_and_the_cap(with_rules, encoding):
    assert not findings(audit_of(RECOVERING), "recovery-above-limit")
    audit = with_rules("recovery-above-limit:\n  at_most: 0.5\n", encoding)
    [finding] = findings(audit, "recovery-above-limit")
    assert "60%" in finding.message
    assert "recovery were 50%" in finding.message
    assert audit.landfill_methane[0].revised == pytest.approx(30)


@pytest.mark.parametrize("switch", ["off", "{enabled: false}", "{severity: off}"])
def test_a_rule_that_is_switched_off_is_listed_as_not_run(with_rules, switch):
    audit = with_rules(f"version: 1\nmethod-not-stated: {switch}\n")
    assert not findings(audit, "method-not-stated")
    assert {entry.rule: entry.reason for entry in audit.not_run}["method-not-stated"] == "Switched off by own.yaml."


def test_no_in_a_condition_is_the_notation_key(tmp_path):
    path = tmp_path / "own.yaml"
    path.write_text("key-contradiction:\n  cases: [{when: {keys: NO}, severity: note}]\n", encoding="utf-8")
    audit = audit_of({"category": "5.B.1", "activity": 100, "emissions": "NO"}, rule_files=[path])
    assert [finding.severity for finding in findings(audit, "key-contradiction")] == ["note"]


def test_a_rule_of_ones_own(with_rules):
    [finding] = findings(with_rules(OWN_RULE.format("Recovery is {value:.0%} in {years}, over {limit:.0%}.")), "mine")
    assert (finding.severity, finding.message) == ("error", "Recovery is 60% in 2000, over 50%.")


@pytest.mark.parametrize(
    ("text", "named"),
    [
        ("recovery-above-limit: {at_mots: 1}", ["recovery-above-limit", "at_mots", "Did you mean at_most"]),
        ("recovery-above-limit: {at_most: much}", ["recovery-above-limit", "at_most", "number"]),
        ("recovery-above-limit: {at_most: .nan}", ["recovery-above-limit", "at_most"]),
        ("recovery-above-limit: {at_least: 0.9}", ["recovery-above-limit", "nothing could pass"]),
        ("recovery-above-limit: {severity: fatal}", ["recovery-above-limit", "severity", "warning"]),
        ("recovery-above-limit: {indicator: recovery_shore}", ["indicator", "Did you mean recovery_share"]),
        ("recovery-above-limit: {where: {catgory: 5.A}}", ["where", "Did you mean category"]),
        ("recovery-above-limit: {message: 'It is {valeu}.'}", ["message", "Did you mean value"]),
        ("recovery-above-limit: {explains: [nothing]}", ["explains", "nothing"]),
        ("recovery-above-limit: 0.5", ["recovery-above-limit", "at_most"]),
        ("recovery-above-limt: {at_most: 1}", ["Did you mean recovery-above-limit"]),
        ("mine: {indicator: mcf, at_most: 1, message: x}", ["mine", "severity", "missing"]),
        ("mine: {indicator: mcf, severity: note, message: x}", ["mine", "at_most", "never fire"]),
        ("mcf-below-one: off\nmcf-below-one: on", ["line 2", "twice"]),
        ("a: [", ["not valid YAML"]),
        ("- a\n- b", ["no named entries"]),
        ("version: 2", ["version 2"]),
        ("a: &x [1]\nb: *x", ["aliases"]),
    ],
)
def test_a_malformed_file_gets_a_message(with_rules, text, named):
    with pytest.raises(AuditorError) as error:
        with_rules(text)
    for words in ["own.yaml", *named]:
        assert words in str(error.value)


@pytest.mark.parametrize(
    "template",
    ["{value.__class__}", "{category[0]}", "{value!r}", "{value:{limit}}", "{value:999999999}", "{0}", "{}", "{value"],
)
def test_a_message_can_only_name_a_field(with_rules, template):
    with pytest.raises(AuditorError, match="rule mine, field message"):
        with_rules(OWN_RULE.format(f"'{template}'"))


def test_a_python_tag_is_refused_and_not_run(with_rules, tmp_path):
    with pytest.raises(AuditorError, match="not valid YAML"):
        with_rules(f"mine: !!python/object/apply:os.mkdir ['{(tmp_path / 'made').as_posix()}']")
    assert not (tmp_path / "made").exists()


def test_a_rule_without_its_input_is_listed_with_the_reason():
    reasons = {entry.rule: entry.reason for entry in audit_of(RECOVERING).not_run}
    assert "waste generation rate" in reasons["waste-generation-rate"]
    assert "recovery-above-limit" not in reasons


def test_the_rules_command_lists_explains_and_suggests():
    def run(*arguments):
        return CliRunner().invoke(main, ["rules", *arguments])

    assert "population-mismatch" in run().output
    assert "recovery_share" in run("--indicators").output
    assert "at most 0.2" in run("doc-out-of-range", "--profile", "tufts-2003").output
    misspelt = run("doc-out-of-rang")
    assert (misspelt.exit_code, "Did you mean doc-out-of-range" in misspelt.output) == (2, True)


def test_the_catalogue_is_current():
    page = Path(__file__).parents[2] / "docs" / "rule-catalogue.md"
    assert page.read_text(encoding="utf-8") == make_catalogue.markdown(), "run: python -m scripts.make_catalogue"

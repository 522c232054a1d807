"""The series under a finding, and the categories that it covers."""

import pytest

from auditor.engine.rulebook import load_rulebook
from auditor.errors import AuditorError
from tests.audits import audit_of, findings


def test_a_finding_on_a_share_charts_that_share_in_all_years():
    rows = [{"year": 2020, "emissions": 30, "flared": 10}, {"year": 2021, "emissions": 10, "flared": 40}]
    chart = findings(audit_of(*rows), "recovery-above-limit")[0].chart
    assert (chart.unit, chart.limits) == ("%", [75])
    assert {each.year: each.value for each in chart.years} == pytest.approx({2020: 25, 2021: 80})


def test_every_chart_of_a_real_submission_has_the_years_of_its_finding(real_audits):
    charted = [finding for audit in real_audits.values() for finding in audit.findings if finding.chart]
    assert len(charted) > 50
    assert [one.rule for one in charted if set(one.years) - {each.year for each in one.chart.years}] == []


def test_a_chart_is_checked_and_goes_with_its_indicator(tmp_path):
    path = tmp_path / "rules.yaml"
    path.write_text("recovery-high: {chart: {of: valeu, title: Share}}", encoding="utf-8")
    with pytest.raises(AuditorError, match="has no valeu"):
        load_rulebook(rule_files=[path])
    path.write_text("protein-implausible: {chart: {of: value}}", encoding="utf-8")
    with pytest.raises(AuditorError, match="needs a `title`"):
        load_rulebook(rule_files=[path])
    path.write_text("waste-fuel-split: {indicator: protein, message: Low, question: Why, cases: []}", encoding="utf-8")
    assert load_rulebook(rule_files=[path]).rules["waste-fuel-split"].chart is None

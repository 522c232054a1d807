import dataclasses

import pytest

from auditor.engine.indicators import Measured, all_indicators
from auditor.engine.passes import run_rules, stages
from auditor.engine.stages import Repaired, Reported, cached_per_stage
from auditor.subjects.landfill.mass_balance import mass_balance
from tests.audits import audit_of, findings
from tests.examples import example_facts

# A DOC of 15 is a percentage, which the first pass repairs.
SLIPPED = {"activity": 1000, "mcf": 1, "doc": 15, "emissions": 50}


@pytest.fixture
def reported():
    [(stage, _)] = stages(example_facts(SLIPPED))
    return stage


def test_an_estimate_cannot_be_made_before_the_faults_are_known(reported):
    with pytest.raises(TypeError, match="needs the Repaired stage"):
        mass_balance(reported, 0)
    [year] = mass_balance(run_rules(reported).stage, 0)
    assert year.revised == pytest.approx(1000 * 0.15 * 0.5 * 0.5 * 16 / 12)


def test_the_stages_cannot_be_changed(reported):
    repaired = run_rules(reported).stage
    with pytest.raises(dataclasses.FrozenInstanceError):
        repaired.faults = {}
    with pytest.raises(TypeError):
        repaired.faults[0] = None


def test_what_needs_only_the_filed_facts_is_shared_and_never_sees_a_fault(reported):
    @cached_per_stage
    def seen(stage: Reported):
        return [type(stage)]

    assert seen(reported.repaired({})) is seen(reported)
    assert seen(reported) == [Reported]


def test_the_argument_decides_the_pass():
    indicators = all_indicators()
    assert (indicators["sum_gap"].stage, indicators["submitted_over_calculated"].stage) == (Reported, Repaired)
    with pytest.raises(TypeError, match="Reported or Repaired"):
        cached_per_stage(lambda stage: None)


def test_a_value_for_other_rows_is_refused(reported):
    rows = reported.figures.select("activity", "doc")
    with pytest.raises(ValueError, match="value"):
        Measured(rows, value=rows["amount"].iloc[::-1])


@pytest.mark.parametrize(
    ("limits", "kt_ch4"),
    [("at_most: 0.2", 60), ("at_most: 0.9\n  cases: [{when: {year: 2000}, at_most: 0.5}]", 30)],
)
def test_an_effect_follows_the_limit_of_its_own_rule(tmp_path, limits, kt_ch4):
    rules = tmp_path / "rules.yaml"
    rules.write_text(f"own:\n  indicator: recovery_share\n  severity: note\n  message: High.\n  {limits}", "utf-8")
    audit = audit_of({"emissions": 20, "flared": 80}, rule_files=[rules])
    [own], [shipped] = findings(audit, "own"), findings(audit, "recovery-above-limit")
    assert (own.effect_kt_co2e, shipped.effect_kt_co2e) == pytest.approx((kt_ch4 * 28, 5 * 28))


def test_a_filing_lists_each_figure_with_the_entry_that_counts_first():
    amounts = {"Table10": 3, "Table5.A": 1, "Table5": 2}
    rows = [{"table": table, "submission": 2023, "category": "5.A", "emissions": kt} for table, kt in amounts.items()]
    [(stage, _)] = stages(example_facts([*rows, {"submission": 2023, "category": "1.A", "emissions": 9}]))
    [filing] = stage.filings
    [((year, *figure), entries)] = filing.every("emissions", under=["5"])
    assert (figure, [entry.amount for entry in entries]) == (["5.A", "", "emissions", "CH4"], [1, 2, 3])
    assert filing.entry(year, "1.A", "emissions", gas="CH4").amount == 9
    trend_alone = filing.only([entries[2].id])
    assert trend_alone.entries(year, "5.A", "emissions", gas="CH4") == entries[2:]
    assert trend_alone.entry(year, "1.A", "emissions", gas="CH4") is None

"""What is asked about a parameter, what is repaired, and what an edition changes. Figures are worked by hand."""

import math
from pathlib import Path

import pytest
from pytest import approx

import auditor
from tests.audits import audits_of, findings, serious

DATA = Path(__file__).parent / "data"
SITE = {"category": "5.A.1.a", "activity": 1000, "mcf": 1, "emissions": 50}
SIDE = {"category": "5.A.2", "activity": 100, "mcf": 0.8, "emissions": 3}
DOC = {"doc": 0.15}
MIX = {"composition": {"wood": 0.4, "food": 0.2, "paper": 0.15, "other": 0.25}}
CASES = {
    "wood sites": [SITE | {"docf": 0.5}, SIDE | {"docf": 0.1}, DOC],
    "wood-rich sites": [SITE | {"docf": 0.5}, SIDE | {"docf": 0.15}, DOC],
    "wood by composition": [SITE | {"docf": 0.15}, {"composition": {"wood": 0.9, "food": 0.1, "other": 0}}],
    "doc for docf": [SITE | {"docf": 0.15}, SIDE | {"docf": 0.05}, DOC],
    "food": [SITE | {"docf": 0.7}, DOC],
    "docf of 1996": [SITE | {"docf": 0.77}, DOC],
    "mcf in its range": [SITE | {"mcf": 0.95}, DOC],
    "mcf of 1 elsewhere": [SITE | {"category": "5.A.3"}, DOC],
    "poorly managed": [SITE | {"category": "5.A.1.b", "mcf": 0.7}, DOC],
    "measured oxidation": [SITE | {"oxidation": 0.2}, DOC],
    "industrial doc": [SITE | {"doc": 0.35}],
    "industrial tonnage": [SITE, DOC | {"population": 8010, "waste_generation_rate": 1, "fraction_landfilled": 0.2}],
    "mix": [SITE, MIX],
    "mix with a bulk docf": [SITE | {"docf": 0.5}, MIX],
    "high mcf with recovery": [SIDE | {"mcf": 0.92, "flared": 1}, DOC | {"oxidation": 0.1}],
    "drift": [SITE | {"year": [1998, 1999, 2000], "docf": [0.5, 0.35, 0.35]}, DOC | {"year": None}],
    "better sites": [{"year": [1998, 1999, 2000], "activity": 1000, "mcf": [0.6, 0.8, 1], "emissions": 50}],
    "pulse": [
        {"year": [1998, 1999, 2000], "activity": [0, 1000, 0], "emissions": [None, None, 2], "flared": [None, None, 1]},
        {"year": None, "mcf": 1, "climate": "temperate wet", "composition": {"wood": 0.5, "other": 0.5}},
    ],
}


@pytest.fixture(scope="module")
def of_2006():
    return audits_of(CASES)


@pytest.fixture(scope="module")
def of_2019():
    return audits_of(CASES, profile="ipcc-2019")


def replaced(audit):
    return {(each.category, each.measure) for each in audit.mass_balance[-1].repairs if each.before is not None}


def test_tier_1_takes_docf_by_material():
    [audit] = auditor.audit(DATA / "docf-by-material.csv").audits
    # 500 x (0.4 x 0.43 x 0.1 + 0.2 x 0.15 x 0.7 + 0.15 x 0.4 x 0.5) x 0.5 x 16/12
    assert (audit.landfill_methane[0].calculated, audit.landfill_methane[0].revised) == approx((22.7333,) * 2, abs=1e-4)
    assert not serious(audit)


def test_the_doc_of_construction_waste_stands():
    [audit] = auditor.audit(DATA / "construction-waste.csv").audits
    assert audit.landfill_methane[0].revised == approx(5000 * 0.4 * 0.04 * 0.5 * 2 / 3)
    assert not findings(audit, "doc-out-of-range")


@pytest.mark.parametrize(
    ("name", "rule"),
    [
        ("docf of 1996", "docf-out-of-range"),
        ("mcf in its range", "mcf-below-one"),
        ("mcf of 1 elsewhere", "mcf-out-of-range"),
        ("measured oxidation", "oxidation-out-of-range"),
        ("industrial doc", "doc-out-of-range"),
        ("industrial tonnage", "landfilled-mass-mismatch"),
    ],
)
def test_a_value_that_can_be_right_is_asked_about_and_stays(of_2006, name, rule):
    assert findings(of_2006[name], rule)
    assert not replaced(of_2006[name])


@pytest.mark.parametrize("name", ["wood sites", "wood-rich sites", "wood by composition", "food", "poorly managed"])
def test_what_the_refinement_allows_is_a_note_under_2006_and_nothing_under_2019(of_2006, of_2019, name):
    def asked(audit):
        return [
            each
            for rule in ("docf-out-of-range", "mcf-out-of-range", "mcf-not-default")
            for each in findings(audit, rule)
        ]

    [finding] = asked(of_2006[name])
    assert finding.severity == "note" and "2019 Refinement" in finding.message and "looks like" not in finding.message
    assert not replaced(of_2006[name]) and not asked(of_2019[name])


def test_doc_in_the_cell_for_docf_is_replaced_under_both_editions_and_has_no_effect(of_2006, of_2019):
    for audit in (of_2006["doc for docf"], of_2019["doc for docf"]):
        finding = findings(audit, "docf-out-of-range")[0]
        assert (finding.severity, finding.effect_kt_co2e) == (
            "warning",
            None,
        ) and "may have been entered in the cell for DOCf" in finding.message
        assert replaced(audit) == {("5.A.1.a", "docf"), ("5.A.2", "docf")}


def test_the_refinement_gives_docf_by_type_where_the_party_gives_none(of_2006, of_2019):
    assert of_2006["mix"].mass_balance[0].calculated == approx(1000 * 0.262 * 0.5 * 2 / 3)
    assert of_2019["mix"].mass_balance[0].calculated == approx(1000 * 0.0682 * 2 / 3)
    assert of_2019["mix with a bulk docf"].mass_balance[0].calculated == approx(1000 * 0.262 * 0.5 * 2 / 3)
    [docf] = [each for each in of_2019["mix"].mass_balance[0].calculated_inputs if each.name == "docf"]
    assert "2019 Refinement, volume 5, tables 3.0" in docf.source


def test_decay_takes_the_refinements_docf_and_its_range(of_2019):
    decay = of_2019["pulse"].decay
    assert decay.years[-1].generated == approx(1000 * 0.5 * 0.43 * 0.1 * (1 - math.exp(-0.03)) * 2 / 3)
    [docf] = [row for row in decay.parameters if row.name == "docf"]
    assert (docf.low, docf.high) == approx((0.01, 0.19))


def test_the_draws_move_the_composition_by_30_and_recovery_by_10_percent(of_2006):
    decay = of_2006["pulse"].decay
    generated, swings = (
        decay.years[-1].generated,
        {swing.name: (swing.at_low, swing.at_high) for swing in decay.tornado},
    )
    assert swings["composition"] == approx((0.7 * generated - 1, 1.3 * generated - 1))
    assert swings["recovered"] == approx((generated - 0.9, generated - 1.1))


def test_the_effect_of_an_mcf_acts_on_all_that_is_generated(of_2006):
    audit = of_2006["high mcf with recovery"]
    [finding] = findings(audit, "mcf-not-default")
    generated = 3 / 0.9 + 1
    assert finding.effect_kt_co2e == approx((3 - (generated * 0.8 / 0.92 - 1) * 0.9) * audit.yardsticks.gwp_ch4)


def test_the_mcf_of_all_landfills_may_follow_the_mix_of_sites(of_2006):
    assert not findings(of_2006["better sites"], "landfill-parameter-drift")


def test_a_drift_is_asked_once_and_acts_only_as_its_deposits_decay(of_2006):
    audit = of_2006["drift"]
    [finding] = [each for each in audit.findings if each.measure == "docf"]
    assert (finding.rule, finding.years) == ("landfill-parameter-drift", [1999, 2000])
    # In 2000, the deposit of 1999 weighs 1 and the 41 before it e^-0.09, e^-0.18, ...
    older = sum(math.exp(-0.09 * age) for age in range(1, 42))
    scale = (0.5 + 0.5 * older) / (0.35 + 0.5 * older)
    assert finding.effect_kt_co2e == approx(50 * (scale - 1) * audit.yardsticks.gwp_ch4)


def test_the_docf_of_wood_waste_sites_stands_in_a_real_submission(corpus):
    # Table5.A of 2021: D14 is 10%, and C14 is 0.92 at 27.834 kt CH4. The documentation box names wood waste.
    [workbook] = (corpus / "reviewed" / "CAN-2023").glob("*_2021_*.xlsx")
    [audit] = auditor.audit(workbook).audits
    [docf], [mcf] = findings(audit, "docf-out-of-range"), findings(audit, "mcf-not-default")
    assert not replaced(audit)
    assert (docf.severity, docf.cells[0].cell, mcf.cells[0].cell) == ("note", "D14", "C14")
    assert "wood waste" in docf.explanations[0].text
    assert mcf.effect_kt_co2e == approx(27.834 * (1 - 0.8 / 0.92) * 25)

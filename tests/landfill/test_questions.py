"""Which questions on landfills are asked, how often, and with which effect. Figures are worked by hand."""

from pathlib import Path

import pytest

import auditor
from tests.audits import findings
from tests.batch import Batch

NEGATED = Path(__file__).parent / "data" / "negated-sentence.csv"
STANDING = "landfill-parameters-not-stated"
SITE = {"category": "5.A.1.a", "activity": 1000, "mcf": 1, "emissions": 30}
KEY = {"category": "5.A", "key_category": "L,T"}
REGION = {"region": "Western Europe"}
DECLARED = {"category": "5.A", "documentation": "DOC is reported instead of DOCf"}
OTHERS = {"year": None, "k": 0.09, "oxidation": 0.1, "methane_fraction": 0.5}

case = Batch()
UNSTATED = case(SITE | {"docf": 0.5}, KEY)
NOT_KEY = case(SITE | {"docf": 0.5}, KEY | {"key_category": "no"})
SUPPLIED = case(SITE | {"docf": 0.5}, KEY, OTHERS | {"composition": {"food": 0.5, "other": 0.5}})
LOW_YIELD = case(SITE | {"year": list(range(1960, 2001)), "emissions": [None] * 39 + [3, 3]}, KEY, REGION)
USUAL_DOC = case(SITE | {"docf": 0.15}, DECLARED, KEY, OTHERS)
HIGH_DOC = case(SITE | {"docf": 0.35}, DECLARED)
LOW_DOCF = case(SITE | {"docf": 0.35})
LIKE_DOC = case(SITE | {"docf": 0.13})
RECOVERING = case(SITE | {"emissions": 9, "flared": 50, "energy_recovery": 40, "oxidation": 0.1})


def test_a_sentence_that_denies_inert_waste_is_quoted_and_the_warning_stays():
    [finding] = findings(auditor.audit(NEGATED).audits[0], "decay-deviation")
    assert finding.severity == "warning" and "says" not in finding.message
    assert [each.text for each in finding.explanations] == ["Inert waste is excluded from the tonnage."]


def test_a_key_category_is_asked_for_the_parameters_that_it_lacks():
    [finding] = findings(UNSTATED(), STANDING)
    assert "DOC or waste composition" in finding.question and "DOCf" not in finding.question
    assert "parameter sheet" in finding.question and finding.effect_kt_co2e is None
    assert not findings(NOT_KEY(), STANDING) and not findings(SUPPLIED(), STANDING)


def test_that_question_does_not_hide_the_warning_on_an_unusual_yield():
    found = {each.rule: each.severity for each in LOW_YIELD().findings if each.rule in (STANDING, "decay-deviation")}
    assert found == {STANDING: "note", "decay-deviation": "warning"}


def test_a_declared_doc_is_judged_as_doc_and_leaves_docf_to_be_asked_for():
    checked = {each.rule: each.figures_checked for each in USUAL_DOC().rules}
    assert checked["doc-out-of-range"] == 1 and not findings(USUAL_DOC(), "doc-out-of-range")
    assert "up to 2000: DOCf." in findings(USUAL_DOC(), STANDING)[0].question
    [finding] = findings(HIGH_DOC(), "doc-out-of-range")
    assert finding.cells[0].cell.endswith("docf") and not findings(LOW_DOCF(), "doc-out-of-range")


@pytest.mark.parametrize("audit", [HIGH_DOC, LIKE_DOC])
def test_a_cell_that_may_hold_doc_gives_no_effect_and_no_correction_of_docf(audit):
    [finding] = findings(audit(), "docf-out-of-range")
    assert finding.effect_kt_co2e is None
    assert finding.id not in [offer["id"] for offer in audit().implied_corrections]


def test_a_true_docf_has_the_effect_of_the_default():
    [finding] = findings(LOW_DOCF(), "docf-out-of-range")
    assert finding.effect_kt_co2e == pytest.approx(30 * (0.5 / 0.35 - 1) * 28)


def test_the_effect_of_recovery_above_the_screening_limit_is_conditional():
    finding = findings(RECOVERING(), "recovery-above-limit")[0]
    # 9 / 0.9 + 90 = 100 kt are generated, and the cover would oxidise a tenth of the 15 kt above the limit.
    assert (finding.effect_kt_co2e, finding.effect_conditional) == (pytest.approx(15 * 0.9 * 28), True)
    assert "a screening limit of this tool; the Guidelines set none" in finding.message

"""A DOCf cell that holds DOC."""

import pytest

from tests.batch import Batch

ROW = {"category": "5.A.1.a", "activity": 1000, "mcf": 1, "docf": 0.12, "emissions": 30}
# Tonnage x DOC x the default DOCf and methane fraction x 16/12.
ON_THAT_DOC = 1000 * 0.12 * 0.5 * 0.5 * 16 / 12
ADMISSIONS = [
    "DOC is reported instead of DOCf",
    "The values are DOC, not DOCf.",
    "The DOCf column contains the DOC of mixed waste.",
]
OTHER_WORDS = [
    "DOCf is reported instead of DOC.",
    "DOC is not reported instead of DOCf.",
    "DOC and DOCf are country-specific.",
    "5.A.2: DOC is reported instead of DOCf",
]

case = Batch()
SAYING = {words: case(ROW, {"category": "5.A", "documentation": words}) for words in ADMISSIONS + OTHER_WORDS}
SILENT = case(ROW)
WITH_OWN_DOC = case(ROW, {"category": "5.A", "documentation": ADMISSIONS[0], "doc": 0.18})
WOOD = case(ROW | {"docf": 0.1})
TRUE_DOCF = case(ROW | {"docf": 0.5}, {"category": "5.A", "documentation": ADMISSIONS[0]})


@pytest.mark.parametrize("words", ADMISSIONS)
def test_where_the_party_says_so_every_estimate_takes_it_as_doc(words):
    audit = SAYING[words]()
    [year] = audit.mass_balance
    assert (year.calculated, year.revised, year.repairs) == (pytest.approx(ON_THAT_DOC), year.calculated, [])
    carbon = {row.name: row.most for row in audit.decay.parameters}
    assert (carbon["doc"], carbon["docf"]) == (0.12, 0.5)


@pytest.mark.parametrize("words", OTHER_WORDS)
def test_other_words_leave_calculated_without_doc(words):
    assert SAYING[words]().mass_balance[0].calculated is None


def test_where_it_only_looks_so_revised_takes_it_as_a_recorded_repair():
    [year] = SILENT().mass_balance
    assert (year.calculated, year.revised) == (None, pytest.approx(ON_THAT_DOC))
    doc, docf = year.repairs
    assert [(each.measure, each.before, each.after) for each in year.repairs] == [
        ("doc", None, 0.12),
        ("docf", 0.12, 0.5),
    ]
    assert "docf-out-of-range" in doc.why and doc.cells == docf.cells != []


def test_a_doc_in_its_own_place_comes_first():
    assert WITH_OWN_DOC().mass_balance[0].calculated == pytest.approx(ON_THAT_DOC * 0.18 / 0.12)


@pytest.mark.parametrize("audit", [WOOD, TRUE_DOCF])
def test_a_figure_that_docf_can_be_stays_docf(audit):
    [doc] = [each for each in audit().mass_balance[0].revised_inputs if each.name == "doc"]
    assert doc.origin == "default"


def test_france_says_so_and_turkiye_does_not(real_audit):
    france, turkiye = (real_audit(name).mass_balance[-1] for name in ("FRA-2023", "TUR-2023"))
    assert {round(each.value, 4) for each in france.calculated_inputs if each.name == "doc"} == {0.1492}
    assert turkiye.calculated is None
    assert [each.after for each in turkiye.repairs if each.measure == "doc"] == pytest.approx([0.1329] * 2, abs=1e-4)


def test_the_doc_that_france_declares_is_judged_by_the_range_of_doc(real_audit):
    # Table5.A D12 to D14 in four workbooks; the fourth type of site has no waste.
    [rule] = [each for each in real_audit("FRA-2023").rules if each.rule == "doc-out-of-range"]
    assert rule.figures_checked == 12

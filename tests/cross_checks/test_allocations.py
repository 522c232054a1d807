import pytest
from hypothesis import given
from hypothesis import strategies as st

from auditor.facts import categories
from auditor.subjects.cross_checks.elsewhere import destinations, named_categories


@pytest.mark.parametrize(
    ("text", "codes"),
    [
        ("1.A.1.a", ["1.A.1.a"]),
        ("1A1a", ["1.A.1.a"]),
        ("1A1ai and 1A2gviii", ["1.A.1.a.i", "1.A.2.g.viii"]),
        ("1.AA.1.a", ["1.A.1.a"]),
        ("CRF 1.A.1.a. Public electricity", ["1.A.1.a"]),
        ("1.A.1.a, 1.A.2.c and 1.A.2.g", ["1.A.1.a", "1.A.2.c", "1.A.2.g"]),
        ("1.A.1.Energy industries", ["1.A.1"]),
        ("see CRF 3.B", ["3.B"]),
        ("5.C.1.2.b.2", ["5.C.1.b.ii.2"]),
        ("5.C.2.2.b - Waste", ["5.C.2.b.ii"]),
        ("5.C.1.b.ii.2", ["5.C.1.b.ii.2"]),
        ("Energy sector", []),
        ("CH4 for energy recovery", []),
        ("included in energy recovery", []),
        ("See Annex 5 and section 7.2 of the 2006 Guidelines", []),
    ],
)
def test_codes_are_read_as_parties_write_them(text, codes):
    assert named_categories(text) == codes


def test_the_allocation_decides_and_an_explanations_subject_is_no_destination():
    explanation = "Emissions from 5.C.1.1.b Clinical Waste are included in 1.A.1.a"
    assert destinations("5.C.1.a.ii.3", ["", explanation]) == ["1.A.1.a"]
    assert destinations("5.C.1.a.ii.3", ["1.A.5", explanation]) == ["1.A.5"]


@given(
    st.sampled_from([code for code in categories.NAMES if code.startswith("5.")]),
    st.sampled_from(["", ".", " Other", ")"]),
)
def test_every_waste_code_reads_back(code, ending):
    assert named_categories(f"Reported in ({code}{ending}") == [code]

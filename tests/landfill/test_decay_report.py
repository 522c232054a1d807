import re
from pathlib import Path

import pytest

import auditor
from auditor.documents import audit_files
from auditor.render import pages
from tests.audits import audit_of

SAMPLES = Path(__file__).parents[2] / "sample_submissions"


def words(audit):
    page = pages.html(pages.AUDIT_REPORT, **audit_files.page_context(audit, [], {}))
    section = re.search(r'<h3 id="decay".*?</section>', page, re.DOTALL)[0]
    return " ".join(re.sub(r"<[^>]+>", " ", section).split()), page


@pytest.fixture(scope="module")
def examplia():
    return auditor.audit(SAMPLES / "clean").audits[0]


def test_workbooks_with_a_full_sheet_give_what_the_samples_own_model_gave(examplia):
    rows = examplia.landfill_methane
    assert len(rows) == 34
    assert [row.decay for row in rows] == pytest.approx([row.submitted for row in rows], rel=1e-6)


def test_an_exact_recomputation_has_every_part_and_no_screening_label(examplia):
    text, page = words(examplia)
    for part in (
        "exact, independent",
        "Sensitivity analysis",
        "The parameters of first-order decay",
        "Maximum possible methane generation",
    ):
        assert part in text
    assert "screening" not in text
    assert 'id="other-categories"' in page


def test_a_thin_history_is_labelled_and_its_filled_years_are_named():
    text, _ = words(audit_of({"activity": 1000, "emissions": 30}))
    for part in (
        "screening estimate",
        "No finding is based on this estimate",
        "1950-1999",
        "accounts for 100% of the methane",
        "Default for Western Europe",
    ):
        assert part in text


@pytest.mark.parametrize(
    ("row", "reason"),
    [
        ({"emissions": 30}, "because it requires an amount of waste"),
        ({"activity": 9, "emissions": 3, "k": -1}, "impossible"),
    ],
)
def test_without_an_estimate_the_section_says_why(row, reason):
    text, _ = words(audit_of(row))
    assert reason in text
    assert "Sensitivity analysis" not in text


def test_there_is_one_landfill_section_and_it_says_why_no_doc_is_implied():
    _, page = words(audit_of({"year": [2019, 2020], "activity": 1000, "mcf": 1, "emissions": 30}))
    assert [title for title in re.findall(r"<h2[^>]*>(.*?)</h2>", page) if "andfill" in title] == [
        "Methane from landfills"
    ]
    assert "No DOC can be derived from the time series of 5.A. A fit needs 10 years" in " ".join(page.split())

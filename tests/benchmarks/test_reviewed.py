import pytest

from benchmarks.reviewed.scoring import ANSWERS, asking, recall, report, rows_of
from tests.audits import audit_of, serious

ASKED = {"id": "X1", "rules": "recovery-above-limit", "category": "5.A", "gas": "CH4", "year": "2000"}


@pytest.fixture(scope="module")
def audit():
    return audit_of({"emissions": 10, "flared": 40})


@pytest.mark.parametrize("other", [{"rules": "series-gap"}, {"category": "5.B"}, {"gas": "N2O"}, {"year": "1999"}])
def test_a_question_needs_its_rule_place_and_year(audit, other):
    assert asking(audit, ASKED).rule == "recovery-above-limit"
    assert asking(audit, ASKED | other) is None


def test_a_finding_without_a_label_is_not_worth_sending(audit):
    questions = [{"submission": "AUT", "id": name, "weight": "3"} for name in ("X1", "X2")]
    labels = [{"submission": "AUT", "id": asking(audit, ASKED).id, "label": "worth sending"}]
    tables = report({"AUT": audit}, questions, [ASKED], labels)
    assert "| 3 | 2 | 1 (50%) | 1 | X2 |" in tables
    assert f"| {len(serious(audit))} | 1 ({1 / len(serious(audit)):.0%}) | 0 | {len(audit.findings) - 1} |" in tables


def test_the_weighty_questions_of_the_review_are_raised_in_few_findings(corpus, reviewed_audit):
    questions = rows_of(corpus / "reviewed" / "questions.tsv")
    names = {row["submission"] for row in questions}
    audits = {name: reviewed_audit(name) for name in names}
    raised = recall(audits, questions, rows_of(ANSWERS))
    left = {
        weight: [row["id"] for row in questions if row["weight"] == weight and not raised[row["id"]]] for weight in "23"
    }
    assert left["3"] == []
    assert len(left["2"]) <= 0.2 * sum(row["weight"] == "2" for row in questions)
    assert all(len(serious(audit)) <= 25 and len(audit.findings) <= 40 for audit in audits.values())

import pytest

from auditor.engine.passes import stages
from auditor.engine.rulebook import load_rulebook
from auditor.engine.statements import said, statements
from auditor.errors import AuditorError
from tests.audits import audit_of, findings
from tests.examples import example_facts

BOX = (
    "5.A/2000: 5A: Sites are listed in annex 3.5, e.g. Examplia North. The tonnage includes inert waste.\n"
    "5.A.2: Dumps closed in 1995. NOx from fires is in 5.C.2.2.b.\n"
    "Their MCF is a mean.\n"
    "5.A.3:"
)
RULE = """
own:
  indicator: activity
  at_most: 10
  severity: warning
  message: The tonnage is high.
  quotes: []
  cases: [{says: [includes + inert], severity: note, question: "How much is inert?"%s}]
"""


@pytest.fixture(scope="module")
def heard():
    rows = [{"category": "5.A", "documentation": BOX}, {"category": "5", "documentation": BOX + "\n5.: See 5.D."}]
    [(stage, _)] = stages(example_facts(rows))
    return stage, stage.filings[0]


def test_a_box_is_split_into_whole_sentences_under_their_rows(heard):
    assert [(each.category, each.text) for each in statements(*heard)] == [
        ("5.A", "Sites are listed in annex 3.5, e.g. Examplia North."),
        ("5.A", "The tonnage includes inert waste."),
        ("5.A.2", "Dumps closed in 1995."),
        ("5.A.2", "NOx from fires is in 5.C.2.2.b."),
        ("5.A.2", "Their MCF is a mean."),
        ("5", "See 5.D."),
    ]


@pytest.mark.parametrize(
    ("phrase", "category", "gas", "count"),
    [
        ("mcf", "5.A.2", "", 1),
        ("mcf", "5.A.1.a", "", 0),
        ("fire", "5.C.2.b.ii", "", 1),
        ("fire", "5.A.2", "CH4", 0),
        ("ert", "5.A", "", 0),
        ("tonnage + dumps", "5.A", "", 0),
        ("see", "5.B", "", 0),
    ],
)
def test_a_sentence_bears_on_its_own_rows_and_gases(heard, phrase, category, gas, count):
    assert len(said(*heard, [phrase], category, gas)) == count


def test_words_lower_a_finding_and_only_their_sentence_is_quoted(tmp_path):
    (rules := tmp_path / "rules.yaml").write_text(RULE % "", "utf-8")
    rows = [{"category": ["5.A.1.a", "5.B.1"], "activity": 20}, {"category": "5.A", "documentation": BOX}]
    composted, landfilled = findings(audit_of(*rows, rule_files=[rules]), "own")
    assert (composted.severity, composted.explanations) == ("warning", [])
    assert landfilled.severity == "note" and landfilled.question.startswith("How much is inert? Does the text quoted")
    assert [each.text for each in landfilled.explanations] == ["The tonnage includes inert waste."]


def test_words_cannot_hide_a_finding(tmp_path):
    (rules := tmp_path / "rules.yaml").write_text(RULE % ", at_most: 1000", "utf-8")
    with pytest.raises(AuditorError, match="never hide"):
        load_rulebook(rule_files=[rules])

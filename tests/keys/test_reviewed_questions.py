"""Questions of the model-labelled review that the latest workbook alone must raise, each at its own cell."""

import pytest

import auditor
from tests.audits import findings

QUESTIONS = {
    "MLT-2024": {"Table5.A!H11": "recovery-not-reported", "Table5.A!D14": "activity-not-given"},
    "CAN-2023": {"Table5.D!B11": "activity-not-given", "Table5.D!I10": "recovery-exceeds-biogas"},
    "JPN-2023": {"Table5.D!B10": "activity-not-given", "Table1.A(a)s4!G65": "waste-fuel-factor"},
    "RUS-2023": {
        "Table5.A!B14": "source-not-occurring",
        "Table5.C!B15": "source-not-occurring",
        "Table5.D!J11": "keys-disagree",
        "Table5.D!C10": "sludge-without-destination",
        "Table1.A(a)s4!B88": "waste-fuel-split",
        "Table5.A!J12": "key-unexplained",
    },
    "GBR-2023": {
        "Table5.B!G13": "recovery-not-reported",
        "Table5.D!D11": "activity-not-given",
        "Table5.C!F13": "key-contradiction",
        "Table5!B24": "stored-carbon-not-reported",
    },
}


@pytest.mark.parametrize("name", QUESTIONS)
def test_the_question_is_raised_at_its_cell(corpus, name):
    [audit] = auditor.audit(max((corpus / "reviewed" / name).glob("*.xlsx"))).audits
    for cell, rule in QUESTIONS[name].items():
        assert cell in {f"{found.cells[0].sheet}!{found.cells[0].cell}" for found in findings(audit, rule)}
    # Their Table 9 says where each IE is included.
    assert name not in ("CAN-2023", "JPN-2023") or not findings(audit, "key-unexplained")


def test_the_box_of_the_energy_table_is_heeded(reviewed_audit):
    [found] = [each for each in reviewed_audit("GBR-2023").findings if each.rule == "waste-fuel-factor"]
    assert (found.explanations[0].place.sheet, found.explanations[0].place.cell) == ("Table1.A(a)s4", "B114")
    assert "biogenic content from MSW incineration" in found.explanations[0].text

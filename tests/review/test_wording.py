"""The words of a drafted recommendation, and of a finding that speaks to a compiler."""

import pytest

import auditor
from auditor.engine.rulebook import load_rulebook
from auditor.review.recommendations import drafts, subject
from auditor.review.roles import in_role
from tests.audits import audit_of
from tests.review.working import RECOVERY, by_rule


@pytest.fixture
def finding(audit):
    def made(**fields):
        fields["remedy"] = next((each.remedy for each in audit.rules if each.rule == fields.get("rule", RECOVERY)), "")
        return by_rule(audit, RECOVERY).model_copy(update={"consequences": [], "is_mandatory": False} | fields)

    return made


def test_a_draft_names_every_row_and_gas_but_not_their_totals(audit, finding):
    def row(category, gas, years=(2020,), **more):
        fields = {"rule": "not-estimated", "measure": "emissions", "category": category, "gas": gas}
        return finding(**fields, years=list(years), **more)

    likes = [row("5.B.1", "N2O"), row("5.B", "CH4"), row("5.C.2", "CO2", (1990, 1991))]
    assert [*drafts(audit.model_copy(update={"findings": [row("5.B.1", "CH4", consequences=likes)]})).values()] == [
        "For the CH4 and N2O emissions under 5.B.1 (composting) in 2020, and the CO2 emissions under 5.C.2 in "
        "1990-1991, the review team encourages the Party to estimate the source, or give its likely level "
        "in Table 9."
    ]
    assert subject(row("5.F.1", "CO2")).startswith("the carbon reported under 5.F.1")
    assert subject(finding(rule="reviewer", measure="", category="", gas="", years=[])) == ""


def test_a_second_request_of_a_draft_is_the_review_teams_too(audit, finding):
    [draft] = drafts(audit.model_copy(update={"findings": [finding(rule="activity-not-given")]})).values()
    assert draft.endswith("other data, it encourages the Party to give them in the documentation box.")


def test_the_draft_follows_the_case_of_the_rule():
    def draft(national_total):
        audit = audit_of({"national_total": national_total}, {"category": "5.B.1", "activity": 100, "emissions": "NE"})
        return drafts(audit)[by_rule(audit, "not-estimated").id]

    # The default factor gives 28 kt CO2 eq, against thresholds of 20 and 50 kt.
    assert "recommends that the Party estimate and report these emissions" in draft(40_000)
    assert "encourages the Party to estimate the source, or give its likely level" in draft(100_000)


def test_a_to_do_holds_the_question_and_the_remedy_as_they_are_written(audit, finding):
    asked = finding(severity="warning", question='Please explain "the Party" in 2020.')
    [to_do] = in_role(audit.model_copy(update={"findings": [asked]}), "compiler").findings
    remedy = load_rulebook().rules[RECOVERY].remedy
    assert to_do.question == (
        f'Check this, and correct what is wrong. A reviewer would ask: “Please explain "the Party" in 2020.” '
        f"Remedy: {remedy} If you change nothing, explain why in the inventory report."
    )


@pytest.mark.parametrize(
    ("role", "expected"),
    [("reviewer", "The Party's MCF is high, says the Party."), ("compiler", "Your MCF is high, says your inventory.")],
)
def test_a_rule_speaks_to_each_role_through_its_placeholders(table, tmp_path, role, expected):
    rule = "own: {indicator: mcf, at_most: 0, severity: note, message: '{party_s} MCF is high, says {the_party}.'}"
    (rules := tmp_path / "own.yaml").write_text(rule, encoding="utf-8")
    [audit] = auditor.audit(table, rules=rules, role=role).audits
    assert expected in audit.model_dump_json()

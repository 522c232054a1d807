"""The words of a drafted recommendation, and of a finding that speaks to a compiler."""

import re

import pytest

from auditor.engine.rulebook import load_rulebook
from auditor.review.recommendations import drafts, subject
from auditor.review.roles import in_role, page_in_role
from tests.review.working import RECOVERY, by_rule


@pytest.fixture
def finding(audit):
    def made(**fields):
        return by_rule(audit, RECOVERY).model_copy(update={"consequences": [], "is_mandatory": False} | fields)

    return made


def test_a_draft_names_every_row_and_gas_but_not_their_totals(audit, finding):
    def row(category, gas, years=(2020,), **more):
        fields = {"rule": "not-estimated", "measure": "emissions", "category": category, "gas": gas}
        return finding(**fields, years=list(years), **more)

    likes = [row("5.B.1", "N2O"), row("5.B", "CH4"), row("5.C.2", "CO2", (1990, 1991))]
    assert [*drafts(audit.model_copy(update={"findings": [row("5.B.1", "CH4", consequences=likes)]})).values()] == [
        "For the CH4 and N2O emissions under 5.B.1 (composting) in 2020, and the CO2 emissions under 5.C.2 in "
        "1990-1991, the review team encourages the Party to estimate the source, or give an approximate size "
        "in Table 9."
    ]
    assert subject(row("5.F.1", "CO2")).startswith("the carbon reported under 5.F.1")
    assert subject(finding(rule="reviewer", measure="", category="", gas="", years=[])) == ""


def test_a_second_request_of_a_draft_is_the_review_teams_too(audit, finding):
    [draft] = drafts(audit.model_copy(update={"findings": [finding(rule="activity-not-given")]})).values()
    assert draft.endswith("other data, it encourages the Party to give them in the documentation box.")


def test_no_question_of_any_rule_speaks_to_a_compiler_as_a_reviewer(audit, finding):
    findings = [
        finding(rule=name, question=case.question, message=" ".join([rule.message, getattr(case, "remark", "")]))
        for name, rule in load_rulebook("ipcc-2006").rules.items()
        for case in (rule, *rule.cases)
    ]
    odd = re.compile(r"(?<!\")\b[Pp]lease\b|\b([Tt]he Party|[Ww]e)\b|your[.,;?]|orrect[^.]*: correct|Document an? ")
    spoken = in_role(audit.model_copy(update={"findings": findings}), "compiler").findings
    assert [text for each in spoken for text in (each.message, each.question) if odd.search(text)] == []


def test_a_possessive_without_a_noun_becomes_yours():
    page = "<p>Figures in bold are the Party&#39;s. An arrow leads from the Party's figure.</p>"
    assert page_in_role(page, "compiler") == "<p>Figures in bold are yours. An arrow leads from your figure.</p>"

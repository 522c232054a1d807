import io
import re
from pathlib import Path

import docx
import pytest

import auditor
from auditor.bundled import profile_names
from auditor.documents.questions_docx import questions_document
from auditor.engine.rulebook import load_rulebook
from auditor.errors import AuditorError
from auditor.reference import population, provisions
from tests.audits import audit_of, findings
from tests.batch import Batch

DATA = Path(__file__).parent / "data"
BINDING = re.compile(r"decision \d+/C(MA|P)\.\d+, |2006 IPCC Guidelines|2019 Refinement")
PAPERS = re.compile(r"Ackerman|Havr|Tufts|bonsai|Gregory|Skovgaard|et al|auditor's own")
batch = Batch()
NOT_ESTIMATED = {"category": "5.B.1", "emissions": "NE"}


@pytest.mark.parametrize("profile", profile_names())
def test_every_shipped_rule_cites_only_what_binds_a_party(profile):
    for rule in load_rulebook(profile).rules.values():
        for basis in (rule.basis, *(case.basis for case in rule.cases if case.basis)):
            for era in ("CRT", "CRF"):
                cited = provisions.worded(basis, era).split("; ")
                assert all(map(BINDING.match, cited)), (rule.name, cited)
        assert not PAPERS.search(" ".join([rule.message, rule.question, *(case.remark for case in rule.cases)]))


@pytest.mark.parametrize(
    ("case", "basis"),
    [
        (batch({"era": "CRT"}, NOT_ESTIMATED), "decision 18/CMA.1, annex, paragraphs 30 and 32"),
        (batch({"era": "CRF"}, NOT_ESTIMATED), "decision 13/CP.20, annex, paragraphs 75(d) and 82"),
        (batch(NOT_ESTIMATED), "decision 18/CMA.1, annex, paragraphs 30 and 32"),
        (batch(NOT_ESTIMATED | {"party": "X04", "submission": 2020, "annex_i": "yes"}), "decision 13/CP.20"),
    ],
)
def test_the_basis_is_in_the_instrument_of_the_filing(case, basis):
    assert findings(case(), "not-estimated")[0].basis.startswith(basis)


def test_the_questions_cite_no_paper_although_the_limits_come_from_one():
    audit = audit_of({"population": 8_000_000, "oxidation": 0.5, "emissions": 0})
    text = "\n".join(each.text for each in docx.Document(io.BytesIO(questions_document(audit))).paragraphs)
    assert text.count("Basis: ") == len(audit.findings) > 1
    assert not PAPERS.search(text)
    assert "Ackerman" in next(rule.source for rule in audit.rules if rule.rule == "population-mismatch")


def test_a_misspelt_provision_is_refused(tmp_path):
    (tmp_path / "own.yaml").write_text("cell-empty: {basis: notation-key}", encoding="utf-8")
    with pytest.raises(AuditorError, match="Did you mean notation-keys"):
        load_rulebook(rule_files=[tmp_path / "own.yaml"])


def test_flexibility_is_for_developing_countries():
    [developed] = auditor.audit(DATA / "fx-annex-i.csv").audits
    assert developed.yardsticks.threshold_kt_co2e == 200
    assert findings(developed, "flexibility-not-available")[0].basis.endswith("31; decision 5/CMA.3, paragraph 5")
    developing = audit_of({"party": "KEN", "national_total": 400_000}, {"party": "KEN", "emissions": "FX"})
    assert developing.yardsticks.threshold_kt_co2e == 400
    assert not findings(developing, "flexibility-not-available")


def test_the_union_has_the_members_of_its_submission():
    [audit] = auditor.audit(DATA / "eu-15.csv").audits
    assert next(rule.figures_checked for rule in audit.rules if rule.rule == "population-mismatch") == 1
    assert not findings(audit, "population-mismatch")
    assert population.population("EUA", 2000, 2003) == pytest.approx(377_000, rel=0.01)
    assert min(population.accepted_populations("EUA", 2000, 2020)) > 420_000


@pytest.mark.parametrize(("party", "fires"), [("FRA", True), ("ITA", False)])
def test_a_rule_may_name_a_party_in_words(party, fires):
    audit = audit_of({"party": party, "doc": 0.15}, rule_files=[DATA / "party-by-name.yaml"])
    assert bool(findings(audit, "mine")) == fires
    reasons = [each.reason for each in audit.not_run if each.rule == "mine"]
    assert reasons == ([] if fires else ["Needs a number for the DOC, where party is France."])

"""A spreadsheet that is not the model behind the tables must not pass for it."""

from functools import cache

import pandas as pd
from pytest import approx

from auditor.audits import review
from auditor.documents import audit_files
from auditor.facts.tables import TYPED_FILE
from auditor.readers import read_paths
from auditor.readers.reading import Reading
from auditor.render import pages
from auditor.review.corrections import suggestions
from tests.audits import findings
from tests.examples import example_facts

YEARS = list(range(2016, 2021))
FILED = {"table": "Table5.A", "category": "5.A.1.a", "year": YEARS, "activity": 900, "mcf": 1, "emissions": 50}
NO_RECOVERY = {"flared": "NO", "energy_recovery": "NO"}
# It landfills a ninth of the filed tonnage, half of it at a type of site that the tables lack.
MODEL = [
    *({"category": site, "year": list(range(1950, 2021)), "activity": 50} for site in ("5.A.1.a", "5.A.2.a")),
    {"year": YEARS, "recovered": 1, "model_emissions": 5},
    {"year": None, "doc": 0.18, "docf": 0.6, "k": 0.09},
]


@cache
def beside_the_model(docf=0.6, typed_doc=None):
    files = {"tables.xlsx": [FILED | NO_RECOVERY | {"docf": docf}], "model.xls": MODEL}
    if typed_doc:
        files[TYPED_FILE] = [{"year": None, "doc": typed_doc}]
    facts = [example_facts(rows).assign(file=name, sheet="Sheet") for name, rows in files.items()]
    [audit] = review(Reading(pd.concat(facts, ignore_index=True)))
    return audit


def test_tier_1_keeps_the_filed_tonnage_and_recovery_and_names_what_is_supplied():
    audit = beside_the_model()
    assert audit.mass_balance[-1].calculated == approx(900 * 0.18 * 0.6 * 0.5 * 16 / 12)
    origins = {each.name: each.origin for each in audit.mass_balance[-1].calculated_inputs}
    assert (origins["activity"], origins["doc"]) == ("reported", "supplied")
    assert (audit.decay.years[-1].recovered, audit.decay.years[-1].recovery) == (0, "none")


def test_the_inputs_that_are_known_to_differ_come_first():
    audit = beside_the_model()
    first = audit.decay_gap.closers[0]
    assert (first.name, first.is_known, first.used, first.needed) == ("activity", True, 100, 900)
    [cause] = (each for each in audit.findings if each.rule == "parameters-disagree")
    assert "spreadsheet-not-copied" in {each.rule for each in cause.consequences}
    assert not [each for each in suggestions(audit) if each.measure == "emissions"]
    page = pages.html(pages.AUDIT_REPORT, **audit_files.page_context(audit, [], {}))
    assert "the supplied value is 100 and the reported value is 900" in page and "Value needed" not in page


def test_a_typed_doc_overrules_the_spreadsheets():
    assert beside_the_model(typed_doc=0.1).mass_balance[-1].calculated == approx(900 * 0.1 * 0.6 * 0.5 * 16 / 12)


def test_a_docf_cell_that_looks_like_doc_gives_no_effect_and_no_correction():
    audit = beside_the_model(docf=0.13)
    [finding] = (each for each in findings(audit, "parameters-disagree") if each.measure == "docf")
    assert finding.effect_kt_co2e is None
    assert "docf" not in {row["measure"] for row in audit.implied_corrections}


def test_the_ipccs_example_beside_turkey(corpus):
    [audit] = review(read_paths([corpus / "submissions/TUR-2023", corpus / "guidelines/2006/IPCC_Waste_Model.xls"]))
    # Table5.A of 2021, B12 and B14.
    assert (audit.decay_gap.closers[0].name, audit.decay_gap.closers[0].needed) == ("activity", approx(28696.016))
    assert audit.mass_balance[-1].landfilled_kt == approx(22977.927 + 5718.089)
    assert [row.year for row in audit.landfill_methane if row.revised is not None] == [1990, 2015, 2020, 2021]
    assert {each.measure for each in suggestions(audit) if each.category.startswith("5.A")} == {"recovery_cap"}

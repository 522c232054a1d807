"""Each fault that section II.D.3 of Ackerman, Moomaw and Taylor (2003) describes, planted in a sound table.

The paper prints few of the faulty figures. Those that it prints are used; the others are made up to fit its words.
"""

import pytest

from auditor.audits import review
from auditor.readers.reading import Reading
from tests.audits import audit_of, audits_of, findings, serious
from tests.examples import example_facts

SHARES = {"paper": 0.28, "food": 0.25, "garden": 0.05, "textile": 0.02, "other": 0.40}  # DOC 0.166
SOUND = {
    "emissions": 124.6,
    "method": "T1",
    "population": 8010,
    "waste_generation_rate": 1.25,
    "fraction_landfilled": 0.4,
    "fraction_recycled": 0.3,
    "activity": 1461.8,
    "mcf": 1,
    "doc": 0.166,
    "doc_quantity": 242.7,
    "composition": SHARES,
}
NO_INPUTS = dict.fromkeys(set(SOUND) - {"emissions"})

FAULTS = {
    "no input data at all": (NO_INPUTS, "input-missing", None),
    "no method": ({"method": None}, "method-not-stated", "emissions"),
    "population off by orders of magnitude": ({"population": 8_010_000}, "population-mismatch", "population"),
    "no population": ({"population": None}, "input-missing", "population"),
    "urban population only": (
        {"population": None, "urban_population": 5200},
        "urban-population-only",
        "urban_population",
    ),
    "urban population as the total": (
        {"population": 5200, "urban_population": 5200},
        "urban-population-only",
        "population",
    ),
    "no generation rate": ({"waste_generation_rate": None}, "input-missing", "waste_generation_rate"),
    "a yearly rate labelled as daily": (
        {"waste_generation_rate": 456.25},
        "waste-generation-rate",
        "waste_generation_rate",
    ),
    "a rate on a definition of waste half as wide again": (
        {"waste_generation_rate": 1.875},
        "landfilled-mass-mismatch",
        "activity",
    ),
    "a rate far too low": ({"waste_generation_rate": 0.05}, "waste-generation-rate", "waste_generation_rate"),
    "share landfilled off by an order of magnitude": (
        {"fraction_landfilled": 0.04},
        "landfilled-mass-mismatch",
        "fraction_landfilled",
    ),
    "all waste landfilled, yet some recycled": ({"fraction_landfilled": 1}, "disposal-shares", "fraction_landfilled"),
    "tonnage incompatible with the share": ({"activity": 2400}, "landfilled-mass-mismatch", "activity"),
    "no tonnage": ({"activity": None}, "input-missing", "activity"),
    "1.4% food": ({"composition": SHARES | {"food": 0.014, "other": 0.636}}, "composition-implausible", "composition"),
    "8.18% paper": (
        {"composition": SHARES | {"paper": 0.0818, "other": 0.5982}},
        "composition-implausible",
        "composition",
    ),
    "no food share": (
        {"composition": {name: share for name, share in SHARES.items() if name != "food"}},
        "composition-sum",
        "composition",
    ),
    "no composition": ({"composition": None}, "input-missing", "composition"),
    "no DOC": ({"doc": None}, "input-missing", "doc"),
    "DOC far from the composition's": ({"doc": 0.11}, "doc-composition-mismatch", "doc"),
    "DOC of 1": ({"doc": 1}, "doc-out-of-range", "doc"),
    "DOC near 0.5": ({"doc": 0.5}, "doc-out-of-range", "doc"),
    "DOC of 0": ({"doc": 0}, "doc-out-of-range", "doc"),
    "a mass of DOC that is clearly wrong": ({"doc_quantity": 0.166}, "doc-quantity-mismatch", "doc_quantity"),
    "MCF of 0.7": ({"mcf": 0.7}, "mcf-below-one", "mcf"),
    "recovery above 75%": ({"emissions": 20, "recovered": 104.6}, "recovery-above-limit", "recovered"),
    "a slip in the arithmetic": ({"emissions": 80}, "tier1-arithmetic", "emissions"),
}


def tufts(*rows):
    return audit_of(*rows, profile="tufts-2003")


def test_the_sound_table_raises_nothing():
    assert serious(tufts(SOUND)) == []


@pytest.fixture(scope="module")
def faulty():
    return audits_of({name: [SOUND | change] for name, (change, _, _) in FAULTS.items()}, profile="tufts-2003")


@pytest.mark.parametrize("fault", FAULTS)
def test_the_fault_is_found(faulty, fault):
    _, rule, measure = FAULTS[fault]
    found = findings(faulty[fault], rule)
    assert found
    assert measure is None or measure in {finding.measure for finding in found}


def test_fractions_under_a_percent_head():
    [finding] = findings(tufts(SOUND | {"composition": None}, {"unit": "%", "composition": SHARES}), "composition-sum")
    assert finding.severity == "error"
    assert "Fractions may have been entered" in finding.message


def test_a_yearly_rate_is_named_and_silences_the_mismatch_that_it_causes():
    audit = tufts(SOUND | {"waste_generation_rate": 456.25})
    [finding] = serious(audit)
    assert "annual" in finding.message
    assert [consequence.rule for consequence in finding.consequences] == ["landfilled-mass-mismatch"]


def test_other_parties_may_count_their_urban_population_and_lower_their_mcf():
    audit = tufts({"party": "KEN", "emissions": 50, "urban_population": 6000, "activity": 900, "mcf": 0.6, "doc": 0.15})
    assert not findings(audit, "urban-population-only") + findings(audit, "mcf-below-one")


def test_the_profile_follows_the_era_of_each_submission():
    rows = [{"party": "AUT", "era": "CRF-1996", "emissions": 1}, {"party": "BEL", "emissions": 1}]
    assert [audit.profile for audit in review(Reading(example_facts(rows)))] == ["tufts-2003", "ipcc-2006"]


@pytest.mark.parametrize(("fall", "fires"), [(0.45, True), (0.26, True), (0.11, False)])
def test_the_falls_after_the_base_year_that_the_paper_names(fall, fires):
    audit = tufts({"year": [1990, 1993], "party": "XEX", "emissions": [100, 100 * (1 - fall)]})
    assert bool(findings(audit, "base-year-drop")) is fires


def test_emissions_that_grow_with_the_population_are_no_jump():
    rows = {"party": "XEX", "year": [1999, 2000], "emissions": [100, 115]}
    assert findings(tufts(rows), "year-on-year-jump")
    assert not findings(tufts(rows | {"population": [1000, 1150]}), "year-on-year-jump")

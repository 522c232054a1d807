"""Findings that heed what the Party has said, weigh what they find, and ask each question once."""

import pytest

from tests.audits import audits_of, findings

# The threshold of significance is 40 kt CO2 eq.
TOTAL = {"national_total": 80000}
FOSSIL_PART = "waste incinerated as fossil fuel"


def table_9(category, text, key="NE", gas="CH4"):
    return {"table": "Table9", "category": category, "item": f"{key} 1", "gas": gas, "explanation": text}


def composted_until_1999(reason):
    series = {"category": "5.B.1", "year": [1999, 2000], "emissions": [4, "NE"]}
    return [TOTAL, series, table_9("5.B.1", reason)]


def digestion(reason, **row):
    return [TOTAL, {"category": "5.B.2", "emissions": "NE"} | row, table_9("5.B.2", reason)]


def included(reason):
    rows = {"category": ["5.C.1.a.i", "5.C.1.a.ii.1", "5.C.1.a.ii.5"], "emissions": [1, "IE", "NE"]}
    return [rows, table_9("5.C.1.a.ii.1", f"{reason} (5.C.1.1.b.5)", "IE")]


def all_managed(recovered):
    sites = {"category": ["5.A.1", "5.A.2"], "activity": [900, "NO"], "emissions": [40, "NO"]}
    return [sites, {"category": "5.A.1", "energy_recovery": recovered}]


def biogas(tj):
    recovered = {"category": ["5.A", "5.D"], "energy_recovery": [200, 50]}
    return [recovered, {"item": "gas biomass", "fuel_consumption": tj}]


CASES = {
    "stated small": digestion("Insignificant, at 2.9 kt CO2 eq."),
    "stated": [
        TOTAL,
        {"category": "5.B.1", "gas": ["CH4", "N2O"], "emissions": "NE"},
        *(table_9("5.B.1", "Insignificant, at 30 kt CO2 eq.", gas=gas) for gas in ("CH4", "N2O")),
    ],
    "stated against the tonnage": digestion("Insignificant, at 2.9 kt CO2 eq.", activity=5000),
    "late": composted_until_1999("The data came too late."),
    "fires": [
        {
            "category": "5.C.2.b.ii",
            "gas": "CO2",
            "item": ["Waste", "Vehicle fires"],
            "activity": 9,
            "emissions": [5, "NE"],
        }
    ],
    "no words": included("Reported with other waste"),
    "in energy": [{"category": "5.C.1", "emissions": "IE"}, table_9("5.C.1", "Included in the energy sector.", "IE")],
    "somewhere": [
        {"category": "5.C.1", "emissions": "IE"},
        {"category": "5", "documentation": "Biogas is reported under energy."},
    ],
    "wood": [{"category": "5.A.2", "activity": 800, "emissions": 28, "docf": 0.1}],
    "biogas just short": biogas(10000),
    "small site": [TOTAL, {"category": "5.A.3", "activity": 10, "emissions": 0.1, "mcf": 1}],
    "much recovered": [TOTAL, {"category": "5.D.1", "emissions": 39, "flared": 250, "energy_recovery": 21}],
    "one low gas": [
        {"category": "5.B.1", "activity": 1000},
        {"category": "5.B.1", "gas": ["CH4", "N2O"], "emissions": [1.5, 0.6]},
    ],
    "high load": [{"category": "5.D.1", "activity": 600}],
    "all managed": all_managed(1),
    "all managed, with gas collection": all_managed(10),
    "all managed, recovery unknown": all_managed("NE"),
    "recovery near the limit": [TOTAL, {"category": "5.D.1", "emissions": 23, "flared": 77}],
    "NO beside NE": [{"category": "5.C.1", "activity": "NE", "emissions": "NO"}],
    "NO beside IE": [{"category": "5.C.1", "activity": "IE", "emissions": "NO"}],
    "six tonnes": [
        TOTAL,
        {"category": ["5.C.1.a.i", "5.C.1.b.i"], "gas": "CO2", "activity": ["NO", 0.006], "emissions": ["NO", 0.005]},
    ],
    "unnamed": [
        {"table": "Table5.C", "category": "5.C.2.a.ii", "activity": 800, "emissions": 0.5},
        {"category": "3.F.1", "activity": 200},
        TOTAL,
    ],
}


@pytest.fixture(scope="module")
def audits():
    return audits_of(CASES)


@pytest.mark.parametrize(
    ("case", "rule", "fires"),
    [
        ("stated small", "not-estimated", True),
        ("stated against the tonnage", "not-estimated", True),
        ("fires", "not-estimated", False),
        ("six tonnes", "municipal-part-missing", False),
        ("late", "not-estimated-total", True),
        ("no words", "included-nowhere", True),
        ("in energy", "incineration-not-reported", False),
        ("somewhere", "incineration-not-reported", True),
        ("all managed", "source-not-occurring", True),
    ],
)
def test_what_is_raised(audits, case, rule, fires):
    assert bool(findings(audits[case], rule)) == fires


@pytest.mark.parametrize(
    ("case", "rule", "words"),
    [
        ("biogas just short", "recovery-exceeds-biogas", "the recovery is 10,080 TJ"),
        ("much recovered", "wastewater-recovery-high", "flares or uses 271 kt of CH4 and emits 39 kt, so 87%"),
        ("one low gas", "composting-factors-low", "emits 1.5 g CH4 and 0.6 g N2O per kg"),
        ("one low gas", "composting-factors-low", "if it is wet"),
        ("high load", "wastewater-load", "industrial or commercial load"),
    ],
)
def test_what_is_said(audits, case, rule, words):
    [finding] = findings(audits[case], rule)
    assert words in f"{finding.message} {finding.question}"


@pytest.mark.parametrize(
    ("case", "rule", "is_asked"),
    [
        ("all managed", "source-not-occurring", True),
        ("all managed, with gas collection", "source-not-occurring", False),
        ("all managed, recovery unknown", "source-not-occurring", False),
        ("much recovered", "wastewater-recovery-high", True),
        ("recovery near the limit", "wastewater-recovery-high", False),
        ("NO beside NE", "keys-disagree", False),
        ("NO beside IE", "keys-disagree", False),
    ],
)
def test_what_enters_the_letter(audits, case, rule, is_asked):
    [finding] = findings(audits[case], rule)
    assert finding.minor != is_asked


def test_a_level_stated_for_two_gases_counts_once(audits):
    assert {each.effect_kt_co2e for each in findings(audits["stated"], "not-estimated")} == {30}
    assert not any(each.significant or "add up" in each.message for each in findings(audits["stated"], "not-estimated"))


@pytest.mark.parametrize(("case", "rule"), [("wood", "docf-out-of-range")])
def test_no_effect_from_a_factor_of_other_waste(audits, case, rule):
    assert [each.effect_kt_co2e for each in findings(audits[case], rule)] == [None]


def test_severity_follows_weight(audits):
    assert not findings(audits["small site"], "mcf-out-of-range")
    assert [each.severity for each in findings(audits["much recovered"], "wastewater-recovery-high")] == ["warning"]


def test_an_unnamed_row_that_may_hold_crop_residues_is_one_question(audits):
    [finding] = findings(audits["unnamed"], "burning-overlap")
    assert [each.rule for each in finding.consequences] == ["row-unnamed"]


@pytest.fixture(scope="module")
def heeded():
    recovery = {"category": "5.A.1.a", "year": [1999, 2000], "emissions": 50, "flared": [10, "NE"]}
    return audits_of(
        {
            "net": [TOTAL, recovery, table_9("5.A.1.a", "The CH4 flared is included in the net emissions.")],
            "own entry": [
                TOTAL,
                {"category": "5.C.1.b.ii.3", "emissions": "NE"},
                table_9("5.C.1", "Other waste is insignificant, at 30 kt CO2 eq."),
                table_9("5.C.1.b.ii", "Clinical waste is insignificant, at 3 kt CO2 eq."),
            ],
            "no data": [
                TOTAL,
                {"category": "5.D.1", "emissions": 9, "flared": "NE", "energy_recovery": "NE"},
                table_9("5.D.1", "Relevant data is not available."),
            ],
            "unsplit": [
                {"category": "1.A", "item": "waste incinerated as biomass", "fuel_consumption": "NE"},
                {"category": "1.A", "item": FOSSIL_PART, "gas": "CO2", "fuel_consumption": 1000, "emissions": 45},
                {"emissions": 9},
            ],
            "grams a day": [TOTAL, {"category": "5.D.1", "population": 8000, "protein": 95, "effluent_nitrogen": 60}],
        }
    )


def test_recovery_that_turns_into_an_explained_ne_is_a_note(heeded):
    [found] = findings(heeded["net"], "recovery-dropped")
    assert (found.severity, len(found.explanations)) == ("note", 1)


def test_a_row_with_its_own_entry_in_table_9_is_not_given_its_parents(heeded):
    [found] = findings(heeded["own entry"], "not-estimated")
    assert [each.text for each in found.explanations] == ["Clinical waste is insignificant, at 3 kt CO2 eq."]


def test_protein_in_the_wrong_unit_accounts_for_the_nitrogen(heeded):
    rules = {each.rule for each in heeded["grams a day"].findings}
    assert rules & {"protein-implausible", "effluent-nitrogen-mismatch"} == {"protein-implausible"}


def test_amounts_that_the_party_says_it_lacks_are_not_asked_for(heeded):
    [found] = findings(heeded["no data"], "recovery-not-reported")
    assert found.explanations[0].text == "Relevant data is not available."
    assert "amounts" not in found.question


def test_a_low_factor_beside_no_biomass_part_asks_for_the_split(heeded):
    [found] = findings(heeded["unsplit"], "waste-fuel-factor")
    assert (found.severity, "may cover both parts" in found.message) == ("note", True)

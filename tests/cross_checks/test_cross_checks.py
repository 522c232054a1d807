"""The rules across the workbook, on typed figures."""

import pytest

from auditor.subjects.cross_checks.stored_carbon import stored_in_year
from auditor.subjects.landfill.result import MassBalanceYear, Parameter
from tests.audits import findings
from tests.batch import Batch

case = Batch()
ASKS, FITS, UNKNOWN = "question", "no question", "not comparable"


def outcomes(audit, rule):
    return [check.outcome for check in audit().cross_checks if check.rule == rule]


def biogas(amount, basis="NCV"):
    return {"item": "gas biomass", "fuel_consumption": amount, "calorific_basis": basis}


def recovering(*gas):
    return case(
        {"category": ["5.A.1.a", "5.B.2", "5.D.1"], "energy_recovery": [60, 10, 30], "flared": 9, "emissions": 5},
        biogas(*gas),
    )


@pytest.mark.parametrize(
    ("audit", "outcome"),
    [
        # 100 kt hold 5,040 TJ, and 5,040 / 1.1 is 4,582.
        (recovering(4590), FITS),
        (recovering(5000, "GCV"), ASKS),
        *((recovering(burned), ASKS) for burned in (4570, 0, "NO", "NA,NO")),
        *((recovering(keys), UNKNOWN) for keys in ("NA", "IE", "IE,NO", "C", "NE")),
    ],
)
def test_recovery_of_all_three_categories_is_set_against_net_biogas(audit, outcome):
    assert outcomes(audit, "recovery-exceeds-biogas") == [outcome]
    assert bool(findings(audit(), "recovery-exceeds-biogas")) == (outcome == ASKS)
    assert ("recovery-exceeds-biogas" in {entry.rule for entry in audit().not_run}) == (outcome == UNKNOWN)


HALF_BURNED = recovering(2520)


def test_the_effect_is_the_methane_that_no_biogas_accounts_for():
    [found] = findings(HALF_BURNED(), "recovery-exceeds-biogas")
    # Half of the 60 and the 30 kt. The emissions of digesters do not depend on their recovery.
    assert (found.effect_kt_co2e, found.direction) == (pytest.approx(45 * 28), "underestimate")


def with_biomass(gas, biomass):
    recovered = {"category": ["5.A.1.a", "5.D.1"], "energy_recovery": [80, 20], "emissions": 5}
    return case(recovered, biogas(gas), {"item": "biomass", "fuel_consumption": biomass})


@pytest.mark.parametrize(
    ("audit", "kt_ch4", "lead"),
    [
        # The landfills' 80 kt are 4,032 TJ, and all 100 kt are 5,040 TJ.
        (with_biomass(4032, 90_000), None, "5.D"),
        (with_biomass(2000, 90_000), None, "5.A"),
        (with_biomass(2000, 2520), 50, "5.A"),
        (with_biomass("IE", 2520), 50, "5.A"),
    ],
)
def test_the_recovery_that_makes_the_gap_leads_and_only_unburned_gas_has_an_effect(audit, kt_ch4, lead):
    [found] = findings(audit(), "recovery-exceeds-biogas")
    assert found.effect_kt_co2e == (kt_ch4 and pytest.approx(kt_ch4 * 28))
    assert f", {lead}" in found.evidence[0].what


YEARS_OF_GAS = {"year": [2007, 2008, 2009]}
DIP = case(YEARS_OF_GAS | {"energy_recovery": 280}, YEARS_OF_GAS | biogas([15_533, 1684, 16_948]))
SMALL_GAP = case({"national_total": 1_000_000}, {"energy_recovery": 0.4}, biogas("NO"))


def test_a_dip_in_gas_biomass_is_asked_about_and_not_the_recovery():
    [found] = findings(DIP(), "biogas-out-of-line")
    assert (found.years, found.evidence[0].reported, found.effect_kt_co2e) == ([2008], "1,684 TJ", None)
    assert not findings(DIP(), "recovery-exceeds-biogas")


def test_twenty_terajoules_are_no_question_in_a_large_country():
    assert outcomes(SMALL_GAP, "recovery-exceeds-biogas") == [FITS]


def digesting(emitted, burned, recovered):
    digesters = {"category": "5.B.2", "emissions": emitted}
    return case(digesters, {"energy_recovery": recovered}, biogas(burned), {"national_total": 50_000})


@pytest.mark.parametrize(
    ("audit", "outcome"),
    [
        (digesting("NO", 1000, 1), ASKS),
        (digesting("IE", 1000, 1), FITS),
        (digesting("NE", 1000, 15), FITS),
        (digesting("NE", 90, "NO"), FITS),
    ],
)
def test_only_much_biogas_without_digestion_is_a_question(audit, outcome):
    assert outcomes(audit, "biogas-without-digestion") == [outcome]


def included(words, *elsewhere):
    burning = {"category": "5.C.1.b.i", "gas": "CO2"}
    return case(burning | {"emissions": "IE"}, burning | {"item": "IE 1", "allocation": words}, *elsewhere)


def fuel(category, amount, item="other fossil fuels"):
    return {"category": category, "item": item, "gas": "CO2", "emissions": amount}


def recovery_included(words, **figures):
    row = {"category": "5.D.1", "gas": "CH4"}
    return case(row | figures, row | {"item": "IE 1", "explanation": words})


@pytest.mark.parametrize(
    ("audit", "outcome"),
    [
        (included("1.A.1.a", fuel("1.A.1.a", 9000, ""), fuel("1.A.1.a", "NO")), ASKS),
        (included("1.A.1.a", fuel("1.A.1.a", 9000, ""), fuel("1.A.1.a", None) | {"fuel_consumption": "NO"}), ASKS),
        (included("1.A.1.a", fuel("1.A.1.a", "IE")), ASKS),
        (included("1.A.1.a", fuel("1.A.1.a", "C")), UNKNOWN),
        (included("1.A.1.a, 1.A.2.f", fuel("1.A.1.a", "NO"), fuel("1.A.2.f", 12)), FITS),
        (included("1.A.2.g", fuel("1.A.2.g", 500, ""), fuel("1.A.2", "NO")), ASKS),
        (included("1.A.5.a", fuel("1.A.5.a", 500, ""), fuel("1.A", 20)), FITS),
        (included("1.A.1.a and 2.B", fuel("1.A.1.a", "NO")), UNKNOWN),
        (included("see the report"), UNKNOWN),
        (included("5.C.1.2.b", fuel("5.C.1.b.ii", "NE", "")), ASKS),
        (included("5.C.1.2.b", fuel("5.C.1.b.ii", 3, "")), FITS),
        (recovery_included("With energy recovery", flared="IE", energy_recovery=4), FITS),
        (recovery_included("No data on flaring", flared="NE", energy_recovery="IE"), UNKNOWN),
    ],
)
def test_an_ie_is_followed_to_its_destination(audit, outcome):
    assert outcomes(audit, "included-nowhere") == [outcome]


OTHER_TREND = case(
    {"table": "Table5", "category": ["5.A", "5"], "emissions": 100},
    {"table": "Table10", "category": ["5.A", "5"], "emissions": 130},
)


def test_a_wrong_trend_figure_is_asked_about_once_and_the_years_own_table_wins():
    assert [found.category for found in findings(OTHER_TREND(), "trend-table-mismatch")] == ["5.A"]
    assert [year.submitted for year in OTHER_TREND().landfill_methane] == [100]


@pytest.mark.parametrize(
    ("audit", "outcome"),
    [
        (case({"sludge_removed": removed, "nitrogen_applied": spread}), outcome)
        for removed, spread, outcome in [("NA", 5, ASKS), ("IE", 5, UNKNOWN), ("NO", "NO", FITS), ("NO", "NE", UNKNOWN)]
    ],
)
def test_sludge(audit, outcome):
    assert outcomes(audit, "sludge-inconsistent") == [outcome]


@pytest.mark.parametrize(
    ("audit", "rule", "outcome"),
    [
        (
            case({"sludge_removed": removed, "nitrogen_applied": "NO"}, {"category": "5.C.1.a.ii.4", "activity": 9}),
            *rest,
        )
        for removed, *rest in [("NA", "sludge-inconsistent", ASKS), (130, "sludge-without-destination", FITS)]
    ],
)
def test_sludge_that_is_incinerated_counts_as_used(audit, rule, outcome):
    assert outcomes(audit, rule) == [outcome]


def burning(name):
    return case({"category": "5.C.2.a.ii", "item": ["", name], "activity": 40}, {"category": "3.F.1", "activity": 9})


@pytest.mark.parametrize(("audit", "outcome"), [(burning("Bonfires"), FITS), (burning("Crop residues"), ASKS)])
def test_the_name_of_the_open_burning_decides_on_an_overlap(audit, outcome):
    assert outcomes(audit, "burning-overlap") == [outcome]


def memo(category, amounts, years=(1999, 2000)):
    return {"category": category, "gas": "CO2", "year": list(years), "emissions": amounts}


# 1,000 kt x 0.2 x (1 - 0.5) store 100 kt C, which is 367 kt CO2.
DEPOSIT = {"emissions": 60, "activity": 1000, "doc": 0.2, "mcf": 1}


@pytest.mark.parametrize(
    ("audit", "words"),
    [
        (case(memo("5.F.1", [900, 1000]), memo("5.F.2", 100), memo("5.F.3", 60)), None),
        (case(memo("5.F.1", [900, 1000]), memo("5.F.2", 367)), "should be equal"),
        (case(memo("5.F.2", 100), memo("5.F.3", 120)), "larger than the total"),
        (case(memo("5.F.2", -100), memo("5.F.3", -60), {"activity": 700}), "cannot fall"),
        (case(memo("5.F.2", 367, [2000]), DEPOSIT), None),
        (case(memo("5.F.2", 1200, [2000]), DEPOSIT), "100 kt C, or 367"),
    ],
)
def test_stored_carbon(audit, words):
    messages = [found.message for found in findings(audit(), "carbon-stock-inconsistent")]
    assert [words in message for message in messages] == ([True] if words else [])


def test_the_model_stores_what_the_czech_study_prints():
    """Havránek, Appendix 2: 232 kt of food in 1952 leave 10 kt C in long-term storage."""
    inputs = {"activity": 232, "doc": 0.15, "docf": 0.5, "mcf": 0.6}
    parameters = [
        Parameter(name=name, category="5.A", value=value, unit="", origin="reported", source="")
        for name, value in inputs.items()
    ]
    balance = MassBalanceYear(year=1952, calculated=None, revised=None, baseline=None, revised_inputs=parameters)
    assert round(stored_in_year(balance)) == 10


YEARS = [1997, 1998, 1999, 2000]
COPIED = case({"year": YEARS, "emissions": 50, "flared": 20})
A_TENTH_FLARED = case(
    {"year": YEARS, "emissions": [80, 150, 200, 90], "energy_recovery": [10, 30, 70, 5], "flared": [10, 20, 30, 1]}
)


def test_a_copied_figure_is_no_assumed_share():
    assert not findings(COPIED(), "share-looks-assumed")


def test_an_assumed_share_is_found_in_its_years_and_beside_a_metered_one():
    [found] = findings(A_TENTH_FLARED(), "share-looks-assumed")
    assert (found.measure, found.years) == ("flared", [1997, 1998, 1999])
    assert "10.00%" in found.message


@pytest.mark.parametrize(
    ("audit", "asks"),
    [
        (case({"table": "Table5.C", "category": "5.C.2.a.ii", "item": ["", name], "emissions": 3}), asks)
        for name, asks in [("Other (please specify)", True), ("NA", True), ("Other farms", False)]
    ],
)
def test_a_placeholder_is_no_name(audit, asks):
    assert bool(findings(audit(), "row-unnamed")) == asks


WASTE_ONLY = case({"table": "Table5.A", "emissions": 100, "energy_recovery": 20})


def test_without_the_other_sheets_the_rules_are_listed_as_not_run():
    assert {entry.rule for entry in WASTE_ONLY().not_run} >= {
        *("recalculation", "baseline-differs", "recovery-exceeds-biogas", "biogas-without-digestion"),
        *("included-nowhere", "trend-table-mismatch", "sludge-inconsistent", "burning-overlap"),
    }
    assert (WASTE_ONLY().cross_checks, WASTE_ONLY().recalculations) == ([], None)

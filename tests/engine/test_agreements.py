"""Notation keys in figures that must agree between tables."""

import pytest

from tests.audits import audit_of, findings

TOTAL = {"national_total": 100_000}


@pytest.mark.parametrize(("excluded_for_coke", "is_raised"), [(5000, False), ("IE", True)])
def test_a_fuel_may_hold_the_emissions_of_another_that_is_ie(excluded_for_coke, is_raised):
    rows = {
        "table": "Table1.A(d)",
        "category": "1.A",
        "item": ["solid fuels > anthracite", "solid fuels > coking coal"],
        "non_energy_emissions": [4000, "IE"],
        "co2_excluded": [900, excluded_for_coke],
    }
    assert bool(findings(audit_of(rows, TOTAL, sectors=["energy"]), "reference-approach-inconsistent")) == is_raised


@pytest.mark.parametrize(("reference", "is_raised"), [("IE,NO", True), (1010, False)])
def test_a_main_fuel_needs_a_figure_by_the_reference_approach(reference, is_raised):
    row = {"table": "Table1.A(c)", "category": "1.A", "item": "liquid fuels", "gas": "CO2", "emissions": 1000}
    audit = audit_of(row | {"reference_emissions": reference}, TOTAL, sectors=["energy"])
    assert bool(findings(audit, "figure-missing")) == is_raised


def test_a_typed_zero_hides_no_question_about_the_fuel_beside_it():
    rows = {
        "table": "Table1.A(d)",
        "category": "1.A",
        "item": ["solid fuels > anthracite", "solid fuels > coking coal"],
        "non_energy_emissions": [4000, 0],
        "co2_excluded": [900, 5000],
    }
    [finding] = findings(audit_of(rows, TOTAL, sectors=["energy"]), "reference-approach-inconsistent")
    assert finding.item == "solid fuels > anthracite"


@pytest.mark.parametrize(("disposal", "is_raised"), [("NO", True), ("IE", False), ("C", False), (0.002, False)])
def test_equipment_that_was_in_use_twenty_years_ago_is_being_disposed_of(disposal, is_raised):
    row = {"table": "Table2(II).B-H", "category": "2.F.1.b"}
    stock = row | {"year": [2000, 2020], "item": "HFC-134a > stocks", "activity": 0.5}
    retired = row | {"year": 2020, "item": "HFC-134a > disposal", "gas": "HFC-134a", "emissions": disposal}
    audit = audit_of(stock, retired, TOTAL | {"year": 2020}, sectors=["ippu"])
    assert bool(findings(audit, "figure-missing")) == is_raised


@pytest.mark.parametrize(("soil_co2", "is_raised"), [(2000, True), (-2000, False)])
def test_only_a_loss_of_soil_carbon_calls_for_mineralised_nitrogen(soil_co2, is_raised):
    soil = {"table": "Table4.B", "item": "carbon stock change > mineral soils", "gas": "CO2", "emissions": soil_co2}
    nitrogen = {"table": "Table4(III)", "item": "mineralization > direct", "gas": "N2O", "emissions": "NO"}
    audit = audit_of(*(row | {"category": "4.B.2"} for row in (soil, nitrogen)), TOTAL, sectors=["lulucf"])
    assert bool(findings(audit, "figure-missing")) == is_raised


def test_a_sum_of_managed_and_unmanaged_land_is_not_called_managed():
    items = ["wetlands (managed)", "wetlands (unmanaged)"]
    matrix = {"table": "Table4.1", "category": "4", "item": items, "final_area": [500, 1300]}
    table = {"table": "Table4.D", "category": "4.D", "item": "carbon stock change", "activity": 2400}
    [finding] = findings(audit_of(matrix, table, TOTAL, sectors=["lulucf"]), "land-areas-differ")
    assert "of wetlands in the land transition matrix" in finding.message and "1,800 kha" in finding.message


def test_no_disposal_is_expected_once_the_stock_is_gone():
    row = {"table": "Table2(II).B-H", "category": "2.F.1.b"}
    stock = row | {"year": [2000, 2020], "item": "HFC-134a > stocks", "activity": [0.5, "NO"]}
    retired = row | {"year": 2020, "item": "HFC-134a > disposal", "gas": "HFC-134a", "emissions": "NO"}
    assert not findings(audit_of(stock, retired, TOTAL | {"year": 2020}, sectors=["ippu"]), "figure-missing")

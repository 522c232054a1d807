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
    assert bool(findings(audit, "approaches-differ")) == is_raised

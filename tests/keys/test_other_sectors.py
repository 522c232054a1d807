"""An NE outside waste is questioned only where the 2006 IPCC Guidelines give a Tier 1 method."""

import pytest

from auditor.readers.workbook.category_labels import explained_categories
from tests.audits import audit_of, findings


@pytest.mark.parametrize(
    ("sector", "category", "item", "gas", "has_method"),
    [
        ("energy", "1.B.1.a.i.1", "", "CH4", True),
        ("energy", "1.B.1.a.i.1", "", "CO2", False),
        ("energy", "1.B.1.b", "", "CH4", False),
        ("energy", "1.B.2.a.v", "", "CH4", False),
        ("energy", "1.A.3.b.i", "other liquid fuels > Lubricants", "N2O", False),
        ("ippu", "2.D.1", "", "CO2", True),
        ("ippu", "2.D.3.c", "", "CO2", False),
        ("agriculture", "3.B.5", "atmospheric deposition", "N2O", True),
        ("agriculture", "3.B.5", "leaching and run-off", "N2O", False),
        ("lulucf", "4.B.2.a", "carbon stock change > dead organic matter", "CO2", True),
        ("lulucf", "4.B.1", "carbon stock change > dead organic matter", "CO2", False),
        ("lulucf", "4.A", "drainage and rewetting > organic soils > drained", "CO2", True),
        ("lulucf", "4.A", "drainage and rewetting > mineral soils > rewetted", "CO2", False),
    ],
)
def test_an_ne_is_raised_if_there_is_a_method(sector, category, item, gas, has_method):
    audit = audit_of({"category": category, "item": item, "gas": gas, "emissions": "NE"}, sectors=[sector])
    assert bool(findings(audit, "not-estimated")) == has_method


def test_the_largest_part_speaks_for_a_source_that_is_not_estimated():
    rows = {"category": ["2.B.8.a", "2.B.8.b"], "gas": "CO2", "activity": [1, 500], "emissions": "NE"}
    audit = audit_of(rows, {"national_total": 100_000}, sectors=["ippu"])
    large, small = findings(audit, "not-estimated")
    assert (large.category, large.severity) == ("2.B.8.b", "warning")
    assert small.minor


def test_a_slash_in_a_name_is_no_step_of_a_path_in_table_9():
    path = "1.AA Fuel Combustion/1.A.4 Other Sectors/1.A.4.c Agriculture/Forestry/Fishing/1.A.4.c.i Stationary/Biomass"
    assert explained_categories("", path) == ["1.A.4.c.i"]


@pytest.mark.parametrize(("other", "is_summed"), [("2.B.8.b", False), ("2.B.8.a", True)])
def test_the_threshold_applies_to_each_product_and_not_to_all_petrochemicals(other, is_summed):
    rows = {"category": ["2.B.8.a", other], "gas": ["CO2", "CH4"], "activity": 50, "emissions": "NE"}
    rows["activity"] = [50, None if is_summed else 50]
    audit = audit_of(rows, {"national_total": 100_000}, sectors=["ippu"])
    assert any("Together" in finding.message for finding in findings(audit, "not-estimated")) == is_summed

import math

import pandas as pd
import pytest

from auditor.reference.editions import edition
from auditor.reference.values import reference
from auditor.subjects.defaults.comparison import Compared, compare

GUIDELINES, REFINEMENT = edition("ipcc-2006"), edition("ipcc-2019")


def compared(category, gas, amount, item="", under=GUIDELINES):
    rows = pd.DataFrame({"category": [category], "measure": "ief", "gas": gas, "item": item, "unit": ""})
    return compare(under, rows, [amount]).iloc[0]


@pytest.mark.parametrize(
    ("category", "gas", "item", "kt_per_kt"),
    [
        ("5.B.1.a", "CH4", "", 10e-3),
        ("5.C.1.b.i", "N2O", "", 50e-6),
        ("5.C.1.a.ii.5", "N2O", "Paper sludge", 900e-6),
        ("5.C.1.b.ii.3", "CO2", "", 0.25 * 44 / 12),
        ("5.C.1.b.ii.1", "CO2", "", 0.9 * 0.5 * 0.9 * 44 / 12),
        ("5.D.1", "N2O", "", 0.005 * 44 / 28),
        # Its only default is for dry matter, and the table holds wet weight.
        ("5.C.2.a.i", "N2O", "", math.nan),
        ("5.E", "CH4", "", math.nan),
    ],
)
def test_the_usual_default_gives_the_emissions_of_the_guidelines(category, gas, item, kt_per_kt):
    found = reference(GUIDELINES, category, "ief", gas, item)
    assert found.default.value * found.to_mass == pytest.approx(kt_per_kt, nan_ok=True)


def test_a_factor_gets_its_default_its_range_and_the_value_that_it_equals():
    row = compared("5.B.1.b", "CH4", 4)
    assert (row.default, row.distance, row.range_low, row.range_high) == (10, -0.6, 0.08, 20)
    assert (row.other_name, row.other_basis, row.other_distance) == ("wet waste", "wet", 0)
    assert row.default_source == "2006 IPCC Guidelines, volume 5, table 4.1"
    assert set(Compared.declared()) <= set(row.index)


def test_a_factor_between_two_defaults_is_a_default_and_one_in_grams_is_a_power_of_ten():
    assert compared("5.C.1.b.i", "N2O", 0.055).distance == 0
    assert compared("5.C.1.b.i", "N2O", 60).power_of_ten == 1000


def test_a_later_edition_replaces_only_what_it_states():
    alone, whole = (compared("5.D.1", "N2O", 0.1, item, REFINEMENT) for item in ("effluent alone", ""))
    assert (alone.default, alone.range_high, alone.physical_limit) == (0.019, 0.091, 1)
    assert (whole.default, whole.range_high) == (pytest.approx(0.005 + 0.016 / (1 - 0.8)), 0.25)


def test_no_rows_give_no_rows():
    assert compare(GUIDELINES, pd.DataFrame(columns=["category", "measure", "gas", "item", "unit"]), []).empty

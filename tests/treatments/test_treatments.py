import pytest

from tests.audits import audit_of


@pytest.fixture(scope="module")
def rows():
    audit = audit_of(
        {"category": "5.B.1", "activity": 100, "emissions": 0.4, "flared": 0.1},
        {"category": "5.B.2", "activity": 100, "emissions": 0.1, "energy_recovery": 5},
        {"category": "5.C.1.a.i", "activity": 60, "emissions": 55, "gas": "CO2"},
        {"category": "5.C.1.b.i", "activity": 40, "emissions": 30, "gas": "CO2"},
        {"category": "5.C", "composition": {"plastics": 0.1, "paper": 0.3, "food": 0.6}},
        {"category": ["5.C.1.b.ii.1", "5.C.1.b.ii.2", "5.C.1.b.ii.6"], "activity": 10},
        {"category": "5.C.1.b.ii.3", "activity": "C", "emissions": 4, "gas": "CO2"},
        {"category": "5.C.2.b.i", "activity": 100},
        {"category": "5.D.1", "activity": 200, "sludge_removed": 50, "mcf": 0.3, "flared": 7, "emissions": 20},
        {"category": "5.D.2", "activity": 100, "emissions": 4, "flared": 1},
        {"category": "5.D", "population": 8000, "protein": 40, "non_consumed_protein_factor": 1.4},
        {"modern_plant_share": 0.5},
    )
    return {(row.category, row.waste, row.gas): row for row in audit.treatments}


FOSSIL_CARBON = 0.1 * 0.75 + 0.3 * 0.414 * 0.01


@pytest.mark.parametrize(
    ("key", "expected"),
    [
        (("5.B.1", "", "CH4"), 100 * 10 / 1000 - 0.1),
        (("5.B.1", "", "N2O"), 100 * 0.6 / 1000),
        (("5.B.2", "", "CH4"), 100 * 2 / 1000),
        (("5.C.1", "municipal", "CO2"), 100 * FOSSIL_CARBON * 44 / 12),
        (("5.C.1", "municipal", "N2O"), 100 * 50e-6),
        (("5.C.1", "industrial", "CO2"), 10 * 0.9 * 0.5 * 0.9 * 44 / 12),
        (("5.C.1", "hazardous", "CO2"), 10 * (0.05 + 0.5) / 2 * 44 / 12),
        (("5.C.1", "industrial", "N2O"), 10 * 100e-6),
        (("5.C.2", "municipal", "CO2"), 100 * FOSSIL_CARBON * 0.58 * 44 / 12),
        (("5.C.2", "municipal", "CH4"), 100 * 6500e-6),
        (("5.C.2", "municipal", "N2O"), 100 * (0.1 + 0.3 * 0.9 + 0.6 * 0.4) * 150e-6),
        (("5.D.1", "", "CH4"), 150 * 0.6 * 0.3 - 7),
        (("5.D.1", "plants", "N2O"), 8e6 * 0.5 * 1.25 * 3.2e-9),
        (("5.D.1", "", "N2O"), 8 * 40 * 0.16 * 1.4 * 1.25 * 0.005 * 44 / 28),
    ],
)
def test_the_estimate_is_the_tier_1_equation(rows, key, expected):
    assert rows[key].estimate == pytest.approx(expected)
    assert rows[key].low <= rows[key].estimate <= rows[key].high


def test_biogenic_co2_is_left_out_of_the_submitted_figure(rows):
    assert rows["5.C.1", "municipal", "CO2"].submitted == 30


@pytest.mark.parametrize(
    ("key", "word"),
    [
        (("5.C.1", "other", "CO2"), "fossil"),
        (("5.C.1", "clinical", "CO2"), "amount of waste"),
        (("5.D.2", "", "CH4"), "MCF"),
    ],
)
def test_a_missing_input_is_named(rows, key, word):
    assert rows[key].estimate is None
    assert word in rows[key].missing[0]


def test_wastewater_without_an_mcf_gets_its_bounds_and_the_mcf_that_it_implies(rows):
    row = rows["5.D.2", "", "CH4"]
    assert (row.low, row.high) == pytest.approx((0, 100 * 0.25 * 0.8 - 1))
    assert "0.20" in row.remark


@pytest.mark.parametrize(
    ("name", "category", "gas"),
    [("NZL-2024", "5.C.2", "CH4"), ("NZL-2024", "5.D.1", "N2O"), ("ITA-2025", "5.B.1", "N2O")],
)
def test_a_party_that_uses_the_default_is_reproduced(real_audit, name, category, gas):
    row = [row for row in real_audit(name).treatments if (row.category, row.gas) == (category, gas)][-1]
    assert row.estimate == pytest.approx(row.submitted, rel=1e-3)

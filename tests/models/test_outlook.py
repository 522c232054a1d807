import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from auditor.models.outlook_case import MATERIALS
from auditor.models.view.labels import CARBON_FATES
from benchmarks import outlook_backtest

STEADY = {
    "model": "eu-outlook",
    "first_year": 1995,
    "last_year": 2020,
    "generation": {"waste": {1995: 1000, 2000: 1000}, "population": 2000, "equation": "6-population"},
    "composition": {"food": 0.6, "plastics": 0.4},
    "landfilled": 0.5,
    "incinerated": 0.3,
}
shares = st.integers(0, 100).map(lambda percent: percent / 100)


def test_emissions_follow_the_papers_factors(run_stated):
    run = run_stated(STEADY | {"landfill": {"recovery": "60%", "oxidation": 0.1}})
    in_1996 = {name: quantity.values[1] for name, quantity in run.base.quantities.items()}
    # 300 kt of food landfilled in 1995, with a half-life of 4 years.
    generated = 300 * 0.15 * 0.5 * (1 - 2 ** (-1 / 4)) * 0.5 * 16 / 12
    recycling = 120 * (2.06e-2 + 21 * 2.49e-3) + 80 * (2.35e-1 + 21 * 2.30e-4 + 310 * 3.21e-7)
    expected = {
        "generated": generated,
        "recovered": 0.2 * generated,
        "emitted": 0.72 * generated,
        "incineration_fossil_co2": 120 * 0.75 * 44 / 12,
        "incineration_biogenic_co2": 180 * 0.4 * 0.38 * 44 / 12,
        "recycling_ghg": recycling,
        "total_ghg": 21 * 0.72 * generated + 330 + recycling,
    }
    assert {name: in_1996[name] for name in expected} == pytest.approx(expected)
    assert run.notes == ["The base case's recovery is cut to the cap of 20% in 1995-2020."]


@pytest.mark.parametrize("derogation", [0, 4])
def test_the_distance_to_the_targets_and_meeting_them(run_stated, derogation):
    run = run_stated(STEADY | {"derogation_years": derogation, "scenarios": {"met": {"meet_targets": True}}})
    distance = run.by_year(run.base, "distance_to_target")
    # 300 kt are landfilled of the 600 generated, against limits of 450, 300 and 210.
    assert [distance[year + derogation] for year in (2005, 2006, 2009, 2015, 2016)] == [None, -150, 0, 0, 90]
    met = run.scenarios[1]
    assert [met.last(name) for name in ("landfilled", "recycled")] == pytest.approx([410, 290])
    assert any("landfilled more than 80%" in note for note in run.notes) == bool(derogation)


def test_waste_is_observed_carried_back_and_projected(run_stated):
    years = range(1995, 2001)
    consumption = dict(zip([*years, 2020], [100, 104, 103, 110, 118, 119, 238], strict=True))
    generation = {"waste": {year: 50 * math.sqrt(consumption[year]) for year in years}, "consumption": consumption}
    generation |= {"population": 2000, "equation": "4-alternative"}
    scenarios = {"flat": {"consumption": {2020: 119}}}
    run = run_stated(STEADY | {"first_year": 1990, "generation": generation, "scenarios": scenarios})
    waste = run.by_year(run.base, "waste_generated")
    assert [waste[1990], waste[1995], waste[2020]] == pytest.approx([500 / 1.015**5, 500, 50 * math.sqrt(238)])
    assert run.scenarios[1].last("waste_generated") == pytest.approx(waste[2000])
    fits = {fit.equation: fit for fit in run.fits}
    assert fits["4-alternative"].coefficients["a1"] == pytest.approx(0.5)
    assert fits["4-alternative"].held_out_error == pytest.approx(0, abs=1e-9)
    assert fits["6-population"].held_out_error > 0.04
    assert "value_added" in fits["1"].problem


def test_given_coefficients_a_category_of_goods_and_the_uns_population(run_stated):
    generation = STEADY["generation"] | {"equation": {"a1": 1, "a2": 0}, "population": {"party": "Czechia"}}
    generation |= {"consumption": 100, "category_consumption": {1995: 40, 2000: 20}, "from_last_observation": True}
    waste = (run := run_stated(STEADY | {"generation": generation})).by_year(run.base, "waste_generated")
    assert [waste[2005], waste[2010]] == pytest.approx([500, 250])


def test_a_scenario_sets_out_from_the_last_observed_year(run_stated):
    run = run_stated(STEADY | {"scenarios": {"less": {"landfilled": {2010: 0.1}}}})
    landfilled = run.by_year(run.scenarios[1], "landfilled")
    assert [landfilled[year] for year in (1995, 2000, 2005, 2020)] == pytest.approx([500, 500, 300, 100])


@settings(max_examples=25)
@given(
    weights=st.lists(st.integers(0, 20), min_size=9, max_size=9).filter(any),
    landfilled=shares,
    incinerated=shares,
    site=st.fixed_dictionaries(dict.fromkeys(("mcf", "docf", "methane_fraction", "oxidation", "recovery"), shares)),
    doc=shares,
)
def test_mass_and_carbon_balance(run_stated, weights, landfilled, incinerated, site, doc):
    composition = {name: weight / sum(weights) for name, weight in zip(MATERIALS, weights, strict=True)}
    treatment = {"landfilled": {1995: landfilled, 2010: landfilled / 2}, "incinerated": incinerated * (1 - landfilled)}
    own = {"composition": composition, "landfill": site | {"doc": {"garden": doc}}}
    for each in run_stated(STEADY | treatment | own | {"scenarios": {"met": {"meet_targets": True}}}).scenarios:
        q = {name: np.array(quantity.values, dtype=float) for name, quantity in each.quantities.items()}
        assert q["landfilled"] + q["incinerated"] + q["recycled"] == pytest.approx(1000)
        assert sum(q[fate] for fate in CARBON_FATES) == pytest.approx(q["carbon_deposited"], abs=1e-9)
        as_gas = q["emitted"] * 12 / 16 + q["landfill_biogenic_co2"] * 12 / 44
        assert as_gas + q["carbon_added_to_stock"] == pytest.approx(q["carbon_deposited"], abs=1e-9)
        assert q["carbon_added_to_stock"].cumsum().min() >= -1e-9
        assert q["recovered"] + q["oxidised"] + q["emitted"] == pytest.approx(q["generated"])
        assert (q["recovered"] <= 0.2 * q["generated"] + 1e-9).all()


def test_the_manual_gives_the_error_of_the_back_test(corpus, pytestconfig):
    manual = (pytestconfig.rootpath / "docs" / "models.md").read_text(encoding="utf-8")
    errors = outlook_backtest.errors(corpus / "statistics" / "eurostat_env_wasmun.csv")
    assert len(errors) == 6
    for line in outlook_backtest.rows(errors):
        assert line in manual

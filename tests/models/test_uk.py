import math

import numpy as np
import pytest

# Gregory, Gillett and Bradley (2003), Table 6.2: kt CH4 in 2025, a row for each MSW and a column for each C&I scenario.
TABLE_6_2 = [
    [143.1, 140.9, 141.8, 141.8, 142.5],
    [140.1, 137.9, 138.9, 138.9, 139.5],
    [135.2, 133.0, 133.9, 133.9, 134.6],
    [137.3, 135.1, 136.1, 136.1, 136.7],
    [147.4, 145.2, 146.1, 146.1, 146.8],
    [145.1, 142.9, 143.9, 143.9, 144.5],
    [143.6, 141.4, 142.3, 142.3, 143.0],
    [166.4, 164.2, 165.1, 165.1, 165.8],
]
PAPER = {"stream": "msw", "material": "paper", "rapid": 0, "moderate": 0, "slow": 1, "inert": 0}
PAPER |= {"moisture": "30%", "cellulose": 0.6, "hemicellulose": 0.1, "decomposition": 0.5}
ONE_DEPOSIT = {
    "model": "uk-national",
    "last_year": 2002,
    "materials": [PAPER],
    "unit": "kt",
    "landfilled": {"msw": [{"year": 2000, "paper": 1000}, {"year": 2001, "paper": 0}]},
    "sites": {"only": {"share": 1, "oxidation": 0}},
}
POTENTIAL = 1000 * 0.7 * 0.5 * 0.7 * 72 / 162 * 0.5 * 16 / 12


def test_emissions_match_the_printed_base_case_from_2002(sample):
    run, _ = sample("uk")
    emitted = run.by_year(run.base, "emitted")
    assert (run.comparison[2002], run.comparison[2025]) == (420, 166)
    for year in range(2002, 2026):
        assert emitted[year] == pytest.approx(run.comparison[year], rel=0.015), year


def test_recovery_matches_the_paper(sample):
    run, _ = sample("uk")
    recovered, generated = (run.by_year(run.base, name) for name in ("recovered", "generated"))
    assert [recovered[2000], recovered[2005]] == pytest.approx([1750, 2465], rel=0.001)
    assert [recovered[year] / generated[year] for year in (2002, 2005)] == pytest.approx([0.63, 0.72], abs=0.01)


def test_the_forty_scenarios_match_table_6_2(sample):
    _, scenarios = sample("uk")
    found = [[scenarios[f"msw{msw}-ci{ci}"].last("emitted") for ci in range(1, 6)] for msw in range(1, 9)]
    np.testing.assert_allclose(found, TABLE_6_2, rtol=0.007)
    assert scenarios["base"].quantities == scenarios["msw8-ci1"].quantities


def test_a_scenario_changes_only_the_keys_of_the_cover_that_it_names(sample):
    _, scenarios = sample("uk")
    base, fissured, flat = (scenarios[name] for name in ("base", "more-fissures", "ipcc-oxidation"))
    # The old sites still oxidise nothing, and the new ones 70% in place of 90%.
    assert fissured.last("oxidised") == pytest.approx(base.last("oxidised") * 7 / 9)
    assert flat.last("oxidised") == pytest.approx(0.1 * (base.last("generated") - base.last("recovered")))


def test_an_inline_case_decays_from_the_year_of_deposit(run_stated):
    run = run_stated(ONE_DEPOSIT)
    first = POTENTIAL * (1 - math.exp(-0.046))
    assert [scenario.name for scenario in run.scenarios] == ["base"]
    assert run.base["emitted"] == pytest.approx([first * math.exp(-0.046 * age) for age in range(3)])


def test_plant_that_is_too_large_is_noted_and_can_be_capped(run_stated):
    recovery = {"flares_m3_gas_per_hour": {2001: 100_000}}
    run = run_stated(ONE_DEPOSIT | {"recovery": recovery, "scenarios": {"cap": {"recovery_cap": "20%"}}})
    generated = run.base["generated"]
    assert run.base["recovered"] == pytest.approx([0, *generated[1:]])
    assert run.scenarios[1]["recovered"] == pytest.approx([0, 0.2 * generated[1], 0.2 * generated[2]])
    assert "2001-2002" in run.notes[0]


def test_a_variant_follows_the_history_and_gaps_are_interpolated(run_stated):
    rows = [("history", 1998, 10), ("history", 2002, 99), ("a", 2000, 30), ("b", 2001, 70)]
    table = [{"scenario": name, "year": year, "paper": kt} for name, year, kt in rows]
    run = run_stated(ONE_DEPOSIT | {"landfilled": {"msw": table}, "base": {"msw": "a"}})
    assert [each["landfilled"] for each in run.scenarios[1:]] == [[10, 20, 30, 30, 30], [10, 30, 50, 70, 70]]

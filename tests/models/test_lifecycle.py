import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from auditor.models.lifecycle_case import DRY, MATERIALS, ORGANIC, ROUTES
from auditor.models.view import labels

# 1,000 t hold 76 t of biogenic and 375 t of fossil carbon, and 16,750 GJ. A GJ of electricity is worth 0.2 t CO2.
HALVES = {
    "model": "lifecycle",
    "year": 2020,
    "waste": {"tonnes_per_year": 1000},
    "composition": {"food": 0.5, "plastics": 0.5},
    "water_content": "high",
    "electricity_g_co2_per_kwh": 720,
    "gwp": "SAR",
    "plants": {
        "stabilisation": {"methane_reduction": 0.75},
        "mbt": {"outputs": {"fuel": 0.2, "impurities": 0.1, "landfill": 0.7}, "methane_reduction": 0.9},
        "mbs": {"outputs": {"fuel": 0.6, "losses": 0.4}},
    },
}
METHANE = 76 * 0.5 * 0.5 * 16 / 12
CO2 = 44 / 12
# t CO2 per GJ, and for 1,000 m3 of natural gas.
KILN = (0.294 * 25.8 + 0.531 * 27.6 + 0.118 * 27.5 + 0.044 * 21.1) * CO2 / 1000
HEAT, DIESEL, GAS = (20.2 + 15.3) / 2 * CO2 / 1000, 20.2 * CO2 / 1000, 44 / 22.41
BY_HAND = {
    "scattered": (0, 0),
    "open_burning": (375 * CO2, 0),
    "wild_dump": (21 * METHANE, 0),
    "controlled_dump": (21 * METHANE, 0),
    "sanitary_landfill": (21 * METHANE * (0.5 * 0.9 + 0.5 * 0.2) + 2 * 0.72, METHANE * 0.5 * 0.5 * 50 * 0.3 * 0.2),
    "stabilisation": (21 * METHANE * 0.25 * 0.9 + 2 * 0.72 + 9 * 3.6 * DIESEL, 0),
    "mbt": (
        (200 * 0.19 + 100 * 0.09) * CO2 + 21 * METHANE * 0.1 * 0.9 + 38 * 0.72 + 8 * 3.6 * HEAT + 5 * GAS,
        200 * 13.3 * KILN + 100 * 9.2 * (0.1 * 0.2 + 0.3 * HEAT),
    ),
    "mbs": (600 * 0.19 * CO2 + 39 * 0.72 + 6 * 3.6 * HEAT + 42 * GAS, 600 * 13.3 * KILN),
    "incineration": (375 * CO2, 16_750 * 0.15 * 0.2),
}
GAS_SYSTEM = {"collected": 0.5, "treatment": {"vented": 0.2, "flared": 0.3, "electricity": 0.5}}


def test_carbon_matches_the_manual(sample):
    run, _ = sample("lifecycle")
    assert [run.base.last("total_carbon"), run.base.last("fossil_carbon")] == pytest.approx([24.0, 5.6], abs=0.1)
    printed = [(22.7, 4.4), (21.7, 3.6), (21.7, 3.6), (20.5, 2.6)]
    for each, carbon in zip(run.scenarios[:4], printed, strict=True):
        found = each.last("residual_total_carbon"), each.last("residual_fossil_carbon")
        assert found == pytest.approx(carbon, abs=0.1), each.name


def test_the_printed_calorific_value_lies_between_wet_and_dry(sample, run_stated, edited):
    dry = run_stated(edited("lifecycle", {"water_content": "low"}))
    assert sample("lifecycle")[0].base.last("calorific_value") < 6.8 < dry.base.last("calorific_value")


@pytest.mark.parametrize("route", ROUTES)
def test_each_of_the_nine_routes(run_stated, route):
    found = run_stated(HALVES | {"status_quo": {"disposal": {route: 1}, "landfill_gas": GAS_SYSTEM}}).base
    debit, credit = BY_HAND[route]
    assert [found.last(name) for name in ("debit", "credit", "net")] == pytest.approx([debit, credit, debit - credit])


def test_the_manuals_example_of_organic_waste(run_stated):
    strategy = {"recycling": {"food": 0.2, "garden": 0.5, "paper": 0.3}, "disposal": {"scattered": 1}}
    strategy["organic"] = {"composting": "90%", "digestion": "10%"}
    waste = {"waste": {"kg_per_person_year": 250, "inhabitants": 4_000_000}, "status_quo": strategy}
    found = run_stated(
        HALVES | waste | {"composition": {"food": 0.4, "garden": 0.15, "paper": 0.1, "other": 0.35}}
    ).base
    assert [found.last("mass_composting"), found.last("mass_digestion")] == pytest.approx([139_500, 15_500])
    # The net factors of Table 0-5.
    assert found.last("net") == pytest.approx(-8 * 139.5 - 102 * 15.5 - 820 * 30)


def test_the_cost_of_a_tonne_avoided(run_stated):
    scenarios = {
        "stabilised": {"disposal": {"stabilisation": 1}},
        "worse": {"disposal": {"incineration": 1}},
        "cheaper": {"disposal": {"scattered": 1}},
        "same": {"disposal": {"controlled_dump": 1}},
    }
    stated = HALVES | {"status_quo": scenarios["same"], "scenarios": scenarios, "costs": {"controlled_dump": 4}}
    _, stabilised, *others = run_stated(stated).scenarios
    avoided = BY_HAND["controlled_dump"][0] - BY_HAND["stabilisation"][0]
    found = [stabilised.last(f"mitigation_cost{end}") for end in ("_low", "", "_high")]
    assert found == pytest.approx([euros / avoided for euros in (11_000, 16_000, 21_000)])
    assert [each["mitigation_cost"] for each in others] == [[None]] * 3


def test_a_plant_creates_no_carbon_energy_or_metal(run_stated):
    plants = {"mbs": {"outputs": {"fuel": 0.6, "metals": 0.1, "losses": 0.3}}}
    run = run_stated(HALVES | {"composition": {"food": 1}, "plants": plants, "status_quo": {"disposal": {"mbs": 1}}})
    assert run.base.last("carbon_to_fossil_co2") == 0
    assert run.base.last("credit") == pytest.approx((2000 + 300 * 2.44) * KILN)
    assert "fossil carbon to 0%, energy to 34%, metal to 0%" in run.notes[0]


def test_waste_that_will_not_burn_is_noted(run_stated):
    run = run_stated(HALVES | {"composition": {"food": 1}, "status_quo": {"disposal": {"incineration": 1}}})
    assert "2.0 MJ/kg" in run.notes[0]


def split(names):
    weights = st.lists(st.integers(0, 9), min_size=len(names), max_size=len(names)).filter(any)
    return weights.map(lambda drawn: {name: weight / sum(drawn) for name, weight in zip(names, drawn, strict=True)})


shares = st.integers(0, 10).map(lambda tenths: tenths / 10)
strategies = st.fixed_dictionaries(
    {
        "recycling": st.fixed_dictionaries(dict.fromkeys((*DRY, *ORGANIC), shares)),
        "organic": split(["composting", "digestion"]),
        "disposal": split(ROUTES),
        "landfill_gas": st.fixed_dictionaries({"collected": shares, "treatment": split(list(GAS_SYSTEM["treatment"]))}),
    }
)


@settings(max_examples=30)
@given(split(list(MATERIALS)), strategies, split(list(labels.PLANT_OUTPUTS)), shares, shares)
def test_mass_and_carbon_balance(run_stated, composition, strategy, outputs, reduction, docf):
    plants = {"mbt": {"outputs": outputs, "methane_reduction": reduction}, "mbs": {"outputs": outputs}}
    own = {"composition": composition, "status_quo": strategy, "plants": HALVES["plants"] | plants, "docf": docf}
    found = run_stated(HALVES | own).base
    assert sum(found.last(f"mass_{way}") for way in (*labels.RECYCLING, *labels.DISPOSAL)) == pytest.approx(1000)
    assert sum(found.last(f"mbt_{part}") for part in outputs) == pytest.approx(found.last("mass_mbt"))
    fates = [found.last(name) for name in found.quantities if name.startswith(("carbon_to", "carbon_left"))]
    assert len(fates) == 5
    assert min(fates) >= -1e-9
    assert sum(fates) == pytest.approx(1000 * sum(MATERIALS[name]["carbon"] * x for name, x in composition.items()))
    assert found.last("carbon_to_fossil_co2") <= 10 * found.last("fossil_carbon") + 1e-9

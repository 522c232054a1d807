import pytest

from auditor.engine.passes import stages
from auditor.subjects.landfill.indicators.parameters import recovery_over_capacity
from tests.audits import audit_of, findings
from tests.examples import example_facts

# 1,000 m3 an hour for a year, at 50% methane and 0.714 kg a m3.
KT = 8.76 * 0.5 * 16 / 22.41


def judged(*rows):
    [(stage, _)] = stages(example_facts(list(rows)))
    measured = recovery_over_capacity(stage)
    return measured.rows.assign(value=measured.value)


@pytest.mark.parametrize(
    ("figures", "values"),
    [
        ({"flared": 3, "energy_recovery": 5, "flare_capacity": 1500, "engine_capacity": 500}, [8 / (2 * KT)]),
        ({"recovered": 8, "flare_capacity": 1000, "engine_capacity": "NO"}, [8 / KT]),
        ({"flared": 3, "energy_recovery": 50, "flare_capacity": 1000}, [3 / KT]),
        ({"flared": 30, "energy_recovery": 5, "engine_capacity": 1000, "flare_capacity": "NE"}, [5 / KT]),
        ({"flared": 3, "flare_capacity": 1000, "methane_fraction": 0.25}, [6 / KT]),
        ({"flared": 0, "flare_capacity": 0}, [0]),
        ({"recovered": 8, "flare_capacity": 1000}, []),
        ({"energy_recovery": 8, "flare_capacity": 1000}, []),
    ],
)
def test_recovery_is_judged_against_the_plant_that_is_known(figures, values):
    assert judged(figures)["value"].tolist() == pytest.approx(values)


def test_a_national_capacity_is_set_against_the_sum_over_the_sites():
    sites = [{"category": category, "flared": 4, "emissions": 20} for category in ("5.A.1.a", "5.A.2")]
    [finding] = findings(audit_of(*sites, {"flare_capacity": 1000, "oxidation": 0.1}), "recovery-above-capacity")
    assert (finding.category, finding.direction) == ("5.A", "underestimate")
    assert finding.effect_kt_co2e == pytest.approx((8 - KT) * 0.9 * 28)


def test_the_years_point_at_one_kind_of_recovery():
    plant = {"flare_capacity": 1000, "engine_capacity": 1000}
    rows = judged({"year": [2000, 2001], "flared": [6, 2], "energy_recovery": [1, 9], **plant})
    assert set(rows["measure"]) == {"energy_recovery"}
    assert sorted(rows["burned"]) == [7, 11]

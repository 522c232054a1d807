"""What shows only over many years. The threshold of significance is 50 kt CO2 eq, and the GWP of CH4 is 28."""

import pytest

from tests.audits import findings
from tests.batch import Batch

YEARS = list(range(2000, 2013))
WOBBLE = [1000 + 7 * (step % 3) + step for step in range(len(YEARS))]
batch = Batch()


def case(*rows):
    return batch({"year": YEARS, "national_total": 100_000}, *({"year": YEARS} | row for row in rows))


def industrial(factors):
    emissions = [kt * factor for kt, factor in zip(WOBBLE, factors, strict=True)]
    return {"category": "5.D.2", "activity": WOBBLE, "emissions": emissions}


def composted(tonnages, table="Table5.B"):
    return {"table": table, "category": "5.B.1.a", "activity": tonnages, "emissions": [kt / 100 for kt in tonnages]}


drifting = case(industrial([0.02 * 0.88**step for step in range(13)]))
stepping = case(industrial([0.02] * 6 + [0.005] * 7))


def test_a_factor_that_falls_in_small_steps_is_asked_about_once():
    [found] = findings(drifting(), "factor-drift")
    assert "-78% between 2000 and 2012" in found.message
    # The first factor would give a little more, for the load has grown, but emissions fell by no more than this.
    assert found.effect_kt_co2e == pytest.approx((1000 - 1012 * 0.88**12) * 0.02 * 28)


def test_a_factor_that_falls_in_one_step_is_no_drift():
    assert not findings(stepping(), "factor-drift")
    assert findings(stepping(), "factor-jump") or findings(stepping(), "year-on-year-jump")


GROWN = [1000 * 1.02**step for step in range(13)]
by_rate = case(composted(GROWN))
by_amount = case(composted([*WOBBLE[:3], 1030, 1042.5, 1055, 1067.5, 1080, *WOBBLE[8:]]))
at_a_rounding = case(composted([185 + 4.42925 * step for step in range(13)]))
round_figures = case(composted([100 + 10 * step for step in range(13)]))
typed_history = case(composted(GROWN, table="flat"))


def test_growth_by_formula_is_named_with_its_years():
    assert "grows by exactly 2% per year from 2000" in findings(by_rate(), "series-by-formula")[0].message
    [found] = findings(by_amount(), "series-by-formula")
    assert "grows by exactly 12.5 kt per year from 2003 to 2007" in found.message
    assert "4.429 kt per year from 2000" in findings(at_a_rounding(), "series-by-formula")[0].message


@pytest.mark.parametrize("audit", [round_figures, typed_history])
def test_round_figures_and_typed_rows_are_not_taken_for_a_formula(audit):
    assert not findings(audit(), "series-by-formula")


LATE, EARLY = ["NO"] * 6 + [10 + step / 7 for step in range(7)], [10 + step / 7 for step in range(6)] + ["NO"] * 7
appears = case({"category": "5.B.1.a", "emissions": LATE})
moved = case({"category": "5.B.1.a", "emissions": LATE}, {"category": "5.B.1.b", "emissions": EARLY})


def test_a_source_that_appears_whole_is_sized_and_one_that_only_moved_is_passed():
    [found] = findings(appears(), "source-appears")
    assert (found.years, found.severity, found.effect_kt_co2e) == ([2006], "warning", pytest.approx(10 * 28))
    assert not findings(moved(), "source-appears")


dip = case({"protein": [36 + step / 50 for step in range(5)] + [27, 32] + [35 + step / 50 for step in range(6)]})


def test_a_dip_in_protein_and_its_rebound_are_one_question():
    [found] = findings(dip(), "protein-jump")
    assert found.years == [2005, 2006]


def stored(*last):
    memo = {"category": "5.F.2", "gas": "CO2", "emissions": [100] * (13 - len(last)) + list(last)}
    return case({"category": "5.A", "activity": 1000}, memo)


inert, treated = stored(2, 1), stored(40, 30)


def test_stored_carbon_that_vanishes_is_asked_about_and_treated_waste_is_not():
    [found] = findings(inert(), "stored-carbon-collapses")
    assert found.years == [2011, 2012]
    assert "100 to 1 kg" in found.question
    assert not findings(treated(), "stored-carbon-collapses")


def landfill(**columns):
    return case({"category": "5.A.1.a", "emissions": [100 + step / 3 for step in range(13)]} | columns)


now_used = landfill(flared=[30.1] * 6 + [2.1] * 7, energy_recovery=[0.9] * 6 + [28.9] * 7)
less_flared = landfill(
    flared=[30.1] * 6 + [2.1] * 7, energy_recovery=[0.9] * 6 + [4.1] * 7, emissions=[100] * 6 + [125] * 7
)


def test_a_step_in_flaring_is_sized_by_what_the_whole_recovery_does():
    assert not [found for found in findings(now_used(), "activity-jump") if found.measure == "flared"]
    flared = next(found for found in findings(less_flared(), "activity-jump") if found.measure == "flared")
    assert flared.effect_kt_co2e == pytest.approx((31 - 6.2) * 28)


LEVEL = [100 + step / 3 for step in range(10)]
falling = case({"category": "5.D.2", "emissions": [*LEVEL, 92, 82, 72]})
long_falling = case({"category": "5.D.2", "emissions": [400 * 0.88**step for step in range(13)]})
dropping = case({"category": "5.D.2", "emissions": [*LEVEL, 103, 73, 72]})


def test_a_steep_trend_of_the_last_years_is_asked_about_unless_one_step_makes_it():
    [found] = [each for each in falling().findings if each.rule == "steep-recent-trend"]
    assert (found.category, found.effect_kt_co2e) == ("5.D", pytest.approx((103 - 72) * 28))
    assert not findings(dropping(), "steep-recent-trend")
    assert found.severity == "warning"
    assert not findings(long_falling(), "steep-recent-trend")

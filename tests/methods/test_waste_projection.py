from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import least_squares

from auditor.methods.outlook import EQUATIONS, CannotFit, Drivers, category_consumption, fit, project

RANDOM = np.random.default_rng(7)
YEARS = np.arange(1980.0, 2005)
PEOPLE, CONSUMPTION, VALUE_ADDED = np.exp(np.cumsum(RANDOM.normal(0.02, 0.04, (3, len(YEARS))), axis=1) + 8)
DRIVERS = Drivers(YEARS, PEOPLE, CONSUMPTION, VALUE_ADDED, (YEARS < 1988).astype(float))
# Table 3.1, written out apart from the code's own.
FIXED = {
    "1": {},
    "2": {"s": 1},
    "3": {"s": 1, "a1": 1},
    "4": {"s": 1},
    "4-alternative": {"s": 1, "a3": 0},
    "5-activity": {"s": 1, "a1": 1, "a2": 0},
    "5-population": {"s": 1, "a1": 0, "a2": 1},
    "6-activity": {"s": 1, "a1": 1, "a2": 0, "a3": 0},
    "6-population": {"s": 1, "a1": 0, "a2": 1, "a3": 0},
}


def generated(a0, a1, a2, a3, s, d):
    activity = CONSUMPTION**s * VALUE_ADDED ** (1 - s)
    return activity**a1 * PEOPLE**a2 * np.exp(a0 + a3 * (YEARS - 2004) + d * DRIVERS.dummy)


coefficients = st.fixed_dictionaries(
    {
        "a0": st.floats(-5, 5),
        "a1": st.floats(0.2, 1.5),
        "a2": st.floats(-1, 1),
        "a3": st.floats(-0.05, 0.05),
        "s": st.floats(0, 1),
        "d": st.floats(-0.3, 0.3),
    }
)


@pytest.mark.parametrize("equation", FIXED)
@given(coefficients)
def test_the_fit_recovers_known_coefficients(equation, drawn):
    known = drawn | FIXED[equation]
    if equation.startswith("4"):
        known["a2"] = 1 - known["a1"]
    found = fit(generated(**known), DRIVERS, EQUATIONS[equation])
    assert {name: getattr(found, name) for name in known} == pytest.approx(known, abs=1e-7)
    assert project(found, DRIVERS, 5) == pytest.approx(generated(**known))


@pytest.mark.parametrize("true_s", [0.6, 1.4, -0.3])
def test_with_noise_it_agrees_with_a_bounded_nonlinear_solver(true_s):
    waste = generated(-1, 0.7, 0.3, 0.01, true_s, 0.1) * np.exp(np.random.default_rng(1).normal(0, 0.005, len(YEARS)))
    bounds = ([-np.inf] * 4 + [0, -np.inf], [np.inf] * 4 + [1, np.inf])
    start = [0, 0.5, 0.5, 0, 0.5, 0]
    solved = least_squares(lambda x: np.log(waste / generated(*x)), start, bounds=bounds, xtol=1e-14, ftol=1e-14)
    found = fit(waste, DRIVERS, EQUATIONS["1"])
    assert [found.a0, found.a1, found.a2, found.a3, found.s, found.d] == pytest.approx(solved.x, abs=1e-3)
    error = solved.fun @ solved.fun
    assert found.r_squared == pytest.approx(1 - error / np.sum((np.log(waste) - np.log(waste).mean()) ** 2), rel=1e-5)
    assert found.durbin_watson == pytest.approx(np.sum(np.diff(solved.fun) ** 2) / error, rel=1e-3)


def test_the_trend_fades_in_equal_steps():
    found = fit(generated(0, 0, 1, 0.02, 1, 0), DRIVERS, EQUATIONS["5-population"])
    ahead = Drivers(np.arange(2004.0, 2012), *np.ones((3, 8)), np.zeros(8))
    assert np.diff(np.log(project(found, ahead, 4))) == pytest.approx([0.02, 0.015, 0.01, 0.005, 0, 0, 0], abs=1e-9)
    assert np.ptp(project(found, ahead, 0)) == 0


def test_a_projection_can_start_from_the_last_observation():
    waste = generated(0, 0, 1, 0.02, 1, 0)
    found = fit(waste, DRIVERS, EQUATIONS["6-population"])
    assert project(found, DRIVERS, 5, from_last_observation=True)[-1] == pytest.approx(waste[-1])


def test_what_the_data_cannot_settle_is_refused():
    with pytest.raises(CannotFit, match="in step"):
        fit(PEOPLE, replace(DRIVERS, consumption=1.03 ** (YEARS - 1980)), EQUATIONS["2"])
    with pytest.raises(CannotFit, match="at least 5"):
        fit(PEOPLE[-4:], DRIVERS.at(YEARS > 2000), EQUATIONS["2"])


def test_a_category_keeps_the_trend_of_its_share():
    years = np.array([2000.0, 2002, 2004])
    found = category_consumption(np.array([0.4, 0.2]), years[:2], np.array([100.0, 100, 300]), years)
    assert found == pytest.approx([40, 20, 30])

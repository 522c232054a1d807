import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from auditor.methods import decay, uncertainty
from auditor.methods.mass_balance import methane_potential

deposits = st.lists(st.floats(0, 1e5), min_size=1, max_size=40).map(np.array)
rates = st.floats(0.005, 0.9)
delays = st.floats(-6, 40)
shares = st.floats(0, 1)


def closed_form(deposited, k, delay_months):
    """Each deposit's exponential, from the instant at which it starts, integrated over each year."""

    def left(deposit_year, time):
        return math.exp(-k * max(time - deposit_year - (delay_months + 6) / 12, 0))

    years = range(len(deposited))
    return [sum(mass * (left(x, t) - left(x, t + 1)) for x, mass in enumerate(deposited)) for t in years]


@given(deposits, rates, delays)
def test_it_matches_the_closed_form_sum(deposited, k, delay):
    expected = closed_form(deposited, k, delay)
    assert decay.carbon_decomposed(deposited, k, delay) == pytest.approx(expected, rel=1e-11, abs=1e-9)


@given(st.lists(st.tuples(st.floats(0, 1e5), st.floats(0.05, 0.9), delays, shares), min_size=1, max_size=30), shares)
def test_carbon_is_conserved_while_the_parameters_change(years, doc):
    waste, k, delay, docf = (np.pad(column, (0, 700), mode="edge") for column in np.array(years).T)
    waste[len(years) :] = 0
    deposited = decay.decomposable_carbon(waste, doc, docf, 0.8)
    decomposed = decay.carbon_decomposed(deposited, k, delay)
    stored = decay.carbon_stored(waste, doc, docf, 0.8)
    assert decomposed.min() >= 0
    assert decay.carbon_accumulated(deposited, decomposed).min() >= -1e-7
    assert decomposed.sum() + stored.sum() == pytest.approx(0.8 * doc * waste.sum(), rel=1e-9, abs=1e-9)


@given(deposits, rates, delays, st.floats(0, 100))
def test_output_is_linear_in_the_deposits(first, k, delay, factor):
    second = first[::-1]
    apart = factor * decay.carbon_decomposed(first, k, delay) + decay.carbon_decomposed(second, k, delay)
    assert decay.carbon_decomposed(factor * first + second, k, delay) == pytest.approx(apart, rel=1e-9, abs=1e-7)


@given(st.floats(0.03, 0.9), delays, shares, shares)
def test_under_constant_deposits_it_tends_to_the_mass_balance(k, delay, doc, mcf):
    decomposed = decay.carbon_decomposed(decay.decomposable_carbon(np.full(800, 1000.0), doc, 0.5, mcf), k, delay)
    expected = 1000 * methane_potential(mcf, doc, 0.5, 0.55)
    assert decay.methane_generated(decomposed, 0.55)[-1] == pytest.approx(expected, rel=1e-8)


@given(st.floats(0, 1e4), st.floats(0, 1e4), shares)
def test_methane_is_emitted_oxidised_or_recovered_and_never_negative(generated, recovered, oxidation):
    parts = decay.methane_fate(np.array(generated), recovered, oxidation)
    assert min(parts) >= 0
    assert sum(parts) == pytest.approx(generated)


def test_recovery_comes_before_oxidation():
    assert decay.methane_fate(np.array(100.0), 40, 0.1) == pytest.approx((54, 6, 40))


def test_a_years_k_acts_on_the_whole_stock():
    halving, quartering = math.log(2), math.log(4)
    found = decay.carbon_decomposed(np.array([8.0, 0, 0]), np.array([halving, halving, quartering]))
    assert found == pytest.approx([0, 4, 3])


def test_draws_and_materials_broadcast():
    deposited, k, delay = np.array([5.0, 1, 0, 2]), np.array([0.03, 0.4]), np.array([0.0, 6, 20])
    found = decay.carbon_decomposed(deposited, k[:, None], delay[:, None, None])
    assert found == pytest.approx(np.array([[closed_form(deposited, rate, wait) for rate in k] for wait in delay]))


@pytest.mark.parametrize(("k", "delay"), [(-0.1, 6), (math.nan, 6), (0.1, -7)])
def test_impossible_parameters_are_refused(k, delay):
    with pytest.raises(ValueError, match="cannot"):
        decay.carbon_decomposed(np.ones(3), k, delay)


@given(deposits, rates)
def test_without_a_delay_it_is_the_sum_of_the_good_practice_guidance(waste, k):
    # Havránek, Box 1.
    years = range(len(waste))
    expected = [sum((1 - math.exp(-k)) * waste[x] * 0.06 * math.exp(-k * (t - x)) for x in range(t + 1)) for t in years]
    assert decay.carbon_decomposed(waste * 0.06, k, decay.FROM_YEAR_OF_DEPOSIT) == pytest.approx(expected, abs=1e-9)


def test_the_draws_put_95_percent_within_a_lopsided_range():
    values = uncertainty.value_at(uncertainty.latin_hypercube(2)[:, 1], 0.185, 0.1, 0.2)
    assert uncertainty.interval(values) == pytest.approx((0.1, 0.2), abs=0.001)
    assert np.median(values) == pytest.approx(0.185, abs=1e-4)


def test_the_draws_of_two_inputs_are_independent():
    total = uncertainty.value_at(uncertainty.latin_hypercube(2), 10, 7, 13).sum(axis=1)
    assert uncertainty.interval(total) == pytest.approx((20 - 3 * 2**0.5, 20 + 3 * 2**0.5), abs=0.3)


def test_a_drawn_fraction_stays_a_fraction():
    values = uncertainty.value_at(uncertainty.latin_hypercube(1), 0.6, 0.1, 0.96, most=1)
    assert (values.min(), values.max()) == (0, 1)

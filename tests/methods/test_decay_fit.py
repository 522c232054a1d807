"""The fit against series that are generated here, from the closed form of first-order decay."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import nnls

from auditor.methods.decay_fit import Observed, mean_rate, on_every_subset
from auditor.methods.departures import Departure, explain

YEARS, LEAST = 32, 0.03
SEEDS = st.integers(0, 2**32 - 1)
QUICK = settings(max_examples=25, deadline=None, derandomize=True)


def generation(deposits, parts):
    """`parts` holds a rate, a potential and a stock for each part. Decay starts on 1 January after the deposit."""
    return np.array(
        [
            sum(
                (1 - math.exp(-k))
                * (
                    stock * math.exp(-k * year)
                    + potential * sum(kt * math.exp(-k * (year - at - 1)) for at, kt in enumerate(deposits[:year]))
                )
                for k, potential, stock in parts
            )
            for year in range(len(deposits))
        ]
    )


def invented(seed, rates=(0.185, 0.06, 0.03), oxidation=0.1, noise=0.0, recovers=True):
    """A series, and its true parts. By default it has more rates than the fit may use, as a real one has."""
    random = np.random.default_rng(seed)
    deposits = 1000 * np.exp(np.cumsum(random.normal(0, 0.07, YEARS)))
    potentials = random.uniform(0.01, 0.03, len(rates))
    parts = [(k, own, 1000 * own / k * random.uniform(0.4, 0.9)) for k, own in zip(rates, potentials, strict=True)]
    generated = generation(deposits, parts)
    recovered = recovers * generated * np.linspace(0, 0.4, YEARS) * random.uniform(0.7, 1.3, YEARS)
    emitted = (generated - recovered) * (1 - oxidation) * random.normal(1, noise, YEARS)
    choices = np.outer([0.0, 0.1], np.ones(YEARS))
    return Observed(emitted, recovered, deposits, choices, (6.0, 0.0, -6.0)), parts


@QUICK
@given(SEEDS)
def test_the_least_of_all_subsets_is_the_non_negative_solution(seed):
    random = np.random.default_rng(seed)
    columns, target = random.normal(size=(4, 12)), random.normal(size=12)
    columns[0] += target
    solved, squares = on_every_subset(columns, target)
    expected, distance = nnls(columns.T, target)
    assert solved[squares.argmin()] == pytest.approx(expected, abs=1e-8)
    assert squares.min() == pytest.approx(distance**2)


@QUICK
@given(SEEDS, st.floats(0.02, 0.4), st.sampled_from([0.0, 0.1]))
def test_one_rate_is_recovered_with_its_potential_stock_and_oxidation(seed, k, oxidation):
    observed, [(_, potential, stock)] = invented(seed, [k], oxidation)
    found, error = explain(observed, LEAST)
    model = found.fit.model
    assert error < 5e-4 and not found.departures
    assert (observed.oxidations[found.fit.oxidation, 0], model.delay_months) == (oxidation, 6)
    assert mean_rate(model.rates, model.potentials, model.stocks) == pytest.approx(k, rel=0.05)
    assert (model.potentials.sum(), model.stocks.sum()) == pytest.approx((potential, stock), rel=0.05)


@QUICK
@given(SEEDS, st.floats(0.03, 0.06), st.floats(0.15, 0.4))
def test_the_ranges_hold_the_truth_for_two_rates(seed, slow, fast):
    observed, parts = invented(seed, [slow, fast])
    found, error = explain(observed, LEAST)
    potential = sum(own for _, own, _ in parts)
    rate = sum(k * own for k, own, _ in parts) / potential
    (least_potential, least_rate), (most_potential, most_rate) = found.fit.rivals.min(0), found.fit.rivals.max(0)
    assert error < 1e-3
    assert least_potential <= potential <= most_potential and least_rate <= rate <= most_rate
    assert found.fit.model.potentials.sum() == pytest.approx(potential, rel=0.15)


@QUICK
@given(SEEDS, st.floats(0, 0.008))
def test_a_sound_series_has_no_departure(seed, noise):
    assert not explain(invented(seed, noise=noise)[0], LEAST)[0].departures


@QUICK
@given(SEEDS, st.sampled_from([0, 1, 9, 20, YEARS - 2, YEARS - 1]), st.sampled_from([0.94, 1.06, 0.1, 10]))
def test_a_slip_is_found_in_its_year_alone_and_does_not_move_the_model(seed, at, factor):
    observed, _ = invented(seed, noise=0.002)
    sound = observed.generated[1]
    observed.emitted[at] *= factor
    found, _ = explain(observed, LEAST)
    assert found.departures == (Departure("year", at),)
    assert found.gap(found.departures[0]) == pytest.approx(observed.generated[1, at] - sound[at], rel=0.3)
    assert np.delete(found.modelled, at) == pytest.approx(np.delete(sound, at), rel=0.01)


@QUICK
@given(SEEDS, st.integers(3, YEARS - 3), st.sampled_from([0.9, 1.08, 0.5]))
def test_a_break_is_one_departure(seed, at, factor):
    observed, _ = invented(seed, noise=0.002, recovers=False)
    observed.emitted[at:] *= factor
    assert explain(observed, LEAST)[0].departures == (Departure("break", at),)


@QUICK
@given(SEEDS, st.integers(1, YEARS - 2), st.sampled_from([2.5, 5]))
def test_a_deposit_that_leaves_no_trace_is_the_departure(seed, at, factor):
    observed, _ = invented(seed, noise=0.001)
    observed.deposits[at] *= factor
    assert explain(observed, LEAST)[0].departures == (Departure("deposit", at),)


def test_two_slips_are_both_found():
    observed, _ = invented(1)
    observed.emitted[[8, 25]] *= [1.3, 0.94]
    assert set(explain(observed, LEAST)[0].departures) == {Departure("year", 8), Departure("year", 25)}


def test_the_model_runs_on_other_deposits():
    observed, parts = invented(2, [0.09])
    other = observed.deposits * np.linspace(1, 2, YEARS)
    model = explain(observed, LEAST)[0].fit.model
    assert model.generated(other) == pytest.approx(generation(other, parts), rel=0.003)

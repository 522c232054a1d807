import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays

from auditor.methods import landfill_gas
from auditor.methods.landfill_gas import (
    Cover,
    Site,
    cover_capacity,
    dissimilable_carbon,
    methane_in_gas,
    national_methane,
    oxidised_in_cover,
)

K = np.array([0.116, 0.076, 0.046])
TYPE_3 = Cover(0.00379, 0.75, 0.1, 1.0, True, 25, 1.0)
shares = st.floats(0, 1, allow_subnormal=False)
masses = st.just(0.0) | st.floats(0.001, 1e5)
covers = st.builds(
    Cover, st.floats(0, 0.1), shares, shares, st.floats(0, 2), st.booleans(), st.floats(1, 40), st.just(1)
)


def test_the_carbon_of_paper_follows_equation_3_1():
    assert dissimilable_carbon(0.612, 0.091, 0.618, 0.30) == pytest.approx(0.13516, abs=1e-5)


def test_a_flow_of_gas_in_kt():
    # 4,380,000 m3 of methane at 0.714 kg each.
    assert methane_in_gas(1000, 0.5) == pytest.approx(3.127, abs=1e-3)


def test_the_cover_is_limited_by_its_capacity_or_by_the_fissures():
    # 25 Mt at a depth of 25 m cover a square kilometre, which oxidises 0.75 x 3,790 m3 an hour.
    waste = np.array([25_000.0, 0.0])
    assert cover_capacity(waste, TYPE_3) == pytest.approx(17.778, abs=1e-3)
    assert oxidised_in_cover(np.array([100.0, 10.0]), waste, TYPE_3) == pytest.approx([17.778, 9], abs=1e-3)


@pytest.mark.parametrize(("depth", "barrier", "oxidises"), [(0.3, 1, 0), (0.31, 1, 1), (1.0, 0, 0), (1.01, 0, 1)])
def test_thin_soil_oxidises_nothing(depth, barrier, oxidises):
    assert cover_capacity(np.ones(1), Cover(0.004, 1, 0, depth, bool(barrier), 10, 1)).any() == oxidises


@given(
    carbon=arrays(float, (3, 5), elements=masses),
    split=shares,
    kinds=st.lists(st.tuples(shares, shares, st.booleans(), covers | shares), min_size=2, max_size=2),
    capacity=masses,
    cap=shares,
)
def test_methane_and_carbon_balance(carbon, split, kinds, capacity, cap):
    years = 700
    carbon = np.pad(carbon, ((0, 0), (0, years - 5)))
    sites = [Site(np.full(years, share), *kind) for share, kind in zip((split, 1 - split), kinds, strict=True)]
    methane = national_methane(10 * carbon.sum(axis=0), carbon, K, sites, np.full(years, capacity), cap)
    assert methane.generated == pytest.approx(methane.recovered + methane.oxidised + methane.emitted)
    assert min(part.min() for part in vars(methane).values()) >= 0
    assert (methane.recovered.sum(axis=0) <= np.minimum(capacity, cap * methane.generated.sum(axis=0)) + 1e-8).all()
    for site, generated, recovered in zip(sites, methane.generated, methane.recovered, strict=True):
        carbon_in_methane = carbon.sum() * site.share[0] * site.mcf * site.methane_fraction
        assert generated.sum() * 12 / 16 == pytest.approx(carbon_in_methane)
        assert site.collects_gas or not recovered.any()


@given(arrays(float, (3, 4), elements=masses), arrays(float, 4, elements=masses), shares, covers, shares)
def test_a_what_if_conserves_methane_and_keeps_to_its_cap(generated, reported, cap, cover, factor):
    capture = landfill_gas.capture_rates(generated, reported, np.zeros((3, 4)), [True, False, True])
    capture = landfill_gas.within_cap(generated, capture, np.zeros(4), np.ones(4), np.full(4, cap))
    methane = landfill_gas.methane(generated, 50 * generated, generated * capture, [cover, np.array([factor]), cover])
    assert generated == pytest.approx(methane.recovered + methane.oxidised + methane.emitted)
    assert methane.emitted.min() >= 0
    assert methane.recovered.sum(axis=0) == pytest.approx(np.minimum(reported, cap * generated.sum(axis=0)), abs=1e-8)

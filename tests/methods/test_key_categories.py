"""The worked example of the 2006 IPCC Guidelines, volume 1, section 4.5."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from auditor.methods.key_categories import is_key, shares, trend_assessment

FINLAND = pd.read_csv(Path(__file__).with_name("finland_key_categories.csv"), comment="#")
BASE, LATEST = FINLAND["base"].to_numpy(), FINLAND["latest"].to_numpy()
SUBSET = FINLAND["is_land_co2"].eq(0).to_numpy()


def test_level_of_table_4_5():
    level = shares(LATEST)
    assert np.sort(level)[::-1][:5] == pytest.approx([0.193, 0.157, 0.104, 0.082, 0.060], abs=5e-4)
    # Lime production, with 513 Gg, is the last in bold; cement, with 500 Gg, is not key.
    assert np.array_equal(is_key(level, 0.95), np.abs(LATEST) >= 513)
    assert level[is_key(level, 0.95)].sum() == pytest.approx(0.952, abs=5e-4)


def test_trend_of_table_4_6():
    trend = trend_assessment(BASE, LATEST)
    assert trend == pytest.approx(FINLAND["trend"], abs=6e-4)
    assert trend.sum() == pytest.approx(0.531, abs=5e-4)
    assert shares(trend) == pytest.approx(FINLAND["share"], abs=6e-4)
    # The printed emissions are rounded, which adds up over the rows.
    assert np.cumsum(shares(trend)) == pytest.approx(FINLAND["cumulative"], abs=2e-3)
    assert np.flatnonzero(is_key(shares(trend), 0.95)).tolist() == list(range(24))


def test_the_subset_of_tables_4_7_and_4_8():
    base, latest = BASE[SUBSET], LATEST[SUBSET]
    trend = trend_assessment(base, latest)
    assert trend.sum() == pytest.approx(0.445, abs=5e-4)
    assert np.array_equal(is_key(shares(latest), 0.95), latest >= 461)
    assert is_key(shares(trend), 0.95).sum() == 25


def test_the_category_that_reaches_the_threshold_exactly_is_the_last():
    assert is_key(shares(np.array([5.0, -60, 25, 10, 0])), 0.85).tolist() == [False, True, True, False, False]


@given(st.lists(st.integers(-(10**6), 10**6), min_size=1, max_size=30).filter(any), st.sampled_from([0.85, 0.95]))
def test_key_categories_are_the_fewest_that_reach_the_threshold(amounts, threshold):
    level = shares(np.array(amounts, float))
    key = level[is_key(level, threshold)]
    assert key.sum() - key.min() < threshold <= key.sum() + 1e-9
    assert key.min() >= level[~is_key(level, threshold)].max(initial=0)

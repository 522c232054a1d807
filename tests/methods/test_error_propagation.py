"""The worked example of the 2006 IPCC Guidelines, volume 1, table 3.4."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from auditor.methods.error_propagation import propagate

FINLAND = pd.read_csv(Path(__file__).with_name("finland_uncertainty.csv"), comment="#")


def finland(shift=0.0):
    uncertainties = ((FINLAND[name].to_numpy() + shift).clip(0) for name in ("activity", "factor"))
    return propagate(FINLAND["base"].to_numpy(), FINLAND["latest"].to_numpy(), *uncertainties)


def test_the_totals():
    assert np.sqrt(finland()["variance"].sum()) == pytest.approx(15.9, abs=0.05)
    assert np.sqrt(finland()["trend_variance"].sum()) == pytest.approx(18.7, abs=0.05)


@pytest.mark.parametrize(("column", "activity", "factor"), [("sensitivity_a", 0, 1), ("sensitivity_b", 0.5**0.5, 0)])
def test_the_sensitivities(column, activity, factor):
    """With these uncertainties, column M is the square of the sensitivity."""
    columns = propagate(FINLAND["base"].to_numpy(), FINLAND["latest"].to_numpy(), activity, factor)
    assert np.sqrt(columns["trend_variance"]) == pytest.approx(FINLAND[column].abs(), abs=1e-4)


@pytest.mark.parametrize(("column", "last_digit"), [("combined", 1), ("variance", 1e-4), ("trend_variance", 0.01)])
def test_each_row_within_the_rounding_of_the_printed_inputs(column, last_digit):
    low, high = (finland(shift)[column] * last_digit for shift in (-0.5, 0.5))
    assert FINLAND[column].between(low - last_digit, high + last_digit).all()

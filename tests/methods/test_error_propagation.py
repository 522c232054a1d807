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
    assert np.sqrt(finland().variance.sum()) == pytest.approx(15.9, abs=0.05)
    assert np.sqrt(finland().trend_variance.sum()) == pytest.approx(18.7, abs=0.05)


@pytest.mark.parametrize("column", ["sensitivity_a", "sensitivity_b"])
def test_the_sensitivities(column):
    assert getattr(finland(), column) == pytest.approx(FINLAND[column].abs(), abs=1e-4)


@pytest.mark.parametrize(
    ("column", "scale", "rounding"),
    [
        ("combined", 1, 1),
        ("variance", 1e-4, 1e-4),
        ("trend_from_factor", 1, 0.015),
        ("trend_from_activity", 1, 0.01),
        ("trend_variance", 0.01, 0.01),
    ],
)
def test_each_row_within_the_rounding_of_the_printed_inputs(column, scale, rounding):
    low, high = (getattr(finland(shift), column) * scale for shift in (-0.5, 0.5))
    differing = FINLAND[~FINLAND[column].abs().between(low - rounding, high + rounding)]
    # For peat extraction alone, the example prints I x E x sqrt(2), where table 3.2 has J x E x sqrt(2).
    assert differing["latest"].tolist() == ([547] if column == "trend_from_activity" else [])

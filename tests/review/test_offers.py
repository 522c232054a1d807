"""A finding offers the correction that would make its figures what it expects."""

import pytest

from tests.batch import Batch

case = Batch()
TOTAL = {"national_total": 100_000}
BOX = {"category": "5.D", "population": 8000, "protein": 40, "non_consumed_protein_factor": 1.25}


@pytest.mark.parametrize(
    ("audit", "offered"),
    [
        (
            case(
                TOTAL, {"category": "5.B.1", "activity": [1000, None], "gas": ["CH4", "N2O"], "emissions": [1.5, 0.1]}
            ),
            {("5.B.1", "ief", "CH4"): 10, ("5.B.1", "ief", "N2O"): 0.6},
        ),
        (
            case(TOTAL, {"category": "5.C.1.a.i", "activity": 1000, "emissions": 6.5, "ief": 6.5}),
            {("5.C.1.a.i", "ief", "CH4"): 0.237},
        ),
        (
            case(TOTAL, {"category": "5.D.2", "emissions": 5, "flared": 45, "energy_recovery": 50}),
            {("5.D.2", "recovery_cap", "CH4"): 0.75},
        ),
        (
            case(TOTAL, BOX, {"category": "5.D.1", "gas": "N2O", "effluent_nitrogen": 140, "emissions": 1.1}),
            {("5.D.1", "effluent_nitrogen", ""): 8 * 40 * 0.16 * 1.25 * 1.25},
        ),
        (
            case(TOTAL, {"category": "5.D", "industrial_protein_factor": 2}),
            {("5.D", "industrial_protein_factor", ""): 1.5},
        ),
        # Grams per day, a percentage, and DOC in the cell for DOCf.
        (case(TOTAL, {"category": "5.D", "protein": 85}), {}),
        (case(TOTAL, {"category": "5.A.1.a", "mcf": 100}), {}),
        (case(TOTAL, {"category": "5.A.1.a", "docf": 0.15, "activity": 1000, "emissions": 40}), {}),
    ],
)
def test_the_value_that_a_finding_expects_is_offered(audit, offered):
    assert audit().findings
    rows = audit().implied_corrections
    assert {(row["category"], row["measure"], row["gas"]): row["value"] for row in rows} == pytest.approx(offered)

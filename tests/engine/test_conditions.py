"""The conditions that keep the rules quiet on sound data, each beside its twin that must fire."""

import pytest

from tests.audits import audits_of, findings

BIG_TOTAL = {"table": "Summary2", "national_total": 1_000_000}
CRF, CRT = {"table": "Table5", "era": "CRF"}, {"table": "Table5", "era": "CRT"}
LANDFILL = {
    "table": "Table5.A",
    "category": "5.A.1.a",
    "activity": 1000,
    "emissions": 50,
    "flared": 10,
    "energy_recovery": 20,
}
BURNING = {"table": "Table5.C", "gas": "CO2", "category": ["5.C.1", "5.C.1.a", "5.C.1.b"]}
EFFLUENT = {"table": "Table5.D", "category": "5.D.1", "gas": "N2O"}
TOTAL = {"table": "Table5.C", "category": ["5.C.1.b.ii", "5.C.1.b.ii.2", "5.C.1.b.ii.3"]}
THREE_YEARS = {"year": [1999, 2000, 2001]}

# Rule, the severity expected or None, and the rows.
CASES = {
    "biogenic CO2 left out of the total": ("sum-mismatch", None, [BURNING | {"emissions": [20, 100, 20]}]),
    "biogenic CO2 counted in the total": ("sum-mismatch", "error", [BURNING | {"emissions": [120, 100, 20]}]),
    "a gap beside a confidential term": ("sum-mismatch", "note", [TOTAL | {"activity": [30, 20, "C"]}]),
    "a key above numbers": ("sum-mismatch", "error", [TOTAL | {"activity": ["NO", 20, 10]}]),
    "a number above keys only": ("sum-mismatch", None, [TOTAL | {"activity": [30, "IE", "NE"]}]),
    "a typed table that leaves terms out": ("sum-mismatch", None, [{"category": ["5", "5.A"], "emissions": [100, 80]}]),
    "a typed term above its total": ("sum-mismatch", "error", [{"category": ["5", "5.A"], "emissions": [80, 100]}]),
    "the CRF's factor without energy recovery": ("ief-mismatch", None, [CRF, LANDFILL | {"ief": 0.06}]),
    "the CRT's factor with it": ("ief-mismatch", None, [CRT, LANDFILL | {"ief": 0.08}]),
    "the CRF's formula in a CRT": ("ief-mismatch", "error", [CRT, LANDFILL | {"ief": 0.06}]),
    "N2O of plants and effluent together": (
        "ief-mismatch",
        None,
        [CRT, EFFLUENT | {"emissions": {"plants": 1.4, "effluent": 3}, "effluent_nitrogen": 280, "ief": 0.01}],
    ),
    "two typed terms short of their total": (
        "sum-mismatch",
        "warning",
        [{"category": ["5.A", "5.A.1", "5.A.2"], "emissions": [70, 40, 20]}],
    ),
    "a factor that only follows from its row": (
        "ief-impossible",
        "error",
        [{"category": "5.C.1", "gas": "CO2", "activity": 100, "emissions": 367}],
    ),
    "the wet default, not printed": (
        "wet-weight-as-dry",
        "warning",
        [{"category": "5.B.1", "activity": 100, "emissions": 0.4}],
    ),
    "a typed factor that its row contradicts": (
        "ief-mismatch",
        "error",
        [{"category": "5.B.1", "activity": 100, "emissions": 1, "ief": 5}],
    ),
    "no DOCf once a site has closed": (
        "parameter-dropped",
        None,
        [LANDFILL | THREE_YEARS | {"activity": [1000, 1000, "NO"], "docf": [0.5, 0.5, "NO"]}],
    ),
    "no protein in the first year of effluent N2O": (
        "parameter-dropped",
        "warning",
        [
            THREE_YEARS
            | {"table": "Table5.D", "category": "5.D", "gas": "N2O", "emissions": 1, "protein": ["NE", 35, 35]}
        ],
    ),
    "a closed landfill's tonnage": ("input-missing", None, [{"activity": "NO", "emissions": 5}]),
    "a workbook rounded to three decimals": ("sum-mismatch", None, [TOTAL | {"activity": [0.247, 0.123, 0.123]}]),
    "the same gap in one that is not rounded": (
        "sum-mismatch",
        "error",
        [TOTAL | {"activity": [0.247, 0.123, 0.123000000001]}],
    ),
    "an unused row of zeros": (
        "ief-mismatch",
        None,
        [CRT, {"table": "Table5.A", "category": "5.A.2", "activity": 0, "emissions": 0, "ief": 0}],
    ),
    "the MCF of that row": ("mcf-out-of-range", None, [{"category": "5.A.2", "activity": 0, "emissions": 0, "mcf": 0}]),
    "a background row left blank": (
        "table-mismatch",
        "warning",
        [LANDFILL, {"table": "Table5", "category": "5.A.2", "emissions": 9}],
    ),
    "a year of zeros in the trend table": (
        "zero-instead-of-key",
        None,
        [{"table": "Table10", "year": [1999, 2000], "emissions": [0, 5]}],
    ),
    "one MCF in the sheet for one type of site": (
        "parameters-disagree",
        "warning",
        [LANDFILL | {"mcf": 1}, {"mcf": 0.9}],
    ),
    "a closed landfill": ("key-contradiction", None, [{"category": "5.A.2", "activity": "NO", "emissions": 5}]),
    "compost from nothing": ("key-contradiction", "warning", [{"category": "5.B.1", "activity": "NO", "emissions": 5}]),
    "a digester's N2O": (
        "key-contradiction",
        None,
        [{"category": "5.B.2", "gas": "N2O", "activity": 9, "emissions": "NO"}],
    ),
    "NE without an IPCC method": ("not-estimated", None, [{"category": "5.E", "emissions": "NE"}]),
    "the MCF of an unused row": (
        "mcf-out-of-range",
        None,
        [{"category": "5.A.2", "activity": "NO", "emissions": "NO", "mcf": 0}],
    ),
    "the MCF of a closed site that emits": (
        "mcf-out-of-range",
        "warning",
        [{"category": "5.A.2", "activity": "NO", "emissions": 5, "mcf": 0.1}],
    ),
    "stored carbon that shrinks": ("negative-value", None, [{"category": "5.F.2", "gas": "CO2", "emissions": -5}]),
    "a negative store": ("negative-value", "error", [{"category": "5.F.1", "gas": "CO2", "emissions": -5}]),
    "a digester that recovers nearly all": (
        "recovery-above-limit",
        None,
        [{"category": "5.B.2", "emissions": 1, "flared": 99}],
    ),
    "oxidation raises the generation": (
        "recovery-above-limit",
        None,
        [{"emissions": 24, "flared": 76, "oxidation": 0.1}],
    ),
    "the same without it": ("recovery-above-limit", "warning", [{"emissions": 24, "flared": 76}]),
    "Tier 1 of 2006 is no mass balance": (
        "tier1-arithmetic",
        None,
        [{"method": "T1", "activity": 1000, "mcf": 1, "doc": 0.15, "emissions": 5}],
    ),
    "an insignificant step": ("year-on-year-jump", None, [BIG_TOTAL, {"year": [1999, 2000], "emissions": [1, 1.55]}]),
    "an insignificant collapse": (
        "year-on-year-jump",
        "note",
        [BIG_TOTAL, {"year": [1999, 2000], "emissions": [10, 1.5]}],
    ),
    "a significant step": (
        "year-on-year-jump",
        "warning",
        [BIG_TOTAL, {"year": [1999, 2000], "emissions": [100, 150]}],
    ),
    "a sample of years": ("series-gap", None, [{"year": [1990, 2005, 2020, 2021], "emissions": 50}]),
    "a key between numbers": ("series-gap", "warning", [THREE_YEARS | {"emissions": [50, "NO", 50]}]),
    "a lasting step": ("activity-jump", "warning", [THREE_YEARS | {"activity": [1000, 3000, 3000]}]),
    "a tenfold spike": ("activity-jump", "warning", [THREE_YEARS | {"activity": [1000, 100, 1000]}]),
    "France with its territories": (
        "population-mismatch",
        None,
        [{"party": "FRA", "year": 2021, "population": 68_329}],
    ),
    "a micro-state within rounding": (
        "population-mismatch",
        None,
        [{"party": "MCO", "year": 2021, "population": 40.5}],
    ),
    "a fifth too few": ("population-mismatch", "warning", [{"population": 6400}]),
    "millions for thousands": ("population-mismatch", "error", [{"population": 8.01}]),
}


@pytest.fixture(scope="module")
def audits():
    return audits_of({name: rows for name, (_, _, rows) in CASES.items()})


@pytest.mark.parametrize("case", CASES)
def test_condition(audits, case):
    rule, severity, _ = CASES[case]
    assert [finding.severity for finding in findings(audits[case], rule)][:1] == [severity] * bool(severity)

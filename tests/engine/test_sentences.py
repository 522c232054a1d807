"""What findings call a figure, and how they name years and further cases."""

import pytest

from auditor.wording import years_in_words
from tests.audits import audit_of, findings

YEARS = list(range(2010, 2022))
# The threshold of significance is 50 kt CO2 eq.
TOTAL = {"year": YEARS, "national_total": 100_000}


@pytest.mark.parametrize(
    ("years", "words"),
    [
        ([2021], "2021"),
        ([2022, 1990], "1990 and 2022"),
        ([1990, 1991, 1992, 2005, 2020, 2021], "1990-1992, 2005 and 2020-2021"),
        ([1990, 1992, 1994, 1996, 1997, 2020], "6 years between 1990 and 2020"),
    ],
)
def test_years(years, words):
    assert years_in_words(years) == words


@pytest.mark.parametrize(("sign", "words"), [(-1, "The net CO2 removals of 4.A"), (1, "The CO2 emissions of 4.A")])
def test_a_negative_figure_of_land_use_is_a_removal(sign, words):
    amounts = [sign * (5000 + 10 * step) for step in range(11)] + [sign * 9000]
    audit = audit_of({"category": "4.A", "gas": "CO2", "year": YEARS, "emissions": amounts}, TOTAL, sectors=["lulucf"])
    assert findings(audit, "year-on-year-jump")[0].message.startswith(words)


def test_activity_data_are_named_as_in_their_table():
    loads = [200 + step for step in range(11)] + [400]
    audit = audit_of({"category": "5.D.2", "year": YEARS, "activity": loads, "emissions": [n / 20 for n in loads]})
    assert "total organic product of 5.D.2" in findings(audit, "activity-jump")[0].question


def test_a_change_that_rounds_to_nothing_is_put_in_words():
    audit = audit_of({"category": "5.B.1", "year": [1999, 2000], "activity": [100, 100.1], "emissions": [1.01, 0.6]})
    assert "The activity data change by less than 1%." in findings(audit, "factor-jump")[0].message


def test_further_cases_are_named_by_their_category():
    rows = ["5.C.1.b.i", "5.C.1.b.ii.1", "5.C.1.b.ii.2", "5.C.1.b.ii.3", "5.C.1.b.ii.4", "5.C.2.b.i"]
    [finding] = [
        each for each in audit_of({"category": rows, "emissions": "NE"}).findings if each.rule == "not-estimated"
    ]
    assert "2 more cases in 5.C" in finding.question


def test_a_subtotal_in_co2_eq_that_reaches_no_total_has_no_effect():
    row = {"table": "Table3", "category": "3.A.1"}
    audit = audit_of(
        row | {"gas": "CH4", "emissions": 10}, row | {"gas": "", "emissions_co2e": 350}, sectors=["agriculture"]
    )
    [finding] = findings(audit, "sum-mismatch")
    assert (finding.severity, finding.effect_kt_co2e) == ("error", None)

"""Few years, and few digits."""

from pathlib import Path
from random import Random

import pytest

import auditor
from tests.audits import audit_of, audits_of, findings, flattened

DATA = Path(__file__).with_name("data")
SCATTERED = [2000, 2010, *range(2015, 2023)]


def rules_of(name):
    return {each.rule for each in flattened(auditor.audit(DATA / f"{name}.csv").audits[0])}


def test_missing_years_add_no_finding_to_a_correct_landfill():
    assert rules_of("decay-with-gaps") == rules_of("decay-control")


def test_the_mass_balance_is_still_seen_where_years_are_missing():
    waste = [97.03, 118.27, 110.58, 133.19, 121.4, 140.26, 135.71, 150.33, 141.9, 160.12]
    audit = audit_of({"year": SCATTERED, "activity": waste, "emissions": [kt * 0.0301 for kt in waste]})
    assert findings(audit, "methane-follows-tonnage")


def test_rounding_adds_no_finding():
    assert not rules_of("eurostat-rounded")
    assert rules_of("island-rounded") == {"method-not-stated", "input-missing"}


@pytest.mark.parametrize("digits", [".0f", ".1f", ".2f", ".3g"])
def test_a_sum_is_allowed_its_rounding_and_no_more(digits):
    random = Random(digits)
    parts = {code: [random.uniform(3, 300) for _ in SCATTERED] for code in ("5.D.1", "5.D.2", "5.D.3")}

    def rows(excess):
        columns = parts | {"5.D": [sum(each) * excess for each in zip(*parts.values(), strict=True)]}
        typed = {code: [float(format(kt, digits)) for kt in column] for code, column in columns.items()}
        return [{"year": SCATTERED, "category": code, "emissions": column} for code, column in typed.items()]

    audits = audits_of({"right": rows(1), "wrong": rows(1.03)})
    assert not findings(audits["right"], "sum-mismatch")
    assert findings(audits["wrong"], "sum-mismatch")


def test_a_rounded_mass_does_not_make_a_gwp_of_its_own():
    """At 265, 0.0243 kt are 6.44 kt CO2 eq. Rounded to 0.02, they would imply 322."""
    audit = audit_of({"year": SCATTERED, "category": "5.D", "gas": "N2O", "emissions": 0.02, "emissions_co2e": 6.44})
    assert audit.yardsticks.gwp_n2o == 265

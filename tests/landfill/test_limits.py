"""A limit lives in its rule alone, and the estimates find their inputs alike."""

import math

import pytest

from tests.audits import audits_of, findings

RULES = """
composition-sum:
  at_most: 1.05
  cases:
    - {when: {value: {above: 1}}, severity: error, repair: true}
    - {when: {year: 1990}, at_most: 1.01}
recovery-above-limit:
  cases:
    - {when: {under: 5.A.1}, at_most: 0.9}
    - {when: {year: 1990}, at_most: 0}
"""
PARAMETERS = {"year": None, "mcf": 1, "docf": 0.5, "k": 0.1}
# 1000 kt yield 1000 x 0.15 x 0.5 x 0.5 x 16/12 = 50 kt of methane.
SITE = {"activity": 1000, "doc": 0.15, "emissions": 10, "flared": 42}


def composed(total, year=2000):
    shares = {"food": 0.5, "plastics": 0.1, "other": total - 0.6}
    return [
        {"year": [year - 2, year - 1, year], "activity": [0, 1000, 0], "emissions": [None, None, 2]},
        {"year": year, "composition": shares},
        {"year": year, "category": "5.C.1.b.i", "activity": 100, "composition": shares},
        PARAMETERS,
    ]


CASES = {
    "104%": composed(1.04),
    "106%": composed(1.06),
    "104% under a case": composed(1.04, 1990),
    "two kinds": [SITE | {"category": "5.A.1.a", "flared": 44}, SITE | {"category": "5.A.2"}, PARAMETERS],
    "no recovery allowed": [SITE | {"year": 1990}, PARAMETERS],
    "flexibility": [SITE | {"flared": "FX"}, PARAMETERS],
    "urban": [{"category": "5.D", "protein": 40, "urban_population": 100, "reference_population": 8000}],
    "population of one type of site": [
        {"category": "5.A.2", "population": 8100},
        {"waste_generation_rate": 1, "fraction_landfilled": 0.5, "doc": 0.15, "emissions": 70},
        PARAMETERS,
    ],
}


@pytest.fixture(scope="module")
def audits(tmp_path_factory):
    path = tmp_path_factory.mktemp("limits") / "rules.yaml"
    path.write_text(RULES, encoding="utf-8")
    return audits_of(CASES, rule_files=[path])


def fossil_co2(audit):
    return next(row.estimate for row in audit.treatments if (row.category, row.gas) == ("5.C.1", "CO2"))


def test_a_composition_that_the_retuned_rule_allows_is_used(audits):
    audit = audits["104%"]
    assert not findings(audit, "composition-sum")
    decayed = 1000 * 0.5 * 0.15 * 0.5 * (1 - math.exp(-0.1))
    assert audit.landfill_methane[-1].decay == pytest.approx(decayed * 0.5 * 16 / 12)
    assert fossil_co2(audit) >= 100 * 0.1 * 0.75 * 44 / 12


@pytest.mark.parametrize("name", ["106%", "104% under a case"])
def test_a_composition_that_the_rule_refuses_gives_no_estimate(audits, name):
    assert findings(audits[name], "composition-sum")
    assert audits[name].landfill_methane[-1].decay is None
    assert fossil_co2(audits[name]) is None


def test_a_case_moves_the_cap_of_its_own_sites(audits):
    audit = audits["two kinds"]
    [year] = audit.mass_balance
    assert not [each for each in findings(audit, "recovery-above-limit") if each.category.startswith("5.A.1")]
    assert year.revised == pytest.approx((50 - 44) + (50 - 0.75 * 50))
    assert (year.recovery_limit, year.other_recovery_limits) == (0.9, {"5.A.2": 0.75})
    assert "5.A.2 exceeds 75%" in year.caveat


def test_a_limit_of_zero_is_a_cap(audits):
    assert audits["no recovery allowed"].mass_balance[0].revised == pytest.approx(50)


def test_recovery_under_flexibility_is_withheld(audits):
    assert "reported as FX" in audits["flexibility"].mass_balance[0].caveat


def test_the_protein_of_all_the_people_is_counted(audits):
    [row] = [row for row in audits["urban"].treatments if row.gas == "N2O"]
    assert row.activity_kt == pytest.approx(8 * 40 * 0.16 * 1.1 * 1.25)


def test_a_population_counts_under_whatever_category(audits):
    assert audits["population of one type of site"].mass_balance[0].landfilled_kt == pytest.approx(8100 * 0.365 * 0.5)

"""Made-up flat tables, each with a kind of figure that is easily misjudged."""

from pathlib import Path

import pytest

import auditor
from tests.audits import flattened

DATA = Path(__file__).parent / "data"


def audited(name, profile=None):
    [audit] = auditor.audit(DATA / f"{name}.csv", profile=profile).audits
    return audit


def test_both_burning_factors_are_questioned_and_industrial_capacity_has_its_range():
    audit = audited("burning-ranges")
    asked = {(found.category, found.gas) for found in flattened(audit) if found.rule == "ief-out-of-range"}
    assert asked == {("5.C.2.b.i", "N2O"), ("5.C.1.b.i", "CH4")}
    [row] = [row for row in audit.treatments if row.category == "5.D.2"]
    assert (row.low, row.estimate, row.high) == pytest.approx((14, 20, 26))


@pytest.mark.parametrize(
    ("profile", "edition", "oxidised", "plastics", "paper", "textile", "rubber", "other"),
    [
        ("ipcc-2006", "2006 IPCC Guidelines", 0.58, 0.143, 0.188, 0.035, 0.01, 0.074),
        ("ipcc-2019", "2019 Refinement", 0.71, 0.065, 0.204, 0.01, 0, 0.229),
    ],
)
def test_open_burning_follows_the_edition(profile, edition, oxidised, plastics, paper, textile, rubber, other):
    [row] = [row for row in audited("open-burning-edition", profile).treatments if row.gas == "CO2"]
    carbon = plastics * 0.75 + paper * 0.9 * 0.46 * 0.01 + textile * 0.08 + rubber * 0.84 * 0.67 * 0.2 + other * 0.027
    assert row.estimate == pytest.approx(100 * carbon * oxidised * 44 / 12)
    assert f"oxidation factor of {oxidised} from the {edition}" in row.source


@pytest.mark.parametrize("profile", ["ipcc-2006", "ipcc-2019"])
def test_the_plant_factor_of_2019_raises_nothing(profile):
    audit = audited("plant-n2o", profile)
    assert [found.rule for found in flattened(audit) if found.category.startswith("5.D")] == []
    judged = {rule.rule: rule.figures_checked for rule in audit.rules}
    assert judged["plant-n2o-out-of-range"] == judged["ief-out-of-range"] == 1


@pytest.mark.parametrize("name", ["sludge-above-load", "methane-above-load-left"])
def test_what_the_load_cannot_give_is_one_finding(name):
    assert [found.rule for found in audited(name).findings if found.category.startswith("5.D")] == [name]

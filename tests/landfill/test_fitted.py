"""The fit as a user meets it: flat tables of an invented country, and the real submissions."""

import math
import re
from random import Random

import pytest

from tests.audits import audits_of, findings, flattened
from tests.batch import Batch

YEARS = list(range(1995, 2021))
TONNAGE = [round(1000 + 15 * step + 90 * math.sin(step / 2.5)) for step in range(len(YEARS))]
K, POTENTIAL, STOCK, GWP = 0.09, 0.06, 400, 28
RULES = (
    *("generation-falls-too-fast", "landfill-year-unexplained", "landfill-break-unexplained"),
    *("landfill-methane-irregular", "landfill-model-unexplained"),
)


def generated(tonnage=TONNAGE):
    """Equations 3.4 and 3.5 of the 2006 Guidelines, in kt CH4."""
    stock, amounts = STOCK, []
    for deposit in tonnage:
        amounts.append(stock * (1 - math.exp(-K)))
        stock = stock * math.exp(-K) + POTENTIAL * deposit
    return amounts


FLARED = [0.0 if year < 2005 else 8 + year % 4 for year in YEARS]
EMITTED = [0.9 * (kt - flared) for kt, flared in zip(generated(), FLARED, strict=True)]


def changed(amounts, factor, first, last=None):
    return [kt * factor if first <= year <= (last or first) else kt for year, kt in zip(YEARS, amounts, strict=True)]


def table(site="5.A.1.a", **columns):
    return {"year": YEARS, "category": site, "activity": TONNAGE, "emissions": EMITTED, "flared": FLARED} | columns


def of_the_fit(audit):
    return [finding for finding in flattened(audit) if finding.rule in RULES]


def at(year, amounts):
    return amounts[YEARS.index(year)]


case = Batch()
SOUND = {site: case(table(site)) for site in ("5.A", "5.A.1.a", "5.A.2")}
SLIPS = {year: case(table(emissions=changed(EMITTED, 0.94, year))) for year in (1995, 2008, 2019, 2020)}
SMALL_SLIP = case(table(emissions=changed(EMITTED, 0.94, 2008)), {"year": YEARS, "national_total": 500_000})
DEEP_DIP = case(table(emissions=changed(EMITTED, 0.5, 2008)))
RECOVERY_SLIP = case(table(flared=changed(FLARED, 1.6, 2010)))
DEPOSIT_SLIP = case(table(activity=changed(TONNAGE, 1.8, 2010)))
BREAK = case(table(emissions=changed(generated(), 0.92, 2012, 2020), flared="NO"))
RUINS = [0.2 + 0.1 * math.sin(year**2) if year >= 2012 else 1 for year in YEARS]
WET = {"flared": "NO", "climate": "temperate wet"}
COLLAPSE = case(table(emissions=[kt * left for kt, left in zip(generated(), RUINS, strict=True)], **WET))
FALL = case(table(emissions=changed(generated(), 0.7, 2012, 2020), **WET))
SMALL_START = [TONNAGE[1] / 10, *TONNAGE[1:]]
LATE_OPENING = case(table(activity=SMALL_START, emissions=generated(SMALL_START), flared="NO"))
WOBBLE = [kt * (1 + 0.04 * math.sin(step**2)) for step, kt in enumerate(generated())]
IRREGULAR = case(table(emissions=WOBBLE, flared="NO"))
BAN = case(table(emissions=generated(changed(TONNAGE, 0.1, 2006, 2020)), flared="NO"))
BAN_WITH_DOC = case(
    table(emissions=generated(changed(TONNAGE, 0.5, 2006, 2020)), flared="NO", doc=changed([0.2] * 26, 0.5, 2006, 2020))
)
MASS_BALANCE = case(table(activity=WOBBLE, emissions=[0.05 * kt for kt in WOBBLE], flared="NO"))
SURGE = case(table(activity=changed(TONNAGE, 3.5, 2010), emissions=generated(changed(TONNAGE, 3.5, 2010)), flared="NO"))
WITHHELD = case(table(flared="C"))
SHORT = case({name: own[:9] if isinstance(own, list) else own for name, own in table().items()})
POOLED = case(
    table(flared=None, emissions=[0.75 * kt for kt in EMITTED], activity=[0.75 * kt for kt in TONNAGE], mcf=1),
    table(
        "5.A.2", flared=None, emissions=[0.25 * kt for kt in EMITTED], activity=[0.5 * kt for kt in TONNAGE], mcf=0.5
    ),
    {"year": YEARS, "category": "5.A", "flared": FLARED},
)


@pytest.mark.parametrize("site", SOUND)
def test_a_sound_series_is_reproduced_and_raises_nothing(site):
    audit = SOUND[site]()
    assert [row.fitted for row in audit.landfill_methane] == pytest.approx(EMITTED, rel=1e-3)
    assert not of_the_fit(audit)
    assert set(RULES).isdisjoint(row.rule for row in audit.not_run)
    [model] = [each.model for each in audit.fitted.sites if each.site == site]
    assert (model.potential.value, model.k.value) == pytest.approx((1000 * POTENTIAL, K), rel=0.02)
    assert (model.years[0].oxidation, model.oxidation_origin, model.told_apart) == (0.1, "fitted", True)


@pytest.mark.parametrize("year", SLIPS)
def test_a_slip_of_six_percent_is_one_finding_with_its_true_effect(year):
    audit = SLIPS[year]()
    [finding] = of_the_fit(audit)
    assert (finding.rule, finding.years, finding.direction) == ("landfill-year-unexplained", [year], "underestimate")
    assert finding.effect_kt_co2e == pytest.approx(0.06 * at(year, EMITTED) * GWP, rel=0.03)
    assert [row.fitted for row in audit.landfill_methane] == pytest.approx(EMITTED, rel=2e-3)


def test_a_step_that_follows_from_the_deposits_needs_no_question():
    stepped, sudden = (findings(audit(), "year-on-year-jump") for audit in (SURGE, FALL))
    assert SURGE().landfill_methane[16].submitted > 1.15 * SURGE().landfill_methane[15].submitted
    assert not stepped and sudden


def test_a_slip_far_below_the_threshold_is_a_note():
    assert [finding.severity for finding in of_the_fit(SMALL_SLIP())] == ["note"]


def test_one_deep_dip_is_an_odd_year_and_no_fall():
    assert [(each.rule, each.years) for each in of_the_fit(DEEP_DIP())] == [("landfill-year-unexplained", [2008])]


@pytest.mark.parametrize(("audit", "measure"), [(RECOVERY_SLIP, "flared"), (DEPOSIT_SLIP, "activity")])
def test_a_slip_in_another_figure_leads_with_that_cell(audit, measure):
    [finding] = of_the_fit(audit())
    assert (finding.measure, finding.years, finding.direction) == (measure, [2010], None)
    assert finding.cells[0].cell.endswith(measure)
    assert any(cell.cell.endswith("emissions") for cell in finding.cells)


def test_a_break_is_one_event():
    [finding] = of_the_fit(BREAK())
    assert (finding.rule, finding.years, finding.direction) == ("landfill-break-unexplained", [2012], None)
    assert finding.effect_kt_co2e == pytest.approx(0.08 * at(2012, generated()) * GWP, rel=0.03)


def test_a_collapse_is_asked_about_once_and_the_years_before_it_are_fitted():
    [finding] = of_the_fit(COLLAPSE())
    assert (finding.rule, finding.years[0]) == ("generation-falls-too-fast", 2012)
    assert finding.effect_latest_kt_co2e == pytest.approx((1 - RUINS[-1]) * generated()[-1] * GWP, rel=0.02)
    assert COLLAPSE().landfill_methane[-1].fitted == pytest.approx(generated()[-1], rel=0.01)


def test_a_break_that_no_decay_allows_is_a_fall_with_the_size_of_the_break():
    [finding] = of_the_fit(FALL())
    assert (finding.rule, finding.years) == ("generation-falls-too-fast", [2012])
    assert finding.effect_kt_co2e == pytest.approx(0.3 * at(2012, generated()) * GWP, rel=0.02)


def test_a_tonnage_that_only_looks_like_a_slip_is_used_as_filed():
    assert LATE_OPENING().fitted.sites[0].model.error < 1e-3
    assert not of_the_fit(LATE_OPENING())


def test_irregular_emissions_without_recovery_ask_whether_it_is_netted_off():
    [finding] = [each for each in IRREGULAR().findings if each.rule in RULES]
    assert finding.rule == "landfill-methane-irregular" and "without being reported" in finding.question


def test_a_change_of_composition_fits_no_model_unless_the_party_gives_its_doc():
    [finding] = of_the_fit(BAN())
    assert (finding.rule, finding.effect_kt_co2e) == ("landfill-model-unexplained", None)
    assert BAN_WITH_DOC().fitted.sites[0].model.error < 1e-3


def test_methane_in_proportion_to_the_tonnage_is_named_as_the_mass_balance():
    [finding] = [each for each in MASS_BALANCE().findings if each.rule == "methane-follows-tonnage"]
    assert "mass balance" in finding.message and not [each for each in MASS_BALANCE().findings if each.rule in RULES]


@pytest.mark.parametrize("audit", [BAN, IRREGULAR, COLLAPSE, DEPOSIT_SLIP, RECOVERY_SLIP])
def test_the_message_quotes_the_year_and_the_figure_of_the_first_cell(audit):
    [finding] = of_the_fit(audit())
    cell = finding.evidence[0]
    assert cell.year in finding.years and f"in {cell.year}" in finding.message and cell.reported in finding.message


@pytest.mark.parametrize(("audit", "reason"), [(WITHHELD, "as C for 1995-2020"), (SHORT, "the files have 9")])
def test_nothing_is_fitted_where_it_cannot_be_and_the_audit_says_why(audit, reason):
    [site] = audit().fitted.sites
    assert site.model is None and reason in site.reason
    assert {row.fitted for row in audit().landfill_methane} == {None}
    assert "landfill-year-unexplained" in {row.rule for row in audit().not_run}


def test_sites_whose_recovery_is_pooled_are_fitted_together():
    [site] = POOLED().fitted.sites
    assert site.site == "5.A" and site.model.error < 1e-3


@pytest.mark.parametrize("name", ["CAN-2023", "JPN-2023", "RUS-2023"])
def test_a_real_series_that_fits_raises_nothing(reviewed_audit, name):
    audit = reviewed_audit(name)
    assert audit.fitted.sites[0].model.error < 0.01
    assert not of_the_fit(audit)


def test_maltas_fall_and_its_irregular_managed_sites_are_findings(reviewed_audit):
    found = {each.rule: each for each in reviewed_audit("MLT-2024").findings if each.rule in RULES}
    fall = found.pop("generation-falls-too-fast")
    # Whether recovery is taken off unseen is asked once.
    [asked] = (each for each in findings(reviewed_audit("MLT-2024"), "recovery-not-reported") if each.consequences)
    [irregular] = (each for each in asked.consequences if each.rule == "landfill-methane-irregular")
    assert (fall.category, fall.cells[0].cell, irregular.category, found) == ("5.A.2", "F14", "5.A.1.a", {})
    assert "from 4.894 kt in 2007 to 1.182 kt in 2008" in fall.question
    # The closed sites lost 4.9% a year before, and 2020 has 0.2953 kt.
    assert fall.evidence[0].year == 2020
    assert fall.effect_kt_co2e == pytest.approx((4.894 * 0.951**13 - 0.2953) * 28, rel=0.2)
    assert fall.years == list(range(2008, 2023))


def test_the_partys_words_on_its_tonnage_are_quoted_beside_the_level(reviewed_audit):
    [finding] = findings(reviewed_audit("GBR-2023"), "decay-deviation")
    assert (finding.effect_kt_co2e, finding.direction) == (None, None)
    assert "including inert" in finding.explanations[0].text


def test_a_tonnage_on_a_dry_basis_is_not_held_against_the_defaults_for_wet_waste(reviewed_audit):
    assert not findings(reviewed_audit("JPN-2023"), "decay-deviation")


def test_wild_series_give_no_figure_that_is_not_a_number():
    random = Random(7)

    def wild(amounts, share):
        oddities = (0, "NO", "NE", None, -5, 1e-9, 1e7)
        return [
            random.choice(oddities) if random.random() < share else kt * random.lognormvariate(0, share)
            for kt in amounts
        ]

    cases = {
        number: [table(activity=wild(TONNAGE, share), emissions=wild(EMITTED, share), flared=wild(FLARED, share / 3))]
        for number, share in enumerate([0.02, 0.05, 0.1, 0.2, 0.3] * 4)
    }
    audits = audits_of(cases).values()
    assert sum(any(site.model for site in audit.fitted.sites) for audit in audits) > len(cases) / 2
    for audit in audits:
        assert all(0 <= row.fitted < math.inf for row in audit.landfill_methane if row.fitted is not None)
        assert not any(re.search(r"\b(nan|inf)\b|–", each.message + each.question) for each in of_the_fit(audit))

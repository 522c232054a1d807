"""Each expected figure is worked by hand from Box 2 of Ackerman, Moomaw and Taylor (2003)."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from tests.audits import audit_of

TUFTS = {"profile": "tufts-2003"}
BY_HEAD = {"population": 8010, "waste_generation_rate": 1.25, "fraction_landfilled": 0.4}  # 1,461.825 kt


def year_of(*rows, **options):
    [year] = audit_of({"emissions": 50}, *rows, **options).mass_balance
    return year


def test_tufts_defaults():
    # 1000 x 1 x 0.15 x 0.77 x 0.5 x 16/12 = 77; less 7 recovered, less a tenth oxidised.
    year = year_of({"activity": 1000, "mcf": 1, "doc": 0.15, "recovered": 7, "oxidation": 0.1}, **TUFTS)
    assert (year.calculated, year.revised) == approx((63, 63))
    assert (year.repairs, year.screening, year.caveat) == ([], False, "")


def test_tonnage_from_the_population_and_doc_from_the_composition():
    # DOC = 0.4 x (0.25 + 0.05) + 0.17 x 0.1 + 0.15 x 0.3 + 0.3 x 0.05 = 0.197
    shares = {"paper": 0.25, "textile": 0.05, "garden": 0.1, "food": 0.3, "wood": 0.05, "other": 0.25}
    year = year_of({**BY_HEAD, "mcf": 1, "composition": shares}, **TUFTS)
    assert year.calculated == approx(1461.825 * 0.197 * 0.77 * 2 / 3)
    assert (year.landfilled_kt, year.population_thousands) == approx((1461.825, 8010))


def test_the_2006_profile_has_its_own_carbon_contents_and_docf():
    # DOC = 0.15 x 0.4 + 0.4 x 0.2 + 0.43 x 0.1 = 0.183
    shares = {"food": 0.4, "paper": 0.2, "wood": 0.1, "other": 0.3}
    assert year_of({"activity": 1000, "mcf": 1, "composition": shares}).calculated == approx(61)


def test_each_kind_of_site_is_capped_on_its_own_and_then_summed():
    # Managed: 60 generated, 50 recovered, capped at 45. Unmanaged: 18 generated.
    year = year_of(
        {"category": "5.A.1.a", "activity": 1000, "mcf": 1, "flared": 20, "energy_recovery": 30},
        {"category": "5.A.2", "activity": 500, "mcf": 0.6},
        {"doc": 0.18},
    )
    assert (year.calculated, year.revised) == approx((10 + 18, 15 + 18))
    assert "capped" in year.caveat


def test_recovery_given_for_all_sites_together_is_taken_off_once():
    sites = {"category": ["5.A.1.a", "5.A.2"], "activity": [1000, 500], "mcf": [1, 0.6]}
    assert year_of(sites, {"doc": 0.18, "flared": 50}).calculated == approx(78 - 50)


def test_recovery_at_a_closed_site_is_not_taken_off_an_open_one():
    open_site = {"category": "5.A.1.a", "activity": 1000, "mcf": 1}
    closed = {"category": "5.A.2", "activity": "NO", "flared": 10}
    assert year_of(open_site, closed, {"doc": 0.18}).calculated == approx(60)


def test_recovery_beyond_the_years_yield_is_capped_and_said():
    year = year_of({"activity": 100, "mcf": 1, "doc": 0.18, "energy_recovery": 90})
    assert year.revised == approx(6 * 0.25)
    assert "not reliable" in year.caveat


@pytest.mark.parametrize(
    ("left_out", "named"), [("activity", "amount of waste"), ("mcf", "MCF"), ("doc", "DOC or the waste composition")]
)
def test_calculated_never_fills_an_input_in(left_out, named):
    inputs = {"activity": 1000, "mcf": 1, "doc": 0.15}
    del inputs[left_out]
    year = year_of(inputs)
    assert year.calculated is None
    assert named in year.missing[0]
    assert year.revised is not None
    assert year.screening


def test_a_withheld_tonnage_is_missing_and_not_zero():
    sites = {"category": ["5.A.1.a", "5.A.2"], "activity": [1000, "C"], "mcf": [1, 0.6], "emissions": [40, 10]}
    year = year_of(sites, {"doc": 0.18})
    assert (year.calculated, year.revised) == (None, None)
    assert year.missing == ["the amount of waste landfilled at 5.A.2"]


def test_with_no_input_at_all_revised_rests_on_the_regions_defaults():
    # Western Europe: 0.56 t a person, 47% landfilled, DOC 0.19.
    year = year_of({"population": 8010}, **TUFTS)
    assert year.revised == approx(8010 * 0.56 * 0.47 * 0.19 * 0.77 * 2 / 3)
    assert {repair.measure for repair in year.repairs} == {"waste_generation_rate", "fraction_landfilled", "mcf", "doc"}


def test_a_party_of_no_region_takes_the_mean_of_the_regions_and_says_so():
    [year] = audit_of({"party": "XEX", "emissions": 50, "activity": 1000, "mcf": 1}).mass_balance
    # The 19 regional DOCs add up to 3.33.
    assert year.revised == approx(1000 * 3.33 / 19 / 3)
    assert "mean of the 19 regions" in year.repairs[0].source


def test_tonnages_by_material_give_the_composition():
    assert year_of({"activity": {"food": 500, "paper": 500}}, {"mcf": 1}).calculated == approx((75 + 200) / 3)


def test_tonnes_for_kt_are_undone_once():
    sites = {"table": "Table5.A", "category": ["5.A.1", "5.A.1.a"], "activity": 1_000_000}
    assert year_of(sites, {"doc": 0.18, "mcf": 1}).revised == approx(60)


def test_a_tonnage_that_its_total_and_factor_contradict_is_repaired():
    rows = {
        "table": "Table5.A",
        "category": ["5.A.1", "5.A.1.a"],
        "activity": [1000, 1900],
        "emissions": 50,
        "ief": 0.05,
    }
    year = year_of({"era": "CRT"}, rows, {"doc": 0.18, "mcf": 1})
    assert (year.calculated, year.revised) == approx((114, 60))


def test_recovery_that_is_not_estimated_is_said():
    assert "reported as NE" in year_of({"activity": 1000, "flared": "NE"}).caveat


@pytest.mark.parametrize(
    ("slip", "factor"),
    [
        ({"population": 8_010_000}, 1000),
        ({"waste_generation_rate": 1.25 * 365}, 365),
        ({"fraction_landfilled": 40}, 100),
        ({"doc": 15}, 100),
        ({"mcf": 0.7}, 0.7),
    ],
)
def test_a_slip_stays_in_calculated_and_is_undone_in_revised(slip, factor):
    right = 1461.825 * 0.15 * 0.77 * 2 / 3
    year = year_of({**BY_HEAD, "mcf": 1, "doc": 0.15} | slip, **TUFTS)
    assert (year.calculated, year.revised) == approx((right * factor, right))
    [repair] = year.repairs
    assert (repair.measure, repair.before) == next(iter(slip.items()))
    assert repair.effect_kt_ch4 == approx(right - right * factor)
    assert repair.cells


@pytest.mark.parametrize(
    ("rest", "doc"),
    [({"composition": {"food": 0.4, "paper": 0.25, "other": 0.35}}, 0.16), ({}, 0.19)],
    ids=["the composition's", "the region's"],
)
@pytest.mark.parametrize("impossible", [0, 1, 50])
def test_an_impossible_doc_becomes(rest, doc, impossible):
    year = year_of({"activity": 1000, "mcf": 1, "doc": impossible, **rest}, **TUFTS)
    assert year.revised == approx(1000 * doc * 0.77 * 2 / 3)


def test_a_composition_in_fractions_under_a_percent_head_is_rescaled():
    year = year_of(
        {"activity": 1000, "mcf": 1}, {"unit": "%", "composition": {"food": 0.4, "paper": 0.25, "other": 0.35}}, **TUFTS
    )
    assert (year.calculated, year.revised) == approx((0.16 * 0.77 * 20 / 3, 160 * 0.77 * 2 / 3))


def test_a_sound_tonnage_is_not_repaired_for_a_slip_in_the_population():
    year = year_of({**BY_HEAD, "population": 80_100, "activity": 1461.825, "mcf": 1, "doc": 0.15}, **TUFTS)
    assert year.revised == approx(year.calculated)


def test_a_tonnage_ten_times_too_large_is_repaired():
    year = year_of({**BY_HEAD, "activity": 14618.25, "mcf": 1, "doc": 0.15}, **TUFTS)
    assert year.revised == approx(year.calculated / 10)


def test_the_sheets_docf_replaces_a_workbooks_that_is_out_of_range():
    workbook = {"table": "Table5.A", "category": "5.A.1.a", "activity": 1000, "mcf": 1, "docf": 0.15}
    year = year_of(workbook, {"doc": 0.15, "docf": 0.6})
    assert (year.calculated, year.revised) == approx((15, 60))


def test_a_sheet_that_repeats_the_workbooks_faulty_mcf_is_no_repair():
    site = {"category": "5.A.1.a", "mcf": 0.7}
    year = year_of(site | {"table": "Table5.A", "activity": 1000}, site, {"doc": 0.18, "mcf": 0.8})
    assert (year.calculated, year.revised) == approx((42, 60))


@settings(max_examples=8)
@given(st.floats(0.1, 1), st.floats(0, 0.6), st.floats(0.1, 0.9), st.floats(0, 300), st.floats(0, 0.5))
def test_the_repairs_lead_from_calculated_to_revised(mcf, doc, docf, flared, oxidation):
    year = year_of(
        {"activity": 1000, "mcf": mcf, "doc": doc, "docf": docf, "flared": flared, "oxidation": oxidation}, **TUFTS
    )
    assert year.calculated + sum(repair.effect_kt_ch4 for repair in year.repairs) == approx(year.revised)
    assert min(year.calculated, year.revised) >= 0


def test_germany_from_its_cells(real_audit):
    # Table5.A of 2021: 839 kt, MCF 1, DOCf 50%, 93.7 kt recovered; no DOC, so the region's 0.19.
    year = real_audit("DEU-2023").mass_balance[-1]
    assert year.calculated is None
    assert year.revised == approx(839 * 0.19 * 0.5 * 2 / 3 * 0.25)
    assert "not reliable" in year.caveat

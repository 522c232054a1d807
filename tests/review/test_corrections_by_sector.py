"""Technical corrections outside waste. The invented figures are for the fictional Party XEX."""

import pytest

from auditor import api
from auditor.engine.result import Point
from auditor.render.corrections_view import outcome
from auditor.review.corrections import correction_entry, try_correction, with_corrections
from auditor.subjects.corrections.totals import Total, totals, with_lulucf
from auditor.subjects.series.result import WITH_LULUCF, Trend

ROWS = """total,,national_total,,40000,
1.A.1,,emissions,CO2,900,kt
1.A.1,solid fuels,emissions,CO2,900,kt
1.A.1,solid fuels,emissions,CH4,0.01,kt
1.A.1,biomass,emissions,CO2,50,kt
2.A.1,,activity,,1000,kt
2.A.1,,emissions,CO2,420,kt
2.A.1,,recovered,CO2,100,kt
2.A.2,,emissions,CO2,NE,
2.F.1,,emissions,HFC-134a,0.1,kt
4.A.1,,emissions,CO2,-900,kt"""
COLUMNS = ("category", "item", "measure", "gas", "value", "unit")


@pytest.fixture(scope="module")
def audit(tmp_path_factory):
    table = tmp_path_factory.mktemp("corrections") / "inventory.csv"
    lines = [f"party,submission,year,{','.join(COLUMNS)}", *(f"XEX,2025,2020,{row}" for row in ROWS.splitlines())]
    table.write_text("\n".join(lines), encoding="utf-8")
    return api.run([table], sectors=["energy", "ippu", "lulucf"]).unanswered[0]


def cells(row):
    return dict(zip(COLUMNS, row.split(","), strict=True))


@pytest.mark.parametrize(
    ("row", "difference"),
    [
        # CH4 at a GWP of 28 moves too.
        ("1.A.1,Solid fuels,activity,,10,% change", 90 + 0.001 * 28),
        ("1.A.1,solid fuels,ief,CO2,0.9,times", -90),
        # 520 kt are generated, and the 100 kt captured stay.
        ("2.A.1,,activity,,1100000,t", 52),
        ("2.A.2,,emissions,CO2,30,kt", 30),
        # The GWP of HFC-134a is 1,300 in the Fifth Assessment Report.
        ("2.F.1,,emissions,,150,t", 0.05 * 1300),
        ("4.A.1,,emissions,CO2,-700,kt", 200),
    ],
)
def test_the_difference_is_that_worked_by_hand(audit, row, difference):
    (year,) = try_correction(audit, cells(row)).years
    assert year.difference_kt_co2e == pytest.approx(difference)
    assert year.threshold_kt_co2e == 20


@pytest.mark.parametrize(
    ("row", "problem"),
    [
        ("2.A.1,,activity,,1100,", "names no unit"),
        ("2.A.1,,activity,,1100,TJ", "Give it in kt"),
        ("2.A.1,,emissions,CO2,-5,kt", "cannot be negative"),
        ("1.A.1,solid fuels,ief,,2,times", "names no gas"),
        ("1.A.1,solid fuels,ief,CO2,95,t/TJ", "That row has no emission factor"),
        ("1.A.1,solid fuel,emissions,CO2,95,kt", "solid fuels"),
        ("1.A.1,biomass,emissions,CO2,60,kt", "not included in any total"),
        ("2.A.2,,ief,CO2,2,times", "cannot be computed"),
        ("3.A.1,,activity,,2,times", "audit its sector too"),
    ],
)
def test_what_cannot_be_computed_says_why(audit, row, problem):
    tried = try_correction(audit, cells(row))
    assert not tried.years
    assert problem in tried.problem


def corrected(audit, *rows):
    return with_corrections(audit, [correction_entry(audit, cells(row)) for row in rows])


def test_activity_and_factor_multiply_and_nested_rows_are_not_added_up(audit):
    both = corrected(audit, "2.A.1,,activity,,1.1,times", "2.A.1,,ief,CO2,1.2,times")
    assert both.corrections_together[0].years[0].corrected_kt_co2e == pytest.approx(520 * 1.1 * 1.2 - 100)
    nested = corrected(audit, "1.A.1,,ief,CO2,1.1,times", "1.A.1,solid fuels,activity,,1.2,times")
    assert "do not add up" in nested.corrections_together[0].problem


def test_the_national_total_leaves_out_land_use(audit):
    found = corrected(audit, "2.A.2,,emissions,CO2,30,kt", "4.A.1,,emissions,CO2,-700,kt")
    rows = totals(found.trends, found.submitted_figures, found.corrections, found.corrections_together)
    differences = {row.category: row.differences for row in rows}
    assert (differences["4"], differences["2"], differences["total"]) == ({2020: 200}, {2020: 30}, {2020: 30})
    assert rows[-1].submitted == {2020: 40_000}


def test_a_real_factor_is_replaced_in_the_unit_of_its_table(corpus):
    """Table1.A(a)s1 of New Zealand's 2024 submission gives 7,708 TJ and 716.02 kt CO2 for coal power in 2022."""
    (workbook,) = (corpus / "submissions" / "NZL-2024").glob("*-2022-*.xlsx")
    audit = api.run([workbook], sectors="energy").unanswered[0]
    tried = try_correction(audit, cells("1.A.1.a,solid fuels,ief,CO2,100,t/TJ") | {"years": "2022"})
    assert tried.years[0].corrected_kt_co2e == pytest.approx(770.8, abs=0.1)


def test_the_total_with_land_use_has_the_differences_of_all_sectors():
    rows = [Total("4", {}, {2020: 200}), Total("2", {}, {2020: 30}), Total("total", {2020: 40_000}, {2020: 30})]
    reported = Trend(category="total", name=WITH_LULUCF, points=[Point(year=2020, value=35_000)])
    [row] = with_lulucf(rows, [reported])
    assert (row.submitted, row.differences) == ({2020: 35_000}, {2020: 230})
    assert with_lulucf([Total("4", {}, None), rows[-1]], [reported])[0].differences is None


def test_a_smaller_sink_is_a_fall_in_removals(audit):
    [correction] = corrected(audit, "4.A.1,,emissions,CO2,-700,kt").corrections
    assert outcome(correction).startswith("For 2020, net removals fall by 200 kt CO2 eq, from -900 to -700.")


def test_no_correction_is_offered_for_a_wrong_unit_of_activity_data(corpus):
    """Malta's Table 3.D gives nitrogen in kg under a heading for tonnes, and its emissions are right."""
    (workbook,) = (corpus / "reviewed" / "MLT-2024").glob("*-2022-*.xlsx")
    audit = api.run([workbook], sectors="agriculture").unanswered[0]
    [finding] = [each for each in audit.findings if each.rule == "factor-power-of-ten"]
    assert "the emissions are not affected" in finding.message
    assert not [offer for offer in audit.implied_corrections if offer["id"] == finding.id]

"""The comparison on invented figures, with expected values worked by hand, and on the real submissions."""

import io
from dataclasses import replace

import openpyxl
import pandas as pd
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from scipy import stats

from auditor.comparison.build import compare
from auditor.comparison.emissions import pattern
from auditor.comparison.landfill import method_group
from auditor.comparison.statistics import regression
from auditor.comparison.subject import select
from auditor.comparison.view.workbook import comparison_workbook
from auditor.documents import comparison_files
from auditor.errors import AuditorError
from auditor.render import pages
from tests.comparison.invented import by_code, compared, emission
from tests.examples import example_facts


def selected(*rows, year=None):
    selection = select(example_facts([{"emissions": 1} | row for row in rows]), year)
    kept = [(each.party, each.submission) for each in selection.chosen]
    return (
        max(selection.years.values()),
        kept,
        [(each.party, each.submission, each.kind) for each in selection.left_out],
    )


@pytest.mark.parametrize(
    ("years", "usual"),
    [
        ([[2019, 2020, 2021], [2019, 2020], [2019]], 2020),
        ([[2019, 2020], [2019]], 2019),
        ([[1994], [1994], [2000], [2005], [2010]], 1994),
        ([[1994], [2000]], 2000),
    ],
)
def test_the_year_is_the_latest_that_most_parties_report(years, usual):
    assert (
        selected(*({"party": f"XT{letter}", "year": own} for letter, own in zip("ABCDE", years, strict=False)))[0]
        == usual
    )


def test_a_year_that_nobody_reports_is_refused_with_those_there_are():
    with pytest.raises(AuditorError, match=r"for 1980\. The input covers 2000-2001"):
        selected({"year": [2000, 2001]}, year=1980)
    with pytest.raises(AuditorError, match="nothing to compare"):
        selected({"emissions": "NE"})


def test_the_latest_submission_that_reports_the_year_is_used():
    rows = [{"submission": 2021, "year": [2018, 2019]}, {"submission": 2022, "year": 2019}]
    assert selected(*rows, year=2019)[1:] == ([("AUT", 2022)], [("AUT", 2021, "other submission")])
    assert selected(*rows, year=2018)[1:] == ([("AUT", 2021)], [("AUT", 2022, "other submission")])


@pytest.mark.parametrize(("filed", "used"), [(2015, None), (2020, 2020), (2023, 2023)])
def test_a_download_is_dated_by_its_last_year(filed, used):
    rows = [{"table": "data-interface", "year": [2010, 2018]}, {"submission": filed, "year": 2010}]
    assert selected(*rows, year=2010)[1] == [("AUT", used)]


@pytest.mark.parametrize(
    ("codes", "submission", "kept"),
    [
        (["EUA", "FRA", "USA"], 2023, ["FRA", "USA"]),
        (["EUA", "FRK"], 2023, ["FRK"]),
        (["EUA", "USA"], 2023, ["EUA", "USA"]),
        (["EUA", "GBR"], 2023, ["EUA", "GBR"]),
        (["EUA", "GBR"], 2020, ["GBR"]),
        (["EUA", "EUC", "FRK"], 2020, ["FRK"]),
        (["FRA", "FRK"], 2023, ["FRA"]),
    ],
)
def test_no_country_counts_twice(codes, submission, kept):
    _, chosen, left_out = selected(*({"party": code, "submission": submission} for code in codes))
    assert [code for code, _ in chosen] == kept
    assert {(code, kind) for code, _, kind in left_out} == {
        (code, "counted twice") for code in codes if code not in kept
    }


def test_a_parameter_sheet_joins_the_chosen_submission_only_once():
    filed = {"table": "Table5.A", "emissions": 40, "activity": 1200, "mcf": 1}
    result = compared(filed | {"submission": 2021}, filed | {"submission": 2022}, {"doc": 0.15, "year": None})
    (party,) = result.parties
    assert party.landfill.kt.calculated == pytest.approx(1200 * 0.15 * 0.5 * 0.5 * 16 / 12)
    assert party.landfill.per_tonne.submitted == pytest.approx(1000 * 40 / 1200)


def test_means_leave_out_zeros_and_keys_and_a_party_without_a_population_is_named():
    people = {"reference_population": 2000, "party": ["XTA", "XTB", "XTC", "XTD"]}
    methane = {"party": ["XTA", "XTB", "XTC", "XTD", "XTE"], "emissions": [10, 30, 0, "NE", 7], "category": "5"}
    result = compared(people, methane, {"party": ["XTA", "XTD"], "category": "5", "gas": "CO2", "emissions": 240})
    mean = next(each for each in result.averages if (each.category, each.gas) == ("5", "CH4"))
    assert (mean.reported, mean.zero, mean.no_data) == (3, 1, 1)
    assert (mean.kg_per_person, mean.kg_co2e_per_person, mean.share) == pytest.approx((10, 280, 0.7))
    assert emission(by_code(result)["XTD"], "5", "CH4").keys == "NE"
    assert emission(by_code(result)["XTE"], "5", "CH4").kg_per_person is None
    assert "No population is known for XTE" in result.remarks[0]


def test_all_parties_get_the_gwps_that_most_use():
    result = compared(
        {"party": ["XTA", "XTB", "XTC"], "category": "5", "era": ["CRT", "CRF", "CRF"], "emissions": 2},
        {"party": "XTD", "category": "5", "era": "CRF", "gas": "", "emissions_co2e": 75},
        {"party": "XTE", "category": "5", "era": "CRF-1996", "gas": "", "emissions_co2e": 75},
    )
    totals = {party.party: [each.kt_co2e for each in party.totals] for party in result.parties}
    assert totals == {"XTA": [50], "XTB": [50], "XTC": [50], "XTD": [75], "XTE": []}
    assert any("total of XTE" in remark for remark in result.remarks)


def test_a_population_that_the_audit_questions_gives_way_to_the_reference():
    result = compared(
        {"party": ["XTA", "XTB"], "emissions": 10, "population": [2040, 2_000_000], "reference_population": 2000}
    )
    assert [party.population_thousands for party in result.parties] == [2040, 2000]
    assert [(tally.rule, tally.error) for tally in result.rules if tally.error] == [("population-mismatch", ["XTB"])]


def test_the_trend_is_per_person_against_the_first_year_from_1985():
    series = {"category": "5", "emissions": [9, 100, 150], "reference_population": [1, 1000, 2000]}
    result = compared(
        series | {"party": "XTA", "year": [1960, 1990, 2000]}, {"party": "XTB", "category": "5", "emissions": 1}
    )
    trend = by_code(result)["XTA"].trend
    assert (trend.base_year, trend.ratio, trend.ratio_per_person) == (1990, 1.5, 0.75)
    assert by_code(result)["XTB"].trend is None


@pytest.mark.parametrize(
    ("index", "expected"),
    [
        ({1990: 1, 1991: 1.09, 1992: 1}, "gradual"),
        ({1990: 1, 1991: 1.11}, "rapid rise"),
        ({1990: 1, 1991: 0.89}, "rapid fall"),
        ({1990: 1, 1991: 2, 1992: 1}, "rapid rise and fall"),
        ({1990: 1, 1994: 3}, "scattered years"),
    ],
)
def test_patterns(index, expected):
    assert pattern(index) == expected


def test_recovery_is_a_share_of_generation_over_all_sites():
    result = compared(
        {"party": "XTA", "category": ["5.A.1.a", "5.A.2"], "emissions": [36, 18], "flared": [10, "NO"]},
        {"party": "XTA", "category": "5.A.1.a", "energy_recovery": 30},
        {"party": "XTA", "oxidation": 0.1},
        {"party": "XTB", "emissions": 5, "flared": "NO"},
        {"party": "XTC", "emissions": 5},
    )
    recovers, does_not, silent = (party.recovery for party in result.parties)
    assert (recovers.recovered_kt, recovers.share) == pytest.approx((40, 40 / (40 + 54 / 0.9)))
    assert (does_not.share, does_not.keys, silent) == (None, "NO", None)


def test_where_incineration_is_reported():
    entries = {
        "here": 3,
        "under energy": "IE",
        "elsewhere": "IE",
        "not occurring": "NO",
        "not estimated": "NE",
        "zero": 0,
    }
    codes = [f"XT{letter}" for letter in "ABCDEFG"]
    result = compared(
        {"party": codes, "emissions": 1},
        {"party": codes[:6], "category": "5.C.1", "gas": "CO2", "emissions": list(entries.values())},
        {"party": "XTB", "category": "5.C.1.b.i", "allocation": "1.A.1.a"},
        {"party": "XTG", "category": "5.D", "emissions": 1},
    )
    assert [party.incineration.reported for party in result.parties] == [*entries, "no data"]


@pytest.mark.parametrize(
    ("named", "group"),
    [("T1", "Tier 1"), ("CS, T1, T2", "Tier 2"), ("tier 3", "Tier 3"), ("CS", "Another method"), ("", "Not known")],
)
def test_method_groups(named, group):
    assert method_group(named) == group


def test_the_analysis_of_variance_is_scipys():
    groups = {"T1": [3, 9, 4], "T2": [12, 8], "CS": [20, 15, 30]}
    rows = [{"method": method, "emissions": kt} for method, amounts in groups.items() for kt in amounts]
    result = compared(
        *(
            row | {"party": f"XT{letter}", "reference_population": 1000}
            for letter, row in zip("ABCDEFGH", rows, strict=True)
        )
    )
    assert result.method_p["per_person"] == pytest.approx(stats.f_oneway(*groups.values()).pvalue)


@given(st.lists(st.tuples(st.integers(0, 500), st.integers(0, 500)), min_size=3, max_size=30))
def test_the_regression_is_scipys(points):
    x, y = (list(map(float, column)) for column in zip(*points, strict=True))
    assume(len(set(x)) > 1 and len(set(y)) > 1)
    ours, theirs = regression(x, y), stats.linregress(x, y)
    expected = (theirs.slope, theirs.intercept, theirs.rvalue**2, theirs.pvalue)
    assert (ours.slope, ours.intercept, ours.r_squared, ours.p) == pytest.approx(expected, abs=1e-6)


@pytest.mark.parametrize(("x", "y"), [([1, 2], [3, 4]), ([1, 1, 1], [1, 2, 3]), ([1, 2, 3], [5, 5, 5 + 1e-14])])
def test_no_regression_without_three_points_that_differ(x, y):
    assert regression(x, y) is None


def test_real_submissions(real_reading, real_audit):
    readings = [real_reading(name) for name in ("DEU-2022", "DEU-2023", "EUA-2023", "FRA-2023", "USA-2023")]
    result = compare(
        replace(readings[0], facts=pd.concat([each.facts for each in readings], ignore_index=True)), year=2020
    )
    parties = by_code(result)
    assert list(parties) == ["DEU", "FRA", "USA"]
    assert [(each.party, each.submission) for each in result.left_out] == [("DEU", 2022), ("EUA", 2023)]
    # The 2022 submission has 270.8.
    assert parties["DEU"].landfill.kt.submitted == pytest.approx(106.2, abs=0.05)
    # France gives persons for thousands.
    assert 64_000 < parties["FRA"].population_thousands < 68_000
    assert "For USA, 2020 comes from the trend table" in result.remarks[0]
    audited = next(each for each in real_audit("FRA-2023").landfill_methane if each.year == 2020)
    assert (parties["FRA"].landfill.kt.revised, parties["FRA"].landfill.kt.decay) == (audited.revised, audited.decay)


def test_a_withheld_recovery_is_unknown_and_not_none():
    cases = {
        "XTA": ("NE", "NO", "unknown"),
        "XTB": (0, "C", "unknown"),
        "XTC": ("IE", "IE", "unknown"),
        "XTD": ("NE", 10, "partly known"),
        "XTE": ("IE", 10, "reported"),
        "XTF": ("NO", "NA", "none"),
    }
    rows = [{"party": code, "emissions": 30, "flared": f, "energy_recovery": r} for code, (f, r, _) in cases.items()]
    result = compared(*rows, {"party": "XTA", "activity": 1000})
    assert {party.party: party.recovery.status for party in result.parties} == {c: each[2] for c, each in cases.items()}
    assert [party.recovery.share for party in result.parties] == [None, None, None, 0.25, 0.25, None]
    page = pages.html(comparison_files.TEMPLATE, **comparison_files.page_context(result))
    assert "unknown for XTA, XTB and XTC" in page and "≥ 25.0%" in page and "None is recovered in XTF" in page
    assert "¶ The recovery is unknown" in page
    sheet = openpyxl.load_workbook(io.BytesIO(comparison_workbook(result)))["Recovery"]
    assert [cell.value for cell in sheet[2]][2:] == ["NE", "NO", "unknown", "unknown", "NE,NO", "unknown"]

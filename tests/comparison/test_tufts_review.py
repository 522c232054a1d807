"""The figures of Ackerman, Moomaw and Taylor (2003), rebuilt from the sample. Expected values are the paper's."""

import csv
from pathlib import Path

import pytest

from auditor.comparison.build import compare
from auditor.readers import read_paths
from auditor.reference import parties

SAMPLE = Path(__file__).parents[2] / "sample_submissions" / "tufts_review.csv"
CATEGORIES = {"waste_total": "5", "land_disposal": "5.A", "incineration": "5.C"}

# Tables 1.1, 1.2 and 1.3 for CO2, CH4, N2O, NOx and CO: R is "Data Reported", 0 "Zero" and - "No Data".
COMPLETENESS = """
AUT RRRRR 0R-0R RRRRR   BEL RRRRR -R--- RRRRR   CAN RRR00 0R-00 RRR--   CZE RRR00 0R-00 R00--
DNK 0R000 0R-00 000--   EST 0R000 0R-00 000--   FIN 0RR00 0R-00 -----   FRA RRRRR 0R-00 RRRRR
DEU -RR-- -R--- -----   GRC 0R000 0R-00 000--   HUN RRR00 RR-00 R0R--   ISL RR0RR 0R-00 RR0RR
IRL 0RR00 0R-00 -----   ITA RRRRR 0R-00 RRRRR   LUX -RRRR -R--- -----   LVA -RR-- -R--- -RRRR
NLD RRRRR 0R-00 -----   NZL 0RR-- -R-00 -----   NOR RRRRR RR-00 RRRRR   POL 0RR00 0R-00 000--
PRT RRRRR 0R-00 RRRRR   SVK 0RR00 0R-00 000--   ESP RRRRR RR-RR RRRRR   SWE 0R000 0R--- -----
CHE RRRRR RR-RR RRRRR   GBR RRRRR 0R-00 RRRRR   USA 0RRRR 0R-RR 000RR
"""


@pytest.fixture(scope="module")
def review():
    return compare(read_paths([SAMPLE]))


def average(review, category, gas):
    return next(each for each in review.averages if (each.category, each.gas) == (category, gas))


def agreement(review, x, y, basis):
    return next(each for each in review.agreements if (each.x, each.y, each.basis) == (x, y, basis))


def test_the_sample_is_27_parties_in_2000_with_the_gwps_of_its_time(review):
    assert (len(review.parties), review.year, review.gwp_ch4, review.gwp_n2o) == (27, 2000, 21, 310)
    assert not review.notices
    assert all(party.landfill.published for party in review.parties)


def test_completeness_differs_only_where_the_paper_disagrees_with_itself(review):
    words = COMPLETENESS.split()
    printed = {words[at]: words[at + 1 : at + 4] for at in range(0, len(words), 4)}
    differing = set()
    for party in review.parties:
        marks = {(each.category, each.gas): {"reported": "R", "zero": "0"}.get(each.status) for each in party.emissions}
        for category, row in zip(CATEGORIES.values(), printed[party.party], strict=True):
            for gas, mark in zip(("CO2", "CH4", "N2O", "NOx", "CO"), row, strict=True):
                if (marks.get((category, gas)) or "-") != mark:
                    differing.add((party.party, category, gas))
    # Table 1.3 swaps Latvia and Luxembourg, and Table 1.6 rounds Norway's N2O to 0.00.
    swapped = {(party, "5.C", gas) for party in ("LVA", "LUX") for gas in ("CH4", "N2O", "NOx", "CO")}
    assert differing == swapped | {("NOR", "5.C", "N2O")}


def test_the_counts_of_section_i_b(review):
    assert [average(review, "5", gas).reported for gas in ("CH4", "CO2", "N2O")] == [27, 14, 22]
    assert average(review, "5.A", "CO2").reported == 4


@pytest.mark.parametrize(
    ("category", "gas", "per_person", "in_co2e"),
    [
        ("5", "CO2", 51.80, 51.80),
        ("5", "CH4", 19.41, 407.54),
        ("5.A", "CO2", 13.81, 13.81),
        ("5.A", "CH4", 17.67, 371.01),
        ("5.C", "CO2", 49.34, 49.34),
        ("5.C", "CH4", 0.08, 1.65),
    ],
)
def test_the_means_of_tables_1_7_to_1_12(review, category, gas, per_person, in_co2e):
    found = average(review, category, gas)
    assert found.kg_per_person == pytest.approx(per_person, abs=0.015)
    assert found.kg_co2e_per_person == pytest.approx(in_co2e, abs=0.025)


def test_the_shares_of_the_gases(review):
    assert [round(100 * average(review, "5", gas).share) for gas in ("CO2", "CH4", "N2O")] == [11, 85, 4]
    assert round(100 * average(review, "5.A", "CH4").share) == 96
    # Printed as 90%, from figures with more digits than Table 1.6 has.
    assert round(100 * average(review, "5.C", "CO2").share) == 89


def test_the_methods_of_table_2_1_make_no_significant_difference(review):
    counts = {group.name: len(group.parties) for group in review.method_groups}
    assert counts == {"Tier 1": 8, "Tier 2": 7, "Another method": 2, "Not known": 10}
    assert min(review.method_p.values()) > 0.05


@pytest.mark.parametrize(
    ("basis", "estimate", "count", "mean", "deviation", "rounding"),
    [
        ("per_person", "revised", 27, 17.42, 11.56, 0.005),
        ("per_person", "calculated", 15, 25.68, 24.00, 0.005),
        ("per_person", "submitted", 27, 17.86, 10.54, 0.005),
        ("per_tonne", "revised", 27, 50.8, 20.9, 0.06),
        ("per_tonne", "calculated", 15, 71.4, 44.3, 0.06),
        ("per_tonne", "submitted", 27, 62.9, 39.5, 0.06),
    ],
)
def test_tables_2_2_and_2_3(review, basis, estimate, count, mean, deviation, rounding):
    (spread,) = (each for each in review.spreads if (each.basis, each.estimate) == (basis, estimate))
    assert spread.parties == count
    assert (spread.mean, spread.standard_deviation) == pytest.approx((mean, deviation), abs=rounding)


@pytest.mark.parametrize(("basis", "p"), [("per_person", 0.23), ("per_tonne", 0.60)])
def test_the_regressions_of_revised_on_submitted(review, basis, p):
    fit = agreement(review, "submitted", "revised", basis).regression
    assert round(fit.p, 2) == p
    assert abs(fit.adjusted_r_squared) < 0.05


def test_the_four_parties_that_agree(review):
    assert agreement(review, "submitted", "revised", "per_tonne").agreeing == ["GRC", "NLD", "POL", "SVK"]


def test_the_classes_of_table_3_1(review):
    ratios = [party.trend.ratio_per_person for party in review.parties if party.trend]
    classes = [(0.4, 0.8), (0.8, 0.9), (0.9, 1.1), (1.1, 4)]
    assert [sum(low <= ratio < high for ratio in ratios) for low, high in classes] == [8, 7, 7, 4]


def test_the_papers_own_slip_in_a_population_is_pointed_out(review):
    (remark,) = review.remarks
    assert "Slovakia" in remark
    assert "10 times" in remark


def published(corpus, name):
    with (corpus / "published" / name).open(encoding="utf-8") as stream:
        return [row | {"party": parties.find(row["party"])} for row in csv.DictReader(stream)]


def test_each_figure_of_tables_1_10_to_1_12(review, corpus):
    found = {(party.party, each.category, each.gas): each for party in review.parties for each in party.emissions}
    people = {party.party: party.population_thousands for party in review.parties}
    compared = 0
    for row in published(corpus, "tufts_kg_co2e_per_capita.csv"):
        for gas, gwp in {"CO2": 1, "CH4": 21, "N2O": 310}.items():
            ours = found.get((row["party"], CATEGORIES[row["category"]], gas))
            if ours and ours.kt is not None:
                # The emissions are printed to 0.01 Gg, and the population follows from two rounded figures.
                rounding = 0.005 * gwp * 1000 / people[row["party"]] + 0.005 + 0.002 * float(row[gas])
                assert ours.kg_co2e_per_person == pytest.approx(float(row[gas]), abs=rounding), (row, gas)
                compared += 1
    assert compared == 186


def test_the_sample_holds_the_published_estimates(review, corpus):
    landfills = {party.party: party.landfill for party in review.parties}
    for row in published(corpus, "tufts_methane_2000.csv"):
        for basis, unit in {"per_person": "kg_per_capita", "per_tonne": "kg_per_t"}.items():
            for estimate in ("submitted", "calculated", "revised"):
                printed = row[f"{estimate}_{unit}"]
                ours = getattr(getattr(landfills[row["party"]], basis), estimate)
                assert ours == (None if printed == "NA" else float(printed))

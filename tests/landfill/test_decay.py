"""Each case is a submission of its own, and all are audited in one run."""

import math

import pytest

from auditor.audits import review
from auditor.readers.reading import Reading
from auditor.reference.population import population
from tests.audits import audit_of, findings, flattened, serious
from tests.examples import example_facts

BULK = {"year": None, "mcf": 1, "doc": 0.15, "docf": 0.5, "k": 0.1, "methane_fraction": 0.5, "oxidation": 0}
L0 = 0.15 * 0.5 * 0.5 * 16 / 12
PULSE = {"year": [1997, 1998, 1999, 2000], "activity": [0, 1000, 0, 0], "emissions": [None, 1, 4.8, 4.3]}
SINCE_1950 = {"year": list(range(1950, 2001)), "activity": 1000}
SHARES = {"food": 0.4, "paper": 0.2}


def workbook(year, site="5.A.1.a", **figures):
    return {"table": "Table5.A", "year": year, "category": site, "flared": "NO", "mcf": 1, **figures}


def trend(*years):
    return {"table": "Table10", "year": list(years), "emissions": 30}


def generation(deposits, year, k=0.1, potential=L0):
    return sum(
        kt * potential * math.exp(-k * (year - x - 1)) * (1 - math.exp(-k)) for x, kt in deposits.items() if x < year
    )


def pulse(year, **parameters):
    return generation({1998: 1000}, year, **parameters)


def sheet(**changes):
    return [PULSE, BULK | changes]


CASES = {
    "bulk": sheet(),
    "no delay": sheet(delay_months=0),
    "long delay": sheet(delay_months=18),
    "by material": sheet(doc=None, k=None, composition=SHARES),
    "by material with own figures": sheet(doc={"food": 0.1}, k={"paper": 0.05}, composition=SHARES),
    "composition and bulk": sheet(composition=SHARES),
    "tonnage by material": [
        {**PULSE, "activity": [0, None, 0, 0]},
        {"year": 1998, "activity": {"food": 400, "paper": 200, "plastics": 400}},
        BULK | {"doc": None, "k": None},
    ],
    "bulk k only": sheet(doc=None),
    "tropical": sheet(k=None, climate="tropical wet"),
    "one year's parameters": [PULSE, BULK | {"year": 2000}],
    "oxidation by year": [*sheet(oxidation=None), {"year": [1999, 2000], "oxidation": [0, 0.1]}],
    "percent slip": sheet(oxidation=10),
    "questioned": sheet(doc=0.3, oxidation=0.2, k=0.2),
    "excess recovery": [*sheet(), {"year": 2000, "recovered": 9}],
    "negative k": sheet(k=-0.1),
    "zero k": sheet(k=0),
    "negative delay": sheet(delay_months=-3),
    "shares above 100%": sheet(doc=None, composition={"food": 0.7, "paper": 0.6}),
    "negative share": sheet(doc=None, composition={"food": -0.1, "paper": 0.6}),
    "no carbon": sheet(doc=0),
    "more carbon than wood": sheet(doc=0.9, composition=SHARES),
    "one fast year": [{"year": 2000, "activity": 1000, "emissions": 5}, BULK | {"k": 0.7, "delay_months": 0}],
    "wrong doc": [{**PULSE, "doc": [0.15, 0.5, 0.15, 0.15]}, BULK | {"doc": None}],
    "mcf above 1": sheet(mcf=1.5),
    "doc of food above 1": sheet(doc={"food": 1.5}, composition=SHARES),
    "docf above 1": sheet(docf=1.2),
    "negative tonnage": [{**PULSE, "activity": [-5, 1000, 0, 0]}, BULK],
    "impossible in one year": [*sheet(oxidation=None), {"year": [1999, 2000], "oxidation": [1.5, 0]}],
    "backfilled": [{"year": [1990, 2000], "activity": [1000, 2000], "emissions": [30, 50]}, BULK],
    "starts with NO": [workbook(1990, activity="NO", emissions="NO"), workbook(2000, activity=1000, emissions=9), BULK],
    "one late workbook": [workbook(2000, activity=1000, emissions=5000, flared=3), trend(1999, 2000)],
    "sparse": [
        workbook([1990, 2000], activity=1000, emissions=30, flared=[2, 12]),
        trend(1989, 1995),
        BULK,
    ],
    "recovery not estimated": [SINCE_1950, workbook(2000, activity=1000, emissions=5, flared="NE"), BULK],
    "sheet before workbook": [
        {**SINCE_1950, "mcf": 0.8},
        workbook(2000, activity=1000, emissions=40, flared=2),
        workbook(1999, activity=1100, emissions=40),
        BULK | {"mcf": None},
    ],
    "types of site": [
        SINCE_1950,
        workbook(2000, activity=750, emissions=30, flared=5),
        workbook(2000, "5.A.2", activity=250, emissions=5, mcf=0.4),
        BULK | {"mcf": None},
        {"year": None, "category": "5.A.1.a", "oxidation": 0.1},
    ],
    "closed site": [
        {**SINCE_1950, "category": "5.A.1.a"},
        workbook(2000, activity=1000, emissions=50),
        workbook(2000, "5.A.2", activity="NO", emissions=60, mcf=0.4),
        BULK,
    ],
    "doc in the docf column": [
        workbook([1998, 1999, 2000], activity=[0, 1000, 0], emissions=4, docf=0.15),
        BULK | {"docf": None},
    ],
    "an unused row": [
        workbook(1990, activity="NO", emissions="NO", mcf=0.1, docf=0.13),
        workbook(2000, activity=1000, emissions=4, docf=0.55),
    ],
    "no emissions": [{**PULSE, "emissions": None}, BULK],
    "no tonnage": [{"year": 2000, "emissions": 5}],
    "by head": [
        {"year": 2000, "population": 8000, "waste_generation_rate": 1, "fraction_landfilled": 0.5, "emissions": 9}
    ],
    "fictional": [{**row, "party": "XAA"} for row in ({"year": 2000, "activity": 1000, "emissions": 50}, BULK)],
    **{
        measure: [
            {**row, "party": "XAC"}
            for row in (BULK, {"year": [1950, 2000], measure: [50, 200], "activity": [None, 1000]})
        ]
        for measure in ("population", "reference_population")
    },
    "fictional without carbon": [{**PULSE, "party": "XAB"}],
    "too low": [SINCE_1950, {"year": 2000, "emissions": 10, "method": "T2"}, BULK | {"k": None}],
    "mass balance": [SINCE_1950, {"year": 2000, "emissions": 10, "method": "mass balance"}, BULK],
    "above the carbon": [{**PULSE, "emissions": [None, 1, 400, 4.3]}, BULK],
}


@pytest.fixture(scope="module")
def cases():
    numbers = dict(enumerate(CASES, start=2001))
    rows = [{**row, "submission": number} for number, name in numbers.items() for row in CASES[name]]
    return {numbers[audit.submission]: audit for audit in review(Reading(example_facts(rows)))}


def emitted(audit):
    return {row.year: row.decay for row in audit.landfill_methane}


def food_and_paper(food_doc=0.15, paper_k=0.06):
    third = 0.5 * 0.5 * 16 / 12
    return pulse(2000, k=0.185, potential=0.4 * food_doc * third) + pulse(2000, k=paper_k, potential=0.2 * 0.4 * third)


CONSTANT = generation(dict.fromkeys(range(1950, 2001), 1000), 2000)


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("bulk", pulse(2000)),
        ("no delay", pulse(2000) * math.exp(-0.05)),
        ("long delay", pulse(1999)),
        ("by material", food_and_paper()),
        ("by material with own figures", food_and_paper(food_doc=0.1, paper_k=0.05)),
        ("composition and bulk", pulse(2000)),
        ("tonnage by material", food_and_paper()),
        ("bulk k only", pulse(2000) * 0.19 / 0.15),
        ("tropical", pulse(2000, k=0.17)),
        ("one year's parameters", pulse(2000)),
        ("oxidation by year", 0.9 * pulse(2000)),
        ("percent slip", 0.9 * pulse(2000)),
        ("questioned", 0.8 * 2 * pulse(2000, k=0.2)),
        ("impossible in one year", pulse(2000)),
        ("starts with NO", generation({year: 100 * (year - 1990) for year in range(1990, 2001)}, 2000)),
        ("sheet before workbook", 0.8 * CONSTANT - 2),
        ("types of site", (0.75 * CONSTANT - 5) * 0.9 + 0.25 * 0.4 * CONSTANT),
        ("doc in the docf column", pulse(1999)),
        ("fictional", CONSTANT),
    ],
)
def test_the_estimate_is_the_closed_form_sum(cases, name, expected):
    row = cases[name].landfill_methane[-1]
    assert row.decay == pytest.approx(expected, rel=1e-12)
    assert 0 <= row.decay_low < row.decay < row.decay_high


@pytest.mark.parametrize(
    ("name", "measure"),
    [
        ("negative k", "k"),
        ("zero k", "k"),
        ("negative delay", "delay_months"),
        ("shares above 100%", "composition"),
        ("negative share", "composition"),
        ("no carbon", "doc"),
        ("more carbon than wood", "doc"),
        ("mcf above 1", "mcf"),
        ("doc of food above 1", "doc"),
        ("docf above 1", "docf"),
        ("negative tonnage", "activity"),
    ],
)
def test_an_impossible_parameter_gets_an_error_and_no_estimate(cases, name, measure):
    audit = cases[name]
    assert any(found.measure == measure and found.severity == "error" for found in flattened(audit))
    assert {(row.decay, row.decay_low, row.decay_high) for row in audit.landfill_methane} == {(None, None, None)}
    assert all("impossible" in row.caveat for row in audit.decay.years)
    assert not audit.decay.tornado


def test_an_impossible_oxidation_factor_rules_out_only_its_own_year(cases):
    assert [kt is None for kt in emitted(cases["impossible in one year"]).values()] == [False, True, False]


def test_early_years_follow_the_population_and_gaps_are_interpolated(cases):
    early = {year: 1000 * population("AUT", year) / population("AUT", 1990) for year in range(1950, 1990)}
    deposits = early | {year: 1000 + 100 * (year - 1990) for year in range(1990, 2001)}
    found = cases["backfilled"].decay
    assert {row.year: row.landfilled_kt for row in found.history} == pytest.approx(deposits)
    assert [row.origin for row in found.history] == ["backfilled"] * 40 + ["sheet", *["interpolated"] * 9, "sheet"]
    assert found.years[-1].emitted == pytest.approx(generation(deposits, 2000))
    assert found.years[-1].filled_share == pytest.approx(
        1 - generation({1990: 1000}, 2000) / generation(deposits, 2000)
    )
    assert found.screening


@pytest.mark.parametrize("measure", ["population", "reference_population"])
def test_a_party_that_the_un_does_not_list_is_scaled_by_the_population_in_its_sheet(cases, measure):
    assert [row.landfilled_kt for row in cases[measure].decay.history[::25]] == pytest.approx([250, 625, 1000])


def test_one_late_workbook_is_too_thin_for_any_finding(cases):
    audit = cases["one late workbook"]
    earlier, own = audit.decay.years
    assert (earlier.emitted, earlier.recovery) == (None, "unknown")
    assert own.thin and own.high < own.submitted and "No finding is based on this estimate" in own.caveat
    assert {"decay-deviation", "methane-above-carbon", "history-too-short"} <= {row.rule for row in audit.not_run}


def test_a_single_year_is_no_history_however_fast_its_waste_decays(cases):
    [row] = cases["one fast year"].decay.years
    assert row.filled_share < 0.8 and row.thin and not row.comparable


def test_a_gap_that_a_faulty_input_causes_is_its_consequence(cases):
    [cause] = [finding for finding in cases["wrong doc"].findings if finding.rule == "doc-out-of-range"]
    assert [(found.years) for found in cause.consequences if found.rule == "decay-deviation"] == [[1999, 2000]]


def test_recovery_is_interpolated_between_workbooks_and_unknown_outside(cases):
    years = cases["sparse"].decay.years
    assert [(row.recovered, row.recovery) for row in years] == [
        (None, "unknown"),
        (2, "reported"),
        (7, "interpolated"),
        (12, "reported"),
    ]


@pytest.mark.parametrize("name", ["recovery not estimated", "closed site", "mass balance"])
def test_a_gap_with_a_known_reason_is_no_deviation(cases, name):
    row = cases[name].decay.years[-1]
    assert not row.low <= row.submitted <= row.high
    assert not findings(cases[name], "decay-deviation")


def test_a_deviation_from_a_screening_figure_asks_for_the_yield_and_claims_no_effect(cases):
    audit = cases["too low"]
    [finding] = serious(audit)
    assert (finding.rule, finding.direction, finding.effect_kt_co2e) == ("decay-deviation", None, None)
    # 10 kt CH4 a year from a steady 1,000 kt of waste.
    assert "10 kg CH4 per tonne" in finding.message
    assert "screening" in finding.message


def test_recovery_above_generation_gives_zero_and_says_so(cases):
    row = cases["excess recovery"].decay.years[-1]
    assert (row.emitted, row.recovered_before_cap) == (0, 9)
    assert row.recovered == pytest.approx(pulse(2000))
    assert "exceeds" in row.caveat


def test_the_ceiling_is_all_the_carbon_and_points_at_the_largest_figure(cases):
    audit = cases["above the carbon"]
    # Table 3.5 gives the DOC of bulk waste a range of 20%.
    assert audit.decay.years[-1].ceiling == pytest.approx(1000 * 0.15 * 1.2 * 16 / 12)
    [finding] = findings(audit, "methane-above-carbon")
    assert (finding.severity, finding.years) == ("error", [1999])


def test_the_implied_potential_is_the_one_that_gives_the_submitted_figure(cases):
    potential = cases["bulk"].decay.years[-1].potential
    assert potential.implied == pytest.approx(1000 * 4.3 / pulse(2000, potential=1))
    assert (potential.modelled, potential.ipcc_low, potential.ipcc_high) == pytest.approx((50, 40, 280 / 3))
    assert potential.ipcc_edition == "2006 IPCC Guidelines"


def test_the_table_says_where_a_parameter_comes_from(cases):
    def source(name, measure):
        [row] = [row for row in cases[name].decay.parameters if row.name == measure]
        return row.origin, row.most, row.source

    assert source("bulk", "k") == ("reported", 0.1, "the parameter sheet")
    assert source("percent slip", "oxidation")[:2] == ("derived", 0.1)
    origin, value, text = source("doc in the docf column", "docf")
    assert (origin, value) == ("default", 0.5) and "out of range" in text
    assert not cases["bulk"].decay.screening
    assert cases["bulk k only"].decay.screening


def test_no_year_borrows_the_parameters_of_an_unused_row(cases):
    used = {(row.name, row.least) for row in cases["an unused row"].decay.parameters if row.name in ("mcf", "docf")}
    assert used == {("mcf", 1), ("docf", 0.55)}


def test_a_docf_typed_as_a_fraction_is_still_the_partys(real_audit):
    used = {(row.origin, row.most) for row in real_audit("USA-2023").decay.parameters if row.name == "docf"}
    assert used == {("reported", 0.5)}


def test_what_is_missing_is_named(cases):
    assert "amount of waste" in cases["no tonnage"].decay.missing[0]
    assert "region" in cases["fictional without carbon"].decay.missing[0]
    assert "reference_population" in cases["fictional"].decay.backfill
    assert emitted(cases["no tonnage"]) == {2000: None}


def test_a_sheet_without_emissions_is_still_recomputed(cases):
    assert cases["no emissions"].decay.years[-1].emitted == pytest.approx(pulse(2000))


def test_the_tonnage_may_come_from_the_population_the_rate_and_the_share(cases):
    assert cases["by head"].decay.history[-1].landfilled_kt == pytest.approx(8000 * 365 * 0.5 / 1000)


def test_a_result_does_not_depend_on_what_else_is_in_the_run(cases):
    assert audit_of(*CASES["backfilled"]).landfill_methane == cases["backfilled"].landfill_methane


def test_the_profile_of_the_1996_tables_starts_decay_in_the_year_of_deposit():
    audit = audit_of(*CASES["bulk"], profile="tufts-2003")
    assert audit.decay.form == "good practice"
    assert list(emitted(audit).values()) == pytest.approx([pulse(year + 1) for year in (1998, 1999, 2000)])


@pytest.mark.parametrize(("name", "ratio"), [("NZL-2024", 0.27), ("SVN-2024", 0.34)])
def test_a_full_series_gets_one_request_and_the_ratio_that_the_docs_state(real_audit, name, ratio):
    audit = real_audit(name)
    row = audit.decay.years[-1]
    assert row.comparable and row.submitted < row.low
    assert row.submitted / row.emitted == pytest.approx(ratio, abs=0.005)
    # Inert waste can explain such a gap, so the request for parameters speaks for it.
    assert row.submitted > row.low / 2
    [request] = [top for top in audit.findings for each in (top, *top.consequences) if each.rule == "decay-deviation"]
    assert request.rule in ("landfill-parameters-not-stated", "landfill-model-unexplained")
    assert not findings(audit, "methane-above-carbon")

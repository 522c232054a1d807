"""The expected values are worked out by hand from `invented.ROWS`."""

import pytest

from tests.audits import audit_of, findings
from tests.key_categories.invented import ROWS, SECTORS, inventory

RULE = "key-categories-differ-from-table-7"


def whole(*rows):
    return audit_of(*rows, sectors=SECTORS)


def key(audit, criterion):
    return [row.category for row in audit.key_categories if criterion in row.criteria]


def latest(audit):
    return {row.place: pytest.approx(row.latest_kt_co2e) for row in audit.key_categories}


def mark(category, gas, text, item=""):
    return {"party": "XEX", "year": 2020, "category": category, "item": item, "gas": gas, "key_category": text}


def test_level_and_trend_with_and_without_lulucf():
    audit = whole(*inventory())
    # Of 1,296 kt, the largest five make 96.9%, and the largest four 92.6%.
    assert key(audit, "level") == ["1.A.1", "1.A.3.b", "2.A.1", "4.G", "5.A"]
    assert key(audit, "level without LULUCF") == ["1.A.1", "1.A.3.b", "2.A.1", "5.A"]
    assert key(audit, "base-year level") == ["1.A.1", "1.A.3.b", "2.A.1", "4.G"]
    # The total rises by 8.41%, from which the rows depart by 150.5, 83.2, 8.4, 26, 1.2, 25.2 and 25.6 kt.
    assert key(audit, "trend") == ["1.A.1", "1.A.3.b", "2.F.1", "4.G", "5.A"]
    [cooling] = [row for row in audit.key_categories if row.category == "2.F.1"]
    assert (cooling.gas, cooling.level, cooling.trend, cooling.base_kt_co2e) == ("Aggregate F-gases", False, True, 0)
    assert (cooling.shares["level"], cooling.shares["trend"]) == pytest.approx((26 / 1296, 26 / 320.1), rel=1e-3)
    analysis = audit.key_category_analysis
    assert (analysis.basis, analysis.base_year, analysis.year, analysis.coarser) == ("calculated", 1990, 2020, [])


@pytest.mark.parametrize(("party", "threshold", "count"), [("KEN", 0.85, 4), ("AUT", 0.95, 5)])
def test_flexibility_lowers_the_threshold_of_a_developing_country(party, threshold, count):
    audit = whole(*inventory([*ROWS, ("2.G.1", "", "SF6", "FX", "FX")], party=party))
    assert (audit.key_category_analysis.threshold, len(key(audit, "level"))) == (threshold, count)


def test_a_base_year_with_totals_only_keeps_the_level_by_fuel():
    rows = [("1.A.1", "", "CO2", 600, 500), ("1.A.1", "solid fuels", "CO2", None, 480), *ROWS[1:]]
    audit = whole(*inventory([*rows, ("1.A.1", "peat", "CO2", None, 20)]))
    criteria = {
        row.item: set(row.criteria) & {"level", "trend"} for row in audit.key_categories if row.category == "1.A.1"
    }
    assert criteria == {"": {"trend"}, "peat": set(), "solid fuels": {"level"}}
    assert audit.key_category_analysis.coarser == ["trend"]


def test_what_a_confidential_row_holds_stays_with_its_total():
    audit = whole(*inventory([*ROWS, ("2.A", "", "CO2", 130, 140), ("2.A.2", "", "CO2", "C", "C")]))
    assert (latest(audit)["2.A", "remainder", "CO2"], latest(audit)["2.A.1", "", "CO2"]) == (40, 100)


def test_burning_is_counted_once_and_apart_from_the_carbon_stocks():
    land = [
        *((code, "", "CO2", -90, -90) for code in ("4.A", "4.A.1")),
        ("4.A.1", "carbon stock change", "CO2", -100, -100),
        *((code, "biomass burning", "CO2", 10, 10) for code in ("4", "4.A.1")),
    ]
    found = {place[:2]: kt for place, kt in latest(whole(*inventory([*ROWS, *land]))).items() if place[0][0] == "4"}
    assert found == {("4", "biomass burning"): 10, ("4.A.1", "carbon stock change"): -100, ("4.G", ""): -300}


def test_a_fuel_is_summed_over_own_rows_without_the_co2_of_biomass():
    own = [("1.A.5.a", f"Army > {fuel}", "CO2", 7, 8) for fuel in ("liquid fuels", "biomass")]
    rows = [*own, ("1.A.5.a", "Army", "CO2", 7, 8), ("1.A.5.b", "liquid fuels", "CO2", 1, 2)]
    found = latest(whole(*inventory([*ROWS, *rows])))
    assert {place: kt for place, kt in found.items() if place[0] == "1.A.5"} == {("1.A.5", "liquid fuels", "CO2"): 10}


def test_the_f_gases_of_a_base_year_are_what_its_total_has_beyond_the_main_gases():
    rows = inventory([row for row in ROWS if row[0] != "2.F.1"] + [("2.F.1", "", "HFC-134a", None, 0.02)])
    totals = {"party": "XEX", "year": [1990, 2020], "category": "2.F", "gas": "", "emissions_co2e": [40, 26]}
    [row] = [row for row in whole(*rows, totals).key_categories if row.category == "2.F"]
    assert (row.gas, row.base_kt_co2e, row.latest_kt_co2e) == ("Aggregate F-gases", 40, 26)


@pytest.mark.parametrize("stated", [90, 0.9])
def test_a_developing_country_may_state_its_threshold(stated):
    row = {"party": "KEN", "year": 2020, "category": "total", "key_category_threshold": stated}
    assert whole(*inventory(party="KEN"), row).key_category_analysis.threshold == 0.9


def test_part_of_an_inventory_is_not_analysed_as_if_it_were_the_whole():
    total = {"party": "XEX", "year": 2020, "national_total": 5000}
    assert whole(*inventory(), total).key_categories == []
    assert audit_of(*inventory(), sectors=SECTORS[:3]).key_categories == []
    audit = audit_of(*inventory(), mark("5.A", "CH4", "T"))
    [row] = audit.key_categories
    assert (audit.key_category_analysis.basis, row.level, row.trend, row.shares) == ("Table 7", False, True, {})


def test_one_finding_names_the_rows_that_clearly_differ():
    marks = [mark("1.A.3.b", "CO2", "no"), mark("2.A.1", "CO2", "no"), mark("3.A", "CH4", "L"), mark("5.A", "CH4", "L")]
    [finding] = findings(whole(*inventory(), *marks), RULE)
    assert finding.sector == "general" and len(finding.cells) == 3
    for words in ("transportation) is key but", "production) is key but", "fermentation) is marked but"):
        assert words in finding.message
    assert "5.A" not in finding.message


@pytest.mark.parametrize("text", ["L", "no"])
def test_a_row_at_the_threshold_may_be_marked_or_not(text):
    # The rows before it make 94%.
    rows = [("1.A.3.b", "", "CO2", None, 940), ("2.A.1", "", "CO2", None, 35), ("2.A.2", "", "CO2", None, 25)]
    audit = whole(*inventory(rows), mark("2.A.1", "CO2", text))
    assert not findings(audit, RULE) and RULE not in [each.rule for each in audit.not_run]


def test_a_key_category_moves_up_the_order_and_keeps_its_severity():
    rows = inventory([("5.B.1", "", "CH4", 1, -1.2), ("5.D.1", "", "CH4", 1, -1)])
    rows.append({"party": "XEX", "year": 2020, "national_total": 5000})
    plain, marked = (findings(audit_of(*rows, mark("5.D", "CH4", text)), "negative-value") for text in ("no", "L"))
    assert [each.category for each in plain] == ["5.B.1", "5.D.1"]
    assert [(each.id, each.severity) for each in marked] == [(each.id, each.severity) for each in reversed(plain)]

"""The other sectors' tables in real workbooks. Expected values are those of the cells."""

import re
from functools import cache, partial

import pytest

import auditor
from auditor.bundled import SECTOR_NAMES
from auditor.documents.comparison_files import render
from auditor.facts import categories
from auditor.facts.equations import activity_item
from auditor.facts.fact import IDENTITY
from auditor.facts.inventory import COMMON, SECTORS
from auditor.readers import read_source
from auditor.readers.sources import Source

CRT, CRF = "submissions/NZL-2024", "reviewed/RUS-2023"
SOIL = "carbon stock change > To managed grassland > organic soils"
POOLS = "|".join(SECTORS["lulucf"].splits["pool"])
# In kt. New Zealand's Table 3.B(b) lacks the indirect N2O of Table3!E27, and its total leaves out Table4(I)!L10.
UNLISTED = {(CRT, "3", "N2O"): 0.320326245, (CRT, "4", "N2O"): -0.088766838}
# Those of the Fourth Assessment Report in the CRF, and of the Fifth in the CRT.
GWPS = {"CRF": {"CO2": 1, "CH4": 25, "N2O": 298}, "CRT": {"CO2": 1, "CH4": 28, "N2O": 265}}


@pytest.fixture(scope="module")
def latest(corpus):
    @cache
    def read(folder, sectors=SECTOR_NAMES):
        file = max((corpus / folder).glob("*.xlsx"))
        return read_source(Source(file.name, partial(bytes, file.read_bytes()), named=True), sectors=sectors)

    return read


@pytest.mark.parametrize(
    ("folder", "cell", "meaning", "value", "unit"),
    [
        (CRT, "Table1.A(a)s1!E27", "1.A.1.a|gaseous fuels|ief|CO2", 49.52756, "t/TJ"),
        (CRT, "Table1.B.1!C10", "1.B.1.a||activity|", 5274.952, "kt"),
        (CRT, "Table1.A(b)!I18", "1.A|liquid fuels > residual fuel oil|bunkers|", 161.2724, "TJ"),
        (CRT, "Table2(I).A-H!K21", "2.B.1||recovered|CO2", 202.1417, "kt"),
        (CRT, "Table2(II).B-Hs2!L56", "2.F.1.f|HFC-32 > disposal|emissions|HFC-32", 0.1088952, "kt"),
        (CRT, "Table3.A!K10", "3.A.1.a||animal_weight|", 489.3941, "kg"),
        (CRT, "Table3.B(a)!Q15", "3.B.1.a|anaerobic lagoon > temperate|system_mcf|", 0.74, "%"),
        (CRT, "Table3.B(b)!R12", "3.B.1.a||nitrogen_excreted|", 719.4135, "kt N"),
        (CRT, "Table4.1!E13", "4|grassland (managed) > cropland|land_transition|", 14.64646, "kha"),
        (CRT, "Table4(IV)!F15", "4.A.1|biomass burning > wildfires|activity|", 341403200, "kg dm"),
        (CRT, "Table4.Gs2!C42", "4.G.1.a||production|", 4593170, "1000 m3"),
        (CRT, "Table7!G6", "total||key_category_threshold|", 0.95, "fraction"),
        (CRF, "Table1.A(a)s3!G64", "1.A.3.c|liquid fuels|emissions|CO2", 41952.16 * 0.0741, "kt"),
        (CRF, "Table1.B.2!F20", "1.B.2.b.iv||ief|CH4", 1745, "kg/unit"),
        (CRF, "Table2(II)B-Hs1!E17", "2.B.9.b.ii|SF6|ief|SF6", 14.2513, "kg/t"),
        (CRF, "Table3.D!C11", "3.D.1.b.i||activity|", 1349.754, "kt N"),
        (CRF, "Table3.D!C17", "3.D.1.f||activity|", 4249, "kha"),
        (CRF, "Table4.C!K17", f"4.C.2.b|{SOIL}|ief|CO2", -7.82, "t C/ha"),
        (CRF, "Table4.C!Q17", f"4.C.2.b|{SOIL}|emissions|CO2", 6386.187 * 44 / 12, "kt"),
        (CRF, "Table4(IV)!C9", "4|indirect N2O > leaching and run-off|activity|", 32.17795, "kt N"),
        (CRF, "Table4(V)!E15", "4.A.1|biomass burning > wildfires > Destructive fire|activity|", 1308, "ha"),
    ],
)
def test_cells_as_they_stand_in_the_workbooks(latest, folder, cell, meaning, value, unit):
    (fact,) = (one for one in latest(folder).facts if f"{one.sheet}!{one.cell}" == cell and one.value is not None)
    assert "|".join((fact.category, fact.item, fact.measure, fact.gas)) == meaning
    assert (fact.value, fact.unit) == (pytest.approx(value, rel=1e-4), unit)


@pytest.mark.parametrize("folder", [CRT, CRF, "submissions/ITA-2025", "submissions/TUR-2023"])
def test_the_rows_of_the_background_tables_add_up_to_summary_2(latest, folder):
    outcome = latest(folder)
    assert [notice.cause for notice in outcome.unread if notice.severity != "note"] == []
    assert len({fact[: len(IDENTITY)] for fact in outcome.facts}) == len(outcome.facts)
    summary = {(one.category, one.gas): one.value for one in outcome.facts if one.table == "Summary2" and not one.item}
    for sector in (SECTORS[name] for name in SECTOR_NAMES if name != "waste"):
        for gas, gwp in GWPS[outcome.edition.era].items():
            rows = {
                (fact.category, fact.item): fact.value
                for fact in outcome.facts
                if fact.table in sector.background and (fact.measure, fact.gas) == ("emissions", gas) and fact.value
            }
            total = (sum_of_lowest_rows(rows, sector.code, gas) + UNLISTED.get((folder, sector.code, gas), 0)) * gwp
            assert total == pytest.approx(summary.get((sector.code, gas)) or 0, rel=1e-6), (sector.code, gas)


def source(item):
    step = item.partition(" > ")[0]
    return step if categories.split_of(step) == "source" else ""


def sum_of_lowest_rows(rows, sector, gas):
    """A row that is also given by subcategory is left to the subcategories."""
    rows = {row: value for row, value in rows.items() if categories.is_under(row[0], sector)}
    rows = {row: value for row, value in rows.items() if categories.is_in_total(row[1], gas)}
    # Land is given by subdivision, and again by pool.
    rows = {row: value for row, value in rows.items() if not re.match(f"carbon stock change.* > ({POOLS})", row[1])}
    parents = {above for row in rows for above in categories.rows_above(*row)}
    divided = {(above, source(item)) for code, item in rows for above in categories.lineage(code)[1:]}
    lowest = (row for row in rows if row not in parents and (row[0], source(row[1])) not in divided)
    return sum(rows[row] for row in lowest)


@pytest.mark.parametrize("folder", [CRT, CRF])
def test_activity_times_factor_is_emissions_and_recovery(latest, folder):
    numbers = {fact[3:8]: fact for fact in latest(folder).facts if fact.value and not fact.category.startswith("5")}
    checked = 0
    for (table, category, item, measure, gas), factor in numbers.items():
        activity = numbers.get((table, category, activity_item(item), "activity", ""))
        amounts = [numbers.get((table, category, item, name, gas)) for name in ("emissions", "recovered")]
        if measure == "ief" and activity and amounts[0]:
            generated = sum(fact.value for fact in amounts if fact) * COMMON["factor_scales"][factor.unit]
            assert generated == pytest.approx(activity.value * factor.value, rel=1e-6), (factor.sheet, factor.cell)
            checked += 1
    assert checked > 500


@pytest.mark.parametrize("folder", [CRT, CRF])
def test_the_facts_and_notices_of_waste_do_not_depend_on_the_other_sectors(latest, folder):
    alone, whole = latest(folder, ("waste",)), latest(folder)
    assert (whole.facts[: len(alone.facts)], whole.notices) == (alone.facts, alone.notices)


def test_the_implied_factors_of_another_sector_are_compared_and_looked_up(corpus):
    files = [max((corpus / "submissions" / name).glob("*2021_[0-9]*.xlsx")) for name in ("FRA-2023", "ITA-2023")]
    pages, _ = render(auditor.compare(*files, sectors="agriculture"), lambda html: lambda: b"")
    found = auditor.lookup(*files, category="3.A.1.a", measure="ief", gas="CH4").model_dump_json()
    facts = auditor.read(*files, sectors="agriculture")
    dairy = facts[facts["category"].eq("3.A.1.a") & facts["measure"].eq("ief") & facts["item"].eq("")]
    assert len(dairy) == 2
    assert all(repr(value) in found and f"{value:.3g}" in pages["report.html"] for value in dairy["value"])


def test_a_finding_blames_no_cell_that_the_tables_speak_against(corpus):
    [audit] = auditor.audit(corpus / "submissions/AUS-2024", sectors="ippu").audits
    # Table2(I).A-H D71 is C. The NO of a row of the same name in Table2(II).B-Hs1 is not its activity data.
    assert not [each for each in audit.findings if (each.rule, each.category) == ("key-contradiction", "2.C.7.b")]
    # The gap is 225 t, which no term of 0.0007 t can close.
    [gap] = [each for each in audit.findings if each.rule == "table-mismatch"]
    assert (gap.cells[0].sheet, gap.cells[0].cell) == ("Table2(II)", "I26")


def test_each_fuel_takes_its_own_entry_of_table_9(corpus):
    [audit] = auditor.audit(max((corpus / "submissions/USA-2023").glob("*_2021_*.xlsx")), sectors="energy").audits
    found = [each for top in audit.findings for each in (top, *top.consequences) if each.rule == "not-estimated"]
    of_methane = {each.item: each.message for each in found if (each.category, each.gas) == ("1.A.3.e.i", "CH4")}
    # Table9 D44 and D45.
    assert "179.6 kt" in of_methane["gaseous fuels"] and "342.6 kt" in of_methane["liquid fuels"]

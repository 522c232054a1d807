"""Reporting tables that a person has worked in, and filings that come in several files."""

import pytest

from auditor.readers import read_paths
from tests.readers import forms
from tests.readers.exampleland import crf, crt, grid
from tests.readers.forms import delimited, fact, meaning, problems, read, save, select, xlsx

SUMMARY = """
SUMMARY 2 SUMMARY REPORT||||{stamp}
GREENHOUSE GAS SOURCE AND SINK CATEGORIES|CO2|CH4|N2O|Total
|CO2 equivalents (kt)
5. Waste|1|{methane}|3|24
A. Solid waste disposal|NO|20||20
B. Biological treatment of solid waste||NO|NO|NO
C. Incineration and open burning of waste|1|NO|NO|1
D. Waste water treatment and discharge||NO|3|3
E. Other|NO|NO|NO|NO
Total CO2 equivalent emissions without LULUCF||||900
"""


def summary(stamp="Inventory 2020|Submission 2022 v1|ICELAND", methane=20):
    return grid(SUMMARY.format(stamp=stamp, methane=methane))


def with_column(rows, at, cells):
    for number, row in enumerate(rows):
        row += [""] * (at - len(row))
        row.insert(at, cells.get(number, ""))


def figures(reading):
    return {key: entry for key, entry in meaning(reading).items() if key[6] not in ("unrecognised", "unread")}


@pytest.fixture(scope="module")
def plain(tmp_path_factory):
    return figures(read(tmp_path_factory.mktemp("plain"), xlsx(crf() | {"Summary2": summary()})))


@pytest.mark.parametrize(
    ("sheet", "at", "cells"),
    [
        ("Table5.A", 7, {4: "My checks", 9: 1.0, 10: 1.0}),
        ("Table5.A", 1, {6: "Annual waste, last year", 8: "(t)", 9: 1.0, 10: 1.0}),
        ("Table5.A", 7, {7: "Amount of CH4 flared", 8: "(t)", 9: 1.0, 10: 1.0}),
        ("Table5.C", 3, {4: "EMISSIONS", 6: "CH4", 8: 1.0}),
        ("Table5", 2, {4: "CH4 as of 2019", 6: 1.0}),
        ("Table5", 8, {4: "Total", 6: 1.0}),
        ("Summary2", 1, {1: "Total, previous", 3: 1.0, 9: 1.0}),
    ],
)
def test_a_users_column_never_takes_the_place_of_the_partys(tmp_path, plain, sheet, at, cells):
    sheets = crf() | {"Summary2": summary()}
    with_column(sheets[sheet], at, cells)
    reading = read(tmp_path, xlsx(sheets))
    assert figures(reading) == plain
    (problem,) = problems(reading)
    assert f"Column {chr(65 + at)} " in problem


@pytest.mark.parametrize(
    ("sheet", "at", "row"),
    [
        ("Table5.B", 11, "Total|200"),
        ("Table5.A", 11, "a. Anaerobic|25000.5|1|55|0.05|NA|1234.5|15.5|NE|NA"),
        ("Table5.A", 12, "last year|24000"),
        ("Table5.D", 10, "(2) see the report"),
        ("Summary2", 5, "Note: from the old model"),
        ("Summary2", 4, "A. my own estimate|NO|25||25"),
    ],
)
def test_a_users_row_is_passed_over(tmp_path, plain, sheet, at, row):
    sheets = crf() | {"Summary2": summary()}
    sheets[sheet][at:at] = grid(row)
    reading = read(tmp_path, xlsx(sheets))
    assert meaning(reading) == plain
    assert len(reading.notices) == (not row.startswith("Note"))


def test_a_unit_holds_for_its_column_or_as_far_as_it_is_merged(tmp_path):
    sheets = crf()
    sheets["Table5.A"][8][6] = "(t)"
    alone = read(tmp_path, xlsx(sheets))
    merged = read(tmp_path, forms.merged("xlsx", sheets, {"Table5.A": [(8, 6, 8, 9)]}))
    rows = [select(one, table="Table5.A", category="5.A.1.a").set_index("cell").value for one in (alone, merged)]
    assert [(row["G11"], row["H11"]) for row in rows] == [(1.2345, 15.5), (1.2345, 0.0155)]
    assert 'Column H has no unit of its own and was read in kt, though G9 says "t"' in problems(alone)[0]
    assert not problems(merged)


@pytest.mark.parametrize("unit", ["(tons)", "(MT)", "(m3)", "(kt CO2 eq)", "lbs"])
def test_a_column_in_an_unknown_unit_is_not_read(tmp_path, unit):
    sheets = crf()
    sheets["Table5.A"][8][1] = unit
    reading = read(tmp_path, xlsx(sheets))
    assert select(reading, table="Table5.A", measure="activity").empty
    assert (
        "B9: The sheet departs from the template. Column B, activity data, was not read"
        in problems(reading, "error")[0]
    )


def test_a_factor_in_another_unit_is_converted(tmp_path):
    sheets = crt()
    sheets["Table5.A"][7][4], sheets["Table5.A"][9][4] = "(kg/t)", 50.0
    found = fact(read(tmp_path, xlsx(sheets)), category="5.A.1.a", item="", measure="ief")
    assert (found.value, found.unit, found.typed_unit) == (0.05, "t/t", "kg/t")


def test_a_merged_key_holds_for_its_cells_and_a_merged_number_leaves_no_blank(tmp_path):
    sheets = crf()
    sheets["Table5.A"][11][7:9] = ["", ""]
    sheets["Table5.A"][10][1] = ""
    reading = read(tmp_path, forms.merged("xlsx", sheets, {"Table5.A": [(11, 6, 11, 8), (9, 1, 10, 1)]}))
    assert fact(reading, category="5.A.1.b", measure="energy_recovery").keys == "NO"
    assert select(reading, category="5.A.1.a", measure="activity").empty
    assert "The merged cell B10:B11 was read for B10 only" in problems(reading)[0]


@pytest.mark.parametrize(("original", "name"), [("Table5.A", "Maria"), ("Summary2", "Summary2 (2)")])
def test_a_copy_never_wins_wherever_it_stands(tmp_path, plain, original, name):
    sheets = crf() | {"Summary2": summary()}
    changed = [[21.0 if cell in (20, 15.5) else cell for cell in row] for row in sheets[original]]
    reading = read(tmp_path, xlsx({name: changed} | sheets))
    assert meaning(reading) == plain
    assert f'It is a copy of the sheet "{original}", which was read, and differs' in problems(reading, "warning")[0]


@pytest.mark.parametrize(
    ("language", "text"),
    [
        ("French", "TABLEAU 5.A DONNÉES SECTORIELLES DE BASE : DÉCHETS\nCATÉGORIES DE SOURCES ET DE PUITS|CH4"),
        ("Spanish", "CUADRO 5.A DATOS SECTORIALES DE BASE\nCATEGORÍAS DE FUENTES Y SUMIDEROS|CH4"),
    ],
)
def test_a_translated_table_is_named(tmp_path, language, text):
    books = ({"Table5.A": grid(text)}, {"Feuil1": grid(text)}, crf() | {"Table5.A": grid(text)})
    for content in (*map(xlsx, books), delimited(grid(text))):
        assert f"in {language}" in problems(read(tmp_path, content), "error")[0]


class TestSeveralFiles:
    ENERGY = xlsx({"Table1.B.1": grid("TABLE 1.B.1"), "Table2(I)": grid("TABLE 2(I)")})

    def test_the_workbooks_of_all_sectors_join(self, tmp_path, plain):
        files = {"waste.xlsx": xlsx(crf()), "summary.xlsx": xlsx({"Summary2": summary()}), "other.xlsx": self.ENERGY}
        reading = read_paths(save(tmp_path, files))
        assert (meaning(reading), problems(reading)) == (plain, [])

    @pytest.mark.parametrize("content", [ENERGY, xlsx({"Summary2": summary()})], ids=["energy", "summary"])
    def test_without_the_waste_tables_they_are_an_error(self, tmp_path, content):
        reading = read(tmp_path, content)
        assert (reading.facts.empty, "none on waste" in problems(reading, "error")[0]) == (True, True)

    def test_parts_that_disagree_are_named(self, tmp_path, plain):
        files = {"whole.xlsx": xlsx(crf() | {"Summary2": summary()}), "z.xlsx": xlsx({"Summary2": summary(methane=7)})}
        reading = read_paths(save(tmp_path, files))
        assert meaning(reading) == plain
        assert problems(reading)[0].startswith("z.xlsx, Summary2, C4: Not used")

    def test_a_sheet_without_a_stamp_takes_that_of_its_own_folder(self, tmp_path):
        for year in (2019, 2020):
            sheets = crf(year) | {"export (1)": summary("", methane=year), "Table4.A": grid("TABLE 4.A LAND")}
            save(tmp_path / str(year), {f"{name}.csv": delimited(rows) for name, rows in sheets.items()})
        reading = read_paths([tmp_path])
        found = select(reading, table="Summary2", category="5", gas="CH4")
        assert (found[["year", "value"]].to_numpy().tolist(), problems(reading)) == ([[2019, 2019], [2020, 2020]], [])

    def test_among_several_years_it_is_not_guessed(self, tmp_path):
        files = {"a.xlsx": xlsx(crf()), "b.xlsx": xlsx(crf(2019)), "Summary2.csv": delimited(summary(""))}
        reading = read_paths(save(tmp_path, files))
        assert select(reading, table="Summary2").empty
        assert "Summary2.csv: The sheets do not say" in problems(reading, "error")[0]

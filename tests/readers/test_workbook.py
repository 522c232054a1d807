import pytest

from auditor.audits import review
from auditor.facts.measures import BLANK
from tests.readers.exampleland import crf, crf_1996, crt, grid
from tests.readers.forms import fact, meaning, problems, read, select, xls, xlsx


@pytest.fixture(scope="module")
def old(tmp_path_factory):
    return read(tmp_path_factory.mktemp("crf"), xlsx(crf()))


@pytest.fixture(scope="module")
def new(tmp_path_factory):
    return read(tmp_path_factory.mktemp("crt"), xlsx(crt()))


def test_a_fact_knows_its_submission_and_its_cell(old):
    assert fact(old, sheet="Table5.A", cell="G11") == (
        *("ISL", 2022, 2020, "Table5.A", "5.A.1.a", "", "emissions", "CH4", 1234.5, "kt", "", ""),
        *("input.xlsx", "Table5.A", "G11", "1234.5", "kt"),
    )
    assert [file.file for file in old.inputs["ISL", 2022]] == ["input.xlsx"]
    assert not old.notices


def test_sound_tables_leave_nothing_blank_or_unrecognised(old, new):
    for reading in (old, new):
        assert select(reading, text=BLANK).empty
        assert select(reading, measure="unrecognised").empty


def test_the_era_is_told_from_the_rows(old, new):
    assert [fact(reading, measure="era").text for reading in (old, new)] == ["CRF", "CRT"]


def test_only_a_fictional_party_takes_its_name_from_the_stamp(old, new):
    assert fact(new, measure="party_name").text == "Exampleland"
    assert select(old, measure="party_name").empty


def test_recovery_is_positive_in_both_eras(old, new):
    flared = [fact(reading, category="5.A.1.a", measure="flared") for reading in (old, new)]
    assert [(one.value, one.typed) for one in flared] == [(15.5, "15.5"), (4, "-4.0")]


def test_percent_cells_take_a_percentage_or_a_fraction(old, new):
    assert fact(old, category="5.A.1.a", measure="docf").value == 0.55
    assert fact(old, category="5.A.2", measure="docf").value == 0.5
    assert [fact(reading, measure="modern_plant_share").value for reading in (old, new)] == [0.9, 0.9]


def test_repeated_labels_of_the_crf_get_the_codes_of_the_crt(old):
    rows = select(old, table="Table5.C", measure="activity").dropna(subset="value")
    assert list(rows[["category", "item", "value"]].itertuples(index=False, name=None))[2:] == [
        ("5.C.1.b.ii", "", 10),
        ("5.C.1.b.ii.3", "", 4),
        ("5.C.1.b.ii.6", "", 6),
        ("5.C.1.b.ii.6", "Solvents", 5),
        ("5.C.1.b.ii.6", "Solvents (2)", 1),
    ]


def test_added_rows_nest_and_do_not_steal_a_standard_row(tmp_path):
    sheets = crf()
    sheets["Table5.C"] += grid("Other (please specify)|3\nTyres|3")
    sheets["Table5.B"][11:11] = grid("2. Manure|7")
    reading = read(tmp_path, xlsx(sheets))
    assert fact(reading, item="Other (please specify) > Tyres", measure="activity").category == "5.C.2.b.ii"
    assert fact(reading, item="2. Manure", measure="activity").category == "5.B.1.b"
    assert fact(reading, category="5.B.2", measure="activity").keys == "NE"


def test_a_reworded_row_is_known_by_its_number(tmp_path, old):
    sheets = crf()
    sheets["Table5.A"][12][0] = "2. Dumps"
    assert meaning(read(tmp_path, xlsx(sheets))) == meaning(old)


def test_a_standard_row_that_is_not_found_is_reported(tmp_path):
    sheets = crf()
    sheets["Table5.C"][12][0] = "Fossil"
    (problem,) = problems(read(tmp_path, xlsx(sheets)))
    assert "No row was found for 5.C.1.b," in problem


def test_the_two_n2o_columns_are_the_last_step_of_the_item(new):
    n2o = select(new, measure="emissions", gas="N2O").set_index(["category", "item"])
    assert (n2o.value["5.D.1", "plants"], n2o.value["5.D.3", "Ships > effluent"]) == (0.1, 0.008)


def test_the_box_is_found_below_or_beside_the_table(old, new):
    people = [fact(reading, measure="population") for reading in (old, new)]
    assert [(one.category, one.value, one.cell) for one in people] == [("5.D", 4321.5, "B17"), ("5.D", 5000, "O6")]


def test_only_the_partys_own_words_are_documentation(old, new):
    texts = [fact(reading, measure="documentation").text for reading in (old, new)]
    assert texts == ["Flaring is metered.", "Closed sites still emit."]


def test_a_required_cell_that_is_empty_is_a_fact(tmp_path):
    sheets = crf()
    sheets["Table5.A"][10][2] = " "
    sheets["Table5.A"][10][4] = ""  # A printed factor is not required.
    blank = fact(read(tmp_path, xlsx(sheets)), text=BLANK)
    assert (blank.measure, blank.cell) == ("mcf", "C11")


@pytest.mark.parametrize(
    ("row", "column", "content", "cell"),
    [
        (10, 12, 7.5, "M11"),
        (10, 12, "check this", "M11"),
        (14, 3, "NE", "D15"),
        (3, 2, 12.0, "C4"),
        (19, 4, 3.0, "E20"),
    ],
)
def test_stray_content_is_never_dropped(tmp_path, row, column, content, cell):
    data = xlsx(crf(), lambda book: book.get_worksheet_by_name("Table5.A").write(row, column, content))
    stray = fact(read(tmp_path, data), measure="unrecognised")
    assert (stray.item, stray.text) == (f"Table5.A!{cell}", str(content).removesuffix(".0"))


def test_a_second_column_under_one_heading_is_not_taken_for_the_first(tmp_path):
    sheets = crt()
    sheets["Table5.A"][6].append("Flaring, old")
    sheets["Table5.A"][9].append(99.0)
    reading = read(tmp_path, xlsx(sheets))
    assert fact(reading, category="5.A.1.a", measure="flared").value == 4
    assert fact(reading, measure="unrecognised").text == "99"


def test_a_changed_unit_in_the_header_is_followed(tmp_path):
    sheets = crf()
    sheets["Table5.A"][8][1] = "(t)"
    sheets["Table5.D"][16][0] = "Population (millions)"
    reading = read(tmp_path, xlsx(sheets))
    assert fact(reading, category="5.A.1.a", measure="activity").value == 25.0005
    assert fact(reading, measure="population").value == 4_321_500


def test_a_comment_is_about_its_cell(tmp_path):
    data = xlsx(crf(), lambda book: book.get_worksheet_by_name("Table5.A").write_comment("I11", "Not metered."))
    comment = fact(read(tmp_path, data), measure="comment")
    assert (comment.category, comment.gas, comment.text) == ("5.A.1.a", "CH4", "Not metered.")
    assert comment.item == "Table5.A!I11 energy_recovery"


def test_missing_waste_sheets_are_named(new):
    assert problems(new) == [
        "input.xlsx: For 2022, no sheet holds Table5, Table5.B and Table5.C. "
        "Give the whole workbook to have every check run."
    ]


def test_the_stamp_overrules_the_files_name(tmp_path):
    assert set(read(tmp_path, xlsx(crf()), "FRA_2019_1995_01012019.xlsx").inputs) == {("ISL", 2022)}


def test_without_a_stamp_the_files_name_is_used_and_said(tmp_path):
    data = xlsx(crf(party="EXAMPLELAND"))
    named = read(tmp_path, data, "XEX_2022_2020_01012022.xlsx")
    assert set(named.inputs) == {("XEX", 2022)}
    assert "By the file's name" in problems(named, "warning")[0]
    assert "which Party they are for" in problems(read(tmp_path, data), "error")[0]


def test_a_sheet_pasted_from_another_year_is_refused(tmp_path):
    reading = read(tmp_path, xlsx(crf() | {"Table5": crf(year=2019)["Table5"]}))
    assert set(reading.facts.year) == {2020}
    assert select(reading, table="Table5", measure="emissions").empty
    assert "year 2019, but the workbook is" in problems(reading, "error")[0]


def test_a_base_period_is_not_taken_for_its_first_year(tmp_path):
    reading = read(tmp_path, xlsx(crf(year="1985-1987")), "ISL_2022_1985-87_01012022.xlsx")
    assert reading.facts.empty
    assert "no single inventory year" in problems(reading, "warning")[0]


def test_a_second_copy_of_a_table_is_not_mixed_in(tmp_path, old):
    reading = read(tmp_path, xlsx(crf() | {"Table5.A (2)": crf()["Table5.A"]}))
    assert meaning(reading) == meaning(old)


def test_a_broken_optional_sheet_is_a_warning(tmp_path, old):
    reading = read(tmp_path, xlsx(crf() | {"Summary2": grid("nothing|here")}))
    assert meaning(reading) == meaning(old)
    assert [(notice.severity, notice.sheet) for notice in reading.notices] == [("warning", "Summary2")]


def test_explanations_name_the_deepest_category(tmp_path):
    table9 = grid("""
Sources and sinks not estimated ("NE")(1)
GHG|Sector(2)|Source/sink category(2)|Explanation
CH4|Energy|1.A.5.a Waste oil|Not waste.
|Waste|5.C  Incineration/5.C.1.2.b  Other (please specify)/Clinical Waste|100â€“200 t
CO2, N2O|Waste|5B2
Sources and sinks reported elsewhere ("IE")(3)
GHG|Source/sink category|Allocation as per IPCC Guidelines|Allocation used by the Party|Explanation
N2O|Waste|5.D.2 Industrial|5.D.1|NA
""")
    facts = select(read(tmp_path, xlsx(crf() | {"Table9": table9})), table="Table9")
    assert list(facts[["category", "item", "gas", "text"]].itertuples(index=False, name=None)) == [
        ("5.C.1.b.ii.3", "NE 1", "CH4", "100–200 t"),
        ("5.B.2", "NE 2", "CO2", BLANK),
        ("5.B.2", "NE 2", "N2O", BLANK),
        ("5.D.2", "IE 1", "N2O", "NA"),
        ("5.D.2", "IE 1", "N2O", "5.D.1"),
    ]


def test_explanations_that_name_their_category_without_a_code(tmp_path):
    burning = "Sectors/Totals > Waste > Incineration and open burning of waste > Waste incineration > Non-biogenic"
    table9 = grid(f"""
Sources and sinks not estimated ("NE") (1,2)
GHG|Sector (3)|Source/sink category (3)|Explanation
CO2|5. Waste|{burning} > Other > Clinical waste|a
CH4|5. Waste|Sectors/Totals > Waste > Other (please specify) > Fires > Other|b
CO2|5. Waste|Sectors/Totals > Waste > Memo items > Long-term storage of C in waste disposal sites|c
CO2|1. Energy|Sectors/Totals > Energy > Fuel combustion > Waste > Other|d
Sources and sinks reported elsewhere ("IE") (4)
GHG|Source/sink category|Allocation as per IPCC Guidelines|Allocation used by the Party|Explanation
N2O|Sectors/Totals > Waste > Wastewater treatment and discharge > Industrial wastewater|||e
""")
    facts = select(read(tmp_path, xlsx(crt() | {"Table9": table9})), table="Table9")
    assert dict(zip(facts["text"], facts["category"], strict=True)) == {
        "a": "5.C.1.b.ii.3",
        "b": "5.E",
        "c": "5.F.1",
        "e": "5.D.2",
    }


@pytest.mark.parametrize("name", ["(1) Manure", "Note: manure"])
def test_a_row_named_like_a_footnote_does_not_end_the_table(tmp_path, name):
    sheets = crf()
    sheets["Table5.B"][11:11] = grid(f"{name}|7")
    reading = read(tmp_path, xlsx(sheets))
    assert fact(reading, item=name, measure="activity").value == 7
    assert fact(reading, category="5.B.2", measure="activity").keys == "NE"


@pytest.mark.parametrize(("marks", "expected"), [("X||X", ["L", "no"]), ("||X", ["yes", "no"]), ("||", [])])
def test_no_key_category_is_told_from_an_unfilled_table(tmp_path, marks, expected):
    table7 = grid(f"""
KEY CATEGORIES OF EMISSIONS AND REMOVALS|Gas|Criteria used||Key category excluding LULUCF
||L|T
5.A Solid Waste Disposal|CH4|{marks}
5.B Biological Treatment|N2O
""")
    assert list(select(read(tmp_path, xlsx(crf() | {"Table7": table7})), table="Table7").text) == expected


class TestTablesOf1996:
    @pytest.fixture
    def reading(self, tmp_path):
        return read(tmp_path, xls(crf_1996()), "old.xls")

    def test_sector_6_is_waste_and_sector_5_is_not(self, reading):
        methane = select(reading, table="Table5", gas="CH4").set_index("category").value.dropna()
        assert methane.to_dict() == {"5": 64, "5.A": 60, "5.A.1": 50, "5.A.2": 10, "5.D": 4, "5.D.2": 1, "5.D.1": 3}
        assert (fact(reading, measure="era").text, set(reading.inputs)) == ("CRF-1996", {("ISL", 2001)})
        assert not problems(reading)
        assert select(reading, measure="unrecognised").empty

    def test_the_rows(self, reading):
        assert select(reading, measure="mcf").set_index("category").value.dropna().to_dict() == {
            "5.A.1": 1,
            "5.A.2.a": 0.8,
            "5.A.2.b": 0.4,
        }
        assert fact(reading, category="5.A.1", measure="recovered").value == 5
        assert fact(reading, category="5.A.1", measure="docf").value == 0.77

    def test_table_6c_below_table_6a(self, reading):
        burned = select(reading, table="Table5.C", measure="emissions", gas="CO2")
        assert list(burned[["category", "item", "value", "cell"]].itertuples(index=False, name=None)) == [
            ("5.C.1", "", 9, "F19"),
            ("5.C.1.a", "", 5, "F20"),
            ("5.C.1.b", "", 9, "F21"),
            ("5.C.1.b", "Plastics", 9, "F22"),
        ]
        # Biogenic CO2 is rightly left out of the sum.
        assert not {
            each.rule for each in review(reading)[0].findings if each.category[:3] == "5.C" and each.gas == "CO2"
        }

    def test_doc_degraded_above_100_is_a_mass(self, tmp_path):
        sheets = crf_1996()
        sheets["Table6.A,C"][8][3] = 135
        reading = read(tmp_path, xlsx(sheets))
        assert select(reading, measure="docf").empty
        assert fact(reading, category="5.A.1", measure="doc_quantity").value == 135
        assert "headed % but holds 135" in problems(reading, "note")[0]

    def test_the_box_keeps_a_slip_as_typed(self, reading):
        box = select(reading, table="Table5.A", category="5.A")
        assert dict(zip(box.measure + box.item, box.value, strict=True)) == {
            **{"population": 3000, "urban_population": 2000, "waste_generation_rate": 1.5, "doc": 15},
            **{"fraction_landfilled": 0.7, "fraction_incinerated": 0.1, "fraction_recycled": 0.2},
            **{"oxidation": 0.1, "methane_fraction": 0.5, "k": 0.05, "delay_months": 6},
            **{"compositionpaper": 0.3, "compositionfood": 0.45, "compositionplastics": 0.1, "compositionother": 0.15},
        }

    def test_rows_with_codes_and_a_box_below_the_table(self, tmp_path, reading):
        rows = crf_1996()["Table6.A,C"][:14]
        for row, label in zip(
            rows[8:], ("6.A.1 Managed", "6.A.2 Unmanaged", "6.A.2.a Deep", "b. Shallow"), strict=False
        ):
            row[0] = label
        moved = [row[:9] for row in rows] + [row[10:] for row in rows]
        found = meaning(read(tmp_path, xlsx({"Table6.A,C": moved})))
        assert found.items() <= meaning(reading).items()
        assert len(found) == 1 + 38 + 8

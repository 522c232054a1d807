"""Flat tables that a person has worked in. All figures are made up."""

import pytest

from auditor.yaml_files import read_yaml
from tests.readers import forms
from tests.readers.exampleland import grid
from tests.readers.forms import fact, problems, read, save, xlsx

LONG = "party,year,measure,value"


def figures(reading):
    facts = reading.facts.astype(object).where(reading.facts.notna(), None)
    return list(facts[["party", "year", "category", "measure", "value"]].itertuples(index=False, name=None))


@pytest.mark.parametrize("form", ["xlsx", "xls", "ods"])
def test_a_merged_cell_holds_for_its_rows(tmp_path, form):
    rows = grid("party|year|category|measure|value|unit\nFRA|2019|5.B.1|activity|900000|t\nFRA|2020||activity|950000|")
    reading = read(tmp_path, forms.merged(form, {"S": rows}, {"S": [(1, 2, 2, 2), (1, 5, 2, 5)]}))
    assert figures(reading) == [("FRA", 2019, "5.B.1", "activity", 900), ("FRA", 2020, "5.B.1", "activity", 950)]
    assert not reading.notices


def test_a_merged_year_is_not_all_years_and_a_merged_figure_holds_for_its_years(tmp_path):
    sheets = {
        "long": grid("party|year|measure|value\nFRA|2019|doc|0.1\n||k|0.2\nDEU|2020|k|0.3"),
        "across": grid("party|measure|2019|2020\nITA|mcf|1\nTo be checked"),
    }
    ranges = {"long": [(1, 0, 2, 0), (1, 1, 2, 1)], "across": [(1, 2, 1, 3), (2, 0, 2, 3)]}
    reading = read(tmp_path, forms.merged("xlsx", sheets, ranges))
    assert [(party, year, value) for party, year, _, _, value in figures(reading)] == [
        *(("FRA", 2019, 0.1), ("FRA", 2019, 0.2), ("DEU", 2020, 0.3), ("ITA", 2019, 1), ("ITA", 2020, 1))
    ]
    assert (fact(reading, party="ITA", year=2020).cell, reading.notices) == ("C2", [])


@pytest.mark.parametrize("keys", [[], [(0, 0, 1, 0), (0, 1, 1, 1)]])
def test_a_merged_header_holds_for_the_columns_below_it(tmp_path, keys):
    rows = grid("party|year|DOC||MCF\n||food|paper\nFRA|2019|0.15|0.4|1")
    reading = read(tmp_path, forms.merged("xlsx", {"S": rows}, {"S": [(0, 2, 0, 3), *keys]}))
    found = reading.facts[["measure", "item", "value"]].to_numpy().tolist()
    assert (found, reading.notices) == ([["doc", "food", 0.15], ["doc", "paper", 0.4], ["mcf", "", 1]], [])


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (
            "party,measure,2018,2019\nFRA,emissions,400,390\n\nparty,measure,2020,2021\nFRA,activity,17000,16000",
            [("FRA", 2018, 400), ("FRA", 2019, 390), ("FRA", 2020, 17000), ("FRA", 2021, 16000)],
        ),
        (
            "party,year,emissions\nFRA,2018,400\nTonnages\nyear,country,activity (t),k\n2019,DEU,5000,0.1",
            [("FRA", 2018, 400), ("DEU", 2019, 5), ("DEU", 2019, 0.1)],
        ),
        (
            "party,year,activity (t)\nFRA,2018,4000\nparty,year,activity (kt)\nFRA,2019,5",
            [("FRA", 2018, 4), ("FRA", 2019, 5)],
        ),
        (
            f"{LONG}\nFrance,,,\n,2019,emissions,400\nGermany,,,\n,2020,emissions,290",
            [("FRA", 2019, 400), ("DEU", 2020, 290)],
        ),
        (f"{LONG}\n,2019,,\nFRA,,emissions,400\n,2020,,\nFRA,,emissions,9", [("FRA", 2019, 400), ("FRA", 2020, 9)]),
        (f"{LONG},source\nDEU,2020,activity,17,2019", [("DEU", 2020, 17)]),
        (f'{LONG},note\nDEU,2020,activity,17,"two lines,\nwith 1, 2, 3 and 4, commas"', [("DEU", 2020, 17)]),
        (f"{LONG},unit\nDEU,2020,activity,17,Mt", [("DEU", 2020, 17000)]),
    ],
)
def test_what_is_plain_to_a_reader_is_read(tmp_path, content, expected):
    reading = read(tmp_path, content, "table.csv")
    assert [(party, year, value) for party, year, _, _, value in figures(reading)] == expected
    assert not reading.notices


def test_a_heading_gives_its_rows_their_category(tmp_path):
    content = f"{LONG}\n5.B.1 Composting\nFRA,2019,activity,900\n5.A\n,2019,activity,17000"
    assert [row[2::2] for row in figures(read(tmp_path, content, "t.csv"))] == [("5.B.1", 900), ("5.A", 17000)]


@pytest.mark.parametrize(
    ("content", "message", "still_read"),
    [
        (f"{LONG},unit\nFRA,2020,activity,17000,MT", "ambiguous", 0),
        ("party,year,emissions (mt CO2 eq)\nFRA,2020,17", "ambiguous", 0),
        ("party,year,activity\n,,MT\nFRA,2020,17", "ambiguous", 0),
        (f"{LONG},note\nDEU,2020,activity,17,000", 'D2: Not read. A comma seems to have split the number "17,000"', 0),
        (f"{LONG},source\nDEU,2020,emissions,382,5", '"382,5"', 0),
        (f"{LONG},item\nDEU,2020,emissions,1,382.5", '"1,382.5"', 0),
        ("party,doc,k,note\nITA,0,15,0.05", '"0,15"', 0),
        ("party,year,activity,emissions\nDEU,2020,17,000", '"17,000"', 0),
        (f"{LONG}\nFrance,,,\n,2019,emissions,400\nGermny,,,\n,2020,emissions,290", 'A4: Not read. "Germny" is no', 1),
        (f"{LONG}\nFRA,2019,emissions,400\nGermny,2019,k,\n,2020,emissions,290", "names no Party", 1),
        (f'{LONG},note\nDEU,2019,emissions,382,"\nDEU,2020,emissions,380,"\nDEU,2021,k,1,a', "row 2, perhaps a d", 0),
        (f'{LONG}\nDEU,2018,emissions,385\nDEU,2019,",382\nDEU,2020,",380', "row 3, perhaps a ditto", 0),
        (f'{LONG}\nDEU,2018,emissions,385\n",2019,emissions,382\n",2020,emissions,380', "row 3, perhaps a ditto", 0),
        ('party,year,category,measure,value\nDEU,2018,5.A,k,1\nDEU,2019,",",382', "Ditto marks", 1),
        (f"{LONG}\nDEU,2018,emissions,385\nDEU,2019,emissions,〃", "a ditto mark", 1),
        (f"{LONG},item\nDEU,2018,emissions,385,a\nDEU,2019,emissions,1,ditto", "a ditto mark", 1),
        ("party,measure,2018\nFRA,emissions,400\nmeasure,2020\nactivity,17000", 'Add a column headed "party"', 0),
        ("party,year,sector,emissions\nAUT,2019,1.A.1,9000\nAUT,2020,5.A,30", 'Head it "category"', 0),
        ("party,year,Branche,emissions\nAUT,2019,Energy,9000\nAUT,2020,Waste,30\nAUT,2021,LULUCF,1", '"category"', 0),
        ("party,year,source,activity\nAUT,2019,Composting,900", 'Head it "category"', 0),
        ("party,year,Stoff,emissions\nAUT,2019,N2O,9", 'Head it "gas"', 0),
        ("party,year,,emissions\nAUT,2019,N2O,9", 'Head it "gas"', 0),
        ("party,year,activity,Einheit\nAUT,2019,9,t", 'Head it "unit"', 0),
        ("party,Jahr,activity\nAUT,2019,9", 'Head it "year"', 0),
        ("party,year,scenario,activity\nAUT,2019,low,9\nAUT,2020,high,19", "tells the rows apart", 0),
        ("party,gas,measure,value\nAUT,N2O,CH4 emissions,9", 'both as "CH4" and as "N2O"', 0),
        ("party,category,measure,value\nAUT,5.B,activity 5.A,9", 'both as "5.A" and as "5.B"', 0),
        (f"All figures in tonnes\n{LONG}\nFRA,2019,activity,900", 'A1: "All figures in tonnes"', 0),
    ],
)
def test_what_would_be_misread_is_refused(tmp_path, content, message, still_read):
    reading = read(tmp_path, content, "table.csv")
    (problem,) = problems(reading, "error")
    assert message in problem
    assert len(reading.facts) == still_read


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (f"{LONG},category\nFRA,2019,activity,900,5.B.1\nFRA,2020,activity,950,", "taken as 5.A, not as 5.B.1 above"),
        (f"{LONG},unit\nFRA,2019,activity,900,t\nFRA,2020,activity,950,", 'taken as kt, not as "t" above'),
        (f"{LONG}\nFRA,2019,activity,900\nFRA,,emissions,9", "B3: The year of emissions is empty"),
        (f"Category:,5.B.1\n\n{LONG}\nFRA,2019,activity,900", "seems to give the category"),
        (f"{LONG},checked by\nFRA,2019,activity,900,Anna\nFRA,2020,activity,900,Bo", "its column was not read"),
        (f"{LONG},sector\nFRA,2019,activity,900,Waste", "its column was not read"),
    ],
)
def test_what_may_be_misread_gets_a_warning(tmp_path, content, message):
    reading = read(tmp_path, content, "table.csv")
    (notice,) = reading.notices
    assert (notice.severity, message in str(notice), reading.facts.empty) == ("warning", True, False)


@pytest.mark.parametrize("copy", ["Parameters (2)", "Parameters_2", "Copy of Parameters", "Parameters old"])
def test_the_original_of_a_copied_sheet_is_read(tmp_path, copy):
    sheets = {copy: grid("party|year|doc\nFRA|2020|0.11"), "Parameters": grid("party|year|doc\nFRA|2020|0.17")}
    reading = read(tmp_path, xlsx(sheets))
    assert fact(reading).value == 0.17
    (problem,) = problems(reading, "error", "warning")
    assert problem.startswith(f"input.xlsx, {copy}, C2: Passed over")
    assert "differs from it in 1 entry" in problem


def test_a_copy_that_was_filled_in_for_another_party_is_read(tmp_path):
    reading = read(tmp_path, xlsx({"Data": grid("party|doc\nFRA|0.1"), "Data (2)": grid("party|doc\nITA|0.2")}))
    assert (list(reading.facts.party), reading.notices) == (["FRA", "ITA"], [])


@pytest.mark.parametrize("typed", ["1e-320", "1e308%", "-1e-200%"])
def test_a_number_that_no_computing_survives_stays_text(tmp_path, typed):
    assert fact(read(tmp_path, f"party,doc\nFRA,{typed}", "table.csv")).text == typed


def test_numbers_in_yaml_are_decimal(tmp_path):
    (path,) = save(tmp_path, {"a.yaml": "a: [0135000, -010, 089, 1_000, 010.5, 1:30, 1:30.5, 0x10]"})
    assert read_yaml(path)["a"] == [135000, -10, "089", 1000, 10.5, "1:30", "1:30.5", "0x10"]

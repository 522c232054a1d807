import gzip

import pytest

from auditor.facts.measures import MEASURES, TYPED_MEASURES
from auditor.readers import read_paths
from auditor.readers.flat.names import quantity
from tests.readers import forms
from tests.readers.exampleland import grid
from tests.readers.forms import fact, meaning, problems, read, save, xlsx

LONG = "party,year,measure,value\nTUR,2020,population,84300.5\nTUR,2020,doc,0.15\nNOR,2020,flared,NO\nNAM,2020,mcf,NA\n"
EXPECTED = {
    ("TUR", None, 2020, "flat", "5.A", "", "population", ""): (84300.5, "thousands", "", ""),
    ("TUR", None, 2020, "flat", "5.A", "", "doc", ""): (0.15, "fraction", "", ""),
    ("NOR", None, 2020, "flat", "5.A", "", "flared", "CH4"): (None, "kt", "NO", ""),
    ("NAM", None, 2020, "flat", "5.A", "", "mcf", ""): (None, "fraction", "NA", ""),
}
NAMED = LONG.replace("TUR", "Türkiye")
ROWS = grid(LONG.replace(",", "|"))
FORMS = {
    "plain": LONG,
    "semicolons and decimal commas": LONG.replace(",", ";").replace(".", ","),
    "tabs": LONG.replace(",", "\t"),
    "announced delimiter": "sep=;\n" + LONG.replace(",", ";"),
    "spaces and CRLF": LONG.replace(",", " , ").replace("\n", "\r\n"),
    "old Mac line ends": LONG.replace("\n", "\r"),
    "trailing commas": LONG.replace("\n", ",,\n"),
    **{name: NAMED.encode(name) for name in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252")},
    "title, empty rows and a footer": "Waste, by country, 2020\n\n" + LONG.replace("\n", "\n,,,\n") + "Source: us\n",
    "header in capitals": LONG.replace("party,year,measure,value", "COUNTRY,Year,Parameter,VALUE"),
    "header repeated": LONG.replace("NOR", "party,year,measure,value\nNOR"),
    "two-letter codes": LONG.replace("TUR", "tr").replace("NOR", "NO").replace("NAM", "NA"),
    "thousands commas": LONG.replace("84300.5", '"84,300.5"'),
    "a typed percent sign": LONG.replace("0.15", "15 %"),
    "notes and empty values": LONG.replace("value", "value,Note,source") + "TUR,2020,k,,to do,\n",
    "wide, with units": "Party,Year,Population (millions),DOC (%),CH₄ flared [Gg],MCF\n"
    "TUR,2020,84.3005,15\nNO,2020,,,no\nNA,2020,,,,NA",
    "a row of units": "party,year,population,doc,flared,mcf\n,,persons,%,t,-\n"
    "TUR,2020,84300500,15\nNOR,2020,,,NO\nNAM,2020,,,,NA",
    "years across": "party,measure,unit,2019,2020\n"
    "TUR,population,,,84300.5\nTUR,DOC,%,,15\nNOR,flared,,,NO\nNAM,mcf,,,NA",
    "gzip": gzip.compress(LONG.encode()),
    "xlsx": xlsx({"Sheet1": ROWS, "About": [["Typed by us"]]}),
    "xlsx with help sheets": xlsx({"Help": grid("party|k\nTUR|1"), "parameters": ROWS}),
    "xls": forms.xls({"Sheet1": ROWS}),
    "ods": forms.ods({"Sheet1": ROWS}),
}


def text(tmp_path, content):
    return read(tmp_path, content, "table.csv")


@pytest.mark.parametrize("form", FORMS)
def test_every_form_reads_the_same(tmp_path, form):
    reading = text(tmp_path, FORMS[form])
    assert meaning(reading) == EXPECTED
    assert ["Windows-1252" in problem for problem in problems(reading)] == ([True] if form == "cp1252" else [])


def test_a_fact_points_at_the_typed_cell(tmp_path):
    found = fact(text(tmp_path, "A title\n\nparty,DOC (%)\nITA,15\n"))
    assert (found.file, found.sheet, found.cell, found.typed, found.typed_unit) == ("table.csv", "", "B4", "15", "%")


@pytest.mark.parametrize(
    ("header", "typed", "expected"),
    [
        ("composition food", 0.3, ("composition", "5.A", "food", "", 0.3)),
        ("composition_food", 0.3, ("composition", "5.A", "food", "", 0.3)),
        ("Food (%)", 30, ("composition", "5.A", "food", "", 0.3)),
        ("Composition (textiles) %", 3, ("composition", "5.A", "textile", "", 0.03)),
        ("doc paper", 0.4, ("doc", "5.A", "paper", "", 0.4)),
        ("k_wood", 0.03, ("k", "5.A", "wood", "", 0.03)),
        ("CH4 generation rate constant (k)", 0.05, ("k", "5.A", "", "", 0.05)),
        ("doc", 15, ("doc", "5.A", "", "", 15)),
        ("DOC (%)", 0.5, ("doc", "5.A", "", "", 0.005)),
        ("DOCf (%)", 0.5, ("docf", "5.A", "", "", 0.5)),
        ("activity_Mt", 2, ("activity", "5.A", "", "", 2000)),
        ("Waste landfilled (1000 t)", 2, ("activity", "5.A", "", "", 2)),
        ("flared", -2, ("flared", "5.A", "", "CH4", 2)),
        ("N2O emissions 5.D.1 (t)", 500, ("emissions", "5.D.1", "", "N2O", 0.5)),
        ("CH4 emissions (kt CO2 eq)", 28, ("emissions_co2e", "5.A", "", "CH4", 28)),
        ("Waste generation rate (kg/capita/year)", 730, ("waste_generation_rate", "5.A", "", "", 2)),
        ("protein", 30, ("protein", "5.D", "", "", 30)),
        ("reference_population", 5000, ("reference_population", "total", "", "", 5000)),
    ],
)
def test_what_a_header_says(tmp_path, header, typed, expected):
    found = fact(text(tmp_path, f"party,{header}\nITA,{typed}\n"))
    assert (found.measure, found.category, found.item, found.gas, found.value) == expected


@pytest.mark.parametrize(
    ("delimiter", "typed", "other", "value"),
    [
        (",", '"1,234"', "0.5", 1234),
        (";", "1,234", "0,5", 1.234),
        (";", "1.234", "0,5", 1234),
        (",", "1.234", "5", 1.234),
        (",", '"1,234"', "5", None),
        (";", "1,234", "5", None),
        (";", "1.234", "5", None),
    ],
)
def test_the_rest_of_the_file_settles_a_mark_or_the_number_is_refused(tmp_path, delimiter, typed, other, value):
    reading = text(tmp_path, "party|activity|k\nITA|{}|{}\n".replace("|", delimiter).format(typed, other))
    activity = list(forms.select(reading, measure="activity").value)
    assert activity == ([value] if value else [])
    assert bool(value) != any("B2" in problem and "1.234 or 1234" in problem for problem in problems(reading, "error"))


@pytest.mark.parametrize("write", ["xlsx", "xls", "ods"])
def test_a_cell_shown_as_a_percentage_is_not_divided_twice(tmp_path, write):
    rows = {"S": [["party", "DOC (%)"], ["ITA"]]}
    if write == "xlsx":
        data = xlsx(rows, lambda book: book.worksheets()[0].write("B2", 0.15, book.add_format({"num_format": "0.0%"})))
    elif write == "xls":
        data = forms.xls(rows, lambda book: book.get_sheet(0).write(1, 1, 0.15, forms.xlwt.easyxf("", "0%")))
    else:
        cells = '<table-cell><p>ITA</p></table-cell><table-cell office:value-type="percentage" office:value="0.15"/>'
        data = forms.ods({"S": rows["S"][:1]}, f"<table-row>{cells}</table-row>")
    assert fact(read(tmp_path, data)).value == 0.15


def test_a_number_that_excel_turned_into_a_date_is_text(tmp_path):
    rows = {"S": [["party", "k"], ["ITA"]]}
    data = xlsx(rows, lambda book: book.worksheets()[0].write("B2", 45413, book.add_format({"num_format": "d-mmm"})))
    assert fact(read(tmp_path, data)).text == "2024-05-01"


def test_a_fictional_party_describes_itself(tmp_path):
    reading = text(tmp_path, 'party,climate,annex_i,region\nXEX,"Wet, temperate",NO,western europe\n')
    assert list(reading.facts.text) == ["temperate wet", "no", "Western Europe"]
    assert not reading.notices


def test_a_name_describes_a_code_or_stands_for_it(tmp_path):
    assert fact(text(tmp_path, "Party name,party\nExampleland,XEX"), measure="party_name").text == "Exampleland"
    assert fact(text(tmp_path, "Party name,doc\nItaly,0.1")).party == "ITA"


def test_one_partys_codes_of_1996_do_not_set_anothers_era(tmp_path):
    reading = text(tmp_path, "party,year,category,emissions\nITA,2000,6.A,1\nPOL,2000,5.A,1")
    assert fact(reading, measure="era").party == "ITA"


def test_codes_of_1996_become_todays_and_set_the_era(tmp_path):
    reading = text(tmp_path, "party,category,gas,emissions\nITA,6.A.1,,50\nITA,6B,N2O,2\n")
    assert list(reading.facts.category) == ["5.A.1", "5.D", "5"]
    assert fact(reading, measure="era").text == "CRF-1996"


def test_the_template_gives_only_what_was_typed(tmp_path):
    rows = grid("party|measure|value|prefilled\nITA|doc\n|mcf|0.333333333333333|0.33333333333333331\n|k|0.1|0.09")
    assert fact(read(tmp_path, xlsx({"Parameters": rows})))[:9:4] == ("ITA", "5.A", 0.1)
    untouched = read(tmp_path, xlsx({"Parameters": rows[:3]}))
    assert (len(untouched.facts), untouched.notices) == (0, [])


@pytest.mark.parametrize(
    ("content", "message", "still_read"),
    [
        ("party,doc,poplation\nITA,0.1,5", 'C1: The header "poplation" is not known', 1),
        ("party,doc,oxydation (%)\nITA,0.1,5", 'Did you mean "oxidation"?', 1),
        ("party,yaer,doc\nITA,2020,0.1", 'Did you mean "year"?', 0),
        ("year,doc\n2020,0.1", 'Add a column headed "party"', 0),
        ("party,year,value\nITA,2020,1", 'Add a column headed "measure"', 0),
        ("party,year,year,doc\nITA,2020,2021,0.1", 'Two columns are headed "year"', 0),
        ("party,doc\nItlay,0.1\nFRA,0.1", 'A2: Not read. "Itlay" is no known Party. Did you mean "Italy"?', 1),
        ("party,doc\nITA,0.1\n,0.2\nFRA,0.1", "A3: Not read. The row names no Party", 2),
        ("country,iso3,doc\nItaly,FRA,0.1", "names both ITA and FRA", 0),
        ("party,measure,value\nITA,mfc,1", 'Did you mean "mcf"?', 0),
        ("party,year,doc\nITA,2019/20,0.1", '"2019/20" is no year', 0),
        ("party,category,activity\nITA,5.Q,1", '"5.Q" is no known category', 0),
        ("party,category,emissions\nITA,5.D,1", "does not say which gas", 0),
        ("party,activity (tons)\nITA,1", '"tons" is no known unit', 0),
        ("party,measure,value,unit\nITA,ief,1,kg/person", '"kg/person" is no known unit', 0),
        ("party,measure,value,unit\nITA,activity (t),1,kt", 'both as "t" and as "kt"', 0),
        ("party,gas,emissions (kt CO2)\nITA,CH4,1", 'both as "CH4" and as "CO2"', 0),
        ("party,composition\nITA,0.3", "names no material", 0),
        ("party,item,doc\nITA,fod,0.3", 'Did you mean "food"?', 0),
        ("party,era\nITA,0", "CRT, CRF, CRF-1996 and IPCC-2006", 0),
        ("party,table,file,measure,text\nITA,Table5,a.xlsx,era,0", "CRT, CRF, CRF-1996 and IPCC-2006", 0),
        ("party,table,file,measure,text\nITA,Table5,a.xlsx,doc,'", "just one of a value, keys and text", 0),
        ("party,climate\nITA,sunny", "temperate dry", 0),
        ("party,doc\nITA,0.1\nITA,0.2", "B3: Not used: doc is 0.2 here, but 0.1 in table.csv B2", 1),
        ("party,doc\nITA,0,15\nFRA,0.1", "more cells than the header", 1),
        ("party,doc,note\nITA,0,15,\nFRA,0.1,", "more cells than the header", 1),
        ('party,doc,note\nITA,0.1,"open\nFRA,0.1,', "never closed", 0),
        ("party,doc,format_version\nITA,0.1,3", "version 3 of the format", 0),
    ],
)
def test_what_cannot_be_read_is_named(tmp_path, content, message, still_read):
    reading = text(tmp_path, content)
    (problem,) = problems(reading, "error")
    assert message in problem
    assert len(reading.facts) == still_read


def test_a_mistyped_code_does_not_pass_in_silence(tmp_path):
    assert "GER is not the code of a Party" in problems(text(tmp_path, "party,doc\nGER,0.1"), "warning")[0]


def test_one_fault_in_many_rows_is_one_message(tmp_path):
    reading = text(tmp_path, "party,year,doc\n" + "".join(f"Itlay,{year},0.1\n" for year in range(1990, 2020)))
    (problem,) = problems(reading)
    assert "29 more, down to A31" in problem


def test_two_files_that_disagree_are_reported(tmp_path):
    save(tmp_path, {"a.csv": "party,doc,k\nITA,0.1,0.05", "b.csv": "party,doc,k\nITA,0.2,0.05"})
    reading = read_paths([tmp_path])
    assert fact(reading, measure="doc").value == 0.1
    assert "b.csv, B2: Not used: doc is 0.2 here, but 0.1 in a.csv B2" in problems(reading, "error")[0]


@pytest.mark.parametrize("name", TYPED_MEASURES)
def test_the_manual_lists_each_measure_and_its_words_are_understood(pytestconfig, name):
    measure = MEASURES[name]
    unit = "text" if measure.is_text else measure.unit or "as printed"
    manual = (pytestconfig.rootpath / "docs" / "formats.md").read_text(encoding="utf-8")
    assert f"| `{name}` | {measure.label} | {unit} | {measure.category} |" in manual
    assert quantity(name).measure == quantity(measure.label).measure == name


@pytest.mark.parametrize(
    ("row", "value", "unit"),
    [
        ("5.C.1,CO2,1.2,t/t", 1200, "kg/t"),
        ("5.C.1,N2O,60,g N2O per tonne waste", 0.06, "kg/t"),
        ("5.B.1,CH4,10,", 10, "g/kg"),
        ("5.A,CH4,50,kg/t", 0.05, "t/t"),
        ("5.D.2,CH4,25,g CH4/kg COD", 0.025, "kg/kg"),
        ("5.D.1,N2O,0.011,kg N2O/kg N", 0.007, "kg N2O-N/kg N"),
    ],
)
def test_a_factor_is_converted_to_the_unit_of_its_table(tmp_path, row, value, unit):
    table = f"party,measure,category,gas,value,unit\nITA,ief,{row}\n"
    found = fact(read(tmp_path, table.encode(), "table.csv"), measure="ief")
    assert (found.value, found.unit, found.typed) == (pytest.approx(value), unit, row.split(",")[2])


def test_a_number_that_would_overflow_stays_text(tmp_path):
    found = fact(read(tmp_path, b"party,emissions\nITA,9.99e307\n", "table.csv"), measure="emissions")
    assert found.text == "9.99e307"

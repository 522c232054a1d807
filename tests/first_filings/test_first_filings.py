"""Few years, rounded figures and the IPCC's codes. The figures in files/ are made up."""

import json
from pathlib import Path

import pytest

import auditor
from auditor.engine.rulebook import load_rulebook
from auditor.readers import read_paths
from auditor.render.findings_view import INPUTS, checks
from tests.app.client import App
from tests.readers import forms

FILES = Path(__file__).with_name("files")
# A flat table with landfill methane alone is always asked for its method and inputs.
USUAL = {"input-missing", "method-not-stated", "history-too-short", "required-years-missing", "flexibility-applied"}
HEADER = "party,year,category,measure,gas,value"

pytestmark = pytest.mark.filterwarnings("ignore:.*is not the code of a Party")


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("slip-control", {("year-on-year-jump", code, 2018) for code in ("5.A", "5.D.1")}),
        ("slip-in-lone-year", {("year-on-year-jump", code, 2010) for code in ("5.A", "5.D.1")}),
        ("slip-in-last-year", {("year-on-year-jump", code, 2020) for code in ("5.A", "5.D.1")}),
        ("above-national-total", {("above-national-total", "5.A", 2022)}),
        ("gwp-ar4", {("gwp-not-prescribed", "total", 2021)}),
        ("gwp-mixed", {("gwp-not-prescribed", "total", 2021)}),
        ("decay-control", set()),
        ("decay-with-gaps", set()),
        ("fx-incineration", set()),
        ("island-rounded", set()),
        ("eurostat-rounded", set()),
    ],
)
def test_what_is_raised(name, expected):
    found = [finding for audit in auditor.audit(FILES / f"{name}.csv").audits for finding in audit.findings]
    assert {(each.rule, each.category, each.years[0]) for each in found if each.rule not in USUAL} == expected


def emitting(reading):
    return list(forms.select(reading, measure="emissions")["category"])


def test_the_labels_show_that_the_codes_are_those_of_2006():
    assert emitting(read_paths([FILES / "ipcc-2006-codes.csv"])) == ["5.A", "5.D", "6"]


def test_a_column_says_whose_codes_they_are(tmp_path):
    table = f"{HEADER},scheme\nKEN,2021,4.A,emissions,CH4,39,IPCC 2006\nKEN,2020,4.A,emissions,CH4,3,CRT\n"
    assert emitting(forms.read(tmp_path, table, "input.csv")) == ["5.A", "4.A"]


def test_the_names_of_the_crt_keep_their_codes(tmp_path):
    table = f"{HEADER}\nKEN,2021,4.D Wetlands,emissions,CH4,3\nKEN,2021,5.A Solid waste disposal,emissions,CH4,39\n"
    assert emitting(forms.read(tmp_path, table, "input.csv")) == ["4.D", "5.A"]


def test_a_bare_code_that_could_be_either_is_asked_about(tmp_path):
    reading = forms.read(tmp_path, f"{HEADER}\nKEN,2021,5.A,emissions,N2O,1.9\n", "input.csv")
    assert not emitting(reading)
    assert 'in a column "scheme"' in forms.problems(reading)[0]


def workbook(year, wastewater):
    rows = [
        [f"Inventory Year: {year}"],
        ["", "Emissions (Gg)"],
        ["Categories", "CO2", "CH4", "N2O", "NOx", "CO", "NMVOCs", "SO2"],
        ["4 - Waste", "", 200 + wastewater, "1.5"],
        ["   4.A - Solid Waste Disposal", "", "200.000"],
        ["   4.D - Wastewater Treatment and Discharge", "", wastewater, "1.5"],
        ["      4.D.1 - Domestic Wastewater Treatment and Discharge", "", wastewater, "1.5"],
    ]
    return forms.xlsx({"Table 4 Waste Sectoral Table": rows})


@pytest.fixture
def archive(tmp_path):
    """Made-up tables in the IPCC's layout, which name no Party."""
    years = {2010: 81.5, 2015: 93.25, 2018: 101.75, 2019: 31.5}
    members = {f"tables {year}.xlsx": workbook(year, amount) for year, amount in years.items()}
    return forms.save(tmp_path, {"tables.zip": forms.zipped(members)})[0]


def test_a_finding_names_the_partys_own_code_and_the_report_the_inputs_to_add(archive):
    [audit] = auditor.audit(archive, party="KEN").audits
    [fall] = [each for each in audit.findings if each.rule == "year-on-year-jump"]
    assert (fall.category, fall.years, fall.cells[0].cell) == ("5.D.1", [2019], "C7")
    assert "The code of 5.D.1 in the 2006 IPCC Guidelines is 4.D.1." in fall.question
    assert checks(audit).most_useful_inputs.startswith("the tonnage landfilled")
    assert checks(audit).most_useful_inputs.count("(up to") == 3


def test_each_input_names_rules_that_exist():
    assert {name for names in INPUTS.values() for name in names} <= set(load_rulebook("ipcc-2006").rules)


def test_the_app_asks_for_the_party_and_goes_on_to_the_record(archive, tmp_path, no_pdf_layout):
    app = App(tmp_path / "reviews", archive)
    assert "Choose the Party below." in app.get("files").text
    app.post("options", name="country", value="KEN")
    app.post("options", name="role", value="compiler")
    assert "Kenya" in app.get("findings").text
    app.folder = app.review.folder
    assert "4.D.1" in app.documents()["qaqc-record.docx"]
    assert json.loads((app.folder / "audit.json").read_bytes())["audits"][0]["party"] == "KEN"
    app.workspace.stop()


def test_ugandas_fall_in_wastewater_comes_first(corpus):
    [audit] = auditor.audit(corpus / "other-formats" / "UGA", party="UGA").audits
    assert (audit.findings[0].category, audit.findings[0].years) == ("5.D.1", [2019])

"""Each Party in its own latest year, and the carbon content and repairs behind its estimates."""

import io
import json
import re

import openpyxl
import pytest

from auditor.comparison.build import compare
from auditor.comparison.view import tables
from auditor.comparison.view.charts import place_labels
from auditor.comparison.view.workbook import comparison_workbook
from auditor.errors import AuditorError
from tests.app.client import App
from tests.comparison.invented import by_code, compared
from tests.comparison.test_compare_reports import html_of, run

SITE = {"activity": 1000, "mcf": 1, "docf": 0.5, "oxidation": 0, "methane_fraction": 0.5, "flared": "NO"}
PEOPLE = {"reference_population": 2000, "region": "Western Europe"}
ROWS = [
    SITE | PEOPLE | {"party": "XTA", "year": [2019, 2020], "emissions": [10, 20], "doc": 0.15},
    SITE | PEOPLE | {"party": "XTB", "year": [2019, 2022], "emissions": [30, 40], "doc": 0.12, "mcf": 100},
    SITE | PEOPLE | {"party": "XTC", "year": 2021, "emissions": 50},
]


@pytest.fixture(scope="module")
def latest():
    return compared(*ROWS, year="latest")


def test_each_party_has_its_own_year(latest):
    found = [(each.year, each.landfill.per_person.submitted) for each in latest.parties]
    assert found == [(2020, 10), (2022, 20), (2021, 25)]
    assert (latest.year, latest.latest_of_each, latest.left_out) == (2022, True, [])


def test_the_tables_and_charts_name_the_years(latest):
    page = html_of(latest)
    assert set(re.findall(r"<tr><td>(XT\w\W?\d*)", page)) == {"XTA\xa02020", "XTB\xa02022", "XTC\xa02021"}
    assert "The years are 2020 for XTA; 2021 for XTC; 2022 for XTB." in page
    sheet = openpyxl.load_workbook(io.BytesIO(comparison_workbook(latest)))["Carbon and repairs"]
    assert [row[2:5] for row in sheet.values][:2] == [("Year", "Origin of DOC", "DOC"), (2020, "Stated", 0.15)]


def test_the_carbon_content_and_the_repairs(latest):
    stated, repaired, default = (each.landfill for each in latest.parties)
    # 1000 kt x 0.15 x 0.5 x 0.5 x 16/12
    assert (stated.kt.calculated, stated.calculated_basis, stated.repairs) == (pytest.approx(50), "stated", [])
    assert tables.repairs(repaired).startswith("MCF is changed from 100 to 1.")
    assert tables.carbon(default) == (0.19, "IPCC default")
    assert "DOC is missing, and is taken as 0.19." in tables.repairs(default)


def test_no_plot_has_fewer_than_three_points(latest):
    pairs = re.findall(r'aria-label="(\w+) against (\w+)', html_of(latest))
    assert ("Revised", "submitted") in pairs and not [pair for pair in pairs if "calculated" in str(pair).lower()]
    assert "<svg" not in html_of(compared(*ROWS[:2], year="latest"))


def test_crowded_points_are_all_named():
    assert len(place_labels({f"X{index:02}": (0.5 + index / 500, 0.5) for index in range(13)})) == 13


def test_the_option(tmp_path):
    (table := tmp_path / "a.csv").write_text("party,year,emissions\nAUT,2000,5\nBEL,2001,6", encoding="utf-8")
    assert "Compared 2 Parties for 2000–2001." in run(table, "--year", "latest", "--out", tmp_path / "out").stdout
    document = json.loads((tmp_path / "out" / "comparison.json").read_bytes())
    assert [each["year"] for each in document["parties"]] == [2000, 2001]
    assert run(table, "--year", "last").exit_code == 2
    with pytest.raises(AuditorError, match="is no year"):
        compared(*ROWS, year="last")


def test_the_app_offers_the_latest_years(tmp_path):
    (own := tmp_path / "own.csv").write_text("party,year,emissions\nAUT,2000,5", encoding="utf-8")
    app = App(tmp_path / "reviews", own)
    app.drop("peer.csv", b"party,year,emissions\nBEL,2001,6")
    assert [each["year"] for each in json.loads(app.get("comparison.json?year=latest").data)["parties"]] == [2000, 2001]
    page = app.get("comparison?year=latest").text
    assert 'value="latest" selected' in page and "2 Parties in their latest years" in page
    app.workspace.stop()


def test_an_implied_value_has_its_range_and_is_no_confirmation(real_reading):
    result = compare(real_reading("NZL-2024"), year="latest")
    landfill = by_code(result)["NZL"].landfill
    low, high = landfill.doc_range
    assert landfill.calculated_basis == "implied" and low < landfill.calculated_carbon.doc < high
    assert landfill.calculated_low_kt < landfill.kt.calculated < landfill.calculated_high_kt
    assert "It cannot confirm the level of emissions." in html_of(result)

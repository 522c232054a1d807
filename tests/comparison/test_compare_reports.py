"""The compare command and its four files."""

import io
import json
import re
from itertools import combinations, product
from pathlib import Path

import jsonschema
import openpyxl
import pytest
from click.testing import CliRunner
from hypothesis import given
from hypothesis import strategies as st

from auditor.cli import main
from auditor.comparison.result import Comparison
from auditor.comparison.view import tables
from auditor.comparison.view.charts import place_labels, ranking
from auditor.comparison.view.workbook import comparison_workbook
from auditor.documents.comparison_files import TEMPLATE, page_context
from auditor.render import pages, style
from auditor.render.json_files import json_schema
from tests import pdfs
from tests.comparison.invented import compared

ROOT = Path(__file__).parents[2]


def run(*arguments):
    return CliRunner().invoke(main, ["compare", *map(str, arguments)])


def html_of(comparison):
    return pages.html(TEMPLATE, **page_context(comparison))


@pytest.fixture(scope="module")
def tufts(tmp_path_factory):
    folder = tmp_path_factory.mktemp("tufts")
    outcome = run(ROOT / "sample_submissions" / "tufts_review.csv", "--out", folder)
    assert outcome.exit_code == 0, outcome.output
    assert "Compared 27 Parties for 2000." in outcome.stdout
    return folder


def test_the_pdf_has_the_reviews_tables_and_calls_published_figures_so(tufts):
    sheets = [" ".join(page.extract_text().split()) for page in pdfs.read(tufts / "report.pdf").pages]
    assert "is 85% of the mean" in sheets[0]
    assert "Completeness" in sheets[1]
    for expected in ("407.54", "17.86 25.68 17.42", "published figures", "GRC, NLD, POL, SVK"):
        assert expected in " ".join(sheets)


def test_the_html_has_the_three_pairs_of_scatter_plots_and_no_dead_link(tufts):
    page = (tufts / "report.html").read_text(encoding="utf-8")
    pairs = re.findall(r'aria-label="(\w+) against (\w+)', page)
    assert pairs == [("Revised", "submitted"), ("Calculated", "submitted"), ("Revised", "calculated")]
    assert set(re.findall(r'<a [^>]*href="#([\w-]+)"', page)) <= set(re.findall(r' id="([\w-]+)"', page))


def test_the_json_follows_the_published_schema(tufts):
    published = (ROOT / "docs" / "comparison.schema.json").read_text(encoding="utf-8")
    assert published == json_schema(Comparison), "renew it with python -m auditor.documents.comparison_files"
    document = json.loads((tufts / "comparison.json").read_bytes())
    jsonschema.validate(document, json.loads(published))
    assert document["schema"] == 1


def test_the_workbook_holds_numbers_under_their_headings(tufts):
    book = openpyxl.load_workbook(tufts / "comparison.xlsx")

    def rows(name):
        header, *body = book[name].values
        return [dict(zip(header, row, strict=True)) for row in body]

    austria = rows("Landfill methane")[0]
    assert (austria["Submitted, kt CH4"], austria["Revised, kg CH4 per tonne landfilled"]) == (210.66, 12.6)
    assert rows("Agreement")[0]["p"] == pytest.approx(0.23, abs=0.005)
    assert rows("Means")[1]["Mean, kg CO2 eq per capita"] == pytest.approx(407.54, abs=0.01)
    assert next(row for row in rows("Parties by rule") if row["Party"] == "LVA")["notation-key-invalid"] == "error"


def test_an_unreadable_file_is_named_and_the_rest_is_compared(tmp_path):
    (tmp_path / "good.csv").write_text("party,year,emissions\nAUT,2000,5\nBEL,2000,6\nBEL,2001,6", encoding="utf-8")
    (tmp_path / "bad.csv").write_text("party,year,numberValue\nAUT,2000,5", encoding="utf-8")
    outcome = run(tmp_path / "good.csv", tmp_path / "bad.csv", "--year", 2001, "--out", tmp_path / "out")
    assert outcome.exit_code == 2
    assert "bad.csv: It lacks the columns category" in outcome.stderr
    assert "Left out: AUT, for lack of data for 2001." in outcome.stdout
    assert "bad.csv" in (tmp_path / "out" / "report.html").read_text(encoding="utf-8")


def test_nothing_is_written_for_a_year_that_nobody_reports(tmp_path):
    outcome = run(ROOT / "sample_submissions" / "tufts_review.csv", "--year", 2010, "--out", tmp_path / "out")
    assert outcome.exit_code == 2
    assert "The input covers 2000" in outcome.stderr
    assert not (tmp_path / "out").exists()


def test_text_from_a_submission_stays_text():
    text = "=1+1<script>x</script>"
    result = compared(
        {"party": ["XTA", "XTB"], "emissions": 5, "method": text, "reference_population": 100},
        {"party": "XTA", "category": "5.C.1", "emissions": "IE", "allocation": text},
        {"party": "XTA", "category": "5.D", "emissions": text, "method": text},
    )
    page = html_of(result)
    assert "<script>x" not in page
    assert "&lt;script&gt;x" in page
    book = openpyxl.load_workbook(io.BytesIO(comparison_workbook(result)))
    assert {cell.data_type for sheet in book for row in sheet.rows for cell in row if cell.value == text} == {"s"}


@pytest.mark.parametrize("amounts", [[0, 0, 0], [-5, -1, -2], [-5, 0, 1e4], [1e-300, 1, 1e308], [7, 7, 7]])
def test_odd_figures_give_a_report_without_nonsense(amounts):
    rows = [
        {"party": party, "year": [1990, 2000], "category": category, "emissions": [amounts[0], amount]}
        | ({"reference_population": 1000} if category == "5" else {"activity": 100, "mcf": 1, "doc": 0.15, "flared": 1})
        for party, amount in zip(("XTA", "XTB", "XTC"), amounts, strict=True)
        for category in ("5", "5.A")
    ]
    result = compared(*rows)
    assert not re.search(r">[^<]*\b(nan|inf|None)\b[^<]*</(td|text)>", html_of(result).replace(">None<", "><"))
    assert comparison_workbook(result)


def test_parties_that_give_only_a_total_in_co2e_are_shown():
    result = compared(
        {
            "party": ["XTA", "XTB", "XTC"],
            "category": "5",
            "gas": "",
            "emissions_co2e": [123, 456, 789],
            "reference_population": 1000,
        }
    )
    page = html_of(result)
    assert "456.00" in page
    assert tables.ALL_GASES in page


def test_a_ranking_of_150_parties_names_each_once_and_a_cut_bar_carries_its_figure():
    codes = ["X" + "".join(letters) for letters in product("ABCDEFGHIJKLM", repeat=2)][:150]
    values = {code: float(place) for place, code in enumerate(codes, start=1)} | {codes[0]: 98_765.0}
    texts = re.findall(r">([^<]+)</text>", style.chart(ranking)({"": values}, "kg", "A test"))
    assert [text for text in texts if text in values] == sorted(codes, key=lambda code: -values[code])
    assert "98,765" in texts


@given(st.lists(st.tuples(st.floats(0, 1), st.floats(0, 1)), min_size=1, max_size=150))
def test_labels_of_a_scatter_plot_keep_apart_and_inside(points):
    places = place_labels({f"{index:03}": point for index, point in enumerate(points)}).values()
    # Three capitals at 6 points take about 13 by 5 points, on a panel of 194.
    assert all(abs(a[0] - b[0]) >= 13 / 194 or abs(a[1] - b[1]) >= 5 / 194 for a, b in combinations(places, 2))
    assert all(0 < x < 1 and 0 < y < 1 for x, y in places)


@pytest.mark.parametrize(
    ("value", "shown"),
    [(None, "–"), (0, "0"), (17.416, "17.42"), (11056.36, "11,056"), (0.00412, "0.0041"), (3e-7, "3e−7")],
)
def test_no_figure_is_rounded_to_zero(value, shown):
    assert tables.figure(value) == shown

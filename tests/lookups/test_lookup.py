"""One figure by Party and year. The Parties XTA to XTC and their figures are invented."""

import json
from pathlib import Path

import openpyxl
import pandas as pd
import pytest
from click.testing import CliRunner

import auditor
from auditor import api
from auditor.cli import main
from auditor.facts.fact import Fact
from auditor.facts.schema import to_frame
from auditor.lookups.holdings import Holdings
from auditor.lookups.view import charts, table

SAMPLE = Path(__file__).parents[2] / "sample_submissions" / "clean"
CELLS = {"activity": "B", "ief": "E", "emissions": "G", "flared": "H", "energy_recovery": "I"}


def landfill(party, submission, era, year=2020, **entries):
    place = {"file": f"{party}-{submission}.xlsx", "sheet": "Table5.A"}
    yield Fact(party, submission, year, "Table5", "5", "", "era", text=era, **place)
    for measure, entry in entries.items():
        unit = "t/t" if measure == "ief" else "kt"
        content = {"keys": entry} if isinstance(entry, str) else {"value": entry, "unit": unit}
        gas, cell = "CH4" * (measure != "activity"), f"{CELLS[measure]}10"
        yield Fact(party, submission, year, "Table5.A", "5.A.1.a", "", measure, gas, cell=cell, **content, **place)


ROW = {"activity": 1000, "emissions": 30, "flared": 10, "energy_recovery": 20}
FACTS = to_frame(
    [
        *landfill("XTA", 2023, "CRF", **ROW, ief=0.04),
        *landfill("XTA", 2023, "CRF", 2021, **ROW | {"energy_recovery": "NE"}, ief=0.04),
        *landfill("XTA", 2025, "CRT", **ROW, ief=0.06),
        *landfill("XTB", 2023, "CRF", **ROW | {"activity": "C"}, ief=0.05),
        *landfill("XTC", 2023, "CRF", emissions="NO"),
    ]
)
HOLDINGS = Holdings({"": FACTS})


def look(**asked):
    return api.lookup_in(HOLDINGS, **{"category": "5.A.1.a"} | asked)


def test_the_landfill_factor_is_put_on_one_basis_or_kept_apart():
    result = look(measure="implied emission factor")
    crt, crf, apart = result.rows
    assert [row.source for row in (crt, crf)] == ["2025 submission", "2023 submission"]
    assert [(each.value, each.printed) for each in crf.figures] == [(0.06, 0.04), (0.04, None)]
    assert [table.shown(each) for each in crf.figures] == ["0.06*", "0.04†"]
    assert [cell.cell for cell in crf.figures[0].cells] == ["E10", "G10", "H10", "I10", "B10"]
    assert crt.basis == crf.basis != apart.basis and apart.figures[0].value == 0.05
    assert result.without == ["XTC"] and len(charts.draw(result)) == 2
    printed = look(measure="ief", as_printed=True).rows
    assert [row.figures[0].value for row in printed] == [0.06, 0.04, 0.05] and printed[0].basis != printed[1].basis


def test_keys_stay_keys_also_in_a_total_that_no_table_prints():
    result = look(category="solid waste disposal", measure="energy recovery", parties="xta", years="2021")
    (figure,) = result.rows[0].figures
    assert (figure.value, figure.keys, figure.cells[0].cell) == (None, "NE", "I10")
    assert "NE not estimated." in table.footnotes(result)


@pytest.mark.parametrize("category", ["5a1a", "5.a.1.A.", "5.A.1.a Managed", "Managed anaerobic sites"])
def test_a_category_in_any_spelling_and_a_gas_that_does_not_matter(category):
    result = look(category=category, measure="activity data", gas="CH4")
    assert (result.category, result.gas, result.unit) == ("5.A.1.a", "", "kt")


@pytest.mark.parametrize(
    ("asked", "offer"),
    [
        ({"category": "5.Z", "measure": "ief"}, "They have 5.A, 5.A.1 and 5.A.1.a"),
        ({"measure": "flarred"}, "Did you mean flared"),
        ({}, "activity .activity data."),
        ({"category": "5.A", "measure": "ief"}, "There is ief for 5.A.1.a"),
        ({"measure": "emissions", "gas": "N2O"}, "has emissions of CH4"),
        ({"measure": "ief", "parties": ["XTA,Spain"]}, "no Party Spain.*XTB"),
        ({"measure": "ief", "parties": ["XTC"]}, "no entry .* from XTC"),
        ({"measure": "ief", "years": "1990"}, "There is one in 2020-2021"),
        ({"measure": "ief", "years": "last"}, "1990,2015-2021"),
        ({"measure": "ief", "item": "sludge"}, "no row sludge"),
    ],
)
def test_what_is_not_there_is_answered_with_what_is(asked, offer):
    with pytest.raises(auditor.AuditorError, match=offer):
        look(**asked)


def test_a_resubmission_of_the_same_year_is_told_apart_and_a_copy_counts_once():
    earlier = to_frame(landfill("XTA", 2025, "CRT", emissions=31))
    holdings = Holdings({"": FACTS, "previous": earlier, "peers": FACTS})
    rows = api.lookup_in(holdings, category="5.A.1.a", measure="emissions", parties="XTA").rows
    assert [row.source for row in rows] == ["2025 submission", "2025 submission (previous)", "2023 submission"]


def test_the_command_prints_exports_and_lists(tmp_path):
    def run(*options):
        return CliRunner().invoke(main, ["lookup", str(min(SAMPLE.glob("*2023.xlsx"))), *map(str, options)])

    asked = ("--category", "5.A.1.a", "--measure", "emissions", "--gas", "CH4")
    (figure,) = json.loads(run(*asked, "--format", "json", "-o", tmp_path / "a.xlsx").stdout)["rows"][0]["figures"]
    (cell,) = figure["cells"]
    assert figure["value"] == openpyxl.load_workbook(SAMPLE / cell["file"])[cell["sheet"]][cell["cell"]].value
    exported = openpyxl.load_workbook(tmp_path / "a.xlsx")
    assert exported["Lookup"]["G2"].value == pytest.approx(figure["value"])
    assert cell["cell"] in [each.value for each in exported["Cells"][2]]
    assert f"Table5.A {cell['cell']} in {cell['file']}" in run(*asked, "--cells").stdout
    assert "5.B.1 Composting" in run().stdout
    assert run("--category", "5.A", "--measure", "protein").exit_code == 2


def test_a_narrow_terminal_gets_the_years_in_blocks():
    lines = list(table.as_text(look(measure="emissions"), 30, False))
    assert [line.split()[1:] for line in lines if line.startswith("Party")] == [["2020"], ["2021"]]


def test_italy_in_the_crf_and_the_crt(real_reading):
    holdings = Holdings({name: real_reading(name).facts for name in ("ITA-2023", "ITA-2025")})
    crt, crf = api.lookup_in(holdings, category="5.A.1.a", measure="ief", gas="CH4", years=[2021]).rows
    # The two submissions nearly agree on the row, and so must its factor; as printed they do not.
    assert crf.figures[0].value == pytest.approx(crt.figures[0].value, rel=0.03)
    assert crf.figures[0].printed < 0.9 * crt.figures[0].value


def test_a_download_of_the_data_interface(corpus):
    path = corpus / "statistics" / "unfccc_non_annex1_waste_2020.csv.gz"
    rows = pd.read_csv(path).query("party == 'BRA' and gas == 'CH₄' and unit == 'Gg'")
    rows = rows[rows["category"].str.startswith("6.A ")]
    (brazil,) = auditor.lookup(path, category="6.A", measure="emissions", gas="CH4", parties="Brazil").rows
    assert (brazil.party_name, brazil.source) == ("Brazil", "Data Interface")
    expected = dict(zip(rows["year"].astype(int), rows["numberValue"], strict=True))
    assert {each.year: each.value for each in brazil.figures} == pytest.approx(expected) and expected

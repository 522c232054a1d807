"""report-tables.docx and .xlsx, and the sheet of uncertainties, as a compiler uses them."""

import io
import json

import docx
import openpyxl
import pytest
from click.testing import CliRunner

import auditor
from auditor.cli import main
from auditor.documents.report_tables import report_tables
from tests.key_categories.invented import ROWS, as_csv

WORD, EXCEL, SHEET = "report-tables.docx", "report-tables.xlsx", "uncertainties.xlsx"
HEAD = "party,category,item,gas,uncertainty of the activity data (%),uncertainty of the emission factor (%)\n"
WASTE = [("5.A", "", "CH4", 1, 3), ("5.D.1", "", "CH4", 1, 1), ("5.B.1", "", "N2O", "NE", "NE")]

pytestmark = [pytest.mark.usefixtures("no_pdf_layout"), pytest.mark.filterwarnings("ignore:.*(fictional|Uncertaint)")]


def run(tmp_path, *more):
    arguments = ["audit", tmp_path / "filed.csv", *more, "--role", "compiler", "--sector", "all", "--out", tmp_path]
    result = CliRunner().invoke(main, list(map(str, arguments)))
    assert result.exit_code in (0, 1), result.output
    return result.output


def tables(document):
    return [[[cell.text for cell in row.cells] for row in table.rows] for table in docx.Document(document).tables]


def with_uncertainties(tmp_path, lines):
    (tmp_path / "filed.csv").write_text(as_csv(WASTE), encoding="utf-8")
    (tmp_path / "entered.csv").write_text(HEAD + lines, encoding="utf-8")
    return auditor.audit(tmp_path).audits[0]


def test_a_team_types_into_both_files_and_loses_nothing(tmp_path):
    (tmp_path / "filed.csv").write_text(as_csv(), encoding="utf-8")
    run(tmp_path)
    folder = tmp_path / "XEX"
    document, book = docx.Document(folder / WORD), openpyxl.load_workbook(folder / SHEET)
    assert "7 of the 7 rows lack an uncertainty" in " ".join(each.text for each in document.paragraphs)
    place = next(table for table in document.tables if "trends in sector 5" in table.cell(0, 0).text)
    place.cell(1, 0).text = "More waste <was> landfilled."
    document.add_paragraph("A note outside the places.")
    document.save(folder / WORD)
    for row in book["Uncertainties"].iter_rows(min_row=2):
        assert (row[5].value, row[6].value) == (None, None)
        row[5].value, row[6].value = 3, 4
    book.save(folder / SHEET)
    edited, filled = (folder / WORD).read_bytes(), (folder / SHEET).read_bytes()
    assert "give the file beside the submission" in run(tmp_path)
    (tmp_path / "filed.csv").write_text(as_csv([*ROWS[:-1], ("5.A.1.a", "", "CH4", 1, 3)]), encoding="utf-8")
    run(tmp_path, folder / SHEET)

    assert [path.read_bytes() for path in folder.glob("earlier/*.docx")] == [edited]
    assert (folder / SHEET).read_bytes() == filled
    written = tables(folder / WORD)
    assert [["Your explanation: the trends in sector 5"], ["More waste <was> landfilled."]] in written
    assert ["5.A Solid waste disposal", "28.00", "84.00", "200.00"] in [row for table in written for row in table]
    in_excel = [row for sheet in openpyxl.load_workbook(folder / EXCEL) for row in sheet.values]
    assert ("5.A Solid waste disposal", 28, 84, 200) in in_excel
    cement = next(
        row for row in openpyxl.load_workbook(folder / "findings.xlsx")["Key categories"].values if 100 in row
    )
    assert cement[0] == "2.A.1 Cement production" and cement[2].startswith("level, base-year level")
    [audit] = json.loads((folder / "audit.json").read_bytes())["audits"]
    # Each row has 5%, and the total is 724 kt.
    spread = sum(kt**2 for kt in (500, 300, 100, 26, 14, 300, 84)) ** 0.5
    assert audit["uncertainty"]["total_percent"] == pytest.approx(5 * spread / 724)


def test_an_explanation_outlives_its_section_and_a_damaged_file_stops_nothing(tmp_path):
    audit = with_uncertainties(tmp_path, "XEX,5.A,,CH4,1,1\n")
    document = docx.Document(io.BytesIO(report_tables(audit, b"damaged")[WORD]))
    place = next(table for table in document.tables if "not estimated" in table.cell(0, 0).text)
    place.cell(1, 0).add_paragraph("No plant exists.")
    document.save(typed := io.BytesIO())
    renewed = report_tables(audit.model_copy(update={"unreported": []}), typed.getvalue())[WORD]
    assert ["5.B.1 Composting", "N₂O", "None given"] in [row for table in tables(typed) for row in table]
    assert tables(io.BytesIO(renewed))[-1][1] == ["No plant exists."]


def test_uncertainties_above_100_percent_are_used_and_raise_no_finding(tmp_path):
    audit = with_uncertainties(tmp_path, "XEX,5.A,,CH4,30,40\nXEX,5.D,,CH4,0,200\n")
    # 50% of 84 kt and 200% of 28 kt make 70 kt, of 112 kt.
    assert audit.uncertainty.total_percent == pytest.approx(62.5)
    assert audit.uncertainty.base_year_percent == pytest.approx((25**2 + 100**2) ** 0.5)
    assert audit.findings == auditor.audit(tmp_path / "filed.csv").audits[0].findings


@pytest.mark.parametrize(
    ("line", "cells"),
    [("5.D,,CH4,5,", None), ("5.D,,CH4,5,high", "F3"), ("5.D,,CH4,-5,5", "E3"), ("5.D.1,,CH4,5,5", "E3 and F3")],
)
def test_no_total_is_given_while_a_row_lacks_an_uncertainty(tmp_path, line, cells):
    audit = with_uncertainties(tmp_path, f"XEX,5.A,,CH4,30,40\nXEX,{line}\n")
    found = audit.uncertainty
    assert (found.missing, found.total_percent, found.trend_points) == (1, None, None)
    assert [row.combined for row in found.rows] == [pytest.approx(50), None]
    causes = [notice.cause for notice in audit.notices if "Uncertainties that were not used" in notice.cause]
    assert [cause.partition("starting with ")[2] for cause in causes] == ([f"{cells}."] if cells else [])


def test_the_tables_of_a_real_inventory_read_back_without_a_finding(corpus, tmp_path, no_pdf_layout):
    """Malta's 2.F is its whole total of HFCs and PFCs in most years, but not in 2020."""
    files = sorted((corpus / "reviewed" / "MLT-2024").glob("*-202[0-2]-*.xlsx"))
    arguments = ["audit", *map(str, files), "--sector", "all", "--role", "compiler", "--out", str(tmp_path)]
    assert CliRunner().invoke(main, arguments).exit_code == 0
    [audit] = auditor.audit(*files, sectors="all", report=tmp_path / "MLT-2024" / WORD).audits
    assert len(audit.report_rows) > 20
    assert not [each for each in audit.findings if each.rule == "report-differs-from-tables"]

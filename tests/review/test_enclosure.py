"""The parameter sheet that goes with the letter."""

import io

import docx
import openpyxl
import pytest
from click.testing import CliRunner
from python_calamine import load_workbook

import auditor
from auditor.cli import main
from tests.app.client import App

SHEET = "landfill-parameters.xlsx"
HEAD = "party,year,category,measure,gas,value\n"
FILED = "XEX,2020,5.A.1.a,activity,,1234\nXEX,2020,5.A.1.a,emissions,CH4,30\n"
KEY = 'XEX,2020,5.A,key_category,CH4,"L,T"\n'

pytestmark = pytest.mark.usefixtures("no_pdf_layout")


def audit(tmp_path, *more, key=KEY):
    (tmp_path / "filed.csv").write_text(HEAD + FILED + key, encoding="utf-8")
    result = CliRunner().invoke(main, ["audit", *map(str, (tmp_path / "filed.csv", *more, "--out", tmp_path / "out"))])
    assert result.exit_code in (0, 1), result.output
    return tmp_path / "out" / "XEX", result.output


def letter(folder):
    return " ".join(paragraph.text for paragraph in docx.Document(folder / "questions.docx").paragraphs)


def values(path):
    with load_workbook(path) as book:
        return {value for name in book.sheet_names for row in book.get_sheet_by_name(name).to_python() for value in row}


def type_k(path, into):
    book = openpyxl.load_workbook(path)
    head, *rows = book["Parameters"].rows
    at = {cell.value: index for index, cell in enumerate(head)}
    row = next(row for row in rows if row[at["measure"]].value == "k" and not row[at["item"]].value)
    row[at["value"]].value = 0.0777
    book.save(into)


def test_the_sheet_is_enclosed_without_supplied_values_and_can_come_back(tmp_path):
    folder, output = audit(tmp_path)
    assert f"Send {SHEET} with the questions." in output
    assert f"Enclosure: {SHEET}" in letter(folder) and 1234 in values(folder / SHEET)
    assert letter(folder).count("decay rate") == 1 and "are not stated" not in letter(folder)
    type_k(folder / SHEET, returned := tmp_path / SHEET)
    audit(tmp_path, returned)
    assert "decay rate" not in letter(folder) and "DOCf" in letter(folder)
    assert 1234 in values(folder / SHEET) and 0.0777 not in values(folder / SHEET)


@pytest.mark.filterwarnings("ignore:.*fictional")
def test_a_sheet_that_was_typed_into_stays_and_is_read_only_if_named(tmp_path):
    folder, _ = audit(tmp_path)
    type_k(folder / SHEET, folder / SHEET)
    typed = (folder / SHEET).read_bytes()
    assert "so it was not renewed" in audit(tmp_path)[1]
    assert 0.0777 not in set(auditor.read(tmp_path)["value"])
    assert "decay rate" in letter(folder)
    audit(tmp_path, folder / SHEET)
    assert "decay rate" not in letter(folder) and (folder / SHEET).read_bytes() == typed


def test_no_sheet_without_the_question(tmp_path):
    folder, _ = audit(tmp_path, key="")
    assert "Enclosure" not in letter(folder) and not (folder / SHEET).exists()


def test_the_app_offers_the_sheet_and_takes_it_back(tmp_path):
    (tmp_path / "filed.csv").write_text(HEAD + FILED + KEY, encoding="utf-8")
    app = App(tmp_path / "reviews", tmp_path / "filed.csv")
    type_k(io.BytesIO(app.get(f"documents/{SHEET}").data), returned := io.BytesIO())
    assert f"get-{SHEET}" in app.get("documents").text.partition("For the readers")[0]
    app.drop(SHEET, returned.getvalue())
    assert 0.0777 not in values(io.BytesIO(app.get(f"documents/{SHEET}").data))
    assert "decay rate" not in letter(app.folder)
    app.workspace.stop()

"""Both commands on flat tables of a fictional Party, with invented figures, and on a real submission."""

import json

import openpyxl
import pytest
from click.testing import CliRunner

from auditor.cli import main
from tests import pdfs

HEADER = "party,submission,year,category,measure,value\n"
SOUND = {"activity": 1000, "mcf": 1, "doc": 0.15, "emissions": 40, "flared": 10}


def table(path, submission=2023, **changes):
    rows = (f"XEX,{submission},2021,5.A.1.a,{measure},{value}\n" for measure, value in (SOUND | changes).items())
    path.write_text(HEADER + "XEX,,,,region,Western Europe\n" + "".join(rows), encoding="utf-8")
    return path


def run(*arguments):
    return CliRunner().invoke(main, [str(argument) for argument in arguments])


@pytest.mark.parametrize(
    ("changes", "options", "status"),
    [
        ({"flared": 400}, [], 0),
        ({"flared": 400}, ["--fail-on", "warning"], 1),
        ({"mcf": 7}, [], 1),
        ({"mcf": 7}, ["--fail-on", "never"], 0),
    ],
)
def test_fail_on(tmp_path, changes, options, status):
    result = run("check", table(tmp_path / "a.csv", **changes), *options)
    assert (result.exit_code, result.stderr) == (status, "")


def test_a_finding_that_was_accepted_in_excel_no_longer_fails(tmp_path, no_pdf_layout):
    path, answers = table(tmp_path / "a.csv", mcf=7), tmp_path / "XEX-2023" / "findings.xlsx"
    run("audit", path, "--out", tmp_path)
    book = openpyxl.load_workbook(answers)
    header, *rows = book["Findings"]
    for row in rows:
        row[[cell.value for cell in header].index("status")].value = "accepted"
    book.save(answers)
    assert [run("check", path, *option).exit_code for option in ([], ["--answers", answers])] == [1, 0]


def test_an_unreadable_file_is_named_and_the_others_are_checked(tmp_path):
    (tmp_path / "cut.xlsx").write_bytes(b"PK\x03\x04")
    result = run("check", tmp_path / "cut.xlsx", table(tmp_path / "a.csv", flared=400), "--format", "json")
    document = json.loads(result.stdout)
    assert result.exit_code == 2 and "cut.xlsx" in result.stderr
    assert "recovery-above-limit" in [finding["rule"] for finding in document["audits"][0]["findings"]]
    assert [notice["file"] for notice in document["notices"] if notice["severity"] == "error"] == ["cut.xlsx"]


def test_nothing_readable_gives_a_message_and_no_folder(tmp_path):
    result = run("audit", tmp_path / "absent.zip", "--out", tmp_path / "out")
    assert result.exit_code == 2 and "absent.zip" in result.stderr
    assert not (tmp_path / "out").exists()


def test_json_is_a_document_even_when_nothing_could_be_read(tmp_path):
    result = run("check", tmp_path / "absent.zip", "--format", "json")
    document = json.loads(result.stdout)
    assert (result.exit_code, document["audits"], document["notices"][0]["severity"]) == (2, [], "error")


def test_a_report_that_is_open_in_excel_does_not_hold_up_the_others(tmp_path, no_pdf_layout):
    held = tmp_path / "out" / "XEX-2022"
    held.mkdir(parents=True)
    for name in ("findings.xlsx", "~$findings.xlsx"):
        (held / name).write_bytes(b"")
    result = run("audit", table(tmp_path / "a.csv", 2022), table(tmp_path / "b.csv"), "--out", tmp_path / "out")
    assert result.exit_code == 2 and "findings.xlsx" in result.stderr
    assert len(list(held.iterdir())) == 2 and (tmp_path / "out" / "XEX-2023" / "report.html").exists()
    printed = (tmp_path / "out" / "XEX-2023" / "report.pdf").read_text(encoding="utf-8")
    assert "2023 submission" in printed and "2022 submission" not in printed


def test_france_has_its_population_slip_on_page_one_and_in_every_output(corpus, tmp_path):
    result = run("audit", corpus / "submissions" / "FRA-2023", "--out", tmp_path)
    assert result.exit_code == 0
    folder = tmp_path / "FRA-2023"
    assert "<mark>68,328,651</mark>" in (folder / "report.html").read_text(encoding="utf-8")
    findings = json.loads((folder / "audit.json").read_bytes())["audits"][0]["findings"]
    header, *rows = openpyxl.load_workbook(folder / "findings.xlsx")["Findings"].values
    assert [row[header.index("id")] for row in rows] == [finding["id"] for finding in findings]
    page_one = " ".join(pdfs.read(folder / "report.pdf").pages[0].extract_text().split())
    assert all(words in page_one for words in ("France", "68,328,651", "1,000 times", "Table5.D B22"))

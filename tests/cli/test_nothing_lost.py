"""No command skips a submission, replaces an input or loses a file that someone worked in."""

import os
import shutil
import subprocess
import sys

import openpyxl
import pytest
from click.testing import CliRunner

from auditor.cli import main
from tests.readers.forms import save

FAULTY = "party,year,submission,measure,value\nFRA,2020,2025,mcf,1.5\nFRA,2020,2025,emissions,400\n"
SOUND = "party,year,submission,measure,value\nITA,2020,2025,emissions,400\n"


def run(*arguments):
    return CliRunner().invoke(main, list(map(str, arguments)))


def kept(folder):
    return [path.read_bytes() for path in sorted(folder.glob("earlier/*"))]


@pytest.fixture
def tables(tmp_path):
    return save(tmp_path, {"d/FRA-2025/table.csv": FAULTY, "d/ITA-2025/table.csv": SOUND})


def test_a_submission_beside_its_reports_is_still_read(tmp_path, tables, no_pdf_layout):
    folder = tmp_path / "d"
    before = run("check", folder, "--format", "json")
    for _ in range(2):
        assert run("audit", tables[0].parent, "--out", folder).exit_code == 0
        assert run("compare", folder, "--out", folder).exit_code == 0
    assert not list(folder.rglob("earlier"))
    archive = shutil.make_archive(tmp_path / "all", "zip", folder)
    after = run("check", folder, "--format", "json")
    assert (before.exit_code, after.exit_code, after.stdout) == (1, 1, before.stdout)
    assert run("check", archive).exit_code == 1


@pytest.mark.parametrize("name", ["findings.xlsx", "facts.csv", "workbook.xlsx"])
def test_extract_keeps_what_stood_in_its_way(tmp_path, pytestconfig, tables, no_pdf_layout, name):
    target = tmp_path / "FRA-2025" / name
    run("audit", tables[0], "--out", tmp_path)
    if name == "facts.csv":
        run("extract", tables[0], "-o", target)
        target.write_bytes(target.read_bytes().replace(b"1.5", b"1.0"))
    elif name == "workbook.xlsx":
        shutil.copyfile(next(pytestconfig.rootpath.glob("sample_submissions/clean/*.xlsx")), target)
    before = target.read_bytes()
    result = run("extract", tables[0], "-o", target)
    assert (result.exit_code, "kept as" in result.stderr, kept(target.parent)) == (0, True, [before])
    assert (run("extract", tables[1], "-o", target).exit_code, kept(target.parent)) == (0, [before])


def test_compare_keeps_an_edited_workbook_and_report(tmp_path, tables, no_pdf_layout):
    out = tmp_path / "d"
    run("compare", out, "--out", out)
    book = openpyxl.load_workbook(out / "comparison.xlsx")
    book.active["D1"] = "Ask about this"
    book.save(out / "comparison.xlsx")
    (out / "report.pdf").write_bytes(b"%PDF with my remarks")
    edited = [(out / name).read_bytes() for name in ("comparison.xlsx", "report.pdf")]
    assert (run("compare", out, "--out", out).exit_code, kept(out)) == (0, edited)


@pytest.mark.parametrize(
    ("command", "name"),
    [
        ("template {d} -o {d}/own.xlsx", "own.xlsx"),
        ("extract {d} -o {d}/own.csv", "own.csv"),
        ("audit {d}/FRA-2025/table.csv --peers {d}/FRA-2025/report.html --out {d}", "FRA-2025/report.html"),
        ("compare {d} {d}/comparison.xlsx --out {d}", "comparison.xlsx"),
    ],
)
def test_an_input_is_never_replaced(tmp_path, tables, no_pdf_layout, command, name):
    (path,) = save(tmp_path / "d", {name: SOUND.replace("ITA", "POL")})
    before = path.read_bytes()
    result = run(*(word.format(d=tmp_path / "d") for word in command.split()))
    assert (result.exit_code, "is an input" in result.stderr, path.read_bytes()) == (2, True, before)


@pytest.mark.parametrize(("command", "status", "reports"), [("audit", 0, 2), ("check", 1, 0)])
def test_a_closed_pipe_changes_neither_the_files_nor_the_status(tmp_path, tables, command, status, reports):
    reader, writer = os.pipe()
    os.close(reader)
    out = ["--out", tmp_path / "out"] if command == "audit" else []
    result = subprocess.run([sys.executable, "-m", "auditor", command, *tables, *out], stdout=writer, stderr=writer)
    os.close(writer)
    assert (result.returncode, len(list(tmp_path.glob("out/*/audit.json")))) == (status, reports)

"""Every report and document says which release made it."""

import json
import zipfile

import openpyxl
import pytest
from click.testing import CliRunner

import auditor
from auditor.bundled import SAMPLE, VERSION
from auditor.cli import main
from auditor.render import pages, pdf
from tests import pdfs

WORKBOOK = max(SAMPLE.glob("*.xlsx"))


def test_the_command_line_names_it():
    assert CliRunner().invoke(main, ["--version"]).stdout == f"auditor, version {VERSION}\n"


@pytest.mark.parametrize("command", ["audit", "compare"])
def test_every_written_file_names_it(command, tmp_path, no_pdf_layout):
    assert CliRunner().invoke(main, [command, str(WORKBOOK), "--out", str(tmp_path)]).exit_code == 0
    said = {
        ".json": lambda path: "auditor " + json.loads(path.read_bytes())["auditor_version"],
        ".html": lambda path: path.read_text(encoding="utf-8").partition("<body>")[2],
        ".xlsx": lambda path: openpyxl.load_workbook(path, read_only=True).properties.description,
        ".docx": lambda path: zipfile.Path(path, "word/footer1.xml").read_text(encoding="utf-8"),
    }
    files = [path for path in tmp_path.rglob("[!.]*") if path.suffix in said]
    assert len(files) >= 3
    assert not [path.name for path in files if f"auditor {VERSION}" not in said[path.suffix](path)]


def test_a_lookup_names_it():
    assert auditor.lookup(WORKBOOK, category="5.A", measure="emissions", gas="CH4").auditor_version == VERSION


def test_each_printed_page_names_it():
    (page,) = pdfs.read(lambda: pdf.to_pdf(pages.html("base.html", for_print=True))).pages
    assert f"auditor {VERSION} · Page 1 of 1" in page.extract_text()

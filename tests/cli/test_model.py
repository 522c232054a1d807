import csv
from pathlib import Path

import pytest
import yaml
from click.testing import CliRunner

from auditor.cli import main
from tests import pdfs

CASES = Path(__file__).parents[2] / "sample_submissions" / "cases"


def run(case, out):
    return CliRunner().invoke(main, ["model", str(case), "--out", str(out)])


def results(out):
    with (out / "results.csv").open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


@pytest.mark.parametrize(
    ("name", "row", "words"),
    [
        ("uk", ("base", "2025", "emitted", "kt CH4"), "All combinations"),
        ("outlook", ("targets-met", "2020", "distance_to_target", "kt"), "illustrative"),
        ("lifecycle", ("3-advanced", "2009", "credit", "t CO2 eq"), "Credits belong to no inventory category"),
        ("what-if", ("uk-oxidation", "2023", "emitted", "kt CH4"), "In 2040 the base case"),
    ],
)
def test_each_sample_writes_its_results_and_reports(tmp_path, name, row, words):
    outcome = run(CASES / f"{name}.yaml", tmp_path)
    assert outcome.exit_code == 0, outcome.output
    rows = results(tmp_path)
    assert list(rows[0]) == ["scenario", "year", "quantity", "value", "unit"]
    keys = [(each["scenario"], each["year"], each["quantity"], each["unit"]) for each in rows]
    assert row in keys
    assert len(set(keys)) == len(keys)
    html = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert words in html
    assert html.count("<svg") >= 2
    assert words in " ".join(page.extract_text() for page in pdfs.read(tmp_path / "report.pdf").pages)


def test_a_name_stays_text_and_all_waste_may_be_recycled(tmp_path, no_pdf_layout):
    name = "=1+1<script>$_$"
    stated = {"model": "lifecycle", "title": "<b>bold</b>", "year": 2020, "waste": {"tonnes_per_year": 10}}
    stated |= {"composition": {"glass": 1}, "water_content": "low", "electricity_g_co2_per_kwh": 0}
    stated |= {"status_quo": {"disposal": {"scattered": 1}}}
    stated |= {"scenarios": {name: {"recycling": {"glass": 1}, "disposal": {"incineration": 1}}}}
    (tmp_path / "case.yaml").write_text(yaml.safe_dump(stated), encoding="utf-8")
    outcome = run(tmp_path / "case.yaml", tmp_path)
    assert outcome.exit_code == 0, outcome.output
    html = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "<script>" not in html
    assert "<b>bold" not in html
    assert not any(row["scenario"].startswith("=") for row in results(tmp_path))


def test_a_bad_case_gives_status_2_and_writes_nothing(tmp_path):
    (tmp_path / "case.yaml").write_text("model: lifecycle\ncolour: red\n", encoding="utf-8")
    for case, words in (("case.yaml", "field colour"), ("absent.yaml", "cannot be opened")):
        outcome = run(tmp_path / case, tmp_path / "out")
        assert outcome.exit_code == 2
        assert words in outcome.stderr
    assert not (tmp_path / "out").exists()

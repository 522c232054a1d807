"""The files in faults/: made-up figures, most of them in edits of the clean sample, each with a kind of trouble."""

import shutil
from pathlib import Path

import pandas as pd
import pytest
from click.testing import CliRunner

import auditor
from auditor.cli import main
from auditor.readers import read_paths
from auditor.yaml_files import read_yaml
from tests.readers.forms import meaning, problems

FAULTS = Path(__file__).with_name("faults")
SAMPLE = Path(__file__).parents[2] / "sample_submissions" / "clean" / "XEX-CRT-2025-V1.0-2023.xlsx"
# Each with what its one notice must say.
EDITED = {
    "added-column-unit.xlsx": 'Column H ("in tonnes (t)") was passed over',
    "added-column-wins.xlsx": "recovery for energy was read from column I",
    "note-row.xlsx": 'B12 ("Note: ask Maria about this row") was passed over',
    "note-in-header.xlsx": "B7",
    "total-row.xlsx": 'Row 16 ("Total") was passed over',
    "sheet-copy.xlsx": 'F11: Passed over. It is a copy of the sheet "Table5.A", which was read, and differs',
    "unit-no-brackets.xlsx": 'Column C was read in "tonnes"',
    "workbook-per-sector": None,
}


def figures(reading):
    return {key: entry for key, entry in meaning(reading).items() if key[6] not in ("unrecognised", "unread")}


@pytest.fixture(scope="module")
def sample():
    return figures(read_paths([SAMPLE]))


@pytest.mark.parametrize("name", EDITED)
def test_the_partys_figures_are_read_and_the_edit_is_named(sample, name):
    reading = read_paths([FAULTS / name])
    assert figures(reading) == {key: pytest.approx(entry) for key, entry in sample.items()}
    assert [EDITED[name] in str(notice) for notice in reading.notices] == [True] * bool(EDITED[name])


def test_a_deleted_column_is_named(sample):
    reading = read_paths([FAULTS / "column-deleted.xlsx"])
    assert {(key[3], key[6]) for key in sample.keys() - figures(reading).keys()} == {("Table5.A", "energy_recovery")}
    assert "No column was found for CH4 recovery for energy" in problems(reading, "warning")[0]


def test_no_edit_becomes_a_finding_against_the_party():
    names = [*EDITED, "column-deleted.xlsx", "rounded.xlsx", "sheets-as-csv"]
    facts = [read_paths([FAULTS / name]).facts.assign(party=f"XA{chr(65 + n)}") for n, name in enumerate(names)]
    audits = auditor.audit(pd.concat(facts, ignore_index=True)).audits
    found = {one.rule for audit in audits for one in audit.findings if one.severity != "note" or "zero" in one.rule}
    assert (len(audits), found) == (len(names), {"content-unrecognised"})


def test_a_gap_does_not_hide_a_fault_of_another_table_or_of_one_cell():
    facts = read_paths([FAULTS / "column-deleted.xlsx"]).facts
    facts.loc[facts["measure"].eq("mcf") & facts["category"].eq("5.A.1.a"), "value"] = 1.5
    facts.loc[facts["measure"].eq("ief") & facts["category"].eq("5.B.1.a") & facts["gas"].eq("CH4"), "value"] = 7.0
    errors = {
        (one.rule[:3], one.category) for one in auditor.audit(facts).audits[0].findings if one.severity == "error"
    }
    assert errors == {("mcf", "5.A.1.a"), ("ief", "5.B.1.a")}


def test_sheets_saved_as_csv_join_as_one_workbook(sample):
    reading = read_paths([FAULTS / "sheets-as-csv"])
    found = figures(reading)
    assert found.keys() == {key for key in sample if key[3] not in ("Summary3", "Table7", "Table10")}
    assert all(entry == pytest.approx(sample[key], abs=0.00501) for key, entry in found.items())
    assert not problems(reading)


def test_a_stamp_of_four_letters():
    assert set(read_paths([FAULTS / "four-letter-stamp"]).inputs) == {("GBR", 2026)}


@pytest.mark.parametrize(
    ("name", "expected", "message"),
    [
        ("merged-cells.xlsx", [("FRA", 2019, "5.B.1", 900), ("FRA", 2020, "5.B.1", 950)], None),
        ("parameters-copy.xlsx", [("FRA", 2020, "5.A", 0.17)], "differs from it"),
        ("unit-mt.csv", [], "ambiguous"),
        ("comma-before-note.csv", [], "split the number"),
        ("misspelt-heading.csv", [("FRA", 2019, "5.A", 400)], '"Germny" is no known Party'),
        ("ditto.csv", [], "ditto mark"),
        ("eea-layout.csv", [("AUT", 2020, "5.A", 30)], None),
        ("stacked-tables.csv", [("FRA", 2018 + n, "5.A", x) for n, x in enumerate((400, 390, 17000, 16000))], None),
    ],
)
def test_flat_tables(name, expected, message):
    reading = read_paths([FAULTS / name])
    assert list(reading.facts[["party", "year", "category", "value"]].itertuples(index=False, name=None)) == expected
    assert {message in problem for problem in problems(reading)} == ({True} if message else set())


@pytest.mark.parametrize("name", ["tiny.csv", "huge-percent.csv"])
def test_an_absurd_number_is_a_finding(tmp_path, no_pdf_layout, name):
    shutil.copy(FAULTS / name, tmp_path)
    assert CliRunner().invoke(main, ["audit", str(tmp_path / name), "--out", str(tmp_path)]).exit_code == 0
    assert '"rule": "notation-key-invalid"' in (tmp_path / "FRA" / "audit.json").read_text(encoding="utf-8")


def test_a_leading_zero_in_a_case_file():
    assert read_yaml(FAULTS / "leading-zero.yaml")["waste"]["tonnes_per_year"] == 135_000

"""The samples are what the script writes, and get the findings that their README lists."""

import re
import subprocess
import sys
from pathlib import Path

import pytest
from python_calamine import CalamineWorkbook

import auditor

ROOT = Path(__file__).parents[2]
SAMPLES = ROOT / "sample_submissions"


def listed_faults(sample):
    """Rule, year, place and cell, from the README's table for that sample."""
    section = (SAMPLES / "README.md").read_text(encoding="utf-8").split(f"## The faults in `{sample}`")[1]
    rows = re.findall(r"^\| `([a-z0-9-]+)` \| (\d+) \| (\S+) \| (\w+) \|", section.split("\n## ")[0], re.MULTILINE)
    assert len(rows) > 3
    return rows


def serious(audit):
    return [finding for finding in audit.findings if finding.severity != "note"]


@pytest.fixture(scope="module")
def clean():
    return auditor.audit(SAMPLES / "clean").audits[0]


@pytest.fixture(scope="module")
def faulty():
    return auditor.audit(SAMPLES / "faulty").audits[0]


@pytest.fixture(scope="module")
def tufts_era():
    return {audit.party: audit for audit in auditor.audit(SAMPLES / "tufts_era.csv").audits}


def test_the_whole_inventory_shows_the_listed_faults_and_keeps_those_of_waste(faulty):
    [whole] = auditor.audit(SAMPLES / "faulty", SAMPLES / "other_sectors.csv", sectors="all").audits
    others = [each for each in serious(whole) if each.sector != "waste"]
    found = {(each.rule, str(each.years[0]), each.category, each.cells[0].cell) for each in others}
    assert found == set(listed_faults("other_sectors.csv"))
    assert {each.id for each in whole.findings if each.sector == "waste"} == {each.id for each in faulty.findings}


def test_another_sector_is_looked_up_and_compared():
    table = SAMPLES / "other_sectors.csv"
    assert "138.4" in auditor.lookup(table, category="3.A", years=[2023]).model_dump_json()
    assert '"3.A"' in auditor.compare(table, sectors="agriculture").model_dump_json()


def contents(path):
    """A workbook's cells, since its bytes depend on the version of zlib."""
    if path.suffix != ".xlsx":
        return path.read_bytes()
    book = CalamineWorkbook.from_path(path)
    return {name: book.get_sheet_by_name(name).to_python(skip_empty_area=False) for name in book.sheet_names}


def test_the_committed_files_are_what_the_script_writes(tmp_path):
    subprocess.run([sys.executable, ROOT / "scripts" / "make_samples.py", tmp_path], check=True)

    def files(folder):
        paths = [*folder.glob("clean/*"), *folder.glob("faulty/*"), folder / "tufts_era.csv"]
        return {path.relative_to(folder): contents(path) for path in paths}

    assert files(tmp_path) == files(SAMPLES)


def test_the_clean_sample_gets_no_error_or_warning(clean):
    assert [finding.message for finding in serious(clean)] == []
    assert clean.notices == []
    assert clean.party_name == "Examplia"
    assert (clean.party, clean.submission, clean.era) == ("XEX", 2025, "CRT")
    assert clean.years == list(range(2018, 2024))


def test_the_clean_sample_passes_the_rules_that_the_faulty_one_breaks(clean):
    not_run = {entry.rule for entry in clean.not_run}
    assert not_run & {rule for rule, *_ in listed_faults("faulty/")} == {"doc-quantity-mismatch"}


@pytest.mark.parametrize(("rule", "year", "place", "cell"), listed_faults("faulty/"))
def test_each_planted_fault_is_found_at_its_cell(faulty, rule, year, place, cell):
    (finding,) = [finding for finding in serious(faulty) if finding.rule == rule]
    first = finding.cells[0]
    assert (first.sheet or first.file, first.cell) == (place, cell)
    assert int(year) in finding.years
    assert first.file in ("parameters.csv", f"XEX-CRT-2025-V1.0-{year}.xlsx")


def test_the_faulty_sample_gets_nothing_but_its_faults(faulty):
    assert {finding.rule for finding in serious(faulty)} == {rule for rule, *_ in listed_faults("faulty/")}


def test_the_tufts_era_table_gets_its_faults_and_nothing_else(tufts_era):
    assert {party: audit.profile for party, audit in tufts_era.items()} == dict.fromkeys(
        ("XTA", "XTB", "XTC", "XTD"), "tufts-2003"
    )
    found = [
        (finding.rule, str(finding.years[-1]), party, finding.cells[0].cell)
        for party, audit in tufts_era.items()
        for finding in serious(audit)
    ]
    assert sorted(found) == sorted(listed_faults("tufts_era.csv"))


def test_the_sound_tufts_era_party_is_recomputed_exactly(tufts_era):
    # (1822.1 kt x 1 x 0.181 x 0.77 x 0.5 x 16/12 - 25) x 0.9
    latest = tufts_era["XTA"].landfill_methane[-1]
    assert [latest.submitted, latest.calculated, latest.revised] == pytest.approx([129.87] * 3, abs=0.01)

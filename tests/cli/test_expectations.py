import json
import socket
from pathlib import Path

import pandas as pd
import pytest
from click.testing import CliRunner

from auditor.cli import main
from auditor.readers import read_paths

pytest.importorskip("great_expectations", reason="Great Expectations does not support this Python")

SAMPLES = Path(__file__).parents[2] / "sample_submissions"
MARKUP = "<img src=x onerror=alert(1)>"
FILES = ["index.html", "indicators.csv", "result.json", "suite.json"]


def run(*arguments):
    return CliRunner().invoke(main, ["expectations", *map(str, arguments)])


@pytest.fixture(scope="module")
def written(tmp_path_factory):
    """One run on a small table with markup in it, a rule file and a broken workbook, with the network cut off."""
    folder = tmp_path_factory.mktemp("expectations")
    (folder / "table.csv").write_text(
        "party,year,category,item,measure,value\n"
        "XAA,2020,5.A.1.a,,mcf,0.7\n"
        "XAA,2021,5.A.1.a,,mcf,1\n"
        f"XAA,2021,5.A.2,{MARKUP},mcf,0.01\n"
        "XAA,2021,5.A.3,=1+1,mcf,0.6\n"
        "XAA,2021,5.A,,oxidation,0.08\n",
        encoding="utf-8",
    )
    (folder / "rules.yaml").write_text(
        f"oxidation-out-of-range: {{at_most: 0.05, title: '{MARKUP}'}}\n"
        f"disposal-shares: {{title: '{MARKUP}'}}\n"
        "composition-sum: off\n",
        encoding="utf-8",
    )
    (folder / "broken.xlsx").write_bytes(b"PK\x03\x04 cut short")
    attempts = []

    def refuse(*arguments):
        attempts.append(arguments)
        raise OSError("no network in this test")

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(socket.socket, "connect", refuse)
        patch.setattr(socket, "getaddrinfo", refuse)
        patch.setenv("GX_ANALYTICS_ENABLED", "true")
        inputs = (folder / "table.csv", folder / "broken.xlsx", "--rules", folder / "rules.yaml")
        result = run(*inputs, "--out", folder / "out")
    return result, folder / "out" / "expectations-ipcc-2006", attempts


def load(folder, name):
    return json.loads((folder / name).read_text(encoding="utf-8"))


def failed_rows(results):
    return {
        outcome["expectation_config"]["meta"]["check"]: [
            row["row"] for row in outcome["result"]["unexpected_index_list"]
        ]
        for outcome in results
        if not outcome["success"]
    }


def test_an_unreadable_file_is_named_and_the_others_are_still_judged(written):
    result, folder, _ = written
    assert result.exit_code == 2
    assert "broken.xlsx" in result.stderr
    assert sorted(path.name for path in folder.glob("[!.]*")) == FILES


def test_no_connection_is_tried(written):
    assert written[2] == []


def test_a_failed_row_leads_to_its_cell(written):
    _, folder, _ = written
    (row,) = failed_rows(load(folder, "result.json")["results"])["mcf-below-one"]
    line = (folder / "indicators.csv").read_text(encoding="utf-8").splitlines()[row - 1]
    assert line.startswith(f"{row},mcf-below-one,0.7,XAA,2020,5.A.1.a,,mcf,,table.csv,,F2,")


def test_a_rule_file_changes_the_suite(written):
    _, folder, _ = written
    suite = {each["meta"]["check"]: each for each in load(folder, "suite.json")["expectations"]}
    assert suite["oxidation-out-of-range"]["kwargs"]["max_value"] == pytest.approx(0.05, rel=1e-5)
    assert suite["disposal-shares"]["severity"] == "critical"
    assert "composition-sum" not in suite
    assert "oxidation-out-of-range" in failed_rows(load(folder, "result.json")["results"])


def test_the_saved_suite_runs_on_the_saved_table_as_the_manual_says(written, monkeypatch):
    _, folder, _ = written
    manual = (SAMPLES.parent / "docs" / "expectations.md").read_text(encoding="utf-8")
    monkeypatch.chdir(folder.parents[1])
    names = {}
    exec(manual.split("```python\n")[1].split("```")[0], names)
    failed = {outcome.expectation_config.meta["check"] for outcome in names["result"].results if not outcome.success}
    assert failed == set(failed_rows(load(folder, "result.json")["results"]))
    assert "mcf-below-one" in failed


def test_data_docs_fetch_nothing_and_keep_text_as_text(written):
    _, folder, _ = written
    page = (folder / "index.html").read_text(encoding="utf-8")
    assert [mark for mark in ("http:", "https:", "<script", "<img", "<link") if mark in page] == []
    # In the failed row, and in the title of a failed expectation, of its case and of an idle one.
    assert page.count("&lt;img src=x onerror=alert(1)&gt;") == 4
    assert "XAA 2020 5.A.1.a mcf (table.csv F2)" in page
    assert "'=1+1" in set(pd.read_csv(folder / "indicators.csv")["item"])


def test_a_later_run_over_the_folder_passes_over_these_files(written):
    reading = read_paths([written[1], SAMPLES / "tufts_era.csv"])
    assert set(reading.facts["file"]) == {"tufts_era.csv"}
    assert {notice.severity for notice in reading.notices} <= {"note"}


def test_nothing_is_written_without_a_submission(tmp_path):
    (tmp_path / "letter.xlsx").write_text("Dear reviewer", encoding="utf-8")
    result = run(tmp_path / "letter.xlsx", "--out", tmp_path / "out")
    assert result.exit_code == 2
    assert "letter.xlsx" in result.stderr
    assert not (tmp_path / "out").exists()


def test_answers_mark_the_failed_rows_of_their_findings(written, tmp_path):
    before = pd.read_csv(written[1] / "indicators.csv", keep_default_na=False).set_index(["check", "year"]).sort_index()
    assert before.loc["mcf-below-one", "status"].tolist() == ["open", ""]
    finding = before.loc["mcf-below-one", "finding"].iloc[0]
    (tmp_path / "answers.csv").write_text(f"id,status,answer\n{finding},accepted,Measured.\n", encoding="utf-8")
    result = run(written[1].parents[1] / "table.csv", "--answers", tmp_path / "answers.csv", "--out", tmp_path)
    assert result.exit_code == 0
    after = pd.read_csv(tmp_path / "expectations-ipcc-2006" / "indicators.csv")
    # The same cell is also out of range, which follows from the accepted finding.
    accepted = after.loc[after["status"].eq("accepted"), ["check", "year"]].to_numpy().tolist()
    assert accepted == [["mcf-below-one", 2020], ["mcf-out-of-range", 2020]]

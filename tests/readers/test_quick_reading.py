"""Workers, and reading the latest trend tables alone, change nothing but the time."""

import subprocess
import sys
from pathlib import Path

import pandas as pd
import pytest

from auditor import readers
from auditor.readers import read_paths
from tests.readers.exampleland import crf, grid
from tests.readers.forms import save, select, xlsx, zipped

CLEAN = Path(__file__).parents[2] / "sample_submissions" / "clean"
SCRIPT = """
import pathlib, sys, auditor
from auditor import readers, workers
assert "pandas" not in sys.modules
readers.BYTES_FOR_A_WORKER, workers._spare_cores = 1, lambda: 1
with open("runs.txt", "a") as log:
    log.write("run")
auditor.read(sys.argv[1]).to_pickle("facts.pickle")
"""


def test_a_script_without_a_main_guard_runs_once_and_gets_the_same_facts(tmp_path):
    books = zipped({path.name: path.read_bytes() for path in CLEAN.glob("*.xlsx")})
    archive, script = save(tmp_path, {"books.zip": books, "script.py": SCRIPT})
    subprocess.run([sys.executable, script, archive], cwd=tmp_path, check=True)
    assert (tmp_path / "runs.txt").read_text() == "run"
    pd.testing.assert_frame_equal(pd.read_pickle(tmp_path / "facts.pickle"), read_paths([archive]).facts)


def with_trends(year, amount, first=None):
    years = range(2018, max(2018, year) + 1)
    figures = "|".join(map(str, [amount if first is None else first, *[amount] * (len(years) - 1)]))
    heading = f"GREENHOUSE GAS SOURCE AND SINK CATEGORIES|{'|'.join(map(str, years))}"
    rows = f"{heading}\n5. Waste|{figures}\nTotal CO2 equivalent emissions without LULUCF|{figures}"
    return xlsx(crf(year) | {f"Table10s{sheet}": grid(rows) for sheet in range(1, 5)})


@pytest.mark.parametrize(("first", "expected", "parsed"), [(3, [3, 3, 3], {"a.xlsx", "c.xlsx"}), ("", [2, 3, 3], None)])
def test_earlier_trends_are_parsed_only_to_fill_gaps(tmp_path, monkeypatch, first, expected, parsed):
    seen, read_source = set(), readers.read_source

    def watched(source, parts):
        seen.update([source.name] * parts.trends)
        return read_source(source, parts)

    monkeypatch.setattr(readers, "read_source", watched)
    files = {"a.xlsx": with_trends(2020, 3, first), "b.xlsx": with_trends(2019, 2), "c.xlsx": with_trends(2018, 1)}
    files = {"1986.xlsx": with_trends(1986, 1), **files}
    trend = select(read_paths(save(tmp_path, files)), table="Table10", category="5", gas="CH4")
    assert trend.sort_values("year")["value"].tolist() == expected
    assert seen == (parsed or set(files))

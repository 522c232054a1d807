"""Workers, and leaving unread what nothing needs, change nothing but the time."""

import subprocess
import sys
from pathlib import Path

import pandas as pd
import pytest

import auditor
from auditor import readers
from auditor.readers import read_paths
from auditor.readers.grids import open_book
from tests.readers.exampleland import crf, grid
from tests.readers.forms import save, select, unzipped, xlsx, zipped

CLEAN = Path(__file__).parents[2] / "sample_submissions" / "clean"
SCRIPT = """
import pathlib, sys, auditor
from auditor import readers, workers
assert "pandas" not in sys.modules
readers._BYTES_FOR_A_WORKER, workers.cores = 1, lambda: 2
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


def test_workers_give_the_same_reading_and_name_a_damaged_member(tmp_path, monkeypatch, with_workers):
    members = {path.name: path.read_bytes() for path in sorted(CLEAN.glob("*.xlsx"))[:3]}
    books = bytearray(zipped(members))
    books[len(books) // 2] ^= 0xFF
    paths = save(tmp_path, {"books.zip": bytes(books)})
    alone = read_paths(paths)
    monkeypatch.setattr(readers, "_BYTES_FOR_A_WORKER", 1)
    reading = read_paths(paths)
    pd.testing.assert_frame_equal(reading.facts, alone.facts)
    assert reading.notices == alone.notices and "damaged" in str(reading.notices)


def with_trends(year, amount, first=None):
    years = range(2018, max(2018, year) + 1)
    figures = "|".join(map(str, [amount if first is None else first, *[amount] * (len(years) - 1)]))
    heading = f"GREENHOUSE GAS SOURCE AND SINK CATEGORIES|{'|'.join(map(str, years))}"
    rows = f"{heading}\n5. Waste|{figures}\nTotal CO2 equivalent emissions without LULUCF|{figures}"
    return xlsx(crf(year) | {f"Table10s{sheet}": grid(rows) for sheet in range(1, 5)})


@pytest.mark.parametrize(("first", "expected", "parsed"), [(3, [3, 3, 3], {"a.xlsx", "c.xlsx"}), ("", [2, 3, 3], None)])
def test_earlier_trends_are_parsed_only_to_fill_gaps(tmp_path, monkeypatch, first, expected, parsed):
    seen, read_source = set(), readers.read_source

    def watched(source, trends, sectors):
        seen.update([source.name] if trends else [])
        return read_source(source, trends, sectors)

    monkeypatch.setattr(readers, "read_source", watched)
    files = {"a.xlsx": with_trends(2020, 3, first), "b.xlsx": with_trends(2019, 2), "c.xlsx": with_trends(2018, 1)}
    files = {"1986.xlsx": with_trends(1986, 1), **files}
    trend = select(read_paths(save(tmp_path, files)), table="Table10", category="5", gas="CH4")
    assert trend.sort_values("year")["value"].tolist() == expected
    assert seen == (parsed or set(files))


INDUSTRY = grid("""
TABLE 1.A(a) SECTORAL BACKGROUND DATA FOR ENERGY
GREENHOUSE GAS SOURCE AND SINK CATEGORIES|AGGREGATE ACTIVITY DATA|EMISSIONS
|Consumption|CO2|CH4|N2O
|(TJ)|(kt)
1.A.2 Manufacturing industries and construction|900|65|5|0.7
""")


def test_a_users_rule_sees_the_fuels_of_industry(tmp_path):
    rule = "much-fuel: {indicator: fuel_consumption, at_most: 800, severity: note, message: Much.}"
    book, rules = save(tmp_path, {"a.xlsx": xlsx(crf() | {"Table1.A(a)s2": INDUSTRY}), "own.yaml": rule})
    [audit] = auditor.audit(book, rules=rules).audits
    assert [(each.category, each.cells[0].cell) for each in audit.findings if each.rule == "much-fuel"] == [
        ("1.A.2", "B5")
    ]


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        ('<c r="A1" s="0"/><c r="B1" s="0"/><c r="C1"><v>7</v></c><c r="XFD1" s="0"/>', ["", "", 7]),
        # A cell that names no place follows the one before it.
        ('<c r="A1" s="0"/><c r="B1" s="0"/><c><v>7</v></c>', ["", "", 7]),
        ('<c r="A1" t="inlineStr"><is><t><![CDATA[<c r="B1" s="0"/>]]></t></is></c>', ['<c r="B1" s="0"/>']),
    ],
)
def test_leaving_out_empty_cells_moves_and_changes_no_other(cells, expected):
    sheet = f'<worksheet><sheetData><row r="1">{cells}</row></sheetData></worksheet>'
    book = open_book(zipped(unzipped(xlsx({"One": [[1]]})) | {"xl/worksheets/sheet1.xml": sheet}))
    assert next(book.sheets(["One"])).rows == [expected]

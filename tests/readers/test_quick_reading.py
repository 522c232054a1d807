"""Workers, and leaving unread what nothing needs, change nothing but the time."""

import subprocess
import sys
from pathlib import Path

import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import auditor
from auditor import api, readers
from auditor.bundled import profile_names
from auditor.engine.rulebook import load_rulebook
from auditor.facts import categories
from auditor.readers import read_paths
from auditor.readers.grids import open_book
from auditor.readers.postponed import _NAMES_FURTHER_FUELS
from auditor.readers.workbook.other_tables import FURTHER_FUELS
from auditor.subjects.cross_checks.elsewhere import named_categories
from tests.readers.exampleland import crf, grid
from tests.readers.forms import save, select, unzipped, xlsx, zipped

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


INDUSTRY = grid("""
TABLE 1.A(a) SECTORAL BACKGROUND DATA FOR ENERGY
GREENHOUSE GAS SOURCE AND SINK CATEGORIES|AGGREGATE ACTIVITY DATA|EMISSIONS
|Consumption|CO2|CH4|N2O
|(TJ)|(kt)
1.A.2 Manufacturing industries and construction|900|65|5|0.7
""")


def table_9(destination):
    heading = "GHG|Source/sink category|Allocation used by the Party|Explanation"
    sections = "Sources and sinks not estimated\nSources and sinks reported elsewhere"
    return grid(f"{sections}\n{heading}\nCH4|5.C.1|{destination}|Burned in kilns")


@pytest.mark.parametrize(
    ("destination", "is_read"), [("1.A.2.f", True), ("1A3b", True), ("1.AA.1.c", True), ("1.A.1.a", False)]
)
@pytest.mark.parametrize("apart", [False, True])
def test_the_fuels_of_industry_are_read_only_if_table_9_points_there(tmp_path, destination, is_read, apart):
    energy, waste = crf() | {"Table1.A(a)s2": INDUSTRY}, crf(2019) | {"Table9": table_9(destination)}
    files = {"a.xlsx": xlsx(energy), "b.xlsx": xlsx(waste)} if apart else {"a.xlsx": xlsx(waste | energy)}
    paths = save(tmp_path, files)
    assert select(read_paths(paths), category="1.A.2", gas="CO2")["value"].tolist() == [65]
    assert select(api.run(paths), category="1.A.2", gas="CO2")["value"].tolist() == [65] * is_read


def test_a_typed_allocation_has_the_fuels_read_too(tmp_path):
    typed = "party,year,category,item,measure,gas,value\nISL,2020,5.C.1,IE 1,allocation,CH4,1.A.2\n"
    paths = save(tmp_path, {"a.xlsx": xlsx(crf() | {"Table1.A(a)s2": INDUSTRY}), "typed.csv": typed})
    assert select(api.run(paths), category="1.A.2", gas="CO2")["value"].tolist() == [65]


def test_a_users_rule_sees_the_fuels_of_industry(tmp_path):
    rule = "much-fuel: {indicator: fuel_consumption, at_most: 800, severity: note, message: Much.}"
    book, rules = save(tmp_path, {"a.xlsx": xlsx(crf() | {"Table1.A(a)s2": INDUSTRY}), "own.yaml": rule})
    [audit] = auditor.audit(book, rules=rules).audits
    assert [(each.category, each.cells[0].cell) for each in audit.findings if each.rule == "much-fuel"] == [
        ("1.A.2", "B5")
    ]


@given(st.text("1235A.abciv ", max_size=5), st.sampled_from(["1A", "1.A", "1.A.", "in 1.AA.", "1A1", "(1.A.1."]))
@settings(max_examples=500)
def test_the_readers_notice_each_spelling_that_the_rule_follows(rest, start):
    followed = [code for code in named_categories(start + rest) if categories.is_under(code, *FURTHER_FUELS)]
    assert not followed or _NAMES_FURTHER_FUELS.search(start + rest)


@pytest.mark.parametrize("name", ["TUR-2023", "USA-2023", "ITA-2025"])
def test_an_audit_of_paths_is_that_of_every_fact_in_them(corpus, name):
    folder = corpus / "submissions" / name
    assert auditor.audit(folder).model_dump_json() == auditor.audit(read_paths([folder])).model_dump_json()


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


def test_no_shipped_rule_judges_the_fuels_that_are_left_unread():
    used = {rule.indicator for profile in profile_names() for rule in load_rulebook(profile).rules.values()}
    assert not used & {"emissions", "fuel_consumption"}

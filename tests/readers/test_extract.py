import csv
import gzip
import io
import re

import openpyxl
import pandas as pd
import pytest
from click.testing import CliRunner
from hypothesis import given
from hypothesis import strategies as st

from auditor.cli import main
from auditor.readers import limits, read_paths
from auditor.readers.extracts import escape, unescape
from tests.readers.exampleland import crf, crf_1996, crt, grid
from tests.readers.forms import fact, read, save, xlsx, zipped

AWKWARD = [
    "=1+1",
    "@SUM(A1)",
    "'quoted",
    "-",
    "a;=1+1",
    "\x1b[31mred",
    "<r>x</r>",
    "_x0041_",
    "⟦41⟧",
    '"',
    "1,234",
    "é",
]


def extract(*arguments):
    return CliRunner().invoke(main, ["extract", *map(str, arguments)])


@pytest.fixture
def inputs(tmp_path):
    sheets = crf()
    sheets["Table5.C"] += [[label, label, 0.1 + 0.2] for label in AWKWARD if label != "1,234"]
    sheets["Table5.B "] = sheets.pop("Table5.B")
    sheets["Table5.A"][10][1] = "25 000,5"
    sheets["Table9"] = grid("Sources and sinks not estimated\nGHG|Source/sink category|Explanation\nCH4|5.A|NA")
    files = {"=a.xlsx": xlsx(sheets), "b.xlsx": xlsx(crt()), "c.xlsx": xlsx(crf_1996())}
    return save(tmp_path / "in", files | {"d.csv": "party,DOC (%),annex_i,k\nXEX,15,no,0.30000000000000004"})


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
def test_an_extract_reads_back_unchanged(tmp_path, inputs, suffix):
    assert extract(*inputs, "-o", tmp_path / f"facts.{suffix}").exit_code == 0
    again = read_paths([tmp_path / f"facts.{suffix}"])
    pd.testing.assert_frame_equal(again.facts, read_paths(inputs).facts, check_exact=True)
    assert not again.notices


@pytest.mark.parametrize(("name", "suffix"), [("EUA-2023", "csv"), ("AUS-2024", "csv"), ("USA-2023", "xlsx")])
def test_a_real_extract_reads_back_unchanged(tmp_path, corpus, real_reading, name, suffix):
    assert extract(corpus / "submissions" / name, "-o", tmp_path / f"facts.{suffix}").exit_code == 0
    pd.testing.assert_frame_equal(read_paths([tmp_path]).facts, real_reading(name).facts, check_exact=True)


def test_an_extract_is_not_held_to_the_limits_of_a_typed_table(tmp_path, inputs, monkeypatch):
    extract(*inputs, "-o", tmp_path / "facts.csv")
    expected, text = read_paths(inputs).facts, (tmp_path / "facts.csv").read_bytes()
    for limit, lowered in (("FILE_BYTES", len(text) // 2), ("ROWS", 100), ("CELLS", 100)):
        monkeypatch.setattr(limits, limit, lowered)
    for content in (text, gzip.compress(text), zipped({"facts.csv": text})):
        assert len(read(tmp_path, content, "again").facts) == len(expected)


@pytest.mark.parametrize("limit", ["FACTS", "EXTRACT_BYTES"])
def test_no_extract_is_written_that_would_not_read_back(tmp_path, inputs, monkeypatch, limit):
    monkeypatch.setattr(limits, limit, 100)
    result = extract(*inputs, "-o", tmp_path / "facts.csv")
    assert (result.exit_code, "fewer submissions" in result.stderr, list(tmp_path.glob("facts*"))) == (2, True, [])


def test_no_text_becomes_a_formula_or_a_terminal_command(tmp_path, inputs):
    for suffix in ("csv", "xlsx"):
        extract(*inputs, "-o", tmp_path / f"facts.{suffix}")
    text = (tmp_path / "facts.csv").read_text(encoding="utf-8-sig")
    for delimiter in ",;":
        cells = [cell for row in csv.reader(io.StringIO(text), delimiter=delimiter) for cell in row]
        assert not [cell for cell in cells if re.match(r"[=+@]|-(?!\d)", cell)]
    assert "'=1+1" in text
    assert "\x1b" not in text
    sheet = openpyxl.load_workbook(tmp_path / "facts.xlsx").active
    assert {cell.data_type for row in sheet.iter_rows() for cell in row} == {"s", "n"}


@given(st.text() | st.lists(st.sampled_from([*AWKWARD, " ", "\n", "⟦", "⟧"])).map("".join))
def test_escaping_is_undone(text):
    escaped = escape(text)
    assert unescape(escaped.strip()) == text
    assert escaped.replace("\n", "").isprintable()


def test_a_value_changed_in_an_extract_is_not_quoted_as_it_was(tmp_path, inputs):
    extract(*inputs, "-o", tmp_path / "facts.csv")
    text = (tmp_path / "facts.csv").read_text(encoding="utf-8-sig").replace("4321.5,thousands", "99,thousands")
    changed = fact(read(tmp_path, text, "changed.csv"), measure="population", year=2020)
    assert (changed.value, changed.typed) == (99, "99")


def test_a_bad_file_gives_status_2_and_the_rest_is_written(tmp_path, inputs):
    result = extract(*inputs, tmp_path / "missing.xlsx", "-o", tmp_path / "facts.csv")
    assert (result.exit_code, (tmp_path / "facts.csv").exists()) == (2, True)
    assert "missing.xlsx: There is no such file" in result.stderr


def test_an_input_is_never_overwritten(inputs):
    before = inputs[-1].read_bytes()
    assert extract(inputs[-1].parent, "-o", inputs[-1]).exit_code == 2
    assert inputs[-1].read_bytes() == before

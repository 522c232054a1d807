"""A real workbook in the tables of 1999-2014, against a second reading that shares no code with the readers."""

import re

import pytest
from openpyxl.utils import get_column_letter
from python_calamine import CalamineWorkbook

from auditor.audits import review
from auditor.readers import read_paths
from tests.readers.forms import fact, problems, select

KEYS = re.compile(r"(NO|NA|NE|IE|C)(,(NO|NA|NE|IE|C))*")
# By sheet, the rows and columns to compare. Tables 8(a) and 10 also have columns of differences.
AREAS = {
    **dict.fromkeys(("Table6", "Table6.A,C", "Table6.Bs1", "Table6.Bs2"), (range(5, 60), "BCDEFGHIJKL")),
    "Summary2": (range(43, 48), "BCDH"),
    "Summary3s2": (range(24, 29), "BCDEFG"),
    "Table8(a)s2": (range(8, 13), "CDIJOP"),
    **{f"Table10s{part}": (range(42, 47), "BCDEFGHIJK") for part in "123"},
    **{f"Table10s{part}.2": (range(42, 47), "B") for part in "123"},
    "Table10s5": ([27], "BCDEFGHIJK"),
    "Table10s5.2": ([27], "B"),
}
# The box gives the time lag in years, and the facts keep months.
FACTORS = {("Table6.A,C", "L15"): 12}


@pytest.fixture(scope="module")
def path(corpus):
    return corpus / "other-formats" / "DEU-2012" / "DEU-2012-2000-v1.2.xls"


@pytest.fixture(scope="module")
def reading(path):
    return read_paths([path])


def test_every_number_and_key_is_among_the_facts(path, reading):
    book, expected = CalamineWorkbook.from_path(path), {}
    for sheet, (rows, columns) in AREAS.items():
        for row, contents in enumerate(book.get_sheet_by_name(sheet).to_python(skip_empty_area=False), start=1):
            for column, content in zip(map(get_column_letter, range(1, 99)), contents, strict=False):
                if row in rows and column in columns and (isinstance(content, float) or KEYS.fullmatch(content)):
                    expected[sheet, f"{column}{row}"] = content
    figures = reading.facts[~reading.facts["measure"].isin(["comment", "era", "documentation"])]
    found = {(each.sheet, each.cell): each for each in figures.itertuples()}
    assert len(expected) > 400
    for cell, content in expected.items():
        each = found.pop(cell)
        if isinstance(content, str):
            assert (each.keys or each.text) == content, cell
        else:
            assert float(each.text or each.value) == pytest.approx(content * FACTORS.get(cell, 1), rel=1e-12), cell
    assert {each.measure for each in found.values()} == {"national_total", "method", "factor_type"}


@pytest.mark.parametrize(
    ("sheet", "cell", "meaning"),
    [
        ("Table6", "C15", (2000, "5.D.1", "", "emissions", "CH4")),
        ("Table6", "C17", (2000, "5.D.3", "Other non-specified", "emissions", "CH4")),
        ("Table6", "D20", (2000, "5.E", "Composting", "emissions", "N2O")),
        ("Table6.A,C", "D11", (2000, "5.A.1", "", "doc_quantity", "")),
        ("Table6.A,C", "H11", (2000, "5.A.1", "", "recovered", "CH4")),
        ("Table6.A,C", "L11", (2000, "5.A", "", "doc", "")),
        ("Table6.A,C", "F36", (2000, "5.C.1.a", "", "emissions", "CO2")),
        ("Table6.Bs1", "F10", (2000, "5.D.2", "", "emissions", "CH4")),
        ("Table6.Bs1", "B14", (2000, "5.D.1", "a. Waste Water", "activity", "")),
        ("Table6.Bs1", "C25", (2000, "5.D", "", "protein", "")),
        ("Table6.Bs1", "G25", (2000, "5.D.1", "human sewage", "emissions", "N2O")),
        ("Summary2", "C45", (2000, "5.D", "", "emissions_co2e", "CH4")),
        ("Table8(a)s2", "I12", (2000, "5.E", "", "previous_co2e", "CH4")),
        ("Table10s2", "B43", (1990, "5.A", "", "emissions", "CH4")),
        ("Table10s3.2", "B44", (2000, "5.D", "", "emissions", "N2O")),
    ],
)
def test_a_cell_means_what_its_headings_say(reading, sheet, cell, meaning):
    found = select(reading, sheet=sheet, cell=cell).query("measure != 'comment'")
    assert list(found[["year", "category", "item", "measure", "gas"]].itertuples(index=False, name=None)) == [meaning]


def test_the_template_is_not_held_against_the_party(reading):
    assert not problems(reading)
    assert select(reading, measure="unrecognised").empty
    assert fact(reading, table="Table5.A", measure="documentation").text.startswith("6.A Solid Waste Disposal")
    [audit] = review(reading)
    assert not [each for each in audit.findings if each.severity == "error" or "DOCf" in each.message]
    assert "doc-out-of-range" in [each.rule for each in audit.findings]

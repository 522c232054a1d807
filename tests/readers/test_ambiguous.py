"""Files in which a figure can be taken in two ways. It is read as its author sees it, or left unread with the cause."""

import pytest
import xlwt

from auditor.readers import read_paths
from tests.readers import forms
from tests.readers.forms import fact, problems, read, select
from tests.readers.test_faults import FAULTS

WIDE = [["party", "year", "activity (kt)"], ["FRA", 2020.0, "1501"], ["FRA", 2021.0, "150155"]]


def numbers(reading):
    return list(reading.facts.dropna(subset="value")[["year", "value"]].itertuples(index=False, name=None))


@pytest.mark.parametrize(
    ("name", "expected", "cause"),
    [
        ("unit-below-table.csv", [], '"All figures in tonnes" seems to give the unit'),
        ("two-units.csv", [], 'both as "kt" and as "t"'),
        ("scale-column.csv", [], "seems to scale the figures"),
        ("second-units-row.csv", [(2019, 1400)], "A4: The row seems to give other units or years"),
        ("second-years-row.csv", [(2019, 1400), (2020, 1500)], "A3: The row seems to give other units or years"),
        ("ordinary-refused.csv", [(2020, 7), (2020, 150), (2020, 0.1)], "For a fiscal year"),
        ("merged-across.xlsx", [(1951, 500), (1991, 5)], "read for the first only"),
        ("total-column.csv", [(2019, 1400), (2020, 1500), (2021, 1600)], None),
        ("footnote-mark.xlsx", [(2021, 155), (2022, 160000)], None),
        ("eurostat-2015.tsv", [], "old edition of Eurostat's env_air_gge"),
    ],
)
def test_what_is_read_and_what_is_said(name, expected, cause):
    reading = read_paths([FAULTS / name])
    said = [problem for problem in problems(reading) if "not the code of a Party" not in problem]
    assert numbers(reading) == expected
    assert {cause in problem for problem in said} == ({True} if cause else set())


def test_a_raised_digit_in_a_reporting_table_is_no_part_of_the_number():
    found = fact(read_paths([FAULTS / "footnote-mark-crt.xlsx"]), sheet="Table5.A", cell="C11")
    assert found.text == "1706¹"


def test_raised_and_struck_digits_in_an_xls_file(tmp_path):
    def finish(book):
        sheet = book.get_sheet(0)
        sheet.write_rich_text(1, 2, ["150", ("1", xlwt.easyfont("escapement superscript"))])
        sheet.write_rich_text(2, 2, [("150", xlwt.easyfont("struck_out on")), ("155", xlwt.Font())])

    assert numbers(read(tmp_path, forms.xls({"Sheet": WIDE}, finish), "input.xls")) == [(2021, 155)]


@pytest.mark.parametrize("form", ["xlsx", "ods", "xls"])
def test_a_visible_copy_counts_before_a_hidden_one(form, libreoffice):
    source = FAULTS / "hidden-old-sheet.xlsx"
    [path] = [source] if form == "xlsx" else libreoffice(source, kind=form)
    assert set(select(read_paths([path]), table="Table5.A")["sheet"]) == {"Table5.A corrected"}


def test_a_share_that_is_merged_over_years_holds_for_each(tmp_path):
    rows = [["party", "measure", 2019.0, 2020.0], ["FRA", "doc", 0.15, ""], ["FRA", "activity", 900.0, ""]]
    content = forms.merged("xlsx", {"Sheet": rows}, {"Sheet": [(1, 2, 1, 3), (2, 2, 2, 3)]})
    assert numbers(read(tmp_path, content)) == [(2019, 0.15), (2020, 0.15), (2019, 900)]


def test_two_spellings_of_one_unit_agree(tmp_path):
    table = "party,year,measure,value (Gg),unit\nFRA,2020,activity,1400,kt\n"
    assert numbers(read(tmp_path, table, "input.csv")) == [(2020, 1400)]


def test_the_national_totals_of_an_older_download():
    totals = select(read_paths([FAULTS / "eea-older-total.csv"]), measure="national_total")
    assert list(totals["value"]) == [60000] * 3

import pytest
from hypothesis import given
from hypothesis import strategies as st

from auditor.readers import read_paths
from auditor.readers.grids.decoding import as_utf8

HEADER = "party,year,category,item,measure,value,unit\n"
WESTERN = ["Côte d'Ivoire", "é", "–", "São Tomé and Príncipe", "Jätevesiliete ää öö", "Ærø søppel", "m³ “x”", "Año"]
OTHERS = ["Осадок", "下水汚泥", "الحمأة", "příští", "Ã©â€“", "CH₄ −1", "µg", "\u200b", "\x1b[0m", "😀"]


def table(*items):
    return HEADER + "".join(f"NOR,{2000 + at},5.B.1,{item},activity,10,kt\n" for at, item in enumerate(items))


@given(st.lists(st.sampled_from(WESTERN + OTHERS), max_size=20), st.sampled_from(["utf-8", "utf-8-sig", "utf-16"]))
def test_unicode_is_read_as_it_was_written(items, encoding):
    assert as_utf8(table(*items).encode(encoding)) == (table(*items).encode(), "")


@given(st.lists(st.sampled_from(WESTERN), min_size=1, max_size=20))
def test_western_text_is_read_rightly_however_short(items):
    assert as_utf8(table(*items).encode("cp1252")) == (table(*items).encode(), "Windows-1252")


def test_one_letter_at_the_end_of_a_large_file_decides():
    text = HEADER * 300_000 + "é"
    assert as_utf8(text.encode("cp1252")) == (text.encode(), "Windows-1252")


@pytest.mark.parametrize(("item", "encoding"), [("é", "cp1252"), ("Осадок", "cp1251"), ("šťáva", "cp1250")])
def test_a_notice_names_an_encoding_that_is_not_unicode(item, encoding, tmp_path):
    (path := tmp_path / "table.csv").write_text(table(item), encoding=encoding)
    reading = read_paths([path])
    assert reading.facts["value"].tolist() == [10]
    (notice,) = (each for each in reading.notices if "Unicode" in each.cause)
    assert (notice.severity, notice.file) == ("warning", "table.csv") and "Windows-125" in notice.cause

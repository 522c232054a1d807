"""Whatever is done to a file, reading it gives facts or a message, never an exception."""

from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from auditor.facts.fact import COLUMNS, IDENTITY
from auditor.facts.measures import MEASURES
from auditor.readers import read_source
from auditor.readers.merge import merge
from auditor.readers.numbers import decimal_mark, parse_number
from auditor.readers.sources import Source
from tests.readers import forms
from tests.readers.exampleland import crf, crf_1996, crt

BOOKS = {"crf": crf, "crt": crt, "1996": crf_1996}
FILES = {
    "xlsx": forms.xlsx(crt(), lambda book: book.worksheets()[0].write_comment("C9", "A comment")),
    "xls": forms.xls(crt()),
    "ods": forms.ods(crt()),
    "csv": b'party,year,measure,value,unit\nITA,2020,doc,15,%\n"Italy",2021,activity,1.5,Mt\n',
}
LABELS = sorted({cell for make in BOOKS.values() for rows in make().values() for row in rows for cell in row}, key=str)
WORDS = [*COLUMNS, *MEASURES, "ITA", "2020", "5.D", "6.A", "CH4", "%", "t", "1,234", "1e999", "-0,5", "NO", "food", ""]
CONTENTS = st.sampled_from(LABELS) | st.text(max_size=8) | st.floats(allow_nan=False, allow_infinity=False)
EDITS = st.lists(st.tuples(st.floats(0, 1), st.integers(0, 8), st.binary(max_size=8)), min_size=1, max_size=4)


def survives(data):
    outcome = read_source(Source("file", lambda: data, named=True))
    assert outcome.facts or outcome.notices
    assert len({fact[: len(IDENTITY)] for fact in outcome.facts}) == len(outcome.facts)
    if outcome.facts:
        # It validates the facts, once a workbook without a stamp has been placed or refused.
        merge([outcome], [])


def damaged(data, edits):
    for place, removed, inserted in edits:
        at = int(place * len(data))
        data = data[:at] + inserted + data[at + (removed or len(inserted)) :]
    return data


@pytest.mark.parametrize("kind", FILES)
@given(edits=EDITS)
def test_damaged_bytes(kind, edits):
    survives(damaged(FILES[kind], edits))


@given(st.sampled_from(["xlsx", "ods"]), st.data(), EDITS)
def test_damaged_markup_in_a_sound_zip(kind, data, edits):
    members = forms.unzipped(FILES[kind])
    name = data.draw(st.sampled_from(sorted(members)))
    survives(forms.zipped(members | {name: damaged(members[name], edits)}))


@given(st.sampled_from(sorted(BOOKS)), st.data())
def test_cells_overwritten_and_rows_moved(era, data):
    sheets = BOOKS[era]()
    rows = sheets[data.draw(st.sampled_from(sorted(sheets)))]
    some_row = st.integers(0, len(rows) - 1)
    for row, column, content in data.draw(st.lists(st.tuples(some_row, st.integers(0, 12), CONTENTS), max_size=8)):
        rows[row][column : column + 1] = [content]
    for source, target in data.draw(st.lists(st.tuples(some_row, some_row), max_size=3)):
        rows[target] = rows[source]
    survives(forms.xlsx(sheets))


@given(
    st.sampled_from([["party", "measure", "value"], ["party"], COLUMNS]),
    st.lists(st.lists(st.sampled_from(WORDS) | st.text(max_size=5), max_size=18), min_size=2, max_size=5),
)
def test_any_words_in_a_flat_table(header, rows):
    survives(forms.delimited([header + rows[0][:3], *(["ITA", *row] for row in rows[1:])]).encode())


@given(st.decimals(-(10**9), 10**9, places=2), st.sampled_from([",.", ".,", " ,", "'.", "\u202f,"]))
def test_a_number_reads_back_in_any_regions_marks(number: Decimal, marks):
    typed = f"{number:,}".translate(str.maketrans(",.", marks))
    assert parse_number(typed, decimal_mark([typed])) == float(number)


@pytest.mark.parametrize(
    "text", ["1,23,4", "1.2.3", "12 34", "1,2 345", "nan", "inf", "1e999", "1_000", "0x10", "5-", "."]
)
def test_what_only_resembles_a_number_is_none(text):
    assert parse_number(text, ".") is None

import io

import pypdf
import pytest

from auditor.readers import limits
from auditor.readers.report import read_report, words
from auditor.readers.report.tables import printed
from tests.report.making import HEADER, pdf, report_of, word

LONG = "The amounts that were deposited before 1990 are derived from the population of the towns and cities. " * 3


def test_paragraphs_and_tables_stay_whole_with_their_page_heading_and_category(tmp_path):
    pages = [
        [(16, "7 Waste"), (13, "7.2 Solid waste disposal"), (10, LONG + "This sentence goes on")],
        [(10, "on the next page."), (10, "Table 7.1: Amounts"), (9, HEADER), (9, ["Managed", *"123456"])],
        [(9, ["Unmanaged", *"654321"]), (13, "7.3 Other matters"), (10, LONG)],
    ]
    blocks = report_of(tmp_path, pdf(pages), "a.pdf").blocks
    assert [(b.kind, [line.page for line in b.lines], b.category) for b in blocks if b.kind != "heading"] == [
        ("paragraph", [1, 2], "5.A"),
        ("paragraph", [2], "5.A"),
        ("table", [2, 2, 3], "5.A"),
        ("paragraph", [3], "5"),
    ]
    assert blocks[2].text == LONG + "This sentence goes on on the next page."
    assert (blocks[4].heading, blocks[4].caption) == ("7.2 Solid waste disposal", "Table 7.1: Amounts")


def test_a_table_on_its_side_is_read(tmp_path):
    writer = pypdf.PdfWriter(clone_from=io.BytesIO(pdf([[(10, LONG), (9, HEADER), (9, ["Managed", *"123456"])]])))
    writer.pages[0].rotate(90).transfer_rotation_to_content()
    writer.write(stream := io.BytesIO())
    [[series]] = report_of(tmp_path, stream.getvalue(), "a.pdf").series
    assert {year: each.value for year, each in series.figures.items()} == {2015 + n: n for n in range(1, 7)}


def test_empty_cells_and_halves_side_by_side_keep_their_years(tmp_path):
    across = [HEADER, ["A", "1.5", "", "NO", "2.5*", "", "3.5"]]
    down = [["Year", "B", "Year", "B"], *([str(1990 + n), f"{n}.1", str(1993 + n), f"{n}.2"] for n in range(3))]
    [first], [second] = report_of(tmp_path, word(across, "# Next", down)).series
    assert {year: each.value for year, each in first.figures.items()} == {2016: 1.5, 2019: 2.5, 2021: 3.5}
    assert [each.value for _, each in sorted(second.figures.items())] == [0.1, 1.1, 2.1, 0.2, 1.2, 2.2]


@pytest.mark.parametrize(
    ("text", "mark", "value", "step"),
    [
        ("1,234", ".", 1234, 1),
        ("1,234", ",", 1.234, 0.001),
        ("32 737,30", ".", 32737.3, 0.01),
        ("(12.5)", ".", -12.5, 0.1),
        ("0.2 (b)", ",", 0.2, 0.1),
        ("0,00", ",", 0, 0.01),
        ("1.25E-03", ".", 0.00125, 0.00001),
        ("123¹", ".", 123, 1),
    ],
)
def test_a_number_and_its_last_digit(text, mark, value, step):
    assert printed(text, mark)[:2] == pytest.approx((value, step))


@pytest.mark.parametrize(
    ("text", "codes"),
    [
        ("4.A Solid Waste Disposal", {"5.A"}),
        ("CRF 5D1", {"5.D.1"}),
        ("Industrial waste water and landfills", {"5.D.2", "5.A"}),
        ("The waste is used for energy.", set()),
    ],
)
def test_categories_by_name_and_code(text, codes):
    assert {code for _, code in words.categories_in(text)} == codes


def locked():
    writer = pypdf.PdfWriter(clone_from=io.BytesIO(pdf([[(10, LONG)]])))
    writer.encrypt("secret", algorithm="RC4-128")
    writer.write(stream := io.BytesIO())
    return stream.getvalue()


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (lambda: pdf([[], []]), "may be a scan"),
        (locked, "locked with a password"),
        (lambda: pdf([[(10, LONG)]])[:120], "damaged"),
        (lambda: word(LONG)[:9000], "damaged"),
        (lambda: b"", "no PDF or Word file"),
        (lambda: pdf([[]] * (limits.REPORT_PAGES + 1)), "limit of 2,000"),
    ],
)
def test_a_file_that_cannot_be_read_is_named_with_a_remedy(tmp_path, content, cause):
    [notice] = report_of(tmp_path, content(), "a.pdf").notices
    assert (notice.severity, notice.file) == ("error", "a.pdf")
    assert cause in notice.cause
    assert notice.remedy


def test_pages_without_text_are_named(tmp_path):
    [notice] = report_of(tmp_path, pdf([[(10, LONG)], [], [], []]), "a.pdf").notices
    assert notice.severity == "warning"
    assert "2-4" in notice.cause


def test_a_review_that_keeps_the_report_does_not_read_it_again(tmp_path, monkeypatch):
    first = report_of(tmp_path, pdf([[(13, "7.2 Landfills"), (10, LONG), (9, HEADER)]]), "a.pdf")
    first.keep_in(tmp_path)
    monkeypatch.delattr("auditor.readers.report.pdf.pdf_lines")
    assert read_report([tmp_path / "a.pdf"], [tmp_path]).blocks == first.blocks

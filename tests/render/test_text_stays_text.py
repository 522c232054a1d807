"""Whatever a label holds, each output shows it as text."""

import io
import json
from html.parser import HTMLParser
from xml.etree import ElementTree

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from auditor.documents import audit_files
from auditor.facts.measures import MEASURES
from auditor.facts.records import Notice
from auditor.render import pdf, style, terminal
from auditor.render.excel import Book, Column, Formula
from auditor.render.excerpts import Excerpt, ExcerptColumn, ExcerptRow
from auditor.result import Audit
from tests import pdfs
from tests.render import examples

ODD = '=1+1 "><script>x()</script><blink id="odd"> [bold] $\\frac$ {{7*7}} <!--contents--> \x1b[2J\x9b\u202e'
# Fields whose values are ours, and that select a branch of a template.
FIXED = {
    "severity",
    "principle",
    "direction",
    "id",
    "rule",
    "gas",
    "origin",
    "status",
    "role",
    "kind",
    "calculated_basis",
    "sector",
    "sectors",
}


def spoiled(value):
    if isinstance(value, dict):
        return {key: each if key in FIXED else spoiled(each) for key, each in value.items()}
    if isinstance(value, list):
        return [spoiled(each) for each in value]
    return ODD if isinstance(value, str) and value not in MEASURES else value


@pytest.fixture(scope="module")
def odd_audit():
    fields = spoiled(examples.audit().model_dump())
    fields["trends"][0]["category"] = "5.A"
    return Audit(**fields)


@pytest.fixture(scope="module")
def files(odd_audit):
    excerpt = Excerpt(ODD, ODD, [ExcerptColumn("B", ODD, ODD)], [ExcerptRow(1, ODD, {"B": ODD})], ["B1"], "B1")
    notices = [Notice(severity=severity, cause=ODD, file=ODD) for severity in ("error", "note")]
    made, pending = audit_files.render(odd_audit, notices, {"a1": [excerpt]})
    return made | {"report.pdf": pending}


def test_html(files):
    tags = []
    parser = HTMLParser()
    parser.handle_starttag = lambda tag, attributes: tags.append((tag, dict(attributes)))
    parser.feed(files["report.html"])
    names = [tag for tag, _ in tags]
    assert names.count("script") == 1 and "blink" not in names
    assert "&lt;script&gt;x()" in files["report.html"]
    assert not set("\x1b\x9b\u202e") & set(files["report.html"])
    links = [value for _, attributes in tags for key, value in attributes.items() if key.endswith(("href", "src"))]
    assert links and all(link.startswith("#") for link in links)


def test_pdf(files):
    assert "<script>x()</script>" in pdfs.read(files["report.pdf"]).pages[0].extract_text()


def test_json_keeps_the_text_exactly_and_prints_no_control_character(files):
    assert json.loads(files["audit.json"])["audits"][0]["findings"][0]["message"] == ODD
    assert files["audit.json"].decode("ascii").replace("\n", "").isprintable()


def test_findings_workbook(files):
    cells = [cell for row in openpyxl.load_workbook(io.BytesIO(files["findings.xlsx"]))["Findings"] for cell in row]
    odd = [cell for cell in cells if str(cell.value).startswith("=1+1")]
    assert odd and {cell.data_type for cell in odd} == {"s"}


def test_terminal(odd_audit, capsys):
    terminal.show([odd_audit])
    shown = capsys.readouterr().out
    assert "[bold]" in shown and not set("\x1b\x9b\u202e") & set(shown)


def test_folder(odd_audit):
    assert audit_files.folder_name(odd_audit.model_copy(update={"party": "../../x"})) == "x-2023"


def through_excel(value):
    book = Book()
    book.table("Sheet", [Column("value")], [[value]])
    return openpyxl.load_workbook(io.BytesIO(book.to_bytes()))["Sheet"]["A2"]


@pytest.mark.parametrize("text", ["=1+1", "{=1+1}", "+1", "@A1", "007", "https://example.org", "<r><t>&</r>"])
def test_excel_cell(text):
    cell = through_excel(text)
    assert (cell.value.rstrip(), cell.data_type, cell.hyperlink) == (text, "s", None)


@given(st.text(st.characters(), min_size=1))
def test_any_text_gives_an_excel_file_that_opens(text):
    assert through_excel(text).data_type == "s"


def test_a_row_is_as_tall_as_its_wrapped_text():
    book = Book()
    book.table("Sheet", [Column("text", 11, wrap=True)], [["short"], ["three long sentences follow"]])
    rows = openpyxl.load_workbook(io.BytesIO(book.to_bytes()))["Sheet"].row_dimensions
    assert rows[2].height is None and rows[3].height > 40


def test_other_excel_values():
    assert through_excel(Formula("=1+1", 2)).data_type == "f"
    assert [through_excel(value).value for value in (1.5, float("nan"), None, True)] == [1.5, None, None, "yes"]
    assert through_excel("x" * 40_000).value == "x" * 32_766 + "…"


def test_a_chart_keeps_its_labels_as_text_and_is_the_same_each_time():
    @style.chart
    def draw():
        axes = style.new_axes(ODD)
        style.plot_years(axes, {2020: 1, 2021: 2}, "$x^2$ 中", style.SUBMITTED)
        style.legend(axes)
        return style.to_svg(axes.figure, ODD)

    svg = draw()
    texts = [node.text for node in ElementTree.fromstring(svg.replace("xlink:", "")).iter("text")]
    assert "$x^2$ 中" in texts and any(text.startswith('=1+1 "><script>') for text in texts)
    assert draw() == svg


def test_rendering_fetches_nothing(tmp_path):
    (tmp_path / "own.css").write_text("p::after { content: 'FETCHED' }", encoding="utf-8")
    page = f'<link rel="stylesheet" href="{(tmp_path / "own.css").as_uri()}"><p>Alone</p>'
    assert pdfs.read(pdf.here(page)).pages[0].extract_text() == "Alone"

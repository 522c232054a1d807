"""What was typed in Word and Excel is read as a reader of the file sees it."""

import io
import zipfile

import docx
import openpyxl
import pytest
import xlsxwriter
from docx.enum.style import WD_STYLE_TYPE
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.comments import Comment
from openpyxl.styles import Font
from PIL import Image

from auditor import AuditorError
from auditor.documents.questions_xlsx import questions_workbook
from auditor.readers.rich_text import LOWERED, RAISED, Run, plain_text
from auditor.readers.word import read_word
from auditor.review.answer_files import read_answers
from auditor.review.answers import with_answers
from tests.review.test_letters import block, letter, starting
from tests.review.working import FILES, MCF, by_rule, opened, rerun, rows_of, texts, type_into

TYPED = FILES / "typed"
CONTROL = ["The figure was mistyped; it will be corrected."]
REPLIES = {
    "superscript.docx": ["We flare 12 × 10⁶ m³ a year, of 1500²"],
    "equation.docx": ["DOC is 1/2 of it"],
    "symbol-font.docx": ["Share is ≥5, range 2-3, factor 4×10"],
    "strikethrough.docx": ["The figure is correct; DOC is 0.15"],
    "table-empty-cells.docx": ["2019 | 2020 | 2021\n|  | 7"],
    "hyperlink.docx": ["See this report (https://example.invalid/nid.pdf)"],
    "control.docx": CONTROL,
    "strict.docx": CONTROL,
    "word-online.docx": CONTROL,
    "embedded-object.docx": ["[an embedded object: see the file]"],
    "formatted.docx": [
        "We landfilled 2.5 × 10⁶ t, and flared 40 m³/h; k is 0.05 yr⁻¹.",
        "The factor is 16/12.",
        "The oxidation factor is 0. We agree.",
        "We will check.",
        "See this report (https://example.invalid/nid.pdf).",
        "[an inserted document: see the file]",
        "Recovery is ≤ 5 kt.",
    ],
    "comment.xlsx": ["2.5 x 10⁶ t", "COMMENT: the sign is a typing slip."],
}


def said(path):
    return [reply.text for reply in read_answers(path).replies]


@pytest.mark.parametrize("name", REPLIES)
def test_a_reply_says_what_its_reader_sees(name):
    assert said(TYPED / name) == REPLIES[name]
    assert all(reply.finding for reply in read_answers(TYPED / name).replies)


def test_the_same_after_libreoffice_has_saved_them(libreoffice):
    # Without its optional module Math, LibreOffice drops equations.
    names = [name for name in list(REPLIES)[:8] if name != "equation.docx"]
    *saved, formatted = libreoffice(*(TYPED / name for name in [*names, "formatted.docx"]), kind="docx")
    assert {path.name: said(path) for path in saved} == {name: REPLIES[name] for name in names}
    assert {REPLIES["formatted.docx"][number] for number in (0, 2, 3, 4, 6)} <= set(said(formatted))
    assert "Click or tap" not in " ".join(said(formatted))


def run(text, properties=""):
    return f'<w:r><w:rPr>{properties}</w:rPr><w:t xml:space="preserve">{text}</w:t></w:r>'


def math(text):
    return f"<m:r><m:t>{text}</m:t></m:r>"


def field(code, result):
    begin, separate, end = (f'<w:r><w:fldChar w:fldCharType="{each}"/></w:r>' for each in ("begin", "separate", "end"))
    return f"{begin}<w:r><w:instrText>{code}</w:instrText></w:r>{separate}{run(result)}{end}"


def as_read(document):
    document.save(stream := io.BytesIO())
    return read_word(stream.getvalue())


UP, DOWN = '<w:vertAlign w:val="superscript"/>', '<w:vertAlign w:val="subscript"/>'
FRACTION = f"<m:f><m:num>{math('a+b')}</m:num><m:den>{math('2')}</m:den></m:f>"
HALF = f"<m:f><m:num>{math('1')}</m:num><m:den>{math('2')}</m:den></m:f>"
SUM = "<m:naryPr><m:chr m:val='∑'/></m:naryPr>"
CHECK_BOX = "<w:ffData><w:checkBox><w:default w:val='0'/><w:checked/></w:checkBox></w:ffData>"


@pytest.mark.parametrize(
    ("markup", "text"),
    [
        (run("10") + run("-", UP) + run("3 ", UP + "<w:b/>") + run("kg CH") + run("4", DOWN), "10⁻³ kg CH₄"),
        (
            run("e") + run("-kt", UP) + run(", DOC") + run("f", DOWN) + run(", 2") + run("0.5", UP),
            "e^(-kt), DOC_f, 2^(0.5)",
        ),
        (run("1") + run("st", UP) + run(" of May") + run("*", UP), "1st of May*"),
        (run("10") + run("6", '<w:position w:val="6"/>') + run(" 1", '<w:position w:val="1"/>'), "10⁶ 1"),
        (run("10") + run("6", '<w:rStyle w:val="Derived"/>'), "10⁶"),
        (run("10") + run("6", '<w:rStyle w:val="Derived"/><w:vertAlign w:val="baseline"/>'), "106"),
        ('<w:pPr><w:pStyle w:val="Struck"/></w:pPr>' + run("not ") + run("so", '<w:strike w:val="false"/>'), "so"),
        (run("a", "<w:dstrike/>") + run("b", "<w:webHidden/>") + run("c", "<w:vanish/>"), "b"),
        (run("5 ") + run("m", '<w:rFonts w:ascii="Symbol"/>') + run("g"), "5 μg"),
        (
            '<w:r><w:sym w:font="Wingdings" w:char="F0FC"/><w:sym w:font="Webdings" w:char="F061"/></w:r>',
            "✓[a symbol: see the file]",
        ),
        (field(' HYPERLINK "https://example.invalid/a b" \\o "tip"', "here"), "here (https://example.invalid/a b)"),
        (field('HYPERLINK "https://example.invalid/"', "example.invalid"), "example.invalid"),
        (field('HYPERLINK \\l "_Toc1"', "above") + field("REF x", " table 3"), "above table 3"),
        (f"<w:fldSimple w:instr='HYPERLINK \"ftp://x.invalid\"'>{run('it')}</w:fldSimple>", "it (ftp://x.invalid)"),
        (f'<w:r><w:fldChar w:fldCharType="begin">{CHECK_BOX}</w:fldChar><w:fldChar w:fldCharType="end"/></w:r>', "☒"),
        (
            f"<w:moveFrom>{run('a')}</w:moveFrom><w:moveTo>{run('b')}</w:moveTo><w:ins><w:del>{run('c')}</w:del></w:ins>",
            "b",
        ),
        (f"<w:sdt><w:sdtPr><w:showingPlcHdr/></w:sdtPr><w:sdtContent>{run('Choose')}</w:sdtContent></w:sdt>", ""),
        (f"<w:sdt><w:sdtPr/><w:sdtContent>{run('Yes')}</w:sdtContent></w:sdt>", "Yes"),
        (
            run("See") + f"<w:r><w:pict><w:txbxContent><w:p>{run('boxed')}</w:p></w:txbxContent></w:pict></w:r>",
            "See\nboxed",
        ),
        (f"<m:oMath>{math('3')}{FRACTION}</m:oMath>", "3((a+b)/2)"),
        (f"{run('2')}<m:oMath>{HALF}</m:oMath>", "2 1/2"),
        (f"<m:oMath><m:sSup><m:e>{math('10')}</m:e><m:sup>{math('6')}</m:sup></m:sSup></m:oMath>", "10⁶"),
        (f"<m:oMath><m:rad><m:deg/><m:e><m:d><m:e>{math('1-x')}</m:e></m:d></m:e></m:rad></m:oMath>", "√(1-x)"),
        (
            f"<m:oMath><m:nary>{SUM}<m:sub>{math('i')}</m:sub><m:e>{math('W')}</m:e></m:nary></m:oMath>",
            "∑_i W",
        ),
    ],
)
def test_a_paragraph_of_word(markup, text):
    document = docx.Document()
    (raised := document.styles.add_style("Raised", WD_STYLE_TYPE.CHARACTER)).font.superscript = True
    document.styles.add_style("Derived", WD_STYLE_TYPE.CHARACTER).base_style = raised
    document.styles.add_style("Struck", WD_STYLE_TYPE.PARAGRAPH).font.strike = True
    document.element.body.insert(0, parse_xml(f"<w:p {nsdecls('w', 'm')}>{markup}</w:p>"))
    assert [line.text for line in as_read(document).lines] == [text]


def test_merged_cells_and_deleted_rows_keep_each_figure_in_its_column():
    table = (document := docx.Document()).add_table(4, 3)
    table.cell(0, 0).merge(table.cell(0, 1)).text = "Site"
    table.cell(1, 0).merge(table.cell(2, 0)).text = "North"
    for row, column, text in ((0, 2, "2021"), (1, 2, "7\nor 8"), (2, 1, "b"), (3, 0, "deleted")):
        table.cell(row, column).text = text
    table.rows[3]._tr.get_or_add_trPr().append(parse_xml(f"<w:del {nsdecls('w')}/>"))
    lines = as_read(document).lines
    assert [line.text for line in lines] == ["Site | (merged) | 2021", "North |  | 7; or 8", "(merged) | b |"]
    assert [(line.table, len(line.cells)) for line in lines] == [(1, 3)] * 3


def test_a_list_in_an_answer_keeps_its_numbers(audit, tmp_path):
    last = starting(document := letter(audit), "Answer:")[0]
    for style, text in (("List Number 2", "Meter"), ("List Number 2", "Estimate"), ("List Bullet", "See 2.")):
        last._p.addnext((last := document.add_paragraph(text, style))._p)
    document.save(tmp_path / "reply.docx")
    assert said(tmp_path / "reply.docx") == ["1. Meter\n2. Estimate\n• See 2."]


def test_an_answer_that_was_moved_answers_the_question_that_it_stands_under():
    [reply] = read_answers(TYPED / "answer-moved.docx").replies
    assert (reply.finding, reply.where, reply.text) == ("a6ecb4a2cd5e", "answer", "Meant for two.")


@pytest.mark.parametrize(("place", "number", "where"), [("below another", 1, "beside"), ("at the end", 0, "answer")])
def test_an_answer_that_was_moved_elsewhere(audit, tmp_path, place, number, where):
    first, second, *_ = starting(document := letter(audit), "Answer:")
    first.add_run("One.")
    second.add_run("Two.")
    (second if place == "below another" else document.paragraphs[-1])._p.addnext(first._p)
    document.save(tmp_path / "reply.docx")
    replies = {reply.text: (reply.finding, reply.where) for reply in read_answers(tmp_path / "reply.docx").replies}
    assert replies == {"One.": (audit.findings[number].id, where), "Two.": (audit.findings[1].id, "answer")}


def test_an_answer_whose_question_was_deleted_does_not_go_to_the_one_above(audit, tmp_path):
    starting(document := letter(audit), "Answer:")[1].add_run("Two.")
    for element in block(document, 1)[:-1]:
        element.getparent().remove(element)
    document.save(tmp_path / "reply.docx")
    [reply] = read_answers(tmp_path / "reply.docx").replies
    assert (reply.finding, reply.text) == (audit.findings[1].id, "Two.")


def repacked(path, rename=lambda name: name, change=lambda data: data, **more):
    with zipfile.ZipFile(path) as old:
        parts = {rename(name): change(old.read(name)) for name in old.namelist()}
    with zipfile.ZipFile(path, "w") as new:
        for name, data in (parts | more).items():
            new.writestr(name, data)
    return path


def test_a_damaged_word_file_is_named(audit, tmp_path):
    letter(audit).save(path := tmp_path / "reply.docx")
    with pytest.raises(AuditorError, match=r"reply\.docx.*damaged"):
        read_answers(repacked(path, change=lambda data: data.replace(b"</w:body>", b"")))


@pytest.fixture
def form(audit, tmp_path):
    (path := tmp_path / "reply.xlsx").write_bytes(questions_workbook(audit))
    return path


def rich(*parts):
    return CellRichText([TextBlock(InlineFont(**each[1]), each[0]) if type(each) is tuple else each for each in parts])


@pytest.mark.parametrize("kind", [None, "xlsx", "ods", "xls"])
def test_a_reply_in_excel(audit, form, request, kind):
    with opened(form, "Questions") as sheet:
        sheet["H2"] = rich("It is ", ("not ", {"strike": True}), "2.5 × 10", ("6", {"vertAlign": "superscript"}), " t")
        sheet["H3"], sheet["H3"].hyperlink = "The report", "https://example.invalid/nid.pdf"
        sheet["G3"].comment = Comment("Which year?", "Team")
        added = sheet.parent.create_sheet("Data")
        added.append([2019, 2020, 2021])
        added.append(["withdrawn", None, 0.15])
        added["A2"].font, added["C2"].number_format = Font(strike=True), "0%"
    path = request.getfixturevalue("libreoffice")(form, kind=kind)[0] if kind else form
    first, second = (finding.id for finding in audit.findings[:2])
    assert [(reply.finding, reply.text) for reply in read_answers(path).replies] == [
        (first, "It is 2.5 × 10⁶ t"),
        (second, "The report (https://example.invalid/nid.pdf)"),
        (second, "Which year?"),
        ("", "Sheet Data:\n2019 | 2020 | 2021\n |  | 15%"),
    ]


def test_dates_text_boxes_pictures_and_threaded_comments_of_excel(tmp_path):
    Image.new("1", (2, 2)).save(picture := tmp_path / "scan.png")
    with xlsxwriter.Workbook(path := tmp_path / "reply.xlsx") as book:
        sheet = book.add_worksheet("Questions")
        sheet.write_row("A1", ["id", "answer"])
        sheet.write_column("A2", ["a", "b", "c"])
        sheet.write_number("B2", 45658, book.add_format({"num_format": "d mmm yyyy"}))
        sheet.insert_textbox("B3", "In a box")
        sheet.insert_image("B4", picture)
        sheet.write_comment("B2", "[Threaded comment] Your version of Excel allows you to read it.")
    thread = b'<Relationship Id="t" Type="x/threadedComment" Target="../thread.xml"/></Relationships>'
    posts = "".join(f'<threadedComment ref="B2"><text>{text}</text></threadedComment>' for text in ("Sure?", "Yes."))
    repacked(
        path,
        rename=lambda name: name.replace("workbook.xml", "book2.xml"),
        change=lambda data: data.replace(b"workbook.xml", b"book2.xml").replace(
            b"</Relationships>", thread if b"comments1" in data else b"</Relationships>"
        ),
        **{"xl/thread.xml": f"<ThreadedComments>{posts}</ThreadedComments>"},
    )
    assert [(reply.finding, reply.text) for reply in read_answers(path).replies] == [
        ("a", "2025-01-01"),
        ("a", "Sure?\nYes."),
        ("b", "In a box"),
        ("c", "[a picture: see the file]"),
    ]


def test_a_reply_in_strict_open_xml_of_excel(form):
    with opened(form, "Questions") as sheet:
        sheet["H2"] = rich("10", ("6", {"vertAlign": "superscript"}))
    usual, strict = b"schemas.openxmlformats.org/%b/2006/", b"purl.oclc.org/ooxml/%b/"
    for name in (b"spreadsheetml", b"officeDocument"):
        repacked(form, change=lambda data, name=name: data.replace(usual % name, strict % name))
    assert said(form) == ["10⁶"]


def test_struck_words_in_the_findings_are_left_out():
    assert read_answers(TYPED / "findings-strikethrough.xlsx").rows[0].text("answer") == "It is right"


@pytest.mark.parametrize(("name", "words"), [("cp1251", "Единица измерения: человек"), ("cp1250", "příští")])
def test_a_csv_in_a_code_page_gives_its_words_or_a_warning(audit, name, words):
    file = read_answers(TYPED / f"findings-{name}.csv")
    warnings = [notice.cause for notice in with_answers(audit, [file])[1] if "not Unicode" in notice.cause]
    assert any(words in row.text("answer") for row in file.rows) or warnings
    assert file.encoding in warnings[0]


def test_a_row_that_is_struck_out_as_done_keeps_its_entries_and_a_comment_is_private(audit, sheet):
    row = type_into(sheet, MCF, status="resolved", answer="A slip.", private_remark="Checked.")
    book = openpyxl.load_workbook(sheet)
    for cell in book["Findings"][row]:
        cell.font = Font(strike=True)
    book["Findings"].cell(row, 3).comment = Comment("Too blunt?", "Ann")
    book.save(sheet)
    found = by_rule(rerun(audit, sheet)[0], MCF)
    assert (found.status, found.answer, texts(found, "remark")) == ("resolved", "A slip.", ["Checked.\nToo blunt?"])
    assert rows_of(openpyxl.load_workbook(sheet)["Findings"])[row - 2]["private_remark"] == "Checked.\nToo blunt?"


@settings(derandomize=True, max_examples=60, deadline=None)
@given(st.lists(st.builds(Run, st.text("01-.a ", max_size=4), st.sampled_from(["", RAISED, LOWERED]), st.booleans())))
def test_it_makes_no_difference_where_an_office_program_splits_its_runs(runs):
    split = [each._replace(text=character) for each in runs for character in each.text]
    assert plain_text(split) == plain_text(runs) == plain_text(each for each in runs if not each.is_struck)

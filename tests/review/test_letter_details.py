"""The head of the letter, the team's template, and what the letter leaves out."""

import io
import zipfile

import docx
import openpyxl
import pytest
from docx.oxml import OxmlElement
from docx.oxml.ns import qn

from auditor import AuditorError
from auditor.documents.questions_docx import check_template, questions_document
from auditor.documents.threads import awaiting, cited
from auditor.engine.result import Explanation
from auditor.facts.records import Cell, InputFile
from auditor.review import edits
from auditor.review.letter_details import detail_entries, details
from auditor.review.numbers import numbered
from auditor.review.record import ReviewRecord
from tests.review.test_letters import letter, starting, taken_in
from tests.review.test_questions import headings
from tests.review.working import run


def letterhead():
    """As a German Word saves it, where the styles have other ids; with a page number, and without a style Title."""
    document = docx.Document()
    document.styles["Heading 2"].font.name = "Georgia"
    document.styles["Heading 2"].style_id, document.styles["Normal"].style_id = "berschrift2", "Standard"
    document.styles["Title"].delete()
    document.sections[0].header.paragraphs[0].text = "Secretariat of Examplia"
    (footer := document.sections[0].footer.paragraphs[0]).text = "Page "
    footer._p.append(OxmlElement("w:fldSimple", {qn("w:instr"): "PAGE"}))
    document.add_paragraph("Our reference: RS/17")
    document.save(saved := io.BytesIO())
    return saved.getvalue()


def test_the_folder_remembers_the_details_and_the_template(table, tmp_path, no_pdf_layout):
    (template := tmp_path / "our paper.docx").write_bytes(letterhead())
    given = ("--date", "2025-03-03", "--deadline", "2025-03-17", "--sender", "A. Reviewer", "--template", template)
    assert run("audit", table, "--out", tmp_path, *given).exit_code == 0
    template.unlink()
    assert run("audit", folder := tmp_path / "XEX-2023", "--team", "A and B").exit_code == 0
    assert [each.text for each in docx.Document(folder / "questions.docx").paragraphs[:7]] == [
        *("Our reference: RS/17", "Questions on the waste sector", "XEX, 2023 submission"),
        *("Date:\t3 March 2025", "From:\tA. Reviewer", "To:\t[Fill in the addressee]", "Reply by:\t17 March 2025"),
    ]
    assert starting(docx.Document(folder / "review-findings.docx"), "Review team:\tA and B")
    assert ("Reply by", "17 March 2025") in openpyxl.load_workbook(folder / "questions.xlsx")["About"].values


@pytest.mark.parametrize(
    ("given", "words"),
    [
        (("--date", "3/4/2025"), "is not a date"),
        (("--date", "2025-03-03", "--deadline", "2025-03-01"), "before the date of the letter"),
        (("--template", "absent.docx"), "no such file"),
        (("--template", __file__), "no Word file"),
    ],
)
def test_a_bad_detail_is_refused_before_anything_is_written(table, tmp_path, given, words):
    result = run("audit", table, "--out", tmp_path / "out", *given)
    assert (result.exit_code, words in result.output, (tmp_path / "out").exists()) == (2, True, False)


def test_a_template_must_not_carry_text_to_the_party_unnoticed(audit):
    document = docx.Document(io.BytesIO(letterhead()))
    document.add_comment(document.paragraphs[0].runs[0], "Internal")
    document.save(commented := io.BytesIO())
    for data, words in ((commented.getvalue(), "comments"), (questions_document(audit), "document of a review")):
        with pytest.raises(AuditorError, match=words):
            check_template(data, "paper.docx")


def test_a_dotx_is_a_template_too(audit):
    with zipfile.ZipFile(io.BytesIO(letterhead())) as source, zipfile.ZipFile(dotx := io.BytesIO(), "w") as target:
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(b"document.main+xml", b"template.main+xml"))
    check_template(dotx.getvalue(), "paper.dotx")
    assert headings(docx.Document(io.BytesIO(questions_document(audit, dotx.getvalue()))))


def test_a_reply_on_the_teams_paper_is_placed_after_libreoffice_has_saved_it(audit, tmp_path, libreoffice):
    document = docx.Document(io.BytesIO(questions_document(audit, letterhead())))
    assert starting(document, "Question W.1")[0].style.font.name == "Georgia"
    assert document.sections[0].header.paragraphs[0].text == "Secretariat of Examplia"
    assert not any(finding.id in each.text for finding in audit.findings for each in document.paragraphs)
    starting(document, "Date:")[0].runs[-1].text = "3 March 2025"
    starting(document, "Answer:")[1].add_run("It is metered.")
    document.save(path := tmp_path / "reply.docx")
    result, notices = taken_in(audit, docx.Document(*libreoffice(path, kind="docx")), tmp_path / "again.docx")
    assert ([each.answer for each in result.findings[:3]], notices) == (["", "It is metered.", ""], [])


def test_without_bookmarks_an_answer_does_not_go_to_another_finding_of_its_number(audit, tmp_path):
    starting(document := letter(audit), "Answer:")[0].add_run("A slip.")
    for mark in document.element.xpath("//w:bookmarkStart | //w:bookmarkEnd"):
        mark.getparent().remove(mark)
    result, _ = taken_in(audit.model_copy(update={"findings": audit.findings[1:]}), document, tmp_path / "reply.docx")
    assert not any(each.answer for each in result.findings)
    assert "Question W.1 reads: A slip." in [each.text for each in result.unplaced_text]


def test_the_details_can_be_undone_and_do_not_pass_to_the_next_submission(audit, tmp_path):
    record = ReviewRecord(tmp_path)
    for day in ("2025-03-03", "2025-04-04"):
        record.append(entries := detail_entries(record.apply(audit), {"date": day}))
    record.undo(entries[0].id)
    assert details(record.apply(audit)) == {"date": "2025-03-03"}
    assert details(record.apply(audit.model_copy(update={"submission": 2024}))) == {}


@pytest.mark.parametrize(("kind", "value"), [("status", "asked"), ("question", "Why?"), ("follow_up", "And?")])
def test_a_minor_point_enters_the_letter_once_it_is_taken_up_and_no_number_moves(audit, tmp_path, kind, value):
    first, second, third = audit.findings[:3]
    audit = audit.model_copy(update={"findings": [first, second.model_copy(update={"minor": True}), third]})
    (record := ReviewRecord(tmp_path)).append(numbered(audit).history)
    record.write(audit, second.id, "remark", "Too small.")
    assert len(edits.mark_asked(record, audit, "")) == 2
    assert {number: each.id for number, each in awaiting(record.apply(audit))} == {"W.1": first.id, "W.3": third.id}
    record.write(audit, second.id, kind, value)
    later = record.apply(audit.model_copy(update={"findings": audit.findings[:0:-1]}))
    assert {number: each.id for number, each in awaiting(later)} == {"W.2": second.id, "W.3": third.id}


def test_a_question_keeps_its_first_number_whatever_the_report_calls_it(audit, tmp_path):
    record = ReviewRecord(tmp_path)
    own = record.raise_point(audit, "Who checked this?")
    for number in ("R.1", "R.2"):
        record.write(audit, own, "review_number", number)
        record.append(numbered(record.apply(audit)).history)
        assert starting(letter(record.apply(audit)), "Question R.1:")


def test_the_partys_words_are_quoted_whole(audit):
    words = [f"CH4 fell by -{n}% in that year. " * 40 for n in range(3)]
    quotes = [Explanation(place=Cell(file="a.xlsx", sheet="Table9", cell="F9"), text=text) for text in words]
    quoting = audit.model_copy(update={"findings": [audit.findings[0].model_copy(update={"explanations": quotes})]})
    said = [each.text for each in starting(letter(quoting), "The submission says")]
    assert said == [f"The submission says in Table9 F9: “{text}”" for text in words]


def test_a_file_is_named_briefly_unless_another_has_the_same_short_name(audit):
    files = [
        f"XEX.zip/XEX-CRT-2024-V0.2-{rest}.xlsx" for rest in ("1990-20241230-1", "1991-20241230-1", "1991-20250101-1")
    ]
    audit = audit.model_copy(update={"inputs": [InputFile(file=file, sha256="") for file in files]})
    named = [cited(audit, [Cell(file=file, sheet="Table5", cell="B9")]) for file in files[:2]]
    assert named == ["Table5 B9 in XEX-CRT-2024-V0.2-1990", f"Table5 B9 in {files[1]}"]

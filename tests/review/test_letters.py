"""questions.docx comes back from Word."""

import io

import docx
import pytest
from docx.oxml import OxmlElement
from docx.oxml.ns import qn

from auditor import AuditorError
from auditor.documents.questions_docx import questions_document
from auditor.review.answer_files import read_answers
from auditor.review.answers import with_answers
from tests.review.working import FILES, MCF, audited, by_rule, rerun, texts, type_into


def letter(audit):
    return docx.Document(io.BytesIO(questions_document(audit)))


def starting(document, label):
    return [paragraph for paragraph in document.paragraphs if paragraph.text.startswith(label)]


def block(document, number):
    """The paragraphs and tables of a question."""
    body = list(document.element.body)
    title = [each for each in document.paragraphs if each.style.name == "Heading 2"][number]
    return body[body.index(title._p) : body.index(starting(document, "Answer:")[number]._p) + 1]


def tracked(paragraph, kind, text):
    change = OxmlElement(
        f"w:{kind}", {qn("w:id"): "900", qn("w:author"): "Team X", qn("w:date"): "2025-09-30T10:00:00Z"}
    )
    run = paragraph.add_run(text)._r
    run[0].tag = qn("w:delText" if kind == "del" else "w:t")
    paragraph._p.append(change)
    change.append(run)


def below(document, paragraph, text):
    paragraph._p.addnext((added := document.add_paragraph(text))._p)
    return added


def taken_in(audit, document, path):
    document.save(path)
    return with_answers(audit, [read_answers(path)])


def test_an_untouched_letter_says_nothing(audit, tmp_path):
    assert taken_in(audit, letter(audit), tmp_path / "reply.docx") == (audit, [])


@pytest.fixture
def worked_over(audit, tmp_path):
    document = letter(audit)
    first, second, *_ = starting(document, "Answer:")
    first.add_run("A slip;")
    tracked(first, "del", " or not")
    below(document, below(document, first, "the value is 1."), "")
    tracked(second, "ins", "It is metered.")
    table = document.add_table(2, 2)
    for cell, text in zip(table._cells, ("Year", "kt", "2021", "400"), strict=True):
        cell.text = text
    second._p.addnext(table._tbl)
    question = starting(document, "Question:")[1]
    document.add_comment(question.runs[-1], "See the annex.", author="Team Y")
    question.add_run(" Typed after the question.")
    document.tables[0].rows[1].cells[3].paragraphs[0].add_run(" (wrong)")
    below(document, document.paragraphs[2], "Dear reviewers, thank you.")
    for element in block(document, 2):
        element.getparent().remove(element)
    moved, top = [*block(document, 1), table._tbl], block(document, 0)[0]
    for element in moved:
        top.addprevious(element)
    document.save(path := tmp_path / "reply.docx")
    return path


def assert_all_is_placed(audit, path):
    result, notices = with_answers(audit, [read_answers(path)])
    first, second, third, *_ = result.findings
    assert texts(first, "answer") == ["(wrong)", "A slip;\nthe value is 1."]
    assert [
        (post.text, post.author) for post in second.thread if post.kind == "answer" and post.author[:4] == "Team"
    ] == [
        ("It is metered.\nYear | kt\n2021 | 400", "Team X"),
        ("See the annex.", "Team Y"),
    ]
    assert "Typed after the question." in second.answer
    assert [each.status for each in (first, second, third)] == ["answered", "answered", "open"]
    assert [each.text for each in result.unplaced_text] == ["Dear reviewers, thank you."]
    assert "Dear reviewers" in notices[-1].cause


def test_tracked_changes_comments_odd_places_and_another_order(audit, worked_over):
    assert_all_is_placed(audit, worked_over)


def test_the_same_after_libreoffice_has_saved_it(audit, worked_over, libreoffice):
    assert_all_is_placed(audit, *libreoffice(worked_over, kind="docx"))


def test_the_answers_are_found_without_the_bookmarks_too(audit, tmp_path):
    document = letter(audit)
    starting(document, "Answer:")[1].add_run("It is metered.")
    for mark in document.element.xpath("//w:bookmarkStart | //w:bookmarkEnd"):
        mark.getparent().remove(mark)
    result, _ = taken_in(audit, document, tmp_path / "reply.docx")
    assert ([each.answer for each in result.findings[:3]], result.unplaced_text) == (["", "It is metered.", ""], [])


def test_a_question_that_was_added_or_changed_in_word_is_no_answer(audit, tmp_path):
    document = letter(audit)
    starting(document, "Question:")[1].runs[-1].text = " Is it metered?"
    answer = starting(document, "Answer:")[0]
    title = below(document, answer, "Sludge")
    title.style = "Heading 2"
    below(document, below(document, title, "Question: Where is it?"), "Answer: In 5.D.")
    result, _ = taken_in(audit, document, tmp_path / "reply.docx")
    assert {(each.status, each.answer) for each in result.findings} == {("open", "")}
    assert sorted(each.text for each in result.unplaced_text) == [
        "Question W.2 reads: Is it metered?",
        "Sludge\nQuestion: Where is it?\nAnswer: In 5.D.",
    ]


@pytest.mark.parametrize(
    ("lines", "answer", "unplaced"),
    [
        (["It is.", "", "Yours sincerely,", "A. Smith"], "It is.", ["Yours sincerely,\nA. Smith"]),
        (["It is. Kind regards, Ann"], "It is.", ["Kind regards, Ann"]),
        (["Oui.\nBien cordialement", "Anne", "P.S. Merci"], "Oui.", ["Bien cordialement\nAnne\nP.S. Merci"]),
        (["", "Best regards"], "", ["Best regards"]),
        (["Respectfully, we disagree.", "Regards to it vary."], "Respectfully, we disagree.\nRegards to it vary.", []),
    ],
)
def test_a_sign_off_is_no_part_of_an_answer(audit, tmp_path, lines, answer, unplaced):
    paragraph = starting(document := letter(audit), "Answer:")[-1]
    paragraph.add_run(lines[0])
    for line in lines[1:]:
        paragraph = below(document, paragraph, line)
    result, _ = taken_in(audit, document, tmp_path / "reply.docx")
    assert (result.findings[-1].answer, result.findings[-1].status) == (answer, "answered" if answer else "open")
    assert [each.text for each in result.unplaced_text] == unplaced


def test_what_stands_below_the_last_line_is_no_answer(audit, tmp_path):
    (document := letter(audit)).add_paragraph("A. Smith, inventory team")
    result, _ = taken_in(audit, document, tmp_path / "reply.docx")
    assert (result.findings[-1].answer, result.unplaced_text[0].text) == ("", "A. Smith, inventory team")


def test_a_reply_that_comes_again_does_not_answer_the_follow_up(audit, sheet, tmp_path):
    starting(first := letter(audit), "Answer:")[0].add_run("Yes.")
    first.save(reply := tmp_path / "reply.docx")
    rerun(audit, sheet, reply)
    type_into(sheet, MCF, follow_up="Everywhere?")
    first.core_properties.comments = "Saved again"
    first.save(reply)
    result, _ = rerun(audit, sheet, reply)
    assert by_rule(result, MCF).status == "asked"
    starting(second := letter(result), "Answer:")[0].add_run("Yes.")
    second.save(reply)
    found = by_rule(rerun(audit, sheet, reply)[0], MCF)
    assert (found.status, [post.text for post in found.thread[1:]]) == ("answered", ["Yes.", "Everywhere?", "Yes."])


def test_the_folders_own_letter_holds_the_reviewers_rewording_and_private_comments(audit, sheet):
    question = starting(document := letter(audit), "Question:")[0]
    question.runs[-1].text = " Why 1.7?"
    document.add_comment(question.runs[-1], "Too blunt?")
    document.save(sheet.with_name("questions.docx"))
    found = by_rule(rerun(audit, sheet)[0], MCF)
    assert (found.question, found.answer, texts(found, "remark")) == ("Why 1.7?", "", ["Too blunt?"])


def test_a_letter_of_the_released_version_comes_back_to_the_finding_with_its_lead_cell(tmp_path):
    document = docx.Document(FILES / "steps-questions-1.docx")
    starting(document, "Answer:")[1].add_run("A plant was connected.")
    document.save(tmp_path / "reply.docx")
    result = audited(FILES / "steps.csv", tmp_path / "reply.docx")
    assert [(each.category, each.years, each.answer) for each in result.findings if each.answer] == [
        ("5.D.1", [2012], "A plant was connected.")
    ]


def test_another_partys_letter_and_other_files_are_refused(audit, tmp_path):
    letter(audit).save(reply := tmp_path / "reply.docx")
    (cut := tmp_path / "cut.docx").write_bytes(reply.read_bytes()[:3000])
    (old := tmp_path / "reply.doc").write_bytes(b"old")
    for path, words in ((reply, "another Party, XEX"), (cut, "cut.docx: "), (old, "save it as .docx")):
        with pytest.raises(AuditorError, match=words):
            audited(FILES / "submission.csv", path)

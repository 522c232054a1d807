import io

import docx

from auditor.documents.questions_docx import questions_document
from auditor.render.findings_view import conversation
from tests.render import examples


def opened(*findings):
    return docx.Document(io.BytesIO(questions_document(examples.audit(findings=list(findings)))))


def headings(document):
    return [each.text for each in document.paragraphs if each.style.name == "Heading 2"]


def test_only_the_questions_that_await_an_answer_are_numbered():
    statuses = ("open", "asked", "answered", "resolved", "accepted")
    document = opened(*(examples.finding(id=status, title=status, status=status) for status in statuses))
    assert headings(document) == ["Question W.1: open", "Question W.2: asked"]


def test_a_question_stands_alone_with_its_cell_and_figure():
    document = opened(examples.finding(reopened="It was accepted, but it now also affects 2021.", answer="A\x1b<w:p/>"))
    assert [cell.text for cell in document.tables[0].rows[1].cells] == [
        "Table5.D B22",
        "2021",
        "population",
        "5,000,000",
    ]
    assert {
        "Cells: Table5.D B22 in XEX_2021.xlsx, and likewise in 1 more file.",
        "Question: Is the population entered in persons?",
        "Basis: 2006 IPCC Guidelines, volume 1, section 6.7.2.",
        "Raised again: It was accepted, but it now also affects 2021.",
        "Answer so far: A�<w:p/>",
    } <= {each.text for each in document.paragraphs}


def test_a_sign_cannot_be_parted_from_its_figure_at_the_end_of_a_line():
    document = opened(examples.finding(message="In 2019-2021 it moved by -1.8 kt (-13%)."))
    assert "In 2019-2021 it moved by \N{MINUS SIGN}1.8 kt (\N{MINUS SIGN}13%)." in [p.text for p in document.paragraphs]


def test_it_says_so_when_nothing_is_open():
    assert opened(examples.finding(status="resolved")).paragraphs[-1].text == "No question is open."


def test_a_recommendation_on_a_consequence_is_not_run_into_its_answer():
    other = examples.finding(id="other", status="answered", answer="It is metered.", recommendation="Show it.")
    [(_, text)] = conversation(examples.finding(consequences=[other]))
    assert text.endswith("It is metered. Recommendation: Show it.")

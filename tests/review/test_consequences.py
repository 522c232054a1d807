"""A finding that was worked on comes to follow from another."""

import io
from datetime import date

import docx
import pytest

from auditor.documents.qaqc_docx import qaqc_document
from auditor.documents.questions_xlsx import questions_workbook
from auditor.review.table_edits import RECOMMENDATION, REPLY
from auditor.wording import subscripts
from tests.review.test_final_documents import TABLE, renew, row_of, words
from tests.review.test_letters import letter, starting
from tests.review.working import MCF, RECOVERY, by_rule, every_word, opened, rerun, set_cells, type_into


@pytest.fixture
def folded(audit, tmp_path):
    """The audit in which it does, after a review in `tmp_path` in which it did not."""
    renew(audit, tmp_path)
    typed = {"answer": "It is metered.", "recommendation": "List the meters.", "action": "Read the meters."}
    type_into(tmp_path / "findings.xlsx", RECOVERY, status="answered", private_remark="SECRET", **typed)
    renew(audit, tmp_path)
    cause = by_rule(audit, MCF).model_copy(update={"consequences": [by_rule(audit, RECOVERY)]})
    return audit.model_copy(update={"findings": [cause]})


def test_every_document_keeps_what_was_said(audit, folded, tmp_path):
    effect = by_rule(audit, RECOVERY)
    number = row_of(docx.Document(tmp_path / TABLE), effect)["Number"].text
    result, _ = renew(folded, tmp_path)
    for sent in (words(letter(result)), every_word(questions_workbook(result))):
        assert subscripts(effect.question) in subscripts(sent) and "It is metered." in sent and "SECRET" not in sent
    cells = row_of(docx.Document(tmp_path / TABLE), effect)
    shown = [cells[name].text for name in ("Number", REPLY, RECOMMENDATION)]
    assert shown == [number, "It is metered.", "List the meters."]
    assert "Follows from: W.1." in cells["Description"].text
    assert "Read the meters." in words(docx.Document(io.BytesIO(qaqc_document(result, date(2025, 3, 1)))))


def test_a_follow_up_on_it_is_asked_and_its_answer_comes_back(folded, tmp_path):
    renew(folded, tmp_path)
    with opened(tmp_path / "findings.xlsx", "Other answers") as sheet:
        set_cells(sheet, 2, {"follow_up": "At all sites?"})
    document = letter(renew(folded, tmp_path)[0])
    assert starting(document, "Question:")[1].text == "Question: At all sites?"
    starting(document, "Answer:")[1].add_run("At most.")
    document.save(tmp_path / "reply.docx")
    [cause] = rerun(folded, tmp_path / "findings.xlsx", tmp_path / "reply.docx")[0].findings
    [effect] = cause.consequences
    assert (cause.answer, effect.status, effect.answer) == ("", "answered", "It is metered.\n\nAt most.")

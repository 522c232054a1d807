"""A new run into a folder in which someone has worked."""

import json
import shutil

import docx
import openpyxl
import pytest

from auditor.review.answer_files import RowsError, read_answers
from auditor.review.answers import with_answers
from tests.review.working import FILES, MCF, RECOVERY, audited, by_rule, opened, rerun, rows_of, run, saved, type_into


def test_a_second_run_carries_the_answers_over_and_keeps_the_edited_files(table, sheet, no_pdf_layout):
    folder = sheet.parent
    type_into(sheet, MCF, status="accepted", answer="Measured on site.")
    type_into(sheet, None, question="Who checked this?")
    letter = docx.Document()
    letter.add_paragraph("Dear colleagues")
    letter.save(folder / "questions.docx")
    edited = {sheet.read_bytes(), (folder / "questions.docx").read_bytes()}

    result = run("audit", table, "--out", folder.parent)
    assert (result.exit_code, "kept as earlier/" in result.stdout) == (0, True)
    assert {path.read_bytes() for path in (folder / "earlier").iterdir()} == edited
    findings = json.loads((folder / "audit.json").read_bytes())["audits"][0]["findings"]
    assert (findings[0]["status"], findings[0]["answer"]) == ("accepted", "Measured on site.")
    page = (folder / "report.html").read_text(encoding="utf-8")
    assert "Measured on site." in page and "Who checked this?" in page
    assert run("audit", table, "--out", folder.parent).exit_code == 0
    assert len(list((folder / "earlier").iterdir())) == 2


def test_a_working_file_with_a_faulty_row_stops_the_run(audit, sheet):
    type_into(sheet, MCF, status="done", answer="Long thought over.")
    with pytest.raises(RowsError, match=r"(?s)row 2: Unknown status.*left as it is"):
        rerun(audit, sheet)


def test_a_damaged_working_file_is_kept(audit, sheet):
    sheet.write_bytes(damaged := sheet.read_bytes()[:2000])
    [notice] = rerun(audit, sheet)[1]
    assert "could not be carried over" in notice.cause
    assert [path.read_bytes() for path in (sheet.parent / "earlier").iterdir()] == [damaged]


def test_the_partys_copy_joins_what_the_reviewer_typed_meanwhile(audit, sheet, tmp_path):
    type_into(sheet, MCF, status="asked", private="Doubtful.")
    rerun(audit, sheet)
    with opened(sheet, save_as=(reply := tmp_path / "reply.xlsx")) as findings:
        findings.delete_cols(findings.max_column)
    type_into(reply, MCF, status="answered", answer="A typing slip.")
    type_into(reply, RECOVERY, status="answered", answer="It is metered.")
    type_into(sheet, RECOVERY, status="accepted", answer="Seen on the visit.")

    result, [notice] = rerun(audit, sheet, reply)
    mcf, recovery = by_rule(result, MCF), by_rule(result, RECOVERY)
    assert (mcf.status, mcf.answer, mcf.added_columns) == ("answered", "A typing slip.", {"private": "Doubtful."})
    assert (recovery.status, recovery.answer) == ("accepted", "Seen on the visit.\n\nIt is metered.")
    assert 'It is now "accepted"' in notice.cause


def test_repeating_a_command_does_not_bring_old_answers_back(audit, sheet, tmp_path):
    type_into(sheet, MCF, save_as=(reply := tmp_path / "reply.xlsx"), status="accepted", answer="A slip.")
    rerun(audit, sheet, reply)
    type_into(sheet, MCF, status="asked", answer="Not convincing.")
    for _ in range(2):
        found = by_rule(rerun(audit, sheet, reply)[0], MCF)
        assert (found.status, found.answer) == ("asked", "Not convincing.")


def test_an_answers_file_may_take_a_status_back(audit, sheet, tmp_path):
    type_into(sheet, MCF, status="accepted", answer="A slp.")
    rerun(audit, sheet)
    type_into(sheet, MCF, save_as=(copy := tmp_path / "copy.xlsx"), status="open", answer="A slip.")
    result, notices = rerun(audit, sheet, copy)
    assert (by_rule(result, MCF).status, by_rule(result, MCF).answer, notices) == ("open", "A slip.", [])


@pytest.fixture(scope="module")
def typed_audit():
    return audited(FILES / "typed" / "submission.csv")


def test_a_conflict_copy_is_merged_and_a_copied_sheet_is_named(typed_audit, tmp_path):
    sheet = saved(typed_audit, tmp_path / "findings.xlsx")
    shutil.copy(FILES / "typed" / "findings-LAPTOP.xlsx", tmp_path)
    result, [notice] = rerun(typed_audit, sheet)
    assert (notice.file, "merged" in notice.cause) == ("findings-LAPTOP.xlsx", True)
    typed = [row["answer"] for row in rows_of(openpyxl.load_workbook(tmp_path / notice.file)["Findings"])]
    assert (
        [each.answer for each in (*result.findings, *result.unmatched_answers) if each.answer]
        == [*filter(None, typed)]
        != []
    )
    [warning] = read_answers(FILES / "typed" / "findings-sheet-copy.xlsx").warnings
    assert "This sheet is not read" in warning


def test_a_long_answer_is_handed_on_whole_and_an_edit_keeps_its_end(typed_audit, tmp_path):
    def longest(audit):
        return max((*audit.findings, *audit.unmatched_answers), key=lambda each: len(each.answer))

    [reply] = (file := read_answers(FILES / "typed" / "long-answer.docx")).replies
    sheet = saved(with_answers(typed_audit, [file])[0], tmp_path / "findings.xlsx")
    found = longest(rerun(typed_audit, sheet)[0])
    assert (found.answer, len(found.answer) > 44_000) == (reply.text, True)
    shown = next(row["answer"] for row in rows_of(openpyxl.load_workbook(sheet)["Findings"]) if row["id"] == found.id)
    type_into(sheet, found.rule, answer=f"In brief: {shown}")
    assert longest(rerun(typed_audit, sheet)[0]).answer == f"In brief: {reply.text}"

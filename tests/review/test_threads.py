"""Rounds of questions, private remarks, and files of several people."""

import json
import shutil

import openpyxl
import pytest

from auditor.documents.questions_docx import questions_document
from auditor.documents.questions_xlsx import questions_workbook
from tests.review.working import (
    FAULTY,
    FILES,
    MCF,
    RECOVERY,
    audited,
    by_rule,
    every_word,
    opened,
    rerun,
    rows_of,
    run,
    submission,
    texts,
    type_into,
)


def row_of(sheet, rule):
    return next(row for row in rows_of(openpyxl.load_workbook(sheet)["Findings"]) if row["rule"] == rule)


@pytest.mark.parametrize("column", ["follow_up", "question"])
def test_a_follow_up_leaves_the_first_question_and_its_answer(table, audit, sheet, column):
    first = by_rule(audit, MCF).question
    for cells in ({"status": "asked"}, {"status": "answered", "answer": "Yes."}, {column: "On which sites?"}):
        type_into(sheet, MCF, **cells)
        result, _ = rerun(audit, sheet)
    row = row_of(sheet, MCF)
    assert [row[name] for name in ("question", "follow_up", "answer", "status")] == [
        first,
        "On which sites?",
        None,
        "asked",
    ]
    letter = every_word(questions_document(result))
    assert letter.index("Asked before") < letter.index("Yes.") < letter.index("On which sites?")

    type_into(sheet, MCF, answer="Yes.")
    found = by_rule(rerun(audit, sheet)[0], MCF)
    assert [post.text for post in found.thread] == [first, "Yes.", "On which sites?", "Yes."]
    assert all(post.at.startswith("20") and post.file == "XEX-2023/findings.xlsx" for post in found.thread)
    # The workbook alone tells a colleague the same.
    assert by_rule(audited(table, sheet), MCF).thread == found.thread


def test_the_author_is_who_saved_the_file_and_an_added_line_is_a_further_answer(audit, sheet):
    for author, answer in (("Team A", "Measured."), ("Team B", "Measured.\nIn 2019.")):
        type_into(sheet, MCF, answer=answer)
        with opened(sheet) as findings:
            findings.parent.properties.lastModifiedBy = author
        result, _ = rerun(audit, sheet)
    thread = by_rule(result, MCF).thread
    assert [(post.author, post.text) for post in thread] == [("Team A", "Measured."), ("Team B", "In 2019.")]


def test_nothing_private_is_in_a_report_or_in_a_file_for_the_party(table, audit, sheet, no_pdf_layout):
    type_into(sheet, MCF, status="asked", private_remark="SECRET remark", answer="SECRET slip")
    type_into(sheet, None, question="Who checked?", private_remark="SECRET too")
    rerun(audit, sheet)
    type_into(sheet, MCF, answer=None, owner="INTERNAL column", recommendation="INTERNAL draft")
    type_into(sheet, RECOVERY, status="accepted", answer="INTERNAL reason")
    assert run("audit", table, "--out", sheet.parents[1]).exit_code == 0
    for name in ("questions.docx", "questions.xlsx"):
        words = every_word((sheet.parent / name).read_bytes())
        assert "Who checked?" in words and "SECRET" not in words and "INTERNAL" not in words
    for name in ("report.html", "report.pdf"):
        assert "SECRET" not in (sheet.parent / name).read_text(encoding="utf-8")
    thread = json.loads((sheet.parent / "audit.json").read_bytes())["audits"][0]["findings"][0]["thread"]
    assert ("remark", "SECRET remark") in [(post["kind"], post["text"]) for post in thread]

    # Whoever deletes what they can see has deleted it all.
    with opened(sheet) as findings:
        findings.delete_cols([cell.value for cell in findings[1]].index("private_remark") + 1)
        del findings.parent["History (private)"]
    assert "SECRET" not in every_word(sheet.read_bytes())
    assert texts(by_rule(rerun(audit, sheet)[0], MCF), "remark") == ["SECRET remark"]


def test_the_partys_workbook_comes_back(audit, sheet, tmp_path):
    (reply := tmp_path / "reply.xlsx").write_bytes(questions_workbook(audit))
    with opened(reply, "Questions") as questions:
        questions["H2"], questions["E3"], questions["C20"] = "A typing slip.", "We disagree.", "Kind regards"
    for _ in range(2):
        result, _ = rerun(audit, sheet, reply)
    assert [(each.status, each.answer) for each in result.findings[:2]] == [
        ("answered", "A typing slip."),
        ("open", ""),
    ]
    assert [each.text.rpartition(": ")[2] for each in result.unplaced_text] == ["We disagree.", "Kind regards"]
    with opened(sheet, "Unplaced text") as unplaced:
        unplaced.delete_rows(2)
    assert [each.text for each in rerun(audit, sheet, reply)[0].unplaced_text] == ["Kind regards"]


def test_a_point_of_ones_own_is_dropped_by_deleting_its_row(table, audit, sheet):
    type_into(sheet, None, question="Who checked this?")
    rerun(audit, sheet)
    with opened(sheet) as findings:
        findings.delete_rows([row["rule"] for row in rows_of(findings)].index("reviewer") + 2)
    for result in (audited(table, sheet), rerun(audit, sheet)[0], rerun(audit, sheet)[0]):
        assert ([each.id for each in result.findings], result.unmatched_answers) == ([f.id for f in audit.findings], [])
    assert "Who checked this?" in every_word(sheet.read_bytes())


def test_two_readers_files_both_count():
    result = audited(FILES / "submission.csv", FILES / "first.xlsx", FILES / "second.xlsx")
    own = [(each.id, each.question) for each in result.findings if each.rule == "reviewer"]
    assert own == [("R1", "Where is the sludge?"), ("R1-2", "Is flaring metered?")]
    assert by_rule(result, "doc-out-of-range").question == "The first rewording\n\nThe second rewording"
    assert by_rule(result, "population-mismatch").answer == "No\n\nNot yet known"
    assert by_rule(result, "docf-out-of-range").answer == "12\n\n120 kt"


@pytest.mark.parametrize("name", ["status-renamed.xlsx", "id-renamed.xlsx"])
def test_a_renamed_column_leaves_the_folder_alone(name, tmp_path, no_pdf_layout):
    (folder := tmp_path / "FRA-2025").mkdir()
    shutil.copyfile(FILES / name, folder / "findings.xlsx")
    result = run("audit", FILES / "submission.csv", "--out", tmp_path)
    assert (result.exit_code, "left as it is" in result.stderr) == (2, True)
    assert [path.read_bytes() for path in folder.iterdir()] == [(FILES / name).read_bytes()]


def test_a_rerun_says_what_it_drops(table, tmp_path, no_pdf_layout):
    before = submission(tmp_path / "before.csv", {2020: FAULTY | {"emissions": 80}}, filed=2022)
    assert (
        run("audit", table, "--previous", before, "--peers", FILES / "submission.csv", "--out", tmp_path).exit_code == 0
    )
    said = run("audit", table, "--out", tmp_path).stderr
    assert "previous submission and 1 finding (recalculation in 5.A" in said and f'--previous "{before}"' in said
    assert "The last run had --peers" in said

"""A findings.xlsx comes back with --answers."""

from datetime import datetime
from pathlib import Path

import openpyxl
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from auditor import AuditorError
from auditor.engine.statuses import STATUSES
from auditor.review.answer_files import read_answers
from auditor.review.answers import with_answers
from tests.review.working import (
    FAULTY,
    MCF,
    RECOVERY,
    audited,
    by_rule,
    opened,
    rows_of,
    run,
    saved,
    set_cells,
    submission,
    type_into,
)


def answered(audit, path):
    return with_answers(audit, [read_answers(path)])[0]


def test_the_sheet_is_ready_to_work_in(audit, sheet):
    book = openpyxl.load_workbook(sheet)
    findings = book.worksheets[0]
    assert (findings.title, findings.freeze_panes, findings.auto_filter.ref[:2]) == ("Findings", "B2", "A1")
    assert [(row["id"], row["status"]) for row in rows_of(findings)] == [(each.id, "open") for each in audit.findings]
    assert '"open,asked,answered,resolved,accepted"' in [
        rule.formula1 for rule in findings.data_validations.dataValidation
    ]


def test_an_untouched_file_changes_nothing(table, audit, sheet):
    assert audited(table, sheet) == audit


@pytest.mark.parametrize(("status", "exit_code"), [("asked", 1), ("answered", 1), (" Resolved ", 0), ("accepted", 0)])
def test_only_closed_findings_stop_failing_check(table, sheet, status, exit_code):
    type_into(sheet, MCF, status=status, answer="Measured on site.")
    result = run("check", table, "--answers", sheet)
    assert (result.exit_code, "Measured on site." in result.stdout) == (exit_code, True)


@pytest.mark.parametrize(
    ("years", "reopened"),
    [
        ({2020: FAULTY, 2021: FAULTY | {"emissions": 41}}, ""),
        ({2020: {}, 2021: FAULTY}, ""),
        ({2020: FAULTY, 2021: {"mcf": 1.8}}, "It was accepted, but the figures for 2021 have changed."),
        ({2020: FAULTY, 2021: FAULTY, 2022: FAULTY}, "It was accepted, but it now also affects 2022."),
    ],
    ids=["another figure", "a year mended", "its figure", "a new year"],
)
def test_a_resubmission_reopens_only_what_changed(sheet, tmp_path, years, reopened):
    type_into(sheet, MCF, status="accepted", answer="Measured.")
    found = by_rule(audited(submission(tmp_path / "renamed.csv", years, filed=2024), sheet), MCF)
    assert (found.status, found.reopened, found.answer) == ("open" if reopened else "accepted", reopened, "Measured.")


def test_a_reopened_finding_stays_open_until_it_is_closed_again_or_the_figures_return(audit, sheet, tmp_path):
    type_into(sheet, MCF, status="accepted")
    changed = audited(submission(tmp_path / "new.csv", {2020: FAULTY, 2021: {"mcf": 1.8}}))
    second = saved(answered(changed, sheet), tmp_path / "second.xlsx")
    assert by_rule(answered(changed, second), MCF).reopened
    assert by_rule(answered(audit, second), MCF).status == "accepted"
    type_into(second, MCF, status="accepted")
    assert by_rule(answered(changed, second), MCF).is_closed
    assert not by_rule(answered(audit, second), MCF).is_closed


def test_without_the_hidden_record_the_fingerprint_and_years_decide(audit, sheet, tmp_path):
    type_into(sheet, MCF, status="accepted")
    pd.read_excel(sheet, engine="openpyxl").to_excel(bare := tmp_path / "bare.xlsx", index=False)
    assert by_rule(answered(audit, bare), MCF).is_closed
    for years in ({2020: FAULTY, 2021: {"mcf": 1.8}}, {2020: FAULTY, 2021: FAULTY, 2022: FAULTY}):
        assert by_rule(audited(submission(tmp_path / "new.csv", years), bare), MCF).reopened


def test_a_file_without_fingerprints_is_believed_with_a_warning(table, audit, tmp_path):
    (path := tmp_path / "short.csv").write_text(f"ID,Status\n{by_rule(audit, MCF).id},accepted\n", encoding="utf-8")
    result = run("check", table, "--answers", path)
    assert (result.exit_code, "row 2: It has no fingerprint" in result.stderr) == (0, True)


def test_an_answer_outlives_its_finding_and_meets_it_again(audit, sheet, tmp_path):
    type_into(sheet, MCF, status="answered", answer="We will mend it.", owner="Team A")
    mended = audited(submission(tmp_path / "new.csv", {2020: {}, 2021: {}}), sheet)
    [gone] = mended.unmatched_answers
    assert (gone.rule, gone.answer, gone.added_columns) == (MCF, "We will mend it.", {"owner": "Team A"})
    back = answered(audit, saved(mended, tmp_path / "second.xlsx"))
    assert (by_rule(back, MCF).answer, back.unmatched_answers) == ("We will mend it.", [])


def test_an_answer_follows_a_renamed_row_and_points_to_one_that_has_also_moved(audit, sheet, tmp_path):
    type_into(sheet, MCF, status="accepted")
    renamed = by_rule(audit, MCF).model_copy(update={"id": "0123456789ab", "item": "New name"})
    [followed] = answered(audit.model_copy(update={"findings": [renamed]}), sheet).findings
    assert (followed.status, followed.former_ids) == ("accepted", [by_rule(audit, MCF).id])
    moved = renamed.model_copy(update={"cells": [renamed.cells[0].model_copy(update={"cell": "F99"})]})
    later = answered(audit.model_copy(update={"findings": [moved]}), sheet)
    [row] = rows_of(openpyxl.load_workbook(saved(later, tmp_path / "second.xlsx"))["Other answers"])
    assert later.findings[0].status == "open"
    assert row["auditor_remark"] == "This finding no longer arises. Finding 1 may be the same point."


def test_an_answer_stays_with_a_finding_that_now_follows_from_another(audit, sheet, tmp_path):
    type_into(sheet, RECOVERY, status="answered", answer="Metered.")
    effect = by_rule(audit, RECOVERY)
    for consequence in (effect, effect.model_copy(update={"id": "0123456789ab"})):
        cause = by_rule(audit, MCF).model_copy(update={"consequences": [consequence]})
        later = answered(audit.model_copy(update={"findings": [cause]}), sheet)
        assert (later.findings[0].consequences[0].answer, later.unmatched_answers) == ("Metered.", [])
        assert by_rule(answered(audit, saved(later, tmp_path / "second.xlsx")), RECOVERY).answer == "Metered."


def test_own_rows_become_findings_once(table, audit, sheet, tmp_path):
    point = {"message": "The report names 12 sites.", "question": "Which?", "cells": "Table5.A C11\nNID, p. 4"}
    type_into(sheet, None, **point, severity="Error", category="5.A", years="2019–2020, 2005", effect_kt_co2e="12,5")
    type_into(sheet, None, id="R-2", question="Who checked this?", rule="quality control")
    type_into(sheet, MCF, status="accepted")
    first = answered(audit, sheet)
    own, other = (finding for finding in first.findings if finding.rule == "reviewer")
    assert (own.severity, own.years, own.effect_kt_co2e) == ("error", [2005, 2019, 2020], 12.5)
    assert [(cell.sheet, cell.cell) for cell in own.cells] == [("Table5.A", "C11"), ("", "NID, p. 4")]
    assert (other.id, other.severity, other.title) == ("R-2", "warning", "quality control")
    second = saved(first, tmp_path / "second.xlsx")
    assert answered(audit, second).findings == audited(table, second, sheet).findings == first.findings
    assert run("check", table, "--answers", sheet).exit_code == 1


def test_added_columns_and_a_reworded_question_are_kept(audit, sheet, tmp_path):
    added = {"due": datetime(2027, 3, 1), "hours": 1.5, "Status": "mine"}
    row = type_into(sheet, MCF, question="Why 1.7?", **added)
    with opened(sheet) as findings:
        findings.cell(row, 35, "beside the table")
    second = saved(answered(audit, sheet), tmp_path / "second.xlsx")
    written = rows_of(openpyxl.load_workbook(second)["Findings"])[row - 2]
    assert [written[name] for name in ("due", "hours", "Status 2", "column AI")] == [
        *added.values(),
        "beside the table",
    ]
    assert by_rule(answered(audit, second), MCF).question == "Why 1.7?"


def test_an_id_of_digits_survives_being_taken_for_a_number(audit, tmp_path):
    digits = audit.model_copy(update={"findings": [by_rule(audit, MCF).model_copy(update={"id": "001234567890"})]})
    path = saved(digits, tmp_path / "digits.xlsx")
    assert rows_of(openpyxl.load_workbook(path)["Findings"])[0]["id"] == "001234567890"
    type_into(path, MCF, id=1234567890, answer="Here.")
    assert answered(digits, path).findings[0].answer == "Here."


@pytest.mark.parametrize(
    ("rule", "cells", "words"),
    [
        (RECOVERY, {"status": "acepted"}, 'Unknown status "acepted". Did you mean "accepted"?'),
        (RECOVERY, {"id": "of the first row"}, "it is also in row 2"),
        (RECOVERY, {"party": "France"}, "another Party, FRA"),
        (None, {"answer": "Yes."}, "no id, message or question"),
        (None, {"message": "Mine.", "severity": "grave"}, 'Unknown severity "grave"'),
        (None, {"message": "Mine.", "years": "the nineties"}, "not a list of years"),
        (None, {"message": "Mine.", "effect_kt_co2e": "much"}, "not a number"),
    ],
)
def test_a_faulty_row_is_named(table, audit, sheet, rule, cells, words, no_pdf_layout):
    row = type_into(sheet, rule, **cells | ({"id": audit.findings[0].id} if "id" in cells else {}))
    before = sheet.read_bytes()
    result = run("audit", table, "--answers", sheet, "--out", sheet.parents[1])
    assert result.exit_code == 2
    assert f"findings.xlsx, Findings, row {row}: " in result.stderr and words in result.stderr
    assert sheet.read_bytes() == before


def test_a_newer_format_and_other_files_are_refused(table, sheet, tmp_path):
    with opened(sheet, "About") as about:
        about.cell(about.max_row, 2, 3)
    (cut := tmp_path / "cut.xlsx").write_bytes(sheet.read_bytes()[:3000])
    for path, words in ((sheet, "version 3"), (table, "columns id and status"), (cut, "cut.xlsx: ")):
        with pytest.raises(AuditorError, match=words):
            read_answers(path)


def test_the_first_format_still_opens():
    """The file was written for sample_submissions/faulty, filled in, and saved by LibreOffice. Never replace it."""
    rows = [row for row in read_answers(Path(__file__).with_name("findings-1.xlsx")).rows if row.holds_work]
    assert [(row.party, row.text("rule"), row.text("status"), row.text("answer"), row.added) for row in rows] == [
        ("XEX", "population-mismatch", "accepted", "Persons, not thousands.", {"owner": "Team A"}),
        ("XEX", "", "asked", "", {}),
    ]
    basis = rows[0].seen.basis
    assert (basis.years, list(basis.by_year)) == ([2023], [2023])
    assert rows[1].is_own


WORDS = st.text("aé水=+@'\"<&>_x0 \n", max_size=12).map(str.strip)


@settings(max_examples=10)
@given(st.data())
def test_no_sorting_or_moving_parts_an_answer_from_its_finding(first_audit, tmp_path_factory, data):
    audit = first_audit[1]
    path = saved(audit, tmp_path_factory.mktemp("shuffled") / "findings.xlsx")
    typed = {each.id: (data.draw(st.sampled_from(STATUSES)), data.draw(WORDS)) for each in audit.findings}
    with opened(path) as findings:
        rows = data.draw(st.permutations(rows_of(findings)))
        columns = data.draw(st.permutations(list(rows[0])))
        findings.delete_rows(1, findings.max_row)
        findings.append(columns)
        for number, row in enumerate(rows, start=2):
            set_cells(findings, number, row | dict(zip(("status", "answer"), typed[row["id"]], strict=True)))
            findings.cell(number, columns.index("answer") + 1).data_type = "s"
            findings.row_dimensions[number].hidden = data.draw(st.booleans())
    once = answered(audit, path)
    twice = answered(audit, saved(once, path))
    for result in (once, twice):
        assert {each.id: (each.status, each.answer) for each in result.findings} == typed

"""Last year's review meets the new submission."""

import shutil

import openpyxl
import pytest

import auditor
from auditor.documents.threads import awaiting
from auditor.review.answer_files import read_answers
from auditor.review.answers import with_answers
from tests.review.test_letters import letter, starting
from tests.review.working import (
    FAULTY,
    FILES,
    MCF,
    RECOVERY,
    audited,
    by_rule,
    opened,
    rerun,
    rows_of,
    saved,
    set_cells,
    submission,
    type_into,
)

SHEET = "Earlier recommendations"


@pytest.fixture
def review(audit, sheet):
    """The folder of 2023, with two recommendations."""
    type_into(sheet, MCF, status="answered", recommendation="Use an MCF of at most 1.", review_number="W.1")
    type_into(sheet, RECOVERY, status="answered", recommendation="Meter the recovery.", review_number="W.2")
    rerun(audit, sheet)
    return sheet.parent


def filed(tmp_path, year, figures):
    return submission(tmp_path / f"{year}.csv", {2020: figures, 2021: figures}, filed=year)


def standings(audit):
    return {each.review_number: (each.standing, each.reviews) for each in audit.earlier_review}


def test_each_recommendation_persists_changes_or_is_resolved_and_its_reviews_are_counted(review, tmp_path):
    second = audited(filed(tmp_path, 2024, FAULTY | {"mcf": 1.5}), review)
    assert standings(second) == {"W.1": ("changed", 2), "W.2": ("persisting", 2)}
    assert "1.7 has become 1.5" in second.earlier_review[1].reason
    third = audited(filed(tmp_path, 2025, {"flared": 400}), saved(second, tmp_path / "2024.xlsx"))
    assert standings(third) == {"W.1": ("resolved", 2), "W.2": ("persisting", 3)}
    fourth = audited(filed(tmp_path, 2026, {"flared": 400}), saved(third, tmp_path / "2025.xlsx"))
    assert standings(fourth) == {"W.2": ("persisting", 4)}


def test_what_last_years_review_did_not_close_is_open_until_it_is_answered_anew(audit, sheet, tmp_path):
    type_into(sheet, RECOVERY, status="answered", answer="We will meter it.")
    type_into(sheet, MCF, status="asked")
    type_into(sheet, None, status="answered", question="Who checked this?", answer="Nobody yet.")
    rerun(audit, sheet)
    plain, working = audited(filed(tmp_path, 2024, FAULTY)), tmp_path / "XEX-2024" / "findings.xlsx"
    rerun(plain, working, sheet)
    later, _ = rerun(plain, working)
    asked = {each.rule: each for _, each in awaiting(later)}
    assert [asked[rule].status for rule in (MCF, RECOVERY, "reviewer")] == ["open"] * 3
    assert asked[RECOVERY].reopened == "It was answered for the 2023 submission, but not closed."
    document = letter(later)
    assert starting(document, "Answer on the 2023 submission: We will meter it.")
    starting(document, "Answer:")[list(asked).index(RECOVERY)].add_run("Next year.")
    document.save(tmp_path / "reply.docx")
    type_into(working, MCF, status="asked")
    type_into(working, "reviewer", status="answered")
    later, _ = rerun(plain, working, tmp_path / "reply.docx")
    assert [by_rule(later, rule).status for rule in (MCF, RECOVERY, "reviewer")] == ["asked", "answered", "answered"]


def test_what_the_files_cannot_show_is_not_called_resolved(review, tmp_path):
    later = audited(submission(tmp_path / "a.csv", {2022: {}}, filed=2024), review)
    assert {(each.standing, "no tables for 2020-2021" in each.reason) for each in later.earlier_review} == {
        ("not checked", True)
    }


def test_a_recalculation_that_answers_a_recommendation_is_linked_and_not_asked(table, review, tmp_path):
    mended = filed(tmp_path, 2024, {"mcf": 1.7, "emissions": 60})
    [alone], [linked] = (auditor.audit(mended, previous=previous).audits for previous in (table, [table, review]))
    assert "recalculation" in [each.rule for _, each in awaiting(alone)]
    assert "recalculation" not in [each.rule for _, each in awaiting(linked)]
    point = next(each for each in linked.earlier_review if each.review_number == "W.2")
    assert (point.standing, point.recalculation_ids) == ("resolved", [by_rule(linked, "recalculation").id])
    assert "from 40 to 60 kt" in point.recalculation and by_rule(linked, "recalculation").responds_to == ["W.2"]


def test_recommendations_from_before_the_record_are_typed_in(audit, sheet, tmp_path):
    with opened(sheet, SHEET) as earlier:
        set_cells(
            earlier, 2, {"review_number": "W.7", "recommendation": "Describe the sites.", "raised_in": "2019, 2021"}
        )
        set_cells(earlier, 3, {"review_number": "W.8", "recommendation": "Mend the MCF.", "raised_in": 2021})
        set_cells(earlier, 3, {"id": by_rule(audit, MCF).id})
    for _ in range(2):
        assert standings(rerun(audit, sheet)[0]) == {"W.7": ("not checked", 2), "W.8": ("persisting", 2)}
    row = [each["review_number"] for each in rows_of(openpyxl.load_workbook(sheet)[SHEET])].index("W.7") + 2
    with opened(sheet, SHEET) as earlier:
        set_cells(earlier, row, {"verdict": "Persisting"})
    for _ in range(2):
        assert standings(rerun(audit, sheet)[0]) == {"W.7": ("persisting", 3), "W.8": ("persisting", 2)}
    # The verdict was on that submission.
    later = audited(filed(tmp_path, 2024, {"flared": 400}), sheet)
    assert standings(later) == {"W.7": ("not checked", 3), "W.8": ("resolved", 2)}


def test_a_faulty_row_among_them_is_named(table, sheet):
    with opened(sheet, SHEET) as earlier:
        set_cells(earlier, 2, {"recommendation": "Describe the sites.", "verdict": "done"})
    with pytest.raises(auditor.AuditorError, match=f'{SHEET}, row 2: Unknown verdict "done"'):
        audited(table, sheet)


def test_a_step_is_not_called_resolved_while_its_emissions_are_as_before(tmp_path):
    steps = FILES / "steps.csv"
    sheet = saved(audited(steps), tmp_path / "findings.xlsx")
    type_into(sheet, "year-on-year-jump", recommendation="Explain the step.")
    (later := tmp_path / "2024.csv").write_text(
        steps.read_text(encoding="utf-8").replace(",2023,", ",2024,"), encoding="utf-8"
    )
    [audit] = auditor.audit(later, previous=steps).audits
    [point] = with_answers(audit.model_copy(update={"findings": []}), [read_answers(sheet)])[0].earlier_review
    assert (point.standing, "as before" in point.reason) == ("not checked", True)


def test_last_years_folder_may_hold_last_years_submission_too(table, review, tmp_path):
    shutil.copyfile(table, review / table.name)
    [audit] = auditor.audit(filed(tmp_path, 2024, FAULTY), previous=review).audits
    assert (audit.recalculations.previous_submission, len(audit.earlier_review)) == (2023, 2)

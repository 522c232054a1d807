"""Findings are split, regrouped and moved to other rules. What was typed follows."""

import pytest

from auditor.review.answer_files import read_answers
from auditor.review.answers import with_answers
from auditor.review.following import every
from auditor.review.record import ReviewRecord
from tests.review.working import FILES, MCF, RECOVERY, audited, by_rule, saved, type_into

STEPS, RELEASED = FILES / "steps.csv", FILES / "steps-findings-1.xlsx"


def steps(audit):
    """Each finding on a step, by the row and year that it leads with."""
    found = (each for each in audit.findings if each.rule == "year-on-year-jump")
    return {(each.category, each.evidence[0].year): each for each in found}


def with_figure(tmp_path, old, new):
    text = STEPS.read_text(encoding="utf-8")
    assert text.count(old) == 1
    (tmp_path / STEPS.name).write_text(text.replace(old, new), encoding="utf-8")
    return tmp_path / STEPS.name


def test_an_answer_follows_its_lead_cell_and_all_that_was_closed_stays_closed(tmp_path):
    first = audited(STEPS, RELEASED)
    for result in (first, audited(STEPS, saved(first, tmp_path / "findings.xlsx"))):
        found = steps(result)
        assert {place: each.answer for place, each in found.items() if each.answer} == {
            ("5.A.1.a", 2016): "A new site opened in 2016.",
            ("5.D.1", 2012): "A plant was connected in 2012.",
        }
        assert found["5.D.1", 2012].former_ids == ["243b53a9fa8b"]
        assert ("5.A.2", 2006) in found and {each.status for each in found.values()} == {"accepted"}
        assert result.unmatched_answers == []


@pytest.mark.parametrize(
    ("old", "new", "opened"), [("34.41", "34.9", ("5.D.1", 2004)), ("88.06", "89", ("5.D.1", 2012))]
)
def test_only_the_part_whose_figure_has_changed_opens(tmp_path, old, new, opened):
    found = steps(audited(with_figure(tmp_path, old, new), RELEASED))
    assert [place for place, each in found.items() if not each.is_closed] == [opened]


def test_a_later_step_that_inherits_the_id_of_a_mended_one_does_not_inherit_its_answer(tmp_path):
    audit = audited(STEPS)
    early, late = steps(audit)["5.D.1", 2004], steps(audit)["5.D.1", 2012]
    sheet = saved(audit.model_copy(update={"findings": [early, late]}), tmp_path / "findings.xlsx")
    type_into(sheet, early.rule, status="answered", answer="We will mend 2004.")
    mended = audit.model_copy(update={"findings": [late.model_copy(update={"id": early.id, "consequences": []})]})
    for _ in range(2):
        result = with_answers(mended, [read_answers(sheet)])[0]
        assert (result.findings[0].status, [each.answer for each in result.unmatched_answers]) == (
            "open",
            ["We will mend 2004."],
        )
        saved(result, sheet)


@pytest.mark.parametrize("is_released", [True, False])
def test_a_status_follows_a_question_to_another_rule(tmp_path, is_released):
    audit = audited(STEPS)
    step = steps(audit)["5.D.1", 2012]
    sheet = RELEASED if is_released else saved(audited(STEPS, RELEASED), tmp_path / "findings.xlsx")
    moved = {"id": "0123456789ab", "rule": "new-rule", "year_fingerprints": {2012: "other cells"}, "consequences": []}
    others = [each for each in audit.findings if each is not step]
    later = audit.model_copy(update={"findings": [step.model_copy(update=moved), *others]})
    taker = with_answers(later, [read_answers(sheet)])[0].findings[0]
    assert (taker.status, taker.answer) == ("accepted", "A plant was connected in 2012.")


def test_a_mended_finding_does_not_close_its_neighbour_on_the_same_cell(audit, tmp_path):
    mcf = by_rule(audit, MCF)
    neighbour = by_rule(audit, RECOVERY).model_copy(update={"cells": mcf.cells, "evidence": mcf.evidence})
    sheet = saved(audit.model_copy(update={"findings": [mcf, neighbour]}), tmp_path / "findings.xlsx")
    type_into(sheet, MCF, status="resolved")
    result = with_answers(audit.model_copy(update={"findings": [neighbour]}), [read_answers(sheet)])[0]
    assert ({each.status for each in every(result.findings)}, len(result.unmatched_answers)) == ({"open"}, 1)


@pytest.mark.parametrize(("other", "status"), [("accepted", "accepted"), ("open", "open")])
def test_rows_that_are_joined_stay_closed_if_each_was(tmp_path, other, status):
    audit = audited(STEPS)
    head = steps(audit)["5.D.1", 2012]
    like = steps(audit)["5.A.2", 2006].model_copy(update={"consequences": []})
    record = ReviewRecord(tmp_path)
    record.write(audit, head.id, "status", "accepted")
    record.write(audit, like.id, "status", other)
    joined = head.model_copy(update={"consequences": [*head.consequences, like]})
    assert record.apply(audit.model_copy(update={"findings": [joined]})).findings[0].status == status

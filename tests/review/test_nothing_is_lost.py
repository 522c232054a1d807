"""Whatever people do, in whatever order, and whatever befalls a run."""

import json
import random
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import pytest

from auditor.documents import audit_files
from auditor.render import output
from auditor.review.answer_files import read_answers
from auditor.review.answers import with_answers
from auditor.review.record import ReviewRecord
from tests.review.working import (
    FAULTY,
    MCF,
    RECOVERY,
    audited,
    by_rule,
    opened,
    rerun,
    rows_of,
    run,
    saved,
    set_cells,
    submission,
    type_into,
)

TEXT_COLUMNS = ("answer", "question", "follow_up", "private_remark", "recommendation", "owner")


@pytest.fixture(scope="module")
def versions(first_audit, tmp_path_factory):
    """A submission, the same with one fault mended, and with other figures; without the sheets that take time."""
    folder = tmp_path_factory.mktemp("versions")
    changes = ({"flared": 400}, FAULTY | {"mcf": 1.9})
    audits = [first_audit[1], *(audited(submission(folder / "a.csv", {2020: c, 2021: c})) for c in changes)]
    return [each.model_copy(update={"landfill_methane": [], "mass_balance": [], "decay": None}) for each in audits]


def in_view(audit):
    """The text that stands. What was written over, and the history, are left out."""
    shown = [*audit.findings, *(c for each in audit.findings for c in each.consequences), *audit.unmatched_answers]
    posts = [post.text for each in shown for post in each.thread if not post.replaced]
    return " ".join([*posts, *(f"{f.question} {f.recommendation} {f.added_columns}" for f in shown)])


@pytest.mark.parametrize("seed", range(6))
def test_no_typed_text_is_lost_over_random_edits_merges_and_reruns(versions, tmp_path, seed):
    """Each text stands in the end, unless someone who had it before them wrote over it; and all are in the history."""
    chance = random.Random(seed)
    people = [saved(versions[0], tmp_path / name / "findings.xlsx") for name in "abc"]
    copies, typed, written_over = [], [], set()
    for step in range(30):
        sheet, text, action = chance.choice(people), f"<text {step}>", chance.random()
        if action < 0.5:
            with opened(sheet) as findings:
                row, column = chance.randrange(len(rows := rows_of(findings))), chance.choice(TEXT_COLUMNS)
                old = rows[row].get(column) or ""
                new = chance.choice([text, f"{old}\n{text}", f"{old} {text}"]).strip()
                written_over |= {each for each in typed if each in old and each not in new}
                status = chance.choice([rows[row]["status"], "open", "asked", "answered", "accepted"])
                set_cells(findings, row + 2, {column: new, "status": status})
            typed.append(text)
        elif action < 0.58:
            taken = {row["id"] for row in rows_of_file(sheet)}
            type_into(sheet, None, id=None if "R1" in taken else "R1", question=text)
            typed.append(text)
        elif action < 0.65:
            finding = by_rule(versions[0], RECOVERY).id
            ReviewRecord(sheet.parent).write(versions[0], finding, chance.choice(["answer", "remark"]), text)
            typed.append(text)
        elif action < 0.72:
            copies.append(shutil.copyfile(sheet, tmp_path / f"copy{step}.xlsx"))
        else:
            rerun(chance.choice(versions), sheet, *chance.sample([*people, *copies], chance.randrange(3)))

    final = chance.choice(versions)
    rerun(final, people[0], *(sheet.parent for sheet in people[1:]), *copies)
    # From the workbook alone, as a colleague would get it.
    result = with_answers(final, [read_answers(people[0])])[0]
    standing = in_view(result)
    assert [text for text in typed if text not in standing and text not in written_over] == []
    again = rerun(final, people[0], *people[1:], *copies)[0]
    assert in_view(again) == standing


def rows_of_file(path):
    with opened(path) as findings:
        return rows_of(findings)


@pytest.fixture
def quick(patch, no_pdf_layout):
    patch.setattr(audit_files, "_CHARTS", [])
    patch.setattr(audit_files.pages, "html", lambda *arguments, **context: "page")


def answers_in(folder):
    findings = json.loads((folder / "audit.json").read_bytes())["audits"][0]["findings"]
    return {each["rule"]: each["answer"] for each in findings if each["answer"]}


@pytest.mark.parametrize(("module", "moment"), [(audit_files, "cut_excerpts"), (output, "_swap_in")])
def test_a_save_during_a_run_is_taken_in(table, sheet, quick, patch, module, moment):
    type_into(sheet, MCF, answer="Before.")
    original = getattr(module, moment)

    def save_once(*arguments):
        patch.setattr(module, moment, original)
        type_into(sheet, RECOVERY, answer="Meanwhile.")
        return original(*arguments)

    patch.setattr(module, moment, save_once)
    assert run("audit", table, "--out", sheet.parents[1]).exit_code == 0
    assert answers_in(sheet.parent) == {MCF: "Before.", RECOVERY: "Meanwhile."}


def test_two_runs_at_once_both_count(audit, sheet, tmp_path, quick, patch):
    replies = {MCF: tmp_path / "one.xlsx", RECOVERY: tmp_path / "two.xlsx"}
    for rule, path in replies.items():
        type_into(sheet, rule, save_as=path, answer=path.stem)
    both_have_read, waited = Barrier(2), []

    def wait_once(*arguments):
        if len(waited) < 2:
            waited.append(True)
            both_have_read.wait(60)
        return {}

    def write(path):
        return list(audit_files.write_folders([audit], None, tmp_path, answers=[read_answers(path)]))

    patch.setattr(audit_files, "cut_excerpts", wait_once)
    with ThreadPoolExecutor(2) as pool:
        assert [folder.error for [folder] in pool.map(write, replies.values())] == [None, None]
    assert answers_in(sheet.parent) == {MCF: "one", RECOVERY: "two"}


KILLED = """
import os, pathlib, sys
from auditor.cli import main
from auditor.documents import audit_files
from auditor.render import pdf
from contextlib import nullcontext
pdf.to_pdf, pdf.in_background, audit_files._CHARTS = str.encode, lambda: nullcontext(pdf.here), []
audit_files.pages.html = lambda *arguments, **context: "page"
replace = pathlib.Path.replace
pathlib.Path.replace = lambda path, to: os._exit(9) if path.name.endswith(".new") else replace(path, to)
main(sys.argv[1:])
"""


def test_a_run_that_is_killed_with_the_workbook_moved_aside_loses_nothing(table, sheet, quick):
    type_into(sheet, MCF, answer="Typed.")
    edited = sheet.read_bytes()
    command = [sys.executable, "-c", KILLED, "audit", table, "--out", sheet.parents[1]]
    assert (subprocess.run(command, check=False).returncode, sheet.exists()) == (9, False)
    assert run("audit", table, "--out", sheet.parents[1]).exit_code == 0
    assert answers_in(sheet.parent) == {MCF: "Typed."}
    assert [path.read_bytes() for path in (sheet.parent / "earlier").iterdir()] == [edited]
    assert {path.name for path in sheet.parent.glob(".*")} <= {".auditor-hashes.json"}

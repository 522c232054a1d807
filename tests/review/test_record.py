"""review.sqlite, and the interface to it."""

import pickle
import sqlite3
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest

from auditor import AuditorError
from auditor.review.entries import new_entry
from auditor.review.record import ReviewRecord
from tests.review.working import MCF, by_rule, rerun, run, texts, type_into


@pytest.fixture
def record(tmp_path):
    return ReviewRecord(tmp_path / "XEX-2023")


@pytest.fixture
def mcf(audit):
    return by_rule(audit, MCF).id


def execute(record, statement):
    with closing(sqlite3.connect(record.path, isolation_level=None)) as connection:
        connection.execute(statement)


def test_each_step_can_be_undone_and_redone(audit, record, mcf):
    def status():
        return by_rule(ReviewRecord(record.path.parent).apply(audit), MCF).status

    asked = record.write(audit, mcf, "status", "asked", author="Team A")
    accepted = record.write(audit, mcf, "status", "accepted")
    undoing = record.undo(accepted.id)
    assert status() == "asked"
    record.undo(undoing.id)
    assert status() == "accepted"
    record.write(audit, mcf, "status", "open")
    record.undo(accepted.id)
    assert (status(), asked.author, len(record.entries())) == ("open", "Team A", 6)


def test_the_record_and_the_workbook_are_one_review(audit, record, mcf, sheet):
    record.write(audit, mcf, "remark", "Doubtful.", author="Team A")
    own = record.raise_point(audit, "Who checked this?", severity="note", years="2020")
    record.write(audit, own, "answer", "The ministry.")
    type_into(sheet, MCF, private_remark="Ask on the visit.")
    result, _ = rerun(audit, sheet)
    assert texts(by_rule(result, MCF), "remark") == ["Doubtful.", "Ask on the visit."]
    assert (by_rule(result, "reviewer").years, by_rule(result, "reviewer").answer) == ([2020], "The ministry.")
    assert rerun(audit, sheet)[0].findings == record.apply(audit).findings == result.findings


def test_two_screens_that_had_not_seen_each_other_both_keep_their_text(audit, record, mcf):
    for text in ("Use 1.0.", "Measure it."):
        record.write(audit, mcf, "recommendation", text, replaces=())
    assert by_rule(record.apply(audit), MCF).recommendation == "Use 1.0.\n\nMeasure it."
    record.write(audit, mcf, "recommendation", "Measure it, or use 1.0.")
    assert by_rule(record.apply(audit), MCF).recommendation == "Measure it, or use 1.0."


def test_bad_entries_are_refused(audit, record, mcf):
    for finding, status, words in ((mcf, "done", "Unknown status"), ("none", "asked", "no finding")):
        with pytest.raises(AuditorError, match=words):
            record.write(audit, finding, "status", status)
    with pytest.raises(AuditorError, match="Unknown severity"):
        record.raise_point(audit, "Why?", severity="grave")
    assert not record.path.exists()


def test_it_only_grows(record):
    record.append([entry := new_entry("setting", "kept")])
    for statement in ("UPDATE entries SET entry = ''", "DELETE FROM entries"):
        with pytest.raises(sqlite3.IntegrityError, match="only grows"):
            execute(record, statement)
    execute(record, "INSERT OR REPLACE INTO entries VALUES (1, 'other', '')")
    record.append([entry.model_copy(update={"value": "changed"})])
    assert ReviewRecord(record.path.parent).entries() == [entry]


def test_writers_take_turns(record):
    def write(number):
        ReviewRecord(record.path.parent).append([new_entry("setting", str(number))])

    with ThreadPoolExecutor(4) as pool:
        list(pool.map(write, range(20)))
    assert sorted(int(entry.value) for entry in record.entries()) == list(range(20))


@pytest.mark.parametrize(
    ("spoil", "words"),
    [
        (lambda record: execute(record, "PRAGMA user_version = 2"), "version 2"),
        (lambda record: execute(record, "PRAGMA application_id = 7"), "no record of a review"),
        (lambda record: execute(record, "INSERT INTO entries VALUES (9, 'x', '{')"), "an entry cannot be read"),
        (lambda record: record.path.write_bytes(record.path.read_bytes()[:5000]), "damaged"),
        (lambda record: record.path.write_bytes(b"My notes"), "damaged"),
    ],
)
def test_a_newer_or_damaged_record_is_left_alone(table, audit, record, mcf, sheet, spoil, words, no_pdf_layout):
    record.write(audit, mcf, "status", "asked")
    spoil(record)
    before = {path: path.read_bytes() for path in sheet.parent.iterdir()}
    result = run("audit", table, "--out", sheet.parents[1])
    assert (result.exit_code, "review.sqlite" in result.stderr, words in result.stderr) == (2, True, True)
    assert {path: path.read_bytes() for path in sheet.parent.iterdir()} == before


def test_a_status_is_set_without_pandas(audit, record, mcf, tmp_path):
    slim = {name: getattr(audit, name) for name in ("party", "submission", "sectors", "findings", "not_run")}
    (tmp_path / "audit.pickle").write_bytes(pickle.dumps(slim))
    program = (
        "import pathlib, pickle, sys, types; from auditor.review.record import ReviewRecord;"
        "folder = pathlib.Path(sys.argv[1]);"
        "audit = types.SimpleNamespace(**pickle.loads((folder.parent / 'audit.pickle').read_bytes()));"
        "ReviewRecord(folder).write(audit, sys.argv[2], 'status', 'asked'); sys.exit('pandas' in sys.modules)"
    )
    subprocess.run([sys.executable, "-c", program, record.path.parent, mcf], check=True)
    assert by_rule(record.apply(audit), MCF).status == "asked"

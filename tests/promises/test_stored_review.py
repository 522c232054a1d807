"""A review that was made in the app of 6f33f37 opens whole: in the app, as answers, and as an output folder."""

import shutil
import sqlite3
import zipfile
from contextlib import closing

import pytest

from tests.promises.stored import REVIEW, by_id, stored, submission

PRIVATE = "Stored private remark"


def texts(entry):
    return [(post["kind"], post["text"]) for post in entry["thread"] if post["text"].startswith("Stored")]


def assert_all_survives(audit, second):
    (before,) = stored(second / REVIEW / "audit.json")["audits"]
    typed, now = [each for each in before["findings"] if texts(each)], by_id(audit)
    assert [each["answer"] for each in typed] == [*(f"Stored answer {number:02}" for number in range(1, 16)), ""]
    for old in typed:
        new = now[old["id"]]
        assert texts(new) == texts(old)
        for name in ("status", "answer", "recommendation", "review_number"):
            assert new[name] == old[name], (old["id"], name)
    assert ("remark", PRIVATE) in texts(now["d324e9b45efb"])
    assert ("question", "Stored follow-up") in texts(now["a6ecb4a2cd5e"])
    recommended = now["bcf63f5c9b04"]
    assert (recommended["recommendation"], recommended["review_number"]) == ("Stored recommendation", "W.21")
    assert now["own-59be5456"]["question"] == "Stored own question"
    (correction,) = audit["corrections"]
    assert (correction["number"], correction["reason"]) == ("C.1", "Stored reason")
    assert [each["difference_kt_co2e"] for each in correction["years"]] == [pytest.approx(11.19, abs=0.005)]


def delay(audit):
    return [each["least"] for each in audit["decay"]["parameters"] if each["name"] == "delay_months"]


def content(path):
    if not zipfile.is_zipfile(path):
        return path.read_bytes()
    with zipfile.ZipFile(path) as archive:
        return b"".join(map(archive.read, archive.namelist()))


def assert_the_remark_is_private(folder):
    assert PRIVATE.encode() in content(folder / "findings.xlsx")
    for name in ("report.html", "report.pdf", "questions.docx", "questions.xlsx", "review-findings.docx"):
        assert PRIVATE.encode() not in content(folder / name), name


def entries(folder):
    with closing(sqlite3.connect(folder / "review.sqlite")) as record:
        return record.execute("SELECT id, entry FROM entries ORDER BY number").fetchall()


def test_the_app_opens_it(from_the_app, second_document, second):
    pages, folder = from_the_app
    assert b"Examplia" in pages["start"] and b"Team A" in pages["history"]
    assert b"Stored answer 01" in pages["findings/d324e9b45efb"] and PRIVATE.encode() in pages["findings/d324e9b45efb"]
    assert b"XEX-CRT-2025-V1.0-2023.xlsx" in pages["files"]
    assert_all_survives(second_document["audits"][0], second)
    assert delay(second_document["audits"][0]) == [5]
    assert_the_remark_is_private(folder)


def test_the_record_only_grows_and_no_unchanged_file_is_taken_for_an_edited_one(from_the_app, second):
    _, folder = from_the_app
    before = entries(second / REVIEW)
    assert entries(folder)[: len(before)] == before
    # That release knew its JSON by the time of the file, which git does not keep.
    assert not [path.name for path in folder.glob("earlier/*") if path.suffix != ".json"]


def test_the_folder_serves_as_answers(second, checked):
    assert_all_survives(checked(*submission(second), "--answers", second / REVIEW)["audits"][0], second)


def test_the_workbook_alone_carries_the_same_texts(second, checked, tmp_path):
    alone = shutil.copy(second / REVIEW / "findings.xlsx", tmp_path)
    assert_all_survives(checked(*submission(second), "--answers", alone)["audits"][0], second)


def test_the_command_line_goes_on_in_the_folder_and_places_the_reply(second, command, tmp_path, no_pdf_layout):
    folder = shutil.copytree(second / REVIEW, tmp_path / REVIEW.name)
    files = [*(path for path in submission(second) if path.suffix == ".xlsx"), folder / "files" / "app-parameters.csv"]
    command("audit", *files, "--out", tmp_path)
    (audit,) = stored(folder / "audit.json")["audits"]
    assert_all_survives(audit, second)
    assert "app-parameters.csv" in [each["file"] for each in audit["inputs"]]
    assert_the_remark_is_private(folder)

    command("audit", *files, "--answers", second / "reply.docx", "--out", tmp_path)
    (audit,) = stored(folder / "audit.json")["audits"]
    replied = [name for name, entry in by_id(audit).items() if ("answer", "Stored reply in Word") in texts(entry)]
    assert "a6ecb4a2cd5e" in replied and len({by_id(audit)[name]["id"] for name in replied}) == 1
    assert audit["unplaced_text"] == []

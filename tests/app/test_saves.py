"""Files that are saved again, dropped again or copied by a sync program, and text that must stay private."""

import re
import shutil
import sqlite3
from contextlib import closing

import docx
import pytest

from auditor.review.entries import new_entry
from auditor.review.numbers import numbers
from auditor.review.record import ReviewRecord
from auditor.review.table_edits import RECOMMENDATION
from tests.app.client import App, OpenWorkbook, reply_to
from tests.review.test_final_documents import row_of
from tests.review.working import FAULTY, MCF, RECOVERY, audited, by_rule, rows_of, set_cells, submission, texts

SECRET = "They seem to hide something."


@pytest.fixture(scope="module")
def begun(tmp_path_factory):
    """A review whose documents have been written once. Each test gets a copy."""
    return {"folder": tmp_path_factory.mktemp("begun")}


@pytest.fixture
def app(begun, tmp_path, quick_documents):
    if "app" not in begun:
        begun["app"] = App(begun["folder"] / "reviews", submission(begun["folder"] / "xex.csv", {2021: FAULTY}))
        begun["app"].documents()
    return begun["app"].copy_to(tmp_path / "reviews")


@pytest.fixture
def workbook(app):
    return OpenWorkbook(app.folder / "findings.xlsx")


@pytest.fixture
def mcf(app):
    return by_rule(app.look(), MCF).id


def found(app, rule=MCF):
    return by_rule(app.look(), rule)


def own_points(app):
    return [each for each in app.look().findings if each.rule == "reviewer"]


@pytest.mark.parametrize("meanwhile", [App.look, App.documents])
def test_a_later_save_corrects_an_earlier_one(app, workbook, mcf, meanwhile):
    recovery = found(app, RECOVERY).id
    workbook.type(mcf, answer=SECRET, question="Why so hgh?", owner="Ann").type(recovery, status="resolved").save()
    meanwhile(app)
    assert (found(app).answer, found(app, RECOVERY).status) == (SECRET, "resolved")
    workbook.type(mcf, answer=None, private_remark=SECRET, question="Why so high?", owner=None)
    workbook.type(recovery, status="asked").save()
    now = found(app)
    assert (now.answer, texts(now, "remark"), now.question, now.added_columns) == ("", [SECRET], "Why so high?", {})
    assert (found(app, RECOVERY).status, now.stamp.conflicts) == ("asked", [])
    assert SECRET not in app.get("documents").text
    words = app.words_for_others()
    assert ("Why so high?" in words, "hgh" in words, SECRET in words) == (True, False, False)
    assert SECRET in app.get("history").text


def test_the_command_line_follows_a_save_that_the_app_has_not_seen(app, workbook, mcf):
    workbook.type(mcf, answer="A slip.").save()
    app.look()
    workbook.type(mcf, answer=None).save()
    assert by_rule(audited(app.table, app.folder), MCF).answer == ""


def test_saves_and_replies_of_libreoffice(app, workbook, mcf, libreoffice, tmp_path):
    letter, recovery = (app.folder / "questions.docx").read_bytes(), found(app, RECOVERY).id
    workbook.author = None
    workbook.type(mcf, answer=SECRET, status="resolved").type(None, question="Who chekced?").save(tmp_path / "1.xlsx")
    workbook.type(mcf, answer=None, private_remark=SECRET, status="asked").type(None, question="Who checked?")
    for path in libreoffice(tmp_path / "1.xlsx", workbook.save(tmp_path / "2.xlsx")):
        shutil.copyfile(path, workbook.path)
        app.look()
    assert (found(app).answer, found(app).status, texts(found(app), "remark")) == ("", "asked", [SECRET])
    assert [each.question for each in own_points(app)] == ["Who checked?"]
    for name, answer in (("a", "It is 40 kt."), ("b", "It is 4 kt.")):
        (tmp_path / f"{name}.docx").write_bytes(reply_to(letter, {recovery: answer}))
    first, second = (path.read_bytes() for path in libreoffice(tmp_path / "a.docx", tmp_path / "b.docx", kind="docx"))
    app.undo(app.drop("reply.docx", first))
    assert found(app, RECOVERY).answer == ""
    app.drop("reply.docx", first)
    assert (found(app, RECOVERY).answer, found(app, RECOVERY).status) == ("It is 40 kt.", "answered")
    app.drop("reply.docx", second)
    assert found(app, RECOVERY).answer == "It is 4 kt."


def test_a_mended_row_stays_the_same_point_and_a_deleted_one_goes(app, workbook):
    workbook.type(None, question="Who chekced this?").save()
    [first] = own_points(app)
    number = numbers(app.look())[first.id]
    app.type(first.id, "remark", "Ask Ben.")
    workbook.type(None, question="Which body verified the data?", category="5.A").save()
    [point] = own_points(app)
    assert (point.question, texts(point, "remark")) == ("Which body verified the data?", ["Ask Ben."])
    assert numbers(app.look())[point.id] == number
    workbook.delete(None).save()
    assert own_points(app) == []


def test_a_follow_up_is_sent_until_it_is_cleared(app, workbook, mcf):
    workbook.type(mcf, answer="Yes.", status="resolved").save()
    app.look()
    for cells in ({"follow_up": "Wher?"}, {"follow_up": "Where?"}, {"answer": "Yes, twice.", "owner": "Ann"}):
        workbook.type(mcf, **cells).save()
        assert found(app).status == "asked"
    assert [post.text for post in found(app).thread if post.id] == ["Yes, twice.", "Where?"]
    workbook.type(mcf, follow_up=None).save()
    assert found(app).status == "resolved"
    app.type(mcf, "follow_up", "On which sites?")
    assert "On which sites?" in app.get("documents").text and "On which sites?" in app.documents()["questions.docx"]


def test_a_word_file_in_the_folder_is_followed_too(app):
    table = docx.Document(path := app.folder / "review-findings.docx")
    for words in ("Use 1.0 for al sites.", "Use 1.0."):
        row_of(table, app.look().findings[0])[RECOMMENDATION].text = words
        table.save(path)
        assert app.look().findings[0].recommendation == words
    table.add_comment(table.paragraphs[0].runs, SECRET, author="Ann")
    table.save(path)
    [loose] = app.look().unplaced_text
    app.post("other", entry=loose.entry, finding=found(app).id)
    assert texts(found(app), "remark") == [SECRET]


def test_the_teams_loose_comments_and_renamed_remarks_stay_private(app, workbook, mcf):
    letter = docx.Document(path := app.folder / "questions.docx")
    letter.add_comment(letter.paragraphs[0].runs, SECRET, author="Ann")
    letter.save(path)
    workbook.type(mcf, **{"Private notes": "Weak team."}).save()
    words = app.words_for_others()
    assert (SECRET in words, "Weak team." in words, SECRET in app.documents()["findings.xlsx"]) == (False, False, True)


@pytest.mark.parametrize("second", ["Ann", "Ben"])
def test_a_dropped_workbook_corrects_only_the_same_persons(app, workbook, mcf, tmp_path, second):
    app.drop("findings.xlsx", workbook.type(mcf, question="Why?").save(tmp_path / "a.xlsx").read_bytes())
    workbook.author = second
    step = app.drop("findings.xlsx", workbook.type(mcf, question="How?").save(tmp_path / "a.xlsx").read_bytes())
    assert found(app).question == ("How?" if second == "Ann" else "Why?\n\nHow?")
    app.undo(step)
    assert found(app).question == "Why?"


def test_a_text_that_a_dropped_workbook_moves_to_the_remark_leaves_the_answer(app, mcf, tmp_path):
    app.type(mcf, "answer", SECRET)
    app.documents()
    moved = OpenWorkbook(app.folder / "findings.xlsx").type(mcf, answer=None, private_remark=SECRET)
    app.drop("findings.xlsx", moved.save(tmp_path / "moved.xlsx").read_bytes())
    assert SECRET not in app.words_for_others()


def test_edits_of_two_people_both_stand_and_the_finding_shows_the_conflict(app, workbook, mcf):
    other = OpenWorkbook(workbook.path, "Ben")
    workbook.type(mcf, question="Why?", answer="One.").save()
    app.look()
    other.type(mcf, question="How?", answer="Two.").save()
    assert (found(app).question, found(app).answer) == ("Why?\n\nHow?", "One.\n\nTwo.")
    assert app.get(f"findings/{mcf}").text.count("Conflict: the") == 2
    assert "edits in conflict" in app.get("documents").text
    app.documents()
    assert "(Ann, " in OpenWorkbook(workbook.path).rows()[mcf][2]["auditor_remark"]
    app.type(mcf, "question", "Why, and how?", found(app).stamp.shown["question"])
    app.type(mcf, "answer", "", found(app).stamp.shown["answer"][:1])
    assert found(app).stamp.conflicts == []


def test_two_follow_ups_that_were_typed_over_one_question_are_a_conflict(app, workbook, mcf):
    app.post("status", finding=mcf, status="asked")
    app.type(mcf, "answer", "Yes.")
    other = OpenWorkbook(workbook.path, "Ben")
    workbook.type(mcf, question="Where?").save()
    other.type(mcf, question="When?").save(app.folder / "findings-LAPTOP.xlsx")
    [conflict] = found(app).stamp.conflicts
    assert ('"Where?" (Ann' in conflict, '"When?" (Ben' in conflict, found(app).status) == (True, True, "asked")


def test_ones_own_edit_in_the_app_gives_way_to_a_later_save(app, workbook, mcf):
    app.workspace.give_name("Ann")
    app.type(mcf, "question", "Why?")
    workbook.type(mcf, question="How?").save()
    assert found(app).question == "How?"


def test_a_remark_stays_private_when_another_tab_removes_its_finding(app, mcf):
    app.post("point", question="Who checked this?")
    [point] = own_points(app)
    removal = app.post("point/remove", finding=point.id)
    app.drop("xex.csv", submission(app.root / "xex.csv", {2021: {"flared": 400}}).read_bytes())
    for finding in (point.id, mcf):
        app.type(finding, "remark", SECRET)
    assert SECRET not in app.words_for_others()
    app.undo(removal)
    assert texts(own_points(app)[0], "remark") == [SECRET]


def test_a_reply_stands_while_a_file_that_holds_it_is_used(app, mcf):
    letter, recovery = (app.folder / "questions.docx").read_bytes(), found(app, RECOVERY).id
    first, later = reply_to(letter, {mcf: "A slip."}), reply_to(letter, {mcf: "A slip.", recovery: "Metered."})
    app.undo(app.drop("reply.docx", first))
    assert (found(app).answer, found(app).status) == ("", "open")
    steps = [app.drop("reply.docx", first), app.drop("reply-2.docx", later)]
    for step in steps:
        assert (texts(found(app), "answer"), found(app).status) == (["A slip."], "answered")
        app.undo(step)
    assert (found(app).answer, found(app).status) == ("", "open")
    app.drop("reply-2.docx", later)
    assert (found(app).answer, found(app, RECOVERY).answer) == ("A slip.", "Metered.")


@pytest.mark.parametrize(
    "name",
    [
        "findings-LAPTOP.xlsx",
        "findings (Bens in Konflikt stehende Kopie 2025-09-30).xlsx",
        "findings.sync-conflict-20250930-140500-ABCDEFG.xlsx",
        "Copy of findings (1).xlsx",
    ],
)
def test_a_save_that_a_sync_program_has_displaced_is_merged(app, workbook, mcf, name):
    recovery = found(app, RECOVERY).id
    elsewhere = OpenWorkbook(workbook.path).type(recovery, answer="Metered.")
    workbook.type(mcf, answer="A slip.").save()
    app.look()
    workbook.path.rename(app.folder / name)
    elsewhere.save()
    assert (found(app).answer, found(app, RECOVERY).answer) == ("A slip.", "Metered.")
    assert f"{name}:</b> It is a copy of findings.xlsx" in app.get("findings").text
    (app.folder / name).unlink()
    assert "It is a copy" not in app.get("findings").text and found(app).answer == "A slip."


def test_an_old_copy_does_not_bring_a_moved_text_back(app, workbook, mcf):
    workbook.type(mcf, answer=SECRET).save()
    app.look()
    shutil.copyfile(workbook.path, app.folder / "findings - Copy.xlsx")
    workbook.type(mcf, answer=None, private_remark=SECRET).save()
    assert SECRET not in app.words_for_others()


def test_a_copy_of_the_record_is_merged_and_a_damaged_one_is_named(app, mcf):
    copy = ReviewRecord(app.folder, "review-LAPTOP.sqlite")
    shutil.copyfile(app.folder / "review.sqlite", copy.path)
    copy.write(app.review.snapshot.audit, mcf, "status", "accepted", author="Ben")
    copy.append([new_entry("setting", "compiler", "Ben", name="option/role")])
    before = copy.path.read_bytes()
    (app.folder / "review (1).sqlite").write_bytes(before[:5000])
    with closing(sqlite3.connect(app.folder / "notes.sqlite")) as other:
        other.execute("CREATE TABLE notes (text)")
    app.type(mcf, "answer", "A slip.")
    assert (found(app).status, found(app).answer, app.review.recipe().role) == ("accepted", "A slip.", "compiler")
    said = {notice.file: "not merged" in notice.cause for notice in app.review.notices}
    assert (said, copy.path.read_bytes()) == ({"review (1).sqlite": True, copy.path.name: False}, before)


def test_numbers_do_not_move(app, workbook, mcf):
    def corrections():
        return {each.number: (each.measure, each.value) for each in app.look().corrections}

    sheet, row = workbook.book["Corrections"], {"category": "5.A.1.a", "years": "2021", "reason": "As in the report."}
    for number, cells in (
        (2, {"measure": "mcf", "value": 1}),
        (3, {"measure": "doc", "value": 0.2}),
        (2, {"value": 0.8}),
    ):
        set_cells(sheet, number, row | cells)
        workbook.save()
        app.look()
    assert corrections() == {"C.1": ("mcf", 0.8), "C.2": ("doc", 0.2)}
    app.documents()
    workbook = OpenWorkbook(workbook.path)
    sheet = workbook.book["Corrections"]
    assert [each["measure"] for each in rows_of(sheet)] == ["mcf", "doc"]
    set_cells(sheet, 3, {"value": 0.18})
    sheet.delete_rows(2)
    workbook.save()
    assert corrections() == {"C.2": ("doc", 0.18)}

    given, recovery = numbers(app.look()), found(app, RECOVERY).id
    taken = app.type(mcf, "review_number", given[recovery])
    app.look()
    app.undo(taken)
    assert numbers(app.look()) == given


def test_the_screen_marks_the_private_files(app):
    rows = app.get("documents").text.split("<tr>")
    marked = [name for name in app.documents() if any(f'id="get-{name}"' in row and ">Private<" in row for row in rows)]
    assert marked == ["audit.json", "findings.xlsx"]


def test_the_history_shows_only_what_people_did_in_the_order_of_their_times(app, workbook, mcf):
    workbook.type(None, question="Who checked?").save()
    earlier = new_entry("remark", "Long ago.", seen=app.review.record.state(app.review.snapshot.audit).named(mcf).seen)
    app.look()
    app.review.record.append([earlier.model_copy(update={"at": "2020-01-01T00:00:00Z"})])
    changes = re.findall(r'<td class="breaks"><b>(.*?)</b>', app.get("history").text)
    assert changes == ["Question", "Files added", "Private remark"]

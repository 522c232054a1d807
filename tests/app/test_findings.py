"""Working through the findings, in Chromium."""

import re
import subprocess
import sys
from contextlib import contextmanager

import pytest

from auditor.review.record import ReviewRecord
from tests.app.using import POPULATION, RECOVERY, go, pick, standing, status_is

expect = pytest.importorskip("playwright.sync_api").expect
MARKUP = "<img src=x onerror=alert(1)></textarea><b>bold</b>"


def test_the_keyboard_alone_takes_a_finding_through_its_thread(page, folder):
    keys = page.keyboard
    page.get_by_label("Your name").fill("Team A")
    keys.press("Enter")
    expect(page.get_by_label("Your name")).to_have_count(0)
    pick(page, POPULATION)
    expect(page.locator(".likely")).to_have_text("8,047,400")
    at = [POPULATION in row for row in page.locator("#rows li").all_inner_texts()].index(True)
    keys.press("2")
    status_is(page, "asked")
    for key, kind, text, status in [
        ("a", "answer", "Persons, by a slip.", "answered"),
        ("f", "follow_up", "Was it used for N2O?", "asked"),
        ("r", "remark", MARKUP, "asked"),
    ]:
        keys.press(key)
        expect(page.locator(f"#new-{kind}")).to_be_focused()
        keys.type(text)
        keys.press("Escape")
        expect(page.locator(f".post.{kind}:not(.new) textarea")).to_have_value(text)
        status_is(page, status)
    # Faster than the server answers: the status must go to the finding after next.
    for key in "jj5":
        keys.press(key)
    expect(page.locator("#rows li").nth(at + 2)).to_contain_text("accepted")
    expect(page.locator("#rows li").nth(at + 1)).not_to_contain_text("accepted")
    keys.press("Control+z")
    status_is(page, "open")
    keys.press("Control+y")
    status_is(page, "accepted")
    keys.press("?")
    expect(page.locator("#keys")).to_be_visible()
    assert standing(folder, "remark") == [MARKUP]
    assert {entry.author for entry in ReviewRecord(folder).entries() if entry.seen} == {"Team A"}


def test_filters_stand_in_the_address_and_survive_reload_and_back(page):
    rows, search = page.locator("#rows li:visible"), page.get_by_role("searchbox")
    everything = rows.count()
    for words in ("Table5.A H11", "Table5.A!H11", "85% recovery"):
        search.fill(words)
        expect(rows.filter(has_text=RECOVERY)).to_have_count(1)
        expect(rows.filter(has_text=POPULATION)).to_have_count(0)
    search.fill("Table5.A H1")
    expect(page.locator("#shown")).to_have_text("No finding matches.")
    page.get_by_role("button", name="Show all").click()
    expect(rows).to_have_count(everything)
    page.get_by_label("Severity").select_option("significant")
    expect(rows.filter(has_text=POPULATION)).to_have_count(1)
    pick(page, POPULATION)
    pick(page, RECOVERY)
    link, kept = page.url, rows.count()
    assert "severity=significant" in link and kept < everything
    page.go_back()
    expect(page.locator("#evidence h1")).to_contain_text(POPULATION)
    page.go_forward()
    page.reload()
    expect(page.locator("#evidence h1")).to_contain_text(RECOVERY)
    go(page, "History")
    page.go_back()
    expect(page.get_by_label("Severity")).to_have_value("significant")
    expect(rows).to_have_count(kept)
    # A link shows its finding, whatever the filter.
    page.goto(link.replace("severity=significant", "category=5.C"))
    expect(page.locator("#rows [aria-current]")).to_contain_text(RECOVERY)
    page.goto(re.sub(r"findings/.*", "findings/0000", link))
    expect(page.locator("#evidence h1")).to_have_text("This finding is not in the list")


def test_text_outlives_reload_and_back_and_is_one_step(page, folder):
    question = page.locator("#question")
    original = question.input_value()
    question.fill("Half")
    expect(page.locator("#saved")).to_have_text("Saved")
    question.press_sequentially(" a sentence")
    page.reload()
    expect(question).to_have_value("Half a sentence")
    assert standing(folder, "question") == ["Half a sentence"]
    pick(page, RECOVERY)
    page.locator("#add-remark").click()
    page.keyboard.type("Typed, then Back")
    page.go_back()
    expect(question).to_have_value("Half a sentence")
    assert standing(folder, "remark") == ["Typed, then Back"]
    for _ in range(2):
        page.locator("#undo").click()
    expect(question).to_have_value(original)
    go(page, "History")
    expect(page.locator(".history tr.undone")).to_have_count(2)
    page.locator("tr", has_text="Half a sentence").get_by_role("button", name="Restore").click()
    expect(page.locator(".history tr.undone")).to_have_count(1)
    assert standing(folder, "question") == ["Half a sentence"]


def test_two_tabs_follow_each_other_and_neither_writes_over_the_other(page, context, browser, folder):
    second = context.new_page()
    second.goto(page.url)
    page.locator("#status-asked").click()
    status_is(second, "asked")
    # Another profile hears of no change, and so writes unaware of it.
    unaware = browser.new_page()
    unaware.goto(page.url)
    for tab, text in ((page, "From the first."), (unaware, "From the other.")):
        tab.locator("#question").fill(text)
        tab.keyboard.press("Escape")
        expect(tab.locator("#saved")).to_have_text("Saved")
    expect(unaware.locator("#question")).to_have_value("From the first.\n\nFrom the other.")
    unaware.close()
    second.reload()
    expect(second.locator("#question")).to_have_value("From the first.\n\nFrom the other.")


def test_a_finding_of_ones_own(page, folder):
    page.keyboard.press("n")
    page.get_by_label("Question to the Party").wait_for()
    page.wait_for_url("**/point")
    page.get_by_label("Question to the Party").fill(MARKUP)
    page.get_by_label("Years").fill("lately")
    page.get_by_role("button", name="Add the finding").click()
    expect(page.locator("#toast")).to_contain_text("is not a list of years")
    page.reload()
    expect(page.get_by_label("Question to the Party")).to_have_value(MARKUP)
    page.get_by_label("Years").fill("2020-2022")
    page.get_by_role("button", name="Add the finding").click()
    expect(page.locator("#rows [aria-current]")).to_contain_text(MARKUP)
    page.get_by_label("Years").fill("soon")
    page.keyboard.press("Escape")
    expect(page.locator("#toast")).to_contain_text("Not saved")
    page.reload()
    expect(page.get_by_label("Years")).to_have_value("soon")
    page.locator("#point-severity").select_option("error")
    expect(page.locator("#rows [aria-current] .badge")).to_have_text("error")
    page.get_by_role("button", name="Remove this finding").click()
    expect(page.locator("#rows [aria-current]")).not_to_contain_text(MARKUP)
    assert standing(folder, "question") == []
    page.locator("#toast button").click()
    expect(page.locator("#rows li", has_text=MARKUP)).to_contain_text("2020-2022")


@contextmanager
def running(folder, port):
    command = [sys.executable, "-m", "auditor", "app", folder, "--no-browser", "--port", str(port)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            yield process, process.stdout.readline().split()[-1]
        finally:
            process.kill()


def test_what_is_typed_while_the_server_is_down_is_saved_after_its_restart(context, tmp_path):
    old, new = context.new_page(), context.new_page()
    with running(tmp_path, 0) as (_, first):
        old.goto(first)
        old.get_by_role("button", name="Try the sample").click()
        old.locator("#status-asked").click()
        status_is(old, "asked")
    old.locator("#question").fill("Typed while it was down.")
    expect(old.locator("#offline")).to_be_visible()
    with running(tmp_path, re.search(r":(\d+)/", first)[1]) as (process, second):
        assert second != first and context.request.get(first).status == 403
        new.goto(second)
        old.wait_for_url(f"{second}**")
        status_is(old, "asked")
        expect(old.locator("#question")).to_have_value("Typed while it was down.")
        expect(new.locator("#reviews")).to_contain_text("1 asked")
        new.locator("#quit").click()
        new.locator("#quitting").get_by_role("button", name="Quit").click()
        expect(new.locator("body")).to_contain_text("auditor has stopped")
        assert process.wait(30) == 0
    assert standing(tmp_path / "XEX-2025", "question") == ["Typed while it was down."]

"""In Chromium, typing faster than the server answers: nothing is lost or misplaced."""

import io
import threading
import time

import openpyxl
import pytest

from auditor.app import review
from auditor.app.screens import findings
from auditor.review.record import ReviewRecord
from tests.app.test_truthful import App
from tests.app.using import fetched, file, give, go, standing

expect = pytest.importorskip("playwright.sync_api").expect


@pytest.fixture
def page(start, tmp_path):
    give(start, file(*App(tmp_path).table()))
    start.wait_for_selector("#rows [aria-current]")
    start.wait_for_load_state()
    return start


@pytest.fixture
def folder(server):
    return server.workspace.folder / "XEX-2023"


@pytest.fixture
def slow(patch):
    taken = findings._taken
    patch.setattr(findings, "_taken", lambda snapshot: time.sleep(0.3) or taken(snapshot))


def test_what_follows_a_key_that_opens_a_field_is_text(page, folder, slow):
    first, second = (row.get_attribute("id")[4:] for row in page.locator("#rows a").all()[:2])
    for keys in ("jr4 kt seems loq", "Backspace", "w", "Enter", "3 kt?", "Escape", "ka5 jerks", "Escape", "2"):
        (page.keyboard.press if keys in ("Backspace", "Enter", "Escape") else page.keyboard.type)(keys)
    page.wait_for_selector(f"#row-{first}[aria-current]:has-text('asked')")
    assert (standing(folder, "remark"), standing(folder, "answer")) == (["4 kt seems low\n3 kt?"], ["5 jerks"])
    places = {(entry.kind, entry.seen.id) for entry in ReviewRecord(folder).entries() if entry.seen}
    assert places == {("remark", second), ("answer", first), ("status", first)}


def test_text_goes_along_to_the_search_and_to_a_new_finding(page, folder, slow):
    page.keyboard.type("j/20")
    expect(page.get_by_role("searchbox")).to_have_value("20")
    page.keyboard.press("Enter")
    page.keyboard.type("n4 kt of sludge?")
    page.wait_for_url("**/point")
    expect(page.locator("#question")).to_have_value("4 kt of sludge?")
    assert standing(folder, "status") == []


def test_a_field_that_is_clicked_while_the_next_finding_loads_is_that_findings(page, folder, slow):
    second = page.locator("#rows a").nth(1)
    second.click()
    page.locator("#number").click()
    page.keyboard.type("W.45")
    page.keyboard.press("Escape")
    expect(page.locator("#saved")).to_have_text("Saved")
    typed = [(each.value, f"row-{each.seen.id}") for each in ReviewRecord(folder).entries() if each.seen]
    assert typed == [("W.45", second.get_attribute("id"))]


def test_the_page_stays_while_someone_types_and_another_tab_starts_the_checks(page, server, folder, patch):
    gate, audited = threading.Event(), review.audited
    patch.setattr(review, "audited", lambda *given: gate.wait(60) and audited(*given))
    page.keyboard.type("rIt is ")
    page.request.post(f"{server.address}r/{folder.name}/options", form={"name": "profile", "value": "ipcc-2019"})
    for _ in range(2):
        page.wait_for_event("response", lambda response: "x-refresh" in response.request.headers)
    gate.set()
    page.keyboard.type("4 kt")
    page.keyboard.press("Escape")
    expect(page.locator("#saved")).to_have_text("Saved")
    assert (standing(folder, "remark"), standing(folder, "status")) == (["It is 4 kt"], [])


def test_a_refused_value_is_not_called_saved_and_discarding_asks(page, folder):
    go(page, "Parameters")
    fraction = page.get_by_label("Methane fraction of landfill gas")
    for text, said in (("lots", "Not saved"), ("0.55", "Saved")):
        fraction.fill(text)
        fraction.press("Enter")
        expect(page.locator("#saved")).to_have_text(said)
    expect(page.locator("#toast")).to_be_hidden()
    go(page, "Files")
    for answer in ("No", "Yes"):
        assert folder.is_dir()
        page.get_by_role("button", name="Discard this review").click()
        page.locator("#confirming").get_by_role("button", name=answer).click()
    expect(page.locator("#reviews")).to_contain_text("None yet")


def test_an_export_has_the_years_on_the_screen_and_a_name_can_be_changed(page, folder):
    page.get_by_label("Your name").fill("Anne")
    page.keyboard.press("Enter")
    page.locator("#rename").click()
    page.get_by_label("Sign later changes as").fill("Ann")
    page.keyboard.press("Enter")
    expect(page.locator("#toast")).to_contain_text("signed Ann.")
    go(page, "Look up")
    page.get_by_label("Years").fill("2021")
    sheet = openpyxl.load_workbook(io.BytesIO(fetched(page, "Export to Excel"))).worksheets[0]
    assert {str(cell) for row in sheet.values for cell in row} & {"2020", "2021"} == {"2021"}


def test_the_sample_follows_the_role(start, server):
    for role, label in (("our own inventory", "What to do"), ("I review", "Question to the Party")):
        start.goto(server.address)
        start.get_by_label(role).check()
        start.get_by_role("button", name="Try the sample").click()
        expect(start.get_by_label(label)).to_be_visible()

"""The HTML report, used in Chromium."""

import shutil

import pytest

from auditor.documents import audit_files
from auditor.render import pages
from auditor.render.excerpts import Excerpt, ExcerptColumn, ExcerptRow
from tests.render import examples

playwright = pytest.importorskip("playwright.sync_api")
expect = playwright.expect


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    columns = [ExcerptColumn(letter, "A long heading", "kt") for letter in "BCDEFGHI"]
    rows = [ExcerptRow(22, "Population", {"H": "5,000,000"}), ExcerptRow(23, "Protein", {"H": "38"})]
    excerpts = {"a1": [Excerpt("XEX_2021.xlsx", "Table5.D", columns, rows, ["H22"], "H22")]}
    context = audit_files.page_context(examples.audit(), [], excerpts)
    path = tmp_path_factory.mktemp("report") / "report.html"
    path.write_text(pages.html(audit_files.TEMPLATE, **context), encoding="utf-8")
    return path.as_uri()


@pytest.fixture(scope="module")
def browser():
    program = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
    if not program:
        pytest.skip("Chromium is not on PATH")
    with playwright.sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=program)


@pytest.fixture
def page(browser, report):
    page, trouble = browser.new_page(), []
    page.on("pageerror", trouble.append)
    page.on("console", lambda message: trouble.append(message.text))
    page.on("request", lambda request: request.url.startswith(report) or trouble.append(request.url))
    page.goto(report)
    yield page
    page.close()
    assert trouble == []


def shown(page):
    return [int(card.get_attribute("id")[-1]) for card in page.locator(".finding:visible").all()]


def test_search_and_filters(page):
    search = page.get_by_role("searchbox")
    for words, expected in {"ch4 METERED": [2], "b22": [1], "2017": [2], "": [1, 2, 3], "zebra": []}.items():
        search.fill(words)
        assert shown(page) == expected
    expect(page.locator("#shown")).to_have_text("No finding matches")
    page.get_by_role("button", name="Clear").click()
    expect(page.locator("#shown")).to_have_text("3 of 3 shown")
    page.get_by_label("1 error").uncheck()
    assert shown(page) == [2, 3]
    page.get_by_label("Category", exact=True).select_option("5.B")
    assert shown(page) == [3]
    page.get_by_label("Category", exact=True).select_option("")
    page.get_by_label("significant only").check()
    assert shown(page) == [2]
    page.get_by_label("significant only").uncheck()
    page.get_by_label("1 error").check()
    for status, expected in {"Not yet closed": [1, 2], "Accepted (1)": [3]}.items():
        page.get_by_label("Status").select_option(label=status)
        assert shown(page) == expected


def test_the_keyboard_alone_finds_and_opens_the_evidence(page):
    page.keyboard.press("/")
    page.keyboard.type("population")
    for _ in range(12):
        page.keyboard.press("Tab")
        if page.evaluate("document.activeElement.tagName") == "SUMMARY":
            break
    card = page.locator("#finding-1")
    expect(card.locator(".likely")).to_be_hidden()
    page.keyboard.press("Enter")
    expect(card.locator(".likely")).to_be_visible()
    expect(card.locator("mark")).to_have_text("5,000,000")
    expect(card.locator(".series rect.flagged")).to_have_count(2)
    expect(card.get_by_text("The reason for population-mismatch.")).to_be_visible()
    expect(card.get_by_text("The source of population-mismatch")).to_be_visible()


def test_a_link_from_the_summary_reaches_a_finding_that_a_filter_hides(page):
    page.get_by_role("searchbox").fill("composting")
    page.locator(".brief a").first.click()
    expect(page.locator("#finding-1 h4")).to_be_in_viewport()
    expect(page.locator("#finding-1 .likely")).to_be_visible()


def test_nothing_sticks_out_of_a_narrow_screen(page):
    page.set_viewport_size({"width": 340, "height": 640})
    page.get_by_role("button", name="Open all").click()
    expect(page.get_by_role("button", name="Close all")).to_be_visible()
    assert page.evaluate("document.documentElement.scrollWidth") <= 340
    page.wait_for_function("() => document.querySelector('.likely').getBoundingClientRect().right <= 340")


def test_the_report_reads_without_scripts(browser, report):
    page = browser.new_page(java_script_enabled=False)
    page.goto(report)
    assert shown(page) == [1, 2, 3] and page.locator("#filters").is_hidden()
    page.close()

"""The HTML report, used in Chromium."""

import re

import pytest

from auditor.audits import review
from auditor.documents import audit_files
from auditor.render import pages
from auditor.render.excerpts import Excerpt, ExcerptColumn, ExcerptRow, cut_excerpts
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
    path.write_text(pages.html(pages.AUDIT_REPORT, **context), encoding="utf-8")
    return path.as_uri()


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
    page.get_by_label("1 error").check()
    assert shown(page) == [1, 2]
    page.get_by_label("significant only").uncheck()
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


def test_a_link_holds_the_id_and_works_under_a_filter_as_does_a_position(page, report):
    assert page.locator("#finding-2 .permalink").get_attribute("href") == "#finding-a2"
    # a4 is a consequence of the first.
    for fragment, position in {"finding-a2": 2, "finding-1": 1, "finding-a4": 1, "a2": 2}.items():
        for _ in range(2):
            page.get_by_role("searchbox").fill("composting")
            page.evaluate("fragment => { location.hash = fragment }", fragment)
            expect(page.locator(f"#finding-{position} h4")).to_be_in_viewport()
            expect(page.locator(f"#finding-{position} > details")).to_have_attribute("open", "")
    page.goto(f"{report}#finding-0123456789ab")
    expect(page.get_by_role("alert")).to_be_in_viewport()


def test_back_and_reload_show_the_list_that_the_controls_describe(page):
    search = page.get_by_role("searchbox")
    search.fill("composting")
    page.locator(".brief a").first.click()
    expect(search).to_have_value("")
    for step in (page.go_back, page.reload, lambda: (page.goto("about:blank"), page.go_back())):
        step()
        expect(search).to_have_value("composting")
        assert shown(page) == [3]


def test_filtering_far_down_the_page_brings_the_list_into_view(page):
    page.get_by_role("button", name="Open all").click()
    page.locator("#finding-3 summary").scroll_into_view_if_needed()
    page.get_by_role("searchbox").fill("population far")
    expect(page.locator("#finding-1 h4")).to_be_in_viewport()
    bottom = page.locator("#filters").evaluate("form => form.getBoundingClientRect().bottom")
    assert page.locator("#finding-1 h4").bounding_box()["y"] >= bottom


def test_a_printout_says_what_the_filter_leaves_out(page):
    page.emulate_media(media="print")
    expect(page.locator("#filtered-in-print")).to_be_hidden()
    page.emulate_media(media="screen")
    page.get_by_label("Category", exact=True).select_option("5.B")
    page.emulate_media(media="print")
    expect(page.locator("#filtered-in-print")).to_be_visible()
    expect(page.locator("#filtered-in-print")).to_contain_text("1 of the 3 findings")
    expect(page.locator("#filtered-in-print")).to_contain_text("5.B Biological treatment")


def test_search_takes_a_cell_in_any_spelling(page):
    spellings = ("Table5.D B22", "Table5.D!B22", "'Table5.D'!$B$22", "table 5.d b22", "B22 Table5D", "5.D!B22")
    # D13 is flagged in another year than the message quotes, and A30 holds the Party's words.
    others = {"Table5.A D13": [2], "a30": [2], "B2": [], "Table5.A B22": [], "Table5 H11": [], "5,000,000": [1]}
    for words, expected in ({words: [1] for words in spellings} | others).items():
        page.get_by_role("searchbox").fill(words)
        assert shown(page) == expected, words


def test_rules_that_were_not_run_are_listed_by_title(page):
    expect(page.locator(".not-run tbody td").first).to_have_text("Doc out of range")


@pytest.fixture(scope="module")
def france(real_reading, browser, tmp_path_factory):
    (audit,) = review(real_reading("FRA-2023"))
    context = audit_files.page_context(audit, [], cut_excerpts(audit, real_reading("FRA-2023").facts))
    path = tmp_path_factory.mktemp("france") / "report.html"
    path.write_text(pages.html(pages.AUDIT_REPORT, **context), encoding="utf-8")
    page = browser.new_page()
    page.goto(path.as_uri())
    page.get_by_role("button", name="Open all").click()
    yield lambda rule: page.locator(".finding", has=page.get_by_text(f"Rule {rule}", exact=True)).first
    page.close()


def test_a_finding_is_under_each_category_that_it_covers(france):
    card = france("recovery-exceeds-biogas")
    for category, is_shown in {"5.A": True, "5.D": True, "5.C": False, "": True}.items():
        card.page.get_by_label("Category", exact=True).select_option(category)
        assert card.is_visible() == is_shown, category


def test_the_evidence_of_table_9_is_the_explanation(france, real_reading):
    table = france("included-nowhere").locator(".excerpt", has_text="Table9").first
    expect(table.locator("thead th.n").last).to_contain_text("Explanation")
    reasons = real_reading("FRA-2023").facts.query("measure == 'explanation'")["text"]
    last_column = table.locator("tbody td:last-child").all_text_contents()
    assert last_column and all(reasons.str.startswith(text.rstrip("…")).any() and text for text in last_column)
    expect(table).not_to_contain_text("Waste/5.C.1")


def test_a_recalculation_is_converted_and_each_table_names_its_year(france):
    card = france("recalculation")
    before = re.search(r"changed from ([\d.,]+) to", card.inner_text())[1]
    expect(card.locator(".converted")).to_contain_text(f"are {before} kt of CH₄")
    expect(card.locator("h5").first).to_contain_text("since the previous submission")
    expect(card.locator(".excerpt caption", has_text="Table8")).to_contain_text(re.compile(r"inventory year \d{4}"))


def test_a_chart_has_the_years_that_hold_a_key(france):
    # The factor for industrial protein is a number up to 2005, and NO in 2020 and 2021.
    expect(france("parameter-dropped").locator(".gap.flagged title")).to_have_text("2020-2021: NO")


def test_minor_points_are_closed_until_a_search_a_link_or_a_key_reaches_them(browser, tmp_path):
    context = audit_files.page_context(examples.with_minor_point(), [], {})
    (path := tmp_path / "report.html").write_text(pages.html(pages.AUDIT_REPORT, **context), encoding="utf-8")
    page = browser.new_page()
    page.goto(path.as_uri())
    assert shown(page) == [1, 2, 3]
    for words, expected in {"zebra": [4], "": [1, 2, 3]}.items():
        page.get_by_role("searchbox").fill(words)
        assert shown(page) == expected
    page.locator("#minor-points > summary").press("Enter")
    assert shown(page) == [1, 2, 3, 4]
    page.goto("about:blank")
    page.goto(f"{path.as_uri()}#finding-a5")
    expect(page.locator("#finding-4")).to_be_in_viewport()
    page.close()

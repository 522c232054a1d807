"""The app's screens for looking up and comparing, in Chromium. The Parties and their figures are invented."""

import socket
import subprocess
import sys

import openpyxl
import pytest

playwright = pytest.importorskip("playwright.sync_api")
expect = playwright.expect
SLOW = 60_000
HEADER = "party,year,category,measure,gas,value,unit\n"
OWN = "XTA,2020,5.A,emissions,CH4,30,kt\nXTA,2021,5.A,emissions,CH4,32,kt\nXTA,2021,5.A,flared,CH4,NE,kt\n"
PEERS = "".join(
    f"{party},2021,5.A,emissions,CH4,{emitted},kt\n{party},2021,5.A,flared,CH4,{flared},kt\n"
    for party, emitted, flared in (("XTB", 60, 20), ("XTC", 10, "NO"))
)


def csv(name, rows):
    return {"name": name, "mimeType": "text/csv", "buffer": (HEADER + rows).encode()}


@pytest.fixture(scope="module")
def page(browser, tmp_path_factory):
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    command = [sys.executable, "-m", "auditor", "app", tmp_path_factory.mktemp("reviews"), "--no-browser"]
    with subprocess.Popen([*command, "--port", str(port)], stdout=subprocess.PIPE, text=True) as server:
        try:
            address = next(word for line in server.stdout for word in line.split() if word.startswith("http"))
            with browser.new_page(viewport={"width": 1366, "height": 768}) as page:
                page.set_default_timeout(SLOW)
                trouble = []
                page.on("pageerror", trouble.append)
                page.goto(address)
                page.locator("#files").set_input_files([csv("own.csv", OWN), csv("peers.csv", PEERS)])
                page.wait_for_url("**/r/XTA/**")
                yield page
                assert trouble == []
        finally:
            server.terminate()


def test_a_lookup_by_keyboard_with_back_reload_and_the_export(page):
    page.get_by_role("link", name="Look up").click()
    cells = page.locator(".by-year td")
    expect(cells).to_have_text(["30", "32", "–", "60", "–", "10"], timeout=SLOW)
    expect(page.locator("#found svg")).to_be_visible()
    page.locator("#export").focus()
    for key in ("Tab", "ArrowDown"):
        page.keyboard.press(key)
    expect(page.locator("#behind")).to_contain_text("XTB")
    expect(page.locator("#behind")).to_contain_text("in peers.csv")
    page.get_by_label("Measure").focus()
    page.keyboard.press("ArrowDown")
    expect(cells).to_have_text(["NE", "20", "NO"], timeout=SLOW)
    expect(page.get_by_label("Measure")).to_be_focused()
    page.get_by_label("XTC", exact=True).check()
    expect(cells).to_have_text(["NO"], timeout=SLOW)
    page.reload()
    expect(page.get_by_label("XTC", exact=True)).to_be_checked()
    page.go_back()
    expect(cells).to_have_text(["NE", "20", "NO"], timeout=SLOW)
    expect(page.get_by_label("XTC", exact=True)).not_to_be_checked()
    with page.expect_download() as download:
        page.locator("#export").click()
    with download.value.path().open("rb") as file:
        assert [row[-1] for row in openpyxl.load_workbook(file)["Lookup"].values] == ["2021", "NE", 20, "NO"]
    page.get_by_label("Years").fill("1990")
    page.keyboard.press("Enter")
    expect(page.locator("#found")).to_contain_text("There is one in 2021", timeout=SLOW)


def test_the_comparison_runs_and_shows_ne_as_unknown(page):
    page.get_by_role("link", name="Compare", exact=True).click()
    expect(page.get_by_role("heading", name="3 Parties in 2021")).to_be_visible(timeout=SLOW)
    expect(page.locator(".headline", has_text="Recovery")).to_contain_text("unknown for XTA. None is recovered in XTC")
    with page.expect_download() as download:
        page.get_by_role("link", name="Excel").click()
    assert download.value.suggested_filename == "comparison-2021.xlsx"
    page.get_by_label("Inventory year").select_option("2020")
    page.get_by_role("button", name="Compare").click()
    expect(page.get_by_role("heading", name="1 Party in 2020")).to_be_visible(timeout=SLOW)

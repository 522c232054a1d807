"""In Chromium: the minor points are one closed list, which the keys, a filter and a link all reach."""

import pytest

from tests.app.using import status_is

expect = pytest.importorskip("playwright.sync_api").expect


def test_minor_points_are_closed_but_can_be_reached_and_worked_on(page):
    rows, minor = page.locator("#rows li"), page.locator("#rows li[data-severity~=minor]")
    expect(minor.first).to_be_hidden()
    page.keyboard.press("m")
    expect(minor.last).to_be_visible()
    page.get_by_role("button", name=f"Hide {minor.count()} minor").click()
    expect(minor.first).to_be_hidden()
    rows.nth(rows.count() - minor.count() - 1).click()
    page.keyboard.press("j")
    expect(page.locator("#evidence")).to_contain_text("This is a minor point")
    page.keyboard.press("2")
    status_is(page, "asked")
    page.reload()
    expect(minor.first.locator("[aria-current]")).to_be_visible()
    page.get_by_label("Severity").select_option("minor")
    expect(page.locator("#rows li:visible")).to_have_count(minor.count())

import html
import io
import re
from unittest import mock

import openpyxl
import pytest
from markupsafe import Markup

from auditor.documents import audit_files
from auditor.documents.findings_xlsx import findings_workbook
from auditor.engine.result import Chart, ChartYear, Explanation
from auditor.engine.statuses import Stamp, UnmatchedAnswer
from auditor.facts.records import Notice
from auditor.render import bars, findings_view, pages, style, terminal
from auditor.subjects.landfill.result import Carbon, Decay, DecayYear, LandfillYear
from auditor.subjects.landfill.view import charts, mass_balance
from tests import pdfs
from tests.render import examples


def page(audit, notices=()):
    """The print version, without the cost of drawing its charts."""
    with mock.patch.object(audit_files, "_CHARTS", ()):
        context = audit_files.page_context(audit, notices, {})
    context["charts"] = dict.fromkeys(("landfill",), "")
    return pages.html(pages.AUDIT_REPORT, for_print=True, **context)


def screen(audit):
    return pages.html(pages.AUDIT_REPORT, **audit_files.page_context(audit, [], {}))


def words(markup):
    text = re.sub(r"<(style|script)>.*?</\1>", "", markup, flags=re.DOTALL)
    return " ".join(html.unescape(re.sub(r"<[^>]+>", " ", re.sub(r"</?b>", "", text))).split())


def page_one(audit, notices=()):
    return words(page(audit, notices).partition('<nav class="contents"')[0])


def with_decay(**changes):
    rows = [
        LandfillYear(year=y, submitted=55, revised=100, decay=61, decay_low=40, decay_high=90) for y in (2020, 2021)
    ]
    return examples.audit(landfill_methane=rows, **changes)


@pytest.fixture(scope="module")
def crowded_pdf():
    if not pdfs.has_weasyprint():
        pytest.skip("these are WeasyPrint's pages, and it needs Pango")
    long = [examples.finding(id=str(n), message="Population is far too large. " * 12) for n in range(12)]
    unread = [Notice(severity="error", cause="It is cut short.", file="XEX_2019.xlsx")]
    long[0] = long[0].model_copy(update={"status": "asked"})
    workings = [examples.mass_balance(2021, caveat="The gas comes from older deposits. " * 8)]
    _, pending = audit_files.render(examples.audit(findings=long, mass_balance=workings), unread, {})
    return pdfs.read(pending)


def test_page_one_stands_alone_however_many_findings_there_are(crowded_pdf):
    first, second = (" ".join(page.extract_text().split()) for page in crowded_pdf.pages[:2])
    for expected in ("Examplia", "2023 submission", "12 errors", "Table5.D B22", "XEX_2019.xlsx", "Submitted"):
        assert expected in first
    assert re.search(r"Findings ?\.+ ?2", first) and second.startswith("Findings")


def test_the_pdf_is_a4_with_bookmarks_and_page_numbers(crowded_pdf):
    count = len(crowded_pdf.pages)
    assert [round(side * 25.4 / 72) for side in crowded_pdf.pages[0].mediabox[2:]] == [210, 297]
    assert {"Findings", "Trends", "Files"} <= {entry.title for entry in crowded_pdf.outline[1] if "/Title" in entry}
    assert f"Page {count} of {count}" in crowded_pdf.pages[-1].extract_text()
    assert not any(page.images for page in crowded_pdf.pages)


def test_page_one_gives_the_three_values_and_decay_unless_the_party_used_the_mass_balance():
    text = page_one(with_decay())
    estimates = "the calculated estimate is 70 kt and the revised estimate is 100 kt"
    assert f"reports 55 kt CH₄. With the Tier 1 mass balance method, {estimates}." in text
    assert "The first-order decay method gives a screening estimate of 61 kt (95% range 40 to 90)" in text
    yardsticks = examples.audit().yardsticks.model_copy(update={"uses_mass_balance": True})
    text = page_one(with_decay(yardsticks=yardsticks))
    assert "The revised estimate uses a default value, so it is a screening estimate" in text and "decay" not in text


def test_page_one_says_what_an_implied_value_is_worth_and_shows_no_fitted_figure():
    implied = {"calculated_basis": "implied", "calculated_low": 30, "calculated_high": 120, "loose_fit": True}
    workings = examples.mass_balance(2021, calculated_carbon=Carbon(doc=0.15, origin="fit"), **implied)
    rows = [LandfillYear(year=2021, submitted=55, fitted=54.3)]
    text = page_one(examples.audit(mass_balance=[workings], landfill_methane=rows))
    for part in ("70 kt (range 30 to 120)", "DOC of 0.15, which is implied", "fits poorly", "cannot confirm the level"):
        assert part in text
    assert "54.3" not in text


def test_page_one_gives_decay_with_its_caveat_and_the_right_label():
    years = [DecayYear(year=2021, submitted=55, emitted=61, caveat="Recovery is not known.")]
    texts = [page_one(with_decay(decay=Decay(screening=label, years=years))) for label in (True, False)]
    assert ["gives a screening estimate" in text for text in texts] == [True, False]
    assert all("Recovery is not known." in text for text in texts)


def test_the_account_gives_each_step_and_every_input():
    text = words(page(examples.audit()))
    # 55, 70 and 100 kt, over 5 million people and over 2,000 kt of waste.
    steps = "Submitted 55.0 11 27.5 Change of method +15.0 Calculated 70.0 14 35 MCF revised at 5.A.1.a +30.0"
    assert f"{steps} Revised 100.0 20 50" in text
    assert "MCF 0.7 → 1" in text and "Generated (kt CH₄) 70 → 100" in text


def test_a_missing_input_is_named_and_a_caveat_stands_beside_the_figure():
    lacking = {"calculated": None, "calculated_basis": None, "missing": ["DOC"]}
    workings = examples.mass_balance(2021, caveat="Old deposits yield more.", **lacking)
    text = words(page(examples.audit(mass_balance=[workings])))
    assert "The calculated estimate is not available for 2021, because it requires DOC." in text
    assert "2021 * † 55.0" in text and text.count("Old deposits yield more.") == 2


def test_the_waterfall_joins_up():
    # The bars lie between 1% and 99% of the width.
    bars = [
        ((bar.start - 1) / 0.98, (bar.end - 1) / 0.98) for bar in mass_balance.waterfall(examples.mass_balance(2021))
    ]
    assert bars == list(map(pytest.approx, [(0, 55), (55, 70), (0, 70), (70, 100), (0, 100)]))


def test_statuses_and_answers_show_and_page_one_skips_what_is_closed(capsys):
    error, *others = examples.findings()
    answered = {"status": "answered", "answer": "Meters were fitted.", "stamp": Stamp(shown={"answer": ("e1",)})}
    gone = UnmatchedAnswer(**others[0].model_dump() | answered)
    closed = error.model_copy(update={"status": "resolved", "answer": "Only the cell is wrong."})
    audit = examples.audit(findings=[closed, *others], unmatched_answers=[gone])
    first = page_one(audit)
    assert "1 open, 1 resolved, 1 accepted." in first and "2. Recovery" in first and "Population" not in first
    terminal.show([audit])
    for text in (words(page(audit)), capsys.readouterr().out):
        assert all(typed in text for typed in ("Only the cell is wrong.", "Ticket: 2041", "Meters were fitted."))


def test_a_reviewers_row_with_only_a_question_shows_it(capsys):
    blank = {"category": "", "years": [], "cells": [], "evidence": [], "series": [], "message": ""}
    audit = examples.audit(findings=[examples.finding(rule="reviewer", severity="note", question="Who?", **blank)])
    terminal.show([audit])
    assert "Who?" in capsys.readouterr().out and "Who?" in page_one(audit)


def test_no_section_is_empty():
    nothing = ("findings", "not_run", "rules", "landfill_methane", "mass_balance", "trends", "completeness", "inputs")
    markup = screen(examples.audit(submission=None, era="", years=[], **{name: [] for name in nothing}))
    assert re.findall(r'<h2 id="(\w+)"', markup) == ["method"]
    assert "None" not in words(markup).replace("None of the checks", "")


def test_every_link_has_its_target_and_no_id_repeats():
    markup = screen(examples.audit())
    ids = re.findall(r'\sid="([^"]+)"', markup)
    assert len(ids) == len(set(ids))
    assert set(re.findall(r'(?:href="|url\()#([\w-]+)', markup)) <= set(ids)


def test_no_finding_is_no_clean_bill_when_few_rules_ran():
    assert "does not show that the inventory is correct" in page_one(examples.audit(findings=[], rules=[]))
    assert "does not show that the inventory is correct" not in page_one(examples.audit(findings=[]))


def test_years_on_filled_inputs_are_not_joined_to_those_on_the_partys():
    workings = [examples.mass_balance(year, calculated=None if year < 2021 else 70) for year in examples.YEARS]
    svg = charts.draw(examples.audit(mass_balance=workings))["landfill"]
    assert ">Revised<" in svg and ">Revised (screening)<" in svg


def test_a_rule_that_checked_nothing_has_not_passed():
    assert [rule.rule for rule in findings_view.checks(examples.audit(not_run=[])).passed] == ["sum-mismatch"]


def test_a_line_is_not_drawn_across_missing_years():
    axes = style.new_axes("kt")
    style.plot_years(axes, {1990: 1, 1992: 2, 1993: 3}, "Submitted", style.SUBMITTED)
    assert str(list(map(float, axes.lines[0].get_ydata()))) == "[1.0, nan, 2.0, 3.0]"


@pytest.mark.parametrize("values", [[0, 0], [-3, 5], [-2, -1], [1e-9, 1e9]])
def test_the_bars_of_a_series_stay_in_their_frame(values):
    years = [ChartYear(year=year, value=value) for year, value in zip((1990, 2021), values, strict=True)]
    drawn = bars.bars(Chart(title="", unit="", years=years), [2021]).bars
    assert [bar.flagged for bar in drawn] == [False, True]
    assert all(bars.TOP <= bar.top <= bar.top + bar.height <= bars.BOTTOM + 1 for bar in drawn)


def test_figures_in_columns():
    assert [pages.fixed(-0.04), pages.fixed(-1234.56), pages.fixed(None)] == ["0.0", "−1,234.6", "–"]
    assert [pages.signed(2), pages.signed(0.01), pages.percent(0.754)] == ["+2.0", "0.0", "75%"]
    assert [pages.decimals_for(column) for column in ([12345.6], [None, 1.5], [])] == [0, 3, 3]


def test_a_minor_point_is_listed_in_brief_and_never_on_page_one(capsys):
    audit = examples.with_minor_point()
    alone = audit.model_copy(update={"findings": audit.findings[-1:]})
    assert "A small matter" not in page_one(alone)
    assert "resolved or accepted" not in page_one(alone)
    listed = words(page(audit)).partition("Minor points")[2]
    assert "4. A small matter. Zebra." in listed
    assert "Why so?" not in listed
    terminal.show([audit])
    [line] = capsys.readouterr().out.partition("Minor points\n")[2].partition("\n\n")[0].splitlines()
    assert "A small matter" in line


def test_a_passed_check_is_named_by_what_it_checks_or_else_by_its_title():
    named = examples.rule("one", 0).model_copy(update={"checks": "Share that is recovered"})
    plain = examples.rule("two", 0)
    names = findings_view.checks(examples.audit(rules=[named, plain])).names
    assert (names["one"], names["two"]) == ("Share that is recovered", plain.title)
    assert "Share that is recovered" in words(page(examples.audit(rules=[named, plain])))


def test_a_long_quotation_is_printed_whole():
    quotation = Explanation(place=examples.cell(), text="Many words. " * 80 + "The end.")
    assert quotation.text in words(page(examples.audit(findings=[examples.finding(explanations=[quotation])])))


def test_the_workbook_marks_a_minor_point_and_keeps_its_severity():
    sheet = openpyxl.load_workbook(io.BytesIO(findings_workbook(examples.with_minor_point())))["Findings"]
    header, *rows = sheet.values
    marks = [(row[header.index("severity")], row[header.index("auditor_remark")]) for row in rows[-2:]]
    assert marks == [("note", None), ("note", "Minor point.")]


def test_the_headings_of_a_chapter_stay_markup():
    sections = Markup('<h2 id="findings">Findings</h2><h3>Minor points</h3><p>&lt;h3&gt;</p>')
    assert pages.one_level_down(sections, "energy-") == (
        '<h3 id="energy-findings" class="part">Findings</h3><h4>Minor points</h4><p>&lt;h3&gt;</p>'
    )

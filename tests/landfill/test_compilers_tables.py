"""Parameters as a compiler keeps them: tonnages by material, shares of sites, periods and pasted sheets."""

import openpyxl
import pandas as pd
import pytest

import auditor
from auditor.audits import review
from auditor.readers import read_paths
from auditor.readers.reading import Reading
from tests.audits import findings
from tests.review.working import run


def book_of(path, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(path)
    return path


def figures(path):
    facts = auditor.read(path)
    return {(row.year, row.category, row.item, row.measure): row.value for row in facts.itertuples()}


def test_tonnages_by_material_are_shared_over_the_kinds_of_site(tmp_path):
    path = book_of(
        tmp_path / "model.xlsx",
        Deposits=[
            ["party", "Year", "Food", "Paper", "Total"],
            ["", "", "Gg", "t", "Gg"],
            *(["KEN", year, 400, 100_000, 1000] for year in (2000, 2001)),
        ],
        Sites=[["party", "Year", "Managed (%)", "Un-managed, deep (%)", "Total"], ["KEN", 2000, 25, 75, 100]],
        Result=[["party", "year", "emissions", "MCF managed", "MCF unmanaged"], ["KEN", 2001, 5, 1, 0.8]],
    )
    found = figures(path)
    assert (found[2001, "5.A", "paper", "activity"], found[2001, "5.A.2.a", "", "activity"]) == (100, 750)
    [audit] = auditor.audit(path).audits
    # Half of the total is inert, and has no column.
    carbon = 400 * 0.15 + 100 * 0.4
    assert audit.landfill_methane[0].calculated == pytest.approx(carbon * (0.25 + 0.75 * 0.8) / 3)
    assert "the shares of the types of site for 2001 (taken from other years)" in audit.decay.filled_in
    assert not findings(audit, "sum-mismatch")


def test_materials_and_kinds_of_site_are_one_tonnage_twice(tmp_path):
    rows = [
        ["party", "year", "Food (Gg)", "Inert (Gg)", "Managed (Gg)", "emissions", "mcf"],
        ["KEN", 2000, 400, 600, 1000, 5, 1],
    ]
    [audit] = auditor.audit(book_of(tmp_path / "a.xlsx", Sheet=rows)).audits
    assert (audit.mass_balance[0].landfilled_kt, audit.mass_balance[0].calculated) == (1000, pytest.approx(20))


@pytest.mark.parametrize("period", ["1971-1973", "1971 – 1973", "1971 to 1973"])
def test_a_period_stands_for_each_of_its_years(tmp_path, period):
    (path := tmp_path / "a.csv").write_text(f"party,year,Paper (%)\nKEN,{period},20\n", encoding="utf-8")
    assert figures(path) == {(year, "5.A", "paper", "composition"): 0.2 for year in (1971, 1972, 1973)}


@pytest.mark.parametrize(
    ("table", "words"),
    [
        ("oxidation\nKEN,1990-1971,0.1", "ends before it starts"),
        ("oxidation\nKEN,1971-1990,0.1\nKEN,1990-2000,0", "which was read first"),
        ("emissions\nKEN,1971-1990,5", "given for a period"),
        ("Managed\nKEN,1990,1", "not what its figures are"),
    ],
)
def test_what_could_mean_two_things_is_refused(tmp_path, table, words):
    (path := tmp_path / "a.csv").write_text(f"party,year,{table}\n", encoding="utf-8")
    [notice] = read_paths([path]).notices
    assert (notice.severity, words in notice.cause) == ("error", True)


def test_a_sheet_that_was_added_to_the_template_is_read_or_named(tmp_path):
    run("template", "--party", "Kenya", "-o", (path := tmp_path / "sheet.xlsx"))
    book = openpyxl.load_workbook(path)
    for name, rows in {
        "Ours": [["Year", "Food (%)"], [1990, 40]],
        "Scratch": [["Landfill", "Gas"], ["North", 12]],
    }.items():
        book.create_sheet(name)
        for row in rows:
            book[name].append(row)
    book.save(path)
    assert figures(path) == {(1990, "5.A", "food", "composition"): 0.4}
    assert [(notice.severity, notice.sheet) for notice in read_paths([path]).notices] == [("warning", "Scratch")]


@pytest.fixture(scope="module")
def beside_italy(corpus, real_reading):
    """Invented parameters. The files also hold figures of the real submission, so they stay with the corpus."""
    if not (folder := corpus / "faults" / "parameters").is_dir():
        pytest.skip("the corpus has no folder faults/parameters")

    def audited(name):
        own = read_paths([folder / f"{name}.xlsx"])
        assert own.notices == []
        [audit] = review(Reading(pd.concat([real_reading("ITA-2025").facts, own.facts], ignore_index=True)))
        assert not [
            finding
            for finding in audit.findings
            if finding.severity == "error" and finding.cells[0].file == f"{name}.xlsx"
        ]
        return audit, {(stream.site, stream.material): stream.inputs for stream in audit.decay.streams}

    return audited


@pytest.mark.parametrize(
    ("name", "site", "kt"), [("tonnage-by-material", "5.A.2", None), ("units-in-second-row", "5.A.2.a", 2750)]
)
def test_italys_tonnages_by_material(beside_italy, name, site, kt):
    audit, streams = beside_italy(name)
    assert (audit.decay.history[0].origin, audit.decay.history[0].landfilled_kt) == ("sheet", pytest.approx(5500))
    assert streams[site, "food"]["composition"][0] == pytest.approx(1798.5 / 5500)
    assert kt in (None, streams[site, "food"]["activity"][0])


def test_italys_periods_start_in_their_years(beside_italy):
    audit, streams = beside_italy("periods")
    paper = dict(enumerate(streams["5.A.2", "paper"]["composition"], 1950))
    assert [paper[year] for year in (1970, 1971, 1990, 1991, 2005, 2006)] == [0.297, 0.196, 0.196, 0.281, 0.281, 0.227]
    assert not audit.decay.exact
    assert any(text.startswith("the waste composition for 1951-1970") for text in audit.decay.filled_in)


def test_italys_slip_in_the_doc_of_paper(beside_italy):
    audit, _ = beside_italy("paper-doc-slip")
    [slip] = findings(audit, "sheet-slip")
    assert (slip.cells[0].cell, slip.item) == ("F23", "paper")
    assert not {"decay-arithmetic", "decay-deviation"} & {finding.rule for finding in audit.findings}


def test_italys_pasted_sheet(beside_italy):
    assert beside_italy("pasted-sheet")[1]["5.A.2", "paper"]["composition"][0] == 0.297

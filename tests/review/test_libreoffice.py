"""The formulas, as LibreOffice calculates them, against the audit.

openpyxl drops the stored results when it saves, so LibreOffice has to calculate every cell.
"""

import openpyxl
import pytest
from python_calamine import load_workbook

import auditor
from auditor.review.answer_files import read_answers
from auditor.review.answers import with_answers
from tests.review.working import (
    MCF,
    audited,
    by_rule,
    opened,
    rerun,
    rows_of,
    run,
    saved,
    set_cells,
    submission,
    type_into,
    year_cell,
)

HEADERS = {
    "calculated": "Tier 1, calculated (kt CH₄)",
    "revised": "Tier 1, revised inputs (kt CH₄)",
    "decay": "First-order decay (kt CH₄)",
}
# Invented: two types of site with one figure for recovery, and parameters that change over the years.
AWKWARD = """party,year,category,measure,item,value
XEX,,,region,,Western Europe
XEX,,5.A,composition,food,0.4
XEX,,5.A,composition,paper,0.3
XEX,2021,5.A,composition,food,0.2
XEX,2021,5.A,composition,paper,0.3
XEX,,5.A,doc,paper,0.38
XEX,,5.A,docf,food,0.7
XEX,,5.A.2,docf,,0.45
XEX,,5.A,k,,0.1
XEX,2020,5.A,k,,0.2
XEX,,5.A,delay_months,,15
XEX,2019,5.A,delay_months,,2
XEX,,5.A.1,mcf,,1
XEX,,5.A.2,mcf,,0.4
XEX,,5.A.1,oxidation,,0.1
""" + "".join(
    f"XEX,{year},5.A.1,activity,,900\nXEX,{year},5.A.2,activity,,300\nXEX,{year},5.A,emissions,,30\n"
    f"XEX,{year},5.A,flared,,{flared}\n"
    for year, flared in ((2019, 5), (2020, 10), (2021, 200))
)


def without_results(path):
    openpyxl.load_workbook(path).save(bare := path.with_stem(f"{path.stem}-bare"))
    return bare


def values(path, sheet):
    header, *rows = load_workbook(path).get_sheet_by_name(sheet).to_python()
    return [{name: None if cell == "" else cell for name, cell in zip(header, row, strict=True)} for row in rows]


def cells(path):
    book = load_workbook(path)
    return {
        (name, row, column): cell
        for name in book.sheet_names
        for row, contents in enumerate(book.get_sheet_by_name(name).to_python(skip_empty_area=False), start=1)
        for column, cell in enumerate(contents, start=1)
        if cell != ""
    }


def assert_same_cells(stored, calculated):
    def near(cell):
        return cell if isinstance(cell, str) else pytest.approx(cell, rel=1e-9, abs=1e-9)

    assert cells(calculated) == {place: near(cell) for place, cell in cells(stored).items()}


def assert_findings_agree(path, audit):
    rows = values(path, "Landfill methane")
    for name, header in HEADERS.items():
        assert [row.get(header) for row in rows] == pytest.approx([getattr(y, name) for y in audit.landfill_methane])


def assert_template_agrees(path, audits):
    shown = {(row["Party"], row["Year"]): row["Tier 1 on your figures (kt CH₄)"] for row in values(path, "Result")}
    years = [(audit.party, year) for audit in audits for year in audit.landfill_methane if year.year in audit.years]
    assert any(year.calculated for _, year in years)
    for party, year in years:
        assert shown[party, year.year] == ("missing" if year.calculated is None else pytest.approx(year.calculated))


@pytest.fixture
def sources(pytestconfig, tmp_path):
    (awkward := tmp_path / "awkward.csv").write_text(AWKWARD, encoding="utf-8")
    return [awkward, *(pytestconfig.rootpath / "sample_submissions" / name for name in ("faulty", "tufts_era.csv"))]


def test_both_workbooks_calculate_the_figures_of_the_audit_and_store_the_same(libreoffice, sources, tmp_path):
    audits = [auditor.audit(source).audits for source in sources]
    findings = [saved(each[-1], tmp_path / f"findings{number}.xlsx") for number, each in enumerate(audits)]
    templates = [tmp_path / f"template{number}.xlsx" for number in range(len(sources))]
    for source, path in zip(sources, templates, strict=True):
        assert run("template", source, "-o", path).exit_code == 0
    calculated = libreoffice(*map(without_results, findings + templates))

    for stored, path in zip(findings + templates, calculated, strict=True):
        assert_same_cells(stored, path)
    assert all(audits[0][0].landfill_methane[-2].model_dump(include=set(HEADERS)).values())
    for each, of_findings, of_template in zip(audits, calculated[:3], calculated[3:], strict=True):
        assert_findings_agree(of_findings, each[-1])
        assert_template_agrees(of_template, each)


def test_changes_take_effect_and_answers_survive_saving(libreoffice, audit, sheet, tmp_path):
    type_into(sheet, MCF, status="accepted", answer="Line one\nand two")
    what_if = saved(audited(submission(tmp_path / "a.csv", {2020: {}, 2021: {}})), tmp_path / "what-if.xlsx")
    for name in ("Tier 1 calculated", "Decay inputs"):
        with opened(what_if, name) as inputs:
            for row in range(2, inputs.max_row + 1):
                set_cells(inputs, row, {"DOC": 0.2})
    other_doc = audited(submission(tmp_path / "b.csv", {2020: {"doc": 0.2}, 2021: {"doc": 0.2}})).landfill_methane[-1]
    answers, changed = libreoffice(sheet, what_if)

    result = with_answers(audit, [read_answers(answers)])[0]
    assert (by_rule(result, MCF).status, by_rule(result, MCF).answer) == ("accepted", "Line one\nand two")
    assert {entry.kind for entry in result.history} == {"status", "answer", "file"}
    last = values(changed, "Landfill methane")[-1]
    assert last[HEADERS["calculated"]] == pytest.approx(1000 * 0.2 * 0.5 * 0.5 * 16 / 12 - 10)
    assert last["Your change to Tier 1, calculated"] == pytest.approx(1000 * 0.05 / 3)
    assert last[HEADERS["decay"]] == pytest.approx(other_doc.decay)


def test_the_live_sheets_follow_periods_and_tonnages_by_material(libreoffice, tmp_path):
    run("template", "--party", "Kenya", "-o", (path := tmp_path / "sheet.xlsx"))
    with opened(path, "Parameters") as sheet:
        book = sheet.parent
        for year, tonnages in ((2019, {"Food": 500, "Paper": 200, "Other, inert": 300}), (2020, {"Food": 500})):
            for material, kt in tonnages.items():
                year_cell(book["Deposits"], year, f"{material} (Gg)").value = kt
            year_cell(book["Methane"], year, "CH4 emissions, all sites (Gg)").value = 30
        year_cell(book["Deposits"], 2020, "Waste landfilled, all sites (Gg)").value = 2000
        year_cell(book["Sites"], 2011, "Oxidation, all sites").value = 0.1
        year_cell(book["Sites"], 2011, "Year").value = "2011-2019"
        set_cells(sheet, 2 + [row["measure"] for row in rows_of(sheet)].index("mcf"), {"value": 1})
    [audit] = auditor.audit(path).audits
    expected = [(500 * 0.15 + 200 * 0.4) / 3 * 0.9, 500 * 0.15 / 3]
    assert [year.calculated for year in audit.landfill_methane] == pytest.approx(expected)
    assert_template_agrees(*libreoffice(path), [audit])


def test_a_real_submission_with_a_sheet_that_was_filled_in_and_sorted(libreoffice, corpus, tmp_path):
    source, path = corpus / "submissions" / "DEU-2023", tmp_path / "sheet.xlsx"
    run("template", source, "-o", path)
    with opened(path, "Parameters") as sheet:
        rows = rows_of(sheet)
        next(row for row in rows if row["measure"] == "oxidation")["value"] = 0.1
        rows.append({**dict.fromkeys(rows[0]), "measure": "composition", "item": "food", "value": 60, "unit": "%"})
        for number, row in enumerate(reversed(rows), start=2):
            set_cells(sheet, number, row)
    [real] = auditor.audit(source, path).audits
    filled, findings = libreoffice(path, without_results(saved(real, tmp_path / "findings.xlsx")))
    assert_template_agrees(filled, [real])
    assert_findings_agree(findings, real)
    assert sorted(auditor.read(filled)["value"]) == [0.1, 0.6]


@pytest.mark.parametrize("kind", ["xlsx", "ods"])
def test_saving_a_workbook_with_a_history_makes_no_entry(libreoffice, audit, sheet, kind):
    type_into(sheet, MCF, status="answered", answer="0012\n - see", private_remark="Ask.", hours=1.5)
    type_into(sheet, None, question="Who?", years=2020)
    rerun(audit, sheet)
    type_into(sheet, MCF, follow_up="Where?")
    before, _ = rerun(audit, sheet)
    after, _ = with_answers(audit, [read_answers(*libreoffice(sheet, kind=kind))])
    assert (after.history[:-1], after.findings) == (before.history, before.findings)

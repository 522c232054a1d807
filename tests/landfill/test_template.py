"""auditor template, up to the point where a spreadsheet program must calculate."""

import openpyxl
import pytest

import auditor
from auditor.readers import read_paths
from auditor.readers.flat.template import YEARLY
from tests.review.working import FAULTY, opened, rows_of, run, set_cells, submission, year_cell

SAMPLE = "sample_submissions/faulty"


def results(*paths):
    return [audit.model_dump(exclude={"inputs"}) for audit in auditor.audit(*paths).audits]


def parameters(path):
    rows = rows_of(openpyxl.load_workbook(path)["Parameters"])
    return {(row["measure"], row["category"], row["item"], row["year"]): row for row in rows}


@pytest.fixture(scope="module")
def of_sample(tmp_path_factory, pytestconfig):
    path = tmp_path_factory.mktemp("template") / "sheet.xlsx"
    assert run("template", *(pytestconfig.rootpath / SAMPLE).glob("*.xlsx"), "-o", path).exit_code == 0
    return path


def test_it_holds_the_workbooks_figures_and_keeps_the_defaults_beside_the_value(of_sample):
    rows, book = parameters(of_sample), openpyxl.load_workbook(of_sample)
    food = rows["doc", "5.A", "food", None]
    assert (food["value"], food["default"], food["low"], food["high"]) == (None, 0.15, 0.08, 0.2)
    assert all(row["meaning"] for row in rows.values())
    mcf = year_cell(book["Sites"], 2022, "MCF, managed anaerobic")
    assert mcf.value == 0.7
    assert "IPCC default: 1. Usual range: 0.9 to 1." in validation_of(mcf).prompt
    [copied] = [
        row
        for row in rows_of(book["Copied"])
        if (row["measure"], row["category"], row["year"]) == ("mcf", "5.A.1.a", 2022)
    ]
    assert copied["from"].endswith("Table5.A D11")
    assert year_cell(book["Deposits"], 1950, "Food (Gg)").value is None


def validation_of(cell):
    [rule] = [rule for rule in cell.parent.data_validations.dataValidation if cell.coordinate in rule.sqref]
    return rule


def test_every_value_is_validated(of_sample):
    book = openpyxl.load_workbook(of_sample)
    for number, row in enumerate(rows_of(book["Parameters"]), start=2):
        assert (validation_of(book["Parameters"][f"F{number}"]).formula2 == "1") == (row["unit"] == "fraction")
    for name in YEARLY:
        for heading in book[name][4][1:]:
            if heading.value != "Default":
                most = "100" if "%" in heading.value else None if "(" in heading.value else "1"
                assert validation_of(book[name].cell(book[name].max_row, heading.column)).formula2 == most


def test_every_column_reads_back_and_a_period_stands_for_its_years(tmp_path):
    run("template", "--party", "Kenya", "-o", (path := tmp_path / "sheet.xlsx"))
    book, columns = openpyxl.load_workbook(path), 0
    for name in YEARLY:
        for heading in book[name][4][1:]:
            columns += heading.value != "Default"
            book[name].cell(5, heading.column).value = 0.5
    book["Sites"]["A5"] = "1950-1952"
    book.save(path)
    reading = read_paths([path])
    facts = reading.facts.set_index(["year", "category", "item", "measure"])
    assert (reading.notices, set(facts["party"]), len(facts.groupby(["sheet", "cell"]))) == ([], {"KEN"}, columns)
    assert facts["value"][1950, "5.A", "paper", "activity"] == facts["value"][1952, "5.A.2.b", "", "oxidation"] == 0.5
    assert (
        facts["value"][1950, "5.A", "other", "composition"] == facts["value"][1951, "5.A.3", "", "site_share"] == 0.005
    )


def test_series_that_it_offers_no_column_for_get_one_and_read_back(tmp_path):
    rows = ["site_share,5.A.1.c,industrial", "mcf,5.A.1,industrial", "activity,5.A,bulk municipal", "doc,5.A.2,paper"]
    table = "party,year,measure,category,item,value\n" + "".join(f"KEN,2000,{row},0.25\n" for row in rows)
    (source := tmp_path / "a.csv").write_text(table, encoding="utf-8")
    run("template", source, "-o", (path := tmp_path / "sheet.xlsx"))
    assert read_paths([path]).facts.empty
    book = openpyxl.load_workbook(path)
    del book["Copied"]
    book.save(path)
    columns = ["measure", "category", "item", "year", "value"]
    assert sorted(auditor.read(path)[columns].to_numpy().tolist()) == sorted(
        auditor.read(source)[columns].to_numpy().tolist()
    )


def test_a_figure_that_was_typed_over_is_read(of_sample, tmp_path):
    book = openpyxl.load_workbook(of_sample)
    year_cell(book["Sites"], 2022, "MCF, managed anaerobic").value = 0.9
    book.save(path := tmp_path / "sheet.xlsx")
    facts = auditor.read(path)
    assert facts[["party", "year", "category", "measure", "value"]].to_numpy().tolist() == [
        ["XEX", 2022, "5.A.1.a", "mcf", 0.9]
    ]


@pytest.mark.parametrize("sample", [SAMPLE, "sample_submissions/clean"])
def test_untouched_it_changes_nothing_even_after_the_workbooks_were_corrected(of_sample, pytestconfig, sample):
    assert results(pytestconfig.rootpath / sample, of_sample) == results(pytestconfig.rootpath / sample)


@pytest.mark.parametrize("source", ["table", "nothing", "party"])
def test_untouched_it_changes_nothing_whatever_it_was_made_from(tmp_path, source):
    table = submission(tmp_path / "xex.csv", {2020: FAULTY, 2021: FAULTY})
    arguments = {"table": [table], "nothing": [], "party": ["--party", "XEX"]}[source]
    assert run("template", *arguments, "-o", tmp_path / "a.xlsx").exit_code == 0
    mended = submission(tmp_path / "xex.csv", {2020: {}, 2021: FAULTY})
    assert results(mended, tmp_path / "a.xlsx") == results(mended)


def test_an_empty_sheet_becomes_a_submission_and_is_kept_when_replaced(tmp_path):
    run("template", "-o", (path := tmp_path / "sheet.xlsx"))
    with opened(path, "Parameters") as sheet:
        sheet["A2"] = "Kenya"
        for number, row in enumerate(rows_of(sheet), start=2):
            set_cells(sheet, number, {"value": None if row["item"] else {"doc": 0.15, "mcf": 0.8}.get(row["measure"])})
        year_cell(sheet.parent["Deposits"], 2020, "Waste landfilled, all sites (Gg)").value = 1000
        year_cell(sheet.parent["Methane"], 2020, "CH4 emissions, all sites (Gg)").value = 35
    [audit] = auditor.audit(path).audits
    assert (audit.party, audit.landfill_methane[0].calculated) == ("KEN", pytest.approx(1000 * 0.8 * 0.15 / 3))

    before = path.read_bytes()
    result = run("template", "-o", path)
    (kept,) = (tmp_path / "earlier").iterdir()
    assert (result.exit_code, f"kept as {kept}" in result.stderr, kept.read_bytes()) == (0, True, before)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["-o", "a.csv"], "must end in .xlsx"),
        (["gone.zip", "-o", "a.xlsx"], "no such file"),
        (["--party", "Kenia", "-o", "a.xlsx"], '"Kenya"'),
    ],
)
def test_wrong_usage_writes_nothing(tmp_path, monkeypatch, arguments, words):
    monkeypatch.chdir(tmp_path)
    result = run("template", *arguments)
    assert (result.exit_code, words in result.stderr, list(tmp_path.iterdir())) == (2, True, [])

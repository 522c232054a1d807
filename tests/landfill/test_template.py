"""auditor template, up to the point where a spreadsheet program must calculate."""

import openpyxl
import pytest

import auditor
from tests.review.working import FAULTY, opened, rows_of, run, set_cells, submission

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
    rows = parameters(of_sample)
    mcf, food = rows["mcf", "5.A.1.a", None, 2022], rows["doc", "5.A", "food", None]
    assert (mcf["value"], mcf["default"], mcf["low"], mcf["high"]) == (0.7, 1, 0.9, 1)
    assert mcf["note"].endswith("Table5.A D11")
    assert (food["value"], food["default"], food["low"], food["high"]) == (None, 0.15, 0.08, 0.2)
    assert ("activity", "5.A", None, 1950) in rows
    assert all(row["meaning"] for row in rows.values())


def test_every_value_is_validated(of_sample):
    sheet = openpyxl.load_workbook(of_sample)["Parameters"]
    for number, row in enumerate(rows_of(sheet), start=2):
        [rule] = [rule for rule in sheet.data_validations.dataValidation if f"F{number}" in rule.sqref]
        assert (rule.formula2 == "1") == (row["unit"] == "fraction")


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
    typed = {("doc", None): 0.15, ("mcf", None): 0.8, ("activity", 2020): 1000, ("emissions", 2020): 35}
    with opened(path, "Parameters") as sheet:
        sheet["A2"] = "Kenya"
        for number, row in enumerate(rows_of(sheet), start=2):
            set_cells(sheet, number, {"value": None if row["item"] else typed.get((row["measure"], row["year"]))})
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

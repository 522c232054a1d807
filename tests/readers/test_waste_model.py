"""The IPCC's waste spreadsheets. The expected results are their own, as stored or as LibreOffice recalculates them."""

import warnings

import openpyxl
import pytest
from python_calamine import load_workbook

import auditor
from auditor.audits import review
from auditor.readers import read_paths
from auditor.readers.reading import Reading
from tests.audits import findings
from tests.examples import example_facts

FILES = {2006: "2006/IPCC_Waste_Model.xls", 2019: "2019/19R_V5_Waste_Model.xls"}
SWITCHES = {2006: ("O20", "W5", "G17"), 2019: ("O21", "W5", "G18")}
DELAY = {2006: "E37", 2019: "E40"}


def down(sheet, column, first, values):
    for row, value in enumerate(values, first):
        sheet[f"{column}{row}"] = value


def choose(book, edition, bulk, region, climate):
    for cell, choice in zip(SWITCHES[edition], (1 + bulk, region, climate), strict=True):
        book["Defaults"][cell] = choice


def by_material(book, edition):
    """Typed-over deposits, changing sites, an MCF of its own for industrial waste, and a row and a column added."""
    choose(book, edition, False, 11, 4)
    book["Parameters"][DELAY[edition]] = 2
    book["Parameters"]["E15"] = 0.38
    deposits, sites = book["Amnt_Deposited"], book["MCF"]
    down(deposits, "C", 11, [400 + 9 * step for step in range(81)])
    down(deposits, "I", 41, [30 + step for step in range(40)])
    down(deposits, "L", 11, [0] * 10 + [700 - 3 * step for step in range(71)])
    down(sites, "C", 18, [0.25 * (1 - step / 80) for step in range(81)])
    down(sites, "E", 18, [0.25 * (1 + step / 80) for step in range(81)])
    sites["I13" if edition == 2006 else "L13"] = 0.3
    down(book["Recovery_OX"], "C", 52, [step / 2 for step in range(41)])
    down(book["Recovery_OX"], "F", 62, [0.1] * 31)
    if edition == 2019:
        book["Parameters"]["E24"] = 0.15
        down(sites, "F", 68, [0.01] * 31)
        down(sites, "G", 68, [0.02] * 31)
        down(sites, "H", 68, [0.02] * 31)


def bulk(book, edition):
    """A history that starts in 1970, with sludge, and shares of sites that add up to 90%."""
    choose(book, edition, True, 2, 1)
    book["Parameters"]["E9"] = 1970
    book["Parameters"][DELAY[edition]] = 0
    book["Parameters"]["E43" if edition == 2006 else "E46"] = 0.05
    book["MCF"]["D16"] = 0.2
    down(book["Activity"], "C", 12, [8 + step / 20 for step in range(81)])
    down(book["Amnt_Deposited"], "I", 11, [55] * 81)


def overwritten(book, _edition):
    book["Paper"]["J69"] = 20
    book["Results"]["O75"] = 100


@pytest.fixture(scope="module")
def originals(corpus):
    return {edition: corpus / "guidelines" / name for edition, name in FILES.items()}


@pytest.fixture(scope="module")
def recalculated(originals, libreoffice, tmp_path_factory):
    folder, edited = tmp_path_factory.mktemp("spreadsheets"), []
    for edition, path in zip(originals, libreoffice(*originals.values()), strict=True):
        for edit in (by_material, bulk, *[overwritten] * (edition == 2006)):
            with warnings.catch_warnings(action="ignore"):
                book = openpyxl.load_workbook(path)
            book["Parameters"]["D2"] = "Czechia"
            edit(book, edition)
            book.save(target := folder / f"{edit.__name__}-{edition}.xlsx")
            edited.append(target)
    # Saved by openpyxl, it holds no results.
    found = {"bare": edited[0]}
    for kind, paths in (("xlsx", edited[:1] + edited[2:4]), ("xls", edited[1:2]), ("ods", edited[4:])):
        found |= {path.stem: path for path in libreoffice(*paths, kind=kind)}
    return found


def results_of(path):
    rows = load_workbook(path).get_sheet_by_name("Results").to_python(skip_empty_area=False)
    return {int(row[1]): row[14] for row in rows[14:] if isinstance(row[1], float | int)}


def with_country(path, folder):
    """The stored values alone, moved down and to the right."""
    source, book = load_workbook(path), openpyxl.Workbook()
    for name in source.sheet_names:
        rows = source.get_sheet_by_name(name).to_python(skip_empty_area=False)
        if name == "Parameters":
            rows[1][3] = "Czechia"
        sheet = book.create_sheet(name)
        for row in [["Our notes"], [], *([None, *(None if cell == "" else cell for cell in row)] for row in rows)]:
            sheet.append(row)
    book.save(target := folder / f"{path.stem}.xlsx")
    return target


def assert_reproduced(audit, expected):
    assert len(expected) == 81
    assert {row.year: row.submitted for row in audit.landfill_methane} == pytest.approx(expected, abs=1e-9)
    assert {row.year: row.decay for row in audit.landfill_methane} == pytest.approx(expected, abs=1e-6)
    assert (audit.party, audit.decay.exact, audit.decay_gap.kind) == ("CZE", True, "none")
    assert not findings(audit, "spreadsheet-formula")


@pytest.mark.parametrize("edition", FILES)
def test_the_example_is_reproduced_wherever_its_cells_stand(originals, edition, tmp_path):
    [audit] = auditor.audit(with_country(originals[edition], tmp_path)).audits
    assert_reproduced(audit, results_of(originals[edition]))
    assert None not in [row.calculated for row in audit.landfill_methane]
    # The example has ten million people in every year.
    assert {finding.rule for finding in audit.findings} == {"population-mismatch", "series-flat"}


@pytest.mark.parametrize("name", ["by_material-2006", "bulk-2006", "by_material-2019", "bulk-2019"])
def test_other_inputs_are_reproduced(recalculated, name):
    [audit] = auditor.audit(recalculated[name]).audits
    assert_reproduced(audit, results_of(recalculated[name]))
    said = " ".join(notice.cause for notice in audit.notices)
    assert ("Food waste decays after 6 months" in said) == name.startswith("by_material")
    assert ("The weighted MCF leaves out" in said) == (name == "by_material-2019")
    assert bool(findings(audit, "site-shares-sum")) == name.startswith("bulk")


def test_overwritten_formulas_are_found(recalculated):
    [audit] = auditor.audit(recalculated["overwritten-2006"]).audits
    found = [
        (finding.years, finding.cells[0].cell) for finding in audit.findings if finding.rule == "spreadsheet-formula"
    ]
    assert sorted(found) == [([2000], "E65"), ([2010], "O75")]
    assert "decay-arithmetic" not in {finding.rule for finding in audit.findings}


def test_without_results_it_says_to_recalculate(recalculated):
    [notice] = read_paths([recalculated["bare"]]).notices
    assert (notice.severity, "recalculate" in notice.remedy) == ("error", True)


def test_alone_it_must_name_its_country(originals):
    reading = read_paths([originals[2006]])
    [notice] = reading.notices
    assert (reading.facts.empty, notice.severity, notice.cell) == (True, "error", "D2")
    assert "names no country" in notice.cause


@pytest.mark.parametrize("edition", FILES)
def test_beside_workbooks_it_is_their_parameter_sheet_and_ends_with_them(originals, edition, pytestconfig):
    sample = pytestconfig.rootpath / "sample_submissions" / "clean"
    [plain], [audit] = auditor.audit(sample).audits, auditor.audit(sample, originals[edition]).audits
    expected = results_of(originals[edition])
    assert audit.years == plain.years
    assert [(row.year, row.submitted) for row in audit.landfill_methane] == [
        (row.year, row.submitted) for row in plain.landfill_methane
    ]
    assert audit.decay.history[-1].year == plain.years[-1]
    assert [row.spreadsheet for row in audit.landfill_methane] == [expected[row.year] for row in audit.landfill_methane]
    assert findings(audit, "spreadsheet-not-copied")
    assert not findings(audit, "spreadsheet-formula")
    # The sample has a parameter sheet of its own.
    assert any("mixes two models" in notice.cause for notice in audit.notices)


def test_a_result_copied_from_the_wrong_row_or_column_is_named():
    years, results = list(range(2000, 2010)), [40 + 4 * step for step in range(10)]
    copied = [results[0], results[2], *results[2:-1], results[-1] + 10]
    rows = [
        {"year": years, "model_emissions": results, "model_generated": [kt + 10 for kt in results], "recovered": 10},
        {"table": "Table5.A", "year": years, "emissions": copied, "flared": [10, 10, 1, *[10] * 7]},
    ]
    [audit] = review(Reading(example_facts(rows)))
    found = {
        (finding.measure, *finding.years): finding.message for finding in findings(audit, "spreadsheet-not-copied")
    }
    assert found.keys() == {("emissions", 2001), ("emissions", 2009), ("recovered", 2002)}
    assert "figure for 2002" in found["emissions", 2001]
    assert "methane generated" in found["emissions", 2009]

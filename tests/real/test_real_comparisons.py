"""The comparisons on real workbooks. Each expected figure was read from the cells."""

import pytest

from auditor.audits import review
from auditor.readers import read_paths
from auditor.readers.reading import Reading
from tests.audits import findings, flattened


def significant(audit):
    return [found for found in findings(audit, "recalculation") if found.severity != "note"]


@pytest.fixture(scope="module")
def alone(corpus):
    return lambda pattern: review(read_paths(list((corpus / "submissions").glob(pattern))))[0]


def test_one_turkish_workbook_gives_the_series_and_the_energy_question(alone):
    audit = alone("TUR-2023/*_2021_*")
    assert [year.year for year in audit.landfill_methane] == list(range(1990, 2022))
    [found] = findings(audit, "recovery-exceeds-biogas")
    assert "425.9 kt" in found.message
    assert "gas biomass (biogas) in Table 1.A(b) is NO." in found.message
    assert "Table1.A(b)" in {cell.sheet for cell in found.cells}


def test_one_german_workbook_gives_the_recalculation(alone):
    [found] = significant(alone("DEU-2023/*_2020_*"))
    assert "from 270.8 to 106.2 kt" in found.message
    assert ("Table8s3", "H9") in {(cell.sheet, cell.cell) for cell in found.cells}


def test_germany_against_its_previous_submission(real_reading):
    [audit] = review(real_reading("DEU-2023"), previous=real_reading("DEU-2022"))
    [found] = significant(audit)
    assert (found.category, found.gas, found.significant, found.years[-1]) == ("5.A", "CH4", True, 2020)
    assert "from 270.8 to 106.2 kt" in found.message
    assert not findings(audit, "baseline-differs")


def test_italy_changes_its_tables_and_not_its_figures(real_reading):
    [audit] = review(real_reading("ITA-2025"), previous=real_reading("ITA-2023"))
    assert {each.category for each in significant(audit)} <= {"5.D", "5.D.1"}
    assert not any(each.significant for each in findings(audit, "recalculation"))
    [wastewater] = [each for each in findings(audit, "recalculation") if each.category.startswith("5.D")]
    assert wastewater.years == list(range(2010, 2022)) and "in 5.D.1 for 2021" in wastewater.message
    assert len(findings(audit, "baseline-differs")) == 1
    landfills = [each for each in audit.recalculations.breakdowns if (each.category, each.year) == ("5.A", 2021)]
    assert [each.recovery.moved for each in landfills] == [False]


def test_a_submission_against_itself_shows_no_change(real_reading):
    [audit] = review(real_reading("DEU-2023"), previous=real_reading("DEU-2023"))
    assert not findings(audit, "recalculation") + findings(audit, "baseline-differs")
    assert {change.status for change in audit.recalculations.findings} == {"still there"}


@pytest.mark.parametrize(
    ("submission", "rule", "year", "words"),
    [
        ("TUR-2023", "included-nowhere", 1990, "NO in 1.A.1.a other fossil fuels"),
        ("TUR-2023", "share-looks-assumed", 2021, "52.83%"),
        ("ITA-2025", "carbon-stock-inconsistent", 2023, "1,926 kt"),
        ("ITA-2025", "share-looks-assumed", 2023, "95.00%"),
        ("ITA-2025", "factor-at-bound", 2023, "N2O"),
        ("ITA-2025", "row-unnamed", 2023, "5.C.2.a.ii"),
        ("ITA-2025", "burning-overlap", 2023, "154.7 kt"),
        ("SVN-2024", "biogas-without-digestion", 2022, "1,025 TJ, and recovery from waste supplies 55.69 TJ"),
        ("SVN-2024", "carbon-stock-inconsistent", 2020, "0.0399 kt"),
        *((name, "sludge-inconsistent", 1990, "Table 3.D") for name in ("SVN-2024", "DEU-2023", "FRA-2023")),
        ("GBR-2023", "sludge-inconsistent", 2021, "57.56 kt N"),
    ],
)
def test_the_question_is_asked(real_audit, submission, rule, year, words):
    assert any(year in found.years and words in found.message for found in findings(real_audit(submission), rule))


def test_british_biogas_covers_the_recovery(real_audit):
    rules = ("recovery-exceeds-biogas", "biogas-without-digestion")
    energy = [check for check in real_audit("GBR-2023").cross_checks if check.rule in rules]
    assert [check.outcome for check in energy] == ["no question"] * 4


@pytest.mark.parametrize(
    ("table", "category", "measure", "with_previous"),
    [
        ("Table5", "5.A", "emissions", False),
        ("Table5", "5.A", "emissions", True),
        ("Table10", "5.A", "emissions", False),
        ("Table5.A", "5.A.1", "energy_recovery", False),
    ],
)
def test_one_mistyped_cell_gives_one_finding(real_reading, real_audit, table, category, measure, with_previous):
    clean = real_reading("GBR-2023")
    facts = clean.facts.copy()
    place = {"year": 2020, "table": table, "category": category, "item": "", "measure": measure, "gas": "CH4"}
    [row] = facts.index[facts[list(place)].eq(place).all(axis=1)]
    facts.loc[row, "value"] *= 7
    [audit] = review(Reading(facts), previous=clean if with_previous else None)
    known = {found.id for found in flattened(real_audit("GBR-2023"))}
    [added] = [found for found in audit.findings if found.id not in known]
    assert (added.cells[0].sheet, added.cells[0].cell) == tuple(facts.loc[row, ["sheet", "cell"]])

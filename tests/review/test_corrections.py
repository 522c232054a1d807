"""Technical corrections. The figures are invented, for the fictional Party XEX, and the results worked by hand."""

import json
import math

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from python_calamine import load_workbook

import auditor
from auditor.review import form
from auditor.review.corrections import correction_entry, suggestions, try_correction
from auditor.review.record import ReviewRecord
from auditor.review.rows import RowsError
from tests.review.working import RECOVERY, audited, by_rule, opened, rerun, run, saved

CH4, N2O = 28, 265
HEAD = "party,submission,year,category,measure,gas,value\n"
ROWS = {
    "total": {"national_total": 40_000},
    "5.B.1": {"activity": 200, "emissions CH4": 0.7, "flared CH4": 0.1, "emissions N2O": 0.048},
    "5.B.2": {"activity": "NE", "emissions CH4": "NE"},
    "5.C.1.a.i": {"activity": 10, "emissions CO2": 9, "emissions N2O": 0.001},
    "5.C.1.b.i": {"activity": 50, "emissions CO2": 45, "emissions N2O": 0.002},
    "5.D": {"protein": 40},
    "5.D.1": {"activity": 100, "sludge_removed": 20, "emissions CH4": 10, "energy_recovery CH4": 2}
    | {"effluent_nitrogen": 14, "emissions N2O": 0.11},
}
# One deposit, in 2010, whose methane the Party puts at twice what these parameters give.
LANDFILL = {"doc": 0.15, "docf": 0.5, "mcf": 0.8, "k": 0.1, "oxidation": 0.1, "methane_fraction": 0.5}
POTENTIAL = 1000 * 0.15 * 0.5 * 0.8 * 0.5 * 16 / 12


def generated(year, k=0.1):
    return 2 * POTENTIAL * (1 - math.exp(-k)) * math.exp(-k * (year - 2011))


def lines(year, category, figures):
    return "".join(
        f"XEX,2025,{year},{category},{name.partition(' ')[0]},{name.partition(' ')[2]},{value}\n"
        for name, value in figures.items()
    )


@pytest.fixture(scope="module")
def inventory(tmp_path_factory):
    text = HEAD + "".join(lines(2020, *row) for row in ROWS.items()) + lines("", "5.A.1.a", LANDFILL)
    text += lines(2009, "5.A.1.a", {"activity": 0}) + lines(2010, "5.A.1.a", {"activity": 1000})
    for year in range(2011, 2021):
        text += lines(year, "5.A.1.a", {"activity": 0, "emissions CH4": (generated(year) - 1) * 0.9, "flared CH4": 1})
    (path := tmp_path_factory.mktemp("inventory") / "xex.csv").write_text(text, encoding="utf-8")
    return path


@pytest.fixture(scope="module")
def made(inventory):
    return audited(inventory)


def steady(year, k):
    """Of 100 kt a year since 2000, at 50 kg a tonne."""
    return 5 * (1 - math.exp(-k * (year - 2000)))


@pytest.fixture(scope="module")
def without_parameters(tmp_path_factory):
    text = HEAD + lines(1999, "5.A.1.a", {"activity": 0, "emissions CH4": 0})
    for year in range(2000, 2021):
        text += lines(year, "5.A.1.a", {"activity": 100, "mcf": 1, "emissions CH4": steady(year, 0.1)})
    (path := tmp_path_factory.mktemp("fitted") / "xex.csv").write_text(text + "XEX,,,,region,,Western Europe\n")
    return audited(path)


def row(category, measure, value, unit="", gas="", years="2020", **more):
    return {"category": category, "measure": measure, "value": value, "unit": unit, "gas": gas, "years": years} | more


def type_corrections(path, *rows):
    with opened(path, "Corrections") as sheet:
        assert tuple(cell.value for cell in sheet[1]) == form.CORRECTIONS.typed
        for cells in rows:
            sheet.append([cells.get(name) for name in form.CORRECTIONS.typed])
    return path


G = generated(2020)
BY_HAND = [
    (row("5.B.1", "ief", 10, "g/kg", "CH4"), (200 * 0.010 - 0.1 - 0.7) * CH4),
    (row("5.B.1", "factor", 600, "g/t", "N2O"), (0.12 - 0.048) * N2O),
    (row("5.B.1", "activity", 300_000, "t"), (1.2 - 0.1 - 0.7) * CH4 + 0.024 * N2O),
    (row("5.B.1", "activity", 50, "% change", "N2O"), 0.024 * N2O),
    (row("5.B.1", "recovery", 0), 0.1 * CH4),
    (row("5.C.1.b.i", "ief", 1.2, "t/t", "CO2"), 60 - 45),
    (row("5.C.1.2.a", "activity", 25), -22.5 - 0.001 * N2O),
    (row("5.C.1.a.i", "activity", 20), 0.001 * N2O),
    (row("5.D.1", "sludge", 0), (12 * 100 / 80 - 12) * CH4),
    (row("5.D.1", "activity", 120), (12 * 100 / 80 - 12) * CH4),
    (row("5.D.1", "mcf", "50%"), (80 * 0.6 * 0.5 - 12) * CH4),
    (row("5.D.1", "recovery", 50, "%"), (6 - 10) * CH4),
    (row("5.D", "protein", 30), -0.11 / 4 * N2O),
    (row("5.D.1", "ief", 0.01, gas="N2O"), 0.11 * N2O),
    (row("5.D.1", "effluent_nitrogen", 21), 0.055 * N2O),
    (row("5.A", "oxidation", 0), (G - 1) * 0.1 * CH4),
    (row("5.A.1", "flared", 500, "t"), 0.5 * 0.9 * CH4),
    (row("5.A", "recovery_cap", 0.1), (1 - 0.1 * G) * 0.9 * CH4),
    (row("5.A", "recovery_cap", 0.75), 0),
    (row("5.A", "DOC", 18, "%", years=""), 0.2 * G * 0.9 * CH4),
    (row("5.A", "docf", 0.6, years="2010"), 0.2 * G * 0.9 * CH4),
    (row("5.A", "mcf", 1, years="2011-2020"), 0),
    (row("5.A.1.a", "activity", 1.5, "Mt", years="2010"), 0.5 * G * 0.9 * CH4),
    (row("5.A", "activity", 1000, years="2019"), generated(2011) * 0.9 * CH4),
    (row("5.A", "k", 0.05, years=""), (generated(2020, 0.05) - G) * 0.9 * CH4),
]


@pytest.mark.parametrize(("cells", "difference"), BY_HAND)
def test_a_correction_matches_the_case_worked_by_hand(made, cells, difference):
    found = try_correction(made, cells)
    last = found.years[-1]
    assert (found.problem, last.year, last.difference_kt_co2e) == ("", 2020, pytest.approx(difference))
    assert last.corrected_kt_co2e - last.original_kt_co2e == pytest.approx(difference, abs=1e-9)
    assert last.significant == (abs(difference) > 20)


def test_it_says_on_whose_parameters_decay_runs(made, without_parameters):
    own, fitted = (try_correction(each, row("5.A", "k", 0.2, years="")) for each in (made, without_parameters))
    assert (own.method, fitted.method) == ("party parameters", "fitted parameters")
    assert fitted.years[-1].corrected_kt_co2e == pytest.approx(steady(2020, 0.2) * CH4, rel=0.01)


def test_the_partys_own_value_changes_nothing(made):
    measures = st.sampled_from(["activity", "doc", "docf", "mcf", "k", "oxidation", "flared"])

    @settings(max_examples=25, deadline=None, derandomize=True)
    @given(measures, st.integers(2011, 2020))
    def holds(measure, first):
        found = try_correction(made, row("5.A", measure, 1, "times", years=f"{first}-2020"))
        assert {year.difference_kt_co2e for year in found.years} == {0}

    holds()


def test_what_cannot_be_computed_names_the_missing_input(audit, sheet):
    result, [warning] = rerun(audit, type_corrections(sheet, row("5.A", "k", 0.1)))
    assert result.corrections[0].years == []
    assert "row 2" in warning.cause and "deposit history and decay rates" in warning.cause


@pytest.mark.parametrize(
    ("cells", "words"),
    [
        (row("5.A", "mcf", 75), "above 100%"),
        (row("5.B.1", "doc", 0.1), "not an input of 5.B"),
        (row("5.B.1", "activty", 1), "Did you mean activity"),
        (row("5.B.1", "ief", 1), "no gas"),
        (row("5.B.1", "activity", -5), "negative"),
        (row("5.B.1", "activity", 5, "m3"), "cannot be given in"),
        (row("5.B.1", "activity", "some"), "not a number"),
        (row("5.B.1", "activity", 5, years="2035"), "no figures for 2035"),
        (row("5.B.1", "activity", 5, years="last"), "not a list of years"),
        (row("5.D.2", "activity", 5), "no row 5.D.2"),
        (row("5.D.1", "recovered", 13), "more than the 12 kt"),
        (row("5.D.1", "sludge", 101), "more than the organic product"),
        (row("5.C.1.a.i", "ief", 5, gas="CO2"), "Biogenic"),
    ],
)
def test_an_impossible_correction_says_why(made, cells, words):
    found = try_correction(made, cells)
    assert found.is_impossible and words in found.problem


def test_an_impossible_row_is_named_and_nothing_is_stored(made, tmp_path):
    sheet = type_corrections(saved(made, tmp_path / "findings.xlsx"), BY_HAND[0][0], row("5.D.1", "recovered", 13))
    with pytest.raises(RowsError, match=r"Corrections.*row 3"):
        rerun(made, sheet)
    assert ReviewRecord(tmp_path).entries() == []


SEVERAL = [
    *(row("5.A", "doc", 0.18, years=""), row("5.A.1.a", "recovery_cap", 10, "%")),
    *(row("5.B.2", "activity", 40), row("5.B.2", "ief", 2, gas="CH4")),
    *(row("5.C.1", "activity", 2, "times"), row("5.C.1.b.i", "ief", 1200, gas="CO2")),
    *(row("5.D.1", "sludge", 0), row("5.D.1", "sludge", 10)),
]


def test_corrections_of_one_category_are_applied_together(made, tmp_path):
    result, _ = rerun(made, type_corrections(saved(made, tmp_path / "findings.xlsx"), *SEVERAL))
    landfills, digestion, burning, wastewater = result.corrections_together
    assert landfills.years[-1].corrected_kt_co2e == pytest.approx(1.2 * G * 0.9 * 0.9 * CH4)
    assert digestion.years[-1].difference_kt_co2e == pytest.approx(0.08 * CH4)
    assert burning.years[-1].corrected_kt_co2e == pytest.approx(120 + 0.006 * N2O)
    assert not wastewater.years and "do not add up" in wastewater.problem


def test_corrections_survive_reruns_travel_and_alter_nothing_else(inventory, made, tmp_path):
    sheet = saved(made, tmp_path / "review" / "findings.xlsx")
    rerun(made, type_corrections(sheet, BY_HAND[0][0] | {"reason": "Dry matter"}, row("5.A", "doc", "18%", years="")))
    with opened(sheet, "Corrections") as cells:
        cells["G3"] = 20
    rerun(made, sheet)
    result, _ = rerun(made, sheet)
    assert [(each.value, each.reason) for each in result.corrections] == [(0.18, ""), (20, "Dry matter")]
    [sent] = json.loads(run("check", inventory, "--answers", sheet, "--format", "json").stdout)["audits"]
    assert sent["corrections"][1]["years"][0]["difference_kt_co2e"] == pytest.approx((4 - 0.8) * CH4)
    others = {"corrections", "answer_files"}
    assert result.model_dump(exclude=others) == made.model_dump(exclude=others)
    with opened(sheet, "Corrections") as cells:
        cells.delete_rows(2)
    assert [each.category for each in rerun(made, sheet)[0].corrections] == ["5.B.1"]


def test_a_kept_correction_can_be_undone(made, tmp_path):
    record = ReviewRecord(tmp_path)
    record.append([entry := correction_entry(made, BY_HAND[0][0], "Team A")])
    assert [each.author for each in record.apply(made).corrections] == ["Team A"]
    record.undo(entry.id)
    assert record.apply(made).corrections == []


def test_a_finding_offers_the_value_that_it_implies(audit):
    finding = by_rule(audit, RECOVERY)
    [offer] = [each for each in suggestions(audit) if each.id == finding.id]
    assert offer.years[-1].difference_kt_co2e == pytest.approx((400 - 0.75 * 440) * CH4)
    short = try_correction(audit, {"id": finding.id, "measure": "recovery_cap", "value": 0.75})
    assert short.years == offer.years


def test_libreoffice_recalculates_the_workings_to_the_same_figures(libreoffice, made, without_parameters, tmp_path):
    cases = {"own": (made, [cells for cells, _ in BY_HAND]), "several": (made, SEVERAL)}
    cases["fitted"] = without_parameters, [row("5.A", "k", 0.2, years=""), row("5.A", "mcf", "80%", years="2005-2010")]
    cases["changed"] = made, [BY_HAND[0][0]]
    results, paths = [], []
    for name, (audit, rows) in cases.items():
        path = type_corrections(saved(audit, tmp_path / name / "findings.xlsx"), *rows)
        results.append(rerun(audit, path)[0])
        # openpyxl drops the stored results, so LibreOffice has to calculate every cell.
        book = openpyxl.load_workbook(path)
        if name == "changed":
            book["Corrections"]["G2"] = 20
        book.save(bare := tmp_path / f"{name}.xlsx")
        paths.append(bare)
    *same, changed = (
        load_workbook(path).get_sheet_by_name("Correction results").to_python()[1:] for path in libreoffice(*paths)
    )
    for result, rows in zip(results, same, strict=False):
        years = [year for each in (*result.corrections, *result.corrections_together) for year in each.years]
        expected = [kt for y in years for kt in (y.original_kt_co2e, y.corrected_kt_co2e, y.difference_kt_co2e)]
        assert [kt for cells in rows for kt in cells[2:5]] == pytest.approx(expected, abs=1e-8)
    assert changed[0][4:] == [pytest.approx((4 - 0.8) * CH4), 20, "yes"]


def test_capping_turkiyes_managed_sites_gives_the_effect_of_its_finding(corpus):
    [audit] = auditor.audit(sorted((corpus / "submissions" / "TUR-2023").glob("*2021*"))).audits
    [year] = try_correction(audit, row("5.A.1", "recovery_share", 75, "%", years="2021")).years
    # Table 5.A, G11 and I11.
    assert year.difference_kt_co2e == pytest.approx((396.25 - 0.75 * (73.57 + 396.25)) * 25, abs=0.2)
    assert year.difference_kt_co2e == pytest.approx(by_rule(audit, RECOVERY).effect_kt_co2e)

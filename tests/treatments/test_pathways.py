import openpyxl
import pytest

import auditor
from auditor.errors import AuditorError
from tests.audits import audits_of, findings
from tests.review.working import run

SHARES = {"pathway_share": {"aerobic plant": 0.6, "septic tank": 0.3, "discharge": 0.1}}
DOMESTIC = {"category": "5.D.1", "emissions": 10}
CASES = {
    "load": [SHARES, DOMESTIC | {"activity": 200, "sludge_removed": 40, "flared": 2}],
    "population": [SHARES, DOMESTIC, {"population": 8000}],
    "own bod": [SHARES, DOMESTIC, {"population": 8000, "bod": 50}],
    "short": [{"pathway_share": {"septic tank": 0.5}}, DOMESTIC | {"activity": 200}],
    "industry": [
        {"category": "5.D.2", "activity": 100, "flared": 5, "pathway_share": {"deep lagoon": 0.5, "aerobic plant": 0.5}}
    ],
    "protein": [
        DOMESTIC | {"gas": "N2O", "emissions": 1},
        {"population": 8000, "protein": 30, "modern_plant_share": 0.5},
    ],
}


@pytest.fixture(scope="module")
def audits():
    return {profile: audits_of(CASES, profile=f"ipcc-{profile}") for profile in (2006, 2019)}


def row_of(audit, gas="CH4", waste=""):
    [row] = [row for row in audit.treatments if (row.gas, row.waste) == (gas, waste)]
    return row


MEAN_MCF = 0.3 * 0.5 + 0.1 * 0.1
LOAD_A_GRAM = 8e6 * 365e-9 * (0.6 * 1.25 + 0.4)
NITROGEN_2019 = 8 * 30 * 0.16 * 1.1 * 1.1 * 1.25


@pytest.mark.parametrize(
    ("profile", "case", "figure", "expected"),
    [
        (2006, "load", ("CH4",), (200 - 40) * 0.6 * MEAN_MCF - 2),
        (2006, "population", ("CH4",), 60 * LOAD_A_GRAM * 0.6 * MEAN_MCF),
        (2006, "own bod", ("CH4",), 50 * LOAD_A_GRAM * 0.6 * MEAN_MCF),
        (2006, "industry", ("CH4",), 100 * 0.25 * 0.4 - 5),
        # Plants less their sludge, septic tanks less a quarter, and the untreated with the plants' effluent.
        (2019, "load", ("CH4",), 0.6 * ((120 - 40) * 0.03 + 60 * 0.75 * 0.5 + (20 + 120 * 0.15) * 0.11)),
        (2019, "protein", ("N2O", "plants"), NITROGEN_2019 * 0.5 * 0.016 * 44 / 28),
        (2019, "protein", ("N2O",), NITROGEN_2019 * (1 - 0.5 * 0.4) * 0.005 * 44 / 28),
    ],
)
def test_the_estimate_is_that_of_the_edition(audits, profile, case, figure, expected):
    row = row_of(audits[profile][case], *figure)
    assert row.estimate == pytest.approx(expected)
    assert row.low < row.estimate < row.high
    assert str(profile) in row.source


def test_shares_that_fall_short_give_a_finding_and_no_estimate(audits):
    audit = audits[2006]["short"]
    assert "50%" in findings(audit, "pathway-shares-sum")[0].message
    assert (row_of(audit).estimate, row_of(audit).missing) == (
        None,
        ["shares of the treatment pathways that add up to 100%"],
    )


def test_the_parameter_sheet_offers_the_shares_and_is_read_back(tmp_path):
    table, sheet = tmp_path / "table.csv", tmp_path / "sheet.xlsx"
    table.write_text("party,year,category,measure,value\nAUT,2020,5.D.1,activity,200\n", encoding="utf-8")
    assert run("template", table, "-o", sheet).exit_code == 0
    book = openpyxl.load_workbook(sheet)
    header, *rows = book["Parameters"].iter_rows()
    for row in (dict(zip((cell.value for cell in header), row, strict=True)) for row in rows):
        if (row["measure"].value, row["category"].value) == ("pathway_share", "5.D.1"):
            row["value"].value = SHARES["pathway_share"].get(row["item"].value)
    book.save(sheet)
    [audit] = auditor.audit([table, sheet]).audits
    assert row_of(audit).estimate == pytest.approx(200 * 0.6 * MEAN_MCF)


def test_a_misspelt_pathway_is_named(tmp_path):
    table = tmp_path / "table.csv"
    table.write_text("party,year,measure,item,value\nAUT,2020,pathway_share,septik tank,1\n", encoding="utf-8")
    with pytest.raises(AuditorError, match="septic tank"):
        auditor.audit(table)

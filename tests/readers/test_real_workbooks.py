"""The readers against real submissions, and against a second reading that shares no code with them."""

import re
import zipfile
from xml.etree import ElementTree

import numpy as np
import pandas as pd
import pytest

from auditor.facts.categories import parent_row
from auditor.facts.measures import BLANK
from auditor.facts.tables import WASTE_TABLES
from tests.readers.forms import fact, meaning, read, select, xlsx

SUBMISSIONS = [
    *("AUS-2024", "DEU-2022", "DEU-2023", "EUA-2023", "FRA-2023", "GBR-2022", "GBR-2023"),
    *("ITA-2023", "ITA-2025", "NZL-2024", "SVN-2023", "SVN-2024", "TUR-2023", "USA-2023"),
]
KEYS = re.compile(r"(?:NO|NA|NE|IE|C|FX)(?:,(?:NO|NA|NE|IE|C|FX))*")
MAIN = "{http://schemas.openxmlformats.org/spreadsheetml/2006/main}"


def second_reading(path):
    """Every filled cell of the waste sheets, straight from the XML."""
    with zipfile.ZipFile(path) as archive:
        strings = archive.read("xl/sharedStrings.xml").split(b"</si>")
        targets = {e.get("Id"): e.get("Target") for e in ElementTree.XML(archive.read("xl/_rels/workbook.xml.rels"))}
        for sheet in ElementTree.XML(archive.read("xl/workbook.xml")).iter(f"{MAIN}sheet"):
            if sheet.get("name") in WASTE_TABLES:
                target = targets[next(value for key, value in sheet.items() if key.endswith("}id"))]
                for cell in ElementTree.XML(archive.read(f"xl/{target}")).iter(f"{MAIN}c"):
                    content = cell.findtext(f"{MAIN}v") or cell.findtext(f"{MAIN}is/{MAIN}t")
                    if content and cell.get("t") == "s":
                        element = b"<si>" + strings[int(content)].rpartition(b"<si>")[2] + b"</si>"
                        content = "".join(ElementTree.XML(element).itertext())
                    elif content and cell.get("t", "n") == "n":
                        content = float(content)
                    if content not in (None, ""):
                        yield sheet.get("name"), cell.get("r"), content


@pytest.mark.parametrize("name", SUBMISSIONS)
def test_every_number_and_key_is_a_fact_with_its_cell(corpus, real_reading, name):
    expected = {}
    for path in (corpus / "submissions" / name).iterdir():
        for sheet, cell, content in second_reading(path):
            if isinstance(content, float):
                expected[path.name, sheet, cell] = content
            elif KEYS.fullmatch(content.strip()) and cell[0] != ("B" if "CRT" in path.name or "AUS" in name else "A"):
                expected[path.name, sheet, cell] = ",".join(sorted(content.strip().split(",")))
    reading = real_reading(name)
    facts = reading.facts[reading.facts.table.isin(WASTE_TABLES) & reading.facts.text.eq("")]
    found = {(one.file, one.sheet, one.cell): one.keys or float(one.typed) for one in facts.itertuples()}
    assert found == expected
    assert len(found) == len(facts)
    converted = facts[facts.value.notna() & facts.value.ne(pd.to_numeric(facts.typed, errors="coerce"))]
    assert set(converted.measure) <= {"flared", "energy_recovery", "docf", "modern_plant_share"}
    assert not reading.notices
    assert select(reading, measure="unrecognised").empty
    may_be_blank = {"explanation", "previous_co2e", *(("mcf", "docf") if "EUA" in name else ())}
    assert set(select(reading, text=BLANK).measure) <= may_be_blank
    assert set(reading.inputs) == {(name[:3], int(name[4:]))}


@pytest.fixture(scope="module")
def everything(real_reading):
    return pd.concat(real_reading(name).facts for name in SUBMISSIONS)


def test_all_100_workbooks_are_read(everything):
    assert everything[everything.measure.eq("era")].text.value_counts().to_dict() == {"CRF": 62, "CRT": 38}


def test_columns_are_what_the_printed_factors_say(everything):
    """A swapped column or a wrong gas would break the formula of the factor that the Party's tool printed."""
    scale = {"Table5.A": 1, "Table5.B": 1000, "Table5.C": 1000, "Table5.D": 1}
    facts = everything[everything.table.isin(scale) & everything.gas.isin(["", "CH4"]) & everything.value.notna()]
    rows = facts.pivot(index=["file", "table", "category", "item"], columns="measure", values="value")
    rows = rows[rows.ief.gt(0) & rows.activity.gt(0)].fillna(0).reset_index()
    crt = everything.file[everything.measure.eq("era") & everything.text.eq("CRT")]
    energy = rows.energy_recovery.where(rows.file.isin(crt) | rows.table.ne("Table5.A"), 0)
    assert len(rows) > 900
    np.testing.assert_allclose(
        rows.ief, rows.table.map(scale) * (rows.emissions + rows.flared + energy) / rows.activity, 1e-6
    )


def test_rows_are_what_the_printed_sums_say(everything):
    """A row under the wrong parent would break a sum."""
    facts = everything[
        everything.table.isin(WASTE_TABLES) & everything.measure.eq("emissions") & everything.gas.eq("CH4")
    ]
    facts = facts[facts.value.notna()]
    own = {(one.file, one.table, (one.category, one.item)): one.value for one in facts.itertuples()}
    sums = {}
    for (file, table, row), value in own.items():
        key = file, table, parent_row(*row)
        sums[key] = sums.get(key, 0) + value
    shared = list(own.keys() & sums.keys())
    assert len(shared) > 900
    np.testing.assert_allclose([sums[key] for key in shared], [own[key] for key in shared], 1e-6)


def test_the_other_tables_agree_with_table_5(everything):
    def figures(table, measure):
        facts = everything[everything.table.eq(table) & everything.measure.eq(measure) & everything.item.eq("")]
        return facts.set_index(["party", "submission", "year", "category", "gas"]).value.dropna()

    for ours, theirs, measure in [
        ("Table10", "Table5", "emissions"),
        ("Table10", "Summary2", "national_total"),
        ("Table10", "Summary2", "emissions_co2e"),
        ("Table8", "Summary2", "emissions_co2e"),
    ]:
        ratios = (figures(ours, measure) / figures(theirs, measure)).dropna()
        assert len(ratios) >= 95  # The trend tables of 5 workbooks start after their year.
        assert ratios.sub(1).abs().lt(1e-6).all(), (ours, theirs, measure)


@pytest.mark.parametrize(
    ("name", "year", "sheet", "cell", "expected"),
    [
        ("FRA-2023", 2021, "Table5.D", "B22", ("5.D", "", "population", "", 68_328_651)),
        ("DEU-2023", 2021, "Table5.C", "B14", ("5.C.1.a.ii.5", "cremation", "activity", "", 60.1928)),
        ("DEU-2023", 2021, "Table5.A", "D12", ("5.A.1.a", "", "docf", "", 0.5)),
        ("AUS-2024", 2022, "Table5.D", "I10", ("5.D.1", "plants", "emissions", "N2O", 0.751713)),
        ("NZL-2024", 2022, "Table5", "C27", ("5.F.1", "", "emissions", "CO2", 18006.2)),
        ("FRA-2023", 2021, "Summary2", "J66", ("total", "", "national_total", "", 420_061)),
        ("FRA-2023", 2021, "Summary3s2", "D28", ("5.A", "", "method", "CH4", "T2")),
        ("FRA-2023", 2021, "Table7", "C214", ("5.A", "", "key_category", "CH4", "L,T")),
        ("EUA-2023", 2021, "Table7", "D216", ("5.B", "", "key_category", "CH4", "T")),
        ("DEU-2023", 2021, "Table9", "D146", ("5.D.2", "IE 2", "allocation", "CH4", "see 5.D.1")),
        ("ITA-2025", 2023, "Table9", "F42", ("5.D.2", "IE 1", "explanation", "N2O", BLANK)),
        ("NZL-2024", 2022, "Table9", "E30", ("5.B.2.a", "NE 4", "explanation", "CH4", BLANK)),
        ("FRA-2023", 2021, "Table1.A(b)", "M48", ("1.A", "gas biomass", "fuel_consumption", "", 25_400)),
        ("NZL-2024", 2022, "Table1.A(b)", "M47", ("1.A", "gas biomass", "calorific_basis", "", "GCV")),
        (
            "ITA-2025",
            2023,
            "Table1.A(a)s4",
            "C92",
            ("1.A", "waste incinerated as biomass", "fuel_consumption", "", 24_643.5),
        ),
        ("FRA-2023", 2021, "Table1.A(a)s1", "I30", ("1.A.1.a", "biomass", "emissions", "N2O", 0.3645)),
        ("ITA-2025", 2023, "Table1.A(a)s2", "H10", ("1.A.2", "", "emissions", "CO2", 49_530)),
        ("FRA-2023", 2021, "Table3.D", "C12", ("3.D.1.b.ii", "", "nitrogen_applied", "", 17.73)),
        ("ITA-2025", 2023, "Table3.D", "D14", ("3.D.1.b.ii", "", "nitrogen_applied", "", 7.18)),
        ("FRA-2023", 2021, "Table3.F", "E26", ("3.F.5", "", "activity", "", 122.5)),
        ("ITA-2025", 1991, "Table10s3", "F50", ("5", "", "emissions", "CH4", 643.1)),
    ],
)
def test_cells_as_they_stand_in_the_workbooks(real_reading, name, year, sheet, cell, expected):
    found = fact(real_reading(name), year=year, sheet=sheet, cell=cell)
    content = found.text or pytest.approx(found.value, rel=5e-4)
    assert (found.category, found.item, found.measure, found.gas, content) == expected


def test_a_trend_comes_from_the_latest_workbook(real_reading):
    assert set(select(real_reading("FRA-2023"), table="Table10").file) == {"FRA_2023_2021_13042023_110851.xlsx"}


@pytest.mark.parametrize("name", ["AUS-2024", "DEU-2023", "FRA-2023", "GBR-2023", "ITA-2025"])
def test_a_copy_of_the_values_alone_reads_the_same(corpus, real_reading, tmp_path, name):
    def paste(book):
        for sheet, cell, content in second_reading(path):
            book.get_worksheet_by_name(sheet).write(cell, content)

    path = max((corpus / "submissions" / name).iterdir())
    copy = meaning(read(tmp_path, xlsx({table: [] for table in WASTE_TABLES}, paste)))
    (year,) = {identity[2] for identity in copy}
    original = meaning(real_reading(name)).items()
    expected = {
        key: entry for key, entry in original if key[2] == year and key[3] in WASTE_TABLES and key[6] != "comment"
    }
    assert copy == {key: pytest.approx(entry) for key, entry in expected.items()}

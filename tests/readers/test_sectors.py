"""The other sectors' tables, in invented workbooks of Exampleland."""

import pytest

from auditor.readers import read_paths
from tests.readers.exampleland import crf_1996, crt, grid
from tests.readers.forms import fact, meaning, problems, save, select, xlsx

FUELS = """
GREENHOUSE GAS SOURCE AND SINK CATEGORIES|AGGREGATE ACTIVITY DATA||IMPLIED EMISSION FACTORS|EMISSIONS|AMOUNT CAPTURED
|Consumption||CO2 (1)|CO2 (2)|CO2
|(TJ)|NCV/GCV|(t/TJ)|(kt)
1.A.3 Transport|1100|NCV||70|{sign}7
{b}. Road transportation|1100|NCV||70|{sign}7
{i}. Cars|1000|NCV||63|{sign}7
Gasoline|900|NCV|70|56|{sign}7
Other liquid fuels (please specify)|100|NCV||7|NO
lubricants|100|NCV|70|7|NO
Biomass (3)|NO|NCV|NO|NO|NO
{v}. Other (please specify)|100|NCV||7|NO
Rickshaws|100|NCV||7|NO
Gasoline|100|NCV|70|7|NO
"""
LIME = """
GREENHOUSE GAS SOURCE AND SINK CATEGORIES|ACTIVITY DATA|IMPLIED EMISSION FACTORS|EMISSIONS
|Amount applied|CO2-C per unit|CO2
|(t/yr)|(t CO2–C /t)|(kt)
3.G. Liming|||44
3.G.1. Limestone CaCO3|100000|0.12|44
Documentation box:
• Parties should provide a detailed description.
Sales of lime are used.
"""


def sheet(body, year=2022):
    return grid(f"TABLE|||{year}\n|||XEX-CRT-2024-V0.1\n|||Exampleland\n{body}")


def fuels(era="CRT", year=2022):
    codes = {"b": "1.A.3.b", "i": "1.A.3.b.i", "v": "1.A.3.b.v", "sign": "-"}
    return sheet(FUELS.format(**codes if era == "CRT" else {"b": "b", "i": "i", "v": "v", "sign": ""}), year)


def read(folder, *books, sectors=("energy",)):
    return read_paths(save(folder, {f"{n}.xlsx": xlsx(book) for n, book in enumerate(books)}), sectors=sectors)


def test_both_eras_give_the_same_facts(tmp_path):
    new, old = (read(tmp_path / era, {"Table1.A(a)s3": fuels(era)}) for era in ("CRT", "CRF"))
    assert [fact(each, measure="era").text for each in (new, old)] == ["CRT", "CRF"]
    assert len(meaning(new).items() ^ meaning(old).items()) == 2
    assert fact(new, cell="F8").value == 7
    assert [(row.category, row.item) for row in select(new, measure="ief").itertuples()] == [
        ("1.A.3.b.i", "liquid fuels > gasoline"),
        ("1.A.3.b.i", "liquid fuels > other liquid fuels > Lubricants"),
        ("1.A.3.b.i", "biomass"),
        ("1.A.3.b.v", "Rickshaws > liquid fuels > gasoline"),
    ]


def test_a_workbook_for_each_sector_is_read_when_its_sector_is_chosen(tmp_path):
    books = crt(), {"Table1.A(a)s3": fuels()}, {"Table3.G-J": sheet(LIME)}
    whole = read(tmp_path, *books, sectors=("energy", "agriculture", "waste"))
    assert fact(whole, category="3.G.1", measure="activity").value == 100
    assert fact(whole, table="Table3.G-J", measure="documentation").text == "Sales of lime are used."
    assert {"Table5.A", "Table1.A(a)"} <= set(whole.facts["table"])
    assert "Table3.G-J" not in set(read(tmp_path, *books, sectors=("energy", "waste")).facts["table"])


def test_tables_of_no_chosen_sector_are_an_error(tmp_path):
    (problem,) = problems(read(tmp_path, {"Table3.G-J": sheet(LIME)}))
    assert "none on the chosen sectors" in problem


@pytest.mark.parametrize(("unit", "expected"), [("(t)", [0.056]), ("(lb)", [])])
def test_a_changed_unit_is_converted_or_its_numbers_are_named(tmp_path, unit, expected):
    rows = fuels()
    rows[6][4] = unit
    reading = read(tmp_path, {"Table1.A(a)s3": rows})
    assert list(select(reading, cell="E11")["value"]) == expected
    assert any("Not read: E8, F8" in problem for problem in problems(reading)) == (not expected)


def test_what_is_not_understood_is_named_once_for_all_years(tmp_path):
    books = [
        {"Table1.A(a)s3": fuels(year=year), "Workings": [[1.0]], "4(KP)": [], "NIR-1": []} for year in (2021, 2022)
    ]
    for book in books:
        book["Table1.A(a)s3"][10] += ["", 123.0]
    notices = [str(notice) for notice in read(tmp_path, *books).notices]
    assert len(notices) == 4
    for words in ("Kyoto", "Workings", "No sheet holds Table1, ", "Not read: H11."):
        assert any(words in notice and "same holds in the workbooks for 2021" in notice for notice in notices)


def test_a_sheet_saved_as_csv_is_known_by_its_name(tmp_path):
    text = "\n".join(",".join(map(str, row)) for row in sheet(LIME))
    reading = read_paths(save(tmp_path, {"Table3.G-J.csv": text}), sectors=("agriculture",))
    assert (fact(reading, category="3.G.1", measure="activity").value, problems(reading)) == (100, [])


def test_of_the_tables_of_1996_only_waste_is_read(tmp_path):
    reading = read(tmp_path, crf_1996(), sectors=("lulucf", "waste"))
    assert meaning(reading) == meaning(read(tmp_path, crf_1996(), sectors=("waste",)))
    assert any("only those on waste are read" in problem for problem in problems(reading))


def test_an_extract_of_other_sectors_reads_back_unchanged(tmp_path):
    summary = sheet("\nGREENHOUSE GAS SOURCE AND SINK CATEGORIES|CO2\n|(kt)\n1. Energy|70\n6. Other|2")
    reading = read(tmp_path, {"Table1.A(a)s3": fuels(), "Summary1": summary})
    reading.facts.to_csv(tmp_path / "facts.csv", index=False)
    assert fact(reading, category="6").value == 2
    assert meaning(read_paths([tmp_path / "facts.csv"])) == meaning(reading)

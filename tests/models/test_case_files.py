import io

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from auditor.errors import AuditorError

FAULTS = [
    # The sample, the change, the field that the message names, and a part of its cause or remedy.
    ("lifecycle", {"status_quo.disposal.wild_dump": "70%"}, "status_quo.disposal", "90%, not 100%. Add 10 points"),
    ("lifecycle", {"composition": {"food": 0.7, "paper": 0.35}}, "composition", "Take off 5 points"),
    ("lifecycle", {"composition": "middle"}, "composition", "middle-income"),
    ("lifecycle", {"composition": {"fod": 1}}, "composition.fod", "Did you mean food?"),
    ("lifecycle", {"status_quo.recycling.paper": 30}, "status_quo.recycling.paper", "Write 30% or 0.3"),
    ("lifecycle", {"status_quo.recycling.food": 0.1}, "status_quo", "organic: {composting: 100%}"),
    ("lifecycle", {"scenarios.1-landfill.landfill_gas": ...}, "scenarios.1-landfill", "needs its gas system"),
    (
        "lifecycle",
        {"scenarios.1-landfill.landfill_gas.colected": 1},
        "scenarios.1-landfill.landfill_gas.colected",
        "collected?",
    ),
    ("lifecycle", {"plants.mbs": ...}, "plants.mbs", "does not print"),
    ("lifecycle", {"waste.kg_per_person_day": 1}, "waste", "Give one of"),
    ("lifecycle", {"waste.tonnes_per_year": "1,350"}, "waste.tonnes_per_year", "can mean 1.35 or 1350"),
    ("lifecycle", {"water_content": ..., "water_contents": "low"}, "water_contents", "Did you mean water_content?"),
    ("lifecycle", {"year": ...}, "year", "It is missing"),
    ("lifecycle", {"scenarios.status_quo": {"disposal": {"mbs": 1}}}, "scenarios.status_quo", "another name"),
    ("lifecycle", {"model": "lifecyle"}, "model", "Did you mean lifecycle?"),
    ("lifecycle", {"model": ...}, "model", "uk-national"),
    ("uk", {"materials": "nowhere.csv"}, "materials", "There is no file nowhere.csv. Put it beside"),
    ("uk", {"materials": "uk"}, "materials", "not a file"),
    ("uk", {"landfilled.ci": "uk/municipal.csv"}, "landfilled.ci", "the column dense_plastics is not known"),
    ("uk", {"base.msw": "msw9"}, "base.msw", "msw1, msw2"),
    ("uk", {"sites.type 1.share": "5%"}, "sites", "In 1945, the sites' shares add up to 105%"),
    ("uk", {"sites.type 3.oxidation": {"fisures": 0.2}}, "sites.type 3.oxidation.fisures", "Did you mean fissures?"),
    ("uk", {"sites.type 3.oxidation": "british"}, "sites.type 3.oxidation", "Write uk"),
    ("uk", {"last_year": 25}, "last_year", "is no year"),
    ("outlook", {"incinerated": "30%"}, "landfilled", "exceeds 100% in 1950-2003"),
    ("outlook", {"landfilled": {1995: "120%"}}, "landfilled", "In 1995: 120% is no share"),
    ("outlook", {"generation.equation": 7}, "generation.equation", "6-population"),
    ("outlook", {"generation.consumption": ...}, "generation.equation", "needs consumption"),
    ("outlook", {"generation.fit_from": 2003}, "generation.equation", "at least 3 observed years"),
    ("outlook", {"last_year": 2030}, "generation.consumption", "need 1995-2030"),
    ("outlook", {"scenarios.a.landfilled": {2000: 0.5}}, "scenarios.a.landfilled", "Start it in 2005"),
    ("outlook", {"landfill.mcf": {"file": "outlook/economy.csv"}}, "landfill.mcf", "no column mcf"),
    ("what-if", {"submission": "nowhere"}, "submission", "There is no file nowhere"),
]


@pytest.mark.parametrize(("name", "changes", "field", "words"), FAULTS, ids=[f"{each[0]}-{each[2]}" for each in FAULTS])
def test_a_fault_is_told_with_its_field_and_remedy(run_stated, edited, name, changes, field, words):
    with pytest.raises(AuditorError) as raised:
        run_stated(edited(name, changes))
    assert str(raised.value).startswith(f"case.yaml, field {field}: ")
    assert words in str(raised.value)


def test_a_newer_version_is_refused(run_stated, edited):
    with pytest.raises(AuditorError, match="case file has version 2"):
        run_stated(edited("lifecycle", {"version": 2}))


@pytest.mark.parametrize(
    ("table", "words"),
    [
        ("year,share\n1995,0.5\n1996,half\n", 't.csv, B3 (share): "half" is no number'),
        ("year,share\n1995,0.5\n1995,0.6\n", "t.csv, row 3: 1995 is given twice"),
        ("year,share\n1995,0,5\n", "t.csv, C2: The entry stands in a column without a name"),
        ("year,share,share\n1995,0.5,0.6\n", "the same name"),
        ("year,share\n", "no rows"),
        ("", "t.csv cannot be read"),
    ],
)
def test_a_fault_in_a_table_is_told_with_its_cell(run_stated, edited, table, words):
    with pytest.raises(AuditorError) as raised:
        run_stated(edited("outlook", {"landfill.recovery": "t.csv"}), {"t.csv": table})
    assert words in str(raised.value)


def test_tables_are_read_as_excel_saves_them(run_stated, edited):
    book, content = openpyxl.Workbook(), io.BytesIO()
    for row in (["year", "share"], [1995, 0.125]):
        book.active.append(row)
    book.save(content)
    files = {"t.csv": "year;share\r\n1995;12,5%\r\n".encode("utf-8-sig"), "t.xlsx": content.getvalue()}
    for source in (*files, ".\\t.csv", [{"year": 1995, "share": 0.125}]):
        run = run_stated(edited("outlook", {"landfill.recovery": source, "scenarios": {}}), files)
        assert run.base.last("recovered") == pytest.approx(0.125 * run.base.last("generated"))


def paths(stated, above=()):
    for key, entry in stated.items():
        yield (*above, key)
        if isinstance(entry, dict):
            yield from paths(entry, (*above, key))


ODD = [None, True, 0, -1, 1e30, 1e-14, 10**400, float("nan"), "", "x", "5%", "\0", [], [1], [{}], {}, {1: 2}, {2000: 0}]


@settings(max_examples=100)
@given(st.sampled_from(["lifecycle", "outlook", "uk"]), st.data())
def test_no_entry_gives_a_traceback(run_stated, edited, name, data):
    small = {"landfilled": {"ci": [{"year": 1990, "other": 1}]}, "base": {}, "variants": {}} if name == "uk" else {}
    part = stated = edited(name, small)
    *parents, key = data.draw(st.sampled_from(list(paths(stated))))
    for parent in parents:
        part = part[parent]
    part[key] = data.draw(st.sampled_from(ODD))
    try:
        run = run_stated(stated)
    except AuditorError as error:
        assert str(error).startswith("case.yaml")
    else:
        assert None not in run.base["net" if name == "lifecycle" else "emitted"]

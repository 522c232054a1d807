from auditor.facts.fact import Fact
from auditor.facts.schema import to_frame
from auditor.render.excerpts import cut_excerpts
from tests.render import examples


def fact(cell, measure, category="5.D.1", sheet="Table5.D", year=2021, **fields):
    return Fact("XEX", 2023, year, sheet, category, "", measure, file="XEX_2021.xlsx", sheet=sheet, cell=cell, **fields)


FACTS = to_frame(
    [
        fact("B10", "activity", value=12.5, unit="kt"),
        fact("C10", "flared", gas="CH4", value=3, unit="kt", typed="-3"),
        fact("C10", "comment", text="Metered."),
        fact("B11", "activity", "5.D.2", keys="NE,NO", typed="NO,NE"),
        fact("C11", "flared", "5.D.2", gas="CH4", value=0.5, unit="kt", typed="0,5"),
        fact("AA10", "population", "5.D", value=5000, unit="thousands"),
        fact("AA11", "modern_plant_share", "5.D", value=0.8, unit="fraction", typed="80", typed_unit="%"),
        *(
            fact(f"{letter}{row}", "emissions", category, "Table10", year, gas="CH4", value=row, unit="kt")
            for letter, year in (("Z", 2020), ("AA", 2021))
            for row, category in ((40, "5.A"), (41, "5.B"))
        ),
        *(fact(f"B{row}", "activity", "5.C", "Table5.C", value=row) for row in range(9, 60)),
    ]
)


def cut(cell, sheet="Table5.D"):
    finding = examples.finding(cells=[examples.cell(cell, sheet)], evidence=[])
    return cut_excerpts(examples.audit(findings=[finding]), FACTS)[finding.id]


def test_cells_read_as_the_party_typed_them():
    (excerpt,) = cut("C10")
    assert [(column.letter, column.heading, column.unit) for column in excerpt.columns] == [
        ("B", "Activity data", "kt"),
        ("C", "CH4 flaring", "kt"),
    ]
    assert [(row.number, row.label, row.entries) for row in excerpt.rows] == [
        (10, "5.D.1 Domestic wastewater", {"B": "12.5", "C": "-3"}),
        (11, "5.D.2 Industrial wastewater", {"B": "NO,NE", "C": "0,5"}),
    ]
    assert excerpt.likely == "C10"


def test_a_box_beside_the_table_is_a_table_of_its_own():
    (excerpt,) = cut("AA10")
    assert [(row.label, row.entries) for row in excerpt.rows] == [
        ("Population (thousands)", {"AA": "5,000"}),
        ("Share of modern treatment plants (%)", {"AA": "80"}),
    ]


def test_years_head_the_columns_of_a_trend_table():
    (excerpt,) = cut("Z41", "Table10")
    assert [(column.heading, column.unit) for column in excerpt.columns] == [
        ("2020", "CH4 emissions, kt"),
        ("2021", "CH4 emissions, kt"),
    ]


def test_a_long_table_is_cut_around_the_cell():
    (excerpt,) = cut("B30", "Table5.C")
    assert [row.number for row in excerpt.rows] == list(range(26, 34))


def test_a_cell_that_was_not_read_has_no_excerpt():
    assert cut("Q99") == cut("B10", "Table9") == []


def test_a_column_keeps_its_heading_where_each_row_has_another_gas():
    facts = [
        fact(f"{letter}{row}", measure, "2.E.1", "Table2(II)", gas=gas, value=1.5, unit=unit)
        for row, gas in ((10, "CF4"), (11, "NF3"))
        for letter, measure, unit in (("C", "ief", "kg/t"), ("D", "emissions", "t"))
    ]
    finding = examples.finding(cells=[examples.cell("D10", "Table2(II)")], evidence=[])
    [excerpt] = cut_excerpts(examples.audit(findings=[finding]), to_frame(facts))[finding.id]
    assert [(each.heading, each.unit) for each in excerpt.columns] == [
        ("Implied emission factor", "kg/t"),
        ("Emissions", "t"),
    ]

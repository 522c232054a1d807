"""The layouts of the waste tables of the 1996 Guidelines."""

from dataclasses import replace

from auditor.facts import tables
from auditor.readers.workbook.layout import OPTIONAL, Column, Field, Layout, Requirement, always, never
from auditor.readers.workbook.reporting_tables import WASTE
from auditor.readers.workbook.waste_rows import landfill_rows_of_1996, rows_of_1996


def _factors(unit: str, *gases: str, eras: tuple[str, ...] = ()) -> tuple[Column, ...]:
    return tuple(Column(rf"implied.*\b{gas.lower()}\b", "ief", gas, unit, eras=eras) for gas in gases)


def _emissions(*gases: str, required: Requirement = always, eras: tuple[str, ...] = ()) -> tuple[Column, ...]:
    return tuple(Column(rf"emissions.*\b{gas.lower()}\b", "emissions", gas, "kt", required, eras=eras) for gas in gases)


_COMPOSITION = {
    "paper": "paper",
    "food": "food",
    "garden": "garden",
    "wood": "wood",
    "plastics": "plastics",
    "glass": "glass",
    "metal": "metal",
    "textile": "textiles?",
    "other": "other",
}
WASTE_OF_1996 = (
    Layout(
        tables.SECTORAL,
        "table6",
        rows_of_1996,
        tuple(replace(column, required=never) if column.gas else column for column in WASTE[0].columns),
        category="5",
        title="table ?6 sectoral report for waste",
    ),
    Layout(
        "Table5.A",
        "table6ac?",
        landfill_rows_of_1996,
        (
            Column(r"\bmcf\b", "mcf", "", "fraction"),
            Column("doc degraded.*%", "docf", "", "%", eras=OPTIONAL),
            Column("doc degraded", "doc_quantity", "", "Gg", eras=OPTIONAL),
            Column("annual msw", "activity", "", "Gg"),
            Column("recovery", "recovered", "CH4", "Gg"),
            *_factors("t/t", "CH4", "CO2"),
            *_emissions("CH4", "CO2", required=never),
        ),
        (
            Field("total population", "population", "5.A", "1000s"),
            Field("urban population", "urban_population", "5.A", "1000s"),
            Field("waste generation rate", "waste_generation_rate", "5.A", "kg/capita/day"),
            Field("fraction of msw disposed", "fraction_landfilled", "5.A", "fraction"),
            Field("fraction of doc in msw", "doc", "5.A", "fraction"),
            Field("fraction of wastes? incinerated", "fraction_incinerated", "5.A", "fraction"),
            Field("fraction of wastes? recycled", "fraction_recycled", "5.A", "fraction"),
            Field("ch4 oxidation factor", "oxidation", "5.A", "fraction"),
            Field("ch4 fraction in landfill gas", "methane_fraction", "5.A", "fraction"),
            Field("ch4 generation rate constant", "k", "5.A", "1/yr"),
            Field("time lag considered", "delay_months", "5.A", "yr"),
            *(Field(rf"\W*{words}\b", "composition", "5.A", "%", item=item) for item, words in _COMPOSITION.items()),
        ),
        category="5.A",
        title=r"table ?6\.? ?a\b.*waste",
    ),
)

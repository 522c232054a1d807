"""The layouts of the waste tables. One description serves the CRF and the CRT."""

from functools import partial

from auditor.facts import tables
from auditor.facts.categories import MEMO, is_under
from auditor.facts.measures import GREENHOUSE_GASES, N2O_PARTS
from auditor.readers.workbook.layout import OPTIONAL, Column, Field, Layout, Requirement, Row, always, never
from auditor.readers.workbook.waste_rows import landfill_rows_of_1996, outline_rows, printed_rows, rows_of_1996

_HEADINGS = (
    "(net )?co2|ch4|n2o|nox|co|nmvoc|so[2x]|nh3|total( ghg emissions)?"
    "|activity( data)?( and( other)? related information)?|annual waste( at the swds| amount treated)?|at the swds"
    "|mcf|doc ?f|amount of wastes?|total organic product|sludge removed|n in effluent"
    "|implied( emission factors?)?|emissions|plants|effluent"
    "|recovery|flaring|(amount of )?ch4 flared|(amount of ch4 for )?energy recovery"
)
_ONLY_CRF, _ONLY_CRT = (tables.CRF,), (tables.CRT,)
_SINCE_2015 = (tables.CRF, tables.CRT)


def _outside(*greyed: str) -> Requirement:
    return lambda row, era: not is_under(row.category, *greyed)


def _has_co2(row: Row, era: str) -> bool:
    return not is_under(row.category, "5.B", "5.D") and (era != tables.CRT or not is_under(row.category, "5.A"))


def _is_kind_of_site(row: Row, era: str) -> bool:
    return row.category not in ("5.A", "5.A.1")


def _is_standard(row: Row, era: str) -> bool:
    return not row.item


def _can_flare(row: Row, era: str) -> bool:
    return era != tables.CRT or not is_under(row.category, "5.B.1")


def _factors(unit: str, *gases: str, eras: tuple[str, ...] = ()) -> tuple[Column, ...]:
    return tuple(Column(rf"implied.*\b{gas.lower()}\b", "ief", gas, unit, eras=eras) for gas in gases)


def _emissions(*gases: str, required: Requirement = always, eras: tuple[str, ...] = ()) -> tuple[Column, ...]:
    return tuple(Column(rf"emissions.*\b{gas.lower()}\b", "emissions", gas, "kt", required, eras=eras) for gas in gases)


def _recovery(flaring: Requirement, energy: Requirement) -> tuple[Column, ...]:
    return (
        Column("flar(ed|ing)", "flared", "CH4", "kt", flaring),
        Column("energy recovery", "energy_recovery", "CH4", "kt", energy),
    )


def _sectoral_columns(co2: Requirement, ch4: Requirement, n2o: Requirement) -> tuple[Column, ...]:
    return (
        Column("^total", "emissions_co2e", "", "kt CO2 eq", _outside(*MEMO), eras=_ONLY_CRT),
        Column(r"^(net )?co2\b", "emissions", "CO2", "kt", co2),
        Column(r"^ch4\b", "emissions", "CH4", "kt", ch4),
        Column(r"^n2o\b", "emissions", "N2O", "kt", n2o),
        *(Column(rf"^{gas.lower()}\b", "emissions", gas, "kt", eras=_SINCE_2015) for gas in ("NOx", "CO", "NMVOC")),
        Column(r"^nh3\b", "emissions", "NH3", "kt", eras=OPTIONAL),
        Column(r"^so[2x]\b", "emissions", "SO2", "kt", eras=_SINCE_2015),
    )


def _background(letter: str, columns: tuple[Column, ...], fields: tuple[Field, ...] = ()) -> Layout:
    category = f"5.{letter}"
    return Layout(
        f"Table{category}",
        f"table5{letter.lower()}",
        partial(outline_rows, category),
        columns,
        fields,
        category=category,
        title=rf"table ?5\.? ?{letter.lower()}\b.*waste",
        headings=_HEADINGS,
        printed_rows=partial(printed_rows, category),
    )


WASTE = (
    Layout(
        tables.SECTORAL,
        "table5",
        partial(outline_rows, "5"),
        _sectoral_columns(_has_co2, _outside(*MEMO), _outside("5.A", *MEMO)),
        category="5",
        title="table ?5 sectoral report for waste",
        headings=_HEADINGS,
        printed_rows=partial(printed_rows, "5"),
    ),
    _background(
        "A",
        (
            Column(r"\bmcf\b", "mcf", "", "fraction", _is_kind_of_site),
            Column(r"\bdoc ?f\b", "docf", "", "%", _is_kind_of_site, eras=_ONLY_CRF),
            Column("annual waste", "activity", "", "kt", always),
            *_factors("t/t", "CH4"),
            *_factors("t/t", "CO2", eras=_ONLY_CRF),
            *_recovery(_is_standard, _is_standard),
            *_emissions("CH4"),
            *_emissions("CO2", eras=_ONLY_CRF),
        ),
    ),
    _background(
        "B",
        (
            Column("annual waste", "activity", "", "kt dm", always),
            *_factors("g/kg", "CH4", "N2O"),
            *_recovery(_can_flare, _outside("5.B.1")),
            *_emissions("CH4", "N2O"),
        ),
    ),
    _background(
        "C",
        (
            Column("amount of waste", "activity", "", "kt wet weight", always),
            *_factors("kg/t", *GREENHOUSE_GASES),
            *_emissions(*GREENHOUSE_GASES),
        ),
    ),
    _background(
        "D",
        (
            Column("n in effluent", "effluent_nitrogen", "", "kt N/yr", always),
            Column("sludge removed", "sludge_removed", "", "kt DC/yr", always),
            Column("total organic product", "activity", "", "kt DC/yr", always),
            *_factors("kg/kg", "CH4"),
            *_factors("kg N2O-N/kg N", "N2O"),
            *_recovery(always, always),
            *(Column(f"n2o.*{part}", "emissions", "N2O", "kt", always, part, _ONLY_CRT) for part in N2O_PARTS),
            *_emissions("CH4"),
            *_emissions("N2O", eras=_ONLY_CRF),
        ),
        (
            Field(r"population( \(.*\))?$", "population", "5.D", "1000s"),
            Field(r"protein consumption( \(.*\))?$", "protein", "5.D", "kg/person/yr"),
            Field("fraction of nitrogen in protein", "protein_nitrogen_fraction", "5.D", "fraction"),
            Field("f ?non-con$", "non_consumed_protein_factor", "5.D", "factor"),
            Field("f ?ind-com$", "industrial_protein_factor", "5.D", "factor"),
            Field("t ?plant$", "modern_plant_share", "5.D", "%"),
        ),
    ),
)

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
        _sectoral_columns(never, never, never),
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

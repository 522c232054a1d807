"""The layouts of the tables from which an audit takes only a few rows."""

import re
from collections.abc import Iterator

from auditor.facts import tables
from auditor.facts.categories import NATIONAL
from auditor.facts.measures import GREENHOUSE_GASES, WASTE_AS_BIOMASS, WASTE_AS_FOSSIL_FUEL
from auditor.readers.workbook.layout import Column, Field, Label, Layout, Row
from auditor.readers.workbook.waste_rows import WORDING, main_rows, sector_rows

NATIONAL_TOTAL = "total co2 equivalent emissions without (lulucf|land.use)"
_FUEL_CODE = re.compile(r"1\.a((?:\.(?:\d|[ivx]+|[a-h]))*)(?=[.\s]|$)")
_FUEL_STEP = re.compile(r"(?:([a-h])|([ivx]+))\. ")
_ANY_FUEL = re.compile(r".*(fuels?|gasoline|oil|kerosene)( \(please specify\))?|biomass|peat")
_WASTE_FUELS = re.compile(r"(other fossil fuels|biomass)( \(please specify\))?")
_CO2_EQ = "kt CO2 eq"


def _first(labels: list[Label], pattern: str, category: str, item: str = "", measure: str = "") -> Iterator[Row]:
    starts = re.compile(pattern).match
    for label in labels:
        if starts(label.plain):
            yield Row(label.row, category, item, measure)
            return


def trend_rows(labels: list[Label]) -> Iterator[Row]:
    yield from sector_rows(labels)
    yield from _first(labels, rf"(5\.f\.1\.? )?{WORDING['5.F.1']}", "5.F.1")


def total_trend_rows(labels: list[Label]) -> Iterator[Row]:
    yield from trend_rows(labels)
    yield from _first(labels, NATIONAL_TOTAL, NATIONAL, measure="national_total")


def gas_biomass_row(labels: list[Label]) -> Iterator[Row]:
    return _first(labels, "gas biomass", "1.A", "gas biomass")


def sewage_sludge_row(labels: list[Label]) -> Iterator[Row]:
    return _first(labels, r"(\S+ )?sewage sludge applied to soils", "3.D.1.b.ii")


def crop_rows(labels: list[Label]) -> Iterator[Row]:
    for number, crop in enumerate(("cereals", "pulses", "tubers", "sugar cane", "other"), 1):
        yield from _first(labels, rf"(3\.f\.)?{number}\.? {crop}", f"3.F.{number}")


def fuel_rows(labels: list[Label]) -> Iterator[Row]:
    """Each coded category of Table 1.A(a), those of its own fuels that may be waste, and the waste item."""
    category, seen = "", set()
    fuels: set[str] | None = None
    for at, (label, following) in enumerate(zip(labels, [*labels[1:], None], strict=False)):
        if label.plain.startswith("information item"):
            for fuel_name, item in (("biomass", WASTE_AS_BIOMASS), ("fossil fuels", WASTE_AS_FOSSIL_FUEL)):
                yield from _first(labels[at:], fuel_name, "1.A", item)
            return
        if code := _fuel_category(label.plain, category):
            fuels = None
            if code not in seen:
                seen.add(category := code)
                yield Row(label.row, category)
                # Where a row that the Party added comes first, the fuels below are that row's.
                fuels = set() if following and _ANY_FUEL.fullmatch(following.plain) else None
        elif fuels is not None and (fuel := _WASTE_FUELS.fullmatch(label.plain)) and fuel[1] not in fuels:
            fuels.add(fuel[1])
            yield Row(label.row, category, fuel[1])


def _fuel_category(label: str, current: str) -> str:
    if code := _FUEL_CODE.match(label):
        return f"1.A{code[1]}"
    if current and (step := _FUEL_STEP.match(label)):
        return ".".join([*current.split(".")[: 3 if step[1] else 4], step[1] or step[2]])
    return ""


def _by_gas(heading: str, measure: str, unit: str = "") -> tuple[Column, ...]:
    return tuple(Column(heading.format(gas=gas.lower()), measure, gas, unit) for gas in GREENHOUSE_GASES)


SUMMARIES = (
    Layout(
        tables.SUMMARY,
        "summary2",
        sector_rows,
        (Column("^total", "emissions_co2e", "", _CO2_EQ), *_by_gas(r"^{gas}\b", "emissions_co2e", _CO2_EQ)),
        (Field(NATIONAL_TOTAL, "national_total", NATIONAL, _CO2_EQ),),
        printed_rows=main_rows,
    ),
    Layout(
        tables.METHODS,
        "summary3(s2)?",
        sector_rows,
        (*_by_gas(r"^{gas}\b.*method", "method"), *_by_gas(r"^{gas}\b.*emission factor", "factor_type")),
        printed_rows=main_rows,
    ),
)
OTHERS = (
    Layout(
        tables.RECALCULATIONS,
        "table8(s[13])?",
        sector_rows,
        (
            *_by_gas(r"^{gas}\b.*previous submission", "previous_co2e", _CO2_EQ),
            *_by_gas(r"^{gas}\b.*latest submission", "emissions_co2e", _CO2_EQ),
        ),
        printed_rows=main_rows,
    ),
    Layout(
        tables.TRENDS,
        "table10s1",
        total_trend_rows,
        (Column("", "emissions_co2e", "", _CO2_EQ),),
        by_year=True,
        printed_rows=lambda era: [*main_rows(era), NATIONAL],
    ),
    *(
        Layout(
            tables.TRENDS,
            f"table10s{n}",
            trend_rows,
            (Column("", "emissions", gas, "kt"),),
            by_year=True,
            printed_rows=main_rows,
        )
        for n, gas in enumerate(GREENHOUSE_GASES, 2)
    ),
    Layout(
        tables.FUEL_COMBUSTION,
        "table1aas[1-4]",
        fuel_rows,
        (
            Column("implied|captured|ncv"),
            Column("consumption", "fuel_consumption", "", "TJ"),
            *_by_gas(r"^emissions.*\b{gas}\b", "emissions", "kt"),
        ),
    ),
    Layout(
        tables.REFERENCE_APPROACH,
        "table1ab",
        gas_biomass_row,
        (Column(r"apparent.*consumption.*\(tj\)", "fuel_consumption", "", "TJ"), Column("ncv", "calorific_basis")),
        corner="fuel types",
        label_columns=3,
    ),
    Layout(
        tables.SOILS,
        "table3d",
        sewage_sludge_row,
        (
            Column(r"value.*\bkg n/y", "nitrogen_applied", "", "kg N/yr"),
            Column(r"value.*\bt n/y", "nitrogen_applied", "", "t N/yr"),
            Column(r"value.*\bkt n/y", "nitrogen_applied", "", "kt N/yr"),
        ),
    ),
    Layout(
        tables.FIELD_BURNING,
        "table3f",
        crop_rows,
        (Column("total biomass burned", "activity", "", "kt dm"),),
    ),
)

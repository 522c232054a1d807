"""Examplia's parameter sheet, and a flat table of the era that the Tufts review covered."""

import csv
import io
from collections.abc import Iterable, Iterator

from samples import examplia
from samples.inventory import Entry, Inventory

_UNITS = {
    **dict.fromkeys(("activity", "flared", "energy_recovery", "doc_quantity"), "kt"),
    **dict.fromkeys(("population", "urban_population", "reference_population"), "thousands"),
    **{"waste_generation_rate": "kg/person/day", "composition": "%", "k": "1/yr", "delay_months": "months"},
    **dict.fromkeys(("emissions", "recovered"), "Gg"),
}


def to_csv(title: str, header: str, rows: Iterable[tuple]) -> bytes:
    stream = io.StringIO()
    csv.writer(stream, lineterminator="\n").writerows([[title], header.split(), *rows])
    return stream.getvalue().encode()


def parameter_sheet(figures: Inventory) -> bytes:
    rows = [(None, "", "region", "", "Western Europe"), (None, "", "annex_i", "", "yes"), *_parameters(figures)]
    # What holds for all years comes first, then the latest year, where a reader looks first.
    rows.sort(key=lambda row: -(row[0] or 9999))
    lines = ((examplia.CODE, *row, _UNITS.get(row[2], "")) for row in rows)
    return to_csv(examplia.DISCLAIMER, "party year category measure item value unit", lines)


def _parameters(figures: Inventory) -> Iterator[tuple[int | None, str, str, str, Entry]]:
    """All that the landfill model uses and the workbooks do not hold."""
    for (year, row, column), entry in figures.entries.items():
        in_workbook = year in examplia.WORKBOOK_YEARS
        if row == "composition":
            yield year, "5.A", "composition", column, entry
        elif row == "landfill" or (row == "waste" and in_workbook):
            yield year, "5.A", column, "", entry
        elif column == "reference_population" and year in examplia.TREND_YEARS:
            yield year, "", column, "", entry
        elif row in examplia.MCF and column == "mcf":
            yield year, row, column, "", entry
        elif row in examplia.MCF and not in_workbook and isinstance(entry, float) and column != "CH4":
            yield year, row, "energy_recovery" if column == "energy" else column, "", entry


_SOUND = {
    "population": 6400,
    "waste_generation_rate": 1.3,
    "fraction_landfilled": 0.6,
    "fraction_incinerated": 0.15,
    "fraction_recycled": 0.2,
    "activity": round(6400 * 1.3 * 0.365 * 0.6, 1),
    "mcf": 1,
    "doc": 0.181,
    "docf": 0.77,
    "methane_fraction": 0.5,
    "oxidation": 0.1,
    "recovered": 25,
}
_COMPOSITION = {"paper": 28, "textile": 3, "garden": 6, "food": 25, "wood": 3, "plastics": 11, "other": 24}
_URBAN_ONLY = {"population": None, "urban_population": 4300, "activity": None}
_TUFTS_NAMES = {"XTA": "Samplia", "XTB": "Typonia", "XTC": "Miscalculia", "XTD": "Omissia"}
# For each Party: how its inputs for 2000 differ from the sound ones, and by what its emissions are off in some years.
_TUFTS_PARTIES: dict[str, tuple[dict[str, Entry], dict[int, float]]] = {
    "XTA": ({}, {}),
    "XTB": ({"population": 6_400_000, "waste_generation_rate": 474.5, "doc": 0, "method": "T2"}, {}),
    "XTC": ({"mcf": 0.8, "fraction_landfilled": 1}, dict.fromkeys(range(1990, 2001), 0.5)),
    "XTD": (_URBAN_ONLY | {"mcf": None, "method": None}, {1990: 1.2, 1991: 1.12, 1992: 1.05, 1997: 1.25}),
}


def tufts_era() -> bytes:
    title = "Invented data for four fictional Parties, in the codes of the 1996 Guidelines"
    rows = (
        (code, 2002, *row, _UNITS.get(row[2], ""))
        for code, (changes, slips) in _TUFTS_PARTIES.items()
        for row in _tufts_party(_TUFTS_NAMES[code], {**_SOUND, "method": "T1", **changes}, slips)
    )
    return to_csv(title, "party submission year category measure item gas value unit", rows)


def _tufts_party(name: str, inputs: dict[str, Entry], slips: dict[int, float]) -> Iterator[tuple]:
    yield None, "", "party_name", "", "", name
    yield None, "", "region", "", "", "Northern Europe"
    yield None, "", "annex_i", "", "", "yes"
    yield from ((2000, "6.A", measure, "", "", entry) for measure, entry in inputs.items() if entry is not None)
    yield from ((2000, "6.A", "composition", material, "", share) for material, share in _COMPOSITION.items())
    generated = _SOUND["activity"] * _SOUND["mcf"] * _SOUND["doc"] * _SOUND["docf"] * 0.5 * 16 / 12
    in_2000 = (generated - _SOUND["recovered"]) * (1 - _SOUND["oxidation"])
    for year in range(1990, 2001):
        growth = 1.005 ** (year - 2000)
        yield year, "", "reference_population", "", "", round(6400 * growth)
        yield year, "6.A", "emissions", "", "CH4", round(in_2000 * growth**2 * slips.get(year, 1), 2)
        yield year, "6.B", "emissions", "", "CH4", round(11 * growth, 2)
        yield year, "6.C", "emissions", "", "CO2", round(180 * growth**4, 1)

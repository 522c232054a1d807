"""Examplia's other sectors as a flat table, with one fault in each. They add up to its national total."""

from random import Random

from samples import examplia
from samples.flat_tables import to_csv

_GWPS = {"CO2": 1, "CH4": 28, "N2O": 265}
# In kt of the gas: the emissions of 1990, and their growth in a year.
_SOURCES = {
    ("1.A.2", "CO2"): (9000, -0.012),
    ("1.A.3", "CO2"): (11000, 0.004),
    ("1.A.4", "CO2"): (8000, -0.01),
    ("2.A.1", "CO2"): (2100, -0.003),
    ("2.A.2", "CO2"): (34, 0.002),
    ("3.A", "CH4"): (170, -0.006),
    ("3.B", "CH4"): (25, -0.004),
    ("3.D", "N2O"): (9, -0.003),
    ("4.A", "CO2"): (-6000, 0.005),
    ("4.B", "CO2"): (900, -0.002),
}


def table() -> bytes:
    draw, nation = Random(1), examplia.inventory()
    kt = {
        (year, *source): round(start * (1 + growth) ** (year - 1990) * draw.uniform(0.985, 1.015), 4)
        for year in examplia.TREND_YEARS
        for source, (start, growth) in _SOURCES.items()
    }
    kt[2021, "2.A.2", "CO2"] = round(kt[2021, "2.A.2", "CO2"] * 10, 4)
    kt[2023, "3.A", "CH4"] = kt[2022, "3.A", "CH4"]
    kt[2022, "4.A", "CO2"] *= -1
    for year in examplia.TREND_YEARS:
        others = sum(kt[year, code, gas] * _GWPS[gas] for code, gas in _SOURCES if not code.startswith("4"))
        kt[year, "1.A.1", "CO2"] = round(nation.number(year, "nation", "other_sectors") - others, 4)
        kt[year, "1.A", "CO2"] = round(sum(kt[year, f"1.A.{part}", "CO2"] for part in range(1, 5)), 4)
    kt[2023, "1.A", "CO2"] = round(kt[2023, "1.A", "CO2"] - 1000, 4)
    rows = [
        (examplia.CODE, 2025, code, "emissions", gas, "kt", *(kt[year, code, gas] for year in examplia.TREND_YEARS))
        for code, gas in sorted({key[1:] for key in kt})
    ]
    years = " ".join(map(str, examplia.TREND_YEARS))
    return to_csv(examplia.DISCLAIMER, f"party submission category measure gas unit {years}", rows)

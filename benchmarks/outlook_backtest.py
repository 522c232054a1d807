"""Back-test the outlook's projection of municipal waste on Eurostat's series.

    python benchmarks/outlook_backtest.py FILE    # Eurostat's env_wasmun as SDMX-CSV

Each equation is fitted to 1995-2004 for each country of the EU-25, as in Skovgaard and others (2007), and compared with
what Eurostat later reported. Population is the UN's. Consumption per person is the paper's baseline for the country's
group (Table 2.1), because the paper prints none by country.
"""

import csv
import sys
from pathlib import Path

import numpy as np

from auditor.methods.outlook import EQUATIONS, Drivers, fit, project
from auditor.reference import parties
from auditor.reference.papers import OUTLOOK
from auditor.reference.population import population

YEARS = np.arange(1995, 2021)
LAST_FITTED = 2004
HORIZONS = (2010, 2018)
# With one smooth path of consumption for a whole group, a free a1 cannot be told from a free trend.
TESTED = ("6-population", "5-population", "4-alternative", "5-activity", "6-activity")

# Table 2.1: households' expenditure in billion euros of 2000, over millions of people, in 1990, 2000, 2010 and 2020.
_DECADES = (1990, 2000, 2010, 2020)
_OLD = np.array([4074.3, 4972.5, 5997.3, 7329.2]) / [365.7, 378.1, 390.7, 397.5]
_NEW = np.array([180.4, 219.5, 330.4, 493.4]) / [75.0, 74.9, 73.4, 71.8]
# Tables 3.5 and 3.6: the paper's own growth in percent, 2005-2010 and 2005-2020.
_PRINTED_OLD = {
    **{"AT": (7.0, 12.1), "BE": (6.6, 15.1), "DE": (2.5, 15.2), "DK": (9.0, 16.4), "ES": (17.0, 27.0)},
    **{"FI": (6.5, 16.5), "FR": (10.6, 22.7), "GR": (15.7, 33.1), "IE": (18.2, 30.1), "IT": (10.4, 29.0)},
    **{"LU": (13.7, 72.4), "NL": (-6.0, 3.7), "PT": (7.5, 31.4), "SE": (10.3, 22.3), "GB": (8.5, 27.1)},
}
_PRINTED_NEW = {
    **{"CY": (13.0, 45.7), "CZ": (13.7, 63.5), "EE": (14.1, 43.7), "HU": (15.9, 62.1), "LT": (7.4, 31.8)},
    **{"LV": (6.8, 18.7), "MT": (22.0, 63.7), "PL": (7.9, 66.0), "SI": (-1.4, 4.5), "SK": (4.4, 54.3)},
}
_EUROSTAT_CODES = {"EL": "GR", "UK": "GB"}
PAPER = "the paper's own growth"


def generated(path: Path) -> dict[str, np.ndarray]:
    """kt for each of YEARS, NaN where Eurostat has none."""
    series = {code: np.full(len(YEARS), np.nan) for code in _PRINTED_OLD | _PRINTED_NEW}
    with path.open(encoding="utf-8", newline="") as file:
        for row in csv.DictReader(file):
            code, year = _EUROSTAT_CODES.get(row["geo"], row["geo"]), int(row["TIME_PERIOD"])
            wanted = (row["wst_oper"], row["unit"]) == ("GEN", "THS_T") and code in series and year in YEARS
            if wanted and row["OBS_VALUE"]:
                series[code][year - YEARS[0]] = float(row["OBS_VALUE"])
    return series


def projections(code: str, waste: np.ndarray) -> dict[str, np.ndarray]:
    people = np.array([population(parties.find(code), year) for year in YEARS])
    per_person = np.exp(np.interp(YEARS, _DECADES, np.log(_OLD if code in _PRINTED_OLD else _NEW)))
    drivers = Drivers(YEARS, people, people * per_person, np.ones(len(YEARS)), np.zeros(len(YEARS)))
    known = (YEARS <= LAST_FITTED) & ~np.isnan(waste)
    found = {
        name: project(fit(waste[known], drivers.at(known), EQUATIONS[name]), drivers, OUTLOOK["trend_years"])
        for name in TESTED
    }
    growth = np.log1p(np.array([0, *(_PRINTED_OLD | _PRINTED_NEW)[code]]) / 100)
    return found | {PAPER: waste[YEARS == 2005] * np.exp(np.interp(YEARS, (2005, 2010, 2020), growth))}


def errors(path: Path) -> dict[str, dict[int, np.ndarray]]:
    """Projected over reported, less 1: by equation and horizon, for each country that has the year."""
    by_country = [
        {name: projected / waste - 1 for name, projected in projections(code, waste).items()}
        for code, waste in generated(path).items()
    ]
    table = {name: np.array([country[name] for country in by_country]) for name in (*TESTED, PAPER)}
    return {
        name: {year: column[~np.isnan(column)] for year in HORIZONS for column in [rows[:, year - YEARS[0]]]}
        for name, rows in table.items()
    }


def rows(measured: dict[str, dict[int, np.ndarray]]) -> list[str]:
    """As lines of a Markdown table."""
    return [
        f"| {equation} | {' | '.join(f'{np.abs(e).mean():.0%} | {e.mean():+.0%}' for e in by_year.values())} |"
        for equation, by_year in measured.items()
    ]


if __name__ == "__main__":
    found = errors(Path(sys.argv[1]))
    print("| Equation |", " | ".join(f"Error in {year} | Bias in {year}" for year in HORIZONS), "|")
    print(*rows(found), sep="\n")
    print("Countries:", {year: len(column) for year, column in found[PAPER].items()})

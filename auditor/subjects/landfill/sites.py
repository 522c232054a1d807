"""The kinds of landfill that a Party reports in a year, and the methane recovered at them."""

from typing import Any

import numpy as np
import pandas as pd

from auditor.engine.filing import Entry, Filing
from auditor.engine.stages import Reported
from auditor.facts import categories
from auditor.facts.keys import means_nothing_here

LANDFILLS = "5.A"
KINDS = [code for code in categories.NAMES if categories.is_under(code, LANDFILLS)]


def sites_with_tonnage(filing: Filing, year: int, category: str = LANDFILLS) -> list[str]:
    """The most detailed categories that together hold the year's waste. One whose tonnage is withheld is included."""
    below = [site for child in categories.children(category) for site in sites_with_tonnage(filing, year, child)]
    if any(_has_number(filing.entry(year, site, "activity")) for site in below):
        return below
    tonnage = filing.entry(year, category, "activity")
    if _has_number(tonnage):
        return [category]
    emits = _has_number(filing.entry(year, category, "emissions", gas="CH4"))
    return below or ([category] if tonnage and emits and not takes_no_waste(tonnage) else [])


def only_site(filing: Filing, year: int) -> str:
    """The kind of site for a tonnage that names none: the one kind that has an MCF, else landfills in general."""
    with_mcf = [code for code in KINDS if _has_number(filing.entry(year, code, "mcf"))]
    return with_mcf[0] if len(with_mcf) == 1 else LANDFILLS


def takes_no_waste(tonnage: Entry) -> bool:
    return means_nothing_here(tonnage.keys)


def recovery(filing: Filing, year: int, category: str) -> list[Entry]:
    """The numbers that add up to the methane recovered: flaring and energy, else their printed total."""

    def numbers(*measures: str) -> list[Entry]:
        entries = (filing.entry(year, category, measure, gas="CH4") for measure in measures)
        return [entry for entry in entries if entry and entry.is_number]

    return numbers("flared", "energy_recovery") or numbers("recovered")


def _has_number(entry: Entry | None) -> bool:
    return entry is not None and entry.is_number


def in_use(stage: Reported, rows: pd.DataFrame) -> pd.DataFrame:
    """Drop the parameters of landfill rows that hold keys or zeros for both their waste and their methane."""
    figures = stage.figures
    waste, methane = figures.find(rows, "activity"), figures.find(rows, "emissions", gas="CH4")
    no_waste = (figures.take("keys", waste, "") != "") | (figures.take("amount", waste, np.nan) == 0)
    unused = no_waste & (np.nan_to_num(figures.take("amount", methane, np.nan)) == 0)
    return rows[~unused]


def landfill_co2e(stage: Reported, rows: pd.DataFrame, **elsewhere: Any) -> np.ndarray:
    """The methane that each row's landfills emit, in kt CO2 eq."""
    ids = stage.figures.find(rows, "emissions", gas="CH4", **elsewhere)
    return stage.figures.take("amount", ids, np.nan) * stage.gwp(rows, "CH4")

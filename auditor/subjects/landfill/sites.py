"""The kinds of landfill that a Party reports in a year, which of them are in use, and their methane and method."""

import re

import numpy as np
import pandas as pd

from auditor.engine.effects import emissions_resting_on
from auditor.engine.filing import Entry, Filing
from auditor.engine.stages import Reported
from auditor.facts import categories
from auditor.facts.keys import means_nothing_here

LANDFILLS = "5.A"
KINDS = [code for code in categories.NAMES if categories.is_under(code, LANDFILLS)]


def submitted(filing: Filing) -> dict[int, float]:
    """Landfill CH4 as reported, by year."""
    years = filing.years(LANDFILLS, "emissions", "CH4")
    entries = {year: filing.entry(year, LANDFILLS, "emissions", gas="CH4") for year in years}
    return {year: entry.amount for year, entry in entries.items() if entry and entry.is_number}


def uses_mass_balance(stage: Reported, filing: Filing, year: int) -> bool:
    """Whether the mass balance is the only method that the Party names for its landfills."""
    stated = filing.entry(year, LANDFILLS, "method", gas="CH4") or filing.entry(year, "5.A.1", "method", gas="CH4")
    named = {_plain(name) for name in (stated.text if stated else "").split(",")} - {"", "na"}
    return bool(named) and named <= set(map(_plain, stage.profile.mass_balance_methods))


def _plain(name: str) -> str:
    return re.sub(r"[\s_-]", "", name.casefold())


def sites_with_tonnage(filing: Filing, year: int, category: str = LANDFILLS) -> list[str]:
    """The most detailed categories that together hold the year's waste. One whose tonnage is withheld is included."""
    below = [site for child in categories.children(category) for site in sites_with_tonnage(filing, year, child)]
    if any(_has_number(filing.entry(year, site, "activity")) for site in below):
        return below
    tonnage = filing.entry(year, category, "activity")
    if _has_number(tonnage):
        return [category]
    emits = _has_number(filing.entry(year, category, "emissions", gas="CH4"))
    return below or ([category] if tonnage and emits and not means_nothing_here(tonnage.keys) else [])


def total_tonnage(filing: Filing, year: int, kinds: list[str]) -> float:
    """NaN if any of them has no number."""
    return sum(entry.amount if (entry := filing.entry(year, site, "activity")) else np.nan for site in kinds)


def only_site(filing: Filing, year: int) -> str:
    """The kind of site for a tonnage that names none: the one kind that has an MCF, else landfills in general."""
    with_mcf = [code for code in KINDS if _has_number(filing.entry(year, code, "mcf"))]
    return with_mcf[0] if len(with_mcf) == 1 else LANDFILLS


def _has_number(entry: Entry | None) -> bool:
    return entry is not None and entry.is_number


def is_unused(filing: Filing, year: int, site: str, item: str = "") -> bool:
    """Whether a row holds keys or zeros for both its waste and its methane."""
    waste, methane = filing.entry(year, site, "activity", item), filing.entry(year, site, "emissions", item, "CH4")
    no_waste = waste is not None and (bool(waste.keys) or waste.amount == 0)
    return no_waste and not (methane and abs(methane.amount) > 0)


def methane_at_stake(stage: Reported, rows: pd.DataFrame) -> np.ndarray:
    """The methane that each row's landfills emit, in kt CO2 eq, by which a finding without an effect is ranked."""
    return emissions_resting_on(stage, stage.figures.find(rows, "emissions", gas="CH4"))

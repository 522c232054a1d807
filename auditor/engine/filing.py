"""One submission's figures, looked up one at a time."""

import math
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from auditor.engine.gwps import gwps_in_use, implied_factors
from auditor.facts.figures import Figures
from auditor.facts.keys import UNDISCLOSED
from auditor.facts.measures import BLANK
from auditor.facts.records import Cell
from auditor.reference import landfill, parties
from auditor.reference.gwp import Gwps
from auditor.reference.landfill import Region
from auditor.reference.parties import Party
from auditor.reference.profile import Profile
from auditor.wording import number

# Two amounts that are this near are one figure, rounded differently.
SAME = 1e-6


class Entry(NamedTuple):
    id: int
    table: str
    amount: float
    keys: str
    text: str
    file: str
    sheet: str
    cell: str

    @property
    def is_number(self) -> bool:
        return not math.isnan(self.amount)

    @property
    def place(self) -> Cell:
        return Cell(file=self.file, sheet=self.sheet, cell=self.cell)


@dataclass(frozen=True)
class Fault:
    """What the first pass of the rules holds against a figure."""

    rule: str
    title: str
    source: str
    severity: str
    # The figure with its unit slip undone, or as the Party's other figures give it; NaN if neither is known.
    corrected: float
    # What the rules allow in this cell.
    low: float = -math.inf
    high: float = math.inf


@dataclass(frozen=True, eq=False)
class Filing:
    number: int
    party: Party
    submission: int | None
    era: str
    region: Region | None
    gwps: Gwps
    gwp_source: str
    # By year, category, item, measure and gas; the entry that counts comes first.
    index: dict[tuple[int, str, str, str, str], list[Entry]] = field(repr=False)

    def entries(self, year: int, category: str, measure: str, item: str = "", gas: str = "") -> list[Entry]:
        return self.index.get((year, category, item, measure, gas), [])

    def entry(self, year: int, category: str, measure: str, item: str = "", gas: str = "") -> Entry | None:
        found = self.index.get((year, category, item, measure, gas))
        return found[0] if found else None

    def years(self, category: str, measure: str, gas: str = "", item: str = "") -> list[int]:
        """The years in which a row has an entry, be it a number or a key."""
        return [year for year in self.all_years if (year, category, item, measure, gas) in self.index]

    @cached_property
    def all_years(self) -> list[int]:
        return sorted({key[0] for key in self.index})


def filings_of(figures: Figures, profile: Profile) -> tuple[Filing, ...]:
    eras, names, regions, annex_i = (_stated(figures, name) for name in ("era", "party_name", "region", "annex_i"))
    indexes, factors = _indexes(figures), implied_factors(figures)
    filings = []
    for position, code, submission in figures.filings.itertuples():
        party, era = parties.party(code), eras.get(position, "")
        party = replace(party, name=names.get(position, party.name))
        if position in annex_i:
            party = replace(party, annex_i=annex_i[position].casefold() in ("yes", "true", "1", "y"))
        region = landfill.region_of(profile.edition, regions.get(position, party.region), party.country)
        potentials, source = gwps_in_use(factors.get(position, {}), era, profile)
        filings.append(Filing(position, party, submission or None, era, region, potentials, source, indexes[position]))
    return tuple(filings)


def _stated(figures: Figures, measure: str) -> dict[int, str]:
    # A typed "no" arrives as the notation key NO.
    rows = figures.select(measure).sort_values("year", kind="stable")
    return dict(zip(rows["filing"], rows["text"].where(rows["text"].ne(""), rows["keys"]), strict=True))


def _indexes(figures: Figures) -> list[dict]:
    indexes: list[dict] = [{} for _ in range(len(figures.filings))]
    order = np.argsort(figures.column("rank"), kind="stable")

    def listed(*names: str) -> zip:
        return zip(*(figures.column(name)[order].tolist() for name in names), strict=True)

    keys = listed("year", "category", "item", "measure", "gas")
    for (position,), key, entry in zip(listed("filing"), keys, map(Entry._make, listed(*Entry._fields)), strict=True):
        indexes[position].setdefault(key, []).append(entry)
    return indexes


def keys_of(entry: Entry | None) -> set[str]:
    return set(entry.keys.split(",")) - {""} if entry else set()


def is_positive(entry: Entry | None) -> bool:
    return entry is not None and entry.amount > 0


def counted(entry: Entry | None) -> float:
    """What the entry adds to its table's total: its number, 0 for a key, NaN if it is withheld or no entry."""
    if entry is None:
        return math.nan
    return 0.0 if entry.keys and not keys_of(entry) & UNDISCLOSED else entry.amount


def in_table(entries: list[Entry], *names: str) -> Entry | None:
    """The entry of the first of these tables that has one."""
    return next((entry for name in names for entry in entries if entry.table == name), None)


def recovery(filing: Filing, year: int, category: str, item: str = "") -> list[Entry]:
    """The numbers that add up to a row's CH4 recovery."""
    for measures in (("flared", "energy_recovery"), ("recovered",)):
        entries = (filing.entry(year, category, measure, item, "CH4") for measure in measures)
        if numbers := [entry for entry in entries if entry and entry.is_number]:
            return numbers
    return []


def shown(entry: Entry, unit: str, digits: int = 4) -> str:
    """The entry as a sentence quotes it: "270.8 kt", "NO"."""
    if entry.is_number:
        return f"{number(entry.amount, digits)} {unit}".strip()
    return entry.keys or ("blank" if entry.text == BLANK else f'"{entry.text}"')


def digits_to_tell_apart(first: float, second: float) -> int:
    """The fewest significant digits, from four, at which two amounts read differently."""
    return next((digits for digits in range(4, 9) if number(first, digits) != number(second, digits)), 4)

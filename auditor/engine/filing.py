"""One submission's figures, looked up one at a time."""

import math
from collections.abc import Collection
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from typing import NamedTuple

import numpy as np

from auditor.engine.gwps import gwps_in_use, implied_factors
from auditor.facts import categories
from auditor.facts.figures import Figures
from auditor.facts.keys import NOTHING, UNDISCLOSED, are_only
from auditor.facts.measures import BLANK
from auditor.facts.records import Cell
from auditor.facts.resolve import Origin
from auditor.facts.schema import to_frame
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
    supplied: bool = False
    origin: int = Origin.TABLES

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


_as_entry = partial(tuple.__new__, Entry)
# Year, category, item, measure and gas.
Key = tuple[int, str, str, str, str]


class Index(dict[tuple[str, ...], dict[int, list[Entry]]]):
    """By category, item, measure and gas, and then by year; the entry that counts comes first.

    A part is made when it is first asked for, as few of them are.
    """

    def __init__(self, figures: Figures, ids: np.ndarray) -> None:
        self.figures, self.ids = figures, ids
        by_rank = ids[np.argsort(figures.column("rank")[ids], kind="stable")]
        self.parts = figures.grouped(by_rank, "category", "item", "measure", "gas")

    @staticmethod
    def empty() -> "Index":
        return Index(Figures(to_frame([])), np.empty(0, "int64"))

    def __missing__(self, name: tuple[str, ...]) -> dict[int, list[Entry]]:
        part: dict[int, list[Entry]] = {}
        if name in self.parts:
            years, *fields = (self.figures.column(each)[self.parts[name]].tolist() for each in ("year", *Entry._fields))
            for year, entry in zip(years, map(_as_entry, zip(*fields, strict=True)), strict=True):
                part.setdefault(year, []).append(entry)
        self[name] = part
        return part


@dataclass(frozen=True, eq=False)
class Filing:
    """The filed figures, and the supplied parameters for which the tables have no entry."""

    number: int
    party: Party
    submission: int | None
    era: str
    region: Region | None
    gwps: Gwps
    gwp_source: str
    _index: Index = field(repr=False)
    # The supplied facts that do not count, without emissions, which are no input.
    _aside: np.ndarray = field(default_factory=lambda: np.empty(0, "int64"), repr=False)

    @cached_property
    def with_supplied(self) -> "Filing":
        """For the inputs of an estimate, and for comparing. A supplied number here comes before a filed C or NE."""
        if not len(self._aside):
            return self
        index = Index(self._index.figures, np.union1d(self._index.ids, self._aside))
        return replace(self, _index=index, _aside=self._aside[:0])

    def entries(self, year: int, category: str, measure: str, item: str = "", gas: str = "") -> list[Entry]:
        return self._index[category, item, measure, gas].get(year, [])

    def entry(self, year: int, category: str, measure: str, item: str = "", gas: str = "") -> Entry | None:
        found = self._index[category, item, measure, gas].get(year)
        return found[0] if found else None

    def positive(self, year: int, category: str, measure: str, item: str = "", gas: str = "") -> Entry | None:
        """The entry, if it holds a number above zero."""
        entry = self.entry(year, category, measure, item, gas)
        return entry if is_positive(entry) else None

    def years(self, category: str, measure: str, gas: str = "", item: str = "") -> list[int]:
        """The years in which a row has an entry, be it a number or a key."""
        return sorted(self._index[category, item, measure, gas])

    def every(self, *measures: str, under: Collection[str] = ()) -> list[tuple[Key, list[Entry]]]:
        """The entries of each figure of these measures, those of the tables that count most first."""
        found = [
            ((year, category, item, measure, gas), entries)
            for category, item, measure, gas in self._index.parts
            if measure in measures and (not under or categories.is_under(category, *under))
            for year, entries in self._index[category, item, measure, gas].items()
        ]
        ids = np.array([entries[0].id for _, entries in found], "int64")
        return [found[at] for at in np.lexsort((ids, self._index.figures.column("rank")[ids])).tolist()]

    def years_with(self, *measures: str) -> set[int]:
        years = self._index.figures.column("year")
        return {year for name, ids in self._index.parts.items() if name[2] in measures for year in years[ids].tolist()}

    def only(self, ids: np.ndarray) -> "Filing":
        """As if it had no other facts than these."""
        index = Index(self._index.figures, np.intersect1d(self._index.ids, ids, assume_unique=True))
        return replace(self, _index=index, _aside=np.intersect1d(self._aside, ids))

    @cached_property
    def all_years(self) -> list[int]:
        return sorted(set(self._index.figures.column("year")[self._index.ids].tolist()))


def filings_of(figures: Figures, profile: Profile) -> tuple[Filing, ...]:
    eras, names, regions, annex_i = (_stated(figures, name) for name in ("era", "party_name", "region", "annex_i"))
    factors = implied_factors(figures)
    filings = []
    for position, code, submission in figures.filings.itertuples():
        party, era = parties.party(code), eras.get(position, "")
        party = replace(party, name=names.get(position, party.name))
        if position in annex_i:
            party = replace(party, annex_i=annex_i[position].casefold() in ("yes", "true", "1", "y"))
        region = landfill.region_of(profile.edition, regions.get(position, party.region), party.country)
        potentials, source = gwps_in_use(factors.get(position, {}), era, profile)
        own, may_count = figures.column("filing") == position, figures.column("may_count")
        aside = np.flatnonzero(own & ~may_count & (figures.column("measure") != "emissions"))
        index = Index(figures, np.flatnonzero(own & may_count))
        filings.append(Filing(position, party, submission or None, era, region, potentials, source, index, aside))
    return tuple(filings)


def _stated(figures: Figures, measure: str) -> dict[int, str]:
    # A typed "no" arrives as the notation key NO.
    rows = figures.select(measure).sort_values("year", kind="stable")
    return dict(zip(rows["filing"], rows["text"].where(rows["text"].ne(""), rows["keys"]), strict=True))


def ids_of(*entries: Entry | None) -> tuple[int, ...]:
    return tuple(entry.id for entry in entries if entry)


def keys_of(entry: Entry | None) -> set[str]:
    return set(entry.keys.split(",")) - {""} if entry else set()


def says_none(entry: Entry | None) -> bool:
    """Whether the cell holds only NO or NA."""
    return entry is not None and are_only(entry.keys, NOTHING)


def is_positive(entry: Entry | None) -> bool:
    return entry is not None and entry.amount > 0


def counted(entry: Entry | None) -> float:
    """What the entry adds to its table's total: its number, 0 for a key, NaN if it is withheld or no entry."""
    if entry is None:
        return math.nan
    return 0.0 if entry.keys and not keys_of(entry) & UNDISCLOSED else entry.amount


def gap_between(first: float, second: float) -> float:
    """The difference as a share of the larger amount, from 0 to 2."""
    return abs(first - second) / max(abs(first), abs(second)) if first != second else 0.0


def in_table(entries: list[Entry], *names: str) -> Entry | None:
    """The entry of the first of these tables that has one."""
    return next((entry for name in names for entry in entries if entry.table == name), None)


def recovery(filing: Filing, year: int, category: str, item: str = "") -> list[Entry]:
    """The numbers that add up to a row's CH4 recovery."""
    for measures in (("flared", "energy_recovery"), ("recovered",)):
        entries = [filing.entry(year, category, measure, item, "CH4") for measure in measures]
        if numbers := [entry for entry in entries if entry and entry.is_number]:
            return numbers
        if all(entry and entry.keys and keys_of(entry) <= {"NO", "NA"} for entry in entries):
            # The tables say that there is none, so a supplied total does not count.
            total = filing.entry(year, category, "recovered", item, "CH4")
            return [total] if total and total.is_number and total.origin <= min(e.origin for e in entries if e) else []
    return []


def shown(entry: Entry, unit: str, digits: int = 4) -> str:
    """The entry as a sentence quotes it: "270.8 kt", "NO"."""
    if entry.is_number:
        return f"{number(entry.amount, digits)} {unit}".strip()
    return entry.keys or ("blank" if entry.text == BLANK else f'"{entry.text}"')


def digits_to_tell_apart(first: float, second: float) -> int:
    """The fewest significant digits, from four, at which two amounts read differently."""
    return next((digits for digits in range(4, 9) if number(first, digits) != number(second, digits)), 4)

"""The landfill figures that the Party itself gives, spread over the years of the model."""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import TypeVar

from auditor.engine.filing import Entry, Filing, is_positive
from auditor.engine.stages import Repaired
from auditor.facts import categories
from auditor.facts.measures import CLIMATES, FRACTION, MATERIALS, MEASURES
from auditor.reference import decay as defaults
from auditor.subjects.landfill.inputs import DEFAULT, DERIVED, REPORTED, Input
from auditor.subjects.landfill.sites import KINDS

_PARAMETERS = {"mcf", "doc", "docf", "k", "delay_months", "methane_fraction", "oxidation", "composition", "activity"}
_ITEMS = {"", *MATERIALS}
# A correction this close to a power of ten undoes a unit slip. Any other is only a rule's opinion.
_SLIP_TOLERANCE = 0.1
_T = TypeVar("_T")


def as_meant(stage: Repaired, entry: Entry) -> float:
    """The Party's figure, with a unit slip undone if a rule found one."""
    fault = stage.faults.get(entry.id)
    if fault and entry.amount and fault.corrected / entry.amount > 0:
        power = math.log10(fault.corrected / entry.amount)
        if round(power) and abs(power - round(power)) <= _SLIP_TOLERANCE:
            return fault.corrected
    return entry.amount


def climate_zones(filing: Filing) -> tuple[list[str], str]:
    """The zones that the Party may lie in, the central one first, and how a sentence names them."""
    for year in reversed(filing.all_years):
        for code in (*KINDS, "5", categories.NATIONAL):
            stated = filing.entry(year, code, "climate")
            if stated and stated.text in CLIMATES:
                return [stated.text], f"a {stated.text} climate"
    belt = filing.party.climate_belt or (defaults.climate_belt_of(filing.region.name) if filing.region else "")
    belts = [belt] if belt else ["temperate", "tropical"]
    zones = [f"{name} {moisture}" for name in belts for moisture in ("wet", "dry")]
    return zones, f"a {belt} climate, wet or dry" if belt else "any climate"


def nearest(known: Sequence[int], year: int) -> int:
    """The closest of the sorted years; between two, the earlier."""
    position = bisect_left(known, year)
    return min(known[max(position - 1, 0) : position + 1], key=lambda other: abs(other - year))


class Given:
    def __init__(self, stage: Repaired, filing: Filing) -> None:
        self.stage, self.filing = stage, filing
        self._from_sheet, self._undated = (stage.figures.column(name) for name in ("from_sheet", "for_all_years"))
        # By measure and item, then category, then year.
        self._numbers: dict[tuple[str, str], dict[str, dict[int, list[Entry]]]] = {}
        for (year, category, item, measure, _), entries in filing.index.items():
            wanted = measure in _PARAMETERS and item in _ITEMS and category in (*KINDS, "5")
            if wanted and measure in ("mcf", "docf") and _is_unused(filing, year, category):
                # No rule judges what a workbook prints in an unused row, so no other year may borrow it.
                entries = [entry for entry in entries if self.from_sheet(entry)]
            if wanted and (numbers := [entry for entry in entries if entry.is_number]):
                self._numbers.setdefault((measure, item), {}).setdefault(category, {})[year] = numbers
        # Where the sheet gives the deposit, its parameters go with it.
        self._sheet_years = {
            year
            for by_year in self._numbers.get(("activity", ""), {}).values()
            for year, entries in by_year.items()
            if any(map(self.from_sheet, entries))
        }

    def from_sheet(self, entry: Entry) -> bool:
        return bool(self._from_sheet[entry.id])

    def has(self, measure: str, items: Iterable[str] = ("",)) -> bool:
        return any((measure, item) in self._numbers for item in items)

    def read(self, entry: Entry) -> Input:
        fault = self.stage.faults.get(entry.id)
        if fault and (amount := as_meant(self.stage, entry)) != entry.amount:
            return Input(amount, DERIVED, f"the Party's, with a unit slip undone ({fault.rule})", (entry,))
        source = "the parameter sheet" if self.from_sheet(entry) else "the reporting tables"
        return Input(entry.amount, REPORTED, source, (entry,))

    def is_possible(self, measure: str, found: Input) -> bool:
        if found.origin == DEFAULT:
            return True
        if measure == "doc" and found.origin == REPORTED:
            # No carbon at all, or more than in pure wood: the limits are those of the rule.
            fault = self.stage.faults.get(found.entries[0].id)
            if fault and fault.severity == "error":
                return False
        if measure == "k":
            return found.value > 0
        return 0 <= found.value <= (1 + 1e-9 if MEASURES[measure].unit == FRACTION else math.inf)

    def series(self, years: range, site: str, measure: str, item: str = "") -> list[Input] | None:
        """A parameter for each year; None if the Party gives it for none."""
        by_year = self._entries(site, measure, item)
        if not by_year:
            return None
        known = {year: self._best(measure, entries) for year, entries in by_year.items()}
        undated = next((entry for entries in by_year.values() for entry in entries if self._undated[entry.id]), None)
        if undated:
            always = self.read(undated)
            return [known.get(year, always) for year in years]
        return _spread(known, years, lambda found: self.is_possible(measure, found), _held)

    def composition(self, years: range, site: str) -> list[dict[str, Input]] | None:
        """The shares by material for each year, as given or from the tonnages by material."""
        known = self._by_material(site, "composition") or {
            year: _as_shares(masses) for year, masses in self._by_material(site, "activity").items()
        }
        known = {year: shares for year, shares in known.items() if shares}
        if not known:
            return None
        undated = [
            shares for shares in known.values() if all(self._undated[one.entries[0].id] for one in shares.values())
        ]
        if undated:
            return [known.get(year, undated[0]) for year in years]
        return _spread(known, years, is_a_composition, lambda shares: {name: _held(shares[name]) for name in shares})

    def _by_material(self, site: str, measure: str) -> dict[int, dict[str, Input]]:
        """The nearest category's figures only, for two compositions must not be mixed."""
        given_for = {code for material in MATERIALS for code in self._numbers.get((measure, material), {})}
        known: dict[int, dict[str, Input]] = {}
        for code in reversed(_applying(site, given_for)):
            own: dict[int, dict[str, Input]] = {}
            for material in MATERIALS:
                for year, entries in self._numbers.get((measure, material), {}).get(code, {}).items():
                    own.setdefault(year, {})[material] = self.read(entries[0])
            known |= own
        return known

    def _entries(self, site: str, measure: str, item: str) -> dict[int, list[Entry]]:
        by_category = self._numbers.get((measure, item), {})
        by_year: dict[int, list[Entry]] = {}
        for code in _applying(site, by_category):
            for year, entries in by_category[code].items():
                by_year.setdefault(year, []).extend(entries)
        for year in self._sheet_years & by_year.keys():
            by_year[year].sort(key=self.from_sheet, reverse=True)
        return by_year

    def _best(self, measure: str, entries: list[Entry]) -> Input:
        for entry in entries:
            found = self.read(entry)
            # Parties fill the tables' DOCf column with DOC, which would count the carbon content twice.
            fault = self.stage.faults.get(entry.id) if measure == "docf" and not self.from_sheet(entry) else None
            doubted = fault and not math.isclose(fault.corrected, entry.amount)
            if not (doubted and found.origin == REPORTED and self.is_possible(measure, found)):
                return found
        default = self.stage.profile.default(measure)
        source = f"in place of the tables' DOCf, which is out of range and is usually DOC; {default.source}"
        return Input(default.value, DEFAULT, source, tuple(entries[:1]))


def _is_unused(filing: Filing, year: int, site: str) -> bool:
    waste, methane = filing.entry(year, site, "activity"), filing.entry(year, site, "emissions", gas="CH4")
    return waste is not None and not is_positive(waste) and not is_positive(methane)


def is_a_composition(shares: Mapping[str, Input]) -> bool:
    """The 2% allows for rounding, as in the rule composition-sum."""
    values = [share.value for share in shares.values()]
    return min(values) >= 0 and max(values) <= 1 and sum(values) <= 1.02 + 1e-9


def _applying(site: str, given_for: Iterable[str]) -> list[str]:
    """The categories whose figures hold for a site, nearest first: its lineage, else the only one below it."""
    codes = set(given_for)
    below = [code for code in codes if categories.is_under(code, site)]
    return [code for code in categories.lineage(site) if code in codes] or (below if len(below) == 1 else [])


def _spread(known: dict[int, _T], years: range, possible: Callable[[_T], bool], held: Callable[[_T], _T]) -> list[_T]:
    """A year without a figure takes the nearest year's; an impossible one only if there is no other."""
    lenders = sorted(year for year, found in known.items() if possible(found)) or sorted(known)
    lent = {year: held(known[year]) for year in lenders}
    return [known[year] if year in known else lent[nearest(lenders, year)] for year in years]


def _held(found: Input) -> Input:
    return found if found.origin == DEFAULT else replace(found, source=f"{found.source}, from the nearest year")


def _as_shares(masses: dict[str, Input]) -> dict[str, Input]:
    total = sum(mass.value for mass in masses.values())
    source = "the tonnages by material"
    return {name: Input(mass.value / total, DERIVED, source, mass.entries) for name, mass in masses.items() if total}

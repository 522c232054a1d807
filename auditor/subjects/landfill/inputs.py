"""Each input of the mass balance twice: as the Party gave it, and repaired."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace

from auditor.engine.filing import Entry, Fault, Filing
from auditor.engine.stages import Repaired
from auditor.methods.mass_balance import DAYS_A_YEAR, degradable_carbon
from auditor.reference import population as un
from auditor.reference.landfill import Default, mean_region
from auditor.subjects.landfill.sites import KINDS, LANDFILLS

REPORTED, DERIVED, DEFAULT = "reported", "derived", "default"
_SUBMISSION = "the submission"


@dataclass(frozen=True)
class Input:
    value: float
    origin: str
    source: str
    entries: tuple[Entry, ...] = ()


@dataclass(frozen=True)
class Pair:
    """None is an input that is missing. `why` says what was wrong with the first."""

    as_given: Input | None
    repaired: Input | None
    why: str = "Not reported"


def reported(*entries: Entry) -> Input:
    return Input(sum(entry.amount for entry in entries), REPORTED, _SUBMISSION, entries)


def from_default(default: Default) -> Input:
    return Input(default.value, DEFAULT, default.source)


class Inputs:
    """The inputs of one filing and year."""

    def __init__(self, stage: Repaired, filing: Filing, year: int) -> None:
        self._context, self._filing, self._year = stage, filing, year

    def mcf(self, site: str) -> Pair:
        default = self._context.profile.mcf(site, self._filing.party.annex_i)
        return self._parameter(site, "mcf", lambda: from_default(default))

    def with_profile_default(self, site: str, measure: str) -> Pair:
        """DOCf, F and OX, for which even the calculated value takes the default."""
        default = from_default(self._context.profile.default(measure))
        pair = self._parameter(site, measure, lambda: default)
        return pair if pair.as_given else Pair(default, default)

    def doc(self, site: str) -> Pair:
        composition = self._doc_of_composition(site)
        pair = self._parameter(site, "doc", lambda: composition.repaired or self._regional("doc"))
        return pair if pair.as_given else Pair(composition.as_given, pair.repaired, composition.why)

    def tonnage(self, site: str) -> Pair:
        pair = self._pair([entry for entry in self._filing.entries(self._year, site, "activity") if entry.is_number])
        total = self._filing.entry(self._year, LANDFILLS, "activity")
        fault = self._context.faults.get(total.id) if total else None
        # The total's fault is shared out, unless it only repeats that of a site.
        below = (self._filing.entry(self._year, code, "activity") for code in KINDS[1:])
        shared = site != LANDFILLS and not any(entry and entry.id in self._context.faults for entry in below)
        if pair.repaired and total and fault and shared and math.isfinite(fault.corrected) and total.amount:
            share = pair.repaired.value / total.amount
            return Pair(pair.as_given, replace(_corrected(total, fault), value=share * fault.corrected), _why(fault))
        return pair

    def population(self) -> Pair:
        entries = self._anywhere("population") or self._anywhere("urban_population")
        return self._pair(entries, self._reference_population)

    def generation_rate(self) -> Pair:
        entries = self._anywhere("waste_generation_rate")
        return self._pair(entries, lambda: self._regional("generation_t_per_person_year", 1000 / DAYS_A_YEAR))

    def share_landfilled(self) -> Pair:
        return self._pair(self._anywhere("fraction_landfilled"), lambda: self._regional("fraction_landfilled"))

    def _parameter(self, site: str, measure: str, fallback: Callable[[], Input | None]) -> Pair:
        return self._pair(self._filing.numbers(self._year, site, measure), fallback)

    def _pair(self, entries: list[Entry], fallback: Callable[[], Input | None] = lambda: None) -> Pair:
        """A unit slip undone, else another figure of the Party's, else the fallback."""
        if not entries:
            return Pair(None, fallback())
        given, fault = reported(entries[0]), self._context.faults.get(entries[0].id)
        if fault is None:
            return Pair(given, given)
        # The rules judge only the figure that counts, so the others must meet the limits that it failed.
        others = [
            entry
            for entry in entries[1:]
            if fault.low <= entry.amount <= fault.high and not math.isclose(entry.amount, given.value, rel_tol=0.005)
        ]
        return Pair(given, self._first_sound([entries[0], *others]) or fallback(), _why(fault))

    def _first_sound(self, entries: Iterable[Entry]) -> Input | None:
        for entry in entries:
            fault = self._context.faults.get(entry.id)
            if fault is None:
                return Input(entry.amount, REPORTED, f"the Party's other figure, in {entry.file}", (entry,))
            if math.isfinite(fault.corrected):
                return _corrected(entry, fault)
        return None

    def _doc_of_composition(self, site: str) -> Pair:
        shares = self._filing.composition(self._year, site)
        if not shares:
            return Pair(None, None)
        defaults = self._context.profile.doc_by_material()
        source = f"the waste composition, with DOC by material as reported or from the {defaults['food'].source}"
        carbon = {material: self._pair(self._filing.numbers(self._year, site, "doc", material)) for material in shares}

        def doc(amounts: dict[str, float], side: Callable[[Pair], Input | None]) -> Input:
            by_material = {material: default.value for material, default in defaults.items()}
            by_material |= {material: found.value for material, pair in carbon.items() if (found := side(pair))}
            return Input(degradable_carbon(amounts, by_material), DERIVED, source, tuple(shares.values()))

        given = doc({material: entry.amount for material, entry in shares.items()}, lambda pair: pair.as_given)
        pairs = {material: self._share(entry) for material, entry in shares.items()}
        faulty = [pair for pair in (*pairs.values(), *carbon.values()) if pair.as_given != pair.repaired]
        sound = {material: pair.repaired.value for material, pair in pairs.items() if pair.repaired}
        repaired = doc(sound, lambda pair: pair.repaired) if len(sound) == len(shares) else None
        return Pair(given, repaired, faulty[0].why if faulty else "")

    def _share(self, entry: Entry) -> Pair:
        # The correction of a tonnage by material is no share.
        is_share = self._context.figures.column("measure")[entry.id] == "composition"
        return self._pair([entry]) if is_share else Pair(reported(entry), reported(entry))

    def _anywhere(self, measure: str) -> list[Entry]:
        """A figure for the whole Party, which the tables file under wastewater and people under landfills."""
        places = ("5.D", "5.D.1", LANDFILLS, "5", "total", "5.A.1", "5.A.1.a")
        return [
            entry for code in places for entry in self._filing.entries(self._year, code, measure) if entry.is_number
        ]

    def _reference_population(self) -> Input | None:
        if given := self._anywhere("reference_population"):
            return Input(given[0].amount, DEFAULT, f"the reference population in {given[0].file}", (given[0],))
        shipped = un.population(self._filing.party.code, self._year, self._filing.submission)
        return Input(shipped, DEFAULT, un.SOURCE) if shipped else None

    def _regional(self, attribute: str, factor: float = 1.0) -> Input:
        region = self._filing.region or mean_region()
        return Input(getattr(region, attribute) * factor, DEFAULT, f"default for {region.name}, {region.source}")


def _corrected(entry: Entry, fault: Fault) -> Input:
    return Input(fault.corrected, DERIVED, f"the Party's own figures, by the rule {fault.rule}", (entry,))


def _why(fault: Fault) -> str:
    return f"{fault.title} ({fault.rule})"

"""Find a landfill input by year, kind of site and material. A policy states how the estimates differ."""

import math
from bisect import bisect_left
from collections.abc import Callable, Collection, Container, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property
from typing import TypeVar

from auditor.engine.filing import Entry, Fault, Filing
from auditor.engine.stages import Repaired, Reported, cached_per_stage
from auditor.facts import categories, tables
from auditor.facts.measures import FRACTION, INDUSTRIAL, MEASURES, WASTES
from auditor.methods.mass_balance import degradable_carbon, mean_docf, waste_generated
from auditor.reference import population as un
from auditor.reference.landfill import mean_region
from auditor.subjects import population
from auditor.subjects.landfill.defaults import OF_THE_PROFILE, Defaults
from auditor.subjects.landfill.misplaced_doc import SOURCES, Evidence, evidence_of_doc
from auditor.subjects.landfill.sites import KINDS, LANDFILLS, is_unused

REPORTED, DERIVED, IMPLIED, DEFAULT = "reported", "derived", "implied", "default"
BY_HEAD = ("population", "waste_generation_rate", "fraction_landfilled")
_BY_SITE = frozenset({"activity", "composition", "site_share", "mcf", "doc", "k", "delay_months", *OF_THE_PROFILE})
_COMPOSITION_RULE = "composition-sum"


@dataclass(frozen=True)
class Input:
    value: float
    origin: str
    source: str
    entries: tuple[Entry, ...] = ()
    # What the rules hold against a figure that is used as filed.
    fault: Fault | None = None
    # False for a figure that nothing can rest on, such as a negative share.
    possible: bool = True
    # Whether it is another year's figure.
    lent: bool = False
    # The range of an implied figure.
    span: tuple[float, float] | None = None


@dataclass(frozen=True)
class Composition:
    shares: dict[str, Input]
    possible: bool = True


INERT = Input(0.0, DEFAULT, "assumed to be inert")


def reported(*entries: Entry, fault: Fault | None = None) -> Input:
    return Input(sum(entry.amount for entry in entries), REPORTED, "the submission", entries, fault)


def _as_filed(stage: Repaired, _measure: str, entries: list[Entry]) -> Input:
    return reported(entries[0], fault=stage.faults.get(entries[0].id))


def _first_sound(stage: Repaired, _measure: str, entries: list[Entry]) -> Input | None:
    """The figure or its correction, else another figure of the Party's."""
    first, failed = entries[0], stage.faults.get(entries[0].id)
    if failed is None:
        return reported(first)
    # The rules judge only the figure that counts, so the others must meet the limits that it failed.
    others = [
        entry
        for entry in entries[1:]
        if failed.low <= entry.amount <= failed.high and not math.isclose(entry.amount, first.amount, rel_tol=0.005)
    ]
    for entry in (first, *others):
        fault = stage.faults.get(entry.id)
        if fault is None:
            return Input(entry.amount, REPORTED, f"another figure of the inventory, in {entry.file}", (entry,))
        if math.isfinite(fault.corrected):
            return Input(fault.corrected, DERIVED, f"the inventory's own figures, by the rule {fault.rule}", (entry,))
    return None


def _as_meant(stage: Repaired, measure: str, entries: list[Entry]) -> Input:
    """The figure with a unit slip undone. One that a rule merely questions stays."""
    for entry in entries:
        value, fault, typed = stage.as_meant(entry), stage.faults.get(entry.id), from_sheet(stage, entry)
        most = 1 + 1e-9 if MEASURES[measure].unit == FRACTION else math.inf
        possible = value > 0 if measure == "k" else 0 <= value <= most
        if fault and value != entry.amount:
            source = f"the reported value, with its unit corrected ({fault.rule})"
            return Input(value, DERIVED, source, (entry,), possible=possible)
        if fault and measure == "doc" and fault.severity == "error":
            # No carbon at all, or more than in pure wood: the limits are those of the rule.
            possible = False
        # Parties fill the tables' DOCf column with DOC, which would count the carbon content twice.
        if not (fault and measure == "docf" and possible and not typed and not math.isclose(fault.corrected, value)):
            source = "the parameter sheet" if typed else "the reporting tables"
            return Input(value, REPORTED, source, (entry,), fault, possible)
    default = stage.profile.default(measure)
    source = f"replaces the reported DOCf, which is out of range (such a value is usually DOC); {default.source}"
    return Input(default.value, DEFAULT, source, tuple(entries[:1]))


@dataclass(frozen=True)
class Policy:
    # Makes one input of the Party's numbers for a measure, which come best first; None if it trusts none.
    take: Callable[[Repaired, str, list[Entry]], Input | None]
    # The measures for which a default may stand in.
    fills: Container[str]
    # Whether a Party of no known region takes the mean of all regions.
    mean_region: bool = False
    # Whether one history is built, in which a figure also serves other years and a total of unstated kind.
    across_years: bool = False
    # When a DOCf cell is read as DOC: if the Party says that it holds DOC, or also if it only looks so.
    doc_in_docf: tuple[Evidence, ...] = ()


# For the rules, which judge each cell under its own heading.
AS_FILED = Policy(_as_filed, fills=OF_THE_PROFILE)
CALCULATED = replace(AS_FILED, doc_in_docf=("said",))
REVISED = Policy(_first_sound, fills=MEASURES, mean_region=True, doc_in_docf=("said", "seems"))
DECAY = Policy(_as_meant, fills=MEASURES, across_years=True, doc_in_docf=("said",))
# By measure and item, then category, then year.
_Numbers = dict[tuple[str, str], dict[str, dict[int, list[Entry]]]]
_Lent = TypeVar("_Lent", Input, Composition)


class Inputs:
    """One filing's inputs under one policy. Every figure of the Party's passes through `given`."""

    def __init__(self, stage: Repaired, filing: Filing, policy: Policy) -> None:
        filing = filing.with_supplied
        self.stage, self.filing, self._policy = stage, filing, policy
        self.defaults = Defaults(
            filing, stage.profile, filing.region or (mean_region(stage.profile.edition) if policy.mean_region else None)
        )
        self._numbers = _numbers(stage, filing)
        # The DOCf cells that hold DOC, by their ids.
        self._misplaced = {
            entry.id: found
            for by_year in self._numbers.get(("docf", ""), {}).values()
            for entries in by_year.values()
            for entry in entries
            if policy.doc_in_docf and (found := evidence_of_doc(stage, filing, entry)) in policy.doc_in_docf
        }
        if self._misplaced:
            self._numbers = self._with_doc_in_place()

    def of(self, year: int, site: str, measure: str) -> Input | None:
        """For all the waste: the Party's figure, else what its other figures give, else the default."""
        found = self.given(year, site, measure)
        if measure == "activity":
            return found and self._with_fault_of_total(year, site, found)
        if measure == "population":
            return found or self._reference_population(year)
        if measure == "doc" and not found:
            found = self._doc_of_composition(year, site)
        if measure == "docf":
            found = self._docf_of_composition(year, site, found) or found
        return found or self.default(site, measure)

    def given(self, year: int, site: str, measure: str, material: str = "") -> Input | None:
        entries = self._entries(year, site, measure, material)
        if entries and (found := self._misplaced.get(entries[0].id)):
            origin, fault = (REPORTED, None) if found == "said" else (DERIVED, self.stage.faults[entries[0].id])
            return Input(entries[0].amount, origin, SOURCES[found], (entries[0],), fault)
        return self._policy.take(self.stage, measure, entries) if entries else None

    def default(self, site: str, measure: str, material: str = "") -> Input | None:
        default = self.defaults.of(site, measure, material) if measure in self._policy.fills else None
        return Input(default.value, DEFAULT, default.source) if default else None

    def has(self, measure: str, materials: Iterable[str] = ("",)) -> bool:
        """Whether the Party gives it for any landfills in any year."""
        codes = {*KINDS, *categories.lineage(LANDFILLS)}
        return any(not codes.isdisjoint(self._numbers.get((measure, material), ())) for material in materials)

    def items(self, measure: str) -> list[str]:
        """The materials and named rows for which the Party gives it."""
        return [item for name, item in self._numbers if name == measure and item]

    def carbon(self, year: int, site: str, material: str) -> Input:
        """A material's DOC, under every policy the default if none is given. One without a default is inert."""
        default = self.defaults.carbon.get(material)
        stand_in = Input(default.value, DEFAULT, default.source) if default else INERT
        return self.given(year, site, "doc", material) or stand_in

    def composition(self, year: int, site: str) -> Composition | None:
        """As given or from the tonnages by material. It is that of one category, for two must not be mixed."""
        for code in self._applying(site, self._by_material):
            for measure in ("composition", "activity"):
                found = {
                    material: self.given(year, code, measure, material)
                    for material in WASTES
                    if year in self._numbers.get((measure, material), {}).get(code, ())
                }
                shares = {material: share for material, share in found.items() if share}
                if len(shares) < len(found):
                    return None
                if shares := shares if measure == "composition" else self._as_shares(year, site, code, shares):
                    values = [share.value for share in shares.values()]
                    most = self.stage.limits(_COMPOSITION_RULE, self.filing, year, code).passing_range()[1]
                    within = most is None or sum(values) <= most
                    return Composition(shares, within and min(values) >= 0 and max(values) <= 1)
        return None

    def series(self, years: range, site: str, measure: str, material: str = "") -> list[Input] | None:
        """The Party's figure for each year; None if it gives one for none."""
        if (measure, material) not in self._numbers:
            return None
        known = {year: found for year in self.filing.all_years if (found := self.given(year, site, measure, material))}
        entries = (entry for year in known for entry in self._entries(year, site, measure, material))
        typed = {year for year, found in known.items() if self._is_typed(found)}
        undated = next((one for one in entries if self._is_undated(one) and one.id not in self._misplaced), None)
        return _spread(known, years, undated and self._policy.take(self.stage, measure, [undated]), _held, typed)

    def compositions(self, years: range, site: str) -> list[Composition] | None:
        known = {year: found for year in self.filing.all_years if (found := self.composition(year, site))}
        undated = (
            found for found in known.values() if all(self._is_undated(one.entries[0]) for one in found.shares.values())
        )

        def held(found: Composition, how: str) -> Composition:
            return replace(found, shares={material: _held(share, how) for material, share in found.shares.items()})

        typed = {year for year, found in known.items() if all(map(self._is_typed, found.shares.values()))}
        return _spread(known, years, next(undated, None), held, typed)

    def _with_doc_in_place(self) -> _Numbers:
        """The misplaced figures count as DOC, unless the Party gives DOC or a composition of its own."""
        moved: _Numbers = {}
        for code, by_year in self._numbers["docf", ""].items():
            for year, entries in by_year.items():
                for entry in entries:
                    measure = "doc" if entry.id in self._misplaced else "docf"
                    moved.setdefault((measure, ""), {}).setdefault(code, {}).setdefault(year, []).append(entry)
        if self._by_material or self.has("doc"):
            del moved["doc", ""]
        return {key: found for key, found in self._numbers.items() if key != ("docf", "")} | moved

    def _entries(self, year: int, site: str, measure: str, material: str) -> list[Entry]:
        """The Party's numbers that may serve, nearest and best first."""
        if measure in BY_HEAD:
            entries = population.stated(self.stage, self.filing, measure).get(year, [])
            if measure == "population" and not entries:
                return population.stated(self.stage, self.filing, "urban_population").get(year, [])
            return entries
        by_category = self._numbers.get((measure, material), {})
        if measure in ("activity", "composition"):
            return by_category.get(site, {}).get(year, [])
        across_years = self._policy.across_years
        if across_years and measure in ("mcf", "docf") and not material:
            by_category = self._in_use[measure]
        entries = [entry for code in self._applying(site, by_category) for entry in by_category[code].get(year, ())]
        # A typed figure overrules a sheet's, and that a spreadsheet's, even where those go by site or material.
        rivals = [*entries, *(self._entries(year, site, measure, "") if material and entries else ())]
        first = min((entry.origin for entry in rivals if entry.origin), default=0)
        entries = [entry for entry in entries if entry.origin <= first]
        if across_years and year in self._sheet_years:
            # Where the sheet gives the deposit, its parameters go with it.
            entries.sort(key=lambda entry: not from_sheet(self.stage, entry))
        return entries

    def _applying(self, site: str, given_for: Collection[str]) -> list[str]:
        """The categories whose figures hold for a site: its lineage, else in a history the only one below it."""
        above = [code for code in categories.lineage(site) if code in given_for]
        if above or not self._policy.across_years:
            return above
        below = [code for code in given_for if categories.is_under(code, site)]
        return below if len(below) == 1 else []

    @cached_property
    def _in_use(self) -> dict[str, dict[str, dict[int, list[Entry]]]]:
        """No rule judges what a workbook prints in an unused row, so no other year may borrow it."""
        in_use: dict[str, dict[str, dict[int, list[Entry]]]] = {"mcf": {}, "docf": {}}
        for measure, by_category in in_use.items():
            for code, by_year in self._numbers.get((measure, ""), {}).items():
                for year, entries in by_year.items():
                    unused = is_unused(self.filing, year, code)
                    if judged := [entry for entry in entries if not unused or from_sheet(self.stage, entry)]:
                        by_category.setdefault(code, {})[year] = judged
        return in_use

    @cached_property
    def _by_material(self) -> set[str]:
        keys = [(measure, material) for measure in ("composition", "activity") for material in WASTES]
        return {code for key in keys for code in self._numbers.get(key, ())}

    @cached_property
    def _sheet_years(self) -> set[int]:
        tonnages = self._numbers.get(("activity", ""), {})
        by_year = (pair for code in KINDS for pair in tonnages.get(code, {}).items())
        return {year for year, entries in by_year if any(from_sheet(self.stage, entry) for entry in entries)}

    def _as_shares(self, year: int, site: str, code: str, masses: dict[str, Input]) -> dict[str, Input]:
        """Of the typed tonnage, which may hold inert waste too. Industrial waste may go to other sites."""
        municipal, industrial = (self._site_share(year, site, item) for item in ("", INDUSTRIAL))
        totals = [one for one in self._entries(year, code, "activity", "") if from_sheet(self.stage, one)]
        # A total that was summed from the shares of the sites holds their faults.
        typed = [self.stage.as_meant(one) for one in totals if municipal is None or one.table == tables.FLAT]
        inert = max(typed[0] - sum(mass.value for mass in masses.values()), 0.0) if typed else 0.0
        if municipal is None or industrial is None or not (municipal or industrial):
            municipal = industrial = 1.0
        here = {name: mass.value * (industrial if name == INDUSTRIAL else municipal) for name, mass in masses.items()}
        total = sum(here.values()) + inert * municipal
        return {
            name: replace(mass, value=here[name] / total, origin=DERIVED, source="the tonnages by material")
            for name, mass in masses.items()
            if total
        }

    def _site_share(self, year: int, site: str, item: str) -> float | None:
        by_site = self._numbers.get(("site_share", item), {})
        shares = [
            found[year][0].amount
            for code, found in by_site.items()
            if year in found and categories.is_under(code, site)
        ]
        return sum(shares) if shares else None

    def _is_typed(self, found: Input) -> bool:
        return bool(found.entries) and from_sheet(self.stage, found.entries[0])

    def _is_undated(self, entry: Entry) -> bool:
        return bool(self.stage.figures.column("for_all_years")[entry.id])

    def _with_fault_of_total(self, year: int, site: str, own: Input) -> Input:
        """A corrected total is shared out over the sites, unless its fault only repeats that of a site."""
        total, *below = (self.filing.entry(year, code, "activity") for code in KINDS)
        faults = self.stage.faults
        fault = faults.get(total.id) if total and total.amount and site != LANDFILLS else None
        if not (total and fault and math.isfinite(fault.corrected)) or any(one and one.id in faults for one in below):
            return own
        whole = self._policy.take(self.stage, "activity", [total])
        if whole is None or whole.origin == REPORTED:
            return replace(own, fault=fault)
        return replace(whole, value=own.value / total.amount * whole.value)

    def _doc_of_composition(self, year: int, site: str) -> Input | None:
        found = self.composition(year, site)
        if found is None:
            return None
        carbon = {material: self.carbon(year, site, material) for material in found.shares}
        doc = degradable_carbon(*({name: one.value for name, one in part.items()} for part in (found.shares, carbon)))
        edition = self.defaults.carbon["food"].source
        source = f"the waste composition, with DOC by material as reported or from the {edition}"
        entries = tuple(entry for share in found.shares.values() for entry in share.entries)
        faults = (one.fault for one in (*found.shares.values(), *carbon.values()))
        return Input(doc, DERIVED, source, entries, next(filter(None, faults), None))

    def _docf_of_composition(self, year: int, site: str, bulk: Input | None) -> Input | None:
        """Each material takes its own DOCf, else the Party's for all the waste, else its default."""
        found = self.composition(year, site) if self._by_material else None
        if found is None:
            return None
        carbon = {name: share.value * self.carbon(year, site, name).value for name, share in found.shares.items()}
        general = bulk or self.default(site, "docf")
        docf = {
            name: one
            for name, mass in carbon.items()
            if mass > 0 and (one := self.given(year, site, "docf", name) or bulk or self.default(site, "docf", name))
        }
        if all(one == general for one in docf.values()):
            return None
        mean = mean_docf({name: carbon[name] for name in docf}, {name: one.value for name, one in docf.items()})
        sources = dict.fromkeys(one.source for one in docf.values())
        source = f"the waste composition, with DOCf by material from: {'; '.join(sources)}"
        entries = tuple(dict.fromkeys(entry for one in docf.values() for entry in one.entries))
        return Input(mean, DERIVED, source, entries, next((one.fault for one in docf.values() if one.fault), None))

    def _reference_population(self, year: int) -> Input | None:
        people = population.reference(self.stage, self.filing, year)
        if "population" not in self._policy.fills or math.isnan(people):
            return None
        if given := population.given_reference(self.stage, self.filing, year):
            return Input(people, DEFAULT, f"the reference population in {given.file}", (given,))
        return Input(people, DEFAULT, un.SOURCE)


def by_heads(parts: list[Input]) -> Input:
    """The tonnage that the inputs of BY_HEAD give."""
    population, rate, share = (part.value for part in parts)
    origin = DEFAULT if any(part.origin == DEFAULT for part in parts) else DERIVED
    source = "population x generation rate x share landfilled: " + "; ".join(dict.fromkeys(p.source for p in parts))
    entries = tuple(entry for part in parts for entry in part.entries)
    return Input(float(waste_generated(population, rate)) * share, origin, source, entries)


def from_sheet(stage: Reported, entry: Entry) -> bool:
    return bool(stage.figures.column("origin")[entry.id])


@cached_per_stage
def _numbers(_stage: Reported, filing: Filing) -> _Numbers:
    found: _Numbers = {}
    for (year, category, item, measure, gas), entries in filing.every(*_BY_SITE):
        if not gas and (numbers := [entry for entry in entries if entry.is_number]):
            found.setdefault((measure, item), {}).setdefault(category, {})[year] = numbers
    return found


def _spread(
    known: dict[int, _Lent], years: range, undated: _Lent | None, held: Callable[[_Lent, str], _Lent], typed: set[int]
) -> list[_Lent] | None:
    """A year without a figure takes that for all years, else the last that was typed, else the nearest workbook's.

    An impossible figure is lent only where there is no other.
    """
    if undated:
        return [known.get(year, undated) for year in years]
    lenders = [year for year, found in known.items() if found.possible] or list(known)
    # One object for each lender, so that it is worked out once.
    lent = cache(lambda lender, how: held(known[lender], how))

    def borrowed(year: int) -> _Lent:
        position = bisect_left(lenders, year)
        if position and lenders[position - 1] in typed:
            return lent(lenders[position - 1], "carried forward from the last year given")
        return lent(_nearest(lenders, year), "from the nearest year")

    return [known.get(year) or borrowed(year) for year in years] if known else None


def _nearest(known: Sequence[int], year: int) -> int:
    """The closest of the sorted years; between two, the earlier."""
    position = bisect_left(known, year)
    return min(known[max(position - 1, 0) : position + 1], key=lambda other: abs(other - year))


def _held(found: Input, how: str) -> Input:
    return found if found.origin == DEFAULT else replace(found, source=f"{found.source}, {how}", lent=True)

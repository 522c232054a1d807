"""The rows of a Party's parameter sheet: what its files hold of the landfill inputs, and what they lack."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

import pandas as pd

from auditor.engine.filing import Entry, Filing, Index
from auditor.engine.passes import stages
from auditor.engine.rulebook import DEFAULT_PROFILE, Rulebook, load_rulebook
from auditor.engine.stages import Repaired, Reported
from auditor.facts import categories, tables
from auditor.facts.categories import NATIONAL
from auditor.facts.measures import CLIMATES, INDUSTRIAL, MATERIALS, RECOVERY, WASTES
from auditor.facts.records import Cell
from auditor.reference import decay, landfill, parties, population
from auditor.reference.gwp import gwps
from auditor.subjects.landfill import quick
from auditor.subjects.landfill.decay.history import FIRST_YEAR
from auditor.subjects.landfill.defaults import Defaults, in_region
from auditor.subjects.landfill.mass_balance import layout, mass_balance
from auditor.subjects.landfill.recovery import RECOVERY_RULE
from auditor.subjects.landfill.sites import KINDS, LANDFILLS
from auditor.subjects.wastewater import sheet as wastewater

_PARAMETERS = ("doc", "docf", "methane_fraction", "oxidation", "k", "delay_months", "climate")
_SHARES = ("waste_generation_rate", "fraction_landfilled", "fraction_incinerated", "fraction_recycled")
_OF_THE_PARTY = ("region", "annex_i", "population", "urban_population", *_SHARES)
_AMOUNTS = ("activity", *RECOVERY, "emissions")
_OF_THE_YEARS = ("composition", "activity", "site_share", "mcf", *RECOVERY, "emissions")
_ORDER = (*_PARAMETERS, *_OF_THE_YEARS, *_OF_THE_PARTY, *wastewater.MEASURES)
# The reference tables give these no range, so the sheet shows what the audit accepts.
_RULE_FOR = {name: f"{name.replace('_', '-')}-out-of-range" for name in ("docf", "methane_fraction", "oxidation")}


class Figure(NamedTuple):
    measure: str
    category: str = "5.A"
    item: str = ""
    # None holds for all years.
    year: int | None = None

    @property
    def material_rank(self) -> int:
        return WASTES.index(self.item) if self.item in WASTES else -1


class Guide(NamedTuple):
    """A default and its range. It stands beside the value and never in its place."""

    source: str = ""
    value: float | None = None
    low: float | None = None
    high: float | None = None


@dataclass(frozen=True)
class SheetRow:
    figure: Figure
    guide: Guide
    # As it was read, from `place`; None for a row that is to be filled in.
    value: float | str | None = None
    place: Cell | None = None


@dataclass(frozen=True)
class SheetYear:
    year: int
    sites: list[str]
    # Whether recovery is given for all sites together, and so is shared out by what each generates.
    pooled_recovery: bool
    # By kind of site and measure: what the audit takes while the sheet gives no DOC.
    implied: dict[tuple[str, str], float] = field(default_factory=dict)


@dataclass(frozen=True)
class ParameterSheet:
    party: str
    party_name: str
    profile: str
    rows: list[SheetRow]
    # The yearly series that the sheet offers, each without a year.
    columns: dict[Figure, Guide]
    years: list[SheetYear]
    # By figure, without a year: what Tier 1 takes where none is given.
    defaults: dict[Figure, float]
    recovery_limit: float
    caps_calculated: bool
    # The flat tables among the inputs, whose figures the audit still needs to be given.
    typed_files: list[str]


class _Guides:
    def __init__(self, filing: Filing, rulebook: Rulebook) -> None:
        self._filing, self._rules, self._edition = filing, rulebook.rules, rulebook.profile.edition
        self._defaults = Defaults(filing, rulebook.profile, filing.region)

    def of(self, figure: Figure) -> Guide:
        measure, site, material, year = figure
        if measure in wastewater.MEASURES:
            return Guide(*wastewater.guide(self._filing, self._edition, measure, site, material))
        if measure == "population" and year:
            thousands = population.population(self._filing.party.code, year, self._filing.submission)
            return Guide(population.SOURCE, thousands) if thousands else Guide()
        default = None if (measure, site) == ("mcf", "5") else self._defaults.of(site, measure, material)
        guide = Guide(default.source, default.value, default.low, default.high) if default else Guide()
        if measure in _RULE_FOR and not material:
            rule = self._rules[_RULE_FOR[measure]]
            return Guide(f"{guide.source}; range of the rule {rule.name}", guide.value, rule.low or 0.0, rule.high)
        if measure == "k":
            return guide._replace(source=f"{self._climates(material)}. {guide.source}")
        return guide if measure in ("doc", "docf") and material else self._across_regions(measure, material, guide)

    def _across_regions(self, measure: str, material: str, guide: Guide) -> Guide:
        own = self._filing.region
        regions = filter(None, (own, *landfill.regions(self._edition).values()))
        found = [default for region in regions if (default := in_region(region, measure, material))]
        values = [default.value for default in found]
        meaning = f"Default for {own.name}; range of all regions" if own else "Range of the regional defaults"
        return Guide(f"{meaning}. {found[0].source}", guide.value, min(values), max(values)) if values else guide

    def _climates(self, material: str) -> str:
        (own, *possible), climate = self._defaults.climate
        rates = {zone: decay.decay_rate(self._edition, material, zone).value for zone in CLIMATES if zone != own}
        others = ", ".join(f"{zone} {rate:g}" for zone, rate in rates.items())
        return f"Default for a {own} climate ({others})" + (f"; range for {climate}" if possible else "")


def parameter_sheets(facts: pd.DataFrame, profile: str | None = None) -> list[ParameterSheet]:
    """One for each Party, from its latest submission."""
    found = [(filing, stage, rulebook) for stage, rulebook in stages(facts, profile) for filing in stage.filings]
    found.sort(key=lambda each: (each[0].party.code, each[0].submission or 0))
    return [_filled(*each) for each in {each[0].party.code: each for each in found}.values()]


def blank_sheet(party: str, years: range, profile: str | None = None) -> ParameterSheet:
    """For a team that has no workbooks yet. `party` may be empty."""
    known, rulebook = parties.party(party), load_rulebook(profile or DEFAULT_PROFILE)
    region = landfill.region_of(rulebook.profile.edition, known.region, known.country)
    filing = Filing(0, known, None, "", region, gwps("AR5"), "", Index.empty())
    layouts = [SheetYear(year, [LANDFILLS], pooled_recovery=False) for year in years]
    wanted = [Figure(measure, year=year) for measure in _SHARES for year in years]
    return _sheet(filing, rulebook, layouts, wanted, {})


def _filled(filing: Filing, reported: Reported, rulebook: Rulebook) -> ParameterSheet:
    stage, years, summed = reported.repaired({}), [], set()
    calculated = {row.year: row.calculated_inputs for row in mass_balance(quick.repaired(reported), filing.number)}
    for year in stage.figures.own_years(filing.number) or filing.all_years:
        sites, recovering = layout(stage, filing, year)
        implied = {(each.category, each.name): each.value for each in calculated.get(year, ())}
        years.append(SheetYear(year, sites, recovering == [LANDFILLS] and sites != recovering, implied))
        summed |= {Figure(measure, code, year=year) for measure in RECOVERY for code in recovering}
        summed |= {Figure("activity", site, year=year) for site in sites} | {Figure("emissions", year=year)}
        own_tonnage = filing.entry(year, sites[0], "activity")
        if len(sites) == 1 and not (own_tonnage and own_tonnage.is_number):
            summed.add(Figure("activity", year=year))
    held = dict(_held(stage, filing, summed))
    return _sheet(filing, rulebook, years, [Figure(measure, year=years[-1].year) for measure in _SHARES], held)


def _held(stage: Repaired, filing: Filing, summed: set[Figure]) -> Iterator[tuple[Figure, Entry]]:
    """Of the workbooks' amounts only those in `summed`, since their totals would say the same again."""
    undated = stage.figures.column("for_all_years")
    for (year, category, item, measure, gas), entries in filing.with_supplied.every(*_ORDER):
        at_landfills = category in (*KINDS, "5") and item in ("", *WASTES) and gas in ("", "CH4")
        if not (at_landfills or measure in (*_OF_THE_PARTY, *wastewater.MEASURES)):
            continue
        for entry in reversed(entries):
            # The workbooks file the population under wastewater.
            code = LANDFILLS if measure in ("population", "urban_population", *_SHARES) else category
            figure = Figure(measure, code, item, None if undated[entry.id] else year)
            is_choice = measure in ("climate", "region", "annex_i")
            is_needed = measure not in _AMOUNTS or entry.table == tables.FLAT or figure in summed
            if is_needed and (entry.is_number or is_choice or (entry.keys and figure in summed)):
                # The entry that counts comes last, and so stays.
                yield figure, entry


def _sheet(
    filing: Filing, rulebook: Rulebook, years: list[SheetYear], wanted: list[Figure], held: dict[Figure, Entry]
) -> ParameterSheet:
    guides = _Guides(filing, rulebook)
    blanks = {*wanted, *_for_all_years(filing, rulebook), *_yearly(years, held)}
    rows = [_row(figure, guides, held.get(figure)) for figure in sorted(blanks | held.keys(), key=_position)]
    with_default = [
        *(Figure(measure) for measure in ("doc", "docf", "methane_fraction", "oxidation")),
        *(Figure(measure, item=material) for measure in ("doc", "docf") for material in WASTES),
        *(Figure("mcf", site) for site in KINDS),
    ]
    return ParameterSheet(
        party=filing.party.code,
        party_name=filing.party.name,
        profile=rulebook.profile.name,
        rows=rows,
        columns={column: guides.of(column) for column in _series(rows, rulebook)},
        years=years,
        defaults={figure: value for figure in with_default if (value := guides.of(figure).value) is not None},
        recovery_limit=rulebook.limits.get(RECOVERY_RULE, 1.0),
        caps_calculated=rulebook.profile.caps_calculated,
        typed_files=sorted({entry.file for entry in held.values() if entry.table == tables.FLAT}),
    )


def _for_all_years(filing: Filing, rulebook: Rulebook) -> Iterator[Figure]:
    yield from map(Figure, _PARAMETERS)
    yield from (Figure("composition", item=material) for material in MATERIALS)
    degradable = rulebook.profile.doc_by_material()
    yield from (Figure(measure, item=material) for measure in ("doc", "docf", "k") for material in degradable)
    yield from (Figure(*row) for row in wastewater.rows(rulebook.profile.edition))
    if filing.region is None:
        yield from (Figure("region", NATIONAL), Figure("annex_i", NATIONAL))


def _series(rows: list[SheetRow], rulebook: Rulebook) -> Iterator[Figure]:
    """The Party's kinds of site, and the others that its history may have had."""
    own = sorted({row.figure.category for row in rows if row.figure.measure == "activity"} - {LANDFILLS, "5"})
    usual = ("5.A.1.a", "5.A.1.b", "5.A.2.a", "5.A.2.b", "5.A.3")
    sites = own + [site for site in usual if not any(categories.are_related(site, other) for other in own)]
    yield from (Figure(measure, site) for measure in ("activity", "site_share", "mcf", "oxidation") for site in sites)
    yield from map(Figure, ("activity", "oxidation", "population", *_SHARES))
    for material in (*rulebook.profile.doc_by_material(), "other"):
        yield from (Figure("activity", item=material), Figure("composition", item=material))
    yield Figure("activity", item=INDUSTRIAL)


def _yearly(years: list[SheetYear], held: dict[Figure, Entry]) -> Iterator[Figure]:
    given = {(figure.measure, figure.year) for figure in held}
    for each in years:
        year = each.year
        yield Figure("emissions", year=year)
        if not {("population", year), ("population", None)} & given:
            yield Figure("population", year=year)
        for site in each.sites:
            if Figure("mcf", site, year=year) not in held:
                yield Figure("mcf", site)
            if Figure("activity", year=year) not in held:
                yield Figure("activity", site, year=year)
        if not any((measure, year) in given for measure in RECOVERY):
            yield from (Figure(measure, site, year=year) for measure in RECOVERY[:2] for site in each.sites)
    covered = {each.year for each in years} | {year for measure, year in given if measure == "activity"}
    yield from (Figure("activity", year=year) for year in range(FIRST_YEAR, years[-1].year) if year not in covered)
    yield from (Figure("population", year=year) for year in range(FIRST_YEAR, years[-1].year))


def _position(figure: Figure) -> tuple[object, ...]:
    """What holds for all years first; then each series in one block, so that it can be pasted from a model."""
    by_material = (bool(figure.item) and figure.measure != "composition") or figure.measure in wastewater.MEASURES
    dated = figure.year is not None
    return (
        dated,
        by_material,
        _ORDER.index(figure.measure),
        figure.category,
        figure.material_rank,
        figure.item,
        figure.year,
    )


def _row(figure: Figure, guides: _Guides, entry: Entry | None) -> SheetRow:
    if entry is None:
        return SheetRow(figure, guides.of(figure))
    return SheetRow(
        figure, guides.of(figure), entry.amount if entry.is_number else entry.keys or entry.text, entry.place
    )

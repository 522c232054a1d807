"""Tier 1 "calculated" and "revised" (Ackerman, Moomaw and Taylor, 2003, section II.C), and the repairs between."""

import re

from auditor.engine.filing import Filing
from auditor.engine.stages import Repaired, Reported, kept
from auditor.facts import tables
from auditor.facts.measures import MEASURES
from auditor.methods import mass_balance as method
from auditor.subjects.landfill import sites
from auditor.subjects.landfill.balance_year import BY_HEAD, Key, Landfills, caveat, reported_recovery
from auditor.subjects.landfill.inputs import DEFAULT, DERIVED, Input, Inputs, Pair
from auditor.subjects.landfill.result import MassBalanceYear, Parameter, Repair
from auditor.subjects.landfill.sites import LANDFILLS
from auditor.wording import listing

RECOVERY_RULE = "recovery-above-limit"
_NEEDED = {
    "activity": "the tonnage landfilled",
    "mcf": "the MCF",
    "doc": "DOC or the waste composition",
    "population": "the population",
    "waste_generation_rate": "the waste generation rate",
    "fraction_landfilled": "the share landfilled",
}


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


@kept
def mass_balance(stage: Repaired, filing_number: int) -> list[MassBalanceYear]:
    """A row for each year with a reported emission."""
    filing = stage.filings[filing_number]
    return [_year(stage, filing, year) for year in submitted(filing)]


def layout(stage: Repaired, filing: Filing, year: int) -> tuple[list[str], list[str]]:
    """The kinds of site that the year's mass balance sums, and the categories whose recovery it takes off."""
    kinds, _ = _gather(Inputs(stage, filing, year), filing, year)
    return kinds, list(reported_recovery(filing, year, kinds))


def _plain(name: str) -> str:
    return re.sub(r"[\s_-]", "", name.casefold())


def _year(stage: Repaired, filing: Filing, year: int) -> MassBalanceYear:
    inputs = Inputs(stage, filing, year)
    population = inputs.population().repaired
    heads = population.value if population else None
    emission = filing.entry(year, LANDFILLS, "emissions", gas="CH4")
    if emission and emission.table == tables.TRENDS and not filing.entry(year, LANDFILLS, "activity"):
        # Neither the tonnage nor the recovery is in a trend table, and recovery has no default.
        lacking = ["that year's workbook"]
        nothing = {"calculated": None, "revised": None, "baseline": None}
        return MassBalanceYear(
            year=year, missing=lacking, missing_for_revised=lacking, population_thousands=heads, **nothing
        )

    kinds, pairs = _gather(inputs, filing, year)
    landfills = Landfills(kinds, reported_recovery(filing, year, kinds), stage.rules[RECOVERY_RULE].high or 1.0)
    given = {key: pair.as_given for key, pair in pairs.items() if pair.as_given}
    repaired = {key: pair.repaired for key, pair in pairs.items() if pair.repaired}
    missing, still_missing = _missing(pairs, given, kinds), _missing(pairs, repaired, kinds)
    revised = [] if still_missing else landfills.evaluate(repaired)
    baseline = None if still_missing else repaired | given
    return MassBalanceYear(
        year=year,
        calculated=None if missing else landfills.emitted(given),
        revised=sum(site.emitted for site in revised) if revised else None,
        baseline=landfills.emitted(baseline) if baseline else None,
        missing=missing,
        missing_for_revised=still_missing,
        calculated_inputs=[] if missing else _parameters(landfills, given),
        revised_inputs=_parameters(landfills, repaired) if revised else [],
        repairs=_repairs(landfills, pairs, baseline) if baseline else [],
        recovery_limit=landfills.limit,
        recovery_capped=any(site.recovered > landfills.limit * site.generated for site in revised),
        screening=any(entry.origin == DEFAULT for (_, name), entry in repaired.items() if name in _NEEDED),
        caveat=caveat(filing, year, revised, landfills.limit) if revised else "",
        population_thousands=heads,
        landfilled_kt=sum(site.tonnage for site in revised) if revised else None,
    )


def _gather(inputs: Inputs, filing: Filing, year: int) -> tuple[list[str], dict[Key, Pair]]:
    kinds = sites.sites_with_tonnage(filing, year)
    pairs = {(site, "activity"): inputs.tonnage(site) for site in kinds}
    if kinds == [LANDFILLS] or not any(pair.as_given for pair in pairs.values()):
        kinds = [sites.only_site(filing, year)]
        pairs = _whole_tonnage(inputs, filing, year, kinds[0])
    for site in kinds:
        pairs[site, "mcf"], pairs[site, "doc"] = inputs.mcf(site), inputs.doc(site)
        for measure in ("docf", "methane_fraction", "oxidation"):
            pairs[site, measure] = inputs.with_profile_default(site, measure)
    return kinds, pairs


def _whole_tonnage(inputs: Inputs, filing: Filing, year: int, site: str) -> dict[Key, Pair]:
    tonnage, total = inputs.tonnage(LANDFILLS), filing.entry(year, LANDFILLS, "activity")
    if tonnage.repaired:
        return {(site, "activity"): tonnage}
    if total and total.keys in ("NO", "NA,NO"):
        nothing = Input(0.0, DERIVED, "the submission, in which no site takes waste", (total,))
        return {(site, "activity"): Pair(nothing, nothing)}
    by_head = (inputs.population(), inputs.generation_rate(), inputs.share_landfilled())
    if tonnage.as_given:
        parts = [pair.repaired for pair in by_head if pair.repaired]
        replacement = _product(parts) if len(parts) == len(by_head) else None
        return {(site, "activity"): Pair(tonnage.as_given, replacement, tonnage.why)}
    return {(site, name): pair for name, pair in zip(BY_HEAD, by_head, strict=True)}


def _product(parts: list[Input]) -> Input:
    population, rate, share = (part.value for part in parts)
    origin = DEFAULT if any(part.origin == DEFAULT for part in parts) else DERIVED
    source = "population x generation rate x share landfilled: " + "; ".join(dict.fromkeys(p.source for p in parts))
    entries = tuple(entry for part in parts for entry in part.entries)
    return Input(float(method.waste_generated(population, rate)) * share, origin, source, entries)


def _missing(pairs: dict[Key, Pair], present: dict[Key, Input], kinds: list[str]) -> list[str]:
    lacking: dict[str, list[str]] = {}
    for site, measure in pairs:
        if (site, measure) not in present:
            lacking.setdefault(measure, []).append(site)
    by_head = [_NEEDED[measure] for measure in BY_HEAD if lacking.pop(measure, None)]
    return [f"{_NEEDED['activity']}, or {listing(by_head)}"] * bool(by_head) + [
        _NEEDED[measure] + ("" if where == kinds else f" at {listing(where)}") for measure, where in lacking.items()
    ]


def _parameters(landfills: Landfills, inputs: dict[Key, Input]) -> list[Parameter]:
    shown = dict(inputs)
    for site in landfills.evaluate(inputs):
        if (site.category, "activity") not in shown:
            shown[site.category, "activity"] = _product([inputs[site.category, name] for name in BY_HEAD])
        source = landfills.recovery_of(site.category) or Input(0.0, DEFAULT, "no amount is reported")
        shown[site.category, "recovered"] = Input(site.recovered, source.origin, source.source, source.entries)
    return [
        Parameter(
            name=measure,
            category=site,
            value=entry.value,
            unit=MEASURES[measure].unit,
            origin=entry.origin,
            source=entry.source,
            cells=[cited.place for cited in entry.entries],
        )
        for (site, measure), entry in sorted(shown.items(), key=lambda pair: pair[0][0])
    ]


def _repairs(landfills: Landfills, pairs: dict[Key, Pair], baseline: dict[Key, Input]) -> list[Repair]:
    """Missing inputs first, for the baseline holds them; then each replacement, with the change that it makes."""
    inputs, repairs = dict(baseline), []
    for (site, measure), pair in sorted(pairs.items(), key=lambda entry: entry[1].as_given is not None):
        if pair.repaired is None or (pair.as_given and pair.as_given.value == pair.repaired.value):
            continue
        before = landfills.emitted(inputs)
        inputs[site, measure] = pair.repaired
        repairs.append(
            Repair(
                measure=measure,
                category=site,
                before=pair.as_given.value if pair.as_given else None,
                after=pair.repaired.value,
                unit=MEASURES[measure].unit,
                why=pair.why,
                source=pair.repaired.source,
                effect_kt_ch4=landfills.emitted(inputs) - before if pair.as_given else None,
                cells=[entry.place for entry in (pair.as_given.entries if pair.as_given else ())],
            )
        )
    return repairs

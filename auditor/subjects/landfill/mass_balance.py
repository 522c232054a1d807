"""Tier 1 "calculated" and "revised" (Ackerman, Moomaw and Taylor, 2003, section II.C), and the repairs between."""

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

from auditor.engine.filing import Filing, keys_of
from auditor.engine.stages import Repaired, cached_per_stage
from auditor.facts import tables
from auditor.facts.keys import NOTHING, WITHHELD
from auditor.facts.measures import MEASURES
from auditor.groups import by_key
from auditor.methods import mass_balance as method
from auditor.subjects.landfill import inputs as landfill_inputs
from auditor.subjects.landfill import sites
from auditor.subjects.landfill.account import account
from auditor.subjects.landfill.implied_carbon import MOST_DOC, Implied, ImpliedCarbon
from auditor.subjects.landfill.inputs import BY_HEAD, DEFAULT, IMPLIED, REVISED, Input, Inputs, by_heads, reported
from auditor.subjects.landfill.recovery import RECOVERY_RULE, Recovery, recovery_cap, stated_recovery
from auditor.subjects.landfill.result import Carbon, CarbonOrigin, MassBalanceYear, Parameter, Repair
from auditor.subjects.landfill.sites import LANDFILLS, submitted
from auditor.wording import listing, number
from auditor.yaml_files import load_beside

_POTENTIAL = ("mcf", "doc", "docf", "methane_fraction")
_PARAMETERS = (*_POTENTIAL, "oxidation")
_SUPPLIED = "a figure supplied in addition to the submission"
# Typed tables are rounded.
_SAME = 0.005
_NEEDED: dict[str, str] = load_beside(__file__)


class Pair(NamedTuple):
    """An input for calculated, and for revised. None is one that is missing."""

    as_given: Input | None
    repaired: Input | None


Both = tuple[Inputs, Inputs]
# By kind of site and measure.
Key = tuple[str, str]


@dataclass(frozen=True)
class Site:
    category: str
    tonnage: float
    generated: float
    recovered: float
    emitted: float
    cap: float

    @property
    def is_capped(self) -> bool:
        return self.recovered > self.cap * self.generated


@dataclass(frozen=True)
class Landfills:
    """One year's kinds of site, with the recovery that is reported for each or, under LANDFILLS, for all together."""

    kinds: list[str]
    recovery: dict[str, Input]
    # By kind of site, as a share of its generation.
    caps: dict[str, float]

    def evaluate(self, inputs: dict[Key, Input]) -> list[Site]:
        values = {key: entry.value for key, entry in inputs.items()}
        tonnages = {site: _tonnage(inputs, site).value for site in self.kinds}
        generated = {
            site: tonnage * float(method.methane_potential(*(values[site, name] for name in _POTENTIAL)))
            for site, tonnage in tonnages.items()
        }
        results = []
        for site in self.kinds:
            recovered = self._recovered(site, generated)
            counted = method.capped_recovery(recovered, generated[site], self.caps[site])
            emitted = method.methane_emitted(generated[site], counted, values[site, "oxidation"])
            results.append(Site(site, tonnages[site], generated[site], recovered, float(emitted), self.caps[site]))
        return results

    def emitted(self, inputs: dict[Key, Input]) -> float:
        return sum(site.emitted for site in self.evaluate(inputs))

    def recovery_of(self, site: str) -> Input | None:
        return self.recovery.get(site) or self.recovery.get(LANDFILLS)

    def _recovered(self, site: str, generated: dict[str, float]) -> float:
        if site in self.recovery:
            return self.recovery[site].value
        pooled, total = self.recovery.get(LANDFILLS), sum(generated.values())
        return pooled.value * generated[site] / total if pooled and total else 0.0


@cached_per_stage
def mass_balance(stage: Repaired, filing_number: int) -> list[MassBalanceYear]:
    """A row for each year with a reported emission."""
    filing = stage.filings[filing_number]
    both = _both(stage, filing)
    carbon = ImpliedCarbon(both[1])
    return [_year(both, carbon, year, amount) for year, amount in submitted(filing).items()]


def layout(stage: Repaired, filing: Filing, year: int) -> tuple[list[str], list[str]]:
    """The kinds of site that the year's mass balance sums, and the categories whose recovery it takes off."""
    kinds, _ = _gather(_both(stage, filing), year)
    recovery = stated_recovery(filing, year)
    return kinds, recovery.rows_for(kinds) if recovery else []


def _both(stage: Repaired, filing: Filing) -> Both:
    return Inputs(stage, filing, landfill_inputs.CALCULATED), Inputs(stage, filing, REVISED)


def _pair(both: Both, year: int, site: str, measure: str) -> Pair:
    return Pair(*(inputs.of(year, site, measure) for inputs in both))


def _year(both: Both, carbon: ImpliedCarbon, year: int, as_submitted: float) -> MassBalanceYear:
    stage, filing = both[0].stage, both[0].filing
    population = _pair(both, year, LANDFILLS, "population").repaired
    heads = population.value if population else None
    emission = filing.entry(year, LANDFILLS, "emissions", gas="CH4")
    has_tonnage = filing.entry(year, LANDFILLS, "activity") and not _contradicts_tables(stage, filing.number)
    in_trend_table = emission and emission.table == tables.TRENDS
    if in_trend_table and not (has_tonnage or stage.filings[filing.number].entry(year, LANDFILLS, "activity")):
        # Neither the tonnage nor the recovery is in a trend table, and recovery has no default.
        lacking = ["the workbook for each year"]
        nothing = {"calculated": None, "revised": None, "baseline": None}
        return MassBalanceYear(
            year=year, missing=lacking, missing_for_revised=lacking, population_thousands=heads, **nothing
        )

    kinds, pairs = _gather(both, year)
    faulty = {key: pair.as_given for key, pair in pairs.items() if pair.as_given and pair.as_given.fault}
    implied = _imply(carbon, year, kinds, pairs)
    recovery = stated_recovery(filing, year) or Recovery("none")
    caps = {site: recovery_cap(stage, filing, year, site) for site in kinds}
    landfills = Landfills(kinds, {code: reported(*recovery.rows[code]) for code in recovery.rows_for(kinds)}, caps)
    # Calculated is uncorrected, but no more can be recovered than is generated.
    uncorrected = landfills if stage.profile.caps_calculated else replace(landfills, caps=dict.fromkeys(kinds, 1.0))
    main_cap = caps[max(kinds, key=recovery.at)]
    given = {key: pair.as_given for key, pair in pairs.items() if pair.as_given}
    repaired = {key: pair.repaired for key, pair in pairs.items() if pair.repaired}
    missing, still_missing = _missing(pairs, given, kinds), _missing(pairs, repaired, kinds)
    revised = [] if still_missing else landfills.evaluate(repaired)
    baseline = None if still_missing else repaired | given
    calculated = [] if missing else uncorrected.evaluate(given)
    low, high = (uncorrected.emitted(_at_end(given, end)) if calculated else None for end in (0, 1))
    # An implied DOC already rests on the repaired DOCf. That repair is still listed, and has no effect.
    listed = pairs | {key: Pair(as_given, pairs[key].repaired) for key, as_given in faulty.items()}
    repairs = _repairs(uncorrected, listed, baseline) + _capping(uncorrected, repaired, revised) if baseline else []
    moves = [repair.effect_kt_ch4 for repair in repairs]
    balance = MassBalanceYear(
        year=year,
        calculated=sum(site.emitted for site in calculated) if calculated else None,
        calculated_basis=None if missing else "implied" if _implied_sites(given) else "stated",
        calculated_low=low,
        calculated_high=high,
        calculated_carbon=_carbon(calculated, given, implied),
        revised_carbon=_carbon(revised, repaired, implied),
        loose_fit=any(found.loose for found in implied.values()),
        calculated_is_capped=stage.profile.caps_calculated,
        revised=sum(site.emitted for site in revised) if revised else None,
        baseline=uncorrected.emitted(baseline) if baseline else None,
        missing=missing,
        missing_for_revised=still_missing,
        calculated_inputs=[] if missing else _parameters(landfills, given),
        baseline_inputs=_parameters(landfills, baseline) if missing and baseline and any(moves) else [],
        revised_inputs=_parameters(landfills, repaired) if revised else [],
        repairs=repairs,
        recovery_limit=main_cap,
        other_recovery_limits={site: cap for site, cap in caps.items() if cap != main_cap},
        recovery_capped=any(site.is_capped for site in revised),
        screening=any(entry.origin == DEFAULT for (_, name), entry in repaired.items() if name in _NEEDED),
        caveat=_caveat(year, revised, recovery) if revised else "",
        population_thousands=heads,
        landfilled_kt=sum(site.tonnage for site in revised) if revised else None,
    )
    return balance.model_copy(update={"account": account(as_submitted, balance)})


@cached_per_stage
def _contradicts_tables(stage: Repaired, filing_number: int) -> bool:
    """Whether the supplied tonnage differs in most years from the filed one, so that it cannot continue that series."""
    filing, differs = stage.filings[filing_number].with_supplied, []
    for year in filing.years(LANDFILLS, "activity"):
        totals = {bool(one.origin): one.amount for one in filing.entries(year, LANDFILLS, "activity") if one.is_number}
        if len(totals) == 2:
            differs.append(not math.isclose(*totals.values(), rel_tol=_SAME))
    return sum(differs) > len(differs) / 2


def _imply(carbon: ImpliedCarbon, year: int, kinds: list[str], pairs: dict[Key, Pair]) -> dict[str, Implied]:
    """Put what the tables imply into `pairs`, where the Party states no DOC or only one that cannot be right."""
    implied = {}
    for site in kinds:
        stated, sound = pairs[site, "doc"]
        needs_repair = sound is None or sound.origin == DEFAULT
        found = carbon.of(year, site) if stated is None or needs_repair else None
        if found is None:
            continue
        implied[site] = found
        repairs = needs_repair and found.inputs["doc"].value <= MOST_DOC
        for measure, value in found.inputs.items():
            as_given, repaired = pairs[site, measure]
            pairs[site, measure] = Pair(as_given if stated else value, value if repairs else repaired)
    return implied


def _implied_sites(inputs: dict[Key, Input]) -> set[str]:
    return {site for (site, measure), entry in inputs.items() if measure == "doc" and entry.origin == IMPLIED}


def _at_end(inputs: dict[Key, Input], end: int) -> dict[Key, Input]:
    return {key: replace(entry, value=entry.span[end]) if entry.span else entry for key, entry in inputs.items()}


def _carbon(results: list[Site], inputs: dict[Key, Input], implied: dict[str, Implied]) -> Carbon | None:
    if not (total := sum(site.tonnage for site in results)):
        return None
    among = _implied_sites(inputs)
    main = max(results, key=lambda site: (site.category in among, site.tonnage)).category
    origin: CarbonOrigin = "default" if inputs[main, "doc"].origin == DEFAULT else "stated"
    doc = sum(site.tonnage * inputs[site.category, "doc"].value for site in results) / total
    return Carbon(doc=doc, origin=implied[main].origin if among else origin)


def _gather(both: Both, year: int) -> tuple[list[str], dict[Key, Pair]]:
    filing = both[0].filing
    kinds = sites.sites_with_tonnage(filing, year)
    # A supplied split must not take the place of the tonnage that was filed.
    as_filed = both[0].stage.filings[filing.number]
    if (filed := sites.sites_with_tonnage(as_filed, year)) and filed != kinds:
        totals = sites.total_tonnage(as_filed, year, filed), sites.total_tonnage(filing, year, kinds)
        kinds = kinds if math.isnan(totals[0]) or math.isclose(*totals, rel_tol=_SAME) else filed
    pairs = {(site, "activity"): _pair(both, year, site, "activity") for site in kinds}
    if kinds == [LANDFILLS] or not any(pair.as_given for pair in pairs.values()):
        kinds = [sites.only_site(filing, year)]
        pairs = {(kinds[0], measure): pair for measure, pair in _whole_tonnage(both, year).items()}
    return kinds, pairs | {(site, name): _pair(both, year, site, name) for site in kinds for name in _PARAMETERS}


def _whole_tonnage(both: Both, year: int) -> dict[str, Pair]:
    tonnage, total = _pair(both, year, LANDFILLS, "activity"), both[0].filing.entry(year, LANDFILLS, "activity")
    if tonnage.repaired:
        return {"activity": tonnage}
    if total and "NO" in keys_of(total) and keys_of(total) <= NOTHING:
        nothing = Input(0.0, landfill_inputs.DERIVED, "the submission, in which no site receives waste", (total,))
        return {"activity": Pair(nothing, nothing)}
    by_head = {measure: _pair(both, year, LANDFILLS, measure) for measure in BY_HEAD}
    if tonnage.as_given:
        parts = [pair.repaired for pair in by_head.values() if pair.repaired]
        return {"activity": Pair(tonnage.as_given, by_heads(parts) if len(parts) == len(by_head) else None)}
    return by_head


def _tonnage(inputs: dict[Key, Input], site: str) -> Input:
    return inputs.get((site, "activity")) or by_heads([inputs[site, name] for name in BY_HEAD])


def _missing(pairs: dict[Key, Pair], present: dict[Key, Input], kinds: list[str]) -> list[str]:
    lacking = by_key((measure, site) for site, measure in pairs if (site, measure) not in present)
    by_head = [_NEEDED[measure] for measure in BY_HEAD if lacking.pop(measure, None)]
    tonnage = [f"{_NEEDED['activity']}, or {listing(by_head)}"] if by_head else []
    return tonnage + [
        _NEEDED[measure] + ("" if where == kinds else f" at {listing(where)}") for measure, where in lacking.items()
    ]


def _parameters(landfills: Landfills, inputs: dict[Key, Input]) -> list[Parameter]:
    shown = dict(inputs)
    for site in landfills.evaluate(inputs):
        shown[site.category, "activity"] = _tonnage(inputs, site.category)
        source = landfills.recovery_of(site.category) or Input(0.0, DEFAULT, "no amount is reported")
        shown[site.category, "recovered"] = Input(site.recovered, source.origin, source.source, source.entries)
    return [
        Parameter(
            name=measure,
            category=site,
            value=entry.value,
            unit=MEASURES[measure].unit,
            origin="supplied" if _is_supplied(entry) else entry.origin,
            source=_SUPPLIED if _is_supplied(entry) else entry.source,
            cells=[cited.place for cited in entry.entries],
            low=entry.span[0] if entry.span else None,
            high=entry.span[1] if entry.span else None,
        )
        for (site, measure), entry in sorted(shown.items(), key=lambda pair: pair[0][0])
    ]


def _is_supplied(found: Input) -> bool:
    return found.origin == landfill_inputs.REPORTED and any(entry.origin for entry in found.entries)


def _repairs(landfills: Landfills, pairs: dict[Key, Pair], baseline: dict[Key, Input]) -> list[Repair]:
    """Missing inputs first, for the baseline holds them; then each replacement, with the change that it makes."""
    inputs, repairs = dict(baseline), []
    for (site, measure), pair in sorted(pairs.items(), key=lambda entry: entry[1].as_given is not None):
        if pair.repaired is None or (pair.as_given and pair.as_given.value == pair.repaired.value):
            continue
        before, fault = landfills.emitted(inputs), (pair.as_given and pair.as_given.fault) or pair.repaired.fault
        inputs[site, measure] = pair.repaired
        repairs.append(
            Repair(
                measure=measure,
                category=site,
                before=pair.as_given.value if pair.as_given else None,
                after=pair.repaired.value,
                unit=MEASURES[measure].unit,
                why=f"{fault.title} ({fault.rule})" if fault else _why(pair.as_given),
                source=_SUPPLIED if _is_supplied(pair.repaired) else pair.repaired.source,
                effect_kt_ch4=landfills.emitted(inputs) - before if pair.as_given else None,
                cells=[
                    entry.place
                    for entry in ((pair.as_given or pair.repaired).entries if pair.as_given or fault else ())
                ],
            )
        )
    return repairs


def _why(as_given: Input | None) -> str:
    """For a figure that no rule has flagged."""
    if as_given is None:
        return "Not reported"
    return "The implied DOC is not plausible" if as_given.origin == IMPLIED else "The value must match the DOC used"


def _capping(uncorrected: Landfills, inputs: dict[Key, Input], revised: list[Site]) -> list[Repair]:
    """The last repairs, because the cap is a share of the repaired generation."""
    return [
        Repair(
            measure="recovered",
            category=site.category,
            before=site.recovered,
            after=site.cap * site.generated,
            unit=MEASURES["recovered"].unit,
            why=f"Recovery exceeds {site.cap:.0%} of the methane that the waste of that year can generate",
            source=f"the limit of the rule {RECOVERY_RULE}",
            effect_kt_ch4=site.emitted - before.emitted,
            cells=[entry.place for entry in source.entries],
        )
        for before, site in zip(uncorrected.evaluate(inputs), revised, strict=True)
        if site.emitted != before.emitted and (source := uncorrected.recovery_of(site.category))
    ]


def _caveat(year: int, results: list[Site], recovery: Recovery) -> str:
    generated = sum(site.generated for site in results)
    if recovery.total > generated:
        return (
            f"The mass balance is not reliable for {year}. The reported recovery ({number(recovery.total)} kt) is more "
            f"than the {number(generated)} kt that the waste of that year can generate. This can happen if the gas "
            f"comes from older waste. The revised estimate limits recovery to {_caps(results)} of that amount."
        )
    if capped := [site for site in results if site.is_capped]:
        return (
            f"In {year}, recovery at {listing([site.category for site in capped])} exceeds {_caps(capped)} of the "
            "methane that the waste of that year can generate, and is capped at that share. The gas may come from "
            "older waste, which the mass balance does not include."
        )
    if withheld := listing(sorted(recovery.keys & WITHHELD)):
        return f"Recovery for {year} is reported as {withheld}. It is not subtracted, so the estimate may be too high."
    if not generated:
        return (
            f"The mass balance is not reliable for {year}. No degradable waste was landfilled in that year, "
            "but older waste still emits methane."
        )
    return ""


def _caps(sites: list[Site]) -> str:
    return listing(list(dict.fromkeys(f"{site.cap:.0%}" for site in sites)))

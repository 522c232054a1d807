"""The comparison, sorted and grouped for its tables."""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import TypeVar, get_args

from auditor.comparison import result as results
from auditor.facts import scope
from auditor.facts.inventory import SECTORS, sector_of
from auditor.facts.keys import MEANINGS, WITHHELD
from auditor.facts.measures import PRECURSORS, label
from auditor.facts.records import SEVERITIES, Cell
from auditor.render.pages import fixed, percent
from auditor.wording import capital, listing, number
from auditor.yaml_files import load_beside

T = TypeVar("T")

ESTIMATES = {"submitted": "Submitted", "calculated": "Calculated", "revised": "Revised", "decay": "Decay"}
BASES = {"per_person": "per capita", "per_tonne": "per tonne"}
UNITS = {"per_person": "kg CH4 per capita", "per_tonne": "kg CH4 per tonne landfilled"}
_WORDS = load_beside(__file__)
BURNING = _WORDS["burning"]
PATTERNS = _WORDS["patterns"]
_CARBON_ORIGINS = _WORDS["carbon_origins"]
ALL_GASES = "Total only"
_LONGEST_NAME = 24
_FACTORS_SHOWN = 15


def subject(result: results.Comparison) -> str:
    return capital(scope.in_words(result.sectors).removeprefix("the "))


def of_sector(result: results.Comparison, sector: str) -> results.Comparison:
    """As if only this sector had been compared."""

    def own(
        records: Iterable[results.Average | results.Emission | results.Total | results.ImpliedFactor],
    ) -> list[object]:
        return [each for each in records if sector_of(each.category) == sector]

    def narrowed(party: results.ComparedParty) -> results.ComparedParty:
        lists = {name: own(getattr(party, name)) for name in ("emissions", "totals", "factors")}
        trend = party.trend if sector == "waste" else party.sector_trends.get(sector)
        return party.model_copy(update={**lists, "trend": trend})

    code = result.trend_category if sector == "waste" else SECTORS[sector].code
    lists = {"parties": list(map(narrowed, result.parties)), "averages": own(result.averages)}
    return result.model_copy(update={**lists, "sectors": [sector], "trend_category": code})


def main_factors(result: results.Comparison) -> list[list[tuple[str, results.ImpliedFactor]]]:
    """Of the rows that several Parties have in one unit, those that weigh most. Each runs from its lowest factor up."""
    rows: dict[tuple[str, ...], list[tuple[str, results.ImpliedFactor]]] = {}
    weights: Counter[tuple[str, ...]] = Counter()
    for party in result.parties:
        # A factor "per unit" is of activity data that each Party chooses.
        own = [each for each in party.factors if each.kt_co2e and not each.unit.endswith("/unit")]
        whole = sum(abs(each.kt_co2e or 0) for each in own)
        for each in own:
            rows.setdefault(row := (each.category, each.item, each.gas, each.unit), []).append((party.party, each))
            weights.update({row: abs(each.kt_co2e or 0) / whole})
    shared = [row for row, _ in weights.most_common() if len(rows[row]) >= min(2, len(result.parties))]
    return [sorted(rows[row], key=lambda pair: pair[1].value) for row in sorted(shared[:_FACTORS_SHOWN])]


def period(result: results.Comparison) -> str:
    """The year, or the span of the Parties' own years."""
    first = min(party.year for party in result.parties)
    return str(result.year) if first == result.year else f"{first}–{result.year}"


def when(result: results.Comparison) -> str:
    return "each Party’s latest year" if result.latest_of_each else str(result.year)


def labels(result: results.Comparison) -> dict[str, str]:
    """By code, what a table or chart calls the Party: the code, and the year if each has its own."""
    return {
        each.party: f"{each.party}\u00a0{each.year}" if result.latest_of_each else each.party for each in result.parties
    }


def listed(result: results.Comparison, codes: Iterable[str]) -> str:
    return ", ".join(map(labels(result).__getitem__, codes))


def short_name(result: results.Comparison, party: results.ComparedParty) -> str:
    """The label, and as much of the name as fits a row."""
    name = party.party_name.partition(" (")[0]
    name = name if len(name) <= _LONGEST_NAME else name[: _LONGEST_NAME - 1].rstrip() + "…"
    label = labels(result)[party.party]
    return label if party.party_name == party.party else f"{label} {name}"


def figure(value: float | None, absent: str = "–") -> str:
    """Two decimals, as a column should line up; fewer for a large figure, and enough that none shows as zero."""
    if value is None or not math.isfinite(value):
        return absent
    size = abs(value)
    if size == 0:
        return "0"
    if not 1e-4 <= size < 1e9:
        return f"{value:.0e}".replace("e-0", "e-").replace("-", "−")
    return fixed(value, 0 if size >= 1_000 else 2 if size >= 0.1 else 1 - math.floor(math.log10(size)))


def p_value(p: float | None) -> str:
    return "–" if p is None else "< 0.001" if p < 0.001 else fixed(p, 3 if p < 0.1 else 2)


def place(cell: Cell | None) -> str:
    return ", ".join(filter(None, (cell.file, cell.sheet, cell.cell))) if cell else ""


def some(codes: Iterable[str], most: int = 8) -> str:
    named = list(codes)
    if len(named) > most:
        named[most - 1 :] = [f"{len(named) - most + 1} more"]
    return listing(named)


def blocks(entries: Sequence[T], most: int) -> list[Sequence[T]]:
    """As few runs of at most `most` as will do, about equally long."""
    size = math.ceil(len(entries) / math.ceil(len(entries) / most)) if entries else 1
    return [entries[start : start + size] for start in range(0, len(entries), size)]


def co2e_per_person(party: results.ComparedParty, category: str) -> dict[str, float]:
    """By gas; under ALL_GASES for a Party that gives a total only."""
    found = {each.gas: each.kg_co2e_per_person for each in party.emissions if each.category == category}
    by_gas = {gas: value for gas, value in found.items() if value is not None}
    whole = total(party, category)
    return by_gas or ({ALL_GASES: whole.kg_co2e_per_person} if whole and whole.kg_co2e_per_person else {})


def total(party: results.ComparedParty, category: str) -> results.Total | None:
    return next((each for each in party.totals if each.category == category), None)


def columns(result: results.Comparison, greenhouse: bool = True) -> dict[str, list[results.Average]]:
    """By category, the greenhouse gases, or else the precursors."""
    by_category: dict[str, list[results.Average]] = {}
    for average in result.averages:
        if (average.gas in PRECURSORS) != greenhouse:
            by_category.setdefault(average.category, []).append(average)
    return by_category


def entries(party: results.ComparedParty, averages: Iterable[results.Average]) -> list[results.Emission]:
    wanted = {(average.category, average.gas) for average in averages}
    return [each for each in party.emissions if (each.category, each.gas) in wanted]


@dataclass(frozen=True)
class EmissionTable:
    averages: list[results.Average]
    rows: list[tuple[results.ComparedParty, list[results.Emission], results.Total | None]]
    mean_co2e: float
    # Whether a total over the gases says anything that the column of a single gas does not.
    summed: bool


def emission_table(result: results.Comparison, category: str, greenhouse: bool) -> EmissionTable:
    """The gases with some number other than zero, and the Parties that have one or withhold one."""
    averages = [average for average in columns(result, greenhouse).get(category, []) if average.reported]
    rows = [
        (party, entries(party, averages), total(party, category) if greenhouse else None) for party in result.parties
    ]
    by_gas = {party.party for party, own, _ in rows if any(each.kt or each.is_withheld for each in own)}
    rows = [(party, own, whole) for party, own, whole in rows if party.party in by_gas or (whole and whole.kt_co2e)]
    mean = sum(average.kg_co2e_per_person or 0 for average in averages)
    return EmissionTable(averages, rows, mean, greenhouse and (len(averages) > 1 or len(rows) > len(by_gas)))


def keys_used(result: results.Comparison) -> dict[str, str]:
    used = {key for party in result.parties for each in party.emissions for key in each.keys.split(",")}
    return {key: meaning for key, meaning in MEANINGS.items() if key in used}


def estimates_in_use(result: results.Comparison) -> list[results.Estimate]:
    return [name for name in get_args(results.Estimate) if any(spread.estimate == name for spread in result.spreads)]


def with_landfills(result: results.Comparison) -> list[results.ComparedParty]:
    return [party for party in result.parties if party.landfill.kt.submitted is not None or party.landfill.published]


def marks(party: results.ComparedParty) -> str:
    landfill = party.landfill
    flags = (
        landfill.published,
        landfill.default_tonnage,
        landfill.caveat,
        landfill.decay_caveat,
        lacks_recovery(party),
    )
    return "".join(mark for mark, flag in zip("*†‡§¶", flags, strict=True) if flag)


def lacks_recovery(party: results.ComparedParty) -> bool:
    """Its recomputed figures deduct less than may be recovered."""
    return not party.landfill.published and bool(
        party.recovery and party.recovery.status in ("unknown", "partly known")
    )


def carbon(landfill: results.Landfill) -> tuple[float, str] | None:
    """The DOC in calculated, else that in revised, and its origin."""
    if not (used := landfill.calculated_carbon or landfill.revised_carbon):
        return None
    if used.origin == "stated" and any(each.measure == "doc" and each.before is None for each in landfill.repairs):
        return used.doc, "From a repair"
    return used.doc, "Implied: loose fit" if landfill.loose_fit else _CARBON_ORIGINS[used.origin]


def repairs(landfill: results.Landfill) -> str:
    """A sentence for each input that was repaired, over all types of site."""
    sentences = []
    for measure in dict.fromkeys(each.measure for each in landfill.repairs):
        own = [each for each in landfill.repairs if each.measure == measure]
        before, after = (
            some(dict.fromkeys(number(value, 3) for each in own if (value := getattr(each, side)) is not None), 3)
            for side in ("before", "after")
        )
        name, unit = label(measure), " kt" if own[0].unit.startswith("kt") else ""
        change = f"is changed from {before} to" if before else "is missing, and is taken as"
        reason = f"Reason: {own[0].why}" if before else f"Source: {own[0].source}"
        sentences.append(f"{name[0].upper()}{name[1:]} {change} {after}{unit}. {reason.rstrip('.')}.")
    return "\n".join(sentences)


def by_trend(result: results.Comparison) -> list[results.ComparedParty]:
    def order(party: results.ComparedParty) -> float:
        ratios = (party.trend.ratio_per_person, party.trend.ratio) if party.trend else ()
        return next((ratio for ratio in ratios if ratio is not None), math.inf)

    return sorted((party for party in result.parties if party.trend), key=order)


def trend_ratios(result: results.Comparison) -> dict[str, float]:
    ratios = {party.party: party.trend.ratio_per_person for party in result.parties if party.trend}
    return {code: ratio for code, ratio in ratios.items() if ratio is not None}


def recovery_shares(result: results.Comparison) -> dict[str, float]:
    return {party.party: party.recovery.share for party in result.parties if party.recovery and party.recovery.share}


def by_recovery(result: results.Comparison) -> list[results.ComparedParty]:
    """The largest share first. An unknown one may be anything, so it comes before those that recover nothing."""
    shares, unknown = recovery_shares(result), recovering(result, "unknown")
    stated = (party for party in result.parties if party.recovery)
    return sorted(stated, key=lambda party: (-shares.get(party.party, 0), party.party not in unknown))


def recovering(result: results.Comparison, status: results.RecoveryStatus) -> list[str]:
    return [party.party for party in result.parties if party.recovery and party.recovery.status == status]


def recovered(recovery: results.Recovery) -> tuple[str, str]:
    """The amount and the share, as the table shows them."""
    if recovery.status in ("none", "unknown"):
        return recovery.status, recovery.status
    least = "≥ " * (recovery.status == "partly known")
    return least + figure(recovery.recovered_kt), least + percent(recovery.share, 1)


def burning(party: results.ComparedParty) -> str:
    own = party.incineration
    is_withheld = own.reported == "no data" and not WITHHELD.isdisjoint(own.keys.split(","))
    return "Unknown, withheld" if is_withheld else BURNING[own.reported]


def by_burning(result: results.Comparison) -> dict[str, list[results.ComparedParty]]:
    order = sorted(result.parties, key=lambda party: list(BURNING).index(party.incineration.reported))
    return {name: [party for party in order if burning(party) == name] for name in dict.fromkeys(map(burning, order))}


def verdict(party: results.ComparedParty, tally: results.RuleTally) -> str:
    """A severity, "passed" or "not run"."""
    found = next((severity for severity in SEVERITIES if party.party in getattr(tally, severity)), None)
    return found or ("not run" if tally.rule in party.not_run else "passed")


def findings(result: results.Comparison, *severities: str) -> list[tuple[results.ComparedParty, results.BriefFinding]]:
    """The most severe first, then by effect."""
    found = [(party, each) for party in result.parties for each in party.findings if each.severity in severities]
    return sorted(found, key=lambda pair: (SEVERITIES.index(pair[1].severity), -(pair[1].effect_kt_co2e or 0)))


def left_out(result: results.Comparison) -> list[str]:
    """Who is not compared and why, in a sentence for each reason."""
    compared = {party.party for party in result.parties}
    absent = [each for each in result.left_out if each.party not in compared]
    twice = {each.party for each in absent if each.kind == "counted twice"}
    reasons = {
        f"{{}}, for lack of data for {'any year' if result.latest_of_each else result.year}.": {
            each.party for each in absent
        }
        - twice,
        "{}, so that no country counts twice.": twice,
        f"Other submissions of {{}} than the latest that reports {when(result)}.": {
            each.party for each in result.left_out if each.party in compared
        },
    }
    return [sentence.format(some(sorted(codes))) for sentence, codes in reasons.items() if codes]

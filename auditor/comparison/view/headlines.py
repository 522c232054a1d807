"""The few sentences of page one, each with the anchor of its section."""

from statistics import median

from auditor.comparison.landfill import NOT_KNOWN, OTHER_METHOD
from auditor.comparison.result import Comparison
from auditor.comparison.view import tables
from auditor.facts import categories, scope
from auditor.render.pages import percent
from auditor.wording import capital, counted, listing, number

_IN_A_SENTENCE = {name: name.lower() for name in (OTHER_METHOD, NOT_KNOWN)}


def headlines(result: Comparison) -> list[tuple[str, str, str]]:
    """Anchor, subject and sentence."""
    parts = {name: tables.of_sector(result, name) for name in result.sectors}
    waste = parts.pop("waste", None)
    lines = [(f"emissions-{name}", capital(scope.NAMES[name]), _sector(part)) for name, part in parts.items()]
    lines += [*(_of_waste(waste) if waste else ()), ("findings", "Findings", _findings(result))]
    return [(anchor, subject, text) for anchor, subject, text in lines if text]


def _sector(result: Comparison) -> str:
    return f"{_emissions(result)} {_trends(result)}".strip()


def _of_waste(result: Comparison) -> list[tuple[str, str, str]]:
    return [
        ("emissions", "Emissions", _emissions(result)),
        ("completeness", "Completeness", _completeness(result)),
        ("methods", "Methods", _methods(result)),
        ("estimates", "Landfill methane", _estimates(result)),
        ("trends", "Trends", _trends(result)),
        ("recovery", "Recovery", _recovery(result)),
        ("incineration", "Incineration", _incineration(result)),
    ]


def _parties(count: int) -> str:
    return counted(count, "Party", "Parties")


def _emissions(result: Comparison) -> str:
    category = result.trend_category
    totals = {party.party: sum(tables.co2e_per_person(party, category).values()) for party in result.parties}
    totals = {code: total for code, total in totals.items() if total}
    shares = [average for average in result.averages if average.category == category and average.share]
    if len(totals) < 2:
        return ""
    low, high = (extreme(totals, key=totals.__getitem__) for extreme in (min, max))
    largest = max(shares, key=lambda average: average.share or 0, default=None)
    return (
        f"{categories.NAMES[category]} emits a median of {number(median(totals.values()), 3)} kg CO2 eq per capita, "
        f"from {number(totals[low], 3)} ({low}) to {number(totals[high], 3)} ({high})."
    ) + (f" {largest.gas} is {percent(largest.share)} of the mean." if largest else "")


def _completeness(result: Comparison) -> str:
    counts = [
        f"{average.reported} report{'s' * (average.reported == 1)} {name}"
        for category, gas, name in (
            ("5.A", "CH4", "CH4 from landfills"),
            ("5.D", "CH4", "CH4 from wastewater"),
            ("5.C", "CO2", "CO2 from burning"),
        )
        for average in result.averages
        if (average.category, average.gas) == (category, gas)
    ]
    return f"Of {_parties(len(result.parties))}, {listing(counts)}." if counts else ""


def _methods(result: Comparison) -> str:
    if not any(party.landfill.method for party in result.parties):
        return ""
    groups = {_IN_A_SENTENCE.get(group.name, group.name): len(group.parties) for group in result.method_groups}
    return f"For landfills: {_tally(groups)}." if groups else ""


def _tally(counts: dict[str, int]) -> str:
    """ "Tier 1 (8 Parties), Tier 2 (7)"."""
    return ", ".join(
        f"{name} ({count if index else _parties(count)})" for index, (name, count) in enumerate(counts.items())
    )


def _estimates(result: Comparison) -> str:
    landfills = {party.party: party.landfill for party in result.parties}
    against = {each.y: each for each in result.agreements if each.basis == "per_person" and each.x == "submitted"}
    decay, revised = against["decay"], against["revised"]
    sound = {code for code in decay.parties if not landfills[code].decay_caveat}
    within = f"submitted emissions are within {percent(result.agreement_tolerance)} of"
    sentences = []
    if revised.parties:
        count = f"{len(revised.agreeing)} of {_parties(len(revised.parties))}"
        sentences.append(f"For {count}, {within} Tier 1 with revised inputs.")
    if sound:
        which = " whose deposits are known well enough" if len(sound) < len(decay.parties) else ""
        count = f"{len(sound & set(decay.agreeing))} of {_parties(len(sound))}{which}"
        sentences.append(f"For {count}, {within} first-order decay.")
    if not sentences:
        return ""
    if all(landfills[code].published for code in revised.parties or decay.parties):
        sentences.append("Both are published figures.")
    if implied := sum(each.calculated_basis == "implied" for each in landfills.values()):
        sentences.append(
            f"For {_parties(implied)}, Tier 1 uses the carbon content that their own tables imply. "
            "That shows what the method changes, and cannot confirm the level."
        )
    if any(each.screening for each in landfills.values()):
        sentences.append("An estimate that uses default values is only a screening estimate.")
    return " ".join(sentences)


def _trends(result: Comparison) -> str:
    known = tables.trend_ratios(result)
    if len(known) < 2:
        return ""
    low, high = (extreme(known, key=known.__getitem__) for extreme in (min, max))
    return (
        f"Emissions per capita are below the base year's in {sum(ratio < 1 for ratio in known.values())} of "
        f"{_parties(len(known))}. The ratio runs from {number(known[low], 2)} ({low}) to "
        f"{number(known[high], 3)} ({high})."
    )


def _recovery(result: Comparison) -> str:
    shares = tables.recovery_shares(result)
    above = [code for code, share in shares.items() if share > (result.recovery_limit or 1)]
    unknown, partly, none = (tables.recovering(result, status) for status in ("unknown", "partly known", "none"))
    sentences = [
        shares
        and f"Landfill methane is recovered in {_parties(len(shares))}; the median share is "
        f"{percent(median(shares.values()))}.",
        above and f"It is above the limit of {percent(result.recovery_limit)} in {tables.some(above)}.",
        unknown and f"The amount recovered is unknown for {tables.some(unknown)}.",
        partly and f"It is known only in part for {tables.some(partly)}.",
        none and f"None is recovered in {tables.some(none)}.",
    ]
    return " ".join(sentence for sentence in sentences if isinstance(sentence, str))


def _incineration(result: Comparison) -> str:
    groups = tables.by_burning(result)
    if list(groups) == [tables.BURNING["no data"]]:
        return ""
    return f"Where it is reported: {_tally({name.lower(): len(parties) for name, parties in groups.items()})}."


def _findings(result: Comparison) -> str:
    errors, warnings = tables.findings(result, "error"), tables.findings(result, "warning")
    if not errors and not warnings:
        return "The rules that could be run found no error and gave no warning."
    concerned = sorted({party.party for party, _ in errors})
    return (
        f"Over all years, the rules found {counted(len(errors), 'error')} and {counted(len(warnings), 'warning')}."
        + f" The errors concern {tables.some(concerned)}." * bool(errors)
    )

"""A Party's landfill methane: the audit's estimates per person and per tonne, its method and its recovery."""

import re
from statistics import fmean

from auditor.comparison.result import Estimates, Landfill, Recovery, RecoveryStatus
from auditor.comparison.subject import Subject, in_kg
from auditor.engine.filing import Entry, is_positive, keys_of
from auditor.facts import categories
from auditor.facts.keys import NOTHING, WITHHELD, parse_keys
from auditor.facts.measures import BLANK, GREENHOUSE_GASES, RECOVERY
from auditor.subjects.landfill.indicators.parameters import recovery_share
from auditor.subjects.landfill.inputs import DEFAULT
from auditor.subjects.landfill.result import Parameter
from auditor.subjects.landfill.sites import KINDS, LANDFILLS

TIERS = ("Tier 1", "Tier 2", "Tier 3")
OTHER_METHOD, NOT_KNOWN = "Another method", "Not known"
PUBLISHED = {
    basis: {estimate: f"published_{estimate}_{basis}" for estimate in ("submitted", "calculated", "revised")}
    for basis in ("per_person", "per_tonne")
}
_TIER = re.compile(r"\b(?:t|tier ?)([123])[a-c]?\b", re.IGNORECASE)
_NO_METHOD = ("", "unknown", "no data", BLANK)


def landfill(subject: Subject) -> Landfill:
    method = stated_methods(subject, LANDFILLS, ("CH4",)) or stated_methods(subject, "5.A.1", ("CH4",))
    group = method_group(method)
    published = {
        basis: Estimates(**{estimate: subject.amount(LANDFILLS, measure) for estimate, measure in measures.items()})
        for basis, measures in PUBLISHED.items()
    }
    if any(figures != Estimates() for figures in published.values()):
        kt = Estimates(submitted=subject.amount(LANDFILLS, "emissions", "CH4"))
        return Landfill(method=method, method_group=group, landfilled_kt=None, kt=kt, published=True, **published)
    row = next((each for each in subject.audit.landfill_methane if each.year == subject.year), None)
    amounts = row.model_dump(include=set(Estimates.model_fields)) if row else {}
    tonnage, is_default = _tonnage(subject)
    balance = subject.balance
    of_carbon = ("calculated_basis", "calculated_carbon", "revised_carbon")
    names = (*of_carbon, "loose_fit", "repairs", "screening", "caveat", "missing")
    return Landfill(
        method=method,
        method_group=group,
        landfilled_kt=tonnage,
        kt=Estimates(**amounts),
        per_person=Estimates(**{name: subject.per_person(kt) for name, kt in amounts.items()}),
        per_tonne=Estimates(**{name: in_kg(kt, tonnage) for name, kt in amounts.items()}),
        default_tonnage=is_default,
        decay_caveat=_decay_caveat(subject),
        calculated_low_kt=balance.calculated_low if balance else None,
        calculated_high_kt=balance.calculated_high if balance else None,
        doc_range=_doc_range(balance.calculated_inputs) if balance else None,
        **{name: getattr(balance, name) for name in names if balance},
    )


def _doc_range(inputs: list[Parameter]) -> tuple[float, float] | None:
    tonnages = {each.category: each.value for each in inputs if each.name == "activity"}
    docs = [each for each in inputs if each.name == "doc" and tonnages.get(each.category, 0) > 0]
    if all(each.low is None for each in docs):
        return None
    weights = [tonnages[each.category] for each in docs]
    lows = [each.value if each.low is None else each.low for each in docs]
    return fmean(lows, weights), fmean([each.high or each.value for each in docs], weights)


def _decay_caveat(subject: Subject) -> str:
    years = subject.audit.decay.years if subject.audit.decay else []
    row = next((each for each in years if each.year == subject.year), None)
    if row is None or row.emitted is None or row.comparable:
        return ""
    return row.caveat or "The year's own deposit is not known."


def _tonnage(subject: Subject) -> tuple[float | None, bool]:
    balance = subject.balance
    if not balance or balance.landfilled_kt is None:
        return subject.amount(LANDFILLS, "activity"), False
    origins = {entry.origin for entry in balance.revised_inputs if entry.name == "activity"}
    return balance.landfilled_kt, DEFAULT in origins


def stated_methods(subject: Subject, category: str, gases: tuple[str, ...] = GREENHOUSE_GASES) -> str:
    """The methods named for any of the gases, without notation keys."""
    entries = [subject.entry(category, "method", gas) for gas in gases]
    names = [name.strip() for entry in entries if entry and entry.text != BLANK for name in entry.text.split(",")]
    return ", ".join(dict.fromkeys(name for name in names if name and not parse_keys(name)))


def methods(subject: Subject) -> dict[str, str]:
    return {category: named for category in categories.MAIN if (named := stated_methods(subject, category))}


def method_group(method: str) -> str:
    """The highest tier that is named."""
    if tiers := _TIER.findall(method):
        return TIERS[int(max(tiers)) - 1]
    return NOT_KNOWN if method.casefold() in _NO_METHOD else OTHER_METHOD


def recovery(subject: Subject) -> Recovery | None:
    """None if the input says nothing on recovery."""
    entries = [entry for site in KINDS for measure in RECOVERY if (entry := subject.entry(site, measure, "CH4"))]
    if not entries:
        return None
    rows = recovery_share(subject.stage).rows
    rows = rows[rows["filing"].eq(subject.filing.number) & rows["year"].eq(subject.year)]
    rows = rows[rows["category"].eq(LANDFILLS) & rows["item"].eq("")]
    totals = {measure: entry for measure in RECOVERY if (entry := subject.entry(LANDFILLS, measure, "CH4"))}
    status = _recovery_status(subject, list(totals.values()) or entries)
    is_known = status != "unknown" and not rows.empty
    return Recovery(
        flared_kt=subject.amount(LANDFILLS, "flared", "CH4"),
        energy_kt=subject.amount(LANDFILLS, "energy_recovery", "CH4"),
        recovered_kt=rows["recovery"].iloc[0] if is_known else None,
        share=(rows["recovery"] / rows["generated"]).iloc[0] if is_known else None,
        keys=",".join(sorted({key for entry in totals.values() for key in keys_of(entry)})),
        status=status,
        flared_keys=totals["flared"].keys if "flared" in totals else "",
        energy_keys=totals["energy_recovery"].keys if "energy_recovery" in totals else "",
    )


def _recovery_status(subject: Subject, totals: list[Entry]) -> RecoveryStatus:
    """Only NO, NA and zero say that nothing is recovered. IE beside a number is taken to be in that number."""
    emitting = [site for site in KINDS if is_positive(subject.entry(site, "emissions", "CH4"))]
    below = {key for site in emitting for measure in RECOVERY for key in keys_of(subject.entry(site, measure, "CH4"))}
    # A confidential part may be in its total, but one that is not estimated cannot.
    keys = {key for entry in totals for key in keys_of(entry)} | (below & {"NE"})
    if any(entry.is_number and entry.amount for entry in totals):
        return "reported" if keys.isdisjoint(WITHHELD) else "partly known"
    return "none" if keys | below <= NOTHING and not any(entry.text for entry in totals) else "unknown"

"""What the table of findings says where the reviewer has typed nothing."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

from auditor.engine.result import Finding
from auditor.facts import categories, measures, scope
from auditor.facts.inventory import SECTORS
from auditor.groups import by_key
from auditor.review.following import RECALCULATION, every, family
from auditor.wording import listing, number, years_in_words

if TYPE_CHECKING:
    from auditor.result import Audit

DRAFT = "[Draft]"
_STORED_CARBON = "5.F"
_WHOLES = {sector.code: scope.in_words([name]) for name, sector in SECTORS.items()}
_WHOLES[categories.NATIONAL] = "the national total"
_SENTENCES = re.compile(r"(?<=\.) (?=[A-Z])")
_ORDER = re.compile(r"(If [^,]+, )?((\w+).*)")


def drafts(audit: Audit) -> dict[str, str]:
    """By id, for the findings that are not closed."""
    verbs = {rule.remedy.split()[0].lower() for rule in audit.rules if rule.remedy.strip()}
    return {each.id: _draft(each, _made(audit, each), verbs) for each in audit.findings if not each.is_closed}


def _made(audit: Audit, finding: Finding) -> list[str]:
    """Its technical corrections, each with the latest year that it changes."""
    ids, made = {each.id for each in every([finding])}, []
    for correction in (each for each in audit.corrections if each.id in ids):
        if changed := [year for year in correction.years if year.difference_kt_co2e]:
            kt, year = changed[-1].difference_kt_co2e, changed[-1].year
            made.append(
                f"{correction.number} ({number(abs(kt), 3)} kt CO2 eq {'more' if kt > 0 else 'less'} in {year})"
            )
    return made


def uncapitalised(sentence: str) -> str:
    """Unless it starts with a name such as DOC."""
    return sentence[:1].lower() + sentence[1:] if sentence[1:2].islower() else sentence


def subject(finding: Finding) -> str:
    """Its figures, rows and years: "the CH4 and N2O emissions under 5.B.1 (composting) in 2007-2022"."""
    rows = [row for row in family(finding) if finding.minor or not row.minor]
    own = [row for row in rows if row is finding or not any(_is_total_of(row, other) for other in rows)]
    alike = by_key(((row.category, row.item, row.measure), row) for row in own)
    places: dict[tuple[str, str], list[str]] = {}
    for group in alike.values():
        years = years_in_words(year for row in group for year in row.years)
        place = _place(group[0], is_first=not places)
        places.setdefault((_figure(group), years), []).append(place)
    spans = {years for _, years in places}
    *most, last = (
        _joined(_joined(figure, "under", listing(named)), "in", years * (len(spans) > 1))
        for (figure, years), named in places.items()
    )
    whole = f"{'; '.join(most)}{';' if most[1:] else ','} and {last}" if most else last
    return _joined(whole, "in", spans.pop()) if len(spans) == 1 else whole


def _joined(first: str, word: str, second: str) -> str:
    return f" {word} ".join(filter(None, (first, second)))


def _is_total_of(row: Finding, other: Finding) -> bool:
    if (row.measure, row.gas) != (other.measure, other.gas) or row.item:
        return False
    return bool(other.item) if row.category == other.category else categories.is_under(other.category, row.category)


def _figure(rows: list[Finding]) -> str:
    lead, gases = rows[0], listing(sorted({row.gas for row in rows} - {""}))
    if lead.measure not in measures.MEASURES or lead.measure.startswith("previous"):
        return gases
    if lead.measure == "emissions" and lead.category.startswith(_STORED_CARBON):
        return "the carbon reported"
    # Such a rule is about flaring and use together, and leads with the cell of either.
    measure = "recovered" if lead.measure in measures.RECOVERY and "recovery" in lead.rule else lead.measure
    plural = "s" * (" and " in gases and measure in ("ief", "method"))
    name = measures.label(measure, gases, category=lead.category) + plural
    return f"the recalculated {name}" if lead.rule == RECALCULATION else f"the {name}"


def _place(row: Finding, is_first: bool) -> str:
    if row.category in _WHOLES and not row.item:
        return _WHOLES[row.category]
    return categories.label(row.category, row.item) if is_first else row.category + f" ({row.item})" * bool(row.item)


def _draft(finding: Finding, corrections: list[str], verbs: set[str]) -> str:
    """Decision 18/CMA.1, annex, paragraph 162(d): a recommendation for a "shall", an encouragement for any other."""
    urges = "recommends that the Party" if finding.is_mandatory else "encourages the Party to"
    first, *further = _SENTENCES.split(finding.remedy or "Address this point in its next submission.")
    opening = f"For {about}, the" if (about := subject(finding)) else "The"
    sentences = [f"{opening} review team {urges} {uncapitalised(first)}"]
    for sentence in further:
        order = _ORDER.fullmatch(sentence.replace("Do not ", "Take care not to "))
        if order and order[3].lower() in (*verbs, "take", "complete", "recalculate"):
            sentence = f"{order[1] + 'it' if order[1] else 'It also'} {urges} {uncapitalised(order[2])}"
        sentences.append(sentence)
    if corrections:
        named = f"technical correction{'s' if corrections[1:] else ''} {listing(corrections)}"
        sentences.append(f"It also {urges} revise the estimate, taking into account {named}.")
    elif finding.status == "answered" and finding.answer:
        sentences.append(f"It also {urges} include in its inventory report the information provided during the review.")
    return " ".join(sentences)

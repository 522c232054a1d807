"""Merge one submission's flags into findings, in the order in which a reviewer should read them."""

import hashlib
import math
from collections import Counter
from collections.abc import Callable, Hashable, Iterable
from typing import Literal

from auditor.engine import describe
from auditor.engine.causes import grouped
from auditor.engine.describe import explanations
from auditor.engine.filing import Filing
from auditor.engine.flags import Flag, Subject
from auditor.engine.result import Finding, Point
from auditor.engine.stages import Reported
from auditor.facts import categories, measures
from auditor.reference import provisions
from auditor.wording import listing

_LIKES_NAMED = 4


def findings_of(stage: Reported, filing: Filing, flags: list[Flag]) -> list[Finding]:
    flags = sorted(flags, key=lambda flag: flag.weight, reverse=True)
    speaker = _speakers(flag for flag in flags if flag.cause is None)
    families = [
        grouped(family, lambda flag: flag.subject)
        for family in grouped(flags, lambda flag: speaker[flag.root.subject]).values()
    ]
    appearances = Counter(subject for family in families for subject in family)
    findings = []
    for family in families:
        head = speaker[next(iter(family.values()))[0].root.subject]
        # Where one subject both stands alone and follows from a cause, the cause tells the two apart.
        consequences = [
            _finding(stage, filing, members, told_apart_by=head if appearances[subject] > 1 else None)
            for subject, members in family.items()
            if subject != head
        ]
        own = sorted(family[head], key=lambda flag: flag.cause is not None)
        likes = [members[0] for subject, members in family.items() if subject != head and speaker.get(subject) == head]
        finding = _finding(stage, filing, own, likes=likes, consequences=consequences)
        findings.append(((*own[0].weight[:3], len(finding.years)), finding))
    return [finding for _, finding in sorted(findings, key=lambda pair: pair[0], reverse=True)]


def _speakers(causes: Iterable[Flag]) -> dict[Subject, Subject]:
    """For each subject, the one that speaks for it: itself, or the weightiest of its like."""
    first: dict[Hashable, Subject] = {}
    speakers: dict[Subject, Subject] = {}
    for flag in causes:
        _, rule, category, item, measure, gas = flag.subject
        shared = flag.rule.once_for
        likeness = (
            rule,
            categories.main_category(category) if "rows" in shared else (category, item),
            "measures" in shared or measure,
            "gases" in shared or gas,
        )
        speakers.setdefault(flag.subject, first.setdefault(likeness, flag.subject))
    return speakers


def _finding(
    stage: Reported,
    filing: Filing,
    flags: list[Flag],
    told_apart_by: Subject | None = None,
    likes: Iterable[Flag] = (),
    consequences: Iterable[Finding] = (),
) -> Finding:
    lead, figures = flags[0], stage.figures
    rule = lead.rule
    years = sorted({flag.year for flag in flags})
    cited = [describe.cited(stage, flag) for flag in (lead, *sorted(flags[1:], key=lambda flag: flag.period))]
    effect = None if math.isnan(lead.effect) else lead.effect
    series = _series(filing, lead)
    return Finding(
        id=digest(filing.party.code, *lead.subject[1:], *(told_apart_by or ())[1:]),
        fingerprint=_fingerprint(stage, flags),
        year_fingerprints={
            year: _fingerprint(stage, own) for year, own in grouped(flags, lambda flag: flag.year).items()
        },
        rule=rule.name,
        title=rule.title,
        severity=lead.severity,
        principle=rule.principle,
        basis=provisions.for_filing(lead.basis, filing.era, filing.party.annex_i, filing.submission),
        category=lead.category,
        item=lead.item,
        measure=lead.measure,
        gas=lead.gas,
        years=years,
        cells=list(dict.fromkeys(describe.place(*fact) for facts in cited for fact in facts)),
        message=describe.message(figures, lead, years) + _also(lead, list(likes)),
        question=describe.question(figures, lead, years),
        effect_kt_co2e=None if effect is None else abs(effect),
        direction=None if not effect or not lead.directed else _direction(effect),
        significant=lead.significant,
        evidence=[describe.evidence(*fact) for fact in cited[0]],
        series=series,
        series_unit=lead.unit if series else "",
        explanations=explanations(stage, lead),
        consequences=list(consequences),
    )


def _direction(effect: float) -> Literal["underestimate", "overestimate"]:
    return "overestimate" if effect > 0 else "underestimate"


def _also(lead: Flag, likes: list[Flag]) -> str:
    """Name the other figures and rows that the finding speaks for."""

    def others(name: Callable[[Flag], str]) -> str:
        names = list(dict.fromkeys(name(flag) for flag in (lead, *likes)))[1:]
        if len(names) > _LIKES_NAMED:
            names[_LIKES_NAMED - 1 :] = [f"{len(names) - _LIKES_NAMED + 1} more"]
        return listing(names)

    figures = others(lambda flag: measures.label(flag.measure, flag.gas))
    rows = others(lambda flag: f"{flag.category} ({flag.item})" if flag.item else flag.category)
    named = ", and ".join(filter(None, (figures and f"for the {figures}", rows and f"in {rows}")))
    return f" The same question arises {named}." if named else ""


def _series(filing: Filing, flag: Flag) -> list[Point]:
    _, _, category, item, measure, gas = flag.subject
    entries = {
        year: filing.entry(year, category, measure, item, gas) for year in filing.years(category, measure, gas, item)
    }
    return [Point(year=year, value=entry.amount) for year, entry in entries.items() if entry and entry.is_number]


def _fingerprint(stage: Reported, flags: list[Flag]) -> str:
    """From the figures alone, so that it stays when a file is renamed or a row moves."""
    column = stage.figures.column
    return digest(
        *sorted(
            f"{flag.year} {column('amount')[fact]:.10g} {column('keys')[fact]}{column('text')[fact]}"
            for flag in flags
            for fact in flag.facts
        )
    )


def digest(*parts: object) -> str:
    return hashlib.sha256("\x1f".join(map(str, parts)).encode()).hexdigest()[:12]

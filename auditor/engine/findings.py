"""Merge one submission's flags into findings, in the order in which a reviewer should read them."""

import hashlib
import math
from collections import Counter
from collections.abc import Hashable, Iterable, Sequence
from itertools import chain

from auditor.bundled import COMPILER
from auditor.engine import describe
from auditor.engine.charts import chart_of
from auditor.engine.describe import explanations
from auditor.engine.filing import Filing
from auditor.engine.flags import Flag, Topic, topics_of
from auditor.engine.result import Finding, Point
from auditor.engine.stages import Reported, table_7
from auditor.facts import categories, measures, tables
from auditor.facts.codes_of_2006 import own_code
from auditor.facts.figures import Figures
from auditor.facts.inventory import COMMON, GENERAL, audited, audited_sectors, is_in_depth, sector_of
from auditor.facts.records import SEVERITIES
from auditor.groups import grouped
from auditor.reference import provisions
from auditor.wording import listing, years_in_words

_LIKES_NAMED = 4
# So many events make a row erratic, and one question covers them.
_ERRATIC = 3


def findings_of(stage: Reported, filing: Filing, flags: list[Flag]) -> list[Finding]:
    flags = sorted(sorted(flags, key=lambda flag: flag.subject), key=lambda flag: flag.weight, reverse=True)
    topics = topics_of(flags)
    speaker = _speakers([flag for flag in flags if flag.cause is None], topics)
    families = {
        head: grouped(family, topics.__getitem__)
        for head, family in grouped(flags, lambda flag: speaker[topics[flag.root]]).items()
    }
    appearances = Counter(topic for family in families.values() for topic in family)
    findings = []
    for head, family in families.items():
        # Where one subject both stands alone and follows from a cause, the cause tells the two apart.
        consequences = [
            _finding(stage, filing, members, _id(filing, topic, *[head] * (appearances[topic] > 1)))
            for topic, members in family.items()
            if topic != head
        ]
        own = sorted(family[head], key=lambda flag: flag.cause is not None)
        likes = [members for topic, members in family.items() if topic != head and speaker.get(topic) == head]
        # A minor point adds nothing to a question that goes into the letter.
        likes = [members for members in likes if own[0].is_minor or not members[0].is_minor]
        finding = _finding(stage, filing, own, _id(filing, head), likes, consequences)
        shown = {"chart": chart_of(stage, filing, _lead(own), own), "covers": _covers(stage.figures, family.values())}
        # A finding stands as high as the largest effect that it speaks for.
        score = max(flag.score for flag in chain(*family.values()) if flag is own[0] or not math.isnan(flag.effect))
        if _is_in_key_category(stage, filing, finding):
            score *= stage.profile.priority.key_category_weight
        order = (own[0].weight[0], score, own[0].size, len(finding.years), finding.years[-1])
        findings.append(finding.model_copy(update=shown | {"order": order}))
    return in_order(findings) if is_in_depth() else _capped(in_order(findings), stage.profile.priority.most_warnings)


def _capped(findings: list[Finding], most: int) -> list[Finding]:
    """The warnings beyond the limit become notes. An error stays one."""
    return findings[:most] + [
        each.model_copy(update={"severity": "note", "order": (-SEVERITIES.index("note"), *each.order[1:])})
        if each.severity == "warning"
        else each
        for each in findings[most:]
    ]


def _is_in_key_category(stage: Reported, filing: Filing, finding: Finding) -> bool:
    """By Table 7 as filed, so that the order within a sector does not depend on the other sectors."""
    own_gas = finding.gas if finding.gas in COMMON["main_gases"] else measures.F_GASES
    return any(
        mark.text != "no"
        and categories.are_related(category, finding.category)
        and (not finding.gas or gas in (finding.gas, own_gas))
        and (not item or not finding.item or item in finding.item.split(categories.ITEM_SEPARATOR))
        for (category, item, gas), mark in table_7(stage, filing).items()
    )


def in_order(findings: Iterable[Finding]) -> list[Finding]:
    return sorted(findings, key=lambda finding: finding.order, reverse=True)


def _sector(category: str) -> str:
    """A cross-check may point at another sector's cell, and still belongs to the sector that is audited."""
    own, chosen = sector_of(category), audited_sectors()
    return own if own in (*chosen, GENERAL) else chosen[0]


def _covers(figures: Figures, family: Iterable[list[Flag]]) -> list[str]:
    """The population is printed in one category's table, but serves them all."""
    flags, category, measure = list(chain(*family)), figures.column("category"), figures.column("measure")
    cited = {category[fact] for flag in flags for fact in flag.facts if measure[fact] != "population"}
    own = {categories.main_category(flag.category) for flag in flags}
    return sorted(own | set(map(categories.main_category, cited)).intersection(audited("main")))


def _id(filing: Filing, *topics: Topic) -> str:
    """An event is known by its own first year, so that its id does not depend on the row's other events."""
    parts = [(*subject[1:], start) if start else subject[1:] for subject, start in topics]
    return digest(filing.party.code, *chain(*parts))


def _speakers(causes: list[Flag], topics: dict[Flag, Topic]) -> dict[Topic, Topic]:
    """For each topic, the one that speaks for it: itself, or the weightiest of its like."""
    first: dict[Hashable, Topic] = {}
    speakers: dict[Topic, Topic] = {}
    events = Counter(subject for subject, _ in {topics[flag] for flag in causes})
    latest = {topics[flag] for flag in causes if flag.in_latest_year}
    for flag in causes:
        shared, topic = flag.rule.once_for, topics[flag]
        # The latest year keeps a question of its own.
        is_erratic = events[flag.subject] >= _ERRATIC and topic not in latest
        likeness: tuple = (
            categories.main_category(flag.category) if "rows" in shared else (flag.category, flag.item),
            "measures" in shared or flag.measure,
            "gases" in shared or flag.gas,
            flag.rule.events and not is_erratic and flag.year,
        )
        # An event that goes into the letter keeps its own question, also if it is a note.
        is_small = flag.is_minor if flag.rule.events and flag.rule.likelihood else flag.severity == "note"
        if "notes" in shared and is_small and not (flag.rule.events and (flag.rule.name, *likeness) in first):
            # One answer can hardly cover two main categories.
            likeness = (categories.main_category(flag.category),)
        if "tables" in shared and sector_of(flag.category) != "waste":
            likeness = (flag.stage.figures.column("table")[flag.figure],)
        if "sector" in shared and sector_of(flag.category) != "waste" and flag.severity == "note":
            likeness = ()
        if topic not in speakers:
            speakers[topic] = first.setdefault(flag.asked_with or (flag.rule.name, *likeness), topic)
    return speakers


def _lead(flags: list[Flag]) -> Flag:
    """The weightiest year, unless the latest is nearly as weighty."""
    peak = flags[0]
    for flag in flags:
        as_weighty = (
            flag.severity == peak.severity and flag.significant == peak.significant and flag.size >= peak.size / 2
        )
        if flag.in_latest_year and as_weighty and flag.cause is peak.cause and not flag.rule.events:
            return flag
    return peak


def _finding(
    stage: Reported,
    filing: Filing,
    flags: list[Flag],
    identity: str,
    likes: Sequence[list[Flag]] = (),
    consequences: Sequence[Finding] = (),
) -> Finding:
    lead, figures = _lead(flags), stage.figures
    others = sorted((flag for flag in flags if flag is not lead), key=lambda flag: flag.period)
    rule = lead.rule
    years = sorted({flag.year for flag in flags})
    cited = [describe.cited(stage, flag) for flag in (lead, *others)]
    effect = None if math.isnan(lead.effect) else lead.effect
    code = own_code(lead.category, lead.item) if filing.era == tables.IPCC else ""
    own = f" The code of {lead.category} in the 2006 IPCC Guidelines is {code}." * (code not in ("", lead.category))
    series, quoted = _series(filing, lead), explanations(stage, lead)
    # What the Party says on the very cell counts, whichever rule found it.
    on_the_cell = [each for each in consequences if each.cells[:1] == [describe.place(*cited[0][0])]]
    for other in (other for each in on_the_cell for other in each.explanations):
        if not any(other.text in each.text for each in quoted):
            quoted = [*(each for each in quoted if each.text not in other.text), other]
    question = describe.question(figures, lead, years) + _asked_too(lead, years, likes)
    return Finding(
        id=identity,
        fingerprint=_fingerprint(stage, flags),
        year_fingerprints={
            year: _fingerprint(stage, own) for year, own in grouped(flags, lambda flag: flag.year).items()
        },
        rule=rule.name,
        title=rule.title,
        severity=lead.severity,
        minor=lead.severity == "note" and all(flag.is_minor for flag in flags),
        principle=rule.principle,
        basis=provisions.for_filing(lead.basis, filing.era, filing.party.annex_i, filing.submission),
        is_mandatory=provisions.is_mandatory(lead.basis),
        remedy=lead.remedy,
        effect_at_own_limit=lead.is_at_own_limit,
        sector=_sector(lead.category),
        category=lead.category,
        item=lead.item,
        measure=lead.measure,
        gas=lead.gas,
        years=years,
        cells=list(dict.fromkeys(describe.place(*fact) for facts in cited for fact in facts)),
        message=describe.message(figures, lead, years) + (also := _also(figures, lead, others, likes) + own),
        message_to_compiler=describe.message(figures, lead, years, COMPILER) + also,
        question=question + own + describe.about_quotations(quoted),
        effect_kt_co2e=None if effect is None else abs(effect),
        effect_conditional=lead.effect_conditional,
        effect_latest_kt_co2e=_size(flag for flag in flags if flag.in_latest_year),
        effect_base_kt_co2e=_size(flag for flag in flags if flag.in_base_year),
        direction=("overestimate" if effect > 0 else "underestimate") if effect and lead.directed else None,
        significant=lead.significant,
        threshold_kt_co2e=None if math.isnan(lead.threshold) else lead.threshold,
        evidence=[describe.evidence(stage, *fact) for fact in cited[0]],
        series=series,
        series_unit=lead.unit if series else "",
        explanations=quoted,
        consequences=list(consequences),
    )


def _size(flags: Iterable[Flag]) -> float | None:
    return max((abs(flag.effect) for flag in flags if not math.isnan(flag.effect)), default=None)


def _also(figures: Figures, lead: Flag, other_years: list[Flag], likes: Sequence[list[Flag]]) -> str:
    """With a brief, the message gives the figures of the other events and rows that the finding speaks for."""
    if not lead.rule.brief:
        return ""
    others = [*(other_years if lead.rule.events else ()), *map(_lead, likes)]
    briefs = dict.fromkeys((_apart(lead, flag), describe.brief(figures, flag)) for flag in (lead, *others))
    own_first = sorted(list(briefs)[1:], key=lambda pair: bool(pair[0]))
    named = [f"{f'for {name}' if name else 'in the same series'}, {brief}" for name, brief in own_first]
    return f" Similar cases: {'; '.join(_at_most(named, others))}." if named else ""


def _asked_too(lead: Flag, years: list[int], likes: Sequence[list[Flag]]) -> str:
    """The question names each other row that it covers, with its figure and years where those differ."""
    named = []
    for row, flags in grouped(chain(*likes), describe.row).items():
        figures = listing(dict.fromkeys(map(describe.figure, flags)))
        subject = row if figures == describe.figure(lead) else f"the {figures} of {row}"
        own_years = sorted({flag.year for flag in flags})
        named.append(subject if own_years == years else f"{subject} in {years_in_words(own_years)}")
    return f" The same question applies to {', and to '.join(_at_most(named, chain(*likes)))}." if named else ""


def _apart(lead: Flag, flag: Flag) -> str:
    """What sets a flag apart from the lead: its figure, its row, both or neither."""
    figure = f"the {describe.figure(flag)}" if describe.figure(flag) != describe.figure(lead) else ""
    return " of ".join(filter(None, (figure, describe.row(flag) if describe.row(flag) != describe.row(lead) else "")))


def _at_most(names: list[str], flags: Iterable[Flag]) -> list[str]:
    if len(names) <= _LIKES_NAMED:
        return names
    branches = listing(sorted({categories.branch(flag.category) for flag in flags}))
    return [*names[: _LIKES_NAMED - 1], f"{len(names) - _LIKES_NAMED + 1} more cases in {branches}"]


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

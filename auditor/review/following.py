"""Which of today's findings an entry is about, and whether the figures are those that its author saw.

A resubmission changes figures, and a release may split a finding, group rows otherwise or move a question to another
rule. So an entry names no finding for good: it holds what was seen, and is placed anew for each audit.
"""

from __future__ import annotations

import hashlib
import re
from collections.abc import Iterable, Iterator
from itertools import chain, combinations, islice
from typing import TYPE_CHECKING

from auditor.engine.result import Finding
from auditor.engine.statuses import OWN_RULE, Basis, Seen, entry_digest
from auditor.facts import categories, scope
from auditor.wording import number, year_spans

if TYPE_CHECKING:
    from auditor.result import Audit

RECALCULATION = "recalculation"
# Their findings come and go with --previous and --peers.
COMPARISONS = (RECALCULATION, "baseline-differs", "peer-outlier")
_GROUPINGS_TRIED = 2000
# What is seen must fit into a cell of Excel.
_LONGEST_TEXT, _MOST_DIGESTS = 2000, 1500
_NUMBER = re.compile(r"-?\d(?:[\d,.]*\d)?|\b[A-Z]{2}\b")


def every(findings: Iterable[Finding]) -> Iterator[Finding]:
    for finding in findings:
        yield finding
        yield from every(finding.consequences)


def family(finding: Finding) -> list[Finding]:
    """With the other rows for which it asks the same question."""
    return [finding, *(other for other in finding.consequences if other.rule == finding.rule)]


def basis_of(finding: Finding) -> Basis:
    rows = family(finding)
    years = sorted({year for row in rows for year in row.year_fingerprints})
    present = {year: [row for row in rows if year in row.year_fingerprints] for year in years}
    fits = sum(map(len, present.values())) <= _MOST_DIGESTS
    return Basis(
        fingerprint=finding.fingerprint,
        years=finding.years,
        by_year={year: _joint_digest(present[year], year) for year in years},
        by_row={year: [_row_digest(row, year) for row in present[year]] for year in years if fits},
    )


def _joint_digest(rows: Iterable[Finding], year: int) -> str:
    return entry_digest(",".join(sorted(row.year_fingerprints[year] for row in rows)))


def _row_digest(row: Finding, year: int) -> str:
    return _short(*_row(row), row.year_fingerprints[year])[:8]


def _row(finding: Finding | Seen) -> tuple[str, ...]:
    return finding.rule, finding.category, finding.item, finding.measure, finding.gas


def _short(*parts: str) -> str:
    return hashlib.sha256("\x1f".join(parts).encode()).hexdigest()[:12]


def figure_in(finding: Finding, year: int | None) -> str:
    """What the finding's lead figure is in that year, as far as the finding tells."""
    if finding.evidence and finding.evidence[0].year in (year, None):
        return finding.evidence[0].reported
    series = {point.year: number(point.value) for point in finding.series}
    if not finding.evidence or year not in series:
        return ""
    # The series tells only if it is of the lead figure, whose unit it then has.
    lead, space, unit = finding.evidence[0].reported.partition(" ")
    return series[year] + space + unit if series.get(finding.evidence[0].year or 0) == lead else ""


class Findings:
    """The findings that the rules made for one audit, consequences too."""

    def __init__(self, audit: Audit) -> None:
        self.audit = audit
        self.heads = [finding for finding in audit.findings if finding.rule != OWN_RULE]
        self.by_id = {finding.id: finding for finding in every(self.heads)}
        self._members: dict[tuple[str, int], set[str]] = {}

    def seen(self, finding: Finding) -> Seen:
        lead = finding.cells[0] if finding.cells else None
        quoted = finding.evidence[0] if finding.evidence else None
        others = [other for other in self.by_id.values() if other is not finding]
        return Seen(
            **finding.model_dump(include={"id", "sector", "rule", "severity", "category", "item", "measure", "gas"}),
            party=self.audit.party,
            submission=self.audit.submission,
            audited=self.audit.sectors,
            message=finding.message[:_LONGEST_TEXT],
            question=finding.question[:_LONGEST_TEXT],
            basis=basis_of(finding),
            lead=lead,
            year=quoted.year if quoted and quoted.year in finding.years else next(reversed(finding.years), None),
            figure=quoted.reported if quoted else "",
            has_effect=finding.effect_kt_co2e is not None,
            has_likes=len(family(finding)) > 1,
            rules_beside=sorted({other.rule for other in self.heads if other.cells[:1] == [lead]} - {finding.rule}),
            years_beside=sorted({year for other in others if _row(other) == _row(finding) for year in other.years}),
        )

    def heir(self, seen: Seen) -> Finding | None:
        """The finding itself, or the one that took over its lead cell: of the same rule first, else of another."""
        same, years = self.by_id.get(seen.id), set(seen.basis.years)
        if same and years <= set(same.years):
            return same
        # Another sector's finding on the same cell does not answer for one that was not looked for.
        is_checked = scope.is_checked(seen.sector, self.audit.sectors, seen.audited)
        able = (each for each in self.by_id.values() if is_checked or each.sector == seen.sector)
        in_years = [finding for finding in able if not years.isdisjoint(finding.years)]
        kin = [each for each in in_years if self.is_same_row(seen, each) or _is_renamed(seen, each)]

        def nearness(finding: Finding) -> tuple[bool, ...]:
            leads, has_year = finding.cells[:1] == [seen.lead], seen.year in finding.years
            return leads, has_year, seen.lead in finding.cells, finding is same

        nearest = max(kin, key=nearness, default=None)
        if nearest and any(nearness(nearest)[:2]):
            return nearest
        if taker := next((each for each in in_years if self._takes_over(seen, each)), None):
            return taker
        # Once a row's first event is mended, its second one inherits the id, but not what was said.
        return nearest or (same if same and set(same.years).isdisjoint(seen.years_beside) else None)

    def is_same_row(self, seen: Seen, finding: Finding) -> bool:
        """Format 1 does not name the measure, but its ids are made from it."""
        return seen.id == finding.id or _row(seen) == _row(finding) or seen.id == self.plain_id(finding)

    def plain_id(self, finding: Finding) -> str:
        return _short(self.audit.party, *_row(finding))

    def _takes_over(self, seen: Seen, finding: Finding) -> bool:
        # A finding that stood beside it had a row of its own, and asks something else.
        if finding.rule in (seen.rule, RECALCULATION, *seen.rules_beside) or not _has_place(seen, finding):
            return False
        if seen.rule in COMPARISONS and any(each.rule == seen.rule for each in self.audit.not_run):
            return False
        return finding.cells[0] == seen.lead or (seen.year in finding.years and _has_figure(seen, finding))

    def change(self, seen: Seen, finding: Finding, settled: Iterable[Seen] = ()) -> tuple[str, set[int]]:
        """How the figures differ from those seen, and the new years. A year that has dropped out counts for nothing.

        `settled` are other findings that were closed, whose rows this one may have come to speak for.
        """
        then, now = seen.basis, basis_of(finding)
        if not (then.by_year and now.by_year):
            new = set(now.years) - set(then.years or now.years)
            is_same = then.fingerprint in ("", now.fingerprint) or (now.years != then.years and _quotes(seen, finding))
            return "" if is_same or new else "the figures have changed", new
        sightings = [seen, *(other for other in settled if other.rule == finding.rule)]
        unseen = {
            year
            for row in family(finding)
            for year in row.year_fingerprints
            if then.by_year.get(year) != now.by_year[year]
            and not any(self.covers(each, row, year) for each in sightings)
        }
        new, changed = unseen - then.by_year.keys(), unseen & then.by_year.keys()
        if changed and seen.rule not in ("", finding.rule):
            # The two rules read different cells, so only the lead cell can be compared.
            unsure = f"as a finding of {seen.rule}, whose figures may have been others"
            return "" if _has_figure(seen, finding) else f"that was {unsure}", new
        return f"the figures for {year_spans(changed)} have changed" if changed else "", new

    def is_split_off(self, seen: Seen, finding: Finding) -> bool:
        """Whether all its figures were among those of the finding that was seen."""
        if finding.rule != seen.rule or not (seen.has_likes or self.is_same_row(seen, finding)):
            return False
        figures = [(row, year) for row in family(finding) for year in row.year_fingerprints]
        return bool(figures) and all(self.covers(seen, row, year) for row, year in figures)

    def covers(self, seen: Seen, row: Finding, year: int) -> bool:
        """Whether that row's figures of that year were seen."""
        if seen.basis.by_row:
            return _row_digest(row, year) in seen.basis.by_row.get(year, ())
        if (joint := seen.basis.by_year.get(year)) is None:
            return False
        if (key := (seen.id + joint, year)) not in self._members:
            self._members[key] = self._grouping(seen, year, joint)
        if members := self._members[key]:
            return row.id in members
        # A row of the old family may no longer be flagged, and then no grouping gives its digest.
        if not (seen.has_likes and self.is_same_row(seen, row)):
            return False
        return row.fingerprint == seen.basis.fingerprint or (row.years != seen.basis.years and _quotes(seen, row))

    def _grouping(self, seen: Seen, year: int, joint: str) -> set[str]:
        """Format 1 has one digest for all rows: find the rows that give it."""
        rows = [each for each in self.by_id.values() if each.rule == seen.rule and year in each.year_fingerprints]
        own = [each for each in rows if self.is_same_row(seen, each)]
        main = categories.main_category(seen.category)
        likes = [each for each in rows if seen.has_likes and each not in own]
        near = [each for each in likes if categories.are_related(main, categories.main_category(each.category))]
        for pool in (own + near, own + likes):
            # The likeliest come first: all of them, a single one, all but one.
            sizes = sorted(range(1, len(pool) + 1), key=lambda size: min(size, len(pool) - size))
            for group in islice(chain.from_iterable(combinations(pool, size) for size in sizes), _GROUPINGS_TRIED):
                if _joint_digest(group, year) == joint:
                    return {each.id for each in group}
        return set()


def _has_place(seen: Seen, finding: Finding) -> bool:
    """Whether it leads with the same cell of the same table, in a file of whatever name."""
    if not (seen.lead and finding.cells):
        return False
    lead, mains = finding.cells[0], map(categories.main_category, (seen.category, finding.category))
    return (lead.sheet, lead.cell) == (seen.lead.sheet, seen.lead.cell) and categories.are_related(*mains)


def _is_renamed(seen: Seen, finding: Finding) -> bool:
    if (finding.rule, finding.gas) != (seen.rule, seen.gas) or seen.measure not in ("", finding.measure):
        return False
    # Another row moves into the place of one that is deleted, but not with its figure.
    return _has_place(seen, finding) and _has_figure(seen, finding)


def _has_figure(seen: Seen, finding: Finding) -> bool:
    """Format 1 holds the lead figure only in its message."""
    known = {seen.figure} if seen.figure else set(_NUMBER.findall(seen.message))
    values = [point.value for point in finding.series if point.year == seen.year]
    spellings = {figure_in(finding, seen.year), *(number(value, digits) for value in values for digits in (3, 4, 5))}
    return not known.isdisjoint(spellings - {""})


def _quotes(seen: Seen, finding: Finding) -> bool:
    return seen.year in finding.years and _has_figure(seen, finding)

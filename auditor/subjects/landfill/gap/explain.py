"""Explain the gap between the submitted methane and first-order decay."""

import math
from collections.abc import Iterator
from itertools import product

import numpy as np

from auditor.engine.filing import Entry
from auditor.engine.stages import Repaired, cached_per_stage
from auditor.facts import categories, tables
from auditor.facts.measures import FRACTION, MEASURES, MUNICIPAL, WASTES
from auditor.reference import decay as reference
from auditor.reference import editions, landfill
from auditor.subjects.landfill.decay import decay
from auditor.subjects.landfill.gap.closers import ParameterChange, Rerun
from auditor.subjects.landfill.gap.result import Closer, Gap, GapKind, SiteGap
from auditor.subjects.landfill.inputs import DECAY, Inputs, from_sheet
from auditor.subjects.landfill.misplaced_doc import evidence_of_doc
from auditor.subjects.landfill.recovery import stated_recovery
from auditor.subjects.landfill.result import Decay, DecayYear
from auditor.subjects.landfill.sites import KINDS, LANDFILLS, uses_mass_balance

# Rounded inputs give a gap of this size.
NO_GAP = 0.005
_FEWEST_YEARS = 3
_MOST_CLOSERS = 6
_LONGEST_DELAY = 24.0


@cached_per_stage
def gap(stage: Repaired, filing_number: int) -> Gap | None:
    """None if no year can be compared."""
    found, filing = decay(stage, filing_number), stage.filings[filing_number]
    rows = [
        # Sites for which no deposit is known are not in the model.
        row.model_copy(update={"submitted": row.submitted - row.submitted_without_deposits})
        for row in found.years
        if row.comparable and row.submitted is not None and not uses_mass_balance(stage, filing, row.year)
    ]
    if not any(row.submitted and row.submitted > 0 for row in rows):
        return None
    rerun, inputs = Rerun(found, rows), Inputs(stage, filing, DECAY)
    size, years = rerun.size(rerun.emitted), [row.year for row in rows]
    kind, odd = _kind(rerun, size)
    emitting = np.flatnonzero(rerun.emitted > 0).tolist()
    ratios = (rerun.submitted[emitting] / rerun.emitted[emitting]).tolist() or [None]
    return Gap(
        years=years,
        kind=kind,
        size=size,
        level=float(rerun.submitted.sum() / rerun.emitted.sum()) if emitting else None,
        first_ratio=ratios[0],
        last_ratio=ratios[-1],
        odd_years=sorted(years[at] for at in odd),
        sites=_by_site(inputs, rerun, rows),
        closers=[] if kind == "none" else [*_known(inputs, found, rerun, years), *_closers(inputs, found, rerun, size)],
    )


def gap_with_sheet(stage: Repaired, filing_number: int) -> Gap | None:
    """None without typed figures, among which a slip could be."""
    typed = stage.figures.column("origin")[stage.figures.column("filing") == filing_number]
    return gap(stage, filing_number) if typed.any() else None


@cached_per_stage
def slip_entries(stage: Repaired, filing_number: int) -> dict[int, Entry]:
    """By year, the figure of the parameter sheet that explains the gap; empty if none does."""
    found = gap_with_sheet(stage, filing_number)
    if found is None or not found.closers or not (slip := found.closers[0]).is_slip:
        return {}
    sites = list(dict.fromkeys(stream.site for stream in decay(stage, filing_number).streams))
    return _typed(Inputs(stage, stage.filings[filing_number], DECAY), sites, slip)


def _kind(rerun: Rerun, size: float) -> tuple[GapKind, list[int]]:
    differences = np.abs(rerun.submitted - rerun.emitted)
    apart = np.flatnonzero(differences > NO_GAP * np.abs(rerun.submitted)).tolist()
    if not apart:
        return "none", []
    if len(differences) < _FEWEST_YEARS:
        return "too few years", []
    worst = np.flatnonzero(differences > differences.max() / 4).tolist()
    if len(worst) <= max(1, len(differences) // 10) and np.median(differences) < differences.max() / 10:
        return "single years", worst
    if size <= NO_GAP:
        return "none", []
    left = rerun.size(rerun.level_only())
    return "level" if left < min(size / 3, 0.1) else "trend" if left > 0.8 * size else "level and trend", []


def _by_site(inputs: Inputs, rerun: Rerun, rows: list[DecayYear]) -> list[SiteGap]:
    """At the deepest rows for which the tables give emissions."""
    filing = inputs.filing

    def row_of(site: str) -> str:
        printed = (code for code in categories.lineage(site) if filing.years(code, "emissions", "CH4"))
        return next(printed, LANDFILLS)

    codes = [row_of(site) for site in rerun.sites]
    # A row that holds another stands for both.
    codes = [next(code for code in reversed(categories.lineage(own)) if code in codes) for own in codes]
    if len(set(codes)) < 2:
        return []
    generated, found = rerun.generated.sum(axis=1), []
    unoxidised = (generated * (1 - rerun.in_years("oxidation")[:, 0])).T
    recoveries = [stated_recovery(filing, row.year) for row in rows]
    for code in dict.fromkeys(codes):
        own, pairs = np.array(codes) == code, {}
        for at, (row, recovery) in enumerate(zip(rows, recoveries, strict=True)):
            entry, here = filing.entry(row.year, code, "emissions", gas="CH4"), generated[own, at].sum()
            if entry is None or not entry.is_number:
                continue
            if recovery and recovery.rows.keys() & set(codes):
                recovered = recovery.at(code)
            else:
                recovered = rerun.recovered[at] * here / generated[:, at].sum() if here else 0.0
            pairs[row.year] = entry.amount, max(1 - recovered / here, 0) * unoxidised[at, own].sum() if here else 0.0
        if pairs:
            submitted, recomputed = np.mean(list(pairs.values()), axis=0).tolist()
            found.append(SiteGap(site=code, years=list(pairs), submitted=submitted, recomputed=recomputed))
    return found


def _known(inputs: Inputs, found: Decay, rerun: Rerun, years: list[int]) -> Iterator[Closer]:
    """The supplied inputs that differ from the tables, each in the last year in which it does."""
    filed = inputs.stage.filings[inputs.filing.number]
    supplied = {row.year: row.landfilled_kt for row in found.history if row.origin == "sheet"}
    for name, site in (("activity", ""), *product(("mcf", "docf"), rerun.sites)):
        differing = []
        for year in supplied.keys() & years:
            entry = filed.entry(year, site or LANDFILLS, name)
            given = inputs.given(year, site, name) if site else None
            used = supplied[year] if not site else given and given.value
            # A cell that holds DOC says nothing about DOCf.
            if entry and used and not (name == "docf" and evidence_of_doc(inputs.stage, filed, entry)):
                differing += [(year, used, entry)] if abs(entry.amount / used - 1) > NO_GAP else []
        # A few odd years are slips, which the other closers find.
        if len(differing) > sum(filed.entry(year, site or LANDFILLS, name) is not None for year in years) / 2:
            year, used, entry = max(differing)
            left = rerun.size(rerun.scaled(entry.amount / used, site))
            yield Closer(name=name, site=site, year=year, used=used, needed=entry.amount, remaining=left, is_known=True)


def _closers(inputs: Inputs, found: Decay, rerun: Rerun, size: float) -> list[Closer]:
    closers = [
        closer
        for change in rerun.changes(with_delay=inputs.has("delay_months"))
        if (closer := _closer(inputs, found, rerun, change, size))
    ]

    def rank(closer: Closer) -> tuple[bool, int, bool]:
        inside = (closer.low or 0) <= closer.needed <= (closer.high or math.inf)
        return not closer.is_slip, round(closer.remaining / NO_GAP), not inside

    return sorted(closers, key=lambda closer: (*rank(closer), closer.remaining))[:_MOST_CLOSERS]


def _closer(inputs: Inputs, found: Decay, rerun: Rerun, change: ParameterChange, size: float) -> Closer | None:
    most = 1.0 if change.name in MEASURES and MEASURES[change.name].unit == FRACTION else math.inf
    needed = min(max(change.needed, 0.0), _LONGEST_DELAY if change.name == "delay_months" else most)
    if not needed and change.name not in ("oxidation", "recovered", "delay_months"):
        return None
    if (remaining := rerun.size(change.emitted_at(needed))) > size / 2:
        return None
    low, high = _usual(inputs, found, change)
    entries = _typed(inputs, rerun.sites, change)
    is_slip = False
    if entries and low is not None and high is not None and not low * (1 - 1e-9) <= change.used <= high * (1 + 1e-9):
        is_slip = rerun.size(change.emitted_at(min(max(needed, low), high))) <= size / 2
    if change.year and not is_slip:
        # Among so many years, some deposit could always be bent to fit.
        return None
    return Closer(
        name=change.name,
        material=change.material,
        site=change.site,
        year=change.year,
        used=change.used,
        needed=needed,
        remaining=remaining,
        low=low,
        high=high,
        is_slip=is_slip,
        cells=[entries[max(entries)].place] if entries else [],
    )


def _typed(inputs: Inputs, sites: list[str], of: ParameterChange | Closer) -> dict[int, Entry]:
    """By year, the figure of the parameter sheet that the model takes for this very input."""
    if of.year:
        return _odd_deposit(inputs, of.year)
    found = {}
    if inputs.has(of.name, [of.material]) and (of.material or not inputs.has(of.name, WASTES)):
        for year in inputs.filing.all_years:
            given = (inputs.given(year, code, of.name, of.material) for code in ([of.site] if of.site else sites))
            entry = max((one for one in given if one and one.entries), key=lambda one: one.value, default=None)
            if entry and from_sheet(inputs.stage, entry.entries[0]):
                found[year] = entry.entries[0]
    return found


def _odd_deposit(inputs: Inputs, year: int) -> dict[int, Entry]:
    """Of the tonnages that were typed for the year, the one that is furthest from the year before or after."""
    filing, found = inputs.filing, []
    rows = [(LANDFILLS, item) for item in WASTES] + [(code, "") for code in KINDS]
    for code, item in rows:
        before, own, after = (
            next((one for one in filing.entries(at, code, "activity", item) if from_sheet(inputs.stage, one)), None)
            for at in (year - 1, year, year + 1)
        )
        if (
            own
            and own.is_number
            and own.table == tables.FLAT
            and (beside := [one.amount for one in (before, after) if one and one.is_number])
        ):
            found.append((round(abs(own.amount - float(np.mean(beside))), 6), own))
    return {year: max(found, key=lambda pair: pair[0])[1]} if found else {}


def _usual(inputs: Inputs, found: Decay, change: ParameterChange) -> tuple[float | None, float | None]:
    edition, material = inputs.stage.profile.edition, change.material
    if change.year:
        beside = [row.landfilled_kt or 0.0 for row in found.history if abs(row.year - change.year) == 1]
        return (float(np.mean(beside)) / 2, float(np.mean(beside)) * 2) if beside else (None, None)
    if change.name == "doc":
        is_mixed = material in ("", MUNICIPAL)
        default = reference.doc_across_regions(edition) if is_mixed else reference.doc_ranges(edition).get(material)
    elif change.name == "k":
        default = reference.decay_rate(edition, material, *inputs.defaults.climate[0])
    elif change.name == "mcf":
        ends = (reference.mcf_nearest(edition, change.site, end) for end in landfill.mcf_span(edition, change.site))
        lowest, highest = ends
        return lowest.low, highest.high
    elif change.name in ("docf", "methane_fraction"):
        return _around_default(inputs, change)
    elif change.name in ("oxidation", "delay_months"):
        return 0.0, landfill.parameter(edition, change.name.replace("oxidation", "oxidation_under_cover")).value
    else:
        return None, None
    return (default.low, default.high) if default else (None, None)


def _around_default(inputs: Inputs, change: ParameterChange) -> tuple[float, float]:
    """A DOCf by material is a choice of the 2019 Refinement, whatever the profile."""
    edition = inputs.stage.profile.edition
    value, spread = landfill.parameter(edition, change.name).value, reference.spread(edition, change.name)
    refined = landfill.parameter(editions.edition("ipcc-2019"), change.name, change.material)
    return min(value * (1 - spread), refined.low or math.inf), max(value * (1 + spread), refined.high or 0.0)

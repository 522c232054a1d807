"""What a submission reports now, beside what was reported before: by the previous filing, or by its own Table 8."""

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from auditor.engine.filing import SAME, Entry, Filing, counted, in_table, is_positive, keys_of
from auditor.engine.stages import Reported, kept
from auditor.facts import categories, tables
from auditor.facts.measures import GREENHOUSE_GASES
from auditor.facts.records import Notice
from auditor.reference.gwp import REPORTS, Gwps, gwps
from auditor.subjects.recalculations.drivers import Drivers, Move, drivers
from auditor.subjects.recalculations.result import Breakdown, Movement, Recalculation, Recalculations
from auditor.wording import listing

_PARTS = [part for main in categories.MAIN for part in categories.children(main)]


@dataclass(frozen=True)
class Change:
    """One emission, then and now. `before` and `after` are kt of gas, with a notation key as 0."""

    year: int
    category: str
    gas: str
    before: float
    after: float
    old: Entry
    new: Entry
    # Table 8's own column for the latest submission; None for a change against a filing.
    restated: Entry | None = None

    @property
    def place(self) -> tuple[int, str, str]:
        return self.year, self.category, self.gas

    @property
    def difference(self) -> float:
        # Where Table 8's own columns agree, a gap lies between two tables of one submission, and is no recalculation.
        unchanged = math.isclose(counted(self.restated), counted(self.old), rel_tol=SAME)
        return 0.0 if unchanged or math.isclose(self.after, self.before, rel_tol=SAME) else self.after - self.before


def filings_of_party(stage: Reported, filing: Filing) -> list[Filing]:
    offered = stage.previous.filings if stage.previous else []
    return [other for other in offered if other.party.code == filing.party.code]


def previous_filing(stage: Reported, filing: Filing) -> Filing | None:
    """The Party's latest earlier submission, else one of the same year. One that names no year counts as earliest."""
    now = filing.submission or math.inf
    usable = [other for other in filings_of_party(stage, filing) if (other.submission or 0) <= now]
    return max(usable, key=lambda other: ((other.submission or 0) < now, other.submission or 0), default=None)


@kept
def against_filing(stage: Reported, filing_number: int) -> list[Change]:
    """Each main category, and each of its parts, that both submissions report."""
    filing = stage.filings[filing_number]
    earlier = previous_filing(stage, filing)
    if earlier is None:
        return []
    changes = []
    for year in sorted(set(filing.all_years) & set(earlier.all_years)):
        for category in (*categories.MAIN, *_PARTS):
            for gas in GREENHOUSE_GASES:
                old, new = (each.entry(year, category, "emissions", gas=gas) for each in (earlier, filing))
                if old and new and _comparable(old, new):
                    changes.append(Change(year, category, gas, counted(old), counted(new), old, new))
    return changes


def compared_filing(stage: Reported, filing: Filing) -> Filing | None:
    """The previous filing, if it shares any emission with this one."""
    return previous_filing(stage, filing) if against_filing(stage, filing.number) else None


@kept
def against_table_8(stage: Reported, filing_number: int) -> list[Change]:
    filing = stage.filings[filing_number]
    potentials = table_8_gwps(filing)
    columns = list(_table_8(filing))
    # A submission's last year has no earlier figure, and some workbooks fill its column with keys or zeros.
    recalculated = {year for year, _, _, old, _ in columns if is_positive(old)}
    changes = []
    for year, category, gas, old, restated in columns:
        new = filing.entry(year, category, "emissions", gas=gas)
        if year in recalculated and new and _comparable(old, new) and keys_of(old) != {"NA"}:
            before = counted(old) / potentials.of(gas)
            changes.append(Change(year, category, gas, before, counted(new), old, new, restated))
    return changes


def deciding(stage: Reported, filing_number: int) -> list[Change]:
    """The changes that the findings rest on: a previous filing decides, and Table 8 stands in for it."""
    return against_filing(stage, filing_number) or against_table_8(stage, filing_number)


def both_baselines(stage: Reported, filing_number: int) -> list[tuple[Change, Change]]:
    """The figures that Table 8 and the previous filing both give, in that order."""
    filed = {change.place: change for change in against_filing(stage, filing_number)}
    stated = against_table_8(stage, filing_number)
    return [(change, filed[change.place]) for change in stated if change.place in filed]


def baseline_difference(stated: Change, filed: Change) -> float:
    """In kt of gas; 0 within the rounding of a table that was copied by hand."""
    return 0.0 if math.isclose(stated.before, filed.before, rel_tol=100 * SAME) else abs(stated.before - filed.before)


def table_8_gwps(filing: Filing) -> Gwps:
    """The GWPs of the column "previous submission".

    The reporting tools restate it in the current GWPs. Where one did not, the rows that were not recalculated differ
    from the latest column by exactly the ratio of two sets of GWPs.
    """
    candidates = [filing.gwps, *map(gwps, REPORTS)]
    votes = Counter(
        candidate
        for _, _, gas, old, restated in _table_8(filing)
        if gas != "CO2" and is_positive(old) and restated and is_positive(restated)
        for candidate in set(candidates)
        if math.isclose(old.amount / candidate.of(gas), restated.amount / filing.gwps.of(gas), rel_tol=10 * SAME)
    )
    return max(candidates, key=votes.__getitem__)


def _table_8(filing: Filing) -> Iterator[tuple[int, str, str, Entry, Entry | None]]:
    for category in categories.MAIN:
        for gas in GREENHOUSE_GASES:
            for year in filing.years(category, "previous_co2e", gas):
                latest = in_table(filing.entries(year, category, "emissions_co2e", gas=gas), tables.RECALCULATIONS)
                yield year, category, gas, filing.entries(year, category, "previous_co2e", gas=gas)[0], latest


def _comparable(old: Entry, new: Entry) -> bool:
    return (old.is_number or new.is_number) and not math.isnan(counted(old) + counted(new))


def build(stage: Reported, filing: Filing) -> Recalculations | None:
    changes = deciding(stage, filing.number)
    if not changes:
        return None
    earlier = compared_filing(stage, filing)
    limits = stage.thresholds(filing)
    in_table_8 = {
        stated.place: stated.before
        for stated, filed in both_baselines(stage, filing.number)
        if baseline_difference(stated, filed)
    }
    has_table_8 = bool(against_table_8(stage, filing.number))
    return Recalculations(
        baseline="filing" if earlier else "Table 8",
        previous_submission=earlier.submission if earlier else None,
        table_8_gwps=table_8_gwps(filing).report if has_table_8 else "",
        figures=[_figure(filing, change, limits[change.year], in_table_8.get(change.place)) for change in changes],
        breakdowns=_breakdowns(earlier, filing, changes) if earlier else [],
    )


def _figure(filing: Filing, change: Change, threshold: float, in_table_8: float | None) -> Recalculation:
    effect = change.difference * filing.gwps.of(change.gas)
    return Recalculation(
        year=change.year,
        category=change.category,
        gas=change.gas,
        previous=change.before,
        previous_keys=change.old.keys,
        latest=change.after,
        latest_keys=change.new.keys,
        effect_kt_co2e=effect,
        significant=None if math.isnan(threshold) else abs(effect) > threshold,
        cells=[change.new.place, change.old.place],
        previous_in_table_8=in_table_8,
    )


def _breakdowns(earlier: Filing, filing: Filing, changes: list[Change]) -> list[Breakdown]:
    mains = [change for change in changes if change.category in categories.MAIN]
    return [_breakdown(found) for change in mains for found in drivers(earlier, filing, *change.place)]


def _breakdown(found: Drivers) -> Breakdown:
    def movement(move: Move) -> Movement:
        return Movement(previous=move.before, latest=move.after, moved=move.moved)

    return Breakdown(
        year=found.year,
        category=found.category,
        gas=found.gas,
        emissions=movement(found.emissions),
        activity=found.activity and movement(found.activity),
        factor=found.factor and movement(found.factor),
        recovery=movement(found.recovery),
    )


def notices(stage: Reported, filing: Filing) -> list[Notice]:
    """Says so when --previous was given and could not be used for this submission."""
    if stage.previous is None or compared_filing(stage, filing):
        return []
    name, own = filing.party.name, filings_of_party(stage, filing)
    remedy = f"Give an earlier submission of {name} as --previous."
    if not own:
        held = sorted({other.party.name for other in stage.previous.filings})
        cause = f"--previous holds nothing of {name}, only {listing(held) if len(held) <= 3 else 'other Parties'}."
    elif previous_filing(stage, filing) is None:
        cause = f"--previous holds only a later submission of {name} ({own[0].submission}) than {filing.submission}."
        remedy = "Swap the two."
    else:
        cause = f"--previous shares no year's emissions with this submission of {name}."
        remedy = "Give the previous submission's last workbook, whose trend tables hold all years."
    if against_table_8(stage, filing.number):
        cause += " Recalculations are taken from Table 8 instead."
    return [Notice(severity="warning", cause=cause, remedy=remedy, party=filing.party.code)]

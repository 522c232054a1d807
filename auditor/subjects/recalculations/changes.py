"""What a submission reports now, beside what was reported before: by the previous filing, or by its own Table 8."""

import math
from collections import Counter
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from auditor.engine.filing import SAME, Entry, Filing, counted, in_table, is_positive, keys_of
from auditor.engine.stages import Reported, cached_per_stage, thresholds
from auditor.facts import categories, tables
from auditor.facts.inventory import audited
from auditor.facts.measures import IN_CO2E
from auditor.facts.records import Notice
from auditor.reference.gwp import REPORTS, Gwps, gwps
from auditor.subjects.recalculations.drivers import drivers
from auditor.subjects.recalculations.result import Recalculation, Recalculations
from auditor.wording import listing


class Compared(NamedTuple):
    """A recalculation with the two entries that it compares."""

    figure: Recalculation
    old: Entry
    new: Entry


def filings_of_party(stage: Reported, filing: Filing) -> list[Filing]:
    offered = stage.previous.filings if stage.previous else []
    return [other for other in offered if other.party.code == filing.party.code]


def previous_filing(stage: Reported, filing: Filing) -> Filing | None:
    """The Party's latest earlier submission, else one of the same year. One that names no year counts as earliest."""
    now = filing.submission or math.inf
    usable = [other for other in filings_of_party(stage, filing) if (other.submission or 0) <= now]
    return max(usable, key=lambda other: ((other.submission or 0) < now, other.submission or 0), default=None)


def _categories() -> list[str]:
    return [*audited("main"), *(part for main in audited("main") for part in categories.children(main))]


def potential(potentials: Gwps, gas: str) -> float:
    """Groups of gases are given in CO2 eq."""
    return 1.0 if gas in IN_CO2E else potentials.of(gas)


@cached_per_stage
def against_filing(stage: Reported, filing: Filing) -> list[Compared]:
    """Each main category, and each of its parts, that both submissions report."""
    earlier = previous_filing(stage, filing)
    if earlier is None:
        return []
    changes, years = [], sorted(set(filing.all_years) & set(earlier.all_years))
    for year, category, gas in product(years, _categories(), audited("gases")):
        old, new = (each.entry(year, category, "emissions", gas=gas) for each in (earlier, filing))
        if old and new and _comparable(old, new):
            changes.append(_compared(stage, filing, (year, category, gas), counted(old), old, new, same=False))
    return changes


@cached_per_stage
def against_table_8(stage: Reported, filing: Filing) -> list[Compared]:
    potentials, columns = table_8_gwps(filing), list(_table_8(filing))
    # A submission's last year has no earlier figure, and some workbooks fill its column with keys or zeros.
    recalculated = {year for year, _, _, old, _ in columns if is_positive(old)}
    changes = []
    for year, category, gas, old, restated in columns:
        new = filing.entry(year, category, "emissions_co2e" if gas in IN_CO2E else "emissions", gas=gas)
        if year in recalculated and new and _comparable(old, new) and keys_of(old) != {"NA"}:
            # Where Table 8's own columns agree, a gap lies between two tables of one submission: no recalculation.
            unchanged = math.isclose(counted(restated), counted(old), rel_tol=SAME)
            before = counted(old) / potential(potentials, gas)
            changes.append(_compared(stage, filing, (year, category, gas), before, old, new, unchanged))
    return changes


def _compared(
    stage: Reported, filing: Filing, place: tuple[int, str, str], before: float, old: Entry, new: Entry, same: bool
) -> Compared:
    (year, category, gas), after = place, counted(new)
    effect = (
        0.0 if same or math.isclose(after, before, rel_tol=SAME) else (after - before) * potential(filing.gwps, gas)
    )
    threshold = thresholds(stage, filing)[year]
    figure = Recalculation(
        year=year,
        category=category,
        gas=gas,
        previous=before,
        previous_keys=old.keys,
        latest=after,
        latest_keys=new.keys,
        effect_kt_co2e=effect,
        significant=None if math.isnan(threshold) else abs(effect) > threshold,
        cells=[new.place, old.place],
    )
    return Compared(figure, old, new)


def deciding(stage: Reported, filing: Filing) -> list[Compared]:
    """The changes that the findings rest on: a previous filing decides, and Table 8 stands in for it."""
    return against_filing(stage, filing) or against_table_8(stage, filing)


def both_baselines(stage: Reported, filing: Filing) -> list[tuple[Compared, Compared]]:
    """The figures that Table 8 and the previous filing both give, in that order."""
    filed = {each.figure.place: each for each in against_filing(stage, filing)}
    return [(each, filed[each.figure.place]) for each in against_table_8(stage, filing) if each.figure.place in filed]


def baseline_difference(stated: Compared, filed: Compared) -> float:
    """In kt of gas; 0 within the rounding of a table that was copied by hand."""
    one, other = stated.figure.previous, filed.figure.previous
    return 0.0 if math.isclose(one, other, rel_tol=100 * SAME) else abs(one - other)


def compared_filing(stage: Reported, filing: Filing) -> Filing | None:
    """The previous filing, if it shares any emission with this one."""
    return previous_filing(stage, filing) if against_filing(stage, filing) else None


def table_8_gwps(filing: Filing) -> Gwps:
    """The GWPs of the column "previous submission".

    The reporting tools restate it in the current GWPs. Where one did not, the rows that were not recalculated differ
    from the latest column by exactly the ratio of two sets of GWPs.
    """
    candidates = [filing.gwps, *map(gwps, REPORTS)]
    votes = Counter(
        candidate
        for _, _, gas, old, restated in _table_8(filing)
        if gas not in ("CO2", *IN_CO2E) and is_positive(old) and restated and is_positive(restated)
        for candidate in set(candidates)
        if math.isclose(old.amount / candidate.of(gas), restated.amount / filing.gwps.of(gas), rel_tol=10 * SAME)
    )
    return max(candidates, key=votes.__getitem__)


def _table_8(filing: Filing) -> Iterator[tuple[int, str, str, Entry, Entry | None]]:
    for category, gas in product(_categories(), (*audited("gases"), *IN_CO2E)):
        for year in filing.years(category, "previous_co2e", gas):
            latest = in_table(filing.entries(year, category, "emissions_co2e", gas=gas), tables.RECALCULATIONS)
            yield year, category, gas, filing.entries(year, category, "previous_co2e", gas=gas)[0], latest


def _comparable(old: Entry, new: Entry) -> bool:
    return (old.is_number or new.is_number) and not math.isnan(counted(old) + counted(new))


def build(stage: Reported, filing: Filing) -> Recalculations | None:
    figures = [each.figure for each in deciding(stage, filing)]
    if not figures:
        return None
    earlier = compared_filing(stage, filing)
    in_table_8 = {
        stated.figure.place: stated.figure.previous
        for stated, filed in both_baselines(stage, filing)
        if baseline_difference(stated, filed)
    }
    mains = [figure.place for figure in figures if categories.is_main(figure.category)]
    return Recalculations(
        baseline="filing" if earlier else "Table 8",
        previous_submission=earlier.submission if earlier else None,
        table_8_gwps=table_8_gwps(filing).report if against_table_8(stage, filing) else "",
        figures=[each.model_copy(update={"previous_in_table_8": in_table_8.get(each.place)}) for each in figures],
        breakdowns=[found for place in mains for found in drivers(earlier, filing, *place)] if earlier else [],
    )


def notices(stage: Reported, filing: Filing) -> list[Notice]:
    """Says so when --previous was given and could not be used for this submission."""
    if stage.previous is None or compared_filing(stage, filing):
        return []
    name, own = filing.party.name, filings_of_party(stage, filing)
    remedy = f"Give an earlier submission of {name} as --previous."
    if not own:
        held = sorted({other.party.name for other in stage.previous.filings})
        cause = f"--previous contains no data for {name}, only {listing(held) if len(held) <= 3 else 'other Parties'}."
    elif previous_filing(stage, filing) is None:
        cause = f"--previous contains only a later submission of {name} ({own[0].submission}) than {filing.submission}."
        remedy = "Swap the two."
    else:
        cause = f"--previous has no year of emissions in common with this submission of {name}."
        remedy = "Give the previous submission's last workbook, whose trend tables hold all years."
    if against_table_8(stage, filing):
        cause += " Recalculations are taken from Table 8 instead."
    return [Notice(severity="warning", cause=cause, remedy=remedy, party=filing.party.code)]

"""Sources that are not estimated: their likely level, alone and together (decision 18/CMA.1, annex, paragraph 32)."""

import math
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import pandas as pd

from auditor.engine.fields import Fields, described
from auditor.engine.filing import Filing, counted
from auditor.engine.indicators import Measurement, indicator
from auditor.engine.stages import Reported, cached_per_stage, thresholds
from auditor.facts import categories
from auditor.facts.figures import ABSENT, has_key
from auditor.facts.inventory import audited
from auditor.facts.measures import RECOVERY
from auditor.subjects.keys.reasons import Reason, reason_for, table_9
from auditor.subjects.keys.rows import Emission, at_default_factor, detailed_emissions, has_method, listed
from auditor.wording import listing, number

# What all such sources may add up to, as a share of the national total; twice that with flexibility.
_TOGETHER = 0.001
# Where the Party gives a reason, its figure of a year further off than this says nothing of the source left out.
_NEAR_YEARS = 5


class Level(NamedTuple):
    kt_co2e: float = math.nan
    # Completes "The likely level is ... kt CO2 eq, ".
    derived: str = ""
    fact: int = ABSENT
    is_stated: bool = False
    from_other_year: bool = False


def _likely_level(stage: Reported, cell: Emission) -> Level:
    """The Party's own level comes first, unless the tables show more than the threshold."""
    filing, reason = stage.filings[cell.filing], reason_for(stage, cell)
    derived = _derived_level(stage, filing, cell, reason)
    if math.isnan(reason.stated) or derived.kt_co2e > max(thresholds(stage, filing)[cell.year], reason.stated):
        return derived
    words = "as stated in the reason for NE, which may also cover other gases and rows"
    return Level(reason.stated, words, reason.fact, is_stated=True)


def _derived_level(stage: Reported, filing: Filing, cell: Emission, reason: Reason) -> Level:
    gwp, activity = filing.gwps.of(cell.gas), cell.beside(filing)
    if activity and (amount := at_default_factor(stage, cell)) > 0:
        words = f"if the IPCC default factor applies to all the activity data ({number(activity.amount)} kt)"
        return Level(amount * gwp, words, activity.id)
    for year in sorted(filing.all_years, key=lambda year: (year > cell.year, abs(year - cell.year))):
        entry = filing.positive(year, cell.category, "emissions", cell.item, cell.gas)
        if entry and (reason.fact == ABSENT or abs(year - cell.year) <= _NEAR_YEARS):
            return Level(entry.amount * gwp, f"from the figure reported for {year}", entry.id, from_other_year=True)
    return Level()


@cached_per_stage
def _left_out(stage: Reported) -> dict[tuple[int, int], dict[Emission, Level]]:
    """By filing and year."""
    rows = detailed_emissions(stage)
    found: dict[tuple[int, int], dict[Emission, Level]] = defaultdict(dict)
    for cell in listed(rows[has_method(rows) & has_key(rows["keys"], "NE")]):
        found[cell.filing, cell.year][cell] = _likely_level(stage, cell)
    return found


def _counted_once(levels: dict[Emission, Level]) -> dict[Emission, float]:
    """The known levels. Parties state the same one for each gas and row that it covers."""
    once = {
        (categories.main_category(cell.category), level.kt_co2e) if level.is_stated else cell.id: cell
        for cell, level in levels.items()
        if level.fact != ABSENT
    }
    return {cell: levels[cell].kt_co2e for cell in once.values()}


class Likely(Fields):
    likely: float = described("The likely level, in kt CO2 eq.")
    derived: str = described("How that level, or its largest part, was obtained.")


class NotEstimated(Likely):
    source: str = described("The category to which the threshold of significance is applied.")
    likely_in_source: float = described("The known levels of all that is NE in it, if they add up to more.")
    has_level: bool = described("Whether the likely level is known.")
    is_stated: bool = described("Whether that level is the one that the Party states.")
    from_other_year: bool = described("Whether it is the Party's figure for another year.")
    stated: float = described("The level that the Party states, in kt CO2 eq.")
    explained: bool = described("Whether Table 9 has an entry for the row, or the cell has a comment.")
    in_table_9: bool = described("Whether Table 9 has an entry for the row.")
    above_threshold: bool = described("Whether the known levels of the source exceed the threshold together.")


@indicator(needs="emissions that have an IPCC method", fields=NotEstimated)
def not_estimated_key(stage: Reported) -> Iterator[Measurement]:
    """1 where emissions that have an IPCC method are NE; otherwise 0."""
    rows = detailed_emissions(stage)
    yield from (Measurement(fact, 0.0) for fact in rows["id"][has_method(rows) & ~has_key(rows["keys"], "NE")].tolist())
    for (position, year), levels in _left_out(stage).items():
        filing = stage.filings[position]
        for cell, level in levels.items():
            same_source = {other: own for other, own in levels.items() if other.source == cell.source}
            reason, known = reason_for(stage, cell), sum(parts := _counted_once(same_source).values())
            fields = NotEstimated(
                likely=level.kt_co2e,
                derived=level.derived,
                source=cell.source,
                likely_in_source=math.nan if not known or known <= level.kt_co2e else known,
                has_level=level.fact != ABSENT,
                is_stated=level.is_stated,
                from_other_year=level.from_other_year,
                stated=reason.stated,
                explained=reason.fact != ABSENT,
                in_table_9=reason.in_table_9,
                above_threshold=known > thresholds(stage, filing)[year],
            )
            yield Measurement(
                cell.id,
                1.0,
                fields,
                expected={cell.id: level.kt_co2e / filing.gwps.of(cell.gas)},
                conditional=level.from_other_year,
                # The threshold applies to a source as a whole, for which its largest part speaks.
                size=known if level.kt_co2e >= max(parts, default=0) else level.kt_co2e,
                shows=(*(other.id for other in same_source), level.fact),
                explanation=reason.fact,
            )


class Together(Likely):
    sources: str = described("The categories whose levels are added up.")
    share: float = described("Their share of the national total.")
    allowed: float = described("The share that is allowed.")
    all_sized: bool = described("Whether every NE has a likely level.")


@indicator(needs="a national total, and an NE whose likely level the tables give", fields=Together)
def not_estimated_together(stage: Reported, filing: Filing) -> Iterator[Measurement]:
    """The likely levels of all that is NE in the latest year, over the share of the national total allowed for them."""
    year = stage.span(filing)[1]
    levels = _left_out(stage).get((filing.number, year), {})
    known = [cell for cell, level in levels.items() if level.fact != ABSENT]
    total = filing.positive(year, categories.NATIONAL, "national_total")
    if not known or total is None:
        return
    parts = _counted_once(levels)
    largest, *others = sorted(known, key=lambda cell: levels[cell].kt_co2e, reverse=True)
    fields = Together(
        sources=listing(sorted({cell.source.partition(" ")[0] for cell in known})),
        likely=sum(parts.values()),
        share=sum(parts.values()) / total.amount,
        allowed=_TOGETHER * (2 if stage.is_flexible(filing) else 1),
        derived=levels[largest].derived,
        all_sized=len(known) == len(levels),
    )
    expected = {cell.id: level / filing.gwps.of(cell.gas) for cell, level in parts.items()}
    cited = (*(cell.id for cell in others), total.id)
    yield Measurement(largest.id, fields.share / fields.allowed, fields, cites=cited, expected=expected)


class Listed(Fields):
    stated: float = described("The level that the entry states, in kt CO2 eq.")


@indicator(needs="an entry of Table 9 for a source that is not estimated", starts_from=("explanation",), fields=Listed)
def not_estimated_in_table_9_alone(stage: Reported, filing: Filing) -> Iterator[Measurement]:
    """1 where Table 9 of the latest year lists a source as not estimated, and no NE in the tables stands for it."""
    year = stage.span(filing)[1]
    entries = [entry for entry in table_9(stage)[filing.number, "NE"] if entry.year == year]
    rows = pd.concat([stage.figures.select(*RECOVERY), detailed_emissions(stage)])
    codes = set(
        rows["category"][rows["filing"].eq(filing.number) & rows["year"].eq(year) & has_key(rows["keys"], "NE")]
    )
    for entry in entries:
        row = filing.entry(year, entry.category, "emissions", gas=entry.gas)
        if row and categories.is_under(entry.category, *audited("main")):
            # An NE that has an entry of its own further down is not the one meant.
            deeper = {each.category for each in entries if not categories.is_under(entry.category, each.category)}
            meant = (code for code in codes if not categories.is_under(code, *deeper))
            is_shown = entry.beside_recovery or any(categories.are_related(code, entry.category) for code in meant)
            expected = {row.id: counted(row) + entry.stated / filing.gwps.of(entry.gas)}
            value, fields = float(not is_shown), Listed(stated=entry.stated)
            yield Measurement(row.id, value, fields, expected=expected, shows=(entry.id,), explanation=entry.id)

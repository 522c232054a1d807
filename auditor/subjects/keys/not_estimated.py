"""Sources that are not estimated: their likely level, alone and together (decision 18/CMA.1, annex, paragraph 32)."""

import math
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from auditor.engine.filing import Filing, is_positive, keys_of
from auditor.engine.indicators import Measured, Measurement, gathered, indicator
from auditor.engine.stages import Reported, cached_per_stage, thresholds
from auditor.facts import categories
from auditor.facts.figures import ABSENT, has_key
from auditor.facts.measures import RECOVERY
from auditor.methods.treatments import fossil_co2_factor, n2o_from_nitrogen, n2o_from_plants
from auditor.reference.editions import Default, Edition
from auditor.reference.treatments import burning_factor, fossil_carbon, solid, wastewater
from auditor.reference.values import kind_of_row
from auditor.subjects import population
from auditor.subjects.keys.reasons import Reason, left_out_as_small, reason_for, stated_level
from auditor.subjects.keys.rows import Emission, detailed_emissions, has_method, listed
from auditor.wording import listing, number

# What all such sources may add up to, as a share of the national total; twice that with flexibility.
_TOGETHER = 0.001
_NO_DEFAULT = Default("", math.nan)
_BIOLOGICAL = {"5.B.1": "composting", "5.B.2": "digestion"}
_BURNING = {"5.C.1": "incineration", "5.C.2": "open burning"}
# Parties list these under open burning, but they burn no waste and the Guidelines have no factor for them.
_FIRES = re.compile(r"^(?=.*\bfires?\b)(?!.*(landfill|swds|dump|waste))", re.IGNORECASE)
# Where the Party gives a reason, its figure of a year further off than this says nothing of the source left out.
_NEAR_YEARS = 5


class Level(NamedTuple):
    kt_co2e: float
    # Completes "its likely level is ... kt CO2 eq, ".
    derived: str
    fact: int
    # The Party's words, if the level is theirs. One statement often covers several gases and rows.
    statement: str = ""


def _together(levels: Iterable[Level | None]) -> float:
    return sum({level.statement or at: level.kt_co2e for at, level in enumerate(levels) if level}.values())


def tier_1_factor(edition: Edition, cell: Emission, gas: str) -> Default:
    """kt of the gas for each kt of activity; NaN where the default needs more than the tables give."""
    if cell.source in _BIOLOGICAL:
        biological = solid(edition, "biological_dry")[f"{_BIOLOGICAL[cell.source]} {gas}"]
        return Default(biological.source, biological.value / 1e3)
    if cell.source in _BURNING:
        practice, waste = _BURNING[cell.source], kind_of_row(edition, cell.category, cell.item)
        if gas != "CO2":
            factor = burning_factor(edition, practice, gas, waste)
            return Default(factor.source, factor.value / 1e6) if factor else _NO_DEFAULT
        if carbon := fossil_carbon(edition, waste) if waste != "other" else None:
            oxidised = solid(edition, "oxidised")[practice]
            return Default(oxidised.source, fossil_co2_factor(carbon.value, oxidised.value) / 1e3)
    if cell.activity_measure == "effluent_nitrogen":
        effluent = wastewater(edition, "n2o")["effluent"]
        return Default(effluent.source, n2o_from_nitrogen(1.0, effluent.value))
    return _NO_DEFAULT


def _likely_level(stage: Reported, cell: Emission, alike: list[Emission]) -> Level | None:
    """The Party's own level comes first, unless the tables show more than the threshold."""
    reason = reason_for(stage, cell)
    derived = None if _FIRES.search(cell.item) else _derived_level(stage, cell, alike, reason)
    threshold = thresholds(stage, stage.filings[cell.filing])[cell.year]
    if math.isnan(reason.stated) or (derived and derived.kt_co2e > max(threshold, reason.stated)):
        return derived
    return Level(
        reason.stated,
        "by the Party's own statement, which may cover other gases and rows too",
        reason.fact,
        stage.figures.column("text")[reason.fact],
    )


def _derived_level(stage: Reported, cell: Emission, alike: list[Emission], reason: Reason) -> Level | None:
    filing = stage.filings[cell.filing]
    gwp, activity = filing.gwps.of(cell.gas), cell.activity(filing)
    if (
        activity
        and is_positive(activity)
        and (per_kt := tier_1_factor(stage.profile.edition, cell, cell.gas)).value > 0
    ):
        derived = f"at the default factor of the {per_kt.edition} for the row's {number(activity.amount)} kt"
        return Level(activity.amount * per_kt.value * gwp, derived, activity.id)
    if cell.of_plants and (level := _of_plants(stage, filing, cell)):
        return level
    for year in sorted(filing.all_years, key=lambda year: (year > cell.year, abs(year - cell.year))):
        entry = filing.entry(year, cell.category, "emissions", cell.item, cell.gas)
        is_other_source = reason.ended or (reason.fact != ABSENT and abs(year - cell.year) > _NEAR_YEARS)
        if entry and is_positive(entry) and not is_other_source:
            return Level(entry.amount * gwp, f"going by the Party's own figure for {year}", entry.id)
    for other in alike if activity and is_positive(activity) else ():
        if activity and (treated := other.activity(filing)) and is_positive(treated):
            derived = f"at the Party's own factor for the row {other.item}"
            return Level(activity.amount * other.amount / treated.amount * gwp, derived, other.id)
    return None


def _of_plants(stage: Reported, filing: Filing, cell: Emission) -> Level | None:
    """2006 IPCC Guidelines, volume 5, equation 6.9."""
    edition, share = stage.profile.edition, filing.entry(cell.year, "5.D", "modern_plant_share")
    factor, people = wastewater(edition, "n2o").get("plants by person"), population.reference(stage, filing, cell.year)
    if not (factor and share and 0 < share.amount <= 1 and people > 0 and cell.source == "5.D.1"):
        return None
    served = people * share.amount * wastewater(edition, "protein")["industrial_protein_factor"].value
    derived = f"at the default factor of the {factor.edition} for plants that serve {share.amount:.0%} of the people"
    return Level(n2o_from_plants(served, factor.value) * filing.gwps.n2o, derived, share.id)


@cached_per_stage
def _left_out(stage: Reported) -> dict[tuple[int, int], dict[Emission, Level | None]]:
    """By filing and year."""
    rows = detailed_emissions(stage)
    found: dict[tuple[int, int], dict[Emission, Level | None]] = defaultdict(dict)
    added: dict[tuple, list[Emission]] = defaultdict(list)
    for cell in listed(rows[(rows["amount"] > 0) & rows["item"].ne("")].sort_values("amount", ascending=False)):
        added[cell.filing, cell.year, cell.category, cell.gas] += [cell] * bool(cell.row)
    for cell in listed(rows[has_method(rows) & has_key(rows["keys"], "NE")]):
        alike = added[cell.filing, cell.year, cell.category, cell.gas]
        found[cell.filing, cell.year][cell] = _likely_level(stage, cell, alike)
    return found


def _measured(stage: Reported, cell: Emission, of_year: dict[Emission, Level | None]) -> dict[str, object]:
    filing, level, reason = stage.filings[cell.filing], of_year[cell], reason_for(stage, cell)
    threshold = thresholds(stage, filing)[cell.year]
    same_source = {other: own for other, own in of_year.items() if other.source == cell.source}
    known, is_fire = _together(same_source.values()), bool(_FIRES.search(cell.item))
    is_stated = bool(level and level.statement)
    # Where nothing gives a level, the tonnage at which methane alone would reach the threshold gives a scale.
    unsized = not (known or is_fire) and any(other.gas == "CH4" for other in same_source)
    per_kt = (
        tier_1_factor(stage.profile.edition, cell, "CH4").value
        if unsized and cell.source in (*_BIOLOGICAL, "5.C.2")
        else math.nan
    )
    latest = filing.entry(stage.span(filing)[1], cell.category, "emissions", cell.item, cell.gas)
    return _fields(reason) | {
        "likely": level.kt_co2e if level else math.nan,
        "derived": level.derived if level else "",
        "source": cell.source,
        "likely_in_source": known if known > (level.kt_co2e if level else 0) else math.nan,
        "above_threshold": known > threshold,
        "is_stated": is_stated,
        "is_fire": is_fire,
        "tonnage_at_threshold": threshold / filing.gwps.ch4 / per_kt,
        "weighed_as": "dry" if cell.source in _BIOLOGICAL else "wet",
        "from_other_year": level is not None
        and not is_stated
        and bool(stage.figures.column("year")[level.fact] != cell.year),
        "goes_on": "NE" in keys_of(latest),
        "shows": (*(other.id for other in same_source), *([level.fact] if level else ())),
    }


def _fields(reason: Reason) -> dict[str, object]:
    return reason._asdict() | {"explained": reason.fact != ABSENT}


@indicator(needs="emissions that have an IPCC method")
def not_estimated_key(stage: Reported) -> Measured:
    """1 where emissions that have an IPCC method are NE; otherwise 0."""
    rows = detailed_emissions(stage)
    rows = rows[has_method(rows)]
    found = {cell.id: _measured(stage, cell, cells) for cells in _left_out(stage).values() for cell in cells}
    numbers = dict.fromkeys(("likely", "likely_in_source", "tonnage_at_threshold"), math.nan)
    words = dict.fromkeys(("derived", "source", "weighed_as"), "")
    marks = dict.fromkeys(("above_threshold", "from_other_year", "goes_on", "is_stated", "is_fire"), False)
    absent = _fields(Reason()) | numbers | words | marks | {"shows": ()}
    each = [found.get(fact, absent) for fact in rows["id"].tolist()]
    columns: dict[str, list] = {name: [fields[name] for fields in each] for name in absent}
    explanation, shows = columns.pop("fact"), columns.pop("shows")
    return Measured(
        rows.assign(**columns),
        value=has_key(rows["keys"], "NE"),
        effect=[-level for level in columns["likely"]],
        explanation=explanation,
        shows=shows,
    )


@indicator(needs="a national total, and an NE whose likely level the tables give")
def not_estimated_together(stage: Reported) -> Measured:
    """The likely levels of all that is NE in the latest year, over the share of the national total allowed for them."""

    def measurement(filing: Filing) -> Measurement | None:
        year = stage.span(filing)[1]
        cells = _left_out(stage).get((filing.number, year), {})
        levels = {cell: level.kt_co2e for cell, level in cells.items() if level}
        total = filing.entry(year, categories.NATIONAL, "national_total")
        if not levels or total is None or not is_positive(total):
            return None
        allowed, likely = _TOGETHER * (2 if stage.is_flexible(filing) else 1), _together(cells.values())
        largest, *others = sorted(levels, key=levels.__getitem__, reverse=True)
        fields = {
            "sources": listing(sorted({cell.source for cell in levels})),
            "likely": likely,
            "share": likely / total.amount,
            "allowed": allowed,
            "derived": getattr(cells[largest], "derived", ""),
            "all_sized": len(levels) == len(cells),
        }
        cited = (*(cell.id for cell in others), total.id)
        return Measurement(largest.id, likely / total.amount / allowed, fields, -likely, cited)

    defaults = {"sources": "", "derived": "", "likely": 0.0, "share": 0.0, "allowed": 0.0, "all_sized": True}
    return gathered(stage, filter(None, map(measurement, stage.filings)), defaults)


@indicator(needs="an entry of Table 9 that calls a source insignificant", starts_from=("explanation",))
def not_estimated_in_table_9_alone(stage: Reported) -> Measured:
    """1 where Table 9 of the latest year leaves a source out as small, and no NE in the tables stands for it."""
    rows = detailed_emissions(stage)
    cells = listed(rows[has_key(rows["keys"], "NE")])

    def measurements(filing: Filing) -> Iterator[Measurement]:
        year = stage.span(filing)[1]
        entries = left_out_as_small(stage, filing.number, year)
        own = [cell.category for cell in cells if (cell.filing, cell.year) == (filing.number, year)]
        for entry in entries:
            row = filing.entry(year, entry.category, "emissions", gas=entry.gas)
            if row is None or not categories.is_under(entry.category, *categories.MAIN):
                continue
            # An NE that has an entry of its own further down is not the one meant.
            deeper = {each.category for each in entries if not categories.is_under(entry.category, each.category)}
            shown = any(
                categories.are_related(code, entry.category) and not categories.is_under(code, *deeper) for code in own
            )
            # An entry for methane may be meant for the flaring of its row.
            shown |= any("NE" in keys_of(filing.entry(year, entry.category, name, gas=entry.gas)) for name in RECOVERY)
            level = stated_level(entry.text)
            yield Measurement(row.id, float(not shown), {"stated": level}, -level, (), (entry.id,), entry.id)

    return gathered(stage, (each for filing in stage.filings for each in measurements(filing)), {"stated": math.nan})

"""Sources that are not estimated: their likely level, alone and together (decision 18/CMA.1, annex, paragraph 32)."""

import math
from collections import defaultdict
from typing import NamedTuple

from auditor.engine.filing import Filing, is_positive, keys_of
from auditor.engine.indicators import Measured, Measurement, gathered, indicator
from auditor.engine.stages import Reported, kept, thresholds
from auditor.facts import categories
from auditor.facts.figures import ABSENT, has_key
from auditor.methods.treatments import fossil_co2_factor, n2o_from_nitrogen
from auditor.reference.editions import Default, Edition
from auditor.reference.treatments import burning_factor, fossil_carbon, solid, wastewater
from auditor.subjects.keys.reasons import Reason, reason_for
from auditor.subjects.keys.rows import Emission, detailed_emissions, has_method, listed
from auditor.subjects.treatments.rows import OTHER, kind_of_waste
from auditor.wording import listing, number

# What all such sources may add up to, as a share of the national total; twice that with flexibility.
_TOGETHER = 0.001
_NO_DEFAULT = Default("", math.nan)
_BIOLOGICAL = {"5.B.1": "composting", "5.B.2": "digestion"}
_BURNING = {"5.C.1": "incineration", "5.C.2": "open burning"}


class Level(NamedTuple):
    kt_co2e: float
    # Completes "its likely level is ... kt CO2 eq, ".
    derived: str
    fact: int


def _tier_1(edition: Edition, cell: Emission, gas: str) -> Default:
    """kt of the gas for each kt of activity; NaN where the default needs more than the tables give."""
    if cell.source in _BIOLOGICAL:
        biological = solid(edition, "biological_dry")[f"{_BIOLOGICAL[cell.source]} {gas}"]
        return Default(biological.source, biological.value / 1e3)
    if cell.source in _BURNING:
        practice, waste = _BURNING[cell.source], kind_of_waste(cell.category, cell.item)
        if gas != "CO2":
            factor = burning_factor(edition, practice, gas, waste)
            return Default(factor.source, factor.value / 1e6) if factor else _NO_DEFAULT
        if carbon := fossil_carbon(edition, waste) if waste != OTHER else None:
            oxidised = solid(edition, "oxidised")[practice]
            return Default(oxidised.source, fossil_co2_factor(carbon.value, oxidised.value) / 1e3)
    if cell.activity_measure == "effluent_nitrogen":
        effluent = wastewater(edition, "n2o")["effluent"]
        return Default(effluent.source, n2o_from_nitrogen(1.0, effluent.value))
    return _NO_DEFAULT


def _likely_level(stage: Reported, cell: Emission, alike: list[Emission]) -> Level | None:
    filing = stage.filings[cell.filing]
    gwp, activity = filing.gwps.of(cell.gas), cell.activity(filing)
    if activity and is_positive(activity) and (per_kt := _tier_1(stage.profile.edition, cell, cell.gas)).value > 0:
        derived = f"at the default factor of the {per_kt.edition} for the row's {number(activity.amount)} kt"
        return Level(activity.amount * per_kt.value * gwp, derived, activity.id)
    for year in sorted(filing.all_years, key=lambda year: (year > cell.year, abs(year - cell.year))):
        entry = filing.entry(year, cell.category, "emissions", cell.item, cell.gas)
        if entry and is_positive(entry):
            return Level(entry.amount * gwp, f"going by the Party's own figure for {year}", entry.id)
    for other in alike if activity and is_positive(activity) else ():
        if activity and (treated := other.activity(filing)) and is_positive(treated):
            derived = f"at the Party's own factor for the row {other.item}"
            return Level(activity.amount * other.amount / treated.amount * gwp, derived, other.id)
    return None


@kept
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
    known = [own.kt_co2e for own in same_source.values() if own]
    # Where nothing gives a level, the tonnage at which methane alone would reach the threshold gives a scale.
    unsized = not known and any(other.gas == "CH4" for other in same_source)
    per_kt = (
        _tier_1(stage.profile.edition, cell, "CH4").value
        if unsized and cell.source in (*_BIOLOGICAL, "5.C.2")
        else math.nan
    )
    latest = filing.entry(stage.span(filing)[1], cell.category, "emissions", cell.item, cell.gas)
    return _fields(reason) | {
        "likely": level.kt_co2e if level else math.nan,
        "derived": level.derived if level else "",
        "source": cell.source,
        "likely_in_source": sum(known) if len(known) > bool(level) else math.nan,
        "above_threshold": sum(known) > threshold,
        "tonnage_at_threshold": threshold / filing.gwps.ch4 / per_kt,
        "weighed_as": "dry" if cell.source in _BIOLOGICAL else "wet",
        "from_other_year": level is not None and bool(stage.figures.column("year")[level.fact] != cell.year),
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
    marks = dict.fromkeys(("above_threshold", "from_other_year", "goes_on"), False)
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
        allowed, likely = _TOGETHER * (2 if stage.is_flexible(filing) else 1), sum(levels.values())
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

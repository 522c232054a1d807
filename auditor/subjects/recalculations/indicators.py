"""Emissions against the previous submission's, in mass of gas."""

import math
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

import pandas as pd

from auditor.engine.filing import Entry, Filing, digits_to_tell_apart, shown
from auditor.engine.indicators import as_rows, indicator
from auditor.engine.stages import Reported
from auditor.facts import categories
from auditor.facts.figures import ABSENT
from auditor.subjects.recalculations import changes as recalculation
from auditor.subjects.recalculations.changes import Change
from auditor.subjects.recalculations.drivers import Drivers, Move, drivers
from auditor.wording import listing, number

_CHANGE_COLUMNS = {
    "directed": False,
    "change": "",
    "baseline": "",
    "has_threshold": False,
    "last_year": 0,
    "last_change": "",
    "is_last": False,
    "moved": "",
    "has_drivers": False,
    "old_id": ABSENT,
    "old_previous_id": ABSENT,
}


@indicator(needs="the previous submission (--previous), or its figures in Table 8")
def recalculated_share(stage: Reported) -> pd.DataFrame:
    """The change of an emission since the previous submission, as a share of the larger amount."""
    return as_rows(stage, (row for filing in stage.filings for row in _changes(stage, filing)), _CHANGE_COLUMNS)


def _changes(stage: Reported, filing: Filing) -> Iterator[dict[str, Any]]:
    changes = recalculation.deciding(stage, filing.number)
    if not changes:
        return
    earlier = recalculation.compared_filing(stage, filing)
    limits = stage.thresholds(filing)
    series = defaultdict(list)
    for change in _worth_judging(changes, filing, limits):
        series[change.category, change.gas].append(change)
    for (_, gas), years in series.items():
        last, moved = years[-1], _what_moved(earlier, filing, years, limits) if earlier else ""
        for change in years:
            yield {
                "id": change.new.id,
                "value": _gap(change.difference, change.before, change.after),
                "effect": change.difference * filing.gwps.of(gas),
                "change": _from_to(change),
                "baseline": _name_of(earlier) if earlier else "the previous submission, as Table 8 gives it",
                "has_threshold": not math.isnan(limits[change.year]),
                "last_year": last.year,
                "last_change": _from_to(last) if last.difference else "not at all",
                "is_last": change is last,
                "moved": moved,
                "has_drivers": bool(moved),
                "old_previous_id" if earlier else "old_id": change.old.id,
            }


def _worth_judging(changes: list[Change], filing: Filing, limits: dict[int, float]) -> list[Change]:
    """A main category speaks for its parts, unless their changes cancel."""
    quiet = {
        change.place for change in changes if abs(change.difference) * filing.gwps.of(change.gas) <= limits[change.year]
    }
    return [
        change
        for change in changes
        if change.category in categories.MAIN
        or (change.year, categories.main_category(change.category), change.gas) in quiet
    ]


def _gap(difference: float, first: float, second: float) -> float:
    return abs(difference) / max(abs(first), abs(second)) if difference else 0.0


def _amount(entry: Entry, amount: float, digits: int) -> str:
    return shown(entry._replace(amount=amount) if entry.is_number else entry, "kt", digits)


def _from_to(change: Change) -> str:
    digits = digits_to_tell_apart(change.before, change.after)
    before, after = _amount(change.old, change.before, digits), _amount(change.new, change.after, digits)
    share = f" ({_percent(change.after / change.before - 1)})" if change.before and change.after else ""
    return f"from {before.removesuffix(' kt') if change.new.is_number else before} to {after}{share}"


def _percent(share: float) -> str:
    return f"{'+' if share > 0 else ''}{number(100 * share, 2)}%"


def _name_of(earlier: Filing) -> str:
    return f"the {earlier.submission} submission" if earlier.submission else "the previous submission"


def _what_moved(earlier: Filing, filing: Filing, changes: list[Change], limits: dict[int, float]) -> str:
    """For the latest year that has background tables in both filings; a significant one, if there is any."""

    def order(change: Change) -> tuple[bool, int]:
        return abs(change.difference) * filing.gwps.of(change.gas) > limits[change.year], change.year

    for change in sorted(changes, key=order, reverse=True):
        if change.difference and (found := drivers(earlier, filing, *change.place)):
            return _in_words(found[0], change.category)
    return ""


def _in_words(found: Drivers, category: str) -> str:
    landfill = categories.is_under(category, "5.A")
    moves = {
        "the year's tonnage" if landfill else "activity data": found.activity,
        "the methane generated for each tonne" if landfill else "the factor": found.factor,
        "recovery": found.recovery if found.recovery.before or found.recovery.after else None,
    }
    moved = [f"{name} ({_step(move)})" for name, move in moves.items() if move and move.moved]
    steady = [name for name, move in moves.items() if move and not move.moved]
    if not moved:
        return ""
    place = "" if found.category == category else f" in {found.category}"
    return f"What moved{place} for {found.year}: {listing(moved)}" + (f"; not {' or '.join(steady)}" if steady else "")


def _step(move: Move) -> str:
    return "new" if move.share is None else _percent(move.share)


@indicator(needs="Table 8, and an earlier submission (--previous) with the same years", starts_from=("previous_co2e",))
def baseline_gap(stage: Reported) -> pd.DataFrame:
    """For each year, the weightiest gap between Table 8's previous figures and those of --previous, as a share."""
    columns = {"figure": "", "stated": "", "filed": "", "baseline": "", "old_previous_id": ABSENT}
    return as_rows(stage, (row for filing in stage.filings for row in _baselines(stage, filing)), columns)


def _baselines(stage: Reported, filing: Filing) -> Iterator[dict[str, Any]]:
    earlier = recalculation.previous_filing(stage, filing)
    # Table 8 never compares with another version of the same submission.
    if earlier is None or earlier.submission == filing.submission:
        return
    by_year = defaultdict(list)
    for stated, filed in recalculation.both_baselines(stage, filing.number):
        by_year[stated.year].append((stated, filed))
    for pairs in by_year.values():
        stated, filed = max(
            pairs, key=lambda pair: recalculation.baseline_difference(*pair) * filing.gwps.of(pair[0].gas)
        )
        digits = digits_to_tell_apart(stated.before, filed.before)
        yield {
            "id": stated.old.id,
            "category": "5",
            "gas": "",
            "value": _gap(recalculation.baseline_difference(stated, filed), stated.before, filed.before),
            "figure": f"{stated.gas} emissions of {categories.label(stated.category)}",
            "stated": _amount(stated.old, stated.before, digits),
            "filed": _amount(filed.old, filed.before, digits),
            "baseline": _name_of(earlier),
            "old_previous_id": filed.old.id,
        }

"""Emissions against the previous submission's, in mass of gas."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from auditor.engine.filing import Entry, Filing, digits_to_tell_apart, shown
from auditor.engine.indicators import Measured, Measurement, gathered, indicator
from auditor.engine.series import series_of
from auditor.engine.stages import Reported, cached_per_stage
from auditor.facts import categories
from auditor.facts.equations import counts_in_total
from auditor.facts.figures import ABSENT
from auditor.facts.measures import BLANK
from auditor.subjects.recalculations import changes
from auditor.subjects.recalculations.changes import Compared
from auditor.subjects.recalculations.drivers import drivers
from auditor.subjects.recalculations.result import Breakdown, Movement, Recalculation
from auditor.wording import listing, number, year_spans

_CHANGE_FIELDS = {
    **dict.fromkeys(("change", "baseline", "last_change", "base_change", "changed_years", "moved"), ""),
    **dict.fromkeys(("has_threshold", "is_last", "has_drivers", "has_base_change", "one_year_only"), False),
    "last_year": 0,
    "difference": 0.0,
}


@indicator(needs="the previous submission (--previous), or its figures in Table 8")
def recalculated_share(stage: Reported) -> Measured:
    """The change of an emission since the previous submission, as a share of the larger amount."""
    found = (row for filing in stage.filings for row in _changes(stage, filing))
    measured = gathered(stage, found, _CHANGE_FIELDS, directed=False)
    return replace(measured, is_latest=measured.rows["is_last"])


@indicator(needs="Table 8 for a year before the latest", starts_from=("previous_co2e",))
def table_8_empty(stage: Reported) -> Measured:
    """1 where Table 8 is blank for waste, and every other year's is too; otherwise 0."""
    rows = stage.figures.select("previous_co2e")
    rows = rows[rows["year"] < stage.of_filing(rows, lambda filing: stage.span(filing)[1])]
    has_any = rows["text"].ne(BLANK).groupby(rows["filing"]).transform("any")
    return Measured(rows, value=~has_any.astype(bool))


def _changes(stage: Reported, filing: Filing) -> Iterator[Measurement]:
    earlier, series = changes.compared_filing(stage, filing), defaultdict(list)
    base_year = stage.span(filing)[0]
    for compared in _worth_judging(changes.deciding(stage, filing)):
        series[compared.figure.category, compared.figure.gas].append(compared)
    for years in series.values():
        last, moved = years[-1], _what_moved(earlier, filing, [each.figure for each in years]) if earlier else ""
        base = next((each for each in years if each.figure.year == base_year and each.figure.effect_kt_co2e), None)
        sizes = sorted(abs(each.figure.effect_kt_co2e) for each in years)
        one_year_only = len(years) > 2 and sizes[-2] < sizes[-1] / 20
        changed = year_spans(each.figure.year for each in years if abs(each.figure.effect_kt_co2e) > sizes[-1] / 20)
        last_change = _from_to(last) if last.figure.effect_kt_co2e else "not at all"
        base_change = _from_to(base) if base else ""
        for compared in years:
            figure, old, new = compared
            fields = {
                "change": _from_to(compared),
                "difference": figure.latest - figure.previous if figure.effect_kt_co2e else 0.0,
                "baseline": _name_of(earlier) if earlier else "the previous submission, as Table 8 gives it",
                "has_threshold": figure.significant is not None,
                "last_year": last.figure.year,
                "last_change": last_change,
                "is_last": compared is last,
                "base_change": base_change,
                "has_base_change": base not in (None, compared) and not one_year_only,
                "one_year_only": one_year_only,
                "changed_years": changed,
                "moved": moved,
                "has_drivers": bool(moved),
            }
            share = _gap(figure.previous, figure.latest) if figure.effect_kt_co2e else 0.0
            cites, then = ((), old.id) if earlier else ((old.id,), ABSENT)
            yield Measurement(
                new.id, share, fields, figure.effect_kt_co2e, cites, _largest_row(stage, filing, figure), earlier=then
            )


@cached_per_stage
def _rows_below(stage: Reported, filing: Filing, category: str, gas: str) -> np.ndarray:
    """For each year, the largest emission at or below a category that sums no other."""
    grid = series_of(stage).grid
    own = (
        place for place in grid.places if (place.filing, place.measure, place.gas) == (filing.number, "emissions", gas)
    )
    lines = grid.lines(
        place for place in own if categories.is_under(place.category, category) and counts_in_total(place.category, gas)
    )
    amounts = np.where(grid.is_total[lines], 0.0, np.nan_to_num(np.abs(grid.amounts[lines])))
    return np.where(amounts.any(axis=0), grid.ids[lines[amounts.argmax(axis=0)], np.arange(len(grid.years))], ABSENT)


def _largest_row(stage: Reported, filing: Filing, figure: Recalculation) -> tuple[int, ...]:
    """Where in the background table to look first."""
    column = np.searchsorted(series_of(stage).grid.years, figure.year)
    return (int(_rows_below(stage, filing, figure.category, figure.gas)[column]),) if figure.effect_kt_co2e else ()


def _worth_judging(compared: list[Compared]) -> list[Compared]:
    """A main category speaks for its parts, unless their changes cancel."""
    quiet = {each.figure.place for each in compared if each.figure.significant is False}

    def counts(year: int, category: str, gas: str) -> bool:
        return category in categories.MAIN or (year, categories.main_category(category), gas) in quiet

    return [each for each in compared if counts(*each.figure.place)]


def _gap(first: float, second: float) -> float:
    return abs(second - first) / max(abs(first), abs(second))


def _amount(entry: Entry, amount: float, digits: int) -> str:
    return shown(entry._replace(amount=amount) if entry.is_number else entry, "kt", digits)


def _from_to(compared: Compared) -> str:
    figure, old, new = compared
    digits = digits_to_tell_apart(figure.previous, figure.latest)
    before, after = _amount(old, figure.previous, digits), _amount(new, figure.latest, digits)
    share = f" ({_percent(figure.latest / figure.previous - 1)})" if figure.previous and figure.latest else ""
    return f"from {before.removesuffix(' kt') if new.is_number else before} to {after}{share}"


def _percent(share: float) -> str:
    return f"{'+' if share > 0 else ''}{number(100 * share, 2)}%"


def _name_of(earlier: Filing) -> str:
    return f"the {earlier.submission} submission" if earlier.submission else "the previous submission"


def _what_moved(earlier: Filing, filing: Filing, figures: list[Recalculation]) -> str:
    """For the latest year that has background tables in both filings; a significant one, if there is any."""
    for figure in sorted(figures, key=lambda figure: (bool(figure.significant), figure.year), reverse=True):
        if figure.effect_kt_co2e and (found := drivers(earlier, filing, *figure.place)):
            return _in_words(found[0], figure.category)
    return ""


def _in_words(found: Breakdown, category: str) -> str:
    landfill = categories.is_under(category, "5.A")
    moves = {
        "the year's tonnage" if landfill else "activity data": found.activity,
        "the methane generated for each tonne" if landfill else "the factor": found.factor,
        "recovery": found.recovery if found.recovery.previous or found.recovery.latest else None,
    }
    moved = [f"{name} ({_step(move)})" for name, move in moves.items() if move and move.moved]
    steady = [name for name, move in moves.items() if move and not move.moved]
    if not moved:
        return ""
    place = "" if found.category == category else f" in {found.category}"
    return f"What moved{place} for {found.year}: {listing(moved)}" + (f"; not {' or '.join(steady)}" if steady else "")


def _step(move: Movement) -> str:
    return _percent(move.latest / move.previous - 1) if move.previous else "new"


@indicator(needs="Table 8, and an earlier submission (--previous) with the same years", starts_from=("previous_co2e",))
def baseline_gap(stage: Reported) -> Measured:
    """For each year, the weightiest gap between Table 8's previous figures and those of --previous, as a share."""
    fields = dict.fromkeys(("figure", "stated", "filed", "baseline"), "")
    return gathered(stage, (row for filing in stage.filings for row in _baselines(stage, filing)), fields)


def _baselines(stage: Reported, filing: Filing) -> Iterator[Measurement]:
    earlier = changes.previous_filing(stage, filing)
    # Table 8 never compares with another version of the same submission.
    if earlier is None or earlier.submission == filing.submission:
        return
    by_year = defaultdict(list)
    for stated, filed in changes.both_baselines(stage, filing):
        by_year[stated.figure.year].append((stated, filed))
    for pairs in by_year.values():
        stated, filed = max(
            pairs, key=lambda pair: changes.baseline_difference(*pair) * filing.gwps.of(pair[0].figure.gas)
        )
        one, other = stated.figure.previous, filed.figure.previous
        digits = digits_to_tell_apart(one, other)
        fields = {
            "category": categories.SECTOR,
            "gas": "",
            "figure": f"{stated.figure.gas} emissions of {categories.label(stated.figure.category)}",
            "stated": _amount(stated.old, one, digits),
            "filed": _amount(filed.old, other, digits),
            "baseline": _name_of(earlier),
        }
        gap = _gap(one, other) if changes.baseline_difference(stated, filed) else 0.0
        yield Measurement(stated.old.id, gap, fields, earlier=filed.old.id)

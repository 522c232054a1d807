"""Emissions against the previous submission's, in mass of gas."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from auditor.engine.fields import Fields, described
from auditor.engine.filing import Entry, Filing, digits_to_tell_apart, gap_between, ids_of, shown
from auditor.engine.indicators import Measured, Measurement, indicator
from auditor.engine.stages import Reported
from auditor.facts import categories, tables
from auditor.facts.equations import counts_in_total, equation
from auditor.facts.figures import ABSENT
from auditor.facts.measures import BLANK, IN_CO2E
from auditor.groups import by_key
from auditor.subjects.recalculations import changes
from auditor.subjects.recalculations.changes import Compared
from auditor.subjects.recalculations.drivers import drivers
from auditor.subjects.recalculations.result import Breakdown, Movement, Recalculation
from auditor.wording import listing, number, year_spans


class Recalculated(Fields):
    change: str = described("The change, in words.")
    difference: float = described("The change, in kt of gas.")
    baseline: str = described("What the submission is compared with, in words.")
    changed_years: str = described("The years that changed by more than a twentieth of the largest change.")
    is_single_year: bool = described("Whether that is one year before the last, of five or more that were compared.")
    has_threshold: bool = described("Whether the threshold of significance is known.")
    is_last: bool = described("Whether this is the latest year compared.")
    last_year: int = described("That year.")
    last_change: str = described("Its change, in words.")
    has_base_change: bool = described("Whether the base year is another year, and changed too.")
    base_change: str = described("Its change, in words.")
    has_drivers: bool = described("Whether the background tables show what moved.")
    moved: str = described("What moved, as a sentence.")


@indicator(needs="the previous submission (--previous), or its figures in Table 8", fields=Recalculated)
def recalculated_share(stage: Reported) -> Measured:
    """The change of an emission since the previous submission, as a share of the larger amount."""
    found = (row for filing in stage.filings for row in _changes(stage, filing))
    measured = Measured.from_rows(stage, found, Recalculated)
    return replace(measured, directed=False, is_latest=measured.rows["is_last"])


@indicator(needs="Table 8 for a year before the latest", starts_from=("previous_co2e",))
def table_8_empty(stage: Reported) -> Measured:
    """1 where Table 8 is blank for the audited sectors, and every other year's is too; otherwise 0."""
    rows = stage.figures.select("previous_co2e")
    rows = rows[rows["year"] < stage.of_filing(rows, lambda filing: stage.span(filing)[1])]
    return Measured(rows, value=rows["text"].eq(BLANK).groupby(rows["filing"]).transform("all").astype(bool))


def _changes(stage: Reported, filing: Filing) -> Iterator[Measurement]:
    earlier, series = changes.compared_filing(stage, filing), defaultdict(list)
    base_year = stage.span(filing)[0]
    # A CRF with newer GWPs than those prescribed may give the previous figure of a group of gases in the old ones.
    has_new_gwps = filing.era == tables.CRF and filing.gwps.report != "AR4"
    for compared in _worth_judging(changes.deciding(stage, filing)):
        if not (has_new_gwps and compared.figure.gas in IN_CO2E):
            series[compared.figure.category, compared.figure.gas].append(compared)
    for years in series.values():
        last, moved = years[-1], _what_moved(earlier, filing, [each.figure for each in years]) if earlier else ""
        largest = max(abs(each.figure.effect_kt_co2e) for each in years)
        changed = {each.figure.year: each for each in years if abs(each.figure.effect_kt_co2e) > largest / 20}
        base = changed.get(base_year)
        of_series = Recalculated(
            baseline=_name_of(earlier) if earlier else "the previous submission (as given in Table 8)",
            changed_years=year_spans(changed),
            is_single_year=len(changed) == 1 and len(years) >= 5 and last.figure.year not in changed,
            last_year=last.figure.year,
            last_change=_from_to(last) if last.figure.effect_kt_co2e else "by 0%",
            base_change=_from_to(base) if base else "",
            moved=moved,
            has_drivers=bool(moved),
        )
        for compared in years:
            figure, old, new = compared
            before = figure.previous if figure.effect_kt_co2e else figure.latest
            fields = replace(of_series, change=_from_to(compared), difference=figure.latest - before)
            fields.is_last, fields.has_base_change = compared is last, base not in (None, compared)
            fields.has_threshold = figure.significant is not None
            share = gap_between(before, figure.latest)
            shows = ids_of(_largest_row(filing, *figure.place)) if share else ()
            cites, then = ((), old.id) if earlier else ((old.id,), ABSENT)
            yield Measurement(new.id, share, fields, expected={new.id: before}, cites=cites, shows=shows, earlier=then)


def _largest_row(filing: Filing, year: int, category: str, gas: str) -> Entry | None:
    """Where in the background table to look first: the largest emission below a category that sums no other."""
    below = (
        _largest_row(filing, year, code, gas) for code in categories.children(category) if counts_in_total(code, gas)
    )
    own = filing.positive(year, category, "emissions", gas=gas)
    return max(filter(None, below), key=lambda entry: entry.amount, default=own)


def _worth_judging(compared: list[Compared]) -> list[Compared]:
    """A main category speaks for its parts, unless their changes cancel, or each is a branch of its own."""
    parts = (figure for figure, _, _ in compared if not categories.is_main(figure.category))
    divided = {
        (each.year, categories.main_category(each.category), each.gas)
        for each in parts
        if categories.branch(each.category) == each.category
    }
    quiet = {figure.place: abs(figure.effect_kt_co2e) for figure, _, _ in compared if figure.significant is False}

    def counts(figure: Recalculation) -> bool:
        main = figure.year, categories.main_category(figure.category), figure.gas
        if main in divided:
            return not categories.is_main(figure.category)
        return categories.is_main(figure.category) or abs(figure.effect_kt_co2e) > 2 * quiet.get(main, math.inf)

    return [each for each in compared if counts(each.figure)]


def _amount(entry: Entry, amount: float, digits: int, unit: str = "kt") -> str:
    return shown(entry._replace(amount=amount) if entry.is_number else entry, unit, digits)


def _from_to(compared: Compared) -> str:
    figure, old, new = compared
    digits = digits_to_tell_apart(figure.previous, figure.latest)
    unit = "kt CO2 eq" if figure.gas in IN_CO2E else "kt"
    before = _amount(old, figure.previous, digits, "" if new.is_number else unit)
    after = _amount(new, figure.latest, digits, unit)
    share = f" ({_percent(figure.latest / figure.previous - 1)})" if figure.previous * figure.latest > 0 else ""
    return f"from {before} to {after}{share}"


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
    delayed = equation(category, found.gas).delayed
    moves = {
        "the amount landfilled" if delayed else "the activity data": found.activity,
        "the methane generated per tonne" if delayed else "the implied emission factor": found.factor,
        "recovery": found.recovery if found.recovery.previous or found.recovery.latest else None,
    }
    moved = [f"{name} ({_step(move)})" for name, move in moves.items() if move and move.moved]
    steady = [name for name, move in moves.items() if move and not move.moved]
    if not moved:
        return ""
    unchanged = f", but not {' or '.join(steady)}" if steady else ""
    place = "" if found.category == category else f" in {found.category}"
    return f"The recalculation{place} for {found.year} changed {listing(moved)}{unchanged}"


def _step(move: Movement) -> str:
    return _percent(move.latest / move.previous - 1) if move.previous else "new"


class Baseline(Fields):
    figure: str = described("The emissions that differ most, in words.")
    stated: str = described("Their previous amount in Table 8.")
    filed: str = described("Their amount in the previous submission.")
    baseline: str = described("That submission, in words.")


@indicator(
    needs="Table 8, and an earlier submission (--previous) with the same years",
    starts_from=("previous_co2e",),
    fields=Baseline,
)
def baseline_gap(stage: Reported, filing: Filing) -> Iterator[Measurement]:
    """For each year, the weightiest gap between Table 8's previous figures and those of --previous, as a share."""
    earlier = changes.previous_filing(stage, filing)
    # Table 8 never compares with another version of the same submission.
    if earlier is None or earlier.submission == filing.submission:
        return
    by_year = by_key((stated.figure.year, (stated, filed)) for stated, filed in changes.both_baselines(stage, filing))
    for pairs in by_year.values():
        stated, filed = max(
            pairs, key=lambda pair: changes.baseline_difference(*pair) * filing.gwps.of(pair[0].figure.gas)
        )
        one, other = stated.figure.previous, filed.figure.previous
        digits = digits_to_tell_apart(one, other)
        fields = Baseline(
            figure=f"{stated.figure.gas} emissions of {categories.label(stated.figure.category)}",
            stated=_amount(stated.old, one, digits),
            filed=_amount(filed.old, other, digits),
            baseline=_name_of(earlier),
        )
        gap = gap_between(one, other) if changes.baseline_difference(stated, filed) else 0.0
        sector = {"category": categories.lineage(stated.figure.category)[-1], "gas": ""}
        yield Measurement(stated.old.id, gap, fields, earlier=filed.old.id, place=sector)

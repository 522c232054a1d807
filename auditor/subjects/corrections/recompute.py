"""Apply one change, or several at once, to the Party's figures."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import combinations
from typing import Any

from auditor.facts import categories
from auditor.facts.equations import counts_in_total
from auditor.facts.keys import NOTHING, are_only
from auditor.facts.measures import RECOVERY
from auditor.facts.records import Cell
from auditor.subjects.corrections.change import (
    LABELS,
    LANDFILLS,
    OF_THE_BOX,
    SHARE,
    WASTEWATER,
    ImpossibleError,
    InputChange,
    MissingInputError,
    Row,
)
from auditor.subjects.corrections.landfills import Landfills
from auditor.subjects.corrections.result import CorrectedYear
from auditor.subjects.corrections.rows import RowYear
from auditor.subjects.corrections.submitted import Submitted, lineage, table_row
from auditor.subjects.corrections.trial import Trial, named
from auditor.subjects.corrections.workings import RESULTS, ROWS, TYPED, Line, Term, Workings, total
from auditor.wording import listing, nearest, number, unit_in_words, year_spans

# Two inputs of one group settle the same quantity.
_RIVALS = (
    *({"ief", name} for name in ("oxidation", "methane_fraction", "doc", "docf", "mcf", "k")),
    *({"effluent_nitrogen", name} for name in OF_THE_BOX),
    *({whole, name} for whole in ("recovered", SHARE) for name in RECOVERY),
)
# Less than this, in kt CO2 eq, is what is left of subtracting equal numbers.
_NOISE = 1e-9
_FIRST_DEPOSIT = 1900


def recompute(submitted: Submitted, changes: Sequence[InputChange]) -> dict[str, Any]:
    """The fields of `Recomputed`; for one change also its `description` and `cells`.

    The changes are of one main category. Raises ImpossibleError or MissingInputError.
    """
    submitted = submitted.near(*(change.row[0] for change in changes))
    changes = [_placed(submitted, change) for change in changes]
    for first, second in combinations(changes, 2):
        _refuse_overlap(first, second)
    workings = Workings()
    values = {change: _value(workings, change) for change in changes}
    trial = Trial(submitted, values, workings)
    run = _Run(trial, Landfills(trial))
    years = list(filter(None, map(run.year, submitted.years)))
    if not years:
        raise run.lack or MissingInputError(
            f"a number for the emissions of {named(changes[0].row)} in {_when(changes[0])}, in that year's own table",
            "Give that year's workbook, or name the row that contains them.",
        )
    found = {"years": years, "method": trial.method, "notes": trial.notes, "workings": workings}
    if len(changes) > 1:
        return found
    return found | {"description": described(changes[0], trial.replaced), "cells": run.cells}


def described(change: InputChange, replaced: dict[int, set[float]] | None = None) -> str:
    def amount(*values: float) -> str:
        scale, unit = (100, "%") if change.measure.startswith("recovery_") else (1, f" {unit_in_words(change.unit)}")
        ends = dict.fromkeys(number(scale * pick(values)) for pick in (min, max))
        return " to ".join(ends) + ("" if change.unit in ("fraction", "factor") and scale == 1 else unit)

    gas = f"{change.gas} " if change.measure in ("ief", "emissions") else ""
    text = f"{gas}{LABELS[change.measure]} of {named(change.row)} for {_when(change)}: {amount(change.value)}"
    own = [value for values in (replaced or {}).values() for value in values]
    return text[0].upper() + text[1:] + (f", in place of {amount(*own)}" if own and not change.is_relative else "")


def _when(change: InputChange) -> str:
    return year_spans(change.years) or "all years"


def _value(workings: Workings, change: InputChange) -> Term:
    line = workings.line(TYPED)
    value = line.put("typed", change.typed)
    value = value if change.ratio == 1 else value * change.ratio
    return line.put("value", value + change.offset if change.offset else value)


def _placed(submitted: Submitted, change: InputChange) -> InputChange:
    """With the row whose emissions it moves."""
    row = table_row(change.row) if change.runs_through_decay else change.row
    if set(submitted.rows).isdisjoint(lineage(row) if change.runs_through_decay and not row[1] else [row]):
        known = [named(each) for each in submitted.rows if categories.is_under(each[0], change.main)]
        remedy = nearest(row[1], [item for code, item in submitted.rows if code == row[0] and item])
        remedy = remedy or (f"Its rows include {listing(known[:12])}." if known else "")
        raise ImpossibleError(f"The submission has no row {named(row)}.", remedy)
    if not _is_in_total(row, change.gas):
        cause = "Biogenic CO2, precursors and memo items are not included in any total, so nothing would change."
        raise ImpossibleError(cause, "Name a row and a gas that are.")
    earliest = _FIRST_DEPOSIT if change.runs_through_decay else submitted.years[0]
    if outside := [year for year in change.years if not earliest <= year <= submitted.years[-1]]:
        remedy = f"It covers {year_spans(submitted.years)}."
        raise ImpossibleError(f"The submission has no figures for {year_spans(outside)}.", remedy)
    effluent = (row[0], f"{change.row[1]} > effluent" if change.row[1] else "effluent")
    if change.main == WASTEWATER and change.gas == "N2O" and change.measure != "emissions":
        years = filter(change.holds_in, submitted.years)
        if any(submitted.number(year, effluent, "emissions", "N2O") for year in years):
            return replace(change, row=effluent)
    return change


def _is_in_total(row: Row, gas: str) -> bool:
    return counts_in_total(row[0], gas) and categories.is_in_total(row[1], gas)


def _sets_level(change: InputChange) -> bool:
    """Whether it can give an emission where the Party has none."""
    is_factor = change.measure == "ief" or (change.measure == "mcf" and change.main == WASTEWATER)
    return change.measure == "emissions" or (is_factor and change.is_of_waste)


def _refuse_overlap(first: InputChange, second: InputChange) -> None:
    measures = {first.measure, second.measure}
    in_years = not (first.years and second.years and first.years.isdisjoint(second.years))
    in_gases = first.gas == second.gas or not (first.gas and second.gas)
    is_rival = len(measures) == 1 or "emissions" in measures or measures in _RIVALS
    is_nested = first.row in categories.rows_including(*second.row) or second.row in categories.rows_including(
        *first.row
    )
    # Outside waste, a total is divided in several ways, so the part that two rows share is not known.
    if (
        in_years
        and in_gases
        and (is_rival or (is_nested and not first.is_of_waste))
        and (is_nested or first.row == second.row)
    ):
        what = listing(dict.fromkeys(LABELS[each.measure] for each in (first, second)))
        cause = f"Two of them, on the {what} of {named(first.row)}, change the same figure for the same years."
        raise ImpossibleError(cause, "They are alternatives, and do not add up.")


@dataclass
class _Run:
    trial: Trial
    landfills: Landfills
    # Why the last year that was passed over could not be computed.
    lack: MissingInputError | None = None
    cells: list[Cell] = field(default_factory=list)

    def year(self, year: int) -> CorrectedYear | None:
        trial, submitted = self.trial, self.trial.submitted
        lines: list[Line] = trial.workings.tables.setdefault(ROWS, [])
        start = len(lines)
        try:
            parts = [(row, gas, mine) for gas in submitted.gwps for row, mine in self._parts(year, gas)]
            pairs = [self._co2e(year, *part) for part in parts]
        except MissingInputError as lack:
            del lines[start:]
            self.lack = lack
            trial.note("It cannot be computed for {years}, because an input is missing.", year)
            return None
        if not pairs:
            return None
        entries = (submitted.entry(year, row, "emissions", gas) for row, gas, _ in parts)
        self.cells = [entry.place for entry in entries if entry and entry.cell]
        line = trial.workings.line(RESULTS, year=year)
        original = line.put("original", total(pair[0] for pair in pairs))
        corrected = line.put("corrected", total(pair[1] for pair in pairs))
        difference = line.put("difference", corrected - original).value
        if (threshold := submitted.thresholds.get(year)) is not None:
            line.put("threshold", threshold)
        return CorrectedYear(
            year=year,
            original_kt_co2e=original.value,
            corrected_kt_co2e=corrected.value,
            difference_kt_co2e=difference if abs(difference) > _NOISE else 0.0,
            significant=None if threshold is None else abs(difference) > threshold,
            threshold_kt_co2e=threshold,
        )

    def _co2e(self, year: int, row: Row, gas: str, changes: list[InputChange]) -> tuple[Term, Term]:
        line = self.trial.workings.line(ROWS, row=named(row), gas=gas, year=year)
        in_force = {change.measure: change for change in changes if change.holds_in(year)}
        before, after = RowYear(self.trial, self.landfills, line, row, gas, year, in_force).emissions()
        gwp = line.put("gwp", self.trial.submitted.gwps[gas])
        return line.put("original", before * gwp), line.put("corrected", after * gwp)

    def _parts(self, year: int, gas: str) -> Iterator[tuple[Row, list[InputChange]]]:
        """Rows that do not overlap, each with the changes that bear on it."""
        rows = {change: row for change in self.trial.changes if (row := self._row(change, year, gas))}
        for top in dict.fromkeys(rows.values()):
            if not any(other != top and other in lineage(top) for other in rows.values()):
                yield from self._split(top, rows, year, gas)

    def _split(
        self, row: Row, rows: dict[InputChange, Row], year: int, gas: str
    ) -> Iterator[tuple[Row, list[InputChange]]]:
        has_inner = any(other != row and row in lineage(other) for other in rows.values())
        terms = self.trial.submitted.terms(year, row, gas)
        # Each kind of site has parameters of its own.
        by_site = categories.is_under(row[0], LANDFILLS) and not any(item for _, item in terms)
        if terms and (has_inner or by_site):
            inner = [other for other in rows.values() if categories.parent_row(*other) == row]
            for each in dict.fromkeys([*terms, *inner]):
                yield from self._split(each, rows, year, gas)
        elif has_inner:
            cause = f"The rows below {named(row)} do not add up to it in {year}, so the corrections cannot be combined."
            raise ImpossibleError(cause, "Give them for the same row.")
        else:
            yield row, [change for change, own in rows.items() if own in lineage(row)]

    def _row(self, change: InputChange, year: int, gas: str) -> Row | None:
        """The row whose emission of that gas and year the change moves, if it does."""
        submitted, row = self.trial.submitted, change.row
        lingers = change.runs_through_decay and not submitted.by_mass_balance
        if change.gas not in ("", gas) or not (change.holds_in(year) or (lingers and year > min(change.years))):
            return None
        if not _is_in_total(row, gas):
            return None
        if change.runs_through_decay:
            # A kind of site may have its tonnage, and its methane in the row above.
            row = table_row(row)
            own = submitted.entry(year, row, "emissions", gas)
            if own is None or "IE" in own.keys:
                row = next((each for each in lineage(row) if submitted.number(year, each, "emissions", gas)), row)
        entry = submitted.entry(year, row, "emissions", gas)
        alike = [each for each in self.trial.changes if (each.row, each.gas) == (row, gas) and each.holds_in(year)]
        sets_level = any(map(_sets_level, alike))
        if entry and entry.is_number and (change.gas or entry.amount):
            if change.measure == "emissions" or submitted.has_table(year, row, gas):
                return row
        elif entry and sets_level and are_only(entry.keys, NOTHING | {"NE"}):
            if change.years or "NE" in entry.keys:
                self.trial.note(f"The Party reports {entry.keys} for {{years}}, which counts as 0.", year)
                return row
        elif not change.gas:
            if entry and "NE" in entry.keys and change.is_of_waste:
                remedy = "Add a row for the factor (ief), and the two are computed together."
                self.lack = MissingInputError(f"an emission factor, because {named(row)} is not estimated", remedy)
            return None
        if change.years and change.holds_in(year) and not lingers:
            self.trial.note(f"The input has no table with a number for {named(row)} in {{years}}.", year)
        return None

"""Technical corrections: trying one, and putting those of the record into the audit.

    cells = {"category": "5.A.1", "measure": "recovery_cap", "years": "2021", "value": 75, "unit": "%"}
    try_correction(audit, cells).years

`cells` are those of a row of the sheet Corrections. `audit` is one that the rules made in this process, or its pickle.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any

from auditor.engine.result import Finding
from auditor.engine.statuses import Entry
from auditor.errors import AuditorError
from auditor.facts import categories
from auditor.groups import by_key
from auditor.readers.labels import plain, show
from auditor.review import form
from auditor.review.entries import new_entry
from auditor.review.following import every
from auditor.review.numbers import numbers_of_corrections
from auditor.review.points import years_in
from auditor.review.rows import code
from auditor.subjects.corrections import change as changes
from auditor.subjects.corrections.recompute import described, recompute
from auditor.subjects.corrections.result import Correction, CorrectionsTogether

if TYPE_CHECKING:
    from auditor.result import Audit


def try_correction(audit: Audit, cells: changes.Cells) -> Correction:
    """What the correction comes to. It never raises: see `problem` and `is_impossible`. Nothing is stored."""
    typed = {name: cells[name] for name in form.CORRECTIONS.typed if cells.get(name, "") not in ("", None)}
    finding = _finding(audit, typed)
    fields: dict[str, Any] = {name: show(typed.get(name, "")) for name in ("category", "item", "measure", "reason")}
    fields |= {"typed": typed, "id": finding.id if finding else code(typed.get("id", ""))}
    try:
        change = _change(audit, typed)
        fields |= {"category": change.row[0], "item": change.row[1], "measure": change.measure, "gas": change.gas}
        fields |= {"input_years": sorted(change.years), "value": change.value, "unit": change.unit}
        fields["description"] = described(change)
        fields |= recompute(audit.submitted_figures, [change])
    except AuditorError as error:
        fields |= {
            "problem": str(error),
            "cause": error.cause,
            "is_impossible": not isinstance(error, changes.MissingInputError),
        }
    return Correction.model_validate(fields)


def correction_entry(
    audit: Audit, cells: changes.Cells, author: str | None = None, replaces: Iterable[str] = ()
) -> Entry:
    """For `ReviewRecord.append`. `replaces` takes the `entry` of the correction that was edited; undo withdraws one."""
    tried = try_correction(audit, cells)
    if tried.is_impossible:
        raise changes.ImpossibleError(tried.problem)
    return new_entry(
        form.CORRECTIONS.kind, {**tried.typed, "submission": audit.submission}, author, replaces=tuple(replaces)
    )


def suggestions(audit: Audit) -> list[Correction]:
    """The corrections that the findings imply, as far as they can be computed and change anything."""
    tried = (try_correction(audit, cells) for cells in audit.implied_corrections)
    return [each for each in tried if any(year.difference_kt_co2e for year in each.years)]


def with_corrections(audit: Audit, entries: Iterable[Entry]) -> Audit:
    # Of two that are the same, the first has the number.
    typed = [(each, each.value) for each in entries if isinstance(each.value, dict)]
    rows = {form.CORRECTIONS.digest(cells): (entry, cells) for entry, cells in reversed(typed)}
    if not rows:
        return audit
    found = sorted(
        (_of_entry(audit, entry, cells) for entry, cells in rows.values()),
        key=lambda each: (each.category, each.item, each.measure, each.gas, each.input_years),
    )
    numbers = numbers_of_corrections(audit.history, [each.entry for each in found])
    found = [each.model_copy(update={"number": numbers[each.entry]}) for each in found]
    found.sort(key=lambda each: (len(each.number), each.number))
    by_category = by_key((categories.main_category(each.category), each) for each in found if not each.is_impossible)
    together = [_together(audit, main, several) for main, several in by_category.items() if len(several) > 1]
    return audit.model_copy(update={"corrections": found, "corrections_together": together})


def _of_entry(audit: Audit, entry: Entry, cells: Mapping[str, Any]) -> Correction:
    found, notes = try_correction(audit, cells), []
    if cells.get("submission") not in (None, audit.submission):
        notes.append(f"It was made for the {cells['submission']} submission, and is applied here to the new figures.")
    if found.id and not _finding(audit, found.typed):
        notes.append(f"No finding has the id {found.id}.")
    source = {"entry": entry.id, "author": entry.author, "at": entry.at, "notes": [*notes, *found.notes]}
    return found.model_copy(update=source)


def _together(audit: Audit, main: str, corrections: list[Correction]) -> CorrectionsTogether:
    # One that lacks an input may get it from another, as activity data do from a factor.
    problem = ""
    for members in (corrections, [each for each in corrections if each.years]):
        try:
            if len(members) > 1:
                found = recompute(audit.submitted_figures, [_change(audit, each.typed) for each in members])
                return CorrectionsTogether(category=main, numbers=[each.number for each in members], **found)
        except AuditorError as error:
            problem = str(error)
    return CorrectionsTogether(category=main, numbers=[each.number for each in corrections], problem=problem)


def _finding(audit: Audit, cells: changes.Cells) -> Finding | None:
    name = code(cells.get("id", ""))
    named = (each for each in every(audit.findings) if name in (each.id, each.review_number, *each.former_ids))
    return next(named, None) if name else None


def _change(audit: Audit, cells: changes.Cells) -> changes.InputChange:
    """A row that names a finding and no category is about that finding's row and years."""
    if (finding := _finding(audit, cells)) and "category" not in cells:
        measure = finding.measure if finding.measure in changes.ALL_INPUTS else ""
        own = {"category": finding.category, "item": finding.item, "measure": measure}
        own |= {"years": ",".join(map(str, finding.years))} | ({} if "measure" in cells else {"gas": finding.gas})
        cells = {**own, **cells}
    text = show(cells.get("years", ""))
    if not (years := years_in(text)) and plain(text) not in ("", "all", "all years"):
        remedy = "Write years like 2021, or 1990-1995, 2003; or leave the cell empty for all."
        raise changes.ImpossibleError(f'"{text[:60]}" is not a list of years.', remedy)
    return changes.change_of(cells, years, audit.submitted_figures)

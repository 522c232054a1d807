"""Two files speak of one finding: the working file, say, and the copy that the Party sent back.

Each file records what the program wrote into it, so it is known who changed what.
"""

from collections.abc import Iterable
from dataclasses import replace

from auditor.engine.statuses import COLUMNS
from auditor.review.rows import Row

_PROGRESS = {"": 0, "asked": 1, "answered": 2, "resolved": 3, "accepted": 3}


def merge(rows: Iterable[Row]) -> tuple[list[Row], list[str]]:
    """One row for each id, and a sentence for each status that had to give way against the course of a review."""
    merged: dict[str, Row] = {}
    conflicts: list[str] = []
    for row in rows:
        merged[row.id] = _merged(merged[row.id], row, conflicts) if row.id in merged else row
    return list(merged.values()), conflicts


def _merged(ours: Row, theirs: Row, conflicts: list[str]) -> Row:
    entries = {}
    for column in ours.entries | theirs.entries:
        if column == "answer" or column not in COLUMNS:
            entries[column] = _words(ours, theirs, column)
        elif ours.is_own:
            entries[column] = (_newer(ours, theirs, column) or theirs).entries.get(column, "")
        else:
            entries[column] = ours.entries.get(column, theirs.text(column))
    decisive = _by_status(ours, theirs, conflicts)
    entries["status"] = decisive.text("status")
    closures = [
        closure for row in (theirs, ours) for closure in row.closures if row.text("status") == entries["status"]
    ]
    stamp = ours.stamp
    if theirs.is_reworded and not (ours.is_reworded and _newer(ours, theirs, "question") is ours):
        entries["question"] = theirs.text("question")
        stamp = stamp.model_copy(update={"question_of_rule": theirs.stamp.question_of_rule})
    filled = {column: entry for column, entry in entries.items() if entry != ""}
    return replace(ours, entries=filled, closures=tuple(closures), stamp=stamp)


def _newer(ours: Row, theirs: Row, column: str) -> Row | None:
    """The row whose entry replaces the other's; None if the two were typed independently."""
    if ours.digest(column) == theirs.as_written(column):
        return theirs
    if theirs.digest(column) in (ours.digest(column), ours.as_written(column), ""):
        return ours
    if not ours.digest(column):
        return theirs
    return ours if theirs.digest(column) == theirs.as_written(column) else None


def _words(ours: Row, theirs: Row, column: str) -> str | float:
    if newer := _newer(ours, theirs, column):
        return newer.entries.get(column, ours.entries.get(column, ""))
    shorter, longer = sorted((ours.text(column), theirs.text(column)), key=len)
    if longer.startswith(shorter) or f"\n\n{shorter}" in longer:
        return longer
    return f"{ours.text(column)}\n\n{theirs.text(column)}"


def _by_status(ours: Row, theirs: Row, conflicts: list[str]) -> Row:
    if newer := _newer(ours, theirs, "status"):
        return newer
    here, there = ours.text("status"), theirs.text("status")
    if _PROGRESS[there] > _PROGRESS[here]:
        return theirs
    typed_since = ours.digest("status") != ours.as_written("status")
    kept = ours if typed_since else theirs
    cause = f'The status is "{there}" here, but "{here}" in {ours.file}. It is now "{kept.text("status")}".'
    conflicts.append(theirs.problem(cause, "Change it in the new findings.xlsx if that is wrong."))
    return kept

"""Keeping a technical correction in the record."""

from collections.abc import Iterable

from auditor.engine.statuses import Entry
from auditor.result import Audit
from auditor.review import form
from auditor.review.corrections import try_correction
from auditor.review.record import new_entry
from auditor.subjects.corrections.change import Cells, ImpossibleError


def correction_entry(audit: Audit, cells: Cells, author: str | None = None, replaces: Iterable[str] = ()) -> Entry:
    """For `ReviewRecord.append`. `replaces` takes the `entry` of the correction that was edited; undo withdraws one."""
    tried = try_correction(audit, cells)
    if tried.is_impossible:
        raise ImpossibleError(tried.problem)
    return new_entry(
        form.CORRECTIONS.kind, {**tried.typed, "submission": audit.submission}, author, replaces=tuple(replaces)
    )

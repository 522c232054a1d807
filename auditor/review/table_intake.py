"""From the edits in a review-findings.docx, and the rows of the sheet Corrections, to entries and messages."""

from collections.abc import Iterable

from auditor.engine.statuses import PRIVATE
from auditor.errors import describe
from auditor.result import Audit
from auditor.review import form
from auditor.review.answer_files import AnswerFile
from auditor.review.applying import applied
from auditor.review.intake import FileImport
from auditor.review.numbers import numbers
from auditor.review.recommendations import DRAFT, drafts
from auditor.review.rows import RowsError
from auditor.review.state import as_text, joined
from auditor.review.table_edits import digest


def take_edits(incoming: FileImport) -> None:
    state = incoming.state
    if not incoming.file.edits:
        return
    worked = applied(state)
    drafted, ids = drafts(state.audit) | drafts(worked), {number: name for name, number in numbers(worked).items()}
    recorded = incoming.intake.recorded | {entry.id for entry in incoming.file.history}
    for finding, slot, text, written in incoming.file.edits:
        finding = ids.get(finding, finding)
        seen = incoming.file.sightings.get(finding)
        if (case := state.case_of(seen) if seen else state.named(finding)) is None:
            incoming.add(f"unplaced:{PRIVATE}", {"text": f"On finding {finding}: {text}"}, None)
            continue
        standing = case.standing(slot)
        defaults = (f"{DRAFT} {drafted.get(finding, '')}", (case.finding and case.finding.principle) or "")
        if digest(text) == digest(joined(standing)) or (not written and digest(text) in map(digest, defaults)):
            continue
        # Only what the file showed gives way. What was typed into findings.xlsx since stands beside this.
        older = [entry for entry in standing if entry.id in recorded]
        shown = [entry.id for entry in older if written in ("", digest(joined(older)), digest(as_text(entry.value)))]
        if text or (shown and incoming.is_working):
            incoming.add(slot, text, seen or case.seen, shown, written)


def check_corrections(audit: Audit, files: Iterable[AnswerFile]) -> list[str]:
    """Warnings for those that cannot be computed. Raises RowsError for one that was typed and is impossible."""
    listed = form.CORRECTIONS
    errors: list[str] = []
    warnings: list[str] = []
    failed = {listed.digest(each.typed): each for each in audit.corrections if each.problem}
    for file in files:
        if (listing := file.listed.get(listed.kind)) and file.party in ("", audit.party):
            for number, cells in zip(listing.numbers, listing.rows, strict=True):
                if found := failed.pop(key := listed.digest(cells), None):
                    message = describe(found.problem, "", file.source.file, listed.sheet, f"row {number}")
                    # One that a resubmission has made impossible must not stop its audit.
                    (errors if found.is_impossible and key not in listing.written else warnings).append(message)
    if errors:
        raise RowsError.of(errors)
    return [*warnings, *(f"Correction {each.number}: {each.problem}" for each in failed.values())]

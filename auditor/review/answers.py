"""Join an audit with its review: the record, the files in its folder, and the files given with --answers."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from auditor.engine.statuses import Entry
from auditor.errors import describe
from auditor.facts import scope
from auditor.facts.records import Notice
from auditor.result import Audit
from auditor.review import form
from auditor.review.answer_files import AnswerFile
from auditor.review.applying import applied
from auditor.review.entries import new_entry
from auditor.review.intake import Intake
from auditor.review.numbers import correction_numbers
from auditor.review.rows import RowsError
from auditor.review.saves import take_file
from auditor.review.state import State
from auditor.review.table_intake import check_corrections
from auditor.wording import listing


def addressed(files: Iterable[AnswerFile], audits: Sequence[Audit]) -> list[AnswerFile]:
    """The files, with each letter's Party named. Raises RowsError for what is about a Party that is not audited."""
    codes = sorted({audit.party for audit in audits})
    files = [_with_party(file, audits) for file in files]
    problems = []
    for file in files:
        if not file.rows and file.party not in (*codes, *[""] * (len(codes) == 1)):
            cause = f"It is for another Party, {file.party}" if file.party else "It names no Party"
            remedy = "Give it with that Party's submission alone."
            problems.append(describe(f"{cause}; the audit is of {listing(codes)}.", remedy, file.source.file))
        for row in file.rows:
            if row.party and row.party not in codes:
                cause = f"This row is for another Party, {row.party}; the audit is of {listing(codes)}."
                problems.append(row.problem(cause, "Give that Party's own findings.xlsx, or move the row there."))
            elif not row.party and len(codes) > 1 and row.holds_work:
                problems.append(row.problem("This row names no Party.", "Write its code in a column party."))
    if problems:
        raise RowsError.of(problems)
    return files


def _with_party(file: AnswerFile, audits: Sequence[Audit]) -> AnswerFile:
    if file.party or not file.heading:
        return file
    named = (audit.party for audit in audits if f"{file.heading},".startswith(f"{audit.party_name},"))
    return replace(file, party=next(named, file.heading))


def with_answers(
    audit: Audit, given: Sequence[AnswerFile], recorded: Sequence[Entry] = (), working: Sequence[AnswerFile] = ()
) -> tuple[Audit, list[Notice]]:
    """The audit with the entries of its record, of its folder's `working` files, and of `given`.

    Nothing is stored: the result's `history` holds every entry, for the caller to append.
    """
    if not (given or recorded or working):
        return audit, []
    intake = Intake(State(audit, recorded))
    intake.recorded = {entry.id for entry in recorded} | {entry.id for file in working for entry in file.history}
    if intake.state.standing(form.CORRECTIONS.kind):
        # Before further ones come, for a record may hold corrections without their numbers.
        intake.state = State(audit, [*recorded, *correction_numbers(applied(intake.state))])
    for file in working:
        take_file(intake, file)
    for file in given:
        if all(file.source.sha256 != other.source.sha256 for other in working):
            take_file(intake, file)
    answered = applied(intake.state)
    warnings = [*intake.warnings, *check_corrections(answered, [*working, *given])]
    notices = [Notice(severity="warning", cause=warning, party=audit.party) for warning in warnings]
    return _with_standings(answered, intake.state), notices


def _with_standings(audit: Audit, state: State) -> Audit:
    """Note how each earlier point stands, so that the next review can count the reviews in which it stood."""
    entries = []
    for point in audit.earlier_review if audit.submission else ():
        value = {"submission": audit.submission, "standing": point.standing}
        noted = [each.value for each in state.standing("standing") if each.name == point.key]
        # A run without its sector must not take back what a colleague's run has found.
        is_passed_over = point.standing == "not checked" and point.sector in scope.unchecked(audit.sectors)
        if noted[-1:] != [value] and not is_passed_over:
            entries.append(new_entry("standing", value, "", name=point.key))
    return audit.model_copy(update={"history": [*audit.history, *entries, *correction_numbers(audit)]})

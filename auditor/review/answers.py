"""Join an audit with its review: the record, the files in its folder, and the files given with --answers."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from auditor.engine.statuses import Entry
from auditor.errors import describe
from auditor.facts.records import Notice
from auditor.readers.grids.decoding import encoding_notices
from auditor.result import Audit
from auditor.review import form
from auditor.review.answer_files import AnswerFile
from auditor.review.applying import applied
from auditor.review.intake import FileImport, Intake, entry_id
from auditor.review.record import new_entry
from auditor.review.reply_intake import take_replies
from auditor.review.row_intake import take_rows
from auditor.review.rows import RowsError
from auditor.review.state import State
from auditor.review.table_intake import check_corrections, take_edits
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
    for file in working:
        _take(intake, file, is_working=True)
    for file in given:
        if all(file.source.sha256 != other.source.sha256 for other in working):
            _take(intake, file, is_working=False)
    answered = applied(intake.state)
    warnings = [*intake.warnings, *check_corrections(answered, [*working, *given])]
    notices = [Notice(severity="warning", cause=warning, party=audit.party) for warning in warnings]
    return _with_standings(answered, intake.state), notices


def _take(intake: Intake, file: AnswerFile, is_working: bool) -> None:
    known = set(intake.state.entries)
    if history := [entry for entry in file.history if intake.is_ours(entry.seen.party if entry.seen else file.party)]:
        intake.state = State(intake.state.audit, [*intake.state.entries.values(), *history])
    # A file that was taken in before would undo what has been typed since.
    if not is_working and entry_id(file.source.sha256) in known:
        return
    incoming = FileImport(intake, file, is_working, set() if is_working else known)
    for source in file.taken_in:
        incoming.note_file(source)
    intake.warnings += map(str, encoding_notices(file.encoding, file.source.file))
    take_rows(incoming, [row for row in file.rows if intake.is_ours(row.party)])
    if intake.is_ours(file.party):
        for listed in (each for each in form.LISTED if each.kind in file.listed):
            incoming.listing(listed, file.listed[listed.kind])
        take_replies(incoming)
        take_edits(incoming)
    if not is_working and intake.state.entries.keys() - known:
        incoming.note_file(file.source)


def _with_standings(audit: Audit, state: State) -> Audit:
    """Note how each earlier point stands, so that the next review can count the reviews in which it stood."""
    entries = []
    for point in audit.earlier_review if audit.submission else ():
        value = {"submission": audit.submission, "standing": point.standing}
        noted = [each.value for each in state.standing("standing") if each.name == point.key]
        if noted[-1:] != [value]:
            entries.append(new_entry("standing", value, "", name=point.key))
    return audit.model_copy(update={"history": audit.history + entries})

"""Take in one file, in place of its earlier saves.

Each save is read against the file as the program wrote it, as if no earlier save had been seen. Its entry of the kind
`file` holds what it gave and replaces the earlier saves, so what only they held is withdrawn.
"""

from collections.abc import Iterable

from auditor.engine.statuses import Entry
from auditor.errors import describe
from auditor.readers.grids.decoding import encoding_notices
from auditor.review import form
from auditor.review.answer_files import AnswerFile
from auditor.review.intake import FileImport, Intake, entry_id
from auditor.review.reply_intake import take_replies
from auditor.review.row_intake import take_rows
from auditor.review.state import State, as_text, fates, origin_of
from auditor.review.table_intake import take_edits
from auditor.wording import counted


def take_file(intake: Intake, file: AnswerFile) -> None:
    intake.warnings += [*file.warnings, *map(str, encoding_notices(file.encoding, file.source.file))]
    known, sha256 = set(intake.state.entries), file.source.sha256
    history = [entry for entry in file.history if intake.is_ours(entry.seen.party if entry.seen else file.party)]
    if any(entry.id not in known for entry in history):
        intake.state = State(intake.state.audit, [*intake.state.entries.values(), *history])
    state = intake.state
    earlier = [save for save in state.standing("file") if _is_same_file(save, file)]
    if file.via == "folder" and [save.name for save in earlier] == [sha256]:
        intake.in_folder.update(earlier[0].holds)
        return
    # A file that was taken in before would undo what has been typed since. But a copy may be a displaced save.
    same = [state.entries[key] for key in known - state.undone if state.entries[key].slot == f"file:{sha256}"]
    if file.via == "app" and (
        any(save.id in state.replaced for save in same)
        or any(save.author == file.author != "" and save.at > file.at for save in earlier)
    ):
        intake.warnings.append(describe("A later save of the same file stands in its place.", "", file.source.file))
        return
    if file.via != "folder" and any((file.via, origin_of(save)) != ("copy", "folder") for save in same):
        return
    # Of its history, what goes again if the file is taken back. The files that the history names hold the rest.
    nested = {key for entry in history for key in entry.holds}
    brought = [e.id for e in history if e.id not in nested and (e.id not in known or e.id in state.from_files)]
    incoming = _read(intake, file, known, brought, earlier)
    if (continued := [save for save in earlier if _continues(incoming, save)]) != earlier:
        incoming = _read(intake, file, known, brought, earlier := continued)
    intake.warnings += incoming.warnings
    if file.via == "folder":
        intake.in_folder.update(held := list(incoming.held))
        is_news = len(earlier) > 1 or {*held} != {key for save in earlier for key in save.holds}
    else:
        # What it shares with the folder's own file goes when it is corrected there.
        shared = intake.in_folder or {k for e in state.standing("file") if origin_of(e) == "folder" for k in e.holds}
        held = [*(brought if file.via == "app" else ()), *(key for key in incoming.held if key not in shared)]
        is_news = bool(incoming.held or earlier or file.via != "path" or state.entries.keys() - known)
        if gone := [each for each in incoming.saved_before if each.id not in incoming.held]:
            cause = f"As a later save of the same file, it corrects {counted(len(gone), 'entry', 'entries')}."
            intake.warnings.append(describe(cause, "The history keeps what stood there.", file.source.file))
    # A file of format 1 names the files whose entries were written into it.
    saves = [_file_entry(incoming, entry_id(each.sha256), file=each.file, name=each.sha256) for each in file.taken_in]
    if is_news:
        key, origin = entry_id(sha256), {"via": file.via, "place": file.place, "base": file.base}
        while key in state.entries:
            key = entry_id(key, origin)
        replaced = [save.id for save in earlier]
        saves.append(_file_entry(incoming, key, name=sha256, value=origin, holds=held, replaces=replaced))
    if saves:
        intake.state = State(state.audit, [*state.entries.values(), *incoming.held.values(), *saves])


def _file_entry(incoming: FileImport, key: str, **fields: object) -> Entry:
    source = {"at": incoming.file.at, "author": incoming.author, "file": incoming.file.source.file}
    return Entry.model_validate(source | {"id": key, "kind": "file"} | fields)


def _is_same_file(save: Entry, file: AnswerFile) -> bool:
    """Written at the same stage of the review, and kept in the same place. A folder's record knows its own file."""
    if not (file.base and isinstance(save.value, dict) and save.value["base"] == file.base):
        return False
    if (save.value["via"], file.via) == ("folder", "path"):
        return save.value["place"] == form.FINDINGS_FILE and save in file.history
    return (save.value["via"], save.value["place"]) == (file.via, file.place)


def _continues(incoming: FileImport, save: Entry) -> bool:
    """Whether whoever saved the file had that save before them, and did not put another copy in its place."""
    is_dropped = incoming.file.via == "app"

    def traces(entries: Iterable[Entry]) -> set[tuple[str, str]]:
        telling = (entry for entry in entries if not (is_dropped and entry.kind == "status"))
        return {(entry.seen.id if entry.seen else "", as_text(entry.value)) for entry in telling}

    has_trace = bool(traces(e for e in incoming.saved_before if e.id in save.holds) & traces(incoming.held.values()))
    if is_dropped:
        # Colleagues drop their files under one name, and may well set the same status.
        return save.author == incoming.author and (bool(save.author) or has_trace)
    return save.author == incoming.author or has_trace or not incoming.held


def _read(intake: Intake, file: AnswerFile, known: set[str], brought: list[str], earlier: list[Entry]) -> FileImport:
    state = intake.state
    instead = Entry(id="", at="", kind="file", replaces=tuple(save.id for save in earlier))
    protected = set() if file.via == "folder" else known - fates([*state.entries.values(), instead])[0]
    without = State(state.audit, [*state.entries.values(), instead.model_copy(update={"holds": brought})])
    before = [
        state.entries[key] for save in earlier for key in save.holds if key in state.entries and key not in brought
    ]
    incoming = FileImport(intake, file, without, protected, before, state.undone)
    take_rows(incoming, [row for row in file.rows if intake.is_ours(row.party)])
    if intake.is_ours(file.party):
        for listed in (each for each in form.LISTED if each.kind in file.listed):
            incoming.listing(listed, file.listed[listed.kind])
        take_replies(incoming)
        take_edits(incoming)
    return incoming

"""Put each passage of a reply to its question, or among the text that could not be placed."""

from dataclasses import replace

from auditor.engine.statuses import AWAITING, PRIVATE, Basis, Entry, Seen
from auditor.errors import describe
from auditor.review import form
from auditor.review.applying import applied
from auditor.review.audiences import for_document
from auditor.review.intake import FileImport
from auditor.review.letters import Reply, heading_lines, squeezed
from auditor.review.numbers import numbers
from auditor.review.state import Case, as_text, quoted
from auditor.wording import counted


def take_replies(incoming: FileImport) -> None:
    unplaced, odd = [], []
    # In the team's own files, a comment is not the Party's.
    is_private = incoming.is_working or incoming.file.is_table
    for reply in _identified(incoming):
        seen = _asked_about(incoming, reply) if reply.finding else None
        source = {"author": reply.author, "at": reply.at}
        if seen and _is_known(incoming, reply, incoming.state.case_of(seen)):
            continue
        if seen and incoming.is_working and reply.where == "question":
            _reword(incoming, reply, seen)
        elif seen is None or reply.where in ("question", "changed"):
            question = reply.heading.partition(":")[0] or f"Finding {reply.finding}"
            text = f"{question} reads: {reply.text}" if seen or reply.heading else reply.text
            if incoming.add(f"unplaced:{PRIVATE}" if is_private else "unplaced", {"text": text}, None, **source):
                unplaced.append(text)
        elif is_private and reply.where != "answer":
            incoming.add("remark", reply.text, seen, **source)
        else:
            replaced = _drafts(incoming, reply, seen)
            is_new = incoming.add("answer", reply.text, seen, replaced, squeezed(reply.asked), **source)
            if reply.where == "answer":
                _mark_answered(incoming, reply, seen, is_new)
            elif is_new:
                odd.append(reply.heading.partition(":")[0] or reply.finding)
    name = incoming.file.source.file
    if odd:
        cause = f"Text outside the place for an answer was taken as an answer to {', '.join(dict.fromkeys(odd))}."
        incoming.warnings.append(describe(cause, "Read it, and set the status yourself.", name))
    if unplaced:
        # A warning is printed in the report.
        words = "" if is_private else f": {'; '.join(map(quoted, unplaced[:5]))}"
        remedy = f'The sheet "{form.UNPLACED.sheet}" of findings.xlsx has the whole text.'
        incoming.warnings.append(
            describe(f"{counted(len(unplaced), 'passage')} could not be placed{words}.", remedy, name)
        )


def _identified(incoming: FileImport) -> list[Reply]:
    """A question whose id is lost is found if its number, title, category and years are all still the same."""
    if all(reply.finding or not reply.heading for reply in incoming.file.replies):
        return incoming.file.replies
    audit = for_document(applied(incoming.state), form.LETTER_FILE)
    found = numbers(audit)
    ids = {squeezed("".join(heading_lines(found[each.id], each))): each.id for each in audit.findings}
    return [
        replace(each, finding=each.finding or ids.get(squeezed(each.heading), "")) for each in incoming.file.replies
    ]


def _asked_about(incoming: FileImport, reply: Reply) -> Seen:
    state = incoming.state
    if point := state.points().get(reply.finding):
        return point.seen
    seen = Seen(
        id=reply.finding,
        party=state.audit.party,
        submission=state.audit.submission,
        question=reply.asked,
        basis=Basis(years=list(reply.years)),
        year=reply.year,
    )
    earlier = (each.seen for each in reversed(state.entries.values()) if each.seen and each.seen.id == seen.id)
    case = state.case_of(seen := next((each for each in earlier if each.basis.years == seen.basis.years), seen))
    return case.seen if case.finding else seen


def _is_known(incoming: FileImport, reply: Reply, case: Case) -> bool:
    """A letter without marks gives every paragraph that may have been changed."""
    if reply.where not in ("question", "changed"):
        return False
    ours = [as_text(entry.value) for entry in case.entries if entry.kind in ("question", "follow_up")]
    for each in filter(None, (case.finding, *case.sightings)):
        ours += [each.message, each.question]
    return squeezed(reply.text) in map(squeezed, (*ours, case.text("point:message")))


def _drafts(incoming: FileImport, reply: Reply, seen: Seen) -> list[str]:
    """Earlier versions of the same reply: those to which this one adds, and what an earlier save gave in its place."""
    texts = {each.text for each in incoming.file.replies if each.finding in ("", reply.finding)}

    def is_corrected(answer: Entry) -> bool:
        is_same_file = (answer.file, answer.author) == (incoming.file.source.file, reply.author or incoming.author)
        is_same_question = answer.id == incoming.key("answer", answer.value, answer.seen, squeezed(reply.asked))
        return reply.where == "answer" and is_same_file and is_same_question and answer.value not in texts

    answers = incoming.state.case_of(seen).this_round()[1]
    return [each.id for each in answers if f"{reply.text}\n".startswith(f"{each.value}\n") or is_corrected(each)]


def _reword(incoming: FileImport, reply: Reply, seen: Seen) -> None:
    case = incoming.state.case_of(seen)
    slot = "follow_up" if case.this_round()[0] and not incoming.earlier(case, "question") else "question"
    # Only what the letter can have shown: a rewording in findings.xlsx since then stands beside this one.
    incoming.add(
        slot, reply.text, seen, (each for each in case.shown().get(slot, ()) if each in incoming.intake.recorded)
    )


def _mark_answered(incoming: FileImport, reply: Reply, seen: Seen, is_new: bool) -> None:
    case = incoming.state.case_of(seen)
    # The status that another file gave stays if only that file is taken back.
    for entry in (*case.status(), *incoming.earlier(case, "status")):
        if entry.value == "answered" and entry.id in incoming.state.from_files:
            incoming.keep(entry.id)
    follow_ups = [as_text(entry.value) for entry in case.standing("follow_up") if entry.value]
    if not is_new or (follow_ups and squeezed(follow_ups[-1]) not in squeezed(reply.asked)):
        return  # It is repeated, or answers an earlier round.
    is_reopened = case.finding and all(
        any(incoming.state.findings.change(entry.seen or seen, case.finding)) for entry in case.status()
    )
    if is_reopened or case.is_left_over or all(entry.value in AWAITING for entry in case.status()):
        replaced = [entry.id for entry in case.standing("status")]
        incoming.add("status", "answered", seen, replaced, replaced, author=reply.author, at=reply.at)

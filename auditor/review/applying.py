"""Put what stands in a record into the audit."""

from __future__ import annotations

from itertools import takewhile
from typing import TYPE_CHECKING, Any

from auditor.engine import statuses
from auditor.engine.result import Finding
from auditor.facts.records import SEVERITIES, InputFile
from auditor.review import form
from auditor.review.earlier import earlier_points
from auditor.review.points import point
from auditor.review.state import THREAD_KINDS, Case, State, as_text, joined, origin_of, quoted
from auditor.wording import capital, year_spans

if TYPE_CHECKING:
    from auditor.result import Audit

# Of two entries that stand in one of these slots, no joined text makes sense.
SINGLE = ("issue_type", "review_number", "point:severity", "point:category", "point:years", "point:effect_kt_co2e")


def applied(state: State) -> Audit:
    audit = state.audit
    if not state.entries:
        return audit
    earlier = earlier_points(state)
    answering: dict[str, list[str]] = {}
    for each in earlier:
        for recalculation in each.recalculation_ids:
            answering.setdefault(recalculation, []).append(each.review_number or each.id or "an earlier recommendation")
    closures = [entry for entry in state.standing("status") if entry.value in statuses.CLOSED]
    findings = [_worked(state, finding, closures, answering) for finding in state.findings.heads]
    for name, case in state.points().items():
        own = point(name, _cells(case, "point"), audit.yardsticks.threshold_kt_co2e)
        _insert(findings, own.model_copy(update=_own(case) | {"sector": case.sector}))
    gone = [case for case in state.cases.values() if case.finding is None and case.holds_work and not case.is_point]
    changes = {
        "findings": findings,
        "unmatched_answers": [_unmatched(case) for case in gone],
        "answer_files": [
            InputFile(file=e.file, sha256=e.name) for e in state.standing("file") if origin_of(e) != "folder"
        ],
        "earlier_review": earlier,
        "unplaced_text": [
            statuses.UnplacedText(
                **each.model_dump(include={"file", "author", "at"}),
                text=as_text(row.get("text", "")),
                entry=each.id,
                # A reply has a file, and does not name the submission. All else was typed by the team.
                is_private=each.name == statuses.PRIVATE or not each.file or "submission" in row,
            )
            for each in state.standing("unplaced")
            if isinstance(row := each.value, dict)
        ],
        "history": [entry for entry in state.entries.values() if entry.kind != "setting"],
    }
    audit = audit.model_copy(update=changes)
    if kept := state.standing(form.CORRECTIONS.kind):
        # Only here, for the computing loads pandas.
        from auditor.review.corrections import with_corrections

        return with_corrections(audit, kept)
    return audit


def _worked(state: State, finding: Finding, closures: list[statuses.Entry], answering: dict[str, list[str]]) -> Finding:
    case, findings = state.case(finding.id), state.findings
    changes: dict[str, Any] = {}
    if case.entries:
        changes = _typed(case, finding.question)
        changes |= _reopening(case, finding, changes["stamp"], closures)
        changes["former_ids"] = sorted({seen.id for seen in case.sightings} - {finding.id})
        # A consequence of two causes has an id for each. The one that takes the answer keeps the old id.
        plain = findings.plain_id(finding)
        if plain in changes["former_ids"] and plain not in findings.by_id and finding not in findings.heads:
            changes |= {"id": plain, "former_ids": [each for each in changes["former_ids"] if each != plain]}
    elif not closures and not answering and not finding.consequences:
        return finding
    if finding in findings.heads and not case.standing("status"):
        for closure in (each for each in closures if each.seen and findings.is_split_off(each.seen, finding)):
            changes |= {"status": closure.value, "split_from": closure.seen and state.case_of(closure.seen).key}
    if finding.id in answering:
        changes["responds_to"] = answering[finding.id]
        if not any(each.seen and each.seen.submission == state.audit.submission for each in case.status()):
            changes |= {"status": "answered", "reopened": ""}
    changes["consequences"] = [_worked(state, other, closures, answering) for other in finding.consequences]
    return finding.model_copy(update=changes)


def _own(case: Case) -> dict[str, Any]:
    changes = _typed(case, "")
    if case.is_left_over:
        changes |= _reopened(case.status()[-1], case, "", changes["stamp"])
    return changes


def _typed(case: Case, question_of_rule: str) -> dict[str, Any]:
    """The fields that a finding shares with an answer whose finding is gone."""
    status = next((entry.value for entry in case.status()), "open")
    return {
        "status": status,
        "question": case.text("question") or question_of_rule,
        "answer": joined(entry for entry in case.in_order() if entry in case.standing("answer")),
        "added_columns": _cells(case, "column"),
        "thread": _thread(case, question_of_rule),
        **{kind: as_text(value_of(case, kind)) for kind in ("recommendation", "issue_type", "review_number")},
        "stamp": statuses.Stamp(
            shown=case.shown(),
            conflicts=[_conflict(entries) for entries in case.conflicts()],
            seen=case.seen,
            question_of_rule=None if case.is_own else statuses.entry_digest(question_of_rule),
        ),
    }


def _conflict(entries: list[statuses.Entry]) -> str:
    first = entries[0]
    sources = (", ".join(filter(None, (entry.author, entry.file or "in the app"))) for entry in entries)
    edits = "; ".join(f"{quoted(as_text(entry.value))} ({who})" for entry, who in zip(entries, sources, strict=True))
    cell = "private remark" if first.kind == "remark" else first.name or first.kind.replace("_", " ")
    if first.kind == "status":
        outcome = "The one furthest along counts, until you set the status again."
    else:
        outcome = "The first counts, until you edit it." if first.slot in SINGLE else "Both stand, until you edit one."
    return f"Conflict: the {cell} was edited in two places at once: {edits}. {outcome}"


def value_of(case: Case, slot: str) -> str | float:
    filled = [entry for entry in case.standing(slot) if entry.value != ""]
    if filled and (slot in SINGLE or len({as_text(entry.value) for entry in filled}) == 1):
        return filled[0].value if isinstance(filled[0].value, float) else as_text(filled[0].value)
    return joined(filled)


def _cells(case: Case, kind: str) -> dict[str, str | float]:
    values = {entry.name: value_of(case, entry.slot) for entry in case.entries if entry.kind == kind}
    return {name: value for name, value in values.items() if value != ""}


def _own_reasons(case: Case) -> set[str]:
    """The answers with which the team accepted a finding that it had not put to the Party."""

    def is_unasked(entry: statuses.Entry) -> bool:
        return entry.kind != "follow_up" and (entry.kind != "status" or entry.value not in ("asked", "answered"))

    def source(entry: statuses.Entry) -> tuple[str, int | None]:
        return entry.file, entry.seen.submission if entry.seen else None

    unasked = list(takewhile(is_unasked, case.entries))
    accepted = {source(entry) for entry in unasked if entry.kind == "status" and entry.value == "accepted"}
    return {entry.id for entry in unasked if entry.kind == "answer" and source(entry) in accepted}


def _thread(case: Case, question_of_rule: str) -> list[statuses.Post]:
    own_reasons = _own_reasons(case)

    def post(entry: statuses.Entry) -> statuses.Post:
        fields = entry.model_dump(include={"id", "author", "at", "file"})
        kind = "question" if entry.kind == "follow_up" else entry.kind
        fields |= {"is_follow_up": entry.kind == "follow_up", "replaced": entry.id in case.state.replaced}
        fields["is_own_reason"] = entry.id in own_reasons
        return statuses.Post.model_validate(fields | {"kind": kind, "text": as_text(entry.value)})

    written = [entry for entry in case.in_order() if entry.value != ""]
    wordings = [entry for entry in written if entry.kind == "question"]
    posts = [*map(post, wordings), *(post(entry) for entry in written if entry.kind in THREAD_KINDS)]
    asked = (each for each in case.entries if each.slot == "status" and each.value in ("asked", "answered"))
    first = next(asked, None) or next((entry for entry in written if entry.kind == "follow_up"), None)
    is_reworded = bool(case.text("question"))
    if first and not (is_reworded and any(each in wordings for each in case.entries[: case.entries.index(first)])):
        # The rule's question is known to have been put, as it read then. Who put it is known only from "asked".
        words = (first.seen and first.seen.question) or question_of_rule
        source = first.model_dump(include={"author", "at", "file"} if first.value == "asked" else {"at"})
        posts[:0] = [statuses.Post(id="", kind="question", text=words, replaced=is_reworded, **source)] if words else []
    return posts


def _reopening(case: Case, finding: Finding, stamp: statuses.Stamp, closures: list[statuses.Entry]) -> dict[str, Any]:
    """A closed finding opens when its figures change, and one that was never closed in the next submission."""
    changes: dict[str, Any] = {}
    for entry in case.status():
        if entry.value not in statuses.CLOSED and not case.is_left_over:
            return {}
        settled = (each.seen for each in closures if each.seen)
        altered, new = case.state.findings.change(entry.seen or case.seen, finding, settled)
        more = f"it now also affects {year_spans(new)}" if new else ""
        if not (altered or more or case.is_left_over):
            return {}
        changes = _reopened(entry, case, " and ".join(filter(None, (altered, more))), stamp)
    return changes


def _reopened(status: statuses.Entry, case: Case, change: str, stamp: statuses.Stamp) -> dict[str, Any]:
    seen = status.seen or case.seen
    if status.value in statuses.CLOSED:
        reason = f"It was {status.value}, but {change}."
    else:
        since = f" {capital(change)}." if change else ""
        reason = f"It was {status.value} for the {seen.submission} submission, but not closed.{since}"
    closure = statuses.Closure.model_validate({"status": status.value, "basis": seen.basis})
    return {"status": "open", "reopened": reason, "stamp": stamp.model_copy(update={"closure": closure})}


def _insert(findings: list[Finding], own: Finding) -> None:
    """After all that are as severe."""
    as_severe = SEVERITIES[: SEVERITIES.index(own.severity) + 1]
    findings.insert(max((n for n, other in enumerate(findings, 1) if other.severity in as_severe), default=0), own)


def _unmatched(case: Case) -> statuses.UnmatchedAnswer:
    def last(field: str) -> str:
        return next(filter(None, (getattr(seen, field) for seen in reversed(case.sightings))), "")

    fields = {name: last(name) for name in ("rule", "severity", "category", "item", "gas", "message")}
    typed = _typed(case, last("question"))
    typed |= {"sector": case.sector, "is_checked": case.is_checked}
    return statuses.UnmatchedAnswer.model_validate(fields | typed | {"id": case.key, "years": case.seen.basis.years})

"""What has been said about a finding, as the files that leave the team show it. They give no names."""

from auditor.engine.result import Finding
from auditor.engine.statuses import AWAITING, Post
from auditor.render import findings_view as view
from auditor.result import Audit
from auditor.review.following import every
from auditor.review.recommendations import subject

_ASKED, _ANSWERED = "Asked before", "Answer so far"


def worked_below(finding: Finding) -> list[Finding]:
    """Its consequences on which someone worked while they were findings of their own."""
    return [other for other in every(finding.consequences) if other.stamp.shown]


def awaiting(audit: Audit) -> list[tuple[int, Finding]]:
    """The findings to put to the Party, each with its number in the report: the main questions, then the notes."""
    numbered = [
        (number, each)
        for number, finding in enumerate(audit.findings, start=1)
        for each in (finding, *filter(_has_own_question, worked_below(finding)))
        if each.status in AWAITING
    ]
    return sorted(numbered, key=lambda entry: entry[1].severity == "note")


def asks_for_parameters(audit: Audit) -> bool:
    """Whether the letter holds the question that promises the parameter sheet."""
    return any(finding.rule == "landfill-parameters-not-stated" for _, finding in awaiting(audit))


def _has_own_question(finding: Finding) -> bool:
    """What a reviewer has typed is asked, even once its finding follows from another."""
    is_reworded = any(post.id and post.kind == "question" and not post.replaced for post in finding.thread)
    return is_reworded and finding.status in AWAITING


def earlier_submission(audit: Audit, entry_id: str) -> int | None:
    """The submission about which that entry was written, unless that is this one."""
    seen = next((entry.seen for entry in audit.history if entry.id == entry_id), None)
    return seen.submission if seen and seen.submission != audit.submission else None


def rounds(audit: Audit, finding: Finding) -> tuple[list[tuple[str, str]], str]:
    """What has been said so far, with labels, and the question to ask now."""
    below = []
    for other in worked_below(finding):
        if not _has_own_question(other) and (said := _said(audit, other)):
            below += [(f"{_ASKED}, on {subject(other)}", other.question), *said]
    said = _said(audit, finding)
    if follow_up := view.this_round(finding)[0]:
        while said and said[-1][0] == _ASKED:
            said.pop()
    elif not (follow_up := next((text for label, text in reversed(said) if label == _ASKED), "")):
        # Its own answers come first, or they would read as answers to the questions below.
        return said + below, finding.question
    return below + [(_ASKED, finding.question)] * bool(finding.question) + said, follow_up


def _said(audit: Audit, finding: Finding) -> list[tuple[str, str]]:
    def label(post: Post) -> str:
        if post.is_follow_up:
            return _ASKED
        return f"Answer on the {year} submission" if (year := earlier_submission(audit, post.id)) else _ANSWERED

    return [(label(post), post.text) for post in view.exchange(finding)]

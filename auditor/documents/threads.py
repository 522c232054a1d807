"""What has been said about a finding, as the files that leave the team show it. They give no names."""

import re
from collections.abc import Iterable
from datetime import date

from auditor.engine.result import Finding
from auditor.engine.statuses import AWAITING, Post
from auditor.facts import scope
from auditor.facts.records import Cell
from auditor.render import findings_view as view
from auditor.render.word import Text
from auditor.result import Audit
from auditor.review.following import every
from auditor.review.letter_details import DATES, LABELS, details
from auditor.review.numbers import number_below, numbers
from auditor.review.recommendations import subject
from auditor.wording import counted

HEAD_OF_LETTER = ("date", "sender", "addressee", "deadline")
_ASKED, _ANSWERED = "Asked before", "Answer so far"
# The reporting software names a file by its Party, submission and year, and adds a time stamp.
_TIME_STAMP = re.compile(r"(?<=[-_](?:19|20)\d\d)[-_]\d{8}[-_].*")


def worked_below(finding: Finding) -> list[Finding]:
    """Its consequences on which someone worked while they were findings of their own."""
    return [other for other in every(finding.consequences) if other.stamp.shown]


def awaiting(audit: Audit) -> list[tuple[str, Finding]]:
    """The findings to put to the Party, each with the number that it keeps: by sector, and there the notes last."""
    found = numbers(audit)
    numbered = [
        (number_below(found, each, finding), each)
        for finding in audit.findings
        for each in (finding, *filter(_has_own_question, worked_below(finding)))
        if each.status in AWAITING and not each.is_left_out
    ]
    return sorted(numbered, key=lambda entry: (scope.position(entry[1].sector), entry[1].severity == "note"))


def parameter_request(audit: Audit) -> str:
    """The request that the parameter sheet goes with; empty if the parameters are stated, or the finding is closed."""
    pending = (finding for finding in audit.findings if finding.status in AWAITING)
    return next((finding.question for finding in pending if finding.rule == "landfill-parameters-not-stated"), "")


def _has_own_question(finding: Finding) -> bool:
    """What a reviewer has typed is asked, even once its finding follows from another."""
    is_reworded = any(post.id and post.kind == "question" and not post.replaced for post in finding.thread)
    return is_reworded and finding.status in AWAITING


def detail(audit: Audit, name: str) -> Text:
    """A line such as the date. One that was not given is marked as a place to fill in."""
    if (text := details(audit).get(name)) and name in DATES:
        text = f"{date.fromisoformat(text):%d %B %Y}".lstrip("0")
    return Text(text or f"[Fill in the {name}]", marked=not text, label=f"{LABELS[name]}:\t")


def cited(audit: Audit, cells: Iterable[Cell]) -> str:
    """The cells, each with as much of its file's name as tells that file from the others."""

    def short(file: str) -> str:
        name = _TIME_STAMP.sub("", file.rpartition("/")[2])
        return name if sum(name in each.file for each in audit.inputs) <= 1 else file

    return "; ".join(" in ".join(filter(None, (names, short(file)))) for file, names in view.by_file(cells).items())


def cells_of(audit: Audit, finding: Finding) -> str:
    """Those of the year that the message quotes."""
    cells = [*finding.cells[:1], *(each.place for each in finding.evidence)] if finding.evidence else finding.cells
    others = len({cell.file for cell in finding.cells} - {cell.file for cell in cells})
    return cited(audit, cells) + (f", and likewise in {counted(others, 'more file')}" if others else "")


def quotations(finding: Finding) -> list[str]:
    """The Party's words, whole."""
    places = {quote.text: view.address(quote.place) for quote in finding.explanations}
    return [f"The submission says in {place}: “{text}”" for text, place in places.items()]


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

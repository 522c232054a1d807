"""What each audience may see of what people typed. Every document is made from the result of `for_document`."""

import re
from enum import Enum
from typing import TypeVar

from auditor.engine.result import Finding
from auditor.engine.statuses import Entry, UnmatchedAnswer
from auditor.result import Audit
from auditor.review import form
from auditor.review.numbers import NUMBERS
from auditor.review.state import as_text, fates


class Audience(Enum):
    PARTY = "The Party"
    READERS = "The readers of the report"
    TEAM = "The review team"


AUDIENCES = {
    **dict.fromkeys((form.LETTER_FILE, form.FORM_FILE), Audience.PARTY),
    **dict.fromkeys(("report.html", "report.pdf", form.TABLE_FILE, form.QAQC_FILE), Audience.READERS),
    **dict.fromkeys((form.REPORT_TABLES_WORD, form.REPORT_TABLES_EXCEL), Audience.READERS),
    **dict.fromkeys((form.FINDINGS_FILE, "audit.json"), Audience.TEAM),
}
# The kinds of entry that may be seen. Any other, one that a later release adds too, stays with the team.
_FOR_THE_PARTY = {"status", "question", "follow_up", "answer", "point", NUMBERS, "undo", "letter"}
_KINDS = {
    Audience.PARTY: _FOR_THE_PARTY,
    Audience.READERS: _FOR_THE_PARTY | {"action", "recommendation", "issue_type", "review_number"},
}
_PRIVATE_HEADER = re.compile(r"privat|confiden|internal", re.IGNORECASE)
_Worked = TypeVar("_Worked", Finding, UnmatchedAnswer)


def for_document(audit: Audit, name: str) -> Audit:
    """The audit without the texts that are not for that document's audience, and without any that was withdrawn."""
    if (audience := AUDIENCES[name]) is Audience.TEAM:
        return audit
    kinds, gone = _KINDS[audience], set.union(*fates(audit.history))

    def shown(entry: Entry) -> Entry:
        is_shown = entry.kind in kinds and (entry.id not in gone or entry.kind in ("status", "undo"))
        return entry if is_shown else entry.model_copy(update={"value": ""})

    changes: dict[str, object] = {"history": list(map(shown, audit.history))}
    changes["findings"] = [_shown(finding, audience) for finding in audit.findings]
    if audience is Audience.PARTY:
        lists = ("unmatched_answers", "unplaced_text", "earlier_review", "corrections", "corrections_together")
        return audit.model_copy(update=changes | {name: [] for name in lists})
    unmatched = (each for each in audit.unmatched_answers if each.stamp.shown.keys() - {"remark"})
    changes["unmatched_answers"] = [_shown(each, audience) for each in unmatched]
    changes["unplaced_text"] = [each for each in audit.unplaced_text if not each.is_private]
    return audit.model_copy(update=changes)


def _shown(finding: _Worked, audience: Audience) -> _Worked:
    is_party = audience is Audience.PARTY
    posts = [post for post in finding.thread if post.kind in _KINDS[audience] and not post.replaced]
    posts = [post for post in posts if not (is_party and post.is_own_reason)]
    # The column of private remarks stays private under another header, and so does a copy of it.
    remarks = [post.text for post in finding.thread if post.kind == "remark"]
    columns = {
        header: value
        for header, value in finding.added_columns.items()
        if not (is_party or _PRIVATE_HEADER.search(header) or any(text in as_text(value) for text in remarks))
    }
    changes: dict[str, object] = {"thread": posts, "added_columns": columns}
    changes["stamp"] = finding.stamp.model_copy(update={"conflicts": []})
    if finding.thread:
        changes["answer"] = "\n\n".join(dict.fromkeys(post.text for post in posts if post.kind == "answer"))
    if is_party:
        changes |= dict.fromkeys(("recommendation", "issue_type", "review_number"), "")
    if isinstance(finding, Finding):
        changes["consequences"] = [_shown(other, audience) for other in finding.consequences]
    return finding.model_copy(update=changes)

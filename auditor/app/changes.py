"""What a reply or a resubmission changed, in words that are kept in the record."""

from collections.abc import Iterator

from auditor.engine.result import Finding
from auditor.render import findings_view
from auditor.result import Audit
from auditor.subjects.recalculations.findings import finding_changes

GROUPS = {
    "answered": "Answers that came",
    "gone": "Findings that are gone",
    "new": "New findings",
    "altered": "Findings whose figures changed",
    "status": "Statuses that changed",
    "unplaced": "Text that belongs to no question",
}


def changes(before: Audit, after: Audit) -> Iterator[dict[str, str]]:
    """Both audits with what people made of them."""
    then = {each.id: each for each in before.findings}
    now = {each.id: each for each in after.findings}
    caveats = {each.id: each.caveat for each in finding_changes(after, before)}
    for finding in after.findings:
        old = next((then.pop(key) for key in (finding.id, *finding.former_ids) if key in then), None)
        known = {post.id for post in old.thread} if old else set()
        answers = [post.text for post in finding.thread if post.kind == "answer" and post.id not in known]
        if old is None:
            yield _change("new", finding, finding.message or finding.question, caveats.get(finding.id, ""))
        elif old.fingerprint != finding.fingerprint:
            yield _change("altered", finding, finding.message, f"{finding.reopened} Before: {old.message}")
        if answers:
            yield _change("answered", finding, "\n\n".join(answers), f"The status is {finding.status}.")
        elif old and old.status != finding.status and not finding.reopened:
            yield _change("status", finding, f"From {old.status} to {finding.status}.")
    causes = {other.id: each.title for each in now.values() for other in each.consequences}
    for old in then.values():
        remark = f"It now follows from: {causes[old.id]}." if old.id in causes else caveats.get(old.id, "")
        yield _change("gone", old, old.message or old.question, remark)
    for passage in after.unplaced_text:
        if passage not in before.unplaced_text:
            yield {"group": "unplaced", "id": "", "title": passage.file, "row": "", "text": passage.text, "remark": ""}


def _change(group: str, finding: Finding, text: str, remark: str = "") -> dict[str, str]:
    row = findings_view.row_name(finding.category, finding.item)
    return {
        "group": group,
        "id": finding.id,
        "title": finding.title,
        "row": row,
        "text": text,
        "remark": remark.strip(),
    }

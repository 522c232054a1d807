"""What a reply or a resubmission changed, in words that are kept in the record."""

from collections.abc import Iterator

from auditor.engine.result import Finding
from auditor.facts.categories import row_name
from auditor.result import Audit
from auditor.subjects.recalculations.findings import finding_changes
from auditor.wording import year_spans
from auditor.yaml_files import load_beside

GROUPS = load_beside(__file__)["groups"]
_FIELDS = {"recommendation": "Recommendation", "review_number": "Number", "issue_type": "Kind of issue"}
_POSTS = {"question": "Question", "remark": "Private remark", "action": "Action taken"}


def changes(before: Audit, after: Audit) -> Iterator[dict[str, str]]:
    """Both audits with what people made of them."""
    then = {each.id: each for each in before.findings}
    now = {each.id: each for each in after.findings}
    caveats = {each.id: each.caveat for each in finding_changes(after, before)}
    for point in after.earlier_review:
        if point not in before.earlier_review:
            row, text = f"{point.review_number} {point.category}".strip(), point.recommendation or point.question
            title = f"{point.standing.capitalize()}."
            yield {"group": "earlier", "id": point.id, "title": title, "row": row, "text": text, "remark": point.reason}
    for finding in after.findings:
        old = next((then.pop(key) for key in (finding.id, *finding.former_ids) if key in then), None)
        known = {post.id for post in old.thread} if old else set()
        posts = [post for post in finding.thread if post.id and post.id not in known and not post.replaced]
        answers = [post.text for post in posts if post.kind == "answer"]
        if old is None:
            yield _change("new", finding, finding.message or finding.question, caveats.get(finding.id, ""))
        elif how := _alteration(old, finding):
            yield _change("altered", finding, how, finding.reopened)
        for post in posts:
            if post.kind in _POSTS and old:
                yield _change("typed", finding, f"{_POSTS[post.kind]}: {post.text}")
        for label, was, cell in _reworded(old, finding):
            yield _change("typed", finding, f"{label}: {cell or 'emptied'}", f"Before: {was}" if was else "")
        if answers:
            yield _change("answered", finding, "\n\n".join(answers), f"The status is {finding.status}.")
        elif old and old.status != finding.status and not finding.reopened:
            yield _change("status", finding, f"From {old.status} to {finding.status}.")
    causes = {other.id: each.title for each in now.values() for other in each.consequences}
    for old in then.values():
        remark = f"It now follows from: {causes[old.id]}." if old.id in causes else caveats.get(old.id, "")
        yield _change("gone", old, old.message or old.question, remark)
    for each in after.corrections:
        if each.entry not in {earlier.entry for earlier in before.corrections}:
            title = f"Correction {each.number}"
            yield {"group": "typed", "id": each.id, "title": title, "row": "", "text": each.description, "remark": ""}
    for passage in after.unplaced_text:
        if passage not in before.unplaced_text:
            yield {"group": "unplaced", "id": "", "title": passage.file, "row": "", "text": passage.text, "remark": ""}


def _alteration(old: Finding, new: Finding) -> str:
    """A message quotes one year, and the change may lie in another."""
    if old.message != new.message:
        return f"Now: {new.message}\nBefore: {old.message}"
    then, now = old.year_fingerprints, new.year_fingerprints
    years = {
        "It now also arises for {}.": set(new.years) - set(old.years),
        "It no longer arises for {}.": set(old.years) - set(new.years),
        "The figures for {} have changed.": {year for year in then.keys() & now.keys() if then[year] != now[year]},
    }
    return " ".join(sentence.format(year_spans(which)) for sentence, which in years.items() if which)


def _reworded(old: Finding | None, new: Finding) -> list[tuple[str, object, object]]:
    def cells(finding: Finding) -> dict[str, object]:
        return {**finding.added_columns, **{label: getattr(finding, name) for name, label in _FIELDS.items()}}

    then, now = cells(old) if old else {}, cells(new)
    return [(key, then.get(key), now.get(key)) for key in then | now if then.get(key, "") != now.get(key, "")]


def _change(group: str, finding: Finding, text: str, remark: str = "") -> dict[str, str]:
    row = row_name(finding.category, finding.item)
    return {
        "group": group,
        "id": finding.id,
        "title": finding.title,
        "row": row,
        "text": text,
        "remark": remark.strip(),
    }

"""The other reviews that a review, or the files in it, may belong with. An offer stays until it is answered."""

from auditor.app import recipe
from auditor.app.auditing import AuditSnapshot
from auditor.app.review import Review
from auditor.app.workspace import Listed, Workspace
from auditor.review.state import fates


def offers(workspace: Workspace, review: Review, snapshot: AuditSnapshot) -> list[Listed]:
    """The Party's earlier reviews, and an older one of the same submission. For answers alone, the Party's reviews."""
    entries, audit = review.record.entries(), snapshot.audit
    answered = {each.value for each in recipe.settings(entries, recipe.OFFER)}
    others = [each for each in workspace.listed() if each.summary.party and each.name not in (review.name, *answered)]
    if not audit:
        parties = {part.answers.party for part in snapshot.parts if part.answers and not review.has_work}
        return [each for each in others if parties & {each.summary.party, ""}]
    undone, year = fates(entries)[0], audit.submission or 0
    taken_in = {entry.seen.submission for entry in entries if entry.seen and entry.id not in undone}
    return [
        each
        for each in others
        if each.summary.party == audit.party
        and (each.summary.submission or 0, each.name) < (year, review.name)
        and each.summary.submission not in taken_in - {audit.submission}
    ]

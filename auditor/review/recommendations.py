"""What the table of findings says where the reviewer has typed nothing."""

from __future__ import annotations

from typing import TYPE_CHECKING

from auditor.engine.result import Finding
from auditor.review.roles import uncapitalised

if TYPE_CHECKING:
    from auditor.result import Audit

DRAFT = "[Draft]"


def drafts(audit: Audit) -> dict[str, str]:
    """By id, for the findings that are not closed."""
    remedies = {rule.rule: rule.remedy for rule in audit.rules}
    return {each.id: _draft(each, remedies.get(each.rule, "")) for each in audit.findings if not each.is_closed}


def _draft(finding: Finding, remedy: str) -> str:
    """Decision 18/CMA.1, annex, paragraph 162(d): a recommendation for a "shall", an encouragement for any other."""
    is_recommended = finding.is_mandatory or (finding.is_mandatory is None and finding.severity == "error")
    opening = "recommends that the Party" if is_recommended else "encourages the Party to"
    return f"The review team {opening} {uncapitalised(remedy) or 'address this point in its next submission.'}"

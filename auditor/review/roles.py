"""Who runs the audit: a reviewer, who asks the Party, or the team that compiles the inventory, which asks itself."""

from auditor.bundled import COMPILER
from auditor.engine.result import Finding
from auditor.result import Audit


def in_role(audit: Audit, role: str | None) -> Audit:
    """For an audit as the rules made it. Ids and fingerprints stay, so both roles can share one record."""
    if role != COMPILER:
        return audit
    return audit.model_copy(update={"role": role, "findings": [_to_do(each) for each in audit.findings]})


def _to_do(finding: Finding) -> Finding:
    """What to do first, then the question and the remedy as they are written."""
    is_error, remedy = finding.severity == "error", finding.remedy
    steps = ["Correct this before you file." if is_error else "Check this, and correct what is wrong."]
    if finding.question:
        steps.append(f"A reviewer would ask: “{finding.question}”")
    if remedy:
        steps.append(f"Remedy: {remedy}")
    if not is_error:
        steps.append("If you change nothing, explain why in the inventory report.")
    return finding.model_copy(
        update={
            "message": finding.message_to_compiler or finding.message,
            "question": " ".join(steps),
            "consequences": [_to_do(each) for each in finding.consequences],
        }
    )

"""Who runs the audit: a reviewer, who asks the Party, or the team that compiles the inventory, which asks itself."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

from auditor.bundled import COMPILER
from auditor.engine.result import Finding
from auditor.review.recommendations import uncapitalised

if TYPE_CHECKING:
    from auditor.result import Audit

# "Your inventory" takes the same verbs as "the Party", so this also serves for rules that users write.
_OF_THE_PARTY = {
    "The Party's": "Your",
    "the Party's": "your",
    "The Party": "Your inventory",
    "the Party": "your inventory",
    "Party says": "You say",
    "What to ask about first": "What to check first",
    "anything to ask about": "anything to check",
    "a reason to ask": "a reason to check",
    "so ask for that first": "so check that first",
    "mean that its landfills": "mean that your landfills",
    "else its factor": "else your factor",
    "that we would expect": "expected",
    "State of the review": "State of the checks",
}
_APOSTROPHE = "&#39;"
_PHRASE = r"\b(?:{})\b".format("|".join(_OF_THE_PARTY).replace("'", f"(?:'|{_APOSTROPHE})"))
# Quotations, markup and what people typed stay as they are.
_IN_TEXT = re.compile(rf'“[^”]*”|"[^"]*"|(?P<ours>{_PHRASE})')
_IN_PAGE = re.compile(
    rf"<(style|script|blockquote)\b.*?</\1>|<(span|td)[^>]*\btyped\b.*?</\2>|<[^>]*>|“[^”<]*”|(?P<ours>{_PHRASE})",
    re.DOTALL,
)
_NO_NOUN = re.compile(r"\s*(?:[.,;:?)]|$|(?:and|or|is|are|in|by|for)\b)")
_REQUESTS = {
    "answer also": "check the same",
    "provide the records": "check the records",
    "provide": "document",
    "confirm": "check",
    "review": "check",
}
_REQUEST = re.compile(rf'(?<!["“])\b([Pp])lease ((?:{"|".join(_REQUESTS)})\b|\w+)')
# Remedies that start so change no figure.
_DUE_EITHER_WAY = ("Check ", "Document ", "Give the ", "Name ", "Say ", "Show ", "State ")


def in_role(audit: Audit, role: str | None) -> Audit:
    """For an audit as the rules made it. Ids and fingerprints stay, so both roles can share one record."""
    if role != COMPILER:
        return audit
    remedies = {rule.rule: rule.remedy for rule in audit.rules}
    return audit.model_copy(update={"role": role, "findings": [_to_do(each, remedies) for each in audit.findings]})


def page_in_role(page: str, role: str) -> str:
    return _IN_PAGE.sub(_addressed, page) if role == COMPILER else page


def to_the_team(text: str) -> str:
    return _IN_TEXT.sub(_addressed, text)


def _addressed(match: re.Match[str]) -> str:
    if not match["ours"]:
        return match[0]
    words = _OF_THE_PARTY[match["ours"].replace(_APOSTROPHE, "'")]
    return "yours" if words == "your" and _NO_NOUN.match(match.string, match.end()) else words


def _order(match: re.Match[str]) -> str:
    verb = _REQUESTS.get(match[2], match[2])
    return verb.capitalize() if match[1] == "P" else verb


def _to_do(finding: Finding, remedies: dict[str, str]) -> Finding:
    check, remedy = _REQUEST.sub(_order, finding.question), remedies.get(finding.rule, "")
    if remedy.partition(" ")[2].rstrip(".") in check:
        remedy = ""  # The question has asked for that very thing.
    if finding.severity == "error":
        steps = ["Correct this before you file.", check, remedy]
    else:
        if remedy and not remedy.startswith(_DUE_EITHER_WAY):
            remedy = f"Where needed, {uncapitalised(remedy)}"
        steps = ["Check this, and correct what is wrong.", check, remedy]
        if "inventory report" not in remedy:
            steps.append("If you change nothing, explain why in the inventory report.")
    words = {"title": finding.title, "message": finding.message, "question": " ".join(filter(None, steps))}
    below = [_to_do(each, remedies) for each in finding.consequences]
    return finding.model_copy(
        update={name: to_the_team(text) for name, text in words.items()} | {"consequences": below}
    )

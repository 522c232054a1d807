"""Whether a cell for DOCf holds DOC. The tables have no cell for DOC, and the two names are alike."""

import re
from typing import Literal

from auditor.engine.filing import Entry, Filing
from auditor.engine.stages import Repaired, Reported, cached_per_stage
from auditor.engine.statements import Statement, statements
from auditor.reference.decay import doc_across_regions

Evidence = Literal["said", "seems"]
SOURCES: dict[Evidence, str] = {
    "said": "the cell for DOCf, which the Party says holds DOC",
    "seems": "the cell for DOCf, whose figure looks like DOC",
}
_DOCF_RULE = "docf-out-of-range"
# From construction waste to just below the least DOCf of bulk waste (2006 IPCC Guidelines, volume 5, tables 2.5, 3.5).
_LEAST, _MOST = 0.04, 0.4

_DOC, _DOCF = r"\bDOCs?\b(?![ _(]*f\b)", r"\bDOC[ _(]*f\b"
_NO_DENIAL = r"(?:(?!\bnot\b|\bno\b).)*?"
_IN_PLACE_OF = r"(?:instead of|in place of|rather than|(?:,|and) not|\bunder|\bin the (?:column|cell)s?(?: for| of)?)"
_HOLDS = r"\b(?:holds?|contains?|shows?|refers? to|(?:is|are) (?:in fact|actually))"
_SAYS_DOC = re.compile(
    rf"{_DOC}{_NO_DENIAL}{_IN_PLACE_OF} (?:the )?{_DOCF}|{_DOCF}{_NO_DENIAL}{_HOLDS} (?:the )?{_DOC}",
    re.IGNORECASE,
)


def evidence_of_doc(stage: Repaired, filing: Filing, entry: Entry) -> Evidence | None:
    """None for a figure that is to be taken as DOCf."""
    if not _LEAST <= entry.amount < _MOST:
        return None
    if any(each.concerns(stage.figures.column("category")[entry.id]) for each in _admissions(stage, filing)):
        return "said"
    fault = stage.faults.get(entry.id)
    is_usual_doc = entry.amount <= (doc_across_regions(stage.profile.edition).high or 0)
    return "seems" if fault and fault.rule == _DOCF_RULE and is_usual_doc else None


@cached_per_stage
def _admissions(stage: Reported, filing: Filing) -> list[Statement]:
    return [each for each in statements(stage, filing) if _SAYS_DOC.search(each.text)]

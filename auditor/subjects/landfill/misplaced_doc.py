"""Whether a cell for DOCf holds DOC. The tables have no cell for DOC, and the two names are alike."""

from typing import Literal

from auditor.engine.filing import Entry, Filing
from auditor.engine.stages import Repaired
from auditor.engine.statements import stated
from auditor.reference.decay import doc_across_regions

Evidence = Literal["said", "seems"]
SOURCES: dict[Evidence, str] = {
    "said": "the cell for DOCf, which the Party says holds DOC",
    "seems": "the cell for DOCf, whose figure looks like DOC",
}
_DOCF_RULE = "docf-out-of-range"
# From construction waste to just below the least DOCf of bulk waste (2006 IPCC Guidelines, volume 5, tables 2.5, 3.5).
_LEAST, _MOST = 0.04, 0.4


def evidence_of_doc(stage: Repaired, filing: Filing, entry: Entry) -> Evidence | None:
    """None for a figure that is to be taken as DOCf."""
    if not _LEAST <= entry.amount < _MOST:
        return None
    if stated(stage, filing, "doc-in-docf-cell", stage.figures.column("category")[entry.id]):
        return "said"
    fault = stage.faults.get(entry.id)
    is_usual_doc = entry.amount <= (doc_across_regions(stage.profile.edition).high or 0)
    return "seems" if fault and fault.rule == _DOCF_RULE and is_usual_doc else None

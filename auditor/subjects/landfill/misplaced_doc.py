"""Whether a cell for DOCf holds DOC. The tables have no cell for DOC, and the two names are alike."""

from typing import Literal

from auditor.engine.filing import Entry, Filing
from auditor.engine.stages import Repaired, Reported
from auditor.engine.statements import stated
from auditor.reference.decay import doc_across_regions

Evidence = Literal["said", "seems"]
SOURCES: dict[Evidence, str] = {
    "said": "the cell for DOCf, which contains DOC according to the inventory",
    "seems": "the cell for DOCf, whose value appears to be DOC",
}
_DOCF_RULE = "docf-out-of-range"
# From construction waste to just below the least DOCf of bulk waste (2006 IPCC Guidelines, volume 5, tables 2.5, 3.5).
_LEAST, _MOST = 0.04, 0.4


def is_declared_doc(stage: Reported, filing: Filing, site: str, amount: float) -> bool:
    return _LEAST <= amount < _MOST and bool(stated(stage, filing, "doc-in-docf-cell", site))


def evidence_of_doc(stage: Repaired, filing: Filing, entry: Entry) -> Evidence | None:
    """None for a figure that is to be taken as DOCf."""
    if is_declared_doc(stage, filing, stage.figures.column("category")[entry.id], entry.amount):
        return "said"
    fault = stage.faults.get(entry.id)
    is_usual_doc = _LEAST <= entry.amount <= (doc_across_regions(stage.profile.edition).high or 0)
    return "seems" if fault and fault.rule == _DOCF_RULE and is_usual_doc else None

"""The numbers W.1, W.2 of the findings. One that is given stays, and is never given to another finding."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Iterable
from itertools import count
from typing import TYPE_CHECKING, Any

from auditor.engine.result import Finding
from auditor.engine.statuses import Entry
from auditor.wording import year_spans

if TYPE_CHECKING:
    from auditor.result import Audit

NUMBERS = "numbers"
# An entry must fit into one cell of findings.xlsx.
_IN_ONE_ENTRY = 40


def given(entries: Iterable[Entry]) -> dict[str, dict[str, Any]]:
    """By id, the number and what the finding was. Where two colleagues gave the same number, the first keeps it."""
    found: dict[str, dict[str, Any]] = {}
    holders: dict[str, str] = {}
    for entry in entries:
        for finding, cells in entry.value.items() if entry.kind == NUMBERS and isinstance(entry.value, dict) else ():
            if holders.setdefault(cells["number"], finding) == finding:
                found[finding] = cells
    return found


def numbers(audit: Audit) -> dict[str, str]:
    """By id, for the findings and for those that are gone. A `review_number` that was typed comes first."""
    recorded = {finding: cells["number"] for finding, cells in given(audit.history).items()}
    typed = {each.id: each.review_number for each in audit.unmatched_answers if each.review_number}
    typed |= {each.id: each.review_number for each in audit.findings if each.review_number}
    found = {finding: number for finding, number in recorded.items() if number not in typed.values()}
    used = {cells["number"] for entry in audit.history for cells in given([entry]).values()} | {*typed.values()}
    used |= {point.review_number for point in audit.earlier_review}
    free = (number for serial in count(1) if (number := f"W.{serial}") not in used)
    present = {finding.id for finding in audit.findings}
    for finding in (each for each in audit.findings if each.id not in found and each.id not in typed):
        former = next((each for each in finding.former_ids if each in found and each not in present), None)
        found[finding.id] = found.pop(former) if former else next(free)
    return found | typed


def number_below(found: dict[str, str], consequence: Finding, cause: Finding) -> str:
    """The number that a consequence had as a finding of its own, or else that of its cause."""
    names = (consequence.id, *consequence.former_ids, cause.id)
    return consequence.review_number or next(found[name] for name in names if name in found)


def numbered(audit: Audit) -> Audit:
    """With entries in its history for the numbers that are new. They are undated, so that a run can be repeated."""
    recorded, found = given(audit.history), numbers(audit)
    taken = {cells["number"] for cells in recorded.values()}
    new = [
        (each.id, {"number": found[each.id], "submission": audit.submission, "years": year_spans(each.years)})
        for each in audit.findings
        if found[each.id] not in taken and not each.review_number
    ]
    about = {each.id: each.model_dump(include={"rule", "title", "category"}) for each in audit.findings}
    entries = []
    for start in range(0, len(new), _IN_ONE_ENTRY):
        value = {finding: cells | about[finding] for finding, cells in new[start : start + _IN_ONE_ENTRY]}
        key = hashlib.sha256(json.dumps(value, sort_keys=True).encode()).hexdigest()[:16]
        entries.append(Entry(id=key, at="", kind=NUMBERS, value=value))
    return audit.model_copy(update={"history": audit.history + entries})

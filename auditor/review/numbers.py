"""The numbers of the findings, such as E.1, and of the corrections, C.1. Each stays, and is not given again."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Collection, Iterable, Iterator, Sequence
from itertools import count
from typing import TYPE_CHECKING, Any

from auditor.engine.result import Finding
from auditor.engine.statuses import Entry
from auditor.facts import scope
from auditor.wording import year_spans

if TYPE_CHECKING:
    from auditor.result import Audit

NUMBERS, _CORRECTIONS = "numbers", "corrections"


def given(entries: Iterable[Entry], but: Collection[str] = ()) -> dict[str, dict[str, Any]]:
    """By id, its first number and what the finding was. Where two colleagues gave the same one, the first keeps it."""
    found: dict[str, dict[str, Any]] = {}
    holders: dict[str, str] = {}
    for entry in entries:
        for finding, cells in entry.value.items() if entry.slot == NUMBERS and isinstance(entry.value, dict) else ():
            if holders.setdefault(cells["number"], finding) == finding and cells["number"] not in but:
                found.setdefault(finding, cells)
    return found


def _used(history: Iterable[Entry]) -> set[str]:
    return {cells["number"] for entry in history for cells in given([entry]).values()}


def numbers(audit: Audit) -> dict[str, str]:
    """By id, for the findings and for those that are gone. A `review_number` that was typed comes first."""
    typed = {each.id: each.review_number for each in audit.unmatched_answers if each.review_number}
    typed |= {each.id: each.review_number for each in audit.findings if each.review_number}
    found = {finding: cells["number"] for finding, cells in given(audit.history, {*typed.values()}).items()}
    used = _used(audit.history) | {*typed.values()} | {point.review_number for point in audit.earlier_review}
    free = {sector: _free(sector[0].upper(), used) for sector in scope.NAMES}
    present = {finding.id for finding in audit.findings}
    for finding in (each for each in audit.findings if each.id not in found and each.id not in typed):
        former = next((each for each in finding.former_ids if each in found and each not in present), None)
        found[finding.id] = found.pop(former) if former else next(free[finding.sector])
    return found | typed


def _free(letter: str, used: Collection[str]) -> Iterator[str]:
    return (number for serial in count(1) if (number := f"{letter}.{serial}") not in used)


def number_below(found: dict[str, str], consequence: Finding, cause: Finding) -> str:
    """The number that a consequence had as a finding of its own, or else that of its cause."""
    names = (consequence.id, *consequence.former_ids, cause.id)
    return consequence.review_number or next(found[name] for name in names if name in found)


def numbered(audit: Audit) -> Audit:
    """With entries in its history for the numbers that are new. They are undated, so that a run can be repeated."""
    taken, found, known = _used(audit.history), numbers(audit), given(audit.history)
    new = {
        each.id: {"number": found[each.id], "submission": audit.submission, "years": year_spans(each.years)}
        | each.model_dump(include={"rule", "title", "category"})
        for each in audit.findings
        if found[each.id] not in taken and not (each.review_number and each.id in known)
    }
    entries = [_entry(new)] if new else []
    return audit.model_copy(update={"history": [*audit.history, *entries, *correction_numbers(audit)]})


def _entry(value: dict[str, Any], name: str = "") -> Entry:
    key = hashlib.sha256(json.dumps(value, sort_keys=True).encode()).hexdigest()[:16]
    return Entry(id=key, at="", kind=NUMBERS, name=name, value=value)


def _given_to_corrections(history: Iterable[Entry]) -> list[tuple[str, str]]:
    values = (entry.value for entry in history if entry.slot == f"{NUMBERS}:{_CORRECTIONS}")
    return [pair for value in values if isinstance(value, dict) for pair in value.items()]


def numbers_of_corrections(history: Sequence[Entry], standing: Sequence[str]) -> dict[str, str]:
    """By entry. One that was edited keeps its number. Where two colleagues gave the same number, the first keeps it."""
    recorded, found = _given_to_corrections(history), dict[str, str]()
    edited = {entry.id: entry.corrects or next(iter(entry.replaces), "") for entry in history}
    versions = {key: key for key in standing}
    while versions:
        for key, number in recorded:
            if key in versions and versions[key] not in found and number not in found.values():
                found[versions[key]] = number
        versions = {edited[key]: last for key, last in versions.items() if edited.get(key) and last not in found}
    free = _free("C", {number for _, number in recorded})
    return {key: found.get(key) or next(free) for key in standing}


def correction_numbers(audit: Audit) -> list[Entry]:
    """The entry for those of the audit's numbers that the record lacks."""
    recorded = _given_to_corrections(audit.history)
    new = {each.entry: each.number for each in audit.corrections if (each.entry, each.number) not in recorded}
    return [_entry(new, _CORRECTIONS)] if new else []

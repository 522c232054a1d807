"""Trends and completeness, arranged for tables."""

from collections import defaultdict

from auditor.facts.keys import MEANINGS
from auditor.result import Audit
from auditor.subjects.keys.result import Coverage


def coverage_by_category(audit: Audit) -> dict[tuple[str, str], dict[str, Coverage]]:
    rows: dict[tuple[str, str], dict[str, Coverage]] = defaultdict(dict)
    for entry in audit.completeness:
        rows[entry.category, entry.name][entry.gas] = entry
    return dict(rows)


def keys_used(audit: Audit) -> dict[str, str]:
    used = {key for entry in audit.completeness for key in entry.keys.split(",")}
    return {key: meaning for key, meaning in MEANINGS.items() if key in used}

"""Tier 1 of the categories other than landfills, arranged for tables."""

from collections import defaultdict
from itertools import groupby

from auditor.result import Audit
from auditor.subjects.treatments.result import Treatment
from auditor.wording import listing


def treatments_by_year(audit: Audit) -> dict[int, list[Treatment]]:
    """The latest year first."""
    grouped = defaultdict(list)
    for row in audit.treatments:
        grouped[row.year].append(row)
    return dict(sorted(grouped.items(), reverse=True))


def treatment_groups(rows: list[Treatment]) -> list[list[Treatment]]:
    return [list(group) for _, group in groupby(rows, lambda row: (row.category, row.waste))]


def treatment_notes(rows: list[Treatment]) -> list[str]:
    return list(dict.fromkeys(note for row in rows for note in notes_of(row)))


def notes_of(row: Treatment) -> list[str]:
    lacking = f"No estimate, for lack of {listing(row.missing)}." if row.missing else ""
    return [note for note in (lacking, row.remark, row.source and f"Factor: {row.source}.") if note]

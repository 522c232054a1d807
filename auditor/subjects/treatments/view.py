"""Tier 1 of the categories other than landfills, arranged for tables."""

from itertools import groupby

from auditor.subjects.treatments.result import Treatment
from auditor.wording import listing


def treatment_groups(rows: list[Treatment]) -> list[list[Treatment]]:
    return [list(group) for _, group in groupby(rows, lambda row: (row.category, row.waste))]


def treatment_notes(rows: list[Treatment]) -> list[str]:
    return list(dict.fromkeys(note for row in rows for note in notes_of(row)))


def notes_of(row: Treatment) -> list[str]:
    lacking = f"No estimate is possible without {listing(row.missing)}." if row.missing else ""
    return [note for note in (lacking, row.remark, row.source and f"Factor: {row.source}.") if note]

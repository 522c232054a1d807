"""Composting, digestion, burning and wastewater at Tier 1 with defaults, beside what was submitted."""

from auditor.engine.filing import Filing
from auditor.engine.stages import Repaired
from auditor.subjects.treatments import biological, burning
from auditor.subjects.treatments.result import Treatment
from auditor.subjects.treatments.tables import Tables
from auditor.subjects.wastewater import tier1


def treatments(stage: Repaired, filing: Filing) -> list[Treatment]:
    """A row for each year, treatment and gas for which the Party gives activity data or emissions."""
    return [
        row
        for year in stage.figures.own_years(filing.number)
        for subject in (biological, burning, tier1)
        for row in subject.estimates(Tables(stage, filing, year))
        if row.submitted or row.estimate or (row.activity_kt and row.missing)
    ]

"""Composting, digestion, burning and wastewater at Tier 1 with defaults, beside what was submitted."""

from collections.abc import Iterator
from functools import partial

from auditor.engine.filing import Filing
from auditor.engine.stages import Repaired
from auditor.methods.treatments import biological_treatment
from auditor.reference.treatments import solid
from auditor.subjects.treatments import burning
from auditor.subjects.treatments.result import Treatment
from auditor.subjects.treatments.tables import Tables, changed, estimated
from auditor.subjects.wastewater import tier1

_BIOLOGICAL = {"5.B.1": "composting", "5.B.2": "digestion"}


def treatments(stage: Repaired, filing: Filing) -> list[Treatment]:
    """A row for each year, treatment and gas for which the Party gives activity data or emissions."""
    return [
        row
        for year in stage.figures.own_years(filing.number)
        for estimates in (_biological, burning.estimates, tier1.estimates)
        for row in estimates(Tables(stage, filing, year))
        if row.submitted or row.estimate or (row.activity_kt and row.missing)
    ]


def _biological(tables: Tables) -> Iterator[Treatment]:
    is_split = tables.numbers(_BIOLOGICAL, "activity") or tables.numbers(_BIOLOGICAL, "emissions", "CH4")
    for gas in () if is_split else ("CH4", "N2O"):
        yield changed(
            tables.row("5.B", gas, ["5.B"]), missing=["the dry waste composted and digested, given separately"]
        )
    for code, name in _BIOLOGICAL.items():
        for gas in ("CH4", "N2O"):
            recovered = tables.recovered(code) if (name, gas) == ("composting", "CH4") else 0.0
            emission = partial(biological_treatment, recovered=recovered)
            factor = solid(tables.edition, "biological_dry")[f"{name} {gas}"]
            row = estimated(tables.row(code, gas, [code]), factor, "g/kg", emission, "the dry waste")
            if (name, gas) == ("digestion", "CH4") and tables.recovered(code):
                row = changed(row, remark="The default already accounts for recovery, so none is subtracted.")
            yield row

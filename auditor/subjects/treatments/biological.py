"""Composting and anaerobic digestion."""

from collections.abc import Iterator
from functools import partial

from auditor.methods.treatments import biological_treatment
from auditor.reference.treatments import factor
from auditor.subjects.treatments.result import Treatment
from auditor.subjects.treatments.tables import Tables, changed, estimated

_TREATMENTS = {"5.B.1": "composting", "5.B.2": "digestion"}


def estimates(tables: Tables) -> Iterator[Treatment]:
    is_split = tables.numbers(_TREATMENTS, "activity") or tables.numbers(_TREATMENTS, "emissions", "CH4")
    for gas in () if is_split else ("CH4", "N2O"):
        yield changed(
            tables.row("5.B", gas, ["5.B"]), missing=["the dry waste composted and digested, each on its own"]
        )
    for code, name in _TREATMENTS.items():
        for gas in ("CH4", "N2O"):
            recovered = tables.recovered(code) if (name, gas) == ("composting", "CH4") else 0.0
            emission = partial(biological_treatment, recovered=recovered)
            row = estimated(tables.row(code, gas, [code]), factor(f"{name} {gas}"), "g/kg", emission, "the dry waste")
            if (name, gas) == ("digestion", "CH4") and tables.recovered(code):
                row = changed(row, remark="The default is taken as the leakage after recovery, so none is subtracted.")
            yield row

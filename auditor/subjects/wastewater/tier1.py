"""Methane from wastewater, and N2O from its effluent."""

import math
from collections.abc import Iterator

from auditor.methods import treatments as method
from auditor.reference import treatments as defaults
from auditor.subjects import population
from auditor.subjects.treatments.result import Treatment
from auditor.subjects.treatments.tables import Tables, changed, estimated

_KINDS = {"5.D.1": "domestic", "5.D.2": "industrial"}
_DOMESTIC = "5.D.1"
_PATHWAYS = "the shares of the treatment pathways, or their mean MCF"
_ORGANICS = "the total organic product"


def estimates(tables: Tables) -> Iterator[Treatment]:
    rows = [row for code in _KINDS for row in (_methane(tables, code), _effluent(tables, code))]
    if any(row.submitted or row.cells for row in rows):
        yield from rows
        return
    yield changed(tables.row("5.D", "CH4", ["5.D"]), missing=[f"{_ORGANICS}, domestic and industrial", _PATHWAYS])
    yield _effluent(tables, "5.D")


def _methane(tables: Tables, code: str) -> Treatment:
    row, capacity = tables.row(code, "CH4", [code]), defaults.factor(f"capacity {_KINDS[code]}")
    sludge, recovered = tables.amount([code], "sludge_removed") or 0.0, tables.recovered(code)
    mcf = tables.amount([code], "mcf")
    if mcf is not None and mcf <= 1:
        return estimated(
            changed(row, remark=f"With the Party's mean MCF of {mcf:g}."),
            capacity,
            "kg/kg",
            lambda organics, most: method.wastewater_methane(organics, sludge, most, mcf, recovered),
            _ORGANICS,
        )
    row = changed(row, factor=capacity.value, factor_unit="kg/kg", source=capacity.source)
    if row.activity_kt is None:
        return changed(row, missing=[_ORGANICS, _PATHWAYS])
    lowest, highest = defaults.table()["wastewater_mcf"]
    low, high, most = (
        method.wastewater_methane(row.activity_kt, sludge, capacity.value, end, taken)
        for end, taken in ((lowest, recovered), (highest, recovered), (1.0, 0.0))
    )
    remark = f"The range is for an MCF of {lowest:g} to {highest:g}."
    if row.submitted is not None and most:
        remark += f" The Party's emission and recovery imply {(row.submitted + recovered) / most:.2f}."
    return changed(row, low=low, high=high, missing=[_PATHWAYS], remark=remark)


def _effluent(tables: Tables, code: str) -> Treatment:
    row, remarks = tables.row(code, "N2O", [code], activity="effluent_nitrogen"), []
    if effluent := tables.numbers([code], "emissions", "N2O", "effluent"):
        row = changed(row, submitted=effluent[0].amount)
    elif row.submitted:
        remarks.append("The submitted figure may include N2O from the plants.")
    missing = "the nitrogen in the effluent"
    if row.activity_kt is None and code in (_DOMESTIC, "5.D"):
        row, missing = changed(row, activity_kt=_nitrogen_from_protein(tables)), f"{missing}, or the protein eaten"
        remarks += ["The nitrogen is derived from the population and its protein."] * (row.activity_kt is not None)
    row = changed(row, remark=" ".join(remarks))
    return estimated(row, defaults.factor("effluent N2O"), "kg N2O-N/kg N", method.effluent_n2o, missing)


def _nitrogen_from_protein(tables: Tables) -> float | None:
    def given(measure: str) -> float | None:
        return tables.amount(["5.D"], measure) or tables.amount([_DOMESTIC], measure)

    protein = given("protein")
    people = population.best(tables.stage, tables.filing, tables.year)
    if not (protein and people > 0):
        return None
    factors = [given(measure) or default for measure, default in defaults.table()["protein"].items()]
    return method.effluent_nitrogen(people, protein, math.prod(factors))

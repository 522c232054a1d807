"""Methane from wastewater, and N2O from its plants and its effluent."""

from collections.abc import Iterator

from auditor.facts.measures import EFFLUENT_FACTOR_UNIT
from auditor.methods import treatments as method
from auditor.reference.treatments import wastewater
from auditor.subjects.treatments.result import Treatment
from auditor.subjects.treatments.tables import Tables, changed, estimated
from auditor.subjects.wastewater import box, pathways


def estimates(tables: Tables) -> Iterator[Treatment]:
    rows = [_plants(tables), pathways.methane(tables, box.DOMESTIC), _effluent(tables, box.DOMESTIC)]
    rows += [pathways.methane(tables, "5.D.2"), _effluent(tables, "5.D.2")]
    if any(row.submitted or row.cells or (row.gas == "CH4" and row.estimate) for row in rows):
        yield from rows
        return
    missing = [f"{pathways.ORGANICS}, domestic and industrial", pathways.SHARES]
    yield changed(tables.row("5.D", "CH4", ["5.D"]), missing=missing)
    yield _effluent(tables, "5.D")


def _plants(tables: Tables) -> Treatment:
    own = tables.numbers([box.DOMESTIC], "emissions", "N2O", "plants")
    submitted = own[0].amount if own else None
    row = Treatment(year=tables.year, category=box.DOMESTIC, waste="plants", gas="N2O", submitted=submitted)
    factors, share = wastewater(tables.edition, "n2o"), box.share_in_plants(tables)
    if share is None:
        return changed(row, missing=["the share of modern treatment plants"])
    if "plants by nitrogen" in factors:
        nitrogen = box.nitrogen(tables)
        row = changed(row, activity_kt=nitrogen and nitrogen.total * share)
        factor = factors["plants by nitrogen"]
        return estimated(row, factor, EFFLUENT_FACTOR_UNIT, method.n2o_from_nitrogen, "the protein consumption")
    people, factor = box.people(tables), factors["plants by person"]
    row = changed(row, factor=factor.value, factor_unit="g/person", source=factor.source)
    if not people > 0:
        return changed(row, missing=["the population"])
    name = "industrial_protein_factor"
    stated = box.given(tables, name)
    served = people * share * (stated.amount if stated else wastewater(tables.edition, "protein")[name].value)
    estimate, low, high = (
        method.n2o_from_plants(served, end or 0.0) for end in (factor.value, factor.low, factor.high)
    )
    return changed(row, estimate=estimate, low=low, high=high)


def _effluent(tables: Tables, code: str) -> Treatment:
    row, remarks = tables.row(code, "N2O", [code], activity="effluent_nitrogen"), []
    if effluent := tables.numbers([code], "emissions", "N2O", "effluent"):
        row = changed(row, submitted=effluent[0].amount)
    elif (plants := tables.numbers([code], "emissions", "N2O", "plants")) and row.submitted:
        row = changed(row, submitted=max(row.submitted - plants[0].amount, 0.0) or None)
    elif row.submitted:
        remarks.append("The submitted figure may include N2O from the plants.")
    missing = "the nitrogen in the effluent"
    if row.activity_kt is None and code in (box.DOMESTIC, "5.D"):
        missing += ", or the protein consumption"
        if nitrogen := box.nitrogen(tables):
            remarks.append("The nitrogen is derived from the population and its protein consumption.")
            removed = wastewater(tables.edition, "removal").get("nitrogen in secondary plants")
            share = box.share_in_plants(tables) if removed else None
            left = nitrogen.total
            if removed and share:
                left = method.left_after_treatment(left, share, removed.value)
                remarks.append(
                    f"Plants remove {removed.value:.0%} of the nitrogen that they receive ({removed.source})."
                )
            row = changed(row, activity_kt=left)
    factor = wastewater(tables.edition, "n2o")["effluent"]
    row = changed(row, remark=" ".join(remarks))
    return estimated(row, factor, EFFLUENT_FACTOR_UNIT, method.n2o_from_nitrogen, missing)

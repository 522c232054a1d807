"""Incineration and open burning, by kind of waste. Its biogenic and non-biogenic rows are taken together."""

import re
from collections.abc import Iterator
from dataclasses import replace

from auditor.facts import categories
from auditor.facts.measures import GREENHOUSE_GASES
from auditor.methods.mass_balance import degradable_carbon as weighted
from auditor.methods.treatments import fossil_co2_factor
from auditor.reference import treatments as defaults
from auditor.reference.editions import Default
from auditor.subjects.landfill.inputs import DECAY, Inputs
from auditor.subjects.treatments.result import Treatment
from auditor.subjects.treatments.tables import Tables, changed, estimated, scaled

_MUNICIPAL, _OTHER = "municipal", "other"
_BY_NUMBER = {"1": "industrial", "2": "hazardous", "3": "clinical", "4": "sludge"}
_AS_MEANT = replace(DECAY, across_years=False)
_TONNAGE = "the tonnage burned"
# Shares by material, and where they come from.
Composition = tuple[dict[str, float], str]


def estimates(tables: Tables) -> Iterator[Treatment]:
    groups: dict[tuple[str, str], list[str]] = {}
    for code in _rows_in_use(tables, "5.C"):
        practice = "5.C.2" if categories.is_under(code, "5.C.2") else "5.C.1" if code != "5.C" else code
        groups.setdefault((practice, _kind_of_waste(code)), []).append(code)
    for (practice, waste), codes in groups.items():
        name = "open burning" if practice == "5.C.2" else "incineration"
        composition = _composition(tables, codes, waste)
        fossil = [code for code in codes if not categories.is_under(code, *categories.BIOGENIC)]
        unsplit = waste == _MUNICIPAL and not all(code.endswith(".i") for code in codes)
        remark = "The tables name no kind of waste, so it is taken as municipal." if unsplit else ""
        for gas in GREENHOUSE_GASES:
            row = changed(tables.row(practice, gas, codes), waste=waste, remark=remark)
            if gas != "CO2":
                yield _other_gas(row, name, composition)
            elif fossil:
                yield _fossil_co2(
                    changed(row, submitted=tables.row(practice, gas, fossil).submitted), name, composition
                )


def _rows_in_use(tables: Tables, code: str) -> list[str]:
    """The most detailed rows that have a tonnage, and those beside them that have only emissions."""
    below = [row for child in categories.children(code) for row in _rows_in_use(tables, child)]
    if tables.numbers(below, "activity"):
        return below
    if tables.numbers([code], "activity"):
        return [code]
    emits = any(tables.numbers([code], "emissions", gas) for gas in GREENHOUSE_GASES)
    return below or [code] * emits


def _kind_of_waste(code: str) -> str:
    if code == "5.C.1.b.ii.5":
        return "fossil liquid"
    other = re.search(r"\.ii(?:\.(\d))?$", code)
    return _BY_NUMBER.get(other[1], _OTHER) if other else _MUNICIPAL


def _composition(tables: Tables, codes: list[str], waste: str) -> Composition | None:
    """The Party's for these rows; for municipal waste, else the region's. One for all burning is municipal."""
    filing = tables.filing
    inputs, practice = Inputs(tables.stage, filing, _AS_MEANT), ".".join(codes[-1].split(".")[:3])
    given = inputs.composition(tables.year, codes[-1])
    if given and (waste == _MUNICIPAL or given != inputs.composition(tables.year, practice)):
        shares = {material: share.value for material, share in given.shares.items()}
        return (shares, "the Party's composition") if given.possible else None
    if waste == _MUNICIPAL and filing.region:
        source = f"the composition for {filing.region.name}, {defaults.table()['sources']['composition']}"
        return defaults.burned_composition(filing.region.whole), source
    return None


def _fossil_co2(row: Treatment, practice: str, composition: Composition | None) -> Treatment:
    table = defaults.table()
    if composition:
        carbon = weighted(composition[0], defaults.fossil_carbon_by_material())
        source = f"{composition[1]}; carbon by the {defaults.CARBON_SOURCE}"
    elif row.waste in table["fossil_carbon"]:
        carbon, source = table["fossil_carbon"][row.waste], table["sources"]["bonsai"]
    else:
        return _lacking(row, "a composition of the waste burned, for its fossil carbon")
    central = fossil_co2_factor(carbon, defaults.factor(f"{practice} oxidised").value)
    spread = table["fossil_carbon_spread"]
    factor = Default(source, central, central * (1 - spread), central * (1 + spread))
    return estimated(row, factor, "kg/t", lambda waste, kg: waste * kg / 1e3, _TONNAGE)


def _other_gas(row: Treatment, practice: str, composition: Composition | None) -> Treatment:
    factor = defaults.factor(f"{practice} {row.gas} {row.waste}", f"{practice} {row.gas}")
    if (practice, row.gas) == ("open burning", "N2O"):
        if composition is None:
            return _lacking(row, "a composition of the waste burned, for its dry matter")
        factor = scaled(factor, weighted(composition[0], defaults.table()["dry_matter"]))
    if (practice, row.gas) == ("incineration", "CH4"):
        row = changed(row, remark=f"{row.remark} The factor is that of a continuous stoker.".strip())
    return estimated(row, factor, "g/t", lambda waste, grams: waste * grams / 1e6, _TONNAGE)


def _lacking(row: Treatment, missing: str) -> Treatment:
    return changed(row, missing=[_TONNAGE] * (row.activity_kt is None) + [missing])

"""Incineration and open burning, by kind of waste. Its biogenic and non-biogenic rows are taken together."""

from collections.abc import Iterator
from dataclasses import replace

from auditor.facts import categories
from auditor.facts.measures import GREENHOUSE_GASES
from auditor.methods.mass_balance import degradable_carbon as weighted
from auditor.methods.treatments import fossil_co2_factor
from auditor.reference import landfill
from auditor.reference import treatments as defaults
from auditor.reference.editions import Default, Edition
from auditor.reference.values import kind_of_row
from auditor.subjects.landfill.inputs import DECAY, Inputs
from auditor.subjects.treatments.result import Treatment
from auditor.subjects.treatments.tables import Tables, changed, estimated, scaled

MUNICIPAL, OTHER = "municipal", "other"
_AS_MEANT = replace(DECAY, across_years=False)
_TONNAGE = "the amount of waste burned"
# Shares by material, and where they come from.
Composition = tuple[dict[str, float], str]


def estimates(tables: Tables) -> Iterator[Treatment]:
    groups: dict[tuple[str, str], list[str]] = {}
    for code in _rows_in_use(tables, "5.C"):
        practice = "5.C.2" if categories.is_under(code, "5.C.2") else "5.C.1" if code != "5.C" else code
        groups.setdefault((practice, kind_of_row(tables.edition, code) or MUNICIPAL), []).append(code)
    for (practice, waste), codes in groups.items():
        name = "open burning" if practice == "5.C.2" else "incineration"
        composition = _composition(tables, codes, waste)
        fossil = [code for code in codes if not categories.is_under(code, *categories.BIOGENIC)]
        unsplit = waste == MUNICIPAL and not all(code.endswith(".i") for code in codes)
        remark = "The tables do not give the type of waste, so it is assumed to be municipal." if unsplit else ""
        for gas in GREENHOUSE_GASES:
            row = changed(tables.row(practice, gas, codes), waste=waste, remark=remark)
            if gas != "CO2":
                yield _other_gas(tables.edition, row, name, composition)
            elif fossil:
                row = changed(row, submitted=tables.row(practice, gas, fossil).submitted)
                yield _fossil_co2(tables.edition, row, name, composition)


def _rows_in_use(tables: Tables, code: str) -> list[str]:
    """The most detailed rows that have a tonnage, and those beside them that have only emissions."""
    below = [row for child in categories.children(code) for row in _rows_in_use(tables, child)]
    if tables.numbers(below, "activity"):
        return below
    if tables.numbers([code], "activity"):
        return [code]
    emits = any(tables.numbers([code], "emissions", gas) for gas in GREENHOUSE_GASES)
    return below or [code] * emits


def _composition(tables: Tables, codes: list[str], waste: str) -> Composition | None:
    """The Party's for these rows; for municipal waste, else the region's. One for all burning is municipal."""
    filing = tables.filing
    inputs, practice = Inputs(tables.stage, filing, _AS_MEANT), ".".join(codes[-1].split(".")[:3])
    given = inputs.composition(tables.year, codes[-1])
    if given and (waste == MUNICIPAL or given != inputs.composition(tables.year, practice)):
        shares = {material: share.value for material, share in given.shares.items()}
        return (shares, "the inventory's composition") if given.possible else None
    if waste != MUNICIPAL or filing.region is None:
        return None
    # Nearly all fossil carbon is in plastics, which the table of 2006 leaves blank for five regions.
    for region in (filing.region, landfill.regions(defaults.refinement())[filing.region.whole]):
        if "plastics" in region.composition:
            return region.composition, f"the composition for {region.name} ({region.composition_source})"
    return None


def _fossil_co2(edition: Edition, row: Treatment, practice: str, composition: Composition | None) -> Treatment:
    carbon = defaults.fossil_carbon(edition, row.waste) if row.waste != OTHER else None
    if composition:
        shares, origin = composition
        by_material = {name: found.value for name in shares if (found := defaults.fossil_carbon(edition, name))}
        table = defaults.solid(edition, "fossil_share_of_carbon")["plastics"].source
        carbon = Default(f"{origin} and the {table}", weighted(shares, by_material))
    if carbon is None:
        return _lacking(row, "the composition of the waste burned, which determines its fossil carbon")
    oxidised = defaults.solid(edition, "oxidised")[practice]
    spread = defaults.solid(edition, "spreads")["fossil carbon"].value
    # Waste holds no more carbon than its weight.
    ends = carbon.low or carbon.value * (1 - spread), carbon.high or min(carbon.value * (1 + spread), 1.0)
    source = f"fossil carbon from {'' if composition else 'the '}{carbon.source}"
    factor = Default(
        f"{source}; oxidation factor of {oxidised.value:g} from the {oxidised.source}",
        *(fossil_co2_factor(share, oxidised.value) for share in (carbon.value, *ends)),
    )
    return estimated(row, factor, "kg/t", lambda waste, kg: waste * kg / 1e3, _TONNAGE)


def _other_gas(edition: Edition, row: Treatment, practice: str, composition: Composition | None) -> Treatment:
    factor = defaults.burning_factor(edition, practice, row.gas, row.waste)
    if factor is None:
        if composition is None:
            return _lacking(row, "the composition of the waste burned, which determines its dry matter")
        dry = {name: share.value for name, share in defaults.solid(edition, "dry_matter").items()}
        factor = scaled(defaults.solid(edition, "burning_dry")[f"{practice} {row.gas}"], weighted(composition[0], dry))
        factor = replace(factor, source=f"{factor.source}, applied to the dry matter in {composition[1]}")
    if (practice, row.gas) == ("incineration", "CH4"):
        row = changed(row, remark=f"{row.remark} The factor is for continuous stoker incinerators.".strip())
    return estimated(row, factor, "g/t", lambda waste, grams: waste * grams / 1e6, _TONNAGE)


def _lacking(row: Treatment, missing: str) -> Treatment:
    return changed(row, missing=[_TONNAGE] * (row.activity_kt is None) + [missing])

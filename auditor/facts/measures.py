"""What a fact can measure, and in which unit it is kept."""

from dataclasses import dataclass
from functools import cache

from auditor.facts.categories import main_category
from auditor.facts.inventory import COMMON, WASTE, merged, of_all_sectors

FRACTION = "fraction"
# Those of the waste sector.
GREENHOUSE_GASES = WASTE.gases
PRECURSORS: tuple[str, ...] = tuple(COMMON["precursors"])
GASES: tuple[str, ...] = (*of_all_sectors("gases"), *COMMON["groups_of_gases"], *PRECURSORS)
MATERIALS = (
    *("food", "garden", "paper", "wood", "textile", "nappies", "sludge"),
    *("plastics", "glass", "metal", "rubber", "other"),
)
# Mixed wastes that have one DOC and one decay rate, and may be landfilled beside single materials.
MIXTURES = MUNICIPAL, INDUSTRIAL = "bulk municipal", "bulk industrial"
WASTES = (*MATERIALS, *MIXTURES)
# Where wastewater goes, as the `item` of a share.
PATHWAYS = (
    *("discharge", "stagnant sewer", "flowing sewer", "aerobic plant", "overloaded plant", "sludge digester"),
    *("anaerobic reactor", "shallow lagoon", "deep lagoon", "septic tank"),
    *("dry family latrine", "dry communal latrine", "wet latrine", "emptied latrine"),
)
PROTEIN_FACTORS = ("protein_nitrogen_fraction", "non_consumed_protein_factor", "industrial_protein_factor")
EFFLUENT_FACTOR_UNIT = "kg N2O-N/kg N"
_FACTOR_UNITS: dict[str, str] = merged("factor_units")
CLIMATES = ("temperate dry", "temperate wet", "tropical dry", "tropical wet")
RECOVERY = ("flared", "energy_recovery", "recovered")
# The two N2O columns of the CRT's Table 5.D, as the last step of `item`.
N2O_PARTS = ("plants", "effluent")
# The `item`s of 1.A for the information item of Table 1.A(a): waste that is incinerated with energy recovery.
WASTE_AS_BIOMASS, WASTE_AS_FOSSIL_FUEL = "waste incinerated as biomass", "waste incinerated as fossil fuel"
# The `text` of a cell that the table requires and the Party left empty.
BLANK = "(blank)"


@dataclass(frozen=True)
class Measure:
    label: str
    unit: str = ""
    # Where a typed row belongs when it names no category or gas.
    category: str = "5.A"
    gas: str = ""
    is_text: bool = False


def _text(label: str, category: str = "5", gas: str = "") -> Measure:
    return Measure(label, category=category, gas=gas, is_text=True)


MEASURES = {
    "emissions": Measure("emissions", "kt", gas="CH4"),
    "emissions_co2e": Measure("emissions in CO2 eq", "kt CO2 eq"),
    # Waste landfilled, treated (dry) or burned (wet); in 5.D the total organic product.
    "activity": Measure("activity data", "kt"),
    # Keeps its printed unit.
    "ief": Measure("implied emission factor", gas="CH4"),
    "flared": Measure("flaring", "kt", gas="CH4"),
    "energy_recovery": Measure("energy recovery", "kt", gas="CH4"),
    # Flaring and energy recovery as one figure, as the tables of the 1996 Guidelines have it.
    "recovered": Measure("recovery", "kt", gas="CH4"),
    "mcf": Measure("MCF", FRACTION),
    "docf": Measure("DOCf", FRACTION),
    "doc": Measure("DOC", FRACTION),
    "doc_quantity": Measure("mass of DOC landfilled", "kt"),
    "oxidation": Measure("oxidation factor", FRACTION),
    "methane_fraction": Measure("methane fraction of landfill gas", FRACTION),
    "k": Measure("decay rate k", "1/yr"),
    "delay_months": Measure("delay", "months"),
    "composition": Measure("waste composition", FRACTION),
    "site_share": Measure("share of the kind of site", FRACTION),
    # The results of the IPCC's waste spreadsheet. Where nothing else gives landfill emissions, they are the Party's.
    "model_emissions": Measure("emissions in the IPCC spreadsheet", "kt", gas="CH4"),
    "model_generated": Measure("generation in the IPCC spreadsheet", "kt", gas="CH4"),
    "population": Measure("population", "thousands"),
    "urban_population": Measure("urban population", "thousands"),
    "waste_generation_rate": Measure("waste generation rate", "kg/person/day"),
    "fraction_landfilled": Measure("share landfilled", FRACTION),
    "fraction_incinerated": Measure("share incinerated", FRACTION),
    "fraction_recycled": Measure("share recycled", FRACTION),
    "flare_capacity": Measure("flare capacity", "m3/h"),
    "engine_capacity": Measure("engine capacity", "m3/h"),
    "climate": _text("climate zone", "5.A"),
    "method": _text("method", "5.A", "CH4"),
    "factor_type": _text("type of emission factor", "5.A", "CH4"),
    # Table 5.D
    "sludge_removed": Measure("sludge removed", "kt", "5.D.1"),
    "effluent_nitrogen": Measure("nitrogen in effluent", "kt", "5.D.1"),
    "protein": Measure("protein consumption", "kg/person/yr", "5.D"),
    "protein_nitrogen_fraction": Measure("fraction of nitrogen in protein", FRACTION, "5.D"),
    "non_consumed_protein_factor": Measure("factor for non-consumed protein", "factor", "5.D"),
    "industrial_protein_factor": Measure("factor for industrial protein", "factor", "5.D"),
    "modern_plant_share": Measure("share of modern treatment plants", FRACTION, "5.D"),
    # What Table 5.D lacks for equations 6.1 to 6.3
    "pathway_share": Measure("share of the wastewater pathway", FRACTION, "5.D.1"),
    "bod": Measure("BOD a person", "g/person/day", "5.D.1"),
    # The rest of the workbook
    "era": _text("reporting tables"),
    "national_total": Measure("national total without LULUCF", "kt CO2 eq", "total"),
    "key_category": _text("key category", "5.A", "CH4"),
    "explanation": _text("explanation in Table 9"),
    "allocation": _text("allocation used by the Party"),
    "documentation": _text("documentation box"),
    "additional_information": _text("additional information of Table 6.B", "5.D"),
    "comment": _text("cell comment"),
    "unrecognised": _text("unrecognised content"),
    "unread": _text("part of a table that was not read"),
    "previous_co2e": Measure("emissions in the previous submission", "kt CO2 eq", gas="CH4"),
    "fuel_consumption": Measure("fuel consumption", "TJ", "1.A"),
    "calorific_basis": _text("net or gross calorific value", "1.A"),
    "nitrogen_applied": Measure("nitrogen applied to soils", "kt", "3.D.1.b.ii"),
    # From outside the submission
    "reference_population": Measure("reference population", "thousands", "total"),
    "landfilled_statistics": Measure("municipal waste landfilled, by the statistics", "kt"),
    "party_name": _text("name of the Party", "total"),
    "region": _text("IPCC region", "total"),
    "annex_i": _text("Annex I Party", "total"),
    # A study's results whose inputs it does not print. The comparison shows them as published.
    **{
        f"published_{estimate}_per_{divisor}": Measure(f"published {estimate} landfill methane a {divisor}", unit)
        for estimate in ("submitted", "calculated", "revised")
        for divisor, unit in (("person", "kg/person"), ("tonne", "kg/t"))
    },
    "published_trend": Measure("published ratio of emissions a person to the base year", "factor", "5"),
}
NUMERIC = tuple(name for name, measure in MEASURES.items() if not measure.is_text)


@cache
def factor_unit(category: str, gas: str) -> str:
    """The unit in which the category's table prints an emission factor; empty if it has no such table."""
    main = main_category(category)
    return _FACTOR_UNITS.get(f"{main} {gas}") or _FACTOR_UNITS.get(main, "")


def label(measure: str, gas: str = "") -> str:
    """A figure as a sentence names it: "CH4 emissions"."""
    return f"{gas} {MEASURES[measure].label}".strip()

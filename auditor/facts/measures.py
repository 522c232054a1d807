"""What a fact can measure, and in which unit it is kept."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path

from auditor.facts.categories import main_category
from auditor.facts.inventory import COMMON, WASTE, merged, of_all_sectors
from auditor.yaml_files import load_shipped

_WORDS = load_shipped(Path(__file__).with_name("measures.yaml"))
FRACTION = "fraction"
# Those of the waste sector.
GREENHOUSE_GASES = WASTE.gases
PRECURSORS: tuple[str, ...] = tuple(COMMON["precursors"])
# Table 7 has them as one gas.
F_GASES = "Aggregate F-gases"
SUBTOTAL = "subtotal"
IN_CO2E: tuple[str, ...] = (*COMMON["groups_of_gases"], F_GASES, "HFCs and PFCs")
GASES: tuple[str, ...] = (*of_all_sectors("gases"), *IN_CO2E, *PRECURSORS)
MATERIALS: tuple[str, ...] = tuple(_WORDS["materials"])
# Mixed wastes that have one DOC and one decay rate, and may be landfilled beside single materials.
MIXTURES = MUNICIPAL, INDUSTRIAL = "bulk municipal", "bulk industrial"
WASTES = (*MATERIALS, *MIXTURES)
PATHWAYS: tuple[str, ...] = tuple(_WORDS["pathways"])
PROTEIN_FACTORS = ("protein_nitrogen_fraction", "non_consumed_protein_factor", "industrial_protein_factor")
EFFLUENT_FACTOR_UNIT = "kg N2O-N/kg N"
_FACTOR_UNITS: dict[str, str] = merged("factor_units")
CLIMATES: tuple[str, ...] = tuple(_WORDS["climates"])
RECOVERY = ("flared", "energy_recovery", "recovered")
UNCERTAINTIES = ("activity_uncertainty", "factor_uncertainty")
# The measure under which a figure of the inventory report's text is given, by that of the tables.
FROM_THE_REPORT = {"emissions": "report_emissions", "emissions_co2e": "report_emissions_co2e"}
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


# A flat table's columns may name these.
TYPED_MEASURES = {name: Measure(**entry) for name, entry in _WORDS["measures"].items()}
MEASURES = TYPED_MEASURES | {name: Measure(**entry) for name, entry in _WORDS["of_reporting_tables"].items()}
NUMERIC = tuple(name for name, measure in MEASURES.items() if not measure.is_text)


@cache
def factor_unit(category: str, gas: str) -> str:
    """The unit in which the category's table prints an emission factor; empty if it has no such table."""
    main = main_category(category)
    return _FACTOR_UNITS.get(f"{main} {gas}") or _FACTOR_UNITS.get(main, "")


def label(measure: str, gas: str = "", unit: str = "", category: str = "") -> str:
    """A figure as a sentence names it: "CH4 emissions"."""
    gas = "unspecified HFC and PFC" if gas.startswith("Unspecified") else gas.replace("FCs", "FC")
    names: dict[str, str] = _WORDS["specific_labels"].get(measure, {})
    return names.get(unit) or names.get(main_category(category)) or f"{gas} {MEASURES[measure].label}".strip()

"""Tier 1 for biological treatment, burning and wastewater. Masses are in kt, and populations in thousands.

Equations are those of the 2006 IPCC Guidelines, volume 5, unless they are marked as of its 2019 Refinement.
"""

from auditor.methods.mass_balance import DAYS_A_YEAR

CO2_PER_CARBON = 44 / 12
N2O_PER_NITROGEN = 44 / 28


def biological_treatment(dry_waste: float, g_per_kg: float, recovered: float = 0.0) -> float:
    """CH4 or N2O (equations 4.1 and 4.2)."""
    return max(dry_waste * g_per_kg / 1e3 - recovered, 0.0)


def fossil_co2_factor(fossil_carbon: float, oxidised: float) -> float:
    """kg CO2 per t of waste (equations 5.1 to 5.3)."""
    return 1e3 * fossil_carbon * oxidised * CO2_PER_CARBON


def wastewater_methane(organics: float, sludge: float, capacity: float, mcf: float, recovered: float) -> float:
    """Equations 6.1 and 6.2, or 6.4 and 6.5, with the MCF weighted by the pathways' shares."""
    return max(max(organics - sludge, 0.0) * capacity * mcf - recovered, 0.0)


def organics_in_wastewater(population: float, g_bod_a_day: float, industrial_correction: float) -> float:
    """TOW, in kt of BOD (equation 6.3)."""
    return population * g_bod_a_day * industrial_correction * DAYS_A_YEAR / 1e6


def septic_sludge(organics: float, maintained: float, removed: float) -> float:
    """The organics that leave septic tanks as sludge (2019, equation 6.3c)."""
    return organics * maintained * removed


def left_after_treatment(inflow: float, treated: float, removed: float) -> float:
    """The organics or the nitrogen that is discharged (2019, equations 6.3d and 6.8)."""
    return inflow * (1 - treated * removed)


def wastewater_nitrogen(population: float, protein_kg: float, nitrogen_per_protein: float) -> float:
    """Equation 6.8 before sludge, or 6.10 of 2019. The last factor takes in all that is added to the protein eaten."""
    return population * protein_kg * nitrogen_per_protein / 1e3


def n2o_from_nitrogen(nitrogen: float, factor: float) -> float:
    """From effluent (equation 6.7), or from the nitrogen that enters plants (2019, equation 6.9)."""
    return nitrogen * factor * N2O_PER_NITROGEN


def n2o_from_plants(population_served: float, g_a_person: float) -> float:
    """Equation 6.9. The population takes in the factor for industrial protein."""
    return population_served * g_a_person / 1e6

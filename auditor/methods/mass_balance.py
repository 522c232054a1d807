"""The Tier 1 mass balance of the 1996 Guidelines (Ackerman, Moomaw and Taylor, 2003, Box 2)."""

from collections.abc import Mapping

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64] | float

CH4_PER_CARBON = 16 / 12
DAYS_A_YEAR = 365


def waste_generated(population_thousands: Array, kg_per_person_day: Array) -> Array:
    """Municipal waste, in kt a year (equation 2)."""
    return population_thousands * kg_per_person_day * DAYS_A_YEAR / 1000


def degradable_carbon(shares: Mapping[str, float], doc_by_material: Mapping[str, float]) -> float:
    """DOC of mixed waste (equation 3). Materials without a DOC are inert."""
    return sum(share * doc_by_material.get(material, 0.0) for material, share in shares.items())


def mean_docf(carbon: Mapping[str, float], docf_by_material: Mapping[str, float]) -> float:
    """DOCf of mixed waste, weighted by the carbon that each material brings; NaN if none brings any."""
    total = sum(carbon.values())
    return sum(mass * docf_by_material[material] for material, mass in carbon.items()) / total if total > 0 else np.nan


def methane_potential(mcf: Array, doc: Array, docf: Array, methane_fraction: Array) -> Array:
    """L0, in kt CH4 per kt of waste (equation 1)."""
    return mcf * doc * docf * methane_fraction * CH4_PER_CARBON


def capped_recovery(recovered: Array, generated: Array, limit: float) -> Array:
    """The lesser of what was reported and a share of generation (section II.D.3)."""
    return np.minimum(recovered, limit * generated)


def implied_generation(emitted: Array, recovered: Array, oxidation: Array) -> Array:
    """What must have been generated: equation 1, solved for it."""
    return recovered + emitted / (1 - oxidation)


def methane_emitted(generated: Array, recovered: Array, oxidation: Array) -> Array:
    """What escapes, with recovery taken off before oxidation (equation 1)."""
    return (generated - recovered) * (1 - oxidation)

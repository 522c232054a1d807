"""First-order decay in landfills. The equations are numbered as in the 2006 IPCC Guidelines, volume 5.

Consecutive years run along the last axis. Any axes before it (draws, kinds of site, materials) broadcast, and so
does every parameter: give a number, or an array whose last axis is the years or has length 1.
"""

import math

import numpy as np
from numpy.typing import NDArray

from auditor.methods.mass_balance import CH4_PER_CARBON, Array

Series = NDArray[np.float64]

DEFAULT_DELAY_MONTHS = 6.0
# Waste arrives in mid-year on average, so this delay starts its decay on 1 January of the year of deposit.
FROM_YEAR_OF_DEPOSIT = -6.0


def half_life(k: Array) -> Array:
    """In years."""
    return math.log(2) / k


def decomposable_carbon(waste: Array, doc: Array, docf: Array, mcf: Array) -> Series:
    """DDOCm deposited, in the unit of the waste (equation 3.2)."""
    return np.asarray(waste * doc * docf * mcf, dtype=float)


def carbon_stored(waste: Array, doc: Array, docf: Array, mcf: Array) -> Series:
    """The carbon of each year's deposit that never decomposes (equation 3A1.19)."""
    return np.asarray(waste * doc * (1 - docf) * mcf, dtype=float)


def carbon_decomposed(deposited: Series, k: Array, delay_months: Array = DEFAULT_DELAY_MONTHS) -> Series:
    """DDOCm that decomposes in each year (equations 3.4, 3.5 and 3A1.12 to 3A1.15), for any delay.

    A year's `k` acts on all that lies in the site in that year; a year's delay holds for that year's deposit.
    """
    rate, delay = np.atleast_1d(np.asarray(k, dtype=float)), np.asarray(delay_months, dtype=float)
    if not (np.all(rate >= 0) and np.all(delay >= FROM_YEAR_OF_DEPOSIT)):
        raise ValueError("k cannot be negative, and decay cannot start before the year of deposit")
    started, surviving = _first_year_of_decay(np.asarray(deposited, dtype=float), rate, delay)
    lost = np.broadcast_to(-np.expm1(-rate), surviving.shape)
    decomposed = started - surviving
    stock = np.zeros(surviving.shape[:-1])
    for year in range(surviving.shape[-1]):
        from_stock = stock * lost[..., year]
        decomposed[..., year] += from_stock
        stock += surviving[..., year] - from_stock
    return decomposed


def carbon_accumulated(deposited: Series, decomposed: Series) -> Series:
    """DDOCm left in the site at the end of each year (equation 3.4)."""
    return np.cumsum(deposited - decomposed, axis=-1)


def methane_generated(decomposed: Series, methane_fraction: Array) -> Series:
    """Equation 3.6."""
    return decomposed * methane_fraction * CH4_PER_CARBON


def methane_fate(generated: Series, recovered: Array, oxidation: Array) -> tuple[Series, Series, Series]:
    """Emitted, oxidised and recovered (equation 3.1). No more is recovered than was generated."""
    taken = np.minimum(recovered, generated)
    oxidised = (generated - taken) * oxidation
    return generated - taken - oxidised, oxidised, taken


def methane_ceiling(waste: Series, carbon_share: Array, methane_fraction: Array) -> Series:
    """The methane that all the carbon deposited up to each year would give if none of it stayed behind."""
    return np.cumsum(waste * carbon_share, axis=-1) * methane_fraction * CH4_PER_CARBON


def share_of(part: Series, whole: Series) -> Series:
    """The quotient, and 0 where there is no whole."""
    return np.divide(part, whole, out=np.zeros(np.broadcast(part, whole).shape), where=whole > 0)


def compact(*arrays: Series) -> tuple[Series, ...]:
    """Shrink each axis along which none of the arrays changes, so that many runs of the model repeat no work."""
    for axis in range(arrays[0].ndim):
        firsts = tuple(array.take([0], axis) for array in arrays)
        if all((array == first).all() for array, first in zip(arrays, firsts, strict=True)):
            arrays = firsts
    return arrays


def _first_year_of_decay(deposited: Series, k: Series, delay_months: Series) -> tuple[Series, Series]:
    """The carbon that starts to decay in each year, and what is left of it at that year's end."""
    shape = np.broadcast_shapes(deposited.shape, k.shape, delay_months.shape)
    waits, idle = np.divmod((np.atleast_1d(delay_months) - FROM_YEAR_OF_DEPOSIT) / 12, 1)
    started, surviving = np.zeros(shape), np.zeros(shape)
    for wait in np.unique(waits[waits < shape[-1]]).astype(int):
        source, target = slice(0, shape[-1] - wait), slice(wait, None)
        carbon = np.broadcast_to(deposited * (waits == wait), shape)[..., source]
        started[..., target] += carbon
        surviving[..., target] += carbon * np.exp(-_years(k, target) * (1 - _years(idle, source)))
    return started, surviving


def _years(parameter: Series, span: slice) -> Series:
    # A constant stays one number, which spares an exponential for every year.
    return parameter if parameter.shape[-1] == 1 else parameter[..., span]

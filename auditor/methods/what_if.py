"""A Party's landfills under another cover, a cap on recovery, or less waste. Arrays are by kind of site and year."""

from collections.abc import Sequence

import numpy as np

from auditor.methods.decay import Series
from auditor.methods.landfill_gas import Cover, Methane, oxidised_in_cover, share_of


def capture_rates(generated: Series, recovered: Series, managed: Sequence[bool]) -> Series:
    """The share of its methane that each kind of site recovers, if recovery draws on the managed sites first."""
    first = np.array(managed)[:, np.newaxis]
    at_managed, elsewhere = (generated * first).sum(axis=0), (generated * ~first).sum(axis=0)
    rates = np.where(first, share_of(recovered, at_managed), share_of(recovered - at_managed, elsewhere))
    return np.clip(rates, 0, 1)


def methane(
    generated: Series, waste: Series, capture: Series, cap: Series, oxidation: Sequence[Cover | Series]
) -> Methane:
    """Gas systems go on capturing their share of what is generated, up to the share `cap` of the national total."""
    wanted = generated * capture
    recovered = wanted * np.minimum(1, share_of(cap * generated.sum(axis=0), wanted.sum(axis=0)))
    left = generated - recovered
    oxidised = np.array(
        [
            oxidised_in_cover(gas, placed, way) if isinstance(way, Cover) else gas * way
            for gas, placed, way in zip(left, waste, oxidation, strict=True)
        ]
    )
    return Methane(generated, recovered, oxidised, left - oxidised)

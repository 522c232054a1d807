"""A Party's landfills under another cover, a cap on recovery, or less waste. Arrays are by kind of site and year."""

from collections.abc import Sequence

import numpy as np

from auditor.methods.decay import Series
from auditor.methods.landfill_gas import Cover, Methane, oxidised_in_cover, share_of


def capture_rates(generated: Series, recovered: Series, at_sites: Series, managed: Sequence[bool]) -> Series:
    """The share of its methane that each kind of site recovers. What names no kind draws on the managed ones first."""
    own = np.clip(at_sites, 0, generated)
    own = own * np.minimum(1, share_of(recovered, own.sum(axis=0)))
    left, rest, first = generated - own, recovered - own.sum(axis=0), np.array(managed)[:, np.newaxis]
    at_managed, elsewhere = (left * first).sum(axis=0), (left * ~first).sum(axis=0)
    rates = np.where(first, share_of(rest, at_managed), share_of(rest - at_managed, elsewhere))
    return share_of(own + left * np.clip(rates, 0, 1), generated)


def within_cap(generated: Series, capture: Series, stated: Series, pooled: Series, cap: Series) -> Series:
    """The rates of capture, cut until neither the model's share nor the one that the Party's figures state is over.

    Where recovery is `pooled`, that is, known only for all kinds together, the model's share is that of all.
    """
    overall = share_of((generated * capture).sum(axis=0), generated.sum(axis=0))
    return capture * np.minimum(1, share_of(cap, np.maximum(np.where(pooled, overall, capture), stated)))


def methane(generated: Series, waste: Series, capture: Series, oxidation: Sequence[Cover | Series]) -> Methane:
    """Gas systems go on capturing their share of what is generated."""
    recovered = generated * capture
    left = generated - recovered
    oxidised = np.array(
        [
            oxidised_in_cover(gas, placed, way) if isinstance(way, Cover) else gas * way
            for gas, placed, way in zip(left, waste, oxidation, strict=True)
        ]
    )
    return Methane(generated, recovered, oxidised, left - oxidised)

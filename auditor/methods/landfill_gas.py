"""The UK's model of landfill gas (Gregory, Gillett and Bradley, 2003): engines, flares and covers. Masses are in kt.

It also serves a Party's landfills under another cover or a cap on recovery, with arrays by kind of site and year.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from auditor.methods import decay
from auditor.methods.decay import Series, share_of
from auditor.methods.mass_balance import DAYS_A_YEAR, Array

HOURS_A_YEAR = 24 * DAYS_A_YEAR
# 16 g a mole and 0.02241 m3 a mole, at standard temperature and pressure (equation 3.2).
KT_PER_M3_CH4 = 16 / 0.02241 * 1e-9
# Soil no deeper than this oxidises nothing (section 3.2.6).
_THIN_SOIL_OVER_BARRIER_M, _THIN_SOIL_M = 0.3, 1.0


@dataclass(frozen=True)
class Cover:
    """A column of Table 3.5. `soil_capacity` is in m3 CH4 per m2 and hour, depths in m, density in t/m3."""

    soil_capacity: float
    field_efficiency: float
    fissures: float
    soil_depth: float
    barrier: bool
    site_depth: float
    waste_density: float

    @property
    def oxidises(self) -> bool:
        return self.soil_depth > (_THIN_SOIL_OVER_BARRIER_M if self.barrier else _THIN_SOIL_M)


def methane_in_gas(m3_per_hour: Array, methane_fraction: Array) -> Array:
    """kt CH4 a year in a steady flow of landfill gas."""
    return m3_per_hour * HOURS_A_YEAR * methane_fraction * KT_PER_M3_CH4


def cover_capacity(waste_kt: Series, cover: Cover) -> Series:
    """kt CH4 a year that the soil over all waste placed so far can oxidise (equations 3.2 and 3.3)."""
    area = np.cumsum(waste_kt, axis=-1) * 1000 / (cover.waste_density * cover.site_depth)
    return cover.oxidises * cover.field_efficiency * cover.soil_capacity * HOURS_A_YEAR * area * KT_PER_M3_CH4


def oxidised_in_cover(unrecovered: Series, waste_kt: Series, cover: Cover) -> Series:
    """The lesser of the cover's capacity and the methane that misses the fissures (equation 3.4).

    Equations 3.5 and 3.6 state this as a share of generation, which equation 2.3 then applies to what is left after
    recovery. That would oxidise less than the text describes, so the masses are used instead.
    """
    return np.minimum(cover_capacity(waste_kt, cover), (1 - cover.fissures) * unrecovered)


CARBON_IN_CELLULOSE = 72 / 162


@dataclass(frozen=True)
class Site:
    """A type of landfill, with its share of each year's waste. `oxidation` is a cover, or a plain factor."""

    share: Series
    mcf: float
    methane_fraction: float
    collects_gas: bool
    oxidation: Cover | float


@dataclass(frozen=True)
class Methane:
    """Each by type of site and year."""

    generated: Series
    recovered: Series
    oxidised: Series
    emitted: Series


def dissimilable_carbon(cellulose: Array, hemicellulose: Array, decomposition: Array, moisture: Array) -> Array:
    """DOC x DOCf, as a share of wet weight (equation 3.1)."""
    return (cellulose + hemicellulose) * decomposition * (1 - moisture) * CARBON_IN_CELLULOSE


def recovery_capacity(
    engines_m3_ch4: Series, flares_m3_gas_per_hour: Series, flares_idle: float, methane_fraction: float
) -> Series:
    """kt CH4 a year that the installed plant burns, given the gas (sections 5.2 and 5.4)."""
    flared = methane_in_gas(flares_m3_gas_per_hour * (1 - flares_idle), methane_fraction)
    return engines_m3_ch4 * KT_PER_M3_CH4 + flared


def generation(carbon: Series, k: Series, site: Site) -> Series:
    """Methane from `carbon`, by decay rate and year, of which the site takes its share (equations 2.1 and 2.2).

    Equation 2.1 multiplies by both k and 1 - e^-k, which would release only k times the potential. The k is left out.
    """
    deposited = carbon * site.share * site.mcf
    decomposed = decay.carbon_decomposed(deposited, k[:, np.newaxis], decay.FROM_YEAR_OF_DEPOSIT)
    return decay.methane_generated(decomposed.sum(axis=0), site.methane_fraction)


def national_methane(
    waste: Series, carbon: Series, k: Series, sites: Sequence[Site], capacity: Series, recovery_cap: float = 1.0
) -> Methane:
    """The plant draws on the sites that collect gas, in proportion to what they generate."""
    generated = np.array([generation(carbon, k, site) for site in sites])
    collectable = generated * np.array([[site.collects_gas] for site in sites])
    burned = np.minimum(capacity, recovery_cap * generated.sum(axis=0))
    recovered = collectable * np.minimum(1, share_of(burned, collectable.sum(axis=0)))
    return methane(generated, [waste * site.share for site in sites], recovered, [site.oxidation for site in sites])


def methane(generated: Series, waste: Iterable[Series], recovered: Series, ways: Iterable[Cover | Array]) -> Methane:
    """What is not recovered passes each kind of site's cover, or its plain factor of oxidation."""
    left = generated - recovered
    sites = zip(left, waste, ways, strict=True)
    oxidised = [oxidised_in_cover(gas, kt, way) if isinstance(way, Cover) else gas * way for gas, kt, way in sites]
    return Methane(generated, recovered, np.array(oxidised), left - oxidised)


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

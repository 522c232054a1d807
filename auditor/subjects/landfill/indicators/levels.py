"""What the methane, recovery and tonnage of a kind of site say about the Party's method, year after year."""

import math
from collections.abc import Iterator
from itertools import pairwise, product
from typing import NamedTuple

from auditor.engine.fields import Fields, described
from auditor.engine.filing import Entry, Filing, recovery
from auditor.engine.indicators import Measured, Measurement, indicator
from auditor.engine.stages import Reported, cached_per_stage
from auditor.facts import categories
from auditor.facts.measures import RECOVERY
from auditor.subjects.landfill.sites import KINDS, LANDFILLS, methane_at_stake, uses_mass_balance

# Ratios of measured figures do not stay this close for years.
_SAME_RATIO = 1e-4


class Gas(NamedTuple):
    year: int
    emitted: Entry
    recovery: list[Entry]

    @property
    def recovered(self) -> float:
        return sum(entry.amount for entry in self.recovery)

    @property
    def released(self) -> float:
        return self.emitted.amount + self.recovered


@cached_per_stage
def _gas(_stage: Reported, filing: Filing, site: str) -> list[Gas]:
    entries = {
        year: filing.entry(year, site, "emissions", gas="CH4") for year in filing.years(site, "emissions", "CH4")
    }
    return [Gas(year, one, recovery(filing, year, site)) for year, one in entries.items() if one and one.amount > 0]


def _runs(ratios: list[float]) -> Iterator[slice]:
    """The stretches over which a ratio stays the same."""
    start = 0
    for position, ratio in enumerate([*ratios, math.nan]):
        if position > start and not math.isclose(ratio, ratios[start], rel_tol=_SAME_RATIO):
            yield slice(start, position)
            start = position


class Released(Fields):
    recovery: float = described("The CH4 flared and used, in kt.")
    released: float = described("The CH4 emitted and recovered, in kt.")
    same_years: int = described("How many different amounts have this same share, in consecutive years.")


@indicator(needs="landfill methane and its recovery", starts_from=RECOVERY, fields=Released)
def recovered_of_released(stage: Reported) -> Iterator[Measurement]:
    """Methane recovered at landfills, as a share of that emitted and recovered."""
    kinds = stage.figures.column("measure")
    for filing, site in product(stage.filings, KINDS):
        # The kinds of site below a total speak for it.
        detailed = {
            gas.year for child in categories.children(site) for gas in _gas(stage, filing, child) if gas.recovered > 0
        }
        years = [gas for gas in _gas(stage, filing, site) if gas.recovered > 0 and gas.year not in detailed]
        shares = [gas.recovered / gas.released for gas in years]
        # The kind that is larger over all years is the cell to look at, so that the years make one finding.
        main = max(
            RECOVERY, key=lambda kind: sum(e.amount for gas in years for e in gas.recovery if kinds[e.id] == kind)
        )
        for run in _runs(shares):
            same = len({gas.recovered for gas in years[run]})
            for gas, share in zip(years[run], shares[run], strict=True):
                lead = max(gas.recovery, key=lambda entry: (kinds[entry.id] == main, entry.amount))
                fields = Released(recovery=gas.recovered, released=gas.released, same_years=same)
                cites, size = tuple(one.id for one in (*gas.recovery, gas.emitted)), gas.recovered * filing.gwps.ch4
                yield Measurement(lead.id, share, fields, cites=cites, size=size, place={"measure": main})


@indicator(needs="landfill methane that is flared in the base year", starts_from=("flared",), fields=Released)
def flared_in_base_year(stage: Reported) -> Iterator[Measurement]:
    """The base year's flaring at managed landfills, as a share of the methane emitted and recovered there."""
    for filing in stage.filings:
        for gas in _gas(stage, filing, "5.A.1"):
            flared = filing.entry(gas.year, "5.A.1", "flared", gas="CH4")
            if gas.year == stage.span(filing)[0] and flared and flared.amount > 0:
                fields, size = Released(recovery=gas.recovered, released=gas.released), flared.amount * filing.gwps.ch4
                yield Measurement(flared.id, flared.amount / gas.released, fields, cites=(gas.emitted.id,), size=size)


class Yield(Fields):
    factor: float = described("The t CH4 emitted and recovered per tonne landfilled in the same year.")
    says_so: bool = described("Whether the Party names the mass balance as its method.")


@indicator(needs="landfill methane and the tonnage for several years", starts_from=("activity",), fields=Yield)
def years_of_one_yield(stage: Reported) -> Iterator[Measurement]:
    """The years in a row in which the methane emitted and recovered is one multiple of that year's tonnage."""
    for filing, site in product(stage.filings, KINDS):
        stated = ((gas, filing.entry(gas.year, site, "activity")) for gas in _gas(stage, filing, site))
        years = [(gas, waste) for gas, waste in stated if waste and waste.amount > 0]
        yields = [gas.released / waste.amount for gas, waste in years]
        for run in _runs(yields if len(years) > 1 else []):
            # Decay, too, follows a tonnage that is constant or grows at one rate.
            growth = [after.amount / before.amount for (_, before), (_, after) in pairwise(years[run])]
            length = len(years[run]) if growth and max(growth) - min(growth) > 0.01 else 1
            for gas, waste in years[run]:
                fields = Yield(factor=yields[run.start], says_so=uses_mass_balance(stage, filing, gas.year))
                yield Measurement(gas.emitted.id, length, fields, cites=(waste.id,))


class Site(Fields):
    mcf: float = described("The MCF of the kind of site.")
    emitted: float = described("The kt CH4 that it emits.")


@indicator(needs="the tonnage, MCF and methane of a type of site", starts_from=("mcf",), fields=Site)
def tonnage_share_of_site(stage: Reported) -> Measured:
    """The share of the latest year's landfilled waste that goes to one kind of site."""
    figures = stage.figures
    rows = figures.select("activity", under=LANDFILLS, derived=True, numbers=True)
    rows = rows[rows["item"].eq("") & rows["year"].eq(stage.of_filing(rows, lambda filing: stage.span(filing)[1]))]
    rows = figures.beside(figures.beside(rows, "mcf", "mcf"), "emitted", "emissions", gas="CH4")
    share = rows["amount"] / figures.take("amount", figures.find(rows, "activity", category=LANDFILLS), math.nan)
    value = share.where(share.between(0, 1, inclusive="right") & rows["mcf"].notna() & (rows["emitted"] > 0))
    return Measured(rows, value, size=methane_at_stake(stage, rows))


@indicator(needs="an entry for the CO2 of landfills")
def landfill_co2(stage: Reported) -> Measured:
    """The CO2 reported for landfills, in kt; 0 for a key."""
    rows = stage.figures.select("emissions", gas="CO2", under=LANDFILLS)
    return Measured(rows, value=rows["amount"].fillna(0.0), expected=[(rows["id"], 0.0)], directed=False)

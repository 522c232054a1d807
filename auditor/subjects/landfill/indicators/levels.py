"""What the methane, recovery and tonnage of a kind of site say about the Party's method, year after year."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from auditor.engine.filing import Entry, Filing, recovery
from auditor.engine.indicators import Measured, Measurement, gathered, indicator
from auditor.engine.stages import Reported, cached_per_stage
from auditor.facts import categories
from auditor.facts.measures import RECOVERY
from auditor.subjects.landfill.mass_balance import uses_mass_balance
from auditor.subjects.landfill.recovery import RECOVERY_RULE
from auditor.subjects.landfill.sites import KINDS, LANDFILLS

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
def _gas(_stage: Reported, filing: Filing) -> dict[str, list[Gas]]:
    emissions = {
        site: [(year, filing.entries(year, site, "emissions", gas="CH4")[0]) for year in years]
        for site in KINDS
        if (years := filing.years(site, "emissions", "CH4"))
    }
    return {
        site: [Gas(year, entry, recovery(filing, year, site)) for year, entry in by_year if entry.amount > 0]
        for site, by_year in emissions.items()
    }


def _runs(ratios: list[float]) -> Iterator[slice]:
    """The stretches over which a ratio stays the same."""
    start = 0
    for position, ratio in enumerate([*ratios, math.nan]):
        if position > start and not math.isclose(ratio, ratios[start], rel_tol=_SAME_RATIO):
            yield slice(start, position)
            start = position


@indicator(needs="landfill methane and its recovery", starts_from=RECOVERY)
def recovered_of_released(stage: Reported) -> Measured:
    """Methane recovered at landfills, as a share of that emitted and recovered."""
    rule = stage.rules.get(RECOVERY_RULE)
    limit = rule.high if rule and rule.enabled and rule.high is not None else math.inf

    def of_filing(filing: Filing) -> Iterator[Measurement]:
        rows = {
            site: found
            for site, years in _gas(stage, filing).items()
            if (found := [g for g in years if g.recovered > 0])
        }
        above = any(gas.recovered > limit * gas.released for years in rows.values() for gas in years)
        for site, years in rows.items():
            # The kinds of site below a total speak for it.
            detailed = {gas.year for child in categories.children(site) for gas in rows.get(child, ())}
            yield from measured([gas for gas in years if gas.year not in detailed], above)

    def measured(years: list[Gas], above_limit: bool) -> Iterator[Measurement]:
        shares = [gas.recovered / gas.released for gas in years]
        # The kind that is larger over all years is the cell to look at, so that the years make one finding.
        kinds = stage.figures.column("measure")
        totals = {
            kind: sum(e.amount for gas in years for e in gas.recovery if kinds[e.id] == kind) for kind in RECOVERY
        }
        main = max(totals, key=totals.__getitem__)
        for run in _runs(shares):
            same = len({gas.recovered for gas in years[run]})
            for gas, share in zip(years[run], shares[run], strict=True):
                lead = max(gas.recovery, key=lambda entry: (kinds[entry.id] == main, entry.amount))
                fields = {"measure": main, "recovery": gas.recovered, "released": gas.released, "same_years": same}
                cites = tuple(entry.id for entry in (*gas.recovery, gas.emitted))
                yield Measurement(lead.id, share, fields | {"ever_above_limit": above_limit}, cites=cites)

    fields = {"recovery": 0.0, "released": 0.0, "same_years": 0, "ever_above_limit": False}
    return gathered(stage, (each for filing in stage.filings for each in of_filing(filing)), fields)


@indicator(needs="landfill methane and the tonnage for several years", starts_from=("activity",))
def years_of_one_yield(stage: Reported) -> Measured:
    """The years in a row in which the methane emitted and recovered is one multiple of that year's tonnage."""

    def measured(filing: Filing, site: str, by_year: list[Gas]) -> Iterator[Measurement]:
        stated = ((gas, filing.entry(gas.year, site, "activity")) for gas in by_year)
        years = [(gas, waste) for gas, waste in stated if waste and waste.amount > 0]
        yields = [gas.released / waste.amount for gas, waste in years]
        for run in _runs(yields) if len(years) > 1 else ():
            # Decay, too, follows a tonnage that is constant or grows at one rate.
            growth = [after.amount / before.amount for (_, before), (_, after) in pairwise(years[run])]
            length = len(years[run]) if growth and max(growth) - min(growth) > 0.01 else 1
            for gas, waste in years[run]:
                fields = {"factor": yields[run.start], "says_so": uses_mass_balance(stage, filing, gas.year)}
                yield Measurement(gas.emitted.id, length, fields, cites=(waste.id,))

    rows = ((filing, site, years) for filing in stage.filings for site, years in _gas(stage, filing).items())
    return gathered(stage, (each for row in rows for each in measured(*row)), {"factor": 0.0, "says_so": False})


@indicator(needs="an entry for the CO2 of landfills")
def landfill_co2(stage: Reported) -> Measured:
    """The CO2 reported for landfills, in kt; 0 for a key."""
    rows = stage.figures.select("emissions", gas="CO2", under=LANDFILLS)
    return Measured(rows, value=rows["amount"].fillna(0.0), effect=rows["amount"], directed=False)

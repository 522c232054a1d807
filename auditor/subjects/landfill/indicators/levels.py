"""What the methane, recovery and tonnage of a type of site say about the Party's method, year after year."""

import math

import numpy as np
import pandas as pd

from auditor.engine.columns import largest_recovery, pointing_at, recovery_terms, with_recovery
from auditor.engine.fields import Fields, described
from auditor.engine.indicators import Measured, indicator
from auditor.engine.precision import half_unit
from auditor.engine.stages import Reported, cached_per_stage
from auditor.facts.figures import ABSENT, tuples
from auditor.facts.measures import RECOVERY
from auditor.subjects.defaults.factors import citing
from auditor.subjects.keys.rows import most_detailed
from auditor.subjects.landfill.sites import LANDFILLS, methane_at_stake, uses_mass_balance

# Ratios of measured figures do not stay this close for years.
_SAME_RATIO = 1e-4
_SITE = ["filing", "category"]


@cached_per_stage
def _released(stage: Reported) -> pd.DataFrame:
    """The methane of each type of site that emits any, year by year, with the fields of `Released`."""
    rows = stage.figures.select("emissions", gas="CH4", under=LANDFILLS, derived=True)
    rows = with_recovery(stage, rows[rows["item"].eq("") & (rows["amount"] > 0)].sort_values([*_SITE, "year"]))
    return rows.assign(released=rows["amount"] + rows["recovery"])


def _runs(rows: pd.DataFrame, ratio: pd.Series) -> pd.Series:
    """A number for each stretch of years over which a site's ratio stays the same."""
    before = ratio.groupby([rows[name] for name in _SITE]).shift()
    return (~((ratio / before - 1).abs() <= _SAME_RATIO)).cumsum()


class Released(Fields):
    recovery: float = described("The CH4 flared and used, in kt.")
    released: float = described("The CH4 emitted and recovered, in kt.")


class SameShare(Released):
    same_years: int = described("How many different amounts have this same share, in consecutive years.")


@indicator(needs="landfill methane and its recovery", starts_from=RECOVERY, fields=SameShare)
def recovered_of_released(stage: Reported) -> Measured:
    """Methane recovered at landfills, as a share of that emitted and recovered."""
    rows = most_detailed(_released(stage).loc[lambda rows: rows["recovery"] > 0])
    share, terms = rows["recovery"] / rows["released"], recovery_terms(rows)
    rows = rows.assign(same_years=rows.groupby(_runs(rows, share))["recovery"].transform("nunique"))
    # The kind that is larger over all years is the cell to look at, so that the years make one finding.
    main = rows.groupby(_SITE)[list(RECOVERY)].transform("sum").to_numpy().argmax(axis=1)
    lead = np.choose(main, [np.where(ids == ABSENT, largest_recovery(rows), ids) for ids in terms])
    leading = pointing_at(stage, citing(rows), lead).assign(measure=np.array(RECOVERY, object)[main])
    cites = list(zip(*terms, rows["id"], strict=True))
    return Measured(leading, share, cites=cites, size=rows["recovery"] * stage.gwp(rows))


@indicator(needs="landfill methane that is flared in the base year", starts_from=("flared",), fields=Released)
def flared_in_base_year(stage: Reported) -> Measured:
    """The base year's flaring at managed landfills, as a share of the methane emitted and recovered there."""
    rows = _released(stage)
    rows = rows[rows["category"].eq("5.A.1") & (rows["flared"] > 0)]
    rows = rows[rows["year"].eq(stage.of_filing(rows, lambda filing: stage.span(filing)[0]))]
    flaring, size = pointing_at(stage, citing(rows), rows["flared_id"]), rows["flared"] * stage.gwp(rows)
    return Measured(flaring, rows["flared"] / rows["released"], cites=tuples(rows, "id"), size=size)


class Yield(Fields):
    factor: float = described("The t CH4 emitted and recovered per tonne landfilled in the same year.")
    says_so: bool = described("Whether the Party names the mass balance as its method.")


@indicator(needs="landfill methane and the tonnage for several years", starts_from=("activity",), fields=Yield)
def years_of_one_yield(stage: Reported) -> Measured:
    """The years in a row in which the methane emitted and recovered is one multiple of that year's tonnage."""
    rows = stage.figures.beside(citing(_released(stage)), "waste", "activity")
    rows = rows.assign(factor=rows["released"] / rows["waste"])[rows["waste"] > 0]
    rows = rows[rows.duplicated(_SITE, keep=False)]
    runs = _runs(rows, rows["factor"])
    # Decay, too, follows a tonnage that is constant or grows at one rate.
    years = rows["year"].groupby(runs).diff()
    growth = np.log(rows["waste"]).groupby(runs).diff() / years
    rounding = 2 * half_unit(stage, rows["waste_id"]) / rows["waste"] / years
    spread = (growth - rounding).groupby(runs).transform("max") - (growth + rounding).groupby(runs).transform("min")
    length = growth.groupby(runs).transform("size").where(spread > 0.01, 1)
    says_so = [uses_mass_balance(stage, stage.filings[at], year) for at, year in tuples(rows, "filing", "year")]
    return Measured(rows.assign(says_so=says_so), length)


class Site(Fields):
    mcf: float = described("The MCF of the type of site.")
    emitted: float = described("The kt CH4 that it emits.")


@indicator(needs="the tonnage, MCF and methane of a type of site", starts_from=("mcf",), fields=Site)
def tonnage_share_of_site(stage: Reported) -> Measured:
    """The share of the latest year's landfilled waste that goes to one type of site."""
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

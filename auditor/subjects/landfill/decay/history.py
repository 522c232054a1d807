"""What was landfilled in each year since 1950, by kind of site."""

import math
from collections.abc import Collection
from dataclasses import dataclass
from itertools import product

import numpy as np
from numpy.typing import NDArray

from auditor.facts import categories
from auditor.facts.keys import means_nothing_here
from auditor.methods.decay import Series
from auditor.subjects import population
from auditor.subjects.landfill import sites
from auditor.subjects.landfill.inputs import BY_HEAD, DECAY, REVISED, Inputs, by_heads, from_sheet
from auditor.subjects.landfill.result import DepositOrigin
from auditor.subjects.landfill.sites import KINDS, LANDFILLS

FIRST_YEAR = 1950
# kt by kind of site; NaN where the Party withholds it.
Split = dict[str, float]


@dataclass(frozen=True)
class History:
    years: range
    sites: list[str]
    # Both by kind of site and year.
    waste: Series
    filled: NDArray[np.bool_]
    origins: list[DepositOrigin]
    backfill: str
    # The years whose tonnage is negative. It counts as 0 here, and no later year gets an estimate.
    impossible: list[int]


def history(inputs: Inputs, last_year: int, as_filed: Collection[int] = ()) -> History | None:
    """None if the Party gives no deposit above zero. If the tables give all of `as_filed`, no supplied one is used."""
    sheet, tables = _sheet_and_tables(inputs)
    if as_filed and all(year in tables for year in as_filed):
        sheet = {}
    impossible = sorted(year for year, split in (tables | sheet).items() if any(kt < 0 for kt in split.values()))
    known = tables | {year: _with_kinds_of_site(split, year, tables) for year, split in sheet.items()}
    kinds = [code for code in KINDS if any(abs(split.get(code, 0)) > 0 for split in known.values())]
    if not kinds:
        return None
    first, last = min(known), max(known)
    years = range(min(FIRST_YEAR, first), max(last_year, last) + 1)
    reported = np.full((len(kinds), len(years)), np.nan)
    for year, split in known.items():
        reported[:, years.index(year)] = np.maximum([split.get(code, 0.0) for code in kinds], 0)
    waste = np.array([np.interp(years, np.array(years)[~np.isnan(row)], row[~np.isnan(row)]) for row in reported])
    start, backfill = years.index(first), ""
    # An IPCC spreadsheet starts empty, whatever its first year.
    if start and waste[:, start].any() and first not in inputs.filing.years(LANDFILLS, "model_emissions", "CH4"):
        people, backfill = population.trend(inputs.stage, inputs.filing, years[: start + 1])
        waste[:, :start] *= people[:-1] / people[-1]
    elif start:
        years, reported, waste = years[start:], reported[:, start:], waste[:, start:]

    def origin(year: int) -> DepositOrigin:
        if year in known:
            return "sheet" if year in sheet else "tables"
        return "backfilled" if year < first else "interpolated" if year < last else "carried on"

    return History(years, kinds, waste, np.isnan(reported), list(map(origin, years)), backfill, impossible)


def _sheet_and_tables(inputs: Inputs) -> tuple[dict[int, Split], dict[int, Split]]:
    filing = inputs.filing
    typed, printed = (_deposits(_only(inputs, typed)) for typed in (True, False))
    for year in filing.all_years:
        if year not in typed and year not in printed and (by_head := _by_head(inputs, year)) is not None:
            tonnage, is_typed = by_head
            (typed if is_typed else printed)[year] = {sites.only_site(filing, year): tonnage}
    for year in typed.keys() & printed.keys():
        # A sheet that names some kinds of site says nothing about the others.
        others = [code for code in printed[year] if not any(categories.are_related(code, own) for own in typed[year])]
        typed[year] |= {code: printed[year][code] for code in others if typed[year]}
    return typed, printed


def _only(inputs: Inputs, typed: bool) -> Inputs:
    """With the tonnages of only the sheet, or of only the tables."""
    stage, filing, ids = inputs.stage, inputs.filing, []
    for year, code, (measure, gas) in product(filing.all_years, KINDS, (("activity", ""), ("emissions", "CH4"))):
        ids += [one.id for one in filing.entries(year, code, measure, gas=gas) if from_sheet(stage, one) == typed]
    return Inputs(stage, filing.only(np.array(ids, "int64")), DECAY)


def _deposits(inputs: Inputs) -> dict[int, Split]:
    filing, deposits = inputs.filing, {}
    for year in filing.years(LANDFILLS, "activity"):
        total = filing.entries(year, LANDFILLS, "activity")[0]
        found = {code: inputs.of(year, code, "activity") for code in sites.sites_with_tonnage(filing, year)}
        if total.is_number or any(tonnage and tonnage.value >= 0 for tonnage in found.values()):
            deposits[year] = {code: tonnage.value if tonnage else math.nan for code, tonnage in found.items()}
        elif means_nothing_here(total.keys) and total.keys != "IE":
            deposits[year] = {}
    return deposits


def _by_head(inputs: Inputs, year: int) -> tuple[float, bool] | None:
    """Population x rate x share landfilled, where the last two are the Party's; and whether the sheet gives it."""
    revised = Inputs(inputs.stage, inputs.filing, REVISED)
    rate, share = (revised.given(year, LANDFILLS, measure) for measure in BY_HEAD[1:])
    if not (rate and share and (people := revised.of(year, LANDFILLS, "population"))):
        return None
    return by_heads([people, rate, share]).value, from_sheet(inputs.stage, rate.entries[0])


def _with_kinds_of_site(split: Split, year: int, tables: dict[int, Split]) -> Split:
    """Share out a total of the sheet over the kinds of site, as the workbooks around that year do."""
    shared: Split = {}
    for code, tonnage in split.items():
        parts = {
            known: below
            for known in sorted(tables)
            if (below := {site: kt for site, kt in tables[known].items() if kt > 0 and categories.is_under(site, code)})
        }
        for site in dict.fromkeys(site for below in parts.values() for site in below):
            shares = [below.get(site, 0.0) / sum(below.values()) for below in parts.values()]
            shared[site] = tonnage * float(np.interp(year, list(parts), shares))
        if not parts:
            shared[code] = tonnage
    return shared

"""The World Bank's total population (SP.POP.TOTL), with a row for each year or with the years across."""

import re
from statistics import median

import pandas as pd

from auditor.errors import AuditorError
from auditor.facts import categories, tables
from auditor.readers.bulk.download import Download, Sieve, mapped, require, with_namesakes, years_down
from auditor.readers.reading import Outcome
from auditor.reference import parties
from auditor.reference.population import population
from auditor.wording import number

_CODE, _INDICATOR = "country code", "SP.POP.TOTL"
_SERIES = ("indicator code", "series code")
_KIND = "The World Bank's population with a row for each year"
# DataBank heads a year "1990 [YR1990]".
_YEAR = re.compile(r"([0-9]{4})(?: \[yr[0-9]{4}\])?")
_OWN_FIGURES = 'Figures of your own go in a flat table, as "reference_population", beside the submission.'
_REMEDY = f"Download the World Bank's indicator {_INDICATOR} as CSV."
# Regions and income groups. EUU is among them, for a submission of the Union may still count the United Kingdom.
_GROUPS = (
    "AFE AFW ARB CEB CHI CSS EAP EAR EAS ECA ECS EMU EUU FCS HIC HPC IBD IBT IDA IDB IDX INX LAC LCN LDC LIC LMC LMY "
    "LTE MEA MIC MNA NAC OED OSS PRE PSS PST SAS SSA SSF SST TEA TEC TLA TMN TSA TSS UMC WLD"
)
# How far the typical figure may lie from the UN's before the file is taken for another indicator or unit.
_FARTHEST = 3


def recognises(download: Download) -> bool:
    names = set(download.header(_is_known))
    is_long = names == {"country name", _CODE, "year", "value"}
    return is_long or (_CODE in names and not names.isdisjoint(_SERIES))


def read(download: Download) -> Outcome:
    sieve = Sieve(_long_rows(download), download)
    # ".." is DataBank's "not available".
    sieve.leave_out(sieve.rows["value"].str.strip().isin(["", ".."]), "without a figure")
    for series in set(_SERIES).intersection(sieve.rows):
        sieve.leave_out(sieve.rows[series].ne(_INDICATOR), "of other indicators")
    sieve.leave_out(sieve.rows[_CODE].isin(_GROUPS.split()), "for regions and groups")
    sieve.keep_known_parties(sieve.rows[_CODE], mapped(sieve.rows[_CODE], parties.find))
    sieve.keep_years()
    sieve.assign(category=categories.NATIONAL, item="", measure="reference_population", gas="", unit="persons")
    sieve.read_entries()
    sieve.keep_numbers()
    sieve.keep_first_of_repeats()
    sieve.require_rows("It has no total population of any Party.", _REMEDY)
    _require_persons(sieve.rows)
    sieve.rows = with_namesakes(sieve.rows)
    return sieve.outcome(tables.STATISTICS)


def _long_rows(download: Download) -> pd.DataFrame:
    header = download.header(_is_known)
    years = {name: year[1] for name in header if (year := _YEAR.fullmatch(name))}
    present = [*header, "year", "value"] if years else header
    require(present, ("Country Code", "Year", "Value"), _KIND, otherwise=_OWN_FIGURES)
    if not years:
        return download.table(_is_known)
    return years_down(download.table(_is_known).drop(columns=["year", "value"], errors="ignore"), years)


def _is_known(name: str) -> object:
    return name in (_CODE, "year", "value", *_SERIES) or _YEAR.fullmatch(name)


def _require_persons(rows: pd.DataFrame) -> None:
    """Other indicators come with the same four columns, and would set off a false alarm for every Party."""
    figures = zip(rows["party"], rows["year"], rows["amount"], strict=True)
    ratios = [amount / known for party, year, amount in figures if (known := population(party, year))]
    if ratios and not 1 / _FARTHEST < median(ratios) < _FARTHEST:
        raise AuditorError(
            f"Its figures are typically {number(median(ratios), 2)} times the UN's population, "
            "so they are not the total population in persons.",
            _REMEDY,
        )

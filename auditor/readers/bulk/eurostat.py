"""Eurostat's municipal waste by operation (env_wasmun), as SDMX-CSV with codes or labels, or as TSV."""

import re

import pandas as pd

from auditor.facts import tables
from auditor.readers.bulk.download import Download, Sieve, mapped, require, with_namesakes, years_down
from auditor.readers.reading import Outcome
from auditor.reference import parties

_COLUMNS = ("wst_oper", "unit", "geo", "TIME_PERIOD", "OBS_VALUE")
_KIND = "Eurostat's table env_wasmun, saved as SDMX-CSV,"
_LANDFILLED = re.compile(r"DSP_L_OTH\b|Disposal - landfill and other")
# In the order of preference: tonnes have more digits.
_UNITS = {"t": re.compile(r"(T|Tonnes?)(:.*)?"), "kt": re.compile(r"(THS_T|Thousand tonnes)(:.*)?")}
# Less is landfilled in the 27 than in the 28, so the smaller total is a fair floor for any submission of the Union.
_UNION = re.compile(r"EU27_2020|European Union - 27 countries \(from 2020\)")
_GROUP = re.compile(r"(EU|EA|EEA|EFTA)[0-9]|European Union|Euro area")
# The TSV packs the dimensions into its first column.
_PACKED = re.compile(r"(.*)\\time(_period)?")


def recognises(download: Download) -> bool:
    names = download.header(_is_known)
    return any(_name(name) in ("wst_oper", "obs_value") or _PACKED.fullmatch(name) for name in names)


def read(download: Download) -> Outcome:
    sieve = Sieve(_long_rows(download), download.name, download.delimiter(_is_known))
    sieve.leave_out(mapped(sieve.rows["wst_oper"], _LANDFILLED.match).isna(), "on operations other than landfill")
    sieve.assign(unit=mapped(sieve.rows["unit"], _unit))
    sieve.leave_out(sieve.rows["unit"].isna(), "in units other than tonnes")
    sieve.require_rows(
        "It has no row on municipal waste landfilled, in tonnes.",
        "Download env_wasmun with the operation DSP_L_OTH and the unit T or THS_T.",
    )
    geo = sieve.rows["geo"]
    sieve.leave_out(mapped(geo, _GROUP.match).notna() & mapped(geo, _UNION.match).isna(), "for groups of countries")
    sieve.keep_known_parties(sieve.rows["geo"], mapped(sieve.rows["geo"], _party))
    sieve.keep_years()
    # ":" is "not available", and the TSV puts a flag after the figure.
    figures = sieve.rows["value"].str.replace(r"^\s*:.*|\s+[a-z]*\s*$", "", regex=True)
    sieve.assign(value=figures, category="5.A", item="", measure="landfilled_statistics", gas="")
    sieve.read_entries()
    sieve.keep_numbers()
    in_tonnes = sieve.rows["unit"].eq("t").groupby([sieve.rows["party"], sieve.rows["year"]]).transform("any")
    sieve.leave_out(in_tonnes & sieve.rows["unit"].eq("kt"), "that repeat a figure")
    sieve.keep_first_of_repeats()
    sieve.require_rows("It has no figure on waste landfilled that can be used.", "Download env_wasmun again.")
    sieve.rows = with_namesakes(sieve.rows)
    return sieve.outcome(tables.STATISTICS)


def _long_rows(download: Download) -> pd.DataFrame:
    header = download.header(_is_known)
    packed = next(filter(None, map(_PACKED.fullmatch, header)), None)
    if not packed:
        require(list(map(_name, header)), _COLUMNS, _KIND)
        rows = download.table(lambda name: _name(name) in map(str.casefold, _COLUMNS)).rename(columns=_name)
        return rows.rename(columns={"time_period": "year", "obs_value": "value"})
    dimensions = packed[1].split(",")
    require(dimensions, _COLUMNS[:3], _KIND)
    rows = download.table(_is_known)
    parts = rows.pop(packed[0]).str.split(",")
    rows = rows.assign(**{name: parts.str.get(dimensions.index(name)).fillna("") for name in _COLUMNS[:3]})
    return years_down(rows, {name: name for name in header if name.isdigit()})


def _is_known(name: str) -> object:
    return _name(name) in map(str.casefold, _COLUMNS) or _PACKED.fullmatch(name) or name.isdigit()


def _name(heading: str) -> str:
    """A heading may carry its label: "geo:Geopolitical entity"."""
    return heading.partition(":")[0]


def _unit(text: str) -> str | None:
    return next((unit for unit, spelling in _UNITS.items() if spelling.fullmatch(text)), None)


def _party(text: str) -> str | None:
    return "EUA" if _UNION.match(text) else parties.find(_name(text))

"""Eurostat's municipal waste by operation (env_wasmun), as SDMX-CSV with codes or labels, or as TSV.

Eurostat's other tables have the same layout.
"""

import re
from collections.abc import Callable

import pandas as pd

from auditor.errors import AuditorError
from auditor.facts import tables
from auditor.readers.bulk.download import Download, Sieve, mapped, require, with_namesakes, years_down
from auditor.readers.reading import Outcome
from auditor.reference import parties

_DIMENSIONS = ("wst_oper", "unit", "geo")
_OBSERVATION = ("TIME_PERIOD", "OBS_VALUE")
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
    names = download.header(_knows(download, _DIMENSIONS))
    return any(code(name) in ("wst_oper", "obs_value") or _PACKED.fullmatch(name) for name in names)


def read(download: Download) -> Outcome:
    if "src_crf" in dimensions(download, ("src_crf",)):
        raise AuditorError("It is Eurostat's table of emissions, env_air_gge.", "Give it as a PATH, or with --peers.")
    sieve = Sieve(long_rows(download, _DIMENSIONS, _KIND), download)
    sieve.leave_out(mapped(sieve.rows["wst_oper"], _LANDFILLED.match).isna(), "on operations other than landfill")
    sieve.assign(unit=mapped(sieve.rows["unit"], _unit))
    sieve.leave_out(sieve.rows["unit"].isna(), "in units other than tonnes")
    sieve.require_rows(
        "It has no row on municipal waste landfilled, in tonnes.",
        "Download env_wasmun with the operation DSP_L_OTH and the unit T or THS_T.",
    )
    keep_figures_of_parties(sieve)
    sieve.keep_years()
    sieve.assign(category="5.A", item="", measure="landfilled_statistics", gas="")
    sieve.read_entries()
    sieve.keep_numbers()
    in_tonnes = sieve.rows["unit"].eq("t").groupby([sieve.rows["party"], sieve.rows["year"]]).transform("any")
    sieve.leave_out(in_tonnes & sieve.rows["unit"].eq("kt"), "that repeat a figure")
    sieve.keep_first_of_repeats()
    sieve.require_rows("It has no figure on waste landfilled that can be used.", "Download env_wasmun again.")
    sieve.rows = with_namesakes(sieve.rows)
    return sieve.outcome(tables.STATISTICS)


def keep_figures_of_parties(sieve: Sieve) -> None:
    geo = sieve.rows["geo"]
    sieve.leave_out(mapped(geo, _GROUP.match).notna() & mapped(geo, _UNION.match).isna(), "for groups of countries")
    sieve.keep_known_parties(sieve.rows["geo"], mapped(sieve.rows["geo"], _party))
    # ":" is "not available", and the TSV puts a flag after the figure.
    sieve.assign(value=sieve.rows["value"].str.replace(r"^\s*:.*|\s+[a-z]*\s*$", "", regex=True))


def dimensions(download: Download, sought: tuple[str, ...]) -> list[str]:
    header = download.header(_knows(download, sought))
    packed = next(filter(None, map(_PACKED.fullmatch, header)), None)
    return packed[1].split(",") if packed else list(map(code, header))


def long_rows(download: Download, needed: tuple[str, ...], kind: str) -> pd.DataFrame:
    """The `needed` dimensions, `year` and `value` of each observation."""
    header, present = download.header(_knows(download, needed)), dimensions(download, needed)
    if not (packed := next(filter(_PACKED.fullmatch, header), None)):
        require(present, (*needed, *_OBSERVATION), kind)
        rows = download.table(_knows(download, needed)).rename(columns=code)
        return rows.rename(columns={"time_period": "year", "obs_value": "value"})
    require(present, needed, kind)
    rows = download.table(_knows(download, needed))
    parts = rows.pop(packed).str.split(",")
    rows = rows.assign(**{name: parts.str.get(present.index(name)).fillna("") for name in needed})
    return years_down(rows, {name: name for name in header if name.isdigit()})


def _knows(download: Download, needed: tuple[str, ...]) -> Callable[[str], object]:
    if any(map(_PACKED.fullmatch, download.header(_PACKED.fullmatch))):
        return lambda name: _PACKED.fullmatch(name) or name.isdigit()
    names = {name.casefold() for name in (*needed, *_OBSERVATION)}
    return lambda name: code(name) in names


def code(text: str) -> str:
    """A heading or an entry may carry its label: "geo:Geopolitical entity"."""
    return text.partition(":")[0]


def _unit(text: str) -> str | None:
    return next((unit for unit, spelling in _UNITS.items() if spelling.fullmatch(text)), None)


def _party(text: str) -> str | None:
    return "EUA" if _UNION.match(text) else parties.find(code(text))

"""The inventories as the European Environment Agency publishes them, and as Eurostat passes them on (env_air_gge).

Both give emissions only, for all sectors, and name no submission.
"""

import re
from functools import lru_cache

import pandas as pd

from auditor.errors import AuditorError
from auditor.facts import categories, tables
from auditor.facts.measures import GREENHOUSE_GASES
from auditor.readers import units
from auditor.readers.bulk import eurostat
from auditor.readers.bulk.download import Download, Sieve, mapped, require
from auditor.readers.labels import plain
from auditor.readers.reading import Outcome
from auditor.reference import parties
from auditor.yaml_files import load_beside

_EEA = "The European Environment Agency's download"
_NEEDED = ("Pollutant_name", "Unit", "Year", "emissions")
_OPTIONAL = ("country_code", "country", "sector_code", "sector_name", "notation")
_EUROSTAT = ("unit", "airpol", "src_crf", "geo")
_OTHER_SECTORS = "of other sectors"
_NATIONAL_TOTAL = re.compile(
    r"totx4_memo|total emissions \(unfccc\)|total \((without|excluding) lulucf(, without [^,]+| and memo items)*\)"
)
_CODE = re.compile(r"(?:crf)?([56])(?:\.?([a-f])((?:\.?(?:\d|[a-c]|i+))*))?")
_WORDS = load_beside(__file__)
_LABELS, _EUROSTAT_UNITS = _WORDS["categories"], _WORDS["units"]
_GASES = _WORDS["gases"] | {gas.lower(): gas for gas in GREENHOUSE_GASES}
_ALL_GASES = re.compile(r"ghg$|(all )?greenhouse gases")
_IN_CO2_EQ = re.compile(r"co2.?e")


def recognises(download: Download) -> bool:
    names = download.header(_is_known)
    is_eea = "pollutant_name" in names and not {"sector_code", "sector_name"}.isdisjoint(names)
    return is_eea or not {"src_crf", "airemsect"}.isdisjoint(eurostat.dimensions(download, _EUROSTAT))


def read(download: Download) -> Outcome:
    sieve = _eea(download) if "pollutant_name" in download.header(_is_known) else _eurostat(download)
    rows = sieve.rows
    sieve.assign(
        gas=mapped(rows["pollutant"], _gas),
        in_co2e=mapped(rows["pollutant"], _is_in_co2e) | mapped(rows["unit"], _is_in_co2e),
        item="",
    )
    sieve.leave_out(sieve.rows["gas"].isna(), "on other gases")
    is_total = sieve.rows["category"].eq(categories.NATIONAL)
    sieve.leave_out(is_total & sieve.rows["gas"].ne(""), "on national totals by gas")
    rows = sieve.rows
    measure = rows["in_co2e"].map({True: "emissions_co2e", False: "emissions"})
    sieve.assign(measure=measure.mask(rows["category"].eq(categories.NATIONAL), "national_total"))
    pairs = zip(sieve.rows["measure"], sieve.rows["unit"], strict=True)
    is_unknown = pd.Series([not unit or units.factor(name, unit) is None for name, unit in pairs], rows.index, bool)
    sieve.refuse(is_unknown, rows["unit"], "an unknown unit", "Give the figures in Gg or thousand tonnes.")
    sieve.leave_out(sieve.rows["year"].str.fullmatch(r"\d{4}-\d{4}"), "for a base period, which is no year")
    sieve.keep_years()
    sieve.read_entries()
    # The figure in thousand tonnes has more digits than that in millions, which is rounded.
    sieve.rows = sieve.rows.sort_values("unit", key=lambda unit: unit.eq("Mt"), kind="stable")
    figure = ["party", "year", "category", "measure", "gas"]
    sieve.leave_out(sieve.rows.duplicated(figure) & sieve.rows["unit"].eq("Mt"), "that repeat a figure")
    sieve.keep_first_of_repeats()
    sieve.keep_years_with_waste()
    sieve.require_rows("It has no figure on waste.", "Download the rows of sector 5.")
    return sieve.outcome(tables.DATA_INTERFACE)


def _eea(download: Download) -> Sieve:
    header = download.header(_is_known)
    require(header, _NEEDED, _EEA)
    if {"country_code", "country"}.isdisjoint(header):
        raise AuditorError("It lacks the column Country_code.", f"{_EEA} has it.")
    rows = download.table(_is_known).rename(columns={"pollutant_name": "pollutant"})
    rows = rows.assign(**{name: "" for name in _OPTIONAL if name not in rows})
    sieve = Sieve(rows, download)
    by_name = mapped(rows["sector_name"], lambda name: _category(name) or _category(name.partition(" - ")[0]))
    by_code = mapped(rows["sector_code"], _category)
    sieve.assign(category=by_code.where(rows["sector_code"].ne("") & by_name.ne(categories.NATIONAL), by_name))
    _keep_waste(sieve)
    rows = sieve.rows
    codes = mapped(rows["country_code"], parties.find)
    given = rows["country"].where(rows["country"].ne(""), rows["country_code"])
    sieve.keep_known_parties(given, codes.where(codes.notna(), mapped(rows["country"], parties.find)))
    # A notation key stands in a column of its own, beside nothing or a zero.
    rows = sieve.rows
    is_key = rows["notation"].str.strip().ne("") & rows["emissions"].str.fullmatch(r"\s*(0([.,]0*)?)?\s*")
    sieve.assign(value=rows["emissions"].mask(is_key, rows["notation"]))
    return sieve


def _eurostat(download: Download) -> Sieve:
    if "src_crf" not in eurostat.dimensions(download, _EUROSTAT):
        raise AuditorError("It is an old edition of Eurostat's env_air_gge, which is not read.", "Download it again.")
    rows = eurostat.long_rows(download, _EUROSTAT, "Eurostat's table env_air_gge, saved as SDMX-CSV,")
    sieve = Sieve(rows.rename(columns={"airpol": "pollutant"}), download)
    sieve.assign(category=mapped(rows["src_crf"], lambda text: _category(eurostat.code(text))))
    _keep_waste(sieve)
    sieve.assign(unit=mapped(sieve.rows["unit"], lambda text: _EUROSTAT_UNITS.get(plain(eurostat.code(text)))))
    sieve.leave_out(sieve.rows["unit"].isna(), "in units other than tonnes")
    sieve.require_rows("It has no row on waste in tonnes.", "Download env_air_gge, in the unit THS_T.")
    sieve.assign(pollutant=mapped(sieve.rows["pollutant"], eurostat.code))
    eurostat.keep_figures_of_parties(sieve)
    return sieve


def _keep_waste(sieve: Sieve) -> None:
    sieve.leave_out(sieve.rows["category"].isna(), _OTHER_SECTORS)
    sieve.require_rows("It has no waste rows.", "Download the rows of sector 5.")


def _is_known(name: str) -> bool:
    return name in _OPTIONAL or name in map(str.casefold, _NEEDED)


@lru_cache(maxsize=1024)
def _category(text: str) -> str | None:
    if _NATIONAL_TOTAL.fullmatch(label := plain(text)):
        return categories.NATIONAL
    if not (code := _CODE.fullmatch(label)) or code[1] != categories.SECTOR:
        return _LABELS.get(label)
    steps = [code[1], *([code[2].upper()] if code[2] else []), *re.findall(r"\d|i+|[a-c]", code[3] or "")]
    return category if (category := categories.from_crf(".".join(steps))) in categories.NAMES else None


def _gas(text: str) -> str | None:
    """Empty for all gases together."""
    if _ALL_GASES.match(name := plain(text)):
        return ""
    return _GASES.get(re.split(r"_| -| \(", name)[0])


def _is_in_co2e(text: str) -> bool:
    return bool(_IN_CO2_EQ.search(plain(text)) or _ALL_GASES.match(plain(text)))

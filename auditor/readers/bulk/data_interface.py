"""The UNFCCC Data Interface, as collected by Pflüger and Gütschow (doi:10.5281/zenodo.4199622).

Its labels are matched as `labels.plain` gives them.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import pandas as pd

from auditor.facts import categories, tables
from auditor.facts.fact import Fact
from auditor.facts.measures import GASES, GREENHOUSE_GASES, MEASURES
from auditor.facts.records import Notice
from auditor.readers import units
from auditor.readers.bulk.download import ROW, Download, Sieve, mapped, named, require
from auditor.readers.labels import plain
from auditor.readers.reading import Outcome
from auditor.reference import parties
from auditor.yaml_files import load_beside

_CODE = re.compile(r"([0-9](?:\.[a-z0-9]+)*)\.? (.*)")
_NAMES_WASTE = re.compile("waste|incinerat|compost|anaerobic|sewage")
_NAMES_LAND_USE = re.compile("land.use|forest|managed lands|soil|luluc?f|lucf")
_NATIONAL_TOTAL = re.compile("total ghg emissions (without lulucf|excluding lulucf/lucf)")
_WORDS = load_beside(__file__)
_MEMO_ITEMS, _MEASURES, _UNITS = _WORDS["memo_items"], _WORDS["measures"], _WORDS["units"]
_EMISSIONS, _ALL_GASES = "net emissions/removals", "aggregate ghgs"
# Where the workbook has them, whichever row of wastewater the download names.
_OF_ALL_WASTEWATER = ("population", "protein", "protein_nitrogen_fraction")
_GASES = {gas.casefold(): gas for gas in GASES}
_KNOWN_CODES = {code.casefold(): code for code in categories.NAMES}

UNKNOWN = "unknown"
_COLUMNS = ("party", "year", "category", "measure", "gas", "unit", "numberValue", "stringValue")
_LABELS = ["category", "measure", "gas", "unit"]
_ERAS = {"5": tables.CRF, "6": tables.CRF_1996}
_OPEN_BURNING, _NON_BIOGENIC = "5.C.2", "5.C.2.b"
_WITH_WASTE = "Download the categories of sector 5, or of sector 6 for Parties that use the codes of 1996."


class Meaning(NamedTuple):
    """A figure, or with `left_out` why the row gives none. UNKNOWN there means that it may matter."""

    category: str = ""
    item: str = ""
    measure: str = ""
    gas: str = ""
    unit: str = ""
    left_out: str = ""


def waste_sector(labels: set[str]) -> str:
    """The number of waste among one inventory's categories; "" if it has none.

    In the codes of 1996, 5 is land use and 6 is waste. Today, 5 is waste and 6 is "other".
    """
    names = {number: " ".join(label for label in labels if label.startswith(f"{number}.")) for number in "56"}
    if _NAMES_WASTE.search(names["6"]) and not _NAMES_WASTE.search(names["5"]):
        return "6"
    return "5" if names["5"] and (_NAMES_WASTE.search(names["5"]) or not _NAMES_LAND_USE.search(names["5"])) else ""


def meaning(sector: str, label: str, measure: str, gas: str, unit: str) -> Meaning:
    in_co2e = "equivalent" in unit
    if _NATIONAL_TOTAL.fullmatch(label) and (measure, gas) == (_EMISSIONS, _ALL_GASES):
        return _in_unit(Meaning(categories.NATIONAL, "", "national_total"), unit)
    if label.startswith("total ghg"):
        return Meaning(left_out="on national totals by gas or with land use")
    if label.startswith("unknown category"):
        return Meaning(left_out="in categories that the download calls unknown (area, GDP, population)")
    if not (row := _row(sector, label)):
        return Meaning(left_out="of other sectors")
    category, item = row
    if measure == "indirect emissions":
        return Meaning(left_out="on indirect emissions")
    if measure == _EMISSIONS and in_co2e and (item or category not in ("5", *categories.MAIN)):
        return Meaning(left_out="that give a subcategory's emissions again in CO2 eq")
    name = _MEASURES.get(measure)
    if measure == _EMISSIONS:
        name = "emissions_co2e" if in_co2e else "emissions"
    if not name or not _fits(name, gas):
        return Meaning(left_out=UNKNOWN)
    if name in _OF_ALL_WASTEWATER and categories.is_under(category, "5.D"):
        category, item = "5.D", ""
    return _in_unit(Meaning(category, item, name, _GASES.get(gas, "")), unit)


def _row(sector: str, label: str) -> tuple[str, str] | None:
    """The category and item. A code below all known ones becomes an item of the nearest."""
    if label in _MEMO_ITEMS:
        return _MEMO_ITEMS[label], ""
    coded = _CODE.fullmatch(label)
    if not coded or coded[1][0] != sector:
        return None
    for code in categories.lineage(coded[1]):
        known = categories.from_1996(code[:3].upper() + code[3:]) if sector == "6" else _KNOWN_CODES.get(code)
        if known:
            return known, "" if code == coded[1] else coded[2].capitalize()
    return None


def _fits(measure: str, gas: str) -> bool:
    if measure == "emissions_co2e":
        return gas == _ALL_GASES or _GASES.get(gas) in GREENHOUSE_GASES
    return gas in _GASES if MEASURES[measure].gas else gas in ("no gas", "")


def _in_unit(figure: Meaning, unit: str) -> Meaning:
    unit = _UNITS.get(unit, unit)
    if units.factor(figure.measure, unit) is None:
        return Meaning(left_out=UNKNOWN)
    written = re.sub(r"\b(co2|dc)\b", lambda word: word[0].upper(), unit).replace("equivalent", "eq")
    return figure._replace(unit=re.sub(r"^gg\b", "Gg", written))


def recognises(download: Download) -> bool:
    names = set(download.header(_is_known))
    return not names.isdisjoint(("numbervalue", "stringvalue")) or (
        {"party", "classification"} <= names and "value" not in names
    )


def read(download: Download) -> Outcome:
    require(download.header(_is_known), _COLUMNS, "A download of the UNFCCC Data Interface")
    sieve = Sieve(download.table(_is_known), download)
    _keep_parties(sieve)
    sieve.leave_out(mapped(sieve.rows["year"], plain).eq("base year"), 'for "Base year", which names no year')
    sieve.keep_years()
    if "classification" in sieve.rows:
        is_total = mapped(sieve.rows["classification"], plain).isin(["total for category", ""])
        sieve.leave_out(~is_total, "that break a category down by classification")
    sieve.require_rows("It has no waste rows.", _WITH_WASTE)
    _interpret(sieve)
    _keep_parties_with_waste(sieve)
    _choose_values(sieve)
    sieve.read_entries()
    _mend_open_burning(sieve)
    sieve.keep_first_of_repeats()
    sieve.require_rows("Its waste rows hold no figure.", _WITH_WASTE)
    return sieve.outcome(tables.DATA_INTERFACE, _eras(sieve))


def _is_known(name: str) -> bool:
    return name == "classification" or name in map(str.casefold, _COLUMNS)


def _keep_parties(sieve: Sieve) -> None:
    """An unlisted code is kept, as the Party may be newer than the list. An unlisted name has no code to keep."""
    given = sieve.rows["party"]
    codes = mapped(given, lambda text: parties.find(text) or (text if re.fullmatch("[A-Z]{3}", text) else None))
    sieve.keep_known_parties(given, codes)
    unlisted = ~mapped(sieve.rows["party"], parties.is_known).astype(bool)
    if unlisted.any():
        sieve.warn(
            unlisted,
            f"Unknown Parties: {named(sieve.rows.loc[unlisted, 'party'])}. They are read, but have no reference "
            "population and no regional defaults.",
            "Check the codes against ISO 3166.",
        )


def _interpret(sieve: Sieve) -> None:
    """Replace the labels by what they mean, and leave out the rows that give no figure."""
    rows = sieve.rows
    labels = pd.DataFrame({name: mapped(rows[name], plain) for name in _LABELS})
    inventories = labels["category"].groupby([rows["party"], rows["year"]])
    labels.insert(0, "sector", inventories.transform(lambda names: waste_sector(set(names))))
    kinds = labels.groupby(list(labels), sort=False).ngroup()
    meanings = pd.DataFrame([meaning(*kind) for kind in labels.drop_duplicates().to_numpy()], dtype=object)
    meanings = meanings.take(kinds).set_axis(rows.index)[list(Meaning._fields)]
    unknown = rows.loc[meanings["left_out"].eq(UNKNOWN), _LABELS[1:]]
    sieve.assign(sector=labels["sector"], **meanings)
    sieve.refuse(
        meanings["left_out"].eq(UNKNOWN),
        (unknown["measure"] + ", " + unknown["gas"] + ", " + unknown["unit"]).reindex(rows.index),
        "an unknown measure, gas or unit",
        "Give those figures in a flat table if they matter.",
    )
    for reason in sorted(set(meanings["left_out"]) - {"", UNKNOWN}):
        sieve.leave_out(sieve.rows["left_out"].eq(reason), reason)


def _keep_parties_with_waste(sieve: Sieve) -> None:
    rows = sieve.rows
    is_waste = rows["category"].ne(categories.NATIONAL)
    has_waste = rows["party"].isin(rows.loc[is_waste, "party"])
    if is_waste.any():
        sieve.refuse(~has_waste, rows["party"], "a Party that has no waste rows", _WITH_WASTE)
    sieve.keep_years_with_waste()
    sieve.require_rows("It has no waste rows.", _WITH_WASTE)


def _choose_values(sieve: Sieve) -> None:
    numbers, texts = sieve.rows["numbervalue"], sieve.rows["stringvalue"]
    if (both := numbers.ne("") & texts.ne("")).any():
        cause = f"Rows with both a numberValue and a stringValue: {int(both.sum()):,}. The number was read."
        sieve.warn(both, cause, "Keep one of the two.")
    sieve.assign(value=numbers.where(numbers.ne(""), texts))


def _mend_open_burning(sieve: Sieve) -> None:
    """The download files the non-biogenic waste burned in the open (5.C.2.b) under the name of its parent.

    A row is moved only if 5.C.2.b has none and the rows below 5.C.2.b add up to it, so a real fault still shows.
    """
    rows = sieve.rows[sieve.rows["measure"].eq("activity") & sieve.rows["item"].eq("")]
    totals = rows[rows["category"].eq(_OPEN_BURNING)]
    years = pd.MultiIndex.from_frame(totals[["party", "year"]])

    def by_year(*codes: str) -> pd.Series:
        part = rows[rows["category"].isin(codes)]
        return part["amount"].astype(float).groupby([part["party"], part["year"]]).sum().reindex(years)

    parts = by_year(*categories.children(_NON_BIOGENIC))
    adds_up = np.isclose(totals["amount"].astype(float).fillna(0), parts, rtol=1e-6, atol=0)
    if (moved := totals.index[adds_up & by_year(_NON_BIOGENIC).isna().to_numpy()]).size:
        sieve.assign(category=sieve.rows["category"].mask(sieve.rows.index.isin(moved), _NON_BIOGENIC))
        cause = (
            f"Tonnages of {_OPEN_BURNING} that were read as those of {_NON_BIOGENIC}, which has none and whose rows "
            f"add up to them: {moved.size:,}."
        )
        sieve.notices.append(Notice(severity="note", cause=cause, file=sieve.file))


def _eras(sieve: Sieve) -> Iterator[Fact]:
    coded = sieve.rows[sieve.rows["sector"].ne("") & sieve.rows["category"].ne(categories.NATIONAL)]
    first = coded.drop_duplicates(["party", "year"])
    for party, year, sector, row in first[["party", "year", "sector", ROW]].to_numpy():
        era = _ERAS[sector]
        yield Fact(
            party, None, year, tables.DATA_INTERFACE, "5", "", "era", text=era, file=sieve.file, cell=f"row {row}"
        )

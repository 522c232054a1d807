"""What people call a measure ("DOC (%)", "composition_food", "CH4 emissions 5.A.1"), and the header that they make."""

import re
from collections.abc import Iterable
from difflib import get_close_matches
from functools import lru_cache
from typing import NamedTuple

from auditor.facts.measures import GASES, INDUSTRIAL, MATERIALS, MEASURES, MUNICIPAL, TYPED_MEASURES
from auditor.readers import units
from auditor.readers.labels import plain, squeezed
from auditor.yaml_files import load_beside

SYNONYMS = load_beside(__file__)
_NAMES = {
    squeezed(spelling): name
    for name, measure in TYPED_MEASURES.items()
    for spelling in (name, measure.label, *SYNONYMS["measures"].get(name, ()))
}
_MATERIALS = {name: rf"\b(?:{SYNONYMS['materials'].get(name, name)}|{name})(?: wastes?)?\b" for name in MATERIALS}
# Before "plastics", which the spreadsheet's column of inert waste names first.
_MATERIALS = {"other": _MATERIALS.pop("other"), **_MATERIALS}
_MATERIALS |= {
    MUNICIPAL: r"\bbulk (?:municipal|msw)(?: wastes?)?\b",
    INDUSTRIAL: r"\b(?:bulk )?industrial(?: wastes?)?\b",
}
_SITES = {
    code: re.compile(rf"\b(?:{words})(?: (?:sites?|landfills?|swds))?(?!\w)")
    for code, words in SYNONYMS["sites"].items()
}
_GASES = {name: gas for gas in GASES for name in (gas.lower(), gas.lower().replace("-", ""))}
_GASES |= {"methane": "CH4", "nitrous oxide": "N2O", "carbon dioxide": "CO2", "sox": "SO2"}
_GAS = re.compile(rf"\b({'|'.join(_GASES)})\b(?![ -]?eq?\b|[ -]?equiv)")
_CODE = re.compile(r"\b[56]\.[a-f](?:\.(?:\d|[ivx]+|[a-c])\b)*")
_BRACKETS = re.compile(r"[(（\[]([^()（）\[\]]*)[)）\]]")
BY_MATERIAL = ("composition", "doc", "k")
# These may name a material too, but in a long table their `item` may be any row that the Party added.
OF_A_MATERIAL = ("activity", "docf", "delay_months", "mcf", "site_share")

# What a column holds that is headed by a kind of site alone, unless its unit is a mass.
SITE = "site_share"


class Quantity(NamedTuple):
    measure: str
    category: str = ""
    item: str = ""
    gas: str = ""
    unit: str = ""


@lru_cache(maxsize=4096)
def quantity(text: str) -> Quantity | None:
    """The measure that `text` names, with whatever else it says. The unit is not judged here."""
    words, unit = split_unit(text)
    if found := _named(words):
        return found._replace(unit=unit)
    # A unit without brackets: "population millions", "activity_kt", "DOC %".
    for gap in re.finditer(r"[\s_,]+|(?=%)", "" if unit else text[:100]):
        found, tail = _named(text[: gap.start()]), text[gap.end() :]
        if found and tail and MEASURES[found.measure].unit and units.factor(found.measure, tail) is not None:
            return found._replace(unit=tail)
    return None


def split_unit(text: str) -> tuple[str, str]:
    """A header without its unit, and the unit: the last bracket that names nothing else."""
    for bracket in reversed(list(_BRACKETS.finditer(text))):
        inside, rest = plain(bracket[1]), f"{text[: bracket.start()]} {text[bracket.end() :]}"
        if (named := _named(rest)) and named.measure == _NAMES.get(squeezed(inside)):
            return split_unit(rest)
        if not (material(inside) or inside in _GASES or _CODE.fullmatch(inside)):
            return rest, bracket[1].strip()
    return text, ""


def material(text: str) -> str | None:
    return next((name for name, pattern in _MATERIALS.items() if re.fullmatch(pattern, plain(text))), None)


def gas(text: str) -> str | None:
    return _GASES.get(plain(text))


def gas_in(unit: str) -> str:
    named = _GAS.search(plain(unit))
    return _GASES[named[1]] if named else ""


def nearest(text: str, known: Iterable[str], cutoff: float = 0.6) -> str | None:
    spellings = {squeezed(name): name for name in known}
    close = get_close_matches(squeezed(text), spellings, n=1, cutoff=cutoff)
    return spellings[close[0]] if close else None


def nearest_measure(text: str, also: Iterable[str] = ()) -> str | None:
    close = nearest(split_unit(text)[0], [*also, *_NAMES, *MATERIALS])
    return _NAMES.get(close, close) if close and close not in also else close


def _named(text: str) -> Quantity | None:
    if "%" in text:
        return None
    words = plain(text).replace("_", " ")
    if measure := _NAMES.get(squeezed(words)):
        return Quantity(measure)
    category = item = named_gas = ""
    if code := _CODE.search(words):
        category, words = code[0], words.replace(code[0], " ")
    site = next(((code, found) for code, name in _SITES.items() if (found := name.search(words))), None)
    if site and (not category or category.startswith("5.a")):
        category, words = category or site[0].lower(), words.replace(site[1][0], " ")
        if not squeezed(words):
            return Quantity(SITE, category)
    if squeezed(words) not in _NAMES and (found := _GAS.search(words)):
        named_gas, words = _GASES[found[1]], _GAS.sub(" ", words, count=1)
    if squeezed(words) not in _NAMES:
        item = next((name for name, pattern in _MATERIALS.items() if re.search(pattern, words)), "")
        words = re.sub(_MATERIALS[item], " ", words, count=1) if item else words
    implied = "composition" if item else "emissions" if named_gas else None
    measure = _NAMES.get(squeezed(words)) if squeezed(words) else implied
    if not measure or (item and measure not in (*BY_MATERIAL, *OF_A_MATERIAL)):
        return None
    measure = SITE if site and measure == "composition" and not item else measure
    return Quantity(measure, category, item, named_gas)

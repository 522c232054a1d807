"""The categories, gases and years that a piece of a report names."""

import re
import unicodedata
from collections import defaultdict
from functools import cache

from auditor.facts import categories
from auditor.yaml_files import load_beside

WORDS = load_beside(__file__)
YEAR = re.compile(r"(?<![\d.,/])(19[5-9]\d|20[0-4]\d)(?![.,]?\d)")
# The year of a publication, as in "(IPCC, 2006)" or "2006 IPCC Guidelines".
_CITED = re.compile(r"(?:IPCC|al\.|[a-z],) \(?\d{4}\)|IPCC,? \(?\d{4}|\d{4} (?:IPCC|Guidelines|Refinement)")
_SPAN = re.compile(rf"{YEAR.pattern} ?(?:[-–—]|to|until|and|a|à) ?{YEAR.pattern}")
_TOKEN = re.compile(r"[^\W_]+")
_CODE = re.compile(r"(?<![\w.])([1-5])\.?([A-H])(?:\.?(\d{1,2})(?:\.?([a-z])(?:\.([ivx]{1,4}))?)?)?(?!\w)")
_GASES = {gas: re.compile(rf"(?i)\b(?:{names})") for gas, names in WORDS["gases"].items()}


def _stem(word: str) -> str:
    """Without accents, the plural's s, and the difference between -ise and -ize."""
    word = word if word.isascii() else re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", word))
    return word.lower().removesuffix("s").replace("z", "s")


@cache
def _names() -> tuple[dict[tuple[str, ...], list[str]], dict[str, int]]:
    """The codes of each name, and by first word the length of the longest name."""
    codes, longest = defaultdict[tuple[str, ...], list[str]](list), defaultdict[str, int](int)
    for code in {**categories.NAMES, **WORDS["categories"]}:
        for name in (categories.NAMES.get(code, ""), *WORDS["categories"].get(code, ())):
            if (key := tuple(map(_stem, _TOKEN.findall(name)))) and key != ("other",) and code not in codes[key]:
                codes[key].append(code)
                longest[key[0]] = max(longest[key[0]], len(key))
    return dict(codes), dict(longest)


def categories_in(text: str, section: str = "", is_title: bool = False) -> list[tuple[int, str]]:
    """Each category that is named, with its position in the text. `section` decides between like names.

    A name counts before a code, for the IPCC's own codes give waste the 4 that the CRT gives to land use.
    """
    (codes, longest), tokens = _names(), list(_TOKEN.finditer(text))
    stems, found, done = [_stem(token[0]) for token in tokens], [], 0
    for at, stem in enumerate(stems):
        for length in range(longest.get(stem, 0) if at >= done else 0, 0, -1):
            if named := codes.get(name := tuple(stems[at : at + length])):
                near = [code for code in named if section and categories.are_related(code, section)]
                # One word, such as "energy" or "chemicals", is too common to name a category outside its section.
                is_plain = len(name) > 1 or name[0] in WORDS["telling"] or (is_title and "." not in named[0])
                if chosen := near if near and (is_plain or "." in near[0]) else named[:1] * is_plain:
                    found.append((tokens[at].start(), min(chosen, key=len)))
                    done = at + len(name)
                break
    sectors = {code[0] for _, code in found}
    for match in _CODE.finditer(text):
        code = next(filter(categories.NAMES.get, categories.lineage(".".join(filter(None, match.groups())))), "")
        if "." in code and (not sectors or code[0] in sectors):
            found.append((match.start(), code))
    return sorted(found)


def gases_in(text: str) -> list[str]:
    """CO2 as part of a unit, as in CO2 eq, is not named."""
    return [gas for gas, pattern in _GASES.items() if pattern.search(unicodedata.normalize("NFKC", text))]


def years_in(text: str) -> set[int]:
    """With those inside a period."""
    text = _CITED.sub("", text)
    spans = (range(int(first), int(last)) for first, last in _SPAN.findall(text))
    return set(map(int, YEAR.findall(text))).union(*spans)


def sentences(text: str) -> list[str]:
    return re.split(r"(?<=[.!?])(?<!\b[A-Z]\.)(?<!\be\.g\.)\s+(?=[A-ZÀ-ÞА-Я])", text)

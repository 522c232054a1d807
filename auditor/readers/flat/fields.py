"""The cells of a flat table that say whose figure it is, and of what. Each function returns the canonical form."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache

from auditor.errors import AuditorError
from auditor.facts import categories, codes_of_2006, tables
from auditor.facts.inventory import WASTE
from auditor.facts.measures import CLIMATES, MATERIALS, PATHWAYS
from auditor.readers.flat import names
from auditor.readers.labels import plain, squeezed, visible
from auditor.readers.workbook.ipcc_rows import code_and_name
from auditor.reference import parties
from auditor.reference.landfill import region_names
from auditor.wording import listing

_CODE = re.compile(
    r"([1-6])(?:\.? ?([a-j])(?![a-z])((?:\.?(?:10|\d))?(?:\.?(?:\d|[ivx]+|[a-h])(?![a-z]))*))?\.?(?: +\D.*)?"
)
_PERIOD = re.compile(r"([0-9]{4}) ?(?:[-‐‑–—−]|to) ?([0-9]{4})")
_ANSWERS = dict.fromkeys(("yes", "y", "true", "1"), "yes") | dict.fromkeys(("no", "n", "false", "0"), "no")
_DITTO = re.compile(r"""-?\s?(["“”„〃″]{1,2}|'')\s?-?|ditto|idem|(same )?as above""", re.IGNORECASE)
SPELL_OUT = "Write the entry out in every row."
_CLIMATE_WORDS = {"moist": "wet", "humid": "wet", "boreal": "temperate", "and": ""}


def unknown(what: str, text: str, suggestion: str | None, otherwise: str) -> AuditorError:
    return AuditorError(
        f'"{text[:80]}" is no known {what}.', f'Did you mean "{suggestion}"?' if suggestion else otherwise
    )


@lru_cache(maxsize=1024)
def party(text: str) -> str:
    if code := parties.find(text):
        return code
    if re.fullmatch("[A-Z]{3}", visible(text)):
        return visible(text)
    if not text:
        raise AuditorError("The row names no Party.", "Fill in the Party in every row.")
    close = names.nearest(text[:80], parties.spellings(), cutoff=0.75)
    suggestion = parties.party(parties.spellings()[close]).name if close else None
    raise unknown("Party", text, suggestion, "Give its ISO code, or three capitals for a fictional one.")


@lru_cache(maxsize=1024)
def is_party(text: str) -> bool:
    return bool(parties.find(text) or re.fullmatch("[A-Z]{3}", visible(text)))


def spelt_out(text: str) -> str:
    if _DITTO.fullmatch(text.strip()):
        raise AuditorError(f"{text.strip()} seems to be a ditto mark.", SPELL_OUT)
    return text


@lru_cache(maxsize=1024)
def year(text: str, earliest: int = 1800) -> int | None:
    if plain(text) in ("", "all", "all years"):
        return None
    digits = re.fullmatch(r"([0-9])[,.' ]?([0-9]{3})(?:[.,]0+|e\+0?3)?", plain(text))
    if not digits or not earliest <= int(digits[1] + digits[2]) <= 2200:
        raise AuditorError(
            f'"{text[:80]}" is no year from {earliest} to 2200.',
            "Give a year in four digits, or a period such as 1971-1990. For a fiscal year, give its inventory year.",
        )
    return int(digits[1] + digits[2])


@lru_cache(maxsize=1024)
def years(text: str) -> Sequence[int | None]:
    """A year, or each year of a period such as 1971-1990."""
    if not (period := _PERIOD.fullmatch(plain(text))):
        return [year(text)]
    first, last = (year(end) or 0 for end in period.groups())
    if last < first:
        raise AuditorError(f'The period "{text[:80]}" ends before it starts.', "Write it as 1971-1990.")
    return range(first, last + 1)


def submission(text: str) -> int | None:
    return year(text, earliest=1990)


@lru_cache(maxsize=1024)
def category(text: str) -> tuple[str, bool]:
    """The CRT code, and whether it was given as a code of the 1996 Guidelines."""
    if plain(text) in ("", categories.NATIONAL):
        return plain(text), False
    if match := _CODE.fullmatch(plain(text)):
        sector, letter, rest = match.groups("")
        code = ".".join(filter(None, (sector, letter.upper(), *re.findall(r"10|\d|[ivx]+|[a-h]", rest))))
        today = categories.from_1996(code) if sector == "6" else categories.from_crf(code)
        if today and (today in categories.NAMES or sector in "1234"):
            return today, sector == "6"
    for code, name in WASTE.names.items():
        if squeezed(name) == squeezed(text):
            return code, False
    raise unknown("category", text, None, "Give a code of the CRT, such as 5.A or 5.D.1.")


def scheme(text: str) -> str:
    """Whose category codes a row uses; empty if it does not say."""
    options = {"IPCC 2006": "ipcc" in plain(text), tables.CRT: squeezed(text) in ("crt", "crf")}
    return text and (tables.CRT if _chosen("scheme", text, options) == tables.CRT else tables.IPCC)


def scheme_of_labels(labels: Iterable[str]) -> str:
    """The scheme that the names beside the codes show; empty if they show none, or both."""
    shown = {codes_of_2006.scheme_shown(*code_and_name(label[:200])) for label in labels} - {""}
    return shown.pop() if len(shown) == 1 else ""


@lru_cache(maxsize=1024)
def row(text: str, scheme: str, gas: str) -> tuple[str, str, str]:
    """The CRT's category and item, and the tables from which the code comes if they are others."""
    code, name = code_and_name(text[:200])
    scheme = scheme or codes_of_2006.scheme_shown(code, name)
    if code and scheme == tables.IPCC:
        return *codes_of_2006.row_of(code, name), scheme
    if code == "5.A" and gas == "N2O" and not scheme:
        cause = "5.A is solid waste disposal in the CRT, but indirect N2O in the 2006 IPCC Guidelines."
        raise AuditorError(cause, 'Say which is meant, in a column "scheme": CRT, or IPCC 2006.')
    code, of_1996 = category(text)
    return code, "", tables.CRF_1996 * of_1996


def subcategory(text: str) -> str:
    """The category below the sector that the text names; empty if it names none."""
    try:
        code = category(text[:200])[0]
    except AuditorError:
        return ""
    return code if "." in code else ""


def gas(text: str) -> str:
    if not text:
        return ""
    if found := names.gas(text):
        return found
    raise unknown("gas", text, None, "Write it as the CRT does, such as CO2, CH4, N2O, NOx, HFC-134a or SF6.")


def item(text: str, measure: str) -> str:
    if measure == "pathway_share":
        return _pathway(text)
    if measure in names.OF_A_MATERIAL and measure != "activity" and (found := names.material(text)):
        return found
    if measure not in names.BY_MATERIAL:
        return " ".join(text.split())
    if found := names.material(text):
        return found
    if not text and measure == "composition":
        raise AuditorError("The share names no material.", f'In a column "item": {_one_of(MATERIALS).lower()}')
    if text and plain(text) not in ("bulk", "bulk waste"):
        raise unknown("material", text, names.nearest(text, MATERIALS), _one_of(MATERIALS))
    return ""


def _pathway(text: str) -> str:
    if not text:
        raise AuditorError("The share names no pathway.", f'In a column "item": {_one_of(PATHWAYS).lower()}')
    if found := next((name for name in PATHWAYS if squeezed(text) in (squeezed(name), f"{squeezed(name)}s")), None):
        return found
    raise unknown("pathway", text, names.nearest(text, PATHWAYS), _one_of(PATHWAYS))


def choice(text: str, measure: str) -> str | None:
    """The canonical text of a measure that has a fixed set of answers; None for any other measure."""
    if measure == "climate":
        words = {_CLIMATE_WORDS.get(word, word) for word in re.findall("[a-z]+", plain(text))} - {""}
        return _chosen("climate", text, {zone: set(zone.split()) == words for zone in CLIMATES})
    if measure == "era":
        eras = (tables.CRT, tables.CRF, tables.CRF_1996, tables.IPCC)
        return _chosen("era", text, {era: squeezed(era) == squeezed(text) for era in eras})
    if measure == "annex_i":
        return _chosen("answer", text, {answer: _ANSWERS.get(plain(text)) == answer for answer in ("yes", "no")})
    if measure == "region":
        regions = region_names()
        return _chosen("IPCC region", text, {region: squeezed(region) == squeezed(text) for region in regions})
    if measure == "key_category" and plain(text) in _ANSWERS:
        return _ANSWERS[plain(text)]
    return None


def _chosen(what: str, text: str, options: dict[str, bool]) -> str:
    if chosen := next((option for option, fits in options.items() if fits), None):
        return chosen
    raise unknown(what, text, None, _one_of(options))


def _one_of(options: Iterable[str]) -> str:
    return f"Give one of {listing(options)}."

"""From what someone typed to the figure that is meant, or to a message that lists what is on offer."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from auditor.errors import AuditorError
from auditor.facts import categories, measures
from auditor.facts.inventory import SECTORS, chosen_sectors, sector_of
from auditor.facts.measures import MEASURES
from auditor.lookups.holdings import Holdings, Offer
from auditor.readers.flat.names import quantity
from auditor.readers.labels import squeezed
from auditor.reference import parties
from auditor.wording import listing, nearest

ALL_ITEMS = "all"
_SHORT = {"factor": "ief", "ef": "ief", "emissionfactor": "ief", "ad": "activity", "co2e": "emissions_co2e"}
_CODES_NAMED, _UNREAD_NAMED = 80, 5
_SPAN = re.compile(r"(\d{4})(?:-(\d{4}))?")


@dataclass(frozen=True)
class Query:
    category: str
    measure: str
    gas: str
    # Empty for all.
    parties: frozenset[str] = frozenset()
    years: frozenset[int] = frozenset()
    item: str = ""
    as_printed: bool = False


def sectors_for(category: str, named: str | Iterable[str] | None) -> tuple[str, ...]:
    """The sectors to read: those that were named, and that of the category, be it given by code or by name."""
    typed = squeezed(category)
    codes = [code for code, name in categories.NAMES.items() if squeezed(name) == typed] or [typed[:1]]
    own = [sector for sector in map(sector_of, codes) if sector in SECTORS]
    if named:
        return chosen_sectors([*chosen_sectors(named), *own[-1:]])
    # Waste comes last, and keeps a name that several sectors use.
    return chosen_sectors(own[-1:])


def understood(
    holdings: Holdings,
    *,
    category: str = "",
    measure: str = "",
    gas: str = "",
    parties: Iterable[str] | str = (),
    years: Iterable[int] | str = (),
    item: str = "",
    as_printed: bool = False,
) -> Query:
    """Whatever has only one possible answer may be left out."""
    offer = holdings.offer
    if not offer:
        raise AuditorError("The files hold no figure to look up.")
    code = _category(offer, category) if category else ""
    name = _measure(offer, measure, code)
    holders = [each for each in offer if name in offer[each]]
    if code not in holders and (code or len(holders) > 1):
        cause = f"No Party gives {MEASURES[name].label} for {code}." if code else "No category was named."
        beside = f" {code} has {listing(offer[code])}." if code else ""
        raise AuditorError(cause, f"There is {name} for {listing(holders)}.{beside}")
    code = code or holders[0]
    chosen = _parties(holdings, [parties] if isinstance(parties, str) else parties)
    return Query(code, name, _gas(offer[code][name], gas, code, name), chosen, _years(years), item.strip(), as_printed)


def _category(offer: Offer, typed: str) -> str:
    """By its code, with or without dots and in the CRF's or the 1996 numbering, or by its name."""
    word = typed.split()[0].rstrip(".") if typed.strip() else ""
    dotted = word[:3].upper() + word[3:].lower()
    spellings = {squeezed(categories.NAMES.get(code, code)): code for code in offer}
    spellings |= {squeezed(code): code for code in offer}
    alike = [code for code in offer if squeezed(categories.NAMES.get(code, "")) == squeezed(typed)]
    if len(alike) > 1 and not categories.is_under(alike[0], categories.SECTOR):
        raise AuditorError(f"Several categories are called {typed}.", f"Give the code: {listing(alike)}.")
    for spelling in (typed, categories.from_crf(dotted), categories.from_1996(dotted) or word):
        if squeezed(spelling) in spellings:
            return spellings[squeezed(spelling)]
    named = [
        f"{code} ({name})" for code in offer if typed.casefold() in (name := categories.NAMES.get(code, "")).lower()
    ]
    held = list(offer) if len(offer) <= _CODES_NAMED else [code for code in offer if code.count(".") < 2]
    remedy = f"Did you mean one of {listing(named[:_CODES_NAMED])}?" if named else f"They have {listing(held)}."
    unread = (code for code, name in categories.NAMES.items() if typed.casefold() in name.lower() and code not in offer)
    if not named and (elsewhere := [categories.label(code) for code in unread][:_UNREAD_NAMED]):
        remedy += f" If you mean {' or '.join(elsewhere)}, give its code."
    raise AuditorError(f"The files have no category {typed}.", remedy)


def _measure(offer: Offer, typed: str, category: str) -> str:
    held = [name for name in MEASURES if any(name in each for each in offer.values())]
    on_offer = list(offer[category]) if category else held
    read = quantity(typed) if typed else None
    name = typed if typed in MEASURES else _SHORT.get(squeezed(typed)) or (read.measure if read else "")
    if name in held:
        return name
    if not typed and len(on_offer) == 1:
        return on_offer[0]
    choices = listing(f"{each} ({MEASURES[each].label})" if MEASURES[each].label != each else each for each in on_offer)
    cause = f"The files have no measure {typed}." if typed else "No measure was named."
    raise AuditorError(cause, f"{nearest(typed, on_offer)}{category or 'The input'} has {choices}.")


def _gas(on_offer: list[str], typed: str, category: str, measure: str) -> str:
    """A measure that belongs to no gas takes any."""
    wanted = {"methane": "ch4", "all": ""}.get(squeezed(typed), squeezed(typed))
    if found := [gas for gas in on_offer if gas.lower() == wanted]:
        return found[0]
    if len(on_offer) == 1 and (not wanted or (on_offer == [""] and measure != "emissions_co2e")):
        return on_offer[0]
    cause = f"No Party gives {measures.label(measure, typed)} for {category}." if typed else "No gas was named."
    raise AuditorError(cause, f"{category} has {measure} of {listing(gas or 'all gases' for gas in on_offer)}.")


def _parties(holdings: Holdings, typed: Iterable[str]) -> frozenset[str]:
    """A country's name also finds its other codes, such as FRK for France."""
    names, chosen = holdings.names, set()

    def meant(word: str) -> set[str]:
        if word in names:
            return {word}
        code = parties.find(word)
        return {
            each
            for each, name in names.items()
            if code in (each, parties.party(each).country) or word.casefold() in (each.casefold(), name.casefold())
        }

    for entry in typed:
        for word in [entry] if meant(entry) else filter(None, map(str.strip, entry.split(","))):
            if not meant(word):
                loaded = listing(f"{name} ({code})" if len(names) <= 12 else code for code, name in names.items())
                raise AuditorError(
                    f"The files have no Party {word}.", f"{nearest(word, names.values())}They have {loaded}."
                )
            chosen |= meant(word)
    return frozenset(chosen)


def _years(typed: Iterable[int] | str) -> frozenset[int]:
    if not isinstance(typed, str):
        return frozenset(typed)
    years: set[int] = set()
    for part in re.sub(r"\s*[-–]\s*", "-", typed).replace(",", " ").split():
        if not (span := _SPAN.fullmatch(part)):
            raise AuditorError(f"{part} is no year or span of years.", "Write them as 1990,2015-2021.")
        first, last = sorted((int(span[1]), int(span[2] or span[1])))
        years.update(range(first, last + 1))
    return frozenset(years)

"""The sectors that an audit covers and leaves out, their order in a review, and their names."""

from collections.abc import Collection, Iterable, Sequence

from auditor.facts.inventory import GENERAL, SECTORS
from auditor.wording import listing

# In the order of a review report. Review numbers begin with the first letter.
NAMES = {
    **{GENERAL: "general", "energy": "energy", "ippu": "IPPU"},
    **{"agriculture": "agriculture", "lulucf": "LULUCF", "waste": "waste"},
}
TITLES = {GENERAL: "General"} | {name: sector.names[sector.code] for name, sector in SECTORS.items()}
_BY_LETTER = {name[0].upper(): name for name in NAMES}


def sector_of_number(review_number: str) -> str:
    return _BY_LETTER.get(review_number[:1], GENERAL)


def common(sectors: Sequence[str]) -> str:
    """Where a point without a category belongs."""
    return sectors[0] if len(sectors) == 1 else GENERAL


def position(sector: str) -> int:
    return list(NAMES).index(sector)


def unchecked(sectors: Collection[str]) -> list[str]:
    return [name for name in SECTORS if name not in sectors]


def is_checked(sector: str, sectors: Collection[str], raised_by: Collection[str] = SECTORS) -> bool:
    """A general finding may have come from the checks of any sector of the audit that raised it."""
    return set(raised_by) <= set(sectors) if sector == GENERAL else sector in sectors


def named(sectors: Iterable[str]) -> str:
    return listing(NAMES[name] for name in sectors)


def in_words(sectors: Collection[str]) -> str:
    """ "the waste sector", "the energy and IPPU sectors" or "all sectors"."""
    if not unchecked(sectors):
        return "all sectors"
    return f"the {named(sectors)} {'sectors' if len(sectors) > 1 else 'sector'}"

"""IPCC defaults for biological treatment, burning and wastewater."""

import math

from auditor.reference import editions
from auditor.reference.editions import Default, Edition

_CARBON_CHAIN = ("dry_matter", "carbon_in_dry_matter", "fossil_share_of_carbon")


def refinement() -> Edition:
    """What a Party may follow under any profile."""
    return editions.edition("ipcc-2019")


def solid(edition: Edition, table: str) -> dict[str, Default]:
    return edition.defaults("treatments", table)


def wastewater(edition: Edition, table: str) -> dict[str, Default]:
    return edition.defaults("wastewater", table)


def burning_factor(edition: Edition, practice: str, gas: str, waste: str) -> Default | None:
    """g per t of wet waste."""
    factors = solid(edition, "burning_wet")
    return factors.get(f"{practice} {gas} {waste}") or factors.get(f"{practice} {gas}")


def fossil_carbon(edition: Edition, name: str) -> Default | None:
    """That of a kind of waste or of a material, as a share of wet weight."""
    if name in solid(edition, "fossil_carbon"):
        return solid(edition, "fossil_carbon")[name]
    if name not in solid(edition, "fossil_share_of_carbon"):
        return None
    chain = [solid(edition, table)[name] for table in _CARBON_CHAIN]
    return Default("; ".join(dict.fromkeys(each.source for each in chain)), math.prod(each.value for each in chain))


def bod(edition: Edition, country: str, region: str) -> tuple[str, Default] | None:
    """The row of the table that covers a Party, and its g of BOD a person a day."""
    rows = edition.rows("wastewater", "bod")
    names = (name for place in (country, region) for name, row in rows.items() if place in row["covers"])
    return next(((name, wastewater(edition, "bod")[name]) for name in names), None)

"""The UN's population figures, in thousands."""

from functools import cache

from auditor.reference import parties
from auditor.reference.files import load_csv

SOURCE = "UN World Population Prospects 2022"
# Later years are the UN's medium projection.
LAST_ESTIMATED_YEAR = 2021
# The figures are sums of 21 age groups, each rounded to a thousand. This is three standard deviations of that sum.
ROUNDING = 4.0


def population(code: str, year: int, submission: int | None = None) -> float | None:
    """A Party's population without its territories; the European Union's is the sum of its members."""
    return _total(_areas(code, submission)[0], year)


def accepted_populations(code: str, year: int, submission: int | None = None) -> list[float]:
    """Each total that an inventory may use: with or without territories, and the Union with the members of its time."""
    bare = {_total(areas, year) for areas in _areas(code, submission)}
    territories = _total(list(parties.party(code).territories), year) or 0.0
    return sorted({total + extra for total in bare if total for extra in (0.0, territories)})


def _areas(code: str, submission: int | None) -> list[list[str]]:
    country = parties.party(code).country
    return parties.unions(submission) if country == "EUA" else [[country]]


def _total(areas: list[str], year: int) -> float | None:
    try:
        return sum(float(_table()[area][str(year)]) for area in areas) or None
    except KeyError:
        return None


@cache
def _table() -> dict[str, dict[str, str]]:
    return {row["code"]: row for row in load_csv("population.csv")}

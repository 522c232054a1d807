"""Which figures of a row its emissions follow from: (activity - deduction) x factor - recovery."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

from auditor.facts import categories
from auditor.facts.inventory import SECTORS, audited, of_all_sectors
from auditor.facts.measures import N2O_PARTS, PRECURSORS


@dataclass(frozen=True)
class Equation:
    under: str = ""
    gas: str = ""
    # The measure that the emissions of the same year are in proportion to, and the one that is taken off it first.
    activity: str = "activity"
    deduction: str = ""
    # Where the row has no activity data, those of the row above count.
    activity_above: bool = False
    # Whether flaring and energy recovery are taken off what is generated.
    recovers: bool = False
    # Further measures that what is generated is in proportion to.
    parameters: Sequence[str] = ()
    # The emissions come from the activity of earlier years.
    delayed: bool = False
    # A share of what is not recovered that may be oxidised. No table prints it.
    possible_oxidation: float = 0.0


EQUATIONS = [Equation(**entry) for entry in of_all_sectors("equations")]
_MEMO, _SIGNED = of_all_sectors("memo"), of_all_sectors("signed")


@cache
def equation(category: str, gas: str) -> Equation:
    fitting = [each for each in EQUATIONS if categories.is_under(category, each.under) and each.gas in ("", gas)]
    return fitting[-1] if fitting else Equation()


def activity_item(item: str) -> str:
    """The item that holds a row's activity data. Of the CRT's two columns of N2O, only the effluent's has any."""
    row, _, column = item.rpartition(categories.ITEM_SEPARATOR)
    if column in of_all_sectors("per_area_of_row"):
        return activity_item(row)
    return row if column == N2O_PARTS[1] else item


def is_audited(category: str) -> bool:
    return categories.is_under(category, *audited("code"))


@cache
def counts_in_total(category: str, gas: str) -> bool:
    """Whether such emissions are in the national total. An empty gas stands for all gases, in CO2 eq."""
    is_biogenic = gas == "CO2" and categories.is_under(category, *categories.BIOGENIC)
    return gas not in PRECURSORS and not is_biogenic and not categories.is_under(category, *_MEMO)


def may_be_negative(category: str, gas: str = "") -> bool:
    """Whether the row may report removals."""
    return gas in ("", "CO2") and categories.is_under(category, *_SIGNED)


@cache
def has_method(category: str, gas: str) -> bool:
    """Whether the Guidelines give a method for the row, or for a part of it."""
    branches = (branch for sector in SECTORS.values() for branch in sector.has_method.get(gas, ()))
    return any(categories.are_related(category, branch) for branch in branches)

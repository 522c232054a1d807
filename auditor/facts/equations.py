"""Which figures of a row its emissions follow from: (activity - deduction) x factor - recovery."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from auditor.facts import categories
from auditor.facts.measures import GREENHOUSE_GASES, N2O_PARTS
from auditor.yaml_files import load_shipped


@dataclass(frozen=True)
class Equation:
    under: str = ""
    gas: str = ""
    # The measure that the emissions of the same year are in proportion to, and the one that is taken off it first.
    activity: str = "activity"
    deduction: str = ""
    # Whether flaring and energy recovery are taken off what is generated.
    recovers: bool = False
    # Further measures that what is generated is in proportion to.
    parameters: Sequence[str] = ()
    # The emissions come from the activity of earlier years.
    delayed: bool = False


EQUATIONS = [Equation(**entry) for entry in load_shipped(Path(__file__).with_name("equations.yaml"))["equations"]]


@cache
def equation(category: str, gas: str) -> Equation:
    fitting = [each for each in EQUATIONS if categories.is_under(category, each.under) and each.gas in ("", gas)]
    return fitting[-1] if fitting else Equation()


def activity_item(item: str) -> str:
    """The item that holds a row's activity data. Of the CRT's two columns of N2O, only the effluent's has any."""
    row, _, column = item.rpartition(categories.ITEM_SEPARATOR)
    return row if column == N2O_PARTS[1] else item


def is_audited(category: str) -> bool:
    return categories.is_under(category, categories.SECTOR)


@cache
def counts_in_total(category: str, gas: str) -> bool:
    """Whether such emissions are in the national total. An empty gas stands for all gases, in CO2 eq."""
    is_biogenic = gas == "CO2" and categories.is_under(category, *categories.BIOGENIC)
    return gas in ("", *GREENHOUSE_GASES) and not is_biogenic and not categories.is_under(category, *categories.MEMO)


def may_be_negative(category: str) -> bool:
    """Whether the row may report removals."""
    return categories.is_under(category, "4")

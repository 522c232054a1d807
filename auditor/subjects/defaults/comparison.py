"""The one comparison of a figure with its reference values."""

import math
from collections.abc import Callable

import numpy as np
import pandas as pd

from auditor.engine.columns import power_of_ten
from auditor.engine.fields import Fields, described
from auditor.facts.figures import tuples
from auditor.reference.editions import Edition
from auditor.reference.values import Reference, Value, reference

# A ratio this near to a power of ten suggests a wrong unit.
_NEAR_POWER = 0.05


class Compared(Fields):
    kind: str = described("The kind of row, such as the kind of waste; empty for a total over several kinds.")
    basis: str = described("The basis that the table asks for, such as dry or wet.")
    default: float = described("The nearest default; the figure itself if it lies between two defaults.")
    usual_default: float = described("The first default on the table's own basis.")
    lowest_default: float = described("The lowest default.")
    highest_default: float = described("The highest default.")
    default_source: str = described("Where the default stands.")
    default_basis: str = described("The basis of that default.")
    is_indicative: bool = described("Whether the default gives only the order of magnitude.")
    distance: float = described("How far the figure is above the default (negative if below), as a share of it.")
    power_of_ten: float = described("The power of ten by which the figure differs from the default, if it does.")
    range_low: float = described("The lower end of the range.")
    range_high: float = described("Its upper end.")
    range_source: str = described("Where the range comes from.")
    is_range_derived: bool = described("Whether this tool derives the range, because the source prints none.")
    physical_limit: float = described("The most that is physically possible.")
    other: float = described("The nearest reference value that belongs elsewhere.")
    other_name: str = described("What that value is the default for.")
    other_basis: str = described("The basis of that value.")
    other_distance: float = described("How far the figure is from that value, as a share of it.")


@np.errstate(all="ignore")
def compare(
    edition: Edition,
    rows: pd.DataFrame,
    amounts: pd.Series | np.ndarray,
    among: Callable[[Reference, Value], bool] = lambda own, other: True,
) -> pd.DataFrame:
    """Add the fields of `Compared`, by each row's category, measure, gas, item and unit. `among` picks the others."""
    places: dict[tuple, int] = {}
    keys = tuples(rows, "category", "measure", "gas", "item", "unit")
    at = np.array([places.setdefault(key, len(places)) for key in keys], "int64")
    found, figure = [reference(edition, *place) for place in places], np.asarray(amounts, float)

    def column(name: str, kind: type = float) -> np.ndarray:
        return np.array([getattr(own, name) for own in found], kind)[at]

    defaults = _Values([own.defaults for own in found], at, figure)
    others = _Values([tuple(each for each in own.mistaken_for if among(own, each)) for own in found], at, figure)
    lowest, highest = np.fmin.reduce(defaults.amounts, axis=1), np.fmax.reduce(defaults.amounts, axis=1)
    default = figure.clip(lowest, highest)
    default = np.where(default > 0, default, np.nan)
    return rows.assign(
        kind=column("kind", object),
        basis=column("basis", object),
        default=default,
        lowest_default=lowest,
        highest_default=highest,
        usual_default=np.array([own.default.value for own in found], float)[at],
        default_source=defaults.nearest("source"),
        default_basis=defaults.nearest("basis"),
        is_indicative=column("is_indicative", bool),
        distance=figure / default - 1,
        power_of_ten=power_of_ten(figure / default, _NEAR_POWER),
        range_low=column("low"),
        range_high=column("high"),
        range_source=column("range_source", object),
        is_range_derived=column("is_range_derived", bool),
        physical_limit=column("limit"),
        other=others.nearest("value", float),
        other_name=others.nearest("name"),
        other_basis=others.nearest("basis"),
        other_distance=np.abs(figure / others.nearest("value", float) - 1),
    )


class _Values:
    """Several reference values for each figure."""

    def __init__(self, options: list[tuple[Value, ...]], at: np.ndarray, figure: np.ndarray) -> None:
        self._width = max([1, *map(len, options)])
        self._values = [each for own in options for each in (*own, *[Value(math.nan)] * (self._width - len(own)))]
        self.amounts = np.array([each.value for each in self._values], float).reshape(-1, self._width)[at]
        gaps = np.nan_to_num(np.abs(figure[:, None] / self.amounts - 1), nan=np.inf)
        self._nearest = at * self._width + gaps.argmin(axis=1)

    def nearest(self, name: str, kind: type = object) -> np.ndarray:
        return np.asarray(np.array([getattr(each, name) for each in self._values], kind)[self._nearest])


def is_for_wet_weight(own: Reference, other: Value) -> bool:
    return (own.basis, other.basis) == ("dry", "wet")

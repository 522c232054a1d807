"""A figure over the years: one number, `year: number` lines, or a column of a file."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated

import numpy as np
from pydantic import PlainValidator, ValidationInfo

from auditor.methods.decay import Series
from auditor.models.fields import as_amount, as_positive, as_share, as_year, shown
from auditor.models.tables import table_of

Convert = Callable[[object, str], float]
_CONSTANT = 0


@dataclass(frozen=True)
class Timeline:
    """The figures by year, in order."""

    points: dict[int, float]

    @classmethod
    def constant(cls, value: float) -> "Timeline":
        return cls({_CONSTANT: value})

    @property
    def is_constant(self) -> bool:
        return _CONSTANT in self.points

    @property
    def first(self) -> int:
        return min(self.points)

    @property
    def last(self) -> int:
        return max(self.points)

    def over(self, years: Series, before: float | None = None) -> Series:
        """Straight lines between the years given. The last figure holds on; so does the first, without `before`."""
        return np.interp(years, list(self.points), list(self.points.values()), left=before)

    def growing_over(self, years: Series) -> Series:
        """Constant rates of growth between the years given."""
        return np.exp(np.interp(years, list(self.points), np.log(list(self.points.values()))))

    def shown(self, unit: str) -> str:
        if self.is_constant:
            return shown(self.points[_CONSTANT], unit)
        ends = dict.fromkeys((self.first, self.last))
        span = " to ".join(f"{shown(self.points[year], '%' * (unit == '%'))} in {year}" for year in ends)
        return span if unit in ("", "%") else f"{span} ({unit})"


def timeline_of(entry: object, info: ValidationInfo, convert: Convert) -> Timeline:
    if isinstance(entry, dict) and "file" in entry:
        if set(entry) - {"file", "column"}:
            raise ValueError("Only `column` may stand beside `file`. Remove the other keys.")
        points = _column(entry["file"], entry.get("column"), info, convert)
    elif isinstance(entry, dict):
        points = {as_year(year): _in_year(year, value, convert) for year, value in entry.items()}
    elif isinstance(entry, list) or (isinstance(entry, str) and entry.lower().endswith((".csv", ".xlsx", ".txt"))):
        points = _column(entry, None, info, convert)
    else:
        return Timeline.constant(convert(entry, ".?"))
    if not points:
        raise ValueError("It holds no figure. Give one for at least one year.")
    return Timeline(dict(sorted(points.items())))


def _in_year(year: object, value: object, convert: Convert) -> float:
    try:
        return convert(value, ".?")
    except ValueError as error:
        raise ValueError(f"In {year}: {error}") from None


def _column(source: object, column: object, info: ValidationInfo, convert: Convert) -> dict[int, float]:
    """The column that was named, else the field's namesake, else the only one. An empty cell is a year not given."""
    table = table_of(source, info)
    table.require(["year"])
    others = [name for name in table.columns if name != "year"]
    name = str(column or (others[0] if len(others) == 1 else info.field_name))
    table.require([name])
    points: dict[int, float] = {}
    for row in table.rows:
        if row.text(name):
            if (year := row.get("year", as_year)) in points:
                raise ValueError(f"{row.place}: {year} is given twice. Remove one of the rows.")
            points[year] = row.get(name, convert)
    return points


Amounts = Annotated[Timeline, PlainValidator(lambda entry, info: timeline_of(entry, info, as_amount))]
Positives = Annotated[Timeline, PlainValidator(lambda entry, info: timeline_of(entry, info, as_positive))]
Shares = Annotated[Timeline, PlainValidator(lambda entry, info: timeline_of(entry, info, as_share))]

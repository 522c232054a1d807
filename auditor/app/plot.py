"""The geometry of a tried figure's two charts. They are drawn at each keystroke, too often for Matplotlib."""

import math
from dataclasses import dataclass

from auditor.subjects.corrections.result import Correction
from auditor.subjects.corrections.submitted import Submitted

_LEFT, _RIGHT, _TOP = 60, 800, 10
_WIDEST_SLOT, _TICK_ROOM = 90, 40


@dataclass(frozen=True)
class Plot:
    first: int
    last: int
    levels: list[float]
    bottom: int
    series: dict[str, dict[int, float]]
    left: int = _LEFT

    @property
    def slot(self) -> float:
        return min((_RIGHT - _LEFT) / (self.last - self.first + 1), _WIDEST_SLOT)

    @property
    def right(self) -> float:
        return self.x(self.last + 0.5)

    @property
    def ticks(self) -> list[int]:
        step = next((step for step in (1, 5, 10) if step * self.slot >= _TICK_ROOM), 20)
        rounds = range(self.first, self.last)
        return [*(y for y in rounds if y % step == 0 and (self.last - y) * self.slot >= _TICK_ROOM), self.last]

    def x(self, year: float) -> float:
        return round(_LEFT + self.slot * (year - self.first + 0.5), 1)

    def y(self, value: float) -> float:
        low, high = self.levels[0], self.levels[-1]
        return round(self.bottom - (self.bottom - _TOP) * (value - low) / (high - low), 1)

    def path(self, series: dict[int, float]) -> str:
        """The line is broken where a year is missing."""
        return "".join(
            f"{'L' if year - 1 in series else 'M'}{self.x(year)} {self.y(kt)}" for year, kt in series.items()
        )


def plots(tried: Correction, submitted: Submitted) -> tuple[Plot, Plot]:
    """For the emissions, and for their difference against the threshold on the side or sides that it takes."""
    years, original = tried.years, _whole_series(tried, submitted)
    series = {"original": original, "corrected": {each.year: each.corrected_kt_co2e for each in years}}
    span, emissions = (min(original), max(original)), [kt for each in series.values() for kt in each.values()]
    differences = [each.difference_kt_co2e for each in years]
    sides = {math.copysign(1, kt) for kt in differences if kt} or {1}
    differences += [side * (each.threshold_kt_co2e or 0) for each in years for side in sides]
    return Plot(*span, _levels(emissions), 140, series), Plot(*span, _levels(differences), 110, {})


def _whole_series(tried: Correction, submitted: Submitted) -> dict[int, float]:
    """The row's other years too, unless the correction bears on only a part of its emissions."""
    row, gases = (tried.category, tried.item), [tried.gas] if tried.gas else list(submitted.gwps)
    amounts = {year: {gas: submitted.number(year, row, "emissions", gas) for gas in gases} for year in submitted.years}
    whole = {
        year: sum((kt or 0) * submitted.gwps[gas] for gas, kt in by_gas.items())
        for year, by_gas in amounts.items()
        if any(kt is not None for kt in by_gas.values())
    }
    own = {each.year: each.original_kt_co2e for each in tried.years}
    return whole if all(math.isclose(whole.get(year, math.nan), kt) for year, kt in own.items()) else own


def _levels(values: list[float]) -> list[float]:
    """Round numbers that take in zero and all the values."""
    low, high = min(0, *values), max(0, *values)
    rough = (high - low or 1) / 4
    power = 10.0 ** math.floor(math.log10(rough))
    step = next(times * power for times in (1, 2, 5, 10) if times * power >= rough)
    first = math.floor(low / step)
    return [n * step for n in range(first, max(math.ceil(high / step), first + 1) + 1)]

"""Where the parts of a finding's small chart go. The template draws them, for matplotlib would take seconds."""

from collections.abc import Collection
from itertools import groupby
from typing import NamedTuple

from auditor.engine.result import Chart

LEFT, RIGHT, TOP, BOTTOM = 80, 630, 10, 110
_WIDEST_SLOT, _LETTER, _TICK_ROOM, _LINE = 60, 8, 40, 14
# A limit this many times the largest figure would flatten the bars.
_LIMIT_IN_SIGHT = 3


class Bar(NamedTuple):
    year: int
    value: float
    flagged: bool
    middle: float
    width: float
    top: float
    height: float


class Gap(NamedTuple):
    """A run of years that have the same keys, or nothing at all."""

    years: list[int]
    words: str
    flagged: bool
    left: float
    width: float
    top: float = TOP
    height: float = BOTTOM - TOP

    @property
    def upright(self) -> bool:
        return _LETTER * len(self.words) > self.width


class Dot(NamedTuple):
    year: int
    value: float
    x: float
    y: float


class Bars(NamedTuple):
    bars: list[Bar]
    gaps: list[Gap]
    dots: list[Dot]
    levels: dict[float, float]
    """The height in the picture of zero and of the extremes."""
    limits: dict[float, float]
    ticks: dict[int, float]
    left: float
    right: float


def bars(chart: Chart, flagged: Collection[int]) -> Bars:
    first, last = chart.years[0].year, chart.years[-1].year
    values = {each.year: each.value for each in chart.years if each.value is not None}
    beside = {each.year: each.beside for each in chart.years if each.beside is not None}
    extent = [0.0, *values.values(), *beside.values()]
    limits = [limit for limit in chart.limits if abs(limit) <= _LIMIT_IN_SIGHT * max(map(abs, extent))]
    low, high = min(extent + limits), max(extent + limits)
    slot = min((RIGHT - LEFT) / (last - first + 1), _WIDEST_SLOT)

    def level(value: float) -> float:
        return round(BOTTOM - (BOTTOM - TOP) * ((value - low) / (high - low) if high > low else 0), 1)

    def middle(year: float) -> float:
        return round(LEFT + slot * (year - first + 0.5), 1)

    def bar(year: int, value: float) -> Bar:
        # A hairline at least, so that a small figure differs from none.
        height = max(round(abs(level(value) - level(0)), 1), 0.8)
        return Bar(
            year, value, year in flagged, middle(year), round(slot * 0.72, 1), min(level(value), level(0)), height
        )

    def apart(marks: list[float]) -> dict[float, float]:
        kept: dict[float, float] = {}
        for value in marks:
            if all(abs(level(value) - other) >= _LINE for other in kept.values()):
                kept[value] = level(value)
        return kept

    return Bars(
        bars=[bar(year, value) for year, value in values.items()],
        gaps=[
            Gap(years, words, own, middle(years[0] - 0.45), round(slot * (len(years) - 0.1), 1))
            for years, words, own in _runs_without_a_number(chart, flagged)
        ],
        dots=[Dot(year, value, middle(year), level(value)) for year, value in beside.items()],
        levels=apart([0, max(extent), min(extent)]),
        limits=apart(sorted(limits, reverse=True)),
        ticks={year: middle(year) for year in _labelled([each.year for each in chart.years], flagged, slot)},
        left=LEFT,
        right=middle(last + 0.5),
    )


def _runs_without_a_number(chart: Chart, flagged: Collection[int]) -> list[tuple[list[int], str, bool]]:
    empty = [each for each in chart.years if each.value is None]
    runs = groupby(enumerate(empty), lambda pair: (pair[1].year - pair[0], pair[1].keys, pair[1].year in flagged))
    return [([each.year for _, each in run], keys or "no figure", own) for (_, keys, own), run in runs]


def _labelled(years: list[int], flagged: Collection[int], slot: float) -> list[int]:
    """The finding's own first and last year come before the ends of the axis, and those before round years."""
    own = [year for year in years if year in flagged]
    labelled: list[int] = []
    for year in (*own[-1:], *own[:1], years[-1], years[0], *(y for y in years if y % 5 == 0 or len(years) <= 10)):
        if all(abs(year - other) * slot > _TICK_ROOM for other in labelled):
            labelled.append(year)
    return labelled

"""The geometry of a finding's small bar chart. A report may hold a hundred, which is too many for matplotlib."""

from typing import NamedTuple

from auditor.engine.result import Finding

LEFT, RIGHT, TOP, BOTTOM = 100, 630, 10, 110


class Bar(NamedTuple):
    year: int
    value: float
    flagged: bool
    labelled: bool
    middle: float
    width: float
    top: float
    height: float


class Bars(NamedTuple):
    bars: list[Bar]
    levels: dict[float, float]
    """The height in the picture of zero and of the extremes."""


def bars(finding: Finding) -> Bars:
    points = sorted(finding.series, key=lambda point: point.year)
    first, last = points[0].year, points[-1].year
    low, high = min(0, *(p.value for p in points)), max(0, *(p.value for p in points))
    slot = min((RIGHT - LEFT) / (last - first + 1), 60)

    def level(value: float) -> float:
        return round(BOTTOM - (BOTTOM - TOP) * ((value - low) / (high - low) if high > low else 0), 1)

    def middle(year: int) -> float:
        return round(LEFT + slot * (year - first + 0.5), 1)

    labelled = [first, last]
    for point in points:
        is_round = point.year % 5 == 0 or len(points) <= 10
        if is_round and all(abs(point.year - year) * slot > 48 for year in labelled):
            labelled.append(point.year)
    drawn = [
        Bar(
            year=point.year,
            value=point.value,
            flagged=point.year in finding.years,
            labelled=point.year in labelled,
            middle=middle(point.year),
            width=round(slot * 0.72, 1),
            top=min(level(point.value), level(0)),
            # A hairline at least, so that a small figure differs from none.
            height=max(round(abs(level(point.value) - level(0)), 1), 0.8),
        )
        for point in points
    ]
    return Bars(drawn, {value: level(value) for value in (low, high, 0) if not 0 < abs(level(value) - level(0)) < 16})

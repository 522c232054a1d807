"""Finds steps, odd years, copies and gaps in many series at once, each against its own scatter.

Every array has a line for each series and a column for each year. The years need not be consecutive.
"""

from functools import cached_property

import numpy as np

from auditor.engine.columns import power_of_ten
from auditor.facts.figures import ABSENT

# Years that lie further apart say nothing of each other.
_LONGEST_GAP = 10
# Fewer steps do not show a series' scatter, and fewer years no smooth line.
FEWEST_STEPS, FEWEST_YEARS = 5, 8
# No series counts as smoother than this, as a share.
_LEAST_SCATTER = 0.0003
# A new source swings while it is below this share of its usual amount.
_GROWN = 0.2
# A step is part of a trend if those beside it go the same way, and are at least this share of it.
_TREND = 0.6
# A step stands out from so many times the usual one, and from this share. Rules ask for more.
_UNUSUAL, _NOTICEABLE = 2, 0.02
# For a slip: how near the two years beside it must be to each other, and the year itself to a power of ten.
_STEADY, _SLIP_TOLERANCE = np.log(1.5), 0.25
# In a series whose usual step is larger than this, a tenfold year is no sign of a slip.
_SWINGS = np.log(1.6)
# Nor is it in one with more threefold steps than a slip makes. A year that is so many times others is one anyway.
_MOST_LEAPS, _TOWERS = 2, 20
# What an odd year leaves unexplained in the years beside it, as a share of its departure. A lasting step leaves a half.
_CLEAN, _NOT_A_STEP = 0.25, 0.42
# Steps that agree so closely were calculated.
_SAME_STEP = 1e-5
# A constant factor differs by this share when it is calculated back from its row.
_SAME_FIGURE = 1e-9


class Detector:
    """`precision` is half a unit of each value's last digit. `has_key` marks the years that state no number."""

    def __init__(self, values: np.ndarray, years: np.ndarray, precision: np.ndarray, has_key: np.ndarray) -> None:
        self.values, self.precision = values, precision
        self.years = np.broadcast_to(years.astype(float), values.shape)
        self.is_signed = (values < 0).any(axis=1, keepdims=True) & (values > 0).any(axis=1, keepdims=True)
        typical = quantile(np.abs(values), 0.5)[:, None]
        # On this scale a difference is a share: the logarithm, or with both signs a share of the typical amount.
        self.levels = np.where(self.is_signed, values / typical, np.log(np.abs(values)))
        self.levels[~np.isfinite(self.levels)] = np.nan
        self.rounding = precision / np.where(self.is_signed, typical, np.abs(values))
        self.is_number = ~np.isnan(self.levels)
        # The columns of the years beside each, past those that are missing.
        stated = ~np.isnan(values) | has_key
        self.before, self.after = (self._near(columns) for columns in (previous(stated), following(stated)))

    def _near(self, columns: np.ndarray) -> np.ndarray:
        return np.where(np.abs(at(self.years, columns) - self.years) <= _LONGEST_GAP, columns, ABSENT)

    def _per_year(self, amounts: np.ndarray) -> np.ndarray:
        return np.asarray((amounts - at(amounts, self.before)) / (self.years - at(self.years, self.before)))

    @cached_property
    def steps(self) -> np.ndarray:
        """The change per year since the year before, as a difference of levels."""
        return self._per_year(self.levels)

    @cached_property
    def has_scatter(self) -> np.ndarray:
        return np.asarray((~np.isnan(self.steps)).sum(axis=1, keepdims=True) >= FEWEST_STEPS)

    @cached_property
    def usual_step(self) -> np.ndarray:
        """The size that three quarters of a series' steps keep to, apart from those of its small beginnings."""
        size = np.abs(self.values)
        is_grown = np.fmax.accumulate(size, axis=1) >= _GROWN * quantile(size, 0.75)[:, None]
        is_grown |= (is_grown & ~np.isnan(self.steps)).sum(axis=1, keepdims=True) < 2 * FEWEST_STEPS
        return np.maximum(quantile(np.where(is_grown, np.abs(self.steps), np.nan), 0.75)[:, None], _LEAST_SCATTER)

    @cached_property
    def in_a_trend(self) -> np.ndarray:
        """Whether the steps on either side are like this one, as a rate or as an amount."""
        alike = [
            np.fmin(at(steps, self.before) / steps, at(steps, self.after) / steps)
            for steps in (self.steps, self._per_year(self.values))
        ]
        return np.asarray(self.has_scatter & (np.fmax(*alike) >= _TREND))

    @cached_property
    def times_usual(self) -> np.ndarray:
        """A step over the usual one. It is 0 within a trend or within rounding, and infinite in a short series."""
        is_rounding = np.abs(self.levels - at(self.levels, self.before)) <= 1.5 * (
            self.rounding + at(self.rounding, self.before)
        )
        times = np.where(self.has_scatter, np.abs(self.steps) / self.usual_step, np.inf)
        return np.where(self.in_a_trend | is_rounding, 0.0, times)

    @cached_property
    def stands_out(self) -> np.ndarray:
        return np.asarray(((self.times_usual >= _UNUSUAL) & (np.abs(self.steps) >= _NOTICEABLE)) | (self.slips > 0))

    @cached_property
    def is_enclosed(self) -> np.ndarray:
        return np.asarray(at(self.is_number, self.before, False) & at(self.is_number, self.after, False))

    @cached_property
    def slips(self) -> np.ndarray:
        """The power of ten by which a year stands out from both sides, or at an end from the two years next to it."""
        one = np.where(at(self.is_number, self.before, False), self.before, at(self.after, self.after, ABSENT))
        other = np.where(at(self.is_number, self.after, False), self.after, at(self.before, self.before, ABSENT))
        first, second = at(self.values, one), at(self.values, other)
        apart = np.abs(at(self.years, one) - at(self.years, other))
        is_steady = np.abs(np.log(first / second)) <= _STEADY * np.sqrt(np.maximum(apart / 2, 1))
        power = power_of_ten(self.values / (np.sign(first) * np.sqrt(first * second)), _SLIP_TOLERANCE)
        leaps = (np.abs(np.log10(np.abs(self.values / at(self.values, self.before)))) > 0.5).sum(axis=1, keepdims=True)
        swings = self.has_scatter & ((self.usual_step > _SWINGS) | (leaps > _MOST_LEAPS))
        is_swing = swings & (np.abs(np.log10(power)) < 2)
        # A source that has just begun, or is about to end, may well be small.
        is_fading = (power < 1) & ~(at(self.is_number, self.before, True) & at(self.is_number, self.after, True))
        # A year may also tower above its neighbours, or in a series that swings, above all the others.
        second_highest = quantile(np.abs(self.values), 1 - 1e-9)[:, None]
        height = np.abs(self.values) / np.where(swings, second_highest, np.abs([first, second]).max(axis=0))
        towering = np.where(self.has_scatter & (height > _TOWERS), 10 ** np.log10(height).round(), np.nan)
        return np.where(is_steady & ~is_swing & ~is_fading & (power > 0), power, towering)

    @cached_property
    def is_negated(self) -> np.ndarray:
        """Whether a year would fit between its neighbours if it had the other sign."""
        ratios = [-self.values / at(self.values, side) for side in (self.before, self.after)]
        return np.asarray(np.maximum(*np.abs(np.log(ratios))) <= _STEADY)

    @cached_property
    def is_spike(self) -> np.ndarray:
        """Whether the series comes back after this year, so that the next step is no new event."""
        before = at(self.levels, self.before)
        returns = np.abs(at(self.levels, self.after) - before) < np.abs(self.levels - before) / 3
        return np.asarray((self.slips > 0) | returns)

    @cached_property
    def compared(self) -> np.ndarray:
        """The column that each year's step is measured from: the year before, or after a slip in the first year."""
        starts_wrong = (self.slips > 0) & np.isnan(self.steps)
        is_return = at(self.is_spike & ((self.times_usual > 1) | (self.slips > 0)), self.before, False)
        columns = np.where(starts_wrong, self.after, self.before)
        return np.where(starts_wrong | (self.slips > 0) | (~np.isnan(self.steps) & ~is_return), columns, ABSENT)

    def odd_years(self) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Each year's departure from the line of its neighbours, the usual departure, and whether it alone is off.

        The departure is 0 where it belongs to a lasting step or to another year, and NaN in a short series.
        """
        earlier, later = (self._adjacent(columns) for columns in (self.before, self.after))
        off = self.levels - (at(self.levels, earlier) + at(self.levels, later)) / 2
        # The years around, but for the two in which this year's departure shows, halved and reversed.
        padded = np.pad(np.abs(off), [(0, 0), (4, 4)], constant_values=np.nan)
        around = np.lib.stride_tricks.sliding_window_view(padded, 9, axis=1)[..., [0, 1, 2, 6, 7, 8]]
        usual = (quantile(np.abs(off), 0.5)[:, None] + np.nan_to_num(quantile(around, 0.5))) / 2
        usual = np.maximum(usual, np.fmax(self.rounding, _LEAST_SCATTER))
        left = np.nan_to_num(np.fmax(*(np.abs(at(off, side) + off / 2) for side in (earlier, later))))
        inner = np.where(left <= np.abs(off) * _NOT_A_STEP, off, 0.0)
        # At an end of the series the line is carried on, which is less sure than filling it in.
        is_end = np.isnan(off)
        beyond = -2 * np.fmax(at(off, earlier), at(off, later))
        further = np.fmax(*(at(at(off, side), side) for side in (earlier, later)))
        is_last = (previous(self.is_number) == ABSENT) | (following(self.is_number) == ABSENT)
        outer = np.where(is_last & (np.abs(further) <= np.abs(beyond) / 8), beyond, 0.0)
        is_judged = self.is_number & ((~is_end).sum(axis=1, keepdims=True) >= FEWEST_YEARS - 2)
        departures = np.where(is_judged, np.where(is_end, outer, inner), np.nan)
        return departures, np.where(is_end, 3 * usual, usual), is_end | (left <= np.abs(off) * _CLEAN)

    def _adjacent(self, columns: np.ndarray) -> np.ndarray:
        return np.where(np.abs(at(self.years, columns) - self.years) == 1, columns, ABSENT)

    @cached_property
    def yearly_steps(self) -> np.ndarray:
        """The steps between consecutive years alone."""
        return np.where(self._adjacent(self.before) == ABSENT, np.nan, self.steps)

    @cached_property
    def copies(self) -> tuple[np.ndarray, np.ndarray]:
        """The first and the last column of the run of consecutive years that hold the very same figure."""
        return runs(np.abs(self.yearly_steps) <= _SAME_FIGURE)

    @cached_property
    def same_as(self) -> np.ndarray:
        """The column of an earlier year with the very same figure, where other figures lie between the two."""
        order = np.argsort(self.levels, axis=1, kind="stable")
        is_same = np.diff(np.take_along_axis(self.levels, order, axis=1), axis=1) == 0
        found = np.full(order.shape, ABSENT)
        np.put_along_axis(found, order[:, 1:], np.where(is_same, order[:, :-1], ABSENT), axis=1)
        return np.where(found == self.before, ABSENT, found)

    @cached_property
    def is_intermittent(self) -> np.ndarray:
        """Whether a series stops more than twice, as fires and rare gases do."""
        stops = at(self.is_number, self.before, False) & ~self.is_number
        return np.asarray(stops.sum(axis=1, keepdims=True) > 2)

    def formulas(self, as_rate: bool) -> tuple[np.ndarray, np.ndarray]:
        """The same for the years that are reached by the very same step, as a rate or as an amount."""
        steps = self.steps if as_rate else self._per_year(self.values)
        steps = np.where(np.abs(self.yearly_steps) > _SAME_STEP, steps, np.nan)
        return runs(np.isclose(steps, at(steps, self.before), rtol=_SAME_STEP, atol=0))

    @cached_property
    def gaps(self) -> tuple[np.ndarray, np.ndarray]:
        """The columns of the nearest numbers before and after each year, however far away."""
        return previous(self.is_number), following(self.is_number)


def at(array: np.ndarray, columns: np.ndarray, absent: object = np.nan) -> np.ndarray:
    """For each cell, the entry of its line in the given column."""
    return np.where(columns == ABSENT, np.asarray(absent), np.take_along_axis(array, columns, axis=1))


def previous(marked: np.ndarray) -> np.ndarray:
    """The column of the nearest marked cell to the left of each."""
    found = np.full(marked.shape, ABSENT)
    found[:, 1:] = np.maximum.accumulate(np.where(marked, np.arange(marked.shape[1]), ABSENT), axis=1)[:, :-1]
    return found


def following(marked: np.ndarray) -> np.ndarray:
    mirrored = previous(marked[:, ::-1])[:, ::-1]
    return np.where(mirrored == ABSENT, ABSENT, marked.shape[1] - 1 - mirrored)


def runs(continues: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The first and the last column of each cell's run, given which cells continue the one to their left."""
    width, next_start = continues.shape[1], following(~continues)
    first = np.where(continues, previous(~continues), np.arange(width))
    return first, np.where(next_start == ABSENT, width, next_start) - 1


def quantile(array: np.ndarray, share: float) -> np.ndarray:
    """Of the numbers along the last axis, rounded down to one of them. NumPy's `nanquantile` loops over the lines."""
    position = (np.maximum((~np.isnan(array)).sum(axis=-1, keepdims=True) - 1, 0) * share).astype(int)
    return np.asarray(np.take_along_axis(np.sort(array), position, axis=-1)[..., 0])

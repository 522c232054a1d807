"""Find the years in which a series leaves its own decay model, and fit the model without them.

A least-squares fit bends towards a slip and spreads it over the other years. So each suspect is set aside and the model
fitted anew. It stays aside if the jump that is then left is large, and far larger than those of the other years.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import permutations
from typing import Literal, NamedTuple

import numpy as np

from auditor.methods.decay import Series
from auditor.methods.decay_fit import LEFT_OUT, Fit, Levels, Observed, best_fit, refined

Kind = Literal["year", "break", "deposit"]
# A series with more is irregular, and no single year is to blame.
_MOST = 3
# How far a departure must stand out: over the usual yearly jump, or for one year also over the error of the fit.
_OVER_JUMPS, _OVER_ERROR = 5.0, 4.0
# And in any case over the error of the final fit.
_CERTAIN = 2.0
# Only a fit this close is believed where the series itself shows no kink.
_CLOSE_FIT = 0.015
# Where generation still grows this fast, the first year hangs on the delay, and the later ones do not predict it.
_YOUNG = 0.2
# A deposit is suspect if it lies this far above both of its neighbours, or below both.
_ODD_DEPOSIT = 1.15
# The median of the absolute values of normal errors, times this, is their standard deviation.
_MEDIAN_TO_DEVIATION = 1.4826


class Departure(NamedTuple):
    kind: Kind
    # The position of the odd year, of the first year after a break, or of the year whose deposit is odd.
    at: int

    @property
    def shows_at(self) -> int:
        """A deposit gives its methane from the next year."""
        return self.at + (self.kind == "deposit")


@dataclass(frozen=True)
class Explained:
    """A series, and its model with the departures set aside."""

    as_filed: Observed
    departures: tuple[Departure, ...] = ()
    # The fit, where it has been made already.
    settled: Fit | None = None

    @cached_property
    def observed(self) -> Observed:
        """With each odd deposit replaced by the mean of its neighbours."""
        deposits = self.as_filed.deposits.copy()
        for at in self.positions("deposit"):
            deposits[at] = (deposits[at - 1] + deposits[at + 1]) / 2
        return replace(self.as_filed, deposits=deposits)

    @cached_property
    def levels(self) -> Levels:
        """The longest stretch between breaks sets the level."""
        counted = ~np.isnan(self.as_filed.emitted)
        counted[self.positions("year")] = False
        stretch = np.searchsorted(sorted(self.positions("break")), np.arange(len(counted)), side="right") + 1
        stretch[stretch == np.bincount(stretch[counted]).argmax()] = 0
        return np.where(counted, stretch, LEFT_OUT)

    @cached_property
    def fit(self) -> Fit:
        return self.settled or best_fit(self.observed, self.levels)

    @cached_property
    def implied(self) -> Series:
        """The generation that the series implies."""
        return np.asarray(self.observed.generated[self.fit.oxidation])

    @cached_property
    def modelled(self) -> Series:
        return self.fit.model.generated(self.observed.deposits)

    @cached_property
    def roughness(self) -> float:
        """The usual size of the yearly jumps that the model does not explain."""
        return float(_MEDIAN_TO_DEVIATION * np.median(np.abs(self.jumps[self._steady])))

    @cached_property
    def irregularity(self) -> float:
        """The root mean square of those jumps; but of the series' own, if it is smooth and only the model is not."""
        own = _less_drift(np.diff(np.log(self.implied[self.counted])))
        return min(float(np.sqrt(np.mean(jumps[self._steady] ** 2))) for jumps in (self.jumps, own))

    @cached_property
    def jumps(self) -> Series:
        """From each counted year to the next: the change of the residual, less that of the years around."""
        return _less_drift(self.changes)

    @cached_property
    def counted(self) -> Levels:
        return np.flatnonzero(self.levels != LEFT_OUT)

    def positions(self, kind: Kind) -> list[int]:
        return [each.at for each in self.departures if each.kind == kind]

    def gap(self, departure: Departure) -> float:
        """kt CH4 generated too much in the year in which a departure shows, given the model and the years beside it."""
        kind, at = departure
        if kind == "deposit":
            return float(self.modelled[at + 1] - self.fit.model.generated(self.as_filed.deposits)[at + 1])
        if kind == "break":
            jump = self.jumps[np.searchsorted(self.counted, at).clip(1, len(self.jumps)) - 1]
        else:
            jump = self.residuals[at] - self._residual_beside(at)
        return float(-self.implied[at] * np.expm1(-jump))

    def _residual_beside(self, at: int) -> float:
        stretch = np.searchsorted(sorted(self.positions("break")), [at, *self.counted], side="right")
        years = self.counted[stretch[1:] == stretch[0]] if stretch[0] in stretch[1:] else self.counted
        return float(np.interp(at, years, self.residuals[years]))

    @cached_property
    def residuals(self) -> Series:
        """As logarithms."""
        return np.log(self.implied / np.maximum(self.modelled, self.implied * 1e-6))

    @cached_property
    def changes(self) -> Series:
        """Of the residual, as a logarithm, from each counted year to the next."""
        return np.diff(self.residuals[self.counted])

    @cached_property
    def _steady(self) -> np.ndarray:
        """The changes that cross no break."""
        return np.asarray(np.diff(self.levels[self.counted]) == 0)

    @cached_property
    def unrest(self) -> float:
        """What is left to explain. Changes count, and not levels, which a break would mend in any bent series."""
        return float((self.changes[self._steady] ** 2).sum())


def explain(observed: Observed, least: float) -> tuple[Explained, float]:
    """With it, the error of a fit that sets nothing aside.

    `least` is the smallest departure to look for, as a share of the year's emission.
    """
    found = plain = Explained(observed)
    while len(found.departures) < _MOST:
        trials = [Explained(observed, (*found.departures, each)) for each in _suspects(found, least)]
        borne_out = [trial for trial in trials if _stands_out(trial, found, least)]
        if not borne_out:
            break
        found = _joined(min(borne_out, key=lambda trial: trial.unrest))
    while (certain := tuple(each for each in found.departures if _is_certain(found, each))) != found.departures:
        found = Explained(observed, certain) if certain else plain
    found = replace(found, settled=refined(found.observed, found.levels, found.fit))
    return found, (plain if found.departures else found).fit.error


def _is_certain(found: Explained, departure: Departure) -> bool:
    """A model vouches for nothing as small as its own error, nor for a step that is the lesser part of a long bend."""
    size, levels = _size(found, departure), found.levels[found.counted]
    if departure.kind == "break":
        after = np.searchsorted(found.counted, departure.at).clip(1, len(levels) - 1)
        one, other = (found.residuals[found.counted][levels == levels[at]].mean() for at in (after - 1, after))
        if abs(other - one) > _CERTAIN * size:
            return False
    return size > _CERTAIN * found.fit.error


def _joined(found: Explained) -> Explained:
    """A break that the next year undoes is one odd year."""
    for first, second in permutations(found.departures, 2):
        if (
            first.kind == second.kind == "break"
            and second.at == first.at + 1
            and found.gap(first) * found.gap(second) < 0
        ):
            others = (each for each in found.departures if each not in (first, second))
            return Explained(found.as_filed, (*others, Departure("year", first.at)))
    return found


def _suspects(found: Explained, least: float) -> Iterator[Departure]:
    """The likeliest of each kind. The bar is low, for the fit has absorbed a part of any departure."""
    years, jumps = found.counted, np.where(np.diff(found.levels[found.counted]) == 0, found.jumps, 0.0)
    bar = least / 3 * (found.observed.emitted / found.implied)[years]
    inner = int(np.abs(np.diff(jumps)).argmax())
    spikes = {0: jumps[0], inner + 1: (jumps[inner] - jumps[inner + 1]) / 2, len(jumps): jumps[-1]}
    odd = {at for at, spike in spikes.items() if abs(spike) > bar[at]}
    # A stock that decays fast can absorb nearly all of a slip in the first year.
    if abs(np.diff(np.log(found.implied[years[:3]]), 2)[0]) > bar[0]:
        odd.add(0)
    yield from (Departure("year", int(years[at])) for at in sorted(odd))
    # A step next to either end is one odd year.
    step = int(np.abs(jumps[1:-1]).argmax()) + 1
    if abs(jumps[step]) > bar[step + 1]:
        yield Departure("break", int(years[step + 1]))
    deposits = found.observed.deposits
    own, low, high = deposits[1:-1], *np.sort([deposits[:-2], deposits[2:]], axis=0)
    is_odd = ((own > high * _ODD_DEPOSIT) | (own * _ODD_DEPOSIT < low)) & (found.levels[2:] != LEFT_OUT)
    if is_odd.any():
        yield Departure("deposit", int((is_odd * np.maximum(own - high, low - own)).argmax()) + 1)


def _stands_out(trial: Explained, before: Explained, least: float) -> bool:
    kind, at = departure = trial.departures[-1]
    gap, size = trial.gap(departure), _size(trial, departure)
    emitted = gap * (1 - trial.observed.oxidations[trial.fit.oxidation, departure.shows_at])
    if trial.unrest >= before.unrest or abs(emitted) <= least * (trial.observed.emitted[departure.shows_at] - emitted):
        return False
    if kind == "deposit" and abs(trial.gap(Departure("break", at + 1))) > abs(gap) / 3:
        # The emissions do bear a trace of it.
        return False
    if kind != "deposit" and _only_bends(trial, departure):
        return False
    off_the_model = abs(trial.implied[at] - trial.modelled[at]) > _OVER_ERROR * trial.fit.error * trial.modelled[at]
    return bool(size > _OVER_JUMPS * trial.roughness or (kind == "year" and off_the_model))


def _only_bends(trial: Explained, departure: Departure) -> bool:
    """Whether it is the model that bends away. Unless the fit is close, the series itself must show the kink."""
    (kind, at), years, logs = departure, trial.counted, np.log(trial.implied)
    sign, size, after = (
        np.sign(trial.gap(departure)),
        _size(trial, departure),
        int(np.searchsorted(years, departure.at)),
    )
    if kind == "break":
        kink = _less_drift(np.diff(logs[years]))[after - 1]
    elif 0 < after < len(years):
        return False
    else:
        near, far = years[:2] if after == 0 else years[:-3:-1]
        outwards = -trial.changes[0] if after == 0 else trial.changes[-1]
        is_young = after == 0 and logs[far] - logs[near] > _YOUNG
        if is_young or abs(near - at) > 1 or sign * outwards > max(size / 4, 2 * trial.roughness):
            return True
        kink = logs[at] - 2 * logs[near] + logs[far]
    # The free stock leaves the first year only loosely tied to the others.
    return bool((after == 0 or trial.fit.error > _CLOSE_FIT) and sign * kink < size / 2)


def _size(found: Explained, departure: Departure) -> float:
    """As a logarithm, like the jumps."""
    return float(abs(np.log(max(1 - found.gap(departure) / found.implied[departure.shows_at], 1e-9))))


def _less_drift(changes: Series) -> Series:
    """Each change, less the median of the four nearest others."""
    places = np.arange(len(changes))
    nearest = np.argsort(np.abs(places - places[:, None]), axis=1, kind="stable")[:, 1:5]
    return np.asarray(changes - np.median(changes[nearest], axis=1))

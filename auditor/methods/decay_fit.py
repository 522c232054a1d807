"""The first-order decay that best reproduces a series of landfill methane.

Generation is linear in the methane potential of the deposits and in the stock that lay in the site before the first
year. So for given rates the best model is a non-negative least-squares problem, and only the rates need a search.
Consecutive years run along the last axis, and errors are shares of the generation that the series implies.
"""

from dataclasses import dataclass, replace
from itertools import product

import numpy as np
from numpy.typing import NDArray

from auditor.methods.decay import Series, carbon_decomposed
from auditor.methods.mass_balance import implied_generation

# From the slowest to the fastest rate of the 2006 IPCC Guidelines, volume 5, table 3.3.
RATES = np.geomspace(0.01, 0.7, 15)
_PAIRS = np.column_stack(np.triu_indices(len(RATES), 1))
# The columns of a model: the slow and the fast part of the deposits, and then of the stock.
_SUBSETS = np.array(list(product((False, True), repeat=4)))[1:, ::-1]
# Errors below this are rounding, and no reason to prefer a model with more parameters.
_ROUNDING = 1e-4
# A model is as good as the best if its error is within this factor of the best's, plus this share.
_AS_GOOD = (1.25, 0.001)

Levels = NDArray[np.int_]
LEFT_OUT = -1


@dataclass(frozen=True)
class Observed:
    """One kind of site, in kt. A year without a usable emission has NaN for it."""

    emitted: Series
    recovered: Series
    # Waste times its MCF.
    deposits: Series
    # Those to choose from, the likeliest first. The oxidation factors are by choice and year.
    oxidations: Series
    delays: tuple[float, ...]
    # False for a site that is known to have been empty before the first year.
    has_stock: bool = True

    @property
    def generated(self) -> Series:
        """By choice of oxidation factor, and year."""
        return np.asarray(implied_generation(self.emitted, self.recovered, self.oxidations))


@dataclass(frozen=True)
class Model:
    """Each array has an entry for each part of the waste, of which there are one or two."""

    rates: Series
    # kt CH4 that a kt of deposits yields over its life.
    potentials: Series
    # kt CH4 that the waste of earlier years has yet to yield at the start of the first year.
    stocks: Series
    delay_months: float

    def generated(self, deposits: Series) -> Series:
        """kt CH4 in each year, for deposits that start in the model's first year."""
        of_deposits, of_stock = _responses(deposits, self.rates, self.delay_months)
        return np.asarray(self.potentials @ of_deposits + self.stocks @ of_stock)


@dataclass(frozen=True)
class Fit:
    model: Model
    # The position of the chosen oxidation factor.
    oxidation: int
    # The root mean square of the residuals that count.
    error: float
    # Lower is better. It weighs the error against the number of parameters.
    score: float
    # A row for each model that is about as good: its potential, and its mean rate.
    rivals: Series


def best_fit(observed: Observed, levels: Levels) -> Fit:
    """The years of level 0 are fitted as they are. Those of any other level only lend their shape, as after a break."""
    return _search(observed, levels, RATES, _PAIRS)


def refined(observed: Observed, levels: Levels, found: Fit) -> Fit:
    """Search ever more closely around the rates of a fit."""
    settled = replace(observed, oxidations=observed.oxidations[[found.oxidation]], delays=(found.model.delay_months,))
    best, rivals, step = found, [found.rivals], np.log(RATES[1] / RATES[0])
    # The slow rate is the harder to pin down, so its whole grid stays in the search.
    pairs = np.array(list(product(range(7, 14 + len(RATES)), range(7))))
    for closer in (1, 2.5, 6):
        around = best.model.rates[[-1, 0], None] * np.exp(np.linspace(-step, step, 7) / closer)
        finer = _search(settled, levels, np.append(around.clip(RATES[0], RATES[-1]), RATES), pairs)
        best = finer if best is found or finer.score < best.score else best
        rivals.append(finer.rivals)
    return replace(best, oxidation=found.oxidation, rivals=np.concatenate(rivals))


def mean_rate(rates: Series, potentials: Series, stocks: Series) -> Series:
    """The parts' rates, weighted by the methane that they yield: that of the deposits, else that of the stock."""
    weights = np.where(potentials.any(axis=-1, keepdims=True), potentials, stocks)
    return np.asarray((rates * weights).sum(axis=-1) / np.maximum(weights.sum(axis=-1), 1e-300))


def on_every_subset(columns: Series, target: Series) -> tuple[Series, Series]:
    """Least squares on each subset of four columns: the coefficients, and the sum of squares.

    The sum is infinite where a coefficient is negative, so its least is the exact non-negative solution. `columns` is
    by problem, column and row; the results are by problem and subset.
    """
    lengths = np.sqrt((columns**2).sum(axis=-1, keepdims=True))
    lengths[lengths == 0] = 1.0
    system = np.concatenate([columns / lengths, np.broadcast_to(target, columns[..., :1, :].shape)], axis=-2)
    # The small ridge lets equal and empty columns through.
    tables = np.moveaxis(system @ system.swapaxes(-1, -2) + np.diag([1e-13] * 4 + [0]), (-2, -1), (0, 1))[None]
    # One step of Gauss-Jordan elimination takes a column into every subset so far, so the subsets share their work.
    for column in range(4):
        first, rest = tables[:, :, :1], tables[:, :, 1:]
        pivot_row = rest[:, column] / np.maximum(first[:, column], 1e-13)
        taken_in = rest - first * pivot_row[:, None]
        taken_in[:, column] = pivot_row
        tables = np.concatenate([rest, taken_in])
    ends = np.moveaxis(tables[1:, :, 0], (0, 1), (-2, -1))
    solved = np.where(_SUBSETS, ends[..., :4], 0.0)
    return solved / lengths.swapaxes(-1, -2), np.where((solved < 0).any(axis=-1), np.inf, np.maximum(ends[..., 4], 0))


def _search(observed: Observed, levels: Levels, rates: Series, pairs: Levels) -> Fit:
    counted = levels != LEFT_OUT
    own, years = levels[counted], counted.sum()
    responses = np.array([_responses(observed.deposits, rates, delay) for delay in observed.delays])
    responses[:, 1] *= observed.has_stock
    # By oxidation factor, delay, deposits or stock, rate and year.
    shares = responses[..., counted] / observed.generated[:, None, None, None, counted]
    for level in set(own.tolist()) - {0}:
        shares[..., own == level] -= shares[..., own == level].mean(axis=-1, keepdims=True)
    columns = np.concatenate([shares[:, :, 0, pairs], shares[:, :, 1, pairs]], axis=-2)
    solved, squares = on_every_subset(columns, (own == 0).astype(float))

    # Schwarz's criterion, so that a second rate or an unusual delay must earn its place.
    parameters = _SUBSETS.sum(axis=1) + (_SUBSETS[:, :2] | _SUBSETS[:, 2:]).sum(axis=1)
    parameters = parameters + (np.arange(len(observed.delays)) > 0)[:, None, None]
    scores = years * np.log(squares / years + _ROUNDING**2) + np.log(years) * parameters
    best = oxidation, delay, pair, _ = np.unravel_index(np.argmin(scores.round(6)), scores.shape)
    potentials, stocks = solved[best].reshape(2, 2)
    parts = np.flatnonzero(potentials + stocks) if solved[best].any() else np.array([0])
    parts = parts[np.argsort(rates[pairs[pair]][parts])]
    errors = np.sqrt(squares / years)
    good = np.nonzero(errors <= errors[best] * _AS_GOOD[0] + _AS_GOOD[1])
    of_deposits, of_stock = solved[good][:, :2], solved[good][:, 2:]
    rivals = (of_deposits.sum(axis=1), mean_rate(rates[pairs[good[2]]], of_deposits, of_stock))
    model = Model(rates[pairs[pair]][parts], potentials[parts], stocks[parts], observed.delays[delay])
    return Fit(model, int(oxidation), float(errors[best]), float(scores[best]), np.column_stack(rivals))


def _responses(deposits: Series, rates: Series, delay_months: float) -> tuple[Series, Series]:
    """By rate and year: what the deposits generate at a potential of 1, and what a stock of 1 does."""
    k = rates[:, None]
    return carbon_decomposed(deposits, k, delay_months), -np.expm1(-k) * np.exp(-k * np.arange(len(deposits)))

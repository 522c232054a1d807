"""The figures of all rows over the years, as arrays with a line for each and a column for each year.

Amounts keep their sign, and a year without a number is NaN. The last line of each array is empty, so that ABSENT as an
index gives no number.
"""

from collections.abc import Callable, Iterable
from functools import cached_property
from typing import NamedTuple

import numpy as np
import pandas as pd

from auditor.engine.precision import half_unit
from auditor.engine.stages import Reported, cached_per_stage
from auditor.facts import categories
from auditor.facts.equations import activity_item, counts_in_total, equation, may_be_negative
from auditor.facts.figures import ABSENT, tuples
from auditor.facts.inventory import COMMON
from auditor.facts.measures import NUMERIC, RECOVERY

EMISSIONS = ("emissions", "emissions_co2e")


class Place(NamedTuple):
    """What a figure is, whatever its year."""

    filing: int
    category: str
    item: str
    measure: str
    gas: str
    # False for activity data that were supplied beside the submission. They make a series of their own.
    may_count: bool = True


class Cells(NamedTuple):
    """An index into the arrays of the grid, or into those of the series."""

    lines: np.ndarray
    columns: np.ndarray

    @staticmethod
    def where(chosen: np.ndarray) -> "Cells":
        return Cells(*np.nonzero(chosen))

    def only(self, chosen: np.ndarray) -> "Cells":
        return Cells(self.lines[chosen], self.columns[chosen])

    def moved_to(self, columns: np.ndarray) -> "Cells":
        """The same lines in other years. A year that is ABSENT leads to the empty line."""
        return Cells(np.where(columns == ABSENT, ABSENT, self.lines), columns)


def by_line(places: list[Place], attribute: Callable[[Place], object], empty: object = False) -> np.ndarray:
    return np.array([*map(attribute, places), empty])


def matches(wanted: np.ndarray, keys: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The positions in both arrays of every pair of equal entries."""
    order = np.argsort(keys, kind="stable")
    first, end = (np.searchsorted(keys[order], wanted, side) for side in ("left", "right"))
    at = np.repeat(np.arange(len(wanted)), end - first)
    return at, order[np.arange(len(at)) + (end - np.cumsum(end - first))[at]]


class Grid:
    """Each figure that counts, year by year."""

    def __init__(self, stage: Reported) -> None:
        self.figures = figures = stage.figures
        is_history = ~figures.column("may_count") & (figures.column("measure") == "activity")
        facts = np.flatnonzero((figures.column("best") & figures.all["measure"].isin(NUMERIC).to_numpy()) | is_history)
        # Of two supplied facts, the one that counts is written last.
        facts = facts[np.argsort(-figures.column("rank")[facts], kind="stable")] if is_history.any() else facts
        self.years = np.unique(figures.column("year"))
        self._codes = 2 * figures.series + figures.column("may_count")
        codes, first = np.unique(self._codes[facts], return_index=True)
        self._line_codes = pd.Index(codes)
        self.places = list(map(Place, *(figures.column(name)[facts[first]].tolist() for name in Place._fields)))
        self._lines: dict[tuple, int] = {place: line for line, place in enumerate(self.places)}
        self.ids = np.full((len(self.places) + 1, len(self.years)), ABSENT)
        self.ids[self.cells_of(facts)] = facts
        self.amounts = self.take("amount", np.nan)
        self.precision = half_unit(stage, self.ids)

    def cells_of(self, facts: np.ndarray) -> Cells:
        """Where these facts stand, or those that count in their place."""
        return Cells(self._line_codes.get_indexer(self._codes[facts]), self.columns(self.figures.column("year")[facts]))

    def line(self, place: Place) -> int:
        return self._lines.get(place, ABSENT)

    def lines(self, places: Iterable[Place]) -> np.ndarray:
        """With the empty line at the end."""
        return np.array([*map(self.line, places), ABSENT])

    def columns(self, years: np.ndarray | pd.Series) -> np.ndarray:
        return np.searchsorted(self.years, np.asarray(years))

    def take(self, column: str, absent: object) -> np.ndarray:
        """A column of the facts, laid out as the grid."""
        return self.figures.take(column, self.ids.ravel(), absent).reshape(self.ids.shape)

    @cached_property
    def parents(self) -> np.ndarray:
        """For each line, the nearest line that sums it."""

        def parent(place: Place) -> int:
            rows = categories.rows_above(place.category, place.item)
            lines = (self.line(place._replace(category=category, item=item)) for category, item in rows)
            return next((line for line in lines if line != ABSENT), ABSENT)

        return by_line(self.places, parent, ABSENT)

    @cached_property
    def is_total(self) -> np.ndarray:
        """Whether a row below has a number in that year."""
        has_number, found = ~np.isnan(self.amounts), np.zeros(self.ids.shape, bool)
        pairs = [
            (line, total)
            for line in np.flatnonzero(has_number.any(axis=1)).tolist()
            for place in [self.places[line]]
            for row in categories.rows_including(place.category, place.item)
            if (total := self._lines.get((place.filing, *row, *place[3:]))) is not None
        ]
        lines, totals = np.array(pairs, "int64").reshape(-1, 2).T
        np.logical_or.at(found, totals, has_number[lines])
        return found


class Series:
    """Each row and gas, with the terms of emissions = (activity - deduction) x factor - recovery.

    A row that is given only in CO2 eq has an empty gas.
    """

    def __init__(self, stage: Reported, grid: Grid) -> None:
        self.grid = grid
        self.places = [place for place in grid.places if place.measure == "emissions" or is_mixture(place)]
        self._lines: dict[tuple, int] = {(*place[:3], place.gas): line for line, place in enumerate(self.places)}
        terms = [_terms(place, grid) for place in self.places]
        # For each term, its line in the grid.
        self.terms = {
            name: grid.lines(own[name] for own in terms)
            for name in ("emissions", "activity", "deduction", "ief", *RECOVERY)
        }
        self.gwp = by_line(self.places, lambda place: _gwp_in_total(stage, place), np.nan)
        self.is_signed = by_line(self.places, lambda place: may_be_negative(place.category, place.gas))
        self.is_delayed = by_line(self.places, lambda place: equation(place.category, place.gas).delayed)
        # For the lines of the grid that are emissions themselves.
        self.gwp_in_grid = by_line(grid.places, lambda place: _gwp_in_total(stage, place), np.nan)

        self.emissions = self.amounts("emissions")
        flared, used, unsplit = (self.amounts(name) for name in RECOVERY)
        is_split = ~np.isnan(flared) | ~np.isnan(used)
        self.recovery = np.nan_to_num(np.where(is_split, np.nan_to_num(flared) + np.nan_to_num(used), unsplit))
        self.generated = self.emissions + self.recovery
        net_activity = self.amounts("activity") - np.nan_to_num(self.amounts("deduction"))
        self.net_activity = np.where(net_activity > 0, net_activity, np.nan)
        self.factor = self.generated / self.net_activity

    def amounts(self, term: str) -> np.ndarray:
        return np.asarray(self.grid.amounts[self.terms[term]])

    def ids(self, term: str, lines: np.ndarray, columns: np.ndarray) -> np.ndarray:
        return np.asarray(self.grid.ids[self.terms[term][lines], columns])

    def locate(self, rows: pd.DataFrame, gas: str | None = None) -> Cells:
        """The line and the column of each row's own gas, or of `gas`, as an index into the arrays."""
        places = tuples(rows, "filing", "category", "item", "gas")
        lines = [self._lines.get((*place[:3], gas or place[3]), ABSENT) for place in places]
        return Cells(np.array(lines, "int64"), self.grid.columns(rows["year"]))

    def resting_on(self, cells: Cells) -> tuple[np.ndarray, Cells, np.ndarray]:
        """For each series whose emissions depend on a cell of the grid: that cell's position, its own, and the term."""
        figures, lines, terms = self._links
        at, link = matches(cells.lines, figures)
        rows = Cells(lines[link], cells.columns[at])
        # Where a row's emissions and a part of them both rest on one figure, the part alone counts.
        own, size = self.terms["emissions"][rows.lines], len(self.grid.ids)
        parts = (at * size + self.grid.parents[own] % size)[~np.isnan(self.emissions[rows])]
        chosen = ~np.isin(at * size + own, parts)
        return at[chosen], rows.only(chosen), terms[link][chosen]

    @cached_property
    def _links(self) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        links = [(own, line, term) for term, lines in self.terms.items() for line, own in enumerate(lines.tolist())]
        links += [
            (self.grid.line(place._replace(measure=measure, gas="")), line, "ief")
            for line, place in enumerate(self.places)
            for measure in equation(place.category, place.gas).parameters
        ]
        figures, lines, terms = map(np.array, zip(*links, strict=True))
        return figures[figures != ABSENT], lines[figures != ABSENT], terms[figures != ABSENT]


def is_mixture(place: Place) -> bool:
    """Whether it is the emissions of several gases, which are given in CO2 eq alone."""
    return place.measure == "emissions_co2e" and place.gas in ("", *COMMON["groups_of_gases"])


def _terms(emissions: Place, grid: Grid) -> dict[str, Place]:
    """A term that the row's equation lacks has no measure."""
    own = equation(emissions.category, emissions.gas)
    row = emissions._replace(item=activity_item(emissions.item), gas="")
    if own.activity_above and grid.line(row._replace(measure=own.activity)) == ABSENT:
        row = row._replace(category=categories.lineage(row.category)[1])
    return {
        "emissions": emissions,
        "activity": row._replace(measure=own.activity if emissions.gas else ""),
        "deduction": row._replace(measure=own.deduction),
        "ief": emissions._replace(measure="ief"),
        **{name: emissions._replace(measure=name if own.recovers else "") for name in RECOVERY},
    }


def _gwp_in_total(stage: Reported, place: Place) -> float:
    """The kt CO2 eq that each unit of such emissions adds to the national total; NaN if they are in no total."""
    counts = counts_in_total(place.category, place.gas) and categories.is_in_total(place.item, place.gas)
    if place.measure not in EMISSIONS or not counts:
        return np.nan
    return stage.filings[place.filing].gwps.of(place.gas) if place.measure == "emissions" else 1.0


@cached_per_stage
def series_of(stage: Reported) -> Series:
    return Series(stage, Grid(stage))

"""The series of a submission as a report may print them: each as filed, and emissions in CO2 eq too."""

from collections import defaultdict
from typing import NamedTuple

import numpy as np

from auditor.engine.filing import Filing
from auditor.engine.series import series_of
from auditor.engine.stages import Reported, cached_per_stage
from auditor.facts.figures import ABSENT
from auditor.facts.measures import FROM_THE_REPORT
from auditor.readers.report import Report


class Figure(NamedTuple):
    category: str
    item: str
    measure: str
    gas: str


class Filed:
    """A line for each figure, and a column for each year."""

    def __init__(self, stage: Reported, filing: Filing) -> None:
        series = series_of(stage)
        grid, self.years = series.grid, {year: at for at, year in enumerate(series.grid.years.tolist())}
        amounts = np.where(grid.take("supplied", True), np.nan, grid.amounts)
        own = {
            Figure(*place[1:5]): line
            for line, place in enumerate(grid.places)
            if place.filing == filing.number and place.may_count and place.measure not in FROM_THE_REPORT.values()
        }
        # The lines of the grid that add up to each figure in CO2 eq, with their GWPs.
        terms: dict[Figure, list[tuple[int, float]]] = defaultdict(list)
        for figure, line in own.items():
            if figure.measure == "emissions" and (gwp := filing.gwps.of(figure.gas)) > 0:
                for gas in (figure.gas, ""):
                    terms[figure._replace(measure="emissions_co2e", gas=gas)].append((line, gwp))
        self.figures = list(own | terms)
        self.lines = {figure: line for line, figure in enumerate(self.figures)}
        in_grid = [own.get(figure, ABSENT) for figure in self.figures]
        self.amounts, self.ids = amounts[in_grid], grid.ids[in_grid]
        # By line, the facts of the gases in a total that was summed here.
        self.parts: dict[int, np.ndarray] = {}
        for figure, summed in terms.items():
            line, (lines, gwps) = self.lines[figure], map(list, zip(*summed, strict=True))
            parts = amounts[lines] * np.array(gwps)[:, None]
            if (lacking := np.isnan(self.amounts[line]) & ~np.isnan(parts).all(axis=0)).any():
                largest = np.take(lines, np.abs(np.nan_to_num(parts)).argmax(axis=0))
                self.amounts[line, lacking] = np.nansum(parts, axis=0)[lacking]
                self.ids[line, lacking] = grid.ids[largest, np.arange(len(largest))][lacking]
                self.parts[line] = np.where(lacking & ~np.isnan(parts), grid.ids[lines], ABSENT)

    def at(self, figure: Figure, year: int) -> tuple[float, list[int]]:
        """The amount, or NaN, and the facts behind it, the largest first."""
        line, column = self.lines.get(figure), self.years.get(year)
        if line is None or column is None:
            return np.nan, []
        facts = [self.ids[line, column], *(self.parts[line][:, column] if line in self.parts else ())]
        return float(self.amounts[line, column]), [int(fact) for fact in dict.fromkeys(facts) if fact != ABSENT]


@cached_per_stage
def filed(stage: Reported, filing: Filing) -> Filed:
    return Filed(stage, filing)


def filed_before(stage: Reported, filing: Filing) -> Filed | None:
    if not stage.previous:
        return None
    earlier = [each for each in stage.previous.filings if each.party.code == filing.party.code]
    return filed(stage.previous, max(earlier, key=lambda each: each.submission or 0)) if earlier else None


def report_of(stage: Reported, filing: Filing) -> Report | None:
    """Among several submissions, the report goes with the latest of the Party that it names most often."""
    return stage.report if stage.report and stage.report.blocks and filing is _subject(stage) else None


@cached_per_stage
def _subject(stage: Reported) -> Filing:
    text = " ".join(block.text for block in stage.report.blocks) if stage.report and stage.filings[1:] else ""
    return max(stage.filings, key=lambda each: (text.count(each.party.name), each.submission or 0))

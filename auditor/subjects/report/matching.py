"""Recognise the rows of a report's tables by their numbers. docs/inventory-report.md gives the method."""

import math
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from auditor.engine.filing import Filing
from auditor.engine.stages import Reported, cached_per_stage
from auditor.facts import categories
from auditor.facts.inventory import GENERAL, audited_sectors, sector_of
from auditor.readers.report import Report, words
from auditor.readers.report.tables import PrintedSeries
from auditor.subjects.report.filed import Figure, Filed, filed, filed_before, report_of

# The report's unit in that of the tables: the same, Mt, t, kg, percent, and the same with the other sign.
SCALES = np.array([1.0, 1e3, 1e-3, 1e-6, 1e-2, -1.0])
# In steps of the last printed digit. Up to the second, a gap may come from truncating, or from adding rounded figures.
EQUAL, DIFFERENT = 0.5001, 1.0001
# A row is recognised if no more series than this are expected to fit it as well by chance.
# The second limit holds where the label names the series, or most rows of the table meet the first.
_CHANCE, _CHANCE_IF_LIKELY = 1e-3, 0.1
# A submission's figures spread over about this range of natural logarithms.
_SPREAD = 12
_MOST_ALIKE, _MOST_TRIED = 500, 40
_EARLIER = re.compile(words.WORDS["earlier"], re.IGNORECASE)


@dataclass
class Match:
    row: PrintedSeries
    figure: Figure
    scale: float
    # By year, for those in which both have a number: the gap in steps of the last printed digit.
    gaps: dict[int, float]
    # The years in which the row equals the previous submission.
    as_before: set[int]
    # The number of series that are expected to fit the row as well by chance.
    chance: float
    # Whether its label names the category and the gas.
    is_named: bool
    # Whether the tables hold the same numbers in a second series.
    has_twin: bool

    @property
    def differing(self) -> list[int]:
        return sorted(year for year, gap in self.gaps.items() if gap > DIFFERENT)


def _key(columns: np.ndarray, amounts: np.ndarray) -> np.ndarray:
    """Sorts by year, and then by amount."""
    return np.asarray(200.0 * columns + np.arcsinh(amounts * 1e12))


class _Matcher:
    def __init__(self, now: Filed, before: Filed | None) -> None:
        self.now, earlier = now, np.full(now.amounts.shape, np.nan)
        stated = [line for line, figure in enumerate(now.figures) if figure.measure == "previous_co2e"]
        for line in stated:
            # Table 8 gives the previous figures too.
            if (own := now.lines.get(now.figures[line]._replace(measure="emissions_co2e"))) is not None:
                earlier[own] = now.amounts[line]
        if before:
            lines, columns = (
                np.array([(at, other[name]) for name, at in ours.items() if name in other], "int64").reshape(-1, 2).T
                for ours, other in ((now.lines, before.lines), (now.years, before.years))
            )
            earlier[np.ix_(lines[0], columns[0])] = before.amounts[np.ix_(lines[1], columns[1])]
        self.amounts = np.stack([now.amounts, earlier])
        self.amounts[:, stated] = np.nan
        filled = np.nonzero(np.nan_to_num(self.amounts))
        order = np.argsort(keys := _key(filled[2], self.amounts[filled]))
        self.keys, self.lines = keys[order], filled[1][order]
        # Totals often repeat the one row below them, and count once.
        _, distinct = np.unique(np.nan_to_num(now.amounts), axis=0, return_index=True)
        self.count_in = Counter(each.category for each in now.figures)
        self.count_under = Counter(
            (code, gas)
            for each in (now.figures[line] for line in distinct)
            for code in ("", *categories.lineage(each.category))
            for gas in (None, each.gas)
        )

    def match(self, row: PrintedSeries, title: str, section: str) -> Match | None:
        years = np.array(sorted(row.figures.keys() & self.now.years.keys()), "int64")
        if len(years) < 2:
            return None
        columns = np.array([self.now.years[year] for year in years.tolist()])
        values, steps = np.array([row.figures[year][:2] for year in years.tolist()]).T
        steps = np.maximum(steps, 1e-9 * np.abs(values))
        lines, scales = self._candidates(columns, values, steps)
        if not len(lines):
            return None
        gaps, before = np.abs(self.amounts[:, lines[:, None], columns] / scales[:, None] - values) / steps
        # Any small series is printed as 0, so such years tell nothing.
        known = ~np.isnan(gaps) & ~((values == 0) & (gaps <= EQUAL))
        fits = known & ((gaps <= EQUAL) | (before <= EQUAL))
        named = [code for _, code in words.categories_in(row.label, section, is_title=True)]
        gases = words.gases_in(row.label) or words.gases_in(title)

        def rank(at: int) -> tuple:
            """Between series that fit alike, the label decides."""
            figure = self.now.figures[lines[at]]
            labelled = figure.category in (named or [section]), figure.item.lower() in row.label.lower()
            fitting = fits[at].sum(), -(gaps[at] > DIFFERENT).sum()
            return *fitting, *labelled, figure.gas in gases, -len(figure.category), -len(figure.gas), -lines[at]

        best = max(range(len(lines)), key=rank)
        figure, fit, compared = self.now.figures[lines[best]], fits[best], int(known[best].sum())
        # One category may be nearly all of a gas. The label of a national total names no sector but LULUCF.
        is_a_part = figure.category == categories.NATIONAL and set(named) - {categories.NATIONAL, "4"}
        if 2 * fit.sum() <= compared or is_a_part:
            return None
        # The series that the row might have been, given what its label and its section name.
        branches = ("", *(code for code in (*named, section) if categories.is_under(figure.category, code)))
        own_gas = [figure.gas] if figure.gas in gases else []
        rivals = min(self.count_under[code, gas] for code in branches for gas in (None, *own_gas))
        rivals = min(rivals, self.count_in[figure.category]) if figure.category in named else rivals
        is_named = figure.category in named and bool(own_gas)
        return Match(
            row,
            figure,
            scales[best],
            {year: gap for year, gap in zip(years.tolist(), gaps[best].tolist(), strict=True) if gap >= 0},
            set(years[before[best] <= EQUAL].tolist()),
            max(rivals, 1) * _chance(values[fit], steps[fit], compared, is_named),
            is_named,
            has_twin=sum((fits == fit).all(axis=1)) > 1,
        )

    def _candidates(self, columns: np.ndarray, values: np.ndarray, steps: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The lines, each with a scale, that equal the most of these values."""
        ends = _key(columns, SCALES[:, None] * (values + np.array([-EQUAL, EQUAL])[:, None, None] * steps))
        first, end = np.searchsorted(self.keys, np.sort(ends, axis=0).reshape(2, -1))
        counts = np.where(end - first <= _MOST_ALIKE, end - first, 0)
        at = np.repeat(np.arange(len(counts)), counts)
        lines = self.lines[np.arange(len(at)) + (first + counts - np.cumsum(counts))[at]]
        found, votes = np.unique(lines * len(SCALES) + at // len(values), return_counts=True)
        best = np.argsort(-votes, kind="stable")[: min(_MOST_TRIED, int((votes > 1).sum()))]
        return found[best] // len(SCALES), SCALES[found[best] % len(SCALES)]


def _chance(values: np.ndarray, steps: np.ndarray, years: int, is_named: bool) -> float:
    """That an unrelated series has these values in so many of the years: the first, and then each change."""
    sizes = [f"{size:.0f}" for size in np.abs(values) / steps]
    # A round number, such as a default of 0.00500, is shared by many categories and gases.
    level = len(SCALES) / _SPREAD / max(1, *(int(size if is_named else size.rstrip("0") or 0) for size in sizes))
    changes = np.abs(np.diff(values)) / np.maximum(steps[1:], steps[:-1])
    return float(level * min(1.0, math.comb(years, len(values)) * np.prod(1 / (1 + 2 * changes))))


def _without_earlier_figures(table: list[Match], title: str) -> Iterator[Match]:
    """A table of recalculations prints the previous figures beside the present ones, and is right to."""
    agreeing = {(match.figure, match.scale) for match in table if not match.differing}
    is_comparison = bool(_EARLIER.search(title))
    for match in table:
        label, count = match.row.label, len(match.differing)
        is_second = (match.figure, match.scale) in agreeing and (
            (count > 1 and not match.has_twin) or is_comparison or words.YEAR.search(label)
        )
        is_earlier = _EARLIER.search(label) or (is_comparison and match.as_before.issuperset(match.differing))
        if not (count and (is_second or is_earlier)):
            yield match


@cached_per_stage
def matches(stage: Reported, filing: Filing) -> list[Match]:
    """The rows that are series of the audited sectors, or national totals."""
    report: Report | None = report_of(stage, filing)
    if not (report and report.series):
        return []
    matcher, found = _Matcher(filed(stage, filing), filed_before(stage, filing)), list[Match]()
    for table in report.series:
        block = report.blocks[table[0].block]
        fitting = [match for row in table if (match := matcher.match(row, block.caption, block.category))]
        is_from_tables = 2 * sum(match.chance <= _CHANCE for match in fitting) >= len(table)
        recognised = [
            m for m in fitting if m.chance <= (_CHANCE_IF_LIKELY if is_from_tables or m.is_named else _CHANCE)
        ]
        found += _without_earlier_figures(recognised, f"{block.heading} {block.caption} {block.lines[0].text}")
    return [each for each in found if sector_of(each.figure.category) in (*audited_sectors(), GENERAL)]

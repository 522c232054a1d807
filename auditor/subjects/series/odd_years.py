"""A single year that leaves an otherwise smooth series."""

from itertools import pairwise

import numpy as np
import pandas as pd

from auditor.engine.fields import Fields, described
from auditor.engine.indicators import Measured, indicator
from auditor.engine.series import Cells, Series, series_of
from auditor.engine.stages import Reported
from auditor.facts import tables
from auditor.facts.figures import ABSENT, tuples
from auditor.facts.measures import RECOVERY
from auditor.subjects.series import lines
from auditor.subjects.series.changes import as_tuples, inputs
from auditor.subjects.series.detector import FEWEST_YEARS, Detector
from auditor.wording import number

_TERMS = ("emissions", "activity", *RECOVERY)
# Among how many leading digits two may have changed places.
_DIGITS = 4
# Some swap of digits would close a smaller departure, as a share, by chance.
_WORTH_MENDING = 0.01


class OddYear(Fields):
    series: str = described(
        "What leaves its line: the implied factor, the methane generated, the emission or the amount."
    )
    departure: float = described("How far it lies off the line of the years beside it, as a share.")
    usual: float = described("How far other years do.")
    is_clean: bool = described("Whether the years beside it lie on the line without it.")
    is_end: bool = described("Whether it is the first or the last year.")
    swaps: bool = described("Whether two digits in each other's place would explain it.")
    swapped: str = described("The figure with those digits changed back.")


@indicator(needs=f"a series of {FEWEST_YEARS} years or more", fields=OddYear)
def departure_from_line(stage: Reported) -> Measured:
    """How far one year lies off the line of its neighbours, in multiples of the series' usual departure."""
    rows = pd.concat([_of_factors(stage), _of_amounts(stage)], ignore_index=True)
    # Where the rows beside it make up for the figure, a suggested one would no longer fit their total.
    cells = series_of(stage).grid.cells_of(rows["id"].to_numpy())
    rows["is_offset"] = lines.is_reallocated(stage, cells, lines.figure_detector(stage).before[cells])
    swapped = [
        _swapped(amount, meant) if abs(meant - amount) >= _WORTH_MENDING * amount > 0 and not is_offset else ""
        for amount, meant, is_offset in tuples(rows, "amount", "meant", "is_offset")
    ]
    return Measured(
        rows.assign(swapped=swapped, swaps=[bool(each) for each in swapped]),
        value=rows["times"],
        # A slip in any other cell that emissions did not follow leaves them as they are.
        expected=[(rows["id"].where(rows["measure"].eq("emissions"), ABSENT), rows["meant"])],
        moved=rows["moved"],
        size=rows["size"],
        cites=rows["cites"],
        shows=rows["shows"],
    )


def _odd_cells(found: Detector, chosen: np.ndarray) -> tuple[Cells, np.ndarray, dict[str, np.ndarray]]:
    """The cells, the values that would lie on the line, and the fields."""
    departure, usual, is_clean = found.odd_years()
    cells = Cells.where(chosen & ~np.isnan(departure) & ~found.is_signed)
    fields = {
        "times": np.abs(departure[cells]) / usual[cells],
        "departure": np.expm1(departure[cells]),
        "usual": usual[cells],
        "is_clean": is_clean[cells],
        "is_end": ~found.is_enclosed[cells],
    }
    return cells, found.values[cells] * np.exp(-departure[cells]), fields


def _of_factors(stage: Reported) -> pd.DataFrame:
    """A factor is far steadier than its two terms, and so is what a row generates before recovery."""
    series, found = series_of(stage), lines.factor_detector(stage)
    # Recovery that is given for some years only makes those stand out for no fault of theirs.
    states = np.any([series.grid.ids[series.terms[name]] != ABSENT for name in RECOVERY], axis=0)
    beside = [
        np.where(side == ABSENT, states, np.take_along_axis(states, side, 1)) for side in (found.before, found.after)
    ]
    is_own = series.grid.take("table", "")[series.terms["emissions"]] != tables.TRENDS
    cells, on_line, fields = _odd_cells(found, is_own & (beside[0] == states) & (beside[1] == states))
    sides = [cells.moved_to(columns[cells]) for columns in (found.before, found.after)]
    excess = series.generated[cells] * (1 - on_line / found.values[cells])
    suspect, meant = _suspects(series, cells, sides, excess)
    emitted, gwp = series.ids("emissions", *cells), series.gwp[cells.lines]
    moves = [(series.emissions[cells] - series.emissions[side]) * gwp for side in sides]
    names = [series.factor[cells] > 0, series.recovery[cells] > 0]
    return stage.figures.rows(suspect, **fields, meant=meant).assign(
        series=np.select(names, ["implied factor", "methane generated"], "emission estimate"),
        moved=np.where(excess > 0, np.fmax(*moves), np.fmin(*moves)),
        size=np.abs(excess) * gwp,
        cites=as_tuples(emitted, *inputs(series, cells)),
        shows=as_tuples(*(series.ids("emissions", *side) for side in sides)),
    )


def _suspects(series: Series, cells: Cells, sides: list[Cells], excess: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The fact whose own series is mended best by closing the gap, and what it would then hold."""
    gains, amounts = [], []
    for term in _TERMS:
        own, (before, after) = series.amounts(term)[cells], (series.amounts(term)[side] for side in sides)
        if term == "activity":
            meant = own + series.net_activity[cells] * excess / (series.generated[cells] - excess)
        else:
            meant = own - excess
        between = (np.fmin(before, after) + np.fmax(before, after)) / 2
        gain = (np.abs(own - between) - np.abs(meant - between)) / np.abs(own - meant)
        gains.append(np.where((meant > 0) & (own > 0) & ~np.isnan(gain), gain, -np.inf))
        amounts.append(meant)
    best = np.argmax(gains, axis=0)
    return np.choose(best, [series.ids(term, *cells) for term in _TERMS]), np.choose(best, amounts)


def _of_amounts(stage: Reported) -> pd.DataFrame:
    """The activity data that no factor binds to the emissions of their year."""
    grid, found = series_of(stage).grid, lines.figure_detector(stage)
    chosen = lines.judged(stage, lines.ACTIVITY) & ~grid.is_total & lines.is_delayed(stage)[:, None]
    # A site that opens or closes takes part of a year's waste.
    is_beside_key = [
        (side != ABSENT) & ~np.take_along_axis(found.is_number, side, 1) for side in (found.before, found.after)
    ]
    cells, meant, fields = _odd_cells(found, chosen & ~np.any(is_beside_key, axis=0))
    return stage.figures.rows(grid.ids[cells], **fields, meant=meant).assign(
        series="amount",
        moved=np.nan,
        size=lines.size_of(stage, cells, found.values[cells] - meant),
        cites=[()] * len(meant),
        shows=as_tuples(*(grid.ids[cells.moved_to(side[cells])] for side in (found.before, found.after))),
    )


def _swapped(amount: float, meant: float) -> str:
    """The amount with two neighbouring digits in each other's place, if that brings it to the line."""
    mantissa, _, exponent = f"{abs(amount):.9e}".partition("e")
    digits = mantissa.replace(".", "")
    for at, (one, other) in enumerate(pairwise(digits[:_DIGITS])):
        mended = float(f"0.{digits[:at]}{other}{one}{digits[at + 2 :]}e{int(exponent) + 1}")
        if one != other and abs(mended - meant) <= abs(amount - meant) / 5:
            return number(mended, 5)
    return ""

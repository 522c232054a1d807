"""Steps from one year to the next: in activity data, recovery, parameters, implied factors and emissions."""

from dataclasses import replace

import numpy as np
import pandas as pd

from auditor.engine.effects import effects
from auditor.engine.fields import Fields, described
from auditor.engine.indicators import Measured, indicator
from auditor.engine.series import EMISSIONS, Cells, Series, series_of
from auditor.engine.stages import Repaired, Reported
from auditor.facts import categories
from auditor.facts.figures import ABSENT
from auditor.facts.inventory import audited, is_in_depth, merged
from auditor.facts.measures import RECOVERY
from auditor.subjects.series import changes, lines
from auditor.subjects.series.changes import Change, EmissionChange, FactorChange
from auditor.subjects.series.detector import Detector, at
from auditor.subjects.series.lines import FLOWS, INPUTS, figure_detector, main_row, of_lines, screened, size_of

# The last normal year, and the share of it that a recovery may reach.
_BEFORE_PANDEMIC, _RECOVERED = 2019, 1.1
# A step counts in full from so many times the usual one, unless its series has more than a few like it.
_UNUSUAL_IN_FULL, _FEW_STEPS = 10, 3
# So many years without a change make a factor a constant.
_CONSTANT = 5
# A smaller growth of an area, as a share, counts as none.
_LEAST_CONVERTED = 0.001
_MODEST = 1.3
_NEEDS = "in two years that are at most ten years apart"


class Step(Fields):
    times_usual: float = described(
        "The step over the one that three quarters of the series' steps keep to. "
        "It is 0 within a trend or within rounding, and infinite in a short series."
    )
    has_scatter: bool = described("Whether the series is long enough to show its usual step.")
    in_a_trend: bool = described("Whether the steps on either side are like this one.")
    similar_steps: int = described("The steps of the series that are at least half as large, with this one.")
    slip: float = described("The power of ten by which the year stands out from the years beside it.")
    enclosed: bool = described("Whether that is on both sides.")
    negated: bool = described("Whether the year would fit between its neighbours if it had the other sign.")


class ParameterStep(Step, Change):
    pass


class InputStep(Step, Change):
    kind: str = described("activity, recovery, or landfilled for activity data whose emissions come later.")
    followed: bool = described("Whether the emissions moved by at least half of what the step implies.")


class FactorStep(Step, FactorChange):
    activity_change: float = described("The change of the activity data in the same years, as a share.")
    was_constant: str = described("A sentence that says since when the factor had been constant, if it had.")
    mirrors_activity: bool = described("Whether the activity data moved the other way, by at least half as much.")


class EmissionStep(Step, EmissionChange):
    pass


def _step_fields(found: Detector, cells: Cells) -> dict[str, np.ndarray]:
    slip = found.slips[cells]
    return {
        "times_usual": np.where(slip > 0, np.inf, found.times_usual[cells]),
        "has_scatter": found.has_scatter[cells.lines, 0],
        "in_a_trend": found.in_a_trend[cells],
        "similar_steps": (np.abs(found.steps[cells.lines]) >= np.abs(found.steps[cells])[:, None] / 2).sum(axis=1),
        "slip": slip,
        "enclosed": (slip > 0) & found.is_enclosed[cells],
        "negated": found.is_negated[cells],
    }


def _growth(found: Detector, cells: Cells) -> np.ndarray:
    """The factor by which a figure grows per year. A slip counts whole, however long the gap."""
    whole = found.levels[cells] - found.levels[cells.moved_to(found.compared[cells])]
    return np.asarray(np.exp(np.where(found.slips[cells] > 0, whole, found.steps[cells])))


def _steps(stage: Reported, measures: tuple[str, ...]) -> tuple[Cells, np.ndarray, pd.DataFrame]:
    """The cells that have a year to compare with, the columns of those years, and their rows."""
    found, grid = figure_detector(stage), series_of(stage).grid
    chosen = lines.judged(stage, measures) & (found.compared != ABSENT)
    if not is_in_depth():
        chosen &= ~(grid.is_total & at(grid.is_total, found.compared, False)) & ~_has_factor(stage)
    cells = screened(chosen, found.stands_out)
    before, fields = found.compared[cells], _step_fields(found, cells)
    # A row that only a few workbooks give is held against the scatter of its category in the trend table.
    above = Cells(cells.lines.copy(), cells.columns)
    while (is_short := (above.lines != ABSENT) & ~found.has_scatter[above.lines, 0]).any():
        above.lines[is_short] = grid.parents[above.lines[is_short]]
    borrows = (above.lines != cells.lines) & (above.lines != ABSENT) & ~(fields["slip"] > 0)
    times = np.where(found.in_a_trend[above], 0.0, np.abs(found.steps[cells]) / found.usual_step[above.lines, 0])
    fields["times_usual"] = np.where(borrows, np.minimum(times, fields["times_usual"]), fields["times_usual"])
    rows = lines.rows_at(stage, cells, **changes.compared(stage, cells, before))
    # Trade follows prices, and wildfires the weather, so only a slip in them is worth a question.
    swings = rows["measure"].isin(FLOWS) | rows["item"].str.contains("> wildfires")
    fields["slip"] = np.where(swings & ~fields["has_scatter"], np.nan, fields["slip"])
    is_ordinary = swings | _is_pandemic(stage, cells, before) | _is_borne_out(stage, rows)
    is_latest = cells.columns == lines.span_columns(stage, of_lines(stage, cells, "filing"))[1]
    if not is_in_depth():
        # The economy and the weather make such steps. One that is taken back, or is new, may still be an error.
        is_modest = np.abs(np.log1p(rows["change"])) < np.log(_MODEST)
        is_ordinary |= is_modest & rows["measure"].isin((*INPUTS, *EMISSIONS)) & ~is_latest & ~found.is_spike[cells]
    fields["times_usual"] = np.where(is_ordinary & ~(fields["slip"] > 0), 0.0, fields["times_usual"])
    # A source that opens or closes may well have a tenth of a full year.
    fields["slip"] = np.where((fields["slip"] == 0.1) & ~fields["enclosed"] & ~is_latest, np.nan, fields["slip"])
    after = np.where(fields["enclosed"], grid.ids[cells.moved_to(found.after[cells])], ABSENT)
    return cells, before, rows.assign(**fields, after_id=after)


def _has_factor(stage: Reported) -> np.ndarray:
    """The emissions in the grid whose step is that of their activity data or of their factor."""
    series, found = series_of(stage), lines.factor_detector(stage)
    has_factor = np.zeros(series.grid.ids.shape, bool)
    has_factor[series.terms["emissions"]] = ~np.isnan(series.factor + at(series.factor, found.before))
    return has_factor


def _is_pandemic(stage: Reported, cells: Cells, before: np.ndarray) -> np.ndarray:
    """Whether a step is the fall of 2020, or a part of the recovery from it."""
    grid, lows = series_of(stage).grid, merged("pandemic_low")
    lineages = map(categories.lineage, of_lines(stage, cells, "category"))
    low = np.array([next((lows[code] for code in lineage if code in lows), np.inf) for lineage in lineages])
    normal = grid.amounts[cells.lines, np.argmax(grid.years == _BEFORE_PANDEMIC)]
    now, then = grid.amounts[cells] / normal, grid.amounts[cells.moved_to(before)] / normal
    since = grid.years[cells.columns] - _BEFORE_PANDEMIC
    is_due = (since == 1) | ((since > 1) & (since <= 4) & ((now > then) | (low == 0)))
    return np.asarray(is_due & (np.minimum(now, then) >= low) & (now <= _RECOVERED) & (_BEFORE_PANDEMIC in grid.years))


def _is_borne_out(stage: Reported, rows: pd.DataFrame) -> np.ndarray:
    """Whether independent activity data took at least half the same step."""
    others = rows["category"].map(merged("moves_with")).fillna("")
    ids = (
        stage.figures.find(rows, "activity", category=others, item="", year=rows[year])
        for year in ("year", "before_year")
    )
    now, then = (stage.figures.take("amount", each, np.nan) for each in ids)
    return np.asarray((now / then - 1) / rows["change"] >= 0.5)


def _ranked(size: np.ndarray, rows: pd.DataFrame | dict[str, np.ndarray]) -> np.ndarray:
    """Some step is always large, so it counts by how unusual it is."""
    is_known = rows["has_scatter"] | (rows["slip"] > 0) | is_in_depth()
    times = np.where(is_known, rows["times_usual"], _UNUSUAL_IN_FULL / 4)
    is_one_of_many = (rows["similar_steps"] > _FEW_STEPS) & ~(rows["slip"] > 0)
    crowding = np.where(is_one_of_many, _FEW_STEPS / rows["similar_steps"], 1) ** 2
    return np.asarray(size * np.minimum(times / _UNUSUAL_IN_FULL, 1.0) * crowding)


def _is_reallocated(stage: Reported, cells: Cells, before: np.ndarray) -> np.ndarray:
    """A figure that is in another row for a single year is more likely in the wrong one."""
    return lines.is_reallocated(stage, cells, before) & ~figure_detector(stage).is_spike[cells]


@indicator(needs=f"activity data or recovery {_NEEDS}", fields=InputStep)
def activity_step(stage: Reported) -> Measured:
    """The factor, up or down, by which activity data or recovery change per year."""
    grid = series_of(stage).grid
    cells, before, rows = _steps(stage, INPUTS)
    # The figures of one term act together: load and sludge, or flaring and energy recovery.
    expected = [(grid.ids[each], np.nan_to_num(grid.amounts[each.moved_to(before)])) for each in _term(stage, cells)]
    together, alone = np.abs(effects(stage, expected)), size_of(stage, cells, rows["amount"] - rows["before"])
    implied = np.where(_is_reallocated(stage, cells, before), 0.0, np.fmin(together, alone))
    moved = lines.emissions_moved(stage, cells, before)
    followed = ~(np.abs(moved) < np.minimum(together, alone) / 2)
    # If emissions stayed, the factor is off as far as the figure is. The factor of the year before sizes the step.
    at_earlier_factor = ~followed & rows["measure"].eq("activity") & ((rows["slip"] > 0) | (not is_in_depth()))
    growth = (rows["amount"] / rows["before"]).clip(upper=np.where(rows["slip"] > 0, np.inf, 1))
    implied = np.where(at_earlier_factor, implied * growth, implied)
    is_recovery, growth = rows["measure"].isin(RECOVERY), _growth(figure_detector(stage), cells)
    main = rows["category"].map(categories.main_category)
    totals = [
        stage.figures.take(
            "amount", stage.figures.find(rows, "activity", category=main, item="", year=rows[year]), np.nan
        )
        for year in ("year", "before_year")
    ]
    return Measured(
        rows.assign(
            kind=np.select([is_recovery, lines.is_delayed(stage)[cells.lines]], ["recovery", "landfilled"], "activity"),
            followed=followed,
            share_of_landfilled=(rows["amount"] - rows["before"]).abs() / np.fmax(*totals),
        ),
        value=np.maximum(growth, 1 / growth),
        expected=[(np.where(followed, facts, ABSENT), amounts) for facts, amounts in expected],
        moved=moved.clip(-alone, alone),
        size=_ranked(implied, rows),
        arises_below=main_row(stage, cells, before).lines != cells.lines,
        directed=False,
        corrected=(rows["amount"] / rows["slip"]).where(lambda fitted: (fitted / rows["before"]).between(0.5, 2)),
        shows=_emissions_beside(stage, cells, before),
    )


def _term(stage: Reported, cells: Cells) -> list[Cells]:
    """The cells that make up each one's term of the equation."""
    series = series_of(stage)
    position, (resting, _), _ = series.resting_on(cells)
    is_recovery = np.isin(of_lines(stage, cells, "measure"), RECOVERY)[position]
    found = []
    for name in ("activity", "deduction", *RECOVERY):
        own, wanted = np.full(len(cells.lines), ABSENT), is_recovery == (name in RECOVERY)
        np.maximum.at(own, position[wanted], series.terms[name][resting[wanted]])
        found.append(Cells(own, cells.columns))
    return found


def _emissions_beside(stage: Reported, cells: Cells, before: np.ndarray) -> list[tuple[int, ...]]:
    series = series_of(stage)
    owners, rows, _ = series.resting_on(cells)
    owners, rows = owners[series.gwp[rows.lines] > 0], rows.only(series.gwp[rows.lines] > 0)
    shown: list[tuple[int, ...]] = [()] * len(before)
    both = changes.as_tuples(*(series.ids("emissions", *each) for each in (rows, rows.moved_to(before[owners]))))
    for position, ids in zip(owners.tolist(), both, strict=True):
        shown[position] += ids
    return [(*own, *totals) for own, totals in zip(shown, lines.totals_above(stage, cells), strict=True)]


@indicator(needs=f"protein consumption {_NEEDS}", starts_from=("protein",), fields=ParameterStep)
def protein_step(stage: Reported) -> Measured:
    """The change of protein consumption per year, as a share."""
    cells, before, rows = _steps(stage, ("protein",))
    return Measured(
        rows,
        value=_growth(figure_detector(stage), cells) - 1,
        expected=[(rows["id"], rows["before"])],
        moved=lines.emissions_moved(stage, cells, before),
        directed=False,
    )


@indicator(needs=f"a parameter of livestock, or production and trade, {_NEEDS}", fields=ParameterStep)
def parameter_step(stage: Reported) -> Measured:
    """The factor, up or down, by which a figure changes per year that emissions were calculated from."""
    cells, _, rows = _steps(stage, audited("other_series"))
    growth, size = _growth(figure_detector(stage), cells), size_of(stage, cells, rows["amount"] - rows["before"])
    return Measured(rows, value=np.maximum(growth, 1 / growth), size=_ranked(size, rows))


@indicator(needs=f"activity data and emissions {_NEEDS}", fields=FactorStep)
def factor_step(stage: Reported) -> Measured:
    """The factor, up or down, by which the implied emission factor of a row changes per year."""
    found, series = lines.factor_detector(stage), series_of(stage)
    cells = screened((found.compared != ABSENT) & (np.abs(series.factor) > 0), found.stands_out)
    before, growth = found.compared[cells], _growth(found, cells)
    activity = series.net_activity[cells] / series.net_activity[cells.moved_to(before)]
    whole = series.factor[cells] / series.factor[cells.moved_to(before)]
    mirrors = np.log(activity) / np.log(whole) < -0.5
    fields = _step_fields(found, cells) | {"activity_change": activity - 1, "mirrors_activity": mirrors}
    since = found.copies[0][cells.moved_to(before)]
    fields["was_constant"] = np.array(
        [
            f" It had been constant since {year}." if count >= _CONSTANT else ""
            for year, count in zip(series.grid.years[since], before - since, strict=True)
        ],
        object,
    )
    measured = changes.of_factors(stage, cells, before, np.maximum(growth, 1 / growth), fields)
    if is_in_depth():
        return measured
    is_offset = _is_reallocated(stage, Cells(series.terms["emissions"][cells.lines], cells.columns), before)
    # Carbon stocks follow the harvest and the weather, unless their factor is a constant.
    is_offset |= series.is_signed[cells.lines] & (whole > 1 / 2) & (whole < 2) & (fields["was_constant"] == "")
    is_offset |= _follows_conversions(series, cells, before)
    of_slip = np.abs(series.generated[cells] * (1 - 1 / whole) * series.gwp[cells.lines])
    size = np.select([fields["slip"] > 0, is_offset], [of_slip, 0.0], measured.size)
    return replace(measured, size=_ranked(size, fields))


def _follows_conversions(series: Series, cells: Cells, before: np.ndarray) -> np.ndarray:
    """Carbon is lost in the year in which land is converted, so it goes with the growth of the area."""
    area, earlier = series.net_activity, cells.moved_to(before)
    now, then = (area[each] - area[each.moved_to(each.columns - 1)] for each in (cells, earlier))
    least = _LEAST_CONVERTED * area[cells]
    converted = np.log(np.fmax(now, least) / np.fmax(then, least))
    return np.asarray(
        series.is_signed[cells.lines] & (converted / np.log(series.emissions[cells] / series.emissions[earlier]) >= 0.5)
    )


@indicator(needs=f"emissions {_NEEDS}", fields=EmissionStep)
def yearly_change_a_head(stage: Repaired) -> Measured:
    """The change of emissions per capita and year, as a share."""
    cells, before, rows = _steps(stage, EMISSIONS)
    growth = _growth(figure_detector(stage), cells)
    years = np.where(rows["slip"] > 0, 1, rows["year"] - rows["before_year"])
    moved = size_of(stage, cells, rows["amount"] - rows["before"])
    size = np.where(_is_reallocated(stage, cells, before), 0.0, _ranked(moved, rows))
    return changes.of_emissions(
        stage, cells, rows, growth, years, size=size, arises_below=main_row(stage, cells, before).lines != cells.lines
    )

"""A figure in two years, and which term of the equation made the difference."""

from typing import Any

import numpy as np
import pandas as pd

from auditor.engine.fields import Fields, described
from auditor.engine.indicators import Measured
from auditor.engine.series import Cells, Series, series_of
from auditor.engine.stages import Repaired, Reported
from auditor.facts.figures import ABSENT
from auditor.facts.inventory import is_in_depth
from auditor.facts.measures import RECOVERY
from auditor.subjects import population
from auditor.subjects.series.lines import main_row, rows_at
from auditor.wording import listing, number
from auditor.yaml_files import load_beside

# The share of a change that makes one term its driver, and the share below which a term goes unnamed.
_MAINLY, _MENTIONED = 0.7, 0.05
# A smaller change is not put into words.
_WORTH_WORDING = 0.02
_TERMS: dict[str, str] = load_beside(__file__)


class Change(Fields):
    before: float = described("The figure in the year that it is compared with.")
    before_year: int = described("That year.")
    change: float = described("The change since then, as a share.")


class FactorChange(Change):
    factors: str = described("Both factors as the table prints them, in words; empty if they differ from the implied.")
    net_of: str = described("What the implied factor allows for, in words, where that is recovery or sludge.")


class EmissionChange(Change):
    per_head: str = described("The change per capita in words, where it differs.")
    driver: str = described("The term that made it: activity, factor, generation, recovery or several; else empty.")
    split: str = described("The part of each term, as a sentence.")


def compared(stage: Reported, cells: Cells, before: np.ndarray) -> dict[str, np.ndarray]:
    """The fields of `Change`, for cells of the grid."""
    grid, earlier = series_of(stage).grid, cells.moved_to(before)
    return {
        "before": grid.amounts[earlier],
        "before_id": grid.ids[earlier],
        "before_year": grid.years[before],
        "change": grid.amounts[cells] / grid.amounts[earlier] - 1,
    }


def inputs(series: Series, cells: Cells, terms: tuple[str, ...] = ("activity", *RECOVERY)) -> list[np.ndarray]:
    """The facts that hold a number for these terms, in cells of the series."""
    return [np.where(series.amounts(term)[cells] > 0, series.ids(term, *cells), ABSENT) for term in terms]


def as_tuples(*facts: np.ndarray) -> list[tuple[int, ...]]:
    return list(zip(*(each.tolist() for each in facts), strict=True))


def of_factors(
    stage: Reported, cells: Cells, before: np.ndarray, value: np.ndarray, fields: dict[str, np.ndarray]
) -> Measured:
    """For cells of the series. The effect is that of the earlier factor in the later year."""
    series, earlier = series_of(stage), cells.moved_to(before)
    growth, printed = series.factor[cells] / series.factor[earlier], series.amounts("ief")
    is_printed = np.abs(printed[cells] * printed[earlier]) > 0
    now, then = (np.where(is_printed, series.ids("ief", *each), ABSENT) for each in (cells, earlier))
    emitted = series.ids("emissions", *cells)
    rows = stage.figures.rows(np.where(is_printed, now, emitted), **fields)
    # The tables differ in whether their printed factor allows for recovery and sludge.
    agrees = np.isclose(printed[cells] / printed[earlier], growth, rtol=0.005) & (np.abs(growth - 1) > _WORTH_WORDING)
    factors = np.full(len(rows), "", object)
    factors[agrees] = [
        f", from {number(one, 3)} to {number(other, 3)} {unit}".replace(" %", "%").replace("/unit", " per unit")
        for one, other, unit in zip(printed[earlier][agrees], printed[cells][agrees], rows["unit"][agrees], strict=True)
    ]
    recovers = series.recovery[cells] + series.recovery[earlier] > 0
    deducts = series.amounts("deduction")[cells] > 0
    net_of = np.select(
        [recovers & deducts, recovers, deducts],
        [", before recovery and after sludge removal,", ", before recovery,", ", after sludge removal,"],
        "",
    )
    expected, gwp = series.generated[cells] / growth - series.recovery[cells], series.gwp[cells.lines]
    implied, moved = (series.emissions[cells] - other for other in (expected, series.emissions[earlier]))
    most = np.maximum(np.abs(series.emissions[cells]), np.abs(series.emissions[earlier]))
    return Measured(
        rows.assign(
            measure="ief",
            before=series.factor[earlier],
            before_year=series.grid.years[before],
            change=growth - 1,
            factors=factors,
            net_of=net_of,
            recovers=recovers,
        ),
        value=value,
        # Where the other terms hide most of the change, what emissions did says nothing of its effect.
        expected=[(np.where(moved / implied >= 0.5, emitted, ABSENT), expected)],
        moved=moved * gwp,
        size=np.minimum(np.abs(implied), most) * gwp,
        directed=False,
        cites=as_tuples(
            then, emitted, *inputs(series, cells), series.ids("emissions", *earlier), *inputs(series, earlier)
        ),
        shows=as_tuples(*inputs(series, cells, ("deduction",)), *inputs(series, earlier, ("deduction",))),
    )


def of_emissions(
    stage: Repaired, cells: Cells, rows: pd.DataFrame, growth: np.ndarray, years: np.ndarray | int = 1, **more: Any
) -> Measured:
    """`growth` is that of emissions, over each of so many `years`. The value is that per capita."""
    series, earlier = series_of(stage), rows.assign(year=rows["before_year"])
    own, reference = (
        population.of_rows(count, stage, rows) / population.of_rows(count, stage, earlier)
        for count in (population.sound, population.reference)
    )
    people = np.where(np.isnan(own), reference, own)
    # Only waste goes with the population.
    people = people if is_in_depth() else np.full(len(rows), np.nan)
    per_capita = (rows["change"] + 1) / np.nan_to_num(people, nan=1.0) - 1
    now, before = series.locate(rows), series.grid.columns(rows["before_year"])
    gwp = series.gwp[now.lines]
    # A total without a factor of its own is explained by the row that moved it.
    below = series.locate(rows_at(stage, main_row(stage, cells, before)))[0]
    now = Cells(np.where(np.isnan(series.factor[now]), below, now.lines), now.columns)
    then = now.moved_to(before)
    driver, split = _drivers(series, now, then, rows["change"].to_numpy())
    is_due = _follows_deposits(series, now, then)
    driver, split = np.where(is_due, "activity", driver), np.where(is_due, "", split)
    terms = [np.abs(term[now] / term[then] - 1) for term in (series.generated, series.recovery)]
    return Measured(
        rows.assign(
            basis=np.where(np.isnan(people), "", " per capita"),
            per_head=[
                f" ({each:+,.0%} per capita)" if abs(each - whole) >= _WORTH_WORDING else ""
                for each, whole in zip(per_capita, rows["change"], strict=True)
            ],
            gwp=gwp,
            term_step=np.where(np.isnan(series.factor[now]) & (driver != ""), np.fmax(*terms), np.inf),
            driver=driver,
            split=split,
        ),
        value=growth / np.nan_to_num(people, nan=1.0) ** (1 / years) - 1,
        expected=[(rows["id"], rows["before"])],
        directed=False,
        shows=as_tuples(*inputs(series, now), *inputs(series, then)),
        **more,
    )


def _follows_deposits(series: Series, now: Cells, then: Cells) -> np.ndarray:
    """Whether delayed emissions rise after the activity data of the year before rose by more."""
    lines = series.grid.lines(place._replace(measure="activity", gas="") for place in series.places)[now.lines]
    deposits = series.grid.amounts[lines, then.columns] / series.grid.amounts[lines, np.maximum(then.columns - 1, 0)]
    growth = series.generated[now] / series.generated[then]
    is_generated = series.generated[now] - series.generated[then] > (series.emissions[now] - series.emissions[then]) / 2
    return np.asarray(series.is_delayed[now.lines] & (growth > 1) & (deposits > growth) & is_generated)


def _drivers(series: Series, now: Cells, then: Cells, change: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The activity's part is at the earlier factor, and so the factor's is at the later activity."""
    whole = series.emissions[now] - series.emissions[then]
    activity = (series.net_activity[now] - series.net_activity[then]) * series.factor[then]
    recovery = series.recovery[then] - series.recovery[now]
    has_factor, rest = ~np.isnan(activity), whole - np.nan_to_num(activity) - recovery
    parts = np.column_stack([np.nan_to_num(activity), rest * has_factor, rest * ~has_factor, recovery])
    shares = parts / whole[:, None]
    # A trend table gives emissions alone, so its years cannot be split.
    recovers = (series.recovery[now] > 0) & (series.recovery[then] > 0)
    is_known = (has_factor | recovers) & (np.abs(change) >= _WORTH_WORDING)
    # Where the terms work against each other, no one of them is the cause.
    is_one = (shares.max(axis=1) >= _MAINLY) & (shares.max(axis=1) <= 1 / (1 - _MAINLY))
    driver = np.where(is_known, np.where(is_one, np.array(list(_TERMS))[shares.argmax(axis=1)], "several"), "")
    split = np.full(len(whole), "", object)
    for at in np.flatnonzero(is_known):
        named: dict[bool, list[str]] = {True: [], False: []}
        for kt, name in sorted(zip(parts[at], _TERMS.values(), strict=True), key=lambda part: -abs(part[0])):
            if abs(kt / whole[at]) >= _MENTIONED:
                named[kt / whole[at] > 0].append(f"{name} ({'+' if kt > 0 else ''}{number(kt, 3)} kt)")
        offset = f", and is partly offset by {listing(named[False])}" if named[False] else ""
        split[at] = f" It comes mainly from {listing(named[True])}{offset}."
    return driver, split

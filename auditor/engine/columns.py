"""Steps that several indicators share."""

from collections.abc import Iterable
from typing import Any

import numpy as np
import pandas as pd

from auditor.engine.stages import Reported
from auditor.facts import categories
from auditor.facts.figures import is_under
from auditor.facts.measures import GREENHOUSE_GASES, RECOVERY

# Stands for a ratio to zero, which must fail any limit and yet be a number.
UNBOUNDED = 1e12


def ratio(numerator: pd.Series, denominator: pd.Series | np.ndarray) -> pd.Series:
    """The quotient, with 0/0 as 1 and other divisions by zero as UNBOUNDED."""
    quotient = (numerator / denominator).clip(-UNBOUNDED, UNBOUNDED)
    return quotient.mask((numerator == 0) & (denominator == 0), 1.0)


def relative_gap(first: pd.Series, second: pd.Series) -> pd.Series:
    """The difference as a share of the larger amount, from 0 to 2."""
    scale = np.maximum(first.abs(), second.abs())
    return ((first - second).abs() / scale).mask(scale == 0, 0.0)


def power_of_ten(ratios: pd.Series, tolerance: float) -> pd.Series:
    """The power of ten (10, 0.001, ...) that each ratio is within `tolerance` of; NaN if none, or if that is 1."""
    power = 10.0 ** np.log10(ratios.where((ratios > 0) & (ratios < UNBOUNDED))).round()
    return power.where((power != 1) & ((ratios / power - 1).abs() <= tolerance))


def with_recovery(stage: Reported, rows: pd.DataFrame, table: Iterable[str] | None = None) -> pd.DataFrame:
    """Add each kind of CH4 recovery, and their total as `recovery`, with keys as 0."""
    for measure in RECOVERY:
        rows = stage.figures.beside(rows, measure, measure, gas="CH4", table=table)
    itemised = rows[["flared", "energy_recovery"]].sum(axis=1, min_count=1)
    return rows.assign(recovery=itemised.fillna(rows["recovered"]).fillna(0.0))


def with_party_figure(stage: Reported, rows: pd.DataFrame, name: str, measure: str) -> pd.DataFrame:
    """Add a number that holds for the whole Party in each row's year, whatever category it was given under."""
    return stage.figures.attach(rows, name, stage.figures.in_year(rows, measure))


def pointing_at(stage: Reported, rows: pd.DataFrame, ids: np.ndarray | pd.Series) -> pd.DataFrame:
    """Make other figures the ones that the rows are about."""
    facts = stage.figures.rows(np.asarray(ids, dtype="int64")).set_index(rows.index)
    return rows.assign(**{name: facts[name] for name in facts})


def row_co2e(stage: Reported, rows: pd.DataFrame, **elsewhere: Any) -> pd.Series:
    """The emissions of each row over all gases, in kt CO2 eq; NaN where it has no number."""
    by_gas = {
        gas: stage.figures.take("amount", stage.figures.find(rows, "emissions", gas=gas, **elsewhere), np.nan)
        * stage.gwp(rows, gas)
        for gas in GREENHOUSE_GASES
    }
    return pd.DataFrame(by_gas, index=rows.index).sum(axis=1, min_count=1)


def is_biogenic_co2(rows: pd.DataFrame) -> pd.Series:
    """Shown in its table, and counted in no total."""
    return rows["gas"].eq("CO2") & is_under(rows, *categories.BIOGENIC)


def co2e_per_unit(stage: Reported, rows: pd.DataFrame) -> pd.Series:
    """The emissions, in kt CO2 eq, that one more unit of each figure stands for; NaN where that has no meaning."""
    measure, gwp = rows["measure"], stage.gwp(rows)
    kinds = [measure.eq("emissions_co2e"), measure.eq("emissions"), measure.isin(RECOVERY)]
    factor = pd.Series(np.select(kinds, [1.0, gwp, -gwp], np.nan), rows.index)
    return factor.where(is_under(rows, categories.SECTOR) & ~is_biogenic_co2(rows))

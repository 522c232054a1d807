"""Steps that several indicators share."""

from collections.abc import Iterable

import numpy as np
import pandas as pd

from auditor.engine.stages import Reported
from auditor.facts import categories
from auditor.facts.figures import ABSENT, is_under
from auditor.facts.measures import RECOVERY

# Stands for a ratio to zero, which must fail any limit and yet be a number.
UNBOUNDED = 1e12


@np.errstate(all="ignore")
def ratio(numerator: pd.Series, denominator: pd.Series | np.ndarray) -> pd.Series:
    """The quotient, with 0/0 as 1 and other divisions by zero as UNBOUNDED."""
    above, below = np.asarray(numerator, float), np.asarray(denominator, float)
    quotient = (above / below).clip(-UNBOUNDED, UNBOUNDED)
    return pd.Series(np.where((above == 0) & (below == 0), 1.0, quotient), numerator.index)


@np.errstate(all="ignore")
def relative_gap(first: pd.Series, second: pd.Series) -> pd.Series:
    """The difference as a share of the larger amount, from 0 to 2."""
    one, other = np.asarray(first, float), np.asarray(second, float)
    scale = np.maximum(np.abs(one), np.abs(other))
    return pd.Series(np.where(scale == 0, 0.0, np.abs(one - other) / scale), first.index)


@np.errstate(all="ignore")
def power_of_ten(ratios: pd.Series | np.ndarray, tolerance: float) -> np.ndarray:
    """The power of ten (10, 0.001, ...) that each ratio is within `tolerance` of; NaN if none, or if that is 1."""
    ratios = np.asarray(ratios, float)
    power = 10.0 ** np.log10(np.where((ratios > 0) & (ratios < UNBOUNDED), ratios, np.nan)).round()
    return np.where((power != 1) & (np.abs(ratios / power - 1) <= tolerance), power, np.nan)


def added(*columns: pd.Series | np.ndarray) -> np.ndarray:
    """The sum of each row's numbers; NaN where it has none."""
    terms = np.array(columns, float)
    return np.where(np.isnan(terms).all(axis=0), np.nan, np.nansum(terms, axis=0))


def with_recovery(stage: Reported, rows: pd.DataFrame, table: Iterable[str] | None = None) -> pd.DataFrame:
    """Add each kind of CH4 recovery, and their total as `recovery`, with keys as 0."""
    for measure in RECOVERY:
        rows = stage.figures.beside(rows, measure, measure, gas="CH4", table=table)
    itemised = added(rows["flared"], rows["energy_recovery"])
    return rows.assign(recovery=np.where(np.isnan(itemised), rows["recovered"].fillna(0.0), itemised))


def recovery_terms(rows: pd.DataFrame) -> list[pd.Series]:
    """After `with_recovery`: for each kind, the fact whose number counts in `recovery`, or ABSENT."""
    counts = rows[list(RECOVERY)].notna()
    counts["recovered"] &= ~(counts["flared"] | counts["energy_recovery"])
    return [rows[f"{kind}_id"].where(counts[kind], ABSENT) for kind in RECOVERY]


def largest_recovery(rows: pd.DataFrame) -> np.ndarray:
    """After `with_recovery`: the fact of the kind that recovers most."""
    kinds = [rows["flared"] > rows["energy_recovery"].fillna(0.0), rows["energy_recovery"] > 0]
    return np.select(kinds, [rows["flared_id"], rows["energy_recovery_id"]], rows["recovered_id"])


def with_party_figure(stage: Reported, rows: pd.DataFrame, name: str, measure: str) -> pd.DataFrame:
    """Add a number that holds for the whole Party in each row's year, whatever category it was given under."""
    return stage.figures.attach(rows, name, stage.figures.in_year(rows, measure))


def pointing_at(stage: Reported, rows: pd.DataFrame, ids: np.ndarray | pd.Series) -> pd.DataFrame:
    """Make other figures the ones that the rows are about."""
    facts = stage.figures.rows(np.asarray(ids, dtype="int64")).set_axis(rows.index)
    return pd.concat([facts, rows.drop(columns=facts.columns)], axis=1)


def is_biogenic_co2(rows: pd.DataFrame) -> pd.Series:
    """Shown in its table, and counted in no total."""
    return is_under(rows, *categories.BIOGENIC) & (np.asarray(rows["gas"]) == "CO2")

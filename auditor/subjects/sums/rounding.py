"""How coarsely a workbook's figures were rounded, which is how far its sums may be off."""

from collections.abc import Hashable

import numpy as np
import pandas as pd

from auditor.engine.series import half_units
from auditor.engine.stages import Reported, cached_per_stage
from auditor.facts import tables
from auditor.facts.figures import period, tuples
from auditor.facts.inventory import audited
from auditor.facts.measures import RECOVERY

# A few figures with fewer decimals than this are round figures, and were not rounded.
_FEWEST_DECIMALS = 2
# So many different numbers do not all end early by chance: in one table, and with fewer decimals than that.
_TELLING, _TELLING_IF_COARSE = 6, 25
# In kt, a tenth of a kilogram.
_NEGLIGIBLE = 1e-7


def half_unit(stage: Reported, rows: pd.DataFrame) -> np.ndarray:
    """Half a unit of the last decimal in the tables of each row's year; 0 without such tables."""
    of_the_year = _years(stage)["half"].reindex(period(rows), fill_value=0.0).to_numpy()
    halves = np.maximum(of_the_year, _of_trends(stage, rows))
    return np.where(rows["table"].isin([tables.FLAT, tables.DATA_INTERFACE]), 0.0, halves)


def is_rounded(stage: Reported, rows: pd.DataFrame) -> np.ndarray:
    """Whether enough figures show that the row's table was rounded so far that a real amount may have become 0."""
    of_the_year = _years(stage)["is_sure"].reindex(period(rows), fill_value=False).to_numpy(bool)
    return (of_the_year | (_of_trends(stage, rows) > _NEGLIGIBLE)) & rows["table"].ne(tables.FLAT).to_numpy()


def _of_trends(stage: Reported, rows: pd.DataFrame) -> np.ndarray:
    halves = _trends(stage)
    return np.array([halves.get(sheet, 0.0) for sheet in tuples(rows, "table", "filing", "gas")], float)


@cached_per_stage
def _years(stage: Reported) -> pd.DataFrame:
    cells = _numbers(stage, (*audited("table"), *audited("background"), tables.SUMMARY))
    whole = _coarseness(cells[cells["table"].ne(tables.SUMMARY)], ["period"])
    single = _coarseness(cells, ["period", "table"])
    # One table may be rounded and the others not.
    coarsest = single["half"].where(single["count"] >= _TELLING, 0.0).groupby(level=0).max()
    half = np.maximum(whole["half"], coarsest.reindex(whole.index, fill_value=0.0))
    return pd.DataFrame(
        {"half": half, "is_sure": (whole["half"] > _NEGLIGIBLE) & (whole["count"] >= _TELLING_IF_COARSE)}
    )


@cached_per_stage
def _trends(stage: Reported) -> dict[Hashable, float]:
    trends = _coarseness(_numbers(stage, (tables.TRENDS,)), ["table", "filing", "gas"])
    return dict(trends["half"][trends["count"] >= _TELLING_IF_COARSE].items())


def _numbers(stage: Reported, names: tuple[str, ...]) -> pd.DataFrame:
    cells = stage.figures.select("emissions", "emissions_co2e", "activity", "ief", *RECOVERY, table=names, numbers=True)
    half = half_units(cells["amount"].to_numpy())
    return cells[["filing", "table", "gas", "amount"]].assign(period=period(cells), half=half)


def _coarseness(cells: pd.DataFrame, by: list[str]) -> pd.DataFrame:
    groups = cells.groupby(by)
    half, count = groups["half"].min(), groups["amount"].nunique()
    of_few = half.clip(upper=0.5 * 10.0**-_FEWEST_DECIMALS)
    return pd.DataFrame({"half": half.where(count >= _TELLING_IF_COARSE, of_few), "count": count})

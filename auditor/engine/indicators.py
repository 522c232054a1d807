"""Indicators by name.

An indicator returns a row for each figure that it can judge, for all Parties and years at once. It starts from
`Figures.select`, whose `id` is the cell that a finding points at, and adds:

- `value`, which the rule's limits judge. A row without one is not judged.
- `..._id` columns, and `other_ids` (a tuple), for the further cells behind the figure. `..._previous_id` is a fact of
  the previous submission.
- `effect`, where it has a meaning: kt CO2 eq reported too much (positive) or too little (negative). With
  `directed` false, it is only a size, as for a step in a series.
- `proportional`, instead: the kt CO2 eq that scale with `value`, from which the effect of crossing a limit follows.
- `corrected`, where the right amount is known, for the revised estimate.
- `explanation_id`, the fact that holds the Party's words on the cell.
- Any other column, for the rule's conditions and its message.

It returns the same columns when it has no rows.
"""

import importlib
import pkgutil
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cache
from types import ModuleType
from typing import Any

import numpy as np
import pandas as pd

from auditor.engine.stages import Reported, stage_of

Compute = Callable[[Any], pd.DataFrame]


@dataclass(frozen=True)
class Indicator:
    name: str
    compute: Compute
    meaning: str
    # Completes "Not run: needs ...".
    needs: str
    # It is judged in the pass that has this stage.
    stage: type[Reported] = Reported
    # Without a fact of one of these measures it has no rows, and is not computed.
    starts_from: tuple[str, ...] = ()


_REGISTERED: dict[str, Indicator] = {}


def register(entry: Indicator) -> None:
    if entry.name in _REGISTERED:
        raise ValueError(f"two indicators are named {entry.name}")
    _REGISTERED[entry.name] = entry


def indicator(needs: str, starts_from: tuple[str, ...] = ()) -> Callable[[Compute], Compute]:
    """Offer a function to the rules under its own name. The first line of its docstring says what `value` is."""

    def decorate(compute: Compute) -> Compute:
        meaning = (compute.__doc__ or "").strip().partition("\n")[0]
        register(Indicator(compute.__name__, compute, meaning, needs, stage_of(compute), starts_from))
        return compute

    return decorate


@cache
def all_indicators() -> dict[str, Indicator]:
    _import_below(importlib.import_module("auditor.subjects"))
    return dict(sorted(_REGISTERED.items()))


def as_rows(stage: Reported, records: Iterable[Mapping[str, Any]], columns: Mapping[str, Any]) -> pd.DataFrame:
    """The row of each record's `id`, with its `value` and the `columns`, which are given with their defaults.

    A record may also name another category, item, measure or gas than its cell has, so that the findings of several
    years merge although their cells differ.
    """
    records = list(records)
    rows = stage.figures.rows(np.array([record["id"] for record in records], dtype="int64"))
    added = {
        name: [record.get(name, own) for record, own in zip(records, rows[name], strict=True)]
        for name in ("category", "item", "measure", "gas")
    }
    defaults = {"value": np.nan, "effect": np.nan, **columns}
    added |= {name: [record.get(name, default) for record in records] for name, default in defaults.items()}
    return rows.assign(**{name: pd.Series(values, dtype=_dtype(defaults.get(name))) for name, values in added.items()})


def _dtype(default: object) -> type:
    return type(default) if isinstance(default, bool | int | float) else object


def _import_below(package: ModuleType) -> None:
    """Indicators register themselves. Views have none, and are slow to import."""
    for module in pkgutil.iter_modules(getattr(package, "__path__", [])):
        if module.name != "view":
            _import_below(importlib.import_module(f"{package.__name__}.{module.name}"))

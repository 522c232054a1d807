"""Uncertainty by Approach 1, from the uncertainties that the team has entered. None is ever assumed."""

import math
from collections.abc import Iterator

import numpy as np
import pandas as pd

from auditor.engine.filing import Filing
from auditor.engine.stages import Reported
from auditor.facts import categories
from auditor.facts.fact import Fact
from auditor.facts.inventory import audited
from auditor.facts.measures import UNCERTAINTIES
from auditor.facts.records import Notice
from auditor.methods.error_propagation import propagate
from auditor.subjects.key_categories.estimates import amounts, estimates
from auditor.subjects.key_categories.result import Uncertainty, UncertaintyRow

_NO_ROW = (
    "This uncertainty was not used, because the analysis has no row with emissions for its category, item and gas.",
    "Use the rows of the uncertainty table in report-tables.xlsx.",
)
_NO_NUMBER = ("This uncertainty was not used, because it is no number of 0 or more.", "For ±5%, enter 5.")


def uncertainty(stage: Reported, filing: Filing, entered: pd.DataFrame) -> tuple[Uncertainty | None, list[Notice]]:
    """`entered` holds the facts of all uncertainties. The notices name those that could not be used."""
    base_year, year, rows = estimates(stage, filing, True)
    usable = {(*row.place, measure): math.nan for row in rows for measure in UNCERTAINTIES}
    unused: dict[tuple[str, str], list[Fact]] = {}
    for fact in _of_filing(entered, filing, year):
        if (name := (fact.category, fact.item, fact.gas, fact.measure)) not in usable:
            unused.setdefault(_NO_ROW, []).append(fact)
        elif fact.value is not None and fact.value >= 0:
            usable[name] = 100 * fact.value
        else:
            unused.setdefault(_NO_NUMBER, []).append(fact)
    notices = [
        Notice(
            severity="warning",
            cause=cause + (f" The same holds for {len(others)} more, down to {others[-1].cell}." if others else ""),
            remedy=remedy,
            **{name: getattr(first, name) for name in ("file", "sheet", "cell", "party")},
        )
        for (cause, remedy), (first, *others) in unused.items()
    ]
    if not rows:
        return None, notices
    base, latest = amounts(rows)
    activity, factor = (np.array([usable[*row.place, measure] for row in rows]) for measure in UNCERTAINTIES)
    result = propagate(base, latest, activity, factor)
    columns = {"activity": activity, "factor": factor, **result._asdict()}
    return Uncertainty(
        base_year=base_year,
        year=year,
        rows=[
            UncertaintyRow(**dict(row), **{name: _known(column[at]) for name, column in columns.items()})
            for at, row in enumerate(rows)
        ],
        missing=int(np.isnan(result.combined).sum()),
        # A missing row makes each sum NaN.
        total_percent=_known(np.sqrt(result.variance.sum())),
        base_year_percent=_known(np.sqrt(propagate(base, base, activity, factor).variance.sum())),
        trend_points=_known(np.sqrt(result.trend_variance.sum())),
    ), notices


def _of_filing(entered: pd.DataFrame, filing: Filing, year: int) -> Iterator[Fact]:
    """An entry for the very year or submission comes last, and so overrules one for all."""
    own = [fact for fact in map(Fact._make, entered.itertuples(index=False)) if fact.party == filing.party.code]
    for fact in sorted(own, key=lambda fact: (pd.notna(fact.year), pd.notna(fact.submission))):
        stated = ((fact.year, year), (fact.submission, filing.submission))
        if categories.is_under(fact.category, *audited("code")) and all(pd.isna(a) or a == b for a, b in stated):
            yield fact


def _known(number: float) -> float | None:
    return float(number) if math.isfinite(number) else None

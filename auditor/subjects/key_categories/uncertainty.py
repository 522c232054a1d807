"""Uncertainty by Approach 1, from the uncertainties that the team has entered. None is ever assumed."""

import math

import numpy as np
import pandas as pd

from auditor.engine.filing import Filing
from auditor.engine.stages import Reported
from auditor.facts.inventory import audited_sectors, sector_of
from auditor.facts.measures import UNCERTAINTIES
from auditor.facts.records import Notice
from auditor.methods.error_propagation import propagate
from auditor.subjects.key_categories.estimates import amounts, estimates
from auditor.subjects.key_categories.result import Uncertainty, UncertaintyRow
from auditor.wording import listing


def uncertainty(stage: Reported, filing: Filing, entered: pd.DataFrame) -> tuple[Uncertainty | None, list[Notice]]:
    """`entered` holds the facts of all uncertainties. One for the very year or submission overrules one for all."""
    (base_year, rows), year = estimates(stage, filing, True), stage.span(filing)[1]
    usable, unused = {(*row.place, measure): math.nan for row in rows for measure in UNCERTAINTIES}, []
    for fact in sorted(entered.itertuples(), key=lambda fact: (pd.notna(fact.year), pd.notna(fact.submission))):
        about = ((fact.party, filing.party.code), (fact.year, year), (fact.submission, filing.submission))
        if sector_of(fact.category) in audited_sectors() and all(pd.isna(said) or said == own for said, own in about):
            if (name := (fact.category, fact.item, fact.gas, fact.measure)) in usable and fact.value >= 0:
                usable[name] = 100 * fact.value
            else:
                unused.append(fact)
    cause = (
        f"Uncertainties that were not used: {len(unused)}, starting with {listing(fact.cell for fact in unused[:9])}."
    )
    remedy = "Each must be a number of 0 or more, for a category, item and gas of the uncertainty table."
    notices = [Notice(severity="warning", cause=cause, remedy=remedy, file=fact.file) for fact in unused[:1]]
    base, latest = amounts(rows)
    activity, factor = (np.array([usable[*row.place, measure] for row in rows]) for measure in UNCERTAINTIES)
    columns = {"activity": activity, "factor": factor, **propagate(base, latest, activity, factor)}
    cells = [{name: _known(column[at]) for name, column in columns.items()} for at in range(len(rows))]
    # A missing row makes each sum NaN.
    found = Uncertainty(
        **{"base_year": base_year, "year": year, "missing": int(np.isnan(columns["combined"]).sum())},
        rows=[UncertaintyRow(**dict(row), **own) for row, own in zip(rows, cells, strict=True)],
        total_percent=_known(np.sqrt(columns["variance"].sum())),
        base_year_percent=_known(np.sqrt(propagate(base, base, activity, factor)["variance"].sum())),
        trend_points=_known(np.sqrt(columns["trend_variance"].sum())),
    )
    return found if rows else None, notices


def _known(number: float) -> float | None:
    return float(number) if math.isfinite(number) else None

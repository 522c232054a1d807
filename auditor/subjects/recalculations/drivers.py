"""Why an emission was recalculated: which of activity, factor and recovery moved."""

import math
from functools import partial

from auditor.engine.filing import SAME, Filing, is_positive, recovery
from auditor.facts import categories
from auditor.facts.equations import equation
from auditor.subjects.recalculations.result import Breakdown, Movement


def _movement(previous: float, latest: float) -> Movement:
    return Movement(previous=previous, latest=latest, moved=not math.isclose(previous, latest, rel_tol=100 * SAME))


def drivers(earlier: Filing, filing: Filing, year: int, category: str, gas: str) -> list[Breakdown]:
    """For the rows of a changed category that have background data in both filings, the largest change first."""
    # Deposits of all kinds of site add up; composted and digested waste, or BOD and COD, do not.
    whole = equation(category, gas).delayed or not categories.is_main(category)
    rows = () if whole else categories.children(category)
    found = [entry for row in rows if (entry := _of_row((earlier, filing), year, row, gas))]
    if not found and (entry := _of_row((earlier, filing), year, category, gas)):
        found = [entry]
    moved = [entry for entry in found if entry.emissions.moved]
    return sorted(moved, key=lambda entry: -abs(entry.emissions.latest - entry.emissions.previous))


def _of_row(both: tuple[Filing, Filing], year: int, category: str, gas: str) -> Breakdown | None:
    own = equation(category, gas)
    old, new = (each.positive(year, category, "emissions", gas=gas) for each in both)
    old_basis, new_basis = (each.entry(year, category, own.activity or "activity") for each in both)
    if not (old and new and old_basis and new_basis):
        return None
    emissions = _movement(old.amount, new.amount)
    recovered = _movement(
        *(sum(entry.amount for entry in recovery(each, year, category) if gas == "CH4") for each in both)
    )
    breakdown = partial(Breakdown, year=year, category=category, gas=gas, emissions=emissions, recovery=recovered)
    if not (is_positive(old_basis) and is_positive(new_basis)):
        return breakdown(activity=None, factor=None)
    activity = _movement(old_basis.amount, new_basis.amount)

    def factor(oxidation: float) -> Movement:
        return _movement(
            (emissions.previous / (1 - oxidation) + recovered.previous) / activity.previous,
            (emissions.latest / (1 - oxidation) + recovered.latest) / activity.latest,
        )

    # A tenth of a change in recovery would otherwise show as a change of the factor.
    oxidised = factor(own.possible_oxidation)
    return breakdown(activity=activity, factor=factor(0) if oxidised.moved else oxidised)

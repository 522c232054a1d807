"""Means, agreement and regressions of the estimates (Ackerman, Moomaw and Taylor, 2003, II.A and II.C)."""

import math
from statistics import correlation, fmean, linear_regression, median, stdev
from typing import get_args

# scipy.stats has both tests ready made, but takes over a second to import.
from scipy.special import fdtrc

from auditor.comparison.landfill import NOT_KNOWN, OTHER_METHOD, TIERS
from auditor.comparison.result import Agreement, Basis, ComparedParty, Estimate, MethodGroup, Regression, Spread
from auditor.comparison.subject import LARGEST

# The paper states no tolerance. This round one picks, per tonne, the four Parties that it says agree.
TOLERANCE = 0.15
BASES: tuple[Basis, ...] = get_args(Basis)
# x and y: the paper's three pairs of figures, then decay.
_PAIRS: tuple[tuple[Estimate, Estimate], ...] = (
    ("submitted", "revised"),
    ("submitted", "calculated"),
    ("calculated", "revised"),
    ("submitted", "decay"),
)
# Values that differ by less than this differ by rounding only.
_SAME = 1e-9


def figures(parties: list[ComparedParty], basis: Basis, estimate: Estimate) -> dict[str, float]:
    found = {party.party: getattr(getattr(party.landfill, basis), estimate) for party in parties}
    return {code: value for code, value in found.items() if value is not None and abs(value) < LARGEST}


def spreads(parties: list[ComparedParty]) -> list[Spread]:
    return [
        Spread(
            basis=basis,
            estimate=estimate,
            parties=len(values),
            mean=fmean(values),
            median=median(values),
            standard_deviation=stdev(values) if len(values) > 1 else None,
        )
        for basis in BASES
        for estimate in get_args(Estimate)
        if (values := list(figures(parties, basis, estimate).values()))
    ]


def agreements(parties: list[ComparedParty]) -> list[Agreement]:
    return [_agreement(parties, basis, x, y) for x, y in _PAIRS for basis in BASES]


def _agreement(parties: list[ComparedParty], basis: Basis, x: Estimate, y: Estimate) -> Agreement:
    across, up = figures(parties, basis, x), figures(parties, basis, y)
    both = [code for code in across if code in up]
    return Agreement(
        basis=basis,
        x=x,
        y=y,
        parties=both,
        agreeing=[code for code in both if math.isclose(across[code], up[code], rel_tol=TOLERANCE)],
        regression=regression([across[code] for code in both], [up[code] for code in both]),
    )


def regression(x: list[float], y: list[float]) -> Regression | None:
    """Least squares of y on x, with the two-sided p of a slope of zero. It needs three points that differ."""
    if len(x) < 3 or not _varies(x) or not _varies(y):
        return None
    slope, intercept = linear_regression(x, y)
    explained, freedom = min(1.0, correlation(x, y) ** 2), len(x) - 2
    return Regression(
        slope=slope,
        intercept=intercept,
        r_squared=explained,
        adjusted_r_squared=1 - (1 - explained) * (len(x) - 1) / freedom,
        p=_f_test(explained, 1, 1 - explained, freedom),
    )


def _f_test(explained: float, its_freedom: int, residual: float, residual_freedom: int) -> float:
    """The p of two sums of squares."""
    ratio = (explained / its_freedom) / (residual / residual_freedom) if residual else math.inf
    return float(fdtrc(its_freedom, residual_freedom, ratio))


def method_groups(parties: list[ComparedParty]) -> list[MethodGroup]:
    def mean(members: list[ComparedParty], basis: Basis) -> float | None:
        values = figures(members, basis, "submitted").values()
        return fmean(values) if values else None

    return [
        MethodGroup(name=name, parties=[party.party for party in members], **{of: mean(members, of) for of in BASES})
        for name, members in _by_method(parties).items()
    ]


def method_p(parties: list[ComparedParty], basis: Basis) -> float | None:
    """How likely chance alone would set the groups' means this far apart. Groups of one Party are not tested."""
    groups = [list(figures(members, basis, "submitted").values()) for members in _by_method(parties).values()]
    groups = [values for values in groups if len(values) > 1]
    if len(groups) < 2 or not any(map(_varies, groups)):
        return None
    pooled = [value for values in groups for value in values]
    between = sum(len(values) * (fmean(values) - fmean(pooled)) ** 2 for values in groups)
    within = sum((len(values) - 1) * stdev(values) ** 2 for values in groups)
    return _f_test(between, len(groups) - 1, within, len(pooled) - len(groups))


def _by_method(parties: list[ComparedParty]) -> dict[str, list[ComparedParty]]:
    emitting = [party for party in parties if party.landfill.kt.submitted is not None]
    return {
        name: members
        for name in (*TIERS, OTHER_METHOD, NOT_KNOWN)
        if (members := [party for party in emitting if party.landfill.method_group == name])
    }


def _varies(values: list[float]) -> bool:
    return not math.isclose(min(values), max(values), rel_tol=_SAME, abs_tol=_SAME)

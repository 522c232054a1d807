"""The table of parameters with their origins, and the years that an impossible one rules out."""

import numpy as np
from numpy.typing import NDArray

from auditor.engine.filing import Filing
from auditor.facts import measures
from auditor.facts.measures import FRACTION, MEASURES
from auditor.reference.decay import BULK
from auditor.subjects.landfill.decay.history import History
from auditor.subjects.landfill.decay.parameters import Parameters, Quantity
from auditor.subjects.landfill.inputs import DEFAULT, DERIVED, Input
from auditor.subjects.landfill.result import DecayParameter, DecayYear
from auditor.wording import listing, year_spans

# These act on the gas of their own year. Any other stays in the stock of carbon for good.
_OF_THE_GAS = ("methane_fraction", "oxidation")
_OF_THE_STOCK = ("k", *_OF_THE_GAS)


def table(history: History, parameters: Parameters) -> list[DecayParameter]:
    left_out = {"composition"} if parameters.materials == [BULK] else set()
    left_out |= {"delay_months"} if parameters.good_practice else set()
    return [
        row
        for name, quantity in parameters.quantities.items()
        if name not in left_out
        for row in _rows(name, quantity, history)
    ]


def ruled_out(history: History, parameters: Parameters) -> dict[int, str]:
    """For each year whose estimate would rest on an impossible figure, a sentence that says so."""
    faulty = {"the amount of waste": np.logical_or.accumulate(np.isin(history.years, history.impossible))}
    for name, quantity in parameters.quantities.items():
        years = np.asarray((quantity.impossible & _in_use(name, history)[:, None, :]).any(axis=(0, 1)))
        what = "the waste composition" if name == "composition" else f"the {measures.label(name)}"
        faulty[what] = years if name in _OF_THE_GAS else np.logical_or.accumulate(years)
    return {
        year: f"No estimate is made, because an impossible value is given for {listing(names)}."
        for position, year in enumerate(history.years)
        if (names := [name for name, years in faulty.items() if years[position]])
    }


def lent(history: History, parameters: Parameters) -> dict[str, tuple[list[int], bool]]:
    """For each parameter, the years that take another year's figure, and whether the choice of that year matters."""
    found = {}
    for name, quantity in parameters.quantities.items():
        years: set[int] = set()
        changes = False
        for by_material, in_use in zip(quantity.inputs, _in_use(name, history), strict=True):
            for series in by_material:
                if taken := [at for at in np.flatnonzero(in_use).tolist() if series[at].lent]:
                    years.update(history.years[at] for at in taken)
                    changes = changes or any(abs(each.value - series[0].value) > 1e-9 for each in series)
        if years:
            found[name] = sorted(years), changes
    return found


def filled_in(
    history: History, parameters: Parameters, rows: list[DecayParameter], years: list[DecayYear]
) -> list[str]:
    """All that the estimate takes from elsewhere than the Party's own figure for that year."""
    filled = [year for year, gaps in zip(history.years, history.filled.T, strict=True) if gaps.any()]
    found = [f"the amounts of waste for {year_spans(filled)}"] if filled else []
    defaults: dict[str, list[str]] = {}
    for row in rows:
        if row.origin == DEFAULT or (row.origin == DERIVED and not _follows_from_own(row, parameters)):
            defaults.setdefault(row.name, []).extend(row.materials if row.name != "composition" else ())
    for name, materials in defaults.items():
        whose = (
            f" of {listing(dict.fromkeys(materials))}" if 0 < len(set(materials)) < len(parameters.materials) else ""
        )
        found.append(f"the {measures.label(name)}{whose}")
    for name, (taken, _) in lent(history, parameters).items():
        found.append(f"the {measures.label(name)} for {year_spans(taken)} (taken from other years)")
    if unknown := [
        row.year for row in years if row.generated is not None and row.recovery in ("assumed", "interpolated")
    ]:
        found.append(f"the recovery for {year_spans(unknown)}")
    return found


def _follows_from_own(row: DecayParameter, parameters: Parameters) -> bool:
    """Shares from tonnages do, and so do the materials' default DOC where they give just the Party's DOC of the mix."""
    defaults = [parameters.carbon[name].value for name in row.materials if name in parameters.carbon]
    borne_out = bool(defaults) and np.allclose([[row.least], [row.most]], defaults, rtol=1e-6)
    return row.name == "composition" or (row.name == "doc" and borne_out)


def held_shares(filing: Filing, history: History) -> list[str]:
    """In the words of `filled_in`, the typed deposits that were shared over the sites as those of an earlier year."""
    if "sheet" not in history.origins:
        return []
    given = {year for site in history.sites for year in filing.years(site, "site_share")}
    typed = (year for year, origin in zip(history.years, history.origins, strict=True) if origin == "sheet")
    held = [year for year in typed if given and year > min(given) and year not in given]
    return [f"the shares of the types of site for {year_spans(held)} (taken from other years)"] if held else []


def _in_use(name: str, history: History) -> NDArray[np.bool_]:
    """By kind of site and year: whether the parameter has any waste to act on."""
    return (history.waste.cumsum(axis=1) if name in _OF_THE_STOCK else history.waste) > 0


def _rows(name: str, quantity: Quantity, history: History) -> list[DecayParameter]:
    """One row for the kinds of site, and then the materials, that share their figures."""
    in_use = _in_use(name, history)
    merged: dict[tuple, tuple[dict[str, list[str]], dict[int, Input], tuple[int, int, int]]] = {}
    for site, code in enumerate(history.sites):
        for material, label in enumerate(quantity.materials):
            by_origin: dict[tuple[str, str], dict[int, Input]] = {}
            for position in np.flatnonzero(in_use[site]).tolist():
                found = quantity.inputs[site][material][position]
                by_origin.setdefault((found.origin, found.source), {})[position] = found
            for origin, inputs in by_origin.items():
                last = (site, material, max(inputs))
                values = tuple(found.value for found in quantity.inputs[site][material])
                key: tuple = (
                    origin,
                    values,
                    quantity.low[site, material].tobytes(),
                    quantity.high[site, material].tobytes(),
                )
                # Industrial waste gives every kind of site shares of its own, which would fill pages.
                key = (origin, (label,), b"", b"") if name == "composition" and origin[0] == DERIVED else key
                users, years, latest = merged.get(key, ({}, {}, last))
                users.setdefault(label, []).append(code)
                merged[key] = users, years | inputs, max(latest, last, key=lambda place: place[2])
    return [_row(name, quantity, history, *parts) for parts in merged.values()]


def _row(
    name: str,
    quantity: Quantity,
    history: History,
    users: dict[str, list[str]],
    inputs: dict[int, Input],
    last: tuple[int, int, int],
) -> DecayParameter:
    in_use = _in_use(name, history)
    latest = quantity.inputs[last[0]][last[1]][last[2]]
    values = [
        quantity.inputs[site][quantity.materials.index(label)][position].value
        for label, codes in users.items()
        for site in map(history.sites.index, codes)
        for position in inputs
        if in_use[site, position]
    ]
    kinds = [code for code in history.sites if any(code in codes for codes in users.values())]
    active = in_use[:, sorted(inputs)].any(axis=1)
    unit, low, high = MEASURES[name].unit, float(quantity.low[last]), float(quantity.high[last])
    for_all = name not in ("composition", "doc") and len(users) == len(quantity.materials)
    return DecayParameter(
        name=name,
        materials=[] if for_all else [material for material in users if material != BULK],
        sites=[] if len(kinds) == active.sum() else kinds,
        years=[history.years[position] for position in sorted(inputs)],
        least=min(values),
        most=max(values),
        low=None if low == high else low,
        high=None if low == high else min(high, 1.0) if unit == FRACTION else high,
        unit=unit,
        origin=latest.origin,
        source=latest.source,
        cells=[entry.place for entry in latest.entries],
    )

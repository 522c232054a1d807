"""Figures that must agree between tables. `agreements.yaml` lists them, and explains its entries."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pandas as pd

from auditor.engine.effects import emissions_resting_on
from auditor.engine.fields import Fields, described
from auditor.engine.indicators import Measured, indicator
from auditor.engine.stages import Reported
from auditor.facts import categories
from auditor.facts.figures import ABSENT, has_key, has_only_keys, period, tuples
from auditor.facts.keys import NOTHING, UNDISCLOSED
from auditor.wording import listing
from auditor.yaml_files import load_beside

_DATA = load_beside(__file__)
_CELLS_NAMED = 4
_WORDS = ("left_name", "right_name", "left_cells", "right_cells")


@dataclass(frozen=True)
class Term:
    table: str | list[str]
    rows: str
    of: list[str]
    times: float = 1.0
    units: Mapping[str, float] = field(default_factory=dict)
    years_before: int = 0
    none_if: Collection[str] = NOTHING


@dataclass(frozen=True)
class Agreement:
    matter: str
    left: dict[str, Any]
    right: dict[str, Any]
    unit: str
    tolerance: float
    worth: float | str
    source: str
    must_be: str = "equal"
    may_be_none: bool = False
    unless_times: float = np.nan
    not_in_name: str = ""
    only_if: dict[str, Any] | None = None


AGREEMENTS = {name: Agreement(**entry) for name, entry in _DATA["agreements"].items()}


class Sides(Fields):
    matter: str = described("What the two figures are about, in the list of those that must agree.")
    tolerance: float = described("The gap that is allowed.")
    left: float = described("The figure that is judged.")
    right: float = described("The figure that it is held against.")
    shared_unit: str = described("The unit of both.")
    left_name: str = described("What the first is, in words, where the two disagree.")
    right_name: str = described("What the second is, likewise.")
    left_cells: str = described("The cells of the first, likewise.")
    right_cells: str = described("The cells of the second, likewise.")


@indicator(needs="the background tables of energy, industry, agriculture or land use", fields=Sides)
def disagreement(stage: Reported) -> Measured:
    """The gap between two figures that must agree, as a share of the second."""
    found = [rows for entry in AGREEMENTS.values() if (rows := _compared(stage, entry)) is not None]
    kinds = {name: object if kind is str else kind for name, (kind, _) in Sides.declared().items()}
    empty: dict[str, Any] = {name: np.empty(0, kind) for name, kind in kinds.items()}
    nothing = stage.figures.rows(np.empty(0, "int64"), **empty).assign(gap=0.0, size=0.0, cites=None)
    rows = pd.concat(found or [nothing], ignore_index=True)
    return Measured(rows, value=rows["gap"], size=rows["size"], cites=rows["cites"])


def _compared(stage: Reported, entry: Agreement) -> pd.DataFrame | None:
    figures = stage.figures
    if (left := _side(stage, entry.left)) is None or (right := _side(stage, entry.right)) is None:
        return None
    both = left.join(right.add_suffix("_right"), how="inner")
    if entry.only_if and (given := _side(stage, entry.only_if)) is not None:
        both = both[given["amount"].reindex(both.index) > 0]
    # A row may hold the figure of another under the same heading, if that has IE on the left alone.
    headings = [(when, key.rpartition(categories.ITEM_SEPARATOR)[0] or key) for when, key in both.index]
    is_elsewhere = both["amount"].eq(0) & ~both["is_none"] & (both["amount_right"] > 0)
    both = both[~is_elsewhere.groupby(pd.Series(headings, both.index, object)).transform("any")]
    both = both[(both["amount_right"] > 0) & ((both["amount"] > 0) | (both["is_none"] & entry.may_be_none))]
    here, there = both["amount"].to_numpy(), both["amount_right"].to_numpy()
    excess = here / there - 1
    gaps = {"equal": np.abs(excess), "at most": excess, "at least": -excess, "reported": 1.0 * (here == 0)}
    gap = gaps[entry.must_be].clip(min=0)
    gap[np.abs(here / there / entry.unless_times - 1) <= entry.tolerance] = np.nan
    rows = figures.rows(np.array([ids[0] for ids in both["facts"]], "int64"), left=here, right=there, gap=gap)
    rows["item"] = rows["item"].str.removesuffix(entry.not_in_name).astype(object)
    failing, size = np.flatnonzero(gap > entry.tolerance), (here - there) / entry.left["sum"][0].get("times", 1)
    if entry.worth == "row":
        size[failing] *= emissions_resting_on(stage, rows["id"][failing]) / np.maximum(here, there)[failing]
    else:
        size *= stage.gwp(rows) if entry.worth == "gas" else entry.worth
    words = np.full((len(_WORDS), len(rows)), "", object)
    for at, (category, item) in zip(failing, tuples(rows.iloc[failing], "category", "item"), strict=True):
        about = {"where": categories.label(category, item), "kind": item.rpartition(categories.ITEM_SEPARATOR)[2]}
        names = [
            side["name"].format(category=categories.label(category), **about) for side in (entry.left, entry.right)
        ]
        words[:, at] = [*names, *(_cells(stage, both[side].iloc[at]) for side in ("facts", "facts_right"))]
    stated = {"matter": entry.matter, "tolerance": entry.tolerance, "shared_unit": entry.unit}
    stated |= dict(zip(_WORDS, words, strict=True))
    return rows.assign(**stated, size=size, cites=(both["facts"] + both["facts_right"]).to_numpy())


def _side(stage: Reported, side: dict[str, Any]) -> pd.DataFrame | None:
    """By period and key: the sum of the terms, whether they say that there is none, and their facts."""
    terms = [rows for term in side["sum"] if (rows := _term(stage, Term(**term))) is not None]
    if not terms:
        return None
    rows = pd.concat(terms)
    groups = rows.groupby(["period", "key"])
    return groups.agg({"is_none": "all", "facts": "sum"}).assign(amount=groups["amount"].sum(skipna=False))


def _term(stage: Reported, term: Term) -> pd.DataFrame | None:
    figures = stage.figures
    ids = figures.ids_in(term.of[:1], term.table)
    places = list(zip(*(figures.column(name)[ids].tolist() for name in ("category", "item")), strict=True))
    matches = {place: match for place in set(places) if (match := re.fullmatch(term.rows, " ".join(place).strip()))}
    if not matches:
        return None
    rows = figures.rows(ids[[place in matches for place in places]])
    keys = {place: " ".join(filter(None, match.groups())) for place, match in matches.items()}
    amount = rows["amount"] * term.times * (rows["unit"].map(term.units).astype(float) if term.units else 1.0)
    factors = [figures.same_figure(rows, own_table=True, measure=measure, gas="") for measure in term.of[1:]]
    for factor in factors:
        amount *= figures.take("amount", factor, np.nan)
    is_key = rows["keys"].ne("") & ~has_key(rows["keys"], *UNDISCLOSED, "NE")
    facts = zip(rows["id"].tolist(), *(np.where(is_key, ABSENT, factor).tolist() for factor in factors), strict=True)
    return pd.DataFrame(
        {
            "period": period(rows) + term.years_before,
            "key": [_DATA["same_as"].get(keys[place], keys[place]) for place in tuples(rows, "category", "item")],
            "amount": amount.mask(is_key, 0.0),
            "is_none": has_only_keys(rows["keys"], frozenset(term.none_if)) | rows["amount"].eq(0),
            "facts": list(facts),
        }
    )


def _cells(stage: Reported, facts: tuple[int, ...]) -> str:
    """As in "Table1.D C15 and C16". Beside numbers, notation keys are not named."""
    column = stage.figures.column
    named = [fact for fact in facts if fact != ABSENT and not np.isnan(column("amount")[fact])] or facts[:1]
    sheets = [None, *column("sheet")[list(named)]]
    cells = [
        f"{sheets[at + 1]} {column('cell')[fact]}" if sheets[at + 1] != sheets[at] else column("cell")[fact]
        for at, fact in enumerate(named)
    ]
    return listing(cells if len(cells) <= _CELLS_NAMED else [*cells[: _CELLS_NAMED - 1], "other cells"]).strip()

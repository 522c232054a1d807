"""The entries of one table of facts that a query needs, resolved as in an audit."""

import math
from contextlib import suppress
from typing import Any, NamedTuple

import pandas as pd

from auditor.facts import categories
from auditor.facts.fact import IDENTITY
from auditor.facts.keys import WITHHELD
from auditor.facts.measures import BLANK
from auditor.facts.records import Cell
from auditor.facts.resolve import FIGURE, with_totals
from auditor.lookups.result import Figure
from auditor.wording import number


class Place(NamedTuple):
    party: str
    submission: int
    year: int
    item: str


class Entry(NamedTuple):
    figure: Figure
    unit: str


def entries_of(facts: pd.DataFrame, category: str, measure: str, gas: str) -> dict[Place, Entry]:
    """Only the rows at and below the category are resolved, which keeps a download of all Parties quick."""
    rows = facts[facts["measure"].eq(measure) & facts["gas"].eq(gas)]
    rows = rows[
        rows["category"].isin([code for code in rows["category"].unique() if categories.is_under(code, category)])
    ]
    if rows.empty:
        return {}
    words = [name for name, dtype in rows.dtypes.items() if dtype == "str"]
    rows = with_totals(rows.astype(dict.fromkeys(words, object)).sort_values(IDENTITY, ignore_index=True))
    places, parts = rows[["file", "sheet", "cell"]].to_numpy().tolist(), rows["parts"].tolist()

    keys = rows["keys"].tolist()

    def terms(at: int) -> list[int]:
        return [term for part in parts[at] for term in terms(part)] if isinstance(parts[at], tuple) else [at]

    best = rows[rows["category"].eq(category)].sort_values("rank", kind="stable").drop_duplicates(FIGURE)
    found = {}
    for row in best.rename(columns={"keys": "notation"}).itertuples():
        is_summed, is_number = isinstance(parts[row.Index], tuple), not math.isnan(row.value)
        figure = Figure(
            year=row.year,
            value=row.value if is_number else None,
            keys=row.notation,
            text="blank" if row.text == BLANK else row.text,
            cells=[Cell(file=places[at][0], sheet=places[at][1], cell=places[at][2]) for at in terms(row.Index)],
            partial=is_number and any(WITHHELD.intersection(keys[at].split(",")) for at in terms(row.Index)),
            remark="Summed here, for no table prints it." if is_summed else _as_typed(row),
        )
        found[Place(row.party, row.submission, row.year, row.item)] = Entry(figure, row.unit)
    return found


def _as_typed(row: Any) -> str:
    """Where the cell looks different, by its unit or its sign, or is no cell of the submission."""
    if row.supplied:
        return "Supplied beside the submission, and not reported in it."
    with suppress(ValueError):
        if not math.isnan(row.value) and not math.isclose(float(row.typed), row.value, rel_tol=1e-9):
            return f"The cell holds {number(float(row.typed), 6)} {row.typed_unit}".strip() + "."
    return ""

"""Which rows add up to which, in tables that divide a row in several ways and leave some totals out."""

from functools import cache, lru_cache

import numpy as np

from auditor.engine.stages import Reported, cached_per_stage
from auditor.facts import categories
from auditor.facts.categories import ITEM_SEPARATOR
from auditor.facts.figures import period
from auditor.facts.measures import GASES

Row = tuple[str, str]
# The way of a sum over subcategories and the Party's own rows. The other ways are the splits, such as "fuel".
BY_ROWS = "rows"


@cached_per_stage
def links(stage: Reported, measures: tuple[str, ...], tables: tuple[str, ...]) -> dict[str, np.ndarray]:
    """Each `term` with its `total` and the `way` of that sum; and each `part` with the `category` that it makes up."""
    figures, found = stage.figures, [_links((), "")]
    ids, periods = figures.ids_in(measures, tables), period(figures.all)
    for (*_, gas), column in figures.grouped(ids, "table", "measure", "gas").items():
        for own in np.split(column, np.flatnonzero(np.diff(periods[column])) + 1):
            rows = zip(figures.column("category")[own].tolist(), figures.column("item")[own].tolist(), strict=True)
            terms, totals, ways, parts, codes = _links(tuple(rows), "CO2" if gas == "CO2" else "")
            found.append((own[terms], own[totals], ways, own[parts], codes))
    return dict(
        zip(("term", "total", "way", "part", "category"), map(np.concatenate, zip(*found, strict=True)), strict=True)
    )


@lru_cache(maxsize=1000)
def _links(rows: tuple[Row, ...], gas: str) -> tuple[np.ndarray, ...]:
    """The same by position among the rows of one column. Most years have the same rows."""
    printed = {row: at for at, row in enumerate(rows)}
    sums, parts, standing = [], [], []
    for at, row in enumerate(rows):
        # A row also stands for those that it is one kind of, if they are left out: gasoline for liquid fuels.
        standing.append((at, row))
        while (wholes := _wholes(row, gas)) and printed.keys().isdisjoint(wholes):
            row = next(iter(wholes))
            standing.append((at, row))
        sums += [(at, printed[whole], way) for whole, way in wholes.items() if whole in printed]
    present = {row for _, row in standing}
    for at, row in standing:
        above: Row | None = row
        while above and (above == row or above not in present):
            if not above[1]:
                parts.append((at, above[0]))
            above = _above(above)
        if above in printed:
            sums.append((at, printed[above], BY_ROWS))
    (terms, totals, ways), (topmost, codes) = (
        np.array(sums, object).reshape(-1, 3).T,
        np.array(parts, object).reshape(-1, 2).T,
    )
    return terms.astype("int64"), totals.astype("int64"), ways, topmost.astype("int64"), codes


def is_own(step: str) -> bool:
    """Whether the Party added this step of an item. The template's steps are gases, or in lower case."""
    return bool(step) and not step[0].islower() and step not in GASES


@cache
def _wholes(row: Row, gas: str) -> dict[Row, str]:
    """The rows that this is one kind of, each with the split. The last two steps may be of different splits."""
    *path, last = row[1].split(ITEM_SEPARATOR)
    if not last or is_own(last) or not categories.is_in_total(last, gas):
        return {}
    wholes = {(row[0], ITEM_SEPARATOR.join(path)): categories.split_of(last) or "kind"}
    if path and categories.split_of(last) and not is_own(path[-1]):
        wholes[row[0], ITEM_SEPARATOR.join([*path[:-1], last])] = categories.split_of(path[-1]) or "kind"
    return wholes


@cache
def _above(row: Row) -> Row | None:
    """The same kind, one subcategory or one of the Party's own rows higher."""
    category, steps = row[0], row[1].split(ITEM_SEPARATOR)
    if own := [at for at, step in enumerate(steps) if is_own(step)]:
        return category, ITEM_SEPARATOR.join(steps[: own[-1]] + steps[own[-1] + 1 :])
    return (above, row[1]) if (above := categories.parent(category)) else None

"""The Party's reasons for NE and IE. An entry of Table 9 or a comment on the cell is one, whatever its words."""

import math
from collections import defaultdict
from typing import NamedTuple

from auditor.engine.describe import comment_on
from auditor.engine.filing import keys_of
from auditor.engine.stages import Reported, cached_per_stage
from auditor.engine.statements import stated_level
from auditor.facts import categories
from auditor.facts.figures import ABSENT, tuples
from auditor.facts.measures import BLANK, RECOVERY
from auditor.subjects.keys.rows import Emission


class Reason(NamedTuple):
    fact: int = ABSENT
    in_table_9: bool = False
    # The kt CO2 eq that it gives as the level of the source.
    stated: float = math.nan


class Table9Entry(NamedTuple):
    id: int
    year: int
    category: str
    gas: str
    stated: float
    # Whether the emissions of its category hold its key, and whether the recovery does.
    beside_emissions: bool
    beside_recovery: bool


def reason_for(stage: Reported, cell: Emission) -> Reason:
    """Table 9's entry for the category or an ancestor, in any year; else the comment on the cell."""
    if entries := _nearest(stage, cell.filing, cell.category, cell.gas, "NE" if "NE" in cell.keys else "IE"):
        # A category may have an entry for each fuel or pool.
        steps, typed = cell.item.casefold().split(categories.ITEM_SEPARATOR), stage.figures.column("typed")
        named = {entry: sum(step in typed[entry.id].casefold() for step in steps) for entry in entries}
        entry = max(entries, key=lambda entry: (entry.year == cell.year, named[entry], entry.stated > 0))
        return Reason(entry.id, True, entry.stated)
    if (comment := comment_on(stage, cell.id)) != ABSENT:
        return Reason(comment, False, stated_level(stage.figures.column("text")[comment]))
    return Reason()


@cached_per_stage
def reason_for_recovery(stage: Reported, filing: int, category: str, key: str) -> int:
    """The fact of Table 9's entry on the flaring or recovery of a row whose CH4 is a number, or ABSENT."""
    ranked = (
        (len(entry.category), entry.year, entry.id)
        for entry in table_9(stage)[filing, key]
        if categories.is_under(category, entry.category) and categories.parent(entry.category)
        if entry.gas in ("", "CH4") and not entry.beside_emissions
    )
    return max(ranked, default=(ABSENT,))[-1]


@cached_per_stage
def _nearest(stage: Reported, filing: int, category: str, gas: str, key: str) -> list[Table9Entry]:
    """The entries of all years that stand nearest to a row. Parties often give one for all its gases."""
    fits = {
        entry: (len(entry.category), entry.gas == gas)
        for entry in table_9(stage)[filing, key]
        if categories.is_under(category, entry.category)
        # An entry for another gas may be about its recovery, or, under the whole sector, about any row.
        if entry.gas in ("", gas)
        or (categories.parent(entry.category) and (entry.beside_emissions or not entry.beside_recovery))
    }
    best = max(fits.values(), default=None)
    return [entry for entry, fit in fits.items() if fit == best]


@cached_per_stage
def table_9(stage: Reported) -> dict[tuple[int, str], list[Table9Entry]]:
    """By filing and key."""
    rows = stage.figures.select("explanation", "allocation")
    rows = rows[~rows["text"].isin(["", BLANK])]
    levels = {text: stated_level(text) for text in set(rows["text"])}
    found = defaultdict(list)
    for filing, item, text, fact, year, category, gas in tuples(
        rows, "filing", "item", "text", *Table9Entry._fields[:4]
    ):
        key, cells = item[:2], stage.filings[filing]
        emitted, *recovered = (
            key in keys_of(cells.entry(year, category, name, gas=gas)) for name in ("emissions", *RECOVERY)
        )
        found[filing, key].append(Table9Entry(fact, year, category, gas, levels[text], emitted, any(recovered)))
    return found

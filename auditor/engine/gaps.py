"""Where a reader could not find or trust a part of a table, a fault of reading must not pass for the Party's."""

from collections import defaultdict

import numpy as np

from auditor.engine.stages import Reported, cached_per_stage
from auditor.facts import categories, tables
from auditor.facts.inventory import SECTORS

_SECTORAL_OF = {name: sector.table for sector in SECTORS.values() for name in sector.background}


def rests_on_a_gap(stage: Reported, facts: list[list[int]], is_identity: bool) -> np.ndarray:
    """For each row, given its facts, whether it sets a figure from such a table against others."""
    beside = _beside_gaps(stage)
    return np.array([(is_identity or len(ids) > 1) and not beside.isdisjoint(ids) for ids in facts], dtype=bool)


@cached_per_stage
def _beside_gaps(stage: Reported) -> set[int]:
    """The facts of the same table and year as a gap, and of its sectoral table, in categories related to its own."""
    columns = [stage.figures.column(name).tolist() for name in ("filing", "table", "year", "category", "measure")]
    # A trend table holds all years.
    places = [(filing, table, table == tables.TRENDS or year) for filing, table, year in zip(*columns[:3], strict=True)]
    gaps = defaultdict(set)
    for place, category, measure in zip(places, *columns[3:], strict=True):
        if measure == "unread":
            gaps[place].add(category)
            if place[1] in _SECTORAL_OF:
                gaps[place[0], _SECTORAL_OF[place[1]], place[2]].add(category)
    return {
        fact
        for fact, (place, category) in enumerate(zip(places, columns[3], strict=True))
        if any(categories.are_related(category, gap) for gap in gaps.get(place, ()))
    }

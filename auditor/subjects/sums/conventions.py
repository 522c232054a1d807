"""Outside waste: the gaps that the tables have by design, and the many gaps that one fault makes."""

import re
from functools import cache

import numpy as np
import pandas as pd

from auditor.engine.effects import emissions_resting_on
from auditor.engine.rule import TOLERANCE
from auditor.engine.stages import Reported
from auditor.facts import categories
from auditor.facts.figures import tuples
from auditor.facts.inventory import WASTE, audited
from auditor.subjects.sums.tree import is_own
from auditor.yaml_files import load_beside

_DATA = load_beside(__file__)
_FIELDS = ("era", "table", "category", "item", "measure", "gas", "against", "side", "ratio")


def is_waste() -> bool:
    """Its few rows form a plain tree, and each of its gaps is worth a finding."""
    return WASTE.code in audited("code")


@cache
def _is_by_design(check: str, *words: str) -> bool:
    place = dict(zip(_FIELDS, words, strict=True))
    return any(all(re.fullmatch(pattern, place[name]) for name, pattern in entry.items()) for entry in _DATA[check])


def worth_asking(stage: Reported, check: str, rows: pd.DataFrame, gap: pd.Series, expected: pd.Series) -> pd.Series:
    """The gaps, with NaN for those that are not judged. `conventions.yaml` gives the reasons."""
    fails = gap > TOLERANCE
    if is_waste() or not fails.any():
        return gap
    usually = fails.groupby([stage.figures.series[rows["id"]], rows["table"], rows["against"]]).transform("mean") >= 0.5
    rows = rows.assign(gap=gap, expected=expected, usually=usually)[fails]
    reported = rows["amount"].fillna(0.0)
    size = (reported - rows["expected"]).abs() * np.abs(rows.get("worth", stage.in_co2e(rows)))
    rows = rows.assign(
        size=size.fillna(rows["gap"] * emissions_resting_on(stage, rows["id"])).round(6),
        era=stage.of_filing(rows, lambda filing: filing.era),
        side=np.where(reported.abs() > rows["expected"].abs(), "above", "below"),
        ratio=(reported / rows["expected"]).map("{:.4g}".format),
        main=rows["category"].map(categories.main_category),
    )
    passed = np.array([_is_by_design(check, *words) for words in tuples(rows, *_FIELDS)], bool)
    passed |= rows["size"] < _DATA["least_size"] * stage.threshold(rows)
    passed |= rows["size"].isna() & (rows["gap"] < _DATA["least_gap"])
    if "other_ids" in rows:
        items = (categories.ITEM_SEPARATOR.join(stage.figures.column("item")[list(ids)]) for ids in rows["other_ids"])
        passed |= rows["usually"] & np.array(
            [any(map(is_own, each.split(categories.ITEM_SEPARATOR))) for each in items]
        )
    # Between equals, the most detailed row comes last.
    ranked = rows[~passed].sort_values(["size", "category", "item"], na_position="first")
    largest = ranked.drop_duplicates(["filing", "year", "table", "against", "main"], keep="last")
    return gap.where(~fails | gap.index.isin(largest.index))

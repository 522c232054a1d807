"""Table 7 against the key categories that the submission's own emissions give."""

from collections.abc import Iterator

import numpy as np

from auditor.engine.fields import Fields, described
from auditor.engine.filing import Filing
from auditor.engine.indicators import Measurement, indicator
from auditor.engine.stages import Reported, table_7
from auditor.facts.categories import NATIONAL, label
from auditor.methods.key_categories import is_key
from auditor.subjects.key_categories.analysis import key_categories
from auditor.subjects.key_categories.result import WITHOUT
from auditor.wording import listing

# Rows within this share of the threshold may fall on either side. It is the band from 95% to 97% of section 4.3.1.
_MARGIN, _NAMED = 0.02, 4


class Disagreement(Fields):
    rows: str = described("The largest of the rows, each with the way in which it differs.")


@indicator(needs="Table 7, and the tables of all sectors", starts_from=("key_category",), fields=Disagreement)
def rows_against_table_7(stage: Reported, filing: Filing) -> Iterator[Measurement]:
    """The number of rows that are clearly key and not marked in Table 7, or marked and clearly not key."""
    (rows, analysis), marks = key_categories(stage, filing), table_7(stage, filing)
    if not (analysis and marks) or analysis.basis != "calculated" or "level" in analysis.coarser:
        return
    rows = sorted(rows, key=lambda row: -row.size)
    kinds = ("level", "trend") if analysis.base_year and not analysis.coarser else ("level",)
    shares = np.array(
        [[row.shares.get(kind + scope, 0.0) for row in rows] for kind in kinds for scope in ("", WITHOUT)]
    )
    surely, perhaps = (sum(is_key(own, analysis.threshold + by) for own in shares) for by in (-_MARGIN, _MARGIN))
    differing = {}
    for row, is_surely, is_perhaps in zip(rows, np.asarray(surely), np.asarray(perhaps), strict=True):
        mark, name = row.table_7 or "", f"{row.gas} from {label(row.category, row.item)}"
        if mark == "no" and is_surely:
            differing[marks[row.place].id] = f"{name} is key but not marked"
        elif not is_perhaps and ("L" in mark or ("trend" in kinds and mark in ("T", "yes"))):
            differing[marks[row.place].id] = f"{name} is marked but not key"
    first, *others = differing or [mark.id for mark in marks.values()]
    names = list(differing.values())
    names[_NAMED:] = [f"{len(names) - _NAMED} more rows differ"] if len(names) > _NAMED + 1 else names[_NAMED:]
    place = {"category": NATIONAL, "item": "", "gas": ""}
    yield Measurement(first, len(differing), Disagreement(rows=listing(names)), tuple(others), place=place)

"""Table 7 against the key categories that the submission's own emissions give."""

from collections.abc import Iterator
from itertools import compress

import numpy as np

from auditor.engine.fields import Fields, described
from auditor.engine.filing import Filing
from auditor.engine.indicators import Measurement, indicator
from auditor.engine.stages import Reported, table_7
from auditor.facts import categories
from auditor.methods.key_categories import is_key
from auditor.subjects.key_categories.analysis import key_categories
from auditor.subjects.key_categories.result import Criterion, KeyCategory, Place
from auditor.wording import listing

# Rows this near to the threshold may fall on either side. The Guidelines give such a band, from 95% to 97% (2006,
# volume 1, section 4.3.1).
_MARGIN = 0.02
_NAMED = 4
# Table 7 leaves out the level in the base year.
_CRITERIA: tuple[Criterion, ...] = ("level", "level without LULUCF", "trend", "trend without LULUCF")


class Disagreement(Fields):
    differences: str = described("The rows that Table 7 lacks or marks needlessly, in sentences.")
    rows: str = described("The names of those rows.")


@indicator(
    needs="Table 7, and the background tables of all sectors", starts_from=("key_category",), fields=Disagreement
)
def rows_against_table_7(stage: Reported, filing: Filing) -> Iterator[Measurement]:
    """The number of rows that are clearly key and not marked in Table 7, or marked and clearly not key."""
    (rows, analysis), marks = key_categories(stage, filing), table_7(stage, filing)
    if not (analysis and marks) or analysis.basis != "calculated" or "level" in analysis.coarser:
        return
    has_trend = analysis.base_year is not None and not analysis.coarser
    criteria = _CRITERIA if has_trend else _CRITERIA[:2]
    surely, perhaps = (_key(rows, criteria, analysis.threshold + margin) for margin in (-_MARGIN, _MARGIN))
    rows = sorted(rows, key=lambda row: -abs(row.latest_kt_co2e))
    unmarked = [row for row in rows if row.table_7 == "no" and row.place in surely]
    marked = [row for row in rows if row.table_7 not in (None, "no") and (has_trend or "L" in (row.table_7 or ""))]
    needless = [row for row in marked if row.place not in perhaps]
    sentences = [f"It does not mark {_named(unmarked)}, which the analysis shows to be key."] if unmarked else []
    sentences += [f"It marks {_named(needless)}, which the analysis does not show to be key."] if needless else []
    cited = [marks[row.place].id for row in unmarked + needless] or [next(iter(marks.values())).id]
    fields = Disagreement(differences=" ".join(sentences), rows=_named(unmarked + needless))
    place = {"category": categories.NATIONAL, "item": "", "gas": ""}
    yield Measurement(cited[0], len(unmarked + needless), fields, cites=tuple(cited[1:]), place=place)


def _key(rows: list[KeyCategory], criteria: tuple[Criterion, ...], threshold: float) -> set[Place]:
    chosen = [is_key(np.array([row.shares.get(name, 0.0) for row in rows]), threshold) for name in criteria]
    return {row.place for row in compress(rows, np.any(chosen, axis=0))}


def _named(rows: list[KeyCategory]) -> str:
    names = [f"{row.gas} from {categories.label(row.category, row.item)}" for row in rows]
    return listing(names if len(names) <= _NAMED + 1 else [*names[:_NAMED], f"{len(names) - _NAMED} more rows"])

"""Sludge that is removed from wastewater, against the sludge that is spread on fields or incinerated."""

import math
from collections import defaultdict
from collections.abc import Iterator

from auditor.engine.fields import described
from auditor.engine.filing import Entry, Filing, ids_of, is_positive, keys_of, says_none, shown
from auditor.engine.stages import Reported, cached_per_stage
from auditor.facts import categories
from auditor.subjects.cross_checks.pairs import Pair, Side, Sides, pair, paired, side
from auditor.wording import listing, number

_ON_SOILS = "3.D.1.b.ii"
_INCINERATED = ("5.C.1.a.ii.4", "5.C.1.b.ii.4")
_OTHER_WASTE = ("5.C.1.a.ii", "5.C.1.b.ii")
_SPREAD = "Sewage sludge applied to soils"


def _removed(filing: Filing, year: int) -> Side | None:
    """The rows that remove sludge; if none does, all rows."""
    rows = {code: entry for code in categories.children("5.D") if (entry := filing.entry(year, code, "sludge_removed"))}
    numbers = {code: entry for code, entry in rows.items() if is_positive(entry)}
    quoted = numbers or dict(list(rows.items())[:1])
    says = listing(f"{shown(entry, 'kt')} in {code}" for code, entry in quoted.items())
    return Side("Sludge removed from wastewater", says, tuple((numbers or rows).values())) if rows else None


@cached_per_stage
def _incinerated(_stage: Reported, filing: Filing) -> dict[int, list[Entry]]:
    """By year, the tonnages in the rows for sludge and in those that the Party named so."""
    found = defaultdict(list)
    for (year, category, item, *_), (waste, *_) in filing.every("activity", under=["5.C.1"]):
        if is_positive(waste) and (not item if category in _INCINERATED else "sludge" in item.casefold()):
            found[year].append(waste)
    return found


class Uses(Sides):
    uses: str = described("The uses of sludge that Tables 3.D and 5.C report.")


@paired(
    needs="sewage sludge applied to soils in Table 3.D, and the sludge removed in Table 5.D",
    starts_from=("nitrogen_applied",),
    fields=Uses,
)
def sludge_from_nowhere(stage: Reported, filing: Filing) -> Iterator[Pair]:
    """1 where Table 3.D spreads sewage sludge or Table 5.C burns some, and Table 5.D removes none; otherwise 0."""
    for year in filing.years(_ON_SOILS, "nitrogen_applied"):
        spread, claim = filing.entries(year, _ON_SOILS, "nitrogen_applied")[0], _removed(filing, year)
        if claim is None:
            continue
        burned, check = _incinerated(stage, filing).get(year, []), side(_SPREAD, spread, "kt N")
        uses = [f"Table 3.D reports {check.says} in sewage sludge applied to soils"] if is_positive(spread) else []
        if burned:
            uses.append(f"Table 5.C reports {number(sum(entry.amount for entry in burned))} kt of sludge incinerated")
        unsupplied = bool(uses) and not is_positive(claim.entries[0])
        if unsupplied and any(keys_of(entry) & {"IE", "C"} for entry in claim.entries):
            yield pair(year, claim, check, math.nan, obstacle="Table 5.D gives no amount.")
        elif uses or spread.is_number or says_none(spread):
            yield pair(year, claim, check, float(unsupplied), Uses(uses=listing(uses)), shows=ids_of(*burned))
        else:
            yield pair(year, claim, check, math.nan, obstacle="Table 3.D gives no amount.")


class Burning(Sides):
    burning: str = described("The entry for sludge in Table 5.C: NO, or not shown.")


@paired(
    needs="a number for the sludge removed in Table 5.D, and sewage sludge applied to soils in Table 3.D",
    starts_from=("nitrogen_applied",),
    fields=Burning,
)
def sludge_to_nowhere(stage: Reported, filing: Filing) -> Iterator[Pair]:
    """1 where Table 5.D removes sludge, and none is spread on fields or incinerated; otherwise 0."""
    for year in filing.years(_ON_SOILS, "nitrogen_applied"):
        spread, claim = filing.entries(year, _ON_SOILS, "nitrogen_applied")[0], _removed(filing, year)
        if claim is None or not is_positive(claim.entries[0]):
            continue
        own = [entry for code in _INCINERATED if (entry := filing.entry(year, code, "activity"))]
        rows = own or [entry for code in _OTHER_WASTE if (entry := filing.entry(year, code, "activity"))]
        is_burned = year in _incinerated(stage, filing) or any("IE" in keys_of(entry) for entry in rows)
        nowhere = (says_none(spread) or spread.keys == "NE") and not is_burned
        burning = "NO" if rows and all(map(says_none, rows)) else "not shown"
        check = side(_SPREAD, spread, "kt N")
        yield pair(year, claim, check, float(nowhere), Burning(burning=burning), shows=ids_of(*rows))

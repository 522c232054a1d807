"""Crop residues, which the waste tables and the agriculture tables both report."""

import re
from collections import defaultdict
from collections.abc import Iterator

from auditor.engine.fields import described
from auditor.engine.filing import Filing, is_positive, keys_of
from auditor.engine.stages import Reported
from auditor.facts import categories
from auditor.subjects.cross_checks.pairs import Pair, Side, Sides, pair, paired, side
from auditor.wording import number

_CROPS = [f"3.F.{crop}" for crop in range(1, 6)]
_FROM_FIELDS = re.compile(r"agri|\bcrops?\b|straw|stubble|prunings?\b|orchard|vineyard|harvest", re.IGNORECASE)
# The row in which crop residues stand if the Party gives them no name.
_OTHER_BIOGENIC = "5.C.2.a.ii"


class Named(Sides):
    is_named: bool = described("Whether the Party gave the row a name.")


@paired(
    needs="the biomass burned in Table 3.F, and the open burning of Table 5.C", starts_from=("activity",), fields=Named
)
def burned_in_both_sectors(stage: Reported, filing: Filing) -> Iterator[Pair]:
    """1 where 5.C burns agricultural or unnamed biogenic waste while 3.F burns crop residues; otherwise 0."""
    added = defaultdict(list)
    for (year, category, item, *_), entries in filing.every("activity", under=["5.C"]):
        if item and is_positive(entries[0]):
            added[year].append((category, item))
    for year in sorted({year for crop in _CROPS for year in filing.years(crop, "activity")}):
        crops = [entry for crop in _CROPS if (entry := filing.entry(year, crop, "activity"))]
        burned = [entry for entry in crops if is_positive(entry)]
        keys = ",".join(sorted(set().union(*map(keys_of, crops)))) or "blank"
        says = f"{number(sum(entry.amount for entry in burned))} kt dry matter" if burned else keys
        check = Side("Crop residues burned in the field, 3.F", says, tuple(burned or crops))
        named = [(code, item) for code, item in added[year] if _FROM_FIELDS.search(item)]
        is_itemised = any(code == _OTHER_BIOGENIC for code, _ in added[year])
        for category, item in named or [(_OTHER_BIOGENIC, "")]:
            if waste := filing.entry(year, category, "activity", item):
                overlaps = bool(burned) and is_positive(waste) and bool(item or not is_itemised)
                claim = side(f"Waste burned in {categories.label(category, item)}", waste, "kt")
                yield pair(year, claim, check, float(overlaps), Named(is_named=bool(item)))

"""The methane recovered in each year, and how well that is known."""

from dataclasses import dataclass, field

import numpy as np

from auditor.engine.filing import Filing
from auditor.facts import tables
from auditor.facts.measures import RECOVERY
from auditor.subjects.landfill import sites
from auditor.subjects.landfill.result import RecoveryOrigin
from auditor.subjects.landfill.sites import LANDFILLS

_WITHHELD = {"C", "NE", "FX", "IE"}


@dataclass(frozen=True)
class Recovery:
    origin: RecoveryOrigin
    total: float = 0.0
    # What is reported for each of the model's kinds of site.
    by_site: dict[str, float] = field(default_factory=dict)

    @property
    def is_known(self) -> bool:
        return self.origin in ("reported", "none")


def recoveries(filing: Filing, years: list[int], kinds: list[str]) -> dict[int, Recovery]:
    stated = {year: found for year in filing.all_years if (found := _stated(filing, year, kinds))}
    known = {year: found.total for year, found in stated.items() if found.is_known and found.total >= 0}

    def unstated(year: int) -> Recovery:
        if not _only_in_trend_table(filing, year):
            # Silence means none, unless recovery had begun.
            return Recovery("assumed" if any(kt for earlier, kt in known.items() if earlier < year) else "none")
        before = max((other for other in stated if other < year), default=None)
        after = min((other for other in stated if other > year), default=None)
        if before not in known or after not in known:
            return Recovery("unknown")
        return Recovery("interpolated", float(np.interp(year, list(known), list(known.values()))))

    return {year: stated.get(year) or unstated(year) for year in years}


def _stated(filing: Filing, year: int, kinds: list[str]) -> Recovery | None:
    def amount(code: str) -> float:
        return sum(entry.amount for entry in sites.recovery(filing, year, code))

    if sites.recovery(filing, year, LANDFILLS):
        return Recovery("reported", amount(LANDFILLS), {code: amount(code) for code in kinds if code != LANDFILLS})
    entries = [entry for measure in RECOVERY if (entry := filing.entry(year, LANDFILLS, measure, gas="CH4"))]
    if not entries:
        return None
    withheld = any(not entry.keys or _WITHHELD & set(entry.keys.split(",")) for entry in entries)
    return Recovery("assumed" if withheld else "none")


def _only_in_trend_table(filing: Filing, year: int) -> bool:
    entries = filing.entries(year, LANDFILLS, "emissions", gas="CH4")
    return bool(entries) and all(entry.table == tables.TRENDS for entry in entries)

"""The methane recovered in each year, and how well that is known."""

from dataclasses import dataclass, field

import numpy as np

from auditor.engine.filing import Entry, Filing, keys_of, recovery
from auditor.engine.stages import Repaired
from auditor.facts import categories, tables
from auditor.facts.keys import NOTHING
from auditor.facts.measures import RECOVERY
from auditor.methods.mass_balance import implied_generation
from auditor.subjects.landfill.inputs import Inputs
from auditor.subjects.landfill.result import RecoveryOrigin
from auditor.subjects.landfill.sites import KINDS, LANDFILLS

RECOVERY_RULE = "recovery-above-limit"


@dataclass(frozen=True)
class Recovery:
    origin: RecoveryOrigin
    total: float = 0.0
    # The numbers of each category that has any.
    rows: dict[str, list[Entry]] = field(default_factory=dict)
    # Those that stand in place of the total.
    keys: frozenset[str] = frozenset()

    @property
    def is_known(self) -> bool:
        return self.origin in ("reported", "none")

    def at(self, category: str) -> float:
        return sum(entry.amount for entry in self.rows.get(category, ()))

    def row_of(self, site: str) -> str:
        """The nearest category whose recovery includes that of a kind of site."""
        return next((code for code in categories.lineage(site) if code in self.rows), LANDFILLS)

    def rows_for(self, kinds: list[str]) -> list[str]:
        """Those kinds of site that have their own recovery; else all landfills, unless only closed sites recover."""
        if own := [site for site in kinds if site in self.rows]:
            return own
        deepest = [code for code in self.rows if code != LANDFILLS and not self.rows.keys() & categories.children(code)]
        elsewhere = deepest and not any(categories.are_related(code, site) for code in deepest for site in kinds)
        return [LANDFILLS] if LANDFILLS in self.rows and not elsewhere else []


def recovery_cap(stage: Repaired, filing: Filing, year: int, site: str) -> float:
    """The share of its generation that the rule lets a kind of site recover."""
    high = stage.limits(RECOVERY_RULE, filing, year, site).high
    return 1.0 if high is None else min(high, 1.0)


def stated_recovery(filing: Filing, year: int) -> Recovery | None:
    """None if the Party says nothing on it."""
    rows = {code: entries for code in KINDS if (entries := recovery(filing, year, code))}
    if LANDFILLS in rows:
        return Recovery("reported", sum(entry.amount for entry in rows[LANDFILLS]), rows)
    entries = [entry for measure in RECOVERY if (entry := filing.entry(year, LANDFILLS, measure, gas="CH4"))]
    # A number that is left was supplied against a filed NO.
    entries = [entry for entry in entries if not entry.is_number]
    keys = frozenset(key for entry in entries for key in keys_of(entry))
    none = keys <= NOTHING and all(entry.keys for entry in entries)
    return Recovery("none" if none else "assumed", 0.0, rows, keys) if entries or rows else None


def stated_generation(inputs: Inputs, year: int, category: str, recovered: float) -> float:
    """What a row's own emission and recovery imply that it generates, as the rule reckons it; NaN without the first."""
    emitted, oxidation = (
        inputs.filing.entry(year, category, "emissions", gas="CH4"),
        inputs.given(year, category, "oxidation"),
    )
    factor = oxidation.value if oxidation and 0 <= oxidation.value < 1 else 0.0
    return float(implied_generation(emitted.amount, recovered, factor)) if emitted else np.nan


def recoveries(filing: Filing, years: list[int]) -> dict[int, Recovery]:
    """With the years on which the Party is silent filled in, as far as they can be."""
    stated = {year: found for year in filing.all_years if (found := stated_recovery(filing, year))}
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


def _only_in_trend_table(filing: Filing, year: int) -> bool:
    entries = filing.entries(year, LANDFILLS, "emissions", gas="CH4")
    return bool(entries) and all(entry.table == tables.TRENDS for entry in entries)

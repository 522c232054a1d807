"""A real submission as a first filing would give it: a few scattered years, rounded to two decimals."""

from random import Random

import pandas as pd

import auditor
from auditor.facts import tables
from benchmarks.planting.submission import Submission

_YEARS, _DECIMALS = range(6, 11), 2


class Thinned(Submission):
    def __init__(self, facts: pd.DataFrame, seed: int) -> None:
        random = Random(f"{seed} {facts['party'].iloc[0]}")
        *earlier, latest = sorted(set(facts.loc[facts["table"].isin(tables.WASTE_TABLES), "year"].tolist()))
        self.years = sorted([*random.sample(earlier, min(random.choice(_YEARS) - 1, len(earlier))), latest])
        self.filed = facts
        super().__init__(rounded(facts[facts["year"].isin(self.years) | facts["year"].isna()]))
        self.is_full_series = len(self.years) in _YEARS

    def retyped(self, edits: dict) -> pd.DataFrame:
        return rounded(super().retyped(edits))

    def new_errors(self) -> list[str]:
        """Those that the whole submission does not get, under any severity."""
        whole, thinned = (auditor.audit(facts).audits[0].findings for facts in (self.filed, self.facts))
        known = {(each.rule, each.category) for finding in whole for each in (finding, *finding.consequences)}
        return [
            each.message for each in thinned if each.severity == "error" and (each.rule, each.category) not in known
        ]


def rounded(facts: pd.DataFrame) -> pd.DataFrame:
    typed = pd.to_numeric(facts["typed"].where(facts["value"].fillna(0).ne(0)), errors="coerce")
    short = typed.round(_DECIMALS)
    facts = facts.copy()
    facts.loc[typed.notna(), "value"] = (short * (facts["value"] / typed).map("{:.12g}".format).astype(float))[
        typed.notna()
    ]
    facts.loc[typed.notna(), "typed"] = short[typed.notna()].map(repr)
    return facts

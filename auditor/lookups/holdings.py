"""All that is loaded, and what can be looked up in it."""

from collections import defaultdict
from collections.abc import Mapping
from functools import cached_property

import pandas as pd

from auditor.facts import categories, tables
from auditor.facts.inventory import audited
from auditor.facts.measures import GASES, MEASURES
from auditor.facts.resolve import ADDITIVE, counts_in_parent, resolved
from auditor.reference import parties

# Words about the files or about other cells, which make no series.
_NO_FIGURES = (
    *("era", "comment", "documentation", "unrecognised", "explanation", "allocation"),
    *("party_name", "region", "annex_i"),
)
# By category, then by measure, the gases; "" stands for none, or for all together.
Offer = dict[str, dict[str, list[str]]]


class Holdings:
    """Tables of facts by the name of their role, such as "previous". The first needs no name."""

    def __init__(self, given: Mapping[str, pd.DataFrame]) -> None:
        self.tables = {role: resolved(facts).query("may_count") for role, facts in given.items() if not facts.empty}

    @cached_property
    def names(self) -> dict[str, str]:
        """The Parties by their codes, in the order of their names."""
        names: dict[str, str] = {}
        for facts in self.tables.values():
            stated = facts[facts["measure"].eq("party_name")]
            names = {code: parties.party(code).name for code in facts["party"].unique()} | names
            names |= dict(zip(stated["party"], stated["text"], strict=True))
        return dict(sorted(names.items(), key=lambda pair: pair[1].casefold()))

    @cached_property
    def offer(self) -> Offer:
        found: dict[str, dict[str, set[str]]] = defaultdict(lambda: defaultdict(set))
        for facts in self.tables.values():
            kinds = facts.loc[~facts["measure"].isin(_NO_FIGURES), ["category", "measure", "gas", "table"]]
            for category, measure, gas, table in kinds.drop_duplicates().to_numpy().tolist():
                for code in _with_totals(category, measure, gas) if table != tables.TRENDS else [category]:
                    found[code][measure].add(gas)
        return {
            code: {name: sorted(found[code][name], key=["", *GASES].index) for name in MEASURES if name in found[code]}
            for code in sorted(found, key=lambda code: (not code.startswith(audited("code")), code))
        }


def _with_totals(category: str, measure: str, gas: str) -> list[str]:
    """The category, and those above it whose total is summed where no table prints it."""
    codes = [category]
    while measure in ADDITIVE and categories.is_under(codes[-1], *audited("main")):
        above = categories.parent(codes[-1])
        if not above or "." not in above or not counts_in_parent(codes[-1], "", measure, gas):
            break
        codes.append(above)
    return codes

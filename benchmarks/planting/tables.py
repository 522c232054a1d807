"""The results, as Markdown tables."""

from collections.abc import Iterable

import pandas as pd
from scipy.stats import binomtest

from benchmarks.planting.kinds import KINDS

SIZES = ("none", "below the threshold", "1 to 10 thresholds", "over 10 thresholds")
_SCORES = ["Planted", "Found", "Named first", "Findings: median", "Over one", "Most"]


def markdown(header: list[str], rows: Iterable[Iterable[object]]) -> str:
    return "\n".join("| " + " | ".join(map(str, row)) + " |" for row in (header, ["---"] * len(header), *rows))


def _scores(plants: pd.DataFrame) -> list[object]:
    found = plants.loc[plants["found"], "findings"]
    counts = [f"{found.median():g}", f"{(found > 1).mean():.0%}", found.max()] if len(found) else ["-"] * 3
    return [len(plants), f"{plants['found'].mean():.0%}", f"{plants['named_first'].mean():.0%}", *counts]


def _grouped(plants: pd.DataFrame, *by: str) -> str:
    rows = ([*key, *_scores(group)] for key, group in plants.groupby(list(by), observed=True))
    return markdown([*(name.capitalize() for name in by), *_SCORES], rows)


def _targets(plants: pd.DataFrame) -> str:
    def row(name: str, group: pd.DataFrame) -> list[object]:
        low, high = binomtest(int(group["found"].sum()), len(group)).proportion_ci(method="wilson")
        planted, _, *rest = _scores(group)
        return [name, planted, f"{group['found'].mean():.1%} ({low:.0%} to {high:.0%})", *rest]

    lone, significant = plants["how"].eq("lone"), plants["significant"]
    carried = plants[~lone & plants["target"]].groupby("kind", observed=True)
    groups = {
        "Lone, all kinds": plants[lone & significant],
        **{f"Carried {kind}, full series": group for kind, group in carried},
        "Carried, all kinds and series": plants[~lone & significant],
    }
    return markdown(["Faults", *_SCORES], (row(name, group) for name, group in groups.items() if len(group)))


def report(records: pd.DataFrame) -> str:
    in_workbooks = records[records["how"].eq("workbook")]
    orders = {"how": ("lone", "carried"), "kind": KINDS, "size": SIZES}
    plants = records.drop(in_workbooks.index).astype({name: pd.CategoricalDtype(list(orders[name])) for name in orders})
    significant, lone = plants["significant"], plants["how"].eq("lone")
    sections = {
        "Lone faults with a significant effect": (plants[significant & lone], "kind"),
        "Carried faults with a significant effect": (plants[significant & ~lone], "kind", "series"),
        "Faults without a significant effect": (plants[~significant], "how", "kind"),
        "By size of effect": (plants, "how", "size"),
        "Planted in the workbooks themselves": (in_workbooks, "kind"),
    }
    parts = {"The targets": _targets(plants)}
    parts |= {title: _grouped(*section) for title, section in sections.items() if len(section[0])}
    return "\n\n".join(f"### {title}\n\n{table}" for title, table in parts.items())

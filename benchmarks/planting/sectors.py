"""Powers of ten and stale copies in the sectors other than waste, carried through the totals and the factors."""

from collections.abc import Iterator
from random import Random

import globalwarmingpotentials
import numpy as np
import pandas as pd

import auditor
from auditor.facts import categories, tables
from auditor.facts.equations import activity_item, counts_in_total
from auditor.facts.inventory import SECTORS
from auditor.sectors import by_sector
from benchmarks.planting.scoring import score

KINDS = ("power of ten", "stale copy")
_ROW, _FIGURE = ["category", "item"], ["table", "category", "item", "measure", "gas"]


def plant_in_sector(facts: pd.DataFrame, sector: str, count: int, seed: int) -> Iterator[dict[str, object]]:
    """`count` significant faults of each kind, one at a time."""
    facts = by_sector(facts, [sector])[sector].reset_index(drop=True)
    name = f"{facts['party'].iloc[0]}-{facts['submission'].iloc[0]}"
    random, inputs = Random(f"{seed} {name} {sector}"), _inputs(facts, sector)
    filed = auditor.audit(facts, sectors=sector).audits[0].findings
    powers = 10.0 ** np.array(random.choices((-3, -2, -1, 1, 2, 3), k=len(inputs)))
    for kind, planted in zip(KINDS, (inputs["value"] * powers, inputs["year_before"]), strict=True):
        cells = inputs.assign(planted=planted, thresholds=(planted - inputs["value"]).abs() * inputs["weight"])
        cells = list(cells[cells["thresholds"] > 1].itertuples())
        for cell in random.sample(cells, min(count, len(cells))):
            findings = auditor.audit(_carried(facts, cell), sectors=sector).audits[0].findings
            # Several tables print the number of animals, and the fault is carried into each.
            same = np.all([facts[name].eq(getattr(cell, name)) for name in ("year", *_FIGURE[1:])], axis=0)
            same = facts[same & facts["table"].isin(SECTORS[sector].background)]
            result = score(filed, findings, set(zip(same["file"], same["sheet"], same["cell"], strict=True)))
            shown = ("year", "sheet", "cell", *_FIGURE[1:], "value", "planted", "thresholds")
            yield {
                **{"submission": name, "sector": sector, "kind": kind, "found": result.found, "listed": result.listed},
                **{column: getattr(cell, column) for column in shown},
                "raised": "; ".join(f"{finding.severity} {finding.rule}" for finding in result.raised),
            }


def _inputs(facts: pd.DataFrame, sector: str) -> pd.DataFrame:
    """The amounts that a person types. `weight` is the thresholds of significance that one unit stands for."""
    cells = facts[facts["table"].isin(SECTORS[sector].background) & facts["measure"].isin(("activity", "emissions"))]
    cells = cells[cells["value"].fillna(0).ne(0)]
    figures = set(zip(*(cells[name] for name in _FIGURE[1:]), strict=True))
    totals = {(*above, *figure[2:]) for figure in figures for above in categories.rows_including(*figure[:2])}
    report = "AR5" if facts["text"][facts["measure"].eq("era")].iloc[0] == tables.CRT else "AR4"
    gwps = globalwarmingpotentials.data[f"{report}GWP100"] | {"CO2": 1}
    cells = cells.assign(
        gwp=[
            gwps.get(gas.replace("-", ""), 0) * counts_in_total(category, gas) * categories.is_in_total(item, gas)
            for category, item, gas in zip(cells["category"], cells["item"], cells["gas"], strict=True)
        ]
    )
    cells = cells[[figure not in totals for figure in zip(*(cells[name] for name in _FIGURE[1:]), strict=True)]]
    resting = (cells["value"] * cells["gwp"]).groupby(
        [cells["year"], cells["category"], cells["item"].map(activity_item)]
    )
    per_unit = np.where(cells["measure"].eq("activity"), resting.transform("sum") / cells["value"], cells["gwp"])
    national = facts[facts["measure"].eq("national_total")].groupby("year")["value"].first()
    earlier = cells.assign(year=cells["year"] + 1).drop_duplicates(["year", *_FIGURE]).set_index(["year", *_FIGURE])
    cells = cells.assign(weight=np.abs(per_unit) / cells["year"].map((0.0005 * national).clip(upper=500)))
    return cells.join(earlier["value"].rename("year_before"), on=["year", *_FIGURE])


def _carried(facts: pd.DataFrame, cell: tuple) -> pd.DataFrame:
    """As the reporting software would give it: every total follows, and every factor that rests on one."""
    year = facts[facts["year"].eq(cell.year) & facts["value"].notna()]
    rows = pd.MultiIndex.from_frame(year[_ROW])
    changed = {(cell.category, cell.item), *categories.rows_including(cell.category, cell.item)}
    is_term = rows.isin(changed) & year["measure"].eq(cell.measure) & year["gas"].eq(cell.gas)
    in_co2e = rows.isin(changed) & year["measure"].eq("emissions_co2e") & year["gas"].isin((cell.gas, ""))
    values = year["value"] + (cell.planted - cell.value) * (is_term + in_co2e * cell.gwp)
    growth = (values / year["value"])[is_term].groupby([year["category"], year["item"]]).first()
    if cell.measure == "activity":
        growth, rows = 1 / growth, pd.MultiIndex.from_arrays([year["category"], year["item"].map(activity_item)])
    is_factor = year["measure"].eq("ief") & (year["gas"].eq(cell.gas) | (cell.measure == "activity"))
    values *= np.where(is_factor, growth.reindex(rows).fillna(1.0), 1.0)
    values = values[values.ne(year["value"]) & np.isfinite(values)]
    typed = pd.to_numeric(year["typed"][values.index], errors="coerce") * values / year["value"][values.index]
    facts = facts.copy()
    facts.loc[values.index, "value"], facts.loc[values.index, "typed"] = values, typed.map(repr)
    return facts

"""How far the key categories agree with Table 7.

    python -m benchmarks.key_categories SUBMISSION... [--rows]

Each SUBMISSION is a folder of workbooks. A row of Table 7 agrees if it is marked exactly where it is key by level or by
trend, with or without LULUCF. Most rows are empty or small, so the rows that are key on either side are counted apart.
The last column repeats the trend by equation 4.2 of the 2019 Refinement, which ranks by the absolute change alone.
"""

import argparse
from pathlib import Path

import numpy as np
import pandas as pd

import auditor
from auditor.engine.passes import stages
from auditor.engine.stages import table_7
from auditor.facts.inventory import SECTORS, auditing
from auditor.methods.key_categories import is_key, shares
from auditor.sectors import of_the_whole
from auditor.subjects.key_categories.analysis import key_categories
from auditor.subjects.key_categories.result import WITHOUT, KeyCategory, Place


def compared(facts: pd.DataFrame) -> pd.DataFrame:
    """For each row of Table 7, its marks and the criteria by which it is key. Empty if the two cannot be compared."""
    with auditing(*SECTORS):
        [(stage, _)] = stages(of_the_whole(facts))
        (rows, analysis), marks = key_categories(stage, stage.filings[0]), table_7(stage, stage.filings[0])
    if not analysis or analysis.basis != "calculated" or analysis.coarser:
        return pd.DataFrame()
    key = {kind: {row.place for row in rows if {kind, kind + WITHOUT} & {*row.criteria}} for kind in ("level", "trend")}
    key["refined"] = _by_change(rows) | _by_change([row for row in rows if not row.category.startswith("4")])
    table = {place: {"marks": mark.text} | {kind: place in key[kind] for kind in key} for place, mark in marks.items()}
    return pd.DataFrame.from_dict(table, orient="index")


def _by_change(rows: list[KeyCategory]) -> set[Place]:
    changes = shares(np.array([row.latest_kt_co2e - (row.base_kt_co2e or 0) for row in rows]))
    return {row.place for row, key in zip(rows, is_key(changes, 0.95), strict=True) if key}


def differing(table: pd.DataFrame) -> pd.Series:
    return table["marks"].ne("no") != (table["level"] | table["trend"])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("submissions", nargs="+", type=Path)
    parser.add_argument("--rows", action="store_true", help="also list the rows that differ")
    options = parser.parse_args()
    print("| Submission | Rows | Agree | Key on either side | Differ | Differ in L | In T | In T, by the Refinement |")
    print("|---|---|---|---|---|---|---|---|")
    for path in options.submissions:
        table = compared(auditor.read(path, sectors="all"))
        if table.empty:
            print(f"| {path.stem} | Table 7 or the base year's workbook is missing |")
            continue
        differs, marks = differing(table), table["marks"].str
        kinds = (("L", "level"), ("T", "trend"), ("T", "refined"))
        counts = [(marks.contains(letter) != table[kind]).sum() for letter, kind in kinds]
        either = (differs | table["marks"].ne("no")).sum()
        cells = (path.stem, len(table), f"{1 - differs.mean():.1%}", either, differs.sum(), *counts)
        print("|", " | ".join(map(str, cells)), "|")
        if options.rows:
            print(table[differs].to_string())


if __name__ == "__main__":
    main()

"""Time reading back extracts of growing size: python -m benchmarks.extracts SUBMISSION [--facts N...]

The submission's facts are repeated under made-up Parties, each with other numbers. docs/measurements.md has results.
"""

import argparse
import string
import tempfile
from itertools import product
from pathlib import Path

import pandas as pd

import auditor
from auditor.documents.facts_file import as_csv
from auditor.readers import limits
from benchmarks.bulk import BASELINE, cost
from benchmarks.speed import measure

READ = "import sys, auditor; assert len(auditor.read(sys.argv[1])) == int(sys.argv[2])"


def multiplied(facts: pd.DataFrame, count: int) -> pd.DataFrame:
    copies = []
    codes = ("X" + "".join(pair) for pair in product(string.ascii_uppercase, repeat=2))
    for number, code in zip(range(-(-count // len(facts))), codes, strict=False):
        values = facts["value"] * (1 + number / 997)
        typed = facts["typed"].mask(values.notna(), values.map(repr))
        copies.append(facts.assign(party=code, value=values, typed=typed, file=code + facts["file"]))
    return pd.concat(copies, ignore_index=True)[:count]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("submission", type=Path)
    parser.add_argument("--facts", type=int, nargs="+", default=[limits.FACTS // 4, limits.FACTS])
    options = parser.parse_args()
    facts = auditor.read(options.submission)
    print("| Facts | File, MB | CPU, s | Times `pandas.read_csv` | Peak MB |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as scratch:
        path = Path(scratch, "facts.csv")
        for count in options.facts:
            size = path.write_bytes(as_csv(multiplied(facts, count)))
            baseline, usage = measure("-c", BASELINE, path), measure("-c", READ, path, count)
            ratio = cost(usage) / cost(baseline)
            print(f"| {count:,} | {size / limits.MB:.0f} | {cost(usage):.0f} | {ratio:.0f} | {usage.megabytes:,.0f} |")


if __name__ == "__main__":
    main()

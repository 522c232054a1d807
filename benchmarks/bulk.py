"""Time `check` and `compare` on downloads of the UNFCCC Data Interface: python -m benchmarks.bulk FILE [FILE...]

The exit status is 1 if a command takes more than 30 seconds of CPU or 1.5 GB. docs/measurements.md has results.
"""

import argparse
import math
import tempfile
from pathlib import Path

from benchmarks.speed import Usage, medians

BASELINE = "import sys, pandas; pandas.read_csv(sys.argv[1], dtype=str, keep_default_na=False)"
SECONDS, MEGABYTES = 30, 1500


def cost(usage: Usage) -> float:
    """CPU time, which other work on the machine disturbs less; the clock's where the system gives none."""
    return usage.seconds if math.isnan(usage.cpu_seconds) else usage.cpu_seconds


def report(download: Path, scratch: Path, rounds: int) -> bool:
    """Print a row for each command, and return whether all kept within the limits."""
    commands = {
        "pandas.read_csv": ["-c", BASELINE, download],
        "auditor check": ["-m", "auditor", "check", download, "--fail-on", "never"],
        "auditor compare": ["-m", "auditor", "compare", download, "--out", scratch],
    }
    typical = medians(commands, rounds)
    for name, usage in typical.items():
        ratio = cost(usage) / cost(typical["pandas.read_csv"])
        print(
            f"| {download.name} | {name} | {usage.seconds:.1f} | {usage.cpu_seconds:.1f} | {ratio:.1f} "
            f"| {usage.megabytes:.0f} |"
        )
    return not any(cost(usage) > SECONDS or usage.megabytes > MEGABYTES for usage in typical.values())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("downloads", nargs="+", type=Path, metavar="FILE")
    parser.add_argument("--rounds", type=int, default=3, help="the median of so many runs counts")
    options = parser.parse_args()
    print("| File | Command | Clock, s | CPU, s | Times the baseline | Peak MB |\n|---|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as scratch:
        within = [report(download, Path(scratch), options.rounds) for download in options.downloads]
    if not all(within):
        raise SystemExit(f"A command took more than {SECONDS} s or {MEGABYTES} MB.")


if __name__ == "__main__":
    main()

"""Time whole processes beside a baseline: python -m benchmarks.speed SUBMISSION [SUBMISSION...]

Each SUBMISSION is a folder of workbooks. docs/measurements.md gives the method and the results.
"""

import argparse
import itertools
import os
import platform
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
import zipfile
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import psutil

from benchmarks.app_speed import waits

BASELINE = """
import pathlib, sys, pandas
sheets = ["Table5", "Table5.A", "Table5.B", "Table5.C", "Table5.D", "Summary2", "Table7", "Table9"]
for path in sorted(pathlib.Path(sys.argv[1]).glob("*.xlsx")):
    pandas.read_excel(path, sheet_name=sheets, header=None, engine="openpyxl")
"""
WHOLE_BASELINE = """
import pathlib, sys, pandas
for path in sorted(pathlib.Path(sys.argv[1]).glob("*.xlsx")):
    pandas.read_excel(path, sheet_name=None, header=None, engine="calamine")
"""
# The year of submission in the stamp of a CRF or a CRT.
_STAMP = re.compile(rb"(?<=Submission )20\d\d|(?<=-CRT-)20\d\d")


class Usage(NamedTuple):
    seconds: float
    cpu_seconds: float
    megabytes: float


def measure(*arguments: object, watched: bool = True) -> Usage:
    """Run Python to its end. CPU time comes from the system, which on Windows does not give it."""
    with tempfile.TemporaryFile() as errors, ThreadPoolExecutor(1) as watcher:
        before, start = os.times(), time.perf_counter()
        process = subprocess.Popen([sys.executable, *map(str, arguments)], stdout=subprocess.DEVNULL, stderr=errors)
        peak = watcher.submit(_peak_bytes if watched else lambda _: 0, process)
        failed = process.wait()
        seconds, after = time.perf_counter() - start, os.times()
        if failed:
            errors.seek(0)
            raise SystemExit(f"A run failed, so its time means nothing:\n{errors.read().decode(errors='replace')}")
        cpu_seconds = after.children_user + after.children_system - before.children_user - before.children_system
        return Usage(seconds, cpu_seconds or float("nan"), peak.result() / 1e6)


def _peak_bytes(process: subprocess.Popen[bytes]) -> int:
    """The most memory that the process and its descendants held at one time."""
    peak, family = 0, []
    for sample in itertools.count():
        if process.returncode is not None:
            break
        with suppress(psutil.Error):
            # Finding the descendants takes far longer than asking for their memory.
            if sample % 5 == 0:
                family = [parent := psutil.Process(process.pid), *parent.children(recursive=True)]
            peak = max(peak, sum(member.memory_info().rss for member in family))
        time.sleep(0.02)
    return peak


def commands(folder: Path, scratch: Path, sector: str) -> dict[str, list[object]]:
    return {
        "auditor check": ["-m", "auditor", "check", folder, "--sector", sector, "--fail-on", "never"],
        "auditor audit": ["-m", "auditor", "audit", folder, "--sector", sector, "--out", scratch / "out"],
    }


def medians(runs: dict[str, list[object]], rounds: int) -> dict[str, Usage]:
    """The commands take turns, so that a change in the machine's load hits them all."""
    samples = [{name: measure(*arguments, watched=False) for name, arguments in runs.items()} for _ in range(rounds)]
    usages = {
        name: Usage(*map(statistics.median, zip(*(each[name] for each in samples), strict=True))) for name in runs
    }
    # In a run of its own, for the watching would take a core from the workers.
    return {name: usage._replace(megabytes=measure(*runs[name]).megabytes) for name, usage in usages.items()}


def multiply(folder: Path, target: Path, times: int) -> None:
    """Copies of a submission, each stamped with another year of submission. Identical files would be read once."""
    for step in range(times):
        (target / str(step)).mkdir(parents=True)
        for source in sorted(folder.glob("*.xlsx")):
            _restamp(source, target / str(step) / source.name, step)


def _restamp(source: Path, target: Path, years: int) -> None:
    with zipfile.ZipFile(source) as original, zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as copy:
        for name in original.namelist():
            content = original.read(name)
            if b"Submission 20" in content or b"-CRT-20" in content:
                content = _STAMP.sub(lambda year: b"%d" % (int(year[0]) + years), content)
            copy.writestr(name, content)


def beside_the_baseline(folder: Path, scratch: Path, rounds: int, sector: str) -> Iterator[str]:
    baseline = BASELINE if sector == "waste" else WHOLE_BASELINE
    runs = {"baseline": ["-c", baseline, folder], **commands(folder, scratch, sector)}
    # Fills the caches of bytecode, fonts and files, as any second run finds them.
    measure(*runs["auditor audit"])
    if not list(scratch.glob("out/*/report.pdf")):
        raise SystemExit("No PDF was written, so the time of `auditor audit` would be too short. Install Pango.")
    usages = medians(runs | {"auditor --help": ["-m", "auditor", "--help"]}, rounds)
    yield f"\n### {folder.name}, {len(list(folder.glob('*.xlsx')))} workbooks\n"
    yield "| Process | Seconds | Share of the baseline | CPU seconds | Peak MB |\n|---|---|---|---|---|"
    for name, usage in usages.items():
        share = usage.seconds / usages["baseline"].seconds
        yield f"| {name} | {usage.seconds:.2f} | {share:.3f} | {usage.cpu_seconds:.2f} | {usage.megabytes:.0f} |"
    if not (waited := waits(folder, rounds, sector)):
        yield "\nThe app was not timed, for lack of Chromium, Chrome or Edge."
        return
    yield "\n| In the app | Seconds | Share of the baseline |\n|---|---|---|"
    for name, seconds in waited.items():
        yield f"| {name} | {seconds:.2f} | {seconds / usages['baseline'].seconds:.3f} |"


def growth(folder: Path, scratch: Path, times: int, sector: str) -> Iterator[str]:
    multiply(folder, scratch / "copies", times)
    shutil.rmtree(scratch / "out")
    once, many = (
        medians(commands(path, scratch, sector), 1) for path in (scratch / "copies" / "0", scratch / "copies")
    )
    if len(list(scratch.glob("out/*/report.pdf"))) != times:
        raise SystemExit("The copies were not audited as separate submissions.")
    yield f"\n### {times} times {folder.name}\n"
    yield "| Process | Seconds | Growth | CPU seconds | Growth | Peak MB | Growth |\n|---|---|---|---|---|---|---|"
    for name, usage in many.items():
        cells = (f"{large:.0f} | {large / small:.1f}x" for small, large in zip(once[name], usage, strict=True))
        yield f"| {name} | {' | '.join(cells)} |"


def main() -> None:
    parser = argparse.ArgumentParser(description="Time the auditor beside pandas.read_excel on the same workbooks.")
    parser.add_argument("folders", nargs="+", type=Path, metavar="SUBMISSION", help="a folder of .xlsx workbooks")
    parser.add_argument("--rounds", type=int, default=3, help="the median of so many runs counts")
    parser.add_argument("--times", type=int, default=10, help="copies of the first submission; 1 skips that part")
    parser.add_argument("--sector", choices=["waste", "all"], default="waste", help="all has a baseline of its own")
    options = parser.parse_args()
    print(f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}")
    for folder in options.folders:
        if not list(folder.glob("*.xlsx")):
            parser.error(f"{folder} holds no .xlsx workbook")
        with tempfile.TemporaryDirectory() as scratch:
            print(*beside_the_baseline(folder, Path(scratch), options.rounds, options.sector), sep="\n", flush=True)
            if options.times > 1 and folder == options.folders[0]:
                print(*growth(folder, Path(scratch), options.times, options.sector), sep="\n", flush=True)


if __name__ == "__main__":
    main()

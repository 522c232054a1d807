"""The parts of the speed benchmark that could make its figures wrong. No test here depends on a time."""

from pathlib import Path

import pytest

import auditor
from benchmarks import speed

CLEAN = Path(__file__).parents[2] / "sample_submissions" / "clean"


def test_copies_are_separate_submissions_with_the_same_figures(tmp_path):
    speed.multiply(CLEAN, tmp_path, 2)
    original = auditor.read(sorted(CLEAN.glob("*.xlsx")))
    sums = auditor.read(tmp_path).groupby("submission")["value"].sum()
    assert sums.to_dict() == pytest.approx(dict.fromkeys((2025, 2026), original["value"].sum()))


def test_a_failed_run_is_not_timed():
    with pytest.raises(SystemExit, match="out of luck"):
        speed.measure("-c", "raise ValueError('out of luck')")


def test_memory_is_that_of_all_processes_together_in_megabytes():
    inner = "import time; held = b'x' * 100_000_000; time.sleep(1)"
    outer = f"import subprocess, sys; held = b'x' * 100_000_000; subprocess.run([sys.executable, '-c', {inner!r}])"
    assert 200 < speed.measure("-c", outer).megabytes < 270

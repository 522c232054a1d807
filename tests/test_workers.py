"""Calls in other processes give what they would give here, whatever becomes of the worker."""

import os
import subprocess
import sys
import time
from functools import partial

import pytest

from auditor import workers


@pytest.fixture(autouse=True)
def started(monkeypatch):
    processes, popen = [], subprocess.Popen
    monkeypatch.setattr(workers, "_spare_cores", lambda: 2)
    monkeypatch.setattr(subprocess, "Popen", lambda *a, **k: processes.append(popen(*a, **k)) or processes[-1])
    yield processes
    assert all(process.returncode is not None for process in processes)


def once_begun(results):
    """Iterating at once would make the first call here."""
    time.sleep(0.2)
    return list(results)


def test_results_come_in_order_and_from_another_process():
    calls = [os.getpid, partial(print, "noise", flush=True), *(partial(pow, n, 2) for n in range(9))]
    with workers.beside(calls) as results:
        pid, _, *squares = once_begun(results)
    assert pid != os.getpid()
    assert squares == [0, 1, 4, 9, 16, 25, 36, 49, 64]


def test_the_calls_of_a_worker_that_dies_are_made_here():
    dies_elsewhere = partial(eval, f"'here' if (os := __import__('os')).getpid() == {os.getpid()} else os._exit(1)", {})
    with workers.beside([dies_elsewhere, partial(abs, -1), lambda: "no pickle"]) as results:
        assert once_begun(results) == ["here", 1, "no pickle"]


def test_a_worker_that_stands_by_is_taken_over_with_its_module_loaded(started):
    has_module = partial(eval, "'colorsys' in __import__('sys').modules, __import__('os').getpid()", {})
    with workers.standing_by("colorsys"), workers.beside([has_module, partial(abs, -1)]) as results:
        assert once_begun(results) == [(True, started[0].pid), 1]
    assert len(started) == 1


def test_a_worker_that_nobody_takes_over_is_ended(started):
    with workers.standing_by("no_such_module"), workers.beside([os.getpid], processes=0) as results:
        assert list(results) == [os.getpid()]
    assert started[0].returncode is not None


def test_a_fault_is_raised_in_the_caller():
    with workers.beside([partial(int, "x")]) as results, pytest.raises(ValueError, match="invalid literal"):
        once_begun(results)


def test_an_interruption_ends_a_busy_worker(started):
    with pytest.raises(KeyboardInterrupt), workers.beside([partial(time.sleep, 600)]):
        raise KeyboardInterrupt
    assert len(started) == 1


def test_a_worker_can_be_ended_at_any_moment_of_its_start(started):
    for step in range(12):
        with workers.on_call(os.getpid):
            time.sleep(step * 0.004)
    assert len(started) == 12


@pytest.mark.parametrize(("name", "value"), [("frozen", True), ("executable", "EXCEL.EXE"), ("executable", None)])
def test_a_host_program_is_never_started(monkeypatch, started, name, value):
    monkeypatch.setattr(sys, name, value, raising=False)
    with workers.beside([os.getpid]) as results:
        assert list(results) == [os.getpid()]
    assert not started


def test_a_worker_on_call_serves_one_call_after_another(started):
    with workers.on_call(partial(int, "a failed preparation")) as hand_over:
        pids = [hand_over(os.getpid)() for _ in range(2)]
        with pytest.raises(ValueError, match="invalid literal"):
            hand_over(partial(int, "x"))()
        started[0].kill()
        started[0].wait()
        assert hand_over(os.getpid)() == os.getpid()
    assert pids[0] == pids[1] != os.getpid()


def test_an_interruption_ends_a_worker_on_call():
    with pytest.raises(KeyboardInterrupt), workers.on_call(partial(time.sleep, 600)) as hand_over:
        hand_over(os.getpid)
        raise KeyboardInterrupt

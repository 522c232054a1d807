import os
import subprocess
import sys
import time
from functools import partial
from pathlib import Path

import psutil
import pytest

import auditor
from auditor import audits, workers
from auditor.engine.passes import run_rules
from auditor.render import pdf

WHOLE_INVENTORY = Path(__file__).parents[1] / "sample_submissions" / "faulty"
SLEEP = partial(time.sleep, 600)


def test_results_come_in_order_and_from_another_process(with_workers):
    calls = [partial(time.sleep, 0.1), os.getpid, *(partial(pow, n, 2) for n in range(9))]
    with workers.run_in_workers(calls, 2) as results:
        _, pid, *squares = results
    assert pid != os.getpid()
    assert squares == [0, 1, 4, 9, 16, 25, 36, 49, 64]


def test_the_python_api_starts_no_process(monkeypatch):
    monkeypatch.setattr(workers, "cores", lambda: 2)
    with workers.run_in_workers([os.getpid], 2) as results:
        assert list(results) == [os.getpid()]


def test_a_fault_or_a_lack_of_memory_is_raised_in_the_caller(with_workers):
    with workers.process_pool(1) as submit:
        with pytest.raises(ValueError, match="invalid literal"):
            submit(partial(int, "x"))()
        with pytest.raises(MemoryError):
            submit(partial(bytes, 2**60))()


def test_a_killed_worker_gives_a_message_and_costs_only_the_pdf(with_workers):
    with workers.process_pool(1) as submit:
        worker = psutil.Process(submit(os.getpid)())
        waiting = submit(SLEEP)
        # More than a pipe holds, as is a workbook from an archive.
        submit(partial(len, bytes(1_000_000)))
        worker.kill()
        with pytest.raises(workers.WorkerError, match="ran out of memory"):
            waiting()
        assert "report.pdf was not written" in str(pdf.add_pdf({}, submit(os.getpid)))


@pytest.mark.parametrize("seconds", [0, 0.3])
@pytest.mark.parametrize("call", [SLEEP, partial(bytes, 1_000_000), partial(len, bytes(1_000_000))])
def test_an_interruption_ends_workers_that_start_work_send_or_receive(call, seconds, with_workers):
    with pytest.raises(KeyboardInterrupt), workers.run_in_workers([call] * 200, 2):
        time.sleep(seconds)
        raise KeyboardInterrupt


def test_a_worker_does_not_outlive_a_caller_that_is_killed():
    script = (
        "import os; from auditor import workers; workers.cores = lambda: 2\n"
        "with workers.allowed(), workers.process_pool(1) as submit: print(submit(os.getpid)(), flush=True); os._exit(1)"
    )
    # The pipes close only when every process that holds them has ended.
    assert int(subprocess.run([sys.executable, "-c", script], capture_output=True, timeout=60).stdout)


def test_sectors_that_are_judged_in_a_worker_give_the_same_audit(monkeypatch, with_workers):
    facts = auditor.read(WHOLE_INVENTORY, sectors="all")
    alone = auditor.audit(facts, sectors="all")
    monkeypatch.setattr(audits, "_FACTS_PER_WORKER", 1)
    here = []
    monkeypatch.setattr(audits, "run_rules", lambda stage: here.append(stage) or run_rules(stage))
    assert auditor.audit(facts, sectors="all").model_dump() == alone.model_dump()
    assert 0 < len(here) < 6

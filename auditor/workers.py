"""Worker processes, for the command line and the app.

A worker imports the script that started it, which must therefore have a main guard. A user's script may lack one,
so the Python API makes every call in its own process.
"""

import gc
import multiprocessing
import os
import signal
import sys
import threading
import time
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor, ThreadPoolExecutor, wait
from contextlib import contextmanager
from multiprocessing.connection import Connection
from typing import Any, TypeVar

from auditor.errors import AuditorError

T = TypeVar("T")
# Starts a call, such as a `functools.partial` of a module's function, and gives a function that waits for its result.
Submit = Callable[[Callable[[], Any]], Callable[[], Any]]
_allowed, _in_call = threading.Event(), threading.Event()


class WorkerError(AuditorError):
    """A worker was killed, or crashed."""


@contextmanager
def allowed() -> Iterator[None]:
    _allowed.set()
    try:
        yield
    finally:
        _allowed.clear()


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextmanager
def run_in_workers(calls: Iterable[Callable[[], T]], most: int) -> Iterator[Iterator[T]]:
    """Give an iterator over the calls' results, in order. The caller makes the first, and whoever is free the next."""
    count = max(0, min(most, cores() - 1)) if _allowed.is_set() else 0
    # A thread for each worker, as the calls that wait for a thread can safely be taken back.
    with ThreadPoolExecutor(count or 1) as threads, process_pool(count) as submit:
        queued = deque[tuple[Callable[[], T], Future[T]]]()
        for call in calls:
            queued.append((call, threads.submit(lambda own: submit(own)(), call) if count and queued else Future()))
        yield _with_own_share(queued)


def _with_own_share(queued: deque[tuple[Callable[[], T], Future[T]]]) -> Iterator[T]:
    started: deque[Future[T]] = deque()
    while queued:
        call, future = queued.popleft()
        if future.cancel():
            (future := Future[T]()).set_result(call())
        started.append(future)
        while started and started[0].done():
            yield started.popleft().result()
    yield from map(_result, started)


@contextmanager
def process_pool(most: int) -> Iterator[Submit]:
    """Leaving ends the workers at once. Without any, a call is made here when its result is asked for."""
    if not _allowed.is_set() or most < 1 or cores() < 2:
        yield lambda call: call
        return
    # A result comes in many small pieces, and each would wait 5 ms for the caller's own work.
    sys.setswitchinterval(0.0005)
    context = multiprocessing.get_context("spawn")
    theirs, ours = context.Pipe(duplex=False)

    def submit(call: Callable[[], T]) -> Callable[[], T]:
        try:
            future = pool.submit(_call, call)
        except BrokenExecutor as fault:
            (future := Future()).set_exception(fault)
        return lambda: _result(future)

    with theirs, ProcessPoolExecutor(min(most, cores()), context, _prepare_worker, (theirs,)) as pool, ours:
        if sys.version_info < (3, 11, 5):
            # These wait for ever to send a large call to a worker that has ended (CPython issue 94777).
            pool._call_queue.cancel_join_thread()  # type: ignore[attr-defined]
        yield submit


def _result(future: Future[T]) -> T:
    # On Windows, only a wait with a limit lets Ctrl-C through.
    while not wait([future], 0.1).done:
        pass
    try:
        return future.result()
    except BrokenExecutor as fault:
        cause = "One of auditor's processes was stopped, perhaps because the computer ran out of memory."
        raise WorkerError(cause, "Close other programs and try again, or give fewer files at a time.") from fault


def collect_seldom() -> None:
    """A run makes millions of small objects and keeps most, so frequent garbage collections only cost time."""
    gc.set_threshold(1_000_000, 20, 100)


def _prepare_worker(pipe: Connection) -> None:
    # Ctrl-C reaches every process of a terminal. The caller reports it.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    collect_seldom()
    threading.Thread(target=_end_when_closed, args=[pipe], daemon=True).start()


def _end_when_closed(pipe: Connection) -> None:
    """The caller has left the pool, or has died. If it lives, it would wait for ever for a result that is half sent."""
    multiprocessing.connection.wait([pipe])
    while not _in_call.is_set() and (caller := multiprocessing.parent_process()) and caller.is_alive():
        time.sleep(0.02)
    os._exit(1)


def _call(call: Callable[[], T]) -> T:
    _in_call.set()
    try:
        return call()
    finally:
        _in_call.clear()

"""Calls that run in other processes while this one does something else.

The workers are plain subprocesses. Unlike those of multiprocessing they never import the caller's script, which so
needs no main guard. A call that no worker has finished, for whatever reason, is made in this process instead.
"""

import gc
import os
import pickle
import signal
import subprocess
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import contextmanager, suppress
from importlib import import_module
from pathlib import Path
from subprocess import DEVNULL, PIPE
from typing import IO, Generic, TypeVar

T = TypeVar("T")
Worker = subprocess.Popen[bytes]
_GREET = "import os; os.write(1, b'!'); "
_START = "import sys; sys.path[:] = sys.argv[1:]; from auditor.workers import serve; serve()"
# A worker holds its next call already, so that it need not wait for this process.
_IN_HAND = 2
_LENGTH_BYTES = 8
_LARGE_BLOCK = 16_000_000
# Starting a worker takes about as long as reading this much.
BYTES_FOR_A_WORKER = 3_000_000
_standing_by: deque[Worker] = deque()


@contextmanager
def standing_by(module: str) -> Iterator[None]:
    """Start a worker that imports `module`, for the next `beside` to take over. Leaving ends it, if none did."""
    for process in _start(1):
        _standing_by.append(process)
        with suppress(OSError):
            assert process.stdin
            _send(process.stdin, pickle.dumps(module))
    try:
        yield
    finally:
        _end(_taken_over(len(_standing_by)))


@contextmanager
def beside(calls: Iterable[Callable[[], T]], processes: int = 1) -> Iterator[Iterator[T]]:
    """Start the calls at once, and give an iterator over their results, in order. Leaving ends the workers.

    A call is a `functools.partial` of a module's function. It must have no side effect, as it may be made twice.
    Iterating makes the calls that no worker has begun, and raises what a call raises.
    """
    batch = _Batch(list(calls))
    most = min(processes, len(batch.calls))
    with _workers(most, _taken_over(most)) as (started, feeders):
        for process in started:
            with suppress(RuntimeError):
                feeders.submit(batch.feed, process)
        yield batch.results()


@contextmanager
def on_call(prepare: Callable[[], object]) -> Iterator[Callable[[Callable[[], T]], Callable[[], T]]]:
    """One worker for calls that are not yet known, which runs `prepare` meanwhile. Leaving ends it.

    Gives a function that hands a call over, as for `beside`, and returns a function that waits for its result.
    """

    def hand_over(call: Callable[[], T]) -> Callable[[], T]:
        if not started:
            return call
        answer = feeder.submit(_ask, started[0], call)

        def result() -> T:
            while not wait([answer], 0.1).done:
                pass
            return pickle.loads(answer.result()) if answer.result() else call()

        return result

    with _workers(1, []) as (started, feeder):
        hand_over(prepare)
        yield hand_over


def _ask(process: Worker, call: Callable[[], object]) -> bytes:
    assert process.stdin and process.stdout
    with suppress(Exception):
        _send(process.stdin, pickle.dumps(call))
        return _receive(process.stdout)
    return b""


@contextmanager
def _workers(most: int, started: list[Worker]) -> Iterator[tuple[list[Worker], ThreadPoolExecutor]]:
    """As many workers as can be had, with those `started`, and a thread for each to feed it. Leaving ends them all."""
    feeders = ThreadPoolExecutor(max(most, 1))
    try:
        started.extend(_start(most, len(started)))
        yield started, feeders
    finally:
        _end(started, feeders.shutdown)


def _start(most: int, running: int = 0) -> list[Worker]:
    # On Windows, wait for a greeting. Killed while it starts, a process can leave its console holding the pipes open.
    greets = sys.platform == "win32"
    command = [sys.executable, "-c", _GREET * greets + _START, *map(str, sys.path)]
    flags, started = getattr(subprocess, "CREATE_NO_WINDOW", 0), []
    for _ in range(running, min(most, _spare_cores()) if _has_interpreter() else 0):
        with suppress(OSError):
            started.append(subprocess.Popen(command, stdin=PIPE, stdout=PIPE, stderr=DEVNULL, creationflags=flags))
    for process in started if greets else ():
        assert process.stdout
        process.stdout.read(1)
    return started


def _taken_over(most: int) -> list[Worker]:
    taken: list[Worker] = []
    with suppress(IndexError):
        while len(taken) < most:
            taken.append(_standing_by.pop())
    return taken


def _end(processes: list[Worker], meanwhile: Callable[[], None] = lambda: None) -> None:
    for process in processes:
        process.kill()
    meanwhile()
    for process in processes:
        # Closes the pipes, and waits for the process to end.
        with suppress(OSError), process:
            pass


def _spare_cores() -> int:
    return (len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1) - 1


def _has_interpreter() -> bool:
    """In a frozen or embedded Python, `sys.executable` is the host program, which must not be started again."""
    return not getattr(sys, "frozen", False) and Path(sys.executable or "").name.lower().startswith("python")


class _Batch(Generic[T]):
    def __init__(self, calls: list[Callable[[], T]]) -> None:
        self.calls = calls
        self._waiting = deque(range(len(calls)))
        # A pickled result; empty or absent if the worker failed.
        self._answers: dict[int, bytes] = {}
        self._answered = [threading.Event() for _ in calls]

    def results(self) -> Iterator[T]:
        own: dict[int, T] = {}
        for index, call in enumerate(self.calls):
            while index not in own and not self._answered[index].is_set():
                if (other := self._take()) is not None:
                    own[other] = self.calls[other]()
                else:
                    # On Windows, only a wait with a limit lets Ctrl-C through.
                    self._answered[index].wait(0.1)
            if index in own:
                yield own.pop(index)
            else:
                yield pickle.loads(answer) if (answer := self._answers.pop(index, b"")) else call()

    def _take(self) -> int | None:
        try:
            return self._waiting.popleft()
        except IndexError:
            return None

    def feed(self, process: Worker) -> None:
        assert process.stdin and process.stdout
        in_hand: deque[int] = deque()
        # Whatever goes wrong here, the calls are made again by `results`, where a real fault then shows.
        with suppress(Exception):
            while True:
                # Near the end, this process had better make a call than wait for it.
                while len(in_hand) < min(_IN_HAND, len(self._waiting)) and (index := self._take()) is not None:
                    in_hand.append(index)
                    _send(process.stdin, pickle.dumps(self.calls[index]))
                if not in_hand:
                    break
                self._answers[in_hand[0]] = _receive(process.stdout)
                self._answered[in_hand.popleft()].set()
        for index in in_hand:
            self._answered[index].set()
        with suppress(OSError):
            process.stdin.close()


def collect_seldom() -> None:
    """A run makes millions of small objects and keeps most, so frequent collections only cost time."""
    gc.set_threshold(1_000_000, 20, 100)
    # Once glibc has freed a large block, it keeps smaller ones for reuse. Fetching them anew doubles the page faults.
    bytes(_LARGE_BLOCK)


def serve() -> None:
    """A worker's whole life. It ends when its caller closes the pipe, or dies."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    collect_seldom()
    # Whatever a library prints must not get among the answers.
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    with ThreadPoolExecutor(1) as sender, suppress(EOFError):
        while True:
            call, answer = _receive(sys.stdin.buffer), b""
            with suppress(Exception):
                if isinstance(task := pickle.loads(call), str):
                    # From `standing_by`, which waits for no answer.
                    with suppress(Exception):
                        import_module(task)
                    continue
                answer = pickle.dumps(task())
            sender.submit(_send, answers, answer)
    os._exit(0)


def _send(stream: IO[bytes], message: bytes) -> None:
    stream.write(len(message).to_bytes(_LENGTH_BYTES, "big") + message)
    stream.flush()


def _receive(stream: IO[bytes]) -> bytes:
    head = stream.read(_LENGTH_BYTES)
    message = stream.read(length := int.from_bytes(head, "big"))
    if len(head) < _LENGTH_BYTES or len(message) < length:
        raise EOFError
    return message

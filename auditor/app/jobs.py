"""Long work, off the request."""

import logging
import threading
from collections.abc import Callable

from auditor.errors import AuditorError


class CancelledError(BaseException):
    """No Exception, so that nothing on the way takes it for a fault of a file."""


def explain(fault: Exception) -> str:
    if isinstance(fault, AuditorError):
        return str(fault)
    if isinstance(fault, MemoryError):
        return "The computer ran out of memory. Close other programs, or give fewer submissions at a time."
    if isinstance(fault, OSError):
        return f"A file could not be used: {fault.strerror or fault}. See that the disk has room and may be written to."
    logging.getLogger("auditor").error("A fault of the program:", exc_info=fault)
    return (
        "auditor failed. This is a fault of the program, and says nothing about your data. Your work is kept. "
        f"Please report it: {type(fault).__name__}: {str(fault)[:300]}"
    )


class Job:
    """`work` runs in a thread. It reports each step, and a cancelled job ends at the next."""

    def __init__(self, work: Callable[["Job"], object], after: "Job | None" = None) -> None:
        self.label, self.done, self.total, self.detail = "Starting", 0, 0, ""
        self.problem, self.is_cancelled = "", False
        self._ended = threading.Event()
        threading.Thread(target=self._run, args=(work, after), daemon=True).start()

    @property
    def is_running(self) -> bool:
        return not (self._ended.is_set() or self.is_cancelled)

    def step(self, label: str, done: int = 0, total: int = 0, detail: str = "") -> None:
        if self.is_cancelled:
            raise CancelledError
        self.label, self.done, self.total, self.detail = label, done, total, detail

    def cancel(self) -> None:
        self.is_cancelled = self.is_cancelled or self.is_running

    def wait(self, seconds: float | None = None) -> bool:
        """Whether its thread has ended."""
        return self._ended.wait(seconds)

    def _run(self, work: Callable[["Job"], object], after: "Job | None") -> None:
        try:
            if after:
                after.wait()
            self.step("Starting")
            work(self)
        except CancelledError:
            pass
        except Exception as fault:
            self.problem = explain(fault)
        finally:
            self._ended.set()

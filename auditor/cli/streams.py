"""Standard output and error that never stop a command, whatever is at their other end."""

import errno
import io
import os
import stat
import sys
from contextlib import suppress
from typing import Any


class _Pipe(io.FileIO):
    """Drops what is written once its reader has gone, as after `| head`. Windows reports that as EINVAL."""

    def write(self, data: Any) -> int:
        try:
            return super().write(data)
        except OSError as fault:
            if fault.errno not in (errno.EPIPE, errno.EINVAL, errno.ECONNRESET):
                raise
            return len(data)


def make_tolerant() -> None:
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if not isinstance(stream, io.TextIOWrapper):
            continue
        # A redirected stream on Windows has a legacy encoding, which cannot hold every label.
        stream.reconfigure(errors="replace")
        with suppress(OSError, ValueError):
            mode = os.fstat(stream.fileno()).st_mode
            if stream is getattr(sys, f"__{name}__") and (stat.S_ISFIFO(mode) or stat.S_ISSOCK(mode)):
                pipe = io.BufferedWriter(_Pipe(stream.fileno(), "w", closefd=False))
                setattr(sys, name, io.TextIOWrapper(pipe, stream.encoding, "replace", line_buffering=True))


def drop_stuck_output() -> None:
    """Python would try to write it again on leaving, and change the exit status."""
    try:
        sys.stdout.flush()
    except OSError:
        with suppress(OSError):
            sys.stdout.close()

"""Finding Edge, Chrome or Chromium, and having it print a page without a window, a network or a trace."""

import atexit
import os
import shutil
import signal
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from auditor.yaml_files import load_beside

SETTING = "AUDITOR_BROWSER"
TIME_LIMIT_SECONDS = 120
# Edge may hand over to another process, and end long before the PDF is there.
_HAND_OVER_SECONDS = 30
# For a browser to end once it has printed, and to let go of its files.
_GRACE_SECONDS = 10
_PREFIX = "auditor-print-"
_ABANDONED_AFTER_SECONDS = 5 * TIME_LIMIT_SECONDS

_BROWSERS = load_beside(__file__)
_FLAGS = _BROWSERS["flags"]


class PrintingFailed(Exception):
    """What the browser did, in words that follow its name."""


def installed() -> list[Path]:
    """The browser that the setting names, or else all that are found, Edge first."""
    if named := os.environ.get(SETTING, "").strip('" '):
        return [Path(shutil.which(named) or named)]
    found = [*_usual_places(sys.platform), *map(Path, filter(None, map(shutil.which, _BROWSERS["commands"])))]
    # Windows looks for a command in the current folder too, which may be a submission's.
    return list(dict.fromkeys(path for path in found if path.is_absolute() and path.is_file()))


def _usual_places(platform: str) -> list[Path]:
    if platform == "win32":
        roots = [Path(os.environ[name]) for name in _BROWSERS["windows_roots"] if name in os.environ]
        return [root / program for program in _BROWSERS["on_windows"] for root in roots]
    if platform == "darwin":
        roots = [Path("/Applications"), Path.home() / "Applications"]
        return [root / f"{name}.app" / "Contents" / "MacOS" / name for name in _BROWSERS["on_macos"] for root in roots]
    return []


def print_page(browser: Path, html: str) -> bytes:
    try:
        with ExitStack() as leaving:
            # The app prints in a thread, which Python abandons when the user quits.
            leaving.callback(atexit.unregister, atexit.register(leaving.close))
            folder = leaving.enter_context(_private_folder())
            page, printed = folder / "page.html", folder / "page.pdf"
            page.write_text(html, encoding="utf-8")
            command = [str(browser), *_FLAGS, f"--user-data-dir={folder / 'profile'}", f"--print-to-pdf={printed}"]
            if hasattr(os, "geteuid") and os.geteuid() == 0:
                # It refuses to start as root otherwise.
                command.append("--no-sandbox")
            log = folder / "errors.txt"
            return _wait_for(printed, leaving.enter_context(_running([*command, page.as_uri()], log)), log)
    except OSError as fault:
        raise PrintingFailed(f"could not be run ({fault.strerror or fault})") from fault


def _wait_for(printed: Path, process: "subprocess.Popen[bytes]", log: Path) -> bytes:
    deadline = time.monotonic() + TIME_LIMIT_SECONDS
    while time.monotonic() < deadline:
        status = process.poll()
        with suppress(OSError):
            if (content := printed.read_bytes()).rstrip().endswith(b"%%EOF"):
                with suppress(subprocess.TimeoutExpired):
                    process.wait(_GRACE_SECONDS)
                return content
        if status is not None and b"Headless mode is disallowed" in log.read_bytes():
            raise PrintingFailed(
                "said that headless mode is disallowed: your administrator has turned off this way of printing"
            )
        if status:
            raise PrintingFailed(f"ended with status {status}")
        if status == 0:
            deadline = min(deadline, time.monotonic() + _HAND_OVER_SECONDS)
        time.sleep(0.05)
    late = f"did not finish in {TIME_LIMIT_SECONDS} seconds"
    raise PrintingFailed(late if process.poll() is None else "ended without printing")


@contextmanager
def _running(command: list[str], log: Path) -> Iterator["subprocess.Popen[bytes]"]:
    """Leaving ends the browser, and the processes that it started."""
    nowhere, flags = subprocess.DEVNULL, getattr(subprocess, "CREATE_NO_WINDOW", 0)
    with log.open("wb") as errors:
        process = subprocess.Popen(
            command, stdin=nowhere, stdout=nowhere, stderr=errors, start_new_session=True, creationflags=flags
        )
    try:
        yield process
    finally:
        with suppress(OSError):
            if sys.platform == "win32":
                # There, its helpers end when it does.
                process.kill()
            else:
                os.killpg(process.pid, signal.SIGKILL)
        process.wait()


@contextmanager
def _private_folder() -> Iterator[Path]:
    """A folder that only this user can open. Leaving removes it; those of killed runs are removed first."""
    for earlier in Path(tempfile.gettempdir()).glob(f"{_PREFIX}*"):
        with suppress(OSError):
            if time.time() - earlier.stat().st_mtime > _ABANDONED_AFTER_SECONDS:
                shutil.rmtree(earlier, ignore_errors=True)
    folder = Path(tempfile.mkdtemp(prefix=_PREFIX))
    try:
        yield folder
    finally:
        # On Windows, the browser's helpers and virus scanners hold files for a moment longer.
        deadline = time.monotonic() + _GRACE_SECONDS
        shutil.rmtree(folder, ignore_errors=True)
        while folder.exists() and time.monotonic() < deadline:
            time.sleep(0.1)
            shutil.rmtree(folder, ignore_errors=True)

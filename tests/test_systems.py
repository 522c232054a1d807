"""What differs between Windows and the rest. `.ci/wine` runs these on a Windows Python."""

import errno
import json
import os
import shutil
import signal
import subprocess
import sys
import threading
from pathlib import Path

import psutil
import pytest
from click.testing import CliRunner

from auditor import errors
from auditor.cli import main
from auditor.errors import AuditorError
from auditor.readers import read_paths
from auditor.render import output

ROOT = Path(__file__).parents[1]
WORKBOOK = ROOT / "sample_submissions" / "faulty" / "XEX-CRT-2025-V1.0-2023.xlsx"
ODD_NAME = "Déchets, 2ᵉ envoi & 廃棄物 (100%)"
only_windows = pytest.mark.skipif(sys.platform != "win32", reason="only Windows refuses to move an open file")


@only_windows
def test_a_file_that_stays_open_is_named_and_nothing_changes(tmp_path):
    output.write_files(tmp_path, {"a.txt": "old", "report.pdf": "old"})
    with (tmp_path / "report.pdf").open("rb"), pytest.raises(AuditorError, match=r"report\.pdf: It is open in another"):
        output.write_files(tmp_path, {"a.txt": "new", "report.pdf": "new"})
    assert {path.name: path.read_bytes() for path in tmp_path.glob("[!.]*")} == {"a.txt": b"old", "report.pdf": b"old"}


def test_a_file_that_a_scanner_holds_for_a_moment_is_replaced(tmp_path):
    output.write_files(tmp_path, {"report.pdf": "old"})
    scanner = threading.Timer(0.3, (tmp_path / "report.pdf").open("rb").close)
    scanner.start()
    output.write_files(tmp_path, {"report.pdf": "new"})
    scanner.join()
    assert {path.name: path.read_bytes() for path in tmp_path.glob("[!.]*")} == {"report.pdf": b"new"}


def test_a_path_that_windows_refuses_is_called_too_long(tmp_path, monkeypatch):
    """Wine has no such limit, so it is played here."""
    folder = tmp_path / ("a" * (230 - len(str(tmp_path))))
    folder.mkdir()
    shutil.copy(WORKBOOK, folder / "b.xlsx")
    real = Path.open

    def refusing(path, *arguments, **options):
        if folder in path.parents and len(str(path)) > 237:
            raise FileNotFoundError(errno.ENOENT, "No such file or directory", str(folder / ("c" * 40)))
        return real(path, *arguments, **options)

    monkeypatch.setattr(errors, "_ON_WINDOWS", True)
    monkeypatch.setattr(Path, "open", refusing)
    (notice,) = read_paths([folder]).notices
    assert notice.cause.startswith("Its path has 272 characters") and "shorter path" in notice.remedy
    assert "shorter path" in read_paths([folder / ("d" * 40)]).notices[0].remedy
    assert "spelling" in read_paths([folder / "e"]).notices[0].remedy
    with pytest.raises(AuditorError, match=r"report\.pdf: Its path has 272 characters"):
        output.write_files(folder, {"report.pdf": "new"})


@pytest.mark.usefixtures("no_pdf_layout")
def test_a_review_is_written_twice_under_names_with_spaces_and_accents(tmp_path):
    given, out = tmp_path / ODD_NAME / f"{ODD_NAME}.xlsx", tmp_path / ODD_NAME / "résultats"
    given.parent.mkdir()
    shutil.copy(WORKBOOK, given)
    for _ in range(2):
        result = CliRunner().invoke(main, ["audit", str(given), "--out", str(out)], catch_exceptions=False)
        assert result.exit_code == 0, result.output
    (audit,) = json.loads((out / "XEX-2025" / "audit.json").read_bytes())["audits"]
    assert [each["file"] for each in audit["inputs"]] == [given.name]
    # On Windows this fails if any file is still open.
    shutil.rmtree(given.parent)


def test_a_legacy_encoding_stops_nothing(tmp_path):
    (tmp_path / f"{ODD_NAME}.xlsx").write_bytes(b"cut short")
    command = [sys.executable, "-m", "auditor", "check", WORKBOOK, tmp_path]
    run = subprocess.run(command, cwd=ROOT, env=os.environ | {"PYTHONIOENCODING": "cp850"}, capture_output=True)
    assert run.returncode == 2 and "Déchets, 2? envoi" in run.stderr.decode("cp850")
    assert "Examplia" in run.stdout.decode("cp850") and b"Traceback" not in run.stderr


# It is at work beside a worker when the test presses Ctrl-C, which reaches every process of a console or a group.
BUSY = """
import ctypes, functools, os, signal, sys, time
from auditor import workers
from auditor.cli import judging, main

def busy(**_):
    with workers.process_pool(1) as submit:
        print(submit(os.getpid)(), flush=True)
        waiting = submit(functools.partial(time.sleep, 600))
        if sys.platform == "win32":
            ctypes.windll.kernel32.SetConsoleCtrlHandler(None, False)
            ctypes.windll.kernel32.GenerateConsoleCtrlEvent(signal.CTRL_C_EVENT, 0)
        else:
            os.killpg(0, signal.SIGINT)
        waiting()

signal.signal(signal.SIGINT, signal.default_int_handler)
workers.cores = lambda: 2
judging._review = busy
main()
"""


def test_ctrl_c_ends_a_run_and_its_workers(tmp_path):
    # With a console or a group of its own, so that the key reaches nothing else.
    apart = {"start_new_session": True, "creationflags": getattr(subprocess, "CREATE_NO_WINDOW", 0)}
    command = [sys.executable, "-c", BUSY, "audit", WORKBOOK, "--out", tmp_path / "out"]
    run = subprocess.run(command, cwd=ROOT, stdin=subprocess.DEVNULL, capture_output=True, timeout=120, **apart)
    assert run.returncode == 128 + signal.SIGINT, run.stderr
    assert run.stderr.strip() == b"Interrupted. No file was left half written."
    assert not psutil.pid_exists(int(run.stdout)) and not (tmp_path / "out").exists()

import errno
import subprocess
import sys

import pytest
from click.testing import CliRunner

from auditor.cli import main
from auditor.errors import AuditorError

HEAVY = {"pandas", "numpy", "pandera", "pydantic", "matplotlib", "weasyprint", "great_expectations", "scipy", "rich"}


def test_help_lists_the_commands_and_imports_no_heavy_library():
    done = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "auditor", "--help"], capture_output=True, text=True
    )
    imported = {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()}
    assert done.returncode == 0 and "  check " in done.stdout and "  audit " in done.stdout
    assert "click" in imported and not HEAVY & imported


@pytest.mark.parametrize(
    ("fault", "status", "message"),
    [
        (AuditorError("It is odd.\x1b[2J", "Mend it.", "a.csv"), 2, "Error: a.csv: It is odd.\ufffd[2J Mend it."),
        (OSError(errno.ENOSPC, "No space left on device"), 2, "The disk is full"),
        (MemoryError(), 2, "out of memory"),
        (KeyError("year"), 3, "fault of the program"),
        (KeyboardInterrupt(), 130, "Interrupted"),
    ],
)
def test_each_kind_of_failure_has_its_own_status_and_no_traceback(monkeypatch, fault, status, message):
    def fail(*_, **__):
        raise fault

    monkeypatch.setattr("auditor.api.run", fail)
    monkeypatch.delenv("AUDITOR_DEBUG", raising=False)
    result = CliRunner().invoke(main, ["check", "a.csv"])
    assert (result.exit_code, result.stdout) == (status, "")
    assert message in result.stderr and "Traceback" not in result.stderr


@pytest.mark.parametrize("arguments", [["_console"], ["chek"], ["check"], ["check", "a.csv", "--fail-on", "note"]])
def test_wrong_usage_exits_with_2(arguments):
    assert CliRunner().invoke(main, arguments).exit_code == 2


@pytest.mark.parametrize("terminal", [True, False])
def test_progress_is_drawn_only_on_a_terminal(monkeypatch, capsys, terminal):
    from auditor.cli.shared import progress_bar

    monkeypatch.setattr(sys.stderr, "isatty", lambda: terminal)
    monkeypatch.setenv("TERM", "xterm")
    with progress_bar() as progress:
        if progress:
            progress(1, 3, "[draft] XEX.xlsx")
    shown = capsys.readouterr()
    assert shown.out == ""
    assert ("1/3" in shown.err and "[draft] XEX.xlsx" in shown.err) if terminal else shown.err == ""

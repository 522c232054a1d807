"""What the quick start installs and says, with pip and the programs that it starts replaced."""

import importlib.util
import re
import shutil
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest
from click.testing import CliRunner
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from auditor.cli import main
from scripts import start

ROOT = Path(__file__).parents[2]
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]


def requirements(lines, python):
    environment = {"python_version": python, "python_full_version": f"{python}.0"}
    found = map(Requirement, lines)
    return {
        canonicalize_name(each.name): each.specifier
        for each in found
        if not each.marker or each.marker.evaluate(environment)
    }


def locked(name, python="3.11"):
    pins = requirements((ROOT / name).read_text(encoding="utf-8").splitlines(), python)
    return {library: str(pin).removeprefix("==") for library, pin in pins.items()}


@pytest.mark.parametrize("python", ["3.11", "3.14", "3.15"])
def test_the_locks_hold_what_the_project_asks_for(python):
    product, tools = locked("requirements.lock", python), locked("requirements-dev.lock", python)
    for library, versions in requirements(PROJECT["dependencies"], python).items():
        assert product[library] in versions, library
    assert requirements(PROJECT["optional-dependencies"]["dev"], python).keys() <= tools.keys()
    assert all(tools.get(library, version) == version for library, version in product.items())
    assert not {"mypy", "playwright", "pytest", "ruff", "hypothesis"} & product.keys()
    assert ("great-expectations" in product) == (python != "3.15")


@pytest.fixture
def calls(tmp_path, monkeypatch):
    for name in ("requirements.lock", "requirements-dev.lock", "pyproject.toml"):
        shutil.copy(ROOT / name, tmp_path)
    (tmp_path / ".venv").mkdir()
    made = []
    monkeypatch.setattr(start, "ROOT", tmp_path)
    monkeypatch.setattr(start, "ENVIRONMENT", tmp_path / ".venv")
    monkeypatch.setattr(start, "works", lambda *_: True)
    monkeypatch.setattr(start, "install", lambda *words: made.append(f"pip {' '.join(words)}"))
    monkeypatch.setattr(start, "run", lambda *words, **_: made.append(" ".join(words)))

    def of(*arguments):
        made.clear()
        start.main(*arguments)
        return made

    return of


def test_the_tools_are_installed_only_for_the_tests_and_nothing_twice(calls, tmp_path):
    assert calls()[:2] == ["pip -r requirements.lock", "pip --no-deps -e ."]
    assert calls("app", "my reviews", "--no-browser") == ["-P -m auditor app my reviews --no-browser"]
    assert calls("test", "-k", "pdf")[0] == "pip -r requirements.lock -r requirements-dev.lock"
    assert calls("test", "-k", "pdf") == ["-m pytest -k pdf"]
    assert calls("setup") == calls("setup", "test") == []
    (tmp_path / "requirements.lock").write_text("six==1.16.0", encoding="utf-8")
    assert calls("setup")[0] == "pip -r requirements.lock"


NO_MATCH = """
ERROR: Could not find a version that satisfies the requirement numpy==2.4.6 (from versions: {})
ERROR: No matching distribution found for numpy==2.4.6"""
RETRY = "WARNING: Retrying (Retry(total=0)) after connection broken by '{}': /simple/numpy/" + NO_MATCH.format("none")


@pytest.mark.parametrize(
    ("output", "cause"),
    [
        (RETRY.format("NewConnectionError('Failed to establish a new connection')"), "cannot be reached"),
        (RETRY.format("ProxyError('Cannot connect to proxy.', NewConnectionError())"), "the proxy"),
        (RETRY.format("SSLError(SSLCertVerificationError(1, '[SSL: CERTIFICATE_VERIFY_FAILED]'))"), "certificate"),
        (NO_MATCH.format("none"), "offers no version of numpy==2.4.6 for Python 3"),
        (NO_MATCH.format("2.5.0, 2.5.5"), "but not numpy==2.4.6 for Python 3"),
        ("ERROR: Package 'scipy' requires a different Python: 3.16.0 not in '<3.16'", "scipy does not support Python"),
        ("error: subprocess-exited-with-error\nERROR: Failed building wheel for lxml", "lxml has no ready build"),
        ("error: subprocess-exited-with-error\nerror: metadata-generation-failed", "a library has no ready build"),
        ("error: subprocess-exited-with-error\n" + RETRY.format("NewConnectionError()"), "cannot be reached"),
        ("ERROR: Could not install packages due to an OSError: [Errno 28] No space left on device", "disk is full"),
        ("ERROR: Could not install packages due to an OSError: [WinError 5] Zugriff verweigert", "may not be written"),
        ("ERROR: Could not install packages due to an OSError: [WinError 32] Der Prozess", "another program"),
        ("HINT: see https://pip.pypa.io/warnings/enable-long-paths", "path is too long"),
        ("ERROR: something new", "pip's own message"),
    ],
)
def test_a_failed_install_names_its_cause(monkeypatch, output, cause):
    monkeypatch.setattr(subprocess, "run", lambda command, **_: subprocess.CompletedProcess(command, 1, "", output))
    with pytest.raises(SystemExit) as stop:
        start.install("numpy")
    shown, _, verdict = stop.value.code.rpartition("\n")
    assert shown == output and cause in verdict
    assert bool(re.search("connection", verdict)) == (cause == "cannot be reached")


@pytest.mark.parametrize(("python", "words"), [((3, 15, 1), "does not support Python 3.15"), ((3, 12), "pip install")])
def test_without_great_expectations_its_command_says_why(monkeypatch, tmp_path, python, words):
    from auditor import api

    monkeypatch.setitem(sys.modules, "great_expectations", None)
    assert importlib.util.find_spec("great_expectations") is None
    monkeypatch.setattr(api, "sys", type("Sys", (), {"version_info": python}))
    sample = ROOT / "sample_submissions" / "faulty"
    result = CliRunner().invoke(main, ["expectations", str(sample), "--out", str(tmp_path / "out")])
    assert result.exit_code == 2 and words in result.stderr and "auditor check" in result.stderr
    assert not (tmp_path / "out").exists()

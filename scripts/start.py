"""Set auditor up in .venv, from the lock files, and run something. Needs only Python 3.11 or later.

python scripts/start.py              audit the bundled sample into out/
python scripts/start.py app          open the app in the browser; further arguments go to `auditor app`
python scripts/start.py test         install the test tools too, and run the tests; further arguments go to pytest
python scripts/start.py setup        only install
python scripts/start.py setup test   only install, with the test tools
"""

import hashlib
import os
import platform
import re
import subprocess
import sys
import venv
from contextlib import suppress
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
ENVIRONMENT = ROOT / ".venv"
PROGRAMS = ENVIRONMENT / ("Scripts" if os.name == "nt" else "bin")
PYTHON = str(PROGRAMS / "python")
OLDEST_PYTHON = (3, 11)

OTHER_PYTHON = "Delete .venv and run this with another version of Python; the project is tested with 3.11."
NO_BUILD = "{name} has no ready build for {python}, and could not be compiled here. " + OTHER_PYTHON
# What pip says, and what it means. The first that fits counts, for pip ends most failures with "No matching".
CAUSES = [
    (r"No space left|Disk quota exceeded|not enough space on the disk", "the disk is full. Free 1 GB."),
    (
        r"enable-long-paths|WinError 206|File name too long",
        "the folder's path is too long. Move the project to a shorter one.",
    ),
    (
        r"WinError 32",
        "another program is using a file in .venv. Close auditor, or wait for the virus scanner.",
    ),
    (
        r"Errno 13|Errno 30|WinError 5\b",
        "this folder may not be written to. Move the project to a folder of your own.",
    ),
    (
        r"CERTIFICATE_VERIFY_FAILED",
        "the package index's certificate is not trusted, as happens behind an office proxy. "
        "Name your organisation's certificate file in PIP_CERT.",
    ),
    (r"ProxyError", "the proxy does not answer, or refuses. Check HTTPS_PROXY."),
    (
        r"NewConnectionError|NameResolutionError|TimeoutError|timed out|Connection (?:reset|aborted|refused)",
        "the package index cannot be reached. Check the connection; behind a proxy, set HTTPS_PROXY.",
    ),
    (r"(?:Failed building|Building) wheel for (?P<name>[\w.-]+)", NO_BUILD),
    (r"metadata-generation-failed", NO_BUILD),
    (r"Package '(?P<name>[^']+)' requires a different Python", "{name} does not support {python}. " + OTHER_PYTHON),
    (
        r"satisfies the requirement (?P<name>[^\s;]+)[^\n]*\(from versions: none\)",
        "the package index offers no version of {name} for {python}. See `pip config list` for the index in use.",
    ),
    (
        r"No matching distribution found for (?P<name>[^\s;]+)",
        "the package index has other versions, but not {name} for {python}. " + OTHER_PYTHON,
    ),
    (r"ResolutionImpossible", "the locked versions conflict with a constraint. See `pip config list`."),
]


def why_pip_failed(output):
    this_python = f"Python {platform.python_version()} on {platform.system()} {platform.machine()}"
    for pattern, cause in CAUSES:
        found = re.search(pattern, output)
        if found:
            name = found.groupdict().get("name") or "a library"
            return f"The installation failed, because {cause.format(name=name, python=this_python)}"
    return "The installation failed. pip's own message, above, gives the cause."


def run(*arguments, folder=ROOT):
    child = subprocess.Popen([PYTHON, *arguments], cwd=folder)
    while True:
        # Ctrl-C reaches the child too, which is given the time to end well.
        with suppress(KeyboardInterrupt):
            return child.wait()


def install(*arguments):
    # Compiling every module takes longer than all the rest. Python compiles the few that it uses, if it may keep them.
    compiling = [] if sys.dont_write_bytecode else ["--no-compile"]
    command = [PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", *compiling, *arguments]
    pip = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, errors="replace", check=False)
    if pip.returncode:
        output = pip.stdout + pip.stderr
        sys.exit(f"{output}\n{why_pip_failed(output)}")


def works(*arguments):
    with suppress(OSError):
        return not subprocess.run([PYTHON, *arguments], capture_output=True, check=False).returncode
    return False


def make_environment():
    try:
        venv.create(ENVIRONMENT, with_pip=True, symlinks=os.name != "nt", clear=(ENVIRONMENT / "pyvenv.cfg").exists())
    except OSError as fault:
        sys.exit(f"{ENVIRONMENT} cannot be made: {fault.strerror}. Move the project to a folder of your own.")
    except subprocess.CalledProcessError:
        sys.exit("This Python cannot give .venv a pip. On Debian or Ubuntu, run: sudo apt install python3-venv")


def fingerprint(*names):
    # With the folder, because .venv points to it by its full path.
    return hashlib.sha256(b"".join([os.fsencode(ROOT), *((ROOT / name).read_bytes() for name in names)])).hexdigest()


def set_up(for_tests):
    product = fingerprint("requirements.lock", "pyproject.toml")
    tools = fingerprint("requirements.lock", "pyproject.toml", "requirements-dev.lock")
    stamp = ENVIRONMENT / "installed.txt"
    installed = stamp.read_text(encoding="utf-8") if stamp.exists() else ""
    # .venv stops working when the Python that made it is uninstalled.
    if installed in ([tools] if for_tests else [tools, product]) and works("-V"):
        return
    print(f"Installing {'auditor and its test tools' if for_tests else 'auditor'} into .venv, once.", flush=True)
    if not works("-m", "pip", "--version"):
        make_environment()
    install("-r", "requirements.lock", *(["-r", "requirements-dev.lock"] if for_tests else []))
    install("--no-deps", "-e", ".")
    stamp.write_text(tools if for_tests else product, encoding="utf-8")


def main(task="sample", *arguments):
    if sys.version_info < OLDEST_PYTHON:
        sys.exit(f"auditor needs Python 3.11 or later, and this is {platform.python_version()}.")
    if task not in ("sample", "app", "test", "setup"):
        sys.exit(__doc__)
    try:
        set_up(for_tests=task == "test" or (task, *arguments) == ("setup", "test"))
    except KeyboardInterrupt:
        sys.exit("\nInterrupted. Run this again to finish the installation.")
    if task == "test":
        # In the order of the files, so that the app's few, slow tests do not come last and leave a core idle.
        in_parallel = ["-n", "auto", "--maxprocesses", "4", "--dist", "loadfile", "--no-loadscope-reorder"]
        return run("-m", "pytest", *(arguments or in_parallel))
    if task == "app":
        # A folder that is given is meant from where the user stands.
        return run("-P", "-m", "auditor", "app", *arguments, folder=None)
    if task == "setup":
        return 0
    status = run("-m", "auditor", "audit", str(Path("sample_submissions", "faulty")), "--out", "out")
    print("\nFor your own files, run:  python scripts/start.py app")
    print(f"Or, in a terminal:        {PROGRAMS / 'auditor'} audit PATH --out out")
    return status


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))

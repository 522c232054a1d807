import gc
import multiprocessing
import os
import shutil
import subprocess
from functools import cache
from pathlib import Path

# Before NumPy loads: its idle threads spin on the cores that the other tests need.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
# Else each process that a test starts would compile the package anew.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)

import pandas as pd
import pytest
from hypothesis import settings

from auditor import audits, workers
from auditor.readers import read_paths
from auditor.readers.reading import Reading
from tests import caches
from tests.browsers import act_after_scripts
from tests.pdfs import without_layout

# Even without a window, each profile would load the pages behind the address bar, which takes longer than most tests.
# The list replaces Playwright's own, from which the last two come.
CHROMIUM_FLAGS = [
    "--disable-gpu",
    "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,SpareRendererForSitePerProcess,PaintHolding,HttpsUpgrades",
]

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=50, database=None)
settings.load_profile("seeded")
workers.collect_seldom()
caches.install()


def pytest_collection_modifyitems(items):
    # On a busy machine, a browser can miss a time limit. The summary names each test that ran twice.
    for item in items:
        if "browser" in item.fixturenames:
            item.add_marker(pytest.mark.flaky(reruns=1))


def pytest_collection_finish():
    # What is loaded stays, so no garbage collection need look at it again.
    gc.freeze()


@pytest.fixture(autouse=True, scope="session")
def cache_folder(tmp_path_factory):
    own = tmp_path_factory.getbasetemp()
    caches.folder = (own.parent if "PYTEST_XDIST_WORKER" in os.environ else own) / "readings"
    caches.folder.mkdir(exist_ok=True)
    return caches.folder


@pytest.fixture(autouse=True)
def caches_unless_patched(request, cache_folder):
    caches.folder = None if "monkeypatch" in request.fixturenames else cache_folder
    yield
    caches.folder = cache_folder


@pytest.fixture(autouse=True, scope="session")
def one_core():
    """The tests keep every core busy, so a command's workers would only add the time to start them."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(workers, "cores", lambda: 1)
        yield


@pytest.fixture
def with_workers(monkeypatch):
    monkeypatch.setattr(workers, "cores", lambda: 2)
    with workers.allowed():
        yield
    assert not multiprocessing.active_children()


@pytest.fixture
def patch():
    """As `monkeypatch`, but the caches stay on. It is for changes that alter no reading, audit or chart."""
    with pytest.MonkeyPatch.context() as changes:
        yield changes


@pytest.fixture
def no_pdf_layout():
    with without_layout():
        yield


@pytest.fixture(scope="session")
def corpus():
    """The folder that holds submissions/, statistics/ and published/."""
    folder = os.environ.get("AUDITOR_CORPUS")
    if not folder:
        pytest.skip("real submissions are not part of the project: set AUDITOR_CORPUS to the folder that holds them")
    return Path(folder)


@pytest.fixture(scope="session")
def real_reading(corpus):
    """Read a real submission, such as "FRA-2023", once for all tests. Do not change what it returns."""
    return cache(lambda name: read_paths([corpus / "submissions" / name]))


@pytest.fixture(scope="session")
def real_audits(corpus, real_reading, cache_folder):
    """The audit of every real submission by its name, from one run."""

    def audit_all():
        readings = [real_reading(folder.name) for folder in sorted((corpus / "submissions").iterdir())]
        together = Reading(
            pd.concat([reading.facts for reading in readings], ignore_index=True),
            {key: files for reading in readings for key, files in reading.inputs.items()},
            [notice for reading in readings for notice in reading.notices],
        )
        return {f"{audit.party}-{audit.submission}": audit for audit in audits.review(together)}

    return caches.stored(cache_folder / "real-audits", audit_all)


@pytest.fixture(scope="session")
def real_audit(real_audits):
    return real_audits.__getitem__


@pytest.fixture(scope="session")
def reviewed_audit(corpus, cache_folder):
    """Audit a reviewed submission, such as "MLT-2024", once for all tests."""

    def audit(name):
        return audits.review(read_paths([corpus / "reviewed" / name]))[0]

    return cache(lambda name: caches.stored(cache_folder / f"reviewed-{name}", lambda: audit(name)))


@pytest.fixture(scope="module")
def browser():
    playwright = pytest.importorskip("playwright.sync_api")
    if not (program := shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")):
        pytest.skip("Chromium is not on PATH")
    playwright.expect.set_options(timeout=30_000)
    with playwright.sync_playwright() as driver, pytest.MonkeyPatch.context() as changes:
        act_after_scripts(playwright, changes)
        yield driver.chromium.launch(executable_path=program, args=CHROMIUM_FLAGS)


@pytest.fixture(scope="session")
def libreoffice(tmp_path_factory):
    """Open files in LibreOffice and save them again; gives the paths of the saved ones."""
    if not (program := shutil.which("soffice")):
        pytest.skip("LibreOffice (soffice) is not installed")
    profile = tmp_path_factory.mktemp("libreoffice").as_uri()

    def save_again(*paths, kind="xlsx"):
        folder = tmp_path_factory.mktemp("saved")
        command = [program, f"-env:UserInstallation={profile}", "--headless", "--convert-to", kind, "--outdir", folder]
        subprocess.run([*command, *paths], check=True, capture_output=True, timeout=600)
        return [folder / f"{path.stem}.{kind}" for path in paths]

    return save_again

"""How long a user of the app waits, in Chromium. benchmarks.speed sets these times beside its baseline."""

import statistics
import subprocess
import sys
import tempfile
import time
import zipfile
from collections.abc import Callable
from functools import partial
from pathlib import Path

from playwright.sync_api import Page, sync_playwright

from auditor.render import browsers

# As long as it takes to find the zip. The app loads its libraries meanwhile.
_FINDING_THE_FILE_SECONDS = 3
_PATIENCE_MS = 600_000


def waits(folder: Path, rounds: int, sector: str) -> dict[str, float]:
    """Medians in seconds; none without a browser. Each round has a new server and an empty folder of reviews."""
    if not (found := browsers.installed()):
        return {}
    with tempfile.TemporaryDirectory() as scratch, sync_playwright() as driver:
        archive = Path(scratch) / "submission.zip"
        with zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED) as packed:
            for path in sorted(folder.glob("*.xlsx")):
                packed.write(path, path.name)
        browser = driver.chromium.launch(executable_path=found[0])
        samples = [
            _round(browser.new_page(bypass_csp=True), archive, Path(scratch) / str(n), sector) for n in range(rounds)
        ]
    return {name: statistics.median(each[name] for each in samples) for name in samples[0]}


def _round(page: Page, archive: Path, reviews: Path, sector: str) -> dict[str, float]:
    def timed(act: Callable[[], object], shown: str) -> float:
        start = time.perf_counter()
        act()
        # Looked for at each frame. Playwright's own waiting looks only every half second.
        page.wait_for_function("shown => document.querySelector(shown)", arg=shown)
        return time.perf_counter() - start

    command = [sys.executable, "-m", "auditor", "app", str(reviews), "--no-browser", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            page.set_default_timeout(_PATIENCE_MS)
            page.goto(server.stdout.readline().split()[-1])
            if sector == "all":
                page.click("[data-all-sectors]")
            time.sleep(_FINDING_THE_FILE_SECONDS)
            findings = timed(partial(page.set_input_files, "#files", archive), "#rows [aria-current]")
            page.wait_for_load_state()
            status = timed(partial(page.keyboard.press, "2"), "#status-asked[aria-pressed=true]")
            # DOC in all years runs through decay, which is the slowest kind of trial.
            page.goto(page.url.partition("/findings")[0] + "/figure?row=5.A|&measure=doc&unit=%25+change")
            figure = timed(partial(page.fill, "#value", "10"), "#difference")
        finally:
            page.close()
            server.kill()
    return {"The findings, from choosing the zip": findings, "A change of status": status, "A tried figure": figure}

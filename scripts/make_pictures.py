"""Writes docs/sample-report.pdf, docs/report-page.png and docs/app.png from the sample of Examplia.

It needs the test tools (`python scripts/start.py setup test`), Chromium, and pdftoppm from Poppler.
"""

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from playwright.sync_api import sync_playwright

from auditor.render import browsers

ROOT = Path(__file__).parents[1]
DOCS = ROOT / "docs"
AUDITOR = [sys.executable, "-m", "auditor"]
PATIENCE_MS = 300_000


def write_report(scratch: Path) -> None:
    subprocess.run([*AUDITOR, "audit", "sample_submissions/faulty", "--out", scratch], cwd=ROOT, check=True)
    report = shutil.copyfile(scratch / "XEX-2025" / "report.pdf", DOCS / "sample-report.pdf")
    subprocess.run(["pdftoppm", "-png", "-r", "90", "-singlefile", report, DOCS / "report-page"], check=True)


def photograph_app(scratch: Path) -> None:
    command = [*AUDITOR, "app", str(scratch), "--no-browser", "--port", "0"]
    with sync_playwright() as driver, subprocess.Popen(command, cwd=ROOT, stdout=subprocess.PIPE, text=True) as server:
        try:
            assert server.stdout
            browser = driver.chromium.launch(executable_path=browsers.installed()[0])
            page = browser.new_page(viewport={"width": 1366, "height": 768})
            page.set_default_timeout(PATIENCE_MS)
            page.goto(server.stdout.readline().split()[-1])
            page.get_by_role("button", name="Try the sample").click()
            page.locator("#rows [aria-current]").wait_for()
            page.fill("#name", "Review team")
            page.get_by_role("button", name="Save name").click()
            page.locator("#name").wait_for(state="detached")
            page.locator("#rows a", has_text="recovery").first.click()
            page.locator("#rows [aria-current]", has_text="recovery").wait_for()
            # Clears the message about the name.
            page.reload()
            page.screenshot(path=DOCS / "app.png")
        finally:
            server.kill()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        write_report(Path(folder) / "report")
        photograph_app(Path(folder) / "reviews")

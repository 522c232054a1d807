"""What a user does, in few words."""

import io
import re
import zipfile
from pathlib import Path

from auditor.review.record import ReviewRecord
from auditor.review.state import fates

SAMPLES = Path(__file__).parents[2] / "sample_submissions"
_RULES = "".join(path.read_text(encoding="utf-8") for path in SAMPLES.with_name("rules").rglob("*.yaml"))
POPULATION, RECOVERY = (
    re.search(rf"^{rule}:\n  title: (.*)", _RULES, re.MULTILINE)[1]
    for rule in ("population-mismatch", "recovery-above-limit")
)


def file(name, content):
    return {"name": name, "mimeType": "application/octet-stream", "buffer": content}


def zipped(*paths, change=lambda content: content):
    """`change` is applied to each part of each workbook."""
    with zipfile.ZipFile(packed := io.BytesIO(), "w") as archive:
        for path in paths:
            archive.writestr(path.name, _changed(path, change) if path.suffix == ".xlsx" else path.read_bytes())
    return packed.getvalue()


def _changed(path, change):
    with zipfile.ZipFile(path) as old, zipfile.ZipFile(packed := io.BytesIO(), "w") as new:
        for part in old.infolist():
            new.writestr(part, change(old.read(part)))
    return packed.getvalue()


def workbooks(kind):
    return sorted((SAMPLES / kind).glob("*.xlsx"))


def filed_in(year):
    return lambda content: content.replace(b"-CRT-2025", b"-CRT-%d" % year)


def give(page, *files):
    # The text of a new page can show before its script listens to the field.
    page.wait_for_load_state()
    page.locator("#files").set_input_files(list(files))


def go(page, screen):
    page.get_by_role("navigation").get_by_role("link", name=screen).click()
    page.wait_for_selector(f"nav [aria-current]:text-is('{screen}')")
    page.wait_for_load_state()


def pick(page, title):
    page.locator("#rows a", has_text=title).first.click()
    page.wait_for_selector(f'#evidence h1:has-text("{title}")')


def status_is(page, status):
    page.wait_for_selector(f"#status-{status}[aria-pressed=true]")


def fetched(page, name):
    with page.expect_download() as download:
        page.get_by_role("link", name=name).click()
    return Path(download.value.path()).read_bytes()


def standing(folder, kind):
    """What the record holds of a kind."""
    entries = ReviewRecord(folder).entries()
    gone = set.union(*fates(entries))
    return [entry.value for entry in entries if entry.kind == kind and entry.id not in gone]

import threading
from collections import defaultdict
from contextlib import suppress

import pytest

from auditor.app.server import Server
from auditor.documents import audit_files


@pytest.fixture
def server(tmp_path, no_pdf_layout):
    server = Server(tmp_path / "reviews", 0)
    (thread := threading.Thread(target=server.run, daemon=True)).start()
    yield server
    server.quitting.set()
    thread.join(10)


@pytest.fixture
def context(browser):
    """One browser profile, whose pages must raise nothing, break no policy and ask no other host."""
    context, trouble = browser.new_context(viewport={"width": 1366, "height": 768}), []
    context.on("weberror", lambda fault: trouble.append(fault.error))
    context.on("console", lambda said: "Failed to load resource" in said.text or trouble.append(said.text))
    context.on("request", lambda asked: asked.url.startswith("http://127.0.0.1:") or trouble.append(asked.url))
    yield context
    seen = list(trouble)
    # Chromium may never close a page that is just loading another, so each is brought to rest first.
    for page in context.pages:
        for _ in range(3):
            with suppress(Exception):
                page.goto("about:blank", timeout=1500)
                break
    context.close()
    assert seen == []


@pytest.fixture
def start(context, server):
    page = context.new_page()
    page.goto(server.address)
    return page


@pytest.fixture
def page(start):
    """On the findings of the sample."""
    start.get_by_role("button", name="Try the sample").click()
    start.wait_for_selector("#rows [aria-current]")
    return start


@pytest.fixture
def folder(server):
    return server.workspace.folder / "XEX-2025"


@pytest.fixture
def quick_documents(no_pdf_layout, patch):
    """Without the charts and the sheets of formulas, which hold no typed text."""
    patch.setattr("auditor.documents.findings_xlsx.add_recomputation", lambda book, audit: None)
    patch.setattr(audit_files, "_CHARTS", [])
    context = audit_files.page_context
    patch.setattr(audit_files, "page_context", lambda *given: context(*given) | {"charts": defaultdict(str)})

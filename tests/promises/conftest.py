import json
import shutil
import threading
import time
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

import pytest
from click.testing import CliRunner

from auditor.app.server import Server
from auditor.cli import main
from tests.pdfs import without_layout
from tests.promises.stored import REVIEW

RELEASES = ("bc41720", "6f33f37")


@pytest.fixture(scope="session")
def records(tmp_path_factory):
    """A copy of each release's record, so that no fault of the program can alter it."""
    folder = tmp_path_factory.mktemp("released")
    return {name: shutil.copytree(Path(__file__).with_name(name), folder / name) for name in RELEASES}


@pytest.fixture(scope="session", params=RELEASES)
def released(request, records):
    return records[request.param]


@pytest.fixture(scope="session")
def first(records):
    return records["bc41720"]


@pytest.fixture(scope="session")
def second(records):
    return records["6f33f37"]


@pytest.fixture(scope="session")
def command():
    def run(*arguments):
        result = CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)
        assert result.exit_code == 0, result.output
        return result.stdout

    return run


@pytest.fixture(scope="session")
def checked(command):
    """The audit document that `auditor check` prints."""
    return lambda *arguments: json.loads(command("check", *arguments, "--format", "json", "--fail-on", "never"))


@pytest.fixture(scope="session")
def first_document(first, checked):
    return checked(first / "facts.csv", "--answers", first / "findings.xlsx")


@pytest.fixture(scope="session")
def from_the_app(second, tmp_path_factory):
    """What the app shows and hands out for the stored reviews, by address; and the folder that it leaves."""
    folder = shutil.copytree(second / "reviews", tmp_path_factory.mktemp("app") / "reviews")
    server, opener = Server(folder, 0), build_opener(ProxyHandler({}))
    (thread := threading.Thread(target=server.run, daemon=True)).start()

    def get(address):
        with opener.open(server.address + address, timeout=300) as reply:
            return reply.read()

    review = f"r/{REVIEW.name}/"
    try:
        with without_layout():
            pages = {"start": get("")}
            get(review + "findings")
            while json.loads(get(review + "progress"))["running"]:
                time.sleep(0.05)
            screens = ("findings/d324e9b45efb", "parameters", "figure", "history", "files", "documents/audit.json")
            pages |= {screen: get(review + screen) for screen in screens}
    finally:
        server.quitting.set()
        thread.join(10)
    return pages, folder / REVIEW.name


@pytest.fixture(scope="session")
def second_document(from_the_app):
    return json.loads(from_the_app[0]["documents/audit.json"])

"""Who gets in, and what an upload may do. Each request goes to the test's own server."""

import http.client
import io
import json
import socket
from functools import partial
from urllib.parse import urlsplit

import pytest
from click.testing import CliRunner
from werkzeug.datastructures import FileStorage, MultiDict
from werkzeug.test import encode_multipart

from auditor.app.recipe import recipe_of
from auditor.cli import main
from auditor.readers import limits
from auditor.review.entries import new_entry
from auditor.review.record import ReviewRecord


@pytest.fixture(autouse=True)
def no_warm_up(patch):
    """It would read the sample under the limits that a test has lowered."""
    patch.setattr("auditor.app.server.warm_up", lambda: None)


def ask(server, path="", method="GET", body=None, root=None, **headers):
    address = urlsplit(server.address)
    connection = http.client.HTTPConnection(address.hostname, address.port)
    connection.request(method, (address.path if root is None else root) + path, body, headers)
    response = connection.getresponse()
    response.text = response.read().decode()
    connection.close()
    return response


def upload(server, *files):
    form = MultiDict(("files", FileStorage(io.BytesIO(content), name)) for name, content in files)
    boundary, body = encode_multipart(form)
    return ask(server, "reviews", "POST", body, **{"Content-Type": f"multipart/form-data; boundary={boundary}"})


def test_only_our_token_host_and_origin_get_in(server):
    address = urlsplit(server.address)
    assert server._server.socket.getsockname()[0] == address.hostname == "127.0.0.1"
    assert ask(server).status == ask(server, Host=f"localhost:{address.port}").status == 200
    refused = [
        *(ask(server, path, root="/") for path in ("", "static/app/app.js", "r/XEX-2025/findings", "%C3%A9/")),
        ask(server, root=f"{address.path[:-2]}/"),
        ask(server, "sample", "POST", root="/"),
        ask(server, Host=f"example.org:{address.port}"),
        *(
            ask(server, "sample", "POST", Origin=origin)
            for origin in ("http://example.org", "null", "http://127.0.0.1")
        ),
    ]
    assert {each.status for each in refused} == {403}
    assert not any(address.path.strip("/") in each.text for each in refused)
    assert not list(server.workspace.folder.iterdir())
    for response in (ask(server), ask(server, "static/app/app.js"), ask(server, "nothing"), refused[0]):
        policy = response.headers["Content-Security-Policy"]
        assert all(part in policy for part in ("default-src 'none'", "script-src 'self';", "frame-ancestors 'none'"))
        assert response.headers["Cache-Control"] == "no-store"


def test_a_stranger_is_refused_before_the_body_is_taken_in(server):
    address = urlsplit(server.address)
    ours = f"Host: {address.netloc}"
    inner = f"POST {address.path}sample HTTP/1.1\r\n{ours}\r\n\r\n"
    long = f"Content-Length: {limits.ARCHIVE_BYTES - 1}"
    for root, *headers in (
        ("/", ours, long),
        ("/", ours, long, "Expect: 100-continue"),
        ("/", ours, "Transfer-Encoding: chunked"),
        (f"/{address.path}", ours, long),
        (address.path, ours, long, "Origin: null"),
    ):
        with socket.create_connection((address.hostname, address.port), timeout=10) as connection:
            connection.sendall("\r\n".join([f"POST {root}reviews HTTP/1.1", *headers, "", inner]).encode())
            # To the end, which comes only if the server closes the connection.
            reply = b"".join(iter(partial(connection.recv, 4096), b""))
        assert reply.startswith(b"HTTP/1.1 403") and reply.count(b"HTTP/1.1") == 1
    assert not list(server.workspace.folder.iterdir())


def test_no_name_picks_a_path(server, tmp_path):
    names = ["../../up.csv", f"{tmp_path}/root.csv", "C:\\Windows\\w.csv", "CON.csv", "..", "x" * 400, "review.sqlite"]
    assert upload(server, *((name, name.encode()) for name in names)).status == 200
    [folder] = server.workspace.folder.iterdir()
    server.workspace.review(folder.name).current(30)
    copies = [path for path in tmp_path.rglob("*") if path.is_file() and path != folder / "review.sqlite"]
    assert {path.parent.parent for path in copies} == {folder / "files"}
    assert sorted(path.read_text(encoding="utf-8") for path in copies) == sorted(names)
    assert "CON.csv" not in [path.name for path in copies]
    for path in ("static/../pyproject.toml", "static/app/base.html", "r/../files", "r/%2E%2E/files"):
        assert ask(server, path).status == 404


def test_a_colleagues_record_cannot_name_a_path(tmp_path):
    files = [{"name": "a.csv", "sha256": "../" * 20 + "abcd"}]
    ReviewRecord(tmp_path).append([new_entry("setting", {"files": files}, name="drop/files")])
    assert recipe_of(ReviewRecord(tmp_path).entries()).drops == ()


def test_uploads_obey_the_limits(server, monkeypatch):
    assert ask(server, "reviews", "POST", **{"Content-Length": str(limits.ARCHIVE_BYTES + 1)}).status == 413
    monkeypatch.setattr(limits, "FILE_BYTES", limits.MB)
    monkeypatch.setattr(limits, "MEMBERS", 2)
    too_large = upload(server, ("a.csv", b"a"), ("large.csv", b"0" * (limits.MB + 1)))
    assert json.loads(too_large.text)["problem"].startswith("large.csv: It holds more than the limit of 1 MB.")
    assert "more files than the limit of 2" in upload(server, *((f"{n}.csv", b"a") for n in range(3))).text
    assert not list(server.workspace.folder.iterdir())


def test_a_damaged_record_is_explained_and_left(server):
    (folder := server.workspace.folder / "XEX-2025").mkdir()
    (folder / "review.sqlite").write_bytes(content := b"no database" * 100)
    assert "XEX-2025" in ask(server).text
    assert "The record is damaged" in ask(server, "r/XEX-2025/findings").text
    assert (folder / "review.sqlite").read_bytes() == content


def test_a_port_that_is_taken(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        result = CliRunner().invoke(main, ["app", str(tmp_path), "--no-browser", "--port", str(taken.getsockname()[1])])
    assert result.exit_code == 2 and "is taken" in result.output

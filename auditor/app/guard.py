"""Who gets in: a request to our own host, from our own pages, under the address's token."""

import hmac
from collections.abc import Callable, Iterable
from typing import Any
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from waitress.channel import HTTPChannel
from waitress.parser import HTTPRequestParser

# Up to this, a refused body is still taken in. Closing on it could reset the connection before the refusal is read.
_SMALL_BODY_BYTES = 500_000
POLICY = "Content-Security-Policy"
CONFINED = "default-src 'none'; base-uri 'none'; frame-ancestors 'none'"
_HEADERS = {
    # The charts carry their styles inline.
    POLICY: f"{CONFINED}; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; "
    "connect-src 'self'; form-action 'self'",
    "X-Content-Type-Options": "nosniff",
    # With no-referrer, a form would send the origin "null".
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cross-Origin-Opener-Policy": "same-origin",
    # Nothing of a submission is to lie in the browser's cache.
    "Cache-Control": "no-store",
}
_REFUSAL = (
    b"This address does not open auditor. Each start of auditor has a new one.\n\n"
    b"Use the tab that auditor opened last, or start auditor again. Your work is kept.\n"
)


def _is_ours(path: str, host: str, origin: str | None, token: str, port: int) -> bool:
    """The token is the first part of every path. A cookie would also go to every other server on this computer."""
    hosts = {f"{name}:{port}".removesuffix(":80") for name in ("127.0.0.1", "localhost")}
    given = path.removeprefix("/").partition("/")[0]
    return host in hosts and origin in (None, f"http://{host}") and hmac.compare_digest(given.encode(), token.encode())


def guarded_channel(token: str, port: int) -> type[HTTPChannel]:
    """Left alone, waitress would store the whole body of a request before `guarded` sees its headers."""

    class Parser(HTTPRequestParser):
        path: str
        content_length: int
        is_refused = False

        def parse_header(self, header_plus: bytes) -> None:
            super().parse_header(header_plus)
            host, origin = self.headers.get("HOST", ""), self.headers.get("ORIGIN")
            is_large = self.chunked or self.content_length > _SMALL_BODY_BYTES
            if is_large and not _is_ours(self.path, host, origin, token, port):
                # The request ends here. `guarded` refuses the path "/", and the connection closes after that.
                self.is_refused, self.path, self.headers["CONNECTION"] = True, "/", "close"
                self.body_rcv, self.content_length, self.expect_continue = None, 0, False

        def received(self, data: bytes) -> int:
            consumed = super().received(data)
            # What came with the headers must not pass for another request.
            return len(data) if self.is_refused else consumed

    class Channel(HTTPChannel):
        parser_class = Parser

    return Channel


def guarded(application: WSGIApplication, token: str, port: int) -> WSGIApplication:
    def guard(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        def start(status: str, headers: list[tuple[str, str]], fault: Any = None) -> Callable[[bytes], object]:
            headers = [(name, value) for name, value in headers if name != "Cache-Control"]
            present = {name for name, _ in headers}
            return start_response(
                status, headers + [pair for pair in _HEADERS.items() if pair[0] not in present], fault
            )

        path = environ.get("PATH_INFO", "")
        if not _is_ours(path, environ.get("HTTP_HOST", ""), environ.get("HTTP_ORIGIN"), token, port):
            start("403 Forbidden", [("Content-Type", "text/plain; charset=utf-8")])
            return [_REFUSAL]
        rest = path.removeprefix("/").partition("/")[2]
        return application(environ | {"SCRIPT_NAME": f"/{token}", "PATH_INFO": f"/{rest}"}, start)

    return guard

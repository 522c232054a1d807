"""Who gets in: a request to our own host, from our own pages, under the address's token."""

import hmac
from collections.abc import Callable, Iterable
from typing import Any
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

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


def guarded(application: WSGIApplication, token: str, port: int) -> WSGIApplication:
    """The token is the first part of every path. A cookie would also go to every other server on this computer."""
    hosts = {f"{name}:{port}".removesuffix(":80") for name in ("127.0.0.1", "localhost")}

    def guard(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        def start(status: str, headers: list[tuple[str, str]], fault: Any = None) -> Callable[[bytes], object]:
            headers = [(name, value) for name, value in headers if name != "Cache-Control"]
            present = {name for name, _ in headers}
            return start_response(
                status, headers + [pair for pair in _HEADERS.items() if pair[0] not in present], fault
            )

        given, _, rest = environ.get("PATH_INFO", "").removeprefix("/").partition("/")
        host = environ.get("HTTP_HOST", "")
        is_ours = host in hosts and environ.get("HTTP_ORIGIN", f"http://{host}") == f"http://{host}"
        if not (is_ours and hmac.compare_digest(given.encode(), token.encode())):
            start("403 Forbidden", [("Content-Type", "text/plain; charset=utf-8")])
            return [_REFUSAL]
        return application(environ | {"SCRIPT_NAME": f"/{token}", "PATH_INFO": f"/{rest}"}, start)

    return guard

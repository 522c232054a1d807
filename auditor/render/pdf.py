"""HTML to PDF, with WeasyPrint."""

import io
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, redirect_stdout
from functools import partial

from auditor import workers
from auditor.errors import AuditorError

# A printer takes the HTML, and gives a function that waits for the PDF.
Pending = Callable[[], bytes]
Printer = Callable[[str], Pending]

_WARM_UP = '<p style="font-family: Arial">Waste <b>sector</b></p>'
_PANGO = {
    "win32": 'Install MSYS2 from msys2.org and run "pacman -S mingw-w64-ucrt-x86_64-pango" in its UCRT64 shell.',
    "darwin": 'Run "brew install pango".',
}
_PANGO_ON_LINUX = 'On Debian or Ubuntu, run "sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0".'


class PangoMissing(AuditorError):
    """WeasyPrint needs a system library that pip does not bring."""


def here(html: str) -> Pending:
    """The printer that works in this process, once its result is asked for."""
    return partial(to_pdf, html)


@contextmanager
def in_background() -> Iterator[Printer]:
    """A printer in another process. Open it early, so that WeasyPrint and the fonts load while the pages are made."""
    hand_over: Callable[[Pending], Pending]
    with workers.on_call(partial(to_pdf, _WARM_UP)) as hand_over:
        yield lambda html: hand_over(here(html))


def add_pdf(files: dict[str, bytes | str], pending: Pending) -> PangoMissing | None:
    """Add report.pdf to `files`. Without Pango, return the message to show once the other files are written."""
    try:
        files["report.pdf"] = pending()
    except PangoMissing as problem:
        return problem
    return None


def to_pdf(html: str) -> bytes:
    try:
        # On failure it prints advice of its own, to stdout.
        with redirect_stdout(io.StringIO()):
            import weasyprint
    except OSError as fault:
        raise PangoMissing(
            "report.pdf was not written, because the Pango library is missing; one from an earlier run is out of date.",
            f"{_PANGO.get(sys.platform, _PANGO_ON_LINUX)} Or open report.html in a browser and print it to PDF.",
        ) from fault
    fetch_nothing = weasyprint.urls.URLFetcher(allowed_protocols=())
    return weasyprint.HTML(string=html, url_fetcher=fetch_nothing).write_pdf()

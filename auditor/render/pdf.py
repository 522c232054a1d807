"""HTML to PDF, with WeasyPrint."""

import io
import sys
from contextlib import redirect_stdout
from types import ModuleType

from auditor.errors import AuditorError
from auditor.render import pages

_PANGO = {
    "win32": 'Install MSYS2 from msys2.org and run "pacman -S mingw-w64-ucrt-x86_64-pango" in its UCRT64 shell.',
    "darwin": 'Run "brew install pango".',
}
_PANGO_ON_LINUX = 'On Debian or Ubuntu, run "sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0".'


class PangoMissing(AuditorError):
    """WeasyPrint needs a system library that pip does not bring."""


def add_pdf(files: dict[str, bytes | str], template: str, /, **context: object) -> PangoMissing | None:
    """Add report.pdf to `files`. Without Pango, return the message to show once the other files are written."""
    try:
        files["report.pdf"] = to_pdf(pages.html(template, for_print=True, **context))
    except PangoMissing as problem:
        return problem
    return None


def to_pdf(html: str) -> bytes:
    weasyprint = _import_weasyprint()
    fetch_nothing = weasyprint.urls.URLFetcher(allowed_protocols=())
    return weasyprint.HTML(string=html, url_fetcher=fetch_nothing).write_pdf()


def _import_weasyprint() -> ModuleType:
    try:
        # On failure it prints advice of its own, to stdout.
        with redirect_stdout(io.StringIO()):
            import weasyprint
    except OSError as fault:
        raise PangoMissing(
            "report.pdf was not written, because the Pango library is missing; one from an earlier run is out of date.",
            f"{_PANGO.get(sys.platform, _PANGO_ON_LINUX)} Or open report.html in a browser and print it to PDF.",
        ) from fault
    return weasyprint

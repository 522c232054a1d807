"""HTML to PDF: with WeasyPrint where its library Pango is installed, and otherwise with a browser."""

import io
import logging
import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from functools import partial
from pathlib import Path

from auditor import workers
from auditor.errors import AuditorError
from auditor.render import browsers

# A printer takes the HTML, and gives a function that waits for the PDF.
Pending = Callable[[], bytes]
Printer = Callable[[str], Pending]

_FILE = "report.pdf"
_SETTING = "AUDITOR_PDF"
_WARM_UP = '<p style="font-family: Arial">Waste <b>sector</b></p>'
_BY_HAND = "open report.html in a browser and print it"


class NoPdf(AuditorError):
    """Nothing on this computer could lay the pages out. The other files do not depend on it."""

    def warning(self, *folders: Path) -> str:
        """One line, which also warns of an earlier PDF if one of the folders holds any."""
        earlier = [str(folder / _FILE) for folder in folders if (folder / _FILE).is_file()]
        return f"{self} Left from an earlier run, and out of date: {', '.join(earlier)}" if earlier else str(self)


class MissingFont(NoPdf):
    """The PDF is written, and shows boxes in the place of some letters."""

    def warning(self, *folders: Path) -> str:
        return str(self)


class _WithBoxes(bytes):
    """A PDF with letters that no installed font has."""


def here(html: str) -> Pending:
    """The printer that works in this process, once its result is asked for."""
    return partial(to_pdf, html)


@contextmanager
def in_background() -> Iterator[Printer]:
    """A printer in another process. Open it early, so that WeasyPrint and the fonts load while the pages are made."""
    if _engine() not in ("", "weasyprint"):
        yield here
        return

    def printer(html: str) -> Pending:
        laid_out = submit(partial(_by_weasyprint, html))
        # A worker may be ended at any moment, and could not clear up after a browser.
        return lambda: laid_out() or _without_weasyprint(html)

    with workers.process_pool(1) as submit:
        submit(partial(_by_weasyprint, _WARM_UP))
        yield printer


def add_pdf(files: dict[str, bytes | str], pending: Pending) -> NoPdf | None:
    """Add report.pdf to `files`, or return the message to show once the other files are written."""
    try:
        files[_FILE] = pending()
    except NoPdf as problem:
        return problem
    except workers.WorkerError as problem:
        return NoPdf(f"{_FILE} was not written. {problem.cause}", problem.remedy)
    cause = f"{_FILE} shows boxes in place of some letters, because no font on this computer has these letters."
    return MissingFont(cause, f"Install such a font, or {_BY_HAND}.") if isinstance(files[_FILE], _WithBoxes) else None


def to_pdf(html: str) -> bytes:
    laid_out = _by_weasyprint(html) if _engine() in ("", "weasyprint") else None
    return laid_out or _without_weasyprint(html)


def _engine() -> str:
    return os.environ.get(_SETTING, "").strip().lower()


def _by_weasyprint(html: str) -> bytes | None:
    try:
        # On failure it prints advice of its own.
        with redirect_stdout(io.StringIO()), redirect_stderr(io.StringIO()):
            import weasyprint
    # The portable folder lacks WeasyPrint; a Pango that is too old lacks functions.
    except (OSError, ImportError, AttributeError):
        return None
    fetch_nothing = weasyprint.urls.URLFetcher(allowed_protocols=())
    weasyprint.LOGGER.addHandler(handler := logging.StreamHandler(log := io.StringIO()))
    try:
        laid_out = weasyprint.HTML(string=html, url_fetcher=fetch_nothing).write_pdf()
    finally:
        weasyprint.LOGGER.removeHandler(handler)
    return _WithBoxes(laid_out) if ".notdef glyph" in log.getvalue() else laid_out


def _without_weasyprint(html: str) -> bytes:
    engine = _engine()
    if engine == "weasyprint":
        cause = f"{_SETTING} asks for WeasyPrint, which cannot run without the library Pango"
        raise _no_pdf(cause, f"Install Pango, or unset {_SETTING}.")
    if engine not in ("", "browser"):
        raise _no_pdf(f"{_SETTING} is {engine!r}", "Set it to weasyprint or browser, or unset it.")
    from auditor.render import browser_pdf

    failures = []
    for browser in browsers.installed():
        try:
            return browser_pdf.to_pdf(browser, html)
        except browsers.PrintingFailed as failure:
            failures.append(f"{browser} {failure}")
    if failures:
        raise _no_pdf(" and ".join(failures), f"Name another browser in {browsers.SETTING}, or {_BY_HAND}.")
    missing = "no Edge, Chrome or Chromium" if engine else "neither Edge, Chrome, Chromium nor the library Pango"
    raise _no_pdf(f"{missing} was found", f"Install one of these browsers, or {_BY_HAND}.")


def _no_pdf(cause: str, remedy: str) -> NoPdf:
    return NoPdf(f"{_FILE} was not written, because {cause}.", remedy)

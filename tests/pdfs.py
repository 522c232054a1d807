"""Reading a report's PDF, on a computer that can make one."""

import io
from contextlib import contextmanager, nullcontext
from functools import cache

import pytest
from pypdf import PdfReader

from auditor.render import browsers, pdf


@cache
def has_weasyprint():
    try:
        import weasyprint  # noqa: F401
    except (OSError, ImportError):
        return False
    return True


def read(source):
    """From a path, or from a function that makes it. Call it last, so that all else is tested before any skip."""
    if not (has_weasyprint() or browsers.installed()):
        pytest.skip("a PDF needs Pango, or Edge, Chrome or Chromium")
    return PdfReader(io.BytesIO(source()) if callable(source) else source)


@contextmanager
def without_layout():
    """report.pdf holds the HTML that would be laid out, which saves seconds."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("auditor.render.pdf.to_pdf", str.encode)
        patch.setattr("auditor.render.pdf.in_background", lambda: nullcontext(pdf.here))
        yield

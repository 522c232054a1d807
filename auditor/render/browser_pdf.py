"""A report's PDF from a browser, which lacks the CSS for a running title, page numbers in the contents and bookmarks.

The title is written into the page's style. The numbers are read from a first printing, and stand in the second.
"""

import io
import re
from collections.abc import Mapping
from html import unescape
from pathlib import Path
from typing import NamedTuple

from pypdf import PdfReader, PdfWriter
from pypdf.errors import PyPdfError
from pypdf.generic import Fit, IndirectObject

from auditor.render.browsers import PrintingFailed, print_page

# Safe to find by pattern, because all text from a submission is escaped.
_TITLE = re.compile(r"<title>(.*?)</title>", re.DOTALL)
_HEADING = re.compile(r"<h([123])\b([^>]*)>(.*?)</h\1>", re.DOTALL)
_ID = re.compile(r'\sid="([^"]+)"')
_CONTENTS = re.compile(r'<nav class="contents".*?</nav>', re.DOTALL)
_ENTRY = re.compile(r'<a href="#([\w-]+)">(.*?)</a>', re.DOTALL)
_HEAD = re.compile(r"\s*(<!DOCTYPE html>.*?<head>)?", re.DOTALL)
_FETCH_NOTHING = """<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">"""
# A browser that may not open the file prints its own error page, which lacks this anchor.
_PROOF = "printed-by-auditor"


class _Bookmark(NamedTuple):
    anchor: str
    level: int
    title: str


class _Place(NamedTuple):
    page_index: int
    top: float


def to_pdf(browser: Path, html: str) -> bytes:
    page, bookmarks = _with_anchors(_with_running_title(html))
    # The entries have their final height already, so that the numbers move nothing.
    printed = print_page(browser, _numbered(page, {}))
    places = _places(printed)
    if _CONTENTS.search(page):
        printed = print_page(browser, _numbered(page, places))
        if _places(printed) != places:
            raise PrintingFailed("laid the pages out in two different ways")
    return _bookmarked(printed, bookmarks, places)


def _text(markup: str) -> str:
    return " ".join(unescape(re.sub(r"<[^>]*>", "", markup)).split())


def _with_running_title(html: str) -> str:
    title = _text(found[1]) if (found := _TITLE.search(html)) else ""
    escaped = "".join(f"\\{ord(character):06x}" for character in title)
    style = f'<style>@page {{ @bottom-left {{ content: "{escaped}"; }} }}</style>'
    return _HEAD.sub(lambda head: head[0] + _FETCH_NOTHING, html, count=1) + style


def _with_anchors(html: str) -> tuple[str, list[_Bookmark]]:
    """A PDF says where an anchor came to stand, if some link leads to it."""
    bookmarks: list[_Bookmark] = []

    def mark(heading: re.Match[str]) -> str:
        level, attributes, title = heading.groups()
        anchor = own[1] if (own := _ID.search(attributes)) else f"bookmark-{len(bookmarks)}"
        bookmarks.append(_Bookmark(anchor, int(level), _text(title)))
        return heading[0] if own else f'<h{level} id="{anchor}"{attributes}>{title}</h{level}>'

    page = _HEADING.sub(mark, html)
    links = "".join(f'<a href="#{anchor}"></a>' for anchor in (_PROOF, *(each.anchor for each in bookmarks)))
    return f'{page}<div id="{_PROOF}" style="position: absolute; top: 0">{links}</div>', bookmarks


def _numbered(html: str, places: Mapping[str, _Place]) -> str:
    def entry(link: re.Match[str]) -> str:
        number = places[link[1]].page_index + 1 if link[1] in places else ""
        return f'<a href="#{link[1]}" data-page="{number}"><span>{link[2]}</span></a>'

    return _CONTENTS.sub(lambda contents: _ENTRY.sub(entry, contents[0]), html)


def _places(pdf: bytes) -> dict[str, _Place]:
    try:
        reader = PdfReader(io.BytesIO(pdf))
        places = {
            name.removeprefix("/"): _Place(index, float(destination.top or 0))
            for name, destination in reader.named_destinations.items()
            if (index := reader.get_destination_page_number(destination)) is not None
        }
    except PyPdfError as fault:
        raise PrintingFailed("wrote a damaged PDF") from fault
    if _PROOF not in places:
        raise PrintingFailed("did not open the report")
    return places


def _bookmarked(pdf: bytes, bookmarks: list[_Bookmark], places: Mapping[str, _Place]) -> bytes:
    """Chromium's own bookmarks give the title twice for a heading that it moved to the next page."""
    writer = PdfWriter(clone_from=io.BytesIO(pdf))
    above: dict[int, IndirectObject] = {}
    for anchor, level, title in bookmarks:
        if anchor in places:
            above = {higher: item for higher, item in above.items() if higher < level}
            parent = above[max(above)] if above else None
            page_index, top = places[anchor]
            fit = Fit.xyz(top=top)
            above[level] = writer.add_outline_item(title=title, page_number=page_index, parent=parent, fit=fit)
    writer.write(whole := io.BytesIO())
    return whole.getvalue()

"""The lines of a PDF, put together from the positions of its words; and a page as a picture."""

import io
import math
import re
import threading
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from pathlib import Path

import pypdfium2 as pdfium
import pypdfium2.raw as raw

from auditor.errors import AuditorError
from auditor.readers import archives, limits
from auditor.readers.report.blocks import CAPTION, Cell, Line
from auditor.wording import replace_control_characters

# PDFium may not be called from two threads at once.
_LOCK = threading.Lock()
# It writes \x02 for a hyphen at the end of a line.
_WORD = re.compile(r"[^\s\x00-\x1f]+\x02?")
_NUMBER = re.compile(r"[-−–(]?\d[\d.,'’]*[%)]?")
_NUMBERING = re.compile(r"(\d{1,2}(?:\.\d{1,2})*)\.? *(?=\w\w|\d\.?[A-H])(?![a-zа-я]|\d[\d ]|\d$)")
# A bullet, or the number of a heading or of an entry in a list.
_MARKER = re.compile(r"[^\w\s]|o|\(?\w{1,2}\)|\d{1,2}(\.\d{1,2})*\.|\d(\.\d{1,2})+")
# In heights of a line: the gap that parts two cells, two numbers, and two paragraphs; and the indent of a first line.
_CELL_GAP, _NUMBER_GAP, _PARAGRAPH_GAP, _INDENT = 1.0, 0.36, 0.45, 4.0
# The share of the page's height, at its top and its foot, in which a running head may stand.
_MARGIN = 0.11
_LARGER, _LONGEST_HEADING, _PICTURE_WIDTH = 1.12, 130, 1400


@dataclass(slots=True)
class _Box:
    """A word, and then a line of words, a paragraph or a cell. `top` is measured downwards."""

    text: str
    left: float
    right: float
    top: float
    bottom: float
    size: float
    start: int
    end: int
    in_margin: bool
    # The width of its first word, and of its last line.
    lead: float = 0.0
    tail: float = 0.0

    def take(self, other: "_Box", joint: str) -> None:
        self.text = self.text[:-1] + other.text if self.text.endswith("\x02") else self.text + joint + other.text
        self.left, self.right = min(self.left, other.left), max(self.right, other.right)
        self.bottom, self.end = max(self.bottom, other.bottom), other.end

    def is_beside(self, other: "_Box") -> bool:
        return other.left > self.right - self.size / 2 and other.top < self.bottom and other.bottom > self.top


@contextmanager
def _opened(source: bytes | Path) -> Iterator[pdfium.PdfDocument]:
    try:
        with _LOCK, closing(pdfium.PdfDocument(source)) as document:
            yield document
    except pdfium.PdfiumError as error:
        if error.err_code in (raw.FPDF_ERR_PASSWORD, raw.FPDF_ERR_SECURITY):
            raise AuditorError("The report is locked with a password.", "Give a copy without one.") from error
        raise AuditorError("The report is damaged, and cannot be opened.", archives.FETCH_AGAIN) from error


def pdf_lines(data: bytes) -> tuple[list[Line], int]:
    """With the number of pages."""
    rows: list[tuple[int, list[_Box]]] = []
    with _opened(data) as document:
        limits.check(pages := len(document), limits.REPORT_PAGES, "pages", "Split it, and give each part.")
        for number in range(pages):
            with closing(document[number]) as page:
                rows += [(number + 1, row) for row in _rows(_stacked(_phrases(_words(page))))]
    sizes: Counter[float] = Counter()
    for _, row in rows:
        sizes[round(row[0].size, 1)] += len(row[0].text)
    usual = max(sizes, key=sizes.__getitem__, default=0.0)
    repeats = Counter(_running_head(row) for _, row in rows)
    return [
        Line(tuple(map(_cell, row)), page, (row[0].start, row[-1].end), _level(row, usual))
        for page, row in rows
        if (head := _running_head(row)) is None or repeats[head] < min(3, max(2, pages))
    ], pages


def _cell(box: _Box) -> Cell:
    text = replace_control_characters(box.text.replace("\x02", "-"))
    return Cell(text, round(box.left, 1), round(box.right, 1))


def _running_head(row: list[_Box]) -> str | None:
    """What a row has in common with those of other pages, if it may be a page's head or foot."""
    text = " ".join(box.text for box in row)
    is_table = len(row) > 1 and sum(bool(_NUMBER.fullmatch(box.text)) for box in row) > 1
    return re.sub(r"[\d\s]", "", text) if row[0].in_margin and not is_table else None


def _level(row: list[_Box], usual_size: float) -> float:
    text, numbering = row[0].text, _NUMBERING.match(row[0].text)
    if row[1:] or len(text) > _LONGEST_HEADING or text[-1] in ".,;" or CAPTION.match(text):
        return 0.0
    if not re.search(r"[^\W\d_]{4}", text):
        return 0.0
    is_large = row[0].size > _LARGER * usual_size
    if numbering and (is_large or "." in numbering[1]):
        return 1.0 + numbering[1].count(".")
    # Without a number, a heading is a chapter's if it is very large, and else stands below the numbered ones.
    return (1.0 if row[0].size > 1.5 * usual_size else 10 + usual_size / row[0].size) if is_large else 0.0


def _words(page: pdfium.PdfPage) -> Iterator[_Box]:
    """In the order in which the file has them, which is that of reading. Text on its side is turned upright."""
    with closing(page.get_textpage()) as characters:
        handle, rect, (x0, y0, x1, y1) = characters.raw, raw.FS_RECTF(), page.get_bbox()

        def box(at: int, turns: int) -> tuple[float, float, float, float]:
            raw.FPDFText_GetLooseCharBox(handle, at, rect)
            left, right, top, bottom = rect.left - x0, rect.right - x0, y1 - rect.top, y1 - rect.bottom
            width, height = x1 - x0, y1 - y0
            for _ in range(turns):
                left, right, top, bottom, width, height = top, bottom, width - right, width - left, height, width
            return left, right, top, bottom

        codes = (raw.FPDFText_GetUnicode(handle, at) for at in range(characters.count_chars()))
        for word in _WORD.finditer("".join(chr(min(code, 0x10FFFF)) for code in codes)):
            (start, end), text = word.span(), word[0]
            turns = round(raw.FPDFText_GetCharAngle(handle, start) / (math.pi / 2)) % 4
            (left, _, top, bottom), last = box(start, turns), box(end - 1, turns)
            # The raised mark of a footnote is no digit of the number before it.
            while text[1:] and _NUMBER.fullmatch(text) and last[3] - last[2] < 0.8 * (bottom - top):
                text = text[:-1]
                last = box(start + len(text) - 1, turns)
            in_margin = not _MARGIN < (top + bottom) / 2 / (x1 - x0 if turns % 2 else y1 - y0) < 1 - _MARGIN
            if bottom > top:
                yield _Box(text, left, last[1], top, bottom, bottom - top, start, end, in_margin, last[1] - left)


def _phrases(words: Iterable[_Box]) -> list[_Box]:
    """Words that stand close together on one line."""
    found: list[_Box] = []
    for word in words:
        if found and (last := found[-1]).is_beside(word) and word.top < last.bottom - word.size / 3:
            gap = (word.left - last.right) / last.size
            are_numbers = _NUMBER.fullmatch(word.text) and _NUMBER.fullmatch(last.text.rpartition(" ")[2])
            is_marked = _MARKER.fullmatch(last.text) and word.text[0].isalpha()
            begins_line = len(found) < 2 or not found[-2].is_beside(last)
            is_justified = word.text.islower() and last.text[-1].isalpha() and gap < _INDENT
            if gap < (_NUMBER_GAP if are_numbers else _CELL_GAP) or (is_marked and begins_line) or is_justified:
                # PDFium parts a subscript from its letters.
                last.take(word, " " if gap > 0.08 else "")
                continue
        found.append(word)
    return found


def _stacked(phrases: list[_Box]) -> list[_Box]:
    """Join the lines of each paragraph and of each cell."""
    found: list[_Box] = []
    for line, following in zip(phrases, [*phrases[1:], None], strict=False):
        line.tail = line.right - line.left
        if found and _wraps(last := found[-1], line, following):
            # A narrow column breaks a number in two.
            last.take(line, "" if _NUMBER.fullmatch(last.text) and _NUMBER.fullmatch(last.text + line.text) else " ")
            last.tail = line.tail
        else:
            found.append(line)
    return found


def _wraps(above: _Box, line: _Box, following: _Box | None) -> bool:
    is_below = abs(line.top - above.bottom) < _PARAGRAPH_GAP * line.size
    is_alike = max(above.size, line.size) < _LARGER * min(above.size, line.size)
    overlaps = line.left < above.right and line.right > above.left
    # A line is broken only where the next word does not fit.
    was_full = above.tail + line.lead + _INDENT * line.size > max(above.right - above.left, line.tail)
    begins_row = following is not None and line.is_beside(following) and following.left < above.right
    return is_below and is_alike and overlaps and was_full and not begins_row


def _rows(boxes: list[_Box]) -> list[list[_Box]]:
    rows: list[list[_Box]] = []
    for box in boxes:
        if rows and box.left > rows[-1][-1].left and any(other.is_beside(box) for other in rows[-1]):
            rows[-1].append(box)
        else:
            rows.append([box])
    return rows


def page_picture(path: Path, number: int, marked: Iterable[tuple[int, int]]) -> bytes:
    """A PNG file, with these spans of the page's characters highlighted."""
    from PIL import ImageDraw

    with _opened(path) as document:
        page = document[number - 1]
        bitmap = page.render(scale=min(_PICTURE_WIDTH / page.get_width(), 3 * _PICTURE_WIDTH / page.get_height()))
        picture, characters, place = bitmap.to_pil().convert("RGB"), page.get_textpage(), bitmap.get_posconv(page)
        for start, end in marked:
            for left, bottom, right, top in map(characters.get_rect, range(characters.count_rects(start, end - start))):
                corners = place.to_bitmap(left - 1, bottom - 2), place.to_bitmap(right + 1, top + 2)
                xs, ys = map(sorted, zip(*corners, strict=True))
                ImageDraw.Draw(picture, "RGBA").rectangle((xs[0], ys[0], xs[1], ys[1]), (255, 200, 0, 90))
    picture.save(buffer := io.BytesIO(), "PNG", compress_level=1)
    return buffer.getvalue()

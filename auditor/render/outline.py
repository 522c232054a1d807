"""One page of headings, sentences, tables and places to type into, as Word and as Excel. See report_tables.html."""

import io
from base64 import b64decode
from collections.abc import Iterator
from contextlib import suppress
from xml.etree.ElementTree import Element, SubElement, fromstring

import docx
from docx.shared import Cm

from auditor.readers.own_files import OUTLINE_SHEET
from auditor.render import excel, word
from auditor.render.pages import decimals_for, fixed
from auditor.render.word import Text
from auditor.wording import number

_STYLES = {"title": "Title", "header": "Subtitle", "h1": word.HEADING, "h2": word.SUBHEADING, "p": "Normal"}
_PLACE, _PROMPT = "Your explanation: ", "[Type here.]"
# In characters.
_PAGE, _NARROW, _WIDEST = 94, 12, 60


def to_word(page: str, earlier: bytes) -> bytes:
    """What was typed into the places of the `earlier` file is carried over."""
    body, typed = fromstring(page), _typed(earlier)
    if unplaced := sorted(typed.keys() - {place.text for place in body.iter("aside")}):
        SubElement(body, "h1").text = "Explanations whose section is no longer in this file"
    for topic in unplaced:
        SubElement(body, "aside").text = topic
    writer, labels = word.Writer(word.blank(body.attrib["title"])), dict(_tables(body))
    for block in body.iter():
        if block.tag in _STYLES:
            writer.paragraph(" ".join((block.text or "").split()), _STYLES[block.tag])
        elif block.tag == "aside":
            texts = list(map(Text, typed.get(block.text or "", ()))) or [Text(_PROMPT, marked=True)]
            [row] = writer.table({f"{_PLACE}{block.text}": 1}, [[texts]], height=1)
            # A long explanation may run over the page.
            row.trPr.remove(row.trPr[0])
            writer.paragraph("", word.SMALL)
        elif block in labels:
            _word_table(writer, labels[block], block)
    return word.to_bytes(writer.document)


def _typed(document: bytes) -> dict[str, list[str]]:
    """By topic, with the insertions of tracked changes. A file that cannot be read is still backed up."""
    found: dict[str, list[str]] = {}
    with suppress(Exception):
        for table in docx.Document(io.BytesIO(document)).tables:
            head, *lines = ("".join(run.text for run in line.xpath(".//w:r")) for line in table._tbl.xpath(".//w:p"))
            if head.startswith(_PLACE) and (texts := [own for line in lines if (own := line.replace(_PROMPT, ""))]):
                found.setdefault(head.removeprefix(_PLACE), []).extend(texts)
    return found


def _tables(body: Element) -> Iterator[tuple[Element, str]]:
    """Those that have rows, numbered by chapter, as in "Table 7-1", which nobody takes for a reporting table."""
    chapter, serial = "", 0
    for block in body.iter():
        if block.tag == "h1":
            chapter, serial = (block.text or "").partition(".")[0].split()[-1], 0
        elif block.tag == "table" and block.find(".//td") is not None:
            yield block, f"Table {chapter}-{(serial := serial + 1)}"


def _columns(table: Element) -> Iterator[tuple[Element, list]]:
    for head, *cells in zip(*table.iter("tr"), strict=True):
        texts = [cell.get("data-value", cell.text or "") for cell in cells]
        yield head, [float(text) if text else None for text in texts] if head.get("class") == "n" else texts


def _word_table(writer: word.Writer, label: str, table: Element) -> None:
    columns = {head.text or "": cells for head, cells in _columns(table) if "data-excel" not in head.attrib}
    numbers = {name: cells for name, cells in columns.items() if not isinstance(cells[0], str)}
    decimals = min(2, decimals_for([cell for name in numbers if "%" not in name for cell in numbers[name]], 5))
    for name, cells in numbers.items():
        own = 2 if "%" in name else decimals
        columns[name] = [fixed(cell, own) if abs(cell or 1) >= 10**-own else number(cell, 1) for cell in cells]
    widths: dict[str, float] = {name: _width(name, texts) for name, texts in columns.items()}
    # Only words may be broken, so their columns share what the others leave.
    wide = {name: width for name, width in widths.items() if width > _NARROW and name not in numbers}
    left = max(_PAGE - sum(widths.values()) + sum(wide.values()), 2 * _NARROW)
    widths |= {name: left * width / sum(wide.values()) for name, width in wide.items()}
    rows = [
        [Text(word.typeset(t), row[0].startswith("Total")) for t in row] for row in zip(*columns.values(), strict=True)
    ]
    writer.paragraph(Text(word.typeset(table.attrib["data-title"]), label=f"{label}. "), keep=True)
    writer.table(widths, rows, numbers=len(numbers), keep=len(rows) < 15)
    writer.paragraph(table.get("data-note", ""), word.SMALL)
    if chart := table.get("data-chart"):
        writer.document.add_picture(io.BytesIO(b64decode(chart)), width=Cm(16))


def _width(heading: str, cells: list) -> int:
    return min(max(len(text) for text in (*heading.split(), *cells) if isinstance(text, str)), _WIDEST) + 3


def to_excel(page: str) -> bytes:
    """A sheet for each table, under its number in the Word file."""
    body = fromstring(page)
    book, tables = excel.Book(body.attrib["title"]), list(_tables(body))
    contents = [(label, f"{table.get('data-title')}\n{table.get('data-note', '')}") for table, label in tables]
    excel.add_notes(book, OUTLINE_SHEET, body.attrib["title"], contents)
    for table, label in tables:
        cells = {head.text or "": own for head, own in _columns(table)}
        columns = [excel.Column(name, max(_width(name, own), 16), "#,##0.00", True) for name, own in cells.items()]
        sheet = book.table(label, columns, rows := list(zip(*cells.values(), strict=True)))
        if chart := table.get("data-chart"):
            sheet.insert_image(len(rows) + 2, 0, "chart.png", {"image_data": io.BytesIO(b64decode(chart))})
    return excel.finished(book)

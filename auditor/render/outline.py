"""A document as a list of headings, sentences, tables and places to type into, written both as Word and as Excel."""

import io
import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any, NamedTuple

import docx
from docx.shared import Cm

from auditor.readers.own_files import OUTLINE_SHEET
from auditor.render import excel, word
from auditor.render.word import Text
from auditor.wording import number

Row = Mapping[str, str | float | None]
_PLACE, _PROMPT = "Your explanation: ", "[Type here.]"
# In characters.
_PAGE, _NARROW, _WIDEST = 94, 12, 60
# A table with fewer rows stays on one page.
_KEPT_TOGETHER = 15


class Heading(NamedTuple):
    text: str
    style: str = word.SUBHEADING


class Table(NamedTuple):
    """Each row has its cells by heading. A table without rows is left out."""

    title: str
    rows: Sequence[Row]
    note: str = ""
    # The columns for which a page has no room.
    only_in_excel: Sequence[str] = ()
    # As PNG.
    chart: bytes = b""


class Explanation(NamedTuple):
    """A place for the team's words. It is known by its topic, so rewording one leaves their text without its place."""

    topic: str


Block = Heading | Table | Explanation | str


def typed_explanations(document: bytes) -> dict[str, list[str]]:
    """The paragraphs in each place of an earlier Word file, by topic."""
    found: dict[str, list[str]] = {}
    # A file that cannot be read is still backed up before it is replaced.
    with suppress(Exception):
        for table in docx.Document(io.BytesIO(document)).tables:
            head, *cells = (_paragraphs(cell) for row in table._tbl.tr_lst for cell in row.tc_lst)
            typed = [text for cell in cells for line in cell if (text := line.replace(_PROMPT, "").strip())]
            if "".join(head).startswith(_PLACE) and typed:
                found.setdefault("".join(head).removeprefix(_PLACE), []).extend(typed)
    return found


def _paragraphs(cell: Any) -> list[str]:
    """With the insertions of tracked changes, which python-docx leaves out."""
    return ["".join(run.text for run in paragraph.xpath(".//w:r")) for paragraph in cell.xpath(".//w:p")]


def to_word(title: str, blocks: Sequence[Block], typed: Mapping[str, list[str]]) -> bytes:
    writer, tables = word.Writer(word.blank(title)), _numbered(blocks)
    if unplaced := [Explanation(topic) for topic in typed if Explanation(topic) not in blocks]:
        blocks = [*blocks, Heading("Explanations whose section is no longer in this file", word.HEADING), *unplaced]
    for block in blocks:
        if isinstance(block, Heading):
            writer.paragraph(block.text, block.style)
        elif isinstance(block, Explanation):
            texts = list(map(Text, typed.get(block.topic, ()))) or [Text(_PROMPT, marked=True)]
            [row] = writer.table({_PLACE + block.topic: 1}, [[texts]], height=1)
            # A long explanation may run over the page.
            row.trPr.remove(row.trPr[0])
            writer.paragraph("", word.SMALL)
        elif isinstance(block, str):
            writer.paragraph(block)
        elif block.rows:
            _word_table(writer, *next(tables))
    return word.to_bytes(writer.document)


def _numbered(blocks: Sequence[Block]) -> Iterator[tuple[str, Table]]:
    """By chapter, as in "Table 7-1", which nobody takes for a reporting table."""
    chapter, serial = "", 0
    for block in blocks:
        if isinstance(block, Heading) and block.style == word.HEADING:
            chapter, serial = block.text.partition(".")[0].split()[-1], 0
        elif isinstance(block, Table) and block.rows:
            yield f"Table {chapter}-{(serial := serial + 1)}", block


def _word_table(writer: word.Writer, label: str, table: Table) -> None:
    columns = {name: [row[name] for row in table.rows] for name in table.rows[0] if name not in table.only_in_excel}
    largest = max((abs(cell) for cells in columns.values() for cell in cells if isinstance(cell, float)), default=0)
    decimals = 0 if largest >= 100_000 else 1 if largest >= 1000 else 2
    texts = {name: [_shown(cell, 2 if "%" in name else decimals) for cell in cells] for name, cells in columns.items()}
    widths = {name: _width(name, cells) for name, cells in texts.items()}
    # Only words may be broken, so their columns share what the others leave.
    wide = {name: width for name, width in widths.items() if width > _NARROW and not _are_numbers(columns[name])}
    left = max(_PAGE - sum(widths.values()) + sum(wide.values()), 2 * _NARROW)
    widths |= {name: left * math.sqrt(width) / sum(map(math.sqrt, wide.values())) for name, width in wide.items()}
    rows = (
        [Text(word.typeset(cell), bold=cells[0].startswith("Total")) for cell in cells]
        for cells in zip(*texts.values(), strict=True)
    )
    writer.paragraph(Text(word.typeset(table.title), label=f"{label}. "), keep=True)
    writer.table(widths, rows, numbers=sum(map(_are_numbers, columns.values())), keep=len(table.rows) < _KEPT_TOGETHER)
    writer.paragraph(table.note, word.SMALL)
    if table.chart:
        writer.document.add_picture(io.BytesIO(table.chart), width=Cm(16))._inline.docPr.set("descr", table.title)


def _shown(cell: str | float | None, decimals: int) -> str:
    if isinstance(cell, str):
        return cell
    return number(cell, 1) if cell is None or abs(cell) < 10**-decimals else f"{cell:,.{decimals}f}"


def _are_numbers(cells: Sequence[object]) -> bool:
    return not any(isinstance(cell, str) for cell in cells)


def _width(heading: str, texts: Sequence[str]) -> float:
    return min(max(map(len, [*heading.split(), *texts])), _WIDEST) + 3


def to_excel(title: str, blocks: Sequence[Block]) -> bytes:
    """A sheet for each table, under its number in the Word file."""
    book, tables = excel.Book(title), dict(_numbered(blocks))
    excel.add_notes(book, OUTLINE_SHEET, title, [(name, f"{each.title}\n{each.note}") for name, each in tables.items()])
    for name, table in tables.items():
        columns = [
            excel.Column(heading, max(_width(heading, ()), 14), "#,##0.00")
            if _are_numbers(cells := [row[heading] for row in table.rows])
            else excel.Column(heading, _width(heading, list(map(str, cells))), wrap=True)
            for heading in table.rows[0]
        ]
        sheet = book.table(name, columns, [list(row.values()) for row in table.rows])
        sheet.set_header(f"&L{name}. {table.title.replace('&', '&&')}")
        excel.fit_row(sheet, 0, [replace(each, wrap=True) for each in columns], list(table.rows[0]))
        if table.chart:
            sheet.insert_image(len(table.rows) + 2, 0, "chart.png", {"image_data": io.BytesIO(table.chart)})
    return excel.finished(book)

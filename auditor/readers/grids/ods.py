"""OpenDocument spreadsheets. They are streamed, as one element may stand for a million repeated cells."""

import zipfile
from collections.abc import Iterator, Sequence

from auditor.errors import AuditorError
from auditor.readers import archives, limits
from auditor.readers.grids.sheet import Book, Percentage, Position, Range, Sheet, encrypted, fault_recorded, lost_result
from auditor.readers.labels import tidy
from auditor.readers.markup import Attributes, walk
from auditor.readers.rich_text import LOWERED, RAISED, Format, Run, formatted, plain_text

_CELLS = ("table-cell", "covered-table-cell")
_WHITE_SPACE = {"s": " ", "tab": "\t", "line-break": "\n"}


class OdsBook(Book):
    def __init__(self, archive: zipfile.ZipFile) -> None:
        def read(name: str) -> bytes:
            if name not in archive.namelist():
                return b""
            limits.check_bytes(archive.getinfo(name).file_size, limits.WORKBOOK_BYTES, "Keep only the needed sheets.")
            return archives.read_member(archive, archive.getinfo(name))

        if b"encryption-data" in read("META-INF/manifest.xml"):
            raise encrypted()
        content = _Content()
        xml = read("content.xml")
        limits.check(xml.count(b"office:value-type="), limits.CELLS, "cells", "Keep only the needed sheets.")
        walk(xml, content.start, content.end, content.text)
        self._sheets = {sheet.name: sheet for sheet in content.sheets}
        self.names, self.saved, self.hidden = list(self._sheets), "", content.hidden

    def sheets(self, names: Sequence[str], formats: bool = False) -> Iterator[Sheet]:
        return (self._sheets[name] for name in names)


class _Content:
    def __init__(self) -> None:
        self.sheets: list[Sheet] = []
        self.hidden: list[str] = []
        self._comments: dict[Position, str] = {}
        self._merged: list[Range] = []
        self._row = self._column = self._row_repeats = self._width = self._stored = self._characters = 0
        self._cell: Attributes = {}
        self._filled: list[tuple[range, object]] = []
        self._words: list[str] = []
        self._note: list[str] = []
        self._target = self._words
        self._in_paragraph = False
        self._open: list[tuple[str, Attributes]] = [("", {})]
        self._styles: dict[str, Format] = {}
        self._runs: list[Run] = []
        self._formatted: dict[Position, list[Run]] = {}
        self._links: dict[Position, str] = {}
        # How deep inside a drawing the parser is: a text box lies in a cell, but is not its content.
        self._in_drawing = 0

    def start(self, tag: str, attributes: Attributes) -> None:
        in_cell = self._open[-1][0] in _CELLS
        self._open.append((tag, attributes))
        if self._in_drawing or tag == "shapes" or (in_cell and tag not in ("p", "annotation")):
            self._in_drawing += 1
        elif tag in _CELLS:
            self._cell, self._words, self._note, self._runs = attributes, [], [], []
            self._target = self._words
        elif tag == "table-row":
            self._row_repeats, self._column = _count(attributes, "table:number-rows-repeated"), 0
            self._filled = []
        elif tag == "table":
            limits.check(len(self.sheets), limits.MEMBERS, "sheets", "Keep only the needed sheets.")
            self._comments, self._merged, self._row, self._width = {}, [], 0, 0
            name = attributes.get("table:name", "")
            self._formatted, self._links = {}, {}
            self.sheets.append(sheet := Sheet(name, comments=self._comments.copy, merged=self._merged.copy))
            sheet.runs, sheet.links = self._formatted.copy, self._links.copy
            self.hidden += [name] * ("vanish" in self._styles.get(attributes.get("table:style-name", ""), {}))
        elif tag == "table-properties" and attributes.get("table:display") == "false":
            self._styles[self._open[-2][1].get("style:name", "")] = {"vanish": "1"}
        elif tag == "text-properties":
            self._styles[self._open[-2][1].get("style:name", "")] = _format(attributes)
        elif tag == "a":
            self._links[self._row, self._column] = attributes.get("xlink:href", "")
        elif tag == "annotation":
            self._target = self._note
        elif tag == "p":
            self._in_paragraph = True
        elif tag in _WHITE_SPACE:
            self.text(_WHITE_SPACE[tag] * min(_count(attributes, "text:c"), 100))

    def text(self, text: str) -> None:
        if self._in_paragraph:
            self._characters += len(text)
            limits.check(self._characters, limits.WORKBOOK_BYTES, "characters of text", "Split it.")
            self._target.append(text)
            if self._target is self._words:
                names = (each.get("text:style-name") or each.get("table:style-name") for _, each in self._open)
                styles = [self._styles[name] for name in names if name in self._styles]
                self._runs.append(formatted(text, {key: value for style in styles for key, value in style.items()}))

    def end(self, tag: str) -> None:
        self._open.pop()
        if self._in_drawing:
            self._in_drawing -= 1
        elif tag == "p":
            self.text("\n")
            self._in_paragraph = False
        elif tag == "annotation":
            self._target = self._words
        elif tag in _CELLS:
            self._end_cell()
        elif tag == "table-row":
            if self._filled and not self.sheets[-1].fault:
                with fault_recorded(self.sheets[-1]):
                    self._store_row(self.sheets[-1])
            self._row += self._row_repeats

    def _end_cell(self) -> None:
        columns = range(self._column, self._column + _count(self._cell, "table:number-columns-repeated"))
        if self._note and (note := tidy("".join(self._note))):
            self._comments[self._row, self._column] = note
        if (content := self._content()) != "":
            self._filled.append((columns, content))
            if plain_text(self._runs) != "".join(self._words):
                self._formatted[self._row, self._column] = self._runs
        height, width = (_count(self._cell, f"table:number-{way}-spanned") for way in ("rows", "columns"))
        if height * width > 1:
            self._merged.append((range(self._row, self._row + height), range(self._column, self._column + width)))
        self._column = columns.stop

    def _content(self) -> object:
        kind, words = self._cell.get("office:value-type"), "".join(self._words).removesuffix("\n")
        if kind in ("float", "currency", "percentage") and self._cell.get("calcext:value-type") != "error":
            return (Percentage if kind == "percentage" else float)(self._cell["office:value"])
        if kind == "date":
            return self._cell.get("office:date-value", words)
        if "table:formula" in self._cell and not kind and not self._words:
            return lost_result(self._cell["table:formula"].partition("=")[2])
        return words

    def _store_row(self, sheet: Sheet) -> None:
        width = self._filled[-1][0].stop
        self._width = max(self._width, width)
        limits.check_extent(self._row + self._row_repeats, self._width)
        self._stored += width * self._row_repeats + self._row - len(sheet.rows)
        limits.check(self._stored, limits.CELLS, "cells", "Keep only the needed sheets.")
        contents: list[object] = [""] * width
        for columns, content in self._filled:
            contents[columns.start : columns.stop] = [content] * len(columns)
        sheet.rows += [[] for _ in range(self._row - len(sheet.rows))] + [contents] * self._row_repeats


def _format(properties: Attributes) -> Format:
    """Under the names of Excel."""
    found = {"font": properties["style:font-name"]} if "style:font-name" in properties else {}
    if line := properties.get("style:text-line-through-style") or properties.get("style:text-line-through-type"):
        found["strike"] = "0" if line == "none" else "1"
    if shift := properties.get("style:text-position"):
        found["vertAlign"] = LOWERED if shift.startswith(("sub", "-")) else "" if shift.startswith("0") else RAISED
    return found


def _count(attributes: Attributes, name: str) -> int:
    count = int(attributes.get(name, 1))
    if count < 1:
        raise AuditorError("Its content is damaged.", archives.FETCH_AGAIN)
    return count

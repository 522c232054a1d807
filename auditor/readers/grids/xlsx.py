"""Workbooks in Office Open XML (.xlsx, .xlsm).

calamine reads the cells, from a small package built in memory. It refuses the zip headers of many real submissions,
and would spend most of its time on their styles. A scan finds what it does not tell about a sheet: its extent before
loading, errors, lost results, and percentages.
"""

import io
import re
import zipfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cached_property, lru_cache, partial

from python_calamine import CalamineWorkbook

from auditor.errors import AuditorError
from auditor.readers import archives, limits, markup
from auditor.readers.grids import sheet as grid
from auditor.readers.grids import xlsx_text
from auditor.readers.markup import Attributes
from auditor.readers.package import Package

_RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_SHORTEST_CELL = len('<c t="s"><v>0</v></c>')
# calamine reserves memory for as many strings as the file claims to have.
_STRING_COUNT = re.compile(rb"""uniqueCount\s*=\s*["'][^"']*["']""")
# Each pattern starts with fixed text, which keeps the search fast.
_UNUSUAL_CELLS = (re.compile(rb'<c[\s>](?!r="[A-C]?[A-Z][1-9]\d{0,3}")'), re.compile(rb":c[\s>]"))
_ONLY_STYLED = rb'<c r="[A-Z]+\d+" s="\d+"/>'
_EMPTY_CELLS = re.compile(rb"%b(?:%b)*+" % (_ONLY_STYLED, _ONLY_STYLED))
_NO_RESULT = (re.compile(rb"</f>(?!<v>[^<])"), re.compile(rb"<f [^>]*/>(?!<v>[^<])"))
_NAMED_CELL = re.compile(rb'<c r="([A-Z]{1,3}[1-9]\d{0,9})"')
_MERGED = re.compile(rb"""mergeCell\s+ref=["']([A-Z]{1,3}[1-9]\d{0,6}):([A-Z]{1,3}[1-9]\d{0,6})["']""")
_BUILT_IN_PERCENT_FORMATS = ("9", "10")


class XlsxBook(grid.Book):
    def __init__(self, package: Package, main: str) -> None:
        self._package, self._main, self._read = package, main, package.read
        related = package.related(main)
        self._by_kind = dict(related.values())
        self._paths = {}
        listing = self._read(main)
        self._uncalculated = bool(re.search(rb'fullCalcOnLoad="(1|true)"', listing))
        with markup.damage_reported():
            for sheet in markup.elements(listing, "sheet"):
                kind, path = related[next((value for key, value in sheet.items() if key.endswith(":id")), "")]
                if kind == "worksheet":
                    self._paths[sheet["name"]] = path
                if sheet.get("state", "visible") != "visible":
                    self.hidden = (*self.hidden, sheet["name"])
        self.names = list(self._paths)
        properties = self._read("docprops/core.xml") if "docprops/core.xml" in self._package else b""
        saved = re.search(rb":modified[^>]*>([\d\-T:]{19})", properties)
        self.saved = saved[1].decode() if saved else ""

    def sheets(self, names: Sequence[str], formats: bool = False) -> Iterator[grid.Sheet]:
        styles = self._read(self._by_kind["styles"]) if formats and "styles" in self._by_kind else b""
        percent_styles = _percent_styles(styles) if styles else set()
        sheets = [grid.Sheet(name) for name in names]
        scans = {}
        packed = io.BytesIO()
        with zipfile.ZipFile(packed, "w") as package:
            _write_frame(package, len(names), self._strings, styles)
            for index, sheet in enumerate(sheets):
                with grid.fault_recorded(sheet):
                    xml, scans[index] = self._scan(self._read(self._paths[sheet.name]), percent_styles)
                    package.writestr(f"xl/{index}.xml", xml)
                    sheet.merged = partial(_merged, xml[xml.rfind(b"sheetData") :])
        packed.seek(0)
        with _calamine_faults():
            workbook = CalamineWorkbook.from_filelike(packed)
        packed.close()
        for index in range(len(sheets)):
            # Popped, so that a sheet that the caller does not keep is freed.
            sheet = sheets.pop(0)
            if not sheet.fault:
                with grid.fault_recorded(sheet):
                    self._fill(sheet, workbook, index, scans[index])
            yield sheet

    def _scan(self, xml: bytes, percent_styles: set[str]) -> tuple[bytes, "_Scan"]:
        """With the sheet to give to calamine. Where each cell names its place, the empty ones, often most, can go."""
        little_text = len(xml) // _SHORTEST_CELL * max(self._string_lengths) <= limits.WORKBOOK_BYTES
        if (
            little_text
            and not percent_styles
            and _is_ordinary(filled := _EMPTY_CELLS.sub(b"", xml), self._uncalculated)
        ):
            return filled, _Scan([], percent_styles, self._uncalculated)
        return xml, _Scan(self._string_lengths, percent_styles, self._uncalculated).run(xml)

    def _fill(self, sheet: grid.Sheet, workbook: CalamineWorkbook, index: int, scan: "_Scan") -> None:
        with _calamine_faults():
            sheet.rows = workbook.get_sheet_by_index(index).to_python(skip_empty_area=False)
        for cell, text in scan.unreadable.items():
            sheet.put(*cell, text)
        for cell in scan.percentages:
            if isinstance(number := sheet.at(*cell), float):
                sheet.put(*cell, grid.Percentage(number))
        path = self._paths[sheet.name]
        sheet.comments = partial(xlsx_text.comments, self._package, path)
        sheet.runs = partial(xlsx_text.runs, self._package, self._main, path)
        sheet.links = partial(xlsx_text.links, self._package, path)
        sheet.drawings = partial(xlsx_text.drawings, self._package, path)

    @cached_property
    def _strings(self) -> bytes:
        path = self._by_kind.get("sharedStrings", "xl/sharedstrings.xml")
        strings = self._read(path) if path in self._package else b""
        if len(strings) > limits.CELLS:
            limits.check(strings.count(b"<si") + strings.count(b":si") // 2, limits.CELLS, "texts", "Split it.")
        return _STRING_COUNT.sub(b"", strings, count=1)

    @cached_property
    def _string_lengths(self) -> list[int]:
        return [len(string) for string in re.split(rb"</(?:\w+:)?si\s*>|<si\s*/>", self._strings)]


@lru_cache(maxsize=32)
def _merged(below_the_cells: bytes) -> Sequence[grid.Range]:
    corners = (
        (grid.position(first.decode()), grid.position(last.decode()))
        for first, last in _MERGED.findall(below_the_cells)
    )
    return [(range(top, bottom + 1), range(left, right + 1)) for (top, left), (bottom, right) in corners]


def _write_frame(package: zipfile.ZipFile, count: int, strings: bytes, styles: bytes) -> None:
    def relations(kind: str, targets: list[str]) -> str:
        entries = (
            f'<Relationship Id="s{index}" Type="{_RELATIONS}/{kind}" Target="{target}"/>'
            for index, target in enumerate(targets)
        )
        return f"<Relationships>{''.join(entries)}</Relationships>"

    sheets = "".join(f'<sheet name="{index}" r:id="s{index}"/>' for index in range(count))
    package.writestr("_rels/.rels", relations("officeDocument", ["xl/workbook.xml"]))
    package.writestr("xl/workbook.xml", f'<workbook xmlns:r="{_RELATIONS}"><sheets>{sheets}</sheets></workbook>')
    package.writestr("xl/_rels/workbook.xml.rels", relations("worksheet", [f"{index}.xml" for index in range(count)]))
    package.writestr("xl/sharedStrings.xml", strings or b"<sst></sst>")
    package.writestr("xl/styles.xml", styles or b"<styleSheet></styleSheet>")


@contextmanager
def _calamine_faults() -> Iterator[None]:
    try:
        yield
    except (KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # A panic in Rust arrives as a BaseException.
        raise AuditorError("Its content is damaged.", archives.FETCH_AGAIN) from error


def _is_ordinary(xml: bytes, uncalculated: bool) -> bool:
    """Whether the sheet surely is small and holds nothing that calamine would read as empty."""
    # A single byte is found many times faster than several.
    is_odd = (b"'" in xml and b"t='e'" in xml) or (b"[" in xml and b"[CDATA[" in xml)
    if is_odd or (uncalculated and b"</f><v>0</v>" in xml) or b't="e"' in xml:
        return False
    patterns = _UNUSUAL_CELLS + (_NO_RESULT if b"<f" in xml else ())
    return b"<sheetData" in xml and not any(pattern.search(xml) for pattern in patterns)


@dataclass
class _Scan:
    """One careful pass over a sheet. It stops as soon as a limit is passed."""

    string_lengths: list[int]
    percent_styles: set[str]
    # Programs that write formulas without calculating them store 0, and ask Excel to calculate on opening.
    uncalculated: bool
    unreadable: dict[grid.Position, str] = field(default_factory=dict)
    percentages: list[grid.Position] = field(default_factory=list)
    _row: int = -1
    _column: int = -1
    _height: int = 0
    _width: int = 0
    _cells: int = 0
    _characters: int = 0
    _cell: Attributes = field(default_factory=dict)
    _parts: dict[str, str] = field(default_factory=dict)
    _inside: str = ""

    def run(self, xml: bytes) -> "_Scan":
        _refuse_at_a_glance(xml)
        markup.walk(xml, self._start, self._end, self._text)
        return self

    def _start(self, tag: str, attributes: Attributes) -> None:
        self._inside = tag
        if tag == "c":
            self._cell, self._parts = attributes, {}
            cell = attributes.get("r")
            self._row, self._column = grid.position(cell) if cell else (self._row, self._column + 1)
        elif tag == "row":
            self._row, self._column = int(attributes.get("r", self._row + 2)) - 1, -1
        elif tag in ("v", "f", "is"):
            self._parts[tag] = ""

    def _text(self, text: str) -> None:
        if self._inside in ("v", "f"):
            self._parts[self._inside] += text

    def _end(self, tag: str) -> None:
        self._inside = ""
        if tag == "c" and self._parts:
            self._count()
            self._judge()

    def _count(self) -> None:
        self._cells += 1
        self._height, self._width = max(self._height, self._row + 1), max(self._width, self._column + 1)
        if self._height > limits.ROWS or max(self._height * self._width, self._cells) > limits.CELLS:
            limits.check_extent(self._height, self._width)
            limits.check(self._cells, limits.CELLS, "cells", "Split it.")
        if self._cell.get("t") == "s" and self._parts.get("v"):
            self._characters += self.string_lengths[int(self._parts["v"])]
            limits.check(self._characters, limits.WORKBOOK_BYTES, "characters of text", "Split it.")

    def _judge(self) -> None:
        kind, result, here = self._cell.get("t"), self._parts.get("v"), (self._row, self._column)
        is_lost = (not result and (kind != "str" or result is None)) or (self.uncalculated and result == "0")
        if kind == "e":
            self.unreadable[here] = result or "#N/A"
        elif "f" in self._parts and is_lost and "is" not in self._parts:
            self.unreadable[here] = grid.lost_result(self._parts["f"])
        elif self._cell.get("s") in self.percent_styles:
            self.percentages.append(here)


def _refuse_at_a_glance(xml: bytes) -> None:
    """Spare the slow pass where counting, or the place of the last value, already shows that a limit is passed."""
    limits.check(xml.count(b"</c>") + xml.count(b":c>"), limits.CELLS, "cells", "Split it.")
    last_value = max(xml.rfind(b"</v>"), xml.rfind(b"</is>"))
    if last_value > 0 and (cell := _NAMED_CELL.match(xml, max(0, xml.rfind(b"<c ", 0, last_value)))):
        row, column = grid.position(cell[1].decode())
        limits.check_extent(row + 1, column + 1)


def _percent_styles(styles: bytes) -> set[str]:
    root = markup.tree(styles)
    own = (
        each.get("numFmtId") for each in root.iterfind("numFmts/*") if grid.shows_percent(each.get("formatCode", ""))
    )
    formats = {*_BUILT_IN_PERCENT_FORMATS, *own}
    return {str(index) for index, style in enumerate(root.iterfind("cellXfs/xf")) if style.get("numFmtId") in formats}

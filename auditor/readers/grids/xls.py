"""Workbooks of Excel 97-2003. xlrd, unlike calamine, tells errors from empty cells and loads sheets one by one."""

import io
import struct
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from itertools import pairwise
from typing import Any

import xlrd
from xlrd.compdoc import CompDoc

from auditor.errors import AuditorError
from auditor.readers import limits
from auditor.readers.archives import FETCH_AGAIN
from auditor.readers.grids import sheet as grid
from auditor.readers.labels import tidy
from auditor.readers.reading import NotInputError
from auditor.readers.rich_text import LOWERED, RAISED, Run, formatted, plain_text

_FORMULA, _END_OF_SHEET = 0x06, 0x0A


class XlsBook(grid.Book):
    def __init__(self, data: bytes) -> None:
        if "EncryptedPackage".encode("utf-16-le") in data:
            raise grid.encrypted()
        with _faults():
            _refuse_endless_streams(data)
            self._book = xlrd.open_workbook(
                file_contents=data, logfile=io.StringIO(), on_demand=True, ragged_rows=True, formatting_info=True
            )
            self.names: list[str] = self._book.sheet_names()
        self.hidden = [name for name, state in zip(self.names, self._book._sheet_visibility, strict=False) if state]
        self.saved = ""

    def sheets(self, names: Sequence[str], formats: bool = False) -> Iterator[grid.Sheet]:
        for name in names:
            sheet = grid.Sheet(name)
            with grid.fault_recorded(sheet), _faults():
                try:
                    self._fill(sheet, self._book.sheet_by_name(name))
                finally:
                    self._book.unload_sheet(name)
            yield sheet

    def _fill(self, sheet: grid.Sheet, source: Any) -> None:
        height = width = 0
        for row in range(source.nrows):
            for column, kind in enumerate(source.row_types(row)):
                if kind not in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                    height, width = row + 1, max(width, column + 1)
                    sheet.put(row, column, self._content(source.cell(row, column)))
            limits.check_extent(height, width)
        for row, column in self._doubtful_zeros(source.number):
            limits.check_extent(row + 1, column + 1)
            sheet.put(row, column, grid.lost_result("…"))
        notes = {cell: tidy(note.text) for cell, note in source.cell_note_map.items() if tidy(note.text)}
        sheet.comments = lambda: notes
        sheet.merged = [
            (range(top, bottom), range(left, right)) for top, bottom, left, right in source.merged_cells
        ].copy
        sheet.runs = lambda: dict(self._runs(sheet, source))
        sheet.links = lambda: {cell: link.url_or_path or "" for cell, link in source.hyperlink_map.items()}

    def _runs(self, sheet: grid.Sheet, source: Any) -> Iterator[tuple[grid.Position, list[Run]]]:
        for row, column, content in sheet.filled():
            first = self._book.xf_list[source.cell_xf_index(row, column)].font_index
            text, starts = str(content), [(0, first)]
            starts += source.rich_text_runlist_map.get((row, column), [])
            runs = []
            for (start, index), (end, _) in pairwise([*starts, (len(text), 0)]):
                font = self._book.font_list[index]
                script = {1: RAISED, 2: LOWERED}.get(font.escapement, "")
                runs.append(
                    formatted(text[start:end], {"font": font.name, "strike": str(font.struck_out), "vertAlign": script})
                )
            if plain_text(runs) != text:
                yield (row, column), runs

    def _doubtful_zeros(self, index: int) -> Iterator[grid.Position]:
        """LibreOffice stores 0 for a formula that gives text, such as "NO", in a cell formatted for numbers."""
        if self._book.user_name != "Calc":
            return
        stream, at, kind = self._book.mem, self._book._sh_abs_posn[index], None
        while kind != _END_OF_SHEET:
            kind, length = struct.unpack_from("<HH", stream, at)
            if kind == _FORMULA and stream[at + 10 : at + 18] == bytes(8):
                yield struct.unpack_from("<HH", stream, at + 4)
            at += 4 + length

    def _content(self, cell: Any) -> object:
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return xlrd.error_text_from_code.get(cell.value, "#N/A")
        if cell.ctype == xlrd.XL_CELL_BOOLEAN:
            return bool(cell.value)
        if cell.ctype == xlrd.XL_CELL_DATE and 0 <= cell.value < 1e6:
            return xlrd.xldate_as_datetime(cell.value, self._book.datemode)
        if cell.ctype == xlrd.XL_CELL_NUMBER:
            number_format = self._book.format_map[self._book.xf_list[cell.xf_index].format_key].format_str
            return grid.Percentage(cell.value) if grid.shows_percent(number_format or "") else float(cell.value)
        return cell.value


def _refuse_endless_streams(data: bytes) -> None:
    """xlrd follows the chain of a short stream for ever if damage has closed it to a ring."""
    document = CompDoc(data, logfile=io.StringIO())
    for entry in document.dirlist:
        if entry.name.lower() in ("workbook", "book") and entry.tot_size < document.min_size_std_stream:
            sector, visited = entry.first_SID, set()
            while sector >= 0:
                if sector in visited:
                    raise ValueError("the sectors form a ring")
                visited.add(sector)
                sector = document.SSAT[sector]


@contextmanager
def _faults() -> Iterator[None]:
    try:
        yield
    except AuditorError:
        raise
    except Exception as error:  # xlrd answers damage with whatever exception it runs into.
        if "encrypted" in str(error):
            raise grid.encrypted() from error
        if "Can't find workbook" in str(error):
            raise NotInputError("It is an Office document, but no workbook.") from error
        raise AuditorError("The file is damaged or cut short.", FETCH_AGAIN) from error

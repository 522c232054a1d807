"""The facts as CSV or Excel, to the last digit."""

import io
import zipfile
from collections.abc import Iterator
from itertools import chain

import pandas as pd

from auditor.errors import AuditorError
from auditor.facts.fact import COLUMNS
from auditor.readers import limits
from auditor.readers.extracts import escape
from auditor.render.backups import sealed
from auditor.render.excel import Book, Column
from auditor.render.output import csv_bytes

# More would unpack to more than the readers accept.
_MOST_IN_EXCEL = 200_000
_FEWER = "Extract fewer submissions at a time."
_AS_CSV = "Write a .csv file, or extract fewer submissions at a time."
_WIDTHS = {"category": 13, "item": 24, "measure": 22, "value": 16, "text": 30, "file": 44, "typed": 20}


class _Exact(float):
    """XlsxWriter formats a number to 16 digits, one short of what a float needs."""

    def __format__(self, spec: str) -> str:
        return repr(float(self))


def as_csv(facts: pd.DataFrame) -> bytes:
    """Refuses to write what would not read back."""
    if len(facts) > limits.FACTS:
        raise AuditorError(f"The input holds {len(facts):,} facts, more than the limit of {limits.FACTS:,}.", _FEWER)
    content = csv_bytes(chain([COLUMNS], _rows(facts)))
    if len(content) > limits.EXTRACT_BYTES or content.count(b",") > limits.EXTRACT_CELLS:
        raise AuditorError("The facts hold more text than one extract may.", _FEWER)
    return content


def as_excel(facts: pd.DataFrame) -> bytes:
    if len(facts) > _MOST_IN_EXCEL:
        cause = f"The input holds {len(facts):,} facts, more than the limit of {_MOST_IN_EXCEL:,} for Excel."
        raise AuditorError(cause, _AS_CSV)
    book = Book("Facts")
    rows = list(_rows(facts))
    sheet = book.table("Facts", [Column(name, _WIDTHS.get(name, 11)) for name in COLUMNS], rows)
    column = COLUMNS.index("value")
    for index, row in enumerate(rows, 1):
        if isinstance(value := row[column], float):
            sheet.write_number(index, column, _Exact(value), book.format(valign="top"))
    content = sealed(book.to_bytes())
    with zipfile.ZipFile(io.BytesIO(content)) as parts:
        if sum(part.file_size for part in parts.filelist) > limits.WORKBOOK_BYTES:
            raise AuditorError("The facts hold more text than one workbook may.", _AS_CSV)
    return content


def _rows(facts: pd.DataFrame) -> Iterator[tuple[object, ...]]:
    columns = [facts[name].astype(object).where(facts[name].notna(), None).tolist() for name in COLUMNS]
    escaped = {text: escape(text) for column in columns for text in set(column) if isinstance(text, str)}
    return zip(*([escaped.get(cell, cell) for cell in column] for column in columns), strict=True)

"""The facts as CSV or Excel, to the last digit."""

from collections.abc import Iterator

import pandas as pd

from auditor.errors import AuditorError
from auditor.facts.fact import COLUMNS
from auditor.readers.extracts import escape
from auditor.render.excel import Book, Column
from auditor.render.output import csv_bytes

# More would unpack to more than the readers accept.
_MOST_IN_EXCEL = 200_000
_WIDTHS = {"category": 13, "item": 24, "measure": 22, "value": 16, "text": 30, "file": 44, "typed": 20}


class _Exact(float):
    """XlsxWriter formats a number to 16 digits, one short of what a float needs."""

    def __format__(self, spec: str) -> str:
        return repr(float(self))


def as_csv(facts: pd.DataFrame) -> bytes:
    return csv_bytes([COLUMNS, *_rows(facts)])


def as_excel(facts: pd.DataFrame) -> bytes:
    if len(facts) > _MOST_IN_EXCEL:
        cause = f"The input holds {len(facts):,} facts, more than the limit of {_MOST_IN_EXCEL:,} for Excel."
        raise AuditorError(cause, "Write a .csv file, or extract fewer submissions at a time.")
    book = Book("Facts")
    rows = list(_rows(facts))
    sheet = book.table("Facts", [Column(name, _WIDTHS.get(name, 11)) for name in COLUMNS], rows)
    column = COLUMNS.index("value")
    for index, row in enumerate(rows, 1):
        if isinstance(value := row[column], float):
            sheet.write_number(index, column, _Exact(value), book.format(valign="top"))
    return book.to_bytes()


def _rows(facts: pd.DataFrame) -> Iterator[tuple[object, ...]]:
    columns = [facts[name].astype(object).where(facts[name].notna(), None).tolist() for name in COLUMNS]
    escaped = {text: escape(text) for column in columns for text in set(column) if isinstance(text, str)}
    return zip(*([escaped.get(cell, cell) for cell in column] for column in columns), strict=True)

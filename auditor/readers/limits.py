"""How much input is accepted. docs/formats.md sets each limit beside what real files need."""

import re

from auditor.errors import AuditorError

MB = 1_000_000

FILE_BYTES = 100 * MB
# A download, unpacked. The waste rows of 28 Parties take 38 MB.
DOWNLOAD_BYTES = 300 * MB
ARCHIVE_BYTES = 2_000 * MB
# Each file of an inventory report.
REPORT_BYTES, REPORT_PAGES = 200 * MB, 2_000
MEMBERS = 5_000
NESTING = 4
# What is unpacked from one workbook, and the text that its cells hold once shared strings are spelled out.
WORKBOOK_BYTES = 150 * MB
ROWS = 320_000
CELLS = 5_500_000
# Filled cells in one reporting table, and facts from one flat table.
TABLE_CELLS = 50_000
# A year's filings of all Annex I Parties hold about 1.4 million.
FACTS = 2_000_000
# An extract as CSV has a row for each fact. There is room for a few columns of the user's own.
EXTRACT_BYTES = 600 * MB
EXTRACT_ROWS = FACTS + 1_000
EXTRACT_CELLS = FACTS * 21
# A cell of Excel holds 32,767 characters.
TEXT_LENGTH = 32_000
# Enough of a file to tell its kind.
HEAD_BYTES = 1_000
_EXTRACT = re.compile(rb"\W*party\W+submission\W+year\W+table\W+category\W+item\W+measure\W")
_DOWNLOAD = re.compile(rb"[^\n]*(numberValue|Pollutant_name|OBS_VALUE|Country Code|\\TIME_PERIOD)")


class LimitError(AuditorError):
    """Input that is too large to be a submission."""


def is_extract(head: bytes) -> bool:
    return bool(_EXTRACT.match(head[:HEAD_BYTES]))


def most_bytes(head: bytes) -> int:
    """The limit for a file that starts so."""
    return EXTRACT_BYTES if is_extract(head) else DOWNLOAD_BYTES if _DOWNLOAD.match(head[:HEAD_BYTES]) else FILE_BYTES


def check(amount: int, limit: int, what: str, remedy: str) -> None:
    if amount > limit:
        raise LimitError(f"It has more {what} than the limit of {limit:,}.", remedy)


def check_bytes(amount: int, limit: int, remedy: str) -> None:
    if amount > limit:
        raise LimitError(f"It holds {amount / MB:,.0f} MB, more than the limit of {limit // MB:,} MB.", remedy)


def check_extent(rows: int, columns: int) -> None:
    """Judge the rectangle from A1 to the last filled row and column, which is what a sheet costs in memory."""
    remedy = "Delete stray entries far below or beside the table, or split it."
    check(rows, ROWS, "rows", remedy)
    check(rows * columns, CELLS, "cells", remedy)
